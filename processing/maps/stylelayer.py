"""Defines the algorithm fireline:stylelayer."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputVectorLayer, QgsProcessingParameterVectorLayer

from ...common.errors import FirelineError, choose
from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_VARIANTS = ("colour", "bw", "large", "repair")


class StyleLayer(Algorithm):
    """Gives any Event-like layer the standard symbols and labels."""

    title = tr("Style an Event layer")
    summary = tr(
        "Gives any layer with a FeatureCategory column the standard symbols and labels. Its data is not changed."
    )
    touches_projects = True

    def parameters(self) -> list[p.Parameter]:
        return [
            p.with_help(
                QgsProcessingParameterVectorLayer("INPUT", tr("Layer")),
                tr("Points, lines or polygons. Alternate and cut column names are understood."),
            ),
            p.edition(),
            p.choice(
                "VARIANT",
                tr("Variant"),
                tr("Colour, black and white, large for briefings, or with repair status."),
                _VARIANTS,
                default="colour",
            ),
            p.with_help(
                QgsProcessingParameterVectorLayer("PERIMETER", tr("Perimeter layer"), optional=True),
                tr("Turns fire-edge ticks into the fire; by default the project's Event_Polygon. Rerun after edits."),
            ),
        ]

    def outputs(self) -> list[p.Output]:
        return [
            QgsProcessingOutputVectorLayer("OUTPUT", tr("Styled layer")),
            p.Number("UNLISTED", tr("Categories without a symbol")),
        ]

    def work(self, run: Run) -> p.Results:
        from ...styles.apply import style_foreign_layer

        layer = run.vector_layer("INPUT")
        variant = run.text("VARIANT").lower().replace("color", "colour")
        if layer is None:
            raise FirelineError(
                tr("Cannot open the layer {name}.").format(name=run.text("INPUT")), tr("Check the path.")
            )
        perimeter = run.vector_layer("PERIMETER") or run.project_layer("Event_Polygon")
        unlisted = style_foreign_layer(
            layer, run.edition(), choose(variant or "colour", _VARIANTS, "VARIANT"), perimeter
        )
        if unlisted:
            warning = tr("No symbol for {names}: drawn with a question mark.")
            run.progress.warn(warning.format(names=", ".join(unlisted)))
        return {"OUTPUT": layer.id(), "UNLISTED": len(unlisted)}
