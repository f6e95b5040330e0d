"""The panel's dialogs for base data: what to download, and what the layers are that Fireline could not tell."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDoubleSpinBox,
    QFormLayout,
    QListWidget,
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
from ..support.widgets import add_checkable_item, checked_keys, ok_and_cancel, plain_label

_MOST_FILES = 15  # that a question names


class DownloadEstimate(NamedTuple):
    """How much of a dataset there is to download."""

    kilobytes: float
    is_usual: bool  # it is fetched unless the user says no


def estimate_downloads(incident: Incident, progress: Progress) -> dict[str, DownloadEstimate]:
    """Returns an estimate for each dataset that can be downloaded for the incident."""
    needs_by_dataset = base_data.needs(incident, base_data.DownloadRequest("all"))
    estimates = {}
    for dataset, needs in progress.over(list(needs_by_dataset.items())):
        if needs:
            kilobytes = sum(need.kilobytes for need in needs)
            is_usual = not (needs[0].part.on_request or plan.is_supplied(incident, dataset))
            estimates[dataset] = DownloadEstimate(kilobytes, is_usual)
    return estimates


def download_form(
    algorithm: QgsProcessingAlgorithm, parent: QWidget, estimates: dict[str, DownloadEstimate]
) -> AlgorithmForm:
    """Returns the form of Get base data, which adds up the sizes of the ticked datasets."""
    form = AlgorithmForm(algorithm, parent)
    total_label = plain_label()
    checklist = form.add("DATASETS", QListWidget())
    checklist.setMinimumHeight(320)
    for dataset, estimate in estimates.items():
        size = plan.size_in_words(estimate.kilobytes) if estimate.kilobytes else tr("up to date")
        add_checkable_item(checklist, dataset, f"{sources.title(dataset)} ({size})", estimate.is_usual)

    def show_total() -> None:
        kilobytes = sum(estimates[dataset].kilobytes for dataset in checked_keys(checklist))
        total_label.setText(tr("About {size} to download.").format(size=plan.size_in_words(kilobytes)))

    checklist.itemChanged.connect(show_total)
    show_total()
    form.rows.addRow(total_label)
    form.add("MARGIN", QDoubleSpinBox(maximum=100, decimals=0, specialValueText=tr("The usual")))
    form.add("REFRESH", QCheckBox())
    form.add_text("MIRROR")
    form.add_buttons()
    return form


def confirm_base_data(parent: QWidget, files: Sorted) -> bool | None:
    """Asks whether the files that look like base data are that. Returns None if the user gives up."""
    question = _base_data_question(files)
    box = QMessageBox(QMessageBox.Icon.Question, "Fireline", question, QMessageBox.StandardButton.Cancel, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    as_base_data = box.addButton(tr("Add to the base map"), QMessageBox.ButtonRole.AcceptRole)
    as_features = box.addButton(tr("Import as features"), QMessageBox.ButtonRole.ActionRole)
    box.setDefaultButton(as_base_data)
    box.exec()
    clicked = box.clickedButton()
    box.deleteLater()
    if clicked is as_base_data:
        return True
    if clicked is as_features:
        return False
    return None


def _base_data_question(files: Sorted) -> str:
    lines = [f"{Path(path).name}: {title}" for path, title in files.base_data.items()]
    if len(lines) > _MOST_FILES:
        more = tr("…and {count} more.").format(count=len(lines) - _MOST_FILES)
        lines = [*lines[:_MOST_FILES], more]
    paragraphs = [tr("These look like base data, which lies under the incident's features:"), "\n".join(lines)]
    if files.incident_data:
        others = tr("Other files, which will be reviewed as usual: {count}.")
        paragraphs.append(others.format(count=len(files.incident_data)))
    return "\n\n".join(paragraphs)


def ask_for_datasets(parent: QWidget, layers: list[str]) -> dict[str, str]:
    """Asks what the layers are, and returns the dataset of each that the user names one for."""
    dialog = QDialog(parent, objectName="unknown_layers")
    dialog.setWindowTitle(tr("What are these layers?"))
    rows = QFormLayout(dialog)
    boxes = {layer: QComboBox(objectName="dataset") for layer in layers}
    choices = {"": tr("Leave it out")}
    for key in sorted(DATASETS, key=lambda key: DATASETS[key].title):
        choices[key] = DATASETS[key].title
    for layer, box in boxes.items():
        fill(box, choices)
        rows.addRow(plain_label(layer), box)
    rows.addRow(ok_and_cancel(dialog))
    datasets = {}
    if dialog.exec():
        datasets = {layer: box.currentData() for layer, box in boxes.items() if box.currentData()}
    dialog.deleteLater()
    return datasets
