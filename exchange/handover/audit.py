"""Audits the names and places of the files in a folder, ours or another team's."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from ...common.text import tr
from ...incident.incident import FORMER_NAMES
from ...incident.locate import NoMaster, find_incident
from ...readers.decoding import read_text
from ...readers.table import unreadable
from ...standards import editions
from ...standards.edition import Edition
from ...standards.naming.check import Checked, character_problems, check_name, kinds_of, split_extension
from ...standards.naming.judges import Context, is_date
from ...standards.naming.parts import LONG_PATH, slug
from ...standards.rules import WARNING, Finding, finding, worst_first
from ...toolkit import files
from ...toolkit.progress import Progress

_FREELY_NAMED = ("base_data", "tools")  # not made on the incident, so only the characters matter
_COMPANION_ENDINGS = (".xml", ".dbf", ".shx", ".prj", ".qmd", ".qml")
# To learn the number of another team's incident, some of its files vote.
_MOST_VOTERS = 300
_VOTES_OF_THE_MASTER = 100


@dataclass
class Audit:
    """What an audit found."""

    findings: list[Finding] = field(default_factory=list)
    proposals: dict[Path, str] = field(default_factory=dict)  # the right names of wrongly named files and folders
    checked: int = 0  # how many names


def audit(given: Path, edition_key: str, progress: Progress) -> Audit:
    """Audits an incident's folder, a year's folder of them, any other folder, a file, or a text file of names."""
    given = given.expanduser().resolve()
    if not given.exists():
        raise unreadable(str(given), tr("there is no such file or folder"), tr("Check the path."))
    result = Audit()
    if given.is_file():
        names = _names_in(given)
        context = Context(editions.edition(edition_key).naming)
        for name in names:
            result.findings += _name_findings(name, check_name(name, context))
        result.checked = len(names)
    else:
        for folder in _folders_in(given):
            _FolderAuditor(folder, given, edition_key, result).run(progress)
    result.findings = worst_first(result.findings)
    return result


def _names_in(file: Path) -> list[str]:
    """Returns the lines of a text file, or the name of any other."""
    lines = [file.name]
    if file.suffix.lower() in (".txt", ".csv"):
        text = read_text(file, file.name)[0]
        lines = text.splitlines()
    return [line.strip() for line in lines if line.strip()]


def _folders_in(folder: Path) -> list[Path]:
    """Returns the incidents in a year's folder, or else the folder itself."""
    if not re.fullmatch(r"\d{4}_incidents", folder.name, re.IGNORECASE):
        return [folder]
    return sorted(child for child in folder.iterdir() if child.is_dir() and not files.is_transient(child))


def _name_findings(where: str, checked: Checked) -> Iterator[Finding]:
    advice = " " + tr("It should be {name}.").format(name=checked.proposal) if checked.proposal else ""
    for problem in checked.problems:
        yield finding("file-name", where, None, problem.part, Path(where).name, problem.text + advice, problem.severity)


class _FolderAuditor:
    """Audits one folder, and adds what it finds to `result`. Findings give their paths from `top`."""

    def __init__(self, folder: Path, top: Path, edition_key: str, result: Audit) -> None:
        self._folder = folder
        self._top = top
        self._result = result
        try:
            incident = find_incident(folder)
        except NoMaster:  # its names can be checked all the same
            incident = None
        if incident and not edition_key:
            edition_key = incident.edition.key
        self._edition: Edition = editions.edition(edition_key)
        self._files = list(files.walk(folder, (".gdb",)))
        self._is_incident = self._looks_like_an_incident()
        self._root = incident.folder if incident else folder
        if incident and incident.edition is self._edition:
            former_names = (incident.setting(FORMER_NAMES) or "").split()
            self._context = replace(incident.naming_context, former=tuple(former_names))
        else:
            self._context = self._guess_context()

    def _looks_like_an_incident(self) -> bool:
        """Says whether the folder's name begins with a year, or it has several of the standard's folders."""
        if re.match(r"(19|20)\d\d[_ ]", self._folder.name):
            return True
        standard_names = {name.split("/")[0] for name in self._edition.core_folders}
        present = [name for name in standard_names if (self._folder / name).is_dir()]
        return len(present) > 1

    def _guess_context(self) -> Context:
        """Takes the incident's name and year from the folder's name, and the number that most files carry."""
        naming = self._edition.naming
        match = re.fullmatch(r"(?P<year>(?:19|20)\d\d)[_ ](?P<name>.+)", self._folder.name)
        if match is None:
            return Context(naming)
        context = Context(naming, naming.name(match["name"]), year=match["year"])
        votes: Counter[str] = Counter()
        for path in self._files[:_MOST_VOTERS]:
            checked = check_name(path.name, context)
            is_sound = not any(problem.part in ("name", "number") for problem in checked.problems)
            if "number" in checked.parts and is_sound:
                votes[checked.parts["number"]] += _VOTES_OF_THE_MASTER if checked.kind == "master_data" else 1
        return replace(context, number=max(votes, key=lambda number: votes[number], default=""))

    def run(self, progress: Progress) -> None:
        if self._is_incident:
            self._check_incident_folder()
        for folder in self._subfolders():
            self._check_subfolder(folder)
        for path in progress.over(self._main_files()):
            self._check_file(path)

    def _subfolders(self) -> Iterator[Path]:
        for path in self._folder.rglob("*"):
            if not path.is_dir() or path.suffix.lower() == ".gdb":  # a geodatabase counts as a file
                continue
            if not any(files.is_transient(Path(part)) for part in path.relative_to(self._folder).parts):
                yield path

    def _main_files(self) -> list[Path]:
        """Returns the files but for those that take their names from another, as a shapefile's .dbf does."""
        companions: set[Path] = set()
        for path in self._files:
            if path.suffix.lower() not in _COMPANION_ENDINGS:
                companions.update(files.companions(path))
        return [path for path in self._files if path not in companions]

    def _check_incident_folder(self) -> None:
        checked = check_name(self._folder.name, self._context, ("incident_folder",))
        self._result.findings += _name_findings(self._folder.name, checked)
        for name in self._edition.core_folders:
            if not (self._folder / name).is_dir() and not name.endswith("/gps"):  # the standard makes gps optional
                self._report("missing-folder", self._folder / name, tr("There is no folder {name}.").format(name=name))

    def _check_subfolder(self, folder: Path) -> None:
        self._check_characters(folder, is_folder=True)
        if re.fullmatch(r"\d{6,9}", folder.name) and not is_date(folder.name, "%Y%m%d"):
            problem = tr("The date '{value}' is not a real date as yyyymmdd.").format(value=folder.name)
            self._report("file-name", folder, problem, part="date")

    def _check_characters(self, path: Path, is_folder: bool) -> None:
        stem, extension = (path.name, "") if is_folder else split_extension(path.name)
        problems = character_problems(path.name, is_folder)
        proposal = slug(stem) + extension if problems and slug(stem) else None
        self._report_name(path, Checked(kind="", parts={}, problems=problems, proposal=proposal))

    def _check_file(self, path: Path) -> None:
        self._result.checked += 1
        relative = path.relative_to(self._root)
        # The path that a backup medium would hold starts at the incident's folder.
        if len(f"{self._root.name}/{relative}") > LONG_PATH:
            problem = tr("Its path has more than 128 characters, which some backup media cannot hold.")
            self._report("path-length", path, problem)
        is_copy_of_a_map = relative.as_posix().startswith(self._edition.folders["latest"] + "/")
        if relative.parts[0] in _FREELY_NAMED or is_copy_of_a_map:
            self._check_characters(path, is_folder=False)
            return
        checked = check_name(path.name, self._context)
        place = relative.parent.as_posix()
        if self._is_incident and not self._belongs_in(place, checked):
            kind_that_fits = self._as_kind_that_belongs_in(place, path.name)
            if kind_that_fits is not None:
                checked = kind_that_fits
            elif all(problem.severity == WARNING for problem in checked.problems):  # or its kind is in doubt
                folder = self._standard_folder(checked).format(day="yyyymmdd")
                problem = tr("A file of its kind belongs in {folder}.").format(folder=folder)
                self._report("file-place", path, problem, part=checked.kind)
        self._report_name(path, checked)

    def _as_kind_that_belongs_in(self, place: str, name: str) -> Checked | None:
        """Reads the name as another kind of file, if it is then faultless and in the right folder.

        A zip of documents and a zip of data can have the same form; where it lies tells which is meant.
        """
        for kind in kinds_of(name):
            if kind in self._edition.naming.rules:
                checked = check_name(name, self._context, (kind,))
                if not checked.problems and not checked.misfit and self._belongs_in(place, checked):
                    return checked
        return None

    def _standard_folder(self, checked: Checked) -> str:
        """Returns the folder for a file of that kind. It may have `{day}` in it."""
        return self._edition.folders[self._edition.naming.rules[checked.kind].folder]

    def _belongs_in(self, place: str, checked: Checked) -> bool:
        folder = self._standard_folder(checked)
        if checked.kind.startswith("master"):
            return place in (folder, "incident_data/edit")
        if checked.kind == "map" and place == self._edition.folders["final"]:
            return True
        shift_digits = re.sub(r"\D", "", checked.parts.get("shift", ""))  # the day's folder must end in them
        pattern = folder.format(day=r"\d*" + shift_digits)
        return bool(re.fullmatch(f"({pattern})(/.*)?", place))

    def _report(self, rule: str, path: Path, problem: str, part: str = "") -> None:
        self._result.findings.append(finding(rule, self._where(path), None, part, path.name, problem))

    def _report_name(self, path: Path, checked: Checked) -> None:
        self._result.findings += _name_findings(self._where(path), checked)
        if checked.proposal and checked.problems:
            self._result.proposals[path] = checked.proposal

    def _where(self, path: Path) -> str:
        return path.name if path == self._top else path.relative_to(self._top).as_posix()
