"""What a Status column does to a row: it closes or proposes it, or gives an evacuation zone its level."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ...common.text import words
from ...standards import evacuation
from ...standards.categories import BASE, COMMAND_POST, NUMBERED
from ...standards.inference import numbered_label
from ...standards.model import Row, listed

CLOSED, PROPOSED, OPEN = "closed", "proposed", "open"
_WORDINGS = {
    CLOSED: r"closed|compromised|unsafe|inactive|abandoned|retired|decommissioned|demob\w*|unusable|"
    r"do not use|not in use|no longer|out of service|not (open|active|usable)",
    PROPOSED: r"proposed|planned|pending|potential|tentative|not (yet )?(built|approved|started)",
    OPEN: r"open|reopened|active|in use|approved|not closed|ok|good|completed?|existing",
}
# Nobody may be sent to one of these once it is closed. A closed gate or road, though, belongs on the map.
_FOR_USE = (
    *NUMBERED,
    COMMAND_POST,
    BASE,
    *listed(
        """Proposed Helispot; Helibase; Safety Zone; Staging Area; Camp; Dip Site; Draft Site; Water Source; Sling Site;
        Lookout; MediVac Site; Medical; First Aid Station; Unimproved Landing Area; Escape Route; Access Route"""
    ),
)
_IN_NAME = re.compile(r"(?i)^(closed|proposed|planned)[ \-:]+|[ \-,(]+(closed|abandoned|proposed|planned)\)?$")
_CLOSED_BY_NATURE = ("Closure", "Closure Area")


def meaning(text: str) -> str | None:
    """By its first word that has one: `Open, closed to buses` is open."""
    spaced = " ".join(words(text))
    found = ((re.search(rf"\b({wording})\b", spaced), name) for name, wording in _WORDINGS.items())
    return min(((match.start(), name) for match, name in found if match), default=(0, None))[1]


def in_name(label: str) -> tuple[str, str]:
    """The name and the status of `DP 7 (closed)` or `Proposed Helispot 5`."""
    match = _IN_NAME.search(label)
    name = _IN_NAME.sub("", label) if match else ""
    numbered = numbered_label(name)
    if match and numbered and (meaning(match[0]) == CLOSED or numbered[0] == "Helispot"):
        return name, match[0].strip(" -,:()")
    return label, ""


def is_unclear(category: str, text: str) -> bool:
    return category in _FOR_USE and meaning(text) is None


def apply(values: Row, category: str, text: str) -> str | None:
    """Returns what the status meant, if that changed the row."""
    meant = meaning(text)
    if category in _CLOSED_BY_NATURE and meant != PROPOSED:
        is_over = evacuation.level(text) == evacuation.LIFTED or re.fullmatch(r"(?i)(re-?)?open(ed)?", text)
        values["IsVisible"] = values.get("IsVisible") or ("No" if is_over else "Yes")
        return CLOSED if is_over else None
    if meant == PROPOSED:
        values["FeatureStatus"] = values.get("FeatureStatus") or "Proposed"
    elif meant == CLOSED and category in _FOR_USE:
        values["IsVisible"] = "No"
    elif meant == CLOSED:
        values["Label"] = f"{values.get('Label') or ''} ({text.lower()})".strip()
    elif meant == OPEN:
        values["IsVisible"] = values.get("IsVisible") or "Yes"
        values.setdefault("FeatureStatus", None)  # it is proposed no longer
    return None if meant == OPEN else meant


def give_level(values: Row, zone: str, stated: list[str], around: Iterable[str]) -> list[str]:
    """Puts the zone and its level into the label. Returns the level, or all of those that the row's columns give.

    Of several the strictest counts. A lifted zone is kept, but hidden.
    """
    label = values.get("Label") or ""
    name = label if zone.lower() in label.lower() else f"{zone} {label}".strip()
    found = list(dict.fromkeys(level for text in stated for level in evacuation.levels(text)))
    if any(evacuation.levels(text) == [evacuation.LIFTED] for text in stated):
        found = [evacuation.LIFTED]  # beside the level that it had
    worded = (
        text for text in (label, values.get("Comments") or "", *around) if not text.isdigit()
    )  # zone 3 is no level
    found = found or [level for level in map(evacuation.level, worded) if level][:1]
    level = evacuation.strictest(found) if found else None
    values["Label"] = (evacuation.label(name, level) if level else name) or None
    values["IsVisible"] = values.get("IsVisible") or ("No" if level == evacuation.LIFTED else "Yes")
    return found
