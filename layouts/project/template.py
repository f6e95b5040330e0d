"""Generates a product's .qpt template.

Fireline finds its items by id. Their texts come from layout variables, and plain QGIS shows a prompt in their place.
Lengths are millimetres on a letter page, which the page's `type_scale` enlarges.
"""

from __future__ import annotations

import uuid
from enum import IntEnum

from ...common.xml import Xml, element, options
from ...standards import pages
from ...standards.products import Product
from ...styles import glyphs
from ...styles.pen import BLACK, WHITE, Pen, symbol
from ..model.page import Box, Page
from ..model.sheet import Text
from .layout_graphics import embedded_svg
from .layout_items import ITEMS_PROPERTY, ITEMS_VERSION, LABELS


class _ItemType(IntEnum):
    """The numbers by which QGIS knows the kinds of layout item."""

    PAGE = 65638
    MAP = 65639
    PICTURE = 65640
    LABEL = 65641
    LEGEND = 65642
    SCALE_BAR = 65646


# Other values of Qt's and QGIS's enums, as a template stores them.
_ALIGN_LEFT = 1
_ALIGN_MIDDLE = 128
_WEIGHT_NORMAL = 50
_WEIGHT_BOLD = 75
_GRID_SOLID = 0
_GRID_CROSSES = 1
_NUMBERS_DECIMAL = 0
_NUMBERS_DEGREES_MINUTES = 1
_NUMBERS_OUTSIDE_FRAME = 1
_NUMBERS_VERTICAL = 1
_LATITUDE_ONLY = 1
_LONGITUDE_ONLY = 2
_SEGMENTS_FIT_WIDTH = 1
_PICTURE_SVG = 0
_PICTURE_ZOOM = 0
_ANCHOR_MIDDLE = 4
_TRUE_NORTH = 1

_UTM_BLUE = "#3a6fb0"
_METRES_PER_MM = 24  # at 1:24,000, which the map has until it is first used
_OTHER_LABEL_STYLE = Text("", points=6)
_LABEL_STYLES = {
    "banner": Text("", points=7, bold=True),
    "title": Text("", points=12, bold=True),
    "incident": Text("", points=9, bold=True),
    "shift": Text("", points=8),
    "scale_text": Text("", points=6, bold=True),
    "credits": Text("", points=5),
}
_PROMPTS = {
    "incident": "'Incident name and number'",
    "shift": "'Date and shift'",
    "credits": "'Author:\\nDate of data:\\nProduced: ' || format_date(now(), 'yyyy-MM-dd HHmm') || "
    "concat('\\nDatum: ', map_get(item_variables('map'), 'map_crs_description'))",
}
_SCALE_TEXT = (
    "1:[% format_number(map_get(item_variables('map'), 'map_scale'), 0, 'en') %] at [% "
    "coalesce(@fireline_paper, 'full size') %]"
)
_NORTH_ARROW = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="-30 -50 60 100" width="60" height="100">'
    + glyphs.stroke("M0-18L17 46 0 32Z", BLACK, 2, WHITE)
    + glyphs.stroke("M0-18L-17 46 0 32Z", BLACK, 2, BLACK)
    + glyphs.stroke("M-8-25V-46L8-25V-46", BLACK, 4)
    + "</svg>"
)


def template(product: Product) -> Xml:
    """Returns the layout for the product's own size of page, in landscape."""
    page = Page(product.page, "landscape")
    boxes = _boxes_in_strip(page)
    items = [
        _map(product, page),
        *(_label(name, boxes[name], product, page) for name in LABELS),
        _legend(boxes["legend"], page),
        _scale_bar(boxes["scale_bar"], product, page),
        _north_arrow(boxes["north"]),
        _locator(boxes["locator"]),
    ]
    properties = options({"fireline/product": product.code, ITEMS_PROPERTY: ITEMS_VERSION})
    return element(
        "Layout",
        _page_collection(page),
        *items,
        element("customproperties", properties),
        name=product.title,
        units="mm",
        printResolution=300,
        worldFileMap=_uuid("map"),
    )


def _boxes_in_strip(page: Page) -> dict[str, Box]:
    """Places the items in the strip under the map, where they suit any fire. Make maps then arranges them anew."""
    size = page.type_scale
    strip = page.strip
    legend_left = 174
    boxes = dict.fromkeys((*LABELS, "locator"), Box(74, 12, 44, 4))  # for the items that are empty at first
    boxes.update(
        banner=Box(0, 0, 72, 3.5),
        title=Box(0, 3.5, 72, 5.5),
        incident=Box(0, 9, 72, 4),
        shift=Box(0, 13, 72, 3.5),
        north=Box(74, 1, 6, 10),
        scale_text=Box(82, 1, 36, 3),
        scale_bar=Box(82, 4, 36, 7),
        credits=Box(120, 1, 52, 15),
        legend=Box(legend_left, 0, strip.width / size - legend_left, 18),
    )
    return {name: _scaled(box, size).moved(strip.x, strip.y) for name, box in boxes.items()}


def _scaled(box: Box, factor: float) -> Box:
    return Box(*(factor * length for length in box))


def _uuid(name: str) -> str:
    """Returns an item's UUID, which is the same each time that the templates are generated."""
    return "{" + str(uuid.uuid5(uuid.NAMESPACE_OID, f"fireline.{name}")) + "}"


def _item(kind: _ItemType, name: str, box: Box, *children: Xml, **overrides: object) -> Xml:
    attributes: dict[str, object] = {
        "type": kind.value,
        "id": name,
        "position": f"{box.x:.2f},{box.y:.2f},mm",
        "size": f"{box.width:.2f},{box.height:.2f},mm",
        "uuid": _uuid(name),
        "templateUuid": _uuid(name),
        "visibility": 1,
        "opacity": 1,
        "background": "false",
        "frame": "false",
        "zValue": 2,
    }
    attributes.update(overrides)
    return element("LayoutItem", *children, **attributes)


def _font(tag: str, points: float, bold: bool = False) -> Xml:
    weight = _WEIGHT_BOLD if bold else _WEIGHT_NORMAL
    return element(tag, description=f"Arial,{points:.1f},-1,5,{weight},0,0,0,0,0", style="Bold" if bold else "")


def _page_collection(page: Page) -> Xml:
    white = symbol("polygon", [Pen().fill(WHITE)], "")
    box = Box(0, 0, *pages.millimetres(page.size, page.orientation))
    return element("PageCollection", white, _item(_ItemType.PAGE, "page", box, white, zValue=0))


def _map(product: Product, page: Page) -> Xml:
    box = page.frame_over_strip
    utm_colour = BLACK if product.ink == "bw" else _UTM_BLUE
    return _item(
        _ItemType.MAP,
        "map",
        box,
        element("Extent", xmin=0, ymin=0, xmax=box.width * _METRES_PER_MM, ymax=box.height * _METRES_PER_MM),
        _grid("graticule", page, BLACK, is_shown=product.graticule),
        _grid("utm", page, utm_colour, is_shown=False),
        frame="true",
        outlineWidthM=f"{0.3 * page.type_scale:.2f},mm",
        drawCanvasItems="false",
        keepLayerSet="false",
        zValue=1,
    )


def _grid(name: str, page: Page, colour: str, is_shown: bool) -> Xml:
    """Returns the graticule, as a cross at every minute, or the UTM grid, as a line at every kilometre."""
    pen = Pen(scale=page.symbol_scale)
    if name == "graticule":
        crs = element("spatialrefsys", element("authid", "EPSG:4326"))
        line_width = 0.15
        style = _GRID_CROSSES
        interval = 1 / 60
        number_format = _NUMBERS_DEGREES_MINUTES
    else:
        crs = None  # it has the map's
        line_width = 0.12
        style = _GRID_SOLID
        interval = 1000
        number_format = _NUMBERS_DECIMAL
    return element(
        "ComposerMapGrid",
        element("lineStyle", symbol("line", [pen.line(colour, line_width)], "")),
        crs,
        _font("annotationFontProperties", 6.5 * page.type_scale),
        name=name,
        uuid=_uuid(name),
        show=is_shown,
        gridStyle=style,
        crossLength=pen.mm(2),
        intervalX=interval,
        intervalY=interval,
        showAnnotation=1,
        annotationFormat=number_format,
        annotationPrecision=0,
        frameAnnotationDistance=0.8 * page.type_scale,
        annotationFontColor="0,0,0,255",
        leftAnnotationPosition=_NUMBERS_OUTSIDE_FRAME,
        rightAnnotationPosition=_NUMBERS_OUTSIDE_FRAME,
        topAnnotationPosition=_NUMBERS_OUTSIDE_FRAME,
        bottomAnnotationPosition=_NUMBERS_OUTSIDE_FRAME,
        leftAnnotationDirection=_NUMBERS_VERTICAL,
        rightAnnotationDirection=_NUMBERS_VERTICAL,
        leftAnnotationDisplay=_LATITUDE_ONLY,
        rightAnnotationDisplay=_LATITUDE_ONLY,
        topAnnotationDisplay=_LONGITUDE_ONLY,
        bottomAnnotationDisplay=_LONGITUDE_ONLY,
    )


def _label(name: str, box: Box, product: Product, page: Page) -> Xml:
    style = _LABEL_STYLES.get(name, _OTHER_LABEL_STYLE)
    text = _SCALE_TEXT if name == "scale_text" else f"[% coalesce(@fireline_{name}, {_prompt(name, product)}) %]"
    return _item(
        _ItemType.LABEL,
        name,
        box,
        _font("LabelFont", style.points * page.type_scale, style.bold),
        labelText=text,
        halign=_ALIGN_LEFT,
        valign=_ALIGN_MIDDLE,
        htmlState=0,
        marginX=0,
        marginY=0,
    )


def _prompt(name: str, product: Product) -> str:
    """Returns the expression for what a label shows while its variable is not set."""
    if name == "title":
        return f"'{product.title}'"
    if name == "banner" and product.restricted:
        return "'Not for Public Distribution'"
    return _PROMPTS.get(name, "''")


def _legend(box: Box, page: Page) -> Xml:
    size = page.type_scale
    fonts = {"title": _font("styleFont", 9 * size, bold=True)}
    for part in ("group", "subgroup", "symbol", "symbolLabel"):
        fonts[part] = _font("styleFont", 7.5 * size)
    styles = [element("style", font, name=part, marginTop=size, marginLeft=size) for part, font in fonts.items()]
    return _item(
        _ItemType.LEGEND,
        "legend",
        box,
        element("styles", *styles),
        title="Legend",
        map_uuid=_uuid("map"),
        legendFilterByMap=1,
        resizeToContents=1,
        boxSpace=0,
    )


def _scale_bar_unit(product: Product) -> tuple[str, str]:
    """Returns the unit as QGIS names it, and as the bar is labelled."""
    if product.nautical:
        return "nautical miles", "NM"
    if product.frames == "camp":
        return "feet", "ft"
    return "mi", "mi"


def _scale_bar(box: Box, product: Product, page: Page) -> Xml:
    size = page.type_scale
    unit, unit_label = _scale_bar_unit(product)
    return _item(
        _ItemType.SCALE_BAR,
        "scale_bar",
        box,
        _font("scaleBarFont", 7 * size),
        unitType=unit,
        unitLabel=unit_label,
        numMapUnitsPerScaleBarUnit=1,
        numSegments=2,
        numSegmentsLeft=0,
        style="Single Box",
        segmentSizeMode=_SEGMENTS_FIT_WIDTH,
        minBarWidth=15 * size,
        maxBarWidth=38 * size,
        height=1.6 * size,
        labelBarSpace=size,
        boxContentSpace=1,
        outlineWidth=0.2 * size,
        mapUuid=_uuid("map"),
    )


def _north_arrow(box: Box) -> Xml:
    return _item(
        _ItemType.PICTURE,
        "north",
        box,
        file=embedded_svg(_NORTH_ARROW),
        mode=_PICTURE_SVG,
        mapUuid=_uuid("map"),
        northMode=_TRUE_NORTH,
        anchorPoint=_ANCHOR_MIDDLE,
        resizeMode=_PICTURE_ZOOM,
    )


def _locator(box: Box) -> Xml:
    return _item(
        _ItemType.PICTURE, "locator", box, mode=_PICTURE_SVG, anchorPoint=_ANCHOR_MIDDLE, resizeMode=_PICTURE_ZOOM
    )
