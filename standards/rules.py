"""Every validation rule: its stable id, how bad it is, and what to do about it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ..common.text import tr

ERROR = "error"
WARNING = "warning"


class Rule(NamedTuple):
    """Something that validation looks for."""

    id: str
    severity: str
    title: str
    remedy: str


class Finding(NamedTuple):
    """One place where the data breaks a rule."""

    rule: str
    severity: str
    layer: str
    feature: int | None
    field: str
    value: str
    problem: str
    position: tuple[float, float] | None = None
    name: str = ""  # of the feature, as people call it
    own_remedy: str = ""  # replaces the rule's

    @property
    def remedy(self) -> str:
        return self.own_remedy or RULES[self.rule].remedy

    @property
    def title(self) -> str:
        title = RULES[self.rule].title
        return f"{title}: {self.field}" if self.field else title

    @property
    def is_danger(self) -> bool:
        return self.rule in DANGERS

    @property
    def subject(self) -> str:
        """The feature or the layer that a message names."""
        if self.feature is None:
            return self.layer
        return self.name or tr("{layer}, row {id}").format(layer=self.layer, id=self.feature)

    @property
    def message(self) -> str:
        return f"{self.subject}: {self.problem} {self.remedy}"


# These can mislead a crew, so they come first whatever their severity.
DANGERS = """newer-perimeter perimeter-shrank stale-coordinates missing-label duplicate-label line-crossed conflict
    schema division-name stacked-points stale-edge far-from-fire geometry duplicate-base unknown-category
    unreviewed break-inside""".split()
# Worst first: reports keep this order within a severity.
# fmt: off
RULES = {rule.id: rule for rule in (
    Rule("schema", ERROR, tr("Layer, column or project that is missing or damaged"),
         tr("Run Repair to make it afresh, or Restore backup to get its values back.")),
    Rule("stale-coordinates", ERROR, tr("Coordinate text that does not match the point"),
         tr("Check which is right. If the point is, run Repair.")),
    Rule("missing-label", ERROR, tr("Drop Point or Helispot without a label"),
         tr("Type its number in Label: on a photocopy the two look alike.")),
    Rule("duplicate-label", ERROR, tr("Drop Point or Helispot number used twice"),
         tr("If the place has moved, delete the old point. Otherwise renumber one.")),
    Rule("geometry", ERROR, tr("Invalid or empty shape"), tr("Run Repair, or redraw or delete the feature.")),
    Rule("duplicate-base", ERROR, tr("More than one Incident Base"), tr("Make all but one of them a Camp.")),
    Rule("other-incident", ERROR, tr("Another incident's name or id"),
         tr("Correct the value, or delete the feature if it belongs to another fire.")),
    Rule("future-date", ERROR, tr("Date in the future"), tr("Correct the date; times are stored in UTC.")),
    Rule("duplicate-id", ERROR, tr("GeometryID used twice"), tr("Run Repair, which gives the later row a new one.")),
    Rule("domain", ERROR, tr("Value that is not on the list"), tr("Choose a listed value.")),
    Rule("required", ERROR, tr("Required value missing"), tr("Fill it in.")),
    Rule("type", ERROR, tr("Value of the wrong type"), tr("Retype it.")),
    Rule("length", ERROR, tr("Value of the wrong length"), tr("Shorten or complete it.")),
    Rule("guid", ERROR, tr("Malformed GUID"), tr("Copy it again from its source, or run Repair.")),
    Rule("crs", ERROR, tr("No coordinate system"), tr("Ask the sender for the .prj file.")),
    Rule("conflict", ERROR, tr("Two copies changed one value"), tr("Run Settle conflicts to choose.")),
    Rule("unreviewed", WARNING, tr("Feature from the field that waits for review"),
         tr("Run Approve features, or set DeleteThis on it.")),
    Rule("newer-perimeter", WARNING, tr("Newer perimeter or flight that is not current"),
         tr("Run Choose perimeter to make it current, or set DeleteThis on it if it is wrong.")),
    Rule("line-crossed", WARNING, tr("Control line that the fire has crossed"),
         tr("Tell the Situation Unit Leader. Maps, the public's too, show it as held until you trim or hide it.")),
    Rule("perimeter-shrank", WARNING, tr("Current perimeter far smaller than the one before"),
         tr("If that is a mistake, run Choose perimeter.")),
    Rule("assumed-time", WARNING, tr("Perimeter or flight whose time is assumed"),
         tr("Run Update perimeter with the time at which it was mapped.")),
    Rule("division-name", WARNING, tr("Division or branch name that repeats or vanishes"),
         tr("A break's Label is the name on its clockwise side, or both names as A/B.")),
    Rule("break-inside", WARNING, tr("Break that the fire has left behind"),
         tr("Ask Operations where it is now, and move it to the edge.")),
    Rule("stale-edge", WARNING, tr("Fire edge that is off the current perimeter"),
         tr("If the fire has moved, change the perimeter. Update perimeter hides the line.")),
    Rule("stacked-points", WARNING, tr("Points on top of one another"),
         tr("One hides the other on the map. Move one, or set DeleteThis on a double.")),
    Rule("far-from-fire", WARNING, tr("Feature far from the fire"), tr("Check its coordinates and datum.")),
    Rule("acres", WARNING, tr("Acres that disagree with the shape"), tr("Run Repair to work them out again.")),
    Rule("unknown-category", WARNING, tr("Feature of unknown category"), tr("Choose what it is.")),
    Rule("file-name", ERROR, tr("File name that departs from the standard"), tr("Rename it.")),
    Rule("file-place", WARNING, tr("File in the wrong folder"), tr("Move it.")),
    Rule("missing-folder", WARNING, tr("Standard folder missing"), tr("Create it.")),
    Rule("path-length", WARNING, tr("Long path"), tr("Keep the incident nearer the root of the drive.")),
    Rule("kind-category", ERROR, tr("Event Kind and Category that do not pair"), tr("Correct one of the two.")),
    Rule("duplicate-fire-id", ERROR, tr("Unique Fire Identifier used twice"), tr("Give one fire a new local id.")),
    Rule("rx-name", ERROR, tr("Prescribed fire without RX in its name"), tr("Add RX to the name.")),
    Rule("baer-name", ERROR, tr("BAER record without BAER in its name"), tr("Add BAER to the name.")),
    Rule("fr-name", ERROR, tr("Rehabilitation record without FR in its name"), tr("Add FR to the name.")),
    Rule("complex-name", ERROR, tr("Complex without Complex in its name"), tr("Add Complex to the name.")),
    Rule("parent-required", ERROR, tr("Record without its parent wildfire"), tr("Link it to the wildfire.")),
    Rule("relationship", ERROR, tr("Relationship that is not allowed"), tr("Remove the link or correct a category.")),
    Rule("complex-size", ERROR, tr("Complex with fewer than two wildfires"), tr("Link its wildfires to it.")),
    Rule("out-of-area", ERROR, tr("Out of Area Response in its parent's dispatch center"),
         tr("Relate the two records in dispatch instead.")),
    Rule("escaped-rx", ERROR, tr("Wildfire that does not fit its escaped prescribed fire"),
         tr("Date the wildfire from its declaration, and give it a record of its own.")),
    Rule("category-change", ERROR, tr("Change of category that is not allowed"),
         tr("Restore the category and create a separate record.")),
    Rule("duplicate-ignition", WARNING, tr("Likely duplicate of one ignition"),
        tr("Keep one record for one ignition.")),
    Rule("format", ERROR, tr("Value in the wrong format"), tr("Retype it.")),
    Rule("pairing", ERROR, tr("Value without, or at odds with, its partner"), tr("Give a matching pair.")),
    Rule("control-time", ERROR, tr("Control date or time out of place"),
         tr("Give both, after discovery, and only for a wildfire.")),
    Rule("destroyed-threatened", ERROR, tr("More destroyed than threatened"),
         tr("Count everything destroyed as threatened too.")),
    Rule("one-owner", ERROR, tr("Several owners at the point of origin"), tr("Give one.")),
    Rule("fire-id", ERROR, tr("Unique Fire Identifier that does not match its parts"), tr("Build it again.")),
    Rule("report-id", ERROR, tr("Unique Fire Report Identifier that does not match its parts"), tr("Build it again.")),
    Rule("duplicate-report-id", ERROR, tr("Report identifier used twice"), tr("Give one report a new local id.")),
)}
# fmt: on


def finding(
    rule: str, layer: str, feature: int | None, field: str, value: object, problem: str, severity: str = ""
) -> Finding:
    """Makes a finding, with the rule's own severity unless another is given."""
    text = "" if value is None else str(value)
    return Finding(rule, severity or RULES[rule].severity, layer, feature, field, text, problem)


def count(findings: Iterable[Finding], severity: str) -> int:
    return sum(item.severity == severity for item in findings)


def worst_first(findings: Iterable[Finding]) -> list[Finding]:
    """Sorts findings: dangers, then other errors, then other warnings, each in the order of their rules."""
    rule_order = {rule: i for i, rule in enumerate(dict.fromkeys([*DANGERS, *RULES]))}

    def sort_key(item: Finding) -> tuple[int, int, str, str, str]:
        if item.is_danger:
            urgency = 0
        elif item.severity == ERROR:
            urgency = 1
        else:
            urgency = 2
        return urgency, rule_order[item.rule], item.severity, item.layer, item.field

    return sorted(findings, key=sort_key)


def grouped(findings: Iterable[Finding]) -> list[list[Finding]]:
    """Groups the findings that one remedy serves, worst first."""
    groups: dict[object, list[Finding]] = {}
    for item in worst_first(findings):
        groups.setdefault((item.severity, item.title, item.remedy), []).append(item)
    return list(groups.values())
