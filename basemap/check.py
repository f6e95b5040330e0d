"""Whether the base data is fit for each product."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsMapLayer, QgsRasterLayer, QgsVectorLayer

from ..common.text import tr
from ..fire.perimeter_history import PerimeterHistory
from ..incident import catalog
from ..incident.incident import Incident
from ..incident.report import Report
from ..standards.datasets import DATASETS
from ..standards.products import Product
from ..toolkit import shapes
from ..toolkit.progress import Progress

# These should blanket the fire. Roads or schools may rightly stop short of it.
_BLANKETS = ("ownership", "fuels", "vegetation", "canopy", "plss")


class Shortfall(NamedTuple):
    """One thing that is missing from, or wrong with, a product's base data."""

    product: str
    dataset: str
    missing: bool
    problem: str


class BaseDataCheck:
    """Finds the shortfalls of products, and examines each dataset only once."""

    def __init__(self, incident: Incident) -> None:
        self.incident = incident
        perimeter = PerimeterHistory(incident).current
        self._fire = perimeter.shape.convexHull() if perimeter else QgsGeometry()
        self._faults: dict[str, list[str]] = {}

    def shortfalls(self, product: Product) -> list[Shortfall]:
        shortfalls = []
        for options in product.required:
            if not any(catalog.for_maps(self.incident, key) or catalog.entries(self.incident, key) for key in options):
                shortfalls.append(Shortfall(product.code, options[0], missing=True, problem=self._lack_of(options)))
        for key in product.datasets:
            if key not in self._faults:
                self._faults[key] = list(dict.fromkeys(self._faults_of(key)))
            if key == "structures" and product.theme != key:
                continue  # only their places are drawn
            for fault in self._faults[key]:
                shortfalls.append(
                    Shortfall(product.code, key, missing=False, problem=f"{DATASETS[key].title}: {fault}")
                )
        return shortfalls

    def covers_the_fire(self, key: str) -> bool:
        return _too_small() not in self._faults_of(key)

    def _lack_of(self, options: Sequence[str]) -> str:
        """Words that none of the datasets that would do is there."""
        names = tr(" or ").join(DATASETS[key].title for key in options)
        gone = catalog.entries(self.incident, *options, present=False)
        if gone:
            path = self.incident.relative(gone[0].path)
            return tr("Missing: {names}. Its file {path} is gone.").format(names=names, path=path)
        return tr("Missing: {names}. Use Get base data or Add base data.").format(names=names)

    def _faults_of(self, key: str) -> Iterator[str]:
        extents = []
        for entry in catalog.entries(self.incident, key):
            if entry.geometry in catalog.OF_TERRAIN:
                continue
            is_raster = entry.geometry == "raster"
            layer = QgsRasterLayer(entry.uri, key, "gdal") if is_raster else QgsVectorLayer(entry.uri, key, "ogr")
            if not layer.isValid():
                yield tr("{path} cannot be opened. Add it again.").format(path=self.incident.relative(entry.path))
                continue
            if not layer.crs().isValid():
                yield tr("it has no coordinate system. Add it again and give one.")
                continue
            is_read_afresh = key in catalog.DRAWN and not entry.area  # format 1 knew fewer columns
            if not is_raster and not is_read_afresh:
                yield from _missing_columns(key, entry, layer)
            if is_raster or key in _BLANKETS:
                extents.append(ground_of(layer))
            elif entry.area:
                extents.append(QgsGeometry.fromWkt(entry.area))
        if extents and not self._fire.isEmpty():
            uncovered = self._fire.difference(shapes.union(extents))
            if uncovered.area() > self._fire.area() / 200:  # half a percent may be a sliver
                yield _too_small()


def _missing_columns(key: str, entry: catalog.CatalogEntry, layer: QgsVectorLayer) -> Iterator[str]:
    columns = {"name": entry.name_field, "class": entry.class_field}
    for role in DATASETS[key].needs:
        if columns[role] not in layer.fields().names():
            text = tr("no column is known to hold the {role}. Add it again and give {parameter}.")
            yield text.format(role=tr("name") if role == "name" else tr("class"), parameter=f"{role.upper()}_FIELD")


def ground_of(layer: QgsMapLayer) -> QgsGeometry:
    """Returns a layer's extent, in WGS 84."""
    return shapes.Plane(layer.crs()).back(QgsGeometry.fromRect(layer.extent()).densifyByCount(8))


def _too_small() -> str:
    return tr("it does not cover the whole fire. Get or add it again, for more ground.")


def check_products(incident: Incident, products: list[Product], progress: Progress) -> tuple[int, Report]:
    """Returns how many different required datasets are missing, and the report."""
    judge = BaseDataCheck(incident)
    report = Report(tr("Base data"), incident)
    missing: set[str] = set()
    for product in progress.over(products):
        report.heading(f"{product.title} ({product.code})")
        shortfalls = judge.shortfalls(product)
        missing.update(shortfall.dataset for shortfall in shortfalls if shortfall.missing)
        for shortfall in shortfalls:
            report.warn(shortfall.problem)
        if not shortfalls:
            report.text(tr("It has all the base data that it requires."))
    rows = set()
    for entry in catalog.entries(incident):
        if entry.geometry not in catalog.OF_TERRAIN:
            rows.add((DATASETS[entry.dataset].title, entry.source, entry.credit, incident.when(entry.added)))
    report.section(tr("Base data"), (tr("Dataset"), tr("Source"), tr("Credit"), tr("Added")), sorted(rows))
    return len(missing), report
