"""The review before an import: what the files hold, what that would do, and the user's corrections."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QButtonGroup,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QGroupBox,
    QHBoxLayout,
    QHeaderView,
    QPlainTextEdit,
    QRadioButton,
    QSplitter,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
)

from ...common.text import tr
from ...exchange.importing import review
from ...exchange.importing.options import Correction, Options
from ...exchange.importing.outcome import Imported
from ...exchange.importing.review import Group
from ...exchange.importing.run import import_data
from ...fire.offers import ADD, REPLACE, PerimeterChoice
from ...fire.situation import Situation
from ...incident.incident import Incident
from ...standards.categories import DAILY_PERIMETER, IR_PERIMETER
from ...standards.fields import ACCESS
from ...toolkit import shapes
from ...toolkit.progress import Progress
from ...workflows import opening
from ..support.algorithm_form import fill, offered_access
from ..support.messages import in_the_panel_s_words
from ..support.runner import Runner
from ..support.widgets import Choice, plain_label
from .import_map import ImportMap

_TAKE, _SOURCE, _COUNT, _CATEGORY, _TIME, _ACCESS = range(6)
_DOUBTFUL = QColor("#ffe9b0")


def _preview(folder: Path, paths: list[str], options: Options, progress: Progress) -> Imported:
    return import_data(opening.make_ready(opening.find(folder)), paths[0], options, progress)


class ReviewDialog(QDialog):
    """Each change is tried in a preview, so that what it shows is what the import will do."""

    def __init__(self, runner: Runner, incident: Incident, now: Situation | None, paths: list[str]) -> None:
        super().__init__(runner.iface.mainWindow())
        self.runner, self.incident, self.paths = runner, incident, paths
        self.corrections: dict[str, Correction] = {}
        self.groups: list[Group] = []
        self.mode = ""
        self.perimeter_access = offered_access(now)
        self._warnings: list[str] = []
        fire = now.perimeter.shape.boundingBox() if now and now.perimeter else None
        self.map = ImportMap(runner.iface.mapCanvas(), incident, fire)
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self.look)  # never inside a widget's own signal
        self._build()

    def _build(self) -> None:
        self.setWindowTitle(tr("Review the import"))
        self.setObjectName("review")
        self.resize(1040, min(760, self.screen().availableGeometry().height() - 90))
        self.table = QTableWidget(0, 6, objectName="groups")
        titles = (tr("Take"), tr("Source"), tr("Count"), tr("Category"), tr("Time"), tr("Who may see it"))
        self.table.setHorizontalHeaderLabels(titles)
        self.table.verticalHeader().hide()
        self.table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setTextElideMode(Qt.TextElideMode.ElideLeft)
        self.table.setWordWrap(False)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().setSectionResizeMode(_SOURCE, QHeaderView.ResizeMode.Stretch)
        self.table.itemSelectionChanged.connect(self._show_chosen)
        self.table.itemChanged.connect(self._ticked)
        self.doubts, self.totals = QPlainTextEdit(readOnly=True, objectName="doubts"), plain_label()
        parts = QSplitter(Qt.Orientation.Vertical)
        for part in (self.map, self.table, self.doubts):
            parts.addWidget(part)
        parts.setSizes([360, 210, 90])
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.button(QDialogButtonBox.StandardButton.Ok).setText(tr("Import"))
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        for part in (parts, self._build_perimeter(), self.totals, buttons):
            column.addWidget(part)
        column.setStretch(0, 1)

    def _build_perimeter(self) -> QGroupBox:
        self.perimeter, self.acres = QGroupBox(tr("Perimeter")), plain_label()
        row, self._modes = QHBoxLayout(self.perimeter), QButtonGroup(self)
        row.addWidget(self.acres, 1)
        choices = {"": tr("By its time and shape"), ADD: tr("Add it to the fire"), REPLACE: tr("Replace the fire")}
        for mode, title in choices.items():
            button = QRadioButton(title, objectName=f"mode_{mode}", checked=not mode)
            button.clicked.connect(partial(self._choose_mode, mode))
            self._modes.addButton(button)
            row.addWidget(button)
        self._access = self._perimeter_access_box("new_perimeter_access", tr("For: {who}"))
        row.addWidget(self._access)
        return self.perimeter

    def _perimeter_access_box(self, name: str, title: str = "{who}") -> QComboBox:
        box = Choice(objectName=name, toolTip=tr("Who may see a new perimeter"))
        fill(box, {who: title.format(who=who) for who in ACCESS}, self.perimeter_access)
        box.activated.connect(lambda _: self._choose_perimeter_access(box.currentData()))
        return box

    def _choose_perimeter_access(self, chosen: str) -> None:
        self.perimeter_access = chosen
        self._access.setCurrentIndex(self._access.findData(chosen))
        self._soon.start()

    def parameters(self) -> dict[str, Any]:
        corrections = review.as_text(self.corrections) if self.corrections else ""
        return {
            "INPUT": self.paths[0],
            "MORE_INPUTS": self.paths[1:] or None,
            "MODE": self.mode,
            "CORRECTIONS": corrections,
            "PERIMETER_ACCESS": self.perimeter_access,
        }

    def look(self) -> bool:
        """False after a failure, which has been shown."""
        wish = PerimeterChoice(self.mode) if self.mode else None
        options = Options(
            preview=True,
            corrections=self.corrections,
            wish=wish,
            perimeter_access=self.perimeter_access,
            more=tuple(self.paths[1:]),
        )
        work = partial(_preview, self.incident.folder, self.paths, options)
        found = self.runner.call(tr("Import preview"), work, is_quiet=True)
        if found:
            self._show(found)
        return found is not None

    def _show(self, found: Imported) -> None:
        order = {(group.key, group.source): row for row, group in enumerate(self.groups)}  # rows stay under the hand
        self.groups = sorted(found.groups, key=lambda group: order.get((group.key, group.source), len(order)))
        self._warnings = found.report.warnings
        self.table.blockSignals(True)
        self.table.setRowCount(len(self.groups))
        for row, group in enumerate(self.groups):
            self._fill_row(row, group)
        self.table.blockSignals(False)
        totals = tr("Added: {added}. Updated: {updated}. Skipped: {skipped}.")
        totals = totals.format(added=found.added, updated=found.updated, skipped=len(found.skipped))
        photos = tr("Photos: {count}.").format(count=found.photos) if found.photos else ""
        self.totals.setText(f"{totals} {photos} {tr('Corrections are remembered for this kind of file.')}")
        before, after = (f"{acres:,.1f}" for acres in found.acres)
        acres = tr("{before} acres now, {after} acres after this import.").format(before=before, after=after)
        self.acres.setText(f"{acres} {self._heat_that_waits()}" if before == after and not self.mode else acres)
        self.perimeter.setVisible(found.has_perimeter)
        # A perimeter's own row has this choice. A flight's heat needs it here, if it is to become the perimeter.
        has_heat = any(group.category == IR_PERIMETER for group in self.groups)
        self._access.setVisible(has_heat and (bool(self.mode) or before != after))
        self._show_chosen()
        if not order:
            self.map.zoom_to([f for group in self.groups for f in group.taken])

    def _heat_that_waits(self) -> str:
        """Says why a flight leaves the acres as they are. Of several flights, it gives no figure."""
        heat = [feature for group in self.groups if group.category == IR_PERIMETER for feature in group.taken]
        if not heat:
            return ""
        advice = tr("Infrared waits until you adopt it on the Fire tab.")
        if len({feature.values.get(feature.layer.time_field) for feature in heat}) > 1:
            return advice
        acres = shapes.acres(shapes.union(shapes.usable(feature.values["geom"]) for feature in heat))
        return tr("The heat perimeter has {acres} acres.").format(acres=f"{acres:,.1f}") + " " + advice

    def _fill_row(self, row: int, group: Group) -> None:
        count = f"{len(group.taken):,}" + f" / {len(group.features):,}" * (len(group.taken) < len(group.features))
        source = f"{group.title} [{group.producer}]" if group.producer else group.title
        for column, text in {_TAKE: "", _SOURCE: source, _COUNT: count, _TIME: group.times(self.incident)}.items():
            item = QTableWidgetItem(text)
            if group.doubts:
                item.setBackground(_DOUBTFUL)
                item.setForeground(Qt.GlobalColor.black)
            if column == _TAKE:
                item.setCheckState(Qt.CheckState.Unchecked if group.correction.leave_out else Qt.CheckState.Checked)
            self.table.setItem(row, column, item)
        others = sorted(
            self.incident.edition.importable(group.geometry) + [DAILY_PERIMETER] * (group.geometry == "line")
        )
        categories = {"": group.read_as, **{name: name for name in others if name != group.read_as}}
        self.table.setCellWidget(row, _CATEGORY, self._drop_down(group, "category", categories))
        if group.is_perimeter and not group.stated_access:
            self.table.setCellWidget(row, _ACCESS, self._perimeter_access_box("access"))
            return
        accesses = {"": group.stated_access or ACCESS[-1], **{name: name for name in ACCESS[:-1]}}
        self.table.setCellWidget(row, _ACCESS, self._drop_down(group, "access", accesses))
        self.table.cellWidget(row, _ACCESS).setEnabled(not group.stated_access)

    def _drop_down(self, group: Group, what: str, choices: dict[str, str]) -> QComboBox:
        box = Choice(objectName=what)
        fill(box, choices, getattr(group.correction, what))
        box.currentIndexChanged.connect(lambda _: self._correct(group, **{what: box.currentData()}))
        return box

    def _correct(self, group: Group, **changes: Any) -> None:
        self.corrections[group.key] = self.corrections.get(group.key, group.correction)._replace(**changes)
        self._soon.start()

    def _ticked(self, item: QTableWidgetItem) -> None:
        self._correct(self.groups[item.row()], leave_out=item.checkState() != Qt.CheckState.Checked)

    def _choose_mode(self, mode: str, _: bool = False) -> None:
        self.mode = mode
        self._soon.start()

    def _show_chosen(self) -> None:
        chosen = [self.groups[index.row()] for index in self.table.selectionModel().selectedRows()]
        doubts = [f"{group.title}: {doubt}" for group in chosen or self.groups for doubt in group.own_doubts]
        self.doubts.setPlainText(in_the_panel_s_words("\n".join(dict.fromkeys(doubts + self._warnings))))
        picked = [feature for group in chosen for feature in group.taken]
        self.map.show_features([feature for group in self.groups for feature in group.taken], picked)
        if picked:
            self.map.zoom_to(picked)

    def done(self, result: int) -> None:
        self._soon.stop()
        self.map.let_go()
        super().done(result)
