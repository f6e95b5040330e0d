"""The parts that file names are made of, and how each is written."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date

from ...common.errors import FirelineError
from ...common.text import to_ascii, tr
from ..identifiers import incident_number
from ..model import listed

MAX_NAME = 255  # characters
LONG_PATH = 128  # a longer path draws a warning
# For State Plane codes such as casp4n83.
_STATES = listed(
    """Alabama al; Alaska ak; Arizona az; Arkansas ar; California ca; Colorado co; Connecticut ct; Delaware de;
    Florida fl; Georgia ga; Hawaii hi; Idaho id; Illinois il; Indiana in; Iowa ia; Kansas ks; Kentucky ky;
    Louisiana la; Maine me; Maryland md; Massachusetts ma; Michigan mi; Minnesota mn; Mississippi ms; Missouri
    mo; Montana mt; Nebraska ne; Nevada nv; New Hampshire nh; New Jersey nj; New Mexico nm; New York ny; North
    Carolina nc; North Dakota nd; Ohio oh; Oklahoma ok; Oregon or; Pennsylvania pa; Rhode Island ri; South
    Carolina sc; South Dakota sd; Tennessee tn; Texas tx; Utah ut; Vermont vt; Virginia va; Washington wa; West
    Virginia wv; Wisconsin wi; Wyoming wy"""
)
STATES = dict(entry.rsplit(" ", 1) for entry in _STATES)  # name -> code


@dataclass(frozen=True)
class NameRule:
    """The parts of one kind of name, in order. `part?` is optional and `=Word` is literal.

    Any of the forms is accepted, and the first is the one written.
    """

    forms: tuple[str, ...]
    folder: str = ""  # the role of the folder where such files belong


@dataclass(frozen=True, eq=False)
class Naming:
    """How an edition writes file names."""

    rules: dict[str, NameRule]
    camel_case: bool
    number_separator: str
    shift_date: str  # a format for strftime
    geometry_codes: dict[str, str]
    datum_codes: dict[str, str]
    page_codes: dict[str, str]
    product_codes: tuple[str, ...]
    data_codes: tuple[str, ...]
    tool: str = ""

    def name(self, incident: str) -> str:
        """Writes an incident's name: `Peña Blanca #2` becomes `pena_blanca_2` or `PenaBlanca2`."""
        if not self.camel_case:
            return slug(incident).lower() or "incident"
        return "".join(map(_capitalised, slug(incident).split("_"))) or "Incident"

    def number(self, unit: str, local: str) -> str:
        return incident_number(unit, re.sub(r"[.\-]", self.number_separator, local), self.number_separator)

    def shift(self, day: date, shift: str) -> str:
        return day.strftime(self.shift_date) + shift.capitalize()

    def page(self, size: str) -> str:
        return self.page_codes.get(size, size)

    def crs(self, datum: str, zone: int | None = None) -> str:
        """Writes a UTM zone or, without one, latitude and longitude, followed by the datum: `u10n83`, `llw84`."""
        projection = "ll" if zone is None else f"u{zone}"
        return projection + self.datum_codes[datum]

    def build(self, kind: str, parts: dict[str, str], extension: str = "") -> str:
        """Joins the parts into a name of that kind. Raises an error for the user if a needed part is missing."""
        given = {"tool": self.tool, **{key: value for key, value in parts.items() if value}}
        tokens = []
        for part in self.rules[kind].forms[0].split():
            value = part[1:] if part.startswith("=") else given.get(part.rstrip("?"), "")
            if value:
                tokens.append(value)
            elif not part.endswith("?"):
                raise FirelineError(
                    tr("A name of the kind {kind} needs its {part}.").format(kind=kind, part=part),
                    tr("Give that part too."),
                )
        name = "_".join(tokens)
        if extension:
            name += f".{extension}"
        if len(name) > MAX_NAME:
            raise FirelineError(tr("The name would be longer than 255 characters."), tr("Shorten its parts."))
        return name


def _capitalised(word: str) -> str:
    """Turns OAK into Oak, and keeps the inner capital of McCoy."""
    if word.isupper():
        return word.capitalize()
    return word[:1].upper() + word[1:]


def slug(text: str) -> str:
    """Turns free text into a legal part of a name."""
    return "_".join(re.findall(r"[A-Za-z0-9]+", to_ascii(text).replace("'", "")))
