"""The totals by which a user knows that the data were read rightly, wherever they are shown."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...core.demand.demand import Demand
from ...core.places import Atom
from ...core.planning.fleet import fleet_text, type_counts
from ...core.study.study import Study
from ...core.text import number, tr, trn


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
    sentences = [calls_sentence(totals), area_sentence(totals)]
    if totals.fleet:
        sentences.append(tr("Fleet: {fleet}.", fleet=fleet_text(totals.fleet)))
    return sentences


def calls_sentence(totals: Totals) -> str:
    rate = number(totals.calls_per_day, 1)
    if not totals.rows:
        return tr("There are {rate} calls a day.", rate=rate)
    days = number(totals.days, 0 if totals.days == round(totals.days) else 1)
    return trn(
        "The log's {count} row gives {calls} in {days}, or {rate} a day.",
        "The log's {count} rows give {calls} in {days}, or {rate} a day.",
        totals.rows,
        calls=trn("{count} call", "{count} calls", totals.calls),
        days=trn("{count} day", "{count} days", totals.days, count=days),
        rate=rate,
    )


def area_sentence(totals: Totals) -> str:
    districts = trn("{count} district", "{count} districts", totals.districts)
    if totals.population:
        people = number(totals.population)
        districts = tr("{districts} with {people} people", districts=districts, people=people)
    if not totals.stations:
        return tr("The region has {districts}.", districts=districts)
    return trn(
        "The region has {districts}, and {count} station.",
        "The region has {districts}, and {count} stations.",
        totals.stations,
        districts=districts,
    )
