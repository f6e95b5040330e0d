"""Pieces of QGIS expressions. Only built-in functions, so that everything works without the plugin."""

from __future__ import annotations

from collections.abc import Sequence

WRITTEN_FOR = "3.22.0"  # the QGIS version that our QML states
# QGIS 3.22 stores a time's digits and drops its zone, so the digits themselves must be UTC.
NOW = "to_datetime('2020-01-01T00:00:00Z') + make_interval(seconds := floor(epoch(now()) / 1000) - 1577836800)"
IN_WGS84 = "transform($geometry, @layer_crs, 'EPSG:4326')"


def literal(value: object) -> str:
    """Writes a user's text as a string in a QGIS expression."""
    return "'" + str(value).replace("\\", "\\\\").replace("'", "''") + "'"


def column(name: str) -> str:
    """Writes a reference to a column."""
    return '"' + name.replace('"', '""') + '"'


def among(expression: str, values: Sequence[object]) -> str:
    """Writes a test of whether the expression is one of the values."""
    return f"{expression} IN ({', '.join(map(literal, values))})" if values else "false"


def of_incident(name: str) -> str:
    """Reads a detail from the Incident table, so that a handover reaches every form at once."""
    return f"try(attribute(get_feature_by_id('Incident', 1), {literal(name)}))"


def ddm(axis: str) -> str:
    """Gives the same text as standards.coordinates.format_ddm, for a point's "x" or "y"."""
    degrees = f"({axis}({IN_WGS84}) + 540) % 360 - 180"
    text = "floor(@n / 600000) || ' ' || lpad(floor(@n % 600000 / 10000), 2, '0') || '.' || lpad(@n % 10000, 4, '0')"
    return f"with_variable('d', {degrees}, with_variable('n', round(abs(@d) * 600000), if(@d < 0, '-', '') || {text}))"


# An equal-area projection of WGS 84 gives geodesic acres whatever ellipsoid the project has.
ACRES = "round(area(transform($geometry, @layer_crs, 'EPSG:6933')) / 4046.8564224, 1)"
_ZONE = f"'EPSG:' || (32601 + floor((x(centroid({IN_WGS84})) + 540) % 360 / 6))"  # the shape's UTM zone
FEET = f"round(length(transform($geometry, @layer_crs, {_ZONE})) / 0.3048)"
