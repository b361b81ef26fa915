"""Programs that were written against a release keep working, and each kind of break is seen."""

from dataclasses import replace

import pytest
from public_surface.facts import breaks
from public_surface.outputs import RUNS, output_surface
from public_surface.parameters import algorithms, parameter_surface
from public_surface.python import python_surface
from public_surface.record import released_surface, surface

from hypercube_ems.core.performance import Performance
from hypercube_ems.core.system import System
from hypercube_ems.plugin.answers import evaluation
from hypercube_ems.plugin.processing import parameters

RELEASED = released_surface()


def test_nothing_that_was_released_is_broken(qgis_app):
    assert breaks(RELEASED, surface()) == []


def test_every_algorithm_is_run_for_the_record(qgis_app):
    assert {algorithm.name() for algorithm in algorithms()} == set(RUNS)


def seen(today):
    """The breaks in the part of the surface that was looked at."""
    return breaks({owner: RELEASED[owner] for owner in today if owner in RELEASED}, today)


def wrap(monkeypatch, owner, name, change):
    """Passes what a function of the product returns through `change`."""
    original = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *args, **named: change(original(*args, **named)))


def changing(name, change):
    def on(definition):
        if definition.name() == name:
            change(definition)
        return definition

    return on


@pytest.mark.parametrize(
    ("maker", "name", "change", "expected"),
    [
        (
            "choice",
            "OBJECTIVE",
            lambda d: d.setMetadata({"keys": [*d.metadata()["keys"][:6], "equity", "mix"]}),
            "hypercube:optimize options: OBJECTIVE=6 was 'mix' and is 'equity'",
        ),
        (
            "number",
            "TARGET",
            lambda d: d.setDefaultValue(95),
            "hypercube:fleetsize defaults: TARGET was 90 and is 95",
        ),
        (
            "number",
            "TEST_DAYS",
            lambda d: d.setMinimum(7),
            "hypercube:backtest ranges: TEST_DAYS was [1.0, 100000.0] and is [7.0, 100000.0]",
        ),
        (
            "table",
            "SHIFTS",
            lambda d: d.setHeaders([*d.headers(), "Crew"]),
            "hypercube:simulate table widths: SHIFTS was 5 and is 6",
        ),
        ("text", "PINNED", lambda d: d.setName("STAY"), "hypercube:optimize: PINNED is gone"),
        (
            "output_file",
            "SUMMARY",
            lambda d: d.setName("FIGURES"),
            "hypercube:evaluate outputs: SUMMARY is gone",
        ),
        (
            "layer",
            "ORIGINS",
            lambda d: d.setName("FROM"),
            "hypercube:odmatrix: FROM is new and required",
        ),
    ],
)
def test_a_changed_parameter_is_seen(qgis_app, monkeypatch, maker, name, change, expected):
    wrap(monkeypatch, parameters, maker, changing(name, change))
    assert expected in seen(parameter_surface())


def test_additions_are_no_break(qgis_app, monkeypatch):
    def append(definition):
        definition.setMetadata({"keys": [*definition.metadata()["keys"], "equity"]})

    wrap(monkeypatch, parameters, "choice", changing("OBJECTIVE", append))
    wrap(monkeypatch, parameters, "number", changing("TEST_DAYS", lambda d: d.setMinimum(0)))
    assert seen(parameter_surface()) == []


def test_changed_methods_attributes_defaults_and_keys_are_seen(monkeypatch):
    wrap(monkeypatch, Performance, "to_dict", lambda d: {k: d[k] for k in d if k != "p_idle"})
    monkeypatch.setattr(Performance.reached_within, "__defaults__", (0,))
    monkeypatch.setattr(Performance, "by_atom", Performance.by_type)
    monkeypatch.setattr(System, "moved", lambda self, moves, old=System.moved: old(self, moves))
    found = "\n".join(seen(python_surface()))
    assert "evaluate exact to_dict(): p_idle is gone" in found
    assert "result.reached_within defaults: call_type was 'None' and is '0'" in found
    assert "by_atom.coverage was 'array of shape (2,)' and is 'array of shape (4,)'" in found
    assert "system result.moved: sites is gone" in found


def test_changed_layers_and_fields_are_seen(qgis_app, monkeypatch, tmp_path):
    def changed(column):
        changes = {"p_wait": {"name": "waiting"}, "units_busy": {"kind": str}}
        return replace(column, **changes.get(column.name, {}))

    def broken(sheets):
        kept = [sheet for sheet in sheets if sheet.name != "dispatch"]
        return [replace(sheet, columns=list(map(changed, sheet.columns))) for sheet in kept]

    wrap(monkeypatch, evaluation, "result_sheets", broken)
    released = {o: facts for o, facts in RELEASED.items() if o.startswith("hypercube:evaluate l")}
    assert set(breaks(released, output_surface("evaluate", tmp_path))) >= {
        "hypercube:evaluate layer dispatch: is gone",
        "hypercube:evaluate layer coverage: p_wait is gone",
        "hypercube:evaluate layer number_busy: units_busy was 'INTEGER' and is 'TEXT'",
    }
