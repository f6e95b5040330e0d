"""Writes the file that a user attaches to a bug report."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QWidget

from ...common.text import tr
from ...toolkit import clock, disk, faults, logfile
from ...toolkit.versions import versions
from .messages import ask
from .widgets import open_file


def bug_report() -> str:
    """Returns the file's text, which is in English for the maintainers. Each part is free of the user's data."""
    lines = ["Fireline bug report", "It holds no features, names, paths, addresses, passwords or error messages."]
    lines += ["", "== Versions"]
    lines += [f"{name}: {version}" for name, version in versions().items()]
    lines += ["", "== Unexpected faults since Fireline was loaded"]
    tracebacks = [f"{fault.summary} (count: {count})\n{fault.traceback}" for fault, count in faults.so_far().items()]
    lines.append("\n\n".join(tracebacks) or "None.")
    lines += ["", "== Log", logfile.read() or "It is empty, or cannot be read.\n"]
    return "\n".join(lines)


def save_bug_report(parent: QWidget | None) -> Path | None:
    """Asks where to save the file, and saves it. Returns its path, unless the user cancels or it cannot be written."""
    suggested = Path.home() / f"fireline_bug_report_{clock.now():%Y%m%d_%H%M}.txt"
    chosen, _ = QFileDialog.getSaveFileName(parent, tr("Save a bug report"), str(suggested), tr("Text") + " (*.txt)")
    if not chosen:
        return None
    path = Path(chosen)
    try:
        path.write_text(bug_report(), "utf-8")
    except OSError as error:
        ask(parent, QMessageBox.Icon.Warning, str(disk.cannot_write(path, error)))
        return None
    text = tr("Saved as {path}. Attach it to your report, and say what you were doing. Nothing has been sent.")
    buttons = QMessageBox.StandardButton
    answer = ask(parent, QMessageBox.Icon.Information, text.format(path=path), buttons.Open | buttons.Ok, buttons.Ok)
    if answer == buttons.Open:
        open_file(path)
    return path
