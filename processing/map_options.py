"""The parameters that Make maps and Close shift share."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..common.errors import FirelineError
from ..common.text import tr
from ..standards import pages
from . import parameters as p

if TYPE_CHECKING:
    from ..layouts.content.request import MapRequest
    from .run import Run

_IMAGES = ("png", "jpeg")


def when() -> list[Any]:
    return [
        p.text(
            "DATE",
            tr("Day of use"),
            tr("The day the maps are for, as 2026-08-17. By default today until noon, then tomorrow."),
        ),
        p.choice("SHIFT", tr("Shift"), tr("day or night. By default day."), pages.SHIFTS),
    ]


def paper() -> list[Any]:
    return [
        p.choice("PAGE", tr("Page size"), tr("By default each product's own."), pages.PAGES),
        p.choice("ORIENTATION", tr("Orientation"), tr("By default whichever fits the fire."), pages.ORIENTATIONS),
        p.number(
            "SCALE",
            tr("Scale"),
            tr("The denominator, such as 24000. Ground that does not fit goes on several sheets."),
            whole=True,
        ),
        p.flag("DRAFT", tr("Mark as DRAFT"), tr("For maps that are only for review.")),
    ]


def extras() -> list[Any]:
    return p.advanced(
        p.flag("ACREAGE", tr("Show acres"), tr("The current perimeter's acres, in the heading."), True),
        p.flag("CONTAINMENT", tr("Show percent contained"), tr("The share of the edge that is controlled.")),
        p.flag(
            "DIVISION_SHEETS",
            tr("A sheet for each division"),
            tr("With the IAP map, each with its points' coordinates."),
        ),
        p.flag("VICINITY", tr("Vicinity map"), tr("A small map of the surroundings.")),
        p.flag("UTM_GRID", tr("UTM grid"), tr("Grid lines, with their numbers in metres.")),
        p.flag("USNG_GRID", tr("USNG grid"), tr("The U.S. National Grid, in place of the UTM grid.")),
        p.text("DECLINATION", tr("Magnetic declination"), tr("auto works it out. Other text is printed as it is.")),
        p.text(
            "QR_ADDRESS",
            tr("Address for QR codes"),
            tr("The web folder that you will copy products/latest to. It is remembered. Nothing is uploaded."),
        ),
        p.text("SENSITIVITY", tr("Sensitivity label"), tr("Such as For Official Use Only.")),
        p.text("DISCLAIMER", tr("Disclaimer"), tr("Printed on the map.")),
        p.text("CITATION", tr("Source citation"), tr("Printed on the map.")),
        p.flag("LOGOS", tr("Logos"), tr("Prints the first four pictures in base_data/logos.")),
        p.choice("IMAGE", tr("Also as an image"), tr("Writes a PNG or JPEG beside each PDF."), _IMAGES),
        p.flag(
            "SENSITIVE",
            tr("Draw sensitive data"),
            tr(
                "Archaeological, cultural and species data, on areasc, wfsa and wfip. Those maps are then "
                "marked not for the public."
            ),
        ),
        p.flag(
            "RESET", tr("Reset the layouts"), tr("Backs up these products' master projects and starts them afresh.")
        ),
        p.number(
            "WORKERS",
            tr("Processes that draw"),
            tr("By default one for each core, up to six. With 0, QGIS does all the work itself."),
            whole=True,
        ),
    )


def _logos(run: Run) -> tuple[Path, ...]:
    folder = run.incident.path("logos")
    found = sorted(path for path in folder.glob("*") if path.suffix.lower() in (".png", ".jpg", ".jpeg", ".svg"))
    if not found:
        run.progress.warn(tr("There is no PNG, JPEG or SVG picture in {path}.").format(path=folder))
    return tuple(found[:4])


def page_and_scale(run: Run) -> tuple[str, str, int]:
    """With the orientation between them."""
    scale = int(run.number("SCALE"))
    if scale and not 100 <= scale <= 5_000_000:
        raise FirelineError(
            tr("{value} is not a usable scale.").format(value=scale), tr("Give the denominator, such as 24000.")
        )
    page, way = run.text("PAGE"), run.text("ORIENTATION")
    return page and pages.page(page), way and pages.orientation(way), scale


def request(run: Run) -> MapRequest:
    from ..layouts.content.request import MapRequest
    from ..layouts.run.phone_copies import checked_address
    from ..toolkit import clock, workers

    incident, (page, way, scale) = run.incident, page_and_scale(run)
    typed, (day, shift) = run.moment("DATE", incident.zone), clock.coming_shift(incident.local())
    shift = run.choice("SHIFT", pages.SHIFTS) or shift
    names = "draft acreage containment division_sheets vicinity utm_grid usng_grid sensitive reset"
    flags = {name: run.flag(name.upper()) for name in names.split()}
    texts = {name: run.text(name.upper()) for name in ("sensitivity", "disclaimer", "citation", "declination")}
    return MapRequest(
        incident.edition.chosen_products(run.text("PRODUCTS")),
        typed.date() if typed else incident.local().date() if shift == "night" else day,
        shift,
        page,
        way,
        scale,
        address=run.text("QR_ADDRESS") and checked_address(run.text("QR_ADDRESS")),
        logos=_logos(run) if run.flag("LOGOS") else (),
        image="jpeg" if run.text("IMAGE").lower() == "jpg" else run.choice("IMAGE", _IMAGES),
        workers=int(run.number("WORKERS")) if run.given("WORKERS") else workers.usual_count(),
        moved=run.moved_labels,
        **flags,  # type: ignore[arg-type]
        **texts,  # type: ignore[arg-type]
    )
