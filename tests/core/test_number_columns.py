"""A column's other cells show what the mark in 1.234 is."""

import numpy as np
import pytest

from hypercube_ems.core.parsing.numbers import parse_numbers


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        ("1.234|12.5|7", [1.234, 12.5, 7]),
        ("1.234|12,5|7", [1234, 12.5, 7]),
        ("1,234|1,234.5|", [1234, 1234.5, np.nan]),
        ("1.234|2.000.000", [1234, 2e6]),
        ("1.234-|－１２．５", [-1.234, -12.5]),
        ("1,234|0,125", [1.234, 0.125]),
        ("1 234|1'234|12,34,567|n/a", [1234, 1234, 1234567, np.nan]),
    ],
)
def test_one_cell_settles_the_column(cells, values):
    for whole in (False, True):
        found = parse_numbers(cells.split("|"), whole=whole)
        assert found.values == pytest.approx(values, nan_ok=True)
        assert found.other is None


@pytest.mark.parametrize(
    ("cells", "whole", "likelier", "other"),
    [
        ("1,260|840", False, [1260, 840], [1.26, 840]),
        ("1.260|12.000", False, [1.26, 12], [1260, 12000]),
        ("1.260|12.000", True, [1260, 12000], [1.26, 12]),
    ],
)
def test_an_open_column_has_two_readings(cells, whole, likelier, other):
    found = parse_numbers(cells.split("|"), whole=whole)
    assert (found.values.tolist(), found.other.tolist()) == (likelier, other)
    assert found.example == cells.split("|")[0]
