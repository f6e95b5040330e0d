"""Styles for what Fireline works out: the progression, the sheet index and lists of incidents."""

from __future__ import annotations

from ..forms.expressions import among, column, literal
from ..standards.markup import Xml
from ..standards.model import Row
from ..standards.records import events, wfigs
from . import palettes, qml
from .pen import BLACK, RED, WHITE, Pen
from .qml import Label, Rule


def progression(pen: Pen, periods: list[Row], key: str = "Chain") -> Xml:
    """Every period is in the legend with its acres, even one without growth."""
    rules = [
        Rule(
            f"{row['Label']}: +{row['GrowthAcres']:,.1f} ac (total {row['TotalAcres']:,.1f})",
            f"{column(key)} = {literal(row[key])}",
            [pen.fill(colour + "d8"), pen.line(palettes.mixed(colour, BLACK, 0.4), 0.08)],
        )
        for row, colour in zip(periods, palettes.through_time(len(periods)))
    ]
    return qml.style("polygon", pen, rules)


def sheet_index(pen: Pen, size: float = 26) -> Xml:
    number = Label('"Sheet"', "", size, qml.OVER, bold=True, always=True, priority=9, halo=size / 20)
    return qml.style("polygon", pen, [Rule("Sheet", "", [pen.line(BLACK, size / 50)])], [number])


def outline(pen: Pen) -> Xml:
    """The fire on a vicinity map."""
    return qml.style(
        "polygon", pen, [Rule("", "", [pen.fill("#909090" if pen.black_and_white else RED), pen.line(RED, 0.2)])]
    )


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
            rules.append(Rule(f"{name}, {title}", test, [pen.marker(shape, 2 + 1.2 * step, colour, WHITE)], 5 - step))
    other = "NOT " + among("coalesce(\"EventCategory\", '')", wfigs.LISTED_CATEGORIES)
    rules.append(Rule("Other", other, [pen.marker("triangle", 2.6, "#707070", WHITE)]))
    return qml.style("point", pen, rules, [Label("attribute('IncidentName')", distance=2.5)])
