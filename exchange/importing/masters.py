"""Reading an input that may be another Fireline's master or backup."""

from __future__ import annotations

from pathlib import Path

from ...common.text import tr
from ...incident import schema
from ...incident.incident import check_format
from ...readers import sources
from ...toolkit.progress import SILENT, Progress

FIELD_PACKAGE = "field_data.gpkg"


def read(given: Path | str, work: Path, progress: Progress = SILENT) -> tuple[list[sources.Delivery], list[str]]:
    """As `sources.read`, without Fireline's own bookkeeping tables."""
    deliveries, passed_over = sources.read(given, work, progress)
    own = {table.name for table in (*schema.OWN_LAYERS, *schema.OWN_TABLES)}
    for delivery in deliveries:
        packaged = {t.file for t in delivery.tables if t.name == "Package" and t.file.endswith(FIELD_PACKAGE)}
        for table in (table for table in delivery.tables if table.file in packaged):
            table.left_out = tr("it is part of a field package, which must be imported on its own")
        identities = [t for t in delivery.tables if t.name == schema.IDENTITY.name and "FormatVersion" in t.columns]
        for identity in identities:
            check_format(identity.columns["FormatVersion"][0], delivery.path)
            delivery.tables = [t for t in delivery.tables if t.file != identity.file or t.name not in own]
            for table in delivery.tables:
                table.times_are_utc |= table.file == identity.file
    return deliveries, passed_over
