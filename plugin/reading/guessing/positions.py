"""Finds the fields of coordinates, as those that fall in the districts."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

import numpy as np

from ....core.arrays import Floats
from ....core.demand.written_positions import Box, is_within, parse_pairs, read_positions
from ....core.parsing.cells import parse_coordinates
from ....core.text import folded, tr, trn
from .guesses import ELSEWHERE, Guesses, first_match, is_named, name_key
from .samples import CallSample

AXES = ("X_FIELD", "Y_FIELD")
_USUAL_NAMES = (
    ("longitud", "latitud"),
    ("^(lon|long|lng)$", "^lat$"),
    (
        "^(x|coordx|xcoord|pointx|utmx|utme|easting)$",
        "^(y|coordy|ycoord|pointy|utmy|utmn|northing)$",
    ),
)
_WORDS = (
    r"\b(lon|long|lng|x|east|leste)\b|longitud|easting",
    r"\b(lat|y|norte?h?)\b|latitud|northing",
)
_SAME_DEGREES_OR_METRES = (1e-3, 100)


@dataclass(frozen=True, eq=False)
class _Pair:
    names: tuple[str, str]  # the same twice for a field that holds both
    xy: Floats  # NaN unless in the region

    @property
    def hits(self) -> int:
        return int(np.count_nonzero(~np.isnan(self.xy[:, 0])))

    @property
    def places(self) -> int:
        return len(np.unique(self.xy[~np.isnan(self.xy[:, 0])], axis=0))

    @property
    def is_elsewhere(self) -> bool:
        return is_named(self.names[0], ELSEWHERE)

    def differs_from(self, other: _Pair) -> bool:
        apart = np.minimum(*(np.abs(self.xy - xy).max(1) for xy in (other.xy, other.xy[:, ::-1])))
        apart = apart[~np.isnan(apart)]
        limit = _SAME_DEGREES_OR_METRES[bool(np.nanmax(np.abs(self.xy)) > 360)]
        return len(apart) > 0 and bool(np.mean(apart > limit) > 0.2)


def coordinate_fields(names: Sequence[str]) -> dict[str, str]:
    """X_FIELD and Y_FIELD by their usual names, or neither."""
    for patterns in _USUAL_NAMES:
        x, y = (first_match(names, [pattern]) for pattern in patterns)
        if x and y and x != y:
            return {"X_FIELD": x, "Y_FIELD": y}
    return {}


def guess_positions(
    sample: CallSample,
    regions: Mapping[str, Box],
    taken: Collection[str],
    chosen: Mapping[str, str],
    found: Guesses,
) -> None:
    """`regions` are the districts' bounds in each CRS that the coordinates may be in."""
    x, y = (chosen.get(axis) for axis in AXES)
    if not (x or y) and (sample.has_points or "" in (x, y)):
        return
    if bool(x) != bool(y) and _holds_pairs(sample, x or y or ""):
        x = y = found.fields["X_FIELD"] = found.fields["Y_FIELD"] = x or y or ""
    names = [name for name in sample.columns if name not in taken]
    for at, (crs, box) in enumerate(regions.items() if regions else [("", None)]):
        pairs = _likeliest(_pairs(sample, names, box, is_as_stated=at == 0))
        own = _pair(sample, x, y, box) if x and y else None
        if not pairs and not (own and own.hits):
            continue
        found.crs = crs if at else ""
        if own is None:
            pairs = [p for p in pairs if p.names[0] == x or p.names[1] == y or not (x or y)]
            for axis, options in zip(AXES, zip(*(pair.names for pair in pairs))):
                if not chosen.get(axis):
                    found.offer(axis, options)
        elif pairs and box is not None:
            _check(own, pairs, found)
        return
    if not (x or y):  # so that the reading of the log can say what is wrong with them
        xs, ys = (
            [n for n in names if _has_word(n, axis) and not is_named(n, ELSEWHERE)]
            for axis in range(2)
        )
        is_one_pair = len(xs) == len(ys) == 1 and xs != ys and sample.variety(xs[0])
        found.fields.update(dict(zip(AXES, xs + ys)) if is_one_pair else coordinate_fields(xs + ys))


def _check(own: _Pair, pairs: Sequence[_Pair], found: Guesses) -> None:
    best, names = pairs[0], {"x": own.names[0], "y": own.names[1]}
    if own.hits < 0.02 * best.hits:
        why, is_plain = tr("“{x}” and “{y}” do not fall in the districts.", **names), True
    elif own.places < 0.2 * best.places and own.differs_from(best) and not best.is_elsewhere:
        why = trn(
            "“{x}” and “{y}” give only {count} place, as those of a hospital or a station do.",
            "“{x}” and “{y}” give only {count} different places, as those of hospitals or "
            "stations do.",
            own.places,
            **names,
        )
        is_plain = own.is_elsewhere
    else:
        return
    for axis, better in zip(AXES, zip(*(pair.names for pair in pairs))):
        (found.reject if is_plain else found.doubt)(axis, why, better)


def _likeliest(pairs: Sequence[_Pair]) -> list[_Pair]:
    """The best, and any as good that puts the calls elsewhere."""
    own = [pair for pair in pairs if not pair.is_elsewhere]
    pairs = own or [pair for pair in pairs if pair.places >= pair.hits / 2]
    for measure, share in ((lambda pair: pair.places, 0.2), (lambda pair: pair.hits, 0.5)):
        most = max(map(measure, pairs), default=0)
        pairs = [pair for pair in pairs if measure(pair) >= share * most]
    pairs.sort(key=lambda pair: (pair.hits < 0.98 * most, len(set(pair.names)) == 1))
    return pairs[:1] + [pair for pair in pairs[1:] if pair.differs_from(pairs[0])]


def _pairs(
    sample: CallSample, names: Sequence[str], box: Box | None, *, is_as_stated: bool
) -> list[_Pair]:
    both = [name for name in names if _holds_pairs(sample, name)]
    single = {
        name: parse_coordinates(sample.columns[name])
        for name in names
        if name not in both and not np.isnan(parse_coordinates(sample.glimpse(name))).all()
    }
    named = [[name for name in single if _has_word(name, axis)] for axis in range(2)]
    if box is None:
        degrees = [name for name, values in single.items() if _look_like_degrees(values)]
        named = named if all(named) or len(degrees) != 2 else _by_size(degrees, single)
        xs, ys = named
    else:
        xs, ys = (
            [name for name in single if _fits(single[name], box, axis, name in named[axis])]
            for axis in range(2)
        )
    order = list(sample.columns)

    def kinship(x: str, y: str) -> tuple[bool, float, int]:
        fewer, more = sorted(map(sample.variety, (x, y)))
        likeness = SequenceMatcher(None, name_key(x), name_key(y)).ratio() + (y in named[1])
        return fewer > more / 3, round(likeness, 1), -abs(order.index(x) - order.index(y))

    couples: dict[frozenset[str], tuple[str, str]] = {}
    for x in sorted(xs, key=lambda name: name not in named[0]):
        if others := [y for y in ys if y != x]:
            y = max(others, key=lambda y: kinship(x, y))
            couples.setdefault(frozenset((x, y)), (x, y))
    pairs = [_pair(sample, x, y, box) for x, y in [*couples.values(), *zip(both, both)]]
    # Any two columns of numbers may fall in the region by chance, in a few rows.
    return [
        pair
        for pair in pairs
        if pair.hits
        > (0 if is_as_stated and pair.names[0] in named[0] + both else 0.02) * sample.rows
    ]


def _pair(sample: CallSample, x: str, y: str, box: Box | None) -> _Pair:
    xy = read_positions(sample.columns[x], None if x == y else sample.columns[y], box).xy
    if box is None:
        is_hit = ~np.isnan(xy).any(1) & xy.any(1)
    else:
        xy = np.where(is_within(xy, box)[:, None], xy, xy[:, ::-1])
        is_hit = is_within(xy, box)
    return _Pair((x, y), np.where(is_hit[:, None], xy, np.nan))


def _has_word(name: str, axis: int) -> bool:
    words = re.sub(r"[\W_\d]+", " ", folded(re.sub("(?<=[a-z])(?=[A-Z])", " ", name)))
    is_usual = any(is_named(name, patterns[axis]) for patterns in _USUAL_NAMES)
    return is_usual or re.search(_WORDS[axis], words) is not None


def _holds_pairs(sample: CallSample, name: str) -> bool:
    cells = sample.glimpse(name)
    return len(cells) > 0 and bool(np.mean(~np.isnan(parse_pairs(cells)[:, 0])) > 0.3)


def _fits(values: Floats, box: Box, axis: int, has_its_name: bool) -> bool:
    """Small whole numbers, such as priorities, are no degrees."""
    values = values[~np.isnan(values)]
    values = values if has_its_name else values[(values % 1 != 0) | (np.abs(values) > 1e4)]
    mended = box.with_marks(values, axis)
    return bool(np.any((mended >= box.low[axis]) & (mended <= box.high[axis])))


def _look_like_degrees(values: Floats) -> bool:
    values = values[~np.isnan(values) & (values != 0)]
    if len(values) < 10 or np.mean(np.abs(values * 100 - np.round(values * 100)) > 1e-6) < 0.8:
        return False
    low, high = np.percentile(np.abs(values), [10, 90])
    return bool(low > 1 and high <= 180 and 0 < high - low < 1)


def _by_size(names: Sequence[str], values: Mapping[str, Floats]) -> list[list[str]]:
    """The larger first, as a longitude is in most of the Americas, Asia and Oceania."""
    return [[name] for name in sorted(names, key=lambda n: -np.nanmedian(np.abs(values[n])))]
