"""The roads and trails of the topographic base, after a Forest Service sheet.

Without colour, a road is a double line unless its kind is unknown, and a trail is dashed.
"""

from __future__ import annotations

from ..forms.expressions import literal
from . import glyphs as g
from . import qml
from .pen import WHITE, Stroke
from .qml import Drawing, LabelRule
from .topo_layer import NAME, ROUTE, SCALE, Looks, TopoLayer

_US_SHIELD = (
    "M0-40Q16-30 32-42L44-28Q34-14 43 6Q48 34 16 38Q5 40 0 46Q-5 40-16 38Q-48 34-43 6Q-34-14-44-28L-32-42Q-16-30 0-40Z"
)
_INTERSTATE = "M0-43Q19-34 38-43Q48-20 43 4Q36 34 0 46Q-36 34-43 4Q-48-20-38-43Q-19-34 0-43Z"


class RoadsAndTrails(TopoLayer):
    """Draws roads with their names and route numbers, and trails with their trailheads."""

    def _double_line(
        self, edge: str, width: float, fill: str, rank: int, dashes: tuple[float, ...] = ()
    ) -> list[Stroke]:
        """Draws a road as a fill on a wider casing. All fills lie over all casings, and better roads over worse."""
        inner = width - (0.42 if width > 1 else 0.34)
        casing = self.pen.line(edge, width, dashes).lifted(rank // 3)
        return [casing, self.pen.line(fill, inner, cap="round").lifted(4 + rank)]

    def roads(self) -> Drawing:
        pen = self.pen
        dark = "#3c3c3c"
        grey = "#6a6a6a"
        chequers = pen.line(self._tone("#8b7355", "#606060"), width=0.5, dashes=(1.5, 1.5)).lifted(7)
        barred = g.stroke(g.circle(40), dark, width=14, fill=WHITE) + g.stroke("M-28 28L28-28", dark, width=14)
        looks: Looks = {
            ("highway",): self._double_line(dark, width=1.45, fill=self._tone("#f3b26b", "#a4a4a4"), rank=8),
            ("main",): self._double_line(dark, width=1.1, fill=self._tone("#fde9a9", "#dcdcdc"), rank=7),
            ("paved",): self._double_line(dark, width=0.78, fill=WHITE, rank=5),
            ("gravel",): [*self._double_line(dark, width=0.78, fill=WHITE, rank=2), chequers],
            ("rough",): self._double_line(dark, width=0.74, fill=WHITE, rank=1, dashes=(1.3, 0.75)),
            ("closed",): [
                pen.line(grey, width=0.7, dashes=(0.25, 0.55)),
                pen.line(WHITE, width=0.34).lifted(1),
                pen.along(pen.icon(barred, size=1.7), every=16, start=3, upright=True).lifted(2),
            ],
            ("through",): [pen.line("#747474", width=0.5).lifted(3)],
            ("unknown", "driveway"): [pen.line(grey, width=0.22)],
        }
        is_major = self._is_drawn("highway", "main", "through")
        is_minor = self._is_drawn("paved", "gravel", "rough", "unknown", "closed", room=1.6)
        labels = [
            self._line_name(is_major, size=7.5, colour="#1c1c1c", bold=True, priority=6, distance=1.2, repeat=80),
            self._line_name(is_minor, size=6, colour="#303030", priority=4, distance=0.7),
            *self._route_numbers(),
        ]
        return Drawing(self._rules("roads", looks), labels)

    def _route_numbers(self) -> list[LabelRule]:
        """Labels routes with their numbers, each on the shield of its network."""
        pen = self.pen
        dark = "#303030"
        shields = {
            "I": qml.shield(pen, dark, self._tone("#dbe6f7", WHITE), _INTERSTATE, across=1.3, up=1.3),
            "US": qml.shield(pen, dark, WHITE, _US_SHIELD, across=1.3, up=1.3),
            "State": qml.shield(pen, dark, WHITE, "ellipse", across=0.35, up=0.5),
            "County": qml.shield(pen, dark, WHITE, "rectangle", across=0.6, up=0.3),
            "Forest": qml.shield(pen, self._tone("#7a5a34", dark), WHITE, "rectangle", across=0.45, up=0.15),
        }
        labels = []
        for network, shield in shields.items():
            is_major = network in ("I", "US", "State")
            has_room = self.within(SCALE, room=1 if is_major else 1.5)
            number = f"substr({ROUTE}, {len(network) + 2})"
            label = LabelRule(
                text=f"'Co ' || {number}" if network == "County" else number,
                test=f"{ROUTE} LIKE {literal(network + ' %')} AND {has_room}",
                size=7 if is_major else 5.5,
                placement=qml.HORIZONTAL,
                distance=0,
                colour="#1c1c1c",
                bold=is_major,
                priority=7 if is_major else 5,
                halo=0,
                shield=shield,
                repeat=120,
                shortest=8,
            )
            labels.append(label)
        return labels

    def trails(self) -> Drawing:
        pen = self.pen
        ink = self._tone("#4a2f1b", "#282828")
        if self.geometry != "line":
            return self._trailheads(ink)
        # Qt would write a see-through line as an outline, in many more bytes.
        dashed = [pen.line(WHITE, width=0.6), pen.line(ink, width=0.3, dashes=(1.3, 0.75)).lifted(1)]
        name = self._line_name(
            self._is_drawn("trail", room=1.3), size=6.2, colour=ink, italic=True, priority=5, distance=0.8
        )
        return Drawing(self._rules("trails", {("trail",): dashed}), [name])

    def _trailheads(self, ink: str) -> Drawing:
        if self.geometry == "point":
            letters = g.moved(g.letter("T", ink), scale=0.85, x=-17) + g.moved(g.letter("H", ink), scale=0.85, x=18)
            stroke = self.pen.icon(g.framed(g.ROUNDED, WHITE, ink, letters), size=3.2)
        else:
            stroke = self.pen.line(ink, width=0.15)
        text = f"if({NAME} ILIKE '%trailhead%', {NAME}, {NAME} || ' Trailhead')"
        name = LabelRule(
            text,
            self._is_drawn("trailhead"),
            size=6.5,
            placement=qml.AROUND,
            distance=2.0,
            colour=ink,
            bold=True,
            priority=6,
            wrap=22,
        )
        return Drawing(self._rules("trails", {("trailhead",): [stroke]}), [name])
