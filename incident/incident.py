"""An open incident: who it is, and what its files are called."""

from __future__ import annotations

from datetime import date, datetime
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle

from ..common.errors import FirelineError
from ..common.text import tr
from ..standards import access, dates, editions
from ..standards.edition import as_of
from ..standards.identifiers import incident_number
from ..standards.model import Layer, Row
from ..standards.naming.judges import Context
from ..standards.naming.parts import slug
from ..toolkit import clock, files, paths, shapes
from ..toolkit.progress import SILENT, Progress
from . import schema
from .database import Database

FORMER_NAMES = "former names"
STYLES_RENEWED = "styles renewed"
MASTER = "master"  # the master's own file name, which a copy of it keeps under any other

_IN_VIEW = 0.5  # degrees
_ESSENTIAL = ("FormatVersion", "IncidentName", "UnitID", "LocalIncidentID", "TimeZone", "Year")


class Incident:
    def __init__(self, folder: Path, database: Path) -> None:
        self.folder = folder
        self.db = Database(database)
        self.notices: list[str] = []  # warnings from opening it, which the run's report repeats
        self.outgrew_project = False  # it now has what its editing project may not show yet
        self.held_catalog: list[Row] | None = None  # while a run of maps reads it over and over
        self.reload()

    def reload(self) -> None:
        blank = dict.fromkeys(field.name for field in schema.IDENTITY.fields)
        self.take_details({**blank, **next(iter(self.db.rows(schema.IDENTITY)), {})})

    def take_details(self, details: Row) -> None:
        self.details = details
        if not all(self.details[name] for name in _ESSENTIAL):
            raise FirelineError(
                tr("{path} has lost the incident's name, number or time zone.").format(path=self.db.path),
                tr("Run Restore backup."),
            )
        check_format(self.details["FormatVersion"], self.db.path)
        self.edition = as_of(editions.edition(self.details["Edition"]), self.details["FormatVersion"])
        self.zone = self._zone()
        self.name: str = self.details["IncidentName"]
        self.number = incident_number(self.details["UnitID"], self.details["LocalIncidentID"])

    def _zone(self) -> clock.Zone:
        try:
            return clock.zone(self.details["TimeZone"])
        except FirelineError:
            text = tr("The incident's time zone, '{value}', is unknown, so all times are UTC. Set it in its details.")
            self.notices = list(dict.fromkeys([*self.notices, text.format(value=self.details["TimeZone"])]))
            return clock.zone("UTC")

    def update(self, changes: Row) -> None:
        if changes:
            self.db.update(schema.IDENTITY, self.details["fid"], changes)
            self.reload()

    @property
    def title(self) -> str:
        return f"{self.name} {self.number}"

    @property
    def location(self) -> shapes.Position | None:
        """Where the fire is, roughly. Unknown until there is data."""
        if self.details["Longitude"] is None:
            stored = map(self.db.first_shape, self.edition.event_layers[::-1])
            return next((found for found in map(shapes.position, stored) if found), None)
        return self.details["Longitude"], self.details["Latitude"]

    @property
    def ground(self) -> QgsGeometry:
        """The box round its features, to look at while there is no perimeter. Call it once there is a location."""
        x, y = self.needs_location()
        west, south, east, north = self.db.extent(self.edition.event_layers) or (x, y, x, y)
        reach = QgsRectangle(x, y, x, y).buffered(_IN_VIEW)  # a stray point must not take the view with it
        return QgsGeometry.fromRect(
            QgsRectangle(min(west, x), min(south, y), max(east, x), max(north, y)).intersect(reach)
        )

    def needs_location(self) -> shapes.Position:
        found = self.location
        if found is None:
            raise FirelineError(
                tr("The incident {name} has no features yet, so its location is unknown.").format(name=self.name),
                tr("Import a perimeter or a point first."),
            )
        return found

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        if self.details["CRS"]:
            return QgsCoordinateReferenceSystem(self.details["CRS"])
        return shapes.utm_at(self.needs_location())

    def metric_plane(self) -> shapes.Plane:
        """For working in metres, whatever unit the maps' CRS has."""
        return shapes.Plane(shapes.utm_at(self.needs_location()))

    def shown(self, layer: Layer, *categories: str) -> list[Row]:
        """The rows that are neither deleted nor hidden."""
        rows = self.db.rows(layer, FeatureCategory=categories) if categories else self.db.rows(layer)
        return [row for row in rows if not access.is_hidden(self.edition, row)]

    def features(self, geometry: str, *categories: str) -> list[Row]:
        """Shown rows from whichever Event layers hold them, each with its `layer`."""
        layers = [layer for layer in self.edition.event_layers if layer.geometry == geometry]
        return [{**row, "layer": layer} for layer in layers for row in self.shown(layer, *categories)]

    def identity_values(self) -> Row:
        """What every new feature takes from the incident."""
        own = (
            "IncidentName",
            "UnitID",
            "LocalIncidentID",
            "IRWINID",
            "GACC",
            "IMTName",
            "ContactEmail",
            "ContactPhone",
        )
        people = dict.fromkeys(("CreateName", "EditName", "ContactName"), self.details["Author"])
        return {**{name: self.details[name] for name in own}, **people}

    def local(self, moment: datetime | None = None) -> datetime:
        return (moment or clock.now()).astimezone(self.zone)

    def when(self, moment: datetime | str | None) -> str:
        """A moment as titles and reports print it."""
        parsed = dates.from_stored(moment) if isinstance(moment, str) else moment
        return self.local(parsed).strftime("%Y-%m-%d %H%M %Z") if parsed else ""

    @property
    def naming_context(self) -> Context:
        naming = self.edition.naming
        number = naming.number(self.details["UnitID"], self.details["LocalIncidentID"])
        return Context(naming, naming.name(self.name), number, str(self.details["Year"]))

    def file_name(self, kind: str, extension: str, moment: datetime | None = None, /, **parts: str) -> str:
        """`moment` dates the file, unless it is impossible for this incident; validation reports that."""
        context, local = self.naming_context, self.local(moment)
        if local.year < self.details["Year"] or local > clock.now():
            local = self.local()
        known = {"name": context.name, "number": context.number, "year": context.year}
        known.update(date=local.strftime("%Y%m%d"), time=local.strftime("%H%M"))
        return context.naming.build(kind, {**known, **{key: value for key, value in parts.items() if value}}, extension)

    def path(self, role: str, day: date | None = None) -> Path:
        return self.folder / self.edition.folders[role].format(day=(day or self.local()).strftime("%Y%m%d"))

    def document(self, contents: str, extension: str) -> Path:
        return self.path("documents") / self.file_name("document", extension, contents=slug(contents))

    def relative(self, path: Path) -> str:
        within = paths.inside(path, self.folder)
        return within.as_posix() if within else str(path)

    def log(self, kind: str, entry: str, moment: datetime | None = None) -> None:
        time = dates.to_stored(moment or clock.now())
        self.db.insert(schema.LOG, [{"Time": time, "Kind": kind, "Entry": entry, "Author": self.details["Author"]}])

    def setting(self, key: str) -> str | None:
        return next((row["Value"] for row in self.db.rows(schema.SETTINGS, Key=[key])), None)

    def remember(self, key: str, value: str | None) -> None:
        self.db.replace(schema.SETTINGS, [] if value is None else [{"Key": key, "Value": value}], Key=[key])

    def back_up(self, progress: Progress = SILENT) -> Path:
        """Copies the committed state. Call it before a transaction writes anything."""
        target = self.path("data_backups") / self.file_name("data_backup", "gpkg")
        with files.scratch(self.path("data")) as work:
            self.db.copy_to(work / "backup.gpkg")
            made = files.publish(work / "backup.gpkg", target)
        if self.db.lacks(schema.LOG) == []:
            self.log("backup", f"Backed up to {self.relative(made)}")
        progress.info(tr("Backed up to {path}").format(path=made))
        return made


class TooNew(FirelineError):
    pass


def check_format(version: object, path: Path) -> None:
    if not isinstance(version, int) or version > schema.FORMAT_VERSION:
        raise TooNew(
            tr("{path} has format version {version}, which is newer than this Fireline reads.").format(
                path=path, version=version
            ),
            tr("Update the plugin. Nothing was changed."),
        )
