"""A study for a system whose rates and travel times are given."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ..demand.demand import Demand
from ..demand.shapes import Shape
from ..places import Atom, Site
from ..system import System
from ..text import tr
from .scenario import Scenario
from .study import Study


def study_of(system: System, standard_minutes: float | None, shapes: Mapping[str, Shape]) -> Study:
    """The standard is for call types that have none. `shapes` has every atom's, or is empty."""
    stations = {unit.site for unit in system.units}
    points = {name: shape.representative_point().coords[0] for name, shape in shapes.items()}
    xy = {name: points.get(name, (None, None)) for name in system.sites}
    sites = (Site(name, at[0], at[1], name in stations) for name, at in xy.items())
    call_types = tuple(
        replace(kind, standard_minutes=kind.standard_minutes or standard_minutes)
        for kind in system.call_types
    )
    today = Scenario(tr("Today"), system.units, call_types, system.queue_capacity)
    return Study(
        name=system.name,
        atoms=tuple(Atom(name, shapes[name].wkb if shapes else None) for name in system.atoms),
        sites=tuple(sites),
        demand=Demand(tuple(kind.id for kind in call_types), system.rates),
        travel=system.travel,
        scenarios=(today,),
        baseline=today.name,
        today=today.name,
        source=system.source,
    )
