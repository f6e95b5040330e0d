"""The plugin as a whole: its interface, its layers of code, its package and its generated files."""

import configparser
import json
import os
import re
import shutil
import string
import subprocess
import sys
import zipfile

import generate
import pytest
import translations
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from support import ROOT, SQUARE, Feedback, geojson, long, pdf_text, polygon

from fireline import i18n
from fireline.common.text import tr

# The public interface: required parameters; optional ones; outputs.
INTERFACE = {
    "createincident": "ROOT NAME UNIT_ID LOCAL_ID; TIME_ZONE YEAR INPUT CRS IRWIN_ID GACC AUTHOR "
    "CONTACT_EMAIL CONTACT_PHONE "
    "EDITION; INCIDENT DATABASE PROJECT",
    "createsample": "ROOT; EDITION; INCIDENT DATABASE PROJECT",
    "importdata": "INPUT; INCIDENT CATEGORY; ADDED UPDATED SKIPPED REPORT",
    "addbasedata": "INPUT; INCIDENT DATASET; OUTPUT",
    "validate": "; INCIDENT INPUT STRICT FINDINGS; ERRORS WARNINGS FINDINGS REPORT",
    "repair": "; INCIDENT; CHANGED REPORT",
    "measure": "; INCIDENT; ACRES PERIMETERS CONTAINED_PERCENT REPORT",
    "updateperimeter": "; INCIDENT INPUT MODE TIME; ACRES",
    "setperimeter": "TIME; INCIDENT; ACRES",
    "undo": "; INCIDENT; UNDONE",
    "progression": "; INCIDENT STEP OUTPUT; OUTPUT PERIODS",
    "checkbasedata": "; INCIDENT PRODUCTS; MISSING REPORT",
    "selfcheck": "; FOLDER; FAILED REPORT",
    "sync": "; INCIDENT HUB SEND PREVIEW; SENT RECEIVED CONFLICTS REPORT",
    "joinincident": "HUB ROOT; AUTHOR; INCIDENT DATABASE PROJECT",
    "fieldpackage": "DESTINATION; INCIDENT; FOLDER PROJECT DATABASE",
    "previewmap": "; INCIDENT PRODUCTS SHEET PAGE SCALE; OUTPUT SHEETS SCALE FRAMES",
    "makemaps": "; INCIDENT PRODUCTS PAGE ORIENTATION SCALE DATE SHIFT DRAFT; FOLDER FILES",
    "buildname": "KIND; INCIDENT; NAME",
    "checknames": "INPUT; EDITION RENAME FINDINGS; ERRORS WARNINGS FINDINGS REPORT",
    "archive": "DESTINATION; INCIDENT; ARCHIVE",
    "verifyarchive": "ARCHIVE; ; FILES",
    "restorearchive": "ARCHIVE ROOT; ; INCIDENT DATABASE",
    "share": "AUDIENCE; INCIDENT FORMAT; OUTPUT",
    "transition": "DESTINATION; INCIDENT; ARCHIVE REPORT",
    "closeshift": "; INCIDENT DESTINATION PRODUCTS DATE SHIFT; FILES ARCHIVE ERRORS WARNINGS REPORT",
    "validaterecords": "INPUT; PREVIOUS FINDINGS; ERRORS WARNINGS FINDINGS REPORT",
    "currentincidents": "INPUT; AS_OF OUTPUT; OUTPUT COUNT",
    "fetchincidents": "; URL OUTPUT; OUTPUT COUNT",
}


@pytest.mark.parametrize("name", INTERFACE)
def test_the_public_interface(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"fireline:{name}")
    required, optional, outputs = (set(part.split()) for part in INTERFACE[name].split(";"))
    parameters = algorithm.parameterDefinitions()
    assert {p.name() for p in parameters if not p.flags() & p.FlagOptional} == required
    assert {p.name() for p in parameters} >= optional
    assert {output.name() for output in algorithm.outputDefinitions()} >= outputs


def test_every_algorithm_and_parameter_has_help():
    for algorithm in QgsApplication.processingRegistry().providerById("fireline").algorithms():
        assert len(algorithm.shortHelpString()) > 40
        assert [p.name() for p in algorithm.parameterDefinitions() if not p.help()] == []


def test_generated_files_are_fresh():
    wanted = generate.everything()
    assert [path.name for path, text in wanted.items() if not path.exists() or path.read_text("utf-8") != text] == []
    assert {path for folder in generate.FOLDERS for path in (ROOT / folder).iterdir()} <= set(wanted)


def test_links_in_the_manual_resolve():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), (page.name, target)


def test_spanish_is_whole_and_keeps_its_placeholders():
    def placeholders(text):
        return sorted((name, form) for _, name, form, _ in string.Formatter().parse(text) if name)

    spanish = translations.read(ROOT / "i18n/fireline_es.ts")
    assert [
        text
        for text in translations.sources()
        if not spanish[text] or placeholders(spanish[text]) != placeholders(text)
    ] == []


def test_the_zip_meets_the_repository_s_rules(package, tmp_path):
    with zipfile.ZipFile(package) as opened:
        names, metadata = opened.namelist(), configparser.ConfigParser()
        metadata.read_string(opened.read("fireline/metadata.txt").decode())
        assert not [
            member for member in opened.infolist() if not member.is_dir() and member.external_attr >> 16 & 0o111
        ]
        opened.extractall(tmp_path)
    assert package.endswith(f"fireline.{metadata['general']['version']}.zip")
    assert {name.split("/")[0] for name in names} == {"fireline"}
    assert {"fireline/LICENSE", "fireline/__init__.py", f"fireline/{metadata['general']['icon']}"} <= set(names)
    assert not [name for name in names if re.search(r"\.pyc|\.sh$|/tests/|/scripts/|/\.", name)]
    assert os.path.getsize(package) < 25_000_000
    i18n.install(tmp_path / "fireline/i18n", "es_MX")
    try:
        assert (tr("Close shift"), tr("Make maps…")) == ("Cerrar turno", "Hacer mapas…")
    finally:
        i18n.remove()


@pytest.mark.parametrize("source", ["zip", long("clone")])
def test_installed_elsewhere_it_closes_a_shift_under_qgis_process(package, tmp_path, source):
    plugins = tmp_path / "profiles/default/python/plugins"
    name = "fireline" if source == "zip" else "fireline-main"
    if source == "zip":
        zipfile.ZipFile(package).extractall(plugins)
    else:
        shutil.copytree(ROOT, plugins / name, ignore=shutil.ignore_patterns(".git", "build", "dist"))
    programs = os.path.dirname(shutil.which("qgis"))
    environment = {
        **os.environ,
        "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path),
        "XDG_DATA_HOME": str(tmp_path),
        "PATH": f"{programs}:/usr/bin:/bin",
    }

    def process(*words):
        program = shutil.which("qgis_process.bin", path=programs) or "qgis_process"  # Debian 12's wrapper is broken
        return subprocess.run(
            [program, *words], env=environment, cwd=tmp_path, capture_output=True, text=True, check=True
        ).stdout

    process("plugins", "enable", name)
    incident = json.loads(process("--json", "run", "fireline:createsample", "--", f"ROOT={tmp_path}"))["results"][
        "INCIDENT"
    ]
    closed = json.loads(process("--json", "run", "fireline:closeshift", "--", f"INCIDENT={incident}", "PRODUCTS=iap"))[
        "results"
    ]
    assert "DP-1" in pdf_text(closed["FILES"][0])


def test_the_nightly_model(square, tmp_path):
    import processing

    (tmp_path / "night").mkdir()
    geojson(tmp_path / "night/20220124_0200_heat_perimeter.geojson", polygon([(2 * x, y) for x, y in SQUARE], None))
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "models/nightly_routine.model3"))
    folders = {"INCIDENT": square.folder, "FIELD_DATA": tmp_path / "night", "DESTINATION": tmp_path / "drive"}
    processing.run(model, {name: str(path) for name, path in folders.items()}, feedback=Feedback())
    assert "1,978 acres" in pdf_text(next(square.folder.glob("products/*/*_trans_*.pdf")))
    assert len(list((tmp_path / "drive").glob("*.zip"))) == 1


@pytest.mark.parametrize(
    ("words", "status", "said"),
    [
        ([], 0, "closeshift"),
        (["share", "--help"], 0, "AUDIENCE"),
        (["nothing"], 2, "no algorithm"),
        (["measure", "x"], 2, "KEY=VALUE"),
        (["measure", "INCIDENT=/no/where"], 1, "not an incident"),
        (["measure", "X=1"], 1, "no parameter X"),
    ],
)
def test_the_script(tmp_path, words, status, said):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("XDG")}
    done = subprocess.run(
        [ROOT / "scripts/fireline", *words], env={**environment, "HOME": str(tmp_path)}, capture_output=True, text=True
    )
    assert (done.returncode, said in done.stdout + done.stderr) == (status, True)
    assert not list(tmp_path.rglob("QGIS*"))


@pytest.mark.parametrize("start", [["-m", "pytest"], [shutil.which("pytest", path=os.path.dirname(sys.executable))]])
@pytest.mark.long
def test_both_ways_of_starting_pytest_find_qgis_s_own_processing(start):
    assert (
        subprocess.run(
            [sys.executable, *start, "-q", "tests/incident/test_create.py", "-k", "chapter_2"],
            cwd=ROOT,
            capture_output=True,
        ).returncode
        == 0
    )
