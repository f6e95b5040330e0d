"""The list of sources: the shipped file, with the user's changes over it."""

from __future__ import annotations

import configparser
import re
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsRectangle

from ...common.errors import FirelineError, choose
from ...common.text import fold, tr
from ...readers.decoding import read_text
from ...standards.datasets import DATASETS, dataset
from ...toolkit import network

SHIPPED = Path(__file__).with_name("sources.ini")
HEAT = "heat"  # goes among the incident's own features
KINDS = ("arcgis", "overpass", "products", "file", "image", "wcs", "tiles")
_PERISHABLE = (HEAT, "tfr")  # fetched afresh every time
_HEAT_SPELLINGS = ("heat", "satelliteheat", "satellite", "hotspots", "firms")


@dataclass(frozen=True)
class Source:
    """One section of sources.ini. docs/base-data.md explains the keys.

    Its repr names the folder of its downloads, so any change to these fields makes every incident download afresh.
    """

    key: str
    url: str
    kind: str
    dataset: str = ""
    instead_of: str = ""
    credit: str = ""
    layers: str = ""
    query: str = ""
    fields: str = ""
    files: str = ""
    crs: str = "EPSG:4326"
    origin: str = "0 0"
    pixels: str = ""
    within: str = ""
    cell: float = 0.0
    zoom: float = 15
    piece: float = 0.4
    simplify: float = 0.0
    margin: float = 0.0
    largest: float = 0.0
    kilobytes: float = 1.0
    optional: bool = False
    on_request: bool = False
    off: bool = False

    @property
    def host(self) -> str:
        return self.url.split("/")[2]

    @property
    def is_raster(self) -> bool:
        return self.kind in ("image", "wcs", "tiles")

    def serves(self, box: QgsRectangle) -> bool:
        """Tells whether the source has data for the middle of a WGS 84 box."""
        if not self.within:
            return True
        return QgsRectangle(*map(float, self.within.split())).contains(box.center())


@dataclass(frozen=True)
class Part:
    """One share of a dataset, such as its forest roads, with the sources that can give it, best first."""

    key: str
    dataset: str
    sources: tuple[Source, ...]
    optional: bool
    on_request: bool

    @property
    def is_perishable(self) -> bool:
        return self.dataset in _PERISHABLE


def title(key: str) -> str:
    """Returns what a dataset that can be downloaded is called."""
    return "Satellite heat" if key == HEAT else DATASETS[key].title


def users_file() -> Path:
    """Returns where the user's own changes to the list are looked for."""
    return Path(QgsApplication.qgisSettingsDirPath()) / "fireline" / "sources.ini"


def _dataset_key(text: str) -> str:
    return HEAT if fold(text) in _HEAT_SPELLINGS else dataset(text).key


def _source(section: configparser.SectionProxy) -> Source:
    """Reads and checks one section. Each key is parsed as the type of the Source's field of that name."""
    parsers: dict[str, Callable[[str], Any]] = {
        "float": section.getfloat,
        "bool": section.getboolean,
        "str": section.get,
    }
    known = {field.name: parsers[str(field.type)] for field in fields(Source)}
    for name in set(section) - set(section.parser.defaults()):
        choose(name, known, tr("The key"))
    values = {name: known[name](name) for name in section if name in known and name != "key"}
    source = Source(section.name, **values)
    network.checked_address(source.url)
    choose(source.kind, KINDS, "kind")
    corners = [float(number) for number in source.within.split()]
    origin = [float(number) for number in source.origin.split()]
    if len(corners) not in (0, 4) or len(origin) != 2 or source.piece <= 0 or not (source.dataset or source.instead_of):
        raise ValueError(tr("its dataset, piece, origin or within is missing or wrong"))
    if source.kind in ("image", "wcs") and source.cell <= 0:
        raise ValueError(tr("it has no cell size"))
    return source


def parts(override: Path | None = None) -> list[Part]:
    """Reads the shipped list, then the user's and then `override` over it. Returns the parts, most needed first."""
    parser = configparser.ConfigParser(interpolation=configparser.ExtendedInterpolation())
    paths = [SHIPPED]
    if users_file().exists():
        paths.append(users_file())
    if override:
        paths.append(override)
    being_read = SHIPPED.name
    try:
        for path in paths:
            being_read = str(path)
            text, _notes = read_text(path, str(path))
            parser.read_string(text, path.name)
        sources = []
        for name in parser.sections():
            being_read = f"{paths[-1]} [{name}]"
            source = _source(parser[name])
            if source.instead_of:
                choose(source.instead_of, parser.sections(), "instead_of")
            sources.append(source)
        return [_part(first, sources) for first in sources if not first.instead_of]
    except (configparser.Error, ValueError, TypeError, OSError, FirelineError) as error:
        cause = re.sub(r"\s+", " ", str(error)).rstrip(". ")
        raise FirelineError(
            tr("Cannot use the list of sources, {file}: {cause}.").format(file=being_read, cause=cause),
            tr("Compare it with {path}.").format(path=SHIPPED),
        ) from error


def _part(first: Source, all_sources: list[Source]) -> Part:
    stand_ins = [source for source in all_sources if source.instead_of == first.key]
    usable = tuple(source for source in (first, *stand_ins) if not source.off)
    return Part(first.key, _dataset_key(first.dataset), usable, first.optional, first.on_request)


def chosen(every: list[Part], text: str) -> list[Part]:
    """Picks the parts of the datasets that `text` lists with commas.

    `standard`, or nothing, is all but those that are fetched on request.
    """
    keys = list(dict.fromkeys(part.dataset for part in every))
    wanted: set[str] = set()
    for word in map(str.strip, re.split("[,;]", text or "standard")):
        if fold(word) == "all":
            wanted.update(keys)
        elif fold(word) == "standard":
            wanted.update(part.dataset for part in every if not part.on_request)
        elif word:
            try:
                key = _dataset_key(word)
            except FirelineError:
                key = word  # so that the refusal lists only what can be downloaded
            wanted.add(choose(key, keys, tr("The dataset")))
    return [part for part in every if part.dataset in wanted and part.sources]
