"""macOS cannot be run here, so its application bundle is simulated."""

import os
import sys

import pytest

from fireline.toolkit import workers
from fireline.toolkit.progress import SILENT


@pytest.mark.parametrize("running", ["QGIS", "python3.12", "qgis_process.app/Contents/MacOS/qgis_process"])
def test_a_worker_starts_through_the_bundle_s_script_and_stays_out_of_the_dock(tmp_path, monkeypatch, running):
    programs = tmp_path / "QGIS 4.app/Contents/MacOS"
    (programs / running).parent.mkdir(parents=True)
    scripts = {
        running: "exit 1",
        "python{}.{}".format(*sys.version_info): "echo 'No module named encodings' >&2; exit 1",
        "python": f"env > '{tmp_path}/variables'; exec '{sys.executable}' \"$@\"",
    }
    for name, text in scripts.items():
        (programs / name).write_text(f"#!/bin/sh\n{text}\n")
        os.chmod(programs / name, 0o755)
    with monkeypatch.context() as mac:
        mac.delenv("FIRELINE_PYTHON", raising=False)
        mac.setattr(sys, "platform", "darwin")
        mac.setattr(sys, "executable", str(programs / running))
        mac.setattr(sys, "exec_prefix", str(programs.parent / "Frameworks"))
        worker = workers.Worker()
    try:
        worker.wait_until_ready(SILENT)
    finally:
        worker.close()
    assert "QT_MAC_DISABLE_FOREGROUND_APPLICATION_TRANSFORM=1" in (tmp_path / "variables").read_text().splitlines()
