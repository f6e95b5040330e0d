"""Warns where an import leaves the map at odds with the input, or changes it in a way that must not pass unseen."""

from __future__ import annotations

from collections import Counter

from ...common.text import as_text, tr
from ...incident.incident import Incident
from ...standards.categories import NUMBERED
from ...standards.inference import label_number
from ...standards.model import Row
from .incoming import Incoming

MOST_NAMED = 10  # features, in one warning


def closed_but_shown(incident: Incident, features: list[Incoming]) -> list[str]:
    """Warns of each drop point or helispot that the input closes, while the map shows one with its number."""
    text = tr("{label} is closed or hidden in this input, but the incident still shows one.")
    return [text.format(label=row["Label"]) for row in _shown_though_closed(incident, features)]


def _shown_though_closed(incident: Incident, features: list[Incoming]) -> list[Row]:
    closed = set()
    for feature in features:
        if feature.category in NUMBERED and feature.visibility == "No" and feature.label:
            closed.add(_number(feature.category, feature.label))
    if not closed:
        return []
    shown = incident.features("point", *NUMBERED)
    return [row for row in shown if _number(row["FeatureCategory"], row["Label"]) in closed]


def numbers_used_twice(incident: Incident, added: list[Incoming]) -> list[str]:
    """Warns of new drop points and helispots whose number another has. The new rows are already in the incident."""
    labels = _labels_used_twice(incident, added)
    if not labels:
        return []
    named = labels[:MOST_NAMED]
    if len(labels) > MOST_NAMED:
        named.append("…")
    text = tr("These numbers would be in two places: {labels}. If a place has moved, delete the old point afterwards.")
    return [text.format(labels=", ".join(named))]


def _labels_used_twice(incident: Incident, added: list[Incoming]) -> list[str]:
    new_labels = {}
    for feature in added:
        label = as_text(feature.label)
        if feature.category in NUMBERED and label:
            new_labels[_number(feature.category, label)] = label
    if not new_labels:
        return []
    uses = Counter(_number(row["FeatureCategory"], row["Label"]) for row in incident.features("point", *NUMBERED))
    return [label for number, label in new_labels.items() if uses[number] > 1]


def _number(category: str, label: str | None) -> tuple[str, object]:
    """Returns a key under which DP-7 and `dp 7` are the same."""
    return category, label_number(as_text(label))


def changed_zones(relabelled: list[tuple[str, str]]) -> list[str]:
    """Warns of every change to an evacuation zone's level, because an undated file may be an old one."""
    if not relabelled:
        return []
    changes = "; ".join(f"{old} → {new}" for old, new in relabelled[:MOST_NAMED])
    text = tr("Evacuation zones that this input changed: {count} ({changes}).")
    return [text.format(count=len(relabelled), changes=changes)]
