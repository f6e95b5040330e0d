"""The topographic base: water, names, survey lines and terrain, after a Forest Service sheet.

Without colour, a stream carries waves. Roads and trails are in `topo_roads`.
"""

from __future__ import annotations

from ..standards import ground
from . import glyphs as g
from . import qml
from .pen import BLACK, GREY, WHITE, Pen, Stroke
from .qml import Drawing, LabelRule, StyleRule
from .topo_layer import NAME, SCALE, Looks, TopoLayer

_WAVE = "M-46 0Q-34-34-23 0T0 0T23 0T46 0"


class Topo(TopoLayer):
    """Draws water, names, boundaries, power lines and terrain, each dataset by the method of its name."""

    def hydrography(self) -> Drawing:
        blue = self._tone("#4d9bdc", "#808080")
        ink = self._tone("#1f6cb4", "#484848")
        if self.geometry == "point":
            return self._springs(blue, ink)
        if self.geometry == "polygon":
            return self._lakes(blue, ink)
        return self._streams(blue, ink)

    def _springs(self, blue: str, ink: str) -> Drawing:
        spring = g.stroke(g.circle(20, x=-22), blue, width=12, fill=WHITE) + g.stroke(
            "M-2 0Q10-26 22 0T46 0", blue, width=12
        )
        name = LabelRule(
            NAME, self.within(SCALE), size=6, placement=qml.AROUND, distance=1.2, colour=ink, italic=True, priority=2
        )
        return Drawing(self._rules("hydrography", {("spring",): [self.pen.icon(spring, size=2.4)]}), [name])

    def _lakes(self, blue: str, ink: str) -> Drawing:
        pen = self.pen
        tuft = pen.icon(g.stroke("M-40 20H40M0 20V-25M-18 20L-28-12M18 20L28-12", blue, width=9), size=1.6)
        looks: Looks = {
            ("lake",): self._open_water(),
            ("sea",): self._open_water(),
            ("dry lake",): [pen.fill(self._tone("#e6f2fb", "#f0f0f0")), pen.line(blue, width=0.18, dashes=(1, 0.5))],
            ("marsh",): [pen.stipple(tuft, every=2.8)],
        }
        has_room = self.within(SCALE, room=2)
        name = LabelRule(
            NAME,
            has_room,
            size=6.8,
            placement=qml.HORIZONTAL,
            distance=0,
            colour=ink,
            italic=True,
            priority=4,
            wrap=14,
        )
        return Drawing(self._rules("hydrography", looks), [name])

    def _streams(self, blue: str, ink: str) -> Drawing:
        pen = self.pen
        waves = []
        if pen.black_and_white:
            wave = g.stroke("M-44 0H44", WHITE, width=26, cap="butt") + g.stroke(_WAVE, "#606060", width=8)
            waves.append(pen.along(pen.icon(wave, size=2.6), every=17, start=6.6))
        looks: Looks = {
            ("perennial",): [pen.line(blue, width=0.32), *waves],
            ("intermittent",): [
                pen.line(blue, width=0.22, dashes=(1.8, 0.45, 0.25, 0.45, 0.25, 0.45, 0.25, 0.45)),
                *waves,
            ],
            ("stream", "waterway"): [pen.line(blue, width=0.22, dashes=(2.6, 0.55, 0.25, 0.55)), *waves],
            ("canal",): [pen.line(blue, width=0.14), *waves],
            ("coast",): [pen.line(blue, width=0.4), *waves],
        }
        name = self._line_name(self.within(SCALE, room=2), size=6.8, colour=ink, italic=True, priority=3, distance=0.6)
        return Drawing(self._rules("hydrography", looks), [name])

    def _open_water(self) -> list[Stroke]:
        """Draws a lake or the sea. A copier drops a tint, but keeps the lines."""
        pen = self.pen
        if pen.black_and_white:
            return [
                pen.fill("#ececec"),
                pen.hatch("#a0a0a0", angle=0, every=0.9, width=0.1),
                pen.line(GREY, width=0.22),
            ]
        return [pen.fill("#c4e1f6"), pen.line("#4d9bdc", width=0.18)]

    def sea(self) -> Drawing:
        return Drawing([StyleRule(ground.WATER["sea"].title, "", self._open_water())], labels=[])

    def _landform_ink(self) -> str:
        return self._tone("#5d4630", "#404040")

    def gnis(self) -> Drawing:
        """Draws geographic names. Only a summit has a symbol."""
        ink = self._landform_ink()
        water_ink = self._tone("#1f6cb4", ink)
        is_point = self.geometry == "point"
        beside = qml.AROUND if is_point else qml.HORIZONTAL
        centred = qml.OVER if is_point else qml.HORIZONTAL
        rules = []
        if is_point:
            rules.append(
                StyleRule("Summit", self._is_drawn("summit"), [self.pen.marker("triangle", size=1.7, fill=ink)])
            )
        rules.append(self._invisible_rule())
        labels = [
            LabelRule(
                NAME, self._is_drawn("summit"), size=7, placement=beside, distance=1.2, colour=ink, priority=5, wrap=16
            ),
            LabelRule(
                NAME,
                self._is_drawn("landform", "site"),
                size=6.5,
                placement=centred,
                distance=0,
                colour=ink,
                italic=True,
                priority=2,
                wrap=16,
            ),
            LabelRule(
                NAME,
                self._is_drawn("water", room=1.5),
                size=6,
                placement=beside,
                distance=0.5,
                colour=water_ink,
                italic=True,
                priority=1,
            ),
        ]
        return Drawing(rules, labels)

    def summits(self) -> Drawing:
        """Draws the spot heights that were found in the elevation data."""
        ink = self._landform_ink()
        has_room = self.within(90_000)
        rule = StyleRule(
            "Spot height (feet)", has_room, [self.pen.marker("cross2", size=1.1, fill=ink, edge=ink, width=0.16)]
        )
        height = LabelRule(
            '"Feet"',
            has_room,
            size=5.8,
            placement=qml.AROUND,
            distance=0.8,
            colour=ink,
            italic=True,
            priority=2,
            halo=0.45,
        )
        return Drawing([rule], [height])

    def communities(self) -> Drawing:
        if self.geometry == "point":
            stroke = self.pen.marker(
                "square", size=1.6, fill=WHITE, edge="#303030", width=0.28
            )  # a black dot would be a drop point
            placement = qml.AROUND
        else:
            stroke = self.pen.line("#909090", width=0.25, dashes=(2, 1))
            placement = qml.HORIZONTAL
        name = LabelRule(NAME, placement=placement, distance=1.3, bold=True)
        labels = [
            name._replace(test=self._is_drawn("city", "town"), size=9.5, colour=BLACK, priority=7, halo=0.8),
            name._replace(test=self._is_drawn("hamlet"), size=7.5, colour="#202020", priority=6),
        ]
        return Drawing([StyleRule("Community", self.within(SCALE), [stroke])], labels)

    def plss(self) -> Drawing:
        """Draws the townships and sections of the Public Land Survey."""
        red = self._tone("#d98c86", "#a8a8a8")
        looks: Looks = {}
        for kind, width in (("township", 0.3), ("section", 0.1)):
            if self.geometry == "point":
                looks[(kind,)] = [self.pen.marker("cross", size=1.5, fill=red, edge=red)]
            else:
                looks[(kind,)] = [self.pen.line(red, width)]
        name = LabelRule(NAME, size=8, distance=0, colour=self._tone("#c0564e", GREY), priority=2)
        placement = qml.PARALLEL if self.geometry == "line" else qml.OVER
        labels = [
            name._replace(test=self._is_drawn("section", room=1.2), placement=placement, halo=0.45),
            name._replace(test=self._is_drawn("township"), placement=qml.HORIZONTAL, bold=True, shortest=20),
        ]
        return Drawing(self._rules("plss", looks), labels)

    def powerlines(self) -> Drawing:
        pen = self.pen
        ink = self._tone("#6d5a86", "#484848")
        if self.geometry == "point":
            tower = StyleRule("Power line tower", self.within(45_000), [pen.marker("square", size=0.9, fill=ink)])
            return Drawing([tower], labels=[])
        pylon = pen.icon(g.haloed("M-22 44L0-44 22 44M-34-18H34M-26 8H26", ink, width=9), size=2.3)
        looks: Looks = {
            ("transmission",): [pen.line(ink, width=0.24), pen.along(pylon, every=12, start=3, upright=True)],
            ("distribution",): [
                pen.line(ink, width=0.14),
                pen.along(pen.marker("square", size=0.7, fill=ink), every=4, start=1),
            ],
        }
        volts = self._line_name(
            self._is_drawn(*ground.POWER, room=5), size=5.5, colour=ink, priority=2, distance=1.2, repeat=160
        )
        return Drawing(self._rules("powerlines", looks), [volts])

    def political(self) -> Drawing:
        """Draws county and state lines from a layer of lines, and their names from any other."""
        if self.geometry == "line":
            rule = StyleRule("County or state line", "", [self.pen.line(GREY, width=0.35, dashes=(6, 1, 1.5, 1))])
            return Drawing([rule], labels=[])
        name = LabelRule(
            f"upper({NAME})", "", size=7.5, placement=qml.HORIZONTAL, distance=0, colour=GREY, priority=2, shortest=25
        )
        return Drawing([self._invisible_rule()], [name])

    def wilderness(self) -> Drawing:
        """Draws the boundary from a layer of lines, and the name from any other."""
        green = self._tone("#4c8a4f", GREY)
        if self.geometry == "line":
            band = self.pen.line(self._tone("#4c8a4f30", "#e0e0e0"), width=1.6)
            boundary = self.pen.line(green, width=0.25, dashes=(4, 1, 1, 1, 1, 1))
            return Drawing([StyleRule("Wilderness", "", [band, boundary])], labels=[])
        name = LabelRule(
            NAME, "", size=8.5, placement=qml.HORIZONTAL, distance=0, colour=green, italic=True, priority=2, wrap=18
        )
        return Drawing([self._invisible_rule()], [name])

    def contours(self, feet: str) -> Drawing:
        """Draws contours of that interval. Their lines grow less than other symbols do, and choose their own greys."""
        pen = Pen(black_and_white=False, scale=self.pen.scale**0.5)
        thin = pen.line(self._tone("#cfb18a", "#b4b4b4"), width=0.085)
        thick = pen.line(self._tone("#b88d5a", "#969696"), width=0.16)
        rules = [
            StyleRule(f"Contour ({feet} ft interval)", '"IsIndex" = 0', [thin]),
            StyleRule("", '"IsIndex" = 1', [thick]),
        ]
        ink = self._tone("#946738", "#606060")
        height = LabelRule(
            '"Feet"',
            '"IsIndex" = 1',
            size=5.2,
            placement=qml.PARALLEL,
            distance=0,
            colour=ink,
            priority=1,
            halo=0.4,
            repeat=190,
            on_line=True,
            shortest=60,
        )
        return Drawing(rules, [height])
