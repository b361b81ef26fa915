"""Routes from any place to a study's demand points."""

from __future__ import annotations

from typing import Protocol

from ..arrays import Floats


class Router(Protocol):
    def minutes_to_points(self, xy: Floats) -> Floats:
        """Places × demand points: road minutes, as the build gives them for a site there."""
