"""The findings, danger first. Each leads to its feature, and to what mends it."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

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
from ..support.messages import in_the_panel_s_words
from ..support.runner import Runner
from ..support.widgets import Slot, button, icon, plain_label, row, stack_in

_LISTED = 300  # of one rule; the report has the rest
Fixes = Mapping[str, tuple[str, Slot]]  # a title and an action, by rule or by layer


class FindingsTab(QWidget):
    def __init__(self, runner: Runner, fixes: Fixes, report: Slot) -> None:
        super().__init__()
        self._runner, self._fixes, self._mending = runner, fixes, FeatureEdits(runner)
        self._found: list[Finding] | None = None
        self._shown: list[Finding] = []  # in the order of the list's items
        self.list = QTreeWidget(objectName="findings", headerHidden=True, indentation=10, minimumHeight=70)
        self.list.currentItemChanged.connect(self._choose)
        self.list.itemClicked.connect(self._zoom)
        self.list.itemActivated.connect(self._act)
        self.detail = plain_label()  # the list cuts long messages short
        self._form, self._fix = button("open_form", tr("Open its form"), self._open_form), button("fix", "", self._mend)
        stack_in(self, self.list, self.detail, row(self._fix, self._form, button("validate", tr("Report"), report)))
        self._choose()

    def show_findings(self, found: list[Finding] | None) -> None:
        """None while they are being worked out again."""
        self.list.setEnabled(found is not None)
        if found is None or found == self._found:
            return
        self._found, self._shown = found, []
        self.list.clear()
        for alike in grouped(found):
            self._add_group(alike)
        if not found:
            QTreeWidgetItem(self.list, [tr("Nothing is wrong.")])
        self._choose()

    def _add_group(self, alike: list[Finding]) -> None:
        first = alike[0]
        if first.layer == schema.IDENTITY.name:
            group = self._item(self.list, f"{first.subject}: {first.problem}", first)
        else:
            group = self._item(self.list, f"{first.title} ({len(alike):,})", first)
            for one in alike[:_LISTED]:
                self._item(group, f"{one.subject}: {one.problem}", one)
        group.setIcon(0, icon("mIconWarning" if first.is_danger else "mIconInfo"))
        if first.is_danger:
            group.setForeground(0, QColor("#d00000"))
        group.setExpanded(first.is_danger and len(alike) <= 5)

    def _item(self, parent: Any, text: str, finding: Finding) -> QTreeWidgetItem:
        item = QTreeWidgetItem(parent, [text])
        item.setData(0, Qt.ItemDataRole.UserRole, len(self._shown))
        self._shown.append(finding)
        return item

    @property
    def chosen(self) -> Finding | None:
        item = self.list.currentItem()
        index = item.data(0, Qt.ItemDataRole.UserRole) if item else None
        return self._shown[index] if index is not None and index < len(self._shown) else None

    def _fix_for(self, finding: Finding | None) -> tuple[str, Slot] | None:
        if finding is None:
            return None
        if finding.rule == "unreviewed":
            is_group = bool(self.list.currentItem().childCount())
            return tr("Approve all") if is_group else tr("Approve"), partial(
                self._approve, "" if is_group else finding.value
            )
        if finding.rule == "far-from-fire" and finding.layer.endswith("Point"):
            return tr("Type its position…"), partial(self._mending.move, finding)
        if finding.rule == "required" and self._mending.field_of(finding):
            alike = [one for one in self._found or () if one.title == finding.title and one.feature is not None]
            return tr("Fill in for all…"), partial(self._mending.fill_in, alike)
        return self._fixes.get(finding.rule) or self._fixes.get(finding.layer)

    def _approve(self, guid: str) -> None:
        if results := self._runner.run("approve", FEATURE=guid):
            self._runner.tell(tr("Approved: {CHANGED}.").format(**results))

    def _choose(self, *_: object) -> None:
        finding, fix = self.chosen, self._fix_for(self.chosen)
        self.detail.setText(in_the_panel_s_words(finding.message) if finding else "")
        self.detail.setVisible(finding is not None)
        self._form.setVisible(bool(finding and finding.feature is not None))
        self._fix.setText(fix[0] if fix else "")
        self._fix.setVisible(fix is not None)

    def _zoom(self, *_: object) -> None:
        finding = self.chosen
        layer = finding and project_layers.managed(QgsProject.instance()).get(finding.layer)
        if finding and layer and finding.feature is not None:
            for other in project_layers.managed(QgsProject.instance()).values():
                if isinstance(other, QgsVectorLayer):
                    other.removeSelection()
            self._runner.iface.setActiveLayer(layer)
            layer.selectByIds([finding.feature])
        if finding and finding.position:
            go_to(self._runner.iface.mapCanvas(), finding.position)

    def _act(self, item: QTreeWidgetItem) -> None:
        if not item.childCount():
            self._mend() if self._fix_for(self.chosen) else self._open_form()

    def _mend(self) -> None:
        if fix := self._fix_for(self.chosen):
            fix[1]()

    def _open_form(self) -> None:
        if (finding := self.chosen) and finding.feature is not None:
            self._mending.open_form(finding)
