"""Reads the inputs of a build as the build would, but only a sample of a long log."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProject

from ...core.demand.sampled import days_covered
from ...core.errors import InputError
from ...core.notes import fact_of
from ...core.parsing.cells import cell_text
from ...core.planning.fleet import type_counts
from ...core.progress import SILENT
from ...core.study.todays_fleet import numbered_units
from ...core.text import tr
from ..answers import preview as words
from ..answers.preview import Part, Preview
from ..answers.totals import Totals
from ..findings import Findings
from ..reading.call_fields import DISTRICT_PARAMETERS, guess_fields
from ..reading.guessing.guesses import Guesses
from ..reading.guessing.samples import CallSample, sample_calls, sample_districts
from ..reading.records import estimated_rows
from .algorithms.build_study import BuildStudy
from .building import takes_fleet_from_log
from .demand_inputs import DemandBuild, read_demand
from .demand_parameters import demand_parameters
from .run import Run
from .service_inputs import check_service_time_is_known
from .site_inputs import read_all_sites
from .snapshots import openable, snapshot

_SAMPLE_ROWS = 20_000
_MOST_VALUES = 40  # of a field, to be ticked
_LAYERS = ("DISTRICTS", "CALLS", "STATIONS")


class Previewing:
    """Made on the main thread, from a form's values, which include the districts."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        algorithm, context = BuildStudy().create(), QgsProcessingContext()
        context.setProject(QgsProject.instance())
        # Other atoms take longer to make, and have the same totals.
        values = openable(algorithm, {**values, "ATOM_METHOD": 0}, context)
        run = Run(algorithm, values, context, QgsProcessingFeedback())
        algorithm.layers = {name: snapshot(name, run) for name in _LAYERS if run.is_given(name)}
        if run.is_given("CALLS_CRS"):
            crs = algorithm.parameterAsCrs(run.parameters, "CALLS_CRS", context)
            algorithm.coordinate_systems = {"CALLS_CRS": crs}
        self._run, self._all_rows = run, 0

    def read(self) -> Preview:
        """In any thread."""
        run, findings, calls = self._run, Findings(), None
        problems, guesses = list(self._missing()), Guesses()
        try:
            if layer := run.layer("CALLS"):
                calls = sample_calls(layer, run.text("CALLS_ENCODING"))
                if (rows := estimated_rows(layer)) > 2 * _SAMPLE_ROWS:
                    run.algorithm.layers["CALLS"] = replace(layer, sample_rows=_SAMPLE_ROWS)
                    self._all_rows = rows
            guesses = self._guesses()
            demand = read_demand(run, findings, SILENT)
        except InputError as error:
            # A rare kind of call may be missing from a sample.
            is_sure = not (self._all_rows and run.text("CALL_FILTER"))
            return Preview(
                parts=self._parts(guesses, {}),
                values=_values(calls),
                problems=[str(error)] * is_sure + problems,
                warnings=[] if is_sure else [tr("In a sample of the rows:") + f" {error}"],
            )
        totals, summary = self._totals(demand, findings), findings.summary
        is_logged = bool(takes_fleet_from_log(run, demand))
        if run.layer("STATIONS"):
            try:
                places = read_all_sites(run, demand, findings)
                fleet = None if is_logged else type_counts(numbered_units(places.stands, 1.0))
                totals = replace(totals, stations=len(places.sites), fleet=fleet)
            except InputError as error:
                problems.append(str(error))
        used = summary.get("calls_used", 0) + summary.get("rows_of_same_call", 0)
        rejected = summary.get("rows_rejected", 0)
        return Preview(
            words.preview_sentences(totals, self._all_rows and summary["rows_read"], is_logged),
            self._parts(guesses, words.understood(demand.atoms, demand.demand, used, rejected)),
            words.calls_by_hour(demand.demand.log, totals.calls_per_day, bool(self._all_rows)),
            _values(calls),
            problems,
            () if self._all_rows else _unsaid(findings.warnings, guesses),
        )

    def _missing(self) -> Iterator[str]:
        if not self._run.is_given("STATIONS"):
            yield tr("Add the stations to the project, and choose them here.")
        try:
            check_service_time_is_known(self._run)
        except InputError as error:
            yield str(error)

    def _guesses(self) -> Guesses:
        run = self._run
        names = (each.name() for each in demand_parameters() if each.type() == "field")
        chosen = {name: field for name in names if (field := run.text(name))}
        calls, districts = run.layer("CALLS"), run.layer("DISTRICTS")
        reading = run.text("CALLS_ENCODING"), run.text("CALL_FILTER"), run.choice("DATE_ORDER")
        return guess_fields(
            sample_calls(calls, *reading) if calls else None,
            sample_districts(districts, run.crs("CALLS_CRS")) if districts else None,
            chosen,
        )

    def _totals(self, demand: DemandBuild, findings: Findings) -> Totals:
        totals, log = (
            Totals.of_demand(demand.atoms, demand.demand, findings.summary),
            demand.demand.log,
        )
        if not (self._all_rows and log):
            return totals
        scale, stated = self._all_rows / totals.rows, self._run.number("HOURS_OBSERVED")
        days = (
            stated / 24 if stated else days_covered(log, scale, self._run.is_given("CALL_FILTER"))
        )
        calls = totals.calls * scale
        rows, rounded = (float(f"{count:.3g}") for count in (self._all_rows, calls))
        return replace(totals, rows=rows, calls=rounded, days=days, calls_per_day=calls / days)

    def _parts(self, guesses: Guesses, understood: Mapping[str, str]) -> list[Part]:
        """Of the log's fields, a build takes only those that are chosen."""
        parts = []
        for name in (each.name() for each in demand_parameters() if each.type() == "field"):
            guess, rivals = guesses.fields.get(name, ""), guesses.rivals.get(name)
            doubt = guesses.objections.get(name) or (words.rivals_text(rivals) if rivals else "")
            if guess and (self._run.is_given(name) or name in DISTRICT_PARAMETERS):
                parts.append(Part(name, guess, understood.get(name, ""), doubt))
            elif guess or doubt:
                parts.append(Part(name, "", words.unused_text(guess) if guess else "", doubt))
        return parts


def _unsaid(warnings: list[str], guesses: Guesses) -> list[str]:
    """An objection stands beside its field."""
    said = tuple(map(fact_of, guesses.objections.values()))
    return [text for text in warnings if not text.startswith(said)]


def _values(calls: CallSample | None) -> dict[str, list[tuple[str, float]]]:
    """Spellings that a filter takes for one value count as one."""
    found = {}
    for name, column in calls.columns.items() if calls else ():
        if calls and 0 < calls.variety(name) <= _MOST_VALUES:
            texts = [cell_text(cell).strip() for cell in column]
            # To a filter, "N/A" is a value and no empty cell.
            keys = [key or text for key, text in zip(calls.keys[name], texts)]
            spelling, counts = dict(zip(keys, texts)), Counter(keys).most_common()
            if len(counts) > 1:
                found[name] = [(spelling[key], count / calls.rows) for key, count in counts]
    return found
