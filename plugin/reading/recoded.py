"""Layers whose text QGIS would garble, since their file states no code page or a wrong one."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsField, QgsFields, QgsProviderRegistry, QgsVectorLayer

from ...core.notes import Rank
from ...core.study.notes import Topic
from ...core.text import tr
from ..layer_sources import source_file
from .code_pages import Reading, codec_name, likeliest_code_page
from .encoding import detect_encoding
from .file_kinds import file_kind

_TEXT_FORMATS = ("CSV", "GeoJSON", "GeoJSONSeq", "Delimited text file")
_SHAPEFILE = "ESRI Shapefile"
_GARBLED = re.compile("\ufffd|[a-z]Ã[¡-º]")
_DBF_BYTES = 1 << 21
_MOST_BYTES_TO_REOPEN = 1 << 24


def recoded(layer: Any, source: Any, is_whole: bool) -> tuple[Any, list[str]]:
    """`source`, or one like it with the right text; and warnings. Only on the main thread."""
    used = layer.dataProvider().encoding()
    path = Path(source_file(layer.providerType(), layer.source()))
    reading = _reading(layer, path, used)
    if reading is None:
        return source, []
    notes = list(reading.notes(path.name or layer.name()))
    if codec_name(reading.encoding) == (codec_name(used) or "utf-8"):
        return source, notes
    if layer.providerType() == "ogr" and not layer.isModified():
        return _RecodedSource(source, layer.source(), reading.encoding), notes
    if is_whole:
        is_small = path.stat().st_size < _MOST_BYTES_TO_REOPEN  # a long log is read from its file
        return _reopened(layer, reading.qt_name) if is_small else source, notes
    text = tr(
        "The layer “{layer}” is read as {used}, but seems to be in {encoding}, so its names may "
        "be garbled. Set its encoding in Layer Properties › Source.",
        layer=layer.name(),
        used=used,
        encoding=reading.qt_name,
    )
    return source, [text]


def garbled_text_notes(layer_name: str, features: Iterable[Any]) -> list[str]:
    """Of letters that were lost before the file was saved, or in a format that is not recoded."""
    values = (value for feature in features for value in feature.attributes())
    example = next((v for v in values if isinstance(v, str) and _GARBLED.search(v)), None)
    text = tr(
        "The layer “{layer}” has garbled letters, as in “{example}”: its text was once read in "
        "the wrong encoding. Export it again from its source, as UTF-8.",
        layer=layer_name,
        example=example,
    )
    return [Topic.ANALYST.note(text, rank=Rank.ASIDE)] if example else []


def _reading(layer: Any, path: Path, used: str) -> Reading | None:
    """None where there is nothing to doubt."""
    with suppress(OSError, RuntimeError):  # then the layer is read as QGIS shows it
        if layer.storageType() == _SHAPEFILE:
            text = _dbf_text(layer.source())
            return None if text.isascii() else likeliest_code_page(text, used)
        if layer.storageType() in _TEXT_FORMATS and file_kind(path) in ("text", "json"):
            reading = detect_encoding(path, None, used)
            is_marked = reading.encoding.startswith("utf-") and reading.encoding != "utf-8"
            return None if is_marked else reading
    return None


def _opened(uri: str) -> tuple[Any, Any]:
    """The dataset and its layer, whose text GDAL leaves as the file has it."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", uri)
    path = "".join(parts.get(key) or "" for key in ("vsiPrefix", "path", "vsiSuffix"))
    if path.lower().endswith(".zip") and not path.startswith("/vsi"):
        path = f"/vsizip/{path}"
    options = [] if re.search(r"(?i)\.(csv|tsv|\w*json\w*)$", path) else ["ENCODING="]
    dataset = gdal.OpenEx(path, gdal.OF_VECTOR, open_options=parts.get("openOptions") or options)
    if dataset is None:
        raise OSError(path)
    name = parts.get("layerName")
    return dataset, dataset.GetLayer(name or parts.get("layerId") or 0) or dataset.GetLayer(0)


def _dbf_text(uri: str) -> bytes:
    """The names of a shapefile's fields, and its first records."""
    dataset, table = _opened(uri)
    ending = f"{table.GetName()}.dbf".lower()
    paths = [path for path in dataset.GetFileList() if Path(path).name.lower() == ending]
    file = gdal.VSIFOpenL(paths[0], "rb") if paths else None
    if file is None:
        return b""
    content = bytes(gdal.VSIFReadL(1, _DBF_BYTES, file) or b"")
    gdal.VSIFCloseL(file)
    start = int.from_bytes(content[8:10], "little")
    names = (content[at : at + 11].partition(b"\0")[0] for at in range(32, start - 32, 32))
    return b" ".join([*names, content[start:]])


def _reopened(layer: Any, encoding: str) -> Any:
    """A delimited text layer."""
    uri = re.sub(r"(?<=[?&])encoding=[^&]*&?", "", layer.source())
    twin = QgsVectorLayer(f"{uri}&encoding={encoding}", layer.name(), "delimitedtext")
    twin.setCrs(layer.crs())
    return twin if twin.fields().count() == layer.fields().count() else layer


class _RecodedSource:
    """QGIS has lost the bytes that it could not decode, so they are fetched again from GDAL."""

    def __init__(self, source: Any, uri: str, encoding: str) -> None:
        self._source, self._uri, self._encoding = source, uri, encoding
        _dataset, table = _opened(uri)
        stored = [field.GetName() for field in table.schema]
        self._fields, shown = QgsFields(), source.fields()
        self._texts = range(min(len(stored), shown.count()))  # joined fields come after these
        for at, field in enumerate(map(QgsField, shown)):
            if at in self._texts and not field.name().isascii():
                name = stored[at]
                raw = name.encode("utf-8", "surrogateescape") if isinstance(name, str) else name
                field.setName(self._decoded(raw))
            self._fields.append(field)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._source, name)

    def fields(self) -> QgsFields:
        return self._fields

    def getFeatures(self, request: QgsFeatureRequest | None = None) -> Iterator[Any]:
        _dataset, table = _opened(self._uri)
        for feature in self._source.getFeatures(request or QgsFeatureRequest()):
            stored = None
            for at, value in zip(self._texts, feature.attributes()):
                if isinstance(value, str) and not value.isascii():
                    stored = stored or table.GetFeature(feature.id())
                    if stored:
                        feature.setAttribute(at, self._decoded(stored.GetFieldAsBinary(at)))
            feature.setFields(self._fields, False)
            yield feature

    def _decoded(self, text: bytes) -> str:
        return bytes(text).decode(self._encoding, "replace")
