"""Which incidents the WFIGS service lists as current, and fire size classes."""

from __future__ import annotations

from bisect import bisect_right
from datetime import datetime, timedelta

from ...common.text import tr
from ..dates import UTC
from .table import Records

LISTED_CATEGORIES = ("WF", "RX", "CX")
SIZE_CLASSES = "ABCDEFGHIJKL"
_LARGEST_CLASS_A = 0.25  # acres
_LOWER_BOUNDS = (10, 100, 300, 1000, 5000, 10000, 50000, 100000, 500000, 1000000)  # of C to L, in acres


def size_class(acres: float | None) -> str | None:
    if acres is None:
        return None
    if acres <= _LARGEST_CLASS_A:
        return "A"
    return SIZE_CLASSES[1 + bisect_right(_LOWER_BOUNDS, acres)]


def days_allowed(acres: float | None) -> int:
    """Returns how long a record stays listed without an update. One without a size goes as the smallest do."""
    return {"A": 3, "B": 3, "C": 8}.get(size_class(acres) or "A", 14)


def why_dropped(records: Records, row: int, as_of: datetime) -> str | None:
    """Says why a record is not listed, or returns None if it is. Raises ValueError for an unreadable date."""
    if records.has("EventCategory") and records.category(row) not in LISTED_CATEGORIES:
        return tr("Category {value} is not listed").format(value=records.category(row))
    for field, reason in (
        ("Out", tr("Declared out")),
        ("Controlled", tr("Declared controlled")),
        ("Contained", tr("Declared contained")),
    ):
        declared = records.moment(row, field)
        if declared and declared <= as_of:
            return reason
    # An approval date alone is no certification: the service lists such records.
    if records.flag(row, "IsCertified") or records.text(row, "PermissionState").upper() == "CERTIFIED":
        return tr("Fire report certified")
    if records.flag(row, "IsValid") is False or records.flag(row, "IsQuarantined"):
        return tr("Invalid or quarantined")
    started = records.moment(row, "DiscoveryDate")
    if started and started < datetime(as_of.astimezone(UTC).year - 1, 12, 1, tzinfo=UTC):
        return tr("Started before December of the previous year")
    created = records.moment(row, "Created")
    if started and started > as_of + timedelta(days=1) and (created is None or created > as_of):
        return tr("Not yet discovered")
    updated = records.moment(row, "Modified") or created or started
    days = days_allowed(records.number(row, "IncidentSize"))
    if updated is None or as_of - updated > timedelta(days=days):
        return tr("Not updated for more than {days} days").format(days=days)
    return None
