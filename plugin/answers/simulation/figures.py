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
    key = next(key for key in COMPARED if not math.isnan(measure(key).of(run)))
    words = {"figure": measure(key).label, "value": _value_text(key, run)}
    if model is None:
        yield tr("{figure}: {value} in the simulation.", **words)
        return
    yield tr(
        "{figure}: {value} in the simulation, and {modelled} in the hypercube model.",
        modelled=_value_text(key, model),
        **words,
    )
    apart = disagreements(run, model)
    if any(apart.values()):
        yield tr(
            "They differ by over 2 points or 5% in: {figures}. Go by the simulation for these.",
            figures=", ".join(measure(key).label.lower() for key in apart if apart[key]),
        )
    elif apart:
        yield tr("The run is too short to tell whether they agree to 2 points and 5%.")
    else:
        yield tr("They agree to 2 points in the shares and 5% in the times.")


def verdicts(
    run: Performance, other: Performance, differences: Mapping[str, Difference]
) -> Iterator[str]:
    """`differences` are `run` less `other`."""
    known = [key for key in ("coverage", "mean_response") if math.isfinite(differences[key].change)]
    known = known or ["p_loss" if run.system.queue_capacity == 0 else "p_wait"]
    known += [key for key in COMPARED if measure(key).is_optional and differences[key].is_real]
    for key in known:
        difference = differences[key]
        words = {
            "figure": measure(key).label,
            "name": run.system.name,
            "other": other.system.name,
            "change": _change_text(key, difference),
        }
        if not difference.is_real:
            yield tr(
                "{figure}: no clear difference between “{name}” and “{other}” ({change}). "
                "It could be chance; more calls would narrow it down.",
                **words,
            )
        elif (difference.change > 0) == measure(key).more_is_better:
            yield tr("{figure}: “{name}” is really better than “{other}” ({change}).", **words)
        else:
            yield tr("{figure}: “{name}” is really worse than “{other}” ({change}).", **words)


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
