"""The whole report, as blocks and layers that are ready to be laid out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...core.search.recommendation import Subject
from ...core.trust.beside_the_log import BesideTheLog
from ..answers.answer import Addition
from ..layout.blocks import Block
from ..maps.sheet import Sheet
from .added import added_contents, added_sections, added_sheets
from .changes import changes_section
from .checks import backtest_section, data_quality
from .figures import response_section, workload_section
from .front_page import front_page
from .maps import Atlas
from .method import method_section
from .observed import observed_section
from .places import gains_section, worst_section
from .settings import Settings, settings_section
from .tables import plan_section, scenarios_section
from .waiting import posts_section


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
        *gains_section(subject, atlas),
        *changes_section(subject),
        *scenarios_section(subject),
        *plan_section(subject),
        *posts_section(subject),
        *worst_section(subject, atlas),
        *added_sections(added),
        *response_section(subject),
        *workload_section(subject, atlas),
        *observed_section(beside, atlas),
        *data_quality(study, [case.scenario for case in subject.cases]),
        *backtest_section(study),
        *method_section(subject),
        *settings_section(all_settings, credit),
    ]
    sheets = [*(atlas.sheets if atlas else ()), *added_sheets(added)]
    return Document(title, blocks, sheets, study.crs_wkt)
