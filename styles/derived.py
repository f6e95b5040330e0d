"""Styles for what Fireline works out: the progression, changes, labels, the sheet index and lists of incidents."""

from __future__ import annotations

from collections.abc import Sequence

from ..common.xml import Xml
from ..fire import changes as change
from ..forms.expressions import among, column, literal
from ..standards.model import Row
from ..standards.records import events, wfigs
from . import glyphs as g
from . import palettes, qml
from .colours import CLEAR, mixed
from .pen import BLACK, GREEN, GREY, PURPLE, RED, WHITE, YELLOW, Pen, Stroke
from .qml import LabelRule, StyleRule

_LOSS = "#c000d8"
_INCIDENT_MARKERS = {"WF": ("circle", RED), "RX": ("square", "#2e9e3f"), "CX": ("diamond", PURPLE)}
# The fire size classes that share each size of marker.
_SIZE_STEPS = {
    "under 10 acres or unknown": "AB",
    "10 to 99": "C",
    "100 to 999": "DE",
    "1,000 to 9,999": "FG",
    "10,000 or more": "HIJKL",
}


def progression(pen: Pen, periods: list[Row], key: str = "Chain") -> Xml:
    """Styles the progression by its `key` column. Every period is in the legend, even one without growth."""
    rules = []
    for period, colour in zip(periods, palettes.through_time(len(periods))):
        title = f"{period['Label']}: +{period['GrowthAcres']:,.1f} ac (total {period['TotalAcres']:,.1f})"
        strokes = [pen.fill(colour + "d8"), pen.line(mixed(colour, BLACK, 0.4), width=0.08)]
        rules.append(StyleRule(title, f"{column(key)} = {literal(period[key])}", strokes))
    return qml.style("polygon", pen, rules)


def growth_colours(count: int) -> list[str]:
    """Returns colours through time. Where there are many, every second one is paler, so that neighbours differ."""
    colours = palettes.through_time(count)
    if count > 6:
        for i in range(count - 2, -1, -2):  # the newest keeps its full colour
            colours[i] = mixed(colours[i], WHITE, 0.5)
    return colours


def growth(pen: Pen, periods: Sequence[tuple[str, str, Sequence[str]]]) -> Xml:
    """Styles a map's progression. Each period has a title, a short name for the map, and its perimeters' Chains."""
    rules = []
    labels = []
    for (title, name, chains), colour in zip(periods, growth_colours(len(periods))):
        test = among('"Chain"', chains)
        rules.append(StyleRule(title, test, [pen.fill(colour + "dc"), pen.line("#303030", width=0.1)]))
        labels.append(
            LabelRule(
                literal(name), test, size=7, placement=qml.HORIZONTAL, distance=0, bold=True, priority=7, shortest=3.5
            )
        )
    return qml.style("polygon", pen, rules, labels)


def _change_highlights(pen: Pen, geometry: str) -> dict[str, list[Stroke]]:
    """Returns the strokes for each kind of change. Their forms differ as well as their colours."""
    ring = g.stroke(g.circle(44), GREEN, width=9, fill="#d9f5c8")
    burst = g.stroke(g.regular(sides=4, radius=49), BLACK, width=3, fill=YELLOW)
    by_geometry = {
        "polygon": {change.GROWTH: [pen.fill("#ff8c00a0"), pen.hatch("#b04a00", angle=45, every=1.6, width=0.12)]},
        "line": {
            change.NEW_LINE: [pen.line("#5fd35f", width=3.8)],
            change.LOST_LINE: [pen.line(_LOSS, width=5.5, dashes=(1.6, 0.7))],
            change.NEW_HAZARD: [pen.line(YELLOW, width=3.8)],
        },
        "point": {
            change.OVERRUN: [pen.icon(g.stroke(g.circle(42), _LOSS, width=14, fill=WHITE), size=10)],
            change.NEW_HAZARD: [pen.icon(burst, size=10.5)],
            change.NEW_POINT: [pen.icon(ring, size=9.5)],
            change.GONE: [pen.marker("cross2", size=3, fill=GREY, edge=GREY, width=0.6)],
            change.FORMER_PLACE: [pen.marker("circle", size=2.6, fill=CLEAR, edge=GREY, width=0.4)],
        },
    }
    return by_geometry[geometry]


def changes(pen: Pen, geometry: str) -> Xml:
    """Styles the changes of a shift as highlights that lie under the features' own symbols."""
    highlights = _change_highlights(pen, geometry)
    rules = [StyleRule(kind, f'"Kind" = {literal(kind)}', strokes) for kind, strokes in highlights.items()]
    labels = []
    if geometry == "point":
        for kind, remark in ((change.GONE, "removed"), (change.FORMER_PLACE, "was here")):
            text = f"\"Label\" || ' ({remark})'"
            labels.append(LabelRule(text, f'"Kind" = {literal(kind)}', size=7, distance=2.2, italic=True, priority=9))
    return qml.style(geometry, pen, rules, labels)


def placed_labels(pen: Pen) -> Xml:
    """Styles the boxes that hold a label of ours, or a symbol. QGIS keeps its own labels off both."""
    label = LabelRule(
        '"Text"',
        "",
        size=8,
        placement=qml.OVER,
        distance=0,
        always=True,
        priority=10,
        halo=0.75,
        sized='"Size"',
        blocks=True,
    )
    labels = [
        label._replace(test='"Bold" = 1', bold=True),
        label._replace(test='"Bold" = 0'),
        LabelRule("", '"Text" IS NULL', blocks=True),
    ]
    return qml.style("polygon", pen, [StyleRule("", "", [pen.fill(CLEAR)])], labels)


def plain_line(pen: Pen, colour: str, width: float, halo: float = 0) -> Xml:
    """Styles every line alike. `halo` is the added width of a white line under it."""
    strokes = []
    if halo:
        strokes.append(pen.line(WHITE, width + halo))
    strokes.append(pen.line(colour, width).lifted(1))
    return qml.style("line", pen, [StyleRule("", "", strokes)])


def sheet_index(pen: Pen, size: float = 26) -> Xml:
    """Styles the outlines of a map's sheets, with their numbers in type of that size."""
    number = LabelRule(
        '"Sheet"', "", size=size, placement=qml.OVER, bold=True, always=True, priority=10, halo=size / 20
    )
    return qml.style("polygon", pen, [StyleRule("Sheet", "", [pen.line(BLACK, width=size / 50)])], [number])


def outline(pen: Pen) -> Xml:
    """Styles the fire on a vicinity map."""
    colour = "#c8c8c8" if pen.black_and_white else "#f08080"
    return qml.style("polygon", pen, [StyleRule("", "", [pen.fill(colour)])])


def incidents() -> Xml:
    """Styles a list of incidents, with shape and colour by category, and size by size class."""
    pen = Pen()
    rules = []
    for code, (shape, colour) in _INCIDENT_MARKERS.items():
        category = events.CATEGORIES[events.KIND_OF[code]][code]
        for step, (acres, classes) in enumerate(_SIZE_STEPS.items()):
            test = f"\"EventCategory\" = '{code}' AND " + among("coalesce(\"SizeClass\", 'A')", list(classes))
            marker = pen.marker(shape, size=2 + 1.2 * step, fill=colour, edge=WHITE)
            level = len(_SIZE_STEPS) - step  # small markers lie on top of large ones
            rules.append(StyleRule(f"{category}, {acres}", test, [marker], level))
    is_other = "NOT " + among("coalesce(\"EventCategory\", '')", wfigs.LISTED_CATEGORIES)
    rules.append(StyleRule("Other", is_other, [pen.marker("triangle", size=2.6, fill=GREY, edge=WHITE)]))
    return qml.style("point", pen, rules, [LabelRule("attribute('IncidentName')", distance=2.5)])
