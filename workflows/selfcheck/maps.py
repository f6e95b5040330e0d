"""The steps of the self-check that start worker processes and draw maps.

A usual run of maps falls back on QGIS itself when a worker fails. These steps call a worker directly, so that they
cannot pass that way.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from osgeo import gdal
from qgis.core import Qgis, QgsGeometry, QgsRectangle

from ...common.errors import FirelineError
from ...common.text import tr
from ...incident import locate
from ...layouts.content.request import MapRequest
from ...layouts.model import cache
from ...layouts.run.make import make_maps
from ...standards.shifts import DayOrNight, Shift
from ...toolkit import files, ogrio, pdf_reading, workers
from ...toolkit.progress import Progress
from ..sample import fire, land
from .trial import Trial, expect, expect_near

_PRODUCT = "iap"
_PAGE = "tabloid"
_ORIENTATION = "landscape"
_SCALE = 48_000
_PAGE_WIDTH = 17 * 72  # in points
_PAGE_HEIGHT = 11 * 72
_METRES_IN_A_POINT = _SCALE * 0.0254 / 72  # on the ground
_UTM_ZONE = 11
_WORDS = ("Sample Ridge", "XX-SMP-000001", "DP-1", "H-2")
_CHURCH_STREET = ((4.3, -1.15), (4.9, -1.15))  # a straight road of the sample's base map
_METRES_APART = _SCALE / 1000  # a millimetre on paper


@contextmanager
def _worker() -> Iterator[workers.Worker]:
    try:
        with closing(workers.Worker()) as worker:
            yield worker
    except workers.Failed as error:
        raise FirelineError(tr("The background process failed ({cause}).").format(cause=error)) from None


def _qgis_version(_: Progress) -> str:
    return Qgis.version()


def check_workers(trial: Trial) -> str:
    """Starts a worker, and asks which QGIS it has loaded."""
    with _worker() as worker:
        version = worker.call(trial.progress, _qgis_version)
    expect(tr("QGIS in the background process"), version, Qgis.version())
    return tr("A background process started, loaded this QGIS and answered.")


def check_maps_here(trial: Trial) -> str:
    """Draws a map in QGIS's own process, and reads it back."""
    sample = trial.sample
    paper = {"PAGE": _PAGE, "ORIENTATION": _ORIENTATION, "SCALE": _SCALE}
    with cache.kept_in(trial.work / "cache_here", sample):
        made = trial.run("makemaps", 0, 0.9, INCIDENT=sample.folder, PRODUCTS=_PRODUCT, WORKERS=0, **paper)
    return _read_back(Path(made["FILES"][0]), trial.warnings)


def _draw_in_the_worker(folder: Path, cache_place: Path, progress: Progress) -> tuple[Path, list[str]]:
    sample = locate.open_incident(folder)
    today = Shift(sample.local().date(), DayOrNight.DAY)
    products = sample.edition.chosen_products(_PRODUCT)
    request = MapRequest(products, today, page=_PAGE, orientation=_ORIENTATION, scale=_SCALE)
    with cache.kept_in(cache_place, sample):
        made = make_maps(sample, request, progress)
    return made.main_file(_PRODUCT), made.warnings[_PRODUCT]


def check_maps_in_a_worker(trial: Trial) -> str:
    """Has a worker draw a map, and reads it back. A worker may lack the fonts or the drivers that QGIS has."""
    folder = trial.sample.folder
    try:
        with _worker() as worker:
            pdf, warnings = worker.call(trial.progress, _draw_in_the_worker, folder, trial.work / "cache_worker")
    finally:
        files.sweep(folder)
    return _read_back(pdf, warnings)


def _read_back(pdf: Path, warnings: list[str]) -> str:
    page = pdf_reading.first_page(pdf)
    all_words = " ".join(page.texts)
    missing = [words for words in _WORDS if words not in all_words]
    if missing:
        raise FirelineError(tr("This text is missing from the map: {words}.").format(words=", ".join(missing)))
    ground = _ground_under(pdf)
    perimeter = max(fire.perimeters()[-1].asGeometryCollection(), key=QgsGeometry.area)
    if not _is_drawn(perimeter, page, ground):
        raise FirelineError(tr("The perimeter is missing from the map, or is not in its true place."))
    if not _is_drawn(land.line(*_CHURCH_STREET), page, ground):
        raise FirelineError(tr("The base map is missing from the map, or is not in its true place."))
    for warning in warnings:
        if pdf.name in warning:  # the run's own check of the map's corners
            raise FirelineError(warning)
    return tr("The PDF has its title and labels, and its georeferencing puts the perimeter and a road in place.")


def _ground_under(pdf: Path) -> QgsRectangle:
    """Returns the ground that the page covers by its georeferencing, which must be in the right zone and scale."""
    problem = tr("The map's georeferencing is missing, or GDAL cannot read it here.")
    with ogrio.guarded(lambda cause: FirelineError(problem, cause)):
        opened = gdal.OpenEx(str(pdf), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, ["PDF"])
        if opened is None or opened.GetSpatialRef() is None:
            raise FirelineError(problem)
        zone = opened.GetSpatialRef().GetUTMZone()
        west, cell_width, _, north, _, cell_height = opened.GetGeoTransform()
        width = opened.RasterXSize * cell_width
        height = opened.RasterYSize * -cell_height
        del opened  # Windows cannot remove a file that is open
    expect(tr("The map's UTM zone"), zone, _UTM_ZONE)
    expect_near(tr("Metres across the page"), width, _PAGE_WIDTH * _METRES_IN_A_POINT, 20)
    expect_near(tr("Metres up the page"), height, _PAGE_HEIGHT * _METRES_IN_A_POINT, 20)
    return QgsRectangle(west, north - height, west + width, north)


def _is_drawn(shape: QgsGeometry, page: pdf_reading.PdfPage, ground: QgsRectangle) -> bool:
    """Tells whether some line on the page reaches just as far as the shape does, in all four directions."""
    true = shape.boundingBox()
    west = ground.xMinimum()
    south = ground.yMinimum()
    true_sides = (true.xMinimum() - west, true.yMinimum() - south, true.xMaximum() - west, true.yMaximum() - south)
    for box in page.boxes:
        sides = (points * _METRES_IN_A_POINT for points in box.getCoords())
        if all(abs(side - true_side) <= _METRES_APART for side, true_side in zip(sides, true_sides)):
            return True
    return False
