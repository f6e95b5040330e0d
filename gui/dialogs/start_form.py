"""The form of a new incident. It fills itself in from the first file."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

from ...common.text import natural, tr
from ...standards.editions import EDITIONS
from ...standards.fields import ACCESS
from ...workflows import detect_details
from ...workflows.detect_details import DetectedDetails
from ..support.algorithm_form import AlgorithmForm, fill, zone_titles
from ..support.runner import Runner
from ..support.settings import remembered
from ..support.widgets import plain_label


class RecordChoice(NamedTuple):
    """A WFIGS record that an incident could be started from."""

    title: str
    detected: DetectedDetails


class _IdentityField(NamedTuple):
    """One of the three details that say which fire it is."""

    column: str
    hint: str


_IDENTITY = {  # by parameter
    "NAME": _IdentityField("IncidentName", ""),
    "UNIT_ID": _IdentityField("UnitID", tr("From dispatch, such as CABEU")),
    "LOCAL_ID": _IdentityField("LocalIncidentID", tr("From dispatch, such as 000419")),
}
_REQUIRED = (*_IDENTITY, "TIME_ZONE", "ROOT")
_TYPING_MILLISECONDS = 400  # the file is read once its path has not changed for so long


def _title_of(fire: DetectedDetails) -> str:
    values = [fire.details.get(field.column) for field in _IDENTITY.values()]
    return " · ".join(value for value in values if value)


class StartForm(AlgorithmForm):
    """The form of any algorithm that starts an incident, with a row for each detail that the algorithm takes.

    With `records`, the user chooses one of those instead of saying which fire it is.
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parent: QWidget,
        runner: Runner,
        records: dict[str, RecordChoice] | None = None,
    ) -> None:
        super().__init__(algorithm, parent)
        self._runner = runner
        self._records = records or {}
        self._fires: list[DetectedDetails] = []  # in the first file
        self._fire_box = QComboBox(objectName="fires")
        self._missing_label = plain_label()
        self._offered_zone = ""
        self._base_map_box = QCheckBox(tr("Then download the base map"), objectName="with_base_map")
        self.wants_base_map = False
        self._add_rows()

    def _add_rows(self) -> None:
        if self._records:
            titles = {key: record.title for key, record in self._records.items()}
            self.add_choice("RECORD", titles).activated.connect(self._offer_zone)
        elif self._has_parameter("NAME"):
            self._add_identity_rows()
        if self._has_parameter("TIME_ZONE"):
            self.add_choice("TIME_ZONE", {"": "", **zone_titles()})
            self._offer_zone()
        for name in ("AUTHOR", "CONTACT_EMAIL", "CONTACT_PHONE"):
            if self._has_parameter(name):
                self.add_text(name)
        self.add_choice("EDITION", {key: edition.title for key, edition in EDITIONS.items()}, remembered("EDITION"))
        self.add_folder("ROOT")
        if self._has_parameter("TIME_ZONE"):  # which is to say, for a real fire and not for the sample
            self.rows.addRow("", self._base_map_box)
        self._missing_label.setStyleSheet("color: #c00000; font-weight: bold")
        self.rows.addRow(self._missing_label)
        self.add_buttons()

    def _has_parameter(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def _add_identity_rows(self) -> None:
        self._read_timer = QTimer(self, singleShot=True, interval=_TYPING_MILLISECONDS, timeout=self._read_first_file)
        self.add_file("INPUT").fileChanged.connect(lambda _: self._read_timer.start())
        self.rows.addRow(tr("Which fire"), self._fire_box)
        self._fire_box.activated.connect(self._fill_in_identity)
        self._list_fires([])
        for name, field in _IDENTITY.items():
            self.add_text(name).setPlaceholderText(field.hint)
        self.add_choice("ACCESS", {name: name for name in ACCESS}, "Cooperators")
        self.widgets["UNIT_ID"].textChanged.connect(self._offer_zone)

    def set_first_file(self, path: str) -> bool:
        """Fills the form in from a file. Returns False if it cannot be read, which the user has been told."""
        self.widgets["INPUT"].setFilePath(path)
        return self._read_first_file()

    def _read_first_file(self) -> bool:
        self._read_timer.stop()
        path = self.widgets["INPUT"].filePath()
        fires: list[DetectedDetails] | None = []
        if path and Path(path).exists():
            fires = self._runner.call(tr("First data"), partial(detect_details.fires_in, path), is_quiet=True)
        self._list_fires(sorted(fires or [], key=lambda fire: natural(fire.details.get("IncidentName", ""))))
        self._fill_in_identity()
        return fires is not None

    def _list_fires(self, fires: list[DetectedDetails]) -> None:
        """Lists the file's fires. The list is shown only if there are several, and then none is chosen."""
        self._fires = fires
        self._fire_box.clear()
        self._fire_box.addItems([_title_of(fire) for fire in fires])
        self._fire_box.setCurrentIndex(0 if len(fires) == 1 else -1)
        for widget in (self._fire_box, self.rows.labelForField(self._fire_box)):
            widget.setVisible(len(fires) > 1)

    @property
    def _chosen_fire(self) -> DetectedDetails:
        """What the chosen record, or the chosen fire of the file, says. It is empty if there is neither."""
        if self._records:
            return self._records[self.widgets["RECORD"].currentData()].detected
        if self._fire_box.currentIndex() >= 0:
            return self._fires[self._fire_box.currentIndex()]
        return DetectedDetails({}, None)

    def _fill_in_identity(self, *_: object) -> None:
        """Copies the chosen fire's details into the form, and puts the cursor in the first that is still blank."""
        for name, field in _IDENTITY.items():
            value = self._chosen_fire.details.get(field.column) or ""
            if value or len(self._fires) > 1:  # another fire's detail must not be left behind
                self.widgets[name].setText(value)
        self._offer_zone()
        blanks = [name for name in _IDENTITY if not self.widgets[name].text()]
        self.widgets[blanks[0] if blanks else "AUTHOR"].setFocus()

    def _offer_zone(self, *_: object) -> None:
        """Chooses the time zone where there is no doubt, and else lists the possible ones first.

        A zone that the user has chosen stays.
        """
        if "UNIT_ID" in self.widgets:
            unit_id = self.widgets["UNIT_ID"].text()
        else:
            unit_id = self._chosen_fire.details.get("UnitID") or ""
        possible = detect_details.possible_zones(unit_id, self._chosen_fire.place)
        box = self.widgets["TIME_ZONE"]
        chosen_by_user = box.currentData() if box.currentData() != self._offered_zone else ""
        self._offered_zone = possible[0] if len(possible) == 1 else ""
        blank_title = tr("Choose: there are two here") if len(possible) > 1 else tr("It follows from the Unit ID")
        titles = zone_titles()
        possible_titles = {zone: titles[zone] for zone in possible}
        fill(box, {"": blank_title, **possible_titles, **titles}, chosen_by_user or self._offered_zone)

    def accept(self) -> None:
        """Closes the form, unless a required detail is missing."""
        values = self.values()
        missing = [name for name in _REQUIRED if name in self.widgets and name not in values]
        if missing:
            titles = ", ".join(self.algorithm.parameterDefinition(name).description() for name in missing)
            self._missing_label.setText(tr("Still needed: {names}").format(names=titles))
            self.widgets[missing[0]].setFocus()
        else:
            self.wants_base_map = self._base_map_box.isChecked()
            super().accept()
