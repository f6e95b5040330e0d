"""What a feature is called where its symbol cannot speak for it: in tables, on a handheld, in another edition."""

from __future__ import annotations

import re

from ..common.text import as_text
from .categories import NAME_PREFIXES, NUMBERED
from .model import Row

_TENTATIVE = ("proposed", "in review")
BARE_NAME = "^([A-Za-z0-9]{1,2}|[IVXL]+)$"  # QGIS's expressions read it too


def is_tentative(row: Row) -> bool:
    return as_text(row.get("FeatureStatus")).lower() in _TENTATIVE


def is_unapproved(row: Row) -> bool:
    """By its status or, in an edition without one, by the mark that `spoken` left on its label."""
    return is_tentative(row) or as_text(row.get("Label")).lower().endswith(tuple(f"({word})" for word in _TENTATIVE))


def without_status(label: str | None) -> str | None:
    return re.sub(rf"(?i) *\(({'|'.join(_TENTATIVE)})\)$", "", label or "") or None


def spoken(row: Row, otherwise: str = "") -> str:
    """The label, with DP or H before a bare number, and any status short of Approved after it."""
    label, prefix = as_text(row.get("Label")), NUMBERED.get(as_text(row.get("FeatureCategory")))
    name = f"{prefix}-{label}" if prefix and label[:1].isdigit() else label or otherwise
    return f"{name} ({as_text(row['FeatureStatus']).lower()})".strip() if is_tentative(row) else name


def placed_name(row: Row) -> str:
    """What a Division or Branch Label prints: `Div D` for a bare `D`."""
    label = as_text(row.get("Label"))
    if re.search(BARE_NAME, label):
        return f"{NAME_PREFIXES[row['FeatureCategory']]} {label}"
    return label


def called(category: object, label: object, number: object) -> str:
    """For messages: Drop Point DP-3. One without a label goes by its row's number."""
    row = {"FeatureCategory": category, "Label": label}
    if not (as_text(category) or as_text(label)):
        return ""
    name = spoken(row, f"#{number}")
    if as_text(category) and name.lower().startswith(as_text(category).lower()):
        return name
    return f"{as_text(category)} {name}"


def name_of(row: Row) -> str:
    return called(row.get("FeatureCategory"), row.get("Label"), row.get("fid")).strip() or f"#{row.get('fid')}"
