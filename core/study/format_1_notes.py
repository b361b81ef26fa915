"""Format 1 kept only the texts of its warnings, so they are known by their words.

The patterns are of that release's English and Portuguese, and never change.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from ..notes import Note, Rank
from ..text import tr
from .notes import Topic, rank_by_share

_TOPICS = {
    Topic.ONE_UNIT_EACH: "One unit was put|Foi posta uma viatura",
    Topic.NO_SETUP: "Response times leave out|Os tempos de resposta não incluem",
    Topic.USUAL_RULE: "The usual rule|Foi suposta a regra",
    Topic.ANY_TYPE: "Every call asks|Todo chamado aciona",
    Topic.TRAVEL_GAP: "A trip takes|Uma viagem leva",
    Topic.OVERLOAD: "The fleet from the layer|A frota da camada|The queue would|A fila cresceria",
    Topic.LOGGED_SETUP: "Handling or turn-out|Tempos de regulação",
    Topic.LOGGED_SERVICE: "Units that reported|Viaturas que informaram|Services of|Atendimentos de",
    Topic.CALLS: "Calls that could not|Chamados que não puderam",
    Topic.SPEEDS: r"No roads were|Não foram informadas|The speeds of|As velocidades de|Half of the|"
    r"Metade das|\d.* (have no speed|não têm velocidade), ",
    Topic.ANALYST: "The study that was|O estudo substituído|Travel times come from|"
    "Os tempos de viagem vêm|These columns|Estas colunas",
}
_ROUTINE = re.compile(
    "were joined|foram unidas|not for vehicles|não são para veículos|invalid shapes|geometrias "
    "inválidas|were exchanged|X e Y trocados|were placed by|localizados pelos|Speeds were taken|"
    "velocidades vieram|comes from the field|vem do campo|share a name|de mesmo nome|Handling or|"
    "Tempos de regulação"
)
_ASIDE = re.compile(
    "marked UTC|como UTC|gave ground|cederam área|has gaps|tem lacunas|Rates were raised|taxas "
    "foram aumentadas|reported free|informaram a liberação|maps omit|mapas os omitem|lacks the "
    "times|não tem os tempos|for totals|por totais|Some sites allow|Alguns locais permitem"
)
# From the first words that address the analyst, to the end.
_REMEDY = re.compile(
    r"(?:(?<=\.) (?:If|Check|Set|See|Give|Change|Use|To study|Their rows|Workloads depend|Se|"
    r"Confira|Verifique|Informe|Veja|Altere|Para estudar|Suas linhas|As cargas)\b|; (?:if|se) ).*"
)
_LAYER_NAME = re.compile(" (of|in|de) “.*”")
_DISTRICT = {"an atom": "a district", "atom": "district", "átomo": "bairro"}


def recognised(text: str, summary: Mapping[str, Any]) -> Note:
    topic = next((t for t, words in _TOPICS.items() if re.match(words, text)), Topic.OTHER)
    if topic == Topic.OVERLOAD:  # its text names layers and units
        return topic.note(tr("The fleet cannot be evaluated as it is."), text)
    plain = re.sub(r"\b(an atom|atom|átomo)(?=s?\b)", lambda word: _DISTRICT[word[0]], text)
    found = _REMEDY.search(plain)
    fact, remedy = plain, ""
    if found:
        fact, remedy = plain[: found.start()].removesuffix(".") + ".", found[0].lstrip("; ")
    if topic == Topic.SPEEDS:
        fact = _LAYER_NAME.sub("", fact)
    return topic.note(fact, remedy[:1].upper() + remedy[1:], _rank(text, summary))


def _rank(text: str, summary: Mapping[str, Any]) -> Rank:
    """By the size that the counts give, if they do. What is not known counts as decisive."""

    def share(part: float, *whole: str) -> float:
        total = sum(summary.get(key, 0) for key in whole)
        return part / total if part and total else 1.0

    count, stamps = summary.get, max(summary.get("bad_stamps", {}).values(), default=0)
    shares = {
        "could not be placed|não puderam ser localizados": (
            share(count("calls_rejected", 0), "calls_used", "calls_rejected")
        ),
        "just outside|um pouco fora": (
            share(count("calls_placed", {}).get("just_outside", 0), "calls_used") / 5
        ),
        "time is missing|hora ausente": share(count("calls_without_time", 0), "calls_used") / 2,
        "Stamps that|Horários ilegíveis": share(stamps, "calls_used", "rows_of_same_call") / 2,
        "both reached and left|entrar e sair": (
            share(count("road_km_cut_off", 0), "road_km", "road_km_cut_off") / 2
        ),
        "have no speed|não têm velocidade": (
            share(count("roads_with_assumed_speed", 0), "roads_read") / 5
        ),
    }
    for words, size in shares.items():
        if re.search(words, text):
            return rank_by_share(size)
    if _ROUTINE.search(text):
        return Rank.ROUTINE
    return Rank.ASIDE if _ASIDE.search(text) else Rank.DECISIVE
