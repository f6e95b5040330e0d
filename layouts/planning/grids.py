"""The graticule and the UTM or USNG grid: their intervals, their names and their marks."""

from __future__ import annotations

import math
from itertools import product

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsRectangle

from ...standards.coordinates import grid_square, utm_zone
from ...toolkit import shapes
from ...toolkit.compat import as_list
from ..model.page import Page
from ..model.sheet import Grid, View

_MINUTES = (0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 15, 30, 60, 120)
_METRES = (50, 100, 200, 500, 1000, 2000, 5000, 10000, 20000, 50000)
_USNG_METRES = (100, 1000, 5000, 10000, 50000)


def _middle(view: View, crs: QgsCoordinateReferenceSystem) -> QgsPointXY:
    return shapes.transform(crs, shapes.wgs84()).transform(QgsPointXY(*view.frame[:2]))


def graticule(view: View, page: Page, crs: QgsCoordinateReferenceSystem) -> Grid:
    """About five centimetres apart on a letter page."""
    minutes = 45 * page.type_scale * view.frame.scale / 1000 / 1852
    wanted = minutes / max(0.2, math.cos(math.radians(_middle(view, crs).y()))), minutes
    across, up = (next((step for step in _MINUTES if step >= least * 0.8), _MINUTES[-1]) for least in wanted)
    return Grid("graticule", "EPSG:4326", across / 60, up / 60)


def squares(view: View, page: Page, crs: QgsCoordinateReferenceSystem, is_usng: bool) -> Grid:
    middle, apart = _middle(view, crs), page.type_scale * view.frame.scale / 1000
    zone = shapes.utm_at((middle.x(), middle.y()))
    if not is_usng:
        is_utm = "+proj=utm" in crs.toProj() and view.unit == 1
        step = next((step for step in _METRES if step >= 27 * apart), _METRES[-1])
        return Grid("utm", crs.authid() if is_utm else zone.authid(), step, step)
    step = next((step for step in _USNG_METRES if step >= 12 * apart), _USNG_METRES[-1])
    unit, count = (100, 3) if step < 1000 else (1000, 2)
    return Grid("utm", zone.authid(), step, step, f"lpad(round(@grid_number / {unit}) % {10**count}, {count}, '0')")


def usng_note(grid: Grid, view: View, crs: QgsCoordinateReferenceSystem) -> str:
    """The zone and the 100 km squares, without which the grid's numbers mean nothing."""
    west, south, east, north = view.bounds
    to_grid, zones = shapes.transform(crs, QgsCoordinateReferenceSystem(grid.crs)), set()
    found: dict[str, list[str]] = {}
    zone = utm_zone(_middle(view, crs).x())
    for (y, up), (x, across) in product(((north, "N"), (south, "S")), ((west, "W"), (east, "E"))):
        at, degrees = to_grid.transform(QgsPointXY(x, y)), shapes.transform(crs, shapes.wgs84()).transform(x, y)
        found.setdefault(grid_square(zone, degrees.y(), at.x(), at.y()), []).append(up + across)
        zones.add(utm_zone(degrees.x()))
    named = ", ".join(square + f" ({', '.join(corners)})" * (len(found) > 1) for square, corners in found.items())
    beyond = f"\tZone {zone} is carried past its edge." * (len(zones) > 1)
    return f"USNG {named};\t{grid.across:,.0f} m grid{'.' * bool(beyond)}{beyond}"


def marks(grid: Grid, view: View, crs: QgsCoordinateReferenceSystem, arm: float) -> list[QgsGeometry]:
    """Its lines, or for the graticule a cross with arms of `arm` millimetres wherever two meet."""
    own = QgsCoordinateReferenceSystem(grid.crs)
    window = shapes.moved(
        QgsGeometry.fromRect(QgsRectangle(*view.bounds)).densifyByCount(4), shapes.transform(crs, own)
    )
    box, back = (shapes.unwrapped(window) if own.isGeographic() else window).boundingBox(), shapes.transform(own, crs)
    across = np.arange(math.floor(box.xMinimum() / grid.across), box.xMaximum() / grid.across + 1) * grid.across
    up = np.arange(math.floor(box.yMinimum() / grid.up), box.yMaximum() / grid.up + 1) * grid.up

    def line(places: list[tuple[float, float]]) -> QgsGeometry:
        return QgsGeometry.fromPolylineXY([back.transform(QgsPointXY(*place)) for place in places])

    if grid.name != "graticule":
        return [*(line([(x, y) for y in up]) for x in across), *(line([(x, y) for x in across]) for y in up)]
    reach = arm * view.frame.scale / 1000 / 111_000
    return [
        line([(x - east, y - north), (x + east, y + north)])
        for x, y in product(as_list(across), as_list(up))
        for east, north in ((reach / math.cos(math.radians(y)), 0), (0, reach))
    ]
