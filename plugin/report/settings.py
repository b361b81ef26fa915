"""Where the data come from, and the choices with which the report can be repeated."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from configparser import ConfigParser
from dataclasses import dataclass
from typing import Any

from qgis.core import Qgis, QgsExpression, QgsFeatureRequest

from ...core.search.recommendation import Subject
from ...core.text import number, tr
from ..layout.blocks import NOTE, Block, Heading, Paragraph
from ..resources import PRODUCT_NAME, RESOURCES

_ELSEWHERE = ("TITLE", "CREDIT", "NAME")  # printed in their own places
_HINT = re.compile(r" \([^()]*:[^()]*\)$")  # for whoever fills in the form, as in “(empty: all)”


@dataclass(frozen=True)
class Settings:
    """An algorithm with the values that it was given."""

    algorithm: Any
    values: Mapping[str, Any]


def settings_section(all_settings: Sequence[Settings], credit: str) -> list[Block]:
    chosen = " · ".join(each for settings in all_settings for each in _chosen(settings))
    return [
        Heading(tr("Sources and settings")),
        Paragraph(credit),
        Paragraph(chosen, NOTE),
        Paragraph(_versions(), NOTE),
    ]


def data_credit(subject: Subject, build: Settings) -> str:
    """The study's own, or else the names of the layers that it was built from."""
    definitions = build.algorithm.parameterDefinitions()
    given = [d.name() for d in definitions if d.type() == "source" and d.name() in build.values]
    layers = ", ".join(str(build.values[name]) for name in given)
    built_from = tr("Built from these layers: {names}.", names=layers) if layers else ""
    return subject.study.source or built_from or tr("The study names no source for its data.")


def _versions() -> str:
    metadata = ConfigParser(interpolation=None)
    metadata.read(RESOURCES.parent / "metadata.txt", encoding="utf-8")
    return tr(
        "Made with {product} {version} in QGIS {qgis}. The study's file records every setting "
        "that it was built with.",
        product=PRODUCT_NAME,
        version=metadata.get("general", "version"),
        qgis=Qgis.QGIS_VERSION.split("-")[0],
    )


def _chosen(settings: Settings) -> list[str]:
    """By their labels, those that differ from their defaults. Fields mean nothing to a reader."""
    given = ((settings.algorithm.parameterDefinition(n), v) for n, v in settings.values.items())
    return [
        f"{_HINT.sub('', definition.description())}: {_spelt(definition, value)}"
        for definition, value in given
        if definition is not None and definition.name() not in _ELSEWHERE
        if definition.type() != "field"
        and value not in (definition.defaultValue(), None, "", [], ())
    ]


def _spelt(definition: Any, value: Any) -> str:
    if definition.type() == "enum":
        return str(definition.options()[value])
    if definition.name() == "CALL_FILTER":
        return _filter_without_values(value)
    if isinstance(value, (list, tuple)):
        return "; ".join(" | ".join(map(_plain, row)) for row in value)
    return _plain(value)


def _plain(value: Any) -> str:
    if isinstance(value, bool):
        return tr("Yes") if value else tr("No")
    if isinstance(value, float):
        return number(value, next((n for n in range(6) if round(value, n) == value), 6))
    return "" if value is None else str(value)


def _filter_without_values(text: str) -> str:
    """They can be a patient's name or address."""
    expression = QgsExpression(text)
    fields = expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}
    if expression.hasParserError() or not fields:
        return tr("A filter, which is not printed")
    return tr("A filter on {fields}; its values are not printed", fields=", ".join(sorted(fields)))
