"""Defines the algorithm fireline:addbasedata."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from ...standards.datasets import DATASETS, dataset
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_UNITS = ("metres", "feet")


class AddBaseData(Algorithm):
    """Adds files of base data to the incident."""

    title = tr("Add base data")
    summary = tr(
        "Recognises each layer, clips it to the fire's surroundings, files it with its metadata and styles it. An "
        "elevation model becomes shaded relief and contours in feet."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.file(
                "INPUT",
                tr("File, zip or folder"),
                tr("Vector data in any format that Import data reads, an OpenStreetMap file, or rasters."),
            ),
            p.choice("DATASET", tr("Dataset"), tr("Needed only where Fireline cannot tell."), ("", *DATASETS)),
            p.text("NAME_FIELD", tr("Column of names"), tr("Needed only where Fireline cannot tell.")),
            p.text(
                "CLASS_FIELD",
                tr("Column of classes"),
                tr(
                    "Road class, owner, damage, fuel model, year of fire and so on. Needed only where Fireline "
                    "cannot tell."
                ),
            ),
            p.text("SOURCE", tr("Source"), tr("Who made the data, for citations. By default the file's name.")),
            *p.advanced(
                p.text(
                    "LAYER", tr("Only this layer"), tr("As the report names it. It joins earlier data of its kind.")
                ),
                p.flag("ASK", tr("Only list what is unknown"), tr("Succeeds even if no layer is recognised.")),
                p.source_crs(),
                p.choice(
                    "ELEVATION_UNIT",
                    tr("Unit of elevation"),
                    tr("By default what the file says, or else metres."),
                    _UNITS,
                ),
                p.margin(),
                p.flag(
                    "KEEP",
                    tr("Keep earlier data of this kind"),
                    tr("By default, data added with a DATASET takes its place on maps."),
                ),
                p.flag(
                    "MODIFIED",
                    tr("It was edited for this incident"),
                    tr("Files it with the incident's data, so that every archive holds it."),
                ),
                p.files("MORE_INPUTS", tr("More files"), tr("To be added in the same step.")),
            ),
        ]

    def outputs(self) -> list[p.Output]:
        return [
            p.File("OUTPUT", tr("Filed data")),
            p.Text("UNKNOWN", tr("Layers not recognised, one a line")),
            p.report(),
        ]

    def work(self, run: Run) -> p.Results:
        from ...basemap.add import Choices, add_base_data

        choices = Choices(
            elevation_unit=_elevation_unit(run),
            name_field=run.text("NAME_FIELD"),
            class_field=run.text("CLASS_FIELD"),
            source=run.text("SOURCE"),
            crs=run.crs("SOURCE_CRS"),
            dataset=dataset(run.text("DATASET")) if run.text("DATASET") else None,
            keep_earlier=run.flag("KEEP"),
            modified=run.flag("MODIFIED"),
            more=run.file_list("MORE_INPUTS"),
            margin_miles=run.number("MARGIN"),
            layer=run.text("LAYER"),
            may_ask=run.flag("ASK"),
        )
        run.project_is_stale = True
        added = add_base_data(run.incident, run.path("INPUT"), choices, run.progress)
        return {
            "OUTPUT": next(iter(added.paths), ""),
            "UNKNOWN": "\n".join(added.unknown),
            "REPORT": added.report(run.incident).show(),
        }


def _elevation_unit(run: Run) -> str:
    if run.text("ELEVATION_UNIT").lower() in ("meters", "m"):
        return "metres"
    return run.choice("ELEVATION_UNIT", _UNITS)
