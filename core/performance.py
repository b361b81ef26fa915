"""How a service performs: the result of the exact model, the approximation and the simulator.

Times are minutes, and their means are over the calls that are served. Shares are of all calls.
At-base calls are left out of travel, response and coverage. NaN means unknown.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import cache, cached_property
from typing import Any

import numpy as np

from .arguments import real
from .arrays import Bools, Floats, floats, plain, ratio, weighted_mean
from .crews import Crews, CrewSource, summed
from .dispatch.ranks import own_areas, preference_ranks
from .errors import InputError
from .states import StateChances
from .system import System
from .text import brief, tr

_LONGEST_RESPONSE_MINUTES = 1e5
_CREWS_IN_SUMMARY = 10
_OF_ALL_CALLS = ("p_wait", "p_loss", "coverage", "right_type_share")

Curve = Callable[[int, Floats], Floats]
Table = dict[str, Any]  # column name → values, as `pandas.DataFrame` takes it


@dataclass(frozen=True, eq=False)
class CallMeasures:
    """What callers get. The arrays share one shape: call types × atoms, or a summary of that."""

    p_wait: Floats
    p_loss: Floats
    mean_wait: Floats
    mean_travel: Floats  # of the first unit to arrive
    mean_response: Floats
    coverage: Floats
    backup_share: Floats  # of served calls: those that no first-choice unit took
    # NaN for the call types that `right_types` does not name.
    right_type_share: Floats  # of all calls: those that get a unit of the right type
    right_type_response: Floats  # of the first such unit, over the calls that get one

    def as_mapping(self) -> dict[str, Floats]:
        return {item.name: getattr(self, item.name) for item in fields(self)}

    def averaged(self, rates: Floats, axis: int | None) -> CallMeasures:
        return self.pooled(lambda values: (values * rates).sum(axis))

    def pooled(self, total: Callable[[Floats], Floats]) -> CallMeasures:
        """Of groups of entries. `total` adds values up by group, each times its calls."""
        counted = dict.fromkeys(_OF_ALL_CALLS, np.ones(1))
        counted["right_type_response"] = _known(self.right_type_share)
        served = 1 - _known(self.p_loss)

        def mean(name: str, values: Floats) -> Floats:
            weights = counted.get(name, served) * ~np.isnan(values)
            return ratio(total(_known(values) * weights), total(weights))

        return CallMeasures(**{name: mean(name, v) for name, v in self.as_mapping().items()})


def _known(values: Floats) -> Floats:
    return np.where(np.isnan(values), 0.0, values)


@dataclass(frozen=True, eq=False)
class MultipleDispatch:
    """call types × the most units that any call needs; column m is about m + 1 units."""

    sent_share: Floats  # of served calls: those that get exactly so many units
    arrival_minutes: Floats  # mean travel of the first, second, third to arrive, where one does


@dataclass(frozen=True, eq=False)
class Hourly:
    """By hour of the week, from Monday 00:00; NaN in the hours that the figures are not about."""

    calls_per_hour: Floats
    units_on_duty: Floats
    coverage: Floats
    p_wait: Floats
    p_loss: Floats

    def table(self) -> Table:
        hours = np.flatnonzero(~np.isnan(self.calls_per_hour))
        return {"hour": hours, **{name: values[hours] for name, values in vars(self).items()}}


@dataclass(frozen=True, eq=False, repr=False)
class Performance:
    method: str  # "exact", "approximate" or "simulation"
    system: System
    # Call types × atoms. The models also fill in cells with no calls: what a call there would get.
    calls: CallMeasures
    # Call types × atoms × units: the chance that a call is served by the unit, alone or not.
    dispatch: Floats
    workload: Floats  # by unit, at-base work included
    at_base_workload: Floats
    unit_travel: Floats  # by unit, over all its trips
    unit_travel_by_type: Floats  # call types × units
    service_minutes: Floats  # by unit, after calibration
    busy_distribution: Floats  # the chance that 0, 1, … all units are busy
    p_all_busy_no_queue: float
    # Given a call type and minutes, returns the share of all its calls reached by then.
    # None if there are no travel times. A function, because few callers need the whole curve.
    reached_by_type: Curve | None = None
    # Given a call type: the means over all its calls of the response to the powers 0, 1 and 2,
    # a lost call counting as nil in each. None if there are no travel times.
    response_moments: Callable[[int], Floats] | None = None
    multiple: MultipleDispatch | None = None
    crews: CrewSource | None = None  # None if no call takes several units
    states: int | None = None
    state_chances: StateChances | None = None
    outside_by_period: Floats | None = None  # `outside_share`, where the areas change by period
    # The same by cell, if a model used cells. Its system has only the sites that are in use.
    by_cell: Performance | None = None
    hourly: Hourly | None = None  # if a model followed the week
    # Key of `to_dict()` → half-width of its 95% confidence interval, for the simulator.
    half_widths: Mapping[str, Any] = field(default_factory=dict)
    moving: Mapping[str, float] | None = None  # with move-up: a crew's moves and driving a shift
    # For `chance`: the simulator's figures of the calls, with each of its runs left out in turn.
    without_each_run: Sequence[Performance] = ()
    notes: tuple[str, ...] = ()  # what a user should know before trusting the figures

    def __repr__(self) -> str:
        return brief(
            self,
            method=self.method,
            units=len(self.workload),
            coverage=self.coverage,
            mean_response=self.mean_response,
            max_workload=float(self.workload.max()),
        )

    @property
    def fine(self) -> Performance:
        """By the areas for which dispatch was decided."""
        return self.by_cell or self

    @cached_property
    def overall(self) -> CallMeasures:
        return self.calls.averaged(self.system.rates, None)

    @cached_property
    def by_type(self) -> CallMeasures:
        return self.calls.averaged(self.system.rates, 1)

    @cached_property
    def by_atom(self) -> CallMeasures:
        return self.calls.averaged(self.type_mix, 0)

    @cached_property
    def type_mix(self) -> Floats:
        """The rates, with the region's mix of types standing in where an atom has no calls."""
        rates = self.system.rates
        return np.where(rates.any(axis=0), rates, rates.sum(axis=1, keepdims=True))

    @property
    def mean_travel(self) -> float:
        return float(self.overall.mean_travel)

    @property
    def mean_response(self) -> float:
        return float(self.overall.mean_response)

    @property
    def coverage(self) -> float:
        return float(self.overall.coverage)

    @cached_property
    def travels(self) -> Bools:
        """By call type: whether a unit drives to it."""
        return np.array([not kind.at_base for kind in self.system.call_types])

    @cached_property
    def first_choice(self) -> Bools:
        """Call types × atoms × units: whether the unit heads the list."""
        return preference_ranks(self.system) == 0

    @cached_property
    def calls_per_day(self) -> Floats:
        """By unit, if the modelled rates held for 24 hours."""
        return 24 * np.einsum("ta,tau->u", self.system.rates, np.nan_to_num(self.dispatch))

    @cached_property
    def outside_share(self) -> Floats:
        """By unit: the share of its trips to atoms where it heads no call type's list."""
        if self.by_cell is not None:
            return self.by_cell.outside_share
        if self.outside_by_period is not None:
            return self.outside_by_period
        rates = self.system.rates[self.travels]
        trips = np.einsum("ta,tau->au", rates, np.nan_to_num(self.dispatch[self.travels]))
        return ratio((trips * ~own_areas(self.system)).sum(axis=0), trips.sum(axis=0))

    def reached_within(self, minutes: Any, call_type: str | int | None = None) -> Floats:
        """The share of all calls, or of one type's, whose response takes at most so long."""
        minutes = np.atleast_1d(floats(minutes, "minutes"))
        if minutes.ndim > 1 or np.isnan(minutes).any():
            raise InputError(tr("Give the minutes as a number or a list of numbers."))
        return self._reached(minutes, self._type_weights(call_type))

    def _reached(self, minutes: Floats, weights: Floats) -> Floats:
        counted = np.flatnonzero(weights).tolist()
        if self.reached_by_type is None or not counted:
            return np.full(minutes.shape, np.nan)
        curves = np.array([self.reached_by_type(index, minutes) for index in counted])
        return weighted_mean(curves, weights[counted, None], axis=0)

    def response_percentile(self, share: float = 0.9, call_type: str | int | None = None) -> float:
        """The minutes within which this share of the served calls is reached."""
        if not 0 < real(share) <= 1:
            raise InputError(
                tr(
                    "The share is {share}. Give one above 0 and at most 1, such as 0.9 for the "
                    "90th percentile.",
                    share=repr(share),
                )
            )
        key = (float(share), None if call_type is None else self.system.type_index(call_type))
        if key not in self._percentiles:
            self._percentiles[key] = self._percentile(share, self._type_weights(call_type))
        return self._percentiles[key]

    @cached_property
    def _percentiles(self) -> dict[tuple[float, int | None], float]:
        """Sentences, tables and the summary all ask for the same few."""
        return {}

    def _percentile(self, share: float, weights: Floats) -> float:
        """On three grids, each within one step of the last."""
        target = share * (1 - float(weighted_mean(self.by_type.p_loss, weights))) - 1e-12

        @cache
        def excess(minutes: float) -> float:
            return float(self._reached(np.array([minutes]), weights)[0]) - target

        grid = np.append(0, np.geomspace(1, _LONGEST_RESPONSE_MINUTES, 47))
        if not (target > 0 and excess(grid[-1]) >= 0):
            return float("nan")
        for is_fine in (False, True, True):
            short, enough, guesses = -1, len(grid) - 1, 2 * is_fine
            while enough - short > 1:
                middle = (short + enough) // 2
                if (
                    guesses and excess(grid[max(short, 0)]) < 0
                ):  # a short stretch is almost straight
                    ends = [max(short, 0), enough]
                    guess = float(np.interp(0, [excess(grid[at]) for at in ends], ends))
                    middle, guesses = (
                        int(np.clip(round(guess), ends[0] + 1, enough - 1)),
                        guesses - 1,
                    )
                short, enough = (short, middle) if excess(grid[middle]) >= 0 else (middle, enough)
            grid = np.linspace(grid[max(short, 0)], grid[enough], 48)
        return float(grid[-1])

    def response_sd(self, call_type: str | int | None = None) -> float:
        """The standard deviation of the served calls' response times."""
        weights = self._type_weights(call_type)
        served, total, squares = weights[weights > 0] @ self._moments[weights > 0]
        return float(np.sqrt(np.maximum(ratio(squares, served) - ratio(total, served) ** 2, 0.0)))

    @cached_property
    def _moments(self) -> Floats:
        moments = np.full((len(self.travels), 3), np.nan)
        if self.response_moments is not None:
            for at in np.flatnonzero(self._type_weights(None)).tolist():
                moments[at] = self.response_moments(at)
        return moments

    def _type_weights(self, call_type: str | int | None) -> Floats:
        weights = self.system.rates.sum(axis=1) * self.travels
        if call_type is None:
            return weights
        return weights * (np.arange(len(weights)) == self.system.type_index(call_type))

    def unit_table(self, call_type: str | int | None = None) -> Table:
        """A row for each unit; or just its calls of one type, and its travel to them."""
        units, columns = self.system.units, self._by_unit()
        if call_type is not None:
            row = self.system.type_index(call_type)
            calls = 24 * self.system.rates[row] @ np.nan_to_num(self.dispatch[row])
            columns = {"unit_travel": self.unit_travel_by_type[row], "calls_per_day": calls}
        return {
            "unit": [unit.id for unit in units],
            "unit_type": [unit.type for unit in units],
            "site": [unit.site for unit in units],
            **{name: values.copy() for name, values in columns.items()},
        }

    def atom_table(self, call_type: str | int | None = None) -> Table:
        """A row for each atom, of all its calls or those of one type."""
        rates, measures = self.system.rates.sum(axis=0), self.by_atom.as_mapping()
        if call_type is not None:
            row = self.system.type_index(call_type)
            rates = self.system.rates[row]
            measures = {name: values[row] for name, values in self.calls.as_mapping().items()}
        columns = {"calls_per_hour": rates, **measures}
        return {"atom": list(self.system.atoms), **{k: v.copy() for k, v in columns.items()}}

    def call_type_table(self) -> Table:
        """A row for each call type."""
        kinds = self.system.call_types
        rows = [self._type_figures(index) for index in range(len(kinds))]
        columns = {name: np.array([row[name] for row in rows], dtype=float) for name in rows[0]}
        return {"call_type": [kind.id for kind in kinds], **columns}

    def dispatch_table(self) -> Table:
        """A row for each call type, atom and unit that serves some of those calls."""
        system, (kinds, atoms, units) = self.system, np.nonzero(self.dispatch > 0)
        shares = self.dispatch[kinds, atoms, units]
        return {
            "call_type": [system.call_types[at].id for at in kinds],
            "atom": [system.atoms[at] for at in atoms],
            "unit": [system.units[at].id for at in units],
            "share": shares,
            "calls_per_hour": shares * system.rates[kinds, atoms],
        }

    def crew_table(self) -> Table:
        """For calls that take several units: a row for each call type, atom and set that goes."""
        system, crews = self.system, self._known_crews
        if crews is None or not system.takes_several.any():
            raise InputError(tr("No call takes several units, so none go together."))
        order = np.lexsort((-crews.share, crews.cell))
        crews = Crews(crews.cell[order], crews.units[order], crews.share[order])
        kinds, atoms = np.divmod(crews.cell, len(system.atoms))
        ids, members = system.unit_ids, crews.members()
        return {
            "call_type": [system.call_types[at].id for at in kinds],
            "atom": [system.atoms[at] for at in atoms],
            "units": [" + ".join(ids[unit] for unit in own) for own in members],
            "units_sent": np.array(list(map(len, members)), dtype=int),
            "share": crews.share,
            "calls_per_hour": crews.share * system.rates[kinds, atoms],
        }

    @cached_property
    def _known_crews(self) -> Crews | None:
        return None if self.crews is None else self.crews()

    def hour_table(self) -> Table:
        """A row for each hour of the week that the figures are about."""
        if self.hourly is None:
            raise InputError(
                tr(
                    "There are figures by hour only where the hypercube model follows a study's "
                    "week. Evaluate a study that has a call log, shifts or slow periods."
                )
            )
        return self.hourly.table()

    def state_table(self) -> Table:
        """A row for each state of the fleet: who is busy, and the chance of that."""
        if self.state_chances is None:
            raise InputError(
                tr(
                    "Only the exact model gives the chance of each state, and for one period at "
                    "a time. Evaluate one placement with the method “exact”."
                )
            )
        return self.state_chances.table(self.system.unit_ids)

    def _by_unit(self) -> dict[str, Floats]:
        return {
            "workload": self.workload,
            "at_base_workload": self.at_base_workload,
            "unit_travel": self.unit_travel,
            "service_minutes": self.service_minutes,
            "calls_per_day": self.calls_per_day,
            "outside_share": self.outside_share,
        }

    def to_dict(self) -> dict[str, Any]:
        """The figures as plain JSON; docs/results.md defines each key."""
        system = self.system
        figures: dict[str, Any] = {
            "method": self.method,
            **({} if self.states is None else {"states": self.states}),
            "calls_per_hour": system.calls_per_hour,
            **self.overall.as_mapping(),
            "late_share": 1 - self.coverage,
            "p90_response": self.response_percentile(),
            "response_sd": self.response_sd(),
            "p_idle": self.busy_distribution[0],
            "p_all_busy": self.busy_distribution[-1],
            "p_all_busy_no_queue": self.p_all_busy_no_queue,
            "busy_distribution": self.busy_distribution,
            "workload_sd": self.workload.std(),
            "workload_range": self.workload.max() - self.workload.min(),
            **{
                name: dict(zip(system.unit_ids, values)) for name, values in self._by_unit().items()
            },
            "call_types": {
                kind.id: {
                    **self._type_figures(index),
                    "unit_travel": dict(zip(system.unit_ids, self.unit_travel_by_type[index])),
                    **self._several_units(index),
                }
                for index, kind in enumerate(system.call_types)
            },
            **({"move_up": dict(self.moving)} if self.moving else {}),
            **({"half_widths": dict(self.half_widths)} if self.half_widths else {}),
            "notes": self.notes,
        }
        return plain(figures)

    def _type_figures(self, index: int) -> dict[str, Any]:
        return {
            "calls_per_hour": self.system.rates[index].sum(),
            "standard_minutes": self.system.call_types[index].standard_minutes,
            **{name: values[index] for name, values in self.by_type.as_mapping().items()},
            "p90_response": self.response_percentile(call_type=index),
            "response_sd": self.response_sd(index),
        }

    def _several_units(self, index: int) -> dict[str, Any]:
        needed = self.system.call_types[index].units_needed
        if self.multiple is None or needed == 1:
            return {}
        return {
            "sent_share": self.multiple.sent_share[index, :needed],
            "arrival_minutes": self.multiple.arrival_minutes[index, :needed],
            "crews": self._commonest_crews(index),
        }

    def _commonest_crews(self, index: int) -> list[dict[str, Any]]:
        crews, rates, ids = self._known_crews, self.system.rates, self.system.unit_ids
        if crews is None:
            return []
        kinds, atoms = np.divmod(crews.cell, rates.shape[1])
        weights = ratio(rates[index], rates[index].sum(), 0.0)[atoms] * (kinds == index)
        whole = summed([Crews(kinds, crews.units, crews.share * weights)])
        members, order = whole.members(), np.argsort(-whole.share, kind="stable")
        return [
            {"units": [ids[unit] for unit in members[at]], "share": whole.share[at]}
            for at in order[:_CREWS_IN_SUMMARY]
        ]
