"""Keeping the stored edge on the current perimeter, and marking and snapping controlled line."""

from __future__ import annotations

from qgis.core import QgsGeometry

from ..common.text import as_text, tr
from ..incident import derived, schema
from ..incident.incident import Incident
from ..standards import access
from ..standards.categories import TICKED
from ..standards.identifiers import new_guid
from ..standards.labels import is_tentative
from ..standards.model import Row
from ..toolkit import clock, shapes
from . import open_edge
from .containment import FireEdge
from .edge import Cover, Stretch, Trace, length, without
from .open_edge import LEAST, Heritage, is_drawn
from .perimeter_history import key

CROSSED = "Crossed by the fire."
REPLACED = "No longer the fire's edge."
# What Edge_Line says of a line: cut from the perimeter, moved onto it, or the team's own and found to match it.
CUT, SNAPPED, MATCHED = "cut", "snapped", "matched"


def roles(incident: Incident) -> dict[str, Row]:
    return {row["GeometryID"]: row for row in incident.db.rows(schema.EDGE_LINES)}


def has_own_access(row: Row, role: Row | None) -> bool:
    """Whether a person, rather than the perimeter, set the line's FeatureAccess."""
    return not is_drawn(row) or (role is not None and role["Access"] != row["FeatureAccess"])


class Redraw:
    def __init__(self, fire: FireEdge) -> None:
        self.fire, self.incident, self.edition = fire, fire.incident, fire.incident.edition
        self.roles, self.heritage = roles(fire.incident), Heritage(fire)
        self.warnings: list[str] = []

    def follow(self, has_moved: bool, tidy: bool) -> None:
        """Draws what nothing holds as open edge. With `tidy`, open edge outside the fire goes too."""
        strays = {row["fid"] for row in self.fire.lines if key(row) not in self.roles and not tidy}
        found = open_edge.plan(self.fire, strays)
        self._retire(found.outdated, has_moved)
        for row in (row for row in found.matching if not is_drawn(row)):
            self._note(row, MATCHED)
        held = [(row, trace) for row, trace in self.fire.traces if is_drawn(row) and trace.on]
        for row, trace in (*held, *((row, Trace()) for row in found.matching if is_drawn(row))):
            self._follow_access(row, is_all_on_edge=not (trace.inside or trace.away))
        self._draw(self.edition.uncontrolled, found.new)
        self._turn_clockwise()
        self.save()

    def _turn_clockwise(self) -> None:
        """The style puts ticks on the right. The line is the same, so this counts as no edit."""
        fire = self.fire
        for row in self.incident.features("line", *TICKED):
            if not row["geom"] or fire.edge.run_of(fire.in_plane(row)):
                continue
            parts = shapes.parts_by_kind(shapes.shape(row["geom"])).get("line", [])
            are_right = [fire.edge.has_fire_on_right(fire.plane.of(part)) for part in parts]
            if not all(are_right):
                turned = [
                    part if right else QgsGeometry(part.constGet().reversed()) for part, right in zip(parts, are_right)
                ]
                self.incident.db.amend(row["layer"], row, {"geom": shapes.wkb(shapes.gathered(turned))})

    def _retire(self, rows: list[Row], has_moved: bool) -> None:
        """Line that holds anything of a person's is hidden, not deleted."""
        hidden = 0
        for row in rows:
            is_reshaped = not has_moved and not self.fire.edge.run_of(self.fire.in_plane(row))
            is_ours = is_drawn(row) or self.roles.get(key(row), {}).get("Role") == CUT
            if is_ours and not (is_reshaped or as_text(row["Label"]) or as_text(row["Comments"])):
                self.incident.db.delete(row["layer"], [row])
                self.roles.pop(key(row), None)
            else:
                self._change(row, {"IsVisible": "No", "Comments": _noted(row, REPLACED)})
                hidden += 1
        if hidden:
            text = tr(
                "Lines of open edge that do not match the perimeter were hidden and drawn again: {count}. To move the "
                "edge, change the perimeter."
            )
            self.warnings.append(text.format(count=hidden))

    def _follow_access(self, row: Row, is_all_on_edge: bool) -> None:
        inherited = self.heritage.of(self.fire.in_plane(row))
        wanted = access.strictest([inherited] if is_all_on_edge else [inherited, row])
        role = self.roles.setdefault(key(row), {"GeometryID": key(row), "Role": CUT, "Access": wanted})
        changes = {} if has_own_access(row, role) else {"FeatureAccess": wanted}
        role["Access"] = wanted if changes else role["Access"]
        if "FeatureStatus" in row and not is_tentative(row):
            changes["FeatureStatus"] = inherited["FeatureStatus"]
        self.incident.db.amend(row["layer"], row, changes)

    def snap(self) -> None:
        """Moves controlled line that is near the edge onto it, and flags line that the fire has crossed."""
        for row, trace in self.fire.traces:
            if row["FeatureCategory"] == self.edition.controlled:
                self._recut(row, trace, trace.on)
            elif self.fire.crossed_metres(trace):
                self._change(row, {"Comments": _noted(row, CROSSED)})
        self.save()

    def note_exact_lines(self) -> None:
        """For lines whose history is unknown: one that lies exactly on the edge was cut from the perimeter."""
        for row, trace in self.fire.traces:
            if row["FeatureCategory"] == self.edition.controlled and trace.on and trace.is_exact:
                self._note(row, SNAPPED)
        for row in (row for row in self.fire.lines if row["FeatureCategory"] == self.edition.uncontrolled):
            if self.fire.edge.run_of(self.fire.in_plane(row)):
                self._note(row, CUT)
        self.save()

    def hold(self, stretches: list[Stretch]) -> None:
        fire = self.fire

        def is_as_visible(row: Row) -> bool:  # or the gap in the marking would show where a withheld line lies
            inherited = self.heritage.of(fire.in_plane(row))
            return access.strictest([row, inherited]) == inherited["FeatureAccess"]

        held = [stretch for row, trace in fire.traces if trace.on and is_as_visible(row) for stretch in trace.on]
        runs = self.fire.edge.runs(without(stretches, held))
        self._draw(self.edition.controlled, [self.fire.edge.line(run) for run in runs if length(run) >= LEAST])
        self.save()

    def release(self, stretches: list[Stretch]) -> None:
        cover = Cover(stretches)
        for row, trace in self.fire.traces:
            if row["FeatureCategory"] == self.edition.controlled and cover.over(trace.on) > 0.1:
                self._recut(row, trace, cover.leaves(trace.on))
        self.save()

    def untangle(self) -> None:
        """Two people may have marked one stretch. Every copy gives it to the same one of their lines."""
        marked = [(row, trace) for row, trace in self.fire.traces if is_drawn(row) and trace.on and trace.is_exact]
        taken: dict[object, list[Stretch]] = {}
        for row, trace in sorted(marked, key=lambda pair: key(pair[0])):
            cover = Cover(taken.setdefault(row["FeatureAccess"], []))
            if cover.over(trace.on) > LEAST and not (as_text(row["Label"]) or as_text(row["Comments"])):
                self._recut(row, trace, cover.leaves(trace.on))
            taken[row["FeatureAccess"]] += trace.on
        self.save()

    def _recut(self, row: Row, trace: Trace, on: list[Stretch]) -> None:
        fire, is_crossed = self.fire, bool(self.fire.crossed_metres(trace))
        # Line that matches already, only ends at the edge, or only crosses it, is left as it was drawn.
        # So is line that has been moved enough: it would creep outward with a fire that grows a little each night.
        drift = (self.roles.get(key(row), {}).get("Drift") or 0) + trace.mean_offset
        stays = trace.is_exact or not on or drift > fire.edge.tolerance
        if not is_crossed and length(on) == length(trace.on) and stays:
            return
        kept = fire.edge.lines(on) + trace.away + trace.islands + ([] if is_crossed else trace.inside)
        if not kept and is_crossed and not trace.on:
            self._change(row, {"Comments": _noted(row, CROSSED)})
            return
        if is_crossed:
            overrun = {**row, "GeometryID": None, "geom": fire.stored(trace.inside), "Comments": _noted(row, CROSSED)}
            made = derived.new_row(self.incident, row["layer"], overrun)
            self.incident.db.insert(row["layer"], [made])
            self._note(made, SNAPPED)
        if kept:
            self._change(row, {"geom": fire.stored(kept)})
            self._note(row, SNAPPED)
            self.roles[key(row)]["Drift"] = round(drift, 1)
        else:
            self.incident.db.delete(row["layer"], [row])

    def _note(self, row: Row, role: str) -> None:
        self.roles.setdefault(key(row), {"GeometryID": key(row), "Role": role, "Access": row.get("FeatureAccess")})

    def _change(self, row: Row, changes: Row) -> None:
        if any(row[name] != value for name, value in changes.items()):
            measures = derived.refreshed(row["layer"], {**row, **changes})
            self.incident.db.amend(row["layer"], row, {**changes, **measures, "DateCurrent": clock.stamp()})

    def _draw(self, category: str, lines: list[QgsGeometry]) -> None:
        layer = self.edition.layer_for("line", category)
        values = ({**self.heritage.of(line), "geom": self.fire.stored([line])} for line in lines)
        rows = [derived.new_row(self.incident, layer, {**one, "FeatureCategory": category}) for one in values]
        if category == self.edition.uncontrolled:  # every copy of the incident then calls the same edge the same
            ids = [new_guid(row["geom"].hex()) for row in rows]
            used = {row["GeometryID"] for row in self.incident.db.rows(layer, GeometryID=ids)}
            rows = [row if guid in used else {**row, "GeometryID": guid} for row, guid in zip(rows, ids)]
        self.incident.db.insert(layer, rows)
        for row in rows:
            self._note(row, CUT)

    def save(self) -> None:
        self.incident.db.mirror(schema.EDGE_LINES, "GeometryID", list(self.roles.values()))


def clear(incident: Incident, lines: list[Row]) -> None:
    """Without a perimeter there is no edge to draw."""
    for row in lines:
        if is_drawn(row) and row["FeatureCategory"] == incident.edition.uncontrolled:
            incident.db.delete(row["layer"], [row])


def _noted(row: Row, note: str) -> str:
    comments = row["Comments"] or ""
    return comments if note in comments else f"{note} {comments}".strip()
