"""Draws a planned sheet with QGIS, and exports it."""
