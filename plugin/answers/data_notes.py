"""A study's notes on its data, as far as they are true of the scenarios at hand."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from ...core.controls import control
from ...core.notes import Note, Rank, fact_of, of_rank
from ...core.study import assumed
from ...core.study.notes import Topic, topic_of, with_fact
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import listing, tr, trn

_HOLDS: dict[Topic, Callable[[Study, Scenario], bool]] = {
    Topic.ONE_UNIT_EACH: assumed.has_one_unit_each,
    Topic.NO_SETUP: assumed.lacks_setup,
    Topic.USUAL_RULE: assumed.has_usual_rule,
    Topic.ANY_TYPE: assumed.sends_any_type,
    Topic.CONSTANT_SERVICE: assumed.has_constant_service,
    Topic.LOGGED_SERVICE: assumed.has_logged_service,
    Topic.LOGGED_SETUP: assumed.has_logged_setup,
    Topic.TRAVEL_GAP: lambda study, _: study.calibration is None,
    Topic.UNMATCHED: lambda study, _: study.calibration is None,
    Topic.UNTESTED: lambda study, _: study.backtest is None,
}
# The settings tell of these, so they also come back when a match is undone.
_ALWAYS_CHECKED = (Topic.ONE_UNIT_EACH, Topic.NO_SETUP)


def study_notes(study: Study, scenarios: Sequence[Scenario] | None = None) -> list[Note]:
    """Of the baseline by default. One that is true of only some of the scenarios names them."""
    scenarios = scenarios or [study.scenario()]
    counts = {assumed.units_at_assumed_posts(study, each) for each in scenarios} - {0}
    shown = [
        (each.name, [*match_assumptions(study, each, counted=len(counts) < 2), *_kept(study, each)])
        for each in scenarios
    ]
    notes = []
    for note in dict.fromkeys(note for _, own in shown for note in own):
        names = [name for name, own in shown if note in own]
        quoted = listing(f"“{name}”" for name in dict.fromkeys(names))
        of_some = tr("For {names}: {fact}", names=quoted, fact=note.fact)
        notes.append(note if len(names) == len(shown) else with_fact(note, of_some))
    return notes


def reader_facts(study: Study, scenarios: Sequence[Scenario], rank: Rank) -> list[str]:
    """For a report."""
    notes = (note for note in study_notes(study, scenarios) if topic_of(note) != Topic.ANALYST)
    return [fact_of(note) for note in of_rank(notes, rank)]


def service_assumptions(study: Study, scenario: Scenario) -> list[Note]:
    """Of the study's notes, those on where the units stand and how their responses are timed."""
    untold = (note for note in study_notes(study, [scenario]) if topic_of(note) in _ALWAYS_CHECKED)
    return [*match_assumptions(study, scenario), *untold]


def match_assumptions(study: Study, scenario: Scenario, *, counted: bool = True) -> Iterator[Note]:
    """What the log could not tell. Not `counted`, it also suits fleets of other sizes."""
    if count := assumed.units_at_assumed_posts(study, scenario):
        yield Topic.POSTS.note(
            trn(
                "The log does not show where {count} unit waits, so it is assumed to be at the "
                "station that suits the calls best.",
                "The log does not show where {count} units wait, so they are assumed to be at the "
                "stations that suit the calls best.",
                count,
            )
            if counted
            else tr(
                "The log does not show where units wait, so their present posts are assumed: the "
                "stations that suit the calls best."
            ),
            tr("Put in the real posts and match the log again before you plan moves."),
        )
    if study.match and study.match.slope_from == "assumed":
        yield Note(
            tr(
                "The log cannot tell how a trip's time grows with its length, so that is assumed "
                "from the road speeds. Gains from moves are less sure than today's figures."
            )
        )


def assumption(topic: Topic) -> Note:
    """What a build says where it was not told."""
    return _assumptions()[topic]


def overload_note(problem: str) -> Note:
    return Topic.OVERLOAD.note(tr("The fleet cannot be evaluated as it is."), problem)


def _assumptions() -> dict[Topic, Note]:
    notes = (
        Topic.ONE_UNIT_EACH.note(
            tr("One unit was put at each station, since the real fleet was not given."),
            tr("Change the fleet if that is not how it stands."),
        ),
        Topic.NO_SETUP.note(
            tr(
                "Response times leave out call handling and turn-out, which are not known. Counted "
                "from the call, they would be longer."
            ),
            tr(
                "If your standard counts from the call, set “Set-up time” on the Fleet tab, or "
                "build with {control}.",
                control=control("SETUP_MINUTES"),
            ),
        ),
        Topic.USUAL_RULE.note(
            tr(
                "The usual rule was assumed: advanced calls come first and get an advanced unit, "
                "or else a basic one; basic calls get basic units only."
            ),
            rank=Rank.ASIDE,
        ),
        Topic.ANY_TYPE.note(
            tr("Every call is assumed to get the nearest free unit of any type."),
            tr("Change that in the rules."),
            Rank.ASIDE,
        ),
        Topic.CONSTANT_SERVICE.note(
            tr(
                "Trips from today's sites would be a large part of the service time, so that time "
                "is kept as given wherever units stand."
            ),
            tr("Check the fleet and the road speeds."),
            Rank.ASIDE,
        ),
    )
    return {topic_of(note): note for note in notes}


def _kept(study: Study, scenario: Scenario) -> list[Note]:
    """The build's notes that hold. Assumptions are worded anew, in the language in use."""
    notes: list[Note] = []
    worded = _assumptions()
    for note in (*study.build_notes, *(worded[topic] for topic in _ALWAYS_CHECKED)):
        topic = topic_of(note)
        if topic == Topic.OVERLOAD:
            problem = assumed.fleet_problem(study, scenario)
            notes += [overload_note(problem)] if problem else []
        elif topic == Topic.SPEEDS and assumed.has_fitted_trips(study):
            fact = tr("{fact} Travel times were then fitted to the log.", fact=note.fact)
            notes.append(with_fact(note, fact, max(note.rank, Rank.ASIDE)))
        elif topic not in _HOLDS or _HOLDS[topic](study, scenario):
            notes.append(worded.get(topic, note))
    return notes
