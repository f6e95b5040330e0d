"""The last step of a run: recording its maps as the newest, and deciding which become the copies for phones."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ...common.errors import FirelineError
from ...common.text import tr
from ...incident.incident import Incident
from ...standards import dates
from ...toolkit import failures
from ..content.request import MapRequest
from . import history, phone_copies, qr_page
from .map_dates import PlausibleDays
from .output import ProductOutput
from .results import MapResults


def record_and_copy(incident: Incident, request: MapRequest, outputs: list[ProductOutput], results: MapResults) -> None:
    """Records each map, copies it for phones and renews the page of QR codes. Any warnings go into `results`."""
    address = request.address or incident.setting(qr_page.ADDRESS_SETTING)
    for output in outputs:
        code = output.product.code
        path = incident.relative(results.main_file(code))
        with _warn_on_failure(results, tr("The copies for phones are not up to date.")):
            is_copied = _copy_for_phones(incident, request, output, results)
            newest_map = history.NewestMap(
                code=code,
                shift=request.shift.key,
                time=dates.to_stored(output.produced),
                path=path,
                is_draft=request.draft,
                state=results.state,
                is_copied=is_copied,
            )
            history.record(incident, newest_map)

    strays = phone_copies.strays(incident)
    if strays:
        text = tr("These copies for phones have another name, and are not kept up to date: {files}. Delete them.")
        results.doubts.append(text.format(files=", ".join(strays)))
    if address:
        with _warn_on_failure(results, tr("The page of QR codes is not up to date.")):
            incident.remember(qr_page.ADDRESS_SETTING, address)
            results.qr_page = qr_page.write(incident, address)


def _copy_for_phones(incident: Incident, request: MapRequest, output: ProductOutput, results: MapResults) -> bool:
    """Makes the map its product's copy for phones if it may be that, and returns whether it now is."""
    code = output.product.code
    reason = _reason_not_to_copy(incident, request, output, results.plausible_days)
    if reason is not None:
        if reason:
            results.warnings[code].append(reason)
        return False
    problems = phone_copies.put(incident, code, request.shift, results.pdfs[code])
    results.warnings[code] += problems
    return not problems


def _reason_not_to_copy(
    incident: Incident, request: MapRequest, output: ProductOutput, days: PlausibleDays
) -> str | None:
    """Returns None if this map is to be the copy for phones. The reason is empty if there is no older copy to warn of.

    The copies' folder is meant for a web server, so drafts and sensitive maps stay out of it.
    """
    code = output.product.code
    copied_shift = phone_copies.shift_of(incident, code)
    if request.draft:
        return tr("It is a draft, so the copy for phones is an older map.") if copied_shift else ""
    if request.sensitivity or output.is_sensitive or output.product.restricted:
        return tr("It is marked as sensitive, so the copy for phones is an older map.") if copied_shift else ""
    if copied_shift is None or copied_shift <= request.shift or days.is_mistyped(copied_shift, request.shift.day):
        return None
    text = tr(
        "The copy for phones was not replaced, because it is for a later shift, {day} {shift}. "
        "If that date was a mistake, delete {files} in {folder} and make the map again."
    )
    return text.format(
        day=copied_shift.day,
        shift=copied_shift.word,
        files=", ".join(path.name for path in phone_copies.copies(incident, code)),
        folder=incident.relative(incident.path("latest")),
    )


@contextmanager
def _warn_on_failure(results: MapResults, consequence: str) -> Iterator[None]:
    """Turns a failure into a warning, since the maps themselves are made by now."""
    try:
        yield
    except (FirelineError, OSError) as error:
        results.doubts.append(f"{consequence} {failures.explain(error)}")
