"""hypercube:updatestudy"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException

from ....core.arrays import plain
from ....core.errors import HypercubeError, InputError
from ....core.privacy.sharing import is_copy_for_sharing
from ....core.study.file import read_study
from ....core.study.recipe import Source
from ....core.study.refitting import successors
from ....core.study.study import Study
from ....core.study.updating import updated
from ....core.text import tr
from ....core.trust.matching.logbook import can_match
from ....core.trust.travel_calibration import given_stations
from ...answers.update import Changes, update_answer, update_summary
from ...crs import crs_from
from ...findings import Findings
from ...output.overwriting import replacement_warnings
from ...output.study_file import write_study
from .. import building, parameters
from ..algorithm import Algorithm
from ..held_inputs import HeldInputs
from ..run import Run
from ..sources import ATOM_FIELDS
from ..update_inputs import read_replacement, replacing_parameters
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
                parameters.text("CLEAR", tr("Parameters to empty, by name (such as CALL_FILTER)"))
            ),
            *parameters.outputs(tr("Updated study")),
        ]

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        super().prepareAlgorithm(parameters, context, feedback)
        try:
            self._replacement = read_replacement(Run(self, parameters, context, feedback))
        except HypercubeError as error:
            raise QgsProcessingException(str(error)) from None
        self._builder = BuildStudy().create()
        values = {**self._replacement.values, **self.destinations}
        return bool(self._builder.prepareAlgorithm(values, context, feedback))

    def work(self, run: Run) -> dict[str, Any]:
        old, lost = read_study(run.text("STUDY") or ""), self._replacement.lost
        _check_is_original(old)
        values = {**self._replacement.values}
        if "MATCH_LOG" not in self._replacement.given and can_match(old.demand.log):
            values["MATCH_LOG"] = old.calibration is not None
        build, progress, findings = (
            Run(self._builder, values, run.context, run.feedback),
            run.progress,
            Findings(),
        )
        settings = self._settings(build, old)
        changed = self._changed(settings, old)
        held = HeldInputs(build, old, lost, changed, findings)
        demand = held.demand(progress.part(0, 0.35))
        places = held.sites(demand)
        sources = self._sources(run, old)
        name = build.text("NAME") or old.name
        assumed = Findings()
        new = building.unrouted_study(build, name, demand, places, sources, assumed)
        # The rules are not made anew, so only what was assumed before still is.
        findings.warnings += [w for w in assumed.warnings if w in old.summary.get("warnings", ())]
        _check_same_region(old, new)
        routed = held.travel(demand, places, progress.part(0.37, 0.75))
        new = replace(
            new, travel=routed.travel, router=routed.router, settings=settings, source=old.source
        )
        takes_new_fleet = run.flag("NEW_FLEET")

        def settle(study: Study) -> Study:
            from_log = takes_new_fleet and building.takes_fleet_from_log(build, demand)
            names = {name: site.id for name, site in successors(old.sites, study.sites).items()}
            stations = {unit: names[at] for unit, at in given_stations(old).items() if at in names}
            return building.settled(build, study, findings, take_fleet=from_log, stations=stations)

        if takes_new_fleet or "SHIFTS" in changed:
            new, takes_new_fleet = building.with_todays_shifts(build, new), True
        update = updated(old, new, changed, settle, takes_new_fleet=takes_new_fleet)
        findings.warnings += [
            n for n in self._builder.reading_notes() if n not in findings.warnings
        ]
        progress.update(0.95, tr("Saving the study"))
        changes = Changes(old, update, changed, lost)
        study = replace(update.study, summary=update_summary(changes, findings))
        output, source = run.destination("OUTPUT") or "", Path(run.text("STUDY") or "")
        kept = replacement_warnings(output)
        sheets = write_study(output, study, findings.sheets, copy_of=source)
        return run.finish(update_answer(study, sheets, kept))

    def _settings(self, build: Run, old: Study) -> dict[str, Any]:
        """Those of a stand-in do not count."""
        kept = set(self._replacement.lost)
        if "DISTRICTS" in kept:
            kept |= {*ATOM_FIELDS, "ATOM_METHOD"}
        settings = {key: value for key, value in build.settings().items() if key not in kept}
        return {**settings, **{key: value for key, value in old.settings.items() if key in kept}}

    def _changed(self, settings: dict[str, Any], old: Study) -> set[str]:
        """A layer of the same name may be another."""
        given = self._replacement.given
        differ = {key for key in given if plain(settings.get(key)) != plain(old.settings.get(key))}
        return (
            differ
            | (old.settings.keys() - settings.keys())
            | (given & self._builder.sources.keys())
        )

    def _sources(self, run: Run, old: Study) -> dict[str, Source]:
        paths = run.text("STUDY") or "", run.destination("OUTPUT") or ""
        known = old.recipe.sources if old.recipe else {}
        kept = {
            n: s.moved(*paths)
            for n, s in known.items()
            if n not in self._replacement.given
            and n in {*self._builder.sources, *self._replacement.lost}
        }
        return {**self._builder.sources, **kept}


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
