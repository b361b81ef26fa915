"""Reads reports as a user gets them, and makes the studies that they are tested on."""

import re
import subprocess
from dataclasses import replace
from itertools import combinations

from qgis.core import QgsLayoutItem, QgsLayoutItemPage, QgsLayoutItemShape

from hypercube_ems.core.study.file import read_study, save_scenarios
from hypercube_ems.core.week.period import Period
from hypercube_ems.core.week.shifts import Shift

from . import one_street
from .qgis_app import run_algorithm

FORMULA, MARKUP, EXPRESSION = "=1+1", "<b>São", "[% 6*7 %]"
DOLLARS = "$a^2$ $CURRENT_DATE"


def street_study(folder):
    """One unit at km 0, the site of which has room at km 6 as its rival. All names are traps.

    The load is 1/6 erlang. “Moved” has the unit at km 6, and “By night” only has it there then.
    """
    stations = ((0, {"name": MARKUP, "units": "1"}), (6, {"name": EXPRESSION, "units": "0"}))
    inputs = one_street.inputs(folder, stations, west=FORMULA)
    run_algorithm("buildstudy", **inputs, UNITS_FIELD="units", THRESHOLD=4, QUEUE_CAPACITY=0)
    path = inputs["OUTPUT"]
    today = read_study(path).scenario()
    today = replace(today, units=(replace(today.units[0], id=DOLLARS, travel_in_service=None),))
    night = Period("Dark", tuple(hour for hour in range(168) if hour % 24 < 6))
    moved = replace(today.moved({DOLLARS: EXPRESSION}), name="Moved")
    planned = replace(today, name="By night", plan=(Shift(night, {DOLLARS: EXPRESSION}),))
    save_scenarios(path, add=[today, moved, planned])
    return path


def pdf_pages(path):
    """The text of each page, with single spaces."""
    done = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True)
    assert not done.stderr
    return [re.sub(r"\s+", " ", page) for page in done.stdout.decode().split("\f")[:-1]]


def items_of(layout, kind):
    return [item for item in layout.items() if isinstance(item, kind)]


def misplaced(layout):
    """The items that overlap, or that leave their page's margins."""
    pages = [box_of(page).adjusted(10, 10, -10, -5) for page in items_of(layout, QgsLayoutItemPage)]
    boxes = [
        (item.displayName(), box_of(item).adjusted(0.2, 0.2, -0.2, -0.2))
        for item in items_of(layout, QgsLayoutItem)
        if not isinstance(item, (QgsLayoutItemPage, QgsLayoutItemShape))
    ]
    outside = [name for name, box in boxes if not any(page.contains(box) for page in pages)]
    return outside + [(a[0], b[0]) for a, b in combinations(boxes, 2) if a[1].intersects(b[1])]


def box_of(item):
    return item.mapRectToScene(item.rect())
