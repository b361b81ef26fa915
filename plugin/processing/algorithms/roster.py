"""hypercube:roster"""

from __future__ import annotations

from typing import Any

from ....core.parsing.periods import hours_in
from ....core.planning.fleet import type_counts
from ....core.rostering.search import SECONDS, best_roster
from ....core.rostering.terms import DAYS, LENGTHS, START_PRICE, STARTS, Terms
from ....core.text import tr
from ...answers.roster import roster_answer
from ...reading.records import as_text
from .. import parameters, search_inputs
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import deliver_and_keep, save_as_parameter, study_parameters

_LENGTHS, _STARTS, _DAYS = (
    ", ".join(map(str, LENGTHS)),
    f"{STARTS[0]}-{STARTS[-1]}",
    "; ".join(DAYS),
)


class RosterOfShifts(Algorithm):
    key = "roster"

    def displayName(self) -> str:
        return tr("When should crews work?")

    def description(self) -> str:
        return tr(
            "Finds the shifts that serve calls best with today's unit-hours, or the fewest "
            "unit-hours that meet a target, and where the units should stand.\n\n"
            "The hypercube model says what each unit is worth in each hour, and integer "
            "programming chooses the shifts. It needs a call log with dates and times."
        )

    def inputs(self) -> list[Any]:
        headers = [
            tr("Unit type"),
            tr("Unit-hours a week"),
            tr("Least on duty"),
            tr("Most vehicles"),
        ]
        hours = tr("Unit-hours (% of today's)")
        target = tr("Or the fewest unit-hours that reach this share in time (%)")
        least = tr("Least on duty, of each type (empty: one)")
        further = tr("Most vehicles to add, of each type (empty: only if needed)")
        price = tr("Price of each start time (% of the late calls)")
        return [
            *study_parameters(),
            parameters.text("LENGTHS", tr("Shift lengths (hours)"), _LENGTHS),
            parameters.text("STARTS", tr("Hours at which a shift may start"), _STARTS),
            parameters.text("DAYS", tr("Days with the same shifts"), _DAYS),
            parameters.number("UNIT_HOURS", hours, 100, least=1, most=1000),
            parameters.number("TARGET", target, least=1, most=99.99),
            parameters.number("LEAST_ON_DUTY", least, whole=True, most=5000),
            parameters.number("MORE_VEHICLES", further, whole=True, most=500),
            search_inputs.max_moves_parameter(),
            *search_inputs.search_parameters(SECONDS, workload_cap=False),
            *parameters.advanced(
                parameters.table(
                    "BY_TYPE", tr("Limits by unit type, in place of those above"), headers
                ),
                parameters.number("START_PRICE", price, 100 * START_PRICE, most=100),
            ),
            save_as_parameter(),
            *parameters.outputs(tr("Roster")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        question = search_inputs.read_question(run)
        found = best_roster(question, _terms(run, type_counts(question.system.units)))
        answer = roster_answer(question, found)
        return deliver_and_keep(run, question.study, answer, *answer.proposals)


def _terms(run: Run, owned: dict[str, int]) -> Terms:
    least, further, target = (
        run.integer("LEAST_ON_DUTY"),
        run.integer("MORE_VEHICLES"),
        run.number("TARGET"),
    )
    rows = [[as_text(cell).strip() for cell in row] for row in run.table("BY_TYPE")]

    def column(at: int) -> dict[str, float]:
        return {row[0]: search_inputs.table_number(row[at], whole=True) for row in rows if row[at]}

    return Terms(
        lengths=hours_in(run.text("LENGTHS") or _LENGTHS),
        starts=hours_in(run.text("STARTS") or _STARTS),
        days=[days for days in (run.text("DAYS") or _DAYS).split(";") if days.strip()],
        unit_hours=column(1),
        hours_factor=(run.number("UNIT_HOURS") or 100) / 100,
        target=target and target / 100,
        least_on_duty={**{name: least for name in owned if least is not None}, **column(2)},
        max_vehicles={
            **{k: n + further for k, n in owned.items() if further is not None},
            **column(3),
        },
        start_price=(run.number("START_PRICE") or 0) / 100,
    )
