"""Warnings that know how much they matter, and which part of them is for the analyst alone."""

from __future__ import annotations

from collections.abc import Iterable
from enum import IntEnum


class Rank(IntEnum):
    DECISIVE = 0  # it may change the decision
    ASIDE = 1  # worth knowing, and folded away
    ROUTINE = 2  # true of nearly every run: for logs and summaries only


class Note(str):
    """As a text it is the fact and then the remedy. A report prints the fact alone."""

    fact: str
    rank: Rank

    def __new__(cls, fact: str, remedy: str = "", rank: Rank = Rank.DECISIVE) -> Note:
        note = super().__new__(cls, f"{fact} {remedy}" if remedy else fact)
        note.fact, note.rank = fact, rank
        return note


def aside(fact: str, remedy: str = "") -> Note:
    return Note(fact, remedy, Rank.ASIDE)


def routine(fact: str, remedy: str = "") -> Note:
    return Note(fact, remedy, Rank.ROUTINE)


def rank_of(note: str) -> Rank:
    """One that nobody has ranked must not be hidden."""
    return note.rank if isinstance(note, Note) else Rank.DECISIVE


def fact_of(note: str) -> str:
    return note.fact if isinstance(note, Note) else note


def of_rank(notes: Iterable[str], rank: Rank) -> list[str]:
    """Each once."""
    return [note for note in dict.fromkeys(notes) if note and rank_of(note) == rank]
