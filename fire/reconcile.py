"""Bringing the record, the edge and the views up to date with the rows. Every run starts here."""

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
from .perimeter_history import WAITING, Perimeter, PerimeterHistory, rank_of
from .redraw import Redraw

SETTLED = "settled"
_JUMP, _FALL = 3.0, 0.8  # of the acres before
_WORTH_A_WORD = 10.0  # acres


def fire_categories(incident: Incident) -> tuple[str, ...]:
    """Those that the state of the fire depends on."""
    edition = incident.edition
    return (*PERIMETERS, *INFRARED, *DIVIDING, *TICKED, *edition.control_lines)


def _fingerprint(incident: Incident) -> str:
    total, database = hashlib.blake2b(digest_size=16), incident.db
    with database.reading():
        tables = [
            database.rows(layer, FeatureCategory=fire_categories(incident)) for layer in incident.edition.event_layers
        ]
        for rows in (*tables, database.rows(schema.STATE)):
            total.update(marshal.dumps([tuple(row.values()) for row in rows], 2))
    return total.hexdigest()


def is_settled(incident: Incident) -> bool:
    return incident.setting(SETTLED) == _fingerprint(incident)


def reconcile_edits(incident: Incident, progress: Progress = SILENT) -> list[str]:
    """Reconciles what has been edited since the last run, and returns the warnings. It writes only if it must."""
    if is_settled(incident):
        return []
    with changing(incident, progress) as change:
        change.take()
    return change.warnings


class FireChange:
    """The record while it is being changed."""

    def __init__(self, incident: Incident, progress: Progress) -> None:
        self.incident, self.progress = incident, progress
        self.record, self.flights = PerimeterHistory(incident), Flights(incident)
        self.warnings = self.flights.warnings = self.record.warnings
        self.tidy = self.is_undo = False
        self._fire: FireEdge | None = None

    def take(self, delivered: Delivered | None = None, wish: PerimeterChoice | None = None) -> None:
        Intake(self.record, self.flights, delivered or Delivered(), wish).run()

    @property
    def fire(self) -> FireEdge | None:
        """The current perimeter's edge, against the lines as they are now."""
        current = self.record.current
        if current is None or current.shape.isEmpty():
            return None
        if self._fire and self._fire.perimeter is current and self._fire.edge.tolerance == tolerance_of(self.incident):
            return self._fire.with_lines(edge_lines(self.incident))
        self._fire = FireEdge(self.incident, current, edge_lines(self.incident), self.progress)
        return self._fire

    def finish(self) -> None:
        incident, record, current = self.incident, self.record, self.record.current
        record.save()
        self.flights.save()
        remember_shapes(record)
        self._note_location(current)
        self._warn_of_narrower_access(current)
        has_moved = self._note_what_is_shown(current)
        fire = self.fire
        if fire:
            drawing = Redraw(fire)
            drawing.follow(has_moved or self.is_undo, self.tidy)
            self.warnings += drawing.warnings
        else:
            redraw.clear(incident, edge_lines(incident))
        self._refresh_views(fire)
        incident.remember(SETTLED, _fingerprint(incident))
        self.warnings[:] = dict.fromkeys(self.warnings)
        for warning in self.warnings:
            incident.log("warning", warning)

    def _note_location(self, current: Perimeter | None) -> None:
        at = shapes.position(current.rows[0]["geom"]) if current else self.incident.location
        if at and self.incident.details["Longitude"] is None:
            self.incident.update({"Longitude": at[0], "Latitude": at[1]})

    def _warn_of_narrower_access(self, current: Perimeter | None) -> None:
        """Otherwise a new perimeter would drop out of the daily export or the public map unnoticed."""
        record, edition = self.record, self.incident.edition
        shown = next((one for one in record.history if one.version.id == record.state["ShownVersion"]), None)
        if current is None or shown is None or shown.version is current.version:
            return
        before, now = access.in_effect(edition, shown.rows), access.in_effect(edition, current.rows)
        if not access.is_wider(before, now):
            return
        if now != access.strictest(current.rows):
            text = tr("The current perimeter is not approved, so the public no longer sees it.")
            remedy = tr("If it may go out, set its FeatureStatus to Approved.")
        else:
            text = tr("The current perimeter is {now}, but the last was {before}, so fewer shares and maps hold it.")
            remedy = tr("If it may go out, change who may see it: its FeatureAccess.")
        self.warnings.append(f"{text.format(now=now, before=before)} {remedy}")

    def _note_what_is_shown(self, current: Perimeter | None) -> bool:
        """Warns of a sharp change in acres, and returns whether the shape has changed."""
        state, acres = self.record.state, current.acres if current else 0.0
        shown = {"ShownVersion": current.version.id if current else None, "ShownAcres": round(acres, 4)}
        before = state["ShownAcres"] or 0.0
        is_other = shown["ShownVersion"] != state["ShownVersion"]
        if is_other and self.record.chosen and (current is None or current.version is not self.record.chosen):
            now = self.record.describe(current) if current else tr("none")
            text = tr("The perimeter of {time} is hidden or no longer approved. The current one is: {now}.")
            self.warnings.append(text.format(time=self.record.time_text(self.record.chosen), now=now))
        if current and before and abs(acres - before) > _WORTH_A_WORD and not _FALL * before < acres < _JUMP * before:
            text = tr("The fire went from {before} to {now} acres.").format(
                before=f"{before:,.1f}", now=f"{acres:,.1f}"
            )
            was = next((v for v in self.record.versions if v.id == state["ShownVersion"] and is_other), None)
            if was and self.record.perimeter(was):
                advice = tr("If that is a mistake, run Choose perimeter with TIME={time}.")
                text += " " + advice.format(time=self.record.time_text(was))
            self.warnings.append(text)
        has_moved = is_other or shown["ShownAcres"] != state["ShownAcres"]
        self.incident.db.amend(schema.STATE, state, shown)
        return has_moved

    def _refresh_views(self, fire: FireEdge | None) -> None:
        """What projects read to show the current perimeter, the last flight and division names."""
        incident = self.incident
        old = sorted((row["layer"].name, row["fid"]) for row in superseded(self.record, self.flights))
        incident.db.replace(schema.SUPERSEDED, [{"Layer": layer, "FeatureId": fid} for layer, fid in old])
        points = incident.features("point", *DIVIDING)
        taken = [as_text(row["Label"]) for row in incident.features("point", *NAME_POINTS)]
        incident.db.replace(schema.LABELS, divisions.label_rows(fire.edge, fire.plane, points, taken) if fire else [])


@contextmanager
def changing(incident: Incident, progress: Progress = SILENT) -> Iterator[FireChange]:
    """For a block that changes the record or the control line. The edge and the views follow when it ends."""
    with incident.db.transaction():
        change = FireChange(incident, progress)
        yield change
        change.finish()


def superseded(record: PerimeterHistory, flights: Flights) -> list[Row]:
    """The rows of older perimeters and flights."""
    current = record.current
    shown = set(current.version.parts if current else ())
    # An escaped burn's unit stays on the map.
    units = [one for one in map(record.perimeter, record.in_order) if one and current and one.rank[0] < current.rank[0]]
    shown.update(units[-1].parts if units else ())
    old = [part for part in record.parts if not part.state and part not in shown]
    if current:
        waiting = (part for part in record.parts if part.state == WAITING and rank_of(part.row)[0] == current.rank[0])
        old += [part for part in waiting if part.when.time < current.time]
    rows = [part.row for part in old if record.counts(part.row)]
    fresh = flights.shown
    return rows + [row for flight in flights.all if flight not in fresh for row in flights.live(flight)]
