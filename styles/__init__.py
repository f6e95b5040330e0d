"""The style set, and the code that draws it. QML is written as text, so it is the same on every QGIS."""
