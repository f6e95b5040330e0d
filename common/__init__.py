"""Errors, text and small pure helpers that are not NWCG's. Nothing here imports QGIS."""
