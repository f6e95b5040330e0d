"""Defines the algorithm fireline:arrangemap."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING

from ...common.errors import FirelineError
from ...common.text import tr
from .. import map_options
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class ArrangeMap(Algorithm):
    """Saves the page, scale and frames that some products are to have."""

    title = tr("Arrange a map")
    summary = tr(
        "Keeps a page, orientation, scale and frames for some products, for every later run. What is left out is "
        "chosen by Fireline again."
    )

    def parameters(self) -> list[p.Parameter]:
        help_ = tr("The middle of each sheet, as [[longitude, latitude], …]. It needs the orientation and the scale.")
        page, orientation, scale, _draft = map_options.paper()
        return [p.incident(), p.products(), page, orientation, scale, p.text("MIDDLES", tr("Frames"), help_)]

    def outputs(self) -> list[p.Output]:
        return [p.Number("CHANGED", tr("Products"))]

    def work(self, run: Run) -> p.Results:
        from ...layouts.content import saved_framing

        page, orientation, scale = map_options.page_and_scale(run)
        framing = saved_framing.SavedFraming(page, orientation, scale, _middles(run.text("MIDDLES")))
        if framing.middles and not (framing.orientation and framing.scale):
            raise FirelineError(tr("Frames need an orientation and a scale."), tr("Fill it in."))
        products = run.incident.edition.chosen_products(run.text("PRODUCTS"))
        for product in products:
            saved_framing.keep(run.incident, product, framing)
        return {"CHANGED": len(products)}


def _middles(text: str) -> tuple[tuple[float, float], ...]:
    """Reads the longitude and latitude of each frame's middle from JSON."""
    try:
        middles = tuple((float(x), float(y)) for x, y in json.loads(text or "[]"))
        if not all(abs(x) <= 360 and abs(y) < 90 for x, y in middles):
            raise ValueError(text)
    except (ValueError, TypeError) as error:
        raise FirelineError(
            tr("{parameter} is no place on earth: {value}.").format(parameter="MIDDLES", value=text[:80]),
            tr("Give the longitude first, then the latitude."),
        ) from error
    return middles
