"""Reads a file, zip or folder into deliveries. Another Fireline's master or backup gets special care."""

from __future__ import annotations

from pathlib import Path

from ...common.text import tr
from ...incident import schema
from ...incident.incident import check_format
from ...readers import sources
from ...toolkit.progress import SILENT, Progress

FIELD_PACKAGE = "field_data.gpkg"


def read(given: Path | str, work: Path, progress: Progress = SILENT) -> tuple[list[sources.Delivery], list[str]]:
    """Returns the deliveries, without Fireline's own bookkeeping tables, and the files that were passed over."""
    deliveries, passed_over = sources.read(given, work, progress)
    for delivery in deliveries:
        _leave_out_field_packages(delivery)
        _drop_bookkeeping(delivery)
    return deliveries, passed_over


def _leave_out_field_packages(delivery: sources.Delivery) -> None:
    tables = delivery.tables
    packages = {table.file for table in tables if table.name == "Package" and table.file.endswith(FIELD_PACKAGE)}
    for table in tables:
        if table.file in packages:
            table.left_out = tr("it is part of a field package, which must be imported on its own")


def _drop_bookkeeping(delivery: sources.Delivery) -> None:
    """Keeps only the features of each master in the delivery, and marks their times as UTC."""
    masters = set()
    for table in delivery.tables:
        if table.name == schema.IDENTITY.name and "FormatVersion" in table.columns:
            check_format(table.columns["FormatVersion"][0], delivery.path)
            masters.add(table.file)
    if not masters:
        return
    bookkeeping = {table.name for table in (*schema.OWN_LAYERS, *schema.OWN_TABLES)}
    delivery.tables = [table for table in delivery.tables if table.file not in masters or table.name not in bookkeeping]
    for table in delivery.tables:
        if table.file in masters:
            table.times_are_utc = True
