"""Where free units should wait."""

from __future__ import annotations

from dataclasses import replace

from ...core.dispatch.edits import has_fixed_lists
from ...core.measures import measure
from ...core.move_up import DMEXCLP, PRIORITY_LIST, RETURN_TO_BASE
from ...core.notes import Note
from ...core.planning.question import Question
from ...core.posting.result import Measured, Posting
from ...core.posting.wishes import BEST
from ...core.search.objective import Objective
from ...core.study.scenario import Scenario
from ...core.text import number, percent, tr, trn
from ...core.trust.ranges import Gain
from ..maps.posts import with_posts
from ..maps.results import result_sheets
from ..maps.sheet import Column, Sheet
from . import search as words
from .answer import Answer, Chart, Row, Series, Table
from .effects import effect, figure_name, moving
from .guards import missed_floor_notes, missed_floor_sentences, setback_sentence
from .posts import dispatch_rules, posts_tables
from .ranges import range_notes, range_sentence
from .tables import (
    before_after,
    moves_details,
    moves_table,
    row_title,
    side_by_side,
    texts_apart,
    who_loses_sentence,
)
from .waiting import moves_sentence


def policy_choices() -> dict[str, str]:
    return {
        BEST: tr("The best of these"),
        RETURN_TO_BASE: tr("Each returns to its own site"),
        DMEXCLP: tr("Each goes where it adds most cover (DMEXCLP)"),
        PRIORITY_LIST: tr("By a priority list of posts"),
    }


def move_up_answer(question: Question, found: Posting) -> Answer:
    study, chosen = question.study, found.recommended
    plans = list(dict.fromkeys([chosen, *filter(None, [found.listed]), *found.plans]))
    proposals = {plan: _named(question, found, plan) for plan in plans}
    shown = proposals[chosen]
    carded = proposals[found.listed] if found.listed and found.is_worth_it else shown
    maps = result_sheets(study, shown, chosen.performance, before=question.scenario)
    missed = missed_floor_sentences(study, chosen.performance, question.constraints)
    caution = " ".join([setback_sentence(found.setbacks), *missed]).strip()
    details = [
        _fixed_sentence(found) if found.is_worth_it else "",
        *_policy_sentences(found),
        *dispatch_rules(carded),
        *moves_details(study, question.scenario, shown),
        *_method_sentences(found),
    ]
    return Answer(
        title=tr("{study}: where free units should wait", study=study.name),
        **words.in_order(_leading(question, found, caution), details),
        tables=[
            _figures_table(found),
            *posts_tables(study, carded),
            moves_table(study, question.scenario, shown),
        ],
        warnings=_warnings(question, found),
        sheets=with_posts(study, carded, words.with_tables(maps, _plans_sheet(found))),
        crs_wkt=study.crs_wkt,
        charts=[_chart(found, plans)] if found.best else [],
        proposals=list(proposals.values()),
        summary=found.to_dict(),
    )


def _leading(question: Question, found: Posting, caution: str) -> list[str]:
    study, best, fixed, today = question.study, found.best, found.fixed, found.today
    losers = ""
    if found.recommended is not today:
        losers = who_loses_sentence(study, today.performance, found.performance)
    if best is None:
        sure = "" if fixed is today else _range(found, fixed, today)
        return [_fixed_sentence(found), caution, sure, losers]
    if not found.is_worth_it:
        return [_not_worth_it(found, best), _fixed_sentence(found), caution, losers]
    finding = tr(
        "Moving free units to cover for busy ones {effect}, compared with the best fixed "
        "placement.",
        effect=_effect(found, best, fixed),
    )
    losers = tr("Compared with today: {sentence}", sentence=losers) if losers else ""
    return [
        finding,
        caution,
        f"{_range(found, best, fixed)} {moves_sentence(best.performance)}",
        losers,
    ]


def _effect(found: Posting, plan: Measured, against: Measured) -> str:
    return effect(against.performance, plan.performance, Objective({found.key: 1}))


def _not_worth_it(found: Posting, best: Measured) -> str:
    shown = measure(found.key)
    before, after = texts_apart(shown, *(shown.of(p.performance) for p in (found.fixed, best)))
    values = {"figure": figure_name(shown, best.performance), "before": before, "after": after}
    if found.beats(best, found.fixed) and not found.objections:
        return tr(
            "Move-up is not advised here: it would bring {figure} from {before} to {after}, but "
            "miss a requirement that the fixed placement meets.",
            **values,
        )
    if found.beats(best, found.fixed):
        fact = tr(
            "Move-up is not advised here: it would bring {figure} from {before} to {after}, but "
            "leave some calls worse served than today.",
            **values,
        )
        return f"{fact} {setback_sentence(found.objections)}"
    if found.beats(found.fixed, best):
        return tr(
            "Move-up is not worth it here: {figure} is {before} with the best fixed placement, and "
            "{after} with the best way found to move free units.",
            **values,
        )
    return tr(
        "Move-up is not worth it here: {figure} is {before} with the best fixed placement and "
        "{after} if free units move, a difference that may be chance.",
        **values,
    )


def _range(found: Posting, plan: Measured, against: Measured) -> str:
    change = found.change(plan, against)
    if found.key != "coverage" or not found.beats(plan, against):
        ends = (change.change + sign * change.half_width for sign in (-1, 1))
        return range_sentence(found.key, Gain(change.change, *ends))
    saved = found.late_calls_saved(plan, against)
    return tr(
        "That is {share} fewer late calls ({low} to {high}, allowing for chance).",
        share=percent(saved.change, 0),
        low=percent(max(saved.change - saved.half_width, 0), 0),
        high=percent(min(saved.change + saved.half_width, 1), 0),
    )


def _fixed_sentence(found: Posting) -> str:
    if found.fixed is found.today:
        return tr("No fixed placement was found that is better than today's.")
    pairs = zip(found.today.scenario.units, found.fixed.scenario.units)
    values = {
        "action": moving(sum(old.site != new.site for old, new in pairs)),
        "effect": _effect(found, found.fixed, found.today),
    }
    if found.change(found.fixed, found.today).is_real:
        return tr("{action} for good, with no move-up, {effect}.", **values)
    return tr("{action} for good, with no move-up, {effect}, which may be chance.", **values)


def _policy_sentences(found: Posting) -> list[str]:
    best, listed, plain, shown = found.best, found.listed, found.dmexclp, measure(found.key)
    if best is None:
        return []

    def result(other: Measured) -> str:
        own, theirs = texts_apart(shown, shown.of(best.performance), shown.of(other.performance))
        values = {"figure": figure_name(shown, best.performance), "other": theirs, "best": own}
        if found.change(best, other).is_real:
            return tr("{figure} is {other}, against {best}", **values)
        return tr("{figure} is {other}, against {best}, a difference that may be chance", **values)

    sentences = []
    if best.rules.policy == DMEXCLP:
        sentences.append(
            tr(
                "The best rule found is DMEXCLP, which sends a free unit to where it adds most "
                "cover. It needs a computer in the dispatch room."
            )
        )
        if listed:
            sentences.append(
                tr("With the best list, which works on paper, {result}.", result=result(listed))
            )
    if plain and plain is not best:
        sentences.append(
            tr(
                "With plain DMEXCLP, the published rule, at the best busy fraction tried, {q}, "
                "{result}.",
                q=number(plain.rules.busy_fraction, 1),
                result=result(plain),
            )
        )
    return sentences


def _method_sentences(found: Posting) -> list[str]:
    sentences = [
        tr(
            "All these figures are simulated, on the same {calls} calls, none of which the search "
            "had seen. In every plan, today's too, a free unit drives to where it waits and can be "
            "sent on the way, so today's figures differ from the model's.",
            calls=number(found.calls),
        ),
        tr(
            "The ranges cover chance alone. They take it that crews move at once, and drive to a "
            "post as the study's travel times say."
        ),
    ]
    if found.today.rules.diverts:
        sentences.append(tr("In every plan, today's too, units may be diverted to urgent calls."))
    if found.best:
        sentences.append(
            trn(
                "The search tried one way to move units. A better one may exist.",
                "The search tried {count} ways to move units. A better one may exist.",
                found.policies_tried,
            )
        )
    return sentences


def _warnings(question: Question, found: Posting) -> list[str]:
    fact = tr("The fixed lists of which unit to send do not follow a unit that moves.")
    listed = Note(fact, tr("Review them, or send the nearest unit."))
    return [
        *found.notes,
        *[listed] * has_fixed_lists(question.system),
        *range_notes(question.study, question.scenario),
        *question.warnings,
        *missed_floor_notes(found.performance, question.constraints),
        *found.performance.notes,
    ]


def _label(found: Posting, plan: Measured) -> str:
    rules = plan.rules
    if rules.policy == RETURN_TO_BASE:
        return tr("best fixed placement") if plan is found.fixed else tr("today's sites")
    parts = [tr("priority list") if rules.policy == PRIORITY_LIST else "DMEXCLP"]
    if plan is found.dmexclp:
        parts = [tr("plain DMEXCLP")]
    elif not rules.moves_waiting_units:
        parts.append(tr("after calls only"))
    if rules.most_moves_a_shift is not None:
        parts.append(
            trn("one move a shift", "up to {count} moves a shift", rules.most_moves_a_shift)
        )
    return ", ".join(parts)


def _named(question: Question, found: Posting, plan: Measured) -> Scenario:
    return replace(plan.scenario, name=f"{question.name}, {_label(found, plan)}")


def _figures_table(found: Posting) -> Table:
    columns = {found.today: tr("Today")}
    columns.setdefault(found.fixed, tr("Best fixed"))
    if found.best:
        columns[found.best] = tr("Move-up")
    table = side_by_side([plan.performance for plan in columns], list(columns.values()))
    if found.best is None:
        return table
    # Move-up is judged against the best fixed placement, here as in the finding.
    judged = before_after(found.fixed.performance, found.best.performance)
    verdicts = {row.cells[0]: row.verdict for row in judged.rows}
    rows = [replace(row, verdict=verdicts.get(row.cells[0], 0)) for row in table.rows]
    moves = Row([tr("Moves a shift"), *(number(plan.moves_a_shift, 1) for plan in columns)])
    return replace(table, rows=[*rows, moves])


def _plans_sheet(found: Posting) -> Sheet:
    plans = list(dict.fromkeys([found.today, *found.plans]))
    leading = [
        Column("plan", tr("Plan"), str, [_label(found, plan) for plan in plans]),
        Column(
            "policy", tr("Policy"), str, [plan.rules.policy for plan in plans], policy_choices()
        ),
        Column("moves_a_shift", tr("Moves a shift"), float, [plan.moves_a_shift for plan in plans]),
    ]
    return words.figures_table("policies", tr("Plans"), leading, [p.performance for p in plans])


def _chart(found: Posting, proposed: list[Measured]) -> Chart:
    shown, plans = measure(found.key), found.plans
    title = row_title(shown, found.performance)
    points = Series(
        tr("Plans"),
        [plan.moves_a_shift for plan in plans],
        [shown.of(plan.performance) for plan in plans],
        "points",
        [found.change(plan, found.fixed).half_width for plan in plans],
    )
    level = [shown.of(found.today.performance)] * 2
    return Chart(
        tr("{figure}, by how often crews move", figure=title),
        tr("Moves of a unit in a shift"),
        shown.title,
        [points, Series(tr("Today"), [0, points.x[-1]], level, "guide")],
        shown.is_share,
        [proposed.index(plan) for plan in plans],
    )
