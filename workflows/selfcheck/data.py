"""The steps of the self-check that move data. Each returns what it saw, or raises an error that says what is wrong."""

from __future__ import annotations

import json
import shutil
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...common.errors import FirelineError
from ...common.text import tr
from ...fire.situation import situation
from ...incident import locate
from ...incident.incident import Incident
from ...standards.categories import DAILY_PERIMETER
from ...standards.model import Field, Row
from ...toolkit import files, ogrio, shapes
from ...toolkit.geopackage import point_wkb
from ..sample import land
from .trial import Trial, expect, expect_near, expect_the_sample_s_acres

_SAMPLE_PERIMETERS = 5
_SAMPLE_PERCENT_CONTAINED = 48.6
# A helispot in each kind of file: its label, and its true longitude and latitude.
_HELISPOTS = {
    "Shapefile": ("H-91", (-115.583451, 44.298472)),  # the file has it in UTM, as 613000 E 4906000 N
    "GPX": ("H-92", (-115.577, 44.298)),
    "KML": ("H-93", (-115.571, 44.298)),
    "CSV": ("H-94", (-115.575, 44.305)),  # the file has it in degrees and minutes
}
_GPX = (
    '<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">'
    '<wpt lat="44.298" lon="-115.577"><name>H-92</name></wpt></gpx>'
)
_KML = (
    '<kml xmlns="http://www.opengis.net/kml/2.2"><Document><Placemark><name>H-93</name>'
    "<Point><coordinates>-115.571,44.298</coordinates></Point></Placemark></Document></kml>"
)
_CSV = "Label,Latitude,Longitude\nH-94,44° 18.3' N,115° 34.5' W\n"
_METRES_APART = 3.0  # NAD83 and WGS 84 differ by up to two
_SHARED_AS = ("shp", "gpkg", "kmz", "geojson")


def check_sample(trial: Trial) -> str:
    """Makes the sample, and measures it."""
    trial.run("createsample", 0, 0.9, ROOT=trial.sample_root)
    now = situation(trial.sample)
    expect_the_sample_s_acres(tr("the sample"), now.acres)
    expect(tr("Perimeters"), len(now.history), _SAMPLE_PERIMETERS)
    expect_near(tr("Percent contained"), now.contained_percent, _SAMPLE_PERCENT_CONTAINED, 0.5)
    text = tr("The sample was made. It measures {acres} acres, {percent}% contained, as it should.")
    return text.format(acres=f"{now.acres:,.1f}", percent=now.contained_percent)


def _write_zipped_shapefile(target: Path) -> None:
    with files.scratch(target.parent) as work:
        with ogrio.writing(target):
            made = ogrio.create("ESRI Shapefile", work / "utm.shp")
            layer = ogrio.add_layer(made, "utm", "point", [Field("Label", "text")], crs=land.CRS)
            ogrio.add_feature(layer, ["H-91"], point_wkb(613_000, 4_906_000))
            del layer, made  # GDAL finishes the file when it lets go of it
        files.zip_up(target, {path.name: path for path in work.iterdir()})


def _labelled(incident: Incident, label: str) -> list[Row]:
    return [row for row in incident.features("point") if row["Label"] == label]


def check_import(trial: Trial) -> str:
    """Imports a helispot from each usual kind of file, and sees where it lands."""
    folder = trial.work / "field data"
    folder.mkdir()
    _write_zipped_shapefile(folder / "utm.zip")
    for name, text in (("waypoints.gpx", _GPX), ("placemarks.kml", _KML), ("list.csv", _CSV)):
        (folder / name).write_text(text, "utf-8")
    trial.run("importdata", 0, 1, INCIDENT=trial.sample.folder, INPUT=folder, CATEGORY="Helispot")
    for kind, (label, position) in _HELISPOTS.items():
        rows = _labelled(trial.sample, label)
        expect(tr("Points imported from {format}").format(format=kind), len(rows), 1)
        metres = 1000 * shapes.kilometres_between(shapes.shape(rows[0]["geom"]), shapes.shape(point_wkb(*position)))
        what = tr("Metres between the point from {format} and its true place").format(format=kind)
        expect_near(what, metres, 0, _METRES_APART)
    return tr("A point from each of these landed in its true place: {formats}.").format(formats=", ".join(_HELISPOTS))


def _read_back(path: Path) -> list[tuple[str, QgsGeometry]]:
    """Returns each feature's values as one text, and its shape in WGS 84, as GDAL reads them for any program."""
    found = []
    with ogrio.guarded(FirelineError):
        source = gdal.OpenEx(f"/vsizip/{path}" if path.suffix == ".zip" else str(path), gdal.OF_VECTOR)
        if source is None:
            raise FirelineError(tr("GDAL cannot read {file}.").format(file=path.name))
        for layer in map(source.GetLayer, range(source.GetLayerCount())):
            if layer.GetGeomType() == ogr.wkbNone:
                continue
            plane = shapes.Plane(QgsCoordinateReferenceSystem.fromWkt(layer.GetSpatialRef().ExportToWkt()))
            for feature in layer:
                shape = QgsGeometry.fromWkt(feature.GetGeometryRef().ExportToIsoWkt())
                found.append((json.dumps(feature.items()), plane.back(shape)))
    return found


def check_share(trial: Trial) -> str:
    """Shares with the public in each usual format, and reads the files back."""
    for index, format_ in enumerate(_SHARED_AS):
        span = index / len(_SHARED_AS), (index + 1) / len(_SHARED_AS)
        shared = trial.run("share", *span, INCIDENT=trial.sample.folder, AUDIENCE="public", FORMAT=format_)
        features = _read_back(Path(shared["OUTPUT"]))
        perimeters = [shape for values, shape in features if DAILY_PERIMETER in values]
        expect_the_sample_s_acres(format_, sum(shapes.acres(shapes.polygons_of(shape)) for shape in perimeters))
        private = [values for values, _ in features if "DP-1" in values or "Sample GISS" in values]
        expect(tr("Private features or names in {format}").format(format=format_), len(private), 0)
    text = tr("Each export has the perimeter's true acres, and no drop point or author's name: {formats}.")
    return text.format(formats=", ".join(_SHARED_AS))


def _comment_on(incident: Incident, label: str, comment: str) -> None:
    for row in _labelled(incident, label):
        incident.db.update(row["layer"], row["fid"], {"Comments": comment})


def _sync(trial: Trial, start: float, end: float, incident: Incident, hub: Path) -> None:
    report = Path(trial.run("sync", start, end, INCIDENT=incident.folder, HUB=hub)["REPORT"])
    if incident.folder.resolve() not in report.resolve().parents:
        shutil.rmtree(report.parent, ignore_errors=True)  # a sync that moves nothing reports in a temporary folder


def check_sync(trial: Trial) -> str:
    """Has a second workstation join through a file hub, and the two exchange an edit each."""
    first = trial.sample
    hub = trial.work / "hub.gpkg"
    _sync(trial, 0, 0.2, first, hub)
    second = locate.open_incident(trial.run("joinincident", 0.2, 0.7, HUB=hub, ROOT=trial.work / "b")["INCIDENT"])
    expect_the_sample_s_acres(tr("the second workstation"), situation(second).acres)
    _comment_on(first, "DP-1", "From the first")
    _comment_on(second, "DP-2", "From the second")
    _sync(trial, 0.7, 0.8, first, hub)
    _sync(trial, 0.8, 0.9, second, hub)
    _sync(trial, 0.9, 1, first, hub)
    for incident in (first, second):
        comments = [row["Comments"] for label in ("DP-1", "DP-2") for row in _labelled(incident, label)]
        expect(tr("Edits after the sync"), comments, ["From the first", "From the second"])
    return tr("A second workstation joined through a file hub, and each received the other's edit.")


def check_archive(trial: Trial) -> str:
    """Archives the sample, restores it elsewhere, and compares the two."""
    archive = trial.run("archive", 0, 0.6, INCIDENT=trial.sample.folder, DESTINATION=trial.work / "archives")
    results = trial.run("restorearchive", 0.6, 1, ARCHIVE=archive["ARCHIVE"], ROOT=trial.work / "c")
    sample = trial.sample
    restored = locate.open_incident(results["INCIDENT"])
    expect_the_sample_s_acres(tr("the restored archive"), situation(restored).acres)
    changed = [layer.name for layer in sample.edition.layers if restored.db.rows(layer) != sample.db.rows(layer)]
    expect(tr("Layers that differ in the restored archive"), len(changed), 0)
    expect(tr("Editing projects in the restored archive"), int(Path(results["PROJECT"]).is_file()), 1)
    return tr("The archive was verified and restored, with every feature as it was.")
