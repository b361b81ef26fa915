"""What a check found. Size and certainty both count: a p-value alone would fail every large log."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ...text import tr

HOLDS, TRIVIAL, FAILS, TOO_FEW, UNKNOWN = "holds", "trivial", "fails", "too_few", "unknown"
SIGNIFICANCE = 0.01
FEWEST = 30


@dataclass(frozen=True)
class Evidence:
    count: int = 0
    departure: float = math.nan  # from the assumption, in the check's own measure
    tolerance: float = math.nan  # the largest departure that does not matter
    is_enough: bool = False  # whether a sample of this size would show a departure that matters
    p_value: float = math.nan

    @property
    def verdict(self) -> str:
        if self.count < FEWEST or math.isnan(self.p_value):
            return TOO_FEW
        if self.p_value < SIGNIFICANCE:
            return FAILS if self.departure > self.tolerance else TRIVIAL
        return HOLDS if self.is_enough else TOO_FEW


@dataclass(frozen=True, eq=False)
class Check:
    key: str
    assumption: str
    verdict: str
    evidence: Evidence = Evidence()
    finding: str = ""
    advice: str = ""  # what to do; empty unless something should be done
    details: Mapping[str, Any] = field(default_factory=dict)  # for charts and tables
    is_allowed_for: bool = False  # the study's figures are sound even if it fails


def judged(
    key: str, assumption: str, evidence: Evidence, finding: str, advice: str, **details: Any
) -> Check:
    """`finding` describes a departure, and is kept only if that is more than chance."""
    verdict = evidence.verdict
    finding = finding if verdict in (FAILS, TRIVIAL) else ""
    advice = {FAILS: advice, TOO_FEW: tr("It needs a longer log.")}.get(verdict, "")
    return Check(key, assumption, verdict, evidence, finding, advice, details)


def verdict_names() -> dict[str, str]:
    return {
        FAILS: tr("Does not hold"),
        TRIVIAL: tr("Off by too little to matter"),
        HOLDS: tr("Holds"),
        TOO_FEW: tr("Too few calls to tell"),
        UNKNOWN: tr("The log does not tell"),
    }
