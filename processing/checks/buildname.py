"""Defines the algorithm fireline:buildname."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from ...standards import pages
from ...standards.editions import EDITIONS
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_KINDS = tuple(dict.fromkeys(kind for edition in EDITIONS.values() for kind in edition.naming.rules))


class BuildName(Algorithm):
    """Builds the standard name for a kind of file."""

    title = tr("Build a file name")
    summary = tr("Builds the standard name for a kind of file from the incident and the parts that the kind needs.")

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.choice("KIND", tr("Kind of file"), tr("Which naming rule applies."), _KINDS, optional=False),
            p.text("DATE", tr("Date"), tr("As 2026-08-17, with or without a time. By default now.")),
            p.text("TIME", tr("Time"), tr("As 2120, in the incident's time zone.")),
            p.text("PRODUCT", tr("Map type"), tr("For maps and projects, such as iap.")),
            p.choice("PAGE", tr("Page size"), tr("For maps and projects."), pages.PAGES),
            p.choice("ORIENTATION", tr("Orientation"), tr("For maps and projects."), pages.ORIENTATIONS),
            p.choice("SHIFT", tr("Shift"), tr("For maps."), pages.SHIFTS),
            p.text("SHIFT_DATE", tr("Day of use"), tr("For maps. By default the same as the date.")),
            p.text("DATA", tr("Data type"), tr("For data, such as per or dzr.")),
            p.text("SOURCE", tr("Source"), tr("For data, such as fobs or ir.")),
            p.choice("GEOMETRY", tr("Feature type"), tr("For data."), ("point", "line", "polygon", "raster")),
            p.text("CRS", tr("Coordinate system"), tr("For data, as EPSG:26915 or u15n83. By default the incident's.")),
            p.text("CONTENTS", tr("Contents"), tr("For documents, such as ownership.")),
            p.text("TOOL", tr("Software"), tr("For databases, such as fimt91.")),
            p.text("NUMBER", tr("Incident number"), tr("Only to write it differently, as without leading zeros.")),
            p.text("EXTENSION", tr("Extension"), tr("By default the one that Fireline uses for the kind.")),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.Text("NAME", tr("Name"))]

    def work(self, run: Run) -> p.Results:
        from ...exchange.handover.names import build_name

        parts = {parameter.name().lower(): run.text(parameter.name()) for parameter in self.parameterDefinitions()}
        incident = run.incident
        kind = run.choice("KIND", incident.edition.naming.rules)
        return {"NAME": build_name(incident, kind, parts)}
