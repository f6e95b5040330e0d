from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class FieldPackage(Algorithm):
    title = tr("Make a field package")
    summary = tr(
        "Writes a folder for QField or Mergin Maps, without Restricted rows or sensitive base data. Import takes the "
        "folder or its zip back."
    )
    touches_projects = True

    def parameters(self) -> list[Any]:
        return [
            p.incident(),
            p.folder("DESTINATION", tr("Destination"), tr("The package's own folder is made inside this one.")),
        ]

    def outputs(self) -> list[Any]:
        return [
            p.Folder("FOLDER", tr("Folder")),
            p.File("PROJECT", tr("Project")),
            p.File("DATABASE", tr("GeoPackage")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        from ...workflows.field_package import make_package

        made = make_package(run.incident, run.path("DESTINATION"), run.progress)
        return {"FOLDER": made.folder, "PROJECT": made.project, "DATABASE": made.database}
