"""The style set, and the code that draws it. QML is written as text, so it is the same on every QGIS.

A category's symbol is a `Look` in `points`, `lines` or `polygons`, under the table of its edition. A look draws
with a `Pen`, and a point's icon is put together from `glyphs`. `make generate` rebuilds the files in `qml/`.
"""
