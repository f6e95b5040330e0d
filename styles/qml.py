"""Rules and labels as QML."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..common.xml import Xml, element, options
from ..forms.expressions import WRITTEN_FOR
from .glyphs import stroke
from .pen import BLACK, Pen, Stroke, driven, symbol

# QGIS's label placements.
OVER, PARALLEL, HORIZONTAL, AROUND, PERIMETER = 1, 2, 4, 6, 7
MOVED_TO = "auxiliary_storage_labeling_position"  # and x or y: where QGIS keeps a label that was moved


class StyleRule(NamedTuple):
    label: str
    test: str
    strokes: list[Stroke]
    level: int = 1
    on: bool = True


class LabelRule(NamedTuple):
    text: str
    test: str = ""
    size: float = 8.0
    placement: int = AROUND
    distance: float = 1.0
    colour: str = BLACK
    bold: bool = False
    italic: bool = False
    always: bool = False  # drawn even where it overlaps another
    priority: int = 5
    halo: float = 0.6
    repeat: float = 0.0
    on_line: bool = False
    offset: str = ""
    obstacle: bool = False  # keeps labels off its symbol, as a high priority does
    shield: Xml | None = None  # drawn behind the text
    spacing: float = 0.0  # between letters
    wrap: int = 0  # characters in a line
    shortest: float = 0.0  # mm; a shorter line or a smaller area has no label
    sized: str = ""  # an expression for its size in points
    blocks: bool = False  # no lesser label may touch its feature
    movable: bool = False  # by QGIS's Move Label tool, and then with a leader

    def xml(self, pen: Pen, key: int) -> Xml:
        halo = element(
            "text-buffer", bufferDraw=bool(self.halo), bufferSize=pen.mm(self.halo), bufferSizeUnits="MM",
            bufferColor="255,255,255,255", bufferOpacity=1, bufferJoinStyle=128,
        )  # fmt: skip
        named = " ".join(word for word, on in (("Bold", self.bold), ("Italic", self.italic)) if on) or "Regular"
        style = element(
            "text-style", halo, self.shield, fontLetterSpacing=pen.mm(self.spacing) or None,
            fieldName=self.text, isExpression=1, fontFamily=pen.font, fontSize=pen.mm(self.size),
            fontSizeUnit="Point", fontWeight=75 if self.bold else 50, fontItalic=self.italic, namedStyle=named,
            textColor=pen.colour(self.colour), textOpacity=1, multilineHeight=1, allowHtml=0,
        )  # fmt: skip
        placement = element(
            "placement", placement=self.placement, dist=pen.mm(self.distance), distUnits="MM", offsetType=0,
            quadOffset=4, offsetUnits="MM", priority=self.priority, predefinedPositionOrder="R,TR,BR,L,TL,BL,T,B",
            placementFlags=9 if self.on_line else 14, repeatDistance=pen.mm(self.repeat), repeatDistanceUnits="MM",
            centroidInside=1, preserveRotation=1,
        )  # fmt: skip
        rendering = element(
            "rendering", drawLabels=bool(self.text), displayAll=self.always, zIndex=self.priority, upsidedownLabels=0,
            obstacle=self.obstacle or self.blocks or self.priority > 7, obstacleFactor=2 if self.blocks else 1.6,
            obstacleType=2 if self.blocks else 1, mergeLines=bool(self.repeat) and not self.on_line,
            minFeatureSize=pen.mm(self.shortest),
        )  # fmt: skip
        is_centred = self.placement in (HORIZONTAL, OVER)
        stored = {f"Position{axis}": MOVED_TO + axis.lower() for axis in "XY" if self.movable}
        leader = symbol("line", [pen.line(BLACK, 0.2)], "symbol")
        callout = {"enabled": "1", "minLength": pen.mm(4.5), "minLengthUnit": "MM", "lineSymbol": str(leader)}
        parts = (
            style,
            element("text-format", multilineAlign=1 if is_centred else 3, autoWrapLength=self.wrap or None),
            placement,
            rendering,
            driven("dd_properties", {"OffsetXY": self.offset, "Size": self.sized}, stored),
            element("callout", options(callout), type="simple") if self.movable and not self.offset else None,
        )
        return element(
            "rule", element("settings", *parts, calloutType="simple"), key=f"label{key}", filter=self.test or None
        )


def shield(pen: Pen, edge: str, fill: str, shape: str, across: float, up: float) -> Xml:
    """A rectangle, an ellipse, or any other outline as an SVG path. `across` and `up` are the room round the text."""
    drawing = pen.icon(stroke(shape, edge, 5, fill), 1).settings["name"] if shape.startswith("M") else None
    return element(
        "background", shapeDraw=1, shapeType=4 if drawing else {"rectangle": 0, "ellipse": 2}[shape],
        shapeSVGFile=drawing, shapeSizeType=0, shapeSizeX=pen.mm(across), shapeSizeY=pen.mm(up), shapeSizeUnit="MM",
        shapeFillColor=pen.colour(fill), shapeBorderColor=pen.colour(edge), shapeBorderWidth=pen.mm(0.18),
        shapeBorderWidthUnit="MM", shapeOpacity=1,
    )  # fmt: skip


def style(geometry: str, pen: Pen, rules: Sequence[StyleRule], labels: Sequence[LabelRule] = ()) -> Xml:
    listed = (
        element(
            "rule",
            key=f"rule{i}",
            label=rule.label,
            filter=rule.test or None,
            symbol=i,
            checkstate=None if rule.on else 0,
        )
        for i, rule in enumerate(rules)
    )
    symbols = (symbol(geometry, rule.strokes, str(i), rule.level) for i, rule in enumerate(rules))
    renderer = element(
        "renderer-v2", element("rules", *listed, key="root"), element("symbols", *symbols), type="RuleRenderer"
    )
    labeling = element(
        "labeling",
        element("rules", *(label.xml(pen, i) for i, label in enumerate(labels)), key="labels"),
        type="rule-based",
    )
    return element(
        "qgis", renderer, labeling, element("layerGeometryType", ("point", "line", "polygon").index(geometry)),
        version=WRITTEN_FOR, styleCategories="Symbology|Labeling", labelsEnabled=bool(labels),
    )  # fmt: skip
