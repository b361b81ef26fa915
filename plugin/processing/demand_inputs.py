"""From the parameters for districts and calls to atoms, demand and periods."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterField

from ...core.arrays import Ints
from ...core.controls import control
from ...core.demand.areas import Area
from ...core.demand.atoms import BLURRED_CLUSTERS, AtomPlan
from ...core.demand.demand import Demand
from ...core.demand.estimation import Estimate, estimate_from_log, estimate_from_population
from ...core.demand.log import CallLog
from ...core.demand.measured_times import MeasuredTimes, measure_times
from ...core.demand.placing import Placed
from ...core.demand.stale import without_stale_ends
from ...core.errors import InputError
from ...core.notes import Rank, aside, routine
from ...core.parsing.periods import with_own_periods
from ...core.places import Atom, CallLocations
from ...core.progress import Progress
from ...core.study.notes import Topic
from ...core.text import number, tr, trn
from ...core.week.period import Period
from ...core.week.usual_periods import usual_periods
from ..findings import Findings
from ..maps.demand_tables import measured_times_sheet, periods_sheet, week_sheet
from ..reading.call_fields import DISTRICT_PARAMETERS
from ..reading.call_hours import observed_hours
from ..reading.call_quality import (
    account_for_rows,
    placeholder_warnings,
    repeat_warnings,
    scatter_warnings,
)
from ..reading.call_stages import slow_stage_warnings, without_rare_stamps
from ..reading.calls import LogSettings, read_log
from ..reading.demand_sense import (
    check_population,
    demand_totals,
    one_point_warnings,
    rows_per_call_warnings,
)
from ..reading.districts import read_districts
from ..reading.field_choices import FieldChoices, settle_fields, suggestion
from ..reading.layer import LayerInput
from ..reading.records import as_text
from .demand_parameters import demand_parameters
from .run import Run

__all__ = ["DemandBuild", "demand_parameters", "read_demand"]

_ASSUMED_CALLS_PER_1000 = 60.0


@dataclass(frozen=True, eq=False)
class DemandBuild:
    crs: QgsCoordinateReferenceSystem
    atoms: tuple[Atom, ...]
    demand: Demand
    locations: CallLocations
    periods: tuple[Period, ...]
    times: MeasuredTimes


def read_demand(run: Run, findings: Findings, progress: Progress) -> DemandBuild:
    progress.update(0, tr("Reading the districts"))
    layer, calls = run.layer("DISTRICTS"), run.layer("CALLS")
    if layer is None:
        raise InputError(tr("Choose a layer of districts."))
    given = {key: name for key in DISTRICT_PARAMETERS if (name := run.text(key))}
    choices = settle_fields(layer, calls, given, _log_settings(run), findings)
    name, population = choices.district_name, choices.population
    crs, districts = read_districts(layer, name, population, findings, progress.part(0, 0.1))
    if calls is None:
        estimate = _from_population(run, layer, choices, districts, findings, progress.part(0.1, 1))
        if not run.text("POPULATION_FIELD"):
            findings.warnings.append(
                routine(
                    tr("With no call log, demand comes from the field “{field}”.", field=population)
                )
            )
    else:
        estimate = _from_log(run, calls, choices, districts, crs, findings, progress.part(0.1, 1))
    demand = estimate.demand
    findings.summary.update(
        demand_totals(districts, demand, run.number("HOURS_OBSERVED")),
        calls_per_hour=float(demand.mean_rates.sum()),
        atoms=len(estimate.atoms),
    )
    check_population(districts, population, findings, is_filtered=run.is_given("CALL_FILTER"))
    periods = _periods(run, demand, findings)
    if demand.log is not None and demand.log.has_clock:
        findings.sheets.append(week_sheet(demand.week_rates()))
    times = measure_times(demand)
    if times.overall.dispatches:
        findings.sheets.append(measured_times_sheet(times))
    return DemandBuild(crs, estimate.atoms, demand, estimate.locations, periods, times)


def _atom_plan(run: Run) -> AtomPlan:
    return AtomPlan(
        run.choice("ATOM_METHOD"),
        run.integer("MIN_CALLS") or 0,
        run.integer("CLUSTERS") or AtomPlan.clusters,
        run.number("HEXAGON_METRES") or AtomPlan.hexagon_metres,
    )


def _log_settings(run: Run) -> LogSettings:
    names = [
        definition.name()
        for definition in demand_parameters()
        if isinstance(definition, QgsProcessingParameterField)
        and definition.parentLayerParameterName() == "CALLS"
    ]
    crs = run.crs("CALLS_CRS")
    if crs is not None and not crs.isValid() and run.text("CALLS_CRS"):
        raise InputError(tr("The CRS of X and Y is not known. Write it like EPSG:31983."))
    return LogSettings(
        {name: field for name in names if (field := run.text(name))},
        run.text("CALL_FILTER"),
        run.choice("DATE_ORDER"),
        run.number("CLOCK_SHIFT_HOURS") or 0,
        crs if crs is not None and crs.isValid() else None,
        run.text("CALLS_ENCODING"),
        run.number("OUTSIDE_METRES") or 0,
    )


def _from_log(
    run: Run,
    layer: LayerInput,
    choices: FieldChoices,
    districts: Sequence[Area],
    crs: QgsCoordinateReferenceSystem,
    findings: Findings,
    progress: Progress,
) -> Estimate:
    progress.update(0, tr("Reading the calls"))
    settings = choices.log
    if not {"TIME_FIELD", "DATE_FIELD"} & settings.fields.keys():
        raise InputError(
            tr(
                "Choose the field of “{layer}” with the time of each call.",
                layer=layer.name,
            )
            + suggestion(choices.guesses, "TIME_FIELD", "DATE_FIELD")
        )
    reading = read_log(layer, settings, districts, crs, findings, progress.part(0, 0.8))
    hours = observed_hours(reading, findings).hours
    progress.update(0.8, tr("Dividing the region"))
    estimate = estimate_from_log(
        districts, reading.rows, hours, _atom_plan(run), progress.part(0.8, 1)
    )
    if _atom_plan(run).method == "clusters":
        findings.summary[BLURRED_CLUSTERS] = True
    log = estimate.demand.log
    if log is None or not log.is_dated.any():
        raise InputError(
            tr("No call of “{layer}” that is used has a readable time.", layer=layer.name)
        )
    calls = account_for_rows(reading, log, findings)
    log = without_rare_stamps(log, settings.fields, findings)
    log, stale_ends = without_stale_ends(log)
    findings.warnings += slow_stage_warnings(log, stale_ends)
    if id_field := settings.fields.get("CALL_ID_FIELD"):
        findings.warnings += placeholder_warnings(reading.rows, id_field)
        findings.warnings += rows_per_call_warnings(reading.rows, id_field)
        findings.warnings += scatter_warnings(reading.rows)
    else:
        hint = suggestion(choices.guesses, "CALL_ID_FIELD")
        findings.warnings += repeat_warnings(reading.rows, hint)
    findings.warnings += one_point_warnings(reading.rows, districts)
    rates = estimate.demand.mean_rates * _rate_factor(run, log, calls, findings)
    return replace(estimate, demand=replace(estimate.demand, mean_rates=rates, log=log))


def _rate_factor(run: Run, log: CallLog, calls: Ints, findings: Findings) -> float:
    """The user's corrections. `calls` are counted by how they were placed."""
    factor = 1.0
    if stated := run.number("HOURS_OBSERVED"):
        factor, findings.summary["hours_observed"] = len(log.observed_hours) / stated, stated
    if run.flag("COUNT_UNPLACED") and (unplaced := int(calls[Placed.UNKNOWN_DISTRICT :].sum())):
        factor *= 1 + unplaced / len(log.minute)
        findings.warnings.append(
            Topic.CALLS.note(
                trn(
                    "Call rates were raised everywhere to make up for {count} call with no "
                    "position.",
                    "Call rates were raised everywhere to make up for {count} calls with no "
                    "position.",
                    unplaced,
                ),
                rank=Rank.ASIDE,
            )
        )
    return factor


def _from_population(
    run: Run,
    layer: LayerInput,
    choices: FieldChoices,
    districts: Sequence[Area],
    findings: Findings,
    progress: Progress,
) -> Estimate:
    if not any(district.population for district in districts):
        text = tr(
            "There are no calls and no people to make demand from. Choose a call log, or the "
            "field of “{layer}” that holds the population.",
            layer=layer.name,
        )
        raise InputError(f"{text} {choices.guesses.objections.get('POPULATION_FIELD', '')}".strip())
    per_1000 = run.number("CALLS_PER_1000")
    if per_1000 is None:
        per_1000 = _ASSUMED_CALLS_PER_1000
        findings.warnings.append(
            Topic.CALLS.note(
                tr(
                    "With no call log, {rate} calls a year per 1,000 people were assumed. How "
                    "busy the units are depends on this.",
                    rate=number(per_1000),
                ),
                tr("Set your own figure in {control}.", control=control("CALLS_PER_1000")),
            )
        )
    findings.summary.update(rows_read=0, calls_used=0)
    return estimate_from_population(districts, per_1000 / 1000, _atom_plan(run), progress)


def _periods(run: Run, demand: Demand, findings: Findings) -> tuple[Period, ...]:
    rows = [[as_text(cell).strip() for cell in row] for row in run.table("PERIODS")]
    periods = with_own_periods(usual_periods(demand.log) if demand.log else [], rows)
    if periods:
        rates = [float(demand.rates(period).sum()) for period in periods]
        findings.sheets.append(periods_sheet(periods, rates))
        findings.summary["periods"] = {period.name: rate for period, rate in zip(periods, rates)}
    if rows and demand.log is None:
        findings.warnings.append(
            aside(tr("With no call log, periods differ only in their travel times."))
        )
    return periods
