"""Defines the algorithm fireline:archive."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Archive(Algorithm):
    """Writes a verified zip of the incident."""

    title = tr("Archive")
    summary = tr(
        "Zips the incident's data, products, projects and documents, with shapefile copies and a SHA-256 manifest, "
        "and verifies the zip. It is safe while QGIS has the incident open."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.destination(),
            p.flag("BASE_DATA", tr("Include base data"), tr("Makes the archive larger, but complete.")),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.File("ARCHIVE", tr("Archive"))]

    def work(self, run: Run) -> p.Results:
        from ...exchange.handover.archive import make_archive, same_disk_warning

        # Where the incident can be written to, this brings its edge up to date before it is archived.
        with run.incident_to_read():
            incident = run.incident_as_it_is
        archive = make_archive(incident, run.path("DESTINATION"), run.progress, run.flag("BASE_DATA"))
        if warning := same_disk_warning(incident, archive):
            run.progress.warn(warning)
        return {"ARCHIVE": archive}
