"""The parameters that Get base data and Check sources share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..common.text import tr
from . import parameters as p

if TYPE_CHECKING:
    from ..workflows.base_data import DownloadRequest
    from .run import Run


def datasets(default: str) -> Any:
    help_ = tr("Keys with commas, such as roads,dem; or standard; or all, with orthoimagery, topo, tfr and heat.")
    parameter = p.text("DATASETS", tr("Datasets"), help_)
    parameter.setDefaultValue(default)
    return parameter


def addresses() -> list[Any]:
    return p.advanced(
        p.text("MIRROR", tr("Mirror"), tr("A server of your own. https://host/path is asked for at MIRROR/host/path.")),
        p.file("SOURCES", tr("List of sources"), tr("A file with changes to the shipped list."), optional=True),
    )


def wish(run: Run, **more: Any) -> DownloadRequest:
    from ..workflows.base_data import DownloadRequest

    listed = run.path("SOURCES") if run.text("SOURCES") else None
    return DownloadRequest(run.text("DATASETS"), mirror=run.text("MIRROR"), sources=listed, **more)
