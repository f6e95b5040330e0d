"""A desktop of its own for QGIS: an X server, a window manager, an empty profile and no way out to the network."""

import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import sysconfig
import tempfile
from contextlib import ExitStack
from pathlib import Path

HERE = Path(__file__).parent
WIDTH, HEIGHT = 1366, 768  # a small laptop's
PATIENCE = 180  # seconds, for a busy computer

_OPENBOX = """<openbox_config xmlns="http://openbox.org/3.4/rc">
<margins><bottom>20</bottom></margins>
<focus><focusNew>yes</focusNew></focus>
<placement><center>yes</center></placement>
<applications><application type="normal"><decor>no</decor></application></applications>
<mouse><context name="Client">
<mousebind button="Left" action="Press"><action name="Focus"/></mousebind>
</context></mouse>
</openbox_config>"""


class Broken(AssertionError):
    """QGIS has crashed or hung, or Python has raised an exception in it."""


class Desktop:
    def __init__(self, package, work):
        self.work = work
        self._processes = []
        self._opened = ExitStack()
        self._log = self._opened.enter_context((work / "qgis.log").open("w"))
        self._dead_end = self._opened.enter_context(socket.socket())  # QGIS's proxy, which refuses every connection
        self._dead_end.bind(("127.0.0.1", 0))
        self._lay_out_folders()
        self.environment = self._environment(package)
        try:
            self._start()
        except BaseException:
            self.stop()
            raise

    def _lay_out_folders(self):
        for name in ("profiles/default/QGIS", "temporary", "home", "bin"):
            (self.work / name).mkdir(parents=True)
        settings = (HERE / "QGIS3.ini").read_text().format(port=self._dead_end.getsockname()[1])
        (self.work / "profiles/default/QGIS/QGIS3.ini").write_text(settings)
        (self.work / "openbox.xml").write_text(_OPENBOX)
        (self.work / "opened.txt").touch()
        viewer = self.work / "bin/xdg-open"
        viewer.write_text('#!/bin/sh\nprintf "%s\\n" "$1" >> "$FIRELINE_WORK/opened.txt"\n')
        viewer.chmod(0o755)

    def _environment(self, package):
        others = [folder for folder in os.environ["PATH"].split(os.pathsep) if folder]
        qgis_folder = str(Path(shutil.which("qgis")).parent)  # first, so that QGIS finds its own Python
        environment = {
            **os.environ,
            "PATH": os.pathsep.join([str(self.work / "bin"), qgis_folder, *others]),
            "PYTHONPATH": os.pathsep.join(filter(None, [str(HERE), os.environ.get("PYTHONPATH")])),
            "PYTHONDONTWRITEBYTECODE": "1",
            "QT_QPA_PLATFORM": "xcb",
            "QT_FONT_DPI": "96",  # or newer QGIS scales its window, and its pixels are not quite those of the mouse
            "HOME": str(self.work / "home"),
            "TMPDIR": str(self.work / "temporary"),  # QGIS takes any layer in that folder for a scratch one
            "FIRELINE_WORK": str(self.work),
            "FIRELINE_ZIP": str(package),
            "FIRELINE_TEST_PACKAGES": sysconfig.get_path("purelib"),
        }
        for name in ("QGIS_CUSTOM_CONFIG_PATH", "FIRELINE_WORKERS"):
            environment.pop(name, None)
        return environment

    def _spawn(self, *command, stdout=None):
        process = subprocess.Popen(
            command,
            env=self.environment,
            cwd=self.work,
            stdout=stdout or self._log,
            stderr=self._log,
            start_new_session=True,
        )
        self._processes.append(self._opened.enter_context(process))
        return process

    def _start(self):
        screen = f"{WIDTH}x{HEIGHT + 20}x24"
        tied = "setpriv", "--pdeathsig", "TERM"  # if the test is killed, the server goes, and all its clients with it
        xvfb = "Xvfb", "-displayfd", "1", "-noreset", "-dpi", "96", "-screen", "0", screen
        server = self._spawn(*tied, *xvfb, stdout=subprocess.PIPE)
        self.environment["DISPLAY"] = f":{int(server.stdout.readline())}"
        self._spawn("openbox", "--sm-disable", "--config-file", self.work / "openbox.xml")
        listed = self.work / "dragged.json"
        files = self._spawn(sys.executable, HERE / "file_manager.py", listed, stdout=subprocess.PIPE)
        with tempfile.TemporaryDirectory() as short, socket.socket(socket.AF_UNIX) as listener:
            self.environment["FIRELINE_SOCKET"] = f"{short}/agent"
            listener.bind(f"{short}/agent")
            listener.listen()
            listener.settimeout(PATIENCE)
            options = "--nologo", "--noversioncheck", "--profiles-path", self.work, "--code", HERE / "agent.py"
            self._qgis = self._spawn("qgis", *options)
            try:
                self._connection = self._opened.enter_context(listener.accept()[0])
            except OSError:
                raise Broken(self._last_words("QGIS did not start.")) from None
        self._connection.settimeout(PATIENCE)
        self._replies = self._opened.enter_context(self._connection.makefile())
        assert files.stdout.readline() == b"ready\n"

    def ask(self, question, *arguments):
        """The reply of the agent inside QGIS."""
        try:
            self._connection.sendall(json.dumps([question, arguments]).encode() + b"\n")
            line = self._replies.readline()
        except TimeoutError:
            os.killpg(self._qgis.pid, signal.SIGUSR2)
            self.screenshot("hang")  # which gives QGIS the time to write its stacks
            raise Broken(self._last_words("The window hangs.")) from None
        except ConnectionError:
            line = ""
        if not line:
            raise Broken(self._last_words("QGIS has crashed."))
        return json.loads(line)

    def _last_words(self, what):
        logs = [self.work / "stacks.txt", self.work / "qgis.log"]
        return "\n".join([what, *(path.read_text(errors="replace")[-6000:] for path in logs if path.exists())])

    def xdotool(self, *words):
        subprocess.run(["xdotool", *map(str, words)], env=self.environment, check=True)

    def screenshot(self, name):
        path = self.work / f"{name}.png"
        grab = "import sys; from qgis.PyQt.QtGui import QGuiApplication as A; a = A([])"
        save = "a.primaryScreen().grabWindow(0).save(sys.argv[1])"
        subprocess.run([sys.executable, "-c", f"{grab}; {save}", path], env=self.environment, stderr=self._log)
        return path

    def wait_for_exit(self):
        return self._qgis.wait(PATIENCE)

    def stop(self):
        for process in reversed(self._processes):
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGTERM if process is self._processes[0] else signal.SIGKILL)
            process.wait()
        self._opened.close()
