"""The panel's dialogs for base data: what to download, and what the layers are that Fireline could not tell."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QListWidget,
    QListWidgetItem,
    QMessageBox,
    QWidget,
)

from ...basemap.fetching import plan, sources
from ...common.text import tr
from ...incident.incident import Incident
from ...standards.datasets import DATASETS
from ...toolkit.progress import Progress
from ...workflows import base_data
from ...workflows.dropped import Sorted
from ..support.algorithm_form import AlgorithmForm, fill
from ..support.widgets import plain_label

_LISTED = 15  # files, in a question
Sizes = dict[str, tuple[float, bool]]  # by dataset: kilobytes, and whether it is fetched unless the user says no


def sizes(incident: Incident, progress: Progress) -> Sizes:
    found = base_data.needs(incident, base_data.DownloadRequest("all"))
    return {
        key: (sum(need.kilobytes for need in needs), not (needs[0].part.on_request or plan.is_supplied(incident, key)))
        for key, needs in progress.over(list(found.items()))
        if needs
    }


def download_form(algorithm: Any, parent: QWidget, listed: Sizes) -> AlgorithmForm:
    form, total = AlgorithmForm(algorithm, parent), plain_label()
    choices = form.add("DATASETS", QListWidget())
    choices.setMinimumHeight(320)
    for key, (kilobytes, is_usual) in listed.items():
        size = plan.size_in_words(kilobytes) if kilobytes else tr("up to date")
        item = QListWidgetItem(f"{sources.title(key)} ({size})", choices)
        item.setData(Qt.ItemDataRole.UserRole, key)
        item.setCheckState(Qt.CheckState.Checked if is_usual else Qt.CheckState.Unchecked)

    def add_up() -> None:
        ticked = (size for i, (size, _) in enumerate(listed.values()) if _is_ticked(choices.item(i)))
        total.setText(tr("About {size} to download.").format(size=plan.size_in_words(sum(ticked))))

    choices.itemChanged.connect(add_up)
    add_up()
    form.rows.addRow(total)
    form.add("MARGIN", QDoubleSpinBox(maximum=100, decimals=0, specialValueText=tr("The usual")))
    form.add("REFRESH", QCheckBox())
    form.text("MIRROR")
    return form.finish()


def _is_ticked(item: QListWidgetItem) -> bool:
    return item.checkState() == Qt.CheckState.Checked


def confirm_base_data(parent: QWidget, found: Sorted) -> bool | None:
    """Whether the files that look like base data are that. None if the user gives up."""
    lines = [f"{Path(path).name}: {title}" for path, title in found.base_data.items()]
    if len(lines) > _LISTED:
        lines[_LISTED:] = [tr("…and {count} more.").format(count=len(lines) - _LISTED)]
    paragraphs = [tr("These look like base data, which lies under the incident's features:"), "\n".join(lines)]
    if found.incident_data:
        paragraphs.append(
            tr("Other files, which will be reviewed as usual: {count}.").format(count=len(found.incident_data))
        )
    box = QMessageBox(
        QMessageBox.Icon.Question, "Fireline", "\n\n".join(paragraphs), QMessageBox.StandardButton.Cancel, parent
    )
    box.setTextFormat(Qt.TextFormat.PlainText)
    as_base_data = box.addButton(tr("Add to the base map"), QMessageBox.ButtonRole.AcceptRole)
    as_features = box.addButton(tr("Import as features"), QMessageBox.ButtonRole.ActionRole)
    box.setDefaultButton(as_base_data)
    box.exec()
    clicked = box.clickedButton()
    box.deleteLater()
    return clicked is as_base_data if clicked in (as_base_data, as_features) else None


def ask_what_they_are(parent: QWidget, layers: list[str]) -> dict[str, str]:
    """The dataset of each layer that the user names one for."""
    dialog = QDialog(parent, objectName="unknown_layers")
    dialog.setWindowTitle(tr("What are these layers?"))
    rows, boxes = QFormLayout(dialog), {layer: QComboBox(objectName="dataset") for layer in layers}
    titles = dict(sorted(((key, kind.title) for key, kind in DATASETS.items()), key=lambda item: item[1]))
    for layer, box in boxes.items():
        fill(box, {"": tr("Leave it out"), **titles})
        rows.addRow(plain_label(layer), box)
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    rows.addRow(buttons)
    chosen = {layer: box.currentData() for layer, box in boxes.items()} if dialog.exec() else {}
    dialog.deleteLater()
    return {layer: key for layer, key in chosen.items() if key}
