"""The shape of service times, whether units differ, and what the time goes on."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import stats

from ...arrays import Floats, ratio
from ...demand.log import CallLog, Dispatches
from ...study.scenario import Scenario
from ...text import number, percent, tr
from ..durations import Durations, durations, known
from .verdict import FAILS, FEWEST, HOLDS, SIGNIFICANCE, TOO_FEW, UNKNOWN, Check, Evidence, judged

_SHAPE_DETECTED = 0.05  # Kolmogorov's distance
_WAIT_TOLERANCE = 0.15  # the share by which the shape may change waits
_UNIT_TOLERANCE = 0.1  # standard deviation of the units' means ÷ the mean
_TRAVEL_TOLERANCE = 0.1  # share of the service time
_EXTRA_TOLERANCE = 0.05  # share of all busy time
# Brings Kolmogorov's distance to its usual scale where the mean is estimated (Lilliefors).
_ESTIMATED_MEAN = 1.63 / 1.31
_FEWEST_OF_A_UNIT = 20


def service_checks(log: CallLog, today: Scenario, is_matched: bool) -> list[Check]:
    assumptions = {
        "shape": tr("Service times vary at random (exponential)"),
        "units": tr("Units of one type take equally long"),
        "travel_share": tr("Travel is a small part of the service time, or is allowed for"),
        "one_unit": tr("A call takes one unit"),
    }
    sent = log.dispatches
    logged = None if sent is None else durations(log, sent)
    if sent is None or logged is None or not np.any(logged.service > 0):
        return [Check(key, text, UNKNOWN) for key, text in assumptions.items()]
    return [
        _shape(assumptions["shape"], logged),
        _units(assumptions["units"], sent, logged),
        _travel_share(assumptions["travel_share"], logged, today),
        _one_unit(assumptions["one_unit"], log, sent, logged, today, is_matched),
    ]


def _shape(assumption: str, logged: Durations) -> Check:
    minutes, step = np.sort(known(logged.service)), logged.resolution
    mean, count = minutes.mean(), len(minutes)
    # Rounded times are compared halfway between the values that they can take.
    rounded = np.round(minutes / step)
    edges = np.unique(np.append(rounded - 0.5, rounded + 0.5).clip(0.5))
    distance = np.abs(
        np.searchsorted(rounded, edges) / count + np.expm1(-edges * step / mean)
    ).max()
    scale = math.sqrt(count) * _ESTIMATED_MEAN
    variation = math.sqrt(max(minutes.var() - step**2 / 6, 0.0)) / mean
    waits = (1 + variation**2) / 2  # against the model's, by Allen and Cunneen's formula
    is_enough = stats.kstwobign.isf(SIGNIFICANCE) / scale <= _SHAPE_DETECTED
    p_value = stats.kstwobign.sf(distance * scale)
    evidence = Evidence(count, abs(waits - 1), _WAIT_TOLERANCE, is_enough, p_value)
    finding = tr(
        "A call keeps a unit busy for {mean} min on average, give or take {spread} "
        "min; at random it would be give or take {mean} min.",
        mean=number(mean, 1),
        spread=number(variation * mean, 1),
    )
    advice = tr(
        "Workloads and travel hardly depend on this, but long waits are about {factor} times "
        "those of exponential times. The figures allow for that, unless you choose the mean rate.",
        factor=number(waits, 1),
    )
    x = np.linspace(0, np.quantile(minutes, 0.99), 81)
    observed, assumed = np.searchsorted(minutes, x, side="right") / count, -np.expm1(-x / mean)
    return judged(
        "shape", assumption, evidence, finding, advice, x=x, observed=observed, assumed=assumed
    )


def _units(assumption: str, sent: Dispatches, logged: Durations) -> Check:
    """Analysis of variance within unit types, on the time that is not travel to the call."""
    if not sent.unit_ids:
        return Check("units", assumption, UNKNOWN)
    usable = (sent.unit >= 0) & ~np.isnan(logged.service)
    counts = np.bincount(sent.unit[usable], minlength=len(sent.unit_ids))
    rows = np.flatnonzero(usable & (counts[sent.unit] >= _FEWEST_OF_A_UNIT))
    if len(rows) == 0:
        return Check("units", assumption, TOO_FEW, Evidence(int(usable.sum())))
    units, first, unit = np.unique(sent.unit[rows], return_index=True, return_inverse=True)
    kind = np.unique(sent.unit_type[rows][first], return_inverse=True)[1]
    counts, service = counts[units], logged.service[rows]
    travel = _group_means(logged.travel[rows], unit)[unit]
    minutes = np.minimum(service, np.quantile(service, 0.99)) - travel
    means, usual = _group_means(minutes, unit), _group_means(minutes, kind[unit])[kind]
    variance = _group_means((minutes - means[unit]) ** 2, kind[unit])[kind] + 1e-9
    deviations = (means - usual) / np.sqrt(variance / counts)
    names, degrees = [sent.unit_ids[at] for at in units], len(units) - len(set(kind))
    if degrees == 0:
        return Check("units", assumption, TOO_FEW, Evidence(len(rows)))
    law = stats.f(degrees, len(rows) - len(units), scale=degrees)

    def size(statistic: float) -> float:
        return math.sqrt(max(statistic - degrees, 0) / (counts / variance).sum()) / service.mean()

    statistic = float((deviations**2).sum())
    is_enough = size(law.isf(SIGNIFICANCE)) <= _UNIT_TOLERANCE
    evidence = Evidence(len(rows), size(statistic), _UNIT_TOLERANCE, is_enough, law.sf(statistic))
    finding = tr(
        "Travel aside, the units' mean service times differ by about {share}, most of "
        "all: {units}.",
        share=percent(evidence.departure, 0),
        units=", ".join(names[at] for at in np.argsort(-np.abs(deviations))[:3]),
    )
    advice = tr("Give each unit its own service time in the fleet; the table of units has them.")
    return judged(
        "units",
        assumption,
        evidence,
        finding,
        advice,
        names=names,
        counts=counts,
        service=_group_means(service, unit),
        travel=_group_means(logged.travel[rows], unit),
        margins=1.96 * np.sqrt(variance / counts),
    )


def _group_means(values: Floats, group: np.ndarray) -> Floats:
    """Of the values that are known; zero where none is."""
    return ratio(
        np.bincount(group, np.nan_to_num(values)), np.bincount(group, ~np.isnan(values)), 0.0
    )


def _travel_share(assumption: str, logged: Durations, today: Scenario) -> Check:
    both = ~np.isnan(logged.travel + logged.service)
    if not both.any() or not logged.service[both].any():
        return Check("travel_share", assumption, UNKNOWN)
    service, travel = logged.service[both].mean(), logged.travel[both].mean()
    turnout = float(np.mean(known(logged.turnout[both]).tolist() or [0.0]))
    evidence = Evidence(int(both.sum()), travel / service, _TRAVEL_TOLERANCE)
    details = {"minutes": [turnout, travel, service - travel - turnout]}
    finding = tr(
        "Travel to the call is {share} of the service time.", share=percent(evidence.departure, 0)
    )
    follows = all(unit.travel_in_service is not None for unit in today.units)
    advice = tr("Tick “Service times follow travel” for the fleet, or moves will be misjudged.")
    return _by_size("travel_share", assumption, evidence, follows, finding, advice, details)


def _one_unit(
    assumption: str,
    log: CallLog,
    sent: Dispatches,
    logged: Durations,
    today: Scenario,
    is_matched: bool,
) -> Check:
    minutes = np.nan_to_num(logged.service)
    place = np.arange(len(sent.call)) - np.searchsorted(sent.call, sent.call)
    needed = np.array([kind.units_needed for kind in today.call_types])
    is_further = place >= needed[log.call_type[sent.call]]
    share = minutes[is_further].sum() / minutes.sum()
    if needed.max() > 1:
        assumption = tr("A call takes no more units than its rule says")
    evidence = Evidence(len(log.minute), share, _EXTRA_TOLERANCE)
    finding = tr("Further units make up {share} of the busy time.", share=percent(share, 0))
    advice = tr(
        "Modelled workloads are too low by about that much. Raise the units needed by those "
        "call types, or try a demand factor of {factor}.",
        factor=number(1 / (1 - is_further.mean()), 2),
    )
    # Matching the log puts the work of further units into these factors.
    factors = np.array([kind.service_factor for kind in today.call_types])
    is_counted = is_matched and bool(factors[log.call_type].mean() > 1 + share / 2)
    if is_counted:
        advice = tr("The study is matched to the log, so the figures include this work.")
    check = _by_size("one_unit", assumption, evidence, False, finding, advice, {})
    return replace(check, is_allowed_for=is_counted)


def _by_size(
    key: str,
    assumption: str,
    evidence: Evidence,
    is_allowed_for: bool,
    finding: str,
    advice: str,
    details: dict[str, list[float]],
) -> Check:
    """For a share that is simply measured, with no test."""
    if evidence.count < 3 * FEWEST:
        return Check(key, assumption, TOO_FEW, evidence, details=details)
    if is_allowed_for or evidence.departure <= evidence.tolerance:
        return Check(key, assumption, HOLDS, evidence, finding, details=details)
    return Check(key, assumption, FAILS, evidence, finding, advice, details)
