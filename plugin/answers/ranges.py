"""How sure a gain is, in words."""

from __future__ import annotations

from ...core.measures import main_measure, measure
from ...core.notes import Note
from ...core.performance import Performance
from ...core.study.assumed import units_at_assumed_posts
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import number, tr
from ...core.trust.ranges import RANGED, Gain, gain_of

_MOST_MINUTES_AS_SECONDS = 1.5
_LEAST_SHARE, _LEAST_MINUTES = 0.0001, 0.01  # a smaller change would be written as 0


def gain_sentences(
    study: Study, before: Performance | None, after: Performance, key: str = ""
) -> list[str]:
    """The range of that measure, or else of the one that says most. One sentence, or none."""
    if before is None:
        return []
    keys = (key, main_measure(before, after).key, *RANGED)
    gains = ((each, gain_of(study, before, after, each)) for each in keys)
    key, gain = next(((each, gain) for each, gain in gains if gain), ("", None))
    if gain is None or abs(gain.change) < (_LEAST_SHARE if key == "coverage" else _LEAST_MINUTES):
        return []
    return [range_sentence(key, gain)]


def range_sentence(key: str, gain: Gain) -> str:
    return _share_sentence(gain) if key == "coverage" else _time_sentence(key, gain)


def range_notes(study: Study, scenario: Scenario | None = None) -> list[str]:
    """A warning for any answer that gives a change from this scenario, or from the baseline."""
    if not units_at_assumed_posts(study, scenario or study.scenario()):
        return []
    fact = tr(
        "The call log does not show where units wait today, so their stations are assumed. The "
        "change from where they really wait may be quite different."
    )
    return [Note(fact, tr("Put them at their real stations and ask again."))]


def range_details(study: Study) -> list[str]:
    """What the range of `gain_sentences` covers."""
    covered = tr(
        "The likely range is meant to hold the truth 9 times in 10. It allows for chance in the "
        "call log and, partly by judgement, for error in the model."
    )
    if study.match is None and study.calibration is None:
        covered = tr(
            "The model's travel times have not been fitted to real trips, so the likely range is "
            "a judgement of its error."
        )
    left_out = tr(
        "It does not allow for a change in the number or places of calls, or for crews who work "
        "differently afterwards."
    )
    return [f"{covered} {left_out}"]


def _share_sentence(gain: Gain) -> str:
    ends = _ends(gain, 100, 1)
    if gain.low < 0 < gain.high:
        return tr(
            "It may be no change at all: the likely range is from {low} fewer to {high} more calls "
            "in every 100 reached in time.",
            **ends,
        )
    if gain.change > 0:
        return tr(
            "Allowing for error, {low} to {high} more calls in every 100 are likely to be reached "
            "in time.",
            **ends,
        )
    return tr(
        "Allowing for error, {low} to {high} fewer calls in every 100 are likely to be reached in "
        "time.",
        **ends,
    )


def _time_sentence(key: str, gain: Gain) -> str:
    if max(-gain.low, gain.high) < _MOST_MINUTES_AS_SECONDS:
        words = {**_ends(gain, 60, 0), "unit": tr("seconds")}
    else:
        words = {**_ends(gain, 1, 1), "unit": tr("minutes")}
    words["measure"] = measure(key).name.lower()
    if gain.low < 0 < gain.high:
        return tr(
            "It may be no change at all: the likely range of the {measure} is from {low} {unit} "
            "shorter to {high} {unit} longer.",
            **words,
        )
    if gain.change < 0:
        return tr(
            "Allowing for error, the {measure} is likely to be {low} to {high} {unit} shorter.",
            **words,
        )
    return tr(
        "Allowing for error, the {measure} is likely to be {low} to {high} {unit} longer.", **words
    )


def _ends(gain: Gain, scale: float, decimals: int) -> dict[str, str]:
    """Without their signs, and with a further decimal if that tells them from 0 or apart."""
    sizes = [abs(scale * end) for end in (gain.low, gain.high)]
    low, high = sizes if gain.low < 0 < gain.high else sorted(sizes)
    decimals += round(low, decimals) in (0, round(high, decimals))
    return {"low": number(low, decimals), "high": number(high, decimals)}
