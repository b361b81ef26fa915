import io
from itertools import groupby
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.image import imread

from hypercube_ems.plugin.answers.answer import Chart, Series
from hypercube_ems.plugin.charts import ChartLook, chart_svg, draw_chart
from hypercube_ems.plugin.charts.look import two_lines

BLUE = np.array([0x00, 0x72, 0xB2]) / 255


def test_points_are_reported_where_they_are_drawn():
    series = [
        Series("a", [1, 2, 5], [0.2, 0.9, 0.4], "points"),
        Series("b", [1, 5], [1, 1], "guide"),
    ]
    image = draw_chart(Chart("Title", "x", "y", series, True), ChartLook(4, 3, 100))
    pixels = imread(io.BytesIO(image.png))
    assert pixels.shape[:2] == (300, 400)
    for x, y in image.points.round().astype(int):
        assert np.allclose(pixels[y, x, :3], BLUE, atol=0.02)


def test_names_that_look_like_formulas_and_unknown_values_are_drawn():
    names = [r"$\nonsense{$", "_hidden", "<b>"]
    series = [
        Series(names[0], names, [1, None, 3], "bars", half_widths=[0.1, 0.1, np.nan]),
        Series(names[1], names[1:], [2, np.nan], "bars"),
        Series("", [], []),
    ]
    chart = Chart(names[0], names[0], names[0], series)
    first, third = bar_lengths(draw_chart(chart, ChartLook(dpi=100)))
    assert third / first == pytest.approx(3, rel=0.03)
    drawing = ElementTree.fromstring(chart_svg(chart, ChartLook())[0])
    assert not drawing.findall(".//{*}image")


@pytest.mark.parametrize(
    ("count", "shown"),
    [(40, [*range(40, 0, -1)]), (140, [*range(140, 125, -1), *range(15, 0, -1)])],
)
def test_a_large_fleet_is_ranked_in_a_dock_with_a_line_for_each_name(count, shown):
    values = np.random.default_rng(0).permutation(count) + 1
    names = [f"Hospital Municipal Lourenço Jorge ({at})" for at in range(count)]
    chart = Chart("Workload", "", "Calls", [Series("", names, values + 20, "bars")])
    lengths = bar_lengths(image := draw_chart(chart, ChartLook(3.4, 2.4, 96)))
    assert lengths / lengths[0] == pytest.approx((np.array(shown) + 20) / (count + 20), abs=0.02)
    assert lengths[0] > 120
    two_lines_of_8_points = 2 * 8 * 96 / 72
    assert len(imread(io.BytesIO(image.png))) > len(shown) * two_lines_of_8_points


def test_a_long_name_keeps_the_end_that_tells_it_apart():
    name = "Base Descentralizada do Hospital Estadual Getúlio Vargas (2)"
    assert two_lines(name, 20) == "Base Descentralizada\n…Getúlio Vargas (2)"


def bar_lengths(image):
    """Of the first series, from the top, in pixels."""
    is_blue = np.isclose(imread(io.BytesIO(image.png))[..., :3], BLUE, atol=0.02).all(axis=2)
    is_blue[:, :40] = False  # the legend's key
    rows = groupby(is_blue.sum(axis=1), key=bool)
    return np.array([max(lengths) for is_bar, lengths in rows if is_bar])
