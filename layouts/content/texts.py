"""The words on a map. They stay in English, as the standard's products are."""

from __future__ import annotations

from datetime import date, datetime

from ...common import magnetism
from ...common.text import fold
from ...fire.timing import When
from ...incident import catalog
from ...standards.datasets import DATASETS
from ...standards.products import Product
from .request import MapRequest
from .snapshot import Snapshot

NOT_PUBLIC = "Not for Public Distribution"
NO_PERIMETER = "The fire's outline is not shown on this map.\tThat does not mean that any place is safe."
OFF_THE_MAP = "Off this map (from its center):"
_MONTHS = "January February March April May June July August September October November December".split()


def banner(snapshot: Snapshot, product: Product, request: MapRequest, sensitive: bool) -> list[str]:
    is_marked = NOT_PUBLIC.lower() in request.sensitivity.lower()
    marks = (
        "SAMPLE: FICTIONAL INCIDENT" if snapshot.incident.details["IsSample"] else "",
        "DRAFT" if request.draft else "",
        request.sensitivity,
        NOT_PUBLIC if (product.restricted or sensitive) and not is_marked else "",
    )
    return list(filter(None, marks))


def short_date(moment: date) -> str:
    return f"{_MONTHS[moment.month - 1][:3]} {moment.day}"


def _time(snapshot: Snapshot, when: When, is_plain: bool = False) -> str:
    local = snapshot.incident.local(when.time)
    plain = f"{local.hour % 12 or 12}:{local:%M} {'AM' if local.hour < 12 else 'PM'}, {short_date(local)}, {local.year}"
    return (plain if is_plain else snapshot.incident.when(when.time)) + ("" if when.is_known else " (assumed)")


def _shift(request: MapRequest) -> str:
    return f"{request.day:%Y-%m-%d} {request.shift.capitalize()} Shift"


def heading(snapshot: Snapshot, product: Product, request: MapRequest) -> dict[str, list[str]]:
    incident, perimeter, day, status = snapshot.incident, snapshot.perimeter, request.day, []
    if perimeter and request.acreage:
        acres = f"{perimeter.acres:,.{int(perimeter.acres < 9.95)}f} acres"
        status.append(f"{acres} at {_time(snapshot, perimeter.when, product.public)}")
    if perimeter and request.containment:
        percent = snapshot.now.contained_percent
        status.append(f"{min(round(percent), 99) if percent < 100 else 100}% contained")
    return {
        "title": [product.title],
        "incident": [incident.name, incident.number],
        "shift": [f"{_MONTHS[day.month - 1]} {day.day}, {day.year}" if product.public else _shift(request)],
        "status": status,
    }


def is_worked_out(declination: str) -> bool:
    return fold(declination) in ("auto", "automatic")


def _declination(snapshot: Snapshot, product: Product, request: MapRequest) -> str:
    if not is_worked_out(request.declination):
        return request.declination
    if product.public:
        return ""
    return magnetism.in_words(magnetism.declination(*snapshot.now.place, request.day), request.day)


def _sources(snapshot: Snapshot, product: Product, request: MapRequest, datasets: list[str]) -> str:
    """A source that has no credit goes by its name, which the public need not see."""
    incident = snapshot.incident
    if request.citation or not (product.cites or incident.edition.source_statement):
        return request.citation
    by_source: dict[str, list[str]] = {}
    for entry in (entry for key in datasets for entry in catalog.entries(incident, key)[:1] if not entry.credit):
        by_source.setdefault("" if product.public else entry.source, []).append(DATASETS[entry.dataset].title.lower())
    named = (", ".join(titles) + f" ({source})" * bool(source) for source, titles in by_source.items())
    return "; ".join(["incident GIS", *named])


def small_print(
    snapshot: Snapshot, product: Product, request: MapRequest, datasets: list[str], produced: datetime
) -> list[str]:
    incident, perimeter = snapshot.incident, snapshot.perimeter
    flight = snapshot.now.flight if "infrared" in product.shows else None
    newest = snapshot.latest(product)
    items = {
        "Author": "Situation Unit" if product.public else incident.details["Author"] or "GIS Specialist",
        "Date of data": incident.when(newest) if newest else "none",
        "Perimeter": "not shown" if perimeter is None else _time(snapshot, perimeter.when) * (not request.acreage),
        "IR flight": _time(snapshot, flight.when) if flight else "",
        "Produced": incident.when(produced),
        "For": _shift(request) if product.public else "",
        "Datum": snapshot.plane.crs.description(),
        "Lat/long": "WGS 84" if product.graticule or incident.edition.always_graticule or product.table else "",
        "Magnetic declination": _declination(snapshot, product, request),
        "Sources": _sources(snapshot, product, request, datasets),
        "Base map": "; ".join(catalog.credits(incident, datasets)),
    }
    return [f"{name}: {text}" for name, text in items.items() if text]
