"""Keeps the stored edge on the current perimeter, and marks and snaps controlled line."""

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
from .containment import FireEdge
from .edge import Cover, Stretch, length, without
from .open_edge import SHORTEST_LINE, Inheritance, is_automatic, plan_open_edge
from .perimeter_history import guid_of
from .tracing import Trace

# Notes for a line's Comments.
CROSSED = "Crossed by the fire."
REPLACED = "No longer the fire's edge."

# A line's Role in the table Edge_Line.
CUT = "cut"  # from the perimeter
SNAPPED = "snapped"  # moved onto it
MATCHED = "matched"  # the team's own, and found to match it

_LEAST_RELEASED = 0.1  # metres


def read_roles(incident: Incident) -> dict[str, Row]:
    """Returns the rows of Edge_Line by GeometryID. Each says what Fireline has done with a line."""
    return {row["GeometryID"]: row for row in incident.db.rows(schema.EDGE_LINES)}


def has_own_access(row: Row, role: Row | None) -> bool:
    """Whether a person, rather than the perimeter, set the line's FeatureAccess."""
    return not is_automatic(row) or (role is not None and role["Access"] != row["FeatureAccess"])


class Redraw:
    """Changes the stored lines of one edge. Each public method writes all that it changes."""

    def __init__(self, fire: FireEdge) -> None:
        self.fire = fire
        self.incident = fire.incident
        self.edition = fire.incident.edition
        self.roles = read_roles(fire.incident)
        self.inheritance = Inheritance(fire)
        self.warnings: list[str] = []

    # Open edge

    def follow(self, has_moved: bool, tidy: bool) -> None:
        """Draws what nothing holds as open edge. With `tidy`, open edge outside the fire goes too.

        `has_moved` says whether the perimeter has changed since the edge was last drawn.
        """
        # Line that has never matched the edge may be news of the fire. Line that once did is only out of date.
        may_stray = set() if tidy else {row["fid"] for row in self.fire.lines if guid_of(row) not in self.roles}
        plan = plan_open_edge(self.fire, may_stray)
        self._retire(plan.outdated, has_moved)
        for row in plan.matching:
            if not is_automatic(row):
                self._note_role(row, MATCHED)
        for row, trace in self.fire.traces:
            if is_automatic(row) and trace.on:
                self._follow_access(row, is_all_on_edge=not (trace.inside or trace.away))
        for row in plan.matching:
            if is_automatic(row):
                self._follow_access(row, is_all_on_edge=True)
        self._draw(self.edition.uncontrolled, plan.new)
        self._turn_clockwise()
        self.save()

    def _retire(self, rows: list[Row], has_moved: bool) -> None:
        """Removes outdated open edge. Line that holds anything of a person's is hidden, not deleted."""
        hidden = 0
        for row in rows:
            is_reshaped_by_hand = not has_moved and not self.fire.run_of(row)
            is_cut_by_fireline = is_automatic(row) or self.roles.get(guid_of(row), {}).get("Role") == CUT
            if is_cut_by_fireline and not is_reshaped_by_hand and not _has_text(row):
                self.incident.db.delete(row["layer"], [row])
                self.roles.pop(guid_of(row), None)
            else:
                self._edit(row, {"IsVisible": "No", "Comments": _comments_with(row, REPLACED)})
                hidden += 1
        if hidden:
            text = tr(
                "Lines of open edge that do not match the perimeter were hidden and drawn again: {count}. To move the "
                "edge, change the perimeter."
            )
            self.warnings.append(text.format(count=hidden))

    def _follow_access(self, row: Row, is_all_on_edge: bool) -> None:
        """Makes Fireline's line as visible as the perimeter under it, unless a person has set its access."""
        inherited = self.inheritance.values_for(self.fire.in_plane(row))
        # What is off the edge was cut from another perimeter, so such a line never becomes more visible.
        wanted = access.strictest([inherited] if is_all_on_edge else [inherited, row])
        role = self.roles.setdefault(guid_of(row), {"GeometryID": guid_of(row), "Role": CUT, "Access": wanted})
        changes = {}
        if not has_own_access(row, role):
            changes["FeatureAccess"] = wanted
            role["Access"] = wanted
        if "FeatureStatus" in row and not is_tentative(row):
            changes["FeatureStatus"] = inherited["FeatureStatus"]
        self.incident.db.amend(row["layer"], row, changes)

    def _turn_clockwise(self) -> None:
        """The style puts ticks on the right. The line is the same, so this counts as no edit."""
        fire = self.fire
        for row in self.incident.features("line", *TICKED):
            if not row["geom"] or fire.run_of(row):
                continue
            parts = shapes.parts_by_kind(shapes.shape(row["geom"])).get("line", [])
            are_clockwise = [fire.edge.has_fire_on_right(fire.plane.of(part)) for part in parts]
            if all(are_clockwise):
                continue
            turned = []
            for part, is_clockwise in zip(parts, are_clockwise):
                turned.append(part if is_clockwise else QgsGeometry(part.constGet().reversed()))
            self.incident.db.amend(row["layer"], row, {"geom": shapes.wkb(shapes.gathered(turned))})

    # Controlled line

    def snap(self) -> None:
        """Moves controlled line that is near the edge onto it, and flags line that the fire has crossed."""
        for row, trace in self.fire.traces:
            if self._is_controlled(row):
                self._recut(row, trace, trace.on)
            elif self.fire.crossed_metres(trace):
                self._flag_as_crossed(row)
        self.save()

    def note_exact_lines(self) -> None:
        """Gives roles to lines whose history is unknown: one that lies exactly on the edge was cut from it."""
        for row, trace in self.fire.traces:
            if self._is_controlled(row) and trace.on and trace.is_exact:
                self._note_role(row, SNAPPED)
        for row in self.fire.lines:
            if row["FeatureCategory"] == self.edition.uncontrolled and self.fire.run_of(row):
                self._note_role(row, CUT)
        self.save()

    def hold(self, stretches: list[Stretch]) -> None:
        """Draws controlled line on the stretches, where there is none yet."""
        held = []
        for row, trace in self.fire.traces:
            # Line that fewer may see is drawn over, or the gap in the marking would show where it lies.
            if trace.on and self._is_as_visible_as_the_perimeter(row):
                held += trace.on
        edge = self.fire.edge
        runs = edge.runs(without(stretches, held))
        self._draw(self.edition.controlled, [edge.line(run) for run in runs if length(run) >= SHORTEST_LINE])
        self.save()

    def _is_as_visible_as_the_perimeter(self, row: Row) -> bool:
        inherited = self.inheritance.values_for(self.fire.in_plane(row))
        return access.strictest([row, inherited]) == inherited["FeatureAccess"]

    def release(self, stretches: list[Stretch]) -> None:
        """Cuts the stretches out of controlled line, so that they are open again."""
        released = Cover(stretches)
        for row, trace in self.fire.traces:
            if self._is_controlled(row) and released.metres_covered(trace.on) > _LEAST_RELEASED:
                self._recut(row, trace, released.uncovered(trace.on))
        self.save()

    def untangle(self) -> None:
        """Two people may have marked one stretch. Every copy of the incident gives it to the same one of the lines."""
        marked = [row for row, trace in self.fire.traces if is_automatic(row) and trace.on and trace.is_exact]
        traces = {id(row): trace for row, trace in self.fire.traces}
        taken_by_access: dict[str | None, list[Stretch]] = {}
        for row in sorted(marked, key=guid_of):
            trace = traces[id(row)]
            taken = taken_by_access.setdefault(row["FeatureAccess"], [])
            cover = Cover(taken)
            if cover.metres_covered(trace.on) > SHORTEST_LINE and not _has_text(row):
                self._recut(row, trace, cover.uncovered(trace.on))
            taken.extend(trace.on)
        self.save()

    def _recut(self, row: Row, trace: Trace, stretches: list[Stretch]) -> None:
        """Puts the line exactly on the stretches. What it has off the edge stays, and what is crossed is split off."""
        fire = self.fire
        is_crossed = bool(fire.crossed_metres(trace))
        drift = (self.roles.get(guid_of(row), {}).get("Drift") or 0) + trace.mean_offset
        # Line that matches already, only ends at the edge, or only crosses it, is left as it was drawn.
        # So is line that has been moved enough: it would creep outward with a fire that grows a little each night.
        needs_no_moving = trace.is_exact or not stretches or drift > fire.edge.tolerance
        loses_nothing = length(stretches) == length(trace.on)
        if not is_crossed and loses_nothing and needs_no_moving:
            return

        kept = fire.edge.lines(stretches) + trace.away + trace.islands
        if not is_crossed:
            kept += trace.inside
        is_all_inside = is_crossed and not kept and not trace.on
        if is_all_inside:
            self._flag_as_crossed(row)
            return
        if is_crossed:
            self._split_off_crossed(row, trace)
        if kept:
            self._edit(row, {"geom": fire.stored(kept)})
            self._note_role(row, SNAPPED)
            self.roles[guid_of(row)]["Drift"] = round(drift, 1)
        else:
            self.incident.db.delete(row["layer"], [row])

    def _split_off_crossed(self, row: Row, trace: Trace) -> None:
        """Stores what the fire has crossed as a line of its own."""
        geom = self.fire.stored(trace.inside)
        values = {**row, "GeometryID": None, "geom": geom, "Comments": _comments_with(row, CROSSED)}
        crossed = derived.new_row(self.incident, row["layer"], values)
        self.incident.db.insert(row["layer"], [crossed])
        self._note_role(crossed, SNAPPED)

    def _flag_as_crossed(self, row: Row) -> None:
        self._edit(row, {"Comments": _comments_with(row, CROSSED)})

    def _is_controlled(self, row: Row) -> bool:
        return row["FeatureCategory"] == self.edition.controlled

    # Writing

    def _note_role(self, row: Row, role: str) -> None:
        """Gives the line a role, unless it has one."""
        self.roles.setdefault(
            guid_of(row), {"GeometryID": guid_of(row), "Role": role, "Access": row.get("FeatureAccess")}
        )

    def _edit(self, row: Row, changes: Row) -> None:
        """Changes a row as a person would, so that its length and its DateCurrent follow."""
        if any(row[name] != value for name, value in changes.items()):
            measures = derived.refreshed(row["layer"], {**row, **changes})
            self.incident.db.amend(row["layer"], row, {**changes, **measures, "DateCurrent": clock.stamp()})

    def _draw(self, category: str, lines: list[QgsGeometry]) -> None:
        layer = self.edition.layer_for("line", category)
        rows = []
        for line in lines:
            values = self.inheritance.values_for(line)
            values.update(geom=self.fire.stored([line]), FeatureCategory=category)
            rows.append(derived.new_row(self.incident, layer, values))
        if category == self.edition.uncontrolled:
            # With ids that follow from the shapes, every copy of the incident calls the same edge the same.
            guids = [new_guid(row["geom"].hex()) for row in rows]
            used = {row["GeometryID"] for row in self.incident.db.rows(layer, GeometryID=guids)}
            for row, guid in zip(rows, guids):
                if guid not in used:
                    row["GeometryID"] = guid
        self.incident.db.insert(layer, rows)
        for row in rows:
            self._note_role(row, CUT)

    def save(self) -> None:
        """Writes the roles."""
        self.incident.db.mirror(schema.EDGE_LINES, "GeometryID", list(self.roles.values()))


def clear(incident: Incident, lines: list[Row]) -> None:
    """Deletes the open edge that Fireline drew. Without a perimeter there is no edge to draw."""
    for row in lines:
        if is_automatic(row) and row["FeatureCategory"] == incident.edition.uncontrolled:
            incident.db.delete(row["layer"], [row])


def _has_text(row: Row) -> bool:
    return bool(as_text(row["Label"]) or as_text(row["Comments"]))


def _comments_with(row: Row, note: str) -> str:
    comments = row["Comments"] or ""
    return comments if note in comments else f"{note} {comments}".strip()
