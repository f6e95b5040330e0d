"""Telling what a layer of base data is, and putting its rows into Fireline's vocabulary."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Callable, NamedTuple

from ..common.errors import FirelineError, choose
from ..common.text import as_text, tr
from ..readers import osm
from ..readers.table import Table
from ..standards import ground
from ..standards.datasets import DATASETS, Dataset, likely_column
from ..toolkit import shapes
from .native import schemas, unlisted
from .native.reading import Reading, Values, meant, spaced

FOLDER = "Folder"  # the column that holds a KML's folder, which is Google Earth's way to class things
# One file often holds both of a pair.
_KIN = {"roads": "trails", "trails": "roads", "gnis": "communities", "communities": "gnis", "ownership": "wilderness"}
_SHAPES = {
    "roads": "line", "trails": "line point", "powerlines": "line", "structures": "point polygon",
    **dict.fromkeys("ownership firehistory fuels vegetation canopy wilderness parcels tfr wui".split(), "polygon"),
}  # fmt: skip
_NAMED_CREDITS = (
    (schemas.OSM_CREDIT, "osm|open ?street ?map"), ("National Park Service", "nps"), ("USDA Forest Service", "usfs"),
    ("USGS", "usgs|nhd|ned|3 dep"), ("LANDFIRE", r"landfire|lf \d+|fbfm|evt|evc"), ("NASA", "srtm"),
    ("Bureau of Land Management", "blm"), ("HIFLD", "hifld"),
)  # fmt: skip
_SITE_COLUMNS = "trinomial smithsonian nrhp nrhp_status nr_status cr_id sciname sci_name"
_MAYBE_SITES = "site_number site_num site_no"  # stream gauges have them too
_KIND_COLUMNS = "type class category kind feature_type site_type use description historic"
_PROTECTED = (("archaeology", r"archa?eo\w*|prehistoric|burials?|petroglyphs?|rock art"), ("cultural", "sacred"))
_BOOKKEEPING = re.compile(r"meta .*|.* metadata|clippoly|wbd.*|nhd plus.*|.* event fc|nhd line|.*runway|cell grid.*")
_NOT_THE_THING = "closures?|crossings?|signs?|gates?|buffers?|proposed|planned|index|labels?|errors?|winter|ski|snow"
_OF_THE_FIRE = "featurecategory poly_gisacres poly_incidentname polygondatetime"


class Asked(NamedTuple):
    """What the user said of a layer."""

    dataset: Dataset | None = None
    name_field: str = ""
    class_field: str = ""
    is_earlier: bool = False  # the columns were settled when it was filed, perhaps by a guess
    only_as_known: bool = False  # a known producer's rows are never read as anything else
    is_alone: bool = True  # in its file, whose name may then speak for it


@dataclass
class Taken:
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
    return next((shapes.kind_of_stored(stored) for stored in table.shapes or () if stored), "")


def has_known_producer(table: Table) -> bool:
    row = Values(table)
    row.geometry = geometry_of(table)
    return schemas.schema_of(row) is not None


def is_bookkeeping(table: Table) -> bool:
    return bool(_BOOKKEEPING.fullmatch(spaced(table.name)))


def is_of_the_fire(table: Table) -> bool:
    return Values(table).has(_OF_THE_FIRE) and named(_names(table), "polygon") != "firehistory"


def named(names: Iterable[str], form: str) -> str:
    """The dataset that the first telling name speaks of. `form` is a kind of shape, or raster."""

    def suits(kind: Dataset) -> bool:
        if form == "raster":
            return kind.form != "vector"
        return kind.form != "raster" and form in _SHAPES.get(kind.key, form)

    for name in names:
        found = [kind.key for kind in DATASETS.values() if suits(kind) and meant([("yes", kind.marks or "-")], name)]
        if "hillshade" in found or "infrastructure" in found:  # as in dem_hillshade and rail_roads
            found = [key for key in found if key in ("hillshade", "infrastructure")]
        if found:
            is_clear = set(found) <= {found[0], _KIN.get(found[0])} and not meant([("no", _NOT_THE_THING)], name)
            return found[0] if is_clear else ""
    return ""


def credit_in(*names: str) -> str:
    return meant(_NAMED_CREDITS, *names)


def _names(table: Table) -> list[str]:
    return [table.name, *reversed(PurePosixPath(table.file).with_suffix("").parts)][:3]


def _sensitive(names: list[str], row: Values) -> str:
    """Any doubt makes it sensitive, so that the buildings of an old village never reach a map as structures."""
    marks = [(kind.key, kind.marks) for kind in DATASETS.values() if kind.sensitive]
    by_columns = "endangered" if row.has("sciname sci_name") else "archaeology" if row.has(_SITE_COLUMNS) else ""
    return meant(marks, *names) or by_columns


def take(table: Table, asked: Asked) -> Taken | None:
    """None if there is no telling what it is."""
    taken = _as_a_whole(table, asked)
    if taken and not (asked.is_earlier or any(DATASETS[key].sensitive for key in taken.datasets)):
        _withhold(table, taken)
    return taken


def _withhold(table: Table, taken: Taken) -> None:
    """A row that says it is a protected site becomes one. One that its agency keeps from the public stays so."""
    row, count = Values(table), 0
    for row.index, reading in enumerate(taken.readings):
        if reading is None:
            continue
        rules = row.text("dataaccess restrict_ restricted"), row.text("publicdisplay")
        is_secret = meant([("cultural", "secure|^restricted")], rules[0])
        if secret := meant(_PROTECTED, *map(row.text, _KIND_COLUMNS.split())) or is_secret:
            taken.readings[row.index], count = Reading(secret, "", reading.name), count + 1
        elif meant([("yes", "internal|no public")], *rules):
            taken.readings[row.index] = reading._replace(team_only=True)
    if count:
        text = tr("{file}: rows that are marked as protected sites were filed as sensitive: {count}.")
        taken.warnings.append(text.format(file=table.label, count=count))


def _as_a_whole(table: Table, asked: Asked) -> Taken | None:
    row = Values(table)
    geometry = row.geometry = geometry_of(table)
    wanted = asked.dataset.key if asked.dataset else ""
    schema = schemas.OPENSTREETMAP if table.format == osm.FORMAT else schemas.schema_of(row)
    secret = "" if wanted or table.format == osm.FORMAT else _sensitive(_names(table)[: 2 if schema else 3], row)
    if secret:
        return _by_columns(table, row, Asked(DATASETS[secret]), is_guess=True)
    if schema and not (asked.name_field or asked.class_field or (asked.dataset and asked.dataset.sensitive)):
        taken = Taken(schema.title, schema.credit, schema.trust, readings=_each(table, row, schema.read))
        if wanted:
            kept = (wanted, _KIN.get(wanted))
            taken.readings = [reading if reading and reading.dataset in kept else None for reading in taken.readings]
        is_sure = asked.only_as_known or table.format == osm.FORMAT or wanted == "hydrography"
        if taken.datasets or not wanted or is_sure:
            return taken
    guess = "" if row.has(_MAYBE_SITES) else named(_names(table)[: 3 if asked.is_alone else 1], geometry)
    if (guess, geometry) == ("trails", "point") and not meant([("yes", "trail ?heads?")], *_names(table)):
        guess = ""
    if wanted == "roads" and guess == "trails" and (asked.is_earlier or not asked.class_field):
        return _by_columns(table, row, asked._replace(dataset=DATASETS[guess]), is_guess=True)
    if wanted or guess:
        return _by_columns(table, row, asked._replace(dataset=DATASETS[wanted or guess]), is_guess=not wanted)
    return None


def closed(reading: Reading | None) -> Reading | None:
    return reading._replace(kind="closed") if reading and reading.dataset == "roads" else reading


def _each(table: Table, row: Values, read: Callable[[Values], Reading | None]) -> list[Reading | None]:
    found = []
    for row.index, stored in enumerate(table.shapes or ()):
        row.geometry = shapes.kind_of_stored(stored)
        found.append(read(row) if row.geometry else None)
    return list(map(closed, found)) if meant([("closed", "closed")], table.name) else found


def _by_columns(table: Table, row: Values, asked: Asked, is_guess: bool) -> Taken:
    kind = asked.dataset or DATASETS["infrastructure"]
    taken = Taken(credit=credit_in(*_names(table)), is_guess=is_guess)
    taken.trust = schemas.VOLUNTEERS if taken.credit == schemas.OSM_CREDIT else schemas.OWN
    is_footprints = is_guess and kind.key == "structures"  # their "kind" is no assessment
    names = _column(table, kind, "name", asked.name_field, [] if is_footprints else taken.warnings)
    usual = "Tower" if is_guess and meant([("tower", "(cell)?towers?")], *_names(table)) else ""
    if is_footprints:
        classes = likely_column(kind, "class", [name for name in table.columns if spaced(name) in kind.classes.split()])
    else:
        classes = None if usual else _column(table, kind, "class", asked.class_field, taken.warnings)
    taken.has_names, taken.has_classes = bool(names), bool(classes or usual)

    def read(row: Values) -> Reading | None:
        name = ground.plain_name(table.columns[names][row.index]) if names else ""
        text = as_text(table.columns[classes][row.index]) if classes else usual
        is_code = kind.form == "either"  # where 0 and "none" are classes
        return unlisted.read(kind.key, row, "" if ground.is_blank(text) and not is_code else text, name)

    taken.readings = _each(table, row, read)
    return taken


def _column(table: Table, kind: Dataset, role: str, typed: str, warnings: list[str]) -> str | None:
    columns, (parameter, own) = list(table.columns), ("NAME_FIELD", ground.NAME)
    if role == "class":
        parameter, own = "CLASS_FIELD", ground.CLASS
    if typed:
        return choose(typed, columns, parameter)
    found = own if own in columns else likely_column(kind, role, columns)
    if found is None and role == "class" and role in kind.needs and FOLDER in columns:
        found = FOLDER
    if found is None and role in kind.needs:
        question = tr("Which column of {file} holds the {role}?").format(
            file=table.label, role=tr("name") if role == "name" else tr("class")
        )
        remedy = tr("Give it as {parameter}, one of: {choices}.").format(
            parameter=parameter, choices=", ".join(columns)
        )
        if kind.needs == ("class",) and columns:  # the map would say nothing without it
            raise FirelineError(question, remedy)
        warnings.append(f"{question} {remedy}")
    return found
