import io

import numpy as np
from matplotlib.image import imread

from hypercube_ems.plugin.answers.answer import Chart, Series
from hypercube_ems.plugin.charts import ChartLook, draw_chart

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
    image = draw_chart(Chart(names[0], names[0], names[0], series))
    assert image.points[0, 0] < image.points[2, 0]
    assert image.points[0, 1] > image.points[2, 1]
