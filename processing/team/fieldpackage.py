"""Defines the algorithm fireline:fieldpackage."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class FieldPackage(Algorithm):
    """Writes a copy of the incident for a phone."""

    title = tr("Make a field package")
    summary = tr(
        "Writes a folder for QField or Mergin Maps, without Restricted rows or sensitive base data. Import takes the "
        "folder or its zip back."
    )
    touches_projects = True

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.folder("DESTINATION", tr("Destination"), tr("The package's own folder is made inside this one.")),
        ]

    def outputs(self) -> list[p.Output]:
        return [
            p.Folder("FOLDER", tr("Folder")),
            p.File("PROJECT", tr("Project")),
            p.File("DATABASE", tr("GeoPackage")),
        ]

    def work(self, run: Run) -> p.Results:
        from ...workflows.field_package import make_package

        package = make_package(run.incident, run.path("DESTINATION"), run.progress)
        return {"FOLDER": package.folder, "PROJECT": package.project, "DATABASE": package.database}
