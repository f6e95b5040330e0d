"""The layers of a project, and keeping them up to date without undoing the user's changes.

A `LayerSpec` says what a layer should be, and `sync` makes a project agree with a list of them. Each layer that
Fireline adds carries its spec's key, by which it is found again. A layer without a key is the user's.
"""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDatumTransform,
    QgsDefaultValue,
    QgsExpressionContextUtils,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...forms.expressions import literal
from ...incident import catalog, schema
from ...incident.catalog import CatalogEntry
from ...incident.incident import Incident
from ...standards import dates
from ...standards.datasets import DATASETS
from ...standards.model import Layer, Table
from ...styles import apply
from ...styles.pen import Pen
from ...toolkit import shapes
from ...toolkit.geopackage import quoted, sql
from . import base_order

# The custom properties of our layers.
KEY = "fireline/key"
STYLE_VERSION = "fireline/style"  # a digest of the style that we last gave it

VICINITY_PREFIX = "inset "  # of the keys of the vicinity map's layers
_TERRAIN_NAMES = {"contours": "Contours", "relief": "Shaded relief", "summits": "Spot heights", "sea": "Sea"}
_WGS84_ELLIPSOID = "EPSG:7030"


@dataclass(frozen=True)
class LayerSpec:
    """What one of our layers should be."""

    key: str
    name: str
    uri: str
    qml: Callable[[QgsMapLayer], str]  # makes its style, which may depend on what the opened layer holds
    entry: CatalogEntry | None = None  # only for base data
    pen: Pen = Pen()
    subset: str = ""  # SQL that filters its rows
    visible: bool = True


# Decides whether a layer may be given our new style in place of the one that it has.
MayRenew = Callable[[QgsMapLayer, LayerSpec], bool]


def incident_layer(incident: Incident, table: Layer | Table, qml: str, subset: str = "", name: str = "") -> LayerSpec:
    """Returns the spec for a table of the incident's own GeoPackage."""
    # By default QGIS reads a GeoPackage without locks, through a handle that fails once any layer is edited.
    uri = f"{incident.db.path}|layername={table.name}|option:NOLOCK=NO"
    return LayerSpec(key=table.name, name=name or table.name, uri=uri, qml=lambda _: qml, subset=subset)


def base_layers(
    incident: Incident, keys: list[str], pen: Pen, scale: float, theme: str = "", contours: bool = True
) -> list[LayerSpec]:
    """Returns the specs for what the incident has of those datasets, bottom first."""
    entries: list[CatalogEntry] = []
    with catalog.held(incident):
        for key in keys:
            entries += catalog.for_maps(incident, key)
    specs: list[LayerSpec] = []
    for entry in base_order.to_draw(entries, scale, theme, contours):
        kind = f"{entry.dataset} {entry.geometry}"
        earlier_of_its_kind = [spec for spec in specs if spec.key.startswith(kind)]
        spec = LayerSpec(
            key=f"{kind} {len(earlier_of_its_kind)}",
            name=_TERRAIN_NAMES.get(entry.geometry, DATASETS[entry.dataset].title),
            uri=entry.uri,
            qml=partial(_base_qml, entry, pen, theme),
            entry=entry,
            pen=pen,
        )
        specs.append(spec)
    return specs


def _base_qml(entry: CatalogEntry, pen: Pen, theme: str, layer: QgsMapLayer) -> str:
    is_the_theme = entry.dataset == theme
    return apply.base_style(layer, entry, pen, is_the_theme)


def hidden(wanted: LayerSpec) -> LayerSpec:
    """Returns the spec with its layer switched off."""
    return replace(wanted, visible=False)


def sql_list(values: list[str]) -> str:
    """Returns texts as a list for SQL's IN."""
    literals = ["'" + value.replace("'", "''") + "'" for value in values]
    return f"({', '.join(literals)})"


def current_only(layer: Layer) -> str:
    """Returns SQL that leaves out the layer's rows that newer ones have superseded."""
    return sql(
        "fid NOT IN (SELECT FeatureId FROM",
        quoted(schema.SUPERSEDED.name),
        "WHERE Layer IN",
        sql_list([layer.name]),
        ")",
    )


def constant(value: str) -> QgsDefaultValue:
    """Returns a default value for a column that is always that text."""
    return QgsDefaultValue(literal(value))


def editing_project(incident: Incident) -> Path:
    """Returns the path of the project in which the fire is edited. It may have an earlier name of the incident."""
    folder = incident.path("projects")
    usual_path = folder / incident.file_name("master_project", "qgz", product="edit", page="8x11", orient="land")
    if usual_path.exists():
        return usual_path
    for path in sorted(folder.glob("*.qgz")):
        if "edit" in path.stem.split("_"):
            return path
    return usual_path


def key_of(layer: QgsMapLayer) -> str:
    """Returns the key of one of our layers. It is empty for a layer of the user's."""
    return layer.customProperty(KEY) or ""


def managed_layers(project: QgsProject) -> dict[str, QgsMapLayer]:
    """Returns our layers in the project, by key."""
    return {key_of(layer): layer for layer in project.mapLayers().values() if key_of(layer)}


def added_by_hand(project: QgsProject) -> list[QgsMapLayer]:
    """Returns the user's layers in the project."""
    return [layer for layer in project.mapLayers().values() if not key_of(layer)]


def disown_copies(project: QgsProject) -> None:
    """Takes our key from layers that were duplicated or pasted. They are the user's, and must be guarded as such."""
    seen_keys = set()
    # The original comes first, since a duplicate's name is longer.
    for layer in sorted(project.mapLayers().values(), key=lambda layer: len(layer.name())):
        key = key_of(layer)
        if key in seen_keys:
            layer.removeCustomProperty(KEY)
        elif key:
            seen_keys.add(key)


def with_filter(uri: str, subset: str) -> str:
    """Puts a filter in a URI. setSubsetString() would switch the file's journal under the other layers that read it."""
    return f"{uri}|subset={subset}" if subset else uri


def point_at(layer: QgsMapLayer, source: str) -> None:
    """Has the layer read from that source, unless it does already."""
    if layer.source() != source or not layer.isValid():
        layer.setDataSource(source, layer.name(), layer.providerType())


def open_unstyled(uri: str, name: str = "") -> QgsVectorLayer:
    """Opens a vector layer without the default style that its file may hold."""
    return QgsVectorLayer(uri, name, "ogr", QgsVectorLayer.LayerOptions(loadDefaultStyle=False))


def sync(
    project: QgsProject,
    wanted: list[LayerSpec],
    group: QgsLayerTreeGroup | None = None,
    may_renew: MayRenew = lambda layer, spec: True,
) -> dict[str, QgsMapLayer]:
    """Adds the missing layers, bottom first, and brings each layer's source and style up to date.

    Returns all our layers in the project, by key.
    """
    layers = managed_layers(project)
    root = group or project.layerTreeRoot()
    layer_below = None
    for spec in wanted:
        layer = layers.get(spec.key)
        if layer is None:
            layer = _open(spec)
            if not layer.isValid():  # the check of base data reports it
                continue
            layer.setCustomProperty(KEY, spec.key)
            layers[spec.key] = project.addMapLayer(layer, addToLegend=False)
            _add_to_tree(root, layer, layer_below, spec.visible)
        point_at(layer, with_filter(spec.uri, spec.subset))
        restyle(layer, spec, may_renew)
        layer_below = layer
    return layers


def _open(spec: LayerSpec) -> QgsMapLayer:
    if spec.entry and spec.entry.geometry in ("raster", "relief"):
        return QgsRasterLayer(spec.uri, spec.name, "gdal")
    return open_unstyled(with_filter(spec.uri, spec.subset), spec.name)


def _add_to_tree(root: QgsLayerTreeGroup, layer: QgsMapLayer, layer_below: QgsMapLayer | None, visible: bool) -> None:
    """Lists the layer just over `layer_below`, wherever the user has moved that, or else at the bottom."""
    node_below = root.findLayer(layer_below.id()) if layer_below else None
    if node_below:
        parent = node_below.parent()
        node = parent.insertLayer(parent.children().index(node_below), layer)
    else:
        node = root.insertLayer(-1, layer)
    node.setItemVisibilityChecked(visible)
    node.setExpanded(False)


def restyle(layer: QgsMapLayer, spec: LayerSpec, may_renew: MayRenew = lambda layer, spec: True) -> None:
    """Gives the layer our style, but only if ours has changed since the layer was last given it."""
    qml = spec.qml(layer) if layer.isValid() else ""
    if not qml:
        return
    version = hashlib.sha256(qml.encode()).hexdigest()[:16]
    last_version = layer.customProperty(STYLE_VERSION)
    if last_version == version:
        return
    if last_version and not may_renew(layer, spec):
        return
    if isinstance(layer, QgsRasterLayer) and spec.entry:
        apply.style_base(layer, spec.entry, spec.pen)
    else:
        apply.apply(layer, qml)
    layer.setCustomProperty(STYLE_VERSION, version)


def drop_unwanted(project: QgsProject, wanted: list[LayerSpec]) -> None:
    """Removes those of our layers that are not in the list."""
    keys = {spec.key for spec in wanted}
    project.removeMapLayers([layer.id() for key, layer in managed_layers(project).items() if key not in keys])


def set_project(project: QgsProject, incident: Incident) -> None:
    """Sets the project's coordinate system, and the variables that our styles and forms read."""
    if incident.details["CRS"] or incident.location:
        _choose_datum_shift(project, incident.crs)  # first, since the desktop asks as soon as the CRS changes
        project.setCrs(incident.crs)
    project.setEllipsoid(_WGS84_ELLIPSOID)
    project.writeEntryBool("Paths", "/Absolute", False)
    for name, value in variables(incident).items():
        QgsExpressionContextUtils.setProjectVariable(project, name, value)


def _choose_datum_shift(project: QgsProject, crs: QgsCoordinateReferenceSystem) -> None:
    """Spares the user a choice among dozens of WGS 84 to NAD83 shifts, all of a metre or two.

    Both directions are set or neither: given only one, QGIS 3.40 draws a graticule from the wrong part of the world.
    """
    context = project.transformContext()
    wgs84 = shapes.wgs84()
    context.removeCoordinateOperation(wgs84, crs)
    context.removeCoordinateOperation(crs, wgs84)
    if crs.description().startswith("NAD83"):
        nad83 = QgsCoordinateReferenceSystem(crs.geographicCrsAuthId())
        forward = QgsDatumTransform.operations(nad83, crs)
        backward = QgsDatumTransform.operations(crs, nad83)
        if forward and backward:
            context.addCoordinateOperation(wgs84, crs, forward[0].proj)
            context.addCoordinateOperation(crs, wgs84, backward[0].proj)
    project.setTransformContext(context)


def variables(incident: Incident) -> dict[str, str]:
    """Returns the project variables that our styles and forms read. The time zone is as it was when the fire began."""
    origin_times = [row["PointDateTime"] for row in incident.features("point", "Fire Origin")]
    local_time = incident.local(dates.from_stored(origin_times[0]) if origin_times else None)
    offset = local_time.utcoffset()
    offset_minutes = int(offset.total_seconds() // 60) if offset else 0
    return {
        "fireline_utc_offset": str(offset_minutes),
        "fireline_zone": str(local_time.tzname()),
        "fireline_assignments": "1",
    }
