"""The list of sources: the shipped file, with the user's changes over it."""

from __future__ import annotations

import configparser
import re
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsRectangle

from ...common.errors import FirelineError, choose
from ...common.text import fold, tr
from ...readers.decoding import read_text
from ...standards.datasets import DATASETS, dataset
from ...toolkit import network

SHIPPED = Path(__file__).with_name("sources.ini")
HEAT = "heat"  # goes among the incident's own features
KINDS = ("arcgis", "overpass", "products", "file", "image", "wcs", "tiles")
_PERISHABLE = (HEAT, "tfr")
_HEAT_SPELLINGS = ("heat", "satelliteheat", "satellite", "hotspots", "firms")


@dataclass(frozen=True)
class Source:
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
        return not self.within or QgsRectangle(*map(float, self.within.split())).contains(box.center())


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
    return "Satellite heat" if key == HEAT else DATASETS[key].title


def users_file() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "fireline" / "sources.ini"


def _dataset(text: str) -> str:
    return HEAT if fold(text) in _HEAT_SPELLINGS else dataset(text).key


def _source(section: configparser.SectionProxy) -> Source:
    readers: dict[str, Any] = {"float": section.getfloat, "bool": section.getboolean, "str": section.get}
    known = {one.name: readers[str(one.type)] for one in fields(Source)}
    for name in set(section) - set(section.parser.defaults()):
        choose(name, known, tr("The key"))
    made = Source(section.name, **{name: known[name](name) for name in section if name in known and name != "key"})
    network.checked_address(made.url)
    choose(made.kind, KINDS, "kind")
    corners, origin = list(map(float, made.within.split())), list(map(float, made.origin.split()))
    if len(corners) not in (0, 4) or len(origin) != 2 or made.piece <= 0 or not (made.dataset or made.instead_of):
        raise ValueError(tr("its dataset, piece, origin or within is missing or wrong"))
    if made.kind in ("image", "wcs") and made.cell <= 0:
        raise ValueError(tr("it has no cell size"))
    return made


def parts(override: Path | None = None) -> list[Part]:
    """Most needed first."""
    parser = configparser.ConfigParser(interpolation=configparser.ExtendedInterpolation())
    listed = [SHIPPED, *[users_file()] * users_file().exists(), *[override] * bool(override)]
    place = SHIPPED.name
    try:
        for path in filter(None, listed):
            place = str(path)
            parser.read_string(read_text(path, str(path))[0], path.name)
        sources = []
        for name in parser.sections():
            place = f"{listed[-1]} [{name}]"
            sources.append(_source(parser[name]))
            if sources[-1].instead_of:
                choose(sources[-1].instead_of, parser.sections(), "instead_of")
        return [_part(first, sources) for first in sources if not first.instead_of]
    except (configparser.Error, ValueError, TypeError, OSError, FirelineError) as error:
        cause = re.sub(r"\s+", " ", str(error)).rstrip(". ")
        raise FirelineError(
            tr("Cannot use the list of sources, {file}: {cause}.").format(file=place, cause=cause),
            tr("Compare it with {path}.").format(path=SHIPPED),
        ) from error


def _part(first: Source, every: list[Source]) -> Part:
    sources = (first, *(other for other in every if other.instead_of == first.key))
    usable = tuple(source for source in sources if not source.off)
    return Part(first.key, _dataset(first.dataset), usable, first.optional, first.on_request)


def chosen(every: list[Part], text: str) -> list[Part]:
    """`text` has datasets with commas. `standard`, or nothing, is all but those that are fetched on request."""
    keys, wanted = list(dict.fromkeys(part.dataset for part in every)), set()
    for word in [word.strip() for word in re.split("[,;]", text or "standard") if word.strip()]:
        if fold(word) in ("standard", "all"):
            wanted |= {part.dataset for part in every if fold(word) == "all" or not part.on_request}
            continue
        try:
            key = _dataset(word)
        except FirelineError:
            key = word
        wanted.add(choose(key, keys, tr("The dataset")))
    return [part for part in every if part.dataset in wanted and part.sources]
