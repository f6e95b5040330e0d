"""Symbol layers as QML. A pen fixes the ink and the size, so one definition gives every variant."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Callable, NamedTuple

from ..common.xml import Xml, element, options
from . import colours

BLACK = "#000000"
WHITE = "#ffffff"
RED = "#e60000"
BLUE = "#0b4fa8"
PURPLE = "#8a0f94"
ORANGE = "#f58a0b"
YELLOW = "#ffe000"
GREEN = "#1f8f1f"
MAGENTA = "#ff00c5"
GREY = "#707070"
SKY = "#5aa2f0"
LARGE = 1.6  # the scale of the briefing variant

# The evidence for a symbol, as the reference pages print it.
SOURCED = "sourced"  # its own edition shows it
SUCCESSOR = "from its successor"  # GSTOP does not show it, but GeoOps does
OURS = "our reading"

_SYMBOL_TYPES = {"point": "marker", "line": "line", "polygon": "fill"}
_PALE = 175  # a colour that is brighter than this is lost on a copier
# QGIS's codes for what a data-defined property follows.
_FOLLOWS_COLUMN = 2
_FOLLOWS_EXPRESSION = 3


def data_defined(tag: str, expressions: dict[str, str], columns: dict[str, str] | None = None) -> Xml | None:
    """Writes the properties that follow an expression or a column. Blank expressions are left out."""
    properties = {}
    for name, expression in expressions.items():
        if expression:
            properties[name] = {"active": True, "type": _FOLLOWS_EXPRESSION, "expression": expression}
    for name, column in (columns or {}).items():
        properties[name] = {"active": True, "type": _FOLLOWS_COLUMN, "field": column}
    if not properties:
        return None
    return element(tag, options({"type": "collection", "properties": properties}))


class Stroke(NamedTuple):
    """One layer of a symbol: a marker, a line or a fill."""

    kind: str  # QGIS's name for the class of symbol layer
    settings: dict[str, object]
    inner: tuple[str, list[Stroke]] | None = None  # the geometry and strokes of a symbol that it repeats
    expressions: dict[str, str] | None = None  # by the property that follows each
    lift: int = 0  # draws it after the lower strokes of every feature, so that roads join

    def lifted(self, lift: int) -> Stroke:
        return self._replace(lift=lift)

    def xml(self, level: int, name: str) -> Xml:
        return element(
            "layer",
            options(self.settings),
            data_defined("data_defined_properties", self.expressions or {}),
            symbol(*self.inner, name=f"@{name}") if self.inner else None,
            class_=self.kind,
            enabled=1,
            locked=0,
            pass_=level + self.lift,
        )


def symbol(geometry: str, strokes: Iterable[Stroke], name: str, level: int = 0, tags: str | None = None) -> Xml:
    """Writes strokes, the lowest first, as one symbol. Symbols of a higher level are drawn on top."""
    layers = (stroke.xml(level, f"{name}@{i}") for i, stroke in enumerate(strokes))
    return element(
        "symbol", *layers, name=name, type=_SYMBOL_TYPES[geometry], alpha=1, clip_to_extent=1, force_rhr=0, tags=tags
    )


@dataclass(frozen=True)
class Pen:
    """Makes strokes in colour or for a copier, and at a scale. Sizes are millimetres on a letter page."""

    black_and_white: bool = False
    scale: float = 1.0
    font: str = "Arial"

    def ink(self, colour: str) -> str:
        """Returns the colour as this pen prints it.

        On a copier, pale colours become paper and the rest become toner. Greys and tints stay grey.
        """
        red, green, blue = colours.channels(colour)
        if not self.black_and_white or red == green == blue:
            return colour
        if colours.alpha(colour):
            return "#505050" + colours.alpha(colour)
        return WHITE if colours.brightness(colour) > _PALE else BLACK

    def colour(self, colour: str) -> str:
        """Returns the printed colour as QML spells it, such as `230,0,0,255`."""
        inked = self.ink(colour)
        opacity = int(colours.alpha(inked) or "ff", 16)
        return ",".join(map(str, [*colours.channels(inked), opacity]))

    def mm(self, size: float) -> float:
        """Returns a size at this pen's scale."""
        return round(size * self.scale, 3)

    def svg(self, body: str) -> str:
        """Makes an SVG document, in this pen's ink, of a drawing on a square from -50 to 50."""
        inked = re.sub(r"#[0-9a-f]{6}\b", lambda match: self.ink(match[0]), body)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="-50 -50 100 100" width="100" height="100">{inked}</svg>'
        )

    def icon(self, body: str, size: float, turn: str = "", down: float = 0) -> Stroke:
        """Makes a marker of a drawing from `glyphs`. `turn` is an expression for its angle."""
        settings = {
            "name": "base64:" + base64.b64encode(self.svg(body).encode()).decode(),
            "size": self.mm(size),
            "size_unit": "MM",
            "scale_method": "diameter",
            "offset": f"0,{self.mm(down)}",
            "offset_unit": "MM",
        }
        return Stroke("SvgMarker", settings, expressions={"angle": turn})

    def marker(
        self, shape: str, size: float, fill: str, edge: str = "", width: float = 0.25, down: float = 0
    ) -> Stroke:
        """Makes a marker of one of QGIS's own shapes. `width` is that of its edge."""
        settings = {
            "name": shape,
            "size": self.mm(size),
            "size_unit": "MM",
            "color": self.colour(fill),
            "joinstyle": "miter",
            "outline_color": self.colour(edge or fill),
            "outline_style": "solid" if edge else "no",
            "cap_style": "flat",
            "outline_width": self.mm(width),
            "offset": f"0,{self.mm(down)}",
            "scale_method": "diameter",
        }
        return Stroke("SimpleMarker", settings)

    def line(
        self, colour: str, width: float, dashes: Sequence[float] = (), inside: bool = False, cap: str = "flat"
    ) -> Stroke:
        """Makes a line or an outline. `dashes` are the lengths of dash and gap in turn."""
        settings = {
            "line_color": self.colour(colour),
            "line_width": self.mm(width),
            "line_width_unit": "MM",
            "capstyle": cap,
            "joinstyle": "round",
            "draw_inside_polygon": int(inside),
        }
        if dashes:
            pattern = ";".join(str(self.mm(length)) for length in dashes)
            settings.update(use_custom_dash=1, customdash=pattern, customdash_unit="MM")
        return Stroke("SimpleLine", settings)

    def along(self, mark: Stroke, every: float, start: float = 0, upright: bool = False, when: str = "") -> Stroke:
        """Repeats a mark along a line, if the expression `when` holds. A mark's `down` is to the line's right."""
        settings: dict[str, object] = {
            "interval": self.mm(every),
            "offset_along_line": self.mm(start),
            "placement": "interval",
            "rotate": 0 if upright else 1,
            "average_angle_length": self.mm(3),
            "average_angle_unit": "MM",
        }
        return Stroke("MarkerLine", settings, inner=("point", [mark]), expressions={"enabled": when})

    def ends(self, mark: Stroke, inset: float) -> list[Stroke]:
        """Puts a mark near each end of a line."""
        strokes = []
        for place in ("firstvertex", "lastvertex"):
            settings: dict[str, object] = {"placement": place, "offset_along_line": self.mm(inset), "rotate": 1}
            strokes.append(Stroke("MarkerLine", settings, inner=("point", [mark])))
        return strokes

    def fill(self, colour: str) -> Stroke:
        return Stroke("SimpleFill", {"color": self.colour(colour), "style": "solid", "outline_style": "no"})

    def hatch(
        self, colour: str, angle: float, every: float, width: float = 0.25, dashes: Sequence[float] = ()
    ) -> Stroke:
        """Fills an area with parallel lines."""
        settings = {
            "angle": angle,
            "distance": self.mm(every),
            "distance_unit": "MM",
            "line_width": self.mm(width),
            "color": self.colour(colour),
        }
        return Stroke("LinePatternFill", settings, inner=("line", [self.line(colour, width, dashes)]))

    def stipple(self, mark: Stroke, every: float) -> Stroke:
        """Fills an area with staggered rows of a mark."""
        settings: dict[str, object] = {
            "distance_x": self.mm(every),
            "distance_y": self.mm(every),
            "displacement_x": self.mm(every / 2),
        }
        return Stroke("PointPatternFill", settings, inner=("point", [mark]))


class Look(NamedTuple):
    """A category's symbol. `draw` takes the pen and the expression for Angle, or for a tick's side."""

    draw: Callable[[Pen, str], list[Stroke]]
    evidence: str = SOURCED
    size: float = 0.0  # of a point, so that its label keeps clear
