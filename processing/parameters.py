"""Parameters and outputs, each with its help. Those that several algorithms share are declared once."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputFile,
    QgsProcessingOutputFolder,
    QgsProcessingOutputHtml,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterAuthConfig,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ..common.text import tr
from ..standards.editions import DEFAULT, EDITIONS
from ..standards.fields import ACCESS, GACCS

Number, Text, File, Folder, Files = (
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingOutputFile,
    QgsProcessingOutputFolder,
    QgsProcessingOutputMultipleLayers,
)


def helped(parameter: Any, text: str) -> Any:
    parameter.setHelp(text)
    return parameter


def advanced(*parameters: Any) -> list[Any]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)


def text(name: str, title: str, help_: str, optional: bool = True, lines: bool = False) -> Any:
    return helped(QgsProcessingParameterString(name, title, None, lines, optional), help_)


def choice(
    name: str, title: str, help_: str, words: Iterable[str], default: str | None = None, optional: bool = True
) -> Any:
    """A word rather than a position, so that scripts survive a longer list. The dialog shows a drop-down."""
    parameter = QgsProcessingParameterString(name, title, default, False, optional)
    parameter.setMetadata({"widget_wrapper": {"value_hints": list(words)}})
    return helped(parameter, help_)


def flag(name: str, title: str, help_: str, default: bool = False) -> Any:
    return helped(QgsProcessingParameterBoolean(name, title, default, True), help_)


def number(
    name: str, title: str, help_: str, default: float | None = None, least: float = 0, whole: bool = False
) -> Any:
    kind = QgsProcessingParameterNumber.Type.Integer if whole else QgsProcessingParameterNumber.Type.Double
    return helped(QgsProcessingParameterNumber(name, title, kind, default, True, least), help_)


def file(name: str, title: str, help_: str, optional: bool = False) -> Any:
    """The usual filter, *.*, would refuse a folder."""
    return helped(
        QgsProcessingParameterFile(name, title, optional=optional, fileFilter=tr("All files") + " (*)"), help_
    )


def files(name: str, title: str, help_: str) -> Any:
    return helped(
        QgsProcessingParameterMultipleLayers(name, title, QgsProcessing.SourceType.TypeFile, None, True), help_
    )


def folder(name: str, title: str, help_: str, optional: bool = False) -> Any:
    return helped(
        QgsProcessingParameterFile(name, title, QgsProcessingParameterFile.Behavior.Folder, optional=optional), help_
    )


def sink(name: str, title: str, help_: str, polygons: bool = False) -> Any:
    kind = QgsProcessing.SourceType.TypeVectorPolygon if polygons else QgsProcessing.SourceType.TypeVectorPoint
    return helped(QgsProcessingParameterFeatureSink(name, title, kind, optional=True, createByDefault=True), help_)


def incident() -> Any:
    return folder("INCIDENT", tr("Incident"), tr("The incident's folder. By default, that of the open project."), True)


def root() -> Any:
    return folder("ROOT", tr("Folder for incidents"), tr("The incident's own folder is made inside this one."))


def destination(optional: bool = False) -> Any:
    help_ = tr("A folder, best on another drive.")
    return folder(
        "DESTINATION",
        tr("Destination"),
        help_ + " " + tr("By default, 'archives' beside the incident.") if optional else help_,
        optional,
    )


def edition(default: str | None = DEFAULT.key, optional: bool = True) -> Any:
    help_ = tr("gstop is GSTOP 2006 with the Event standards; geoops is today's PMS 936.")
    return choice("EDITION", tr("Edition"), help_, EDITIONS, default, optional)


def source_crs() -> Any:
    help_ = tr("Used only for a file that names no coordinate system, such as EPSG:26710 for NAD27 UTM zone 10.")
    return helped(QgsProcessingParameterCrs("SOURCE_CRS", tr("Coordinate system of the file"), optional=True), help_)


def margin() -> Any:
    help_ = tr("How far beyond the fire to keep. By default 10 miles, and more for a large fire.")
    return number("MARGIN", tr("Margin in miles"), help_)


def access() -> Any:
    return choice(
        "ACCESS",
        tr("Who may see it"),
        tr("FeatureAccess for rows that state none. Otherwise they are Restricted."),
        ACCESS,
    )


def perimeter_access() -> Any:
    return choice(
        "PERIMETER_ACCESS",
        tr("Who may see a new perimeter"),
        tr("FeatureAccess for a new perimeter that states none, and for nothing else. The panel gives the last one's."),
        ACCESS,
    )


def products(default: str = "standard") -> Any:
    parameter = text(
        "PRODUCTS", tr("Products"), tr("Product codes with commas, such as iap,brief; or standard; or all.")
    )
    parameter.setDefaultValue(default)
    return parameter


def ends(help_: str) -> list[Any]:
    titles = {"START": tr("One end"), "END": tr("The other end")}
    return [helped(QgsProcessingParameterPoint(name, title), help_) for name, title in titles.items()]


def hub(optional: bool) -> list[Any]:
    help_ = tr(
        "A file's path, postgresql://server/database, service=NAME, or a feature service's address. It is remembered."
    )
    login = QgsProcessingParameterAuthConfig("LOGIN", tr("Login"), optional=True)
    return [
        text("HUB", tr("Hub"), help_, optional),
        helped(login, tr("For a server: its id in QGIS's authentication manager.")),
    ]


def findings() -> Any:
    return sink("FINDINGS", tr("Findings"), tr("A layer with a row for each finding, located where it can be."))


def report() -> Any:
    return QgsProcessingOutputHtml("REPORT", tr("Report"))


def counts() -> list[Any]:
    return [Number("ERRORS", tr("Errors")), Number("WARNINGS", tr("Warnings")), report()]


def started() -> list[Any]:
    return [
        Folder("INCIDENT", tr("Incident")),
        File("DATABASE", tr("GeoPackage")),
        File("PROJECT", tr("Project for editing")),
    ]


# Parameter -> the incident's column, title and help.
DETAILS = {
    "NAME": (
        "IncidentName",
        tr("Incident name"),
        tr("The official name. Titles keep it whole; file names get a plain form."),
    ),
    "UNIT_ID": ("UnitID", tr("Unit ID"), tr("The NWCG Unit ID, such as CABEU or CA-BEU.")),
    "LOCAL_ID": (
        "LocalIncidentID",
        tr("Local incident id"),
        tr("The dispatch number. It is padded to six characters."),
    ),
    "TIME_ZONE": (
        "TimeZone",
        tr("Time zone"),
        tr("Such as America/Los_Angeles or Pacific. A new incident takes it from the place or the Unit ID."),
    ),
    "YEAR": (
        "Year",
        tr("Year"),
        tr("The year the incident began. By default that of the first data, or else this year."),
    ),
    "CRS": ("CRS", tr("Coordinate system for maps"), tr("A projected system. By default the fire's NAD83 UTM zone.")),
    "IRWIN_ID": (
        "IRWINID",
        tr("IRWIN id"),
        tr("The incident's GUID in IRWIN. By default it is taken from imported data."),
    ),
    "GACC": ("GACC", tr("GACC"), tr("The Geographic Area Coordination Center.")),
    "AUTHOR": ("Author", tr("Author"), tr("The GIS Specialist, as named on maps and new features.")),
    "CONTACT_EMAIL": (
        "ContactEmail",
        tr("Contact email"),
        tr("Goes on new features, and never into a public product."),
    ),
    "CONTACT_PHONE": (
        "ContactPhone",
        tr("Contact phone"),
        tr("Goes on new features, and never into a public product."),
    ),
    "IMT_NAME": ("IMTName", tr("Team"), tr("The Incident Management Team in charge.")),
    "EVENT_CATEGORY": (
        "EventCategory",
        tr("Event category"),
        tr("A code such as WF or RX. The event kind follows from it."),
    ),
}


def details(names: str, required: str = "") -> list[Any]:
    from ..standards.records.events import KIND_OF

    made = []
    for name in names.split():
        _, title, help_ = DETAILS[name]
        if name == "CRS":
            made.append(helped(QgsProcessingParameterCrs(name, title, optional=True), help_))
        elif name in ("GACC", "EVENT_CATEGORY"):
            made.append(choice(name, title, help_, GACCS if name == "GACC" else KIND_OF))
        else:
            made.append(text(name, title, help_, name not in required.split()))
    return made
