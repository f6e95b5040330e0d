"""A form as QML."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from qgis.core import QgsEditorWidgetSetup, QgsMapLayer, QgsVectorLayer

from ..common.text import tr
from ..common.xml import Xml, element, options
from ..standards.model import Field
from .expressions import WRITTEN_FOR, column
from .splitting import copying_policy, mend_split_policies

_NULL = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"  # how a QGIS value map spells NULL
TITLE = 'concat("FeatureCategory", \' \' || "Label")'  # of a feature
# QGIS's codes for the kinds of constraint, which are bits, and for their strengths.
_UNIQUE = 2
_EXPRESSION = 4
_NOT_SET = 0
_SOFT = 2


class Widget(NamedTuple):
    """The editor that a form shows for a field: QGIS's name for its type, and its settings."""

    type: str
    config: dict[str, object]


@dataclass
class FormField:
    """One field on a form. Constraints only warn: a feature saved in a hurry beats one not saved."""

    field: Field
    alias: str = ""
    default: str = ""  # an expression
    follows_edits: bool = False  # the default is worked out again at every edit
    read_only: bool = False
    unique: bool = False
    widget: Widget | None = None  # in place of the one that suits the field
    checks: dict[str, str] = dataclasses.field(default_factory=dict)  # expression -> explanation

    def _widget(self) -> Widget:
        field = self.field
        if self.widget:
            return self.widget
        if field.domain:
            values = sorted(field.domain) if field.name == "FeatureCategory" else field.domain
            choices = [{value: value} for value in values]
            if not field.default:
                choices.insert(0, {"": _NULL})
            return Widget("ValueMap", {"map": choices})
        if field.kind == "date":
            formats = {"display_format": "yyyy-MM-dd HH:mm", "field_format": "yyyy-MM-dd HH:mm:ss"}
            return Widget(
                "DateTime", {"allow_null": True, "calendar_popup": True, "field_iso_format": False, **formats}
            )
        # A box of several lines starts with the word NULL, so only the longest fields get one.
        return Widget("TextEdit", {"IsMultiline": field.width > 255, "UseHtml": False})

    def _checks(self) -> dict[str, str]:
        """Returns the checks that were given, with those that the field's definition implies."""
        field = self.field
        value = column(field.name)
        # Forms show a constraint's description beside the field, which makes it the place for the definition.
        checks = {"true": field.help} if field.help else {}
        checks.update(self.checks)
        if field.required:
            is_filled = f"trim(coalesce(to_string({value}), '')) <> ''"
            checks[is_filled] = tr("The standard requires it; you can save now and fill it in later.")
        if field.kind == "text" and field.width and not field.domain:
            fits = f"length(coalesce({value}, '')) <= {field.width}"
            checks[fits] = tr("At most {width} characters.").format(width=field.width)
        return checks

    def _constraint(self, has_checks: bool) -> Xml:
        kinds = 0
        if self.unique:
            kinds |= _UNIQUE
        if has_checks:
            kinds |= _EXPRESSION
        return element(
            "constraint",
            field=self.field.name,
            constraints=kinds,
            unique_strength=_SOFT if self.unique else _NOT_SET,
            exp_strength=_SOFT if has_checks else _NOT_SET,
            notnull_strength=_NOT_SET,
        )

    def parts(self, index: int) -> dict[str, Xml]:
        """Returns the field's element for each section of the QML, by the section's tag."""
        name = self.field.name
        widget = self._widget()
        editor = element("editWidget", element("config", options(widget.config)), type=widget.type)
        checks = self._checks()
        test = " AND ".join(f"({check})" for check in checks)
        on_split = "DefaultValue" if self.unique or self.follows_edits else copying_policy(self.field)
        return {
            "fieldConfiguration": element("field", editor, name=name),
            "aliases": element("alias", field=name, index=index, name=self.alias),
            "defaults": element("default", field=name, expression=self.default, applyOnUpdate=self.follows_edits),
            "constraints": self._constraint(has_checks=bool(checks)),
            "constraintExpressions": element("constraint", field=name, exp=test, desc=" ".join(checks.values())),
            "editable": element("field", name=name, editable=not self.read_only),
            # QGIS 3.30 and later ask the field what a split or a duplicate should get.
            "splitPolicies": element("policy", field=name, policy=on_split),
            "duplicatePolicies": element("policy", field=name, policy="DefaultValue" if self.unique else "Duplicate"),
        }


def form(entries: Sequence[FormField], tabs: Mapping[str, Sequence[str | Xml]], title: str) -> Xml:
    """Writes a whole form.

    `tabs` lists field names, or ready-made elements, under each tab's title. `title` is an expression that names a row.
    """
    indexes = {entry.field.name: index for index, entry in enumerate(entries, 1)}
    sections: dict[str, list[Xml]] = {}
    for index, entry in enumerate(entries, 1):
        for tag, part in entry.parts(index).items():
            sections.setdefault(tag, []).append(part)
    pages = [_tab(name, items, indexes) for name, items in tabs.items() if items]
    return element(
        "qgis",
        *(element(tag, *parts) for tag, parts in sections.items()),
        element("editorlayout", "tablayout"),
        element("attributeEditorForm", *pages),
        element("previewExpression", title),
        version=WRITTEN_FOR,
        styleCategories="Fields|Forms",
    )


def _tab(name: str, items: Sequence[str | Xml], indexes: dict[str, int]) -> Xml:
    children = []
    for item in items:
        if isinstance(item, Xml):
            children.append(item)
        else:
            children.append(element("attributeEditorField", name=item, index=indexes[item], showLabel=1))
    return element("attributeEditorContainer", *children, name=name, groupBox=0, columnCount=1, showLabel=1)


def mend_form(layer: QgsMapLayer) -> None:
    """Brings the form of a layer in a project of an earlier release up to date.

    Such a project has boxes of several lines, and titles its features by the incident's name. A split in it may also
    lose the feature's category.
    """
    if not isinstance(layer, QgsVectorLayer):
        return
    mend_split_policies(layer)
    names = layer.fields().names()
    if layer.displayField() and "FeatureCategory" in names:
        layer.setDisplayExpression(TITLE)
    if "GeometryID" not in names:
        return
    for index in range(len(names)):
        setup = layer.editorWidgetSetup(index)
        if setup.type() == "TextEdit" and setup.config().get("IsMultiline"):
            one_line = QgsEditorWidgetSetup("TextEdit", {**setup.config(), "IsMultiline": False})
            layer.setEditorWidgetSetup(index, one_line)
