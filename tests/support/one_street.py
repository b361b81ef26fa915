"""A town of one straight street, small enough to work out by hand.

The street runs 10 km east at 60 km/h, so a kilometre takes a minute. Each day brings calls at
1 and 3 km (district West, 0–4 km) and at 6 and 9 km (East, 4–10 km): one call in six hours.
"""

from datetime import timedelta

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject

from support.demand import START, polygon, write_geojson

UTM, X0, Y0 = 32722, 500_000, 7_000_000
CALL_KM = (1, 3, 6, 9)


def point(km, epsg=UTM):
    systems = (QgsCoordinateReferenceSystem(f"EPSG:{code}") for code in (UTM, epsg))
    place = QgsCoordinateTransform(*systems, QgsProject.instance()).transform(X0 + 1000 * km, Y0)
    return {"type": "Point", "coordinates": [place.x(), place.y()]}


def inputs(folder, stations=((0, {"name": "Home"}),), west="West", daily_shift=7):
    """The parameters of hypercube:buildstudy, with the layers in three different CRSs.

    The calls come `daily_shift` hours later each day, so that no hour or place stands out as a
    peak. With 0, West's come before noon and East's after it.
    """

    def received(day, call):
        return START + timedelta(days=day, hours=(6 * call + daily_shift * day + 3) % 24)

    districts = [
        (polygon(X0 + start, Y0 - 500, X0 + end, Y0 + 500), {"name": name})
        for name, start, end in ((west, 0, 4000), ("East", 4000, 10_000))
    ]
    street = {"type": "LineString", "coordinates": [[X0, Y0], [X0 + 10_000, Y0]]}
    calls = [
        (
            point(km, 4326),
            {
                "time": str(received(day, at)),
                "arrived": str(received(day, at) + timedelta(minutes=km)),
                "kind": "Avançada" if km == 9 else "Básica",
                "address": "12 Secret Street",
            },
        )
        for day in range(14)
        for at, km in enumerate(CALL_KM)
    ]
    sites = [(point(km, 3857), properties) for km, properties in stations]
    return {
        "DISTRICTS": write_geojson(folder / "districts.geojson", districts, UTM),
        "CALLS": write_geojson(folder / "calls.geojson", calls),
        "TIME_FIELD": "time",
        "ROADS": write_geojson(folder / "roads.geojson", [(street, {"speed": 60})], UTM),
        "SPEED_FIELD": "speed",
        "STATIONS": write_geojson(folder / "stations.geojson", sites, 3857),
        "SERVICE_MINUTES": 60,
        "OUTPUT": folder / "study.gpkg",
        "SUMMARY": folder / "study.json",
    }
