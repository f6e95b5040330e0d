"""One side of one benchmark case. Prints its seconds (or megabytes) and its peak memory as JSON."""

from __future__ import annotations

import json
import resource
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import Any, Callable

import bench_data as data
import headless
from qgis.core import QgsLayoutExporter, QgsProject, QgsVectorLayer

Job = Callable[[], Any]


def copy_of(work: Path) -> Path:
    shutil.rmtree(work / "copy", ignore_errors=True)
    return next(shutil.copytree(work / "root", work / "copy").iterdir())


def validate(side: str, share: float, work: Path) -> Job:
    def bare() -> None:
        for feature in QgsVectorLayer(str(work / "points.gpkg")).getFeatures():
            feature.attributes()
            feature.geometry()

    if side == "prepare":
        return lambda: data.points(work / "points.gpkg", int(100_000 * share))
    return bare if side == "baseline" else lambda: headless.run("validate", INPUT=work / "points.gpkg")


def importdata(side: str, share: float, work: Path) -> Job:
    if side == "prepare":
        _camp(work, [data.write(work / "perimeter.geojson", [("Polygon", [data.RING], {})])])
        return validate(side, share, work)
    incident = copy_of(work)
    if side == "baseline":
        return lambda: subprocess.run(["ogr2ogr", work / "copy/copy.gpkg", work / "points.gpkg"], check=True)
    return lambda: headless.run("importdata", INCIDENT=incident, INPUT=work / "points.gpkg")


def _camp(work: Path, paths: list[Path]) -> str:
    incident = data.incident(work / "root")
    for path in paths:
        headless.run("importdata", INCIDENT=incident, INPUT=path, ACCESS="Public")
    return incident


def progression(side: str, share: float, work: Path) -> Job:
    if side == "prepare":
        return lambda: _camp(work, data.CAMP[: round(28 * share)])
    incident = copy_of(work)
    if side == "ours":
        return lambda: headless.run("progression", INCIDENT=incident)
    layer = QgsVectorLayer(f"{next(incident.glob('incident_data/*.gpkg'))}|layername=Event_Polygon")

    def loop() -> None:
        burned, *later = (feature.geometry() for feature in layer.getFeatures())
        for perimeter in later:
            perimeter.difference(burned)
            burned = burned.combine(perimeter)

    return loop


def one_more(side: str, share: float, work: Path) -> Job:
    if side == "prepare":
        *earlier, last = data.CAMP[: round(28 * share)]
        incident = _camp(work, earlier)
        headless.run("progression", INCIDENT=incident)
        return lambda: headless.run("importdata", INCIDENT=incident, INPUT=last)
    return progression(side, share, work)


def _mapped_camp(share: float, work: Path) -> None:
    incident = _camp(work, data.CAMP[: round(28 * share)])
    headless.run("addbasedata", INCIDENT=incident, INPUT=data.terrain(work / "dem.tif"), DATASET="dem")
    headless.run("importdata", INCIDENT=incident, INPUT=data.points(work / "points.gpkg", int(1000 * share)))
    headless.run("importdata", INCIDENT=incident, INPUT=data.lines(work / "lines.geojson", int(3000 * share)))
    headless.run("updateperimeter", INCIDENT=incident)
    headless.run("makemaps", INCIDENT=incident)


def _stock_export(master: Path, out: Path) -> float:
    """What a user would do with the finished project: open it, and export with QGIS's own settings."""
    project, settings = QgsProject.instance(), QgsLayoutExporter.PdfExportSettings()
    project.read(str(master))
    layout, started = project.layoutManager().printLayouts()[0], time.perf_counter()
    QgsLayoutExporter(layout).exportToPdf(str(out), settings)
    if layout.atlas().enabled():
        QgsLayoutExporter.exportToPdfs(layout.atlas(), str(out), settings)
        QgsLayoutExporter.exportToPdf(layout.atlas(), str(out.with_name("all.pdf")), settings)
    return time.perf_counter() - started


def _masters(incident: Path) -> list[Path]:
    return [path for path in incident.glob("projects/*.qgz") if "_edit_" not in path.name]


def makemaps(side: str, share: float, work: Path) -> Job:
    if side == "prepare":
        return lambda: _mapped_camp(share, work)
    incident = copy_of(work)
    if side == "ours":
        return lambda: headless.run("makemaps", INCIDENT=incident)
    return lambda: sum(_stock_export(master, work / "copy/stock.pdf") for master in _masters(incident))


def small_maps(side: str, share: float, work: Path) -> Job:
    """The sample, where opening and saving the projects outweighs drawing."""
    if side == "prepare":
        incident = headless.run("createsample", ROOT=work / "root")["INCIDENT"]
        return lambda: headless.run("makemaps", INCIDENT=incident)
    return makemaps(side, share, work)


def closeshift(side: str, share: float, work: Path) -> Job:
    if side != "ours":
        return makemaps("ours" if side == "baseline" else side, share, work)
    incident = copy_of(work)
    return lambda: headless.run("closeshift", INCIDENT=incident)


def pdf_size(side: str, share: float, work: Path) -> Job:
    """The Situation-Plans map at 1:24,000, where mountains fill the page."""
    if side == "prepare":
        incident = data.incident(work / "root", "Soberanes", "CABEU")
        ring = [[-121.66, 36.26], [-121.66, 36.28], [-121.63, 36.28], [-121.66, 36.26]]
        fire = data.write(work / "perimeter.geojson", [("Polygon", [ring], {})])
        headless.run("updateperimeter", INCIDENT=incident, INPUT=fire)
        return lambda: headless.run(
            "addbasedata", INCIDENT=incident, INPUT=data.DATA / "colorado-2022/dem.tif", DATASET="dem"
        )
    folder = copy_of(work)
    (made,) = headless.run("makemaps", INCIDENT=folder, PRODUCTS="plans", PAGE="ansi_e" if share == 1 else "tabloid")[
        "FILES"
    ]
    if side == "baseline":
        _stock_export(_masters(folder)[0], Path(made))
    return lambda: Path(made).stat().st_size / 1e6


def start(side: str, share: float, work: Path) -> Job:
    """Loading the plugin, beside QGIS's own start without a window."""
    return headless.start_qgis if side == "baseline" else headless.load_plugin


def peak() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


if __name__ == "__main__":
    case, side = sys.argv[1:3]
    if (case, side) != ("start", "baseline"):
        headless.start_qgis() if case == "start" else headless.start()
    idle, job = peak(), globals()[case](side, float(sys.argv[3]), Path(sys.argv[4]))
    began = time.perf_counter()
    own = job()
    print(
        json.dumps({"value": own if isinstance(own, float) else time.perf_counter() - began, "memory": peak() - idle})
    )
    headless.leave(0)
