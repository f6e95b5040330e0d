"""One sync with a file or a PostgreSQL hub: pull, merge and push, so that it may be cut off anywhere.

No transaction of ours is open while the hub is asked. A batch is saved before it is sent, and the hub remembers it.
"""

from __future__ import annotations

import json
import time
from collections.abc import Mapping
from typing import NamedTuple

from ....common.errors import FirelineError
from ....common.text import tr
from ....fire.edits import forget_shape
from ....fire.perimeter_history import PerimeterHistory
from ....fire.reconcile import SETTLED, changing, reconcile_edits
from ....incident import schema
from ....incident.incident import Incident
from ....standards.categories import PERIMETERS
from ....standards.identifiers import incident_number, new_guid
from ....toolkit import clock
from ....toolkit.progress import Progress
from .. import conflicts, records
from ..features import Features, is_feature, is_restricted, shape_of
from ..merge import FILE, Clash, Doc, as_json, changed
from ..options import RESTORE_DELETES, MassDelete, SyncOptions, is_mass_delete
from ..outcome import Arrivals, Event, SyncOutcome, event
from ..sync_base import SyncBase
from . import hub
from .hub import About, Head, Hub, HubRecord

_TRIES, _REMEMBERED = 25, 200
Docs = dict[str, "Doc | None"]


class Unsent(NamedTuple):
    docs: Docs
    before: dict[str, Doc]
    stamps: dict[str, str]
    restamped: dict[int, str]


def unsent(features: Features, link: SyncBase, sees_all: bool = True) -> Unsent:
    """What differs from the base. A login that lacks some rows would spoil the record of the fire, so it sends none."""
    known, stamps, others = link.stamps(), features.stamps(), records.read(features.incident)
    doubted = [key for key, stamp in stamps.items() if key not in known or known[key][1] != stamp]
    gone = [key for key in known if key not in stamps and key not in others]
    now, before = (
        {**others, **features.read(doubted)},
        link.agreed([k for k in (*others, *doubted, *gone) if k in known]),
    )
    docs: Docs = {key: doc for key, doc in now.items() if doc != before.get(key)}
    docs = {key: doc for key, doc in docs.items() if key in before or not (doc and features.is_worked_out(doc))}
    docs.update(dict.fromkeys(gone))
    docs = {key: doc for key, doc in docs.items() if sees_all or not records.is_of_the_fire(key)}
    restamped = {known[key][0]: stamps[key] for key in doubted if key in known and key not in docs}
    return Unsent(docs, before, stamps, restamped)


class Session:
    def __init__(self, incident: Incident, at: Hub, wish: SyncOptions, progress: Progress) -> None:
        self.incident, self._hub, self._wish, self._progress = incident, at, wish, progress
        self.outcome = SyncOutcome()

    def run(self) -> str:
        """Returns the hub's id."""
        about = self._about()
        self._link, self._pending = SyncBase(self.incident, about.id), SyncBase(self.incident, f"sending to {about.id}")
        for attempt in range(_TRIES):
            if self._round():
                return about.id
            time.sleep(0.02 * attempt)
        raise FirelineError(tr("Other workstations kept the hub busy."), tr("Sync again in a moment."))

    def _about(self) -> About:
        incident, about = self.incident, hub.checked(self._hub.about(), self._hub.name)
        self._is_missing = about is None and (self._wish.preview or not self._wish.send)
        if about is None:
            about = About(hub.FORMAT, new_guid(), incident.edition.key)
            if not self._is_missing:
                self._hub.start(about)
                self.outcome.warnings.append(
                    tr("There was no hub at {path}, so a new one was started.").format(path=self._hub.name)
                )
            return self._hub.about() or about
        theirs = json.loads(self._hub.body_of(records.DETAILS) or "{}")
        number = theirs and incident_number(theirs["UnitID"], theirs["LocalIncidentID"])
        is_ours = not theirs or (number, theirs["Year"]) == (incident.number, incident.details["Year"])
        if about.edition != incident.edition.key or not (is_ours or SyncBase(incident, about.id).notes):
            raise FirelineError(
                tr("{path} is the hub of another incident: {name}.").format(
                    path=self._hub.name, name=f"{theirs.get('IncidentName', '')} {number or ''} ({about.edition})"
                ),
                tr("Choose this incident's hub, or join that one. Nothing was changed."),
            )
        return about

    def _round(self) -> bool:
        """False if the hub moved on before it could take our batch."""
        self._progress.at(0.05, tr("Asking the hub"))
        notes, at = self._link.notes, self._hub
        head = Head(*notes.get("head", ()))
        landed = at.revision_of(notes["batch"]) if notes.get("batch") else None
        is_forked = bool(head.batch) and at.revision_of(head.batch) != head.revision
        is_widened = at.sees_all and not notes.get("sees_all", True)
        since = 0 if is_forked or is_widened else landed or head.revision
        head, entries = (Head(), []) if self._is_missing else at.pull(since)
        self._progress.at(0.3, tr("Merging"))
        with self.incident.db.transaction(keep=not self._wish.preview):
            if self._link.notes != notes:  # another run of ours came between
                return False
            self._catch_up(bool(landed), is_forked)
            batch, going = self._merge(head, entries)
        self.incident.reload()
        if not batch:
            return True
        self._progress.at(0.7, tr("Sending"))
        if not at.push(head.revision, batch, self._entries(going)):
            return False
        events = self._events(going)
        with self.incident.db.transaction():
            if self._link.notes.get("batch") == batch:
                self._link.agree(going.docs, going.stamps)
                self._pending.forget()
                self._note(Head(head.revision + 1, batch), events)
        self.outcome.sent += events
        return True

    def _catch_up(self, has_landed: bool, is_forked: bool) -> None:
        """The last batch may have arrived although its answer did not."""
        if has_landed and not is_forked:
            self._link.agree({key: doc["sent"] for key, doc in self._pending.agreed().items()})
        self._pending.forget()
        if is_forked:
            self._link.forget()
            text = tr("The hub has gone back to an earlier state. All is compared afresh; deleted features may return.")
            self.outcome.warnings.append(text)

    def _merge(self, head: Head, entries: list[HubRecord]) -> tuple[str, Unsent]:
        """Returns the id of the batch to send, if there is one."""
        self.outcome.warnings += reconcile_edits(self.incident)
        features, already = Features(self.incident), len(self.outcome.received)
        self._keep_shapes_with_their_ids(features)
        self._receive(features, entries)
        self._draw_the_edge_afresh(features)
        if not self._hub.sees_all:
            self._warn_of_a_withheld_perimeter(features)
        going = self._with_deletes_questioned(features)
        self._link.restamp(going.restamped)
        self._note(head, self.outcome.received[already:])
        if not going.docs or self._wish.preview or not self._wish.send:
            (self.outcome.sent if self._wish.send else self.outcome.waiting).extend(self._events(going))
            return "", going
        self._pending.agree({key: {"sent": doc} for key, doc in going.docs.items()})
        self._link.note(batch=(batch := new_guid()))
        return batch, going

    def _note(self, head: Head, events: list[Event]) -> None:
        told = [one for one in events if one.change and one.subject != conflicts.title_of("log", None)]
        latest = [*self._link.notes.get("events", ()), *told[-_REMEMBERED:]][-_REMEMBERED:]
        self._link.note(head=head, batch="", events=latest, time=clock.stamp(), sees_all=self._hub.sees_all)

    def _keep_shapes_with_their_ids(self, features: Features) -> None:
        """A perimeter that was reshaped by hand leaves its GUID to its old shape, so two reshapings never collide."""
        database, record = self.incident.db, PerimeterHistory(self.incident)
        parts = {part.guid: part for part in record.parts if part.row}
        before = self._link.agreed(parts)
        put_back = {part.row["geom"]: part for key, part in parts.items() if key not in before}
        for key, doc in before.items():
            edited, old = parts[key], put_back.get(shape_of(doc))
            if old and edited.row["geom"] != old.row["geom"]:
                for source in database.rows(schema.SOURCES, GeometryID=[old.guid]):
                    database.amend(schema.SOURCES, source, {"GeometryID": key})
                database.amend(record.layer, edited.row, {"GeometryID": old.guid})
                database.amend(record.layer, old.row, {"GeometryID": key})
                record.save()
                self.outcome.warnings += reconcile_edits(self.incident)
                features.look_again()

    def _draw_the_edge_afresh(self, features: Features) -> None:
        """Open edge that was kept from earlier bears the marks of its past. Drawn anew, it is alike in every copy."""
        incident = self.incident
        if incident.setting(SETTLED) == self._link.notes.get("edge"):
            return
        keys = [row["GeometryID"] for row in incident.features("line", incident.edition.uncontrolled)]
        shared = self._link.agreed(keys)
        plain = [key for key, doc in features.read(keys).items() if key not in shared and features.is_worked_out(doc)]
        features.write(dict.fromkeys(plain))
        with changing(incident):
            pass
        features.look_again()
        self._link.note(edge=incident.setting(SETTLED))

    def _receive(self, features: Features, entries: list[HubRecord]) -> None:
        if not entries:
            return
        keys, arrivals = [entry.key for entry in entries], Arrivals(features, self.outcome)
        before, ours, theirs = self._link.agreed(keys), {**records.read(self.incident), **features.read(keys)}, Docs()
        for entry in self._progress.part(0.3, 0.6).over(entries):
            key, base, own = entry.key, before.get(entry.key), ours.get(entry.key)
            doc = theirs[key] = json.loads(entry.body) if entry.body else None
            if doc and FILE in doc and (data := doc.pop(FILE)) and not self._wish.preview:
                records.keep_its_file(self.incident, doc, data)
            if entry.is_withheld:
                self._give_up(arrivals, key, base, own)
            elif doc and own and base is None and features.is_worked_out(own):
                arrivals.put(key, own, doc)
            elif self._hub.sees_all or not records.is_of_the_fire(key):
                arrivals.merge(key, base, own, doc, entry.author)
            if doc != base:
                self.outcome.received.append(event(key, base, doc, entry.author, entry.time))
        self._link.agree(theirs)
        if not self._hub.sees_all and any(map(records.is_of_the_fire, keys)):
            self._take_the_hub_s_record(arrivals, ours)
        arrivals.write(self._progress.part(0.6, 0.7))

    def _give_up(self, arrivals: Arrivals, key: str, base: Doc | None, ours: Doc | None) -> None:
        """It has become Restricted. An edit made here goes to those who may still see it."""
        arrivals.put(key, ours, None)
        if ours and ours.get("FeatureCategory") in PERIMETERS:
            forget_shape(PerimeterHistory(self.incident), key)
        if ours and is_feature(key) and changed(base, ours):
            clash = Clash(conflicts.WHOLE, None, ours)
            name, doc = conflicts.as_record(
                key, clash, [{"FeatureAccess": "Restricted"}], self.incident.details["Author"], ""
            )
            arrivals.docs[name] = doc

    def _warn_of_a_withheld_perimeter(self, features: Features) -> None:
        def agreed(key: str) -> Doc:
            return self._link.agreed([key]).get(key, {})

        version = agreed(f"version:{agreed(records.STATE).get('Perimeter')}")
        rows = (agreed(f"part:{part}").get("GeometryID") for part in version.get("Parts", "").split())
        if any(key not in features.places for key in rows):
            text = tr("The team's current perimeter is Restricted, so this login's maps lack all or part of it.")
            self.outcome.warnings.append(text)

    def _take_the_hub_s_record(self, arrivals: Arrivals, ours: Mapping[str, Doc]) -> None:
        agreed = self._link.agreed([key for key in self._link.stamps() if records.is_of_the_fire(key)])
        for key in {*agreed, *filter(records.is_of_the_fire, ours)}:
            arrivals.put(key, ours.get(key), agreed.get(key))

    def _with_deletes_questioned(self, features: Features) -> Unsent:
        going = unsent(features, self._link, self._hub.sees_all)
        gone = {key: going.before[key] for key, doc in going.docs.items() if doc is None}
        count = sum(is_feature(key) and not features.is_worked_out(doc) for key, doc in gone.items())
        if gone and self._wish.deletes == RESTORE_DELETES:
            arrivals = Arrivals(features, self.outcome)
            for key, doc in gone.items():
                arrivals.put(key, None, doc)
            arrivals.write(self._progress.part(0.7, 0.7))
            return unsent(features, self._link, self._hub.sees_all)
        if is_mass_delete(count, count + len(going.stamps)) and self._wish.send and not self._wish.deletes:
            if not self._wish.preview:
                raise MassDelete(count)
            self.outcome.warnings.append(MassDelete(count).message.partition(". ")[0] + ".")
        return going

    def _events(self, going: Unsent) -> list[Event]:
        author, now = self.incident.details["Author"] or "", clock.stamp()
        return [event(key, going.before.get(key), doc, author, now) for key, doc in going.docs.items()]

    def _entries(self, going: Unsent) -> list[HubRecord]:
        """A photo or a conflict is as restricted as its feature, and is sent again when that changes."""
        incident, others = self.incident, records.read(self.incident)
        owners = {
            key: doc.get("GeometryID") or doc["Key"] for key, doc in others.items() if key[:5] in ("photo", "confl")
        }
        edited = {key: (going.before[key], doc) for key, doc in going.docs.items() if doc and key in going.before}
        turned = {key for key, (was, doc) in edited.items() if is_restricted(was) != is_restricted(doc)}
        docs = {**going.docs, **{key: others[key] for key, owner in owners.items() if owner in turned}}
        with incident.db.reading():
            wanted = {owners[key] for key in docs if key in owners}
            features = Features(incident, may_write=False).read(wanted) if wanted else {}
        entries, author, now = [], incident.details["Author"] or "", clock.stamp()
        for key, doc in docs.items():
            owner = features.get(owners[key], doc if is_feature(owners[key]) else None) if key in owners else None
            is_secret = bool(doc) and any(map(is_restricted, filter(None, [doc if is_feature(key) else owner])))
            body = doc and as_json(records.with_its_file(incident, doc) if key[:5] == "photo" else doc)
            entries.append(HubRecord(key, body or None, is_secret, author, now))
        return entries
