import pytest
from sample_town.town import town_sheets


def contents(seed):
    return {sheet.name: (sheet.rows(), list(sheet.wkbs)) for sheet in town_sheets(seed)}


@pytest.mark.release
def test_the_same_seed_gives_the_same_town():
    first, again = contents(1), contents(1)
    assert len(first["calls"][0]) > 5000
    assert [name for name in first if first[name] != again[name]] == []
