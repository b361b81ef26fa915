"""Small districts and call logs in files, and a run of the demand reader on them."""

import json
import os
import zipfile
from datetime import datetime, time, timedelta

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProject

from hypercube_ems.core.progress import SILENT
from hypercube_ems.plugin.findings import Findings
from hypercube_ems.plugin.processing.algorithm import Algorithm
from hypercube_ems.plugin.processing.demand_inputs import demand_parameters, read_demand
from hypercube_ems.plugin.processing.run import Run

# Two districts of about 1.9 × 2.2 km, side by side.
WEST, EAST = (-54.11, -31.3375), (-54.09, -31.3375)
START = datetime(2024, 3, 11)  # a Monday


class DemandOnly(Algorithm):
    key = "demandonly"

    def inputs(self):
        return demand_parameters()


def read(**parameters):
    """The DemandBuild and the Findings."""
    algorithm = DemandOnly()
    algorithm.initAlgorithm()
    given = {k: str(v) if isinstance(v, os.PathLike) else v for k, v in parameters.items()}
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(QgsProject.instance())
    valid, problem = algorithm.checkParameterValues(given, context)
    assert valid, problem
    algorithm.prepareAlgorithm(given, context, feedback)
    findings = Findings()
    return read_demand(Run(algorithm, given, context, feedback), findings, SILENT), findings


def ring(west, south, east, north):
    return [[west, south], [east, south], [east, north], [west, north], [west, south]]


def polygon(*bounds):
    return {"type": "Polygon", "coordinates": [ring(*bounds)]}


def write_geojson(path, features, epsg=4326):
    """Features are (geometry, properties)."""
    collection = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": f"EPSG:{epsg}"}},
        "features": [{"type": "Feature", "geometry": g, "properties": p} for g, p in features],
    }
    path.write_text(json.dumps(collection))
    return path


def two_districts(folder):
    return write_geojson(
        folder / "districts.geojson",
        [
            (polygon(-54.12, -31.35, -54.10, -31.33), {"nome": "São José", "pop": 3000}),
            (polygon(-54.10, -31.35, -54.08, -31.33), {"nome": "Centro", "pop": 1000}),
        ],
    )


def four_days():
    """(time, x, y, type) for 12 calls on 11–14 March: 8 basic in the west, 4 advanced east."""
    return [
        (START + timedelta(days=day, hours=hour, minutes=5), *place, kind)
        for day in range(4)
        for hour, place, kind in ((3, WEST, "Básica"), (13, EAST, "Avançada"), (21, WEST, "Básica"))
    ]


def write_csv(path, rows, delimiter=",", encoding="utf-8"):
    text = "".join(delimiter.join(map(str, row)) + "\r\n" for row in rows)
    path.write_bytes(text.encode(encoding))
    return path


def sheet_rows(findings, name):
    return next(sheet for sheet in findings.sheets if sheet.name == name).rows()


def write_xlsx(path, rows, workbook_settings=""):
    """As Excel stores them: dates and times are numbers with a format."""

    def cell(column, row, value):
        place = f'r="{chr(65 + column)}{row}"'
        if isinstance(value, str):
            return f'<c {place} t="inlineStr"><is><t>{value}</t></is></c>'
        if isinstance(value, datetime):
            return f'<c {place} s="1"><v>{serial(value)!r}</v></c>'
        if isinstance(value, time):
            return f'<c {place} s="2"><v>{(value.hour * 60 + value.minute) / 1440!r}</v></c>'
        return f"<c {place}><v>{value}</v></c>"

    data = "".join(
        f'<row r="{row}">{"".join(cell(at, row, v) for at, v in enumerate(values))}</row>'
        for row, values in enumerate(rows, 1)
        if values
    )
    schemas = "http://schemas.openxmlformats.org"
    sheet_type = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    parts = {
        "[Content_Types].xml": f'<Types><Override PartName="/xl/worksheets/sheet1.xml" '
        f'ContentType="{sheet_type}"/></Types>',
        "xl/workbook.xml": f'<workbook xmlns:r="{schemas}">{workbook_settings}<sheets>'
        '<sheet name="Calls" sheetId="1" r:id="rId1"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": '<Relationships><Relationship Id="rId1" '
        f'Type="{schemas}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>',
        "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/>'
        '<xf numFmtId="20"/></cellXfs></styleSheet>',
        "xl/worksheets/sheet1.xml": f"<worksheet><sheetData>{data}</sheetData></worksheet>",
    }
    with zipfile.ZipFile(path, "w") as book:
        for name, text in parts.items():
            book.writestr(name, '<?xml version="1.0" encoding="UTF-8"?>' + text)
    return path


def serial(moment):
    return (moment - datetime(1899, 12, 30)) / timedelta(days=1)


def minute(moment):
    return (moment - datetime(1970, 1, 1)) / timedelta(minutes=1)
