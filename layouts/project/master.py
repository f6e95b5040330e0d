"""A product's master project: opened each day as its user left it, and backed up by date."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsPrintLayout, QgsProject, QgsReadWriteContext

from ...common.errors import FirelineError
from ...common.text import natural, tr
from ...incident.incident import Incident
from ...standards.naming.check import check_name
from ...standards.naming.judges import Context
from ...standards.products import Product
from ...styles.apply import dom
from ...toolkit import disk, files, paths
from ...toolkit.projects import copy_project, is_damaged, text_of
from ..model.page import Page
from . import layout_items

TEMPLATES = Path(__file__).parents[1] / "templates"
_EDITED = "edited"


def read_project(path: Path) -> QgsProject:
    project = QgsProject()
    if is_damaged(path) or not project.read(str(path)):
        cause = project.error().rstrip(".") or tr("it is damaged")
        raise FirelineError(
            tr("Cannot open the project {path}: {cause}.").format(path=path, cause=cause),
            tr("Copy back a dated backup of it, or run Repair. For a map's project, RESET does the same."),
        )
    return project


def write_project(project: QgsProject, path: Path) -> None:
    if not project.write(str(path)) or is_damaged(path):
        raise disk.cannot_write(path, project.error() or tr("it is damaged"))


class Master:
    def __init__(self, incident: Incident, product: Product, page: Page) -> None:
        self.incident, self.product = incident, product
        self.parts = {
            "product": product.code,
            "page": incident.edition.naming.page(page.size),
            "orient": page.orientation[:4],
        }
        named = incident.path("projects") / incident.file_name("master_project", "qgz", **self.parts)
        # A master keeps its file's name when the incident is renamed, since it may be open. Check names renames it.
        others = self._under_other_names(named)
        self.path = named if named.exists() or not others else others[0]
        self.unused = [path for path in others if path != self.path]
        self.layout_name = " ".join(self.parts.values())
        self._setting = f"master {' '.join(self.parts.values())}"

    def _under_other_names(self, named: Path) -> list[Path]:
        """This product's masters from when the incident had another name or number, the last saved first."""
        incident, found = self.incident, []
        for path in named.parent.glob(incident.file_name("master_project", "qgz", name="*", number="*", **self.parts)):
            checked = check_name(path.name, Context(incident.edition.naming), ("master_project",))
            if paths.same(path, named) or checked.problems or checked.parts.get("suffix"):
                continue
            # Another incident's project may have been copied here. A damaged one must be reported, not passed over.
            if incident.db.path.name in text_of(path) or is_damaged(path):
                found.append(path)
        return sorted(found, key=lambda path: path.stat().st_mtime_ns, reverse=True)

    @property
    def is_edited(self) -> bool:
        """Whether anyone has saved it since Fireline did."""
        saved = self.incident.setting(self._setting)
        return saved is not None and self.path.exists() and saved != files.digest_of(self.path)

    def open(self, reset: bool, batch: files.Batch) -> tuple[QgsProject, QgsPrintLayout]:
        is_foreign = self.path.exists() and self.incident.setting(self._setting) is None
        self.stays_edited = (self.is_edited or is_foreign) and not reset
        self.draft = batch.work / self.path.name  # as deep as projects/, so relative paths hold when it is moved
        project = QgsProject()
        if self.path.exists() and not reset:
            project = read_project(self.path)
            layout = project.layoutManager().layoutByName(self.layout_name)
            is_old = layout and not layout.customProperty(layout_items.ITEMS)
            if is_old and not self.stays_edited:  # as an earlier release left it
                project.clear()
        elif self.path.exists():
            self._back_up(self.path, batch)
        layout = project.layoutManager().layoutByName(self.layout_name)
        if layout is None:
            layout = QgsPrintLayout(project)
            layout.loadFromTemplate(
                dom((TEMPLATES / f"{self.product.code}.qpt").read_text(encoding="utf-8")), QgsReadWriteContext()
            )
            layout.itemById("legend").setAutoUpdateModel(False)  # or it follows each layer that is added
            layout.setName(self.layout_name)
            project.layoutManager().addLayout(layout)
        if layout.itemById("map") is None:
            raise FirelineError(
                tr("The layout in {path} has no map with the id 'map'.").format(path=self.path),
                tr("Copy back a dated backup of it, or make the map with RESET."),
            )
        layout_items.complete(layout)
        return project, layout

    @property
    def backups(self) -> list[Path]:
        """Oldest first."""
        own = (path for path in self.incident.path("projects").glob("*/*.qgz") if self._is_its_backup(path))
        return sorted(own, key=lambda path: (re.findall(r"\d{8}_\d{4}", path.stem), natural(path.stem)))

    def _is_its_backup(self, path: Path) -> bool:
        return all(f"_{part}_" in f"_{path.stem}_" for part in self.parts.values())

    def _back_up(self, source: Path, batch: files.Batch) -> None:
        folder = self.incident.path("project_backups")
        draft = batch.path(folder / self.incident.file_name("project_backup", "qgz", **self.parts))
        copy_project(source, draft, self.path.parent, folder)

    def stage(self, project: QgsProject, batch: files.Batch) -> None:
        write_project(project, self.draft)
        self._back_up(self.draft, batch)

    def commit(self, draft: Path, stays_edited: bool) -> None:
        self.path.parent.mkdir(exist_ok=True)
        files.replace(draft, self.path)
        self.incident.remember(self._setting, _EDITED if stays_edited else files.digest_of(self.path))
