"""The parameters that say at which station each unit in the log stands."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import Any

from ...core.errors import InputError
from ...core.parsing.cells import category_key, cell_text
from ...core.parsing.names import split_names
from ...core.text import tr
from ...core.trust.earlier_days import FITS
from ..reading.layer import LayerInput
from ..reading.records import RecordSource, as_text, read_records
from . import parameters
from .run import Run


def fit_parameter() -> Any:
    labels = (tr("All that the log tells"), tr("Only a straight line for trips from stations"))
    return parameters.choice("FIT", tr("What to fit"), dict(zip(FITS, labels)))


def unit_station_parameters() -> list[Any]:
    columns = [tr("Unit in the log"), tr("Station")]
    title = tr("Or a layer with units and their stations")
    return parameters.advanced(
        parameters.table(
            "UNIT_STATIONS", tr("Table of units (empty: found from the log)"), columns
        ),
        parameters.layer("UNITS", title, parameters.ANY_TABLE, optional=True),
        parameters.field("UNIT_FIELD", tr("Its field with the unit, or several"), "UNITS"),
        parameters.field("STATION_FIELD", tr("Its field with the station"), "UNITS"),
    )


def read_unit_stations(run: Run) -> dict[str, str]:
    """Unit → station. The table overrides the layer."""
    layer = run.layer("UNITS")
    rows = [(as_text(unit), as_text(site)) for unit, site in run.table("UNIT_STATIONS")]
    return {**(_from_layer(run, layer) if layer else {}), **_usual_stations(rows)}


def _from_layer(run: Run, layer: LayerInput) -> dict[str, str]:
    names = [run.text(name) or "" for name in ("UNIT_FIELD", "STATION_FIELD")]
    if not all(names):
        raise InputError(
            tr("Choose the fields of “{layer}” with the unit and the station.", layer=layer.name)
        )
    source = RecordSource(layer, layer.table())
    fields = [source.field(name) for name in names]
    columns = read_records(source, fields, None, run.progress.quiet()).columns
    found = _usual_stations(zip(*(map(cell_text, columns[field].tolist()) for field in fields)))
    if not found:
        raise InputError(
            tr("No row of “{layer}” has a unit and a station. Check the fields.", layer=layer.name)
        )
    return found


def _usual_stations(rows: Iterable[tuple[Any, ...]]) -> dict[str, str]:
    """The layer may be the log itself, so a unit takes the station that most of its rows give."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for (units, station), count in Counter(rows).items():
        for unit in split_names(units) if category_key(station) else ():
            counts[unit][" ".join(station.split())] += count
    return {unit: stations.most_common(1)[0][0] for unit, stations in counts.items()}
