"""QGIS projects and layouts, kept up to date without undoing the user's changes."""
