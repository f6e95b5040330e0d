"""The Findings tab: what is wrong, danger first. Each finding leads to its feature, and to what fixes it."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from ...common.text import tr
from ...incident import schema
from ...layouts.project import project_layers
from ...standards.rules import Finding, grouped
from ..maptools.canvas import go_to
from ..maptools.feature_edits import FeatureEdits
from ..support.messages import reword_for_the_panel
from ..support.runner import Runner
from ..support.widgets import Slot, button, icon, plain_label, row, stack_in

_MOST_LISTED = 300  # findings of one rule; the report has the rest
_MOST_EXPANDED = 5  # a group of more dangers than this starts closed
_DANGER_COLOUR = "#d00000"


class Fix(NamedTuple):
    """The button that is offered for a finding."""

    title: str
    action: Slot


class FindingsTab(QWidget):
    """Lists the findings in groups. `fixes` has the fixes that other parts of the panel offer, by rule or by layer."""

    def __init__(self, runner: Runner, fixes: Mapping[str, Fix], open_report: Slot) -> None:
        super().__init__()
        self._runner = runner
        self._fixes = fixes
        self._feature_edits = FeatureEdits(runner)
        self._findings: list[Finding] | None = None
        self._item_findings: list[Finding] = []  # each item of the list holds an index into this
        self.list = QTreeWidget(objectName="findings", headerHidden=True, indentation=10, minimumHeight=70)
        self.list.currentItemChanged.connect(self._show_chosen)
        self.list.itemClicked.connect(self._go_to_chosen)
        self.list.itemActivated.connect(self._on_activated)
        self._message = plain_label()  # the list cuts long messages short
        self._form_button = button("open_form", tr("Open its form"), self._open_form)
        self._fix_button = button("fix", "", self._apply_fix)
        buttons = row(self._fix_button, self._form_button, button("validate", tr("Report"), open_report))
        stack_in(self, self.list, self._message, buttons)
        self._show_chosen()

    def show_findings(self, findings: list[Finding] | None) -> None:
        """Lists the findings. With None, which means that they are being worked out, the old list is greyed."""
        self.list.setEnabled(findings is not None)
        if findings is None or findings == self._findings:
            return
        self._findings = findings
        self._item_findings = []
        self.list.clear()
        for group in grouped(findings):
            self._add_group(group)
        if not findings:
            QTreeWidgetItem(self.list, [tr("Nothing is wrong.")])
        self._show_chosen()

    def _add_group(self, group: list[Finding]) -> None:
        first = group[0]
        if first.layer == schema.IDENTITY.name:
            group_item = self._add_item(self.list, f"{first.subject}: {first.problem}", first)
        else:
            group_item = self._add_item(self.list, f"{first.title} ({len(group):,})", first)
            for finding in group[:_MOST_LISTED]:
                self._add_item(group_item, f"{finding.subject}: {finding.problem}", finding)
        group_item.setIcon(0, icon("mIconWarning" if first.is_danger else "mIconInfo"))
        if first.is_danger:
            group_item.setForeground(0, QColor(_DANGER_COLOUR))
        group_item.setExpanded(first.is_danger and len(group) <= _MOST_EXPANDED)

    def _add_item(self, parent: QTreeWidget | QTreeWidgetItem, text: str, finding: Finding) -> QTreeWidgetItem:
        item = QTreeWidgetItem(parent, [text])
        item.setData(0, Qt.ItemDataRole.UserRole, len(self._item_findings))
        self._item_findings.append(finding)
        return item

    @property
    def _chosen(self) -> Finding | None:
        """The current item's finding. For a group, that is its first."""
        item = self.list.currentItem()
        if not item:
            return None
        index = item.data(0, Qt.ItemDataRole.UserRole)
        if index is None or index >= len(self._item_findings):
            return None
        return self._item_findings[index]

    def _fix_for_chosen(self) -> Fix | None:
        finding = self._chosen
        if finding is None:
            return None
        if finding.rule == "unreviewed":
            if self.list.currentItem().childCount():
                return Fix(tr("Approve all"), partial(self._approve, ""))
            return Fix(tr("Approve"), partial(self._approve, finding.value))
        if finding.rule == "far-from-fire" and finding.layer.endswith("Point"):
            return Fix(tr("Type its position…"), partial(self._feature_edits.move_point, finding))
        if finding.rule == "required" and self._feature_edits.fillable_field(finding):
            findings = self._findings or []
            alike = [other for other in findings if other.title == finding.title and other.feature is not None]
            return Fix(tr("Fill in for all…"), partial(self._feature_edits.fill_in, alike))
        return self._fixes.get(finding.rule) or self._fixes.get(finding.layer)

    def _approve(self, guid: str) -> None:
        """Approves one feature from a phone or, with a blank GUID, all that wait."""
        if results := self._runner.run("approve", FEATURE=guid):
            self._runner.show_outcome(tr("Approved: {CHANGED}.").format(**results))

    def _show_chosen(self, *_: object) -> None:
        """Shows the chosen finding's whole message, and the buttons that apply to it."""
        finding = self._chosen
        fix = self._fix_for_chosen()
        self._message.setText(reword_for_the_panel(finding.message) if finding else "")
        self._message.setVisible(finding is not None)
        self._form_button.setVisible(finding is not None and finding.feature is not None)
        self._fix_button.setText(fix.title if fix else "")
        self._fix_button.setVisible(fix is not None)

    def _go_to_chosen(self, *_: object) -> None:
        finding = self._chosen
        if finding is None:
            return
        if finding.feature is not None:
            self._select_only(finding.layer, finding.feature)
        if finding.position:
            go_to(self._runner.iface.mapCanvas(), finding.position)

    def _select_only(self, layer_name: str, feature_id: int) -> None:
        """Selects one feature, and deselects all others of the incident."""
        layers = project_layers.managed_layers(QgsProject.instance())
        layer = layers.get(layer_name)
        if not layer:
            return
        for other in layers.values():
            if isinstance(other, QgsVectorLayer):
                other.removeSelection()
        self._runner.iface.setActiveLayer(layer)
        layer.selectByIds([feature_id])

    def _on_activated(self, item: QTreeWidgetItem) -> None:
        """Applies the fix of a finding that is double-clicked, or opens its form if it has no fix."""
        if item.childCount():
            return
        if self._fix_for_chosen():
            self._apply_fix()
        else:
            self._open_form()

    def _apply_fix(self) -> None:
        if fix := self._fix_for_chosen():
            fix.action()

    def _open_form(self) -> None:
        finding = self._chosen
        if finding and finding.feature is not None:
            self._feature_edits.open_form(finding)
