"""Defines the algorithm fireline:previewmap."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING

from ...common.text import tr
from .. import map_options
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class PreviewMap(Algorithm):
    """Draws one sheet of a product as a picture."""

    title = tr("Preview a map")
    summary = tr(
        "Draws one sheet of the first product as a picture. It lies in a hidden folder of the incident, and a later "
        "run deletes it after a day. Nothing else is changed."
    )
    touches_projects = True
    mends = True

    def parameters(self) -> list[p.Parameter]:
        sheet = p.number("SHEET", tr("Sheet"), tr("Its number. By default the only one, or the index."), whole=True)
        return [p.incident(), p.products(), sheet, *map_options.paper(), *map_options.when(), *map_options.extras()]

    def outputs(self) -> list[p.Output]:
        return [
            p.File("OUTPUT", tr("Picture")),
            p.Number("SHEETS", tr("Sheets, with any index")),
            p.Text("NAMES", tr("Their names, as JSON")),
            p.Number("SCALE", tr("Scale")),
            p.Text("ORIENTATION", tr("Orientation")),
            p.Text("FRAMES", tr("West, south, east and north of each frame, as JSON")),
        ]

    def work(self, run: Run) -> p.Results:
        from ...layouts.run.preview import preview
        from ...workflows import map_process

        request = map_options.request(run)
        sheet_number = int(run.number("SHEET"))
        drawn = map_process.run(preview, run.incident, request, sheet_number, progress=run.progress)
        return {
            "OUTPUT": drawn.picture,
            "SHEETS": len(drawn.sheets),
            "NAMES": json.dumps(drawn.sheets),
            "SCALE": round(drawn.framing.frames[0].scale),
            "ORIENTATION": drawn.framing.orientation,
            "FRAMES": json.dumps(drawn.bounds),
        }
