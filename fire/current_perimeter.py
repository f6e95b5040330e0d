"""What becomes of an offered shape: the current perimeter, a piece of it, or a version that is only kept."""

from __future__ import annotations

from datetime import datetime

from qgis.core import QgsGeometry

from ..common.text import tr
from ..standards import dates
from ..toolkit import shapes
from .offers import ADD, REPLACE, Offer
from .perimeter_history import WAITING, Perimeter, PerimeterHistory, PerimeterPart, Version, key, rank_of
from .timing import ASSUMED, DAY, MINUTE, SECOND, STATED, When, unused

_CLEARLY_LARGER = 1.1
_COVERED = 0.95
_WORTH_A_WORD = 1.0  # acres


class Chooser:
    """Takes the offers of one arrival, oldest first."""

    def __init__(self, record: PerimeterHistory, mode: str = "", is_asked: bool = False) -> None:
        self.record, self.mode, self.is_asked = record, mode, is_asked
        self._parts = {part.row["fid"]: part for part in record.parts if part.row}
        self._before = record.current
        self._passed_over: list[tuple[Offer, Version]] = []
        self._was_taken = False

    def take(self, offers: list[Offer]) -> None:
        has_dated = any(offer.when for offer in offers)
        for offer in offers:
            # An undated one may be new if it comes alone, but among dated ones it may be any age.
            is_placeless = not offer.when and (has_dated or bool(offer.dating.unusable))
            self._consider(offer, self.mode if offer is offers[-1] or self.mode == ADD else "", is_placeless)
        self._tell_of_the_passed_over()
        self._tell_of_lost_spots()

    def _consider(self, offer: Offer, mode: str, is_placeless: bool) -> None:
        current = self.record.current
        known = [self._parts.get(arrival.row["fid"]) for arrival in offer.arrivals]
        settled = [part for part in known if part and not part.state]
        if len(settled) == len(known):
            self._consider_again(offer, settled, mode)
            return
        rank = rank_of(offer.arrivals[0].row)
        is_first = current is None or rank > current.rank
        when = self._time_of(offer, is_placeless and not is_first and not mode)
        parts = self._settle_parts(offer, when)
        if current and rank < current.rank:
            self._leave_waiting(offer, [part for part in parts if part not in settled])
        elif current is None or is_first or mode == REPLACE:
            self._make_current(self._keep(offer, parts, when), carry=False)
        elif mode == ADD or (not is_placeless and self._is_piece(offer, when, current)):
            self._add(offer, parts, when, current, is_guess=mode != ADD)
        elif not is_placeless and self._is_newer(offer, when, current):
            self._make_current(self._keep(offer, parts, when), carry=True)
        else:
            self._passed_over.append((offer, self._keep_as_history(offer, parts, when)))

    def _consider_again(self, offer: Offer, parts: list[PerimeterPart], mode: str) -> None:
        """Rows that are already here change nothing, unless they bring a better time or the user asks."""
        record, current, when = self.record, self.record.current, offer.when
        version = next((v for v in record.in_order[::-1] if set(v.parts) == set(parts)), None)
        zone = record.incident.zone
        if version and when and (offer.told or when.quality(zone)[:2] > version.when.quality(zone)[:2]):
            retime(record, version, when)
        if not self.is_asked:
            return
        is_inside = bool(current and set(parts) <= set(current.parts))
        if current and mode == ADD and not is_inside:
            self._add(offer, parts, max(part.when for part in parts), current, is_guess=False)
        elif mode == REPLACE or current is None:
            self._make_current(version or self._keep(offer, parts, max(part.when for part in parts)), carry=False)
        elif is_inside:
            self._was_taken = True
        elif version and version.base.time > current.version.base.time:
            self._make_current(version, carry=True)
        elif version:
            self._passed_over.append((offer, version))

    # Time

    def _time_of(self, offer: Offer, by_size: bool) -> When:
        if offer.told:
            return offer.told
        if offer.when:
            return self._past_a_stuck_time(offer, offer.when)
        when = When(self._place_by_size(offer), ASSUMED) if by_size else self.record.now()
        cause = offer.dating.unusable or tr("It states no time.")
        text = tr("A perimeter from {source} was given the assumed time {time}. {cause}")
        self._warn(text.format(source=offer.dating.source, time=self.record.incident.when(when.time), cause=cause))
        return when

    def _place_by_size(self, offer: Offer) -> datetime:
        """Fires grow, so it goes before the first one that is as large."""
        history, area = self.record.history, offer.shape.area()
        larger = next((one for one in history if one.shape.area() >= area), None)
        taken = [version.when.time for version in self.record.versions]
        if larger:
            return unused(larger.version.when.time - MINUTE, taken, -MINUTE)
        return unused(history[-1].version.when.time + MINUTE, taken, MINUTE)

    def _past_a_stuck_time(self, offer: Offer, when: When) -> When:
        """Some services leave one collection time on every version. The time of the edit then orders them."""
        collected, edited = offer.dating.collected, offer.dating.edited
        recorded = [part for part in self.record.parts if not part.state and part.collected]
        twins = [part for part in recorded if part.collected == collected and part.edited]
        if not (collected and edited and twins):
            return when
        if any(part.collected and part.collected > collected for part in recorded):
            return when  # it corrects an older perimeter
        for version in self.record.in_order[::-1]:
            self._date_by_edit(version, twins)
        later = [part.when.time - SECOND for part in twins if part.edited and part.edited > edited]
        return When(min([max(collected, edited), *later]), STATED)

    def _date_by_edit(self, version: Version, twins: list[PerimeterPart]) -> None:
        """The first of them was dated before its time was known to be stuck. No version changes its place."""
        if not set(version.parts) <= set(twins):
            return
        edited = max(part.edited or part.when.time for part in version.parts)
        if edited > version.when.time and not any(
            version.when.time < v.when.time <= edited for v in self.record.versions
        ):
            version.when = When(edited, STATED)
            for part in version.parts:
                part.when = version.when

    def _settle_parts(self, offer: Offer, when: When) -> list[PerimeterPart]:
        parts = []
        for row, dating, shape in offer.arrivals:
            part = self._parts.get(row["fid"])
            if part is None:
                part = self._parts[row["fid"]] = PerimeterPart(
                    key(row), row["fid"], when, dating.source, state=WAITING, row=row
                )
                part.collected, part.edited, part.shape = dating.collected, dating.edited, shape
                part.not_before = self.record.chosen.last_known if self.record.chosen and not when.is_known else None
                self.record.parts.append(part)
            if part.state:
                # A spot keeps its own time, so that the main fire's does not depend on a row that may be withheld.
                is_own = dating.when and when == offer.when and not offer.told
                part.when, part.state = (dating.when if is_own and dating.when else when), ""
            parts.append(part)
        if offer.told:
            state_time(self.record, parts, offer.told)
        return parts

    # Judgement

    def _is_newer(self, offer: Offer, when: When, current: Perimeter) -> bool:
        is_correction = when.time == current.version.base.time
        return not when.is_known or is_correction or current.may_be_older_than(when.time, offer.shape.area())

    def _is_piece(self, offer: Offer, when: When, current: Perimeter) -> bool:
        base = current.version.base
        is_newer = not when.is_known or when.time >= base.time
        if not (is_newer or when.time > base.time - DAY or not base.is_known) or not _leaves_out(offer, current):
            return False
        return is_newer or not shapes.mostly_inside(offer.shape, current.shape)

    # Outcomes

    def _keep(self, offer: Offer, parts: list[PerimeterPart], when: When) -> Version:
        version = Version(parts, when, offer.dating.source, flight=offer.flight, is_provisional=offer.is_provisional)
        return self.record.keep(version)

    def _keep_as_history(self, offer: Offer, parts: list[PerimeterPart], when: When) -> Version:
        earlier = [one for one in self.record.history if one.version.when.time <= when.time]
        if when.is_known and earlier and _leaves_out(offer, earlier[-1]):
            return self._joined(earlier[-1].version, parts, when, offer.dating.source, offer.flight)
        return self._keep(offer, parts, when)

    def _joined(
        self, main: Version, pieces: list[PerimeterPart], when: When, source: str, flight: str | None = None
    ) -> Version:
        added = [part for part in pieces if part not in main.parts]
        later = max(when, main.when)
        return self.record.keep(
            Version([*main.parts, *added], later, source, [*main.pieces, *added], flight, main.is_provisional)
        )

    def _add(self, offer: Offer, parts: list[PerimeterPart], when: When, current: Perimeter, is_guess: bool) -> None:
        self.record.choose(self._joined(current.version, parts, when, offer.dating.source, offer.flight))
        self._was_taken = True
        if is_guess:
            text = tr(
                "A shape of {acres} acres from {source} leaves out most of the fire, so it was added to the perimeter "
                "as a spot or slop-over. If it is the whole fire, run Update perimeter with the mode replace."
            )
            self._warn(text.format(acres=f"{shapes.acres(offer.shape):,.1f}", source=offer.dating.source))

    def _make_current(self, version: Version, carry: bool) -> None:
        record, before = self.record, self.record.current
        pieces = _newer_pieces(before, version) if before and carry else []
        if version.when.is_known:
            self._move_guesses_before(version, pieces)
        if pieces:
            version = self._joined(version, pieces, max(part.when for part in pieces), version.source)
            self._warn(tr("Spots or slop-overs that are newer than the new perimeter were kept with it."))
        record.choose(version)
        self._was_taken = True

    def _move_guesses_before(self, version: Version, carried: list[PerimeterPart]) -> None:
        """An assumed time was only the moment of arrival. It gives way to a known one that replaces it."""
        record, moment = self.record, version.when.time
        guessed = [v for v in record.in_order if not v.when.is_known and v.when.time > moment]
        for other in (other for other in reversed(guessed) if not set(other.parts) & set(carried)):
            moment = unused(moment - MINUTE, (v.when.time for v in record.versions), -SECOND)
            text = tr("The perimeter with the assumed time {time} is now taken to be older than the new one.")
            self._warn(text.format(time=record.time_text(other)))
            other.when = When(moment, ASSUMED)
            for part in other.parts:
                part.when = part.when if part.when.is_known else min(part.when, other.when)

    def _leave_waiting(self, offer: Offer, parts: list[PerimeterPart]) -> None:
        for part in parts:
            part.state = WAITING
        text = tr("A perimeter from {source} is not current, because it is not an approved wildfire perimeter.")
        self._warn(text.format(source=offer.dating.source))
        if parts and rank_of(parts[0].row)[0]:
            how = tr("It was kept. To make it current, run Choose perimeter (setperimeter) with TIME={time}.")
            self.record.warnings[-1] += " " + how.format(time=self.record.incident.when(parts[0].when.time))

    # Words

    def _warn(self, text: str) -> None:
        self.record.warnings.append(text)

    def _tell_of_the_passed_over(self) -> None:
        record, current = self.record, self.record.current
        for offer, version in self._passed_over if current else ():
            kept = record.perimeter(version)
            if not (kept and current):
                continue
            version.is_doubtful = self._may_be_newer(offer, kept, current)
            if version.is_doubtful:
                text = tr("The perimeter of {other} from {source} may be newer than the current one, of {current}.")
            elif not self._was_taken and version is self._passed_over[-1][1] and version.when.is_known:
                text = tr("The perimeter of {other} from {source} is older than the current one, of {current}.")
            elif not version.when.is_known:
                text = tr("The perimeter of {other} from {source} cannot be shown to be newer than {current}.")
            else:
                continue
            how = tr("It was kept. To make it current, run Choose perimeter (setperimeter) with TIME={time}.")
            names = {"other": record.describe(kept), "current": record.describe(current), "source": version.source}
            self._warn(f"{text.format(**names)} {how.format(time=record.time_text(version))}")

    def _may_be_newer(self, offer: Offer, kept: Perimeter, current: Perimeter) -> bool:
        growth, edited, base = kept.shape.area() / current.shape.area(), offer.dating.edited, current.version.base
        is_that_day = kept.when.is_day(self.record.incident.zone) and base.time < kept.time + DAY
        if (not kept.when.is_known or is_that_day) and growth > 1:
            return True
        if edited and edited > base.time and growth > _CLEARLY_LARGER:
            return True
        return not shapes.mostly_inside(offer.shape, current.shape) and (growth < 1 or not base.is_known)

    def _tell_of_lost_spots(self) -> None:
        before, now = self._before, self.record.current
        if not (before and now) or set(before.parts) <= set(now.parts) or before.rank != now.rank:
            return
        fire = shapes.prepared(now.shape)
        spots = shapes.parts_by_kind(before.shape).get("polygon", [])
        lost = [spot for spot in spots if not fire.intersects(spot.constGet())]
        acres = sum(map(shapes.acres, lost))
        if acres >= _WORTH_A_WORD:
            text = tr("The new perimeter leaves out separate pieces of the one before: {count}, with {acres} acres.")
            self._warn(text.format(count=len(lost), acres=f"{acres:,.1f}"))


def _leaves_out(offer: Offer, fire: Perimeter) -> bool:
    return not shapes.mostly_inside(fire.shape, offer.shape)


def _newer_pieces(before: Perimeter, version: Version) -> list[PerimeterPart]:
    """A spot that was drawn after the flight is not in it, though the flight's file comes later."""
    time = version.when.time

    def is_newer(when: When) -> bool:
        return when.time > time and (when.is_known or when.time < time + DAY)

    pieces = [part for part in before.parts if part in before.version.pieces and is_newer(part.when)]
    shape = shapes.union(part.shape for part in version.parts) if pieces else QgsGeometry()
    return [part for part in pieces if shapes.share_inside(part.shape, shape) < _COVERED]


def state_time(record: PerimeterHistory, parts: list[PerimeterPart], when: When) -> None:
    for part in parts:
        part.when, part.collected = when, when.time
        record.incident.db.amend(record.layer, part.row, {record.layer.time_field: dates.to_stored(when.time)})


def retime(record: PerimeterHistory, version: Version, when: When) -> None:
    """Gives a version, and the parts that were last added to it, a better time."""
    guessed = [part for part in version.parts if not part.when.is_known]
    latest = max(part.when for part in version.parts)
    state_time(record, guessed or [part for part in version.parts if part.when == latest], when)
    others = (other.when.time for other in record.versions if other is not version)
    version.when = when._replace(time=unused(when.time, others))
