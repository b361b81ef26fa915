"""Hours of the week as rows of days, from and to."""

import numpy as np
import pytest

from hypercube_ems.core.week.period import brief_hours, describe_hours, spans_of


def hours(days, start, length):
    return {(24 * day + start + step) % 168 for day in days for step in range(length)}


@pytest.mark.parametrize(
    ("given", "text"),
    [
        (range(168), "All hours"),
        ((), "No hours"),
        (hours(range(5), 7, 12), "Mon–Fri 07:00–19:00"),
        (hours(range(7), 19, 12), "19:00–07:00"),
        (hours([6], 22, 4), "Sun 22:00–02:00"),
        (hours([0, 2], 18, 6), "Mon, Wed 18:00–24:00"),
        (range(120, 168), "Sat–Sun"),
        (hours(range(5), 7, 24), "Mon–Fri 07:00–07:00"),
        (
            hours(range(5), 19, 12) | hours([5, 6], 7, 24),
            "Mon–Fri 19:00–07:00; Sat–Sun 07:00–07:00",
        ),
        (
            hours(range(5), 7, 12) | hours([5, 6], 19, 12),
            "Mon–Fri 07:00–19:00; Sat–Sun 19:00–07:00",
        ),
    ],
)
def test_hours_read_as_a_rota_would_have_them(given, text):
    assert brief_hours(given) == text


def test_the_full_description_always_has_days_and_clocks():
    assert describe_hours(hours(range(7), 19, 12)) == "Mon–Sun 19:00–07:00"
    assert describe_hours(range(120, 168)) == "Sat–Sun 00:00–24:00"


@pytest.mark.parametrize("share", [0.1, 0.5, 0.9, 0.99])
def test_spans_hold_each_hour_once(share):
    for seed in range(5):
        given = np.flatnonzero(np.random.default_rng(seed).random(168) < share).tolist()
        assert sorted(hour for span in spans_of(given) for hour in span.hours) == given
