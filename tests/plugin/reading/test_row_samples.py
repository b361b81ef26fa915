"""A sample of a large file holds whole rows from its first to its last."""

import csv

import pytest

from hypercube_ems.plugin.reading.table import read_table_file


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_sample_spans_the_file_and_keeps_quoted_breaks(tmp_path, encoding):
    notes = ["São José", 'a\nc,"d"\n', "x" * 60]
    rows = [[str(at), notes[at % 3], "1.5"] for at in range(20_000)]
    with (tmp_path / "log.csv").open("w", encoding=encoding, newline="") as file:
        csv.writer(file).writerows([["id", "note", "x"], *rows])
    table = read_table_file(tmp_path / "log.csv")
    sample = [cells for _, cells in table.sampled_rows(1000)]
    assert all(cells == rows[int(cells[0])] for cells in sample)
    assert (sample[0], sample[-1]) == (rows[0], rows[-1])
    assert len(sample) == pytest.approx(1000, rel=0.2)
    assert len({int(cells[0]) // 2000 for cells in sample}) == 10
    assert table.estimated_rows() == pytest.approx(20_000, rel=0.03)
