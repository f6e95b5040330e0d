"""Tells the user what the choice of the current perimeter has passed over or left out."""

from __future__ import annotations

from typing import NamedTuple

from ..common.text import tr
from ..toolkit import shapes
from .offers import Offer
from .perimeter_history import Perimeter, PerimeterHistory, PerimeterPart, Version, rank_of
from .timing import DAY

_CLEARLY_LARGER = 1.1  # of the area
_ACRES_WORTH_A_WARNING = 1.0


class PassedOver(NamedTuple):
    """An offer that did not become current, and the version in which it is kept."""

    offer: Offer
    version: Version


def _how_to_choose(time: str) -> str:
    return tr("It was kept. To make it current, run Choose perimeter (setperimeter) with TIME={time}.").format(
        time=time
    )


def warn_of_waiting(perimeters: PerimeterHistory, offer: Offer, parts: list[PerimeterPart]) -> None:
    """Warns that an offer ranks below the current perimeter. A wildfire's proposal can still be chosen."""
    text = tr("A perimeter from {source} is not current, because it is not an approved wildfire perimeter.")
    warning = text.format(source=offer.dating.source)
    if parts and rank_of(parts[0].row).is_wildfire:
        warning += " " + _how_to_choose(perimeters.incident.when(parts[0].when.time))
    perimeters.warnings.append(warning)


def flag_passed_over(perimeters: PerimeterHistory, passed_over: list[PassedOver], was_any_taken: bool) -> None:
    """Marks as doubtful those that may be newer than the current perimeter, and warns of all that need a look.

    One that is plainly older needs no look if a newer one came with it.
    """
    current = perimeters.current
    if current is None:
        return
    for offer, version in passed_over:
        kept = perimeters.perimeter(version)
        if kept is None:
            continue
        version.is_doubtful = _may_be_newer(perimeters, offer, kept, current)
        is_newest_to_arrive = not was_any_taken and version is passed_over[-1].version
        if version.is_doubtful:
            text = tr("The perimeter of {other} from {source} may be newer than the current one, of {current}.")
        elif is_newest_to_arrive and version.when.is_known:
            text = tr("The perimeter of {other} from {source} is older than the current one, of {current}.")
        elif not version.when.is_known:
            text = tr("The perimeter of {other} from {source} cannot be shown to be newer than {current}.")
        else:
            continue
        problem = text.format(
            other=perimeters.describe(kept), current=perimeters.describe(current), source=version.source
        )
        perimeters.warnings.append(f"{problem} {_how_to_choose(perimeters.time_text(version))}")


def _may_be_newer(perimeters: PerimeterHistory, offer: Offer, kept: Perimeter, current: Perimeter) -> bool:
    """Whether a perimeter's shape casts doubt on its being older than the current one."""
    growth = kept.shape.area() / current.shape.area()
    base = current.version.base

    # Fires grow, so a larger one is suspect if its time is too vague to put it before the current one.
    may_be_later_that_day = kept.when.is_date_only(perimeters.incident.zone) and base.time < kept.time + DAY
    if (not kept.when.is_known or may_be_later_that_day) and growth > 1:
        return True

    # Someone may have redrawn it and left the old time on it.
    edited = offer.dating.edited
    if edited and edited > base.time and growth > _CLEARLY_LARGER:
        return True

    # An older perimeter would lie inside the fire. This may be a new spot, or the current one may be the older.
    has_new_ground = not shapes.mostly_inside(offer.shape, current.shape)
    return has_new_ground and (growth < 1 or not base.is_known)


def warn_of_lost_spots(perimeters: PerimeterHistory, before: Perimeter | None) -> None:
    """Warns if the current perimeter does not touch some separate pieces of the one `before` it."""
    current = perimeters.current
    if before is None or current is None:
        return
    if set(before.parts) <= set(current.parts) or before.rank != current.rank:
        return
    fire = shapes.prepared(current.shape)
    spots = shapes.parts_by_kind(before.shape).get("polygon", [])
    lost = [spot for spot in spots if not fire.intersects(spot.constGet())]
    acres = sum(map(shapes.acres, lost))
    if acres >= _ACRES_WORTH_A_WARNING:
        text = tr("The new perimeter leaves out separate pieces of the one before: {count}, with {acres} acres.")
        perimeters.warnings.append(text.format(count=len(lost), acres=f"{acres:,.1f}"))
