"""The parameters of an update: those of a build, where empty means as before."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingParameterDefinition, QgsProject

from ...core.arrays import plain
from ...core.controls import control, without_hint
from ...core.demand.demand import Demand
from ...core.errors import InputError
from ...core.parsing.names import known_names
from ...core.study.file import read_inputs
from ...core.study.recipe import Source
from ...core.study.study import Study
from ...core.text import tr
from ...core.trust.matching.logbook import can_match
from . import parameters
from .building import build_parameters
from .held_inputs import needed_error
from .run import Run
from .sources import ATOM_FIELDS, atoms_as_districts, is_input, reopened

_FLAGS = QgsProcessingParameterDefinition.Flag


def replacing_parameters() -> list[Any]:
    """The inputs are in sight, and the settings folded away."""
    definitions = []
    for built in build_parameters():
        own = built
        if built.type() == "boolean":  # a tick box cannot be left empty
            own = parameters.choice(
                built.name(), built.description(), {"no": tr("No"), "yes": tr("Yes")}
            )
        own.setDefaultValue(None)
        own.setFlags(own.flags() | _FLAGS.FlagOptional)
        own.setDescription(without_hint(built.description()))
        definitions += [own] if built.type() == "source" else parameters.advanced(own)
    return definitions


def with_flags_as_choices(values: Mapping[str, Any]) -> dict[str, Any]:
    """So that they can be given as to a build."""
    flags = {each.name() for each in build_parameters() if each.type() == "boolean"}
    places = {"false": 0, "no": 0, "true": 1, "yes": 1}
    return {k: places.get(str(v).lower(), v) if k in flags else v for k, v in values.items()}


def remembered_values(
    settings: Mapping[str, Any],
    sources: Mapping[str, Source],
    path: str,
    project: QgsProject | None,
) -> dict[str, Any]:
    """As a build takes them. An input that is not to be found is None."""
    values = {}
    for definition in build_parameters():
        name = definition.name()
        if settings.get(name) is None:
            continue
        values[name] = settings[name]
        if is_input(definition):
            values[name] = reopened(sources.get(name, Source()), path, project)
        elif definition.type() == "matrix":
            values[name] = ["" if cell is None else cell for row in settings[name] for cell in row]
    return values


@dataclass(frozen=True)
class Replacement:
    values: dict[str, Any]  # for a build
    given: frozenset[str]
    lost: frozenset[str]  # the inputs that were not found

    def values_for(self, old: Study) -> dict[str, Any]:
        """A study that could have been matched stays as it is, matched or not."""
        if "MATCH_LOG" in self.given or not can_match(old.demand.log):
            return self.values
        return {**self.values, "MATCH_LOG": old.calibration is not None}

    def has_outdated_hours(self, old: Study, demand: Demand) -> bool:
        """Whether the hours that were stated for the earlier log would be applied to another."""
        was, now = old.demand.log, demand.log
        if "HOURS_OBSERVED" not in self.values.keys() - self.given or not (was and now):
            return False
        return not math.isclose(len(was.observed_hours), len(now.observed_hours), rel_tol=0.01)

    def without(self, name: str) -> Replacement:
        return replace(self, values={k: v for k, v in self.values.items() if k != name})

    def settings(self, build: Run, old: Study) -> dict[str, Any]:
        """Those of a stand-in do not count."""
        kept = {*self.lost, *((*ATOM_FIELDS, "ATOM_METHOD") if "DISTRICTS" in self.lost else ())}
        settings = {key: value for key, value in build.settings().items() if key not in kept}
        return {**settings, **{key: value for key, value in old.settings.items() if key in kept}}

    def changed(self, settings: Mapping[str, Any], old: Study) -> set[str]:
        """A layer of the same name may be another."""
        inputs = {each.name() for each in build_parameters() if is_input(each)}
        differ = {k for k in self.given if plain(settings.get(k)) != plain(old.settings.get(k))}
        return differ | (old.settings.keys() - settings.keys()) | (inputs & self.given)

    def sources(
        self, read: Mapping[str, Source], old: Study, old_path: str, new_path: str
    ) -> dict[str, Source]:
        """Those that were not given stay as they were, even if they were not found."""
        known = old.recipe.sources if old.recipe else {}
        kept = ({*read, *self.lost} - self.given) & known.keys()
        return {**read, **{name: known[name].moved(old_path, new_path) for name in kept}}


def read_replacement(run: Run) -> Replacement:
    """Only on the main thread."""
    path = run.text("STUDY") or ""
    settings, recipe, atoms, crs_wkt = read_inputs(path)
    if "DISTRICTS" not in settings:
        raise InputError(
            tr("Only a study that was built from layers can be updated. Import this one again.")
        )
    values = remembered_values(settings, recipe.sources, path, run.context.project())
    definitions = {definition.name(): definition for definition in build_parameters()}
    cleared = known_names(run.text("CLEAR"), list(definitions))
    given = {name for name in definitions if run.is_given(name)}
    for name in cleared:
        values.pop(name, None)
    for name in given:
        is_flag = definitions[name].type() == "boolean"
        values[name] = run.choice(name) == "yes" if is_flag else run.parameters[name]
    if "ROADS" in given and "TRAVEL_MATRIX" not in given:
        values.pop("TRAVEL_MATRIX", None)
    for name in ("DISTRICTS", "STATIONS"):
        if name not in values:
            raise InputError(
                tr(
                    "A study cannot do without {control}, so that cannot be emptied.",
                    control=control(name),
                )
            )
    lost = frozenset(name for name, value in values.items() if value is None)
    if "DISTRICTS" in lost:
        needs_names = values.get("ATOM_METHOD") and "CALL_DISTRICT_FIELD" in values
        if needs_names or given & {*ATOM_FIELDS, "ATOM_METHOD"}:
            raise needed_error(settings, "DISTRICTS")
        stand_in = atoms_as_districts(atoms, crs_wkt, settings["DISTRICTS"])
        values.update(ATOM_FIELDS, DISTRICTS=stand_in, ATOM_METHOD=0)
    for name, value in values.items():
        if name not in given and isinstance(value, QgsMapLayer) and value.project() is None:
            run.context.temporaryLayerStore().addMapLayer(value)
    found = {name: value for name, value in values.items() if value is not None}
    return Replacement(found, frozenset(given), lost)
