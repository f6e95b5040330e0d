"""Which layers a product's master project holds, bottom first."""

from __future__ import annotations

from ...incident import schema
from ...styles import derived, event
from ...styles.pen import Pen
from ..content.product_content import ProductContent
from ..model.page import Page
from ..planning.planner import pen_for
from ..project import project_layers

_CONTEXT = ("political", "roads", "communities")  # what a vicinity map shows


def wanted(
    subject: ProductContent, page: Page, scale: float, layout_name: str, has_sheets: bool
) -> list[project_layers.LayerSpec]:
    incident, product, pen = subject.snapshot.incident, subject.product, pen_for(subject, page)
    quiet = Pen(pen.black_and_white, page.symbol_scale * (1.25 if product.ink == "large" else 1), pen.font)
    topographic = "~dem" in product.base and product.theme != "progression"
    layers = project_layers.base_layers(incident, subject.datasets, quiet, scale, product.theme, topographic)
    theme = {
        layer: project_layers.own_layer(incident, layer, style(pen)) for layer, style in subject.theme.styles.items()
    }
    above = (i for i, spec in enumerate(layers) if spec.entry and spec.entry.geometry in ("line", "point"))
    at = next(above, len(layers))
    layers[at:at] = [spec for layer, spec in theme.items() if layer.geometry == "polygon"]
    layers += [spec for layer, spec in theme.items() if layer.geometry != "polygon"]
    layers += project_layers.event_layers(
        incident, product, pen, {(t.layer.name, t.category) for t in subject.ground.things}
    )
    if "breaks" in product.shows:
        layers.append(project_layers.own_layer(incident, schema.LABELS, event.assignment_style(pen)))
    mine = f'"Layout" IN {project_layers.sql_list([layout_name])}'
    layers.append(
        project_layers.hidden(project_layers.own_layer(incident, schema.SHEETS, derived.sheet_index(pen), mine))
    )
    layers += _inset(subject, page, has_sheets, mine) if has_sheets or subject.request.vicinity else []
    return list(map(project_layers.for_the_public, layers)) if product.public else layers


def _inset(subject: ProductContent, page: Page, has_sheets: bool, mine: str) -> list[project_layers.LayerSpec]:
    incident, perimeter = subject.snapshot.incident, subject.snapshot.perimeter
    pen = Pen(subject.product.ink == "bw", page.symbol_scale * 0.55, pen_for(subject, page).font)
    layer = perimeter.rows[0]["layer"] if perimeter else incident.edition.layer_for("polygon")
    ids = ", ".join(str(row["fid"]) for row in perimeter.rows) if perimeter else "-1"
    layers = project_layers.base_layers(incident, [] if has_sheets else list(_CONTEXT), pen, 1e6)
    layers.append(project_layers.own_layer(incident, layer, derived.outline(pen), f"fid IN ({ids})"))
    if has_sheets:
        layers.append(project_layers.own_layer(incident, schema.SHEETS, derived.sheet_index(pen, 9), mine))
    return [project_layers.for_inset(spec) for spec in layers]
