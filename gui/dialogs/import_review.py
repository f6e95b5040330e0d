"""The review before an import: what the files hold, what that would do, and the user's corrections."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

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
from ...exchange.importing.groups import Group
from ...exchange.importing.incoming import Incoming
from ...exchange.importing.options import Correction, Options
from ...exchange.importing.outcome import Imported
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
from ..support.messages import reword_for_the_panel
from ..support.runner import Runner
from ..support.widgets import NoWheelComboBox, plain_label
from .import_map import ImportMap

_COLUMNS = range(6)
_TAKE, _SOURCE, _COUNT, _CATEGORY, _TIME, _ACCESS = _COLUMNS
_DOUBTFUL = QColor("#ffe9b0")
_WIDTH, _HEIGHT = 1040, 760  # pixels
_SCREEN_MARGIN = 90
_PANE_HEIGHTS = [360, 210, 90]  # of the map, the table and the doubts


def _preview(folder: Path, paths: list[str], options: Options, progress: Progress) -> Imported:
    return import_data(opening.make_ready(opening.find(folder)), paths[0], options, progress)


class ReviewDialog(QDialog):
    """Lets the user check and correct an import. Each change runs a new preview of the whole import."""

    def __init__(self, runner: Runner, incident: Incident, now: Situation | None, paths: list[str]) -> None:
        super().__init__(runner.iface.mainWindow())
        self.runner = runner
        self.incident = incident
        self.paths = paths
        self.corrections: dict[str, Correction] = {}
        self.groups: list[Group] = []  # one for each row of the table
        self.mode = ""  # how a perimeter joins the fire
        self.perimeter_access = offered_access(now)
        self._warnings: list[str] = []
        fire_box = now.perimeter.shape.boundingBox() if now and now.perimeter else None
        self.map = ImportMap(runner.iface.mapCanvas(), incident, fire_box)
        # A preview rebuilds the table, so it must never run inside the signal of one of the table's widgets.
        self._preview_timer = QTimer(self, singleShot=True, interval=0, timeout=self.look)
        self._build()

    def _build(self) -> None:
        self.setWindowTitle(tr("Review the import"))
        self.setObjectName("review")
        self.resize(_WIDTH, min(_HEIGHT, self.screen().availableGeometry().height() - _SCREEN_MARGIN))
        self.table = self._build_table()
        self.doubts = QPlainTextEdit(readOnly=True, objectName="doubts")
        self.totals = plain_label()
        panes = QSplitter(Qt.Orientation.Vertical)
        for pane in (self.map, self.table, self.doubts):
            panes.addWidget(pane)
        panes.setSizes(_PANE_HEIGHTS)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.button(QDialogButtonBox.StandardButton.Ok).setText(tr("Import"))
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._build_perimeter_box()
        column = QVBoxLayout(self)
        for widget in (panes, self.perimeter, self.totals, buttons):
            column.addWidget(widget)
        column.setStretch(0, 1)

    def _build_table(self) -> QTableWidget:
        table = QTableWidget(0, len(_COLUMNS), objectName="groups")
        titles = (tr("Take"), tr("Source"), tr("Count"), tr("Category"), tr("Time"), tr("Who may see it"))
        table.setHorizontalHeaderLabels(titles)
        table.verticalHeader().hide()
        table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        table.setTextElideMode(Qt.TextElideMode.ElideLeft)
        table.setWordWrap(False)
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.horizontalHeader().setSectionResizeMode(_SOURCE, QHeaderView.ResizeMode.Stretch)
        table.itemSelectionChanged.connect(self._show_selection)
        table.itemChanged.connect(self._correct_leave_out)
        return table

    def _build_perimeter_box(self) -> None:
        self.perimeter = QGroupBox(tr("Perimeter"))
        self.acres = plain_label()
        row = QHBoxLayout(self.perimeter)
        row.addWidget(self.acres, 1)
        self._mode_buttons = QButtonGroup(self)
        modes = {"": tr("By its time and shape"), ADD: tr("Add it to the fire"), REPLACE: tr("Replace the fire")}
        for mode, title in modes.items():
            button = QRadioButton(title, objectName=f"mode_{mode}", checked=not mode)
            button.clicked.connect(partial(self._choose_mode, mode))
            self._mode_buttons.addButton(button)
            row.addWidget(button)
        self._heat_access = self._perimeter_access_choice("new_perimeter_access", tr("For: {who}"))
        row.addWidget(self._heat_access)

    def _perimeter_access_choice(self, name: str, title: str = "{who}") -> QComboBox:
        box = NoWheelComboBox(objectName=name, toolTip=tr("Who may see a new perimeter"))
        fill(box, {who: title.format(who=who) for who in ACCESS}, self.perimeter_access)
        box.activated.connect(lambda _: self._choose_perimeter_access(box.currentData()))
        return box

    def parameters(self) -> dict[str, Any]:
        """Returns the parameters with which the importdata algorithm does what the dialog shows."""
        return {
            "INPUT": self.paths[0],
            "MORE_INPUTS": self.paths[1:] or None,
            "MODE": self.mode,
            "CORRECTIONS": review.as_text(self.corrections) if self.corrections else "",
            "PERIMETER_ACCESS": self.perimeter_access,
        }

    def look(self) -> bool:
        """Runs a preview and shows it. Returns False after a failure, which the user has been shown."""
        options = Options(
            preview=True,
            corrections=self.corrections,
            perimeter_choice=PerimeterChoice(self.mode) if self.mode else None,
            perimeter_access=self.perimeter_access,
            more=tuple(self.paths[1:]),
        )
        work = partial(_preview, self.incident.folder, self.paths, options)
        preview = self.runner.call(tr("Import preview"), work, is_quiet=True)
        if preview is None:
            return False
        self._show_preview(preview)
        return True

    def _show_preview(self, preview: Imported) -> None:
        is_first = not self.groups
        self._warnings = preview.report.warnings
        self._show_groups(preview.groups)
        self._show_totals(preview)
        self._show_perimeter(preview)
        self._show_selection()
        if is_first:
            self.map.zoom_to(_taken(self.groups))

    def _show_groups(self, groups: list[Group]) -> None:
        """Fills the table. Each group keeps its row, so that none moves from under the pointer."""
        old_rows = {(group.key, group.source): row for row, group in enumerate(self.groups)}
        self.groups = sorted(groups, key=lambda group: old_rows.get((group.key, group.source), len(old_rows)))
        self.table.blockSignals(True)
        self.table.setRowCount(len(self.groups))
        for row, group in enumerate(self.groups):
            self._fill_texts(row, group)
            self.table.setCellWidget(row, _CATEGORY, self._category_choice(group))
            self.table.setCellWidget(row, _ACCESS, self._access_choice(group))
        self.table.blockSignals(False)

    def _show_totals(self, preview: Imported) -> None:
        text = tr("Added: {added}. Updated: {updated}. Skipped: {skipped}.")
        totals = text.format(added=preview.added, updated=preview.updated, skipped=len(preview.skipped))
        photos = tr("Photos: {count}.").format(count=preview.photos) if preview.photos else ""
        reminder = tr("Corrections are remembered for this kind of file.")
        self.totals.setText(f"{totals} {photos} {reminder}")

    def _show_perimeter(self, preview: Imported) -> None:
        before = f"{preview.acres.before:,.1f}"
        after = f"{preview.acres.after:,.1f}"
        changes_the_fire = bool(self.mode) or before != after
        text = tr("{before} acres now, {after} acres after this import.").format(before=before, after=after)
        if not changes_the_fire:
            text += " " + self._waiting_heat_text()
        self.acres.setText(text)
        self.perimeter.setVisible(preview.has_perimeter)
        # A perimeter's own row has this choice. A flight's heat needs it here, if it is to become the perimeter.
        has_heat = any(group.category == IR_PERIMETER for group in self.groups)
        self._heat_access.setVisible(has_heat and changes_the_fire)

    def _waiting_heat_text(self) -> str:
        """Says why a flight leaves the acres as they are. Of several flights, it gives no figure."""
        heat = _taken([group for group in self.groups if group.category == IR_PERIMETER])
        if not heat:
            return ""
        advice = tr("Infrared waits until you adopt it on the Fire tab.")
        if len({feature.time for feature in heat}) > 1:
            return advice
        acres = shapes.acres(shapes.union(shapes.usable(feature.shape) for feature in heat))
        return tr("The heat perimeter has {acres} acres.").format(acres=f"{acres:,.1f}") + " " + advice

    def _fill_texts(self, row: int, group: Group) -> None:
        count = f"{len(group.taken):,}"
        if len(group.taken) < len(group.features):
            count += f" / {len(group.features):,}"
        source = f"{group.title} [{group.producer}]" if group.producer else group.title
        texts = {_TAKE: "", _SOURCE: source, _COUNT: count, _TIME: group.times(self.incident)}
        for column, text in texts.items():
            item = QTableWidgetItem(text)
            if group.doubts:
                item.setBackground(_DOUBTFUL)
                item.setForeground(Qt.GlobalColor.black)
            if column == _TAKE:
                item.setCheckState(Qt.CheckState.Unchecked if group.correction.leave_out else Qt.CheckState.Checked)
            self.table.setItem(row, column, item)

    def _category_choice(self, group: Group) -> QComboBox:
        categories = list(self.incident.edition.importable(group.geometry))
        if group.geometry == "line":
            categories.append(DAILY_PERIMETER)  # a walked track
        choices = {"": group.read_as}
        choices.update({name: name for name in sorted(categories) if name != group.read_as})
        return _drop_down("category", choices, group.correction.category, partial(self._correct_category, group))

    def _access_choice(self, group: Group) -> QComboBox:
        if group.is_perimeter and not group.stated_access:
            return self._perimeter_access_choice("access")
        *wider, strictest = ACCESS
        choices = {"": group.stated_access or strictest}
        choices.update({name: name for name in wider})
        box = _drop_down("access", choices, group.correction.access, partial(self._correct_access, group))
        box.setEnabled(not group.stated_access)
        return box

    def _correction(self, group: Group) -> Correction:
        return self.corrections.get(group.key, group.correction)

    def _correct_category(self, group: Group, category: str) -> None:
        self.corrections[group.key] = self._correction(group)._replace(category=category)
        self._preview_timer.start()

    def _correct_access(self, group: Group, access: str) -> None:
        self.corrections[group.key] = self._correction(group)._replace(access=access)
        self._preview_timer.start()

    def _correct_leave_out(self, tick: QTableWidgetItem) -> None:
        group = self.groups[tick.row()]
        leave_out = tick.checkState() != Qt.CheckState.Checked
        self.corrections[group.key] = self._correction(group)._replace(leave_out=leave_out)
        self._preview_timer.start()

    def _choose_mode(self, mode: str, _is_checked: bool = False) -> None:
        self.mode = mode
        self._preview_timer.start()

    def _choose_perimeter_access(self, access: str) -> None:
        self.perimeter_access = access
        self._heat_access.setCurrentIndex(self._heat_access.findData(access))
        self._preview_timer.start()

    def _show_selection(self) -> None:
        """Shows the selected group's doubts and highlights it on the map. With none selected, shows all doubts."""
        selected = [self.groups[index.row()] for index in self.table.selectionModel().selectedRows()]
        doubts = []
        for group in selected or self.groups:
            doubts += [f"{group.title}: {doubt}" for doubt in group.own_doubts]
        self.doubts.setPlainText(reword_for_the_panel("\n".join(dict.fromkeys(doubts + self._warnings))))
        highlighted = _taken(selected)
        self.map.show_features(_taken(self.groups), highlighted)
        if highlighted:
            self.map.zoom_to(highlighted)

    def done(self, result: int) -> None:
        self._preview_timer.stop()
        self.map.release_layers()
        super().done(result)


def _taken(groups: list[Group]) -> list[Incoming]:
    """Returns the groups' features that the import would add or update."""
    return [feature for group in groups for feature in group.taken]


def _drop_down(name: str, choices: dict[str, str], current: str, on_change: Callable[[str], None]) -> QComboBox:
    box = NoWheelComboBox(objectName=name)
    fill(box, choices, current)
    box.currentIndexChanged.connect(lambda _: on_change(box.currentData()))
    return box
