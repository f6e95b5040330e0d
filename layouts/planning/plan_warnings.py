"""Words the warnings that planning gives the user."""

from __future__ import annotations

from collections.abc import Sequence

from ...common.text import tr
from ..content.division_sheets import Division
from ..model.sheet import UNKNOWN_ELEVATION, ColumnKind
from .sheet_content import SheetContent

_MOST_NAMES = 20  # of lost labels, in one warning


def about_divisions(divisions: Sequence[Division]) -> list[str]:
    """Returns the warnings for a run that asked for a sheet for each division."""
    if not divisions:
        return [tr("There are no divisions to make sheets of. Draw the Division Breaks.")]
    if not all(division.is_named for division in divisions):
        return [tr("Some divisions have no name. Begin each with a Division Break that has its name as Label.")]
    return []


def about_sheet(
    content: SheetContent, *, hides_features: bool, base_stops_short: bool, lost_labels: Sequence[str]
) -> list[str]:
    """Returns the warnings about one sheet. An index may lack base data and labels, since its sheets have them."""
    warnings = []
    if hides_features:
        warnings.append(tr("Something that was moved or added in its layout may hide the fire or a feature."))
    if content.table and UNKNOWN_ELEVATION in content.table.cells_of(ColumnKind.ELEVATION):
        warnings.append(tr("The table lacks the elevations that the terrain does not give. Get or add a DEM."))
    if content.is_index:
        return warnings
    if base_stops_short:
        warnings.append(tr("The base data stops short of the map's edge. Get or add it with a wider MARGIN."))
    if lost_labels:
        names = ", ".join(lost_labels[:_MOST_NAMES])
        if len(lost_labels) > _MOST_NAMES:
            names += " …"
        text = tr("There is no room for these labels: {names}. Choose a larger page or scale.")
        warnings.append(text.format(names=names))
    return warnings
