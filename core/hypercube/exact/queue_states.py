"""The states in which calls wait: each is a word of the line and a state of the fleet."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...arrays import Bools, Ints, distinct_rows
from ...errors import ModelError
from ...progress import Progress
from ...text import tr
from .cube import Cube
from .line import NOBODY, Line
from .moves import NO_CLOCK, Moves, joined, matches

MOST_WORDS = 400_000


class QueueStates:
    """All the states that can follow the starting words. Word 0 is the empty one.

    The arrays `word`, `fleet` (a number in the cube) and `number` are by state. With the empty
    word a state keeps its number in the cube; the others are numbered after the cube, by layer.
    """

    def __init__(
        self, cube: Cube, crowded: Ints, line: Line, starts: Iterable[str], progress: Progress
    ) -> None:
        """`crowded` lists the fleet's states in which some call would have to wait."""
        self.cube, self.line = cube, line
        starts = list(dict.fromkeys(starts))
        self.word_numbers = {word: at for at, word in enumerate(dict.fromkeys(["", *starts]))}
        self.words = list(self.word_numbers)
        self._skill = distinct_rows(line.classes.served_by.T)[1]
        self._explore(0 if "" in starts else 1, progress)

        masks = [line.mask(word) for word in self.words]
        full = cube.full_groups[crowded]
        fleets = {mask: crowded[full & mask == mask] for mask in set(masks)}
        parts = [crowded if "" in starts else crowded[:0], *(fleets[mask] for mask in masks[1:])]
        self.fleet = np.concatenate(parts)
        self.word = np.arange(len(parts)).repeat([len(part) for part in parts])
        self._keys = self._key(self.word, self.fleet)
        self.waiting = slice(len(parts[0]), None)
        busy = np.cumsum(cube.layer_sizes).searchsorted(self.fleet, "right")
        layers = (busy + np.array([len(word) for word in self.words])[self.word])[self.waiting]
        order = np.argsort(layers, kind="stable")
        self.count, self.layer_sizes = len(order), np.bincount(layers)
        self.fleet_by_number = self.fleet[self.waiting][order]
        self.number = self.fleet.astype(np.int32)
        self.number[self.waiting][order] = cube.size + np.arange(self.count)

    def _explore(self, at: int, progress: Progress) -> None:
        numbers, words = self.word_numbers, self.words
        skills = self._skill.tolist()
        leaders = [skills.index(skill) for skill in range(max(skills) + 1)]
        joins, offers, chances = [], [], []

        def number_of(word: str) -> int:
            if word not in numbers:
                numbers[word] = len(words)
                words.append(word)
            return numbers[word]

        while at < len(words):
            word = words[at]
            for letter, longer in self.line.joins(word):
                joins += [at, ord(letter), number_of(longer)]
            for skill, group in enumerate(leaders if word else ()):
                for taken, left, chance in self.line.offers(word, group):
                    offers += [at * len(skills) + skill, taken, number_of(left)]
                    chances.append(chance)
            at += 1
            if at % 1024 == 0:
                _check_growth(len(words), progress)
        self._joins = np.array(joins, dtype=np.int64).reshape(-1, 3).T.copy()
        self._offers = np.array(offers, dtype=np.int64).reshape(-1, 3).T.copy()
        self._chances = np.array(chances, dtype=float)

    def find(self, words: Ints, fleets: Ints) -> Ints:
        """The numbers of these states."""
        at = self._keys.searchsorted(self._key(words, fleets))
        return np.where(words == 0, fleets, self.number.take(at, mode="clip")).astype(np.int32)

    def _key(self, words: Ints, fleets: Ints) -> Ints:
        # It passes 2³¹, which is the end of numpy 1's default integer on Windows.
        return words.astype(np.int64) * self.cube.size + fleets

    def blocked(self, masks: Ints | int, states: Ints | slice = slice(None)) -> Bools:
        return self.cube.full_groups[self.fleet[states]] & masks == masks

    def arrivals(self, dispatches: Moves) -> Moves:
        """Calls that join the queue or are served at once, given the cube's moves by source."""
        state, move = matches(self.fleet[self.waiting], dispatches.source)
        state = state + self.waiting.start
        targets = self.find(self.word[state], dispatches.target[move])
        served = Moves(self.number[state], targets, dispatches.rate[move], NO_CLOCK)

        state, join = matches(self.word, self._joins[0])
        arises = self._arises(self._joins[1, join], state)
        state, (_, letter, longer) = state[arises], self._joins[:, join[arises]]
        rates = np.array([one.rate for one in self.line.letters])[letter]
        targets = self.find(longer, self.fleet[state])
        return joined([served, Moves(self.number[state], targets, rates, NO_CLOCK)])

    def _arises(self, letter: Ints, state: Ints) -> Bools:
        """Whether calls that have to wait in each state get this letter."""
        letters, classes = self.line.letters, self.line.classes
        masks = np.array([one.mask for one in letters], dtype=np.int64)[letter]
        arises = self.blocked(masks, state)
        if self.line.veiled:
            lanes = np.array([one.lane for one in letters])[letter]
            for number, lane in enumerate(classes.lanes):
                for mask in (classes.masks[index] for index in lane.classes):
                    left_out = (lanes == number) & (masks & mask != mask)
                    arises &= ~(left_out & self.blocked(mask, state))
        return arises

    def completions(self) -> tuple[Moves, Ints]:
        """Units that finish while calls wait, and the letter that each then takes."""
        cube, group_count = self.cube, len(self.cube.groups)
        codes = cube.code[self.fleet[self.waiting]]
        digits = cube.digits(codes[:, None], cube.clocks % group_count)
        state, column = cube.working[cube.clocks, digits].nonzero()
        skills = self._skill[cube.clocks[column] % group_count]
        pair, offer = matches(
            self.word[self.waiting][state] * group_count + skills, self._offers[0]
        )
        state, column = state[pair], column[pair]
        clock, digit = cube.clocks[column], digits[state, column]
        _, taken, left = self._offers[:, offer]
        group = clock % group_count
        codes = codes[state] + cube.finish_step[clock, digit]
        codes += cube.start_step[group, cube.digits(codes, group)] * (taken != NOBODY)
        moves = Moves(
            self.number[self.waiting][state],
            self.find(left, cube.number[codes]),
            cube.working[clock, digit] * self._chances[offer],
            clock.astype(np.uint8),
        )
        return moves, taken


def _check_growth(words: int, progress: Progress) -> None:
    progress.check()
    if words > MOST_WORDS:
        raise ModelError(
            tr(
                "The queue can hold too many different sequences of calls for the exact model. "
                "Limit the queue, or use the approximation or the simulation."
            )
        )
