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
from .database import Database, Stored

# Keys of the incident's settings.
FORMER_NAMES = "former names"  # the names and numbers that its older files bear
STYLES_RENEWED = "styles renewed"
MASTER = "master"  # the master's own file name, which a copy of it keeps under any other

_IN_VIEW = 0.5  # degrees
_ESSENTIAL_DETAILS = ("FormatVersion", "IncidentName", "UnitID", "LocalIncidentID", "TimeZone", "Year")
# Every feature has these fields, under the same names as the details.
_COPIED_DETAILS = (
    "IncidentName",
    "UnitID",
    "LocalIncidentID",
    "IRWINID",
    "GACC",
    "IMTName",
    "ContactEmail",
    "ContactPhone",
)
_AUTHOR_FIELDS = ("CreateName", "EditName", "ContactName")


class Incident:
    """An incident's folder and its master GeoPackage. `details` is the one row of its table Incident."""

    def __init__(self, folder: Path, database: Path) -> None:
        self.folder = folder
        self.db = Database(database)
        self.notices: list[str] = []  # warnings from opening it, which the run's report repeats
        self.outgrew_project = False  # it now has what its editing project may not show yet
        self.held_catalog: list[Row] | None = None  # while a run of maps reads it over and over
        self.reload()

    def reload(self) -> None:
        """Reads the details again."""
        details = dict.fromkeys(field.name for field in schema.IDENTITY.fields)
        rows = self.db.rows(schema.IDENTITY)
        if rows:
            details.update(rows[0])
        self.take_details(details)

    def take_details(self, details: Row) -> None:
        """Sets the details, and all that follows from them, without storing them."""
        self.details = details
        if not all(self.details[name] for name in _ESSENTIAL_DETAILS):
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
        """Stores changes to the details."""
        if changes:
            self.db.update(schema.IDENTITY, self.details["fid"], changes)
            self.reload()

    @property
    def title(self) -> str:
        return f"{self.name} {self.number}"

    # Where it is

    @property
    def location(self) -> shapes.Position | None:
        """Where the fire is, roughly. Unknown until there is data."""
        if self.details["Longitude"] is not None:
            return self.details["Longitude"], self.details["Latitude"]
        for layer in reversed(self.edition.event_layers):
            position = shapes.position(self.db.first_shape(layer))
            if position:
                return position
        return None

    @property
    def ground(self) -> QgsGeometry:
        """The box round its features, to look at while there is no perimeter. Call it once there is a location."""
        x, y = self.needs_location()
        west, south, east, north = self.db.extent(self.edition.event_layers) or (x, y, x, y)
        box = QgsRectangle(min(west, x), min(south, y), max(east, x), max(north, y))
        in_view = QgsRectangle(x, y, x, y).buffered(_IN_VIEW)  # a stray point must not take the view with it
        return QgsGeometry.fromRect(box.intersect(in_view))

    def needs_location(self) -> shapes.Position:
        """Returns the location, or raises an error that says how to give the incident one."""
        location = self.location
        if location is None:
            raise FirelineError(
                tr("The incident {name} has no features yet, so its location is unknown.").format(name=self.name),
                tr("Import a perimeter or a point first."),
            )
        return location

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """The maps' coordinate system: the one in the details, or else the fire's UTM zone."""
        if self.details["CRS"]:
            return QgsCoordinateReferenceSystem(self.details["CRS"])
        return shapes.utm_at(self.needs_location())

    def metric_plane(self) -> shapes.Plane:
        """Returns a plane for working in metres, whatever unit the maps' CRS has."""
        return shapes.Plane(shapes.utm_at(self.needs_location()))

    # Its rows

    def has_whole_table(self, table: Stored) -> bool:
        """Whether the table is there with all of its columns."""
        return self.db.lacks(table) == []

    def shown(self, layer: Layer, *categories: str) -> list[Row]:
        """Returns the rows that are neither deleted nor hidden, of the given categories or of all."""
        rows = self.db.rows(layer, FeatureCategory=categories) if categories else self.db.rows(layer)
        return [row for row in rows if not access.is_hidden(self.edition, row)]

    def features(self, geometry: str, *categories: str) -> list[Row]:
        """Returns the shown rows from whichever Event layers hold them, each with its `layer`."""
        rows = []
        for layer in self.edition.event_layers:
            if layer.geometry == geometry:
                rows += [{**row, "layer": layer} for row in self.shown(layer, *categories)]
        return rows

    def identity_values(self) -> Row:
        """Returns what every new feature takes from the incident."""
        values = {name: self.details[name] for name in _COPIED_DETAILS}
        values.update(dict.fromkeys(_AUTHOR_FIELDS, self.details["Author"]))
        return values

    # Its time

    def local(self, moment: datetime | None = None) -> datetime:
        """Returns a moment, or the present, in the incident's time zone."""
        return (moment or clock.now()).astimezone(self.zone)

    def when(self, moment: datetime | str | None) -> str:
        """Returns a moment as titles and reports print it."""
        parsed = dates.from_stored(moment) if isinstance(moment, str) else moment
        return self.local(parsed).strftime("%Y-%m-%d %H%M %Z") if parsed else ""

    # Its files

    @property
    def naming_context(self) -> Context:
        """The incident's name, number and year as they stand in file names."""
        naming = self.edition.naming
        number = naming.number(self.details["UnitID"], self.details["LocalIncidentID"])
        return Context(naming, naming.name(self.name), number, str(self.details["Year"]))

    def file_name(self, kind: str, extension: str, moment: datetime | None = None, /, **parts: str) -> str:
        """Returns the standard name for a kind of file.

        `moment` dates the file, unless it is impossible for this incident; validation reports that.
        """
        context = self.naming_context
        local = self.local(moment)
        if local.year < self.details["Year"] or local > clock.now():
            local = self.local()
        name_parts = {
            "name": context.name,
            "number": context.number,
            "year": context.year,
            "date": local.strftime("%Y%m%d"),
            "time": local.strftime("%H%M"),
        }
        name_parts.update({key: value for key, value in parts.items() if value})
        return context.naming.build(kind, name_parts, extension)

    def path(self, role: str, day: date | None = None) -> Path:
        """Returns the edition's folder for a role, such as "documents". A dated one is for `day` or today."""
        day_text = (day or self.local()).strftime("%Y%m%d")
        return self.folder / self.edition.folders[role].format(day=day_text)

    def document(self, contents: str, extension: str) -> Path:
        """Returns the path for a new document, named for its contents."""
        return self.path("documents") / self.file_name("document", extension, contents=slug(contents))

    def relative(self, path: Path) -> str:
        """Returns a path as from the incident's folder, or whole if it is outside that."""
        within = paths.inside(path, self.folder)
        return within.as_posix() if within else str(path)

    # Its log, settings and backups

    def log(self, kind: str, entry: str, moment: datetime | None = None) -> None:
        """Adds an entry to the unit log."""
        time = dates.to_stored(moment or clock.now())
        self.db.insert(schema.LOG, [{"Time": time, "Kind": kind, "Entry": entry, "Author": self.details["Author"]}])

    def setting(self, key: str) -> str | None:
        return next((row["Value"] for row in self.db.rows(schema.SETTINGS, Key=[key])), None)

    def remember(self, key: str, value: str | None) -> None:
        """Stores a setting, or removes it if the value is None."""
        rows = [] if value is None else [{"Key": key, "Value": value}]
        self.db.replace(schema.SETTINGS, rows, Key=[key])

    def back_up(self, progress: Progress = SILENT) -> Path:
        """Copies the committed state. Call it before a transaction writes anything."""
        target = self.path("data_backups") / self.file_name("data_backup", "gpkg")
        with files.scratch(self.path("data")) as work:
            self.db.copy_to(work / "backup.gpkg")
            backup = files.publish(work / "backup.gpkg", target)
        if self.has_whole_table(schema.LOG):
            self.log("backup", f"Backed up to {self.relative(backup)}")
        progress.info(tr("Backed up to {path}").format(path=backup))
        return backup


class TooNew(FirelineError):
    """The incident was written by a later Fireline than this one."""


def check_format(version: object, path: Path) -> None:
    """Raises TooNew unless this Fireline reads the format version."""
    if not isinstance(version, int) or version > schema.FORMAT_VERSION:
        text = tr("{path} has format version {version}, which is newer than this Fireline reads.")
        raise TooNew(text.format(path=path, version=version), tr("Update the plugin. Nothing was changed."))
