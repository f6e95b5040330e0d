"""The entries of the panel's two menus, Incident and More."""

from __future__ import annotations

from functools import partial

from ...common.text import tr
from ..support.bug_report import save_bug_report
from ..support.runner import create_algorithm
from ..support.selfcheck import run_selfcheck
from ..support.widgets import MenuEntries, Slot
from .commands import Commands
from .import_commands import ImportCommands
from .starting import StartCommands


def incident_menu(commands: Commands, start_commands: StartCommands) -> MenuEntries:
    return {
        tr("Edit incident details") + "…": commands.edit_details,
        **start_commands.menu_entries(),
        **_toolbox_entries(commands, "restorebackup", "restorearchive"),
    }


def more_menu(commands: Commands, import_commands: ImportCommands) -> MenuEntries:
    return {
        tr("Import a folder…"): import_commands.import_folder,
        tr("Base map"): {
            tr("Download…"): import_commands.download_base_map,
            tr("Add a file…"): import_commands.add_base_map_file,
            tr("Add a folder…"): import_commands.add_base_map_folder,
            tr("See which sources answer"): import_commands.check_sources,
            **_toolbox_entries(commands, "addbasedata", "checkbasedata"),
        },
        tr("Measure"): commands.measure,
        tr("Repair"): commands.repair,
        **_toolbox_entries(commands, "importdata", "makemaps", "progression", "share", "archive", "checknames"),
        tr("Fire report…"): commands.edit_fire_report,
        **_toolbox_entries(commands, "exportfirereport"),
        tr("Unit log"): _toolbox_entries(commands, "addlogentry", "printunitlog", "generalmessage"),
        tr("Handover"): _toolbox_entries(commands, "transition", "checktransition"),
        tr("Check this computer…"): partial(run_selfcheck, commands.runner),
        tr("Save a bug report…"): partial(save_bug_report, commands.panel),
    }


def _toolbox_entries(commands: Commands, *algorithm_names: str) -> dict[str, Slot]:
    """Returns an entry for each algorithm, which opens Processing's own dialog for it."""
    entries: dict[str, Slot] = {}
    for name in algorithm_names:
        title = create_algorithm(name).displayName()
        entries[f"{title}…"] = partial(commands.open_toolbox_dialog, name)
    return entries
