"""Taking back the last import, adoption, marking, repair or choice."""

from __future__ import annotations

import json

from ..common.errors import FirelineError
from ..common.text import as_text, tr
from ..fire.open_edge import is_drawn
from ..fire.perimeter_history import PerimeterHistory, Version, key
from ..fire.reconcile import changing
from ..incident import journal, schema
from ..incident.incident import Incident
from ..standards.categories import RECORDED
from ..standards.model import Layer, Row
from ..toolkit.progress import Progress


def undo(incident: Incident, progress: Progress) -> str:
    """Returns what was taken back, in words. What has been edited since stays."""
    with incident.db.transaction():
        if not incident.db.ids(schema.STEPS):
            raise FirelineError(
                tr("There is nothing to undo in {name}.").format(name=incident.name),
                tr("For an earlier state, use Restore backup."),
            )
        backup = incident.relative(incident.back_up(progress))
        step = journal.pop(incident)
        taker = _Undo(incident, step)
        warnings = taker.run(backup, progress)
        incident.log("undo", f"Took back {step.words}")
    progress.warn(*warnings)
    return step.words


class _Undo:
    def __init__(self, incident: Incident, step: journal.Step) -> None:
        self.incident, self.step, self.before = incident, step, PerimeterHistory(incident)
        added = step.added_to(schema.PARTS)
        going = {row["PartID"] for row in incident.db.rows(schema.PARTS, fid=added)}
        self._parts = [part for part in self.before.parts if part.id in going]
        self._reshaped = {key(part.row) for part in self.before.parts if part.id not in going and part.row}
        self._edits_lost = 0

    def _keeps(self, layer: Layer, row: Row, is_edited: bool) -> bool:
        if layer is self.before.layer and key(row) in self._reshaped:
            return True
        if is_drawn(row):
            return False
        goes_anyway = row["FeatureCategory"] in RECORDED  # or the step would not be undone
        self._edits_lost += is_edited and goes_anyway
        return is_edited and not goes_anyway

    def run(self, backup: str, progress: Progress) -> list[str]:
        incident = self.incident
        left = self.step.take_back(self._keeps)
        incident.reload()
        self._mend_the_record()
        with changing(incident, progress) as change:
            change.is_undo = True
            change.take()
        names = {(t.name, row["fid"]): row for t, row in left if isinstance(t, Layer) and not is_drawn(row)}.values()
        warnings = change.warnings
        if names:
            listed = ", ".join(as_text(row["Label"] or row["FeatureCategory"]) for row in list(names)[:10])
            text = tr("Features that have been edited since were kept: {count} ({names}).")
            warnings.append(text.format(count=len(names), names=listed))
        if self._edits_lost:
            text = tr(
                "Perimeter or infrared rows whose attributes had been edited went too: {count}. They are in {path}."
            )
            warnings.append(text.format(count=self._edits_lost, path=backup))
        current = change.record.current
        if current and any(table is schema.STATE for table, _ in left):
            warnings.append(tr("The current perimeter: {perimeter}.").format(perimeter=change.record.describe(current)))
        return warnings

    def _mend_the_record(self) -> None:
        """A version that was built on the step's rows is dissolved, and what else it held is offered again."""
        database, before = self.incident.db, self.before
        database.delete(before.layer, [part.row for part in self._parts if part.row])  # also copies made since
        record = PerimeterHistory(self.incident)
        dissolved = {version.id for version in before.versions if set(version.parts) & set(self._parts)}
        record.versions = [version for version in record.versions if version.id not in dissolved]
        record.free_unused_parts()
        if record.state["Perimeter"] and record.chosen not in record.versions:
            was = self.step.value_before(schema.STATE, "Perimeter")
            record.chosen = next((v for v in record.versions if v.id == was), next(reversed(record.in_order), None))
            self._keep_others_spots(record)
        record.save()
        conflicts = database.rows(schema.CONFLICTS, Field=["Perimeter"])
        database.delete(schema.CONFLICTS, [row for row in conflicts if json.loads(row["Other"]) in dissolved])

    def _keep_others_spots(self, record: PerimeterHistory) -> None:
        """A sync may have joined the step's spot with someone else's, which has a version of its own."""
        was, main = self.before.chosen, record.chosen
        wanted = {part.id for part in was.pieces} if was else set()
        spots = [
            part for part in record.parts if part.id in wanted and not part.state and main and part not in main.parts
        ]
        if main and spots:
            parts, when = [*main.parts, *spots], max(main.when, *(part.when for part in spots))
            same = next((version for version in record.versions if set(version.parts) == set(parts)), None)
            record.chosen = same or record.keep(Version(parts, when, spots[-1].source, [*main.pieces, *spots]))
