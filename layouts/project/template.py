"""A product's .qpt template. Items are found by id; texts come from layout variables, with prompts in their place."""

from __future__ import annotations

import base64
import uuid

from ...common.xml import Xml, element, options
from ...standards import pages
from ...standards.products import Product
from ...styles import glyphs
from ...styles.pen import BLACK, WHITE, Pen, symbol
from ..model.page import Box, Page
from ..model.sheet import Text
from .layout_items import ITEMS, LABELS

_PAGE, _MAP, _PICTURE, _LABEL, _LEGEND, _SCALE_BAR = 65638, 65639, 65640, 65641, 65642, 65646
_LEFT, _MIDDLE = 1, 128
_TYPE = {
    "banner": Text("", 7, True), "title": Text("", 12, True), "incident": Text("", 9, True), "shift": Text("", 8),
    "scale_text": Text("", 6, True), "credits": Text("", 5),
}  # fmt: skip
_NORTH = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="-30 -50 60 100" width="60" height="100">'
    + glyphs.stroke("M0-18L17 46 0 32Z", BLACK, 2, WHITE)
    + glyphs.stroke("M0-18L-17 46 0 32Z", BLACK, 2, BLACK)
    + glyphs.stroke("M-8-25V-46L8-25V-46", BLACK, 4)
    + "</svg>"
)
_PROMPTS = {
    "incident": "'Incident name and number'",
    "shift": "'Date and shift'",
    "credits": "'Author:\\nDate of data:\\nProduced: ' || format_date(now(), 'yyyy-MM-dd HHmm') || "
    "concat('\\nDatum: ', map_get(item_variables('map'), 'map_crs_description'))",
}


def _boxes(page: Page) -> dict[str, Box]:
    """In the strip, where they suit any fire. Make maps then arranges them for the night's."""
    k, (x, y, wide, _) = page.type_scale, page.strip
    places = {
        "banner": (0, 0, 72, 3.5), "title": (0, 3.5, 72, 5.5), "incident": (0, 9, 72, 4), "shift": (0, 13, 72, 3.5),
        "north": (74, 1, 6, 10), "scale_text": (82, 1, 36, 3), "scale_bar": (82, 4, 36, 7), "credits": (120, 1, 52, 15),
        "legend": (174, 0, wide / k - 174, 18),
    }  # fmt: skip
    spare = dict.fromkeys((*LABELS, "locator"), (74, 12, 44, 4))
    return {name: Box(*(k * side for side in box)).moved(x, y) for name, box in {**spare, **places}.items()}


def _uuid(name: str) -> str:
    return "{" + str(uuid.uuid5(uuid.NAMESPACE_OID, f"fireline.{name}")) + "}"


def _item(kind: int, name: str, box: Box, *children: Xml | None, **attributes: object) -> Xml:
    place = {"position": f"{box.x:.2f},{box.y:.2f},mm", "size": f"{box.width:.2f},{box.height:.2f},mm"}
    usual = {
        "uuid": _uuid(name),
        "templateUuid": _uuid(name),
        "visibility": 1,
        "opacity": 1,
        "background": "false",
        "frame": "false",
    }
    return element("LayoutItem", *children, type=kind, id=name, **place, **{**usual, "zValue": 2, **attributes})


def _font(points: float, bold: bool = False) -> dict[str, object]:
    return {"description": f"Arial,{points:.1f},-1,5,{75 if bold else 50},0,0,0,0,0", "style": "Bold" if bold else ""}


def _label(name: str, product: Product, page: Page) -> Xml:
    style, title = _TYPE.get(name, Text("", 6)), f"'{product.title}'"
    prompt = {
        **_PROMPTS,
        "title": title,
        "banner": "'Not for Public Distribution'" if product.restricted else "''",
    }.get(name, "''")
    text = f"[% coalesce(@fireline_{name}, {prompt}) %]"
    if name == "scale_text":
        text = (
            "1:[% format_number(map_get(item_variables('map'), 'map_scale'), 0, 'en') %] at [% "
            "coalesce(@fireline_paper, 'full size') %]"
        )
    font = element("LabelFont", **_font(style.points * page.type_scale, style.bold))
    return _item(
        _LABEL,
        name,
        _boxes(page)[name],
        font,
        labelText=text,
        halign=_LEFT,
        valign=_MIDDLE,
        htmlState=0,
        marginX=0,
        marginY=0,
    )


def _grid(name: str, shown: bool, crs: str, page: Page, colour: str = BLACK) -> Xml:
    """Latitude and longitude on all sides, or UTM on the top and right."""
    pen, degrees = Pen(scale=page.symbol_scale), bool(crs)
    line = symbol("line", [pen.line(colour, 0.15 if degrees else 0.12)], "")
    sides = {f"{side}AnnotationPosition": 1 for side in ("left", "right", "top", "bottom")}
    sides.update(
        leftAnnotationDirection=1, rightAnnotationDirection=1, leftAnnotationDisplay=1, rightAnnotationDisplay=1
    )
    sides.update(topAnnotationDisplay=2, bottomAnnotationDisplay=2)
    return element(
        "ComposerMapGrid", element("lineStyle", line),
        element("spatialrefsys", element("authid", crs)) if crs else None,
        element("annotationFontProperties", **_font(6.5 * page.type_scale)), name=name, uuid=_uuid(name), show=shown,
        gridStyle=1 if degrees else 0, crossLength=pen.mm(2), intervalX=1 / 60 if degrees else 1000,
        intervalY=1 / 60 if degrees else 1000, showAnnotation=1, annotationFormat=1 if degrees else 0,
        annotationPrecision=0, frameAnnotationDistance=0.8 * page.type_scale, annotationFontColor="0,0,0,255", **sides,
    )  # fmt: skip


def template(product: Product) -> Xml:
    page = Page(product.page, "landscape")
    boxes, k = {**_boxes(page), "map": page.frame_over_strip}, page.type_scale
    frame = {"frame": "true", "outlineWidthM": f"{0.3 * k:.2f},mm", "drawCanvasItems": "false", "keepLayerSet": "false"}
    extent = element("Extent", xmin=0, ymin=0, xmax=boxes["map"].width * 24, ymax=boxes["map"].height * 24)
    grids = (
        _grid("graticule", product.graticule, "EPSG:4326", page),
        _grid("utm", False, "", page, BLACK if product.ink == "bw" else "#3a6fb0"),
    )
    unit, label = (
        ("nautical miles", "NM") if product.nautical else ("feet", "ft") if product.frames == "camp" else ("mi", "mi")
    )
    bar = {
        "unitType": unit,
        "unitLabel": label,
        "numMapUnitsPerScaleBarUnit": 1,
        "numSegments": 2,
        "numSegmentsLeft": 0,
    }
    bar.update(
        style="Single Box", segmentSizeMode=1, minBarWidth=15 * k, maxBarWidth=38 * k, height=1.6 * k, labelBarSpace=k
    )
    bar.update(boxContentSpace=1, outlineWidth=0.2 * k, mapUuid=_uuid("map"))
    legend_fonts = element(
        "styles",
        *(
            element("style", element("styleFont", **_font(size * k, size > 8)), name=name, marginTop=k, marginLeft=k)
            for name, size in (("title", 9), ("group", 7.5), ("subgroup", 7.5), ("symbol", 7.5), ("symbolLabel", 7.5))
        ),
    )
    north = "base64:" + base64.b64encode(_NORTH.encode()).decode()
    items = [
        _item(_MAP, "map", boxes["map"], extent, *grids, **frame, zValue=1),
        *(_label(name, product, page) for name in LABELS),
        _item(
            _LEGEND,
            "legend",
            boxes["legend"],
            legend_fonts,
            title="Legend",
            map_uuid=_uuid("map"),
            legendFilterByMap=1,
            resizeToContents=1,
            boxSpace=0,
        ),
        _item(_SCALE_BAR, "scale_bar", boxes["scale_bar"], element("scaleBarFont", **_font(7 * k)), **bar),
        _item(
            _PICTURE,
            "north",
            boxes["north"],
            file=north,
            mode=0,
            mapUuid=_uuid("map"),
            northMode=1,
            anchorPoint=4,
            resizeMode=0,
        ),
        _item(_PICTURE, "locator", boxes["locator"], mode=0, anchorPoint=4, resizeMode=0),
    ]
    paper = symbol("polygon", [Pen().fill(WHITE)], "")
    sheet = _item(_PAGE, "page", Box(0, 0, *pages.millimetres(page.size, page.orientation)), paper, zValue=0)
    properties = element("customproperties", options({"fireline/product": product.code, ITEMS: 2}))
    return element(
        "Layout",
        element("PageCollection", paper, sheet),
        *items,
        properties,
        name=product.title,
        units="mm",
        printResolution=300,
        worldFileMap=_uuid("map"),
    )
