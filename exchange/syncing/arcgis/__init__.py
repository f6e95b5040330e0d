"""Syncing with an ArcGIS feature service."""
