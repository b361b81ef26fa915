"""Tells a text's code page from how much its words look like some language when read in it."""

from __future__ import annotations

import codecs
import locale
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from functools import cache
from itertools import islice
from typing import NamedTuple

from ...core.notes import Rank
from ...core.study.notes import Topic
from ...core.text import tr
from .alphabets import FAR_EASTERN, LATIN, OTHER_SCRIPTS

_WESTERN = ("cp1252", "cp850", "mac-roman")
_ALIASES = {
    "iso8859-1": "cp1252",
    "gb2312": "gbk",
    "big5": "cp950",
    "shift_jis": "cp932",
    "euc_kr": "cp949",
    "tis-620": "cp874",
}
_QT_NAMES = {
    **{"utf-8": "UTF-8", "iso8859-2": "ISO-8859-2", "koi8-r": "KOI8-R", "mac-roman": "macintosh"},
    **{"cp850": "IBM850", "cp866": "IBM866", "cp874": "TIS-620", "gbk": "GBK", "cp950": "Big5"},
    "cp932": "Shift_JIS",
}
_NOT_ASCII = re.compile(rb"[\x80-\xff]")
_WORD_BYTES = bytes(byte if byte >= 0x40 else 0x20 for byte in range(256))
_MOST_WORDS, _LONGEST_WORD = 120, 40
_SIGNS = "ºª°–—‘’“”«»€£§·´²½…\xa0№、。，（）・\u3000"
_SIGN_IN_A_WORD = re.compile(r"(?<=[^\W_])[°‘“”«»€£§²½…\xa0](?=[a-z])")
# Costs are minus the logarithm of a rough probability.
_ASCII, _ACCENT, _SIGN, _FOREIGN, _RARE, _NO_LETTER, _ODD_PAIR = 3.0, 3.5, 6.5, 9.5, 14.0, 16.0, 4.0
_PRIORS = {"cp1252": -4.0, "cp850": 1.0, "mac-roman": 2.0, "koi8-r": 1.0, "cp866": 1.0}
_DECLARED_LEAD = 1.5  # for each byte beyond ASCII


class Reading(NamedTuple):
    encoding: str
    doubtful_word: str = ""  # as it was read, where the user should check the guess

    @property
    def qt_name(self) -> str:
        """As QGIS lists it."""
        return _QT_NAMES.get(self.encoding, re.sub(r"^cp(?=125)", "windows-", self.encoding))

    def notes(self, name: str) -> tuple[str, ...]:
        if not self.doubtful_word:
            return ()
        text = tr(
            "The text of “{name}” was taken to be in the encoding {encoding}, which gives "
            "“{word}”. If that is wrong, save the file as UTF-8, or add it to the project and "
            "set its encoding in Layer Properties › Source.",
            name=name,
            encoding=self.qt_name,
            word=self.doubtful_word,
        )
        return (Topic.ANALYST.note(text, rank=Rank.ASIDE),)


def codec_name(encoding: str) -> str:
    """Python's, for a name that QGIS or a shapefile uses; empty if it has none."""
    if encoding == "System":
        encoding = locale.getpreferredencoding(False)
    try:
        name = codecs.lookup(re.sub(r"(?i)^(windows-|ibm ?)(?=\d)", "cp", encoding)).name
    except LookupError:
        return "mac-roman" if encoding == "Apple Roman" else ""
    return _ALIASES.get(name, name)


def likeliest_code_page(sample: bytes, declared: str = "") -> Reading:
    """What the file or its layer `declared` holds unless the text speaks plainly against it."""
    if sample.isascii():
        return Reading(codec_name(declared) or "utf-8")
    # Programs write Latin-1 into a shapefile whatever its text is.
    declared = "" if declared.upper() == "ISO-8859-1" else codec_name(declared)
    words = [
        word for word in dict.fromkeys(sample.translate(_WORD_BYTES).split()) if not word.isascii()
    ]
    broken = [word for word in words if not _is_utf8(word)]
    # Some words may be cut short, or come from a Windows export that was appended.
    if len(broken) <= len(words) / 2:
        return Reading("utf-8")
    tried = [word[:_LONGEST_WORD] for word in islice(broken, _MOST_WORDS)]
    costs = _costs(tried)
    best = min(costs, key=lambda page: costs[page] + _PRIORS.get(page, 0))
    size = sum(len(_NOT_ASCII.findall(word)) for word in tried)
    if declared not in ("", "utf-8", best):
        is_readable = b" ".join(tried).decode(declared, "replace").count("\ufffd") <= size / 20
        if is_readable and costs.get(declared, 0) <= costs[best] + _DECLARED_LEAD * size + 4:
            is_doubtful = declared == "cp1252"  # which is as often a mere default
            return Reading(declared, tried[0].decode(declared, "replace") if is_doubtful else "")
    if best == "cp1252" and any(_is_western(word) for word in words if _is_utf8(word)):
        return Reading("utf-8")
    texts = [word.decode(best, "replace") for word in tried]
    letters = "".join(LATIN["cp1252"]) + _SIGNS
    strange = sum(not char.isascii() and char.lower() not in letters for char in "".join(texts))
    is_sure = best == declared or (best in _WESTERN and strange <= size / 10)
    return Reading(best, "" if is_sure else max(texts[:5], key=len))


def _is_utf8(word: bytes) -> bool:
    return len(word.decode("utf-8", "ignore").encode()) == len(word)


def _is_western(word: bytes) -> bool:
    return not set(LATIN["cp1252"][0]).isdisjoint(word.decode().lower())


def _costs(words: Sequence[bytes]) -> dict[str, float]:
    costs = {}
    for page in (*LATIN, *OTHER_SCRIPTS, *FAR_EASTERN):
        text = " ".join(word.decode(page, "replace") for word in words)
        counts = Counter(text.lower())
        alphabets = LATIN.get(page) or OTHER_SCRIPTS.get(page) or (FAR_EASTERN[page].frequent,)
        letters = min(
            sum(count * _letter_cost(char, page, alphabet) for char, count in counts.items())
            for alphabet in alphabets
        )
        pairs = Counter(zip(" " + text, text + " "))
        odd = sum(count * _oddness(*pair, page in LATIN) for pair, count in pairs.items())
        costs[page] = letters + _ODD_PAIR * (odd + len(_SIGN_IN_A_WORD.findall(text)))
    return costs


def _letter_cost(char: str, page: str, alphabet: str) -> float:
    if char.isascii():
        return _ASCII if char.isalpha() or char == " " else _SIGN
    if char in _SIGNS:
        return _ACCENT if char in "ºª" else _SIGN
    rank = alphabet.find(char)
    if page in LATIN and any(char in other for other in LATIN[page]):
        return _ACCENT if rank >= 0 else _SIGN
    if page in FAR_EASTERN:
        if rank >= 0 or "ぁ" <= char <= "ー":
            return math.log(2 * len(alphabet))
        first, last = FAR_EASTERN[page].common
        is_common = char.isalpha() and first <= char.encode(page, "replace") <= last
        return 9.0 if is_common else _RARE if char.isalpha() else 2 * _RARE
    if rank >= 0:  # the commonest first, each a fixed part rarer than the one before
        return math.log(len(alphabet) / 3 + 1) + 3 * rank / len(alphabet)
    return _FOREIGN if char.isalpha() else _NO_LETTER


@cache
def _oddness(first: str, second: str, is_latin: bool) -> float:
    """Of two neighbours: a capital within a word, two scripts in one, a run of accents."""
    if first.isascii() and second.isascii():
        return 0
    if unicodedata.combining(second) and not first.isalpha() and not unicodedata.combining(first):
        return 1
    if not (first.isalpha() and second.isalpha()) or second in "ºª":
        return 0
    odd = float(first.islower() and second.isupper()) + (first in "ςךםןףץة")
    if first.isascii() or second.isascii():
        return odd + (not is_latin)
    return odd + 0.4 * (is_latin and first.lower() != "ç")
