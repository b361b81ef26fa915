"""The fields that a build reads: those chosen, if their values allow, and those it must guess."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...core.controls import control
from ...core.errors import InputError
from ...core.notes import Rank, aside, fact_of, routine
from ...core.study.notes import Topic, with_fact
from ...core.text import listing, tr
from ..crs import crs_from
from ..findings import Findings
from .call_fields import DISTRICT_PARAMETERS, guess_fields
from .calls import LogSettings
from .guessing.guesses import Guesses, quoted
from .guessing.positions import AXES
from .guessing.samples import CallSample, sample_calls, sample_districts
from .layer import LayerInput

# Leaving one of these out changes the figures, and nothing else would show it.
_WORTH_A_WORD = (*AXES, "DISPATCHED_FIELD", "EN_ROUTE_FIELD", "ON_SCENE_FIELD", "FREE_FIELD")


@dataclass(frozen=True)
class FieldChoices:
    district_name: str | None
    population: str | None
    log: LogSettings
    guesses: Guesses


def settle_fields(
    districts: LayerInput,
    calls: LayerInput | None,
    district_fields: Mapping[str, str],
    log: LogSettings,
    findings: Findings,
) -> FieldChoices:
    """Optional fields of the log that were left empty stay unused, as a script may mean that."""
    chosen = {key: districts.field(name) for key, name in district_fields.items()}
    sample = None
    if calls is not None:
        chosen.update(log.fields)
        sample = sample_calls(calls, log.encoding, log.filter_text, log.date_order)
    found = guess_fields(sample, sample_districts(districts, log.crs), chosen, keeps_ids=True)
    needed = [*DISTRICT_PARAMETERS, *(_needed_of_log(sample, chosen, found) if sample else ())]
    fields = {key: name for key, name in found.used.items() if key in chosen or key in needed}
    for key in (key for key in found.rivals if key in chosen or key in needed):
        if key != "POPULATION_FIELD" or calls is None:
            raise _undecided(key, found)
        fields[key] = found.rivals[key][0]
        findings.warnings.append(
            aside(
                tr(
                    "The population was taken from “{field}”, but may be in {others}.",
                    field=fields[key],
                    others=quoted(found.rivals[key][1:]),
                ),
                tr("To be sure, choose it as {control}.", control=control(key)),
            )
        )
    findings.warnings += _objections(found)
    findings.warnings += _guesses_used({k: v for k, v in fields.items() if k not in chosen})
    if found.crs and "X_FIELD" in fields:
        log = replace(log, crs=crs_from(found.crs))
        findings.warnings.append(
            Topic.ANALYST.note(
                tr(
                    "The calls' coordinates are not degrees, and were read as {crs}, in which "
                    "they fall in the districts.",
                    crs=log.crs.authid() or log.crs.description() if log.crs else "",
                ),
                tr("If that is wrong, set {control}.", control=control("CALLS_CRS")),
                Rank.ASIDE,
            )
        )
    findings.warnings += _unused(found, fields)
    findings.summary["fields"] = dict(fields)
    name, population = (fields.pop(key, None) for key in DISTRICT_PARAMETERS)
    return FieldChoices(name, population, replace(log, fields=fields), found)


def suggestion(found: Guesses, *parameters: str) -> str:
    """A sentence to add to a message that asks for these fields, with a space before it."""
    fields = _described(found, parameters)
    return " " + tr("By the values, these would fit: {fields}.", fields=fields) if fields else ""


def _needed_of_log(sample: CallSample, chosen: Mapping[str, str], found: Guesses) -> list[str]:
    """Those without which the log could not be read at all."""
    needed = ["DATE_FIELD"] if "TIME_FIELD" in chosen else []
    if found.fields.get("X_FIELD") == found.fields.get("Y_FIELD") and set(AXES) & set(chosen):
        return [*needed, *AXES]
    if sample.has_points or {*AXES, "CALL_DISTRICT_FIELD"} & set(chosen):
        return needed
    has_axes = "X_FIELD" in found.fields or "X_FIELD" in found.rivals
    return [*needed, *(AXES if has_axes else ["CALL_DISTRICT_FIELD"])]


def _undecided(parameter: str, found: Guesses) -> InputError:
    text = tr(
        "Several fields fit {control}, and their values differ: {fields}. Choose one.",
        control=control(parameter),
        fields=quoted(found.rivals[parameter]),
    )
    if parameter in AXES:
        pairs = zip(*(found.rivals[axis] for axis in AXES))
        text = tr(
            "Several fields may be the calls' coordinates, and they differ: {fields}. Choose {x} "
            "and {y}.",
            x=control("X_FIELD"),
            y=control("Y_FIELD"),
            fields="; ".join(quoted(dict.fromkeys(pair)) for pair in pairs),
        )
    return InputError(f"{found.objections.get(parameter, '')} {text}".strip())


def _objections(found: Guesses) -> Iterator[str]:
    for key, why in found.objections.items():
        if found.replacements.get(key):
            used = tr("It was used as {control} instead.", control=control(key))
            yield Topic.ANALYST.note(f"{why} {used}")
        elif key in found.replacements:
            yield with_fact(why, fact_of(why) + " " + tr("The field was not used."))
        else:
            yield why


def _guesses_used(guessed: Mapping[str, str]) -> list[str]:
    warnings = []
    if "DATE_FIELD" in guessed:
        text = tr("The calls' dates were taken from “{field}”.", field=guessed["DATE_FIELD"])
        warnings.append(text)
    x, y = (guessed.get(axis) for axis in AXES)
    if x and y and x != y:
        warnings.append(tr("The calls were placed by the fields “{x}” and “{y}”.", x=x, y=y))
    elif only := (x and y) or guessed.get("CALL_DISTRICT_FIELD"):
        warnings.append(tr("The calls were placed by the field “{field}”.", field=only))
    return [routine(text) for text in warnings]


def _unused(found: Guesses, fields: Mapping[str, str]) -> list[str]:
    idle = [
        k for k in _WORTH_A_WORD if k not in fields and found.used.get(k) not in fields.values()
    ]
    if described := _described(found, idle):
        return [
            Topic.ANALYST.note(
                tr(
                    "These fields of the log look useful, but were not chosen: {fields}.",
                    fields=described,
                )
            )
        ]
    return []


def _described(found: Guesses, parameters: Sequence[str]) -> str:
    options = {**{key: (name,) for key, name in found.used.items()}, **found.rivals}
    fits = (
        tr("{fields} as {control}", fields=quoted(options[key]), control=control(key))
        for key in parameters
        if key in options
    )
    return listing(fits, 8)
