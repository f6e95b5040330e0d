"""The self-check, an unexpected error and the file for a bug report."""

import time

BREAK_MEASURING = """
from fireline.gui.panel.commands import Commands
Commands._open_report = lambda self, name: {}["Juniper's secret"]
"""


def test_checking_this_computer_before_any_incident(user):
    user.click("selfcheck")
    user.message("Everything that was checked works")
    user.click("message_link")
    assert "Archiving and restoring" in user.opened().read_text("utf-8")


def test_the_check_is_in_both_menus_and_can_be_cancelled(user, square):
    user.open(square)
    for path in (("more",), ("Plugins", "Fireline")):
        user.click(*path, "Check this computer…")
        user.interrupt()
        assert "989.0 acres" in user.text() and user.front() is None


def test_an_unexpected_error_leaves_the_panel_usable_and_offers_a_report(user, juniper, tmp_path):
    user.open(juniper())
    user.plant(BREAK_MEASURING, fault="KeyError")
    user.click("more", "Measure")
    assert "Traceback" not in user.dialog("Fireline met an unexpected fault")
    user.click("save_bug_report")
    user.pick(tmp_path / "report.txt")
    user.answer("OK", "Nothing has been sent")
    report = (tmp_path / "report.txt").read_text("utf-8")
    assert "KeyError" in report and "gui/panel/commands.py" in report and "QGIS: 3." in report
    assert "juniper" not in report.lower() and str(tmp_path) not in report

    user.click("more", "Repair")
    user.message("Values changed")
    time.sleep(2)  # sooner, it would be taken for a timer's storm of errors
    user.click("more", "Measure")
    user.message("The same unexpected fault came again")
    user.click("Save a bug report…")
    user.answer("Cancel", "Save a bug report")


def test_a_bug_report_at_any_time(user, square, tmp_path):
    user.open(square)
    user.click("more", "Save a bug report…")
    user.pick(tmp_path / "report.txt")
    user.answer("Open", "Nothing has been sent")
    assert "== Versions" in user.opened().read_text("utf-8")
    user.click("Plugins", "Fireline", "Save a bug report…")
    user.answer("Cancel", "Save a bug report")
