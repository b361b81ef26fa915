"""The forms in which dates and times are written, as patterns over text whose digits are all 0."""

from __future__ import annotations

import re

_MONTH_NAMES = (
    "jan ene", "feb fev", "mar", "apr abr", "may mai", "jun",
    "jul", "aug ago", "sep set", "oct out", "nov", "dec dez dic",
)  # fmt: skip
_MONTHS = {name: at for at, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}

_HOURS = rb"(?:h|hs|hrs?|horas?)\.?"
_HALF = rb" *(?:(?P<half>[ap])(?:\.? *m\.?|\b))?"
_ZONE = (
    rb" *(?P<zone>z|utc|gmt|[a-z]{2,4}t)? *(?:[-+](?P<offset>00?)(?::?00)?)?"
    rb"(?: *\[?[a-z]+/[a-z_/-]+\]?)?"  # America/Sao_Paulo
)
_MINUTES = (
    rb"(?:(?:[:.]| ?h ?)(?P<minute>00?)(?:(?:[:.]|m ?|min ?)(?P<second>00?)(?:[.,:]0+)?)?"
    rb"(?:s|m|min| ?" + _HOURS + rb")?| ?" + _HOURS + rb"|(?= *[ap]\.? *m))"
)
_CLOCK = rb"(?P<hour>00?)" + _MINUTES + _HALF + _ZONE
_PACKED_CLOCK = rb"(?P<hour>00)(?P<minute>00)(?:(?P<second>00)(?:[.,]0+)?)?h?" + _ZONE
_WEEKDAY = rb"(?:[^0 ,]{3,},? +)?"
_REMARK = rb"(?: *\([^0]*\)|\)|[ ,-]+(?![ap]\.? *m)[a-z][a-z\x80-\xff-]{2,})?"  # a weekday or zone
_NAME = rb"(?P<name>[a-z]{3})[^0 ./,-]*"
_DAY = rb"(?P<day>00?)(?:st|nd|rd|th|\xc2[\xba\xb0])?"
_PACKED_DATE = rb"(?P<year>0000)(?P<month>00)(?P<day>00)"
_DATES = (
    rb"(?P<year>0000)[-/.: ] ?(?P<month>00?)[-/.: ] ?(?P<day>00?)\.?",
    rb"(?P<first>00?)[-/. ] ?(?P<middle>00?)[-/. ] ?(?P<year>0000|00)\.?",
    _DAY + rb"[-/. ]*(?:de |of )?" + _NAME + rb"[-/., ]*(?:del? )?(?P<year>0000|00)",
    _NAME + rb"[-/. ]+" + _DAY + rb"[-/, ]+(?:del? )?(?P<year>0000|00)",
    rb"(?P<year>0000)[-/., ]*" + _NAME + rb"[-/. ]*" + _DAY,
    "(?P<year>0000)(?:年|년 ?)(?P<month>00?)(?:月|월 ?)(?P<day>00?)(?:日|일)".encode(),
    _PACKED_DATE,
)
_BETWEEN = rb"[^0]{1,10}?"
# 14.35 and 14.35.00 are left to `clock_numbers`, since they may be a number and a date.
_FORMS = [re.compile(rb"(?:0 days |pt|t)?(?!00?\.[0.:,]*$)" + _CLOCK)] + [
    re.compile(form + _REMARK)
    for form in (
        *(_WEEKDAY + day + rb"(?:" + _BETWEEN + _CLOCK + rb")?" for day in _DATES),
        *(day + rb"[t _-]+" + _PACKED_CLOCK for day in _DATES),
        _PACKED_DATE + _PACKED_CLOCK,
        _WEEKDAY + _NAME + rb" +" + _DAY + rb" +" + _CLOCK + rb" +(?P<year>0000)",  # C and Java
        *(_CLOCK + rb"[ ,-]+" + day for day in _DATES),
    )
]


def match_stamp(shape: bytes) -> re.Match[bytes] | None:
    """`shape` is in lower case. The groups are named after the parts."""
    start, end = len(shape) - len(shape.lstrip()), len(shape.rstrip())
    return next(filter(None, (form.fullmatch(shape, start, end) for form in _FORMS)), None)


def month_number(name: bytes) -> int:
    """From its first three letters, in English, Portuguese or Spanish; −1 if unknown."""
    return _MONTHS.get(name.decode(), -1)
