"""The copies for phones: the newest map of each product, under a fixed name in products/latest. Nothing is uploaded."""

from __future__ import annotations

import json
import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from ...common.errors import FirelineError
from ...common.text import tr
from ...incident.incident import Incident
from ...standards.naming.parts import slug
from ...standards.shifts import Shift
from ...toolkit import failures, files

# The keys of settings.
_STEM = "name of the newest maps"
_OUT_OF_DATE = "copies that are out of date"
_SHIFT_PREFIX = "newest "  # followed by the product's code

_LONGEST_STEM = 30


def file_stem(incident: Incident) -> str:
    """Returns how every copy's name begins. It is fixed at first use, so that a printed code outlasts a renaming."""
    stem = incident.setting(_STEM) or slug(incident.name).lower()[:_LONGEST_STEM] or "fire"
    incident.remember(_STEM, stem)
    return stem


def copies(incident: Incident, code: str) -> list[Path]:
    """Returns the copies that a product has now."""
    stem = incident.setting(_STEM)
    if not stem:
        return []
    return sorted(incident.path("latest").glob(f"{stem}_{code}[._]*"))


def shift_of(incident: Incident, code: str) -> Shift | None:
    """Returns the shift that a product's copies are for, or None if it has none."""
    if not copies(incident, code):
        return None
    key = incident.setting(_SHIFT_PREFIX + code)
    return Shift.from_key(key) if key else None


def strays(incident: Incident) -> list[str]:
    """Returns the names of copies that were made under another name of the incident, which no run replaces."""
    stem = re.escape(incident.setting(_STEM) or "")
    any_code = "|".join(map(re.escape, incident.edition.products))
    ending = rf"_({any_code})(_MP\w+)?\.pdf"
    names = sorted(path.name for path in incident.path("latest").glob("*.pdf"))
    return [name for name in names if re.fullmatch(".+" + ending, name) and not re.fullmatch(stem + ending, name)]


def note_of_renaming(incident: Incident) -> list[str]:
    """Returns what to tell someone who has changed the incident's name or number."""
    if not any(copies(incident, code) for code in incident.edition.products):
        return []
    text = tr(
        "The copies for phones keep their file names, so that printed QR codes still work. "
        "Each shows the old name and number until its map is made again."
    )
    return [text]


def out_of_date(incident: Incident) -> list[str]:
    """Returns the names of the copies that should have been replaced or removed, but could not be."""
    names = json.loads(incident.setting(_OUT_OF_DATE) or "[]")
    return [name for name in names if (incident.path("latest") / name).exists()]


def put(incident: Incident, code: str, shift: Shift, sheets: Mapping[str, Path]) -> list[str]:
    """Makes a product's PDFs, given by their part of the name, its copies, and removes its other copies.

    Returns a warning for each file that could not be replaced or removed.
    """
    stem = file_stem(incident)
    sources = {}  # by the copy's path
    for part, pdf in sheets.items():
        name = f"{stem}_{code}_{part}.pdf" if part else f"{stem}_{code}.pdf"
        sources[incident.path("latest") / name] = pdf
    targets = sorted({*sources, *copies(incident, code)})

    warnings: dict[str, str] = {}  # by the copy's name
    for target in targets:
        try:
            if target in sources:
                _copy(sources[target], target)
            else:
                _remove(target)
        except (FirelineError, OSError) as error:
            text = tr("The copy for phones {file} is out of date.").format(file=target.name)
            warnings[target.name] = f"{text} {failures.explain(error)}"

    stale_of_other_products = set(out_of_date(incident)) - {target.name for target in targets}
    with incident.db.transaction():
        incident.remember(_OUT_OF_DATE, json.dumps(sorted({*stale_of_other_products, *warnings})))
        incident.remember(_SHIFT_PREFIX + code, shift.key)
    return list(warnings.values())


@contextmanager
def explain_if_open(target: Path) -> Iterator[None]:
    """Gives a refusal its likely cause: Windows lets nobody replace or delete a file that a viewer has open."""
    try:
        yield
    except PermissionError as error:
        raise FirelineError(
            tr("Another program has {path} open, or it is read-only.").format(path=target),
            tr("Close it there, and make the map again."),
        ) from error


def _copy(source: Path, target: Path) -> None:
    with files.scratch(target.parent) as work:
        draft = work / target.name
        shutil.copyfile(source, draft)
        with explain_if_open(target):
            files.replace(draft, target)


def _remove(target: Path) -> None:
    with explain_if_open(target):
        target.unlink(missing_ok=True)
