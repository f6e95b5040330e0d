"""The forms of the fire report, its child tables, and the incident's own record."""

from __future__ import annotations

from dataclasses import replace

from ..common.text import tr, words
from ..common.xml import Xml, element
from ..incident import schema
from ..standards.model import Field, Table
from ..standards.records.report_elements import CHOICES, DESIGNATIONS, FIRE_REPORT, FORMATS, PAIRS, RESOURCES
from . import expressions as e
from .form import FormField, form

RELATIONS = {RESOURCES.name: "fire_resources", DESIGNATIONS.name: "land_designations"}
_PARENTS = {parent: name for parent, name in PAIRS.values() if parent not in PAIRS}


def _choice(list_name: str, parent: str | None, choices_id: str) -> tuple[str, dict[str, object]]:
    """A drop-down that offers only what fits the value chosen in `parent`."""
    test = f'"Parent" = current_value({e.literal(parent)})' if parent else '"Parent" IS NULL'
    settings = {"Layer": choices_id, "LayerName": CHOICES.name, "Key": "Value", "Value": "Value", "AllowNull": True}
    return "ValueRelation", {**settings, "FilterExpression": f'"List" = {e.literal(list_name)} AND {test}'}


def _entry(field: Field, choices_id: str) -> FormField:
    name, value = field.name, e.column(field.name)
    alias = " ".join(words(name)).capitalize().replace("unit id", "unit ID") + " (UTC)" * (field.kind == "date")
    entry = FormField(
        field, alias, e.literal(field.default) if field.default else "", read_only=name.startswith("Unique")
    )
    if name in PAIRS:
        parent, list_name = PAIRS[name]
        entry.widget = _choice(list_name, parent, choices_id)
        entry.checks[f"{value} IS NULL OR {e.column(parent)} IS NOT NULL"] = tr("Choose {partner} first.").format(
            partner=parent
        )
    elif name in _PARENTS:
        entry.widget = _choice(_PARENTS[name], None, choices_id)
    elif name in FORMATS:
        entry.checks[f"{value} IS NULL OR regexp_match({value}, {e.literal(f'^{FORMATS[name][1]}$')})"] = ""
    if field.kind == "int" and field.width:
        entry.checks[f"coalesce({value}, 0) >= 0 AND coalesce({value}, 0) < {10**field.width}"] = tr(
            "From 0 to {most}."
        ).format(most=10**field.width - 1)
    if name.endswith("Destroyed"):
        entry.checks[f"coalesce({value}, 0) <= coalesce({value.replace('Destroyed', 'Threatened')}, 0)"] = tr(
            "Count everything destroyed as threatened too."
        )
    if name.startswith("FireControl"):
        together = '("FireControlDate" IS NULL) = ("FireControlTime" IS NULL)'
        wildfire = (
            "coalesce(\"EventCategory\", 'WF') = 'WF' AND coalesce(\"InitialFireStrategy\", '') NOT IN ('RX', 'WFU')"
        )
        entry.checks[f"{together} AND ({value} IS NULL OR {wildfire})"] = tr(
            "Give date and time together, and only for a wildfire."
        )
    if name == "PointOfOriginAccuracy":
        entry.checks[f'{value} IS NULL OR "PointOfOriginLatitude" + "PointOfOriginLongitude" IS NOT NULL'] = tr(
            "It needs the origin's coordinates."
        )
    return entry


def _children(table: Table) -> Xml:
    name = RELATIONS[table.name]
    return element(
        "attributeEditorRelation",
        name=name,
        relation=name,
        showLabel=1,
        relationWidgetTypeId="relation_editor",
        label="",
    )


def report_form(table: Table, choices_id: str) -> Xml:
    entries = [_entry(field, choices_id) for field in table.fields]
    names = [field.name for field in table.fields if field.name != "ReportID"]
    if table is not FIRE_REPORT:
        return form(entries, {tr("Details"): names}, "concat({})".format(", ' ', ".join(map(e.column, names))))
    starts = {
        tr("Identity"): ("Incident", "Event", "Discovery", "Responsible", "Reporting", "Local", "Unique"),
        tr("Origin and cause"): ("PointOfOrigin", "FireCause", "LandOwner"),
        tr("Management"): ("Initial", "Management", "FireControl", "Wildland"),
        tr("Structures"): ("Residences", "OtherStructures"),
    }
    tabs: dict[str, list[str | Xml]] = {
        tab: [name for name in names if name.startswith(start)] for tab, start in starts.items()
    }
    tabs.update({tr("Resources"): [_children(RESOURCES)], tr("Designations"): [_children(DESIGNATIONS)]})
    return form(entries, tabs, 'coalesce("UniqueFireReportIdentifier", "IncidentName")')


def plain_form(table: Table) -> Xml:
    """For the unit log and the roster."""
    usual = {"Time": e.NOW, "Kind": "'note'", "Author": e.of_incident("Author")} if table is schema.LOG else {}
    entries = [
        FormField(replace(f, width=0), f"{f.name} (UTC)" * (f.kind == "date"), usual.get(f.name, ""))
        for f in table.fields
    ]
    return form(
        entries, {tr("Details"): [field.name for field in table.fields]}, e.column("Entry" if usual else "Name")
    )
