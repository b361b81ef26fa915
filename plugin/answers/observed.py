"""What the log says happened, in words: its figures, a gap from the model, and the remedy."""

from __future__ import annotations

import math
from dataclasses import replace

from ...core.measures import headline_measures, measure
from ...core.naming import call_type_name
from ...core.notes import Note
from ...core.performance import Performance
from ...core.study.modelling import Modelling
from ...core.study.study import Study
from ...core.text import listing, number, percent, tr
from ...core.trust.beside_the_log import BesideTheLog, Pair
from ...core.trust.verdicts import AGREES, CHANCE, MISSES, TOO_FEW
from ..maps.observed import observed_maps, observed_table
from .answer import Answer, Row, Table
from .tables import row_title

_MOST_NAMED_TYPES = 3
_LEAST_LOSS = 0.0005  # less would read as 0.0%


def remedy(study: Study) -> str:
    if study.modelling != Modelling():
        return tr(
            "First model the week hour by hour, and choose the nearest unit for the place of "
            "each call."
        )
    if study.calibration is None:
        return tr("Run “Match the log” before you act on the model's figures.")
    return tr(
        "Check the fleet, its hours, the dispatch rules and any times that were typed in, and run "
        "“Match the log” again; or run it with “Take the fleet from the log too”."
    )


def gap_sentences(beside: BesideTheLog | None) -> list[str]:
    """What is wrong and what to do, if the model is further from the log than chance explains."""
    if beside is None or not beside.gaps:
        return []
    first, *others = beside.gaps
    ids = list(map(call_type_name, beside.study.demand.type_ids))
    if first.call_type is None:
        return [
            tr("The model does not match the log: {gap}.", gap=_gap_text(first)),
            remedy(beside.study),
        ]
    said = tr(
        "The model does not match the log for calls of type “{name}”: {gap}.",
        name=ids[first.call_type],
        gap=_gap_text(first),
    )
    if names := [ids[gap.call_type] for gap in others if gap.call_type is not None]:
        said += " " + tr("Nor does it for: {names}.", names=listing(names, _MOST_NAMED_TYPES))
    return [said, remedy(beside.study)]


def standing(beside: BesideTheLog) -> str:
    """How to read the model's figures beside the log's, short of a gap."""
    if beside.today is None:
        return tr("The log describes today's service, not this scenario.")
    verdicts = {
        AGREES: tr("Taken as a whole, the model agrees with the log."),
        CHANCE: tr("The model differs from the log by no more than chance could explain."),
        TOO_FEW: tr("The log has too few calls to tell whether the model agrees with it."),
    }
    adjusted = tr(
        "The log times only calls that were reached, so the model's figures beside it are for "
        "such calls too."
    )
    parts = [verdicts.get(beside.verdict, ""), adjusted if beside.is_adjusted else ""]
    return " ".join(filter(None, parts))


def log_sentence(study: Study, beside: BesideTheLog | None) -> str:
    """How far the log bears the figures out."""
    if beside is not None:
        return next(iter(gap_sentences(beside)), standing(beside))
    text = tr("These are a model's figures, with no logged response times to check them against.")
    return text if study.has_map else ""


def gap_notes(beside: BesideTheLog | None) -> list[str]:
    if beside is None or not beside.gaps:
        return []
    fact = tr("The figures are in doubt until the model matches the log.")
    return [Note(fact, remedy(beside.study))]


def beside_table(performance: Performance, beside: BesideTheLog | None) -> Table:
    """The model's main figures, and the log's where it has them."""
    pairs = {pair.measure: pair for pair in beside.pairs()} if beside else {}
    rows = []
    for shown in (*headline_measures(), measure("p_loss")):
        pair, value = pairs.get(shown.key), shown.of(performance)
        value = value if pair is None or math.isnan(pair.model) else pair.model
        if math.isnan(value) or (shown.key == "p_loss" and value < _LEAST_LOSS):
            continue
        logged = [shown.text(pair.log) if pair else ""] if beside else []
        verdict = -(pair is not None and pair.verdict == MISSES)
        rows.append(Row((row_title(shown, performance), shown.text(value), *logged), verdict))
    source = tr("Model") if performance.system.move_up is None else tr("Simulation")
    return Table(("", source, *([tr("Log")] if beside else [])), rows)


def with_the_log(answer: Answer, beside: BesideTheLog | None) -> Answer:
    """With the log's maps, table and summary."""
    if beside is None:
        return answer
    maps = [sheet for sheet in answer.sheets if sheet.geometry_type]
    tables = [sheet for sheet in answer.sheets if not sheet.geometry_type]
    return replace(
        answer,
        sheets=[*maps, *observed_maps(beside), *tables, observed_table(beside)],
        summary={**answer.summary, "observed": beside.to_dict()},
    )


def _gap_text(gap: Pair) -> str:
    shown = measure(gap.measure)
    values = {"model": shown.text(gap.model), "log": shown.text(gap.log)}
    if gap.measure == "coverage":
        return tr("it has {model} of calls reached in time, and the log {log}", **values)
    if gap.measure == "mean_response":
        return tr("its mean response is {model}, and the log's {log}", **values)
    return tr("it reaches nine in ten calls within {model}, and the log within {log}", **values)


def log_details(beside: BesideTheLog | None) -> list[str]:
    if beside is None or math.isnan(beside.observed.overall.values["coverage"]):
        return []
    overall, ids = beside.observed.overall, list(map(call_type_name, beside.study.demand.type_ids))
    share = tr(
        "In the log, {share} of the {calls} calls with an arrival were reached in time.",
        share=percent(overall.values["coverage"]),
        calls=number(overall.with_standard),
    )
    by_type = {ids[at]: beside.observed.of(at) for at in beside.call_types}
    largest = sorted(by_type.items(), key=lambda item: -item[1].with_standard)
    shares = [f"“{name}” {percent(o.values['coverage'])}" for name, o in largest if o.with_standard]
    if len(shares) > 1:
        share += " " + tr("By call type: {shares}.", shares=listing(shares))
    return [share]
