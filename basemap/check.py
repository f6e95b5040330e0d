"""Whether the base data is fit for each product."""

from __future__ import annotations

from collections.abc import Iterator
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
    product: str
    dataset: str
    missing: bool
    problem: str


class Judge:
    def __init__(self, incident: Incident) -> None:
        self.incident = incident
        perimeter = PerimeterHistory(incident).current
        self._fire = perimeter.shape.convexHull() if perimeter else QgsGeometry()
        self._faults: dict[str, list[str]] = {}

    def shortfalls(self, product: Product) -> list[Shortfall]:
        found = []
        for options in product.required:
            if not any(catalog.for_maps(self.incident, key) or catalog.entries(self.incident, key) for key in options):
                names = tr(" or ").join(DATASETS[key].title for key in options)
                gone = catalog.entries(self.incident, *options, present=False)
                problem = tr("Missing: {names}. Use Get base data or Add base data.").format(names=names)
                if gone:
                    problem = tr("Missing: {names}. Its file {path} is gone.").format(
                        names=names, path=self.incident.relative(gone[0].path)
                    )
                found.append(Shortfall(product.code, options[0], True, problem))
        for key in product.datasets:
            if key not in self._faults:
                self._faults[key] = list(dict.fromkeys(self._faults_of(key)))
            is_backdrop = key == "structures" and product.theme != key  # only their places are drawn
            faults = [] if is_backdrop else self._faults[key]
            found += [Shortfall(product.code, key, False, f"{DATASETS[key].title}: {fault}") for fault in faults]
        return found

    def covers_the_fire(self, key: str) -> bool:
        return _too_small() not in self._faults_of(key)

    def _faults_of(self, key: str) -> Iterator[str]:
        extents = []
        for entry in (e for e in catalog.entries(self.incident, key) if e.geometry not in catalog.OF_TERRAIN):
            raster = entry.geometry == "raster"
            layer = QgsRasterLayer(entry.uri, key, "gdal") if raster else QgsVectorLayer(entry.uri, key, "ogr")
            if not layer.isValid():
                yield tr("{path} cannot be opened. Add it again.").format(path=self.incident.relative(entry.path))
                continue
            if not layer.crs().isValid():
                yield tr("it has no coordinate system. Add it again and give one.")
                continue
            columns = {"name": entry.name_field, "class": entry.class_field}
            is_read_afresh = key in catalog.DRAWN and not entry.area  # format 1 knew fewer columns
            for role in () if raster or is_read_afresh else DATASETS[key].needs:
                if columns[role] not in layer.fields().names():
                    text = tr("no column is known to hold the {role}. Add it again and give {parameter}.")
                    yield text.format(
                        role=tr("name") if role == "name" else tr("class"), parameter=f"{role.upper()}_FIELD"
                    )
            if raster or key in _BLANKETS:
                extents.append(ground_of(layer))
            elif entry.area:
                extents.append(QgsGeometry.fromWkt(entry.area))
        if (
            extents
            and not self._fire.isEmpty()
            and self._fire.difference(shapes.union(extents)).area() > self._fire.area() / 200
        ):
            yield _too_small()


def ground_of(layer: QgsMapLayer) -> QgsGeometry:
    """Its extent, in WGS 84."""
    return shapes.Plane(layer.crs()).back(QgsGeometry.fromRect(layer.extent()).densifyByCount(8))


def _too_small() -> str:
    return tr("it does not cover the whole fire. Get or add it again, for more ground.")


def check_products(incident: Incident, products: list[Product], progress: Progress) -> tuple[int, Report]:
    """How many different required datasets are missing, and the report."""
    judge, report = Judge(incident), Report(tr("Base data"), incident)
    missing: set[str] = set()
    for product in progress.over(products):
        report.heading(f"{product.title} ({product.code})")
        shortfalls = judge.shortfalls(product)
        missing.update(shortfall.dataset for shortfall in shortfalls if shortfall.missing)
        for shortfall in shortfalls:
            report.warn(shortfall.problem)
        if not shortfalls:
            report.text(tr("It has all the base data that it requires."))
    filed = (entry for entry in catalog.entries(incident) if entry.geometry not in catalog.OF_TERRAIN)
    report.section(
        tr("Base data"),
        (tr("Dataset"), tr("Source"), tr("Credit"), tr("Added")),
        sorted({(DATASETS[e.dataset].title, e.source, e.credit, incident.when(e.added)) for e in filed}),
    )
    return len(missing), report
