"""The simulated figures with their intervals, beside the model's or another scenario's."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

from ....core.measures import Measure, measure, shown_for
from ....core.performance import Performance
from ....core.simulation.agreement import disagreements
from ....core.simulation.comparison import COMPARED, Difference
from ....core.text import number, percent, tr
from ...maps.sheet import Column, Sheet
from ..answer import Row, Table
from ..tables import row_title

_NIL = 0.0005


def _value_text(key: str, performance: Performance | None) -> str:
    shown = measure(key)
    value = shown.of(performance) if performance else math.nan
    if not (performance and performance.half_widths) or math.isnan(value):
        return shown.text(value, 2)
    margin = " ± " + _size_text(shown, performance.half_widths[key])
    return (
        percent(value) + margin if shown.is_share else shown.change_text(number(value, 2) + margin)
    )


def _change_text(key: str, difference: Difference) -> str:
    if math.isnan(difference.change):
        return number(difference.change)
    shown = measure(key)
    size, width = (_size_text(shown, abs(x)) for x in (difference.change, difference.half_width))
    return shown.change_text(f"{'−' if difference.change < 0 else '+'}{size} ± {width}")


def _size_text(shown: Measure, size: float) -> str:
    """With a decimal more where it would read as zero."""
    value, decimals = shown.scaled(size), 1 if shown.is_share else 2
    return number(value, decimals + (0 < value < 10**-decimals))


def model_sentences(run: Performance, model: Performance | None) -> Iterator[str]:
    """What the simulation found, and whether the model agrees."""
    key = _lead_keys(run)[0]
    shown = measure(key)
    value, margin = shown.text(shown.of(run)), _size_text(shown, run.half_widths[key])
    value = f"{value} (± {shown.change_text(margin)})"
    yield {
        "coverage": tr("In the simulation, {share} of calls are reached in time.", share=value),
        "mean_response": tr("In the simulation, a response takes {time} on average.", time=value),
        "p_wait": tr("In the simulation, {share} of calls wait for a unit.", share=value),
        "p_loss": tr("In the simulation, {share} of calls are lost.", share=value),
    }[key]
    if model is None:
        return
    apart = disagreements(run, model)
    if any(apart.values()):
        yield tr(
            "The model behind the other answers is over 2 points or 5% off in: {figures}. Go by "
            "the simulation for these.",
            figures=", ".join(measure(key).label.lower() for key in apart if apart[key]),
        )
    elif apart:
        yield tr("The run is too short to tell whether the model behind the other answers agrees.")
    else:
        yield tr(
            "The model behind the other answers agrees, to 2 points in the shares and 5% in the "
            "times."
        )


def _lead_keys(*runs: Performance) -> list[str]:
    known = [
        key
        for key in ("coverage", "mean_response")
        if all(measure(key).of(run) >= 0 for run in runs)
    ]
    return known or ["p_loss" if runs[0].system.queue_capacity == 0 else "p_wait"]


def verdicts(
    run: Performance, other: Performance, differences: Mapping[str, Difference]
) -> list[str]:
    """`differences` are `run` less `other`. Lesser figures are named only if they get worse."""
    keys = _lead_keys(run, other)
    sentences = [_verdict(key, run, other, differences[key]) for key in keys]
    worse = [key for key in COMPARED if key not in keys and _sign(key, differences[key]) < 0]
    if worse:
        changes = (f"{measure(k).label.lower()} ({_change_text(k, differences[k])})" for k in worse)
        text = tr(
            "“{name}” is worse in: {figures}.", name=run.system.name, figures=", ".join(changes)
        )
        sentences.append(text)
    return sentences


def _sign(key: str, difference: Difference) -> int:
    """1 if it is better beyond chance, and -1 if worse."""
    is_better = (difference.change > 0) == measure(key).more_is_better
    return (1 if is_better else -1) if difference.is_real else 0


def _verdict(key: str, run: Performance, other: Performance, difference: Difference) -> str:
    words = {
        "figure": measure(key).name.lower(),
        "name": run.system.name,
        "other": other.system.name,
        "change": _change_text(key, difference),
    }
    return {
        1: tr("“{name}” is really better than “{other}” in the {figure} ({change}).", **words),
        -1: tr("“{name}” is really worse than “{other}” in the {figure} ({change}).", **words),
        0: tr(
            "There is no clear difference between “{name}” and “{other}” in the {figure} "
            "({change}). It could be chance; more calls would narrow it down.",
            **words,
        ),
    }[_sign(key, difference)]


def beside_model_table(run: Performance, model: Performance | None) -> Table:
    apart = disagreements(run, model) if model else {}
    shown = [run, model] if model else [run]
    rows = [Row(_cells(key, *shown), -1 if apart.get(key) else 0) for key in _table_keys(*shown)]
    return Table(("", tr("Simulation"), tr("Model"))[: 1 + len(shown)], rows)


def difference_table(
    run: Performance, other: Performance, differences: Mapping[str, Difference]
) -> Table:
    keys = _table_keys(other, run)
    rows = [Row(_cells(key, other, run), _sign(key, differences[key])) for key in keys]
    return Table(("", other.system.name, run.system.name), rows)


def _table_keys(*results: Performance) -> list[str]:
    """Without the figures that are unknown or nil."""
    return [key for key in COMPARED if any(measure(key).of(each) >= _NIL for each in results)]


def _cells(key: str, *results: Performance) -> list[str]:
    shown = measure(key)
    return [row_title(shown, *results), *(shown.text(shown.of(each)) for each in results)]


def beside_model_sheet(run: Performance, model: Performance | None) -> Sheet:
    keys = _shown_keys(run)
    columns = [
        _figure_column(keys),
        _values_column("simulated", tr("Simulation"), run, keys),
        _values_column("model", tr("Hypercube model"), model, keys),
    ]
    return Sheet("beside_model", tr("Simulation and model"), columns)


def difference_sheet(
    run: Performance, other: Performance, differences: Mapping[str, Difference]
) -> Sheet:
    keys = _shown_keys(run, other)
    real = [tr("Yes") if differences[key].is_real else tr("Not clear") for key in keys]
    changes = [_change_text(key, differences[key]) for key in keys]
    columns = [
        _figure_column(keys),
        Column("change", tr("Difference"), str, changes),
        Column("is_real", tr("Real?"), str, real),
        _values_column("simulated", run.system.name, run, keys),
        _values_column("other", other.system.name, other, keys),
    ]
    return Sheet("difference", tr("Is the difference real?"), columns)


def _shown_keys(*runs: Performance) -> list[str]:
    return [each.key for each in shown_for(map(measure, COMPARED), *runs)]


def _figure_column(keys: Sequence[str]) -> Column:
    return Column("figure", tr("Figure"), str, [measure(key).label for key in keys])


def _values_column(
    name: str, title: str, performance: Performance | None, keys: Sequence[str]
) -> Column:
    return Column(name, title, str, [_value_text(key, performance) for key in keys])
