"""The tools that draw on, pick from and point at QGIS's canvas."""
