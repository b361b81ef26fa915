"""The whole report, as blocks and layers that are ready to be laid out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...core.search.recommendation import Subject
from ...core.trust.beside_the_log import BesideTheLog
from ..answers.answer import Addition
from ..layout.blocks import Block
from ..maps.sheet import Sheet
from . import figures
from .added import added_contents, added_sections, added_sheets
from .checks import backtest_section, data_quality
from .front_page import front_page
from .maps import Atlas
from .method import Settings, method_section
from .observed import observed_section
from .tables import result_tables


@dataclass(frozen=True, eq=False)
class Document:
    title: str
    blocks: Sequence[Block]
    sheets: Sequence[Sheet]  # the layers of its maps
    crs_wkt: str


def compose(
    subject: Subject,
    title: str,
    credit: str,
    all_settings: Sequence[Settings],
    beside: BesideTheLog | None = None,
    added: Sequence[Addition] = (),
) -> Document:
    """Safe in a worker thread."""
    study = subject.study
    atlas = Atlas(subject) if study.has_map else None
    blocks = [
        *front_page(subject, title, beside),
        *added_contents(added),
        *figures.front_map(subject, atlas),
        *figures.response_figures(subject, atlas),
        *figures.week_figures(subject),
        *observed_section(beside, atlas),
        *figures.workload_figures(subject, atlas),
        *figures.change_figures(subject, atlas),
        *result_tables(subject),
        *added_sections(added),
        *data_quality(study, [case.scenario for case in subject.cases]),
        *backtest_section(study),
        *method_section(subject, all_settings, credit),
    ]
    return Document(
        title, blocks, [*(atlas.sheets if atlas else ()), *added_sheets(added)], study.crs_wkt
    )
