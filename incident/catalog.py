"""The catalog of the base data that an incident has."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsVectorLayer

from ..common.text import as_text
from ..standards.model import Row
from ..toolkit import shapes
from ..toolkit.compat import is_null
from . import schema
from .incident import Incident

# Maps draw these datasets from layers that are made of their sources. A group is made together, since a source may
# have filed a trail among its roads.
DRAWN_TOGETHER = (
    ("roads", "trails"),
    ("hydrography",),
    ("gnis", "communities"),
    ("plss",),
    ("powerlines",),
    ("ownership", "wilderness"),
    ("political",),
)
DRAWN = [dataset for group in DRAWN_TOGETHER for dataset in group]
OF_TERRAIN = ("relief", "contours", "sea", "summits")  # what is made of a DEM


class CatalogEntry(NamedTuple):
    """One layer of base data: a row of the table Base_Data."""

    dataset: str
    path: Path
    layer: str
    geometry: str  # point, line, polygon or raster; a DEM also has those in OF_TERRAIN
    name_field: str
    class_field: str
    source: str
    credit: str = ""
    added: str = ""
    area: str = ""  # the ground that it was cut to, as WKT
    origin: str = ""  # its row in the list of sources, if it was downloaded
    basis: str = ""  # for a layer that is drawn from others, the state of those
    trust: int = 0

    @property
    def uri(self) -> str:
        return f"{self.path}|layername={self.layer}" if self.layer else str(self.path)

    @property
    def is_drawn(self) -> bool:
        """Whether Fireline made it for maps, out of the dataset's filed sources."""
        return bool(self.basis)


def entry_of(incident: Incident, row: Row) -> CatalogEntry:
    """Reads a row of Base_Data. One of format 1 lacks the later columns."""
    return CatalogEntry(
        dataset=row["Dataset"],
        path=incident.folder / row["Path"],
        layer=row.get("LayerName") or "",
        geometry=row.get("Geometry") or "",
        name_field=row.get("NameField") or "",
        class_field=row.get("ClassField") or "",
        source=row.get("Source") or "",
        credit=row.get("Credit") or "",
        added=row.get("Added") or "",
        area=row.get("Area") or "",
        origin=row.get("Origin") or "",
        basis=row.get("Basis") or "",
        trust=row.get("Trust") or 0,
    )


@contextmanager
def held(incident: Incident) -> Iterator[None]:
    """Reads the catalog once for a block, so that all that is done in it sees the same base data."""
    already_held = incident.held_catalog
    incident.held_catalog = _rows(incident)
    try:
        yield
    finally:
        incident.held_catalog = already_held


def _rows(incident: Incident) -> list[Row]:
    return incident.db.rows(schema.BASE_DATA) if incident.held_catalog is None else incident.held_catalog


def _all_entries(incident: Incident, *datasets: str) -> list[CatalogEntry]:
    return [entry_of(incident, row) for row in _rows(incident) if row["Dataset"] in datasets or not datasets]


def entries(incident: Incident, *datasets: str, present: bool = True) -> list[CatalogEntry]:
    """Returns the data as it was filed, of the given datasets or of all. With `present`, its file must exist."""
    filed = [entry for entry in _all_entries(incident, *datasets) if not entry.is_drawn]
    return [entry for entry in filed if entry.path.exists()] if present else filed


def for_maps(incident: Incident, dataset: str) -> list[CatalogEntry]:
    """Returns the layers that were made of a dataset's sources or, for a dataset that needs none, the sources."""
    needs_drawing = dataset in DRAWN
    existing = [entry for entry in _all_entries(incident, dataset) if entry.path.exists()]
    return [entry for entry in existing if entry.is_drawn == needs_drawing]


def credits(incident: Incident, datasets: Iterable[str]) -> list[str]:
    """Returns whom a map with these datasets must credit, each once."""
    names = []
    for dataset in datasets:
        for entry in for_maps(incident, dataset):
            names += entry.credit.split("; ")
    return [name for name in dict.fromkeys(names) if name]


def features(incident: Incident, dataset: str, around: QgsGeometry) -> Iterator[tuple[str, str, QgsGeometry]]:
    """Yields the name, class and WGS 84 shape of the dataset's features in the box round `around`."""
    sources = for_maps(incident, dataset) or entries(incident, dataset)
    if dataset == "structures":  # an assessment counts the same homes as plain footprints do
        assessments = [entry for entry in sources if entry.class_field]
        sources = assessments or sources
    for entry in sources:
        layer = QgsVectorLayer(entry.uri, dataset, "ogr")
        if not layer.isValid() or around.isEmpty():
            continue
        plane = shapes.Plane(layer.crs())
        columns = layer.fields().names()
        for feature in layer.getFeatures(QgsFeatureRequest(plane.of(around).boundingBox())):
            name = _text_of(feature, entry.name_field, columns)
            kind = _text_of(feature, entry.class_field, columns)
            yield name, kind, plane.back(feature.geometry())


def _text_of(feature: QgsFeature, column: str, columns: list[str]) -> str:
    value = feature[column] if column in columns else None
    return "" if is_null(value) else as_text(value)
