"""hypercube:export"""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFolderDestination
from qgis.PyQt.QtCore import QLocale

from ....core.errors import InputError
from ....core.study.evaluation import evaluate_scenario
from ....core.text import tr
from ...answers.export import export_answer, file_contents, scenario_contents
from ...answers.zones import with_zones
from ...maps.backdrop import roads_sheets
from ...maps.posts import post_lists
from ...maps.sheet import SINGLE_CALLS
from ...output.export.folder import Export, format_names, write_export
from ...output.export.reading import read_results
from ...report.card import print_card
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import chosen_method, chosen_scenario, method_parameter, study_parameters
from ..zone_inputs import chosen_zones, zone_parameters


class ExportResults(Algorithm):
    key = "export"

    def displayName(self) -> str:
        return tr("Export layers, tables and maps")

    def description(self) -> str:
        return tr(
            "Writes a scenario's results into a folder, in the formats that you tick. One with "
            "a list of posts also gets its card for the dispatch room.\n\n"
            "To export what another question found instead, give the GeoPackage that it wrote. "
            "Layers of single calls are left out unless you ask for them. The file fields.csv "
            "explains each field and gives its name in the shapefiles."
        )

    def inputs(self) -> list[Any]:
        packages = parameters.GEOPACKAGES
        dialects = {
            "local": tr("As this computer's Excel expects"),
            ".": tr("Commas, with a decimal point"),
            ",": tr("Semicolons, with a decimal comma"),
        }
        return [
            parameters.input_file("STUDY", tr("Study"), packages, optional=True),
            *(known for known in study_parameters() if known.name() != "STUDY"),
            parameters.input_file(
                "RESULTS", tr("Or the results of another question"), packages, optional=True
            ),
            *(parameters.flag(key, title, True) for key, title in format_names().items()),
            *parameters.advanced(
                parameters.choice("CSV_STYLE", tr("Separators in CSV files"), dialects),
                parameters.flag("SINGLE_CALLS", tr("Include layers of single calls")),
                method_parameter(),
                *zone_parameters(),
            ),
            QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        formats = [key for key in format_names() if run.flag(key)]
        source = run.text("RESULTS") or run.text("STUDY")
        if not source or not formats:
            raise InputError(tr("Choose a study or a file of results, and at least one format."))
        if run.text("RESULTS") and run.layer("ZONES"):
            raise InputError(
                tr("Only a study's figures can be summed to zones. Leave out the file of results.")
            )
        card = None
        if run.text("RESULTS"):
            hidden = () if run.flag("SINGLE_CALLS") else SINGLE_CALLS
            contents, roads = file_contents(Path(source).stem, *read_results(source, hidden)), []
        else:
            study, scenario = chosen_scenario(run)
            part, zones = run.progress.part(0, 0.2), chosen_zones(run, study)
            performance = evaluate_scenario(study, scenario, chosen_method(run), part)
            contents = with_zones(
                scenario_contents(study, scenario, performance), zones, performance
            )
            roads = roads_sheets(study)
            if post_lists(scenario):
                card = partial(print_card, study, scenario, progress=run.progress.quiet())
        export = Export(contents.title, contents.sheets, contents.crs_wkt, roads)
        mark = run.choice("CSV_STYLE")
        mark = QLocale.system().decimalPoint() if mark == "local" else mark
        export = replace(export, formats=formats, decimal_mark=mark, print_card=card)
        folder = Path(run.destination("OUTPUT") or "").absolute()
        files, warnings = write_export(export, folder, Path(source), run.progress.part(0.2, 1))
        return run.finish(export_answer(contents, folder, len(files), warnings))
