"""Decides the time of an offered perimeter, and corrects the times of those that are already in the history."""

from __future__ import annotations

from datetime import datetime

from ..common.text import tr
from ..standards import dates
from .offers import Offer
from .perimeter_history import PerimeterHistory, PerimeterPart, Version
from .timing import ASSUMED, MINUTE, SECOND, STATED, When, unused_time


def decide_time(perimeters: PerimeterHistory, offer: Offer, by_size: bool) -> When:
    """Returns the offer's time. An undated one is assumed to be of now, or is placed in the history `by_size`."""
    if offer.user_time:
        return offer.user_time
    if offer.when:
        return _allow_for_stuck_time(perimeters, offer, offer.when)
    when = When(_time_by_size(perimeters, offer), ASSUMED) if by_size else perimeters.now()
    cause = offer.dating.unusable or tr("It states no time.")
    text = tr("A perimeter from {source} was given the assumed time {time}. {cause}")
    time = perimeters.incident.when(when.time)
    perimeters.warnings.append(text.format(source=offer.dating.source, time=time, cause=cause))
    return when


def _time_by_size(perimeters: PerimeterHistory, offer: Offer) -> datetime:
    """Fires grow, so it goes just before the first perimeter that is as large, or else after the last."""
    history = perimeters.history
    area = offer.shape.area()
    taken = [version.when.time for version in perimeters.versions]
    for perimeter in history:
        if perimeter.shape.area() >= area:
            return unused_time(perimeter.version.when.time - MINUTE, taken, step=-MINUTE)
    return unused_time(history[-1].version.when.time + MINUTE, taken, step=MINUTE)


def _allow_for_stuck_time(perimeters: PerimeterHistory, offer: Offer, when: When) -> When:
    """Some services leave one collection time on every version. The time of the edit then orders them."""
    collected = offer.dating.collected
    edited = offer.dating.edited
    dated = [part for part in perimeters.parts if part.is_in_a_version and part.collected]
    stuck = [part for part in dated if part.collected == collected and part.edited]
    if not (collected and edited and stuck):
        return when
    corrects_an_older_perimeter = any(part.collected and part.collected > collected for part in dated)
    if corrects_an_older_perimeter:
        return when
    for version in reversed(perimeters.in_order):
        if set(version.parts) <= set(stuck):
            _date_by_edit(perimeters, version)
    just_before_later_edits = [part.when.time - SECOND for part in stuck if part.edited and part.edited > edited]
    return When(min([max(collected, edited), *just_before_later_edits]), STATED)


def _date_by_edit(perimeters: PerimeterHistory, version: Version) -> None:
    """Redates a version that came before its time was known to be stuck. No version changes its place."""
    edited = max((part.edited or part.when.time for part in version.parts), default=version.when.time)
    would_pass_another = any(version.when.time < other.when.time <= edited for other in perimeters.versions)
    if edited > version.when.time and not would_pass_another:
        version.when = When(edited, STATED)
        for part in version.parts:
            part.when = version.when


def move_assumed_times_before(perimeters: PerimeterHistory, version: Version, carried: list[PerimeterPart]) -> None:
    """An assumed time was only the moment of arrival. It gives way to the known time of the version that replaces it.

    Versions with any of the `carried` pieces stay where they are, since those pieces are taken to be newer.
    """
    moment = version.when.time
    assumed_later = [other for other in perimeters.in_order if not other.when.is_known and other.when.time > moment]
    for other in reversed(assumed_later):
        if set(other.parts) & set(carried):
            continue
        taken = [each.when.time for each in perimeters.versions]
        moment = unused_time(moment - MINUTE, taken, step=-SECOND)
        text = tr("The perimeter with the assumed time {time} is now taken to be older than the new one.")
        perimeters.warnings.append(text.format(time=perimeters.time_text(other)))
        other.when = When(moment, ASSUMED)
        for part in other.parts:
            if not part.when.is_known:
                part.when = min(part.when, other.when)


def set_time(perimeters: PerimeterHistory, parts: list[PerimeterPart], when: When) -> None:
    """Gives parts a time, and writes it to their rows."""
    layer = perimeters.layer
    for part in parts:
        part.when = when
        part.collected = when.time
        perimeters.incident.db.amend(layer, part.row, {layer.time_field: dates.to_stored(when.time)})


def retime(perimeters: PerimeterHistory, version: Version, when: When) -> None:
    """Gives a version a better time, and with it the parts whose time is assumed, or else those last added to it."""
    assumed = [part for part in version.parts if not part.when.is_known]
    latest = max(part.when for part in version.parts)
    last_added = [part for part in version.parts if part.when == latest]
    set_time(perimeters, assumed or last_added, when)
    taken = [other.when.time for other in perimeters.versions if other is not version]
    version.when = when._replace(time=unused_time(when.time, taken))
