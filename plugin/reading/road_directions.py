"""Which ways each road may be driven, by the convention that the layer's values show."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Bools, Floats
from ...core.controls import control
from ...core.errors import InputError
from ...core.notes import routine
from ...core.parsing.cells import parse_number
from ...core.study.notes import Topic, rank_by_share
from ...core.text import listing, tr, trn
from .road_columns import RoadColumn
from .road_values import NO, YES, name_key, name_words

CLOSED, NO_ROAD = 2, 3  # beside 1: only as drawn, -1: only against that, and 0: both ways
USUAL_NAMES = "oneway maounica sentidounico sentido dirtravel trafdir mao"

_BOTH = (
    "b|both|2|tw|twoway|2way|bothways|bothdirections|bidirectional|reversible|alternating|ambos|"
    "d|md|duplo|dupla|maodupla|sentidoduplo|duplosentido|ambosossentidos|doissentidos|bidirecional|"
    "reversivel|doble|doblesentido|doblemano|doublesens"
)
_AS_DRAWN = (
    "f|ft|ab|fromto|forward|with|positive|oneway|1way|indirection|samedirection|u|mu|unico|unica|"
    "simples|direto|maounica|maosimples|sentidounico|unicosentido|unidirecional|unsentido|sensdirect"
)
_AGAINST = (
    "-1|t|tf|ba|tofrom|reverse|reversed|backward|against|negative|inoppositedirection|"
    "oppositedirection|inverso|contrario|sentidoinverso|sentidocontrario|sensinverse"
)
_MEANINGS = {
    **dict.fromkeys((*NO, *_BOTH.split("|")), 0),
    **dict.fromkeys((*YES, *_AS_DRAWN.split("|")), 1),
    **dict.fromkeys(_AGAINST.split("|"), -1),
    **dict.fromkeys(("closed", "fechada", "interditada"), CLOSED),
    "nv": NO_ROAD,
}
_LION = {"w": 1, "a": -1, "t": 0, "p": NO_ROAD}
_COMPASS = {"n", "s", "e", "w", "l", "o"}
_PLAIN_WORDS = re.compile(r"mao|sentido|way$|direc[ct]?ion")

_SAYS_ONE_WAY = re.compile(r"oneway|1way|sentido|maounica|dir\w*trav|(traf|trav)\w*dir|circulac")
_SAYS_TWO_WAY = re.compile(r"twoway|bidirec|maodupla|duplosentido|sentidoduplo")
_MAY_SAY = {"dir", "direction", "directionality", "direcao", "flow", "fluxo", "sens", "sent", "ow"}
_OTHER_TRAFFIC = re.compile(r"bike|bicyc|cycle|ciclo|bus|psv|foot|moped|truck|hgv|conditional")
_COSTS = (
    ("cost", "reversecost"),
    ("cost", "reverseco"),
    ("cost", "revcost"),
    ("cost", "rcost"),
    ("costs", "reversecosts"),
    ("ftcost", "tfcost"),
    ("ftminutes", "tfminutes"),
)
_BARRING_COST = 99_999
_MOST_UNKNOWN_SHARE = 0.2
_MOST_DIFFERING_SHARE = 0.02
FEWEST_ROADS_OF_A_CITY = 20

# How surely a field holds directions. A doubtful one is only mentioned.
_DOUBTFUL, _BY_VALUES, _BY_HINT, _BY_NAME, _BY_USUAL_NAME, _BY_COSTS = range(6)


@dataclass(frozen=True, eq=False)
class Directions:
    field: str
    rank: int
    ways: Floats  # by road; NaN where its value is not understood
    column: RoadColumn
    doubts: tuple[str, ...] = ()

    @property
    def one_way(self) -> Bools:
        return np.abs(self.ways) == 1


def cost_fields(names: Collection[str]) -> tuple[str, ...]:
    """As pgRouting and ArcGIS have them: the cost along each line, and against it."""
    by_key = {name_key(name): name for name in names}
    pairs = (pair for pair in _COSTS if all(key in by_key for key in pair))
    return tuple(by_key[key] for key in next(pairs, ()))


def may_hold_directions(name: str, sample: Collection[str]) -> bool:
    """Whether to read the field, from its name and its first values."""
    if _OTHER_TRAFFIC.search(name_key(name)):
        return False
    words = set(map(_bare, sample)) - NO
    return _rank(name) > _BY_VALUES or (bool(words) and _may_be_unmistakable(words))


def is_understood(name: str, column: RoadColumn) -> bool:
    meanings = _meanings(name, column)
    is_unknown = np.isnan(column.numbers(lambda key: _meaning(key, meanings)))
    return bool(is_unknown.sum() <= _MOST_UNKNOWN_SHARE * column.where(bool).sum())


def find_directions(
    layer_name: str, columns: Mapping[str, RoadColumn], chosen: str | None
) -> list[Directions]:
    """From the chosen field, or else from each that is plausible, the likeliest first."""
    costs = cost_fields(columns)
    if chosen and chosen not in costs:
        return [_from_field(layer_name, chosen, columns[chosen], _BY_USUAL_NAME)]
    found = [_from_costs(costs, columns)] if costs else []
    for name, column in {} if chosen else columns.items():
        if name in costs or not may_hold_directions(name, column.keys):
            continue
        rank, words = _rank(name), set(map(_bare, column.keys))
        is_telling = _are_unmistakable(words) or (rank == _BY_HINT and _are_telling(words))
        if rank >= _BY_NAME or (is_telling and is_understood(name, column)):
            found.append(_from_field(layer_name, name, column, rank))
        elif rank == _BY_HINT and _are_codes(words):
            found.append(Directions(name, _DOUBTFUL, np.full(len(column.code), np.nan), column))
    return sorted(found, key=lambda each: (not each.one_way.any(), -each.rank))


def direction_doubts(layer_name: str, found: Sequence[Directions], is_open: Bools) -> list[str]:
    """Of the first of `found`, which is used, and of the others that say something else."""
    used, doubts = found[0], list(found[0].doubts)
    if used.rank < _BY_NAME and used.one_way.any():
        doubts.append(
            routine(
                tr(
                    "One-way streets were taken from the field “{field}” of “{layer}”.",
                    field=used.field,
                    layer=layer_name,
                )
            )
        )
    if used.rank != _DOUBTFUL and (unknown := np.isnan(used.ways) & is_open).any():
        doubts.append(
            Topic.ROADS.note(
                trn(
                    "{count} road has a one-way value that is not understood, and counts as "
                    "two-way.",
                    "{count} roads have one-way values that are not understood, and count as "
                    "two-way.",
                    int(unknown.sum()),
                ),
                tr(
                    "For those in “{field}” of “{layer}” ({values}), use yes, no and -1, or F, T "
                    "and B.",
                    layer=layer_name,
                    field=used.field,
                    values=listing(used.column.keys_of(unknown)),
                ),
                rank_by_share(unknown.sum() / is_open.sum(), 0.25),
            )
        )
    for other in found[used.rank != _DOUBTFUL :]:
        differs = (other.ways != used.ways) & (other.one_way | used.one_way) & is_open
        disagrees = other.one_way.any() and differs.mean() > _MOST_DIFFERING_SHARE
        if disagrees and other.rank == used.rank:
            raise _two_fields(layer_name, used.field, other.field, int(differs.sum()))
        if disagrees or (np.isnan(other.ways).any() and not used.one_way.any()):
            doubts.append(
                Topic.ANALYST.note(
                    tr(
                        "The field “{field}” of “{layer}” looks like one-way data ({values}), but "
                        "is not used.",
                        field=other.field,
                        layer=layer_name,
                        values=listing(filter(None, other.column.keys)),
                    ),
                    tr(
                        "To use it, give it the values yes, no and -1, and choose it as {control}.",
                        control=control("ONEWAY_FIELD"),
                    ),
                )
            )
    return doubts


def _rank(name: str) -> int:
    key, words = name_key(name), name_words(name)
    if key in USUAL_NAMES.split():
        return _BY_USUAL_NAME
    if _SAYS_ONE_WAY.search(key) or _SAYS_TWO_WAY.search(key) or "mao" in words:
        return _BY_NAME
    return _BY_HINT if _MAY_SAY & words else _BY_VALUES


def _bare(key: str) -> str:
    """Without the spaces and marks between words."""
    return re.sub(r"(?<=\w)[-_ ]+(?=\w)", "", key)


def _are_unmistakable(words: set[str]) -> bool:
    """Such values mean directions whatever the field is called."""
    known = words & _MEANINGS.keys()
    is_coded = words <= known and ({"ft", "tf"} <= words or {"f", "t", "b"} <= words)
    return is_coded or any(_PLAIN_WORDS.search(word) for word in known)


def _may_be_unmistakable(words: set[str]) -> bool:
    return words <= {"ft", "tf", "f", "t", "b", "tw", "nv"} or _are_unmistakable(words)


def _are_telling(words: set[str]) -> bool:
    """Enough where the name only hints at directions: more than yes and no, or bare codes."""
    return "-1" in words or any(not word.isdigit() for word in words - NO - YES - _COMPASS)


def _are_codes(words: set[str]) -> bool:
    """As against a street's compass direction."""
    is_few = 1 < len(words) <= 5 and not words <= _COMPASS | {""}
    return is_few and all(word.isdigit() or word in NO | YES for word in words)


def _meanings(name: str, column: RoadColumn) -> dict[str, int]:
    words = set(map(_bare, column.keys)) - {""}
    if len(words & _COMPASS) > 2:
        return {"": 0}
    if words and words <= _LION.keys() and (name_key(name) == "trafdir" or {"w", "a"} & words):
        # New York's LION leaves the field empty for shores, railways and boundaries.
        return {**_LION, "": NO_ROAD if name_key(name) == "trafdir" else 0}
    meanings = {**_MEANINGS, "f": 0, "t": 1} if _are_truths(column) else dict(_MEANINGS)
    if _SAYS_TWO_WAY.search(name_key(name)) and "oneway" not in name_key(name):
        meanings.update({**dict.fromkeys(NO - {""}, 1), **dict.fromkeys(YES, 0)})
    elif words & {"ft", "tf"} or ("b" in words and words & {"f", "t"}):
        meanings["n"] = 0 if words & YES else CLOSED
    return meanings


def _are_truths(column: RoadColumn) -> bool:
    """Read as from and to, F and T alone would leave a whole city with no two-way street."""
    return set(column.keys) <= {"f", "t"} and len(column.code) >= FEWEST_ROADS_OF_A_CITY


def _meaning(key: str, meanings: Mapping[str, int]) -> int | None:
    """Of a list, as OSMnx gives for joined ways, a one-way part makes the whole one-way."""
    ways = {meanings.get(_bare(part.strip())) for part in key.split(";")}
    ways = ways - {0} or {0}
    return ways.pop() if len(ways) == 1 else None


def _from_field(layer_name: str, name: str, column: RoadColumn, rank: int) -> Directions:
    meanings, words = _meanings(name, column), set(column.keys) - {""}
    doubts = []
    if _are_truths(column) and meanings.get("t") == 1:
        doubts.append(
            Topic.ANALYST.note(
                tr(
                    "The one-way values of “{layer}” are read as T: true, and F: false. If they "
                    "mean "
                    "to and from, change them to -1 and yes.",
                    layer=layer_name,
                )
            )
        )
    elif words and words <= {"f", "t"} and "f" in meanings:
        doubts.append(
            Topic.ANALYST.note(
                tr(
                    "The one-way values of “{layer}” are read as F: only as drawn, and T: only "
                    "against that. If they mean false and true, change them to no and yes.",
                    layer=layer_name,
                )
            )
        )
    elif {"1", "2"} <= words and words & {"0", "3"} and "-1" not in words:
        doubts.append(
            Topic.ANALYST.note(
                tr(
                    "The one-way values of “{layer}” are read as 1: only as drawn, and 0 or 2: "
                    "both "
                    "ways. If its codes mean something else, change them to yes, no and -1.",
                    layer=layer_name,
                )
            )
        )
    ways = column.numbers(lambda key: _meaning(key, meanings))
    return Directions(name, rank, ways, column, tuple(doubts))


def _from_costs(names: tuple[str, ...], columns: Mapping[str, RoadColumn]) -> Directions:
    """A negative cost bars the way, and so does an enormous one."""

    def is_barring(key: str) -> bool:
        cost = math.inf if key.startswith("inf") else parse_number(key)
        return cost < 0 or cost >= _BARRING_COST

    along, against = (columns[name].where(is_barring) for name in names)
    ways = np.where(along & against, CLOSED, against.astype(float) - along)
    return Directions(names[1], _BY_COSTS, ways, columns[names[1]])


def _two_fields(layer_name: str, first: str, second: str, count: int) -> InputError:
    return InputError(
        trn(
            "The fields “{first}” and “{second}” of “{layer}” both look like one-way data, and "
            "differ on {count} road. Choose one as {control}.",
            "The fields “{first}” and “{second}” of “{layer}” both look like one-way data, and "
            "differ on {count} roads. Choose one as {control}.",
            count,
            first=first,
            second=second,
            layer=layer_name,
            control=control("ONEWAY_FIELD"),
        )
    )
