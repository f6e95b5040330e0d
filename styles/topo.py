"""The topographic base: roads, trails, water, names, survey lines and terrain, after a Forest Service sheet.

Without colour, a road is a double line unless its kind is unknown, a trail is dashed, and a stream carries waves.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..forms.expressions import among, column, literal
from ..standards import ground
from . import glyphs as g
from . import qml
from .pen import BLACK, WHITE, Pen, Stroke
from .qml import LabelRule, StyleRule

Drawing = tuple[list[StyleRule], list[LabelRule]]
_NAME, _CLASS, _ROUTE, _SCALE = map(column, (ground.NAME, ground.CLASS, ground.ROUTE, ground.SCALE))
_US_SHIELD = (
    "M0-40Q16-30 32-42L44-28Q34-14 43 6Q48 34 16 38Q5 40 0 46Q-5 40-16 38Q-48 34-43 6Q-34-14-44-28L-32-42Q-16-30 0-40Z"
)
_INTERSTATE = "M0-43Q19-34 38-43Q48-20 43 4Q36 34 0 46Q-36 34-43 4Q-48-20-38-43Q-19-34 0-43Z"
_WAVE = "M-46 0Q-34-34-23 0T0 0T23 0T46 0"


@dataclass(frozen=True)
class Topo:
    pen: Pen
    geometry: str

    def _tone(self, colour: str, grey: str) -> str:
        return grey if self.pen.black_and_white else colour

    def within(self, scale: object, room: float = 1.0) -> str:
        """Whether the map is at that scale or larger. Bigger symbols, and names, need more room."""
        return f"coalesce(@map_scale, 0) * {room * self.pen.scale**0.7:.2f} <= {scale}"

    def _of(self, *kinds: str, room: float = 1.0) -> str:
        return f"{among(_CLASS, kinds)} AND {self.within(_SCALE, room)}"

    def _rules(self, dataset: str, looks: dict[Any, list[Stroke]]) -> list[StyleRule]:
        """`looks` is keyed by the classes that share each look."""
        return [
            StyleRule(ground.KINDS[dataset][kinds[0]].title, self._of(*kinds), strokes)
            for kinds, strokes in looks.items()
        ]

    def _unseen(self) -> StyleRule:
        """QGIS labels only what it draws."""
        pen, clear = self.pen, "#ffffff00"
        strokes = {"point": pen.marker("circle", 0.1, clear), "line": pen.line(clear, 0.1), "polygon": pen.fill(clear)}
        return StyleRule("", "", [strokes[self.geometry]])

    def _along(self, test: str, size: float, colour: str, **more: Any) -> LabelRule:
        # Curved labels go into a PDF letter by letter, and could not be searched for.
        return LabelRule(_NAME, test, size, qml.PARALLEL, colour=colour, halo=0.55, **{"repeat": 110, **more})

    def _cased(self, edge: str, width: float, fill: str, rank: int, *dashes: float) -> list[Stroke]:
        inner = width - (0.42 if width > 1 else 0.34)
        casing = self.pen.line(edge, width, *dashes)._replace(lift=rank // 3)
        return [casing, self.pen.line(fill, inner, cap="round")._replace(lift=4 + rank)]

    def roads(self) -> Drawing:
        pen, dark, grey = self.pen, "#3c3c3c", "#6a6a6a"
        chequers = pen.line(self._tone("#8b7355", "#606060"), 0.5, 1.5, 1.5)._replace(lift=7)
        barred = g.stroke(g.circle(40), dark, 14, WHITE) + g.stroke("M-28 28L28-28", dark, 14)
        closed = [pen.line(grey, 0.7, 0.25, 0.55), pen.line(WHITE, 0.34)._replace(lift=1)]
        rules = self._rules("roads", {
            ("highway",): self._cased(dark, 1.45, self._tone("#f3b26b", "#a4a4a4"), 8),
            ("main",): self._cased(dark, 1.1, self._tone("#fde9a9", "#dcdcdc"), 7),
            ("paved",): self._cased(dark, 0.78, WHITE, 5),
            ("gravel",): [*self._cased(dark, 0.78, WHITE, 2), chequers],
            ("rough",): self._cased(dark, 0.74, WHITE, 1, 1.3, 0.75),
            ("closed",): [*closed, pen.along(pen.icon(barred, 1.7), 16, 3, upright=True)._replace(lift=2)],
            ("through",): [pen.line("#747474", 0.5)._replace(lift=3)],
            ("unknown", "driveway"): [pen.line(grey, 0.22)],
        })  # fmt: skip
        major, minor = ("highway", "main", "through"), ("paved", "gravel", "rough", "unknown", "closed")
        return rules, [
            self._along(self._of(*major), 7.5, "#1c1c1c", bold=True, priority=6, distance=1.2, repeat=80),
            self._along(self._of(*minor, room=1.6), 6, "#303030", priority=4, distance=0.7),
            *self._shields(),
        ]

    def _shields(self) -> list[LabelRule]:
        pen, dark = self.pen, "#303030"
        shields = {
            "I": qml.shield(pen, dark, self._tone("#dbe6f7", WHITE), _INTERSTATE, 1.3, 1.3),
            "US": qml.shield(pen, dark, WHITE, _US_SHIELD, 1.3, 1.3),
            "State": qml.shield(pen, dark, WHITE, "ellipse", 0.35, 0.5),
            "County": qml.shield(pen, dark, WHITE, "rectangle", 0.6, 0.3),
            "Forest": qml.shield(pen, self._tone("#7a5a34", dark), WHITE, "rectangle", 0.45, 0.15),
        }
        labels = []
        for network, shape in shields.items():
            is_major = network in ("I", "US", "State")
            test = f"{_ROUTE} LIKE {literal(network + ' %')} AND {self.within(_SCALE, 1 if is_major else 1.5)}"
            text = "'Co ' || " * (network == "County") + f"substr({_ROUTE}, {len(network) + 2})"
            size, priority = (7, 7) if is_major else (5.5, 5)
            label = LabelRule(text, test, size, qml.HORIZONTAL, 0, "#1c1c1c", is_major, priority=priority, halo=0)
            labels.append(label._replace(shield=shape, repeat=120, shortest=8))
        return labels

    def trails(self) -> Drawing:
        pen, ink = self.pen, self._tone("#4a2f1b", "#282828")
        if self.geometry != "line":
            sign = g.framed(
                g.ROUNDED, WHITE, ink, g.moved(g.letter("T", ink), 0.85, -17), g.moved(g.letter("H", ink), 0.85, 18)
            )
            text = f"if({_NAME} ILIKE '%trailhead%', {_NAME}, {_NAME} || ' Trailhead')"
            name = LabelRule(text, self._of("trailhead"), 6.5, qml.AROUND, 2.0, ink, bold=True, priority=6, wrap=22)
            mark = [pen.icon(sign, 3.2)] if self.geometry == "point" else [pen.line(ink, 0.15)]
            return self._rules("trails", {("trailhead",): mark}), [name]
        # Qt would write a see-through line as an outline, in many more bytes.
        dashes = [pen.line(WHITE, 0.6), pen.line(ink, 0.3, 1.3, 0.75)._replace(lift=1)]
        name = self._along(self._of("trail", room=1.3), 6.2, ink, italic=True, priority=5, distance=0.8)
        return self._rules("trails", {("trail",): dashes}), [name]

    def hydrography(self) -> Drawing:
        pen, blue, text = self.pen, self._tone("#4d9bdc", "#808080"), self._tone("#1f6cb4", "#484848")
        every = self.within(_SCALE, 2)
        if self.geometry == "point":
            spring = g.stroke(g.circle(20, -22), blue, 12, WHITE) + g.stroke("M-2 0Q10-26 22 0T46 0", blue, 12)
            name = LabelRule(_NAME, self.within(_SCALE), 6, qml.AROUND, 1.2, text, italic=True, priority=2)
            return self._rules("hydrography", {("spring",): [pen.icon(spring, 2.4)]}), [name]
        if self.geometry == "polygon":
            tuft = pen.icon(g.stroke("M-40 20H40M0 20V-25M-18 20L-28-12M18 20L28-12", blue, 9), 1.6)
            looks = {
                ("lake",): self._open_water(),
                ("sea",): self._open_water(),
                ("dry lake",): [pen.fill(self._tone("#e6f2fb", "#f0f0f0")), pen.line(blue, 0.18, 1, 0.5)],
                ("marsh",): [pen.stipple(tuft, 2.8)],
            }
            name = LabelRule(_NAME, every, 6.8, qml.HORIZONTAL, 0, text, italic=True, priority=4, wrap=14)
            return self._rules("hydrography", looks), [name]
        wave = g.stroke("M-44 0H44", WHITE, 26, cap="butt") + g.stroke(_WAVE, "#606060", 8)
        waves = [pen.along(pen.icon(wave, 2.6), 17, 6.6)] * pen.black_and_white
        lines = {
            ("perennial",): [pen.line(blue, 0.32), *waves],
            ("intermittent",): [pen.line(blue, 0.22, 1.8, 0.45, 0.25, 0.45, 0.25, 0.45, 0.25, 0.45), *waves],
            ("stream", "waterway"): [pen.line(blue, 0.22, 2.6, 0.55, 0.25, 0.55), *waves],
            ("canal",): [pen.line(blue, 0.14), *waves],
            ("coast",): [pen.line(blue, 0.4), *waves],
        }
        return self._rules("hydrography", lines), [self._along(every, 6.8, text, italic=True, priority=3, distance=0.6)]

    def _open_water(self) -> list[Stroke]:
        """A copier drops a tint, but keeps the lines."""
        pen = self.pen
        if pen.black_and_white:
            return [pen.fill("#ececec"), pen.hatch("#a0a0a0", 0, 0.9, 0.1), pen.line("#707070", 0.22)]
        return [pen.fill("#c4e1f6"), pen.line("#4d9bdc", 0.18)]

    def sea(self) -> Drawing:
        return [StyleRule(ground.WATER["sea"].title, "", self._open_water())], []

    def _ink(self) -> str:
        return self._tone("#5d4630", "#404040")

    def gnis(self) -> Drawing:
        pen, ink, at = self.pen, self._ink(), qml.AROUND if self.geometry == "point" else qml.HORIZONTAL
        marks = [StyleRule("Summit", self._of("summit"), [pen.marker("triangle", 1.7, ink)])] * (
            self.geometry == "point"
        )
        return [*marks, self._unseen()], [
            LabelRule(_NAME, self._of("summit"), 7, at, 1.2, ink, priority=5, wrap=16),
            LabelRule(_NAME, self._of("landform", "site"), 6.5, qml.OVER if at == qml.AROUND else at, 0, ink,
                      italic=True, priority=2, wrap=16),
            LabelRule(_NAME, self._of("water", room=1.5), 6, at, 0.5, self._tone("#1f6cb4", ink),
                      italic=True, priority=1),
        ]  # fmt: skip

    def summits(self) -> Drawing:
        ink, near = self._ink(), self.within(90_000)
        mark = StyleRule("Spot height (feet)", near, [self.pen.marker("cross2", 1.1, ink, ink, 0.16)])
        return [mark], [LabelRule('"Feet"', near, 5.8, qml.AROUND, 0.8, ink, italic=True, priority=2, halo=0.45)]

    def communities(self) -> Drawing:
        pen, is_point = self.pen, self.geometry == "point"
        at, shown = qml.AROUND if is_point else qml.HORIZONTAL, self.within(_SCALE)
        # A black dot would be a drop point.
        mark = [pen.marker("square", 1.6, WHITE, "#303030", 0.28)] if is_point else [pen.line("#909090", 0.25, 2, 1)]
        return [StyleRule("Community", shown, mark)], [
            LabelRule(_NAME, self._of("city", "town"), 9.5, at, 1.3, BLACK, bold=True, priority=7, halo=0.8),
            LabelRule(_NAME, self._of("hamlet"), 7.5, at, 1.3, "#202020", bold=True, priority=6),
        ]

    def plss(self) -> Drawing:
        pen, red = self.pen, self._tone("#d98c86", "#a8a8a8")
        widths = {"township": 0.3, "section": 0.1}
        looks = {
            (kind,): [pen.marker("cross", 1.5, red, red) if self.geometry == "point" else pen.line(red, width)]
            for kind, width in widths.items()
        }
        ink, at = self._tone("#c0564e", "#707070"), qml.OVER if self.geometry != "line" else qml.PARALLEL
        return self._rules("plss", looks), [
            LabelRule(_NAME, self._of("section", room=1.2), 8, at, 0, ink, priority=2, halo=0.45),
            LabelRule(_NAME, self._of("township"), 8, qml.HORIZONTAL, 0, ink, bold=True, priority=2, shortest=20),
        ]

    def powerlines(self) -> Drawing:
        pen, ink = self.pen, self._tone("#6d5a86", "#484848")
        if self.geometry == "point":
            return [StyleRule("Power line tower", self.within(45_000), [pen.marker("square", 0.9, ink)])], []
        pylon = pen.icon(g.haloed("M-22 44L0-44 22 44M-34-18H34M-26 8H26", ink, 9), 2.3)
        looks = {
            ("transmission",): [pen.line(ink, 0.24), pen.along(pylon, 12, 3, upright=True)],
            ("distribution",): [pen.line(ink, 0.14), pen.along(pen.marker("square", 0.7, ink), 4, 1)],
        }
        volts = self._along(self._of(*ground.POWER, room=5), 5.5, ink, priority=2, distance=1.2, repeat=160)
        return self._rules("powerlines", looks), [volts]

    def political(self) -> Drawing:
        grey = "#707070"
        if self.geometry == "line":
            return [StyleRule("County or state line", "", [self.pen.line(grey, 0.35, 6, 1, 1.5, 1)])], []
        return [self._unseen()], [
            LabelRule(f"upper({_NAME})", "", 7.5, qml.HORIZONTAL, 0, grey, priority=2, shortest=25)
        ]

    def wilderness(self) -> Drawing:
        green, pen = self._tone("#4c8a4f", "#707070"), self.pen
        if self.geometry == "line":
            band = pen.line(self._tone("#4c8a4f30", "#e0e0e0"), 1.6)
            return [StyleRule("Wilderness", "", [band, pen.line(green, 0.25, 4, 1, 1, 1, 1, 1)])], []
        return [self._unseen()], [LabelRule(_NAME, "", 8.5, qml.HORIZONTAL, 0, green, italic=True, priority=2, wrap=18)]

    def contours(self, feet: str) -> Drawing:
        pen = Pen(False, self.pen.scale**0.5)
        thin, thick = self._tone("#cfb18a", "#b4b4b4"), self._tone("#b88d5a", "#969696")
        rules = [
            StyleRule(f"Contour ({feet} ft interval)", '"IsIndex" = 0', [pen.line(thin, 0.085)]),
            StyleRule("", '"IsIndex" = 1', [pen.line(thick, 0.16)]),
        ]
        label = LabelRule('"Feet"', '"IsIndex" = 1', 5.2, qml.PARALLEL, 0, self._tone("#946738", "#606060"), priority=1)
        return rules, [label._replace(halo=0.4, repeat=190, on_line=True, shortest=60)]
