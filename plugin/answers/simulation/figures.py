"""The simulated figures with their intervals, beside the model's or another scenario's."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from ....core.performance import Performance
from ....core.simulation.comparison import Difference
from ....core.simulation.outcome import overall_figures
from ....core.text import number, percent, tr
from ...maps.sheet import Column, Sheet

_SHARES = ("coverage", "p_wait", "p_loss")
# Gaps between the model and the simulation that would not change a decision.
_CLOSE_SHARE, _CLOSE_RELATIVE = 0.02, 0.05


def figure_titles() -> dict[str, str]:
    return {
        "coverage": tr("Reached in time"),
        "mean_response": tr("Mean response"),
        "p90_response": tr("9 in 10 within"),
        "mean_travel": tr("Mean travel"),
        "p_wait": tr("Chance of waiting"),
        "p_loss": tr("Share lost"),
    }


def lead_key(figures: Mapping[str, float]) -> str:
    """The most telling figure that is known."""
    return next(key for key in figure_titles() if not math.isnan(figures[key]))


def value_text(key: str, value: float, half_width: float | None = None) -> str:
    if math.isnan(value):
        return number(value)
    text = percent(value) if key in _SHARES else number(value, 2)
    if half_width is not None:
        text += " ± " + _size_text(key, half_width)
    return text if key in _SHARES else tr("{minutes} min", minutes=text)


def change_text(key: str, difference: Difference) -> str:
    if math.isnan(difference.change):
        return number(difference.change)
    size, width = (_size_text(key, abs(x)) for x in (difference.change, difference.half_width))
    text = f"{'−' if difference.change < 0 else '+'}{size} ± {width}"
    if key in _SHARES:
        return tr("{change} points", change=text)
    return tr("{minutes} min", minutes=text)


def _size_text(key: str, size: float) -> str:
    """With a decimal more where it would read as zero."""
    value, decimals = (100 * size, 1) if key in _SHARES else (size, 2)
    return number(value, decimals + (0 < value < 10**-decimals))


def model_sentences(run: Performance, model: Performance | None) -> Iterator[str]:
    ours = _figures(run)
    key = lead_key(ours)
    title, value = figure_titles()[key], value_text(key, ours[key], run.half_widths[key])
    if model is None:
        yield tr("{figure}: {value} in the simulation.", figure=title, value=value)
        return
    theirs = _figures(model)
    yield tr(
        "{figure}: {value} in the simulation, and {modelled} in the hypercube model.",
        figure=title,
        value=value,
        modelled=value_text(key, theirs[key]),
    )
    gaps = {key: abs(ours[key] - theirs[key]) for key in ours}
    allowed = {k: _CLOSE_SHARE if k in _SHARES else _CLOSE_RELATIVE * ours[k] for k in ours}
    apart = [key for key in ours if gaps[key] - run.half_widths[key] > allowed[key]]
    if apart:
        yield tr(
            "They differ by over 2 points or 5% in: {figures}. Go by the simulation for these.",
            figures=", ".join(figure_titles()[key].lower() for key in apart),
        )
    elif any(gaps[key] > allowed[key] for key in ours):
        yield tr("The run is too short to tell whether they agree to 2 points and 5%.")
    else:
        yield tr("They agree to 2 points in the shares and 5% in the times.")


def verdicts(
    run: Performance, other: Performance, differences: Mapping[str, Difference]
) -> Iterator[str]:
    """`differences` are `run` less `other`."""
    known = [key for key in ("coverage", "mean_response") if math.isfinite(differences[key].change)]
    for key in known or ["p_loss" if run.system.queue_capacity == 0 else "p_wait"]:
        difference = differences[key]
        words = {
            "figure": figure_titles()[key],
            "name": run.system.name,
            "other": other.system.name,
            "change": change_text(key, difference),
        }
        if not difference.is_real:
            yield tr(
                "{figure}: no clear difference between “{name}” and “{other}” ({change}). "
                "It could be chance; more calls would narrow it down.",
                **words,
            )
        elif (difference.change > 0) == (key == "coverage"):
            yield tr("{figure}: “{name}” is really better than “{other}” ({change}).", **words)
        else:
            yield tr("{figure}: “{name}” is really worse than “{other}” ({change}).", **words)


def beside_model_sheet(run: Performance, model: Performance | None) -> Sheet:
    modelled = dict.fromkeys(figure_titles(), math.nan) if model is None else _figures(model)
    columns = [
        Column("figure", tr("Figure"), str, list(figure_titles().values())),
        _simulated_column(run),
        Column("model", tr("Hypercube model"), str, [value_text(*it) for it in modelled.items()]),
    ]
    return Sheet("beside_model", tr("Simulation and model"), columns)


def difference_sheet(
    run: Performance, other: Performance, differences: Mapping[str, Difference]
) -> Sheet:
    titles = figure_titles()
    real = [tr("Yes") if differences[key].is_real else tr("Not clear") for key in titles]
    columns = [
        Column("figure", tr("Figure"), str, list(titles.values())),
        Column("change", tr("Difference"), str, [change_text(k, differences[k]) for k in titles]),
        Column("is_real", tr("Real?"), str, real),
        replace(_simulated_column(run), title=run.system.name),
        replace(_simulated_column(other), name="other", title=other.system.name),
    ]
    return Sheet("difference", tr("Is the difference real?"), columns)


def _simulated_column(run: Performance) -> Column:
    texts = [value_text(key, value, run.half_widths[key]) for key, value in _figures(run).items()]
    return Column("simulated", tr("Simulation"), str, texts)


def _figures(performance: Performance) -> dict[str, float]:
    figures = overall_figures(performance)
    return {key: float(figures[key]) for key in figure_titles()}
