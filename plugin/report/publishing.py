"""Turns a document into a PDF, and into a print layout that can be edited further."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsPrintLayout,
    QgsProject,
    QgsReadWriteContext,
    QgsReferencedRectangle,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ...core.progress import Progress
from ...core.text import tr
from ..crs import crs_from
from ..layer_sources import layer_source
from ..layers import open_layer
from ..layout.pages import Pages
from ..layout.pdf import print_pages
from ..main_thread import Steps, run_on_main_thread
from ..output.files import drafting, finish_draft, move_into_place
from ..output.geopackage import draft_geopackage
from .document import Document


@dataclass
class Edition:
    """The files of one report, and what they became in the user's project."""

    layers: Path
    project: Path
    layout_name: str = ""  # empty if there was no project
    xml: str = ""  # of the layout
    layer_ids: tuple[str, ...] = ()  # as `xml` has them, in the order of the document's sheets


def publish(document: Document, pdf: Path, home: QgsProject | None, progress: Progress) -> Edition:
    """From any thread. The layout is also added to the project `home`."""
    edition = _unused_names(pdf)
    with drafting(pdf) as draft:
        # Under their final names, since the project finds its layers by a relative path.
        layers, project = (draft.with_name(path.name) for path in (edition.layers, edition.project))
        if document.sheets:
            draft_geopackage(layers, document.sheets, document.crs_wkt)
        run_on_main_thread(_print(document, edition, draft), progress)
        _check_whole(project)
        moves = {draft: pdf, project: edition.project, layers: edition.layers}
        moves = {source: target for source, target in moves.items() if source.exists()}
        for source in moves:
            finish_draft(source, pdf)
        for source, target in moves.items():
            move_into_place(source, target)
    if home is not None:
        run_on_main_thread(_hand_over(document, edition, home), progress.quiet())
    return edition


def _unused_names(pdf: Path) -> Edition:
    """An earlier layout may have been edited, or still be in a project, so it keeps its files."""
    stems = (f"{pdf.stem}.layout" + (f"-{at}" if at > 1 else "") for at in count(1))
    editions = (Edition(pdf.parent / f"{s}.gpkg", pdf.parent / f"{s}.qgz") for s in stems)
    return next(e for e in editions if not (e.layers.exists() or e.project.exists()))


def _print(document: Document, edition: Edition, pdf: Path) -> Steps:
    """Beside `pdf`, in a project of its own, which the user cannot change between the steps."""
    with own_project() as project:
        layers = _add_layers(project, document, pdf.with_name(edition.layers.name), visible=True)
        layout = QgsPrintLayout(project)
        layout.setName(document.title)
        project.layoutManager().addLayout(layout)
        layout.undoStack().blockCommands(True)
        pages = Pages(layout, layers, document.title)
        for at, block in enumerate(document.blocks):
            yield from (0.3 * at / len(document.blocks) for _ in pages.add(block))
        yield from (0.3 + 0.65 * done for done in print_pages(layout, pdf))
        xml = QDomDocument()
        xml.appendChild(layout.writeXml(xml, QgsReadWriteContext()))
        edition.xml = xml.toString()
        edition.layer_ids = tuple(layer.id() for layer in layers.values())
        if layers:
            ground = list(layers.values())[-1]
            project.setCrs(crs_from(document.crs_wkt))
            view = QgsReferencedRectangle(ground.extent(), ground.crs())
            project.viewSettings().setDefaultViewExtent(view)
        project.writeMapLayer.connect(_final_sources(edition.layers, layers))
        if not project.write(str(pdf.with_name(edition.project.name))):
            raise OSError(project.error())


def _final_sources(path: Path, layers: dict[str, Any]) -> Callable[..., None]:
    """For sources that QGIS cannot make relative, and which would name the draft."""
    sources = {layer.id(): layer_source(path, table) for table, layer in layers.items()}

    def rewrite(layer: Any, element: Any, _: Any) -> None:
        source = element.firstChildElement("datasource").firstChild()
        if not source.nodeValue().startswith("./"):
            source.setNodeValue(sources[layer.id()])

    return rewrite


def _check_whole(project: Path) -> None:
    """QGIS puts a project together in the temporary folder, and may not notice that it is full."""
    try:
        with zipfile.ZipFile(project) as archive:
            parts = {name: archive.read(name) for name in archive.namelist()}
    except (zipfile.BadZipFile, zlib.error, EOFError):
        parts = {}
    if not any(xml.rstrip().endswith(b"</qgis>") for xml in parts.values()):
        raise OSError(tr("the disk may be full"))


def _hand_over(document: Document, edition: Edition, home: QgsProject) -> Steps:
    layers = _add_layers(home, document, edition.layers, visible=False)
    text, xml = edition.xml, QDomDocument()
    for old, layer in zip(edition.layer_ids, layers.values()):
        text = text.replace(old, layer.id())
    xml.setContent(text)
    layout, manager = QgsPrintLayout(home), home.layoutManager()
    layout.loadFromTemplate(xml, QgsReadWriteContext())
    layout.undoStack().stack().clear()  # or Undo would take the report apart
    names = (document.title + (f" ({at})" if at > 1 else "") for at in count(1))
    edition.layout_name = next(name for name in names if manager.layoutByName(name) is None)
    layout.setName(edition.layout_name)
    manager.addLayout(layout)
    yield from ()


@contextmanager
def own_project() -> Iterator[QgsProject]:
    """Deleted at once, lest the garbage collector do it in another thread."""
    project = QgsProject()
    try:
        yield project
    finally:
        project.clear()
        sip.delete(project)


def _add_layers(
    project: QgsProject, document: Document, path: Path, *, visible: bool
) -> dict[str, Any]:
    layers = {sheet.name: open_layer(path, sheet.name, sheet.title) for sheet in document.sheets}
    if layers:
        group = project.layerTreeRoot().addGroup(tr("Report: {title}", title=document.title))
        group.setItemVisibilityChecked(visible)
        group.setExpanded(False)
        for layer in project.addMapLayers(list(layers.values()), False):
            group.addLayer(layer).setExpanded(False)
    return layers
