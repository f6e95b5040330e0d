"""Magnetic declination, by the World Magnetic Model 2025 of NOAA NCEI and the British Geological Survey."""

from __future__ import annotations

import math
from datetime import date

EPOCH, LAST_YEAR = 2025, 2029
_DEGREE, _RADIUS = 12, 6371.2
_EQUATOR, _FLATTENING = 6378.137, 1 / 298.257223563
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


def _legendre(sine: float, cosine: float) -> dict[tuple[int, int], tuple[float, float]]:
    """Schmidt's functions of the latitude, each with its slope."""
    found = {(0, 0): (1.0, 0.0)}
    for n in range(1, _DEGREE + 1):
        value, slope = found[n - 1, n - 1]
        factor = math.sqrt(1 - 0.5 / n) if n > 1 else 1.0
        found[n, n] = factor * cosine * value, factor * (cosine * slope - sine * value)
        for m in range(n):
            (value, slope), (older, older_slope) = found[n - 1, m], found.get((n - 2, m), (0.0, 0.0))
            new, old = (2 * n - 1) / math.sqrt(n * n - m * m), math.sqrt(((n - 1) ** 2 - m * m) / (n * n - m * m))
            found[n, m] = new * sine * value - old * older, new * (sine * slope + cosine * value) - old * older_slope
    return found


def declination(longitude: float, latitude: float, day: date) -> float:
    """Degrees east of true north, at sea level."""
    years = day.year - EPOCH + (day.timetuple().tm_yday - 1) / 365.25
    geodetic, squared = math.radians(latitude), _FLATTENING * (2 - _FLATTENING)
    normal = _EQUATOR / math.sqrt(1 - squared * math.sin(geodetic) ** 2)
    out, up = normal * math.cos(geodetic), normal * (1 - squared) * math.sin(geodetic)
    radius, central = math.hypot(out, up), math.atan2(up, out)
    functions = _legendre(math.sin(central), math.cos(central))
    orders = ((n, m) for n in range(1, _DEGREE + 1) for m in range(n + 1))
    north = east = down = 0.0
    for (n, m), term in zip(orders, _TERMS.split(";")):
        g, h, g_change, h_change = map(float, term.split())
        g, h, turn = g + years * g_change, h + years * h_change, m * math.radians(longitude)
        (value, slope), reach = functions[n, m], (_RADIUS / radius) ** (n + 2)
        wave = g * math.cos(turn) + h * math.sin(turn)
        north -= reach * wave * slope
        east += reach * m * (g * math.sin(turn) - h * math.cos(turn)) * value / math.cos(central)
        down -= reach * (n + 1) * wave * value
    return math.degrees(math.atan2(east, north * math.cos(central - geodetic) - down * math.sin(central - geodetic)))


def in_words(degrees: float, day: date) -> str:
    return f"{abs(degrees):.1f}° {'E' if degrees >= 0 else 'W'} ({day:%Y-%m})"
