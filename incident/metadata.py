"""Writes the metadata that GSTOP's chapter 3 asks for, as QGIS layer metadata and as FGDC XML."""

from __future__ import annotations

from contextlib import closing
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from osgeo import osr
from qgis.core import QgsBox3d, QgsCoordinateReferenceSystem, QgsLayerMetadata, QgsRectangle
from qgis.PyQt.QtXml import QDomDocument

from ..common.xml import Xml, document, element
from ..toolkit import ogrio, shapes
from ..toolkit.geopackage import connect, guarded
from .incident import Incident

_GPKG_TABLES = """
CREATE TABLE IF NOT EXISTS gpkg_metadata (id INTEGER PRIMARY KEY AUTOINCREMENT,
  md_scope TEXT NOT NULL DEFAULT 'dataset',
  md_standard_uri TEXT NOT NULL, mime_type TEXT NOT NULL DEFAULT 'text/xml', metadata TEXT NOT NULL DEFAULT '');
CREATE TABLE IF NOT EXISTS gpkg_metadata_reference (reference_scope TEXT NOT NULL, table_name TEXT, column_name TEXT,
  row_id_value INTEGER, timestamp DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
  md_file_id INTEGER NOT NULL REFERENCES gpkg_metadata(id), md_parent_id INTEGER REFERENCES gpkg_metadata(id));
CREATE TABLE IF NOT EXISTS gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL,
  definition TEXT NOT NULL, scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name));
INSERT INTO gpkg_extensions SELECT name, NULL, 'gpkg_metadata', 'http://www.geopackage.org/spec120/#extension_metadata',
  'read-write' FROM sqlite_master WHERE name IN ('gpkg_metadata', 'gpkg_metadata_reference')
  AND name NOT IN (SELECT table_name FROM gpkg_extensions WHERE extension_name = 'gpkg_metadata');
"""
_ADD_METADATA = "INSERT INTO gpkg_metadata (md_standard_uri, metadata) VALUES (?, ?)"
_ADD_REFERENCE = "INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id) VALUES ('table', ?, ?)"
_QGIS_STANDARD = "http://mrcc.com/qgis.dtd"
_FGDC_STANDARD = "FGDC-STD-001-1998"
_FGDC_GEOMETRIES = {"point": "Point", "raster": "Raster"}  # any other is Vector
_FGDC_UNITS = {1.0: "meters", 0.3048: "international feet"}  # by their metres; any other is survey feet
_SOUTHERN_FALSE_NORTHING = 10_000_000


def _tag(path: str, *children: object) -> Xml:
    """Returns the children in nested elements, whose names are given as `outer/inner`."""
    outer, _, inner = path.partition("/")
    return element(outer, _tag(inner, *children)) if inner else element(outer, *children)


def _tags(**values: object) -> list[Xml]:
    """Returns an element for each keyword."""
    return [element(name, value) for name, value in values.items()]


@dataclass(frozen=True)
class Metadata:
    """What is said about one exported layer. The short names of the elements are FGDC's."""

    incident: Incident
    subject: str  # the type of feature portrayed
    geometry: str
    collected: datetime
    source: str
    crs: QgsCoordinateReferenceSystem
    box: QgsRectangle | None  # in WGS 84
    restriction: str = "None"

    @property
    def title(self) -> str:
        return f"{self.incident.title}: {self.subject}"

    @property
    def datum(self) -> str:
        return self.crs.description().partition(" / ")[0]

    @property
    def abstract(self) -> str:
        local = self.incident.local(self.collected)
        items = {
            "Incident name": self.incident.title,
            "Date": local.strftime("%Y%m%d"),
            "Time of collection": local.strftime("%H%M %Z"),
            "Portrays": self.subject,
            "Source": self.source,
            "Feature type": self.geometry,
            "Coordinate system": f"{self.crs.description()} ({self.crs.authid()})",
            "Datum": self.datum,
        }
        return "\n".join(f"{name}: {value}" for name, value in items.items())

    def qgis(self) -> str:
        """Returns it as the XML of a .qmd file."""
        metadata = QgsLayerMetadata()
        metadata.setIdentifier(self.title)
        metadata.setTitle(self.title)
        metadata.setType("dataset")
        metadata.setLanguage("ENG")
        metadata.setAbstract(self.abstract)
        metadata.setCrs(self.crs)
        metadata.setRights([self.restriction])
        metadata.setHistory([f"Source: {self.source}"])
        if self.box:
            spatial = QgsLayerMetadata.SpatialExtent()
            spatial.extentCrs = shapes.wgs84()
            spatial.bounds = QgsBox3d(self.box)
            extent = QgsLayerMetadata.Extent()
            extent.setSpatialExtents([spatial])
            metadata.setExtent(extent)
        dom = QDomDocument()
        root = dom.appendChild(dom.createElement("qgis")).toElement()
        metadata.writeMetadataXml(root, dom)
        return dom.toString(1)

    def fgdc(self) -> str:
        """Returns it as FGDC XML, which ArcGIS reads."""
        today = self.incident.local().strftime("%Y%m%d")
        sections = (
            self._identification(today),
            _tag("spdoinfo/direct", _FGDC_GEOMETRIES.get(self.geometry, "Vector")),
            _tag("spref/horizsys", *self._coordinate_system()),
            self._about_the_metadata(today),
        )
        return document(element("metadata", *sections))

    def _identification(self, today: str) -> Xml:
        local = self.incident.local(self.collected)
        when = _tag("timeinfo/sngdate", _tag("caldate", f"{local:%Y%m%d}"), _tag("time", f"{local:%H%M%S}00{local:%z}"))
        form = "raster digital data" if self.geometry == "raster" else "vector digital data"
        return _tag(
            "idinfo",
            _tag("citation/citeinfo", *_tags(origin=self.source, pubdate=today, title=self.title, geoform=form)),
            _tag("descript", *_tags(abstract=self.abstract, purpose="Mapping of a wildland fire incident")),
            _tag("timeperd", when, _tag("current", "ground condition")),
            _tag("status", *_tags(progress="In work", update="As needed")),
            _tag("spdom/bounding", *self._bounds()),
            _tag("keywords/theme", *_tags(themekt="None", themekey="wildland fire"), _tag("themekey", self.subject)),
            _tag("accconst", self.restriction),
            _tag("useconst", "Conditions on a fire change quickly; check the time of collection."),
        )

    def _about_the_metadata(self, today: str) -> Xml:
        # The schema requires an address and a phone. A person's would not be public, and a fire camp has none.
        contact = _tag(
            "metc/cntinfo",
            _tag("cntorgp/cntorg", f"Situation Unit, {self.incident.title}"),
            _tag("cntaddr", *_tags(addrtype="mailing", city="Unknown", state="Unknown", postal="Unknown")),
            _tag("cntvoice", "Unknown"),
        )
        standard = _tags(metstdn="FGDC Content Standard for Digital Geospatial Metadata", metstdv=_FGDC_STANDARD)
        return _tag("metainfo", _tag("metd", today), contact, *standard)

    def _bounds(self) -> list[Xml]:
        box = self.box or QgsRectangle(-180, -90, 180, 90)
        # A box may reach past the 180th meridian. That itself is -180 as a west side, and 180 as an east side.
        west = (box.xMinimum() + 180) % 360 - 180
        east = 180 - (180 - box.xMaximum()) % 360
        sides = {"westbc": west, "eastbc": east, "northbc": box.yMaximum(), "southbc": box.yMinimum()}
        return _tags(**{side: f"{value:.6f}" for side, value in sides.items()})

    def _coordinate_system(self) -> list[Xml]:
        system = ogrio.reference(self.crs.toWkt())
        flattening = system.GetInvFlattening() or 1e9  # a sphere's is infinite
        ellipsoid = _tags(ellips=system.GetAttrValue("SPHEROID"), semiaxis=system.GetSemiMajor(), denflat=flattening)
        geodetic = _tag("geodetic", _tag("horizdn", self.datum), *ellipsoid)
        if self.crs.isGeographic():
            geographic = _tag("geograph", *_tags(latres="0.0000001", longres="0.0000001", geogunit="Decimal degrees"))
            return [geographic, geodetic]
        return [self._planar(system), geodetic]

    def _planar(self, system: osr.SpatialReference) -> Xml:
        zone = system.GetUTMZone()
        if zone:
            plane = _utm_grid(zone)
        else:
            name = f"{self.crs.description()} ({self.crs.authid()})"
            plane = _tag("localp", *_tags(localpd=name, localpgi=self.crs.toWkt()))
        unit = _FGDC_UNITS.get(system.GetLinearUnits(), "survey feet")
        resolution = _tag("coordrep", *_tags(absres=0.01, ordres=0.01))
        encoding = _tag("planci", _tag("plance", "coordinate pair"), resolution, _tag("plandu", unit))
        return _tag("planar", plane, encoding)

    def write_beside(self, path: Path) -> list[Path]:
        """Writes both forms as files beside a layer's, and returns their paths."""
        sidecars = {path.with_suffix(".qmd"): self.qgis(), path.with_name(path.name + ".xml"): self.fgdc()}
        for sidecar, text in sidecars.items():
            sidecar.write_bytes(text.encode())
        return list(sidecars)

    def embed(self, geopackage: Path, layer: str) -> None:
        """Writes both forms inside a GeoPackage, where QGIS looks for them."""
        with guarded(geopackage), closing(connect(geopackage)) as connection:
            connection.executescript(_GPKG_TABLES)
            for standard, text in ((_QGIS_STANDARD, self.qgis()), (_FGDC_STANDARD, self.fgdc())):
                added = connection.execute(_ADD_METADATA, (standard, text))
                connection.execute(_ADD_REFERENCE, (layer, added.lastrowid))


def _utm_grid(zone: int) -> Xml:
    """Describes a UTM zone, whose number is negative in the south."""
    central_meridian = 6 * abs(zone) - 183
    false_northing = _SOUTHERN_FALSE_NORTHING if zone < 0 else 0
    terms = _tags(sfctrmer=0.9996, longcm=central_meridian, latprjo=0, feast=500000, fnorth=false_northing)
    grid = _tag("utm", _tag("utmzone", zone), _tag("transmer", *terms))
    return _tag("gridsys", _tag("gridsysn", "Universal Transverse Mercator"), grid)
