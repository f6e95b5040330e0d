"""Magnetic declination, by the World Magnetic Model 2025 of NOAA NCEI and the British Geological Survey."""

from __future__ import annotations

import math
from datetime import date
from typing import NamedTuple

EPOCH = 2025
LAST_YEAR = 2029  # the last that the model holds for
_DEGREE = 12  # of the highest spherical harmonic
_REFERENCE_RADIUS_KM = 6371.2
# The WGS 84 ellipsoid.
_EQUATOR_RADIUS_KM = 6378.137
_FLATTENING = 1 / 298.257223563
# g and h in nanotesla, and their change in a year, for each degree n from 1 and each order m from 0 to n.
_TERMS = """
-29351.8 0 12 0; -1410.8 4545.4 9.7 -21.5; -2556.6 0 -11.6 0; 2951.1 -3133.6 -5.2 -27.7; 1649.3 -815.1 -8 -12.1;
1361 0 -1.3 0; -2404.1 -56.6 -4.2 4; 1243.8 237.5 0.4 -0.3; 453.6 -549.5 -15.6 -4.1; 895 0 -1.6 0;
799.5 278.6 -2.4 -1.1; 55.7 -133.9 -6 4.1; -281.1 212 5.6 1.6; 12.1 -375.6 -7 -4.4; -233.2 0 0.6 0;
368.9 45.4 1.4 -0.5; 187.2 220.2 0 2.2; -138.7 -122.9 0.6 0.4; -142 43 2.2 1.7; 20.9 106.1 0.9 1.9; 64.4 0 -0.2 0;
63.8 -18.4 -0.4 0.3; 76.9 16.8 0.9 -1.6; -115.7 48.8 1.2 -0.4; -40.9 -59.8 -0.9 0.9; 14.9 10.9 0.3 0.7;
-60.7 72.7 0.9 0.9; 79.5 0 -0 0; -77 -48.9 -0.1 0.6; -8.8 -14.4 -0.1 0.5; 59.3 -1 0.5 -0.8; 15.8 23.4 -0.1 0;
2.5 -7.4 -0.8 -1; -11.1 -25.1 -0.8 0.6; 14.2 -2.3 0.8 -0.2; 23.2 0 -0.1 0; 10.8 7.1 0.2 -0.2; -17.5 -12.6 0 0.5;
2 11.4 0.5 -0.4; -21.7 -9.7 -0.1 0.4; 16.9 12.7 0.3 -0.5; 15 0.7 0.2 -0.6; -16.8 -5.2 -0 0.3; 0.9 3.9 0.2 0.2;
4.6 0 -0 0; 7.8 -24.8 -0.1 -0.3; 3 12.2 0.1 0.3; -0.2 8.3 0.3 -0.3; -2.5 -3.3 -0.3 0.3; -13.1 -5.2 0 0.2;
2.4 7.2 0.3 -0.1; 8.6 -0.6 -0.1 -0.2; -8.7 0.8 0.1 0.4; -12.9 10 -0.1 0.1; -1.3 0 0.1 0; -6.4 3.3 0 0; 0.2 0 0.1 -0;
2 2.4 0.1 -0.2; -1 5.3 -0 0.1; -0.6 -9.1 -0.3 -0.1; -0.9 0.4 0 0.1; 1.5 -4.2 -0.1 0; 0.9 -3.8 -0.1 -0.1;
-2.7 0.9 -0 0.2; -3.9 -9.1 -0 -0; 2.9 0 0 0; -1.5 0 -0 -0; -2.5 2.9 0 0.1; 2.4 -0.6 0 -0; -0.6 0.2 0 0.1;
-0.1 0.5 -0.1 -0; -0.6 -0.3 0 -0; -0.1 -1.2 -0 0.1; 1.1 -1.7 -0.1 -0; -1 -2.9 -0.1 0; -0.2 -1.8 -0.1 0;
2.6 -2.3 -0.1 0; -2 0 0 0; -0.2 -1.3 0 -0; 0.3 0.7 -0 0; 1.2 1 -0 -0.1; -1.3 -1.4 -0 0.1; 0.6 -0 -0 -0;
0.6 0.6 0.1 -0; 0.5 -0.1 -0 -0; -0.1 0.8 0 0; -0.4 0.1 0 -0; -0.2 -1 -0.1 -0; -1.3 0.1 -0 0; -0.7 0.2 -0.1 -0.1
"""


class _Legendre(NamedTuple):
    """The value and the slope of one Legendre function at a latitude."""

    value: float
    slope: float


def _legendre_functions(sine: float, cosine: float) -> dict[tuple[int, int], _Legendre]:
    """Works out Schmidt's functions of a latitude by degree n and order m, each from the two degrees before it."""
    functions = {(0, 0): _Legendre(1.0, 0.0)}
    for n in range(1, _DEGREE + 1):
        last = functions[n - 1, n - 1]
        factor = math.sqrt(1 - 0.5 / n) if n > 1 else 1.0
        functions[n, n] = _Legendre(factor * cosine * last.value, factor * (cosine * last.slope - sine * last.value))
        for m in range(n):
            last = functions[n - 1, m]
            older = functions.get((n - 2, m), _Legendre(0.0, 0.0))
            last_weight = (2 * n - 1) / math.sqrt(n * n - m * m)
            older_weight = math.sqrt(((n - 1) ** 2 - m * m) / (n * n - m * m))
            functions[n, m] = _Legendre(
                value=last_weight * sine * last.value - older_weight * older.value,
                slope=last_weight * (sine * last.slope + cosine * last.value) - older_weight * older.slope,
            )
    return functions


def _coefficients(day: date) -> dict[tuple[int, int], tuple[float, float]]:
    """Returns the model's g and h on that day, by degree n and order m."""
    years = day.year - EPOCH + (day.timetuple().tm_yday - 1) / 365.25
    terms = iter(_TERMS.split(";"))
    coefficients = {}
    for n in range(1, _DEGREE + 1):
        for m in range(n + 1):
            g, h, g_change, h_change = map(float, next(terms).split())
            coefficients[n, m] = (g + years * g_change, h + years * h_change)
    return coefficients


def _geocentric(geodetic: float) -> tuple[float, float]:
    """Turns a map's latitude into kilometres from the earth's centre and the latitude seen from there, in radians."""
    eccentricity_squared = _FLATTENING * (2 - _FLATTENING)
    normal = _EQUATOR_RADIUS_KM / math.sqrt(1 - eccentricity_squared * math.sin(geodetic) ** 2)
    from_axis = normal * math.cos(geodetic)
    above_equator = normal * (1 - eccentricity_squared) * math.sin(geodetic)
    return math.hypot(from_axis, above_equator), math.atan2(above_equator, from_axis)


def declination(longitude: float, latitude: float, day: date) -> float:
    """Returns how many degrees east of true north a compass points, at sea level."""
    geodetic = math.radians(latitude)
    radius, geocentric = _geocentric(geodetic)
    functions = _legendre_functions(math.sin(geocentric), math.cos(geocentric))
    north = 0.0
    east = 0.0
    down = 0.0
    for (n, m), (g, h) in _coefficients(day).items():
        value, slope = functions[n, m]
        phase = m * math.radians(longitude)
        falloff = (_REFERENCE_RADIUS_KM / radius) ** (n + 2)
        wave = g * math.cos(phase) + h * math.sin(phase)
        north -= falloff * wave * slope
        east += falloff * m * (g * math.sin(phase) - h * math.cos(phase)) * value / math.cos(geocentric)
        down -= falloff * (n + 1) * wave * value
    tilt = geocentric - geodetic
    level_north = north * math.cos(tilt) - down * math.sin(tilt)
    return math.degrees(math.atan2(east, level_north))


def in_words(degrees: float, day: date) -> str:
    """Writes a declination as a map prints it, such as `12.5° E (2026-08)`."""
    side = "E" if degrees >= 0 else "W"
    return f"{abs(degrees):.1f}° {side} ({day:%Y-%m})"
