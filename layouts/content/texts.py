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
_WHOLE_ACRES_FROM = 9.95  # a smaller fire is given to a tenth of an acre


def banner(snapshot: Snapshot, product: Product, request: MapRequest, sensitive: bool) -> list[str]:
    """Returns the markings that stand above the title, such as DRAFT."""
    markings = []
    if snapshot.incident.details["IsSample"]:
        markings.append("SAMPLE: FICTIONAL INCIDENT")
    if request.draft:
        markings.append("DRAFT")
    if request.sensitivity:
        markings.append(request.sensitivity)
    is_marked_already = NOT_PUBLIC.lower() in request.sensitivity.lower()
    if (product.restricted or sensitive) and not is_marked_already:
        markings.append(NOT_PUBLIC)
    return markings


def heading(snapshot: Snapshot, product: Product, request: MapRequest) -> dict[str, list[str]]:
    """Returns the pieces of each line of the title block, by the id of its label."""
    incident = snapshot.incident
    return {
        "title": [product.title],
        "incident": [incident.name, incident.number],
        "shift": [_long_date(request.shift.day) if product.public else _shift(request)],
        "status": _status(snapshot, product, request),
    }


def _status(snapshot: Snapshot, product: Product, request: MapRequest) -> list[str]:
    """Gives the fire's size and containment, as far as the run asks for them."""
    perimeter = snapshot.perimeter
    status = []
    if perimeter and request.acreage:
        decimals = 1 if perimeter.acres < _WHOLE_ACRES_FROM else 0
        time = _time(snapshot, perimeter.when, for_public=product.public)
        status.append(f"{perimeter.acres:,.{decimals}f} acres at {time}")
    if perimeter and request.containment:
        percent = snapshot.situation.contained_percent
        rounded = min(round(percent), 99) if percent < 100 else 100  # never rounded up to full containment
        status.append(f"{rounded}% contained")
    return status


def small_print(
    snapshot: Snapshot, product: Product, request: MapRequest, datasets: list[str], produced: datetime
) -> list[str]:
    """Returns the items that say who made the map, when, and from what."""
    incident = snapshot.incident
    flight = snapshot.situation.flight if "infrared" in product.shows else None
    date_of_data = snapshot.date_of_data(product)
    author = incident.details["Author"] or "GIS Specialist"
    has_degrees = product.graticule or incident.edition.always_graticule or product.table
    items = {
        "Author": "Situation Unit" if product.public else author,
        "Date of data": incident.when(date_of_data) if date_of_data else "none",
        "Perimeter": _perimeter_time(snapshot, request),
        "IR flight": _time(snapshot, flight.when) if flight else "",
        "Produced": incident.when(produced),
        "For": _shift(request) if product.public else "",
        "Datum": snapshot.plane.crs.description(),
        "Lat/long": "WGS 84" if has_degrees else "",
        "Magnetic declination": _declination(snapshot, product, request),
        "Sources": _sources(snapshot, product, request, datasets),
        "Base map": "; ".join(catalog.credits(incident, datasets)),
    }
    return [f"{name}: {text}" for name, text in items.items() if text]


def _perimeter_time(snapshot: Snapshot, request: MapRequest) -> str:
    if snapshot.perimeter is None:
        return "not shown"
    if request.acreage:
        return ""  # the heading gives it with the acres
    return _time(snapshot, snapshot.perimeter.when)


def is_worked_out(declination: str) -> bool:
    """Says whether the user has asked for the declination to be calculated, instead of typing it."""
    return fold(declination) in ("auto", "automatic")


def _declination(snapshot: Snapshot, product: Product, request: MapRequest) -> str:
    if not is_worked_out(request.declination):
        return request.declination
    if product.public:
        return ""
    degrees = magnetism.declination(*snapshot.situation.place, request.shift.day)
    return magnetism.in_words(degrees, request.shift.day)


def _sources(snapshot: Snapshot, product: Product, request: MapRequest, datasets: list[str]) -> str:
    """Lists the base data that has no credit line, with the name of its source, which the public need not see."""
    incident = snapshot.incident
    if request.citation:
        return request.citation
    if not (product.cites or incident.edition.source_statement):
        return ""

    titles_by_source: dict[str, list[str]] = {}
    for key in datasets:
        entries = catalog.entries(incident, key)
        if entries and not entries[0].credit:
            source = "" if product.public else entries[0].source
            titles_by_source.setdefault(source, []).append(DATASETS[entries[0].dataset].title.lower())

    statements = ["incident GIS"]
    for source, titles in titles_by_source.items():
        listed = ", ".join(titles)
        statements.append(f"{listed} ({source})" if source else listed)
    return "; ".join(statements)


def short_date(moment: date) -> str:
    """Words a day as in "Jan 23", whatever the computer's language."""
    return f"{_MONTHS[moment.month - 1][:3]} {moment.day}"


def _long_date(day: date) -> str:
    return f"{_MONTHS[day.month - 1]} {day.day}, {day.year}"


def _shift(request: MapRequest) -> str:
    return f"{request.shift.day:%Y-%m-%d} {request.shift.word.capitalize()} Shift"


def _time(snapshot: Snapshot, when: When, for_public: bool = False) -> str:
    """Words a time by the incident's clock, and says so if it is only assumed."""
    incident = snapshot.incident
    text = _twelve_hour_time(incident.local(when.time)) if for_public else incident.when(when.time)
    return text if when.is_known else f"{text} (assumed)"


def _twelve_hour_time(moment: datetime) -> str:
    hour = moment.hour % 12 or 12
    half = "AM" if moment.hour < 12 else "PM"
    return f"{hour}:{moment:%M} {half}, {short_date(moment)}, {moment.year}"
