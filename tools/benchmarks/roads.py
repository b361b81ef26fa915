"""A travel-time matrix against QGIS's own network analysis: speed and agreement."""

from __future__ import annotations

import argparse
import tempfile
import time
import zipfile
from pathlib import Path

import numpy as np
from qgis.analysis import (
    QgsGraphAnalyzer,
    QgsGraphBuilder,
    QgsNetworkSpeedStrategy,
    QgsVectorLayerDirector,
)
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsHstoreUtils,
    QgsPointXY,
    QgsVectorLayer,
)

from hypercube_ems.core.progress import SILENT
from hypercube_ems.core.roads.building import build_network
from hypercube_ems.core.roads.network import Network
from hypercube_ems.core.roads.router import Router
from hypercube_ems.plugin.findings import Findings
from hypercube_ems.plugin.reading.layer import LayerInput
from hypercube_ems.plugin.reading.road_values import OSM_SPEEDS_KMH
from hypercube_ems.plugin.reading.roads import RoadSettings, read_roads

SAN_FRANCISCO_KMH = {"1": 80, "2": 50, "3": 45, "4": 40, "5": 30, "6": 45, "0": 20}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with san-francisco/ and manhattan/")
    parser.add_argument("--points", type=int, default=1000)
    options = parser.parse_args()
    app = QgsApplication([], False)
    app.initQgis()
    layer = QgsVectorLayer(str(options.data / "san-francisco" / "roads.geojson"), "San Francisco")
    compare(layer, "EPSG:32610", "CLASSCODE", SAN_FRANCISCO_KMH, options.points)
    with tempfile.TemporaryDirectory() as folder:
        with zipfile.ZipFile(options.data / "manhattan" / "roads-osm.zip") as archive:
            path = archive.extract(archive.namelist()[0], folder)
        layer = QgsVectorLayer(f"{path}|layername=lines", "Manhattan")
        present = {feature["highway"] for feature in layer.getFeatures()}
        speeds = {name: kmh for name, kmh in OSM_SPEEDS_KMH.items() if name in present}
        compare(layer, "EPSG:32618", "highway", speeds, options.points)


def compare(layer: QgsVectorLayer, epsg: str, field: str, speeds: dict, count: int) -> None:
    crs = QgsCoordinateReferenceSystem(epsg)
    settings = RoadSettings({"ROAD_CLASS_FIELD": field}, speeds)
    as_drawn = our_network(layer, crs, settings, gap_metres=0, crossings="never")
    xy = places_on(as_drawn, count)

    start = time.process_time()
    mended = Router(our_network(layer, crs, settings), xy).minutes_between(xy)
    our_seconds = time.process_time() - start
    prepared = with_speed_and_direction(layer, field, speeds)
    start = time.process_time()
    theirs = qgis_matrix(prepared, crs, xy)
    their_seconds = time.process_time() - start

    print(
        f"{layer.name()}, {count} × {count}: {our_seconds:.1f} s against QGIS's "
        f"{their_seconds:.1f} s of CPU, {their_seconds / our_seconds:.1f} times as fast"
    )
    plain = Router(as_drawn, xy).minutes_between(xy)
    for name, ours in (("as drawn", plain), ("with gaps and crossings joined", mended)):
        error = np.abs(ours[theirs > 0.01] / theirs[theirs > 0.01] - 1)
        print(
            f"  {name}: mean difference {error.mean():.3%}, largest {error.max():.2%}, "
            f"{(error <= 0.01).mean():.3%} of pairs within 1%"
        )


def places_on(network: Network, count: int) -> np.ndarray:
    """Between vertices, since QGIS can leave a point that is exactly on one unconnected."""
    edge = np.repeat(np.arange(len(network.ends)), network.shape_sizes)
    starts = np.flatnonzero((edge[1:] == edge[:-1]) & ~network.in_tunnel[edge[1:]])
    rng = np.random.default_rng(0)
    vertex, along = rng.choice(starts, count), rng.uniform(0.1, 0.9, (count, 1))
    return (1 - along) * network.shape_xy[vertex] + along * network.shape_xy[vertex + 1]


def our_network(
    layer: QgsVectorLayer,
    crs: QgsCoordinateReferenceSystem,
    settings: RoadSettings,
    **rules: object,
) -> Network:
    names = tuple(layer.fields().names())
    source = LayerInput(layer.name(), layer, layer.crs(), names, QgsCoordinateTransformContext())
    return build_network(read_roads(source, crs, settings, Findings(), SILENT), **rules).network


def with_speed_and_direction(layer: QgsVectorLayer, field: str, speeds: dict) -> QgsVectorLayer:
    """The layer as QGIS needs it, made without the plugin's readers."""
    copy = QgsVectorLayer("MultiLineString?field=speed:double&field=oneway:string", "", "memory")
    copy.setCrs(layer.crs())
    has_tags, rows = "other_tags" in layer.fields().names(), []
    for feature in layer.getFeatures():
        kind = str(feature[field])
        tags = QgsHstoreUtils.parse(feature["other_tags"] or "") if has_tags else {}
        is_implied = kind == "motorway" or tags.get("junction") in ("roundabout", "circular")
        if kind in speeds:
            rows.append(QgsFeature(copy.fields()))
            rows[-1].setGeometry(feature.geometry())
            rows[-1].setAttributes(
                [speeds[kind], tags.get("oneway", "yes" if is_implied else "no")]
            )
    copy.dataProvider().addFeatures(rows)
    return copy


def qgis_matrix(
    layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem, xy: np.ndarray
) -> np.ndarray:
    both = QgsVectorLayerDirector.Direction.DirectionBoth
    director = QgsVectorLayerDirector(layer, 1, "yes", "-1", "no", both)
    director.addStrategy(QgsNetworkSpeedStrategy(0, 30, 1000 / 3600))
    builder = QgsGraphBuilder(crs)
    tied = director.makeGraph(builder, [QgsPointXY(*place) for place in xy])
    graph = builder.graph()
    vertices = [graph.findVertex(point) for point in tied]
    rows = (QgsGraphAnalyzer.dijkstra(graph, vertex, 0)[1] for vertex in vertices)
    return np.array([[seconds[vertex] for vertex in vertices] for seconds in rows]) / 60


if __name__ == "__main__":
    main()
