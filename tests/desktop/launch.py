"""Starts the QGIS desktop under Xvfb, with an empty profile and no way out to the network."""

import os
import signal
import subprocess
from pathlib import Path

SETTINGS = """
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[qgis]
checkVersion=false
projOpenAtLaunch=3
[proxy]
proxyEnabled=true
proxyType=HttpProxy
proxyHost=127.0.0.1
proxyPort=9
"""


def first_shift(package, work):
    """Returns how it ended, and leaves screenshots in `work`."""
    profile = work / "profiles/default/QGIS"
    profile.mkdir(parents=True)
    (profile / "QGIS3.ini").write_text(SETTINGS)
    environment = {
        **os.environ,
        "FIRELINE_WORK": str(work),
        "FIRELINE_ZIP": str(package),
        "QT_QPA_PLATFORM": "xcb",
        "PATH": "/usr/bin:/bin",
    }
    environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
    qgis = [
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        work,
        "--code",
        Path(__file__).with_name("driver.py"),
    ]
    with open(work / "qgis.log", "w") as log:
        process = subprocess.Popen(
            ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", *qgis],
            env=environment,
            cwd=work,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
        try:
            process.wait(400)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
    outcome = work / "outcome.txt"
    return outcome.read_text() if outcome.exists() else (work / "qgis.log").read_text()
