"""What the panel's buttons do to the incident and its perimeter, and the steps that all its commands share."""

from __future__ import annotations

from typing import Any, Protocol

from qgis.core import QgsProject
from qgis.gui import QgisInterface

from ...common.text import tr
from ...incident.incident import Incident
from ...layouts.project import project_layers
from ...standards.records.report_elements import FIRE_REPORT
from ..dialogs.incident_forms import details_form, perimeter_form
from ..support.algorithm_form import AlgorithmForm
from ..support.background import Background
from ..support.runner import Results, Runner, create_algorithm
from ..support.watcher import Watcher
from ..support.widgets import open_file


class Host(Protocol):
    """What the commands need of the panel, which is also the parent of their dialogs."""

    iface: QgisInterface
    background: Background
    runner: Runner
    watcher: Watcher

    def refresh(self) -> None: ...

    def offer_the_maps(self) -> None: ...


def reopened(incident: Incident) -> Incident:
    """Returns a new Incident for the same folder, since the window's thread must not share the watcher's."""
    return Incident(incident.folder, incident.db.path)


class Commands:
    """Each command asks the user what it needs, runs an algorithm and shows the outcome."""

    def __init__(self, panel: Host) -> None:
        self.panel = panel
        self.runner = panel.runner
        self.iface = panel.iface

    def require_incident(self) -> Incident | None:
        """Returns the open incident. If there is none, it tells the user why."""
        watcher = self.panel.watcher
        watcher.wait(seconds=2, until_known=True)
        if watcher.incident is None:
            none_open = tr("No incident is open.") + " " + tr("Choose New, Open or Sample in the Fireline panel.")
            self.runner.show_error(" ".join(watcher.state.notices) or none_open)
        return watcher.incident

    def run_form(self, form: AlgorithmForm, **more_parameters: Any) -> Results | None:
        """Shows a form and runs its algorithm. After a refusal the form comes back as it was typed."""
        results = None
        while results is None and form.exec():
            results = self.runner.run(form.algorithm.name(), **form.values(), **more_parameters)
        form.deleteLater()
        return results

    def show_results(self, results: Results | None, template: str) -> None:
        """If a run gave results, refreshes the panel and shows the template filled in with them."""
        if not results:
            return
        self.panel.refresh()
        links = {tr("Report"): results["REPORT"]} if results.get("REPORT") else {}
        self.runner.show_outcome(template.format(**results), links, worrying=bool(results.get("ERRORS")))

    def open_toolbox_dialog(self, name: str) -> None:
        """Opens Processing's own dialog for an algorithm."""
        from qgis import processing

        processing.execAlgorithmDialog(f"fireline:{name}")
        self.panel.refresh()

    def edit_details(self) -> None:
        self.panel.watcher.wait(seconds=2)
        incident = self.require_incident()
        if incident and self.panel.background.ensure_free():
            form = details_form(create_algorithm("editincident"), self.panel, incident)
            self.show_results(self.run_form(form), tr("Details changed: {CHANGED}."))

    def adopt_infrared(self, access: str) -> None:
        """Makes the newest heat perimeter the current perimeter."""
        self._show_acres(self.runner.run("updateperimeter", PERIMETER_ACCESS=access))

    def update_perimeter(self) -> None:
        self.panel.watcher.wait(seconds=5)
        situation = self.panel.watcher.state.situation
        if situation:
            form = perimeter_form(create_algorithm("updateperimeter"), self.panel, situation)
            self._show_acres(self.run_form(form))

    def choose_perimeter(self, time: str, access: str) -> None:
        """Makes the version of that time current. `access` is for a flight's heat, which becomes a new perimeter."""
        self._show_acres(self.runner.run("setperimeter", TIME=time, PERIMETER_ACCESS=access))

    def _show_acres(self, results: Results | None) -> None:
        self.show_results(results, tr("The perimeter has {ACRES:,} acres."))

    def undo(self) -> None:
        """Asks whether to take back the last step, and does so. If there is none, the algorithm says that."""
        watcher = self.panel.watcher
        watcher.wait(seconds=5)
        status = watcher.state.status if watcher.is_idle else None
        step = status.undo if status else tr("the last import, repair or edit of the fire")
        question = tr("Take back {step}? Features that you drew and saved stay.").format(step=step)
        if not step or self.runner.confirm(question):
            self.show_results(self.runner.run("undo"), tr("Took back {UNDONE}."))

    def repair(self) -> None:
        self.show_results(self.runner.run("repair"), tr("Values changed: {CHANGED}."))

    def validate(self) -> None:
        self._open_report("validate")

    def measure(self) -> None:
        self._open_report("measure")

    def _open_report(self, name: str) -> None:
        """Runs an algorithm, and opens its report."""
        if results := self.runner.run(name):
            open_file(results["REPORT"])

    def edit_fire_report(self) -> None:
        """Fills in the fire report from the map, and opens its form with its related tables editable."""
        project = QgsProject.instance()
        layer = project_layers.managed_layers(project).get(FIRE_REPORT.name)
        if not (layer and self.runner.run("fillfirereport")):
            return
        relations = project.relationManager().referencedRelations(layer)
        related_tables = [relation.referencingLayer() for relation in relations]
        for table in (layer, *related_tables):
            table.startEditing()
        self.iface.openFeatureForm(layer, next(layer.getFeatures()), updateFeatureOnly=False, showModal=False)
