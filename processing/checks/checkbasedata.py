from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class CheckBaseData(Algorithm):
    title = tr("Check base data")
    summary = tr(
        "Reports, for each product, the base data that is missing, lacks a coordinate system or a needed column, or"
        " does not cover the fire."
    )

    def parameters(self) -> list[Any]:
        return [p.incident(), p.products()]

    def outputs(self) -> list[Any]:
        return [p.Number("MISSING", tr("Required datasets missing")), p.report()]

    def work(self, run: Run) -> dict[str, Any]:
        from ...basemap.check import check_products

        missing, report = check_products(
            run.incident, run.incident.edition.chosen_products(run.text("PRODUCTS")), run.progress
        )
        return {"MISSING": missing, "REPORT": report.show()}
