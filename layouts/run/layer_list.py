"""Which layers a product's master project holds. Every list here has the bottom layer first."""

from __future__ import annotations

from dataclasses import replace

from ...incident import schema
from ...standards import access
from ...standards.ground import TEAM_ONLY
from ...standards.model import Layer
from ...standards.products import Product
from ...styles import derived, event
from ...styles.pen import Pen
from ...toolkit.geopackage import quoted
from ..content.product_content import ProductContent
from ..model.page import Page
from ..planning.planner import pen_for
from ..project import base_order, project_layers
from ..project.project_layers import LayerSpec, incident_layer, sql_list

_LARGE_BASE_SYMBOLS = 1.25  # on a map that is read from across a room; the fire's own symbols grow more
_THEMES_WITH_TINTED_FIRE = ("", "changes", "ownership")
_VICINITY_DATASETS = ("political", "roads", "communities")
_VICINITY_SCALE = 1e6
_VICINITY_SYMBOLS = 0.55  # their size against the main map's
_VICINITY_SHEET_NUMBERS = 9  # the size of their type


def categories_in_use(content: ProductContent) -> set[tuple[str, str]]:
    """Returns the layer's name and the category of every feature that the product shows."""
    return {(feature.layer.name, feature.category) for feature in content.ground.features}


def layers_for(
    content: ProductContent, page: Page, scale: float, layout_name: str, has_sheets: bool
) -> list[LayerSpec]:
    """Returns the base, the theme, the fire, the sheet index and the vicinity map's layers."""
    incident = content.snapshot.incident
    product = content.product
    pen = pen_for(content, page)
    of_this_layout = f'"Layout" IN {sql_list([layout_name])}'

    layers = _with_theme(_base_layers(content, page, pen, scale), content, pen)
    layers += _event_layers(content, pen)
    if "breaks" in product.shows:
        layers.append(incident_layer(incident, schema.LABELS, event.assignment_style(pen)))
    sheet_index = incident_layer(incident, schema.SHEETS, derived.sheet_index(pen), of_this_layout)
    layers.append(project_layers.hidden(sheet_index))
    if has_sheets or content.request.vicinity:
        layers += _vicinity_layers(content, page, has_sheets, of_this_layout)
    if product.public:
        return [_for_the_public(spec) for spec in layers]
    return layers


def _base_layers(content: ProductContent, page: Page, fire_pen: Pen, scale: float) -> list[LayerSpec]:
    product = content.product
    symbol_scale = page.symbol_scale
    if product.ink == "large":
        symbol_scale *= _LARGE_BASE_SYMBOLS
    pen = Pen(fire_pen.black_and_white, symbol_scale, fire_pen.font)
    has_contours = "~dem" in product.base and product.theme != "progression"
    incident = content.snapshot.incident
    return project_layers.base_layers(incident, content.datasets, pen, scale, product.theme, has_contours)


def _with_theme(base: list[LayerSpec], content: ProductContent, pen: Pen) -> list[LayerSpec]:
    """Puts the theme's areas under the base's lines and points, and the rest of the theme over them."""
    areas = []
    lines_and_points = []
    for layer, style in content.theme.styles.items():
        spec = incident_layer(content.snapshot.incident, layer, style(pen))
        if layer.geometry == "polygon":
            areas.append(spec)
        else:
            lines_and_points.append(spec)
    position = _first_line_or_point(base)
    return [*base[:position], *areas, *base[position:], *lines_and_points]


def _first_line_or_point(base: list[LayerSpec]) -> int:
    for position, spec in enumerate(base):
        if spec.entry and spec.entry.geometry in ("line", "point"):
            return position
    return len(base)


def _event_layers(content: ProductContent, pen: Pen) -> list[LayerSpec]:
    """Returns the layers of the fire's own features, each filtered to what the product and its audience may show."""
    incident = content.snapshot.incident
    edition = incident.edition
    product = content.product
    in_use = categories_in_use(content)
    is_hollow = product.theme not in _THEMES_WITH_TINTED_FIRE or "infrared" in product.shows
    specs = []
    for layer in sorted(edition.layers, key=_event_order):
        used = {category for name, category in in_use if name == layer.name}
        listed = [category for category in layer.categories if product.draws(layer, category) or category in used]
        unlisted = sorted(category for category in used if category not in layer.categories)
        category_filter = _category_filter(product, layer, listed + unlisted)
        if not category_filter:
            continue
        access_filter = access.shown_sql(edition, layer, product.public)
        subset = " AND ".join((category_filter, access_filter, project_layers.current_only(layer)))
        style = event.EventStyle(edition, layer, pen, repair=product.repair, hollow=is_hollow, only=listed)
        specs.append(incident_layer(incident, layer, style.qml(), subset))
    return specs


def _event_order(layer: Layer) -> tuple[int, bool]:
    """Puts an edition's main layers over its others, so that built line shows on the fire's edge."""
    return base_order.GEOMETRY_LEVELS[layer.geometry], layer.name.startswith("Event_")


def _category_filter(product: Product, layer: Layer, shown: list[str]) -> str | None:
    """Returns SQL for the categories that the product shows, or None if it shows nothing of the layer."""
    shows_unknown_categories = product.draws(layer, None)
    if shows_unknown_categories:
        left_out = [category for category in layer.categories if category not in shown]
        return f"coalesce(\"FeatureCategory\", '') NOT IN {sql_list(left_out or ['-'])}"  # a list may not be empty
    if shown:
        return f'"FeatureCategory" IN {sql_list(shown)}'
    return None


def _vicinity_layers(content: ProductContent, page: Page, has_sheets: bool, of_this_layout: str) -> list[LayerSpec]:
    """Returns the layers of the small map: the fire's outline, with the sheets of a set or else its surroundings."""
    incident = content.snapshot.incident
    perimeter = content.snapshot.perimeter
    pen = Pen(
        black_and_white=content.product.ink == "bw",
        scale=page.symbol_scale * _VICINITY_SYMBOLS,
        font=pen_for(content, page).font,
    )
    if perimeter:
        perimeter_layer = perimeter.rows[0]["layer"]
        ids = ", ".join(str(row["fid"]) for row in perimeter.rows)
    else:
        perimeter_layer = incident.edition.layer_for("polygon")
        ids = "-1"  # which no row has

    datasets = [] if has_sheets else list(_VICINITY_DATASETS)
    layers = project_layers.base_layers(incident, datasets, pen, _VICINITY_SCALE)
    layers.append(incident_layer(incident, perimeter_layer, derived.outline(pen), f"fid IN ({ids})"))
    if has_sheets:
        style = derived.sheet_index(pen, _VICINITY_SHEET_NUMBERS)
        layers.append(incident_layer(incident, schema.SHEETS, style, of_this_layout))
    return [_for_vicinity(spec) for spec in layers]


def _for_vicinity(spec: LayerSpec) -> LayerSpec:
    return replace(spec, key=project_layers.VICINITY_PREFIX + spec.key, name=f"Vicinity: {spec.name}", visible=False)


def _for_the_public(spec: LayerSpec) -> LayerSpec:
    """Filters out the base features that their agency keeps off public maps."""
    entry = spec.entry
    has_team_only_column = entry and entry.area and entry.geometry in ("point", "line", "polygon")
    if has_team_only_column:
        return replace(spec, subset=f"{quoted(TEAM_ONLY)} = 0")
    return spec
