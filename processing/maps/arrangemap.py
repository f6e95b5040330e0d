from __future__ import annotations

import json
from typing import TYPE_CHECKING, Any

from ...common.errors import FirelineError
from ...common.text import tr
from .. import map_options
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class ArrangeMap(Algorithm):
    title = tr("Arrange a map")
    summary = tr(
        "Keeps a page, orientation, scale and frames for some products, for every later run. What is left out is "
        "chosen by Fireline again."
    )

    def parameters(self) -> list[Any]:
        help_ = tr("The middle of each sheet, as [[longitude, latitude], …]. It needs the orientation and the scale.")
        return [p.incident(), p.products(), *map_options.paper()[:3], p.text("MIDDLES", tr("Frames"), help_)]

    def outputs(self) -> list[Any]:
        return [p.Number("CHANGED", tr("Products"))]

    def work(self, run: Run) -> dict[str, Any]:
        from ...layouts.content import saved_framing

        own = saved_framing.SavedFraming(*map_options.page_and_scale(run), _middles(run.text("MIDDLES")))
        if own.middles and not (own.orientation and own.scale):
            raise FirelineError(tr("Frames need an orientation and a scale."), tr("Fill it in."))
        products = run.incident.edition.chosen_products(run.text("PRODUCTS"))
        for product in products:
            saved_framing.keep(run.incident, product, own)
        return {"CHANGED": len(products)}


def _middles(text: str) -> tuple[tuple[float, float], ...]:
    try:
        found = tuple((float(x), float(y)) for x, y in json.loads(text or "[]"))
        if not all(abs(x) <= 360 and abs(y) < 90 for x, y in found):
            raise ValueError(text)
    except (ValueError, TypeError) as error:
        raise FirelineError(
            tr("{parameter} is no place on earth: {value}.").format(parameter="MIDDLES", value=text[:80]),
            tr("Give the longitude first, then the latitude."),
        ) from error
    return found
