"""What hypercube:simulate has to say."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from ....core.arrays import plain
from ....core.demand.log import MINUTES_PER_DAY
from ....core.notes import Note, aside
from ....core.performance import Performance
from ....core.simulation.assumptions import ONE_STAGE, Assumptions
from ....core.simulation.comparison import differences
from ....core.simulation.outcome import Outcome
from ....core.study.changes import are_alike
from ....core.study.scenario import Scenario
from ....core.study.study import Study
from ....core.text import number, tr, trn
from ....core.weekly.stand_in import with_chance
from ...maps.change import change_sheets
from ...maps.results import map_sheets
from ...maps.sheet import Sheet
from ...maps.tables import table_sheets
from ..answer import Answer
from ..comparison import reach_charts
from ..data_notes import match_assumptions
from ..evaluation import workload_bars, workload_chart
from ..playback import with_playback
from ..right_type import right_type_sentences
from ..waiting import moves_sentence, waiting_sentence
from .figures import (
    beside_model_sheet,
    beside_model_table,
    difference_sheet,
    difference_table,
    model_sentences,
    verdicts,
)
from .sheets import calls_sheet, precision_sheet, stages_sheet


@dataclass(frozen=True, eq=False)
class Simulated:
    study: Study
    scenarios: Sequence[Scenario]  # the one asked about, and perhaps one to compare it with
    assumptions: Assumptions
    outcomes: Sequence[Outcome]  # one for each scenario
    model: Performance | None  # of the first scenario
    model_problem: str  # why there is no `model`
    record_minutes: float  # of calls to put on the map
    shows_real_places: bool


def simulation_answer(simulated: Simulated, *, is_new: bool) -> Answer:
    """The first scenario `is_new` if the study does not have it."""
    study, outcome, model = simulated.study, simulated.outcomes[0], simulated.model
    run = outcome.performance
    sentences, table = list(model_sentences(run, model)), beside_model_table(run, model)
    sentences += filter(None, [moves_sentence(run)])
    details = [*right_type_sentences(run), *_method_sentences(simulated)]
    sheets = [beside_model_sheet(run, model)]
    title = tr("Simulation: {scenario}", scenario=simulated.scenarios[0].name)
    summary: dict[str, Any] = {
        **run.to_dict(),
        "calls_simulated": outcome.calls,
        "replications": len(outcome.replications),
        "model": model and model.to_dict(),
    }
    shown = [_named(run, tr("Simulation")), *([_named(model, tr("Model"))] if model else [])]
    if simulated.outcomes[1:]:
        other = simulated.outcomes[1].performance
        changes = differences(simulated.outcomes[1], outcome)
        sheets.insert(0, difference_sheet(run, other, changes))
        summary["other"] = {"name": other.system.name, **other.to_dict()}
        summary["differences"] = plain(
            {key: {**asdict(each), "is_real": each.is_real} for key, each in changes.items()}
        )
        if are_alike(*simulated.scenarios[:2]):
            sentences.append(tr("The two scenarios are the same, so nothing is compared."))
        else:
            details[:0] = sentences
            sentences, table = verdicts(run, other, changes), difference_table(run, other, changes)
            title = tr(
                "Simulation: {scenario} against {other}",
                scenario=run.system.name,
                other=other.system.name,
            )
            shown = [run, other]
    if outcome.inputs.staged is not None:
        sheets.append(stages_sheet(outcome))
    notes = [note for each in simulated.outcomes for note in each.performance.notes]
    cautions = [*_cautions(simulated), *_disclosures(simulated)]
    return Answer(
        title=title,
        sentences=sentences,
        tables=[table],
        details=details,
        warnings=[
            *match_assumptions(study, simulated.scenarios[0]),
            *dict.fromkeys(notes),
            *cautions,
            *_shortfalls(simulated),
        ],
        sheets=[*_maps(simulated), *sheets, *table_sheets(run)],
        crs_wkt=study.crs_wkt,
        charts=[
            *reach_charts(shown),
            replace(workload_chart(map(workload_bars, shown)), is_detail=True),
        ],
        proposals=simulated.scenarios[:1] if is_new else (),
        summary=summary,
    )


def _named(performance: Performance, name: str) -> Performance:
    return replace(performance, system=replace(performance.system, name=name))


def _maps(simulated: Simulated) -> list[Sheet]:
    study, outcome = simulated.study, simulated.outcomes[0]
    sheets = map_sheets(study, simulated.scenarios[0], outcome.performance)
    if outcome.records is not None:
        sheets.insert(1, calls_sheet(study, outcome, outcome.records, simulated.shows_real_places))
    sheets.append(precision_sheet(study, outcome))
    for other in simulated.outcomes[1:]:
        pair = (with_chance(x) if x.moving else x.performance for x in (other, outcome))
        sheets += change_sheets(study, *pair, visible=False)
    return with_playback(study, outcome, sheets, simulated.shows_real_places)


def _method_sentences(simulated: Simulated) -> Iterator[str]:
    outcome, asked = simulated.outcomes[0], simulated.assumptions
    service = outcome.inputs
    yield tr(
        "{calls} calls were simulated in {runs} runs. After ± comes the 95% margin of chance.",
        calls=number(outcome.calls),
        runs=len(outcome.replications),
    )
    if service.replay is not None:
        yield tr("The log's calls were replayed, so the margin is for those days alone.")
    elif service.rates.calls.is_even:
        yield tr("Calls arrived at a constant rate.")
    else:
        yield tr("Calls arrived by hour and weekday, as in the log.")
    if asked.times == ONE_STAGE:
        yield tr("Each call was one exponential stage, as the model assumes.")
    elif asked.times == "log" and all(each.on_scene.logged is None for each in service.stages):
        yield tr("The study has no logged stage times, so work on a call was exponential.")
    elif asked.times == "log":
        yield tr("The stages of a call were drawn from the log.")
    if service.system.move_up is not None:
        yield waiting_sentence(service.system.move_up)
    elif service.returns:
        yield tr("A unit was busy until back at base, unless a call was waiting for it.")


def _disclosures(simulated: Simulated) -> Iterator[str]:
    outcome, study = simulated.outcomes[0], simulated.study
    if outcome.records is None or not study.demand.has_real_calls:
        return
    if outcome.inputs.replay is not None:
        yield Note(
            tr("The layer of calls has the real time, type and district of each replayed call."),
            tr("Treat it, and a project saved with it, as you treat the log."),
        )
    if simulated.shows_real_places and study.router is not None:
        yield Note(
            tr("The layer of calls stands on the places of real calls."),
            tr("Treat it, and a project saved with it, as you treat the log."),
        )


def _shortfalls(simulated: Simulated) -> Iterator[str]:
    if simulated.model is None:
        fact = tr(
            "The model behind the other answers gives no figures here. {problem}",
            problem=simulated.model_problem,
        )
        yield aside(fact) if simulated.scenarios[0].move_up else fact
    if simulated.record_minutes > (minutes := simulated.outcomes[0].length.minutes):
        yield aside(
            trn(
                "The map has the calls of one run only, which lasts {count} day.",
                "The map has the calls of one run only, which lasts {count} days.",
                round(minutes / MINUTES_PER_DAY),
            )
        )


def _cautions(simulated: Simulated) -> Iterator[str]:
    service, asked = simulated.outcomes[0].inputs, simulated.assumptions
    if asked.times == ONE_STAGE:
        if asked != Assumptions(asked.arrivals, ONE_STAGE):
            yield tr("With one stage, the settings of the stages are not used.")
        return
    carried = [each for each in service.stages if each.transport_share]
    if service.hospital_minutes is None and any(not each.to_hospital.minutes for each in carried):
        yield Note(
            tr("Trips to hospital take no time, because the study has no routed hospitals."),
            tr("Build it with hospitals, or count the trip in the handover."),
        )
    if asked.handover_minutes and not carried:
        yield Note(
            tr("The handover is not used, because no call goes to hospital."),
            tr("Give their share."),
        )
    if asked.variation is not None and asked.times not in ("lognormal", "gamma"):
        yield tr("The variation is used only for lognormal and gamma times.")
