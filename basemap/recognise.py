"""Telling what a layer of base data is, and putting its rows into Fireline's vocabulary."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Callable, Literal, NamedTuple

from ..common.errors import FirelineError, choose
from ..common.text import as_text, tr
from ..readers import osm
from ..readers.table import Table
from ..standards import ground
from ..standards.datasets import DATASETS, Dataset, likely_column
from ..toolkit import shapes
from .native import schemas, unlisted
from .native.reading import Reading, Values, meant, mentions, spaced

FOLDER = "Folder"  # the column that holds a KML's folder, which is Google Earth's way to class things
# One file often holds both of a pair.
_KIN = {"roads": "trails", "trails": "roads", "gnis": "communities", "communities": "gnis", "ownership": "wilderness"}
# The kinds of shape that a dataset can have. One that is not listed can have any.
_SHAPES = {
    "roads": "line", "trails": "line point", "powerlines": "line", "structures": "point polygon",
    **dict.fromkeys("ownership firehistory fuels vegetation canopy wilderness parcels tfr wui".split(), "polygon"),
}  # fmt: skip
_OVERRIDING = ("hillshade", "infrastructure")  # as in dem_hillshade and rail_roads

# Patterns for the words of a name, which `spaced` has put in lower case with spaces: LF2022_FBFM40 is LANDFIRE's.
_NAMED_CREDITS = (
    (schemas.OSM_CREDIT, "osm|open ?street ?map"), ("National Park Service", "nps"), ("USDA Forest Service", "usfs"),
    ("USGS", "usgs|nhd|ned|3 dep"), ("LANDFIRE", r"landfire|lf \d+|fbfm|evt|evc"), ("NASA", "srtm"),
    ("Bureau of Land Management", "blm"), ("HIFLD", "hifld"),
)  # fmt: skip
# Layers of a national download that no map shows: Meta_ProcessDetail, WBDHU8, NHDPointEventFC.
_BOOKKEEPING = re.compile(r"meta .*|.* metadata|clippoly|wbd.*|nhd plus.*|.* event fc|nhd line|.*runway|cell grid.*")
# Road_Closures are no roads.
_NOT_THE_DATASET = "closures?|crossings?|signs?|gates?|buffers?|proposed|planned|index|labels?|errors?|winter|ski|snow"
_TRAILHEADS = "trail ?heads?"
_TOWERS = "(cell)?towers?"

# Names of columns, with spaces between.
_SPECIES_COLUMNS = "sciname sci_name"
_SITE_COLUMNS = "trinomial smithsonian nrhp nrhp_status nr_status cr_id sciname sci_name"
_MAYBE_SITE_COLUMNS = "site_number site_num site_no"  # stream gauges have them too
_KIND_COLUMNS = "type class category kind feature_type site_type use description historic"
_FIRE_COLUMNS = "featurecategory poly_gisacres poly_incidentname polygondatetime"

# Patterns for the words of a cell: "Prehistoric village", "Restricted: no third party", "Internal NPS Only".
_PROTECTED = (("archaeology", r"archa?eo\w*|prehistoric|burials?|petroglyphs?|rock art"), ("cultural", "sacred"))
_MARKED_SENSITIVE = "secure|^restricted"
_NOT_FOR_THE_PUBLIC = "internal|no public"


class LayerHints(NamedTuple):
    """What the user said of a layer."""

    dataset: Dataset | None = None
    name_field: str = ""
    class_field: str = ""
    is_earlier: bool = False  # the columns were chosen when it was filed, perhaps by a guess
    only_as_known: bool = False  # a known producer's rows are never read as anything else
    is_alone: bool = True  # in its file, whose name may then speak for it


@dataclass
class Recognised:
    """What a layer was taken for. `readings` has one for each row, or None for a row that is left out."""

    producer: str = ""
    credit: str = ""
    trust: int = schemas.OWN
    is_guess: bool = False
    has_names: bool = True
    has_classes: bool = True
    readings: list[Reading | None] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def datasets(self) -> set[str]:
        return {reading.dataset for reading in self.readings if reading}


def geometry_of(table: Table) -> str:
    """Returns the kind of the table's first shape, or "" if it has none."""
    return next((shapes.kind_of_stored(wkb) for wkb in table.shapes or () if wkb), "")


def has_known_producer(table: Table) -> bool:
    return schemas.schema_of(Values(table, geometry_of(table))) is not None


def is_bookkeeping(table: Table) -> bool:
    return bool(_BOOKKEEPING.fullmatch(spaced(table.name)))


def is_of_the_fire(table: Table) -> bool:
    """Tells whether a layer is an incident's own data, and so no base data."""
    return Values(table).has(_FIRE_COLUMNS) and dataset_named_by(_names(table), "polygon") != "firehistory"


def dataset_named_by(names: Iterable[str], form: str) -> str:
    """Returns the dataset that the first telling name speaks of, or "". `form` is a kind of shape, or raster."""
    suitable = [dataset for dataset in DATASETS.values() if _can_have(dataset, form)]
    for name in names:
        keys = [dataset.key for dataset in suitable if mentions(dataset.marks or "-", name)]
        keys = [key for key in keys if key in _OVERRIDING] or keys
        if keys:
            first = keys[0]
            is_clear = set(keys) <= {first, _KIN.get(first)} and not mentions(_NOT_THE_DATASET, name)
            return first if is_clear else ""
    return ""


def _can_have(dataset: Dataset, form: str) -> bool:
    if form == "raster":
        return dataset.form != "vector"
    return dataset.form != "raster" and form in _SHAPES.get(dataset.key, form)


def credit_in(*names: str) -> str:
    """Returns the producer that any of the names speaks of, or ""."""
    return meant(_NAMED_CREDITS, *names)


def _names(table: Table) -> list[str]:
    """Returns the names of the layer, of its file and of the file's folder."""
    return [table.name, *reversed(PurePosixPath(table.file).with_suffix("").parts)][:3]


def recognise_layer(table: Table, asked: LayerHints) -> Recognised | None:
    """Recognises a layer and reads its rows. Returns None if there is no telling what it is."""
    recognised = _identify_and_read(table, asked)
    if recognised and not asked.is_earlier and not any(DATASETS[key].sensitive for key in recognised.datasets):
        _withhold_protected_rows(table, recognised)
    return recognised


def _withhold_protected_rows(table: Table, recognised: Recognised) -> None:
    """Makes a protected site of a row that says it is one. One that its agency keeps from the public stays so."""
    row = Values(table)
    count = 0
    for index, reading in enumerate(recognised.readings):
        if reading is None:
            continue
        row.index = index
        access = row.text("dataaccess restrict_ restricted")
        sensitive_key = meant(_PROTECTED, *map(row.text, _KIND_COLUMNS.split()))
        if not sensitive_key and mentions(_MARKED_SENSITIVE, access):
            sensitive_key = "cultural"
        if sensitive_key:
            recognised.readings[index] = Reading(sensitive_key, name=reading.name)
            count += 1
        elif mentions(_NOT_FOR_THE_PUBLIC, access, row.text("publicdisplay")):
            recognised.readings[index] = reading._replace(team_only=True)
    if count:
        text = tr("{file}: rows that are marked as protected sites were filed as sensitive: {count}.")
        recognised.warnings.append(text.format(file=table.label, count=count))


def _identify_and_read(table: Table, asked: LayerHints) -> Recognised | None:
    """Tries in turn: a sensitive dataset, a known producer, and what the user chose or the names suggest."""
    geometry = geometry_of(table)
    row = Values(table, geometry)
    wanted = asked.dataset.key if asked.dataset else ""
    is_osm = table.format == osm.FORMAT
    schema = schemas.OPENSTREETMAP if is_osm else schemas.schema_of(row)

    if not wanted and not is_osm:
        names = _names(table)[:2] if schema else _names(table)  # a folder's name does not outweigh a known producer
        sensitive_key = _sensitive_dataset(names, row)
        if sensitive_key:
            return _by_columns(table, row, DATASETS[sensitive_key], LayerHints(), is_guess=True)

    overrides_schema = asked.name_field or asked.class_field or (asked.dataset and asked.dataset.sensitive)
    if schema and not overrides_schema:
        recognised = _by_schema(table, row, schema, wanted)
        is_sure = asked.only_as_known or is_osm or wanted == "hydrography"
        if recognised.datasets or not wanted or is_sure:
            return recognised

    guess = _guess_by_names(table, row, geometry, asked.is_alone)
    if wanted == "roads" and guess == "trails" and (asked.is_earlier or not asked.class_field):
        return _by_columns(table, row, DATASETS[guess], asked, is_guess=True)
    if wanted or guess:
        return _by_columns(table, row, DATASETS[wanted or guess], asked, is_guess=not wanted)
    return None


def _sensitive_dataset(names: list[str], row: Values) -> str:
    """Returns the sensitive dataset that a layer may be, or "".

    Any doubt makes it sensitive, so that the buildings of an old village never reach a map as structures.
    """
    marks = [(dataset.key, dataset.marks) for dataset in DATASETS.values() if dataset.sensitive]
    by_name = meant(marks, *names)
    if by_name:
        return by_name
    if row.has(_SPECIES_COLUMNS):
        return "endangered"
    return "archaeology" if row.has(_SITE_COLUMNS) else ""


def _guess_by_names(table: Table, row: Values, geometry: str, is_alone: bool) -> str:
    if row.has(_MAYBE_SITE_COLUMNS):
        return ""
    guess = dataset_named_by(_names(table) if is_alone else [table.name], geometry)
    if guess == "trails" and geometry == "point" and not mentions(_TRAILHEADS, *_names(table)):
        return ""
    return guess


def _by_schema(table: Table, row: Values, schema: schemas.Schema, wanted: str) -> Recognised:
    """Reads a known producer's layer. If a dataset is wanted, only its rows and those of its kin are kept."""
    readings = _read_rows(table, row, schema.read)
    if wanted:
        keys = (wanted, _KIN.get(wanted))
        readings = [reading if reading and reading.dataset in keys else None for reading in readings]
    return Recognised(schema.title, schema.credit, schema.trust, readings=readings)


def _read_rows(table: Table, row: Values, read: Callable[[Values], Reading | None]) -> list[Reading | None]:
    """Reads each row that has a shape. All roads of a layer that is named "closed" are so."""
    is_closed = mentions("closed", table.name)
    readings = []
    for index, wkb in enumerate(table.shapes or ()):
        row.index = index
        row.geometry = shapes.kind_of_stored(wkb)
        reading = read(row) if row.geometry else None
        if is_closed and reading and reading.dataset == "roads":
            reading = reading._replace(kind="closed")
        readings.append(reading)
    return readings


def _by_columns(table: Table, row: Values, dataset: Dataset, asked: LayerHints, is_guess: bool) -> Recognised:
    """Reads a layer of no known producer, through a column of names and a column of classes."""
    recognised = Recognised(credit=credit_in(*_names(table)), is_guess=is_guess)
    if recognised.credit == schemas.OSM_CREDIT:
        recognised.trust = schemas.VOLUNTEERS
    is_footprints = is_guess and dataset.key == "structures"  # their "kind" is no assessment
    name_column = _column(table, dataset, "name", asked.name_field, [] if is_footprints else recognised.warnings)
    class_of_all = "Tower" if is_guess and mentions(_TOWERS, *_names(table)) else ""
    if is_footprints:
        exact_names = [name for name in table.columns if spaced(name) in dataset.classes.split()]
        class_column = likely_column(dataset, "class", exact_names)
    elif class_of_all:
        class_column = None
    else:
        class_column = _column(table, dataset, "class", asked.class_field, recognised.warnings)
    recognised.has_names = bool(name_column)
    recognised.has_classes = bool(class_column or class_of_all)
    is_coded = dataset.form == "either"  # where 0 and "none" are classes

    def read(row: Values) -> Reading | None:
        name = ground.plain_name(table.columns[name_column][row.index]) if name_column else ""
        kind = as_text(table.columns[class_column][row.index]) if class_column else class_of_all
        if ground.is_blank(kind) and not is_coded:
            kind = ""
        return unlisted.read(dataset.key, row, kind, name)

    recognised.readings = _read_rows(table, row, read)
    return recognised


def _column(
    table: Table, dataset: Dataset, role: Literal["name", "class"], typed: str, warnings: list[str]
) -> str | None:
    """Returns the column that the user typed, or the likely one. If one is needed and none is found, it asks."""
    columns = list(table.columns)
    parameter = f"{role.upper()}_FIELD"
    if typed:
        return choose(typed, columns, parameter)
    our_column = ground.NAME if role == "name" else ground.CLASS
    column = our_column if our_column in columns else likely_column(dataset, role, columns)
    if column is not None or role not in dataset.needs:
        return column
    if role == "class" and FOLDER in columns:
        return FOLDER
    role_name = tr("name") if role == "name" else tr("class")
    question = tr("Which column of {file} holds the {role}?").format(file=table.label, role=role_name)
    remedy = tr("Give it as {parameter}, one of: {choices}.").format(parameter=parameter, choices=", ".join(columns))
    if dataset.needs == ("class",) and columns:  # the map would say nothing without it
        raise FirelineError(question, remedy)
    warnings.append(f"{question} {remedy}")
    return None
