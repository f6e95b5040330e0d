"""The base datasets of GSTOP Table 4.2, with the attributes that the maps need from each."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from .errors import choose
from .text import fold, tr


@dataclass(frozen=True)
class Dataset:
    key: str
    title: str  # as printed on maps
    form: str = "vector"  # vector, raster or either
    needs: tuple[str, ...] = ()  # "name", "class"
    names: str = ""  # likely columns, best first
    classes: str = ""
    sensitive: bool = False
    public_names: bool = True  # False where the name column may identify a person or a home
    folder: str = ""


_NAMES = "name fullname gnisname featurename label title"
_CLASSES = "class type category kind"
_NAME, _CLASS, _BOTH = ("name",), ("class",), ("name", "class")

# fmt: off
DATASETS = {d.key: d for d in (
    Dataset("roads", "Roads", needs=_BOTH, names="roadname streetname stname street road ref routename",
            classes="roadclass highway fclass mtfcc operationalmaintlevel opermaint funcclass surface surfacetype"),
    Dataset("topo", "Topographic base", "raster"),
    Dataset("hydrography", "Streams and lakes", classes="ftype"),
    Dataset("gnis", "Geographic names", needs=_NAME, classes="featureclass"),
    Dataset("ownership", "Land ownership", needs=_CLASS, public_names=False,
            classes="agency owner ownername ownership adminagency adminagencycode landowner landownercategory "
                    "ownagency mngagency mangname owntype name"),
    Dataset("dem", "Elevation", "raster", folder="dem"),
    Dataset("plss", "Public Land Survey", needs=_NAME, names="section sec frstdivno trs twnshplab township"),
    Dataset("structures", "Structures", needs=_BOTH, public_names=False,
            names="address siteaddress fulladdress addr structureid id",
            classes="damage triage risk status structuretype"),
    Dataset("subdivisions", "Subdivisions", needs=_NAME, names="subdivision subname"),
    Dataset("canopy", "Canopy cover", "either", classes="cover canopy cc"),
    Dataset("firehistory", "Fire history", needs=_BOTH, names="firename incidentname incident",
            classes="year fireyear alarmdate date"),
    Dataset("fuels", "Fuels", "either", _CLASS, classes="fuelmodel fbfm40 fbfm13 fbfm fuel model value gridcode"),
    Dataset("parcels", "Land parcels", needs=_NAME, public_names=False, names="parcelid apn parcel pin id"),
    Dataset("vegetation", "Vegetation", "either", _CLASS,
            classes="vegtype vegetation foresttype covertype lifeform evtname whrname cover name"),
    Dataset("communities", "Communities", needs=_NAME, names="place city town"),
    Dataset("airports", "Airports and helibases", needs=_NAME, names="airport facility"),
    Dataset("aviationhazards", "Aviation hazards", needs=_CLASS, names="elevation height agl amsl",
            classes="hazardtype typecode obstacletype"),
    Dataset("orthoimagery", "Orthoimagery", "raster", folder="imagery"),
    Dataset("political", "County and state lines", needs=_NAME, names="county countyname state"),
    Dataset("hillshade", "Shaded relief", "raster", folder="dem"),
    Dataset("archaeology", "Archaeological sites", names="site siteid sitename", sensitive=True),
    Dataset("cultural", "Cultural resources", names="site sitename", sensitive=True),
    Dataset("infrastructure", "Infrastructure", needs=_NAME),
    Dataset("scanned", "Scanned map", "raster"),
    Dataset("responseareas", "Response areas", needs=_NAME, names="dpaagency agency"),
    Dataset("schools", "Schools", needs=_NAME, names="school"),
    Dataset("endangered", "Threatened and endangered species", names="species comname", sensitive=True),
    Dataset("wilderness", "Wilderness", needs=_NAME, names="wilderness wildname"),
    Dataset("wui", "Wildland urban interface", classes="wuiclass"),
    Dataset("sectional", "Aviation sectional", "raster"),
    Dataset("military", "Military routes and areas"),  # Table 4.1 only
)}
# fmt: on

_SPELLINGS = {
    "elevation": "dem", "drg": "topo", "topographicbase": "topo", "hydro": "hydrography", "water": "hydrography",
    "owner": "ownership", "fireoccurrence": "firehistory", "fireoccurrencepolygons": "firehistory",
    "fhist": "firehistory", "veg": "vegetation", "ortho": "orthoimagery", "imagery": "orthoimagery",
    "archaeological": "archaeology", "arch": "archaeology", "te": "endangered", "species": "endangered",
    "endangeredspecies": "endangered", "politicalboundaries": "political", "hazards": "aviationhazards",
    **{fold(d.title): d.key for d in DATASETS.values()},
}  # fmt: skip


def dataset(text: str) -> Dataset:
    return DATASETS[_SPELLINGS.get(fold(text)) or choose(text, DATASETS, tr("The dataset"))]


def likely_column(kind: Dataset, role: str, columns: Iterable[str]) -> str | None:
    """The column that most likely holds the name or the class."""
    if role == "name" and kind.public_names:
        wanted = f"{kind.names} {_NAMES}"
    else:
        wanted = kind.names if role == "name" else f"{kind.classes} {_CLASSES}"
    have = {fold(column): column for column in columns}
    return next((have[key] for word in wanted.split() for key in (word, word[:10]) if key in have), None)
