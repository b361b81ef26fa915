"""What there is to say of a study that has just been built or imported."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.study.first_calibration import FirstCalibration
from ...core.study.study import Study
from ...core.text import listing, number, tr
from ..maps.sheet import Sheet
from .answer import Answer
from .trust.match import assumption_warnings, match_summary


def study_answer(study: Study, sheets: Sequence[Sheet]) -> Answer:
    summary = study.summary
    return Answer(
        study.name,
        [_describe(study), *match_summary(study)],
        [*assumption_warnings(study), *summary["warnings"]],
        sheets,
        study.crs_wkt,
        summary=summary,
    )


def _describe(study: Study) -> str:
    figures = {
        "atoms": number(len(study.atoms)),
        "sites": number(len(study.sites)),
        "units": number(len(study.scenario().units)),
        "rate": number(study.summary["calls_per_hour"], 2),
    }
    if study.demand.log is None:
        return tr(
            "Atoms: {atoms}. Sites: {sites}. Units: {units}. Calls an hour: {rate}.", **figures
        )
    return tr(
        "Atoms: {atoms}. Sites: {sites}. Units: {units}. Calls used: {calls}, or {rate} an hour.",
        calls=number(study.summary["calls_used"]),
        **figures,
    )


def build_warnings(found: FirstCalibration, stations_layer: str) -> Iterator[str]:
    if found.travel_gap:
        yield tr(
            "A trip takes {modelled} min in the model but {logged} min in the log, so response "
            "times and workloads are off too. Check the fleet and the speeds, or run “Match "
            "the log”.",
            modelled=number(found.travel_gap[0], 1),
            logged=number(found.travel_gap[1], 1),
        )
    if not found.problem and all(
        unit.travel_in_service is None for unit in found.study.scenario().units
    ):
        yield tr(
            "Trips from today's sites would be a large part of the service time, so that time is "
            "kept as given wherever units stand. Check the fleet and the road speeds."
        )
    if found.problem:
        yield tr(
            "The fleet from the layer “{layer}” cannot be evaluated as it is. {problem}",
            layer=stations_layer,
            problem=found.problem,
        )


def import_warnings(study: Study) -> Iterator[str]:
    if study.has_map and (unplaced := [site.id for site in study.sites if site.x is None]):
        yield tr("These sites are not atoms, so maps omit them: {names}.", names=listing(unplaced))
    if study.travel is None:
        yield tr("Without travel times there are workloads and waits, but no response times.")
