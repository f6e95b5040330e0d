"""GSTOP chapter 3's items, as QGIS layer metadata and as FGDC XML."""

from __future__ import annotations

from contextlib import closing
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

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


def _tag(path: str, *children: object) -> Xml:
    """Nested elements, as `a/b`."""
    outer, _, inner = path.partition("/")
    return element(outer, _tag(inner, *children)) if inner else element(outer, *children)


def _tags(**values: object) -> list[Xml]:
    return [element(name, value) for name, value in values.items()]


@dataclass(frozen=True)
class Metadata:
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
        made = QgsLayerMetadata()
        made.setIdentifier(self.title)
        made.setTitle(self.title)
        made.setType("dataset")
        made.setLanguage("ENG")
        made.setAbstract(self.abstract)
        made.setCrs(self.crs)
        made.setRights([self.restriction])
        made.setHistory([f"Source: {self.source}"])
        if self.box:
            spatial, extent = QgsLayerMetadata.SpatialExtent(), QgsLayerMetadata.Extent()
            spatial.extentCrs, spatial.bounds = shapes.wgs84(), QgsBox3d(self.box)
            extent.setSpatialExtents([spatial])
            made.setExtent(extent)
        dom = QDomDocument()
        root = dom.appendChild(dom.createElement("qgis")).toElement()
        made.writeMetadataXml(root, dom)
        return dom.toString(1)

    def fgdc(self) -> str:
        local, today = self.incident.local(self.collected), self.incident.local().strftime("%Y%m%d")
        when = _tag("timeinfo/sngdate", _tag("caldate", f"{local:%Y%m%d}"), _tag("time", f"{local:%H%M%S}00{local:%z}"))
        form = f"{'raster' if self.geometry == 'raster' else 'vector'} digital data"
        identification = [
            _tag("citation/citeinfo", *_tags(origin=self.source, pubdate=today, title=self.title, geoform=form)),
            _tag("descript", *_tags(abstract=self.abstract, purpose="Mapping of a wildland fire incident")),
            _tag("timeperd", when, _tag("current", "ground condition")),
            _tag("status", *_tags(progress="In work", update="As needed")),
            _tag("spdom/bounding", *self._bounds()),
            _tag("keywords/theme", *_tags(themekt="None", themekey="wildland fire"), _tag("themekey", self.subject)),
            _tag("accconst", self.restriction),
            _tag("useconst", "Conditions on a fire change quickly; check the time of collection."),
        ]
        # The schema requires an address and a phone. A person's would not be public, and a fire camp has none.
        contact = _tag(
            "metc/cntinfo",
            _tag("cntorgp/cntorg", f"Situation Unit, {self.incident.title}"),
            _tag("cntaddr", *_tags(addrtype="mailing", city="Unknown", state="Unknown", postal="Unknown")),
            _tag("cntvoice", "Unknown"),
        )
        standard = _tags(metstdn="FGDC Content Standard for Digital Geospatial Metadata", metstdv="FGDC-STD-001-1998")
        parts = (
            _tag("idinfo", *identification),
            _tag("spdoinfo/direct", {"point": "Point", "raster": "Raster"}.get(self.geometry, "Vector")),
            _tag("spref/horizsys", *self._system()),
            _tag("metainfo", _tag("metd", today), contact, *standard),
        )
        return document(element("metadata", *parts))

    def _bounds(self) -> list[Xml]:
        box = self.box or QgsRectangle(-180, -90, 180, 90)
        west, east = (box.xMinimum() + 180) % 360 - 180, 180 - (180 - box.xMaximum()) % 360
        sides = {"westbc": west, "eastbc": east, "northbc": box.yMaximum(), "southbc": box.yMinimum()}
        return _tags(**{side: f"{value:.6f}" for side, value in sides.items()})

    def _system(self) -> list[Xml]:
        system = ogrio.reference(self.crs.toWkt())
        flattening = system.GetInvFlattening() or 1e9  # a sphere's is infinite
        ellipsoid = _tags(ellips=system.GetAttrValue("SPHEROID"), semiaxis=system.GetSemiMajor(), denflat=flattening)
        geodetic = _tag("geodetic", _tag("horizdn", self.datum), *ellipsoid)
        if self.crs.isGeographic():
            return [
                _tag("geograph", *_tags(latres="0.0000001", longres="0.0000001", geogunit="Decimal degrees")),
                geodetic,
            ]
        plane = _tag(
            "localp", *_tags(localpd=f"{self.crs.description()} ({self.crs.authid()})", localpgi=self.crs.toWkt())
        )
        if zone := system.GetUTMZone():
            terms = _tags(
                sfctrmer=0.9996, longcm=6 * abs(zone) - 183, latprjo=0, feast=500000, fnorth=10**7 * (zone < 0)
            )
            grid = _tag("utm", _tag("utmzone", zone), _tag("transmer", *terms))
            plane = _tag("gridsys", _tag("gridsysn", "Universal Transverse Mercator"), grid)
        unit = {1.0: "meters", 0.3048: "international feet"}.get(system.GetLinearUnits(), "survey feet")
        resolution = _tag("coordrep", *_tags(absres=0.01, ordres=0.01))
        encoding = _tag("planci", _tag("plance", "coordinate pair"), resolution, _tag("plandu", unit))
        return [_tag("planar", plane, encoding), geodetic]

    def write_beside(self, path: Path) -> list[Path]:
        sidecars = {path.with_suffix(".qmd"): self.qgis(), path.with_name(path.name + ".xml"): self.fgdc()}
        for sidecar, text in sidecars.items():
            sidecar.write_bytes(text.encode())
        return list(sidecars)

    def embed(self, geopackage: Path, layer: str) -> None:
        """Inside a GeoPackage, where QGIS looks for it."""
        with guarded(geopackage), closing(connect(geopackage)) as connection:
            connection.executescript(_GPKG_TABLES)
            for standard, text in (("http://mrcc.com/qgis.dtd", self.qgis()), ("FGDC-STD-001-1998", self.fgdc())):
                added = connection.execute(
                    "INSERT INTO gpkg_metadata (md_standard_uri, metadata) VALUES (?, ?)", (standard, text)
                )
                connection.execute(
                    "INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id) VALUES "
                    "('table', ?, ?)",
                    (layer, added.lastrowid),
                )
