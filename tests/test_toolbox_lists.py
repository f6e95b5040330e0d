"""The toolbox as QGIS 4.4 has it: without Python's widget wrappers, so that QGIS's own widgets are used."""

import subprocess
import sys

import pytest
from qgis.core import QgsApplication, QgsProcessingContext
from qgis.gui import QgsGui, QgsProcessingGui
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit
from support import ROOT, point

from fireline.standards.editions import EDITIONS


@pytest.fixture
def field(monkeypatch):
    """Makes the widget that the toolbox shows for a parameter, with the parameter's default in it."""
    monkeypatch.setitem(sys.modules, "processing.gui.wrappers", None)
    context, kept = QgsProcessingContext(), []

    def make(algorithm_name, name):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"fireline:{algorithm_name}")
        parameter = algorithm.parameterDefinition(name)
        registry = QgsGui.processingGuiRegistry()
        wrapper = registry.createParameterWidgetWrapper(parameter, QgsProcessingGui.WidgetType.Standard)
        widget = wrapper.createWrappedWidget(context)
        wrapper.setParameterValue(parameter.defaultValue(), context)
        kept.append((algorithm, wrapper, widget))
        return wrapper, widget

    return make


@pytest.mark.parametrize(
    ("algorithm", "name", "word"),
    [
        ("createincident", "TIME_ZONE", "America/Denver"),
        ("fetchincidents", "STATE", "CA"),
        ("fetchincidents", "GACC", "OSCC"),
        ("importdata", "CATEGORY", "Drop Point"),
    ],
)
def test_a_list_starts_blank_and_gives_a_word(field, algorithm, name, word):
    wrapper, widget = field(algorithm, name)
    assert isinstance(widget, QComboBox)
    assert not wrapper.parameterValue()
    widget.setCurrentText(word)
    assert wrapper.parameterValue() == word


def test_the_categories_of_both_editions_are_listed(field):
    _, widget = field("importdata", "CATEGORY")
    for edition in EDITIONS.values():
        assert [name for name in edition.importable("line") if widget.findText(name) < 0] == []


@pytest.mark.parametrize(("algorithm", "name"), [("makemaps", "PRODUCTS"), ("setperimeter", "TIME")])
def test_what_no_fixed_list_could_hold_is_typed(field, algorithm, name):
    assert isinstance(field(algorithm, name)[1], QLineEdit)


@pytest.mark.parametrize(("chosen", "sends"), [("", True), ("true", True), ("false", False)])
def test_a_sync_sends_unless_it_is_told_not_to(field, fire, tmp_path, chosen, sends):
    fire.run("sync", HUB=tmp_path / "team.firehub")
    fire.add(point(0, 0, "Drop Point", Label="DP-1"))
    wrapper, widget = field("sync", "SEND")
    if chosen:
        widget.setCurrentText(chosen)
    assert fire.run("sync", SEND=wrapper.parameterValue())["SENT"] == int(sends)
    assert fire.run("sync", SEND=True)["SENT"] == int(not sends)


def test_the_plugin_loads_without_the_wrappers():
    code = """
import sys, types, headless
sys.modules.update({"processing.gui": types.ModuleType("processing.gui"), "processing.gui.wrappers": None})
headless.start()
from qgis.core import QgsApplication
print(QgsApplication.processingRegistry().algorithmById("fireline:sync").parameterDefinition("SEND").metadata())
headless.leave(0)
"""
    done = subprocess.run([sys.executable, "-B", "-c", code], cwd=ROOT / "scripts", capture_output=True, text=True)
    assert "'value_hints': ['true', 'false']" in done.stdout, done.stderr
