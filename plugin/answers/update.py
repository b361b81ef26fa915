"""What an update changed, and what it could not carry over."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from ...core.controls import control
from ...core.errors import HypercubeError
from ...core.measures import measure
from ...core.notes import Note, Rank
from ...core.study.evaluation import evaluate_scenario
from ...core.study.notes import Topic, topic_of, with_fact
from ...core.study.refitting import SAME_SITE_METRES, metres_apart, successors
from ...core.study.study import Study
from ...core.study.updating import Update
from ...core.text import listing, number, tr, trn
from ..findings import Findings
from ..maps.sheet import Sheet
from .answer import Answer
from .study import study_answer


@dataclass(frozen=True, eq=False)
class Changes:
    old: Study
    update: Update
    changed: Collection[str]  # parameters
    lost: Collection[str]  # those whose inputs were not found

    @property
    def new(self) -> Study:
        return self.update.study


def with_update_findings(changes: Changes, findings: Findings) -> Study:
    """The summary is a build's with the key "update". Counts of an input not read again stay."""
    old, routed = changes.old, findings.summary.get("sites_routed")
    earlier = dict(old.summary) if changes.lost else {}
    earlier.pop("match", None)
    losses = [*map(Topic.ANALYST.note, changes.update.losses), *_losses(changes)]
    update = {
        "replaced": sorted(changes.changed),
        "not_found": sorted(changes.lost),
        "sites_routed": routed or 0,
        "scenarios": list(changes.new.scenario_names),
        "changes": [*_changes(changes), *_routing(routed, len(changes.new.sites))],
        "not_carried_over": [str(loss) for loss in losses],
    }
    warnings = [*losses, *findings.warnings, *_earlier_warnings(changes, findings.warnings)]
    return changes.new.with_findings({**earlier, **findings.summary, "update": update}, warnings)


def update_answer(study: Study, sheets: Sequence[Sheet], warnings: Sequence[str]) -> Answer:
    built = study_answer(study, sheets)
    return replace(
        built,
        sentences=[*study.summary["update"]["changes"], *built.sentences],
        warnings=[*built.warnings, *warnings],
    )


def outdated_hours_warning() -> str:
    return Topic.ANALYST.note(
        tr(
            "The log is of another length than before, so {control} was emptied.",
            control=control("HOURS_OBSERVED"),
        ),
        tr("Give it again if the log's own span is not right."),
    )


def _changes(changes: Changes) -> Iterator[str]:
    old, new, update = changes.old, changes.new, changes.update
    kept = [name for name in old.scenario_names if name in new.scenario_names]
    yield tr("The study was updated. Scenarios kept: {names}.", names=listing(kept, 10))
    for name, before, after in _figures(old, new):
        if before != after:
            yield tr("{figure}: from {old} to {new}.", figure=name, old=before, new=after)
    yield from _site_changes(old, new)
    if update.has_new_hours:
        yield tr("The log tells when units are on duty, and the scenarios now have those hours.")
    if update.set_aside:
        yield tr(
            "Today's fleet was taken anew. The earlier one is “{name}”.", name=update.set_aside
        )
    if update.offered:
        yield tr(
            "The stations' layer lists other units. Today's fleet was kept, and theirs is the "
            "scenario “{name}”.",
            name=update.offered,
        )
    elif (
        "CALLS" in changes.changed
        and not update.set_aside
        and old.match
        and old.match.fleet_from_log
    ):
        yield tr("Today's fleet is still that of the earlier log. An update can also take it anew.")


def _figures(old: Study, new: Study) -> Iterator[tuple[str, str, str]]:
    was, now = (number(24 * float(study.demand.rates().sum()), 1) for study in (old, new))
    yield measure("calls_per_day").name, was, now
    yield tr("Districts"), number(len(old.atoms)), number(len(new.atoms))
    with suppress(HypercubeError):  # an overloaded fleet has no figures, and a warning says so
        before, after = (evaluate_scenario(s, s.scenario(), "approximate") for s in (old, new))
        for shown in map(measure, ("coverage", "mean_response")):
            name = tr("{figure} (simulated)", figure=shown.name) if after.moving else shown.name
            yield name, shown.text(shown.of(before)), shown.text(shown.of(after))


def _site_changes(old: Study, new: Study) -> Iterator[str]:
    now = successors(old.sites, new.sites)
    known = {site.id for site in now.values()}
    stayed = [site for site in old.sites if site.id in now]
    lists = {
        tr("New sites"): [site.id for site in new.sites if site.id not in known],
        tr("Sites that are gone"): [site.id for site in old.sites if site.id not in now],
        tr("Sites that moved, with their units"): [
            site.id for site in stayed if metres_apart(site, now[site.id]) > SAME_SITE_METRES
        ],
        tr("Sites with another name"): [
            f"{site.id} → {now[site.id].id}" for site in stayed if site.id != now[site.id].id
        ],
    }
    yield from (f"{title}: {listing(names)}." for title, names in lists.items() if names)


def _routing(routed: int | None, sites: int) -> Iterator[str]:
    if routed:
        yield trn(
            "{count} site of {total} was routed again.",
            "{count} sites of {total} were routed again.",
            routed,
            total=number(sites),
        )


def _losses(changes: Changes) -> Iterator[Note]:
    old = changes.old
    if changes.lost:
        yield Topic.ANALYST.note(
            tr(
                "These inputs were not found, so the study's own copy of them was used: {names}.",
                names=listing(sorted(str(old.settings[name]) for name in changes.lost)),
            )
        )
    companions = {"CALLS": ("DISTRICTS",), "STATIONS": ("CANDIDATES", "HOSPITALS")}
    unread = {own for name in changes.lost for own in companions.get(name, ())} - {*changes.lost}
    if names := listing(str(old.settings[name]) for name in sorted(unread & old.settings.keys())):
        yield Topic.ANALYST.note(
            tr(
                "These are read together with those, and so were not read again: {names}.",
                names=names,
            )
        )
    if old.backtest is not None:
        yield Topic.UNTESTED.note(
            tr("The back-test was of the earlier data, and is gone."),
            tr("Run it again."),
            Rank.ASIDE,
        )
    if old.calibration and not changes.new.calibration:
        yield Topic.UNMATCHED.note(
            tr("The study is no longer matched to its log, so its trips take the roads' times.")
        )


def _earlier_warnings(changes: Changes, warnings: Sequence[str]) -> Iterator[Note]:
    """Those that may be about an input that was not read again."""
    lost = set(changes.lost)
    topics = set()
    if "CALLS" in lost:
        topics |= {Topic.CALLS, Topic.LOGGED_SERVICE, Topic.LOGGED_SETUP}
    if lost & {"ROADS", "TRAVEL_MATRIX"}:
        topics |= {Topic.ROADS, Topic.SPEEDS}
    origin = tr("From the earlier build:") + " "
    for note in changes.old.build_notes:
        if topic_of(note) in topics:
            yield note
        elif lost and topic_of(note) == Topic.OTHER and note.removeprefix(origin) not in warnings:
            yield with_fact(note, origin + note.fact.removeprefix(origin))
