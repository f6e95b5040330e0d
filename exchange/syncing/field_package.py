"""Taking a field package back. It is a branch with its own base, which it carries."""

from __future__ import annotations

import hashlib
import json
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...common.errors import FirelineError
from ...common.text import tr
from ...fire.open_edge import is_drawn
from ...fire.reconcile import reconcile_edits
from ...incident import derived, journal, schema
from ...incident.database import Database
from ...incident.incident import Incident
from ...readers import photos as pictures
from ...standards import access
from ...standards.categories import RECORDED
from ...standards.identifiers import find_guid, new_guid
from ...standards.labels import is_unapproved, without_status
from ...standards.model import Field, Layer, Row, Table
from ...toolkit import files, paths, shapes
from ...toolkit.progress import Progress
from ..importing import masters, photos
from . import conflicts
from .conflicts import title_of
from .features import Features, doc_of, shape_of
from .merge import LAYER, SOURCE, Clash, Doc, as_json, changed
from .outcome import FROM_THE_FIELD, Arrivals, SyncOutcome, event

DATABASE, FORMAT = masters.FIELD_PACKAGE, 1
PACKAGE = Table("Package", (Field("Key"), Field("Body")))  # what it is, and each feature as it went out
ABOUT = "about"
_LARGEST = 2 << 30
_WHOLE_ROW = "*"
_TYPED = ("FeatureCategory", "Label", "Comments", "RepairStatus", "DeleteThis")


@dataclass
class Returned(SyncOutcome):
    added: int = 0
    updated: int = 0
    skipped: int = 0
    photos: dict[Path, Path] = field(default_factory=dict)  # where each goes


def is_package(path: Path) -> bool:
    if path.is_file() and path.suffix.lower() == ".zip" and zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as opened:
            return any(name.replace("\\", "/").rpartition("/")[2] == DATABASE for name in opened.namelist())
    return bool(_databases(path))


def _databases(path: Path) -> list[Path]:
    if path.is_dir():
        inside = [one / DATABASE for one in sorted(path.iterdir()) if not one.name.startswith(".")]
        return [*path.glob(DATABASE)] or (inside if all(one.is_file() for one in inside) else [])
    beside = path.with_name(DATABASE)
    return [beside] if (path.name == DATABASE or path.suffix == ".qgs") and beside.is_file() else []


@contextmanager
def _opened(path: Path) -> Iterator[list[tuple[Database, Path]]]:
    """A copy of each package's database, since inputs are never changed, and the folder that has its photos."""
    with files.scratch() as work:
        if path.suffix.lower() == ".zip" and path.is_file():
            try:
                with zipfile.ZipFile(path) as opened:
                    if sum(member.file_size for member in opened.infolist()) > _LARGEST:
                        raise zipfile.BadZipFile(tr("it is too large"))
                    opened.extractall(work / "unpacked")
            except (zipfile.BadZipFile, EOFError, zlib.error) as error:
                raise FirelineError(f"{path}: {error}.", tr("Use another copy of it.")) from error
            found = sorted((work / "unpacked").rglob(DATABASE))
        else:
            found = _databases(path)
        for number, one in enumerate(found):
            for ending in (ending for ending in ("", "-wal", "-journal") if Path(f"{one}{ending}").exists()):
                shutil.copyfile(f"{one}{ending}", work / f"{number}.gpkg{ending}")
        yield [(Database(work / f"{number}.gpkg"), one.parent) for number, one in enumerate(found)]


def take_back(incident: Incident, path: Path, preview: bool, progress: Progress) -> Returned:
    outcome = Returned()
    with _opened(path) as packages, files.batch(incident.folder) as batch:
        try:
            with journal.step(incident, tr("the import of {file}").format(file=path.name), keep=not preview):
                outcome.warnings += reconcile_edits(incident)
                for (package, folder), part in progress.each(packages):
                    _Return(incident, package, folder, outcome).take(part)
                for source, target in outcome.photos.items() if not preview else ():
                    shutil.copyfile(source, batch.path(target))
                if outcome.added or outcome.updated:
                    incident.log("import", f"Took back {path.name}: {outcome.added} added, {outcome.updated} updated")
        finally:
            incident.reload()
    return outcome


def _mark(name: str, value: Any) -> str:
    return hashlib.sha256(as_json([name, value]).encode()).hexdigest()[:12]


class _Return:
    def __init__(self, incident: Incident, package: Database, folder: Path, outcome: Returned) -> None:
        self.incident, self._package, self._folder, self._outcome = incident, package, folder, outcome
        rows = package.rows(PACKAGE) if package.lacks(PACKAGE) == [] else []
        self._base = {row["Key"]: json.loads(row["Body"]) for row in rows}
        about = self._base.pop(ABOUT, {})
        if about.get("format", 0) > FORMAT or not self._is_ours(about.get("incident") or [None]):
            raise FirelineError(
                tr("{path} is not a field package of this incident, or is from a newer Fireline.").format(
                    path=folder.name
                ),
                tr("Open the incident that it was made from. Nothing was changed."),
            )
        self._id = about["id"]
        self._seen = {row["GeometryID"]: row for row in incident.db.rows(schema.RETURNS, Package=[self._id])}

    def _is_ours(self, stated: list[Any]) -> bool:
        """The incident's number may have been corrected since it went out; its features then show whose it is."""
        incident = self.incident
        if stated == [incident.number, incident.details["Year"], incident.edition.key]:
            return True
        shared = self._base.keys() & Features(incident, may_write=False).places.keys()
        return stated[-1] == incident.edition.key and 2 * len(shared) > len(self._base)

    def _theirs(self) -> dict[str, Doc]:
        """A row that the phone gave no GUID of its own gets the same one at every return."""
        docs: dict[str, Doc] = {}
        for layer in (layer for layer in self.incident.edition.event_layers if self._package.lacks(layer) is not None):
            for row in self._package.rows(layer):
                key = find_guid(row.get("GeometryID"))
                key = (
                    key
                    if key and key not in docs
                    else new_guid(f"{self._id} {layer.name} {row['fid']} {row.get('CreateDate')}")
                )
                docs[key] = doc_of(layer, {**row, "geom": self._flat(layer, row["geom"])})
        return docs

    def _flat(self, layer: Layer, geom: bytes | None) -> bytes | None:
        parts = shapes.parts_by_kind(shapes.shape(geom)).get(layer.geometry)
        return shapes.wkb(parts[0] if layer.geometry == "point" else shapes.gathered(parts)) if parts else None

    def take(self, progress: Progress) -> None:
        features, docs, outcome = Features(self.incident), self._theirs(), self._outcome
        ours, arrivals = features.read(docs), Arrivals(features, outcome)
        for key, doc in progress.part(0, 0.6).over(list(docs.items())):
            base = self._base.get(key)
            if base and "geom" in changed(base, doc) and shapes.same(shape_of(base), shape_of(doc)):
                doc = {**doc, "geom": base["geom"]}
            if base and (is_drawn(base) or base.get("FeatureCategory") in RECORDED) and "geom" in changed(base, doc):
                key, base, doc = new_guid(key + doc.get("geom", "")), None, {**doc, "CreateName": None}  # a proposal
                ours.update(features.read([key]))
            self._take_one(key, base, ours.get(key), doc, arrivals)
        for key in (key for key in self._base if key not in docs):
            text = tr("{name} was deleted on the phone. It is kept here; set its DeleteThis if it should go.")
            self._warn_once(key, _mark("", None), text.format(name=title_of(key, self._base[key])))
        arrivals.write(progress.part(0.6, 1))
        self._take_photos(features)

    def _marks(self, key: str) -> set[str]:
        return set(self._seen[key]["Seen"].split()) if key in self._seen else set()

    def _note(self, key: str, marks: list[str]) -> None:
        """That they have been taken."""
        known = self._marks(key)
        if not known.issuperset(marks):
            row = {"Package": self._id, "GeometryID": key, "Seen": " ".join(sorted({*known, *marks}))}
            self.incident.db.replace(schema.RETURNS, [row], Package=[self._id], GeometryID=[key])
            self._seen[key] = row

    def _warn_once(self, key: str, mark: str, text: str) -> None:
        if mark not in self._marks(key):
            self._note(key, [mark])
            self._outcome.warnings.append(text)

    def _take_one(self, key: str, base: Doc | None, ours: Doc | None, doc: Doc, arrivals: Arrivals) -> None:
        """Only values that no earlier return has brought count, so a second or an older copy changes nothing."""
        outcome, known, author = self._outcome, self._marks(key), _author(base, doc)
        news = [name for name in changed(base, doc) if _mark(name, doc.get(name)) not in known]
        disputed = self._disputed(key, base, ours, doc, news) if ours else []
        for name in disputed:
            clash, we = Clash(name, (ours or {}).get(name), doc.get(name), True), self.incident.details["Author"]
            arrivals.docs.update([conflicts.as_record(key, clash, [ours], we, author)])
        if news or disputed:
            self._note(key, [_mark(_WHOLE_ROW, doc), *(_mark(name, doc.get(name)) for name in disputed)])
        names = [name for name in news if name not in disputed]
        if not names or not doc.get("geom"):
            outcome.skipped += bool(changed(base, doc))
            if names:
                self._warn_once(key, _mark("geom", None), f"{title_of(key, doc)}: {tr('The shape is empty.')}")
            return
        if ours is None and base is None:
            theirs = self._for_review(self.incident.edition.layer(doc[LAYER]), doc)
            arrivals.put(key, None, theirs)
            outcome.added += 1
        else:
            was, theirs = self._before_and_after(base, ours, doc, names, known)
            self._warn_of_second_values(key, base, was, names)
            arrivals.merge(key, _filled(was), ours, theirs, author, we_lead=True)
            outcome.updated += key in arrivals.docs or bool(changed(ours, theirs))
        outcome.received.append(event(key, ours or base, theirs, author, doc.get("DateCurrent", "")))
        self._note(key, [_mark(name, one.get(name)) for name in names for one in (doc, theirs)])

    def _before_and_after(
        self, base: Doc | None, ours: Doc | None, doc: Doc, names: list[str], known: set[str]
    ) -> tuple[Doc, Doc]:
        """The row as it was agreed, and with the phone's values of `names`."""
        layer, signed = self.incident.edition.layer(doc[LAYER]), (*names, "EditName", "DateCurrent")
        # What an earlier return brought is as agreed as what went out.
        brought = {name: value for name, value in (ours or {}).items() if name in names and _mark(name, value) in known}
        was = {**(base or {}), **brought}
        theirs = {**was, **{name: doc.get(name) for name in signed}}
        theirs["FeatureAccess"] = access.strictest([theirs, *filter(None, [base])])
        if ours and is_unapproved(ours) and "Label" in names:
            theirs = {**theirs, **_unapproved(layer, theirs)}
        if ours:
            was = {**ours, **{name: was.get(name) for name in names}}
            theirs = {**ours, **{name: theirs.get(name) for name in signed}}
        return was, _filled({**theirs, **derived.measured(layer, shape_of(theirs))})

    def _disputed(self, key: str, base: Doc | None, ours: Doc, doc: Doc, news: list[str]) -> list[str]:
        """Edits that a person must decide, unless the row here already says the same."""
        doubtful = self._hiding(base, doc, news) + self._going_back(key, base, ours, doc, news)
        plain = {**ours, "Label": without_status(ours.get("Label"))}
        return [name for name in doubtful if doc.get(name) not in (ours.get(name), plain.get(name) or None)]

    def _hiding(self, base: Doc | None, doc: Doc, news: list[str]) -> list[str]:
        """The fields whose new values take a feature off the maps."""
        if not base:
            return []
        hiding = [name for name in news if access.is_hidden(self.incident.edition, {name: doc.get(name)})]
        is_recast = "FeatureCategory" in news and base.get("FeatureCategory") in RECORDED
        return hiding + ["FeatureCategory"] * is_recast

    def _going_back(self, key: str, base: Doc | None, ours: Doc, doc: Doc, news: list[str]) -> list[str]:
        """The fields that return to an earlier value. An older copy has such values too, but its row has been seen."""
        known = self._marks(key)
        is_edited = doc.get("DateCurrent") != (base or {}).get("DateCurrent") and _mark(_WHOLE_ROW, doc) not in known
        return [name for name in _TYPED if is_edited and name not in news and _mark(name, ours.get(name)) in known]

    def _warn_of_second_values(self, key: str, base: Doc | None, was: Doc, names: list[str]) -> None:
        """Two phones with one package cannot be told from one phone that was changed twice."""
        for name in (name for name in names if base and was.get(name) != base.get(name)):
            text = tr("{name}: this package has now brought a second {field}. The first was {value}.")
            value = conflicts.in_words(self.incident, name, was.get(name))
            self._outcome.warnings.append(text.format(name=title_of(key, was), field=name, value=value))

    def _for_review(self, layer: Layer, doc: Doc) -> Doc:
        whole = {**derived.defaults(self.incident, layer), "MapMethod": "Phone/Tablet", **_filled(doc)}
        whole["FeatureAccess"] = access.strictest(
            [{"FeatureAccess": "Cooperators"}, {"FeatureAccess": "Incident", **whole}]
        )
        whole.update(derived.measured(layer, shape_of(doc)), **_unapproved(layer, whole))
        return {**whole, SOURCE: [{"Delivery": FROM_THE_FIELD, "File": self._folder.name}]}

    def _take_photos(self, features: Features) -> None:
        incident, known = (
            self.incident,
            {(row["GeometryID"], row["Digest"]) for row in self.incident.db.rows(schema.PHOTOS)},
        )
        for row in self._package.rows(schema.PHOTOS) if self._package.lacks(schema.PHOTOS) == [] else ():
            key, source = find_guid(row["GeometryID"]), (self._folder / (row["Path"] or "")).resolve()
            if row["Digest"] or not row["Path"] or key not in features.places:  # it went out with the package
                continue
            if not (
                paths.inside(source, self._folder.resolve())
                and source.is_file()
                and source.suffix.lower() in pictures.ENDINGS
            ):
                self._outcome.warnings.append(
                    tr("The photo {file} did not come with the package.").format(file=row["Path"])
                )
            elif (key, digest := files.digest_of(source)[:16]) not in known:
                name = incident.file_name("document", source.suffix[1:].lower(), contents=f"photo_{digest[:10]}")
                target = incident.path("documents") / photos.FOLDER / name
                self._outcome.photos.update(
                    {} if target.exists() or target in self._outcome.photos.values() else {source: target}
                )
                filed = {
                    "GeometryID": key,
                    "Path": photos.stored_path(incident, target),
                    "Original": source.name,
                    "Digest": digest,
                }
                incident.db.insert(schema.PHOTOS, [filed])
                known.add((key, digest))
                incident.outgrew_project = True


def _author(base: Doc | None, doc: Doc) -> str:
    signed = doc.get("EditName")
    return signed if signed and signed != (base or {}).get("EditName") else tr("a phone")


def _filled(doc: Doc) -> Doc:
    return {name: value for name, value in doc.items() if value is not None}


def _unapproved(layer: Layer, doc: Doc) -> Doc:
    """An edition without a status says it in the label."""
    if "FeatureStatus" in layer.by_name:
        return {"FeatureStatus": "Proposed"}
    return {} if is_unapproved(doc) else {"Label": f"{doc.get('Label') or ''} (proposed)".strip()}


def unreviewed(incident: Incident) -> list[Row]:
    """The shown rows that came from phones and are not yet approved, each with its `layer`."""
    keys = [key for (key,) in incident.db.values(schema.SOURCES, ("GeometryID",), Delivery=FROM_THE_FIELD)]
    layers = incident.edition.event_layers if keys else []
    rows = ({**row, "layer": layer} for layer in layers for row in incident.db.rows(layer, GeometryID=keys))
    return [row for row in rows if is_unapproved(row) and not access.is_hidden(incident.edition, row)]
