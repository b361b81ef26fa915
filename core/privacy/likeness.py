"""How close the figures of a copy for sharing are to those of its study."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..errors import Cancelled, HypercubeError
from ..performance import Performance
from ..progress import SILENT, Progress
from ..study.evaluation import evaluate_scenario
from ..study.study import Study


@dataclass(frozen=True)
class Likeness:
    """Each pair is the study's figure and the copy's."""

    scenario: str
    period: str | None
    call_type: str | None
    coverage: tuple[float, float]
    mean_response: tuple[float, float]

    @property
    def coverage_gap(self) -> float:
        return abs(self.coverage[1] - self.coverage[0])


def likenesses(study: Study, copy: Study, progress: Progress = SILENT) -> list[Likeness]:
    """The baseline overall, by call type and by period, and the other scenarios overall.

    What the approximation cannot evaluate, such as an overloaded peak, is left out. Move-up is set
    aside, since chance would hide what the copy changes.
    """
    today = study.scenario()
    cases = [(today.name, today.period)]
    cases += [(today.name, period.name) for period in study.periods if not today.period]
    cases += [(other.name, other.period) for other in study.scenarios if other is not today]
    found = []
    for done, (name, period) in enumerate(cases):
        progress.update(done / len(cases))
        try:
            old, new = (_evaluated(each, name, period, progress) for each in (study, copy))
        except Cancelled:
            raise
        except HypercubeError:
            continue
        coverage, response = (old.coverage, new.coverage), (old.mean_response, new.mean_response)
        found.append(Likeness(name, period, None, coverage, response))
        for at, kind in enumerate(today.call_types if not done and today.call_types[1:] else ()):
            pairs = zip(_of_type(old, at), _of_type(new, at))
            found.append(Likeness(name, period, kind.id, *pairs))
    return found


def _evaluated(study: Study, name: str, period: str | None, progress: Progress) -> Performance:
    scenario = replace(study.scenario(name), period=period, move_up=None)
    return evaluate_scenario(study, scenario, "approximate", progress.quiet())


def _of_type(performance: Performance, at: int) -> tuple[float, float]:
    measures = performance.by_type
    return float(measures.coverage[at]), float(measures.mean_response[at])
