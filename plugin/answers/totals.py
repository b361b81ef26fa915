"""The totals by which a user knows that the data were read rightly, wherever they are shown."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...core.demand.demand import Demand
from ...core.places import Atom
from ...core.planning.fleet import fleet_text, type_counts
from ...core.study.study import Study
from ...core.text import number, tr


@dataclass(frozen=True)
class Totals:
    districts: int
    population: float  # zero if unknown
    calls_per_day: float
    rows: float = 0  # of the log
    calls: float = 0
    days: float = 0
    fleet: Mapping[str, int] | None = None  # by unit type
    stations: int = 0

    @classmethod
    def of_demand(cls, atoms: Sequence[Atom], demand: Demand, summary: Mapping[str, Any]) -> Totals:
        """`summary` is the build's."""
        return cls(
            districts=len(atoms),
            population=summary.get("population") or sum(atom.population or 0 for atom in atoms),
            calls_per_day=24 * float(demand.mean_rates.sum()),
            rows=summary.get("rows_read", 0),
            calls=summary.get("calls_used", 0),
            days=summary.get("hours_observed", 0) / 24,
        )

    @classmethod
    def of(cls, study: Study) -> Totals:
        return replace(
            cls.of_demand(study.atoms, study.demand, study.summary),
            fleet=type_counts(study.scenario().units),
            stations=sum(site.is_station for site in study.sites),
        )


def total_sentences(totals: Totals) -> list[str]:
    rate, districts = number(totals.calls_per_day, 1), number(totals.districts)
    calls = tr("Calls a day: {rate}.", rate=rate)
    if totals.rows:
        calls = tr(
            "The log's {rows} rows give {calls} calls in {days} days, or {rate} a day.",
            rows=number(totals.rows),
            calls=number(totals.calls),
            days=number(totals.days, 0 if totals.days == round(totals.days) else 1),
            rate=rate,
        )
    area = tr("Districts: {count}.", count=districts)
    if totals.population:
        people = number(totals.population)
        area = tr("Districts: {count}, with {people} people.", count=districts, people=people)
    sentences = [calls, area]
    if totals.stations:
        sentences.append(tr("Stations: {count}.", count=number(totals.stations)))
    if totals.fleet:
        sentences.append(tr("Fleet: {fleet}.", fleet=fleet_text(totals.fleet)))
    return sentences
