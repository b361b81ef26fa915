import pytest

from hypercube_ems.core.parsing.cells import parse_number_list
from hypercube_ems.core.text import Language, use_language


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("20, 30", [20, 30]),
        ("20,30", [20, 30]),
        ("5,8", [5, 8]),
        ("5,8,10", [5, 8, 10]),
        ("12,5", [12.5]),
        ("0,5", [0.5]),
        ("7,5, 10", [7.5, 10]),
        ("2,5; 25", [2.5, 25]),
        ("7.5 10", [7.5, 10]),
    ],
)
def test_a_typed_list_reads_as_meant(text, meant):
    assert parse_number_list(text) == meant


def test_a_user_who_writes_decimal_commas_means_one_number():
    use_language(Language(decimal_mark=",", group_mark="."))
    try:
        assert parse_number_list("2,5") == [2.5]
        assert parse_number_list("20,30") == [20, 30]
    finally:
        use_language(Language())
