"""What the queue may hold, and how arrivals and free units change it.

The content of the queue is a *word*, with one letter for each call in the order of service. Words
are strings because those are quick to cut, search and hash. A letter stands for a set of classes.

Normally that set is one class. In a *veiled* line it is all the classes of a lane that had to wait
when the call came, less those that units have since passed over. Which of them the call has is
only drawn, by their rates, when a unit looks at it. That is exact, and it makes the number of
words grow as a power of the queue's length, where it would otherwise grow exponentially.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import or_

from .classes import Classes, Lane

NOBODY = -1
# The one call that is followed through the queue, to learn how long it waits.
TAG = "\0"


@dataclass(frozen=True)
class Letter:
    lane: int
    classes: tuple[int, ...]
    mask: int  # the groups that are all busy while such a call waits
    rate: float


def closed_masks(classes: Classes, lane: Lane, most: int) -> list[int] | None:
    """The unions of the lane's sets of groups; None if there are more than `most`."""
    unions: set[int] = set()
    for index in lane.classes:
        unions |= {mask | classes.masks[index] for mask in (0, *unions)}
        if len(unions) > most:
            return None
    return sorted(unions)


class Line:
    """`limits` has the most calls in each lane, and `capacity` the most in all (None: no limit)."""

    def __init__(
        self, classes: Classes, limits: Sequence[int], capacity: int | None, veiled: bool
    ) -> None:
        self.classes, self.limits, self.capacity, self.veiled = classes, limits, capacity, veiled
        self.letters = [Letter(NOBODY, (), 0, 0.0)]  # the tag's place
        self.lane_letters: list[str] = []
        for number, lane in enumerate(classes.lanes):
            sets: list[tuple[int, ...]] = [(index,) for index in lane.classes]
            if veiled:
                masks = closed_masks(classes, lane, 1 << len(lane.classes)) or []
                sets = [self.blocked(lane, mask) for mask in masks]
            self.lane_letters.append("".join(chr(len(self.letters) + i) for i in range(len(sets))))
            self.letters += [self._letter(number, members) for members in sets]
        self._numbers = {letter.classes: number for number, letter in enumerate(self.letters)}
        self._readers: dict[int, tuple[re.Pattern[str], dict[int, int], dict[int, float]]] = {}
        self._joining: dict[int, list[list[str]]] = {}

    def _letter(self, lane: int, members: tuple[int, ...]) -> Letter:
        mask = reduce(or_, (self.classes.masks[index] for index in members))
        return Letter(lane, members, mask, float(sum(self.classes.rates[i] for i in members)))

    def blocked(self, lane: Lane, busy: int) -> tuple[int, ...]:
        return tuple(index for index in lane.classes if not self.classes.masks[index] & ~busy)

    def mask(self, word: str) -> int:
        """The groups that must be busy for these calls to be waiting."""
        mask = 0
        for number, letter in enumerate(self.letters):
            if chr(number) in word:
                mask |= letter.mask
        return mask

    def lane_lengths(self, word: str) -> list[int]:
        return [sum(map(word.count, letters)) for letters in self.lane_letters]

    def has_room(self, word: str) -> bool:
        return self.capacity is None or len(word) < self.capacity

    def joins(self, word: str) -> Iterator[tuple[str, str]]:
        """Each letter that may join, with the word that it makes."""
        if not self.has_room(word):
            return
        end = 0
        lanes = zip(self.lane_lengths(word), self.limits, self.joining(self.mask(word)))
        for length, limit, letters in lanes:
            end += length
            if length < limit:
                yield from ((letter, word[:end] + letter + word[end:]) for letter in letters)

    def joining(self, busy: int) -> list[list[str]]:
        """By lane: the letters that can arrive while these groups, and maybe more, are busy."""
        if busy not in self._joining:
            self._joining[busy] = []
            for lane, letters in zip(self.classes.lanes, self.lane_letters):
                certain = set(self.blocked(lane, busy) if self.veiled else ())
                self._joining[busy].append(
                    [one for one in letters if certain.issubset(self.letters[ord(one)].classes)]
                )
        return self._joining[busy]

    def offers(self, word: str, group: int) -> Iterator[tuple[int, str, float]]:
        """When a unit of the group comes free: the letter it takes, the word left, the chance."""
        wanted, passed, chances = self._readers.get(group) or self._reader(group)
        chance = 1.0
        for found in wanted.finditer(word):
            at, number = found.start(), ord(found.group())
            yield number, word[:at].translate(passed) + word[at + 1 :], chance * chances[number]
            if number not in passed:
                return
            chance *= 1 - chances[number]
        yield NOBODY, word.translate(passed) if passed else word, chance

    def _reader(self, group: int) -> tuple[re.Pattern[str], dict[int, int], dict[int, float]]:
        """The letters a group may take, what each becomes if passed, and the chance of taking."""
        passed, chances = {}, {}
        for number, letter in enumerate(self.letters):
            if letter.mask >> group & 1:
                others = tuple(i for i in letter.classes if not self.classes.served_by[i, group])
                chances[number] = 1.0
                if others:
                    passed[number] = self._numbers[others]
                    chances[number] -= self.letters[passed[number]].rate / letter.rate
        pattern = "|".join(re.escape(chr(number)) for number in chances) or "(?!)"
        self._readers[group] = re.compile(pattern), passed, chances
        return self._readers[group]


class TaggedLine(Line):
    """The queue as one waiting call of a class sees it, until it is served."""

    def __init__(self, line: Line, tagged: int) -> None:
        super().__init__(line.classes, line.limits, line.capacity, line.veiled)
        classes = line.classes
        self.letters[ord(TAG)] = Letter(NOBODY, (), classes.masks[tagged], 0.0)
        priority = int(classes.priorities[tagged])
        self._overtaking = sum(lane.priority < priority for lane in classes.lanes)
        self._earlier = sum(lane.priority <= priority for lane in classes.lanes)
        self._followed = lanes_felt_behind(classes, tagged, line.capacity)
        ignored = [ones for at, ones in enumerate(self.lane_letters) if at not in self._followed]
        self._ignored = dict.fromkeys(map(ord, "".join(ignored)))

    def tagged(self, word: str) -> str:
        end = sum(self.lane_lengths(word)[: self._earlier])
        return word[:end] + TAG + word[end:].translate(self._ignored)

    def joins(self, word: str) -> Iterator[tuple[str, str]]:
        if not self.has_room(word):
            return
        ahead, behind = word.split(TAG)
        before, after = self.lane_lengths(ahead), self.lane_lengths(behind)
        for lane, letters in enumerate(self.joining(self.mask(word))):
            if before[lane] + after[lane] >= self.limits[lane]:
                continue
            if lane < self._overtaking:
                end = sum(before[: lane + 1])
            elif lane in self._followed:
                end = len(ahead) + 1 + sum(after[: lane + 1])
            else:
                continue
            yield from ((letter, word[:end] + letter + word[end:]) for letter in letters)

    def offers(self, word: str, group: int) -> Iterator[tuple[int, str, float]]:
        for taken, left, chance in super().offers(word, group):
            yield taken, "" if taken == ord(TAG) else left, chance


def lanes_felt_behind(classes: Classes, tagged: int, capacity: int | None) -> set[int]:
    """The lanes whose calls change a call's wait although they stand behind it.

    They can only do so through more urgent calls: by filling the queue so that those are lost,
    or by occupying other units that those would have taken.
    """
    priority, others = classes.priorities[tagged], ~classes.masks[tagged]
    urgent = [lane for lane in classes.lanes if lane.priority < priority]
    behind = {at: lane for at, lane in enumerate(classes.lanes) if lane.priority >= priority}
    if urgent and capacity is not None:
        return set(behind)
    if any(lane.mask & others for lane in urgent):
        return {at for at, lane in behind.items() if lane.mask & others}
    return set()
