"""hypercube:updatestudy"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from ....core.errors import InputError
from ....core.privacy.sharing import is_copy_for_sharing
from ....core.study.file import read_study
from ....core.study.notes import topic_of
from ....core.study.recipe import Source
from ....core.study.refitting import successors
from ....core.study.study import Study
from ....core.study.updating import updated
from ....core.text import tr
from ....core.trust.travel_calibration import given_stations
from ...answers.update import Changes, outdated_hours_warning, update_answer, with_update_findings
from ...crs import crs_from
from ...findings import Findings
from ...output.overwriting import replacement_warnings
from ...output.study_file import write_study
from .. import building, parameters
from ..algorithm import Algorithm, explained
from ..demand_inputs import DemandBuild
from ..held_inputs import HeldInputs
from ..run import Run
from ..update_inputs import (
    Replacement,
    read_replacement,
    replacing_parameters,
    with_flags_as_choices,
)
from .build_study import BuildStudy


class UpdateStudy(Algorithm):
    key = "updatestudy"
    makes_study = True

    def displayName(self) -> str:
        return tr("Update study")

    def description(self) -> str:
        return tr(
            "Brings a study up to date with a newer call log, corrected roads or any other input, "
            "and keeps its fleet, rules and scenarios.\n\n"
            "Whatever is left empty stays as it was, and is read again from where it lay. The log "
            "says what changed, and what could not be carried over. The output may be the study "
            "itself."
        )

    def inputs(self) -> list[Any]:
        study = parameters.input_file("STUDY", tr("Study"), parameters.GEOPACKAGES)
        study.setMetadata({"may_be_output": True})
        new_fleet = tr("Take today's fleet anew from the stations or the log")
        return [
            study,
            *replacing_parameters(),
            parameters.flag("NEW_FLEET", new_fleet),
            *parameters.advanced(
                parameters.text("CLEAR", tr("Settings to empty, by their names in scripts"))
            ),
            *parameters.outputs(tr("Updated study")),
        ]

    def checkParameterValues(self, parameters: Any, context: Any) -> tuple[bool, str]:
        return super().checkParameterValues(with_flags_as_choices(parameters), context)

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        parameters = with_flags_as_choices(parameters)
        super().prepareAlgorithm(parameters, context, feedback)
        with explained():
            self._replacement = read_replacement(Run(self, parameters, context, feedback))
        self._builder = BuildStudy().create()
        values = {**self._replacement.values, **self.destinations}
        return bool(self._builder.prepareAlgorithm(values, context, feedback))

    def work(self, run: Run) -> dict[str, Any]:
        path, output = run.text("STUDY") or "", run.destination("OUTPUT") or ""
        old, asked = read_study(path), self._replacement
        _check_is_original(old)
        held, demand = self._demand(run, old, asked)
        if asked.has_outdated_hours(old, demand.demand):
            asked = asked.without("HOURS_OBSERVED")
            held, demand = self._demand(run, old, asked)
            held.findings.warnings.append(outdated_hours_warning())
        build, changed, findings = held.run, held.changed, held.findings
        settings = asked.settings(build, old)
        sources = asked.sources(self._builder.sources, old, path, output)
        new = replace(_routed_study(held, demand, sources), settings=settings)
        takes_new_fleet = run.flag("NEW_FLEET") or "SHIFTS" in changed
        if takes_new_fleet:
            new = building.with_todays_shifts(build, new)
        from_log = takes_new_fleet and building.takes_fleet_from_log(build, demand)
        settle = partial(
            building.settled,
            build,
            findings=findings,
            take_fleet=from_log,
            stations=_given_stations(old, new),
        )
        update = updated(old, new, changed, settle, takes_new_fleet=takes_new_fleet)
        findings.warnings += self._builder.reading_notes()
        run.progress.update(0.95, tr("Saving the study"))
        study = with_update_findings(Changes(old, update, changed, asked.lost), findings)
        replaced = replacement_warnings(output)
        sheets = write_study(output, study, findings.sheets, copy_of=Path(path))
        return run.finish(update_answer(study, sheets, replaced))

    def _demand(self, run: Run, old: Study, asked: Replacement) -> tuple[HeldInputs, DemandBuild]:
        build = Run(self._builder, asked.values_for(old), run.context, run.feedback)
        changed = asked.changed(asked.settings(build, old), old)
        held = HeldInputs(build, old, asked.lost, changed, Findings())
        return held, held.demand(run.progress.part(0, 0.35))


def _routed_study(held: HeldInputs, demand: DemandBuild, sources: Mapping[str, Source]) -> Study:
    build, old, assumed, places = held.run, held.old, Findings(), held.sites(demand)
    name = build.text("NAME") or old.name
    new = building.unrouted_study(build, name, demand, places, sources, assumed)
    # The rules are not made anew, so only what was assumed before still is.
    earlier = set(map(topic_of, old.build_notes))
    held.findings.warnings += [note for note in assumed.warnings if topic_of(note) in earlier]
    _check_same_region(old, new)
    routed = held.travel(demand, places, build.progress.part(0.37, 0.75))
    return replace(new, travel=routed.travel, router=routed.router, source=old.source)


def _given_stations(old: Study, new: Study) -> dict[str, str]:
    now = successors(old.sites, new.sites)
    return {unit: now[site].id for unit, site in given_stations(old).items() if site in now}


def _check_is_original(study: Study) -> None:
    if is_copy_for_sharing(study):
        raise InputError(
            tr("This is a copy for sharing, which does not know its inputs. Update the original.")
        )


def _check_same_region(old: Study, new: Study) -> None:
    if crs_from(old.crs_wkt) != crs_from(new.crs_wkt):
        raise InputError(
            tr("The new districts lie in another region than the study. Build a new study of them.")
        )
