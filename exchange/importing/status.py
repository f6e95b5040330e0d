"""Decides what a Status column does to a row: it closes or proposes it, or gives an evacuation zone its level."""

from __future__ import annotations

import re
from collections.abc import Iterable
from enum import Enum
from typing import NamedTuple

from ...common.text import words
from ...standards import evacuation
from ...standards.categories import BASE, COMMAND_POST, NUMBERED
from ...standards.inference import numbered_label
from ...standards.model import listed
from .incoming import Incoming, Values


class Meaning(Enum):
    """What a status comes down to."""

    CLOSED = "closed"
    PROPOSED = "proposed"
    OPEN = "open"


class Effect(NamedTuple):
    """What a status does to a feature."""

    changes: Values
    is_restriction: bool  # the feature is now hidden, or marked as closed or proposed


class Zone(NamedTuple):
    """How an evacuation zone is to be shown."""

    label: str | None  # with the zone's id and its level
    visibility: str
    levels: list[str]  # all that the row gives


_WORDINGS = {
    Meaning.CLOSED: r"closed|compromised|unsafe|inactive|abandoned|retired|decommissioned|demob\w*|unusable|"
    r"do not use|not in use|no longer|out of service|not (open|active|usable)",
    Meaning.OPEN: r"open|reopened|active|in use|approved|not closed|ok|good|completed?|existing",
    Meaning.PROPOSED: r"proposed|planned|pending|potential|tentative|not (yet )?(built|approved|started)",
}
# Nobody may be sent to one of these once it is closed. A closed gate or road, though, belongs on the map.
_HIDDEN_WHEN_CLOSED = (
    *NUMBERED,
    COMMAND_POST,
    BASE,
    *listed(
        """Proposed Helispot; Helibase; Safety Zone; Staging Area; Camp; Dip Site; Draft Site; Water Source; Sling Site;
        Lookout; MediVac Site; Medical; First Aid Station; Unimproved Landing Area; Escape Route; Access Route"""
    ),
)
_IN_NAME = re.compile(r"(?i)^(closed|proposed|planned)[ \-:]+|[ \-,(]+(closed|abandoned|proposed|planned)\)?$")
_CLOSURES = ("Closure", "Closure Area")


def meaning(text: str) -> Meaning | None:
    """Reads a status by its first word that has a meaning: `Open, closed to buses` is open."""
    spaced = " ".join(words(text))
    starts = {}
    for candidate, wording in _WORDINGS.items():
        match = re.search(rf"\b({wording})\b", spaced)
        if match:
            starts[candidate] = match.start()
    return min(starts, key=lambda candidate: starts[candidate]) if starts else None


def in_name(label: str) -> tuple[str, str]:
    """Splits `DP 7 (closed)` or `Proposed Helispot 5` into its name and its status. Other labels have no status."""
    match = _IN_NAME.search(label)
    if not match:
        return label, ""
    name = _IN_NAME.sub("", label)
    numbered = numbered_label(name)
    if not numbered:
        return label, ""
    category, _ = numbered
    if meaning(match[0]) is Meaning.CLOSED or category == "Helispot":
        return name, match[0].strip(" -,:()")
    return label, ""


def is_unclear(category: str, text: str) -> bool:
    """Says whether a status that might have hidden the feature was not understood."""
    return category in _HIDDEN_WHEN_CLOSED and meaning(text) is None


def effect(feature: Incoming, text: str) -> Effect:
    """Decides what the status `text` does to the feature."""
    meant = meaning(text)
    if meant is Meaning.PROPOSED:
        return Effect({"FeatureStatus": feature.status or "Proposed"}, is_restriction=True)
    if feature.category in _CLOSURES:  # these are shown while they are closed, and hidden once they open
        is_over = evacuation.level(text) == evacuation.LIFTED or bool(re.fullmatch(r"(?i)(re-?)?open(ed)?", text))
        return Effect({"IsVisible": _visibility(feature, is_over)}, is_restriction=is_over)
    if meant is Meaning.CLOSED and feature.category in _HIDDEN_WHEN_CLOSED:
        return Effect({"IsVisible": "No"}, is_restriction=True)
    if meant is Meaning.CLOSED:
        return Effect({"Label": f"{feature.label or ''} ({text.lower()})".strip()}, is_restriction=True)
    if meant is Meaning.OPEN:
        # Stating the status, even as None, clears a Proposed that an earlier import left.
        return Effect({"IsVisible": feature.visibility or "Yes", "FeatureStatus": feature.status}, is_restriction=False)
    return Effect({}, is_restriction=False)


def read_zone(feature: Incoming, zone_id: str, level_texts: list[str], titles: Iterable[str]) -> Zone:
    """Decides on an evacuation zone's label. Of several levels the strictest counts. A lifted zone is hidden."""
    label = feature.label or ""
    levels = _stated_levels(level_texts) or _first_level([label, feature.text("Comments") or "", *titles])
    level = evacuation.strictest(levels) if levels else None
    if zone_id.lower() not in label.lower():
        label = f"{zone_id} {label}".strip()
    if level:
        label = evacuation.label(label, level)
    return Zone(label or None, _visibility(feature, is_over=level == evacuation.LIFTED), levels)


def _stated_levels(texts: list[str]) -> list[str]:
    levels: list[str] = []
    for text in texts:
        in_text = evacuation.levels(text)
        if in_text == [evacuation.LIFTED]:
            return [evacuation.LIFTED]  # another column may still have the level that it had
        levels += in_text
    return list(dict.fromkeys(levels))


def _first_level(texts: list[str]) -> list[str]:
    for text in texts:
        level = None if text.isdigit() else evacuation.level(text)  # zone 3 is no level
        if level:
            return [level]
    return []


def _visibility(feature: Incoming, is_over: bool) -> str:
    """Returns the IsVisible of a closure or a zone. What the row itself states counts most."""
    if feature.visibility:
        return feature.visibility
    return "No" if is_over else "Yes"
