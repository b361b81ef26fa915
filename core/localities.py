"""The parts of a city by names that people know, and what a plan does for each."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist
from shapely import wkb
from shapely.ops import unary_union

from .arrays import Bools, Floats, Ints
from .chance import clear_change
from .demand.shapes import locate
from .measures import Measure
from .naming import short_site_names
from .performance import Performance
from .places import Atom, xy_of
from .study.study import Study
from .text import folded, tr
from .zones import Zoning

# The least change that counts as a gain or a loss, here and on the map of change.
NOTABLE_SHARE, NOTABLE_MINUTES = 0.01, 0.25
_BAD_SHARE, _BAD_MINUTES = 0.05, 1.0
_SHORTEST_WORD = 3
_SHORTEST_SERIES = 10  # of names that differ only in their digits, to be taken for codes
_MOST_KEPT_CODES, _MOST_KEPT_DIGITS = 20, 4  # people do know “Sector 12” of a dozen
_MOST_AROUND = 25  # districts, beyond which a station's are divided by the compass
_NEAR_SHARE, _FEWEST_ON_A_SIDE = 0.2, 3


@dataclass(frozen=True)
class Locality:
    name: str
    share: float  # of all calls
    before: float
    after: float
    gain: float  # above 0 if it is served better; 0 if a simulated change may be chance
    within: str = ""  # of a district: the locality that it was gathered into


def localities(study: Study) -> Zoning:
    """The districts that have names, and those with codes gathered around their stations."""
    return _gathered(study, _locality_names(study, {}))


def district_titles(study: Study) -> dict[str, str]:
    """Atom id → a name that says where it is: a code follows its locality."""
    short = short_site_names([site.id for site in study.sites])
    return {
        atom.id: name if name == district_name(atom.id) else f"{name} · {atom.id}"
        for atom, name in zip(study.atoms, _locality_names(study, short))
    }


def _locality_names(study: Study, short: Mapping[str, str]) -> list[str]:
    """By atom. `short` has other names for stations."""
    stations = [site for site in study.sites if site.is_station and site.x is not None]
    coded = np.flatnonzero(_is_code(study) & study.has_map & bool(stations))
    names = [district_name(atom.id) for atom in study.atoms]
    if len(coded):
        middles = np.array([wkb.loads(study.atoms[at].wkb).centroid.coords[0][:2] for at in coded])
        places = xy_of(stations)
        nearest = cdist(middles, places).argmin(axis=1)
        for station in np.unique(nearest):
            own, name = nearest == station, stations[station].id
            for at, side in zip(coded[own], _sides(middles[own] - places[station])):
                names[at] = _side_name(side, short.get(name, name))
    return names


def has_named_districts(study: Study) -> bool:
    """Not if most are codes, as those of tracts and numbered cells are."""
    return bool(_is_code(study).mean() < 0.5)


def district_name(atom_id: str) -> str:
    """A bare number would be taken for a figure."""
    return atom_id if _letters(atom_id) else tr("District {code}", code=atom_id)


def compared_localities(
    zoning: Zoning, shown: Measure, before: Performance, after: Performance
) -> list[Locality]:
    """Those with calls and figures, from the greatest loss to the greatest gain."""
    (_, old), (calls, new) = zoning.summed(before), zoning.summed(after)
    was, now = getattr(old, shown.key), getattr(new, shown.key)
    changes = clear_change(before, after, lambda each: getattr(zoning.summed(each)[1], shown.key))
    gains: Floats = changes if shown.more_is_better else -changes
    shares = calls / after.system.calls_per_hour
    figures = np.column_stack([shares, was, now, gains])
    return [
        Locality(zoning.zones[at].id, *figures[at].tolist())
        for at in np.argsort(gains, kind="stable")
        if shares[at] > 0 and not np.isnan(gains[at])
    ]


def worst_served(
    zoning: Zoning, shown: Measure, before: Performance, after: Performance
) -> list[Locality]:
    """All of them, from the one that was served worst `before`."""
    parts = compared_localities(zoning, shown, before, after)
    return sorted(parts, key=lambda part: part.before, reverse=not shown.more_is_better)


def hidden_losses(
    study: Study, zoning: Zoning, shown: Measure, before: Performance, after: Performance
) -> list[Locality]:
    """The districts that lose badly, and notably more than their localities. The worst first."""
    each_alone = _zoning(study.atoms, np.arange(len(study.atoms)))
    gains = {part.name: part.gain for part in compared_localities(zoning, shown, before, after)}
    homes = dict(zip((atom.id for atom in study.atoms), _homes(study, zoning)))
    return [
        Locality(district_name(own.name), own.share, own.before, own.after, own.gain, home)
        for own in compared_localities(each_alone, shown, before, after)
        if own.gain <= -bad_change(shown)
        and own.gain <= gains.get(home := homes[own.name], 0.0) - notable_change(shown)
    ]


def localities_of(study: Study, atom_ids: Iterable[str]) -> list[str]:
    """The names of those that the districts lie in, each once."""
    homes = dict(zip((atom.id for atom in study.atoms), _homes(study, localities(study))))
    return list(dict.fromkeys(homes[atom] for atom in atom_ids))


def notable_change(shown: Measure) -> float:
    return NOTABLE_SHARE if shown.is_share else NOTABLE_MINUTES


def bad_change(shown: Measure) -> float:
    return _BAD_SHARE if shown.is_share else _BAD_MINUTES


def _letters(name: str) -> str:
    return "".join(filter(str.isalpha, folded(name)))


def _is_code(study: Study) -> Bools:
    """By atom. “25 de Março” is a name, and so is “Setor 12” unless there are many such."""
    stems = [_letters(atom.id) for atom in study.atoms]
    digits = np.array([sum(map(str.isdigit, atom.id)) for atom in study.atoms])
    series = Counter(stems)
    is_bare = [len(stem) < _SHORTEST_WORD or series[stem] >= _SHORTEST_SERIES for stem in stems]
    is_code = (digits > 0) & is_bare
    return is_code if is_code.sum() > _MOST_KEPT_CODES else is_code & (digits > _MOST_KEPT_DIGITS)


def _sides(offsets: Floats) -> Ints:
    """From a station: 0 for around it, or 1 to 4 for east, north, west and south."""
    if len(offsets) <= _MOST_AROUND:
        return np.zeros(len(offsets), dtype=int)
    metres = np.hypot(*offsets.T)
    sides = 1 + np.round(np.arctan2(offsets[:, 1], offsets[:, 0]) / (np.pi / 2)).astype(int) % 4
    sides[metres <= np.quantile(metres, _NEAR_SHARE)] = 0
    return np.where(np.bincount(sides)[sides] < _FEWEST_ON_A_SIDE, 0, sides)


def _side_name(side: int, station: str) -> str:
    return (
        tr("Around {station}", station=station),
        tr("East of {station}", station=station),
        tr("North of {station}", station=station),
        tr("West of {station}", station=station),
        tr("South of {station}", station=station),
    )[side]


def _gathered(study: Study, names: list[str]) -> Zoning:
    """Atoms that are given one name become one zone."""
    members: dict[str, list[Atom]] = {}
    for name, atom in zip(names, study.atoms):
        members.setdefault(name, []).append(atom)
    zones = tuple(Atom(name, _united(atoms)) for name, atoms in members.items())
    index = {name: at for at, name in enumerate(members)}
    return _zoning(zones, np.array([index[name] for name in names]))


def _united(atoms: list[Atom]) -> bytes | None:
    if len(atoms) == 1 or atoms[0].wkb is None:
        return atoms[0].wkb
    return unary_union([wkb.loads(atom.wkb) for atom in atoms]).wkb


def _homes(study: Study, zoning: Zoning) -> list[str]:
    """The zone of each atom: by its ground, which tells nothing of where its calls are."""
    zone = zoning.zone
    if zoning.is_by_point or not np.array_equal(zoning.atom, np.arange(len(study.atoms))):
        inside = [wkb.loads(atom.wkb).representative_point().coords[0][:2] for atom in study.atoms]
        zone = locate([wkb.loads(each.wkb) for each in zoning.zones], np.array(inside), 0.0)[0]
    names = [*(each.id for each in zoning.zones), ""]
    return [names[at] for at in zone]


def _zoning(zones: tuple[Atom, ...], zone_of_atom: Ints) -> Zoning:
    atoms, never = np.arange(len(zone_of_atom)), np.zeros(len(zones) + 1, dtype=bool)
    return Zoning(zones, atoms, zone_of_atom, np.ones(len(atoms)), False, never[:-1], never)
