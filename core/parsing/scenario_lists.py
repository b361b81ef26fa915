"""Lists of scenarios, with semicolons between their names."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence

from ..study.study import Study
from ..text import folded
from .names import in_any_language


def joined_names(names: Sequence[str]) -> str:
    """As the parameter SCENARIOS takes them."""
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerow(names)
    return text.getvalue().strip()


def scenario_names(text: str, known: Sequence[str] = ()) -> list[str]:
    """A name with a semicolon in it needs quotation marks, unless it is one of the `known`.

    Even then it needs them if its pieces are known names too.
    """
    pieces = _pieces(text)
    by_pieces = {tuple(map(folded, _pieces(name))): name for name in known if ";" in name}
    readings: dict[int, list[str]] = {len(pieces): []}  # of the pieces from this one on
    for start in reversed(range(len(pieces))):
        for end in sorted(readings):
            is_name = end == start + 1 and in_any_language(pieces[start], known) is not None
            name = pieces[start] if is_name else by_pieces.get((*map(folded, pieces[start:end]),))
            if name is not None:
                readings[start] = [name, *readings[end]]
                break
    return readings.get(0, pieces)


def listed_scenarios(study: Study, text: str | None) -> list[str]:
    """The names in the parameter SCENARIOS, as the study spells them."""
    names = scenario_names(text or "", [scenario.name for scenario in study.scenarios])
    return [study.scenario(name).name for name in names]


def _pieces(text: str) -> list[str]:
    rows = csv.reader(text.splitlines(), delimiter=";", skipinitialspace=True)
    return [name.strip() for row in rows for name in row if name.strip()]
