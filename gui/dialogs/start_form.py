"""The form of a new incident. It fills itself from the first file."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

from ...common.text import natural, tr
from ...standards.editions import EDITIONS
from ...standards.fields import ACCESS
from ...workflows import detect_details
from ..support.algorithm_form import AlgorithmForm, fill, remembered, zone_titles
from ..support.runner import Runner
from ..support.widgets import plain_label

_TYPED = {
    "NAME": ("IncidentName", ""),
    "UNIT_ID": ("UnitID", tr("From dispatch, such as CABEU")),
    "LOCAL_ID": ("LocalIncidentID", tr("From dispatch, such as 000419")),
}


class StartForm(AlgorithmForm):
    """For any algorithm that starts an incident. `records` has those to choose from, with a title and a clue each."""

    def __init__(
        self,
        algorithm: Any,
        parent: QWidget,
        runner: Runner,
        records: dict[str, tuple[str, detect_details.DetectedDetails]] | None = None,
    ) -> None:
        super().__init__(algorithm, parent)
        self._runner, self._records, self._found = runner, records or {}, list[detect_details.DetectedDetails]()
        self._fires, self._lacking, self._offered = QComboBox(objectName="fires"), plain_label(), ""
        self.base_map = QCheckBox(tr("Then download the base map"), objectName="with_base_map")
        self.wants_base_map = False
        if records:
            self.choice("RECORD", {key: title for key, (title, _) in records.items()}).activated.connect(
                self._offer_zone
            )
        elif self._has("NAME"):
            self._add_identity()
        if self._has("TIME_ZONE"):
            self.choice("TIME_ZONE", {"": "", **zone_titles()})
            self._offer_zone()
        for name in filter(self._has, ("AUTHOR", "CONTACT_EMAIL", "CONTACT_PHONE")):
            self.text(name)
        self.choice("EDITION", {key: edition.title for key, edition in EDITIONS.items()}, remembered("EDITION"))
        self.path("ROOT")
        if self._has("TIME_ZONE"):
            self.rows.addRow("", self.base_map)
        self._lacking.setStyleSheet("color: #c00000; font-weight: bold")
        self.rows.addRow(self._lacking)
        self.finish()

    def _has(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def _add_identity(self) -> None:
        self._soon = QTimer(self, singleShot=True, interval=400, timeout=self._read_the_file)
        self.path("INPUT", folder=False).fileChanged.connect(lambda _: self._soon.start())
        self.rows.addRow(tr("Which fire"), self._fires)
        self._fires.activated.connect(self._fill_in)
        self._list_fires([])
        for name, (_, hint) in _TYPED.items():
            self.text(name).setPlaceholderText(hint)
        self.choice("ACCESS", {name: name for name in ACCESS}, "Cooperators")
        self.widgets["UNIT_ID"].textChanged.connect(self._offer_zone)

    def take(self, path: str) -> bool:
        """False if the file cannot be read, which has been said."""
        self.widgets["INPUT"].setFilePath(path)
        return self._read_the_file()

    def _read_the_file(self) -> bool:
        self._soon.stop()
        path = self.widgets["INPUT"].filePath()
        is_there = bool(path) and Path(path).exists()
        found = self._runner.call(tr("First data"), partial(detect_details.fires_in, path), True) if is_there else []
        self._list_fires(sorted(found or [], key=lambda one: natural(one.details.get("IncidentName", ""))))
        self._fill_in()
        return found is not None

    def _list_fires(self, found: list[detect_details.DetectedDetails]) -> None:
        self._found = found
        titles = (" · ".join(filter(None, (one.details.get(column) for column, _ in _TYPED.values()))) for one in found)
        self._fires.clear()
        self._fires.addItems(list(titles))
        self._fires.setCurrentIndex(0 if len(found) == 1 else -1)
        for widget in (self._fires, self.rows.labelForField(self._fires)):
            widget.setVisible(len(found) > 1)

    @property
    def _clue(self) -> detect_details.DetectedDetails:
        if self._records:
            return self._records[self.widgets["RECORD"].currentData()][1]
        return (
            self._found[self._fires.currentIndex()]
            if self._fires.currentIndex() >= 0
            else detect_details.DetectedDetails({}, None)
        )

    def _fill_in(self, *_: object) -> None:
        for name, (column, _hint) in _TYPED.items():
            if self._clue.details.get(column) or len(self._found) > 1:
                self.widgets[name].setText(self._clue.details.get(column) or "")
        self._offer_zone()
        self.widgets[next((name for name in _TYPED if not self.widgets[name].text()), "AUTHOR")].setFocus()

    def _offer_zone(self, *_: object) -> None:
        """Where there is no doubt it is chosen, and where there is, the two are put first. The user's choice stays."""
        unit = self.widgets["UNIT_ID"].text() if "UNIT_ID" in self.widgets else self._clue.details.get("UnitID") or ""
        found, box, titles = (
            detect_details.possible_zones(unit, self._clue.place),
            self.widgets["TIME_ZONE"],
            zone_titles(),
        )
        own, self._offered = (
            box.currentData() if box.currentData() != self._offered else "",
            found[0] if len(found) == 1 else "",
        )
        blank = tr("Choose: there are two here") if len(found) > 1 else tr("It follows from the Unit ID")
        fill(box, {"": blank, **{zone: titles[zone] for zone in found}, **titles}, own or self._offered)

    def accept(self) -> None:
        values = self.values()
        lacking = [name for name in (*_TYPED, "TIME_ZONE", "ROOT") if name in self.widgets and name not in values]
        if lacking:
            names = ", ".join(self.algorithm.parameterDefinition(name).description() for name in lacking)
            self._lacking.setText(tr("Still needed: {names}").format(names=names))
            self.widgets[lacking[0]].setFocus()
        else:
            self.wants_base_map = self.base_map.isChecked()
            super().accept()
