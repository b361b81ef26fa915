"""What a report found, and where it is."""

from __future__ import annotations

from pathlib import Path

from ...core.notes import fact_of
from ...core.planning.fleet import fleet_text, type_counts
from ...core.search.guards import setbacks
from ...core.search.recommendation import Overload, Subject, main_gain
from ...core.study.changes import fleet_changes
from ...core.study.scenario import Scenario
from ...core.text import listing, tr, trn
from ...core.trust.beside_the_log import BesideTheLog
from .answer import Answer
from .effects import effect_sentence
from .observed import gap_sentences
from .sharing import thin_atom_warnings
from .tables import who_loses_sentence


def report_answer(
    subject: Subject,
    title: str,
    pdf: Path,
    project: Path,
    layout: str,
    *,
    is_temporary: bool,
    beside: BesideTheLog | None = None,
) -> Answer:
    """`layout` is its name in the open project, if there is one."""
    sentences = [
        " ".join(filter(None, [recommendation(subject), finding(subject)])),
        *filter(None, [who_loses(subject)]),
        tr("The report is “{path}”.", path=pdf),
    ]
    details = [
        *filter(None, [origin(subject)]),
        tr("Its layout is saved beside it, in “{name}”.", name=project.name),
        *([tr("In this project it is the layout “{name}”.", name=layout)] if layout else []),
    ]
    fleeting = tr(
        "The report and the layers of its maps are temporary, and go when QGIS closes. To keep "
        "them, run it again with a file name."
    )
    warnings = [
        *filter(None, [" ".join(gap_sentences(beside))]),
        *([fleeting] if is_temporary else []),
        *subject.notes,
        *thin_atom_warnings(subject.study),
    ]
    proposals = [case.scenario for case in subject.cases[1:] if subject.search]
    return Answer(title, sentences, warnings, proposals=proposals, layout=layout, details=details)


def question(subject: Subject) -> str:
    first = _with_fleet(subject.first.scenario)
    others = [case.scenario for case in subject.cases] + [o.scenario for o in subject.overloads]
    others = [scenario for scenario in others if scenario.name != subject.first.name]
    if subject.search or subject.problem:
        return trn(
            "How well does {name} serve its callers, and would moving one unit help?",
            "How well does {name} serve its callers, and would moving up to {count} units help?",
            subject.most_moves,
            name=first,
        )
    if not others:
        return tr("How well does {name} serve its callers?", name=first)
    return tr(
        "How well would {names} serve callers, compared with {baseline}?",
        names=listing(map(_with_fleet, others), 4),
        baseline=first,
    )


def recommendation(subject: Subject) -> str:
    """What to do, or why nothing is advised."""
    first, proposal = subject.first, subject.proposal
    if proposal is None:
        return _without_proposal(subject)
    names = {"name": proposal.name, "baseline": first.name}
    if subject.search:
        changes = fleet_changes(subject.study, first.scenario, proposal.scenario)
        count = len({change.unit.id for change in changes})
        return trn("Move one unit.", "Move {count} units.", count)
    if subject.is_advised:
        return tr("“{name}” is recommended: it serves callers better than “{baseline}”.", **names)
    if subject.unfairness:
        return " ".join([tr("No recommendation is made."), *map(fact_of, subject.unfairness)])
    gain = main_gain(first, proposal)
    if gain > 0:
        worse = listing((s.text for s in setbacks(first.performance, proposal.performance)), 3)
        return tr(
            "“{name}” is not recommended: its gain has a price. {worse}.", worse=worse, **names
        )
    if gain < 0:
        return tr(
            "“{name}” is not recommended: it serves callers worse than “{baseline}”.", **names
        )
    return tr("“{name}” is not recommended: it is no better than “{baseline}”.", **names)


def finding(subject: Subject) -> str:
    """The main figure, and what the proposal makes of it."""
    first, main = subject.first, subject.main_measure
    if subject.proposal:
        action = tr("That") if subject.search else f"“{subject.proposal.name}”"
        return effect_sentence(action, first.performance, subject.proposal.performance)
    values = {"name": first.name, "value": main.text(main.of(first.performance))}
    said = {
        "coverage": tr("In “{name}”, {value} of calls are reached in time.", **values),
        "mean_response": tr("In “{name}”, the mean response is {value}.", **values),
    }
    return "" if subject.overloads else said.get(main.key, "")


def who_loses(subject: Subject) -> str:
    if subject.proposal is None:
        return ""
    before, after = (case.performance for case in subject.pair)
    return who_loses_sentence(subject.study, before, after, subject.localities)


def origin(subject: Subject) -> str:
    """How far the search went, if there was one."""
    if subject.search is None:
        return ""
    return trn(
        "The search was short: it tried one placement, and a longer one may find better moves.",
        "The search was short: it tried {count} placements, and a longer one may find better "
        "moves.",
        subject.search.placements,
    )


def overload_sentence(overload: Overload) -> str:
    problem = fact_of(overload.shortage.sentence)
    return tr("Scenario “{name}”: {problem}", name=overload.scenario.name, problem=problem)


def _with_fleet(scenario: Scenario) -> str:
    fleet = fleet_text(type_counts(scenario.units))
    return f"“{scenario.name}”" + ("" if fleet == scenario.name else f" ({fleet})")


def _without_proposal(subject: Subject) -> str:
    if subject.overloads:
        names = listing(f"“{each.scenario.name}”" for each in subject.overloads)
        count = len(subject.overloads)
        verdict = trn(
            "{names} is not recommended.", "{names} are not recommended.", count, names=names
        )
        if subject.is_overloaded:
            verdict = tr("More units are needed.")
        return " ".join([verdict, *map(overload_sentence, subject.overloads)])
    if subject.search:
        return tr("No change is recommended: the search found no clear improvement.")
    if subject.problem:
        return tr(
            "No change is recommended, since no moves could be sought. {problem}",
            problem=subject.problem,
        )
    if subject.most_moves:
        return tr("No change is recommended: without travel times, moves cannot be judged.")
    if subject.first.scenario.move_up is not None:
        return tr("No change is recommended: with move-up, other sites are not looked for.")
    return tr("No change is recommended: none was looked for.")
