"""The forms of the fire report, its child tables, and the incident's own record."""

from __future__ import annotations

from dataclasses import replace

from ..common.text import tr, words
from ..common.xml import Xml, element
from ..incident import schema
from ..standards.model import Field, Table
from ..standards.records.report_elements import CHOICES, DESIGNATIONS, FIRE_REPORT, FORMATS, PAIRS, RESOURCES
from .expressions import NOW, column, literal, of_incident
from .form import FormField, Widget, form

RELATIONS = {RESOURCES.name: "fire_resources", DESIGNATIONS.name: "land_designations"}
# The value list of each element that heads a chain of drop-downs.
_TOP_LISTS = {parent.element: parent.value_list for parent in PAIRS.values() if parent.element not in PAIRS}
_CONTROL_TOGETHER = '("FireControlDate" IS NULL) = ("FireControlTime" IS NULL)'
_IS_WILDFIRE = "coalesce(\"EventCategory\", 'WF') = 'WF' AND coalesce(\"InitialFireStrategy\", '') NOT IN ('RX', 'WFU')"


def _drop_down(list_name: str, parent: str | None, choices_id: str) -> Widget:
    """Returns a drop-down that offers only what fits the value chosen in `parent`."""
    test = f'"Parent" = current_value({literal(parent)})' if parent else '"Parent" IS NULL'
    settings = {"Layer": choices_id, "LayerName": CHOICES.name, "Key": "Value", "Value": "Value", "AllowNull": True}
    return Widget("ValueRelation", {**settings, "FilterExpression": f'"List" = {literal(list_name)} AND {test}'})


def _form_field(field: Field, choices_id: str) -> FormField:
    name = field.name
    alias = " ".join(words(name)).capitalize().replace("unit id", "unit ID")
    if field.kind == "date":
        alias += " (UTC)"
    entry = FormField(field, alias, read_only=name.startswith("Unique"), checks=_checks(field))
    if field.default:
        entry.default = literal(field.default)
    if name in PAIRS:
        entry.widget = _drop_down(PAIRS[name].value_list, PAIRS[name].element, choices_id)
    elif name in _TOP_LISTS:
        entry.widget = _drop_down(_TOP_LISTS[name], None, choices_id)
    return entry


def _checks(field: Field) -> dict[str, str]:
    """Returns the expressions that a field's value must pass, each with its explanation."""
    name = field.name
    value = column(name)
    checks = {}
    if name in PAIRS:
        parent = PAIRS[name].element
        has_parent = f"{value} IS NULL OR {column(parent)} IS NOT NULL"
        checks[has_parent] = tr("Choose {partner} first.").format(partner=parent)
    elif name in FORMATS and name not in _TOP_LISTS:
        pattern = literal(f"^{FORMATS[name].pattern}$")
        checks[f"{value} IS NULL OR regexp_match({value}, {pattern})"] = ""
    if field.kind == "int" and field.width:
        is_in_range = f"coalesce({value}, 0) >= 0 AND coalesce({value}, 0) < {10**field.width}"
        checks[is_in_range] = tr("From 0 to {most}.").format(most=10**field.width - 1)
    if name.endswith("Destroyed"):
        threatened = value.replace("Destroyed", "Threatened")
        was_threatened = f"coalesce({value}, 0) <= coalesce({threatened}, 0)"
        checks[was_threatened] = tr("Count everything destroyed as threatened too.")
    if name.startswith("FireControl"):
        is_in_place = f"{_CONTROL_TOGETHER} AND ({value} IS NULL OR {_IS_WILDFIRE})"
        checks[is_in_place] = tr("Give date and time together, and only for a wildfire.")
    if name == "PointOfOriginAccuracy":
        has_position = f'{value} IS NULL OR "PointOfOriginLatitude" + "PointOfOriginLongitude" IS NOT NULL'
        checks[has_position] = tr("It needs the origin's coordinates.")
    return checks


def _child_table(table: Table) -> Xml:
    """Returns the element that lists a report's rows of another table."""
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
    """Writes the form of the fire report or of a child table. `choices_id` is the layer of the drop-downs' values."""
    entries = [_form_field(field, choices_id) for field in table.fields]
    names = [field.name for field in table.fields if field.name != "ReportID"]
    if table is not FIRE_REPORT:
        spaced_columns = ", ' ', ".join(map(column, names))
        return form(entries, {tr("Details"): names}, title=f"concat({spaced_columns})")
    prefixes_by_tab = {
        tr("Identity"): ("Incident", "Event", "Discovery", "Responsible", "Reporting", "Local", "Unique"),
        tr("Origin and cause"): ("PointOfOrigin", "FireCause", "LandOwner"),
        tr("Management"): ("Initial", "Management", "FireControl", "Wildland"),
        tr("Structures"): ("Residences", "OtherStructures"),
    }
    tabs: dict[str, list[str | Xml]] = {}
    for tab, prefixes in prefixes_by_tab.items():
        tabs[tab] = [name for name in names if name.startswith(prefixes)]
    tabs[tr("Resources")] = [_child_table(RESOURCES)]
    tabs[tr("Designations")] = [_child_table(DESIGNATIONS)]
    return form(entries, tabs, title='coalesce("UniqueFireReportIdentifier", "IncidentName")')


def plain_form(table: Table) -> Xml:
    """Writes the form of the unit log or of the roster."""
    is_log = table is schema.LOG
    defaults = {"Time": NOW, "Kind": "'note'", "Author": of_incident("Author")} if is_log else {}
    entries = []
    for field in table.fields:
        alias = f"{field.name} (UTC)" if field.kind == "date" else ""
        entries.append(FormField(replace(field, width=0), alias, default=defaults.get(field.name, "")))
    tabs = {tr("Details"): [field.name for field in table.fields]}
    return form(entries, tabs, title=column("Entry" if is_log else "Name"))
