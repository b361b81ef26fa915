"""A gain with its range, in words."""

from __future__ import annotations

from ...core.measures import measure
from ...core.performance import Performance
from ...core.study.study import Study
from ...core.text import number, tr
from ...core.trust.ranges import RANGED, Gain, gain_of


def range_text(key: str, gain: Gain) -> str:
    """Such as “4.1 to 7.9”."""
    shown = measure(key)
    low, high = (number(shown.scaled(end), _decimals(key)).replace("-", "−") for end in gain[1:])
    return tr("{low} to {high}", low=low, high=high)


def gain_sentences(
    study: Study, before: Performance | None, after: Performance, key: str = "coverage"
) -> list[str]:
    """Of that measure, or else of the first that has a range."""
    gains = ((each, before and gain_of(study, before, after, each)) for each in (key, *RANGED))
    key, gain = next(((each, gain) for each, gain in gains if gain), ("", None))
    if gain is None or gain.change == 0:
        return []
    shown = measure(key)
    size = number(abs(shown.scaled(gain.change)), _decimals(key))
    sentence = tr(
        "{measure}: {change} ({range}).",
        measure=shown.name,
        change=shown.change_text(("+" if gain.change > 0 else "−") + size),
        range=range_text(key, gain),
    )
    if gain.low < 0 < gain.high:
        sentence += " " + tr("It may be no change at all.")
    if study.match and study.match.assumed_posts:
        sentence += " " + tr(
            "Today's posts are assumed, so the change from the real ones may be quite another."
        )
    return [sentence]


def _decimals(key: str) -> int:
    return 1 if measure(key).is_share else 2
