"""Defines the algorithm fireline:checkbasedata."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class CheckBaseData(Algorithm):
    """Reports the base data that each product lacks."""

    title = tr("Check base data")
    summary = tr(
        "Reports, for each product, the base data that is missing, lacks a coordinate system or a needed column, or"
        " does not cover the fire."
    )

    def parameters(self) -> list[p.Parameter]:
        return [p.incident(), p.products()]

    def outputs(self) -> list[p.Output]:
        return [p.Number("MISSING", tr("Required datasets missing")), p.report()]

    def work(self, run: Run) -> p.Results:
        from ...basemap.check import check_products

        products = run.incident.edition.chosen_products(run.text("PRODUCTS"))
        missing, report = check_products(run.incident, products, run.progress)
        return {"MISSING": missing, "REPORT": report.show()}
