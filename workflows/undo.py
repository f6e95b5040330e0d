"""Taking back the last import, adoption, marking, repair or choice."""

from __future__ import annotations

import json

from ..common.errors import FirelineError
from ..common.text import as_text, tr
from ..fire.open_edge import is_automatic
from ..fire.perimeter_history import PerimeterHistory, Version, guid_of
from ..fire.reconcile import changing
from ..incident import journal, schema
from ..incident.incident import Incident
from ..standards.categories import RECORDED
from ..standards.model import Layer, Row
from ..toolkit.progress import Progress


def undo(incident: Incident, progress: Progress) -> str:
    """Takes back the last step, and returns it in words. What has been edited since stays."""
    with incident.db.transaction():
        if not incident.db.ids(schema.STEPS):
            raise FirelineError(
                tr("There is nothing to undo in {name}.").format(name=incident.name),
                tr("For an earlier state, use Restore backup."),
            )
        backup = incident.relative(incident.back_up(progress))
        step = journal.pop(incident)
        warnings = _Undo(incident, step).run(backup, progress)
        incident.log("undo", f"Took back {step.words}")
    progress.warn(*warnings)
    return step.words


class _Undo:
    """Takes back one step of the journal, and leaves the perimeter's history whole."""

    def __init__(self, incident: Incident, step: journal.Step) -> None:
        self.incident = incident
        self.step = step
        self.before = PerimeterHistory(incident)
        added_ids = {row["PartID"] for row in incident.db.rows(schema.PARTS, fid=step.added_to(schema.PARTS))}
        self._added_parts = [part for part in self.before.parts if part.id in added_ids]
        self._rows_of_other_parts = {
            guid_of(part.row) for part in self.before.parts if part.id not in added_ids and part.row
        }
        self._edits_lost = 0

    def _keeps(self, layer: Layer, row: Row, is_edited: bool) -> bool:
        """Tells whether a row that the step added is to stay."""
        if layer is self.before.layer and guid_of(row) in self._rows_of_other_parts:
            return True  # it has been reshaped since, which made it a part of a later version
        if is_automatic(row) or not is_edited:
            return False
        if row["FeatureCategory"] in RECORDED:  # a perimeter or a flight goes anyway, or the step would not be undone
            self._edits_lost += 1
            return False
        return True

    def run(self, backup: str, progress: Progress) -> list[str]:
        """Returns the warnings. `backup` is the path of the copy that still has whatever goes."""
        incident = self.incident
        left_alone = self.step.take_back(self._keeps)
        incident.reload()
        self._mend_the_history()
        with changing(incident, progress) as change:
            change.is_undo = True
            change.take()
        warnings = change.warnings
        kept_features = {}
        for table, row in left_alone:
            if isinstance(table, Layer) and not is_automatic(row):
                kept_features[table.name, row["fid"]] = row
        if kept_features:
            names = [as_text(row["Label"] or row["FeatureCategory"]) for row in kept_features.values()]
            text = tr("Features that have been edited since were kept: {count} ({names}).")
            warnings.append(text.format(count=len(names), names=", ".join(names[:10])))
        if self._edits_lost:
            text = tr(
                "Perimeter or infrared rows whose attributes had been edited went too: {count}. They are in {path}."
            )
            warnings.append(text.format(count=self._edits_lost, path=backup))
        current = change.perimeters.current
        if current and any(table is schema.STATE for table, _ in left_alone):
            warnings.append(
                tr("The current perimeter: {perimeter}.").format(perimeter=change.perimeters.describe(current))
            )
        return warnings

    def _mend_the_history(self) -> None:
        """Dissolves each version that was built on the step's rows. What else it held is offered again."""
        database = self.incident.db
        rows = [part.row for part in self._added_parts if part.row]  # with any copies that were made since
        database.delete(self.before.layer, rows)
        history = PerimeterHistory(self.incident)
        dissolved = {version.id for version in self.before.versions if set(version.parts) & set(self._added_parts)}
        history.versions = [version for version in history.versions if version.id not in dissolved]
        history.free_unused_parts()
        if history.state["Perimeter"] and history.chosen not in history.versions:
            history.chosen = self._chosen_before_the_step(history)
            self._keep_others_spots(history)
        history.save()
        conflicts = database.rows(schema.CONFLICTS, Field=["Perimeter"])
        database.delete(schema.CONFLICTS, [row for row in conflicts if json.loads(row["Other"]) in dissolved])

    def _chosen_before_the_step(self, history: PerimeterHistory) -> Version | None:
        """Returns that version, or the newest if it has gone."""
        chosen_id = self.step.value_before(schema.STATE, "Perimeter")
        for version in history.versions:
            if version.id == chosen_id:
                return version
        return next(reversed(history.in_order), None)

    def _keep_others_spots(self, history: PerimeterHistory) -> None:
        """Keeps someone else's spot fire in the perimeter, where a sync had joined it with the step's own."""
        main = history.chosen
        if main is None or self.before.chosen is None:
            return
        piece_ids = {part.id for part in self.before.chosen.pieces}
        spots = [part for part in history.parts if part.id in piece_ids and not part.state and part not in main.parts]
        if not spots:
            return
        parts = [*main.parts, *spots]
        when = max(main.when, *(part.when for part in spots))
        same = next((version for version in history.versions if set(version.parts) == set(parts)), None)
        history.chosen = same or history.keep(Version(parts, when, spots[-1].source, [*main.pieces, *spots]))
