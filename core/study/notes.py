"""A build's warnings as a study keeps them: how much each matters, and what it is about."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum

from ..notes import Note, Rank, fact_of, rank_of
from ..stored import stored


class Topic(str, Enum):
    """The values are stored."""

    OTHER = ""
    ANALYST = "analyst"  # on files, fields and lost scenarios: nothing for a report's reader
    # The facts of the rest hold only figures, never a name or a value from the user's data.
    CALLS = "calls"
    ROADS = "roads"
    SPEEDS = "speeds"
    LOGGED_SERVICE = "logged_service"
    LOGGED_SETUP = "logged_setup"
    ONE_UNIT_EACH = "one_unit_each"
    NO_SETUP = "no_setup"
    USUAL_RULE = "usual_rule"
    ANY_TYPE = "any_type"
    POSTS = "posts"
    CONSTANT_SERVICE = "constant_service"
    OVERLOAD = "overload"
    TRAVEL_GAP = "travel_gap"
    UNMATCHED = "unmatched"
    UNTESTED = "untested"

    @property
    def may_quote_data(self) -> bool:
        return self in (Topic.OTHER, Topic.ANALYST)

    def note(self, fact: str, remedy: str = "", rank: Rank = Rank.DECISIVE) -> Note:
        note = _TopicalNote(fact, remedy, rank)
        note.topic = self
        return note


class _TopicalNote(Note):
    topic: Topic


def topic_of(note: str) -> Topic:
    return note.topic if isinstance(note, _TopicalNote) else Topic.OTHER


def remedy_of(note: str) -> str:
    return note[len(fact_of(note)) :].strip()


def with_fact(note: str, fact: str, rank: Rank | None = None) -> Note:
    return topic_of(note).note(fact, remedy_of(note), rank_of(note) if rank is None else rank)


def rank_by_share(share: float, decisive: float = 0.05) -> Rank:
    """For a fault in that share of the data. `decisive` is the share that may sway a decision."""
    if share >= decisive:
        return Rank.DECISIVE
    return Rank.ASIDE if share >= decisive / 25 else Rank.ROUTINE


@stored("note")
@dataclass(frozen=True)
class NoteRecord:
    fact: str
    remedy: str
    rank: int
    topic: str

    @property
    def note(self) -> Note:
        return Topic(self.topic).note(self.fact, self.remedy, Rank(self.rank))


def note_records(notes: Iterable[str]) -> tuple[NoteRecord, ...]:
    return tuple(
        NoteRecord(fact_of(note), remedy_of(note), int(rank_of(note)), topic_of(note).value)
        for note in notes
    )
