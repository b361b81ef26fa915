"""The size, colours and lettering that all kinds of chart share."""

from __future__ import annotations

import textwrap
from dataclasses import dataclass
from typing import Any

from matplotlib.ticker import FuncFormatter

from ...core.text import number

# Okabe and Ito's colours, which colour-blind readers can tell apart.
COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#999999")
POINTS, SMALL_POINTS = 8.5, 8.0
CHARACTERS_PER_INCH = 13
LINE_INCHES = 0.135

Mark = tuple[Any, str]  # what was drawn for a series, and its name


@dataclass(frozen=True)
class ChartLook:
    width_inches: float = 6.0
    height_inches: float = 3.4  # but named bars take the height that they need
    dpi: float = 200
    ink: str = "#222222"
    paper: str = "#ffffff"
    most_names: int = 60  # of more bars than this, only the highest and the lowest are drawn


def literal(text: str, width: int = 1000) -> str:
    """Wrapped, and safe from matplotlib, which reads what stands between $ signs as a formula."""
    return textwrap.fill(text, width).replace("$", r"\$")


def two_lines(name: str, width: int) -> str:
    """A longer name loses its middle, since the end often tells it from its neighbours."""
    lines = textwrap.wrap(name, width)
    if len(lines) > 2:
        lines = [lines[0], "…" + name[1 - width :].lstrip()]
    return "\n".join(map(literal, lines))


def dress(axes: Any, value_axis: str, is_share: bool, look: ChartLook) -> None:
    """`value_axis` is "x" or "y"."""
    axes.set_facecolor(look.paper)
    axes.tick_params(colors=look.ink, labelsize=SMALL_POINTS, length=2)
    axes.grid(axis=value_axis, color=look.ink, alpha=0.15, lw=0.6)
    axes.set_axisbelow(True)
    for side, spine in axes.spines.items():
        spine.set(visible=side == "bottom", color=look.ink, alpha=0.5)
    getattr(axes, f"{value_axis}axis").set_major_formatter(tick_format(is_share))


def tick_format(is_share: bool = False) -> FuncFormatter:
    def spell(tick: float, _: int) -> str:
        value = 100 * tick if is_share else tick
        decimals = next((d for d in range(6) if abs(round(value, d) - value) < 1e-9), 6)
        return number(value, decimals) + "%" * is_share

    return FuncFormatter(spell)
