"""The card, the slider and the playback, on the street where a kilometre takes a minute."""

import re
from dataclasses import replace

import pytest
from qgis.core import (
    QgsDateTimeRange,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from support.dock import choose
from support.one_street import X0, Y0
from support.qgis_app import run_algorithm
from support.reports import EXPRESSION, pdf_pages

from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.move_up import PRIORITY_LIST, MoveUp, PostList
from hypercube_ems.core.places import Site
from hypercube_ems.core.progress import SILENT
from hypercube_ems.core.study.file import read_study, save_scenarios
from hypercube_ems.core.week.period import EVERY_DAY, week_hours
from hypercube_ems.plugin.answers.posts import dispatch_rules
from hypercube_ems.plugin.layers import open_layer
from hypercube_ems.plugin.report.card import write_card
from hypercube_ems.ui.map.post_badges import LAST

DAY, NIGHT = week_hours(EVERY_DAY, 7, 12), week_hours(EVERY_DAY, 19, 12)
POSTS = tuple(Site(f"Km{at / 4:g}", X0 + 250.0 * at, Y0) for at in range(40))
FAR = "Far <b>end"


def listed(street, *lists, **rules):
    move_up = MoveUp(PRIORITY_LIST, lists, **rules)
    sites = (*POSTS, Site(EXPRESSION, X0 + 100.0, Y0))
    return replace(read_study(street).scenario(), name="Listed", extra_sites=sites, move_up=move_up)


def test_four_lists_of_forty_posts_fit_on_one_page_in_their_order(street, tmp_path):
    ids, pdf = tuple(site.id for site in POSTS), tmp_path / "card.pdf"
    lists = [
        PostList(posts, (kind,), hours, name)
        for kind in ("USA", "USB")
        for posts, hours, name in ((ids, DAY, "Day"), (ids[::-1], NIGHT, "Night"))
    ]
    limits = {"most_moves_a_shift": 3, "longest_move_minutes": 7.5}
    scenario = listed(street, *lists, moves_waiting_units=True, diverts=True, **limits)
    study = read_study(street)
    write_card(study, scenario, pdf, SILENT)
    (page,) = pdf_pages(pdf)
    rows = [(int(rank), post) for rank, post in re.findall(r"(\d+) (Km[\d.]+)", page)]
    assert rows == [(at + 1, ids[own]) for at in range(40) for own in (at, 39 - at) * 2]
    assert "At most 3 moves a shift for each unit. No move of over 7.5 min." in page
    assert "with 3 units free, posts 1 to 3" in page
    too_long = listed(street, *(replace(each, posts=each.posts * 3) for each in lists))
    with pytest.raises(InputError, match="do not fit on one page"):
        write_card(study, too_long, pdf, SILENT)
    assert pdf_pages(pdf) == [page]


def test_the_rules_say_who_stays_out_of_the_list(street):
    scenario = listed(street, PostList(("Home",), ("USA", "USB")))
    said = " ".join(dispatch_rules(scenario))
    assert "Move no other unit" in said
    assert "own site" not in said
    units = (replace(scenario.units[0], id="Rescue", pinned=True), *scenario.units[1:])
    by_day = replace(listed(street, PostList(("Home",), hours=DAY)), units=units)
    assert "fill no post: Rescue. A unit with no list" in dispatch_rules(by_day)[-1]


def test_the_slider_marks_the_first_posts_and_the_card_is_saved(rig, street, tmp_path, monkeypatch):
    monkeypatch.setattr("qgis.PyQt.QtGui.QDesktopServices.openUrl", lambda _: True)
    lists = PostList(("Km5", EXPRESSION, "Km5"), hours=DAY), PostList((FAR,), hours=NIGHT)
    panel, badges = rig.page("evaluate").posts, rig.bench.badges
    assert panel.isHidden()
    panel.follow(listed(street, *lists))
    assert not badges.marks()
    panel.free.setValue(1)
    first, coming = badges.marks()
    assert (first.label, first.colour, first.is_hollow) == ("1", LAST, False)
    assert (coming.label, coming.is_hollow) == ("2", True)
    assert rig.bench.places.point_at(first.site.toPoint()).x() == pytest.approx(X0 + 5000, abs=60)
    assert panel.next.text().endswith(EXPRESSION)
    panel.free.setValue(3)
    one, _, three = badges.marks()
    assert one.site == three.site
    assert one.middle != three.middle
    choose(panel.lists, "19:00–07:00")
    assert (panel.free.maximum(), len(badges.marks())) == (1, 1)
    panel.save_card(tmp_path / "card.pdf")
    rig.settle()
    assert f"2 {EXPRESSION} 3 Km5 ×2" in pdf_pages(tmp_path / "card.pdf")[0]
    rig.page("fleet")
    assert not badges.marks()


def drawn_km(layer, moment):
    """Where the map has the colour of a unit that drives to a call, with no plugin's help."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setExtent(QgsRectangle(X0 - 1000, Y0 - 300, X0 + 11_000, Y0 + 300))
    settings.setOutputSize(QSize(1200, 60))
    settings.setIsTemporal(moment is not None)
    if moment is not None:
        settings.setTemporalRange(QgsDateTimeRange(moment, moment.addSecs(600), True, False))
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return [x / 100 - 1 for x in range(1200) if image.pixelColor(x, 26).name() == "#d55e00"]


def test_a_day_is_played_from_the_file_and_units_reach_the_calls_on_the_map(street, tmp_path):
    scenario = listed(street, PostList(("Home",)))
    kinds = tuple(replace(kind, rule=DispatchRule()) for kind in scenario.call_types)
    save_scenarios(
        street,
        add=[replace(scenario, units=scenario.units[1:2], call_types=kinds, demand_factor=2)],
    )
    asked = {"SCENARIO": "Listed", "RECORD_DAYS": 2, "CALL_COUNT": 1000, "REPLICATIONS": 5}
    path = run_algorithm("simulate", STUDY=street, OUTPUT=tmp_path / "day.gpkg", **asked)["OUTPUT"]
    layer, calls = (open_layer(path, name, name) for name in ("unit_activity", "calls"))
    legs = list(layer.getFeatures())
    assert [leg["starts"] for leg in legs[1:]] == [leg["ends"] for leg in legs[:-1]]
    assert legs[0]["starts"].secsTo(legs[-1]["ends"]) == 24 * 3600
    ways = {at: leg.geometry().asPolyline() for at, leg in enumerate(legs)}
    for at, leg in enumerate(legs):
        if leg["activity"] == "waiting":
            assert ways[at][0].x() == pytest.approx(X0, abs=1)
        elif leg["activity"] == "on_scene" and at:
            (call,) = (
                c for c in calls.getFeatures() if 0 <= c["on_scene"].secsTo(leg["starts"]) <= 60
            )
            assert ways[at][0] == call.geometry().asPoint()
    drive = max(
        (leg for leg in legs if leg["activity"] == "to_call"),
        key=lambda leg: leg.geometry().length(),
    )
    start, *_, end = ((point.x() - X0) / 1000 for point in drive.geometry().asPolyline())
    halfway = drive["starts"].addSecs(drive["starts"].secsTo(drive["ends"]) // 2)
    assert abs(end - start) > 3
    drawn = drawn_km(layer, halfway)
    assert [drawn[0], drawn[-1]] == pytest.approx([(start + end) / 2] * 2, abs=0.15)
    assert drawn_km(layer, None) == []
