"""A copy of a study that holds no single calls."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from shapely import wkb

from ..arrays import Bools, Floats, plain, ratio
from ..demand.areas import Area
from ..demand.atoms import ATOM_METHODS, BLURRED_CLUSTERS
from ..demand.spreading import in_every_atom
from ..errors import InputError
from ..notes import Note, Rank, aside
from ..places import xy_of
from ..progress import SILENT, Progress
from ..roads.network import StraightLines
from ..roads.travel_times import build_travel
from ..study.notes import Topic, topic_of
from ..study.records import BackTest
from ..study.study import Study
from ..text import tr, trn
from . import FEWEST
from .blurring import blurred
from .made_up_log import made_up_log
from .shown import demand_places, off_calls, stand_ins, thin_atoms

# Besides these, only plain numbers are kept, so that nothing new in a summary leaves unseen.
_KEPT_FINDINGS = ("first_day", "last_day", "travel", "periods")


def shareable(study: Study, progress: Progress = SILENT) -> Study:
    log = study.demand.log
    if log is not None and log.is_made_up:
        return study
    _check_atoms(study)
    copy = replace(
        study,
        source=study.source or tr("A copy for sharing of the study “{name}”.", name=study.name),
        settings=_without_text(study.settings),
        recipe=None,
        backtest=study.backtest and _backtest(study.backtest, thin_atoms(study)),
    ).with_findings(_summary(study), _notes(study))
    if log is None:
        return copy
    scenarios = (replace(s, extra_sites=off_calls(study, s.extra_sites)) for s in study.scenarios)
    return replace(
        _with_travel_to_stand_ins(copy, progress),
        demand=replace(study.demand, log=made_up_log(log, len(study.demand.type_ids))),
        scenarios=tuple(scenarios),
    )


def is_copy_for_sharing(study: Study) -> bool:
    """Also of a study with no log, which is known by its settings all reading alike."""
    log, texts = study.demand.log, [v for v in study.settings.values() if isinstance(v, str)]
    return log.is_made_up if log else study.recipe is None and len(set(texts)) == 1 < len(texts)


def _check_atoms(study: Study) -> None:
    """The centre of a Voronoi cell can be worked out from its borders."""
    is_clustered = study.settings.get("ATOM_METHOD") == ATOM_METHODS.index("clusters")
    if is_clustered and not study.summary.get(BLURRED_CLUSTERS) and thin_atoms(study).any():
        raise InputError(
            tr(
                "An earlier version drew this study's clusters around the calls themselves, and "
                "the shapes of those with few calls give their places away. Build the study "
                "again, and share that."
            )
        )


def _with_travel_to_stand_ins(study: Study, progress: Progress) -> Study:
    """Times to a real place would give it away, as distances from three stations do."""
    travel, places = study.travel, demand_places(study)
    if travel is None or places is None:
        return study
    sites_xy = xy_of(study.sites)
    if study.router is not None:
        new, router = build_travel(
            study.router.network, sites_xy, stand_ins(study).places, progress
        )
        return replace(study, travel=new.driven_like(travel), router=router)
    # The sites' times are the user's table, but those between atoms may come from the calls.
    areas = [Area(atom.id, wkb.loads(atom.wkb)) for atom in study.atoms]
    if len(places.atom):
        places = blurred([area.shape for area in areas], places).places
    lines = build_travel(StraightLines(1.0, 1.0), sites_xy, in_every_atom(places, areas), progress)
    rates = study.demand.mean_rates.sum(axis=0)
    scene = _scaled_like(lines[0].road_scene_minutes, travel.road_scene_minutes, rates)
    return replace(study, travel=replace(travel, road_scene_minutes=scene))


def _scaled_like(minutes: Floats, model: Floats, rates: Floats) -> Floats:
    return minutes * ratio(rates @ model @ rates, rates @ minutes @ rates, 1.0)


def _without_text(settings: Mapping[str, Any]) -> dict[str, Any]:
    """The filter can quote the log, and so can the name of a layer or file."""
    left_out = tr("(not in this copy)")
    return {key: left_out if isinstance(value, str) else value for key, value in settings.items()}


def _summary(study: Study) -> dict[str, Any]:
    return {
        key: value
        for key, value in study.summary.items()
        if key in _KEPT_FINDINGS or isinstance(value, (int, float))
    }


def _notes(study: Study) -> list[Note]:
    """Only facts that are known to hold nothing but figures."""
    if study.demand.log is None:  # then no warning can quote one
        return study.build_notes
    notes = [
        aside(
            tr(
                "This is a copy for sharing. Its rates are the log's, but the places and times of "
                "single calls are made up."
            )
        )
    ]
    withheld = []
    for note in study.build_notes:
        if (topic := topic_of(note)).may_quote_data:
            withheld.append(max(note.rank, Rank.ASIDE) if topic == Topic.ANALYST else note.rank)
        else:
            notes.append(topic.note(note.fact, "", note.rank))
    if withheld:
        fact = trn(
            "{count} note on the data is left out of this copy, since it can quote the log.",
            "{count} notes on the data are left out of this copy, since they can quote the log.",
            len(withheld),
        )
        notes.append(Note(fact, tr("Ask whoever has the original."), min(withheld)))
    return notes


def _backtest(figures: BackTest, is_thin: Bools) -> BackTest:
    atoms = figures["atoms"].copy()
    is_hidden = is_thin | (np.array(atoms["calls"]) < FEWEST)
    for key in ("predicted", "observed"):
        atoms[key] = plain(np.where(is_hidden, np.nan, np.array(atoms[key], dtype=float)))
    atoms.pop("naive", None)
    return {**figures, "atoms": atoms}
