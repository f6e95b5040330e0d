"""NWCG's rules as tables and pure functions. Imports neither qgis nor osgeo."""
