"""The layers of a project, and keeping them up to date without undoing the user's changes."""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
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
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ...forms.expressions import literal
from ...incident import catalog, schema
from ...incident.catalog import CatalogEntry
from ...incident.incident import Incident
from ...standards import access, dates
from ...standards.categories import OUTLINES
from ...standards.datasets import DATASETS
from ...standards.ground import TEAM_ONLY
from ...standards.model import Layer, Table
from ...standards.products import Product
from ...styles import apply, event
from ...styles.pen import Pen
from ...toolkit import shapes
from ...toolkit.geopackage import quoted, sql

KEY, STYLE = "fireline/key", "fireline/style"
INSET = "inset "
BURNED = "FeatureCategory IN (" + ", ".join(f"'{name}'" for name in OUTLINES) + ")"
_COARSE_FROM, _NO_CONTOURS_FROM = 42000, 140000  # scale denominators
_DRAWING_ORDER = {"raster": 0, "relief": 1, "polygon": 3, "contours": 4, "line": 5, "point": 6}
# Lakes hide the lines that run through them, and roads cross both.
_HEIGHTS = {
    ("hydrography", "line"): 4.2, ("dem", "sea"): 4.3, ("hydrography", "polygon"): 4.4, ("plss", "polygon"): 4.5,
    ("structures", "polygon"): 4.6, ("structures", "point"): 4.6, ("trails", "line"): 5.1, ("roads", "line"): 5.2,
    ("powerlines", "line"): 5.3,
}  # fmt: skip
_OF_TERRAIN = {"contours": "Contours", "relief": "Shaded relief", "summits": "Spot heights", "sea": "Sea"}


@dataclass(frozen=True)
class LayerSpec:
    key: str
    name: str
    uri: str
    qml: Callable[[QgsMapLayer], str]
    entry: CatalogEntry | None = None
    pen: Pen = Pen()
    subset: str = ""
    visible: bool = True


def own_layer(incident: Incident, table: Layer | Table, qml: str, subset: str = "", name: str = "") -> LayerSpec:
    # By default QGIS reads a GeoPackage without locks, through a handle that fails once any layer is edited.
    uri = f"{incident.db.path}|layername={table.name}|option:NOLOCK=NO"
    return LayerSpec(table.name, name or table.name, uri, lambda _: qml, subset=subset)


def sql_list(values: list[str]) -> str:
    return "(" + ", ".join("'" + value.replace("'", "''") + "'" for value in values) + ")"


def current_only(layer: Layer) -> str:
    return sql(
        "fid NOT IN (SELECT FeatureId FROM",
        quoted(schema.SUPERSEDED.name),
        "WHERE Layer IN",
        sql_list([layer.name]),
        ")",
    )


def product_filter(product: Product, layer: Layer, shown: list[str]) -> str | None:
    """The categories that the product shows, or None if it shows nothing of the layer."""
    if product.draws(layer, None):
        left_out = [category for category in layer.categories if category not in shown]
        return f"coalesce(\"FeatureCategory\", '') NOT IN {sql_list(left_out or ['-'])}"
    return f'"FeatureCategory" IN {sql_list(shown)}' if shown else None


def _event_height(layer: Layer) -> tuple[int, bool]:
    """An edition's main layers lie over its others, so that built line shows on the edge."""
    return _DRAWING_ORDER[layer.geometry], layer.name.startswith("Event_")


def event_layers(incident: Incident, product: Product, pen: Pen, drawn: set[tuple[str, str]]) -> Iterator[LayerSpec]:
    """`drawn` has the layers and categories in use, which need not be on the edition's lists."""
    hollow, edition = product.theme not in ("", "changes", "ownership") or "infrared" in product.shows, incident.edition
    for layer in sorted(edition.layers, key=_event_height):
        only = [c for c in layer.categories if product.draws(layer, c) or (layer.name, c) in drawn]
        unlisted = sorted(c for name, c in drawn if name == layer.name and c not in layer.categories)
        categories = product_filter(product, layer, only + unlisted)
        if categories:
            subset = " AND ".join((categories, access.shown_sql(edition, layer, product.public), current_only(layer)))
            style = event.EventStyle(edition, layer, pen, product.repair, hollow, only)
            yield own_layer(incident, layer, style.qml(), subset)


def base_layers(
    incident: Incident, keys: list[str], pen: Pen, scale: float, theme: str = "", contours: bool = True
) -> list[LayerSpec]:
    """Bottom first. A scanned topographic base takes the place of contours."""
    with catalog.held(incident):
        entries = [entry for key in keys for entry in catalog.for_maps(incident, key)]
    have = {entry.dataset for entry in entries}
    lines = sorted(
        (e for e in entries if e.geometry == "contours"), key=lambda entry: int(entry.layer.rpartition("_")[2])
    )
    is_topographic = contours and scale < _NO_CONTOURS_FROM and "topo" not in have
    unused = [e for e in entries if e.dataset == "dem" and e.geometry == "raster"]
    unused += [e for e in entries if e.geometry == "relief" and "hillshade" in have]
    unused += [e for e in lines if not is_topographic or e is not lines[min(scale >= _COARSE_FROM, len(lines) - 1)]]
    unused += [e for e in entries if e.geometry == "summits" and "topo" in have]
    wanted: list[LayerSpec] = []
    for entry in sorted((e for e in entries if e not in unused), key=lambda e: _height(e, theme)):
        name = _OF_TERRAIN.get(entry.geometry, DATASETS[entry.dataset].title)
        twins = sum(other.key.startswith(f"{entry.dataset} {entry.geometry}") for other in wanted)
        style = lambda layer, entry=entry: apply.base_style(layer, entry, pen, entry.dataset == theme)  # noqa: E731
        wanted.append(LayerSpec(f"{entry.dataset} {entry.geometry} {twins}", name, entry.uri, style, entry, pen))
    return wanted


def _height(entry: CatalogEntry, theme: str) -> float:
    """Where it lies among the base layers."""
    if entry.dataset == theme and entry.geometry == "raster":
        return 2
    if entry.dataset == theme == "structures":
        return 7
    return _HEIGHTS.get((entry.dataset, entry.geometry), _DRAWING_ORDER.get(entry.geometry, 5.5))


def for_the_public(wanted: LayerSpec) -> LayerSpec:
    """Without the base features that their agency keeps off public maps."""
    has_mark = wanted.entry and wanted.entry.area and wanted.entry.geometry in ("point", "line", "polygon")
    return replace(wanted, subset=f"{quoted(TEAM_ONLY)} = 0") if has_mark else wanted


def hidden(wanted: LayerSpec) -> LayerSpec:
    return replace(wanted, visible=False)


def for_inset(wanted: LayerSpec) -> LayerSpec:
    return replace(wanted, key=INSET + wanted.key, name=f"Vicinity: {wanted.name}", visible=False)


def constant(value: str) -> QgsDefaultValue:
    return QgsDefaultValue(literal(value))


def editing_project(incident: Incident) -> Path:
    folder = incident.path("projects")
    named = folder / incident.file_name("master_project", "qgz", product="edit", page="8x11", orient="land")
    earlier = (path for path in sorted(folder.glob("*.qgz")) if "edit" in path.stem.split("_"))
    return named if named.exists() else next(earlier, named)


def managed(project: QgsProject) -> dict[str, QgsMapLayer]:
    return {layer.customProperty(KEY): layer for layer in project.mapLayers().values() if layer.customProperty(KEY)}


def disown_copies(project: QgsProject) -> None:
    """QGIS gives a duplicated or pasted layer our key too. It is the user's, and must be guarded as theirs are."""
    keys = set()
    for layer in sorted(project.mapLayers().values(), key=lambda one: len(one.name())):  # a duplicate's is longer
        key = layer.customProperty(KEY) or ""
        if key in keys:
            layer.removeCustomProperty(KEY)
        elif key:
            keys.add(key)


def with_filter(uri: str, subset: str) -> str:
    """setSubsetString() would switch the file's journal under the other layers that read it."""
    return f"{uri}|subset={subset}" if subset else uri


def point_at(layer: QgsMapLayer, source: str) -> None:
    if layer.source() != source or not layer.isValid():
        layer.setDataSource(source, layer.name(), layer.providerType())


def _open(wanted: LayerSpec) -> QgsMapLayer:
    if wanted.entry and wanted.entry.geometry in ("raster", "relief"):
        return QgsRasterLayer(wanted.uri, wanted.name, "gdal")
    options = QgsVectorLayer.LayerOptions(False)
    return QgsVectorLayer(with_filter(wanted.uri, wanted.subset), wanted.name, "ogr", options)


def sync(
    project: QgsProject,
    wanted: list[LayerSpec],
    group: QgsLayerTreeGroup | None = None,
    may_renew: Callable[[QgsMapLayer, LayerSpec], bool] = lambda layer, spec: True,
) -> dict[str, QgsMapLayer]:
    """Adds what is missing and points it at today's data. A style is renewed only when ours has changed."""
    have, below, root = managed(project), None, group or project.layerTreeRoot()
    for spec in wanted:
        layer = have.get(spec.key)
        if layer is None:
            layer = _open(spec)
            if not layer.isValid():  # the check of base data reports it
                continue
            layer.setCustomProperty(KEY, spec.key)
            have[spec.key] = project.addMapLayer(layer, False)
            under = root.findLayer(below.id()) if below else None
            parent = under.parent() if under else root
            node = parent.insertLayer(parent.children().index(under) if under else -1, layer)
            node.setItemVisibilityChecked(spec.visible)
            node.setExpanded(False)
        point_at(layer, with_filter(spec.uri, spec.subset))
        restyle(layer, spec, may_renew)
        below = layer
    return have


def restyle(
    layer: QgsMapLayer, spec: LayerSpec, may_renew: Callable[[QgsMapLayer, LayerSpec], bool] = lambda *_: True
) -> None:
    qml = spec.qml(layer) if layer.isValid() else ""
    version = hashlib.sha256(qml.encode()).hexdigest()[:16]
    if qml and layer.customProperty(STYLE) != version and (not layer.customProperty(STYLE) or may_renew(layer, spec)):
        if isinstance(layer, QgsRasterLayer) and spec.entry:
            apply.style_base(layer, spec.entry, spec.pen)
        else:
            apply.apply(layer, qml)
        layer.setCustomProperty(STYLE, version)


def prune(layer: QgsVectorLayer, absent: Collection[str]) -> None:
    """Every rule is tried on every feature and every sheet, so an export does without those that cannot match."""
    renderer = layer.renderer()
    if isinstance(renderer, QgsRuleBasedRenderer):
        for rule in renderer.rootRule().children():
            if rule.label() in absent and literal(rule.label()) in rule.filterExpression():
                renderer.rootRule().removeChild(rule)


def drop_unwanted(project: QgsProject, wanted: list[LayerSpec]) -> None:
    keys = {spec.key for spec in wanted}
    project.removeMapLayers([layer.id() for key, layer in managed(project).items() if key not in keys])


def _settle_datum_shift(project: QgsProject, crs: QgsCoordinateReferenceSystem) -> None:
    """Spares the user a choice among dozens of WGS 84 to NAD83 shifts, all of a metre or two.

    Both directions are set or neither: given only one, QGIS 3.40 draws a graticule from the wrong part of the world.
    """
    context, wgs84 = project.transformContext(), shapes.wgs84()
    context.removeCoordinateOperation(wgs84, crs)
    context.removeCoordinateOperation(crs, wgs84)
    if crs.description().startswith("NAD83"):
        nad83 = QgsCoordinateReferenceSystem(crs.geographicCrsAuthId())
        there, back = QgsDatumTransform.operations(nad83, crs), QgsDatumTransform.operations(crs, nad83)
        if there and back:
            context.addCoordinateOperation(wgs84, crs, there[0].proj)
            context.addCoordinateOperation(crs, wgs84, back[0].proj)
    project.setTransformContext(context)


def set_project(project: QgsProject, incident: Incident) -> None:
    """What the styles and forms read from their project."""
    if incident.details["CRS"] or incident.location:
        _settle_datum_shift(project, incident.crs)  # first, since the desktop asks as soon as the CRS changes
        project.setCrs(incident.crs)
    project.setEllipsoid("EPSG:7030")
    project.writeEntryBool("Paths", "/Absolute", False)
    for name, value in variables(incident).items():
        QgsExpressionContextUtils.setProjectVariable(project, name, value)


def variables(incident: Incident) -> dict[str, str]:
    origins = [row["PointDateTime"] for row in incident.features("point", "Fire Origin")]
    local = incident.local(dates.from_stored(origins[0]) if origins else None)
    offset = local.utcoffset()
    minutes = int(offset.total_seconds() // 60) if offset else 0
    return {"fireline_utc_offset": str(minutes), "fireline_zone": str(local.tzname()), "fireline_assignments": "1"}
