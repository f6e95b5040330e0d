"""Checking a file name by lining its words up with the rules that could apply."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from ...common.text import to_ascii, tr
from ..rules import ERROR, WARNING
from .judges import JUDGES, WRONG, Context, Verdict
from .parts import MAX_NAME

# What a missing part and a stray word cost, beside the costs in `judges`.
_MISSING = 3.0
_EXTRA = 1.6
_MOST_TOKENS = 40
_STEM_AND_EXTENSION = re.compile(r"(.+?)((?:\.(?:gdb|shp|aux|tar))?\.[A-Za-z][A-Za-z0-9]{1,6})")  # .pdf, .gdb.zip
_DATABASES = ("master_data", "other_data", "data_backup")
_SPATIAL = ("theme", "perimeter_export", "gps", "feature_class")
# The kinds of name that a file with each extension may have.
_KINDS = {
    **dict.fromkeys(("qgz", "qgs", "mxd", "apr", "aprx"), ("master_project", "project_backup")),
    **dict.fromkeys(("gpkg", "gdb", "mdb"), _DATABASES + _SPATIAL),
    **dict.fromkeys(("shp", "kml", "kmz", "gpx", "geojson"), _SPATIAL),
    **dict.fromkeys(("pdf", "jpg", "jpeg", "png", "eps", "tif", "tiff"), ("map", "document")),
    **dict.fromkeys(("zip", "csv", "xlsx", "json", "txt"), (*_SPATIAL, "data_backup", "document")),
}
# Without these a file cannot stand on its own. Other omissions are common and harmless.
_VITAL = ("date", "time", "year", "name", "number", "product", "page", "orient", "data", "crs", "contents")


class Problem(NamedTuple):
    """One fault in a name."""

    severity: str
    part: str
    value: str
    text: str


class Checked(NamedTuple):
    """The result of checking a name: the kind that it fits best, its parts, and its faults."""

    kind: str
    parts: dict[str, str]
    problems: list[Problem]
    proposal: str | None  # the right name, where the wrong one tells enough
    misfit: bool = False  # it has parts that its kind does not


class _Step(NamedTuple):
    """One part of a rule, the text that was read as it (none if it is missing), and the verdict on that text."""

    part: str
    text: str
    verdict: Verdict


class _Reading(NamedTuple):
    """One way to read a name's tokens as a rule's parts. The cheapest is the likeliest."""

    cost: float
    steps: tuple[_Step, ...]

    def after(self, step: _Step) -> _Reading:
        """Returns this reading with a step put in front."""
        return _Reading(self.cost + step.verdict.cost, (step, *self.steps))


class _Candidate(NamedTuple):
    """A kind of name that a file may have, and how well its name fits."""

    kind: str
    reading: _Reading
    misfit_cost: float


def split_extension(name: str) -> tuple[str, str]:
    match = _STEM_AND_EXTENSION.fullmatch(name)
    return (match[1], match[2]) if match else (name, "")


def kinds_of(name: str) -> tuple[str, ...]:
    """Returns the kinds of name that a file with that extension may have."""
    return _KINDS.get(name.rpartition(".")[2].lower(), ("document",))


def check_name(name: str, context: Context, kinds: tuple[str, ...] = ()) -> Checked:
    """Checks a name against `kinds`, or else against every kind of file that has its extension."""
    stem, extension = split_extension(name)
    tokens = re.findall(r"[A-Za-z0-9\-]+", to_ascii(stem))[:_MOST_TOKENS]
    best = _best_candidate(tokens, kinds or kinds_of(name), context)
    steps = best.reading.steps
    problems = _character_problems(name, stem)
    for step in steps:
        problem = _problem(step)
        if problem:
            problems.append(problem)
    parts = {step.part: step.text for step in steps if step.text}
    return Checked(best.kind, parts, problems, _proposal(name, steps, extension), misfit=bool(best.misfit_cost))


def _best_candidate(tokens: list[str], kinds: tuple[str, ...], context: Context) -> _Candidate:
    candidates = []
    for kind in kinds:
        if kind not in context.naming.rules:
            continue
        for form in context.naming.rules[kind].forms:
            parts = form.split()
            reading = _align(tokens, (*parts, "suffix?"), context)
            candidates.append(_Candidate(kind, reading, _misfit_cost(tokens, parts, context)))
    return min(candidates, key=lambda candidate: candidate.reading.cost + candidate.misfit_cost)


def _proposal(name: str, steps: tuple[_Step, ...], extension: str) -> str | None:
    """Returns the right name, if it differs and every part of it can be told."""
    right_parts = [step.verdict.right for step in steps]
    if None in right_parts or len(name) > MAX_NAME:
        return None
    proposal = "_".join(part for part in right_parts if part) + extension
    return proposal if proposal != name else None


def _misfit_cost(tokens: list[str], form: list[str], context: Context) -> float:
    """Charges for a map's or a layer's parts that the name has and the form lacks. Free text would swallow them."""
    incident_words = context.name.lower().split("_")
    words = [token for token in tokens if len(token) > 1 and token.lower() not in incident_words]
    present = set()
    for part in ("page", "orient", "crs"):
        if any(JUDGES[part].judge(word, context) for word in words):
            present.add(part)
    if tokens and tokens[0].lower() in context.naming.product_codes and "contents" in form:
        present.update(("product", "shift"))
    allowed = {part.rstrip("?") for part in form}
    return 2 * _MISSING * len(present - allowed)


def _align(tokens: list[str], parts: tuple[str, ...], context: Context) -> _Reading:
    """Finds the cheapest way to read the tokens as the parts."""

    @cache
    def cheapest_from(token_index: int, part_index: int) -> _Reading:
        if token_index == len(tokens) and part_index == len(parts):
            return _Reading(0.0, ())
        readings = []
        if part_index < len(parts):
            part = parts[part_index].rstrip("?")
            # The part may be the next token or tokens.
            for end in range(token_index + 1, len(tokens) + 1):
                text = "_".join(tokens[token_index:end])
                verdict = _judge(part, text, context)
                if verdict:
                    readings.append(cheapest_from(end, part_index + 1).after(_Step(part, text, verdict)))
            # Or it may be missing, which costs nothing if it is optional.
            rest = cheapest_from(token_index, part_index + 1)
            is_optional = parts[part_index].endswith("?")
            readings.append(rest if is_optional else rest.after(_missing(part, context)))
        if token_index < len(tokens):
            # Or the next token may belong to no part.
            extra = _Step("extra", tokens[token_index], Verdict(_EXTRA, None))
            readings.append(cheapest_from(token_index + 1, part_index).after(extra))
        return min(readings, key=lambda reading: reading.cost)

    return cheapest_from(0, 0)


def _judge(part: str, text: str, context: Context) -> Verdict | None:
    if part.startswith("="):
        word = part[1:]
        return Verdict(0, word) if text.lower() == word.lower() else None
    return JUDGES[part].judge(text, context)


def _missing(part: str, context: Context) -> _Step:
    """Returns the step for a part that the name lacks, with what belongs there if that is known."""
    known = {"name": context.name, "number": context.number, "year": context.year}.get(part)
    right: str | None
    if part.startswith("="):
        right = part[1:]
    elif known:
        right = known
    elif part in _VITAL:
        right = None
    else:
        right = ""
    return _Step(part, "", Verdict(_MISSING, right))


def _problem(step: _Step) -> Problem | None:
    if step.part == "extra":
        text = tr("'{value}' is no part of the standard name.").format(value=step.text)
        return Problem(WARNING, "extra", step.text, text)
    if not step.text:
        title = step.part[1:] if step.part.startswith("=") else JUDGES[step.part].title
        text = tr("The {part} is missing.").format(part=title)
        return Problem(ERROR if step.part in _VITAL else WARNING, step.part.lstrip("="), "", text)
    if not step.verdict.problem:
        return None
    is_wrong = step.verdict.cost >= WRONG and step.verdict.right is None
    return Problem(ERROR if is_wrong else WARNING, step.part, step.text, step.verdict.problem)


def character_problems(name: str, is_folder: bool = False) -> list[Problem]:
    """Checks the rules that hold for every file and folder, whatever its kind."""
    return _character_problems(name, name if is_folder else split_extension(name)[0])


def _character_problems(name: str, stem: str) -> list[Problem]:
    tests = (
        (r"\s", tr("The name contains a space.")),
        (r"\.", tr("The name contains a period.")),
        (r"[^\sA-Za-z0-9_.\-]", tr("The name contains a special character.")),
    )
    problems = [Problem(ERROR, "characters", name, text) for pattern, text in tests if re.search(pattern, stem)]
    if len(name) > MAX_NAME:
        problems.append(Problem(ERROR, "length", name, tr("The name is longer than 255 characters.")))
    return problems
