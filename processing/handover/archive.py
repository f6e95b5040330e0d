from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Archive(Algorithm):
    title = tr("Archive")
    summary = tr(
        "Zips the incident's data, products, projects and documents, with shapefile copies and a SHA-256 manifest, "
        "and verifies the zip. It is safe while QGIS has the incident open."
    )

    def parameters(self) -> list[Any]:
        return [
            p.incident(),
            p.destination(),
            p.flag("BASE_DATA", tr("Include base data"), tr("Makes the archive larger, but complete.")),
        ]

    def outputs(self) -> list[Any]:
        return [p.File("ARCHIVE", tr("Archive"))]

    def work(self, run: Run) -> dict[str, Any]:
        from ...exchange.handover.archive import make_archive, same_disk_warning

        with run.incident_to_read():  # where it may be written to, its edge is up to date in the archive
            incident = run.incident_as_it_is
        made = make_archive(incident, run.path("DESTINATION"), run.progress, run.flag("BASE_DATA"))
        if warning := same_disk_warning(incident, made):
            run.progress.warn(warning)
        return {"ARCHIVE": made}
