"""The base datasets of GSTOP Table 4.2 and a few more, with the attributes that the maps need from each."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ..common.errors import choose
from ..common.text import fold, tr
from .model import SHAPEFILE_NAME_LENGTH


@dataclass(frozen=True)
class Dataset:
    """One kind of base data, and how to recognise its files and columns."""

    key: str
    title: str  # as printed on maps
    form: str = "vector"  # vector, raster or either
    needs: tuple[str, ...] = ()  # the columns that the maps need: "name", "class" or both
    names: str = ""  # the columns that are likely to hold the name, best first
    classes: str = ""  # the same for the class
    sensitive: bool = False
    public_names: bool = True  # False where the name column may identify a person or a home
    folder: str = ""  # the role of its folder, where that is not the usual one
    marks: str = ""  # a pattern that finds it in the name of a file or a layer
    is_whole: bool = False  # one source gives all of it, so a second would count everything twice


# Columns to try after a dataset's own.
_NAMES = "name fullname gnisname featurename label title"
_CLASSES = "class type category kind"

_NAME = ("name",)
_CLASS = ("class",)
_BOTH = ("name", "class")

DATASETS = {
    kind.key: kind
    for kind in (
        Dataset(
            "roads",
            "Roads",
            needs=_BOTH,
            names="roadname streetname stname street road rdname routename",
            classes="roadclass highway fclass funcclass roadtype surface surfacetype",
            marks="roads?|streets?|highways?|centerlines?",
        ),
        Dataset("trails", "Trails", names="trailname trlname trail trailhead", marks="trails?|trail ?heads?"),
        Dataset("topo", "Topographic base", form="raster", marks="(fs|us)? ?topo|drg|quad", is_whole=True),
        Dataset(
            "hydrography",
            "Streams and lakes",
            classes="fcode ftype description flow",
            marks="hydro(graphy|logy)?|nhd|streams?|rivers?|creeks?|lakes?|water ?bod(y|ies)|waterways?|flowlines?",
        ),
        Dataset(
            "gnis",
            "Geographic names",
            needs=_NAME,
            classes="featureclass",
            marks="gnis|place ?names?|geo(graphic)? ?names|peaks|summits",
        ),
        Dataset(
            "ownership",
            "Land ownership",
            needs=_CLASS,
            public_names=False,
            is_whole=True,
            classes="agency owner ownername ownership adminagency adminagencycode landowner landownercategory "
            "ownagency mngagency mangname owntype name",
            marks="(land)?owner(s|ship)?|land status",
        ),
        Dataset(
            "dem",
            "Elevation",
            form="raster",
            folder="dem",
            is_whole=True,
            marks=r"dem|dtm|ned|elev(ation)?|srtm|3 dep|usgs (1|13|2) [ns] \d+",
        ),
        Dataset(
            "plss",
            "Public Land Survey",
            needs=_NAME,
            names="section sec frstdivno trs twnshplab township",
            marks="plss|townships?",
        ),
        Dataset(
            "structures",
            "Structures",
            needs=_BOTH,
            public_names=False,
            is_whole=True,
            names="address siteaddress fulladdress addr structureid id",
            classes="damage triage risk status structuretype",
            marks="structures?|buildings?|footprints?|addresses",
        ),
        Dataset("subdivisions", "Subdivisions", needs=_NAME, names="subdivision subname", marks="subdivisions?"),
        Dataset(
            "canopy",
            "Canopy cover",
            form="either",
            classes="cover canopy cc classnames",
            marks="canopy|cc|evc",
            is_whole=True,
        ),
        Dataset(
            "firehistory",
            "Fire history",
            needs=_BOTH,
            names="firename incidentname incident",
            classes="year fireyear alarmdate date",
            marks="fire ?history|historic(al)? fires?|mtbs|burn scars?",
        ),
        Dataset(
            "fuels",
            "Fuels",
            form="either",
            needs=_CLASS,
            classes="fuelmodel fbfm40 fbfm13 fbfm fuel model value gridcode",
            marks="fbfm|fuels|fuel models?",
            is_whole=True,
        ),
        Dataset(
            "parcels",
            "Land parcels",
            needs=_NAME,
            public_names=False,
            names="parcelid apn parcel pin id",
            marks="parcels?",
            is_whole=True,
        ),
        Dataset(
            "vegetation",
            "Vegetation",
            form="either",
            needs=_CLASS,
            marks="veg(etation)?|evt|land ?cover",
            is_whole=True,
            classes="vegtype vegetation foresttype covertype lifeform evtname whrname cover name",
        ),
        Dataset(
            "communities", "Communities", needs=_NAME, names="place city town", marks="communit(y|ies)|towns|cities"
        ),
        Dataset(
            "airports",
            "Airports and helibases",
            needs=_NAME,
            names="airport facility",
            marks="airports?|airstrips?|heliports?",
        ),
        Dataset(
            "aviationhazards",
            "Aviation hazards",
            needs=_CLASS,
            names="elevation height agl amsl",
            classes="hazardtype typecode obstacletype",
            marks="obstacles?|(aviation|aerial) hazards?|(cell)?towers?",
        ),
        Dataset("powerlines", "Power lines", marks="power ?lines?|transmission( lines?)?"),
        Dataset(
            "orthoimagery",
            "Orthoimagery",
            form="raster",
            folder="imagery",
            marks="naip|ortho(imagery|photo)?|imagery",
            is_whole=True,
        ),
        Dataset(
            "political",
            "County and state lines",
            needs=_NAME,
            names="county countyname state",
            marks="counties|county (lines?|boundar(y|ies))",
        ),
        Dataset("hillshade", "Shaded relief", form="raster", folder="dem", marks="hill ?shade|relief", is_whole=True),
        Dataset(
            "archaeology",
            "Archaeological sites",
            names="site siteid sitename",
            sensitive=True,
            marks=r"arch|archa?eo\w*|arc sites?|trinomial|prehistoric|burials?|rock art|petroglyphs?|ruins?",
        ),
        Dataset(
            "cultural",
            "Cultural resources",
            names="site sitename",
            sensitive=True,
            marks=r"cultur\w*|heritage|sacred|historic(?!(al)? fire)|nrhp|tcp",
        ),
        Dataset(
            "infrastructure",
            "Infrastructure",
            needs=_NAME,
            marks="infrastructure|substations?|fire ?stations?|repeaters?|hospitals?|pipelines?|rail ?(road|way)s?",
        ),
        Dataset("scanned", "Scanned map", form="raster"),
        Dataset(
            "responseareas",
            "Response areas",
            needs=_NAME,
            names="dpaagency agency",
            marks="dpa|response areas?|direct protection",
        ),
        Dataset("schools", "Schools", needs=_NAME, names="school", marks="schools"),
        Dataset(
            "endangered",
            "Threatened and endangered species",
            names="species comname",
            sensitive=True,
            marks="species|endangered|threatened|tes|t e|cnddb|habitat|nests?|dens|leks?|"
            "owls?|pacs?|sensitive|rare plants?",
        ),
        Dataset("wilderness", "Wilderness", needs=_NAME, names="wilderness wildname", marks="wilderness"),
        Dataset("wui", "Wildland urban interface", classes="wuiclass", marks="wui"),
        Dataset("sectional", "Aviation sectional", form="raster", marks="sectional"),
        Dataset("military", "Military routes and areas", marks="military|mtr|moa"),  # Table 4.1 only
        Dataset("tfr", "Flight restrictions", marks="tfrs?", is_whole=True),
    )
}

# Other words that a user may give for a dataset.
_SPELLINGS = {
    "elevation": "dem", "drg": "topo", "topographicbase": "topo", "hydro": "hydrography", "water": "hydrography",
    "owner": "ownership", "fireoccurrence": "firehistory", "fireoccurrencepolygons": "firehistory",
    "fhist": "firehistory", "veg": "vegetation", "ortho": "orthoimagery", "imagery": "orthoimagery",
    "archaeological": "archaeology", "arch": "archaeology", "te": "endangered", "species": "endangered",
    "endangeredspecies": "endangered", "politicalboundaries": "political", "hazards": "aviationhazards",
    "terrain": "dem", "streams": "hydrography", "names": "gnis", "counties": "political", "tfrs": "tfr",
    "obstacles": "aviationhazards",
    **{fold(kind.title): kind.key for kind in DATASETS.values()},
}  # fmt: skip


def dataset(text: str) -> Dataset:
    """Returns the dataset that a user's word means, or raises an error that lists them."""
    key = _SPELLINGS.get(fold(text)) or choose(text, DATASETS, tr("The dataset"))
    return DATASETS[key]


def likely_column(kind: Dataset, role: str, columns: Iterable[str]) -> str | None:
    """Returns the column that most likely holds the "name" or the "class"."""
    if role != "name":
        wanted = f"{kind.classes} {_CLASSES}"
    elif kind.public_names:
        wanted = f"{kind.names} {_NAMES}"
    else:
        wanted = kind.names
    by_key = {fold(column): column for column in columns}
    for word in wanted.split():
        for key in (word, word[:SHAPEFILE_NAME_LENGTH]):
            if key in by_key:
                return by_key[key]
    return None
