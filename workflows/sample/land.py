"""The sample's invented country. Places are kilometres east and north of the fire's origin."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path
from typing import Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPoint, QgsPointXY, QgsRectangle

from ...basemap import vectors
from ...readers.table import Table
from ...standards.coordinates import MILE
from ...toolkit import ogrio, shapes
from ...toolkit.compat import as_list
from . import terrain
from .terrain import HALF, river_y

CRS = "EPSG:26911"
_EAST = 612_000
_NORTH = 4_905_000
Place = tuple[float, float]
Drawn = tuple[QgsGeometry, str, str]  # with its name and its class


def point(x: float, y: float) -> QgsPointXY:
    return QgsPointXY(_EAST + 1000 * x, _NORTH + 1000 * y)


def spot(x: float, y: float) -> QgsGeometry:
    return QgsGeometry.fromPointXY(point(x, y))


def line(*places: Place) -> QgsGeometry:
    return QgsGeometry.fromPolylineXY([point(*place) for place in places]).smooth(3)


def box(west: float, south: float, east: float, north: float) -> QgsGeometry:
    return QgsGeometry.fromRect(QgsRectangle(point(west, south), point(east, north)))


def blob(x: float, y: float, across: float, up: float, rough: float = 0.12, seed: int = 1) -> QgsGeometry:
    """Returns an ellipse with a wavy edge."""
    ring = []
    for angle in (2 * math.pi * i / 240 for i in range(240)):
        reach = 1 + rough * sum(math.sin(n * angle + seed * n * n) / n**0.8 for n in (2, 3, 5, 8, 13, 21, 34))
        ring.append(point(x + across * reach * math.sin(angle), y + up * reach * math.cos(angle)))
    return QgsGeometry.fromPolygonXY([ring])


def roughened(shape: QgsGeometry, metres: float, seed: int) -> QgsGeometry:
    """Moves each place by waves of many lengths. The same place always moves alike, so lines that met still meet."""
    chance = np.random.default_rng(seed)
    moved = shape.densifyByDistance(20)
    lengths = np.repeat((900, 420, 190, 90), 5)
    turns, pushes, phases = chance.uniform(0, math.tau, (3, len(lengths)))
    places = np.array([(vertex.x(), vertex.y()) for vertex in moved.vertices()])
    waves = np.sin(places @ np.array([np.cos(turns), np.sin(turns)]) * math.tau / lengths + phases)
    shifts = (waves * metres * (lengths / 900) ** 0.85) @ np.array([np.cos(pushes), np.sin(pushes)]).T
    for index, (x, y) in enumerate(as_list(places + shifts)):
        moved.get().moveVertex(moved.vertexIdFromVertexNr(index)[1], QgsPoint(x, y))
    return shapes.repaired(shapes.shape(shapes.wkb(moved)))


def _write_grid(path: Path, cells: np.ndarray, kind: int) -> Path:
    raster = gdal.GetDriverByName("GTiff").Create(str(path), *cells.shape, 1, kind)
    corner = point(-HALF, HALF)
    raster.SetGeoTransform((corner.x(), terrain.CELL * 1000, 0, corner.y(), 0, -terrain.CELL * 1000))
    raster.SetProjection(ogrio.reference(CRS).ExportToWkt())
    raster.GetRasterBand(1).WriteRaster(0, 0, *cells.shape, cells.astype("f4").tobytes(), buf_type=gdal.GDT_Float32)
    raster.FlushCache()
    return path


def _along(start: float, end: float, place: Callable[[float], Place]) -> QgsGeometry:
    return line(*(place(start + (end - start) * i / 40) for i in range(41)))


def _water() -> Iterator[Drawn]:
    names = {7: "First Creek", 9: "Second Creek", 11: "Third Creek"}
    for index, (order, course) in enumerate(terrain.channels()):
        if order < 3 and len(course) > 7:
            name = "Example River" if order == 0 else names.get(index, "")
            shape = QgsGeometry.fromPolylineXY([point(x, y) for x, y, _ in as_list(course)]).smooth(1)
            yield shape, name, "Intermittent" if order == 2 else "Perennial"


def _winding(name: str, kind: str, *places: Place) -> Drawn:
    return roughened(line(*places), 26, 3), name, kind


def _roads() -> Iterator[Drawn]:
    yield _along(-HALF, HALF, lambda x: (x, river_y(x) + 0.3)), "Example Highway", "Highway"
    loop = (2.0, river_y(2.0) + 0.3), (2.05, -1.1), (2.0, 0.4), (3.0, 0.45), (3.75, 0.4), (3.7, -0.1), (3.75, -1.1)
    yield line(*loop, (2.05, -1.1)), "Sample Loop", "Paved"
    for y in (-0.67, -0.31, 0.05):
        yield line((2.03, y), (2.9, y - 0.03), (3.72, y)), "", "Paved"
    ten = (-1.5, river_y(-1.5) + 0.3), (-1.3, -1.0), (-1.1, 0.2), (-1.2, 1.4), (-0.6, 2.6), (0.6, 3.3)
    yield _winding("Forest Road 10", "Gravel", *ten)
    yield _winding("Forest Road 10", "Gravel", (0.6, 3.3), (1.2, 4.2), (0.7, 4.8), (1.5, 5.6), (1.2, HALF))
    yield _winding("Ridge Road", "4WD only", (3.7, -0.1), (4.2, 0.8), (4.0, 2.0), (3.3, 3.1), (2.0, 3.5), (0.6, 3.3))
    yield _winding("Forest Road 14", "4WD only", (0.6, 3.3), (-0.3, 3.3), (-1.1, 3.9), (-2.2, 3.5), (-3.1, 4.4))
    yield _winding("Forest Road 11", "Closed", (-1.3, -1.0), (-2.2, -0.4), (-2.6, 0.6), (-3.3, 0.4), (-3.6, 1.6))
    yield _winding("Forest Road 22", "Gravel", (5.6, river_y(5.6) + 0.3), (5.7, -0.6), (5.2, 0.6), (5.9, 2.4), (5.4, 6))
    yield _winding("South Fork Road", "Gravel", (0.9, river_y(0.9) + 0.3), (0.8, -2.6), (-0.2, -3.6), (0.3, -7))
    for x in (4.3, 4.5, 4.7, 4.9):
        yield line((x, river_y(x) + 0.3), (x + 0.02, -1.5), (x, -1.15)), "", "Paved"
    yield line((4.3, -1.15), (4.6, -1.15), (4.9, -1.15)), "Church Street", "Paved"


def _sections() -> Iterator[Drawn]:
    """Yields the survey's square-mile sections, numbered to and fro from each township's north-east corner."""
    mile = MILE / 1000
    for row, column in product(range(-6, 6), repeat=2):
        place = (5 - row) % 6 * 6 + (column % 6 + 1 if (5 - row) % 2 else 6 - column % 6)
        yield box(column * mile, row * mile, (column + 1) * mile, (row + 1) * mile), str(place), ""


def homes() -> list[Drawn]:
    """Returns four rows of eight houses. Those nearest the fire, in the north-west, have fared worst."""
    states = ("No damage", "No damage", "Minor damage", "Major damage", "Destroyed")
    houses = []
    for number in range(32):
        row, column = divmod(number, 8)
        x = 2.2 + 0.19 * column + 0.04 * math.sin(number * 7)
        y = -0.85 + 0.36 * row + 0.05 * math.cos(number * 5)
        damage = min(4, max(0, int((y + 0.3) * 5 + (2.9 - x) * 3.5)))
        houses.append((spot(x, y), f"{100 + 2 * number} Sample Loop", states[damage]))
    return houses


def _features() -> dict[str, Sequence[Drawn]]:
    everything = box(-HALF, -HALF, HALF, HALF)
    blm = box(-HALF, -HALF, 0.4, -0.3)
    state = box(3.2, 1.3, 4.8, 2.9)
    private = box(0.4, -3.5, HALF, -0.3).combine(box(1.6, -0.3, 4.0, 0.5))
    grass = box(-HALF, -3.2, HALF, -1.0).combine(blob(2.5, -0.9, 1.6, 0.9))
    brush = blob(0.5, -1.2, 8, 2.4, rough=0.1, seed=3)
    oaks = blob(-2, 0.9, 0.8, 1.3, rough=0.2, seed=4).difference(brush)
    rock = blob(3.4, 4.6, 1.3, 0.9, rough=0.2, seed=5)
    return {
        "roads": list(_roads()),
        "trails": [_winding("Pretend Peak Trail", "", (0.6, 3.3), (0.4, 3.6), (0.1, 3.9), (-0.4, 4.9), (0.2, 6.5))],
        "hydrography": list(_water()),
        "plss": list(_sections()),
        "powerlines": [(QgsGeometry.fromPolylineXY([point(-HALF, -1.9), point(0, -1.25), point(HALF, -0.9)]), "", "")],
        "communities": [(spot(4.6, -1.55), "Sampleton", ""), (spot(-5.5, -1.4), "West Example", "")],
        "gnis": [(spot(0.1, 3.9), "Pretend Peak", "Summit"), (spot(3.6, 4.4), "Mock Butte", "Summit")],
        "ownership": [
            (everything.difference(blm).difference(state).difference(private), "", "US Forest Service"),
            (blm, "", "Bureau of Land Management"), (state, "", "State"), (private, "", "Private"),
        ],
        "structures": homes(),
        "airports": [(spot(-4.2, -2.6), "Example Airstrip", "")],
        "aviationhazards": [(spot(-0.2, 3.6), "180 ft", "Tower"), (spot(4.9, -0.6), "120 ft", "Mast")],
        "firehistory": [(blob(-3, 2.5, 1.6, 2.2, seed=2), "Old Example", "1988"),
            (blob(5.2, 3, 1.5, 1.2, seed=6), "Mock", "2003"), (blob(0.5, 4.6, 2, 1, seed=7), "Pretend", "2017")],
        "vegetation": [
            (grass, "", "Grass"), (brush.difference(grass), "", "Brush"), (oaks, "", "Oak woodland"),
            (rock, "", "Barren"),
            (everything.difference(shapes.union([grass, brush, oaks, rock])), "", "Conifer"),
        ],
        "wilderness": [(blob(2, 7.2, 5, 3, 0.05, 8), "Example Wilderness", "")],
        "archaeology": [(spot(-0.6, 1.9), "Fictional site 1", ""), (spot(3.9, 1.1), "Fictional site 2", "")],
        "endangered": [(blob(1.6, 3.9, 0.7, 0.4, seed=9), "Fictional owl habitat", "")],
    }  # fmt: skip


def write_base_data(folder: Path) -> Iterator[tuple[str, Path]]:
    """Writes each dataset into the folder, and yields its key and file."""
    yield "dem", _write_grid(folder / "dem.tif", terrain.heights(), gdal.GDT_Float32)
    yield "fuels", _write_grid(folder / "fuels.tif", terrain.fuels(), gdal.GDT_Byte)
    for dataset, rows in _features().items():
        drawn = [shape if shapes.kind(shape) == "point" else shapes.gathered([shape]) for shape, _, _ in rows]
        columns = {"Name": [name for _, name, _ in rows], "Class": [kind for _, _, kind in rows]}
        table = Table("", "", "", [], columns, [shapes.wkb(shape) for shape in drawn])
        if dataset in ("ownership", "vegetation"):
            del table.columns["Name"]
        if dataset == "structures":
            table.columns["Address"] = table.columns.pop("Name")
        path = folder / f"{dataset}.gpkg"
        with ogrio.writing(path):
            vectors.write(path, dataset, shapes.kind(drawn[0]), table, QgsCoordinateReferenceSystem(CRS))
        yield dataset, path
