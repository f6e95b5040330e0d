"""Starts the QGIS desktop under Xvfb, with an empty profile and no way out to the network."""

import os
import shutil
import signal
import subprocess
from pathlib import Path

SETTINGS = (Path(__file__).parents[1] / "window/harness/QGIS3.ini").read_text().format(port=9)


def path_of_qgis():
    """A PATH on which QGIS finds its own Python, for it takes its library from the first python3 there."""
    return f"{Path(shutil.which('qgis')).parent}:/usr/bin:/bin"


def first_shift(package, work):
    return in_the_desktop("driver.py", package, work)


def in_the_desktop(script, package, work, seconds=400, **settings):
    """Returns how it ended, and leaves screenshots in `work`."""
    profile = work / "profiles/default/QGIS"
    profile.mkdir(parents=True)
    (profile / "QGIS3.ini").write_text(SETTINGS)
    (work / "temporary").mkdir()
    environment = {
        **os.environ,
        **{name: str(value) for name, value in settings.items()},
        "PYTHONPATH": os.pathsep.join(filter(None, [str(Path(__file__).parent), os.environ.get("PYTHONPATH")])),
        "PYTHONDONTWRITEBYTECODE": "1",
        "FIRELINE_WORK": str(work),
        "FIRELINE_ZIP": str(package),
        "QT_QPA_PLATFORM": "xcb",
        "TMPDIR": str(work / "temporary"),  # QGIS takes any layer in that folder for a scratch one
        "PATH": path_of_qgis(),
    }
    environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
    qgis = [
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        work,
        "--code",
        Path(__file__).with_name(script),
    ]
    with open(work / "qgis.log", "w") as log:
        process = subprocess.Popen(
            ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", *qgis],
            env=environment,
            cwd=work,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
        try:
            process.wait(seconds)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
    said = [(work / name).read_text() for name in ("outcome.txt", "stacks.txt") if (work / name).exists()]
    if said and said[0] == "done" and not process.returncode:
        return "done"
    return "\n".join([*said, f"exit status {process.returncode}", (work / "qgis.log").read_text()[-3000:]])
