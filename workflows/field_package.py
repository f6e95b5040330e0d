"""A folder for QField or Mergin Maps: the fire as crews may see it, short forms, photos and a small base map."""

from __future__ import annotations

import json
import shutil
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
from ..exchange.importing import photos as filed
from ..exchange.syncing import field_package
from ..exchange.syncing.features import Features, doc_of
from ..exchange.syncing.merge import as_json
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

_BASE = ("dem", "hillshade", "topo", "hydrography", "roads", "trails", "powerlines", "communities", "gnis")
_PIXELS, _DPI, _MARGIN = 5000, 130, 3000  # the base map's longer side and fineness, and metres round the fire
_ORDER = ("polygon", "line", "point")
_PHOTO_NAME = "'DCIM/' || format_date(now(), 'yyyyMMddhhmmsszzz') || '_' || substr(uuid(), 2, 8) || '.jpg'"


class Package(NamedTuple):
    folder: Path
    project: Path
    database: Path


def make_package(incident: Incident, destination: Path, progress: Progress) -> Package:
    """Each has a new name, since a phone overwrites a folder of the same name, with the edits in it."""
    incident.needs_location()
    with incident.db.transaction():
        Features(incident)  # gives every row a GUID of its own
    now, name = situation(incident, "incident"), Path(incident.file_name("document", "qgs", contents="field"))
    key = new_guid()
    target = destination / f"{name.stem}_{key[1:5].lower()}"
    with files.scratch(destination) as work:
        folder = work / target.name
        folder.mkdir()
        _write_rows(now, folder, key)
        progress.at(0.2, tr("Base map"))
        box = _ground(now)
        _write_project(now, folder / name, _draw_base(incident, box, folder, work), box)
        progress.at(1)
        target = files.publish(folder, target)
    incident.log("share", f"Made the field package {target.name}")
    if now.withheld:
        count = sum(now.left_out[what] for what in now.withheld)
        progress.warn(tr("Restricted features that stay here: {count}.").format(count=count))
    if now.perimeter is None:
        progress.warn(tr("The export for {audience} holds no current perimeter.").format(audience="phones"))
    return Package(target, target / name, target / field_package.DATABASE)


def _write_rows(now: Situation, folder: Path, key: str) -> None:
    incident, made = now.incident, Database(folder / field_package.DATABASE)
    schema.create(made.path, [*incident.edition.event_layers, schema.LABELS, schema.PHOTOS, field_package.PACKAGE])
    about = {
        "format": field_package.FORMAT,
        "id": key,
        "incident": [incident.number, incident.details["Year"], incident.edition.key],
    }
    base = {field_package.ABOUT: about}
    with made.transaction():
        for layer, _, rows in (remeasured(one) for one in now.layers if one.layer.event):
            made.insert(layer, rows)
            base.update({find_guid(row["GeometryID"]) or "": doc_of(layer, row) for row in rows})
        made.insert(schema.LABELS, now.assignment_labels())
        made.insert(field_package.PACKAGE, [{"Key": name, "Body": as_json(doc)} for name, doc in base.items()])
        for row in incident.db.rows(schema.PHOTOS, GeometryID=base):
            if (source := filed.path_of(incident, row)).is_file():
                (folder / "DCIM").mkdir(exist_ok=True)
                shutil.copyfile(source, folder / "DCIM" / source.name)
                made.insert(schema.PHOTOS, [{**row, "Path": f"DCIM/{source.name}"}])


def _ground(now: Situation) -> QgsRectangle:
    plane = shapes.Plane(now.incident.crs)
    fire = now.perimeter.shape if now.perimeter else QgsGeometry.fromPointXY(QgsPointXY(*now.place))
    box = plane.of(fire).boundingBox()
    return box.buffered(_MARGIN / shapes.metres_per_unit(plane.crs) + max(box.width(), box.height()) / 10)


def _draw_base(incident: Incident, box: QgsRectangle, folder: Path, work: Path) -> Path | None:
    """As one picture, which holds no attributes and none of the sensitive datasets."""
    step = max(box.width(), box.height()) / _PIXELS
    scale = step * shapes.metres_per_unit(incident.crs) * _DPI / 0.0254
    keys, project = [key for key in _BASE if not DATASETS[key].sensitive], QgsProject()
    layers = list(
        project_layers.sync(project, project_layers.base_layers(incident, keys, Pen(font=apply.font()), scale)).values()
    )
    if not layers:
        return None
    settings = QgsMapSettings()
    settings.setDestinationCrs(incident.crs)
    settings.setLayers(layers[::-1])
    settings.setOutputDpi(_DPI)
    settings.setOutputSize(QSize(round(box.width() / step), round(box.height() / step)))
    settings.setExtent(box)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(str(work / "base.bmp"))
    project.clear()
    seen, target = settings.visibleExtent(), folder / "base_map.tif"
    place = {
        "outputBounds": [seen.xMinimum(), seen.yMaximum(), seen.xMaximum(), seen.yMinimum()],
        "outputSRS": incident.crs.toWkt(),
    }
    with ogrio.writing(target):
        gdal.Translate(str(target), str(work / "base.bmp"), format="COG", creationOptions=["COMPRESS=JPEG"], **place)
    return target


def _add(project: QgsProject, layer: QgsVectorLayer, is_editable: bool, *styles: str) -> QgsVectorLayer:
    for style in styles:
        apply.apply(layer, style)
    layer.setReadOnly(not is_editable)
    layer.setCustomProperty("QFieldSync/action", "copy")
    layer.setCustomProperty("QFieldSync/cloud_action", "offline")
    layer.setCustomProperty("QFieldSync/is_feature_deletion_locked", True)
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer)
    return layer


def _is_for_crews(layer: Layer) -> bool:
    return not set(layer.categories) <= set(INFRARED) and layer.name != "Perimeter_Line"


def _write_project(now: Situation, path: Path, base: Path | None, box: QgsRectangle) -> None:
    incident, project, pen = now.incident, QgsProject(), Pen(font=apply.font())

    def opened(name: str) -> QgsVectorLayer:
        return QgsVectorLayer(f"{path.with_name(field_package.DATABASE)}|layername={name}", name, "ogr")

    project_layers.set_project(project, incident)
    project.setTitle(incident.title)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(box, incident.crs))
    camera = _add(project, opened(schema.PHOTOS.name), True, phone.camera_form())
    camera.setCustomProperty("QFieldSync/attachment_naming", json.dumps({"Path": _PHOTO_NAME}))
    if base:
        project.layerTreeRoot().insertLayer(
            0, project.addMapLayer(QgsRasterLayer(str(base), tr("Base map"), "gdal"), False)
        )
    for layer in sorted(incident.edition.event_layers, key=lambda one: _ORDER.index(one.geometry)):
        style = event.EventStyle(incident.edition, layer, pen).qml()
        made = _add(project, opened(layer.name), _is_for_crews(layer), style, phone.phone_form(layer))
        photos.add_tab(project, made, camera, f"photos_{layer.name}")
    _add(project, opened(schema.LABELS.name), False, event.assignment_style(pen))
    if not project.write(str(path)):
        raise disk.cannot_write(path, project.error())
    project.clear()
    for extra in (*path.parent.glob("*_attachments.zip"), *path.parent.glob("*.aux.xml")):
        extra.unlink()
