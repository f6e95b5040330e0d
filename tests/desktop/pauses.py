"""Runs inside the QGIS desktop for the benchmark: closes a shift, and notes how long the window ever stood still."""

import os
import time

from hands import WORK, canvas, install, leave, panel, play, settled, wait
from qgis.PyQt.QtCore import QEventLoop, QTimer


def close_a_shift():
    panel().start_commands.open_folder(os.environ["FIRELINE_INCIDENT"])
    settled()
    wait(lambda: not canvas.isDrawing())
    beats, loop, results = [time.perf_counter()], QEventLoop(), []
    heart = QTimer(interval=5, timeout=lambda: beats.append(time.perf_counter()))
    heart.start()

    def done(made):
        results.append(made)
        QTimer.singleShot(3000, loop.quit)  # the redraw afterwards counts too

    panel().background.start("closeshift", {}, done)
    loop.exec()
    assert results[0]["FILES"]
    (WORK / "pause.txt").write_text(str(max(later - earlier for earlier, later in zip(beats, beats[1:]))))
    leave(0, "done")


play(install, close_a_shift)
