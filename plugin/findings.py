"""What a step of the build has to tell the user besides its result."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from .maps.sheet import Sheet


@dataclass
class Findings:
    """Each step adds to the one that it is handed."""

    summary: dict[str, Any] = field(default_factory=dict)  # counts, for the SUMMARY output
    warnings: list[str] = field(default_factory=list)  # translated sentences
    sheets: list[Sheet] = field(default_factory=list)  # stored in the study, to look at
