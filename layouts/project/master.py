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
_EDITED = "edited"  # stored in place of a master's digest, so that it never again passes for untouched
_TIME_IN_NAME = re.compile(r"\d{8}_\d{4}")


def read_project(path: Path) -> QgsProject:
    """Loads a project apart from the one that is open in QGIS, or says how to mend it."""
    project = QgsProject()
    if is_damaged(path) or not project.read(str(path)):
        cause = project.error().rstrip(".") or tr("it is damaged")
        raise FirelineError(
            tr("Cannot open the project {path}: {cause}.").format(path=path, cause=cause),
            tr("Copy back a dated backup of it, or run Repair. For a map's project, RESET does the same."),
        )
    return project


def write_project(project: QgsProject, path: Path) -> None:
    """Saves a project, and checks that the file is whole."""
    if not project.write(str(path)) or is_damaged(path):
        raise disk.cannot_write(path, project.error() or tr("it is damaged"))


class Master:
    """The QGIS project of one product on one size and orientation of page.

    A run calls `open`, then `save_draft`, and `commit` only once all its maps are whole. The incident keeps a digest
    of the file as Fireline last saved it, which shows whether anyone has edited it since.
    """

    # These two are set by `open`.
    draft: Path  # where the new version waits for `commit`
    stays_edited: bool  # whether the new version may hold changes that are not Fireline's

    def __init__(self, incident: Incident, product: Product, page: Page) -> None:
        self.incident = incident
        self.product = product
        self.name_parts = {
            "product": product.code,
            "page": incident.edition.naming.page(page.size),
            "orient": page.orientation[:4],
        }
        self.layout_name = " ".join(self.name_parts.values())
        self._digest_setting = f"master {self.layout_name}"

        # A master keeps its file's name when the incident is renamed, since it may be open. Check names renames it.
        usual_path = incident.path("projects") / incident.file_name("master_project", "qgz", **self.name_parts)
        other_paths = self._under_other_names(usual_path)
        self.path = other_paths[0] if other_paths and not usual_path.exists() else usual_path
        self.unused_paths = [path for path in other_paths if path != self.path]

    def _under_other_names(self, usual_path: Path) -> list[Path]:
        """Finds this product's masters from when the incident had another name or number, the last saved first."""
        incident = self.incident
        pattern = incident.file_name("master_project", "qgz", name="*", number="*", **self.name_parts)
        masters = []
        for path in usual_path.parent.glob(pattern):
            checked = check_name(path.name, Context(incident.edition.naming), ("master_project",))
            if paths.same(path, usual_path) or checked.problems or checked.parts.get("suffix"):
                continue
            # Another incident's project may have been copied here. A damaged one must be reported, not passed over.
            if incident.db.path.name in text_of(path) or is_damaged(path):
                masters.append(path)
        return sorted(masters, key=lambda path: path.stat().st_mtime_ns, reverse=True)

    @property
    def is_edited(self) -> bool:
        """Whether anyone has saved it since Fireline did."""
        saved_digest = self.incident.setting(self._digest_setting)
        return saved_digest is not None and self.path.exists() and saved_digest != files.digest_of(self.path)

    def open(self, reset: bool, batch: files.Batch) -> tuple[QgsProject, QgsPrintLayout]:
        """Loads the master, or starts one from the product's template. With `reset`, the old one is only backed up."""
        is_of_unknown_origin = self.path.exists() and self.incident.setting(self._digest_setting) is None
        self.stays_edited = (self.is_edited or is_of_unknown_origin) and not reset
        self.draft = batch.work / self.path.name  # as deep as projects/, so relative paths hold when it is moved

        if not self.path.exists():
            project = QgsProject()
        elif reset:
            self._back_up(self.path, batch)
            project = QgsProject()
        else:
            project = self._read()
        layout = project.layoutManager().layoutByName(self.layout_name)
        if layout is None:
            layout = self._add_layout_from_template(project)
        if layout.itemById("map") is None:
            raise FirelineError(
                tr("The layout in {path} has no map with the id 'map'.").format(path=self.path),
                tr("Copy back a dated backup of it, or make the map with RESET."),
            )
        layout_items.add_missing_items(layout)
        return project, layout

    def _read(self) -> QgsProject:
        """Loads the master. One that is just as an earlier release left it is emptied, to be made anew."""
        project = read_project(self.path)
        layout = project.layoutManager().layoutByName(self.layout_name)
        if layout and layout_items.is_of_format_1(layout) and not self.stays_edited:
            project.clear()
        return project

    def _add_layout_from_template(self, project: QgsProject) -> QgsPrintLayout:
        template = (TEMPLATES / f"{self.product.code}.qpt").read_text(encoding="utf-8")
        layout = QgsPrintLayout(project)
        layout.loadFromTemplate(dom(template), QgsReadWriteContext())
        layout.itemById("legend").setAutoUpdateModel(False)  # or it follows each layer that is added
        layout.setName(self.layout_name)
        project.layoutManager().addLayout(layout)
        return layout

    @property
    def backups(self) -> list[Path]:
        """Its dated backups, oldest first."""
        backups = [path for path in self.incident.path("projects").glob("*/*.qgz") if self._is_its_backup(path)]
        return sorted(backups, key=lambda path: (_TIME_IN_NAME.findall(path.stem), natural(path.stem)))

    def _is_its_backup(self, path: Path) -> bool:
        return all(f"_{part}_" in f"_{path.stem}_" for part in self.name_parts.values())

    def _back_up(self, source: Path, batch: files.Batch) -> None:
        folder = self.incident.path("project_backups")
        backup = batch.path(folder / self.incident.file_name("project_backup", "qgz", **self.name_parts))
        copy_project(source, backup, was_in=self.path.parent, now_in=folder)

    def save_draft(self, project: QgsProject, batch: files.Batch) -> None:
        """Writes the new version to `draft`, and adds a dated backup of it to the batch."""
        write_project(project, self.draft)
        self._back_up(self.draft, batch)

    def commit(self, draft: Path, stays_edited: bool) -> None:
        """Puts a draft in the master's place. It is passed in, since another process may have written it."""
        self.path.parent.mkdir(exist_ok=True)
        files.replace(draft, self.path)
        self.incident.remember(self._digest_setting, _EDITED if stays_edited else files.digest_of(self.path))
