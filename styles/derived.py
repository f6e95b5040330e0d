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
from .pen import BLACK, RED, WHITE, Pen
from .qml import LabelRule, StyleRule


def progression(pen: Pen, periods: list[Row], key: str = "Chain") -> Xml:
    """Every period is in the legend with its acres, even one without growth."""
    rules = [
        StyleRule(
            f"{row['Label']}: +{row['GrowthAcres']:,.1f} ac (total {row['TotalAcres']:,.1f})",
            f"{column(key)} = {literal(row[key])}",
            [pen.fill(colour + "d8"), pen.line(palettes.mixed(colour, BLACK, 0.4), 0.08)],
        )
        for row, colour in zip(periods, palettes.through_time(len(periods)))
    ]
    return qml.style("polygon", pen, rules)


def growth_colours(count: int) -> list[str]:
    """Through time, with every second one paler, so that neighbours differ however many there are."""
    colours = palettes.through_time(count)
    return [palettes.mixed(one, WHITE, 0.5 * ((count - i) % 2 == 0 and count > 6)) for i, one in enumerate(colours)]


def growth(pen: Pen, periods: Sequence[tuple[str, str, Sequence[str]]]) -> Xml:
    """Each period has its title, a short name to write on the map, and the Chain of each of its perimeters."""
    rules, labels = [], []
    for (title, name, chains), colour in zip(periods, growth_colours(len(periods))):
        test = among('"Chain"', chains)
        rules.append(StyleRule(title, test, [pen.fill(colour + "dc"), pen.line("#303030", 0.1)]))
        labels.append(LabelRule(literal(name), test, 7, qml.HORIZONTAL, 0, bold=True, priority=7, shortest=3.5))
    return qml.style("polygon", pen, rules, labels)


def changes(pen: Pen, geometry: str) -> Xml:
    """Highlights that lie under the features' own symbols. Their forms differ as well as their colours."""
    ring = g.stroke(g.circle(44), "#1f8f1f", 9, "#d9f5c8")
    burst = g.stroke(g.regular(4, 49), BLACK, 3, "#ffe000")
    looks = {
        "polygon": {change.GROWTH: [pen.fill("#ff8c00a0"), pen.hatch("#b04a00", 45, 1.6, 0.12)]},
        "line": {
            change.NEW_LINE: [pen.line("#5fd35f", 3.8)],
            change.LOST_LINE: [pen.line("#c000d8", 5.5, 1.6, 0.7)],
            change.NEW_HAZARD: [pen.line("#ffe000", 3.8)],
        },
        "point": {
            change.OVERRUN: [pen.icon(g.stroke(g.circle(42), "#c000d8", 14, WHITE), 10)],
            change.NEW_HAZARD: [pen.icon(burst, 10.5)],
            change.NEW_POINT: [pen.icon(ring, 9.5)],
            change.GONE: [pen.marker("cross2", 3, "#707070", "#707070", 0.6)],
            change.LEFT: [pen.marker("circle", 2.6, "#ffffff00", "#707070", 0.4)],
        },
    }[geometry]
    rules = [StyleRule(kind, f'"Kind" = {literal(kind)}', strokes) for kind, strokes in looks.items()]
    labels = [
        LabelRule(f"\"Label\" || ' ({words})'", f'"Kind" = {literal(kind)}', 7, distance=2.2, italic=True, priority=9)
        for kind, words in ((change.GONE, "removed"), (change.LEFT, "was here"))
    ]
    return qml.style(geometry, pen, rules, labels * (geometry == "point"))


def placed_labels(pen: Pen) -> Xml:
    """For boxes that hold a label of ours, or a symbol. QGIS keeps its own labels off both."""
    ours = LabelRule('"Text"', "", 8, qml.OVER, 0, always=True, priority=10, halo=0.75, sized='"Size"', blocks=True)
    labels = [
        ours._replace(test='"Bold" = 1', bold=True),
        ours._replace(test='"Bold" = 0'),
        LabelRule("", '"Text" IS NULL', blocks=True),
    ]
    return qml.style("polygon", pen, [StyleRule("", "", [pen.fill("#ffffff00")])], labels)


def plain_line(pen: Pen, colour: str, width: float, halo: float = 0) -> Xml:
    strokes = [*[pen.line(WHITE, width + halo)] * bool(halo), pen.line(colour, width)._replace(lift=1)]
    return qml.style("line", pen, [StyleRule("", "", strokes)])


def sheet_index(pen: Pen, size: float = 26) -> Xml:
    number = LabelRule('"Sheet"', "", size, qml.OVER, bold=True, always=True, priority=10, halo=size / 20)
    return qml.style("polygon", pen, [StyleRule("Sheet", "", [pen.line(BLACK, size / 50)])], [number])


def outline(pen: Pen) -> Xml:
    """The fire on a vicinity map."""
    return qml.style("polygon", pen, [StyleRule("", "", [pen.fill("#c8c8c8" if pen.black_and_white else "#f08080")])])


def incidents() -> Xml:
    """Shape and colour by category, and size by size class."""
    pen, rules = Pen(), []
    looks = {"WF": ("circle", RED), "RX": ("square", "#2e9e3f"), "CX": ("diamond", "#8a0f94")}
    sizes = {
        "under 10 acres or unknown": "AB",
        "10 to 99": "C",
        "100 to 999": "DE",
        "1,000 to 9,999": "FG",
        "10,000 or more": "HIJKL",
    }
    for code, (shape, colour) in looks.items():
        for step, (title, classes) in enumerate(sizes.items()):
            test = f"\"EventCategory\" = '{code}' AND " + among("coalesce(\"SizeClass\", 'A')", list(classes))
            name = events.CATEGORIES[events.KIND_OF[code]][code]
            rules.append(
                StyleRule(f"{name}, {title}", test, [pen.marker(shape, 2 + 1.2 * step, colour, WHITE)], 5 - step)
            )
    other = "NOT " + among("coalesce(\"EventCategory\", '')", wfigs.LISTED_CATEGORIES)
    rules.append(StyleRule("Other", other, [pen.marker("triangle", 2.6, "#707070", WHITE)]))
    return qml.style("point", pen, rules, [LabelRule("attribute('IncidentName')", distance=2.5)])
