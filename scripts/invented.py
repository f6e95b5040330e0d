"""Made-up line, points and divisions along a real perimeter, for the gallery and the benchmark."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Iterator
from pathlib import Path

import headless
from qgis.core import QgsGeometry

_LINE = ((0.50, 0.64, "Completed Dozer Line"), (0.64, 0.76, "Completed Hand Line"), (0.76, 0.95, ""))
_POINTS = ("Drop Point", "Helispot", "Drop Point", "Safety Zone", "Dip Site", "Lookout", "Aerial Hazard")
_LABELS = {"Safety Zone": "SZ-", "Dip Site": "Dip ", "Lookout": "LO-", "Aerial Hazard": "Cable "}


def make_public(folder: str) -> None:
    from fireline.workflows import opening

    incident = opening.find(folder)
    layer = incident.edition.layer("Event_Polygon")
    for row in incident.db.rows(layer):
        incident.db.amend(
            layer, row, {"FeatureAccess": "Public", **dict.fromkeys(incident.edition.public_needs, "Approved")}
        )


def _features(folder: str) -> Iterator[tuple[QgsGeometry, dict[str, object]]]:
    from fireline.fire.situation import situation
    from fireline.workflows import opening

    now = situation(opening.make_ready(opening.find(folder)))
    if now.fire is None:
        return
    edge = now.fire.edge
    plane = now.fire.plane
    edition = now.incident.edition
    total = edge.ring_length(0)
    time = {"DateCurrent": now.fire.perimeter.time.isoformat()}

    def beside(share: float, metres: float) -> QgsGeometry:
        place = edge.point_at(0, share * total).project(metres, edge.outward(0, share * total, total / 40))
        return plane.back(QgsGeometry.fromPointXY(place))

    for start, end, category in _LINE:
        line = plane.back(edge.lines(edge.clockwise(0, start * total, end * total))[0])
        categories = [category or edition.controlled]
        if edition.key != "gstop":  # there, built line does not hold the edge by itself
            categories += edition.control_lines[:1]
        for name in dict.fromkeys(categories):
            yield line, {"FeatureCategory": name, "FeatureAccess": "Public", **time}
    names = "ADMZ" if total < 60_000 else "ADGMRZ"
    for index, name in enumerate(names):
        along = (index + 0.1) / len(names)
        angle = round(edge.outward(0, along * total, total / 40))
        yield beside(along, 0), {"FeatureCategory": "Division Break", "Label": name, "Angle": angle, **time}
    count = max(9, min(60, int(total / 4000)))
    for index in range(count):
        category = _POINTS[index % len(_POINTS)]
        label = _LABELS.get(category, "")
        yield (
            beside((index + 0.4) / count, 250 + 170 * (index % 3)),
            {"FeatureCategory": category, "Label": f"{label}{index + 1}", **time},
        )
    yield (
        beside(0.3, 9000),
        {"FeatureCategory": "Incident Command Post", "Label": "ICP", "FeatureAccess": "Public", **time},
    )


def add_operations(folder: str) -> None:
    features = [
        {
            "type": "Feature",
            "geometry": json.loads(shape.asJson(7)),
            "properties": {"FeatureStatus": "Approved", **values},
        }
        for shape, values in _features(folder)
    ]
    with tempfile.TemporaryDirectory() as work:
        path = Path(work) / "operations.geojson"
        path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
        headless.run("importdata", INCIDENT=folder, INPUT=path, ACCESS="Incident")
