"""The layers that show what a study is made of."""

from __future__ import annotations

from ...core.study import Study
from ...core.text import tr
from .sheet import Column, Sheet


def study_sheets(study: Study) -> list[Sheet]:
    return [
        Sheet("atoms", tr("Atoms"), [Column("atom", tr("Atom"), str, [a.id for a in study.atoms])])
    ]
