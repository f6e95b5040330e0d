"""Rules and labels as QML."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..common.xml import Xml, element, options
from ..forms.expressions import WRITTEN_FOR
from .glyphs import stroke
from .pen import BLACK, Pen, Stroke, data_defined, symbol

# QGIS's label placements.
OVER = 1
PARALLEL = 2
HORIZONTAL = 4
AROUND = 6
PERIMETER = 7
MOVED_TO = "auxiliary_storage_labeling_position"  # and x or y: where QGIS keeps a label that was moved

# More of QGIS's codes.
_GEOMETRY_TYPES = {"point": 0, "line": 1, "polygon": 2}
_SHIELD_SHAPES = {"rectangle": 0, "ellipse": 2}
_SVG_SHIELD = 4
_BOLD_WEIGHT = 75
_NORMAL_WEIGHT = 50
_ROUND_JOIN = 128
_CENTRE_QUADRANT = 4
_ON_THE_LINE = 9
_BESIDE_THE_LINE = 14
_BOUNDARY_OBSTACLE = 1
_WHOLE_OBSTACLE = 2
_ALIGN_CENTRE = 1
_ALIGN_BY_PLACEMENT = 3


class StyleRule(NamedTuple):
    """One row of a legend, and the symbol of the features that pass its test."""

    label: str
    test: str  # an expression; blank for every feature
    strokes: list[Stroke]
    level: int = 1  # higher levels are drawn on top
    on: bool = True  # whether it starts ticked in the layer tree


class LabelRule(NamedTuple):
    """How the features that pass a test are labelled. `text` and `test` are expressions."""

    text: str
    test: str = ""
    size: float = 8.0  # points
    placement: int = AROUND
    distance: float = 1.0
    colour: str = BLACK
    bold: bool = False
    italic: bool = False
    always: bool = False  # drawn even where it overlaps another
    priority: int = 5
    halo: float = 0.6
    repeat: float = 0.0  # mm between labels along a line
    on_line: bool = False
    offset: str = ""  # an expression for x and y in mm
    obstacle: bool = False  # keeps labels off its symbol, as a high priority does
    shield: Xml | None = None  # drawn behind the text
    spacing: float = 0.0  # between letters
    wrap: int = 0  # characters in a line
    shortest: float = 0.0  # mm; a shorter line or a smaller area has no label
    sized: str = ""  # an expression for its size in points
    blocks: bool = False  # no lesser label may touch its feature
    movable: bool = False  # by QGIS's Move Label tool, and then with a leader

    def xml(self, pen: Pen, key: int) -> Xml:
        alignment = _ALIGN_CENTRE if self.placement in (HORIZONTAL, OVER) else _ALIGN_BY_PLACEMENT
        moved_to = {"PositionX": MOVED_TO + "x", "PositionY": MOVED_TO + "y"} if self.movable else {}
        settings = element(
            "settings",
            self._text_style(pen),
            element("text-format", multilineAlign=alignment, autoWrapLength=self.wrap or None),
            self._placement(pen),
            self._rendering(pen),
            data_defined("dd_properties", {"OffsetXY": self.offset, "Size": self.sized}, moved_to),
            _leader(pen) if self.movable and not self.offset else None,
            calloutType="simple",
        )
        return element("rule", settings, key=f"label{key}", filter=self.test or None)

    def _font_style(self) -> str:
        if self.bold:
            return "Bold Italic" if self.italic else "Bold"
        return "Italic" if self.italic else "Regular"

    def _text_style(self, pen: Pen) -> Xml:
        halo = element(
            "text-buffer",
            bufferDraw=bool(self.halo),
            bufferSize=pen.mm(self.halo),
            bufferSizeUnits="MM",
            bufferColor="255,255,255,255",
            bufferOpacity=1,
            bufferJoinStyle=_ROUND_JOIN,
        )
        return element(
            "text-style",
            halo,
            self.shield,
            fontLetterSpacing=pen.mm(self.spacing) or None,
            fieldName=self.text,
            isExpression=1,
            fontFamily=pen.font,
            fontSize=pen.mm(self.size),
            fontSizeUnit="Point",
            fontWeight=_BOLD_WEIGHT if self.bold else _NORMAL_WEIGHT,
            fontItalic=self.italic,
            namedStyle=self._font_style(),
            textColor=pen.colour(self.colour),
            textOpacity=1,
            multilineHeight=1,
            allowHtml=0,
        )

    def _placement(self, pen: Pen) -> Xml:
        return element(
            "placement",
            placement=self.placement,
            dist=pen.mm(self.distance),
            distUnits="MM",
            offsetType=0,
            quadOffset=_CENTRE_QUADRANT,
            offsetUnits="MM",
            priority=self.priority,
            predefinedPositionOrder="R,TR,BR,L,TL,BL,T,B",
            placementFlags=_ON_THE_LINE if self.on_line else _BESIDE_THE_LINE,
            repeatDistance=pen.mm(self.repeat),
            repeatDistanceUnits="MM",
            centroidInside=1,
            preserveRotation=1,
        )

    def _rendering(self, pen: Pen) -> Xml:
        return element(
            "rendering",
            drawLabels=bool(self.text),
            displayAll=self.always,
            zIndex=self.priority,
            upsidedownLabels=0,
            obstacle=self.obstacle or self.blocks or self.priority > 7,
            obstacleFactor=2 if self.blocks else 1.6,
            obstacleType=_WHOLE_OBSTACLE if self.blocks else _BOUNDARY_OBSTACLE,
            mergeLines=bool(self.repeat) and not self.on_line,
            minFeatureSize=pen.mm(self.shortest),
        )


class Drawing(NamedTuple):
    """The symbols and the labels of one layer."""

    rules: list[StyleRule]
    labels: list[LabelRule]


def _leader(pen: Pen) -> Xml:
    """Writes the line that joins a moved label to its feature."""
    line = symbol("line", [pen.line(BLACK, width=0.2)], "symbol")
    settings = {"enabled": "1", "minLength": pen.mm(4.5), "minLengthUnit": "MM", "lineSymbol": str(line)}
    return element("callout", options(settings), type="simple")


def shield(pen: Pen, edge: str, fill: str, shape: str, across: float, up: float) -> Xml:
    """Writes a label's background: a "rectangle", an "ellipse", or any other outline as an SVG path.

    `across` and `up` are the room round the text.
    """
    drawing = None
    if shape not in _SHIELD_SHAPES:
        drawing = pen.icon(stroke(shape, edge, width=5, fill=fill), size=1).settings["name"]
    return element(
        "background",
        shapeDraw=1,
        shapeType=_SHIELD_SHAPES.get(shape, _SVG_SHIELD),
        shapeSVGFile=drawing,
        shapeSizeType=0,
        shapeSizeX=pen.mm(across),
        shapeSizeY=pen.mm(up),
        shapeSizeUnit="MM",
        shapeFillColor=pen.colour(fill),
        shapeBorderColor=pen.colour(edge),
        shapeBorderWidth=pen.mm(0.18),
        shapeBorderWidthUnit="MM",
        shapeOpacity=1,
    )


def _renderer(geometry: str, rules: Sequence[StyleRule]) -> Xml:
    rule_elements = []
    symbols = []
    for i, rule in enumerate(rules):
        state = None if rule.on else 0
        rule_elements.append(
            element("rule", key=f"rule{i}", label=rule.label, filter=rule.test or None, symbol=i, checkstate=state)
        )
        symbols.append(symbol(geometry, rule.strokes, str(i), rule.level))
    return element(
        "renderer-v2", element("rules", *rule_elements, key="root"), element("symbols", *symbols), type="RuleRenderer"
    )


def style(geometry: str, pen: Pen, rules: Sequence[StyleRule], labels: Sequence[LabelRule] = ()) -> Xml:
    """Writes the whole QML of a layer's symbols and labels."""
    label_rules = element("rules", *(label.xml(pen, i) for i, label in enumerate(labels)), key="labels")
    return element(
        "qgis",
        _renderer(geometry, rules),
        element("labeling", label_rules, type="rule-based"),
        element("layerGeometryType", _GEOMETRY_TYPES[geometry]),
        version=WRITTEN_FOR,
        styleCategories="Symbology|Labeling",
        labelsEnabled=bool(labels),
    )
