"""Finds the districts' name field and the log's field of districts, as those that match."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Mapping
from functools import partial

from ....core.controls import control
from ....core.demand.placing import district_key
from ....core.text import percent, tr
from .guesses import ELSEWHERE, Guesses, foremost, is_named, name_key, name_rank
from .samples import CallSample, DistrictSample

_NAMES = (
    "^(name|nome|nombre)$",
    "^(nome|nm|name)?(d[aeo])?(bairro|distri[ct]+o?|neighbo|nhood|zona|zone)[a-z]*$",
    "name|nome|^nm",
    "geoid|setor|tract|^cd|cod|^id$",
)
_ROW_NUMBERS = "^(fid|gid|oid|objectid|ogcfid)\\d*$"
_IN_A_LOG = (
    "^(nome|nm)?(bairro|district|distrito|neighbou?rhood)(name)?$",
    "bairro|barrio|district|distrito|neighbo|zip|postal|^cep|zon[ae]|tract|setor|sector|colonia",
)
_AS_GOOD = 0.95


def guess_district_names(
    calls: CallSample | None,
    districts: DistrictSample | None,
    taken: Collection[str],
    chosen: Mapping[str, str],
    found: Guesses,
    keeps_ids: bool,
) -> None:
    own, logged = chosen.get("DISTRICT_NAME_FIELD"), chosen.get("CALL_DISTRICT_FIELD")
    ranks = _name_ranks(districts) if districts else {}
    order = partial(name_rank, patterns=_NAMES) if keeps_ids else ranks.__getitem__
    usual = [name for name in sorted(ranks, key=order) if ranks[name][0] == 0][:1]
    columns = [name for name in calls.columns if name not in taken] if calls else []
    shares: dict[tuple[str, str], float] = {}
    if calls and districts and logged != "":
        shares = _matches(calls, districts, [*columns, *filter(None, [logged])], logged)
    elif calls and logged is None:
        named = [name for name in columns if is_named(name, _IN_A_LOG[1]) and calls.variety(name)]
        named = [name for name in named if not is_named(name, ELSEWHERE)]
        best = foremost({name: name_rank(name, _IN_A_LOG) for name in named})
        has_place = calls.has_points or "X_FIELD" in found.used
        if best and (not has_place or is_named(best[0], _IN_A_LOG[0])):
            found.fields["CALL_DISTRICT_FIELD"] = best[0]
    has_points = bool(calls and calls.has_points)
    has_place = has_points or "X_FIELD" in found.used
    if logged and shares:
        _check(own, logged, shares, ranks, has_points or bool(chosen.get("X_FIELD")), found)
    own, logged = (found.used.get(key) for key in ("DISTRICT_NAME_FIELD", "CALL_DISTRICT_FIELD"))
    if calls and not logged and "CALL_DISTRICT_FIELD" not in chosen:
        # Beside coordinates the log's names are only a fallback, which must not rename atoms.
        wanted = own or (usual[0] if usual and has_place else None)
        columns = _best_columns(calls, {k: v for k, v in shares.items() if wanted in (k[1], None)})
        found.offer("CALL_DISTRICT_FIELD", columns[:1] if has_place else columns)
        logged = columns[0] if columns and not wanted else None
    if districts and "DISTRICT_NAME_FIELD" not in chosen:
        fields = _best_fields(logged, shares, ranks) if logged else []
        keys = [list(map(district_key, districts.keys[name])) for name in fields]
        known = set(map(district_key, calls.keys[logged])) if calls and logged else set()
        differing = [
            name
            for name, its in zip(fields, keys)
            if any(a != b and a in known and b in known for a, b in zip(its, keys[0]))
        ]
        found.offer("DISTRICT_NAME_FIELD", fields[:1] + differing or usual)


def _name_ranks(districts: DistrictSample) -> dict[str, tuple[int, ...]]:
    """Lowest for the field that reads best on a map; it starts with 0 if that will do at all."""
    ranks: dict[str, tuple[int, ...]] = {}
    for name, cells in districts.columns.items():
        texts = [cell.decode("utf-8", "ignore") for cell in cells[:300].tolist()]
        is_telling = districts.variety(name) > districts.rows / 2
        is_worded = all(re.search(r"[^\W\d]", text) for text in texts)
        rank = name_rank(name, _NAMES)
        if rank == 1 and not is_worded:  # such as bairro_codigo
            rank = 2
        will_do = is_telling and (is_worded or rank < len(_NAMES))
        is_capitals = all(text.isupper() for text in texts)
        ranks[name] = (int(not will_do), rank, int(not is_worded), int(is_capitals))
    return ranks


def _matches(
    calls: CallSample, districts: DistrictSample, columns: Collection[str], chosen: str | None
) -> dict[tuple[str, str], float]:
    """(log's field, districts' field) → the share of rows that it would place."""
    known = {
        name: set(map(district_key, set(keys))) - {""} for name, keys in districts.keys.items()
    }
    shares = {}
    for column in columns:
        counts: Counter[str] = Counter()
        for key, count in Counter(calls.keys[column]).items():
            counts[district_key(key)] += count
        is_hinted = column == chosen or is_named(column, _IN_A_LOG[1])
        for name, keys in known.items():
            shared = keys & counts.keys()
            share = sum(counts[key] for key in shared) / max(calls.rows, 1)
            is_meant = is_hinted or name_key(column) == name_key(name)
            # Short numbers match by chance, and the city's name matches every district.
            is_chance = all(len(key) < 4 and key.isdigit() for key in shared) or share < 0.3
            is_one = len(keys) == 1 and districts.rows > 1
            if shared and not is_one and (is_meant or not is_chance):
                shares[column, name] = share
    return shares


def _best_columns(calls: CallSample, shares: Mapping[tuple[str, str], float]) -> list[str]:
    """Of the log: the best, and any as good that puts the calls in other districts."""
    shares = {key: v for key, v in shares.items() if not is_named(key[0], ELSEWHERE)}
    most = max(shares.values(), default=0)
    good = [key for key, share in shares.items() if share >= 0.8 * most]
    good.sort(key=lambda key: (name_rank(key[0], _IN_A_LOG), -calls.variety(key[0])))
    if not good:
        return []
    best, field = good[0]
    return [best] + [
        column
        for column, name in good
        if name == field
        and name_rank(column, _IN_A_LOG) == name_rank(best, _IN_A_LOG)
        and (calls.keys[column] != calls.keys[best]).mean() > 0.1
    ]


def _best_fields(
    column: str, shares: Mapping[tuple[str, str], float], ranks: Mapping[str, tuple[int, ...]]
) -> list[str]:
    """Of the districts: those that match the log's column best."""
    its = {name: share for (logged, name), share in shares.items() if logged == column}
    good = [name for name, share in its.items() if share >= _AS_GOOD * max(its.values())]
    hints = {
        name: (name_key(name) != name_key(column), is_named(name, _ROW_NUMBERS), ranks[name][0])
        for name in good
    }
    return sorted(foremost(hints), key=ranks.__getitem__)


def _check(
    own: str | None,
    logged: str,
    shares: Mapping[tuple[str, str], float],
    ranks: Mapping[str, tuple[int, ...]],
    has_place: bool,
    found: Guesses,
) -> None:
    fields = _best_fields(logged, shares, ranks)
    share = shares.get((logged, own or (fields[0] if fields else "")), 0.0)
    others = {k[0]: v for k, v in shares.items() if own in (k[1], None, "") and v > 2 * share}
    if own and fields and shares[logged, fields[0]] > 2 * share:
        parameter, better, most = "DISTRICT_NAME_FIELD", fields[0], shares[logged, fields[0]]
    elif others := {name: v for name, v in others.items() if not is_named(name, ELSEWHERE)}:
        parameter, better = "CALL_DISTRICT_FIELD", max(others, key=others.__getitem__)
        most = others[better]
    else:
        return
    why = tr(
        "With “{field}” as {control}, only {share} of the log's rows name a district.",
        field=own if parameter == "DISTRICT_NAME_FIELD" else logged,
        control=control(parameter),
        share=percent(share, 0),
    )
    is_plain = share < 0.1 * most and not has_place
    (found.reject if is_plain else found.doubt)(parameter, why, [better])
