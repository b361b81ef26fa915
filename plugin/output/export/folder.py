"""Writes sheets into a folder in several formats. Nothing there changes until all are ready."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ....core.errors import InputError
from ....core.notes import aside
from ....core.progress import Progress
from ....core.text import listing, tr
from ....core.writing import cannot_write, check_writable
from ...layers import style_xml
from ...main_thread import run_on_main_thread
from ...maps.sheet import Column, Sheet
from ..drafts import draft_folder
from ..files import check_closed, finish_draft, move_into_place
from ..geopackage import draft_geopackage, write_tables
from ..overwriting import check_replaceable, replace_keeping_work
from ..shown_layers import while_released
from .pictures import draw_maps
from .shapefile import short_names, write_shapefile
from .spreadsheets import MOST_ROWS, write_csv, write_workbook

_STALE_WITH_SHAPEFILE = (".qix", ".sbn", ".sbx")  # spatial indexes of the earlier file
_CARD = "dispatch_card.pdf"
_SUBFOLDERS = ("geojson", "shapefile", "csv", "maps")
_PATTERNS = {
    "GEOPACKAGE": ("results.gpkg",),
    "GEOJSON": ("geojson/*",),
    "SHAPEFILE": ("shapefile/*", "fields.csv"),
    "CSV": ("csv/*.csv", "fields.csv"),
    "XLSX": ("results.xlsx",),
    "PNG": ("maps/*.png",),
}


@dataclass(frozen=True, eq=False)
class Export:
    title: str
    sheets: Sequence[Sheet]
    crs_wkt: str
    backdrop: Sequence[Sheet] = ()  # only drawn in the images
    formats: Collection[str] = ()  # keys of `format_names`
    decimal_mark: str = "."  # in CSV files
    print_card: Callable[[Path], None] | None = None  # for a scenario with a list of posts

    @property
    def layers(self) -> list[Sheet]:
        return [sheet for sheet in self.sheets if sheet.geometry_type]


def format_names() -> dict[str, str]:
    return {
        "GEOPACKAGE": tr("Styled layers and tables as a GeoPackage"),
        "GEOJSON": tr("Layers as GeoJSON"),
        "SHAPEFILE": tr("Layers as shapefiles"),
        "CSV": tr("Tables as CSV"),
        "XLSX": tr("Tables as an Excel workbook"),
        "PNG": tr("Maps as PNG images"),
    }


def earlier_files(folder: Path, formats: Collection[str]) -> list[Path]:
    """Those that an export in these formats may replace."""
    patterns = {pattern for key in formats for pattern in _PATTERNS[key]}
    return sorted(path for pattern in patterns for path in folder.glob(pattern) if path.is_file())


def write_export(
    export: Export, folder: Path, source: Path, progress: Progress
) -> tuple[list[Path], list[str]]:
    """The files written, and warnings. `source` is the file that the sheets came from."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with draft_folder(folder) as scratch:
            drafts = scratch / "files"
            for name in _SUBFOLDERS:
                (drafts / name).mkdir(parents=True)
            for done in _write_files(export, drafts):
                progress.update(0.5 * done, tr("Writing the files"))
            if "PNG" in export.formats and export.layers:
                _draw(export, scratch / "maps.gpkg", drafts, progress.part(0.5, 1))
            if export.print_card is not None:
                export.print_card(drafts / _CARD)
            progress.check()
            written, kept = _move(drafts, folder, source)
    except OSError as error:
        raise cannot_write(folder, error) from error
    return written, [*kept, *_warnings(export, folder, written)]


def _write_files(export: Export, folder: Path) -> Iterator[float]:
    formats, crs_wkt = export.formats, export.crs_wkt
    if "GEOPACKAGE" in formats:
        draft_geopackage(folder / "results.gpkg", export.sheets, crs_wkt)
    for at, sheet in enumerate(export.sheets):
        yield at / len(export.sheets)
        if "CSV" in formats:
            write_csv(folder / "csv" / f"{sheet.name}.csv", _table(sheet), export.decimal_mark)
        if "SHAPEFILE" in formats and sheet.geometry_type:
            write_shapefile(folder / "shapefile" / f"{sheet.name}.shp", sheet, crs_wkt)
        if "GEOJSON" in formats and sheet.geometry_type:
            path = folder / "geojson" / f"{sheet.name}.geojson"
            write_tables(path, [sheet], crs_wkt, "GeoJSON", ["RFC7946=YES"])
            path.with_suffix(".qml").write_text(style_xml(sheet, crs_wkt), "utf-8")
    tables = [_table(sheet) for sheet in export.sheets if _fits_worksheet(sheet)]
    if "XLSX" in formats and tables:
        write_workbook(folder / "results.xlsx", tables)
    if "CSV" in formats or "SHAPEFILE" in formats:
        write_csv(folder / "fields.csv", _fields(export.sheets), export.decimal_mark)


def _table(sheet: Sheet) -> Sheet:
    """Without the columns that only say where a symbol is drawn."""
    return replace(sheet, columns=[c for c in sheet.columns if not c.name.startswith("offset_")])


def _fits_worksheet(sheet: Sheet) -> bool:
    return all(len(column.values) <= MOST_ROWS for column in sheet.columns)


def _fields(sheets: Sequence[Sheet]) -> Sheet:
    """What each field means, and its name in a shapefile."""
    rows = []
    for sheet in sheets:
        short = short_names([c.name for c in sheet.columns]) if sheet.geometry_type else {}
        rows += [(sheet.name, c.name, short.get(c.name), c.title) for c in sheet.columns]
    keys = ("layer", "field", "shapefile_field", "meaning")
    return Sheet(
        "fields", "", [Column(key, "", str, cells) for key, cells in zip(keys, zip(*rows))]
    )


def _draw(export: Export, package: Path, folder: Path, progress: Progress) -> None:
    draft_geopackage(package, [*export.layers, *export.backdrop], export.crs_wkt)
    progress.update(0, tr("Drawing the maps"))
    steps = draw_maps(folder / "maps", package, export.layers, export.backdrop, export.title)
    run_on_main_thread(steps, progress)


def _move(drafts: Path, folder: Path, source: Path) -> tuple[list[Path], list[str]]:
    """The files written, and warnings."""
    files = sorted(path for path in drafts.rglob("*") if path.is_file())
    targets = [folder / path.relative_to(drafts) for path in files]
    for draft, target in zip(files, targets):
        if target.exists() and target.samefile(source):
            raise InputError(
                tr(
                    "The export would replace its own input, “{path}”. Choose another folder.",
                    path=source,
                )
            )
        check_writable(target)
        check_replaceable(target)
        finish_draft(draft, target)

    def move_all() -> list[str]:
        check_closed(targets)
        warnings = []
        for draft, target in zip(files, targets):
            if target.suffix == ".gpkg":
                warnings += replace_keeping_work(draft, target)
            else:
                move_into_place(draft, target)
            for ending in _STALE_WITH_SHAPEFILE if target.suffix == ".shp" else ():
                target.with_suffix(ending).unlink(missing_ok=True)
        return warnings

    return targets, while_released(targets, move_all)


def _warnings(export: Export, folder: Path, written: list[Path]) -> list[str]:
    warnings = []
    if not export.layers and {"GEOJSON", "SHAPEFILE", "PNG"}.intersection(export.formats):
        warnings.append(tr("These results have no map, so there are no layers or images."))
    long = [sheet.title for sheet in export.sheets if not _fits_worksheet(sheet)]
    if long and "XLSX" in export.formats:
        warnings.append(tr("Too long for Excel, and left out: {names}.", names=listing(long)))
    there = {path for name in _SUBFOLDERS for path in (folder / name).glob("*")}
    there.update(folder.glob(_CARD))
    if others := sorted(path.relative_to(folder) for path in there.difference(written)):
        warnings.append(
            aside(
                tr(
                    "The folder also holds files of an earlier export: {names}.",
                    names=listing(others),
                )
            )
        )
    return warnings
