"""A form as QML."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from qgis.core import QgsEditorWidgetSetup, QgsMapLayer, QgsVectorLayer

from ..common.text import tr
from ..common.xml import Xml, element, options
from ..standards.model import Field
from .expressions import WRITTEN_FOR, column
from .splitting import copying_policy, mend_split_policies

_NULL = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"  # how a QGIS value map spells NULL
TITLE = 'concat("FeatureCategory", \' \' || "Label")'  # of a feature
_UNIQUE, _EXPRESSION, _SOFT = 2, 4, 2


@dataclass
class FormField:
    """One field on a form. Constraints only warn: a feature saved in a hurry beats one not saved."""

    field: Field
    alias: str = ""
    default: str = ""
    follows_edits: bool = False
    read_only: bool = False
    unique: bool = False
    widget: tuple[str, dict[str, object]] | None = None
    checks: dict[str, str] = dataclasses.field(default_factory=dict)  # expression -> explanation

    def _widget(self) -> tuple[str, dict[str, object]]:
        ours = self.field
        if self.widget:
            return self.widget
        if ours.domain:
            values = sorted(ours.domain) if ours.name == "FeatureCategory" else ours.domain
            return "ValueMap", {"map": [*[{"": _NULL}] * (not ours.default), *({value: value} for value in values)]}
        if ours.kind == "date":
            formats = {"display_format": "yyyy-MM-dd HH:mm", "field_format": "yyyy-MM-dd HH:mm:ss"}
            return "DateTime", {"allow_null": True, "calendar_popup": True, "field_iso_format": False, **formats}
        return "TextEdit", {"IsMultiline": ours.width > 255, "UseHtml": False}  # such a box starts with the word NULL

    def _checks(self) -> dict[str, str]:
        ours, name = self.field, column(self.field.name)
        checks = dict(self.checks)
        if ours.required:
            checks[f"trim(coalesce(to_string({name}), '')) <> ''"] = tr(
                "The standard requires it; you can save now and fill it in later."
            )
        if ours.kind == "text" and ours.width and not ours.domain:
            checks[f"length(coalesce({name}, '')) <= {ours.width}"] = tr("At most {width} characters.").format(
                width=ours.width
            )
        # Forms show a constraint's description beside the field, which makes it the place for the definition.
        return {"true": ours.help, **checks} if ours.help else checks

    def parts(self, index: int) -> dict[str, Xml]:
        name, (widget, config), checks = self.field.name, self._widget(), self._checks()
        kinds = _UNIQUE * self.unique + _EXPRESSION * bool(checks)
        strengths = {
            "unique_strength": _SOFT * self.unique,
            "exp_strength": _SOFT * bool(checks),
            "notnull_strength": 0,
        }
        test = " AND ".join(f"({check})" for check in checks)
        on_split = "DefaultValue" if self.unique or self.follows_edits else copying_policy(self.field)
        return {
            "fieldConfiguration": element(
                "field", element("editWidget", element("config", options(config)), type=widget), name=name
            ),
            "aliases": element("alias", field=name, index=index, name=self.alias),
            "defaults": element("default", field=name, expression=self.default, applyOnUpdate=self.follows_edits),
            "constraints": element("constraint", field=name, constraints=kinds, **strengths),
            "constraintExpressions": element("constraint", field=name, exp=test, desc=" ".join(checks.values())),
            "editable": element("field", name=name, editable=not self.read_only),
            # QGIS 3.30 and later ask the field what a split or a duplicate should get.
            "splitPolicies": element("policy", field=name, policy=on_split),
            "duplicatePolicies": element("policy", field=name, policy="DefaultValue" if self.unique else "Duplicate"),
        }


def form(entries: Sequence[FormField], tabs: Mapping[str, Sequence[str | Xml]], title: str) -> Xml:
    """`tabs` lists field names, or ready-made elements, under each tab's title."""
    index = {entry.field.name: i for i, entry in enumerate(entries, 1)}
    parts = [entry.parts(i) for i, entry in enumerate(entries, 1)]
    sections = [element(tag, *(part[tag] for part in parts)) for tag in parts[0]]

    def item(name: str | Xml) -> Xml:
        return (
            name
            if isinstance(name, Xml)
            else element("attributeEditorField", name=name, index=index[name], showLabel=1)
        )

    pages = (
        element("attributeEditorContainer", *map(item, names), name=tab, groupBox=0, columnCount=1, showLabel=1)
        for tab, names in tabs.items()
        if names
    )
    layout = (
        element("editorlayout", "tablayout"),
        element("attributeEditorForm", *pages),
        element("previewExpression", title),
    )
    return element("qgis", *sections, *layout, version=WRITTEN_FOR, styleCategories="Fields|Forms")


def mend_form(layer: QgsMapLayer) -> None:
    """A project of an earlier release has boxes of several lines, and titles its features by the incident's name.

    A split in it may also lose the feature's category.
    """
    if isinstance(layer, QgsVectorLayer):
        mend_split_policies(layer)
    if isinstance(layer, QgsVectorLayer) and layer.displayField() and "FeatureCategory" in layer.fields().names():
        layer.setDisplayExpression(TITLE)
    for index in range(layer.fields().count()) if isinstance(layer, QgsVectorLayer) else ():
        setup = layer.editorWidgetSetup(index)
        if setup.type() == "TextEdit" and setup.config().get("IsMultiline") and "GeometryID" in layer.fields().names():
            layer.setEditorWidgetSetup(
                index, QgsEditorWidgetSetup("TextEdit", {**setup.config(), "IsMultiline": False})
            )
