"""Symbol layers as QML. A pen fixes the ink and the size, so one definition gives every variant."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Callable, NamedTuple

from ..common.xml import Xml, element, options

BLACK, WHITE = "#000000", "#ffffff"
RED, BLUE, PURPLE, ORANGE, YELLOW = "#e60000", "#0b4fa8", "#8a0f94", "#f58a0b", "#ffe000"
GREEN, MAGENTA, GREY, SKY = "#1f8f1f", "#ff00c5", "#707070", "#5aa2f0"
LARGE = 1.6  # the briefing variant
_SYMBOL_TYPES = {"point": "marker", "line": "line", "polygon": "fill"}


def driven(tag: str, expressions: dict[str, str], columns: dict[str, str] | None = None) -> Xml | None:
    """Properties that follow an expression or a column."""
    properties = {name: {"active": True, "type": 3, "expression": text} for name, text in expressions.items() if text}
    properties.update({name: {"active": True, "type": 2, "field": text} for name, text in (columns or {}).items()})
    return element(tag, options({"type": "collection", "properties": properties})) if properties else None


class Stroke(NamedTuple):
    """One symbol layer."""

    kind: str
    settings: dict[str, object]
    inner: tuple[str, list[Stroke]] | None = None
    expressions: dict[str, str] | None = None
    lift: int = 0  # draws it after the lower strokes of every feature, so that roads join

    def xml(self, level: int, name: str) -> Xml:
        inner = symbol(*self.inner, name=f"@{name}") if self.inner else None
        parts = options(self.settings), driven("data_defined_properties", self.expressions or {}), inner
        return element("layer", *parts, class_=self.kind, enabled=1, locked=0, pass_=level + self.lift)


def symbol(geometry: str, strokes: Iterable[Stroke], name: str, level: int = 0, tags: str | None = None) -> Xml:
    layers = (stroke.xml(level, f"{name}@{i}") for i, stroke in enumerate(strokes))
    return element(
        "symbol", *layers, name=name, type=_SYMBOL_TYPES[geometry], alpha=1, clip_to_extent=1, force_rhr=0, tags=tags
    )


@dataclass(frozen=True)
class Pen:
    """Sizes are millimetres on a letter page."""

    black_and_white: bool = False
    scale: float = 1.0
    font: str = "Arial"

    def ink(self, colour: str) -> str:
        """On a copier, pale colours become paper and the rest become toner. Greys and tints stay grey."""
        red, green, blue = (int(colour[i : i + 2], 16) for i in (1, 3, 5))
        if not self.black_and_white or red == green == blue:
            return colour
        if colour[7:]:
            return f"#505050{colour[7:]}"
        return WHITE if 0.3 * red + 0.59 * green + 0.11 * blue > 175 else BLACK

    def colour(self, colour: str) -> str:
        inked = self.ink(colour).ljust(9, "f")
        return ",".join(str(int(inked[i : i + 2], 16)) for i in (1, 3, 5, 7))

    def mm(self, size: float) -> float:
        return round(size * self.scale, 3)

    def svg(self, body: str) -> str:
        """A drawing on a square from -50 to 50."""
        inked = re.sub(r"#[0-9a-f]{6}\b", lambda match: self.ink(match[0]), body)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="-50 -50 100 100" width="100" height="100">{inked}</svg>'
        )

    def icon(self, body: str, size: float, turn: str = "", down: float = 0) -> Stroke:
        embedded = "base64:" + base64.b64encode(self.svg(body).encode()).decode()
        settings = {"name": embedded, "size": self.mm(size), "size_unit": "MM", "scale_method": "diameter"}
        return Stroke(
            "SvgMarker", {**settings, "offset": f"0,{self.mm(down)}", "offset_unit": "MM"}, None, {"angle": turn}
        )

    def marker(
        self, shape: str, size: float, fill: str, edge: str = "", width: float = 0.25, down: float = 0
    ) -> Stroke:
        settings = {
            "name": shape,
            "size": self.mm(size),
            "size_unit": "MM",
            "color": self.colour(fill),
            "joinstyle": "miter",
        }
        settings.update(
            outline_color=self.colour(edge or fill), outline_style="solid" if edge else "no", cap_style="flat"
        )
        return Stroke(
            "SimpleMarker",
            {**settings, "outline_width": self.mm(width), "offset": f"0,{self.mm(down)}", "scale_method": "diameter"},
        )

    def line(self, colour: str, width: float, *dashes: float, inside: bool = False, cap: str = "flat") -> Stroke:
        settings = {"line_color": self.colour(colour), "line_width": self.mm(width), "line_width_unit": "MM"}
        settings.update(capstyle=cap, joinstyle="round", draw_inside_polygon=int(inside))
        if dashes:
            settings.update(
                use_custom_dash=1, customdash=";".join(str(self.mm(d)) for d in dashes), customdash_unit="MM"
            )
        return Stroke("SimpleLine", settings)

    def along(self, mark: Stroke, every: float, start: float = 0, upright: bool = False, when: str = "") -> Stroke:
        """A mark repeated along a line. A mark's `down` is to the right of the direction of drawing."""
        settings: dict[str, object] = {
            "interval": self.mm(every),
            "offset_along_line": self.mm(start),
            "placement": "interval",
        }
        settings.update(rotate=int(not upright), average_angle_length=self.mm(3), average_angle_unit="MM")
        return Stroke("MarkerLine", settings, ("point", [mark]), {"enabled": when})

    def ends(self, mark: Stroke, inset: float) -> list[Stroke]:
        return [
            Stroke(
                "MarkerLine", {"placement": place, "offset_along_line": self.mm(inset), "rotate": 1}, ("point", [mark])
            )
            for place in ("firstvertex", "lastvertex")
        ]

    def fill(self, colour: str) -> Stroke:
        return Stroke("SimpleFill", {"color": self.colour(colour), "style": "solid", "outline_style": "no"})

    def hatch(self, colour: str, angle: float, every: float, width: float = 0.25, *dashes: float) -> Stroke:
        settings = {"angle": angle, "distance": self.mm(every), "distance_unit": "MM", "line_width": self.mm(width)}
        return Stroke(
            "LinePatternFill", {**settings, "color": self.colour(colour)}, ("line", [self.line(colour, width, *dashes)])
        )

    def stipple(self, mark: Stroke, every: float) -> Stroke:
        spacing = {"distance_x": self.mm(every), "distance_y": self.mm(every), "displacement_x": self.mm(every / 2)}
        return Stroke("PointPatternFill", dict(spacing), ("point", [mark]))


SOURCED, SUCCESSOR, OURS = "sourced", "from its successor", "our reading"


class Look(NamedTuple):
    """A category's symbol. `draw` takes the pen and the expression for Angle, or for a tick's side."""

    draw: Callable[[Pen, str], list[Stroke]]
    evidence: str = SOURCED
    size: float = 0.0  # of a point, so that its label keeps clear
