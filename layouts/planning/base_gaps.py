"""Finds where the base map shows less than is on the ground, so that a sheet can say so."""

from __future__ import annotations

from functools import cached_property

from qgis.core import QgsGeometry, QgsRasterLayer, QgsRectangle

from ...basemap.check import ground_of
from ...incident import catalog
from ...standards.ground import ROADS
from ...styles.pen import Pen
from ...toolkit import shapes
from ..content.product_content import ProductContent
from ..model.sheet import View

_CUT_DATASETS = ("roads", "trails", "hydrography")


class BaseGaps:
    """Tells what one product's base data lacks in any view."""

    def __init__(self, content: ProductContent, pen: Pen) -> None:
        self._content = content
        self._incident = content.snapshot.incident
        self._pen = pen

    def stops_within(self, view: View) -> bool:
        """Says whether the terrain, roads, trails, water or topographic base ends before the view does."""
        content = self._content
        window = content.snapshot.plane.back(QgsGeometry.fromRect(QgsRectangle(*view.bounds)))
        is_cut = any(not area.contains(window) for area in self._covered_areas)
        terrain_stops = "dem" in content.datasets and content.heights.stops_within(window)
        return terrain_stops or is_cut

    def omits_minor_roads(self, view: View) -> bool:
        """Says whether the view's scale is too small for the least roads to be drawn. Larger symbols crowd it more."""
        apparent_scale = view.frame.scale * self._pen.scale**0.7
        return apparent_scale > ROADS["driveway"].least * 1.15 and self._has_roads

    @cached_property
    def _covered_areas(self) -> list[QgsGeometry]:
        """The ground that the roads, trails and water were each cut to, and that a scanned topographic base has."""
        datasets = self._content.datasets
        areas = []
        for key in _CUT_DATASETS:
            if key in datasets:
                entries = catalog.entries(self._incident, key)
                areas.append(shapes.union(QgsGeometry.fromWkt(entry.area) for entry in entries))
        if "topo" in datasets:
            scans = [QgsRasterLayer(entry.uri) for entry in catalog.for_maps(self._incident, "topo")]
            areas.append(shapes.union(ground_of(scan) for scan in scans if scan.isValid() and scan.crs().isValid()))
        return [area for area in areas if not area.isEmpty()]

    @cached_property
    def _has_roads(self) -> bool:
        return "roads" in self._content.datasets and bool(catalog.for_maps(self._incident, "roads"))
