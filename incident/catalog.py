"""The base data that an incident has."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsVectorLayer

from ..common.text import as_text
from ..standards.model import Row
from ..toolkit import shapes
from ..toolkit.compat import is_null
from . import schema
from .incident import Incident


class CatalogEntry(NamedTuple):
    dataset: str
    path: Path
    layer: str
    geometry: str  # point, line, polygon or raster; a DEM also has those in OF_TERRAIN
    name_field: str
    class_field: str
    source: str
    credit: str = ""
    added: str = ""
    area: str = ""
    origin: str = ""
    basis: str = ""
    trust: int = 0

    @property
    def uri(self) -> str:
        return f"{self.path}|layername={self.layer}" if self.layer else str(self.path)

    @property
    def is_drawn(self) -> bool:
        """Whether Fireline made it for maps, out of the dataset's filed sources."""
        return bool(self.basis)


# Maps draw these from layers that are made of their sources. A group is made together, since a source may have
# filed a trail among its roads.
DRAWN_TOGETHER = (
    ("roads", "trails"), ("hydrography",), ("gnis", "communities"), ("plss",), ("powerlines",),
    ("ownership", "wilderness"), ("political",),
)  # fmt: skip
DRAWN = [key for group in DRAWN_TOGETHER for key in group]
OF_TERRAIN = ("relief", "contours", "sea", "summits")
_TEXTS = "LayerName Geometry NameField ClassField Source Credit Added Area Origin Basis".split()


def entry_of(incident: Incident, row: Row) -> CatalogEntry:
    texts = [row.get(key) or "" for key in _TEXTS]
    return CatalogEntry._make([row["Dataset"], incident.folder / row["Path"], *texts, row.get("Trust") or 0])


@contextmanager
def held(incident: Incident) -> Iterator[None]:
    """All that is done meanwhile sees the same base data."""
    outer = incident.held_catalog
    incident.held_catalog = incident.db.rows(schema.BASE_DATA) if outer is None else outer
    try:
        yield
    finally:
        incident.held_catalog = outer


def _all(incident: Incident, datasets: tuple[str, ...]) -> list[CatalogEntry]:
    rows = incident.db.rows(schema.BASE_DATA) if incident.held_catalog is None else incident.held_catalog
    return [entry_of(incident, row) for row in rows if row["Dataset"] in datasets or not datasets]


def entries(incident: Incident, *datasets: str, present: bool = True) -> list[CatalogEntry]:
    """The data as it was filed."""
    return [entry for entry in _all(incident, datasets) if not entry.is_drawn and (entry.path.exists() or not present)]


def for_maps(incident: Incident, dataset: str) -> list[CatalogEntry]:
    """The layers that were made of its sources or, for a dataset that needs none, the sources."""
    found = [entry for entry in _all(incident, (dataset,)) if entry.path.exists()]
    return [entry for entry in found if entry.is_drawn == (dataset in DRAWN)]


def credits(incident: Incident, datasets: Iterable[str]) -> list[str]:
    named = (name for key in datasets for entry in for_maps(incident, key) for name in entry.credit.split("; "))
    return list(dict.fromkeys(filter(None, named)))


def features(incident: Incident, dataset: str, around: QgsGeometry) -> Iterator[tuple[str, str, QgsGeometry]]:
    """Name, class and WGS 84 shape of the dataset's features in the box round `around`."""
    found = for_maps(incident, dataset) or entries(incident, dataset)
    if dataset == "structures":  # an assessment counts the same homes as plain footprints do
        found = [entry for entry in found if entry.class_field] or found
    for entry in found:
        layer = QgsVectorLayer(entry.uri, dataset, "ogr")
        if not layer.isValid() or around.isEmpty():
            continue
        plane = shapes.Plane(layer.crs())
        for feature in layer.getFeatures(QgsFeatureRequest(plane.of(around).boundingBox())):
            values = [
                feature[name] if name in layer.fields().names() else None
                for name in (entry.name_field, entry.class_field)
            ]
            name, kind = ("" if is_null(value) else as_text(value) for value in values)
            yield name, kind, plane.back(feature.geometry())
