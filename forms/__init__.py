"""Attribute forms: drop-downs, defaults and constraints, all built from what QGIS and QField have."""
