"""The benchmark's cases for closing a shift. Each side works on what the sides before it left."""

from __future__ import annotations

import runpy
import shutil
import subprocess
import time
from pathlib import Path

import bench_data as data
import headless
from bench_data import Job, copy_of
from qgis.core import (
    QgsFeatureRenderer,
    QgsGeometry,
    QgsLayoutExporter,
    QgsMapRendererParallelJob,
    QgsMapSettings,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

_ONE_SHEET = "brief"


def stock_export(master: Path, out: Path) -> float:
    """What a user would do with the finished project for the same files, with QGIS's own settings."""
    project = QgsProject.instance()
    settings = QgsLayoutExporter.PdfExportSettings()
    project.read(str(master))
    layout = project.layoutManager().printLayouts()[0]
    started = time.perf_counter()
    QgsLayoutExporter(layout).exportToPdf(str(out), settings)
    if layout.atlas().enabled():
        QgsLayoutExporter.exportToPdfs(layout.atlas(), str(out), settings)
        QgsLayoutExporter.exportToPdf(layout.atlas(), str(out.with_name("all.pdf")), settings)
    return time.perf_counter() - started


def masters(incident: Path) -> list[Path]:
    return [path for path in incident.glob("projects/*.qgz") if "_edit_" not in path.name]


def _make_camp(root: Path, work: Path) -> str:
    incident = data.incident(root)
    headless.run("importdata", INCIDENT=incident, INPUT=data.CAMP[0].parent, ACCESS="Public")
    headless.run("progression", INCIDENT=incident)  # as the nights before would have left it
    headless.run("addbasedata", INCIDENT=incident, INPUT=work / "dem.tif", DATASET="dem")
    headless.run("addbasedata", INCIDENT=incident, INPUT=data.PARADISE_ROADS, DATASET="roads")
    for name in ("points.gpkg", "lines.geojson"):
        headless.run("importdata", INCIDENT=incident, INPUT=work / name)
    headless.run("updateperimeter", INCIDENT=incident)
    return incident


def _prepare_camp(share: float, work: Path) -> None:
    data.terrain(work / "dem.tif")
    data.points(work / "points.gpkg", int(1000 * share))
    data.lines(work / "lines.geojson", int(3000 * share), data.CAMP[-1])
    _make_camp(work / "root", work)


def _closing(incident: Path | str) -> Job:
    def close() -> dict[str, float]:
        began = time.perf_counter()
        made = headless.run("closeshift", INCIDENT=incident)["FILES"]
        return {"s": time.perf_counter() - began, "MB": sum(Path(path).stat().st_size for path in made) / 1e6}

    return close


def _move_a_drop_point(incident: Path) -> None:
    layer = QgsVectorLayer(f"{next(incident.glob('incident_data/*.gpkg'))}|layername=Event_Point")
    point = next(layer.getFeatures("\"FeatureCategory\" = 'Drop Point'"))
    moved = QgsGeometry(point.geometry())
    moved.translate(0.002, 0)
    layer.dataProvider().changeGeometryValues({point.id(): moved})


def _canvas(incident: Path, is_plain: bool) -> Job:
    """The editing project's first view, in a window of 1,400 by 900. The best of three draws."""
    project = QgsProject.instance()
    settings = QgsMapSettings()
    project.read(str(next(incident.glob("projects/*_edit_*.qgz"))))
    layers = project.layerTreeRoot().checkedLayers()
    for layer in (one for one in layers if is_plain and isinstance(one, QgsVectorLayer) and one.isSpatial()):
        layer.setRenderer(QgsFeatureRenderer.defaultRenderer(layer.geometryType()))
    settings.setLayers(layers)
    settings.setDestinationCrs(project.crs())
    settings.setOutputSize(QSize(1400, 900))
    settings.setExtent(project.viewSettings().defaultViewExtent())

    def draw() -> float:
        job = QgsMapRendererParallelJob(settings)
        began = time.perf_counter()
        job.start()
        job.waitForFinished()
        return time.perf_counter() - began

    return lambda: {"s": min(draw() for _ in range(3))}


def _longest_pause(incident: Path, work: Path) -> dict[str, float]:
    package = subprocess.check_output([headless.ROOT / "scripts/package", work], text=True).strip()
    in_the_desktop = runpy.run_path(str(headless.ROOT / "tests/desktop/launch.py"))["in_the_desktop"]
    outcome = in_the_desktop("pauses.py", package, work / "desktop", FIRELINE_INCIDENT=incident)
    if outcome != "done":
        raise RuntimeError(outcome)
    return {"s": float((work / "desktop/pause.txt").read_text())}


def _any_fire(side: str, work: Path) -> Job:
    is_fresh = side in ("closeshift", "makemaps", "pause")
    incident = copy_of(work) if is_fresh else next((work / "copy").glob("2*"))
    one_sheet = {"INCIDENT": incident, "PRODUCTS": _ONE_SHEET}
    if side == "again":
        _move_a_drop_point(incident)
    else:
        shutil.rmtree(work / "cache", ignore_errors=True)  # only the second run may use what is kept
    if side in ("closeshift", "again"):
        return _closing(incident)
    if side.endswith("canvas"):
        return _canvas(incident, side == "plain_canvas")
    jobs: dict[str, Job] = {
        "stock": lambda: {"s": sum(stock_export(master, work / "copy/stock.pdf") for master in masters(incident))},
        "makemaps": lambda: headless.run("makemaps", INCIDENT=incident),
        "preview": lambda: headless.run("previewmap", **one_sheet),
        "one_sheet": lambda: headless.run("makemaps", **one_sheet),
        "pause": lambda: _longest_pause(incident, work),
    }
    return jobs[side]


def camp(side: str, share: float, work: Path) -> Job:
    if side == "prepare":
        return lambda: _prepare_camp(share, work)
    return _any_fire(side, work)


def camp_tenth(side: str, share: float, work: Path) -> Job:
    return camp(side, 0.1, work)


def pika(side: str, share: float, work: Path) -> Job:
    import gallery

    return (lambda: gallery.incident("Pika", work / "root")) if side == "prepare" else _any_fire(side, work)


def palisades(side: str, share: float, work: Path) -> Job:
    """A letter map with no base."""
    if side == "prepare":
        incident = data.incident(work / "root", "Palisades", "CALFD")
        return lambda: headless.run("importdata", INCIDENT=incident, INPUT=data.DATA / "palisades-2025")
    (made,) = headless.run("makemaps", INCIDENT=copy_of(work), PRODUCTS="plans", PAGE="letter")["FILES"]
    return lambda: {"MB": Path(made).stat().st_size / 1e6}
