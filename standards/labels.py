"""What a feature is called where its symbol cannot speak for it: in tables, on a handheld, in another edition."""

from __future__ import annotations

import re

from ..common.text import as_text
from .categories import NAME_PREFIXES, NUMBERED
from .model import Row

_TENTATIVE = ("proposed", "in review")
_STATUS_SUFFIX = re.compile(rf"(?i) *\(({'|'.join(_TENTATIVE)})\)$")  # as in `H-3 (proposed)`
BARE_NAME = "^([A-Za-z0-9]{1,2}|[IVXL]+)$"  # D, 12 or VIII. QGIS's expressions read it too.


def is_tentative(row: Row) -> bool:
    return as_text(row.get("FeatureStatus")).lower() in _TENTATIVE


def is_unapproved(row: Row) -> bool:
    """Judges by the row's status or, in an edition without one, by the suffix that `spoken` left on its label."""
    suffixes = tuple(f"({status})" for status in _TENTATIVE)
    return is_tentative(row) or as_text(row.get("Label")).lower().endswith(suffixes)


def without_status(label: str | None) -> str | None:
    return _STATUS_SUFFIX.sub("", label or "") or None


def spoken(row: Row, otherwise: str = "") -> str:
    """Returns the label, with DP or H before a bare number, and any status short of Approved after it."""
    label = as_text(row.get("Label"))
    prefix = NUMBERED.get(as_text(row.get("FeatureCategory")))
    if prefix and label[:1].isdigit():
        label = f"{prefix}-{label}"
    name = label or otherwise
    if is_tentative(row):
        status = as_text(row["FeatureStatus"]).lower()
        return f"{name} ({status})".strip()
    return name


def placed_name(row: Row) -> str:
    """Returns what a Division or Branch Label prints: `Div D` for a bare `D`."""
    label = as_text(row.get("Label"))
    if re.search(BARE_NAME, label):
        return f"{NAME_PREFIXES[row['FeatureCategory']]} {label}"
    return label


def feature_name(category: object, label: object, number: object) -> str:
    """Names a feature in a message, as `Drop Point DP-3`. One without a label goes by its row's number."""
    category_text = as_text(category)
    if not category_text and not as_text(label):
        return ""
    name = spoken({"FeatureCategory": category, "Label": label}, otherwise=f"#{number}")
    if category_text and name.lower().startswith(category_text.lower()):
        return name
    return f"{category_text} {name}"


def name_of(row: Row) -> str:
    """Names a row in a message, by its number if it has nothing better."""
    name = feature_name(row.get("FeatureCategory"), row.get("Label"), row.get("fid")).strip()
    return name or f"#{row.get('fid')}"
