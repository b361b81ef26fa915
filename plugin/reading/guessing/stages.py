"""Gives a log's stamps their stages: the likeliest way that keeps their order in time."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import combinations

from ....core.demand.log import STAGES
from .clocks import Clock
from .guesses import is_named, name_rank

STAGE_PARAMETERS = {stage: f"{stage.upper()}_FIELD" for stage in STAGES}
MOMENTS = ("TIME_FIELD", *STAGE_PARAMETERS.values())
AFTER_THE_SCENE = ("LEFT_SCENE_FIELD", "AT_HOSPITAL_FIELD")  # which many calls do not have
RECEIVED_NAMES = (
    "receiv|receb|recib|recep|abertura|solicita",
    "call|chamad|llamad|ligacao|ocorrencia|incident|creat|cria",
)
FEW_ROWS_SHARE = 0.25
_LEAVING = "sai|sali|left|leav|depart|to(hosp|destin)|(para|route|desloc[a-z]*)(o)?(hosp|destin)"
_HOSPITAL = "hosp|destin"
# The plain names, then those that may mean something else. The first stage to fit takes a field.
_NAMES = {
    "FREE_FIELD": (
        "free|availab|clear|inservice|libera|libre|livre|disponi",
        "(cheg|lleg|arriv|back|at).*(base|station|quarters)|retorno|regreso|termino|clos|encerr"
        "|conclu|finaliz|complet|^(data|hora|dt|hr|dh)*(fim|fin|end)|(fim|end)(date|time)*$",
    ),
    "AT_HOSPITAL_FIELD": (f"^(?!.*({_LEAVING})).*({_HOSPITAL})",),
    "LEFT_SCENE_FIELD": (
        f"(left|leav|depart).*scene|scene.*depart|transport|traslado|sa[il].*(local|cena|lugar)"
        f"|to({_HOSPITAL})|(para|route|desloc[a-z]*)o?({_HOSPITAL})",
    ),
    "ON_SCENE_FIELD": (
        "^(?!.*(route|toscene|pa[tc]ient)).*(scene|(cheg|lleg).*(local|cena|lugar)|nolocal)",
        "arriv|arrib|chegada|llegada",
    ),
    "EN_ROUTE_FIELD": (
        f"^(?!.*({_HOSPITAL})).*(enroute|enruta|mobile|saida|salida|deslocamento|partida)",
        "respon|activat|depart",
    ),
    "DISPATCHED_FIELD": (
        "dispatch|assign|asigna|despach|aciona|empenh|envio",
        "controlador|radio|notif|alert|alarm|alloc",
    ),
    "TIME_FIELD": RECEIVED_NAMES,
}
_NO_STAGE = "updat|modif|atualiz|alterac|load|export|asof|cancel|nasc|birth|entry|regula|tarm"
_OTHER_ZONE = "utc|gmt|local"
# Words such as “call”, “leaving” and “arrival” may stand in the name of any stamp.
_LOOSELY_NAMED = ("TIME_FIELD", "EN_ROUTE_FIELD", "ON_SCENE_FIELD")
_NAMED_SCORES = (4.0, 3.0)
# For each moment: the score of a field whose name says nothing, and the least, usual and most
# minutes that it takes on average to get there from the moment before.
_UNNAMED_SCORES = (2.0, 0.9, 0.6, 1.0, 0.5, 0.45, 1.1)
_STEP_MINUTES = ((0, 0, 0), (0.75, 2.5, 40), (0, 1, 6), (2.5, 8, 30), (5, 18, 50), (3, 12, 40),
                 (3, 20, 90))  # fmt: skip
_AS_LIKELY = 0.3
# How many fixed fields it keeps and its score, and its fields by parameter.
_Chain = tuple[tuple[int, float], dict[str, str]]


@lru_cache(maxsize=256)
def named_moment(name: str) -> tuple[str, float]:
    """The parameter that a field's name speaks of, if any, and how clearly."""
    for parameter, patterns in _NAMES.items():
        if (rank := name_rank(name, patterns)) < len(patterns):
            return parameter, _NAMED_SCORES[rank]
    return "", 0


@dataclass(frozen=True)
class Stamps:
    """The stamps of one call, in their order in time."""

    clocks: Sequence[Clock]
    gaps: Mapping[tuple[int, int], float]  # the usual minutes from one to a later one

    @classmethod
    def in_order(cls, clocks: Sequence[Clock]) -> Stamps:
        later = dict.fromkeys((clock.name for clock in clocks), 0)
        for one, other in combinations(clocks, 2):
            lead = one.share_after(other) - other.share_after(one)
            if lead == 0:
                lead = _named_place(one.name) - _named_place(other.name)
            later[one.name if lead > 0 else other.name] += 1
        clocks = sorted(clocks, key=lambda clock: later[clock.name])
        pairs = combinations(range(len(clocks)), 2)
        return cls(clocks, {(a, b): clocks[a].usual_gap(clocks[b]) for a, b in pairs})

    def candidates(self, fixed: Mapping[str, str]) -> dict[str, list[str]]:
        """For each moment that is not fixed, its field, and then those that fit it as well."""
        score, best = self._likeliest(fixed)
        found = {}
        by_name = {clock.name: clock for clock in self.clocks}
        for parameter, name in best.items():
            if parameter in fixed:
                continue
            found[parameter] = [name]
            rest = {**{key: field for key, field in best.items() if key != parameter}, **fixed}
            for other in self.clocks:
                if other.name in best.values() or not abs(other.usual_gap(by_name[name])) > 0.5:
                    continue
                if not self._may_be(parameter, other):
                    continue
                its_score, its = self._likeliest({**rest, parameter: other.name}, only=True)
                is_as_likely = len(its) == len(best) and its_score > score - _AS_LIKELY
                if is_as_likely and parameter != "TIME_FIELD":  # for which the earlier wins
                    found[parameter].append(other.name)
        return found

    def _likeliest(
        self, fixed: Mapping[str, str], *, only: bool = False
    ) -> tuple[float, dict[str, str]]:
        """The best chain that rises in both moment and field, by dynamic programming."""
        names = [clock.name for clock in self.clocks]
        needed = {MOMENTS.index(key) for key, name in fixed.items() if name in names}
        chains: dict[tuple[int, int], _Chain] = {}
        for moment, parameter in enumerate(MOMENTS):
            for at, name in enumerate(names):
                if parameter in fixed or only or name in fixed.values():
                    if fixed.get(parameter) != name:
                        continue
                elif not self._may_be(parameter, self.clocks[at]):
                    continue
                ways: list[_Chain] = [((0, 0.0), {})]
                ways += [
                    ((kept, score + self._gap_score(before, moment, self.gaps[earlier, at])), chain)
                    for (before, earlier), ((kept, score), chain) in chains.items()
                    if before < moment and earlier < at
                ]
                (kept, score), chain = max(ways, key=lambda way: way[0])
                merit = kept + (moment in needed), score + self._own_score(moment, at)
                chains[moment, at] = merit, {**chain, parameter: name}
        (_, score), chain = max(chains.values(), key=lambda way: way[0], default=((0, 0.0), {}))
        return score, chain

    def is_rare(self, parameter: str, clock: Clock) -> bool:
        return self._share(parameter, clock) < FEW_ROWS_SHARE

    def _may_be(self, parameter: str, clock: Clock) -> bool:
        is_unnamed = named_moment(clock.name)[0] in ("", "TIME_FIELD")
        is_none = is_unnamed and is_named(clock.name, f"{_NO_STAGE}|{_OTHER_ZONE}")
        return not (is_none and parameter != "TIME_FIELD") and not self.is_rare(parameter, clock)

    def _share(self, parameter: str, clock: Clock) -> float:
        """Of the rows that should have such a stamp."""
        if parameter in AFTER_THE_SCENE:
            return 1
        most = max(other.times for other in self.clocks)
        return min(clock.times / (most if parameter == "TIME_FIELD" else self._units_sent), 1)

    @cached_property
    def _units_sent(self) -> int:
        """Many calls get no unit, and are received and closed all the same."""
        named = {clock: named_moment(clock.name)[0] for clock in self.clocks}
        early = [clock for clock in self.clocks if named[clock] in MOMENTS[1:4]]
        early = early or [clock for clock in self.clocks[1:-1] if named[clock] != "FREE_FIELD"]
        most = max(clock.times for clock in self.clocks)
        return max([most // 10, *(clock.times for clock in early or self.clocks[-1:])])

    def _own_score(self, moment: int, at: int) -> float:
        clock, parameter = self.clocks[at], MOMENTS[moment]
        named, score = named_moment(clock.name), _UNNAMED_SCORES[moment]
        if named[0] == parameter:
            score = named[1]
        elif named[0]:
            score = 0.6 * score if moment and named[0] in _LOOSELY_NAMED else -0.5
        if moment == 0:
            score += 0.5 * clock.has_dates - 0.5 * is_named(clock.name, "utc|gmt") - 0.3 * at
        return score - (1 - self._share(parameter, clock))

    @staticmethod
    def _gap_score(before: int, moment: int, minutes: float) -> float:
        if math.isnan(minutes):
            return 0.0
        least, usual, most = zip(*_STEP_MINUTES[before + 1 : moment + 1])
        is_odd = not max(least) <= minutes <= sum(most)
        return -1.2 * is_odd - 0.15 * abs(math.log((abs(minutes) + 1) / (sum(usual) + 1)))


def _named_place(name: str) -> float:
    parameter, _ = named_moment(name)
    return MOMENTS.index(parameter) if parameter else 0.5
