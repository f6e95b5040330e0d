"""One side of one benchmark case. It leaves its seconds or megabytes in figures.json."""

from __future__ import annotations

import json
import subprocess
import sys
import time
from pathlib import Path

import bench_data as data
import bench_shift
import bench_team
import headless
from bench_data import Job, copy_of
from bench_shift import masters, stock_export
from qgis.core import QgsVectorLayer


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


def small_maps(side: str, share: float, work: Path) -> Job:
    """The sample, where opening and saving the projects outweighs drawing."""
    if side == "prepare":
        incident = headless.run("createsample", ROOT=work / "root")["INCIDENT"]
        return lambda: headless.run("makemaps", INCIDENT=incident)
    folder = copy_of(work)
    if side == "ours":
        return lambda: headless.run("makemaps", INCIDENT=folder)
    return lambda: {"s": sum(stock_export(master, work / "copy/stock.pdf") for master in masters(folder))}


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
        stock_export(masters(folder)[0], Path(made))
    return lambda: {"MB": Path(made).stat().st_size / 1e6}


def start(side: str, share: float, work: Path) -> Job:
    """Loading the plugin, beside QGIS's own start without a window."""
    return headless.start_qgis if side == "baseline" else headless.load_plugin


CASES = {
    "validate": validate,
    "importdata": importdata,
    "progression": progression,
    "one_more": one_more,
    "small_maps": small_maps,
    "pdf_size": pdf_size,
    "start": start,
    "camp": bench_shift.camp,
    "camp_again": bench_shift.camp,
    "camp_tenth": bench_shift.camp_tenth,
    "pika": bench_shift.pika,
    "palisades": bench_shift.palisades,
    "file_hub": bench_team.file_hub,
    "postgres_hub": bench_team.postgres_hub,
}


def main(case: str, side: str, share: float, work: Path) -> None:
    if case != "start":
        headless.start()
    elif side != "baseline":
        headless.start_qgis()
    job = CASES[case](side, share, work)
    began = time.perf_counter()
    result = job()
    figures = {"s": time.perf_counter() - began}
    if isinstance(result, dict) and result.keys() & {"s", "MB"}:
        figures = result
    (work / "figures.json").write_text(json.dumps(figures))
    headless.leave(0)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], float(sys.argv[3]), Path(sys.argv[4]))
