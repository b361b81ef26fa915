"""Small covering instances, and their objectives worked out with plain loops from the formulas."""

import itertools
import math
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial.distance import cdist

from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.planning.constraints import Constraints
from hypercube_ems.core.system import CallType, System, Unit
from hypercube_ems.core.travel import Travel

TYPED = ("fleet_ict", "lr_mexclp_ict", "relocation")
MINIMISED = ("p_median", "p_centre", "lscp")
RELIABILITY, MOST_COUNTED, RELOCATION_COST = 0.8, 2, 0.02


@dataclass
class Instance:
    model: str
    system: System
    periods: dict
    options: dict

    def arguments(self):
        return {
            "model": self.model,
            "periods": self.periods,
            "reliability": RELIABILITY,
            "most_counted": MOST_COUNTED,
            "relocation_cost": RELOCATION_COST,
            **self.options,
        }


def instance(model, seed):
    """Odd seeds add limits on the bases; the typed models have two periods."""
    rng = np.random.default_rng(seed)
    typed = model in TYPED
    atoms, sites = 9, 4 if typed else 6
    atom_xy, site_xy = rng.uniform(0, 10, (atoms, 2)), rng.uniform(0, 10, (sites, 2))
    if typed:
        fleet = [("A", 0.9), ("B", 1.0), ("B", 1.2)]
        wide = 4 * (model == "relocation")
        call_types = (
            CallType("a", DispatchRule((("A",), ("B",))), standard_minutes=6 + wide),
            CallType(
                "b", DispatchRule((("B",),)), standard_minutes=5 + wide / 2, setup_minutes=0.5
            ),
        )
    else:
        fleet = [("", 1.0)] * (4 if model.startswith("malp") else 3)
        call_types = (CallType("all", standard_minutes=5.0 if model == "lscp" else 4.0),)
    system = System(
        atoms=tuple(f"a{i}" for i in range(atoms)),
        sites=tuple(f"s{j}" for j in range(sites)),
        units=tuple(Unit(f"u{n}", rate, f"s{n}", kind) for n, (kind, rate) in enumerate(fleet)),
        call_types=call_types,
        rates=rng.uniform(0.01, 0.12 if typed else 0.3, (len(call_types), atoms)),
        travel=Travel(cdist(site_xy, atom_xy), cdist(atom_xy, atom_xy)),
    )
    periods = {"all": (1.0, system)}
    if typed:
        night = replace(
            system,
            rates=rng.uniform(0, 0.3, system.rates.shape) ** 2,
            travel=replace(system.travel, factor=0.8),
            units=system.units[:2] if seed % 4 == 2 and model != "relocation" else system.units,
        )
        periods = {"day": (16.0, system), "night": (8.0, night)}
    options = {"relocate": seed % 3 != 2}
    if seed % 2:
        capacity = dict(zip(system.sites, rng.integers(1, 4, sites).tolist()))
        options["constraints"] = Constraints(capacity=capacity)
        options.update(max_bases=3, fixed=["s1"], forbidden=["s0"] if seed % 4 == 1 else [])
    return Instance(model, system, periods, options)


def cramped(model, seed):
    """With so few bases, and so small, that they may not hold the fleet."""
    case = instance(model, seed)
    capacity = dict(zip(case.system.sites, np.random.default_rng(seed).integers(1, 3, 4).tolist()))
    options = {"max_bases": 1 + seed % 2, "constraints": Constraints(capacity=capacity)}
    return replace(case, options={"relocate": case.options["relocate"], **options})


def left_out(case, plan):
    """Units, summed over the periods in which they have a placement of their own."""
    fleets = [len(system.units) for _, system in case.periods.values()]
    idle = [count - sum(map(len, stands.values())) for count, stands in zip(fleets, plan)]
    return sum(idle) if case.options["relocate"] else idle[0]


def worth(model, k, units, load, local):
    q = load / units
    if model in ("mclp", "fleet_ict"):
        return float(k >= 1)
    if model == "mexclp":
        return 1 - q**k
    if model == "malp1":
        return float(k >= math.ceil(math.log(1 - RELIABILITY) / math.log(q)))
    if model == "malp2":
        return float(k >= next(b for b in range(1, 99) if 1 - (local / b) ** b >= RELIABILITY))
    if model == "lr_mexclp_ict":
        k = min(k, MOST_COUNTED)
        return max(1 - (local / k) ** k, 0) if k else 0
    enough = next(w for w in range(99) if erlang_loss(w, local) <= 1 - RELIABILITY)
    return 1 - erlang_loss(min(k, enough), local)


def erlang_loss(servers, load):
    terms = [load**n / math.factorial(n) for n in range(servers + 1)]
    return terms[-1] / sum(terms)


def stands_of(case, sites_by_period):
    """For each period, the sites (as indices) of the units of each type."""
    return [
        {
            kind: tuple(
                sorted(
                    int(sites[u.id][1:])
                    for u in case.system.units
                    if u.type == kind and sites[u.id]
                )
            )
            for kind in dict.fromkeys(u.type for u in case.system.units)
        }
        for sites in sites_by_period.values()
    ]


def period_value(case, system, stands):
    """None if the placement misses an atom that the model must reach."""
    total = 0.0
    for index, (kind, sites) in enumerate(stands.items()):
        rates, call_type = system.rates[index], system.call_types[index]
        minutes = system.travel.factor * system.travel.road_minutes
        between = system.travel.factor * system.travel.road_scene_minutes
        limit = call_type.standard_minutes - call_type.setup_minutes
        service = [1 / unit.service_rate for unit in system.units if unit.type == kind]
        hours = np.mean(service)
        for atom, rate in enumerate(rates):
            times = [minutes[site, atom] for site in sites]
            k = sum(time <= limit for time in times)
            if case.model in ("lscp", "relocation") and k == 0:
                return None
            if case.model == "p_median":
                total += rate * min(times)
            elif case.model == "p_centre":
                total = max(total, min(times))
            elif case.model == "lscp":
                total = len(sites)
            else:
                local = hours * rates[between[atom] <= limit].sum()
                total += rate * worth(case.model, k, len(service), hours * rates.sum(), local)
    return total


def relocating(case, plan):
    """The least minutes, and the least moves, over every way to pair the units' places."""
    minutes = moves = 0
    road = case.system.travel.road_minutes
    for at, (_, system) in enumerate(case.periods.values()):
        for kind, ends in plan[at].items():
            origins = plan[at - 1][kind]
            if len(origins) != len(ends):
                continue
            orders = [
                [p for p in zip(origins, o) if p[0] != p[1]] for o in itertools.permutations(ends)
            ]
            moves += min(map(len, orders))
            minutes += system.travel.factor * min(
                sum((road[a] + road[b]).min() for a, b in pairs) for pairs in orders
            )
    return minutes, moves


def bases_of(case, plan):
    used = {site for stands in plan for sites in stands.values() for site in sites}
    return used | {int(site[1:]) for site in case.options.get("fixed", ())}


def has_room(case, stands):
    held = Counter(f"s{site}" for sites in stands.values() for site in sites)
    capacity = case.options.get("constraints", Constraints()).capacity
    if case.model.endswith("_ict") and any(len(set(s)) < len(s) for s in stands.values()):
        return False
    forbidden = case.options.get("forbidden", ())
    return all(n <= capacity.get(site, 99) and site not in forbidden for site, n in held.items())


def objective(case, plan, values=None):
    """None if the plan breaks a limit."""
    systems = [system for _, system in case.periods.values()]
    values = values or [period_value(case, *pair) for pair in zip(systems, plan)]
    if None in values or len(bases_of(case, plan)) > case.options.get("max_bases", 99):
        return None
    if not all(has_room(case, stands) for stands in plan):
        return None
    hours = [hours for hours, _ in case.periods.values()]
    total = np.dot(hours, values)
    if case.model == "relocation":
        total -= RELOCATION_COST * relocating(case, plan)[0]
    return total / sum(hours)


def brute_force(case):
    """The best objective; then the fewest units left out, bases and moves. None if no plan."""
    found = []
    for choice in itertools.product(*(_placements(case, s) for _, s in case.periods.values())):
        plan, values = zip(*choice)
        moved = any(_has_moved(case, plan, kind) for kind in plan[0])
        value = None if moved and not case.options["relocate"] else objective(case, plan, values)
        if value is not None:
            found.append((value, plan))
    if not found:
        return None
    best = (min if case.model in MINIMISED else max)(value for value, _ in found)
    ties = [plan for value, plan in found if abs(value - best) < 1e-11]
    return best, *min(tie_breakers(case, plan) for plan in ties)


def tie_breakers(case, plan):
    idle = left_out(case, plan) if case.model != "lscp" else 0
    return idle, len(bases_of(case, plan)), relocating(case, plan)[1]


def _has_moved(case, plan, kind):
    """The last period's units are some of the first's."""
    first, *_, last = [*(own for _, own in case.periods.values())] * 2
    gone_home = sum(unit.type == kind for unit in set(first.units) - set(last.units))
    before, after = Counter(plan[0][kind]), Counter(plan[-1][kind])
    return bool(after - before) or sum((before - after).values()) > gone_home


def _placements(case, system):
    counts, sites = Counter(unit.type for unit in system.units), range(len(system.sites))
    if case.model == "lscp":
        choices = [(s,) for n in range(1, 7) for s in itertools.combinations(sites, n)]
    elif case.model.endswith("_ict") and not case.options.get("place_all"):
        by_type = (
            [own for k in range(n + 1) for own in itertools.combinations(sites, k)]
            for n in counts.values()
        )
        choices = itertools.product(*by_type)
    else:
        by_type = (itertools.combinations_with_replacement(sites, n) for n in counts.values())
        choices = itertools.product(*by_type)
    placements = (dict(zip(counts, choice)) for choice in choices)
    return [(p, period_value(case, system, p)) for p in placements if has_room(case, p)]
