"""The parameters that Get base data and Check sources share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..common.text import tr
from . import parameters as p

if TYPE_CHECKING:
    from ..workflows.base_data import DownloadRequest
    from .run import Run


def datasets(default: str) -> p.Parameter:
    help_ = tr("Keys with commas, such as roads,dem; or standard; or all, with orthoimagery, topo, tfr and heat.")
    parameter = p.text("DATASETS", tr("Datasets"), help_)
    parameter.setDefaultValue(default)
    return parameter


def addresses() -> list[p.Parameter]:
    """Returns the parameters that change where data is asked for."""
    return p.advanced(
        p.text("MIRROR", tr("Mirror"), tr("A server of your own. https://host/path is asked for at MIRROR/host/path.")),
        p.file("SOURCES", tr("List of sources"), tr("A file with changes to the shipped list."), optional=True),
    )


def request(run: Run, margin: float = 0.0, afresh: bool = False, preview: bool = False) -> DownloadRequest:
    """Reads these parameters into a request."""
    from ..workflows.base_data import DownloadRequest

    return DownloadRequest(
        datasets=run.text("DATASETS"),
        margin=margin,
        mirror=run.text("MIRROR"),
        sources=run.optional_path("SOURCES"),
        afresh=afresh,
        preview=preview,
    )
