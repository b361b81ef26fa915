"""An algorithm's answer, with the state of the study that it was about."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from ...core.study.changes import are_alike
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ...plugin.answers.answer import Answer
from .conditions import Conditions
from .session import Session


@dataclass(frozen=True, eq=False)
class Asked:
    question: str
    scenario: Scenario
    conditions: Conditions
    scenarios: tuple[Scenario, ...]  # all that the study had
    is_about_scenarios: bool = True  # as opposed to the study's data
    others: tuple[Scenario, ...] = ()  # that it was compared with

    @property
    def subject(self) -> str:
        return self.conditions.describe(self.scenario) if self.is_about_scenarios else ""

    def is_outdated(self, study: Study) -> bool:
        """Whether a scenario that it was about has since been changed or deleted."""
        about = (self.scenario, *self.others) if self.is_about_scenarios else ()
        return any(scenario not in study.scenarios for scenario in about)

    def still_holds(self, session: Session) -> bool:
        return not self.is_about_scenarios or (
            self.scenario == session.scenario
            and self.conditions.as_parameters() == session.conditions.as_parameters()
            and all(scenario in session.study.scenarios for scenario in self.scenarios)
        )


@dataclass(frozen=True, eq=False)
class Reply:
    answer: Answer
    asked: Asked
    file: Path | None
    sheets_file: str  # the GeoPackage that holds the answer's sheets
    adopted: dict[int, Scenario] = field(default_factory=dict)  # by the proposal's index

    def load(self, index: int, session: Session) -> None:
        """Makes a proposal the current scenario. Loading it again goes back to that scenario."""
        if self.adopted.get(index) in session.study.scenarios:
            session.select(self.adopted[index].name)
        else:
            proposal, asked = self.answer.proposals[index], self.asked
            plan = asked.conditions.lifted_from(proposal, asked.scenario)
            if are_alike(plan, asked.scenario) and asked.scenario in session.study.scenarios:
                session.select(asked.scenario.name)
            else:
                session.add(plan, tr("Adopt the plan"))
            self.adopted[index] = session.scenario
