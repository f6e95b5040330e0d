"""What a run of maps has made, and its part of a report."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ...common.text import tr
from ...incident.report import Report
from .map_dates import PlausibleDays
from .output import ALL_SHEETS

_FILES_NAMED = 3  # for each product, in the report


class Thumbnail(NamedTuple):
    """A small picture of a product's first sheet."""

    jpeg: bytes
    title: str


@dataclass
class MapResults:
    """The files and warnings of a run of maps. Each dictionary is by product code."""

    folder: Path
    plausible_days: PlausibleDays
    files: dict[str, list[Path]] = field(default_factory=dict)
    pdfs: dict[str, dict[str, Path]] = field(default_factory=dict)  # and then by the sheet's part of the file name
    thumbnails: dict[str, Thumbnail] = field(default_factory=dict)
    summaries: dict[str, str] = field(default_factory=dict)
    warnings: dict[str, list[str]] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)  # warnings about the fire or the run, and so about every map
    acres: float = 0.0
    contained_percent: float = 0.0
    state: str = ""  # the digest of the features that the maps show
    qr_page: Path | None = None

    @property
    def paths(self) -> list[Path]:
        """The files of all the products."""
        paths = []
        for product_files in self.files.values():
            paths += product_files
        return paths

    def main_file(self, code: str) -> Path:
        """Returns the PDF that has all of a product's sheets, or its only one."""
        pdfs = self.pdfs[code]
        return pdfs.get(ALL_SHEETS) or next(iter(pdfs.values()))

    def describe(self, report: Report) -> None:
        """Adds the section about the maps to a report."""
        report.heading(tr("Maps"))
        report.thumbnails((jpeg, title, self._link(code)) for code, (jpeg, title) in self.thumbnails.items())
        report.text(str(self.folder))
        if self.qr_page:
            report.text(tr("QR codes for phones: {path}").format(path=self.qr_page))
        rows = [(code, self.summaries[code], _first_names(paths)) for code, paths in self.files.items()]
        report.table((tr("Product"), tr("Page and scale"), tr("Files")), rows)
        for warning, codes in self._products_by_warning().items():
            report.warn(f"{', '.join(codes)}: {warning}")

    def _link(self, code: str) -> str:
        """Returns the way from a report, in documents/, to products/<day>/<file>."""
        return "../" + "/".join(self.main_file(code).parts[-3:])

    def _products_by_warning(self) -> dict[str, list[str]]:
        codes: dict[str, list[str]] = {}
        for code, warnings in self.warnings.items():
            for warning in warnings:
                codes.setdefault(warning, []).append(code)
        return codes


def _first_names(paths: list[Path]) -> str:
    names = ", ".join(path.name for path in paths[:_FILES_NAMED])
    if len(paths) > _FILES_NAMED:
        names += " …"
    return names
