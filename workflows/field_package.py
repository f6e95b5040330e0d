"""Makes a folder for QField or Mergin Maps: the fire as crews may see it, short forms, photos and a small base map."""

from __future__ import annotations

import json
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from ..common.text import tr
from ..exchange.importing import photos as photo_files
from ..exchange.syncing.features import Features, doc_of
from ..exchange.syncing.merge import as_json
from ..exchange.syncing.package_format import ABOUT_KEY, BASE_TABLE, DATABASE, about_package
from ..fire.situation import Situation, remeasured, situation
from ..forms import phone, photos
from ..incident import schema
from ..incident.database import Database
from ..incident.incident import Incident
from ..layouts.project import project_layers
from ..standards.categories import INFRARED
from ..standards.datasets import DATASETS
from ..standards.identifiers import find_guid, new_guid
from ..standards.model import Layer
from ..styles import apply, event
from ..styles.pen import Pen
from ..toolkit import disk, files, ogrio, shapes
from ..toolkit.progress import Progress

_BASE_DATASETS = ("dem", "hillshade", "topo", "hydrography", "roads", "trails", "powerlines", "communities", "gnis")
_BASE_MAP_PIXELS = 5000  # along its longer side
_BASE_MAP_DPI = 130
_MARGIN_METRES = 3000  # round the fire, besides a tenth of its size
_METRES_PER_INCH = 0.0254
_BOTTOM_TO_TOP = ("polygon", "line", "point")
_PHOTO_NAME = "'DCIM/' || format_date(now(), 'yyyyMMddhhmmsszzz') || '_' || substr(uuid(), 2, 8) || '.jpg'"


class Package(NamedTuple):
    """The paths of a finished field package."""

    folder: Path
    project: Path
    database: Path


def make_package(incident: Incident, destination: Path, progress: Progress) -> Package:
    """Makes a package under a new name, since a phone overwrites a folder of the same name, with the edits in it."""
    incident.needs_location()
    with incident.db.transaction():
        Features(incident)  # gives every row a GUID of its own
    fire = situation(incident, "incident")
    project_name = Path(incident.file_name("document", "qgs", contents="field"))
    package_id = new_guid()
    short_id = package_id[1:5].lower()  # the first four digits, after the brace
    folder_name = f"{project_name.stem}_{short_id}"
    with files.scratch(destination) as scratch:
        draft = scratch / folder_name
        draft.mkdir()
        _write_database(fire, draft, package_id)
        progress.at(0.2, tr("Base map"))
        extent = _map_extent(fire)
        base_map = _draw_base_map(incident, extent, draft, scratch)
        _write_project(incident, draft / project_name, base_map, extent)
        progress.at(1)
        folder = files.publish(draft, destination / folder_name)
    incident.log("share", f"Made the field package {folder.name}")
    if fire.withheld:
        count = sum(fire.left_out[group] for group in fire.withheld)
        progress.warn(tr("Restricted features that stay here: {count}.").format(count=count))
    if fire.perimeter is None:
        progress.warn(tr("The export for {audience} holds no current perimeter.").format(audience="phones"))
    return Package(folder, folder / project_name, folder / DATABASE)


def _write_database(fire: Situation, folder: Path, package_id: str) -> None:
    """Writes the features twice: as layers for the phone to edit, and as the base to compare them with on return."""
    incident = fire.incident
    database = Database(folder / DATABASE)
    schema.create(database.path, [*incident.edition.event_layers, schema.LABELS, schema.PHOTOS, BASE_TABLE])
    base = {ABOUT_KEY: about_package(incident, package_id)}
    with database.transaction():
        for selected in fire.layers:
            if not selected.layer.event:
                continue
            rows = remeasured(selected).rows
            database.insert(selected.layer, rows)
            for row in rows:
                base[find_guid(row["GeometryID"]) or ""] = doc_of(selected.layer, row)
        database.insert(schema.LABELS, fire.assignment_labels())
        database.insert(BASE_TABLE, [{"Key": key, "Body": as_json(doc)} for key, doc in base.items()])
        for row in incident.db.rows(schema.PHOTOS, GeometryID=base):
            source = photo_files.path_of(incident, row)
            if source.is_file():
                (folder / "DCIM").mkdir(exist_ok=True)
                shutil.copyfile(source, folder / "DCIM" / source.name)
                database.insert(schema.PHOTOS, [{**row, "Path": f"DCIM/{source.name}"}])


def _map_extent(fire: Situation) -> QgsRectangle:
    """Returns the ground round the fire, in the incident's CRS."""
    plane = shapes.Plane(fire.incident.crs)
    shape = fire.perimeter.shape if fire.perimeter else QgsGeometry.fromPointXY(QgsPointXY(*fire.place))
    box = plane.of(shape).boundingBox()
    margin = _MARGIN_METRES / shapes.metres_per_unit(plane.crs) + max(box.width(), box.height()) / 10
    return box.buffered(margin)


def _draw_base_map(incident: Incident, extent: QgsRectangle, folder: Path, scratch: Path) -> Path | None:
    """Draws the base data as one picture, which holds no attributes and none of the sensitive datasets."""
    pixel_size = max(extent.width(), extent.height()) / _BASE_MAP_PIXELS
    scale = pixel_size * shapes.metres_per_unit(incident.crs) * _BASE_MAP_DPI / _METRES_PER_INCH
    datasets = [key for key in _BASE_DATASETS if not DATASETS[key].sensitive]
    project = QgsProject()
    specs = project_layers.base_layers(incident, datasets, Pen(font=apply.font()), scale)
    layers = list(project_layers.sync(project, specs).values())
    if not layers:
        return None
    settings = QgsMapSettings()
    settings.setDestinationCrs(incident.crs)
    settings.setLayers(list(reversed(layers)))
    settings.setOutputDpi(_BASE_MAP_DPI)
    settings.setOutputSize(QSize(round(extent.width() / pixel_size), round(extent.height() / pixel_size)))
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    bitmap = scratch / "base.bmp"
    job.renderedImage().save(str(bitmap))
    project.clear()
    drawn = settings.visibleExtent()
    target = folder / "base_map.tif"
    with ogrio.writing(target):
        gdal.Translate(
            str(target),
            str(bitmap),
            format="COG",
            creationOptions=["COMPRESS=JPEG"],
            outputBounds=[drawn.xMinimum(), drawn.yMaximum(), drawn.xMaximum(), drawn.yMinimum()],
            outputSRS=incident.crs.toWkt(),
        )
    return target


def _write_project(incident: Incident, path: Path, base_map: Path | None, extent: QgsRectangle) -> None:
    database = path.with_name(DATABASE)
    project = QgsProject()
    pen = Pen(font=apply.font())
    project_layers.set_project(project, incident)
    project.setTitle(incident.title)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, incident.crs))
    photo_table = _add_layer(project, database, schema.PHOTOS.name, [phone.camera_form()], is_editable=True)
    photo_table.setCustomProperty("QFieldSync/attachment_naming", json.dumps({"Path": _PHOTO_NAME}))
    if base_map:
        raster = project.addMapLayer(QgsRasterLayer(str(base_map), tr("Base map"), "gdal"), addToLegend=False)
        project.layerTreeRoot().insertLayer(0, raster)
    for layer in sorted(incident.edition.event_layers, key=lambda layer: _BOTTOM_TO_TOP.index(layer.geometry)):
        styles = [event.EventStyle(incident.edition, layer, pen).qml(), phone.phone_form(layer)]
        map_layer = _add_layer(project, database, layer.name, styles, is_editable=_crews_may_edit(layer))
        photos.add_tab(project, map_layer, photo_table, f"photos_{layer.name}")
    _add_layer(project, database, schema.LABELS.name, [event.assignment_style(pen)], is_editable=False)
    if not project.write(str(path)):
        raise disk.cannot_write(path, project.error())
    project.clear()
    for side_file in (*path.parent.glob("*_attachments.zip"), *path.parent.glob("*.aux.xml")):
        side_file.unlink()


def _add_layer(
    project: QgsProject, database: Path, name: str, styles: Sequence[str], is_editable: bool
) -> QgsVectorLayer:
    """Adds a table of the package on top of the project's layers. Its features cannot be deleted on the phone."""
    layer = QgsVectorLayer(f"{database}|layername={name}", name, "ogr")
    for style in styles:
        apply.apply(layer, style)
    layer.setReadOnly(not is_editable)
    layer.setCustomProperty("QFieldSync/action", "copy")
    layer.setCustomProperty("QFieldSync/cloud_action", "offline")
    layer.setCustomProperty("QFieldSync/is_feature_deletion_locked", True)
    project.addMapLayer(layer, addToLegend=False)
    project.layerTreeRoot().insertLayer(0, layer)
    return layer


def _crews_may_edit(layer: Layer) -> bool:
    is_infrared = all(category in INFRARED for category in layer.categories)
    return not is_infrared and layer.name != "Perimeter_Line"
