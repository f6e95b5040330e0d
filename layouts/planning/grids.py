"""The graticule and the UTM or USNG grid: their intervals, their names and their marks."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import product

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsPointXY, QgsRectangle

from ...standards.coordinates import grid_square, utm_zone
from ...toolkit import shapes
from ...toolkit.compat import as_list
from ..model.page import Page
from ..model.sheet import Grid, View

# The intervals to choose from.
_MINUTES = (0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 15, 30, 60, 120)
_UTM_METRES = (50, 100, 200, 500, 1000, 2000, 5000, 10000, 20000, 50000)
_USNG_METRES = (100, 1000, 5000, 10000, 50000)

# Millimetres between lines on a letter page.
_GRATICULE_SPACING = 45  # or a fifth less
_LEAST_UTM_SPACING = 27
_LEAST_USNG_SPACING = 12

_METRES_IN_A_MINUTE = 1852  # of latitude
_METRES_IN_A_DEGREE = 111_000


def graticule(view: View, page: Page, crs: QgsCoordinateReferenceSystem) -> Grid:
    """Returns a graticule whose lines are about five centimetres apart on a letter page."""
    latitude_minutes = _GRATICULE_SPACING * page.type_scale * view.frame.scale / 1000 / _METRES_IN_A_MINUTE
    squeeze = max(0.2, math.cos(math.radians(_middle_in_degrees(view, crs).y())))
    longitude_minutes = latitude_minutes / squeeze
    return Grid(
        name="graticule",
        crs="EPSG:4326",
        across=_interval(_MINUTES, longitude_minutes * 0.8) / 60,
        up=_interval(_MINUTES, latitude_minutes * 0.8) / 60,
    )


def utm_grid(view: View, page: Page, crs: QgsCoordinateReferenceSystem) -> Grid:
    """Returns a grid in the map's own coordinate system if that is UTM, and else in the zone of the map's middle."""
    is_utm = "+proj=utm" in crs.toProj() and view.unit == 1
    grid_crs = crs if is_utm else _zone_crs(view, crs)
    metres = _interval(_UTM_METRES, _LEAST_UTM_SPACING * _metres_in_a_letter_millimetre(view, page))
    return Grid(name="utm", crs=grid_crs.authid(), across=metres, up=metres)


def usng_grid(view: View, page: Page, crs: QgsCoordinateReferenceSystem) -> Grid:
    """Returns a UTM grid whose lines are numbered within their 100 km square, in kilometres or hundreds of metres."""
    metres = _interval(_USNG_METRES, _LEAST_USNG_SPACING * _metres_in_a_letter_millimetre(view, page))
    if metres < 1000:
        digits = "lpad(round(@grid_number / 100) % 1000, 3, '0')"
    else:
        digits = "lpad(round(@grid_number / 1000) % 100, 2, '0')"
    return Grid(name="utm", crs=_zone_crs(view, crs).authid(), across=metres, up=metres, digits=digits)


def _interval(choices: Sequence[float], least: float) -> float:
    """Returns the first choice that is large enough, or else the last."""
    return next((choice for choice in choices if choice >= least), choices[-1])


def _metres_in_a_letter_millimetre(view: View, page: Page) -> float:
    """Returns the ground under what a millimetre on a letter page has grown to on this page."""
    return page.type_scale * view.frame.scale / 1000


def _middle_in_degrees(view: View, crs: QgsCoordinateReferenceSystem) -> QgsPointXY:
    return shapes.transform(crs, shapes.wgs84()).transform(QgsPointXY(view.frame.x, view.frame.y))


def _zone_crs(view: View, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    middle = _middle_in_degrees(view, crs)
    return shapes.utm_at((middle.x(), middle.y()))


def usng_note(grid: Grid, view: View, crs: QgsCoordinateReferenceSystem) -> str:
    """Names the zone and the 100 km squares, without which the grid's numbers mean nothing."""
    west, south, east, north = view.bounds
    corners = {"NW": (west, north), "NE": (east, north), "SW": (west, south), "SE": (east, south)}
    to_grid = shapes.transform(crs, QgsCoordinateReferenceSystem(grid.crs))
    to_degrees = shapes.transform(crs, shapes.wgs84())
    zone = utm_zone(_middle_in_degrees(view, crs).x())

    corners_by_square: dict[str, list[str]] = {}
    zones = set()
    for corner, (x, y) in corners.items():
        metres = to_grid.transform(QgsPointXY(x, y))
        degrees = to_degrees.transform(x, y)
        square = grid_square(zone, degrees.y(), metres.x(), metres.y())
        corners_by_square.setdefault(square, []).append(corner)
        zones.add(utm_zone(degrees.x()))

    squares = list(corners_by_square)
    if len(squares) > 1:
        squares = [f"{square} ({', '.join(corners_by_square[square])})" for square in squares]
    note = f"USNG {', '.join(squares)};\t{grid.across:,.0f} m grid"
    if len(zones) > 1:
        note += f".\tZone {zone} is carried past its edge."
    return note


def marks(grid: Grid, view: View, crs: QgsCoordinateReferenceSystem, arm: float) -> list[QgsGeometry]:
    """Returns the grid's lines, or for the graticule a cross with arms of `arm` millimetres wherever two meet."""
    grid_crs = QgsCoordinateReferenceSystem(grid.crs)
    outline = QgsGeometry.fromRect(QgsRectangle(*view.bounds)).densifyByCount(4)
    outline = shapes.moved(outline, shapes.transform(crs, grid_crs))
    if grid_crs.isGeographic():
        outline = shapes.unwrapped(outline)
    box = outline.boundingBox()
    xs = _multiples(grid.across, box.xMinimum(), box.xMaximum())
    ys = _multiples(grid.up, box.yMinimum(), box.yMaximum())
    to_map = shapes.transform(grid_crs, crs)

    if grid.name != "graticule":
        upright = [_line([(x, y) for y in ys], to_map) for x in xs]
        level = [_line([(x, y) for x in xs], to_map) for y in ys]
        return upright + level

    arm_north = arm * view.frame.scale / 1000 / _METRES_IN_A_DEGREE
    arms = []
    for x, y in product(xs, ys):
        arm_east = arm_north / math.cos(math.radians(y))
        arms.append(_line([(x - arm_east, y), (x + arm_east, y)], to_map))
        arms.append(_line([(x, y - arm_north), (x, y + arm_north)], to_map))
    return arms


def _multiples(interval: float, low: float, high: float) -> list[float]:
    """Returns the multiples of the interval, from the last at or below `low` to the first at or above `high`."""
    return as_list(np.arange(math.floor(low / interval), high / interval + 1) * interval)


def _line(places: Iterable[tuple[float, float]], to_map: QgsCoordinateTransform) -> QgsGeometry:
    return QgsGeometry.fromPolylineXY([to_map.transform(QgsPointXY(x, y)) for x, y in places])
