"""Brings the perimeter history, the flights, the edge and the views up to date with the rows. Every run starts here."""

from __future__ import annotations

import hashlib
import marshal
from collections.abc import Iterator
from contextlib import contextmanager

from ..common.text import as_text, tr
from ..incident import schema
from ..incident.incident import Incident
from ..standards import access
from ..standards.categories import DIVIDING, INFRARED, NAME_POINTS, PERIMETERS, TICKED
from ..standards.model import Row
from ..toolkit import shapes
from ..toolkit.progress import SILENT, Progress
from . import divisions, redraw
from .containment import FireEdge, edge_lines, tolerance_of
from .edits import remember_shapes
from .flights import Flights
from .intake import Delivered, Intake
from .offers import PerimeterChoice
from .perimeter_history import WAITING, Perimeter, PerimeterHistory, PerimeterPart, rank_of
from .redraw import Redraw

RECONCILED = "settled"  # the setting that holds the fingerprint of the rows as they were last reconciled

# A change in acres beyond these shares of the acres before is more often a wrong file than the fire's doing.
_SHARP_RISE = 3.0
_SHARP_FALL = 0.8
_ACRES_WORTH_A_WARNING = 10.0
_MARSHAL_VERSION = 2  # later versions write equal values in different ways


def fire_categories(incident: Incident) -> tuple[str, ...]:
    """Returns the categories that the state of the fire depends on."""
    return (*PERIMETERS, *INFRARED, *DIVIDING, *TICKED, *incident.edition.control_lines)


def _fingerprint(incident: Incident) -> str:
    """Returns a hash of every row that the state of the fire depends on."""
    digest = hashlib.blake2b(digest_size=16)
    database = incident.db
    categories = fire_categories(incident)
    with database.reading():
        tables = [database.rows(layer, FeatureCategory=categories) for layer in incident.edition.event_layers]
        tables.append(database.rows(schema.STATE))
        for rows in tables:
            digest.update(marshal.dumps([tuple(row.values()) for row in rows], _MARSHAL_VERSION))
    return digest.hexdigest()


def is_reconciled(incident: Incident) -> bool:
    """Whether nothing that bears on the fire has been edited since it was last reconciled."""
    return incident.setting(RECONCILED) == _fingerprint(incident)


def reconcile_edits(incident: Incident, progress: Progress = SILENT) -> list[str]:
    """Reconciles what has been edited since the last run, and returns the warnings. It writes only if it must."""
    if is_reconciled(incident):
        return []
    with changing(incident, progress) as change:
        change.take()
    return change.warnings


class FireChange:
    """The perimeter history and the flights while they are being changed. `changing` makes one."""

    def __init__(self, incident: Incident, progress: Progress) -> None:
        self.incident = incident
        self.progress = progress
        self.perimeters = PerimeterHistory(incident)
        self.flights = Flights(incident)
        # All three share one list, so that the warnings stay in the order in which they arose.
        self.warnings = self.perimeters.warnings
        self.flights.warnings = self.warnings
        self.tidy = False  # whether the team's own open edge outside the fire is to be hidden too
        self.is_undo = False
        self._fire: FireEdge | None = None

    def take(self, delivered: Delivered | None = None, perimeter_choice: PerimeterChoice | None = None) -> None:
        """Takes in the new and edited rows. `perimeter_choice` is what the user asked of Update perimeter."""
        Intake(self.perimeters, self.flights, delivered or Delivered(), perimeter_choice).run()

    @property
    def fire(self) -> FireEdge | None:
        """The current perimeter's edge, against the lines as they are now."""
        current = self.perimeters.current
        if current is None or current.shape.isEmpty():
            return None
        cached = self._fire
        if cached and cached.perimeter is current and cached.edge.tolerance == tolerance_of(self.incident):
            return cached.with_lines(edge_lines(self.incident))
        self._fire = FireEdge(self.incident, current, edge_lines(self.incident), self.progress)
        return self._fire

    def finish(self) -> None:
        """Saves the change, and brings all that follows from it up to date."""
        incident = self.incident
        current = self.perimeters.current
        self.perimeters.save()
        self.flights.save()
        remember_shapes(self.perimeters)
        self._note_location(current)
        self._warn_of_narrower_access(current)
        self._warn_of_stand_in(current)
        self._warn_of_sharp_change(current)
        has_moved = self._note_what_is_shown(current)
        fire = self.fire
        if fire:
            drawing = Redraw(fire)
            drawing.follow(has_moved or self.is_undo, self.tidy)
            self.warnings += drawing.warnings
        else:
            redraw.clear(incident, edge_lines(incident))
        self._refresh_views(fire)
        incident.remember(RECONCILED, _fingerprint(incident))
        self.warnings[:] = dict.fromkeys(self.warnings)  # in place, since callers hold the list
        for warning in self.warnings:
            incident.log("warning", warning)

    def _note_location(self, current: Perimeter | None) -> None:
        """Gives the incident a location the first time that there is one."""
        position = shapes.position(current.rows[0]["geom"]) if current else self.incident.location
        if position and self.incident.details["Longitude"] is None:
            longitude, latitude = position
            self.incident.update({"Longitude": longitude, "Latitude": latitude})

    def _is_newly_shown(self, current: Perimeter | None) -> bool:
        """Whether the current version is another than it was when the last change finished."""
        return _version_id(current) != self.perimeters.state["ShownVersion"]

    def _warn_of_narrower_access(self, current: Perimeter | None) -> None:
        """Otherwise a new perimeter would drop out of the daily export or the public map unnoticed."""
        shown_id = self.perimeters.state["ShownVersion"]
        shown = next((perimeter for perimeter in self.perimeters.history if perimeter.version.id == shown_id), None)
        if current is None or shown is None or shown.version is current.version:
            return
        old_access = access.effective_access(self.incident.edition, shown.rows)
        new_access = access.effective_access(self.incident.edition, current.rows)
        if not access.is_wider(old_access, new_access):
            return
        is_held_back_by_status = new_access != access.strictest(current.rows)
        if is_held_back_by_status:
            text = tr("The current perimeter is not approved, so the public no longer sees it.")
            remedy = tr("If it may go out, set its FeatureStatus to Approved.")
        else:
            text = tr("The current perimeter is {now}, but the last was {before}, so fewer shares and maps hold it.")
            remedy = tr("If it may go out, change who may see it: its FeatureAccess.")
        self.warnings.append(f"{text.format(now=new_access, before=old_access)} {remedy}")

    def _warn_of_stand_in(self, current: Perimeter | None) -> None:
        """Warns, once, that the chosen version no longer counts and is not the one on the maps."""
        perimeters = self.perimeters
        chosen = perimeters.chosen
        if chosen is None or not self._is_newly_shown(current):
            return
        if current is None or current.version is not chosen:
            stand_in = perimeters.describe(current) if current else tr("none")
            text = tr("The perimeter of {time} is hidden or no longer approved. The current one is: {now}.")
            self.warnings.append(text.format(time=perimeters.time_text(chosen), now=stand_in))

    def _warn_of_sharp_change(self, current: Perimeter | None) -> None:
        perimeters = self.perimeters
        before = perimeters.state["ShownAcres"]
        if current is None or not before:
            return
        acres = current.acres
        is_sharp = not _SHARP_FALL * before < acres < _SHARP_RISE * before
        if not (is_sharp and abs(acres - before) > _ACRES_WORTH_A_WARNING):
            return
        text = tr("The fire went from {before} to {now} acres.").format(before=f"{before:,.1f}", now=f"{acres:,.1f}")
        shown_id = perimeters.state["ShownVersion"]
        shown = next((version for version in perimeters.versions if version.id == shown_id), None)
        if self._is_newly_shown(current) and shown and perimeters.perimeter(shown):
            advice = tr("If that is a mistake, run Choose perimeter with TIME={time}.")
            text += " " + advice.format(time=perimeters.time_text(shown))
        self.warnings.append(text)

    def _note_what_is_shown(self, current: Perimeter | None) -> bool:
        """Stores the current version and its acres for the next change to compare, and returns whether they differ."""
        state = self.perimeters.state
        acres = round(current.acres, 4) if current else 0.0
        has_moved = self._is_newly_shown(current) or acres != state["ShownAcres"]
        self.incident.db.amend(schema.STATE, state, {"ShownVersion": _version_id(current), "ShownAcres": acres})
        return has_moved

    def _refresh_views(self, fire: FireEdge | None) -> None:
        """Writes what projects read to show the current perimeter, the last flight and division names."""
        incident = self.incident
        old = sorted((row["layer"].name, row["fid"]) for row in superseded(self.perimeters, self.flights))
        incident.db.replace(schema.SUPERSEDED, [{"Layer": layer, "FeatureId": fid} for layer, fid in old])
        points = incident.features("point", *DIVIDING)
        placed_names = [as_text(row["Label"]) for row in incident.features("point", *NAME_POINTS)]
        labels = divisions.label_rows(fire.edge, fire.plane, points, placed_names) if fire else []
        incident.db.replace(schema.LABELS, labels)


def _version_id(perimeter: Perimeter | None) -> str | None:
    return perimeter.version.id if perimeter else None


@contextmanager
def changing(incident: Incident, progress: Progress = SILENT) -> Iterator[FireChange]:
    """Wraps a block that changes perimeters, flights or control line. The edge and the views follow when it ends."""
    with incident.db.transaction():
        change = FireChange(incident, progress)
        yield change
        change.finish()


def superseded(perimeters: PerimeterHistory, flights: Flights) -> list[Row]:
    """Returns the rows of older perimeters and flights, which maps leave out."""
    rows = [part.row for part in _superseded_parts(perimeters) if perimeters.counts(part.row)]
    shown_flights = flights.shown
    for flight in flights.all:
        if flight not in shown_flights:
            rows += flights.live(flight)
    return rows


def _superseded_parts(perimeters: PerimeterHistory) -> list[PerimeterPart]:
    current = perimeters.current
    in_versions = [part for part in perimeters.parts if part.is_in_a_version]
    if current is None:
        return in_versions
    shown = {*current.version.parts, *_escaped_burn_unit(perimeters, current)}
    old = [part for part in in_versions if part not in shown]
    # A proposal stays on the map until a newer perimeter of its kind has overtaken it.
    for part in perimeters.parts:
        is_proposal = part.state == WAITING and rank_of(part.row).is_wildfire == current.rank.is_wildfire
        if is_proposal and part.when.time < current.time:
            old.append(part)
    return old


def _escaped_burn_unit(perimeters: PerimeterHistory, current: Perimeter) -> tuple[PerimeterPart, ...]:
    """Once a prescribed fire has become a wildfire, its last unit stays on the map."""
    if current.rank.is_wildfire:
        for version in reversed(perimeters.in_order):
            perimeter = perimeters.perimeter(version)
            if perimeter and not perimeter.rank.is_wildfire:
                return perimeter.parts
    return ()
