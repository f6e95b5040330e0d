"""An incident on disk: folder, GeoPackage, import, checks, measures, archive."""
