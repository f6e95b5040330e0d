"""scripts/fireline, started by a Python that has no QGIS."""

import os
import subprocess
import sys

import pytest
from support import ROOT

# Runs the script as on a computer whose installers put nothing in the usual places.
NOWHERE_USUAL = """
import runpy, sys
sys.argv = sys.argv[1:]
sys.path.insert(0, sys.argv[0].removesuffix("/fireline"))
import qgis_python
qgis_python.USUAL_PLACES = ()
runpy.run_path(sys.argv[0], run_name="__main__")
"""


def program(folder, text):
    folder.mkdir()
    (folder / "python3").write_text(f"#!/bin/sh\n{text}\n")
    (folder / "python3").chmod(0o755)
    return folder


def run_script(folders, *words, **variables):
    environment = {name: value for name, value in os.environ.items() if name != "FIRELINE_PYTHON"}
    environment.update(variables, PATH=os.pathsep.join(map(str, folders)))
    command = [sys.executable, "-I", "-S", "-B", "-c", NOWHERE_USUAL, ROOT / "scripts/fireline", *words]
    return subprocess.run(command, env=environment, capture_output=True, text=True)


@pytest.mark.parametrize("how", ["on the PATH", "named"])
def test_it_moves_to_the_python_that_has_qgis_and_keeps_its_arguments(tmp_path, how):
    broken = program(tmp_path / "shims", "echo 'pyenv: python3: command not found'; exit 127")
    # Like QGIS's launchers on Windows and macOS, this one sets a variable that the interpreter needs.
    needed = os.environ.get("PYTHONPATH", "")
    launcher = program(tmp_path / "QGIS 4", f"echo Welcome; PYTHONPATH='{needed}' exec '{sys.executable}' \"$@\"")
    words = ["measure", "INCIDENT=/no/R&D 50%"]
    if how == "named":
        done = run_script([broken], *words, PYTHONPATH="", FIRELINE_PYTHON=str(launcher / "python3"))
    else:
        done = run_script([broken, launcher], *words, PYTHONPATH="")
    assert (done.returncode, done.stdout) == (1, "")
    assert "/no/R&D 50%" in done.stderr
    assert "not an incident" in done.stderr


def test_it_says_what_it_tried_when_none_has_qgis(tmp_path):
    bare = program(tmp_path / "bin", f"exec '{sys.executable}' -I -S \"$@\"")
    done = run_script([bare], "measure")
    assert done.returncode == 1
    assert done.stderr.startswith("No Python with QGIS was found.")
    assert f"Also tried: {bare}/python3." in done.stderr
    assert "set FIRELINE_PYTHON" in done.stderr
