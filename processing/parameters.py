"""Parameters and outputs, each with its help. Those that several algorithms share are declared once."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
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

if TYPE_CHECKING:
    from typing import TypeAlias  # Python 3.9 has none

Parameter: TypeAlias = QgsProcessingParameterDefinition
Output: TypeAlias = QgsProcessingOutputDefinition
Results = dict[str, Any]  # the values of an algorithm's outputs, by name

# The kinds of output. Each takes a name and a title.
Number = QgsProcessingOutputNumber
Text = QgsProcessingOutputString
File = QgsProcessingOutputFile
Folder = QgsProcessingOutputFolder
Files = QgsProcessingOutputMultipleLayers


def with_help(parameter: Parameter, help_: str) -> Parameter:
    parameter.setHelp(help_)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    """Moves the parameters into the dialog's advanced section."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)


def text(name: str, title: str, help_: str, optional: bool = True, lines: bool = False) -> Parameter:
    """Returns a parameter for text, which with `lines` may have several."""
    return with_help(QgsProcessingParameterString(name, title, multiLine=lines, optional=optional), help_)


def choice(
    name: str, title: str, help_: str, words: Iterable[str], default: str | None = None, optional: bool = True
) -> Parameter:
    """Returns a parameter that the dialog shows as a drop-down list.

    Its value is a word rather than a position, so that scripts survive a longer list.
    """
    parameter = QgsProcessingParameterString(name, title, defaultValue=default, optional=optional)
    parameter.setMetadata({"widget_wrapper": {"value_hints": list(words)}})
    return with_help(parameter, help_)


def flag(name: str, title: str, help_: str, default: bool = False) -> Parameter:
    return with_help(QgsProcessingParameterBoolean(name, title, defaultValue=default, optional=True), help_)


def number(
    name: str, title: str, help_: str, default: float | None = None, least: float = 0, whole: bool = False
) -> Parameter:
    kind = QgsProcessingParameterNumber.Type.Integer if whole else QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, title, kind, defaultValue=default, optional=True, minValue=least)
    return with_help(parameter, help_)


def file(name: str, title: str, help_: str, optional: bool = False) -> Parameter:
    """Returns a parameter for a file, which takes a folder too."""
    any_name = tr("All files") + " (*)"  # the usual filter, *.*, would refuse a folder
    return with_help(QgsProcessingParameterFile(name, title, optional=optional, fileFilter=any_name), help_)


def files(name: str, title: str, help_: str) -> Parameter:
    parameter = QgsProcessingParameterMultipleLayers(name, title, QgsProcessing.SourceType.TypeFile, optional=True)
    return with_help(parameter, help_)


def folder(name: str, title: str, help_: str, optional: bool = False) -> Parameter:
    parameter = QgsProcessingParameterFile(name, title, QgsProcessingParameterFile.Behavior.Folder, optional=optional)
    return with_help(parameter, help_)


def sink(name: str, title: str, help_: str, polygons: bool = False) -> Parameter:
    """Returns the parameter that says where an output layer goes. The layer has points, unless `polygons`."""
    kind = QgsProcessing.SourceType.TypeVectorPolygon if polygons else QgsProcessing.SourceType.TypeVectorPoint
    return with_help(QgsProcessingParameterFeatureSink(name, title, kind, optional=True, createByDefault=True), help_)


def incident() -> Parameter:
    help_ = tr("The incident's folder. By default, that of the open project.")
    return folder("INCIDENT", tr("Incident"), help_, optional=True)


def root() -> Parameter:
    return folder("ROOT", tr("Folder for incidents"), tr("The incident's own folder is made inside this one."))


def destination(optional: bool = False) -> Parameter:
    help_ = tr("A folder, best on another drive.")
    if optional:
        help_ += " " + tr("By default, 'archives' beside the incident.")
    return folder("DESTINATION", tr("Destination"), help_, optional)


def edition(default: str | None = DEFAULT.key, optional: bool = True) -> Parameter:
    help_ = tr("gstop is GSTOP 2006 with the Event standards; geoops is today's PMS 936.")
    return choice("EDITION", tr("Edition"), help_, EDITIONS, default, optional)


def source_crs() -> Parameter:
    help_ = tr("Used only for a file that names no coordinate system, such as EPSG:26710 for NAD27 UTM zone 10.")
    return with_help(QgsProcessingParameterCrs("SOURCE_CRS", tr("Coordinate system of the file"), optional=True), help_)


def margin() -> Parameter:
    help_ = tr("How far beyond the fire to keep. By default 10 miles, and more for a large fire.")
    return number("MARGIN", tr("Margin in miles"), help_)


def access() -> Parameter:
    return choice(
        "ACCESS",
        tr("Who may see it"),
        tr("FeatureAccess for rows that state none. Otherwise they are Restricted."),
        ACCESS,
    )


def perimeter_access() -> Parameter:
    return choice(
        "PERIMETER_ACCESS",
        tr("Who may see a new perimeter"),
        tr("FeatureAccess for a new perimeter that states none, and for nothing else. The panel gives the last one's."),
        ACCESS,
    )


def products(default: str = "standard") -> Parameter:
    parameter = text(
        "PRODUCTS", tr("Products"), tr("Product codes with commas, such as iap,brief; or standard; or all.")
    )
    parameter.setDefaultValue(default)
    return parameter


def ends(help_: str) -> list[Parameter]:
    """Returns the two points between which a stretch of line or edge lies."""
    titles = {"START": tr("One end"), "END": tr("The other end")}
    return [with_help(QgsProcessingParameterPoint(name, title), help_) for name, title in titles.items()]


def hub(optional: bool) -> list[Parameter]:
    """Returns the address of a hub, and its login."""
    help_ = tr(
        "A file's path, postgresql://server/database, service=NAME, or a feature service's address. It is remembered."
    )
    login = QgsProcessingParameterAuthConfig("LOGIN", tr("Login"), optional=True)
    return [
        text("HUB", tr("Hub"), help_, optional),
        with_help(login, tr("For a server: its id in QGIS's authentication manager.")),
    ]


def findings() -> Parameter:
    return sink("FINDINGS", tr("Findings"), tr("A layer with a row for each finding, located where it can be."))


def report() -> Output:
    return QgsProcessingOutputHtml("REPORT", tr("Report"))


def counts() -> list[Output]:
    """Returns the outputs of a check: how many errors and warnings it found, and its report."""
    return [Number("ERRORS", tr("Errors")), Number("WARNINGS", tr("Warnings")), report()]


def new_incident_outputs() -> list[Output]:
    """Returns the outputs of an algorithm that makes an incident."""
    return [
        Folder("INCIDENT", tr("Incident")),
        File("DATABASE", tr("GeoPackage")),
        File("PROJECT", tr("Project for editing")),
    ]


class Detail(NamedTuple):
    """One of the incident's details that a parameter can set."""

    column: str
    title: str
    help: str


DETAILS = {  # by parameter
    "NAME": Detail(
        "IncidentName",
        tr("Incident name"),
        tr("The official name. Titles keep it whole; file names get a plain form."),
    ),
    "UNIT_ID": Detail("UnitID", tr("Unit ID"), tr("The NWCG Unit ID, such as CABEU or CA-BEU.")),
    "LOCAL_ID": Detail(
        "LocalIncidentID",
        tr("Local incident id"),
        tr("The dispatch number. It is padded to six characters."),
    ),
    "TIME_ZONE": Detail(
        "TimeZone",
        tr("Time zone"),
        tr("Such as America/Los_Angeles or Pacific. A new incident takes it from the place or the Unit ID."),
    ),
    "YEAR": Detail(
        "Year",
        tr("Year"),
        tr("The year the incident began. By default that of the first data, or else this year."),
    ),
    "CRS": Detail(
        "CRS", tr("Coordinate system for maps"), tr("A projected system. By default the fire's NAD83 UTM zone.")
    ),
    "IRWIN_ID": Detail(
        "IRWINID",
        tr("IRWIN id"),
        tr("The incident's GUID in IRWIN. By default it is taken from imported data."),
    ),
    "GACC": Detail("GACC", tr("GACC"), tr("The Geographic Area Coordination Center.")),
    "AUTHOR": Detail("Author", tr("Author"), tr("The GIS Specialist, as named on maps and new features.")),
    "CONTACT_EMAIL": Detail(
        "ContactEmail",
        tr("Contact email"),
        tr("Goes on new features, and never into a public product."),
    ),
    "CONTACT_PHONE": Detail(
        "ContactPhone",
        tr("Contact phone"),
        tr("Goes on new features, and never into a public product."),
    ),
    "IMT_NAME": Detail("IMTName", tr("Team"), tr("The Incident Management Team in charge.")),
    "EVENT_CATEGORY": Detail(
        "EventCategory",
        tr("Event category"),
        tr("A code such as WF or RX. The event kind follows from it."),
    ),
}


def details(*names: str, optional: bool = True) -> list[Parameter]:
    """Returns a parameter for each of those DETAILS."""
    return [_detail(name, optional) for name in names]


def _detail(name: str, optional: bool) -> Parameter:
    from ..standards.records.events import KIND_OF

    detail = DETAILS[name]
    if name == "CRS":
        return with_help(QgsProcessingParameterCrs(name, detail.title, optional=optional), detail.help)
    if name == "GACC":
        return choice(name, detail.title, detail.help, GACCS, optional=optional)
    if name == "EVENT_CATEGORY":
        return choice(name, detail.title, detail.help, KIND_OF, optional=optional)
    return text(name, detail.title, detail.help, optional)
