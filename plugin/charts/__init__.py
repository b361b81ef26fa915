"""Draws a Chart with matplotlib, which needs no window and works in any thread."""

from .drawing import chart_svg, draw_chart
from .look import ChartLook

__all__ = ["ChartLook", "chart_svg", "draw_chart"]
