"""The parameters that Make maps, Preview a map and Close shift share, and the request that they add up to."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from qgis.core import QgsProcessingParameterDefinition

from ..common.errors import FirelineError
from ..common.text import tr
from ..standards import pages
from ..standards.shifts import DayOrNight, Shift
from . import parameters as p

if TYPE_CHECKING:
    from ..layouts.content.request import MapRequest
    from .run import Run

_IMAGES = ("png", "jpeg")
_LOGO_SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")
_MOST_LOGOS = 4
_USABLE_SCALES = range(100, 5_000_000 + 1)


class PaperChoice(NamedTuple):
    """The page and scale that the user asked for. What was left open is empty or 0."""

    page: str
    orientation: str
    scale: int


def when() -> list[QgsProcessingParameterDefinition]:
    """Returns the parameters that say which shift the maps are for."""
    return [
        p.text(
            "DATE",
            tr("Day of use"),
            tr("The day the maps are for, as 2026-08-17. By default today until noon, then tomorrow."),
        ),
        p.choice("SHIFT", tr("Shift"), tr("day or night. By default day."), pages.SHIFTS),
    ]


def paper() -> list[QgsProcessingParameterDefinition]:
    """Returns the parameters that choose the page and the scale, and mark a draft."""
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


def extras() -> list[QgsProcessingParameterDefinition]:
    """Returns the parameters that are seldom needed, which Processing shows as advanced."""
    return p.advanced(
        p.flag("ACREAGE", tr("Show acres"), tr("The current perimeter's acres, in the heading."), default=True),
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


def page_and_scale(run: Run) -> PaperChoice:
    """Reads and checks the parameters PAGE, ORIENTATION and SCALE."""
    scale = int(run.number("SCALE"))
    if scale and scale not in _USABLE_SCALES:
        raise FirelineError(
            tr("{value} is not a usable scale.").format(value=scale), tr("Give the denominator, such as 24000.")
        )
    page = run.text("PAGE")
    orientation = run.text("ORIENTATION")
    if page:
        page = pages.page(page)
    if orientation:
        orientation = pages.orientation(orientation)
    return PaperChoice(page, orientation, scale)


def request(run: Run) -> MapRequest:
    """Reads and checks all the parameters of a run of maps."""
    # Here and below, imports wait until an algorithm runs, so that the toolbox loads quickly.
    from ..layouts.content.request import MapRequest
    from ..toolkit import workers

    incident = run.incident
    paper_choice = page_and_scale(run)
    shift = _shift(run)
    return MapRequest(
        products=incident.edition.chosen_products(run.text("PRODUCTS")),
        shift=shift,
        page=paper_choice.page,
        orientation=paper_choice.orientation,
        scale=paper_choice.scale,
        draft=run.flag("DRAFT"),
        acreage=run.flag("ACREAGE"),
        containment=run.flag("CONTAINMENT"),
        division_sheets=run.flag("DIVISION_SHEETS"),
        vicinity=run.flag("VICINITY"),
        utm_grid=run.flag("UTM_GRID"),
        usng_grid=run.flag("USNG_GRID"),
        sensitive=run.flag("SENSITIVE"),
        reset=run.flag("RESET"),
        sensitivity=run.text("SENSITIVITY"),
        disclaimer=run.text("DISCLAIMER"),
        citation=run.text("CITATION"),
        declination=run.text("DECLINATION"),
        address=_qr_address(run),
        logos=_logos(run),
        image=_image_format(run),
        workers=int(run.number("WORKERS")) if run.given("WORKERS") else workers.usual_count(),
        moved=run.moved_labels,
    )


def _shift(run: Run) -> Shift:
    """Reads DATE and SHIFT. Without a date, a night shift is tonight's, and a day shift is the coming one."""
    incident = run.incident
    typed_date = run.moment("DATE", incident.zone)
    coming = Shift.coming(incident.local())
    day_or_night = DayOrNight(run.choice("SHIFT", pages.SHIFTS) or coming.word)
    if typed_date:
        return Shift(typed_date.date(), day_or_night)
    if day_or_night is DayOrNight.NIGHT:
        return Shift(incident.local().date(), day_or_night)
    return Shift(coming.day, day_or_night)


def _qr_address(run: Run) -> str:
    from ..layouts.run.qr_page import checked_address

    typed = run.text("QR_ADDRESS")
    return checked_address(typed) if typed else ""


def _logos(run: Run) -> tuple[Path, ...]:
    if not run.flag("LOGOS"):
        return ()
    folder = run.incident.path("logos")
    pictures = sorted(path for path in folder.glob("*") if path.suffix.lower() in _LOGO_SUFFIXES)
    if not pictures:
        run.progress.warn(tr("There is no PNG, JPEG or SVG picture in {path}.").format(path=folder))
    return tuple(pictures[:_MOST_LOGOS])


def _image_format(run: Run) -> str:
    if run.text("IMAGE").lower() == "jpg":
        return "jpeg"
    return run.choice("IMAGE", _IMAGES)
