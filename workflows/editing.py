"""Makes and updates the QGIS project in which an incident is edited."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsAttributeEditorContainer,
    QgsAttributeEditorRelation,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsProject,
    QgsReferencedRectangle,
    QgsRelation,
    QgsRelationContext,
    QgsSnappingConfig,
    QgsTolerance,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ..basemap.filing import IS_NEW
from ..common.text import tr
from ..fire.perimeter_history import PerimeterHistory
from ..forms import photos, records
from ..forms.event import event_form
from ..forms.form import TITLE
from ..incident import schema
from ..incident.incident import Incident
from ..layouts.project import project_layers
from ..layouts.project.master import read_project, write_project
from ..standards import evacuation
from ..standards.categories import EVACUATION
from ..standards.datasets import DATASETS
from ..standards.model import Layer, Row
from ..standards.records.report_elements import CHOICES, DESIGNATIONS, FIRE_REPORT, RESOURCES
from ..styles import apply, event
from ..styles.pen import Pen
from ..toolkit import files, paths, shapes

_ON_AT_FIRST = ("dem", "hillshade", "topo", "hydrography", "roads", "trails", "powerlines", "communities", "gnis")
_ORDER = {"polygon": 0, "line": 1, "point": 2}
_BASE_GROUP = "fireline/base"
_BASE_SCALE = 24_000  # at which the base data's symbols have their true size
_CONTOURS_SCALE = 70_000  # beyond which contours are not drawn
_SNAP_PIXELS = 10


def project_path(incident: Incident) -> Path:
    return project_layers.editing_project(incident)


def _pen() -> Pen:
    return Pen(font=apply.font())


def _add_tables(incident: Incident, project: QgsProject) -> None:
    """Adds the group of tables without shapes: the fire report, the roster and the log."""
    tables = (schema.SOURCES, CHOICES, DESIGNATIONS, RESOURCES, FIRE_REPORT, schema.ROSTER, schema.LOG, schema.IDENTITY)
    group = project.layerTreeRoot().addGroup(tr("Records"))
    group.setExpanded(False)
    layers = project_layers.sync(
        project, [project_layers.incident_layer(incident, table, "") for table in tables], group
    )
    for table in (RESOURCES, DESIGNATIONS):
        relation = QgsRelation(QgsRelationContext(project))
        relation.setId(records.RELATIONS[table.name])
        relation.setName(table.name)
        relation.setReferencedLayer(layers[FIRE_REPORT.name].id())
        relation.setReferencingLayer(layers[table.name].id())
        relation.addFieldPair("ReportID", "fid")
        project.relationManager().addRelation(relation)
    for table in (FIRE_REPORT, RESOURCES, DESIGNATIONS):
        apply.apply(layers[table.name], records.report_form(table, layers[CHOICES.name].id()))
    for table in (schema.LOG, schema.ROSTER):
        apply.apply(layers[table.name], records.plain_form(table))
    for table in (schema.IDENTITY, schema.SOURCES):
        layers[table.name].setReadOnly(True)
    # The forms read it, so it must not be removed by accident.
    layers[schema.IDENTITY.name].setFlags(QgsMapLayer.LayerFlag.Searchable)


def _feature_layer(incident: Incident, layer: Layer) -> project_layers.LayerSpec:
    style = event.EventStyle(incident.edition, layer, _pen(), movable=True).qml()
    subset = project_layers.current_only(layer) if layer.event else ""
    return project_layers.incident_layer(incident, layer, style, subset)


def put_back(project: QgsProject, incident: Incident, layer: Layer) -> QgsVectorLayer | None:
    """Adds a layer that the project lacks, on top."""
    root = project.layerTreeRoot()
    added = project_layers.sync(project, [_feature_layer(incident, layer)]).get(layer.name)
    if added:
        apply.apply(added, event_form(layer))
        node = root.findLayer(added.id())
        root.insertChildNode(0, node.clone())
        root.removeChildNode(node)
    return added


def _height_in_the_stack(layer: Layer) -> tuple[bool, int, bool]:
    """Event layers lie over the others, points over lines over areas, and the main layer of each kind on top."""
    return layer.event, _ORDER[layer.geometry], layer.name.startswith("Event")


def _new_project(incident: Incident) -> QgsProject:
    project = QgsProject()
    edition = incident.edition
    ordered = sorted(edition.layers, key=_height_in_the_stack)
    names = project_layers.incident_layer(incident, schema.LABELS, event.assignment_style(_pen(), movable=True))
    layers = project_layers.sync(project, [*(_feature_layer(incident, layer) for layer in ordered), names])
    for layer in edition.layers:
        apply.apply(layers[layer.name], event_form(layer))
        layers[layer.name].setDisplayExpression(TITLE)
    layers[schema.LABELS.name].setReadOnly(True)
    _add_tables(incident, project)
    snapping = QgsSnappingConfig(project)
    snapping.setEnabled(True)
    snapping.setMode(QgsSnappingConfig.SnappingMode.ActiveLayer)
    snapping.setUnits(QgsTolerance.UnitType.Pixels)
    snapping.setTolerance(_SNAP_PIXELS)
    project.setSnappingConfig(snapping)
    return project


def _link_child_tables(project: QgsProject) -> None:
    """Ties each form to its relations. QGIS looks for them in the desktop's project alone, and would save blanks."""
    layers = [layer for layer in project_layers.managed_layers(project).values() if isinstance(layer, QgsVectorLayer)]
    forms = [layer.editFormConfig() for layer in layers]
    for form in forms:
        for tab in form.tabs():
            if not isinstance(tab, QgsAttributeEditorContainer):
                continue
            for child in tab.children():
                if isinstance(child, QgsAttributeEditorRelation):
                    child.init(project.relationManager())


def _show_what_came_later(project: QgsProject, incident: Incident) -> None:
    """Gives a project of format 1 a newer layer or symbol, once the incident has a use for it."""
    present = project_layers.managed_layers(project)
    for layer in incident.edition.layers:
        shown = present.get(layer.name)
        if shown is None and layer.since > 1 and incident.db.ids(layer):
            put_back(project, incident, layer)
        elif shown and EVACUATION in layer.categories and _lacks_levels(shown) and incident.shown(layer, EVACUATION):
            project_layers.restyle(shown, _feature_layer(incident, layer))


def _lacks_levels(layer: QgsVectorLayer) -> bool:
    titles = [item.label() for item in layer.renderer().legendSymbolItems()] if layer.renderer() else []
    return EVACUATION in titles and evacuation.ORDER not in titles


def _show_photos(project: QgsProject, incident: Incident) -> None:
    owners = [row["GeometryID"] for row in incident.db.rows(schema.PHOTOS)]
    if not owners:
        return
    is_new = schema.PHOTOS.name not in project_layers.managed_layers(project)
    records_group = project.layerTreeRoot().findGroup(tr("Records"))
    layers = project_layers.sync(project, [project_layers.incident_layer(incident, schema.PHOTOS, "")], records_group)
    if is_new:
        apply.apply(layers[schema.PHOTOS.name], photos.photo_form())
    for layer in incident.edition.layers:
        if layer.name in layers and incident.db.rows(layer, GeometryID=owners):
            photos.add_tab(project, layers[layer.name], layers[schema.PHOTOS.name], f"photos_{layer.name}")


def _let_division_names_move(project: QgsProject) -> None:
    """Has QGIS keep a moved name by its text, since its row is made afresh as the edge changes."""
    layer = project_layers.managed_layers(project).get(schema.LABELS.name)
    if isinstance(layer, QgsVectorLayer) and layer.isValid() and layer.auxiliaryLayer() is None:
        layer.setAuxiliaryLayer(project.auxiliaryStorage().createAuxiliaryLayer(layer.fields().field("Label"), layer))
        for axis in (QgsPalLayerSettings.Property.PositionX, QgsPalLayerSettings.Property.PositionY):
            layer.auxiliaryLayer().addAuxiliaryField(QgsPalLayerSettings.propertyDefinitions()[axis])
        layer.updateFields()


def bring_up_to_date(project: QgsProject, incident: Incident) -> None:
    """Gives an editing project the incident's title, CRS, base data and first view."""
    project_layers.set_project(project, incident)
    if incident.details["FormatVersion"] > 1:
        _show_what_came_later(project, incident)
        _show_photos(project, incident)
    _link_child_tables(project)
    _let_division_names_move(project)
    project.setTitle(f"{incident.title} (sample)" if incident.details["IsSample"] else incident.title)
    _show_base_data(project, incident)
    if incident.location:
        _set_first_view(project, incident)


def _show_base_data(project: QgsProject, incident: Incident) -> None:
    """Only the everyday datasets start switched on, and so never a sensitive one."""
    root = project.layerTreeRoot()
    group = next((group for group in root.findGroups() if group.customProperty(_BASE_GROUP)), None)
    if group is None:
        group = root.addGroup(tr("Base data"))
        group.setCustomProperty(_BASE_GROUP, 1)
    specs = []
    for spec in project_layers.base_layers(incident, list(DATASETS), _pen(), _BASE_SCALE):
        is_on = spec.entry and spec.entry.dataset in _ON_AT_FIRST
        specs.append(spec if is_on else project_layers.hidden(spec))
    for key, layer in project_layers.sync(project, specs, group).items():
        if key.startswith("dem contours") and isinstance(layer, QgsVectorLayer):
            layer.setScaleBasedVisibility(True)
            layer.setMinimumScale(_CONTOURS_SCALE)


def _set_first_view(project: QgsProject, incident: Incident) -> None:
    plane = shapes.Plane(incident.crs)
    perimeter = PerimeterHistory(incident).current
    box = plane.of(perimeter.shape if perimeter else incident.ground).boundingBox()
    with_margin = box.buffered(500 + box.width() / 5)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(with_margin, plane.crs))


def _default_style(project: QgsProject, name: str) -> Row:
    """Returns the row that makes a layer's style its default in the GeoPackage, for plain QGIS."""
    style = QDomDocument()
    project_layers.managed_layers(project)[name].exportNamedStyle(style)
    place = {"f_table_catalog": "", "f_table_schema": "", "f_table_name": name, "f_geometry_column": "geom"}
    return {**place, "styleName": name, "styleQML": style.toString(), "useAsDefault": 1}


def save_project(incident: Incident) -> Path:
    """Creates the editing project, or updates it, keeping the user's changes."""
    path = project_path(incident)
    is_new = not path.exists()
    project = _new_project(incident) if is_new else read_project(path)
    bring_up_to_date(project, incident)
    with files.scratch(incident.folder) as work:  # as deep as projects/, so relative paths hold
        write_project(project, work / path.name)
        path.parent.mkdir(exist_ok=True)
        files.replace(work / path.name, path)
    styles = [_default_style(project, layer.name) for layer in incident.edition.layers] if is_new else []
    project.clear()
    incident.remember(IS_NEW, None)
    if styles:
        incident.db.replace(schema.STYLES, styles, styleName=[row["styleName"] for row in styles])
    return path


def refresh(project: QgsProject | None, incident: Incident, is_stale: bool) -> None:
    """Updates the editing project after a run, in QGIS if it is open there, and redraws the incident's layers."""
    is_open = project is not None and paths.same(project.absoluteFilePath() or "-", project_path(incident))
    if is_stale and is_open:
        bring_up_to_date(project, incident)
        incident.remember(IS_NEW, None)
    elif is_stale:
        save_project(incident)
    if project:
        redraw(project, incident)


def redraw(project: QgsProject, incident: Incident) -> None:
    """Has QGIS read the incident's layers again."""
    for layer in project.mapLayers().values():
        if isinstance(layer, QgsVectorLayer) and paths.same(layer.source().partition("|")[0], incident.db.path):
            # For a layer in editing, QGIS would write a new extent to the file, and wait for any lock on it.
            if layer.isEditable():
                extent = layer.extent()
                layer.reload()
                layer.setExtent(extent)
            else:
                layer.reload()
                layer.updateExtents(True)
            layer.triggerRepaint()
