"""Decides what becomes of an offered shape: the current perimeter, a piece of it, or a version that is only kept.

This is the table "What arrives" of docs/perimeters.md.
"""

from __future__ import annotations

from ..common.text import tr
from ..toolkit import shapes
from . import choice_warnings, perimeter_times
from .choice_warnings import PassedOver
from .offers import ADD, REPLACE, Arrival, Offer
from .perimeter_history import (
    IN_A_VERSION,
    WAITING,
    Perimeter,
    PerimeterHistory,
    PerimeterPart,
    Version,
    guid_of,
    rank_of,
)
from .timing import DAY, When

_COVERED = 0.95  # the share of a spot that must lie in a new perimeter for that to take its place


class Chooser:
    """Puts the offers that arrived together into the history, and chooses the current perimeter.

    `is_asked` means that the user ran Update perimeter or Choose perimeter, as against a plain import.
    """

    def __init__(self, perimeters: PerimeterHistory, mode: str = "", is_asked: bool = False) -> None:
        self.perimeters = perimeters
        self.mode = mode
        self.is_asked = is_asked
        self._parts_by_fid = perimeters.parts_by_fid()
        self._current_before = perimeters.current
        self._passed_over: list[PassedOver] = []
        self._was_any_taken = False

    def take(self, offers: list[Offer]) -> None:
        """Considers each of the offers, which come oldest first."""
        has_dated = any(offer.when for offer in offers)
        for offer in offers:
            # An undated one may be new if it comes alone, but among dated ones it may be any age.
            may_be_any_age = not offer.when and (has_dated or bool(offer.dating.unusable))
            # All of them can be added to the fire, but only the last can replace it.
            mode = self.mode if offer is offers[-1] or self.mode == ADD else ""
            self._consider(offer, mode, may_be_any_age)
        choice_warnings.flag_passed_over(self.perimeters, self._passed_over, self._was_any_taken)
        choice_warnings.warn_of_lost_spots(self.perimeters, self._current_before)

    def _consider(self, offer: Offer, mode: str, may_be_any_age: bool) -> None:
        current = self.perimeters.current
        existing = [self._parts_by_fid.get(arrival.row["fid"]) for arrival in offer.arrivals]
        in_versions = [part for part in existing if part and part.is_in_a_version]
        if len(in_versions) == len(offer.arrivals):
            self._consider_again(offer, in_versions, mode)
            return

        rank = rank_of(offer.arrivals[0].row)
        is_first_of_its_rank = current is None or rank > current.rank
        by_size = may_be_any_age and not is_first_of_its_rank and not mode
        when = perimeter_times.decide_time(self.perimeters, offer, by_size)
        parts = self._admit_parts(offer, when)

        if current and rank < current.rank:
            self._leave_waiting(offer, [part for part in parts if part not in in_versions])
        elif current is None or is_first_of_its_rank or mode == REPLACE:
            self._make_current(self._keep(offer, parts, when), carry_newer_pieces=False)
        elif mode == ADD:
            self._add_as_piece(offer, parts, when, current)
        elif not may_be_any_age and _is_piece(offer, when, current):
            self._add_as_piece(offer, parts, when, current)
            self._warn_of_guessed_piece(offer)
        elif not may_be_any_age and _is_newer(offer, when, current):
            self._make_current(self._keep(offer, parts, when), carry_newer_pieces=True)
        else:
            self._passed_over.append(PassedOver(offer, self._keep_as_older(offer, parts, when)))

    def _consider_again(self, offer: Offer, parts: list[PerimeterPart], mode: str) -> None:
        """Rows that are already here change nothing, unless they bring a better time or the user asks."""
        perimeters = self.perimeters
        current = perimeters.current
        when = offer.when
        version = next((each for each in reversed(perimeters.in_order) if set(each.parts) == set(parts)), None)
        if version and when and (offer.user_time or when.is_more_exact_than(version.when, perimeters.incident.zone)):
            perimeter_times.retime(perimeters, version, when)
        if not self.is_asked:
            return

        latest = max(part.when for part in parts)
        is_in_current = current is not None and set(parts) <= set(current.parts)
        if current and mode == ADD and not is_in_current:
            self._add_as_piece(offer, parts, latest, current)
        elif mode == REPLACE or current is None:
            self._make_current(version or self._keep(offer, parts, latest), carry_newer_pieces=False)
        elif is_in_current:
            self._was_any_taken = True
        elif version and version.base.time > current.version.base.time:
            self._make_current(version, carry_newer_pieces=True)
        elif version:
            self._passed_over.append(PassedOver(offer, version))

    # Parts

    def _admit_parts(self, offer: Offer, when: When) -> list[PerimeterPart]:
        """Returns a part for each of the offer's rows, dated and ready to go into a version."""
        # A spot keeps its own time, so that the main fire's does not depend on a row that may be withheld.
        rows_keep_their_times = when == offer.when and not offer.user_time
        parts = []
        for arrival in offer.arrivals:
            part = self._parts_by_fid.get(arrival.row["fid"]) or self._create_part(arrival, when)
            if not part.is_in_a_version:
                row_time = arrival.dating.when
                part.when = row_time if row_time and rows_keep_their_times else when
                part.state = IN_A_VERSION
            parts.append(part)
        if offer.user_time:
            perimeter_times.set_time(self.perimeters, parts, offer.user_time)
        return parts

    def _create_part(self, arrival: Arrival, when: When) -> PerimeterPart:
        row, dating, shape = arrival
        part = PerimeterPart(
            guid=guid_of(row),
            feature=row["fid"],
            when=when,
            source=dating.source,
            collected=dating.collected,
            edited=dating.edited,
            state=WAITING,
            row=row,
        )
        part.shape = shape  # it is repaired already
        if self.perimeters.chosen and not when.is_known:
            part.not_before = self.perimeters.chosen.last_known
        self._parts_by_fid[row["fid"]] = part
        self.perimeters.parts.append(part)
        return part

    # Outcomes

    def _keep(self, offer: Offer, parts: list[PerimeterPart], when: When) -> Version:
        """Keeps the offer as a version of the whole fire."""
        version = Version(parts, when, offer.dating.source, flight=offer.flight, is_provisional=offer.is_provisional)
        return self.perimeters.keep(version)

    def _keep_as_older(self, offer: Offer, parts: list[PerimeterPart], when: When) -> Version:
        """Keeps the offer in its place in the history. An old spot joins the perimeter of its time."""
        earlier = [perimeter for perimeter in self.perimeters.history if perimeter.version.when.time <= when.time]
        if when.is_known and earlier and _leaves_out_most_of(offer, earlier[-1]):
            return self._keep_with_pieces(earlier[-1].version, parts, when, offer.dating.source, offer.flight)
        return self._keep(offer, parts, when)

    def _keep_with_pieces(
        self, main: Version, pieces: list[PerimeterPart], when: When, source: str, flight: str | None = None
    ) -> Version:
        """Keeps a new version that is `main` with the pieces added."""
        added = [part for part in pieces if part not in main.parts]
        version = Version(
            parts=[*main.parts, *added],
            when=max(when, main.when),
            source=source,
            pieces=[*main.pieces, *added],
            flight=flight,
            is_provisional=main.is_provisional,
        )
        return self.perimeters.keep(version)

    def _add_as_piece(self, offer: Offer, parts: list[PerimeterPart], when: When, current: Perimeter) -> None:
        self.perimeters.choose(self._keep_with_pieces(current.version, parts, when, offer.dating.source, offer.flight))
        self._was_any_taken = True

    def _warn_of_guessed_piece(self, offer: Offer) -> None:
        text = tr(
            "A shape of {acres} acres from {source} leaves out most of the fire, so it was added to the perimeter "
            "as a spot or slop-over. If it is the whole fire, run Update perimeter with the mode replace."
        )
        acres = f"{shapes.acres(offer.shape):,.1f}"
        self.perimeters.warnings.append(text.format(acres=acres, source=offer.dating.source))

    def _make_current(self, version: Version, carry_newer_pieces: bool) -> None:
        perimeters = self.perimeters
        before = perimeters.current
        pieces = _newer_pieces(before, version) if before and carry_newer_pieces else []
        if version.when.is_known:
            perimeter_times.move_assumed_times_before(perimeters, version, carried=pieces)
        if pieces:
            version = self._keep_with_pieces(version, pieces, max(part.when for part in pieces), version.source)
            text = tr("Spots or slop-overs that are newer than the new perimeter were kept with it.")
            perimeters.warnings.append(text)
        perimeters.choose(version)
        self._was_any_taken = True

    def _leave_waiting(self, offer: Offer, parts: list[PerimeterPart]) -> None:
        for part in parts:
            part.state = WAITING
        choice_warnings.warn_of_waiting(self.perimeters, offer, parts)


def _is_newer(offer: Offer, when: When, current: Perimeter) -> bool:
    """Whether the offer replaces the current perimeter. One that comes alone without a time is taken to be new."""
    is_correction = when.time == current.version.base.time
    return not when.is_known or is_correction or current.may_be_older_than(when.time, offer.shape.area())


def _is_piece(offer: Offer, when: When, current: Perimeter) -> bool:
    """Whether the offer is a spot or slop-over of the current perimeter."""
    base = current.version.base
    is_newer = not when.is_known or when.time >= base.time
    may_be_recent = when.time > base.time - DAY or not base.is_known
    if not (is_newer or may_be_recent):
        return False
    if not _leaves_out_most_of(offer, current):
        return False
    # An older shape inside the fire is only the fire when it was smaller. One outside is a spot that the map missed.
    return is_newer or not shapes.mostly_inside(offer.shape, current.shape)


def _leaves_out_most_of(offer: Offer, fire: Perimeter) -> bool:
    return not shapes.mostly_inside(fire.shape, offer.shape)


def _newer_pieces(before: Perimeter, version: Version) -> list[PerimeterPart]:
    """Returns the pieces of the perimeter `before` that are newer than the version and not covered by it.

    A spot that was drawn after a flight is not in it, though the flight's file comes later.
    """
    time = version.when.time

    def is_newer(when: When) -> bool:
        # An assumed time is only the moment of arrival, so it is trusted for no more than a day.
        return when.time > time and (when.is_known or when.time < time + DAY)

    pieces = [part for part in before.parts if part in before.version.pieces and is_newer(part.when)]
    if not pieces:
        return []
    fire = shapes.union(part.shape for part in version.parts)
    return [part for part in pieces if shapes.share_inside(part.shape, fire) < _COVERED]
