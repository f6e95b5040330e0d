"""Defines the algorithm fireline:importdata."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from ...standards.fields import ACCESS
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ...fire.offers import PerimeterChoice
    from ..run import Run

_MODES = ("add", "replace")


class ImportData(Algorithm):
    """Imports field data, or takes a field package back."""

    title = tr("Import data")
    summary = tr(
        "Reads GIS files, GPS files, infrared deliveries and coordinate lists into the Event layers, and files the "
        "original. Importing a file twice adds nothing, and an older copy never overwrites a newer edit."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.file(
                "INPUT",
                tr("File, zip or folder"),
                tr("GeoPackage, File Geodatabase, shapefile, GeoJSON, Esri JSON, KML, GPX, ATAK, CSV or a workbook."),
            ),
            p.text(
                "CATEGORY",
                tr("Category"),
                tr("For rows that state none. A polygon's category closes a walked track into that polygon."),
            ),
            p.access(),
            p.flag("PREVIEW", tr("Preview only"), tr("Reports what would happen, and writes nothing.")),
            *p.advanced(
                p.source_crs(),
                p.text("SOURCE", tr("Collected by"), tr("A name or position, for the filed copy's name.")),
                p.flag(
                    "ALL_FIRES",
                    tr("Take other fires' rows too"),
                    tr("By default, rows that name another incident are skipped."),
                ),
                p.files("MORE_INPUTS", tr("More files"), tr("To be imported in the same step.")),
                p.choice(
                    "MODE",
                    tr("Add or replace"),
                    tr("Makes a perimeter or heat perimeter in the input part of the fire, or the whole of it."),
                    _MODES,
                ),
                p.text(
                    "CORRECTIONS",
                    tr("Corrections"),
                    tr("JSON: for each group of a preview, its category, access or leave_out. They are remembered."),
                ),
                p.perimeter_access(),
            ),
        ]

    def outputs(self) -> list[p.Output]:
        return [
            p.Number("ADDED", tr("Added")),
            p.Number("UPDATED", tr("Updated")),
            p.Number("SKIPPED", tr("Skipped")),
            p.report(),
        ]

    def work(self, run: Run) -> p.Results:
        from ...exchange.importing import review
        from ...exchange.importing.options import Options
        from ...exchange.importing.run import import_data
        from ...exchange.syncing import field_package
        from ...workflows import team

        if not run.given("MORE_INPUTS") and field_package.is_package(run.path("INPUT")):
            returned, page = team.take_back(run.incident, run.path("INPUT"), run.flag("PREVIEW"), run.progress)
            return {"ADDED": returned.added, "UPDATED": returned.updated, "SKIPPED": returned.skipped, "REPORT": page}
        options = Options(
            category=run.text("CATEGORY"),
            access=run.text("ACCESS"),
            perimeter_access=run.choice("PERIMETER_ACCESS", ACCESS),
            source=run.text("SOURCE"),
            crs=run.crs("SOURCE_CRS"),
            all_fires=run.flag("ALL_FIRES"),
            preview=run.flag("PREVIEW"),
            perimeter_choice=_perimeter_choice(run),
            corrections=review.from_text(run.text("CORRECTIONS")),
            more=run.file_list("MORE_INPUTS"),
        )
        imported = import_data(run.incident, run.path("INPUT"), options, run.progress)
        return {
            "ADDED": imported.added,
            "UPDATED": imported.updated,
            "SKIPPED": len(imported.skipped),
            "REPORT": imported.page,
        }


def _perimeter_choice(run: Run) -> PerimeterChoice | None:
    """Returns what MODE asks for, or None to let a perimeter's time and shape decide."""
    from ...fire.offers import PerimeterChoice

    mode = run.choice("MODE", _MODES)
    if not mode:
        return None
    return PerimeterChoice(mode, access=run.choice("ACCESS", ACCESS))
