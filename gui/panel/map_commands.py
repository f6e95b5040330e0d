"""The panel's commands that preview and make maps, and close the shift."""

from __future__ import annotations

from functools import partial

from ...common.text import tr
from ...incident.incident import Incident
from ...layouts.content import saved_framing
from ...workflows import nightly
from ...workflows.nightly import NightlySet
from ..dialogs.map_preview import MapPreview
from ..dialogs.maps_form import MapsForm, printing_options, read_nightly_set
from ..maptools.tools import FrameMover
from ..support.runner import Results, create_algorithm
from ..support.widgets import Slot
from .commands import Commands, reopened


class MapCommands:
    """Starts map work, which runs in the background, and owns the preview dialog."""

    def __init__(self, commands: Commands, free_the_canvas: Slot) -> None:
        self._commands = commands
        self._panel = commands.panel
        self._runner = commands.runner
        self._background = commands.panel.background
        self._free_the_canvas = free_the_canvas
        self._frame_mover = FrameMover(commands.iface)
        self._preview: MapPreview | None = None

    def make_maps(self) -> None:
        self._ask_and_start("makemaps")

    def close_shift(self) -> None:
        self._ask_and_start("closeshift")

    def _ask_and_start(self, algorithm_name: str) -> None:
        incident = self._commands.require_incident()
        if not (incident and self._background.ensure_free()):
            return
        nightly_set = self._read_nightly_set(incident)
        if nightly_set is None:
            return
        form = MapsForm(create_algorithm(algorithm_name), self._panel, incident, nightly_set)
        if form.exec():
            if new_set := form.new_nightly_set():
                self._runner.call(tr("Nightly maps"), lambda _: nightly.keep(reopened(incident), new_set))
            self._background.start(algorithm_name, form.values(), self._on_maps_made)
        form.deleteLater()

    def _read_nightly_set(self, incident: Incident) -> NightlySet | None:
        """Returns None after a failure, which has been shown."""
        return self._runner.call(tr("Nightly maps"), lambda _: read_nightly_set(reopened(incident)))

    def _make_one_map(self, product_code: str, options: dict[str, bool]) -> None:
        self._background.start("makemaps", {**options, "PRODUCTS": product_code}, self._on_maps_made)

    def _on_maps_made(self, results: Results) -> None:
        self._panel.offer_the_maps()
        text = tr("The shift is closed.") if "ARCHIVE" in results else tr("The maps are ready.")
        self._commands.show_results(results, text)

    def open_preview(self, product_code: str) -> None:
        self._free_the_canvas()
        incident = self._panel.watcher.incident
        if not (incident and self._background.ensure_free() and self._runner.ensure_edits_saved()):
            return
        product = incident.edition.products[product_code]
        framing = self._runner.call(product.title, lambda _: saved_framing.of(reopened(incident), product))
        nightly_set = self._read_nightly_set(incident)
        if framing is None or nightly_set is None:
            return
        options = printing_options(nightly_set)
        make_map = partial(self._make_one_map, product_code, options)
        self._preview = MapPreview(
            self._runner, self._background, self._frame_mover, product, framing, options, make_map
        )
        self._preview.show()
        self._preview.draw()

    def close_preview(self) -> None:
        preview = self._preview
        self._preview = None
        if preview:
            preview.close()
            preview.deleteLater()
