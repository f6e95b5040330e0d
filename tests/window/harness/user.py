"""Someone at the real QGIS window, who can look, click, type and drop files, and nothing else."""

import json
import time
from pathlib import Path
from urllib.parse import unquote, urlparse

from .desktop import HEIGHT, PATIENCE, Broken

_DOUBLE_CLICK = 0.45  # seconds
_SOON = 30  # seconds, for what needs no work to appear


class User:
    def __init__(self, desktop):
        self.desktop = desktop
        self._last_click = None, 0.0
        self._opened = 0
        self._planted_fault = None

    # Looking

    def _ask(self, question, *arguments, seconds=_SOON):
        """Asks again until the answer is there. Any exception in QGIS fails the test."""
        until = time.monotonic() + seconds
        while True:
            reply = self.desktop.ask(question, *arguments)
            unplanned = [text for text in reply["exceptions"] if not self._is_planted(text)]
            if unplanned:
                raise Broken("Python raised an exception in the window:\n" + "\n".join(unplanned))
            if "answer" in reply:
                return reply["answer"]
            if time.monotonic() > until:
                self._give_up(f"{question}{arguments}: {reply['not_yet']}")
            time.sleep(0.03)

    def _is_planted(self, exception):
        return self._planted_fault is not None and self._planted_fault in exception

    def _give_up(self, why):
        front = self.desktop.ask("dialog").get("answer")
        raise AssertionError(f"{why}\nIn front: {front}\nSee {self.desktop.screenshot('failure')}")

    def wait(self, for_maps=False):
        """Until Fireline has done what it was asked. It is asked twice, since one step may start the next."""
        for _ in range(2):
            self._ask("at_rest", for_maps, seconds=4 * PATIENCE if for_maps else PATIENCE)

    def wait_until(self, condition, what, seconds=PATIENCE):
        until = time.monotonic() + seconds
        while not (found := condition()):
            if time.monotonic() > until:
                self._give_up(f"Waited in vain for {what}.")
            time.sleep(0.05)
        return found

    def _look(self, question, *arguments):
        self.wait()
        return self._ask(question, *arguments)

    def text(self, name="FirelinePanel"):
        """All the words that a widget shows, a line for each part."""
        return self._look("text", name)

    def sees(self, name):
        return self._look("is_shown", name)

    def state(self, name):
        return self._look("state", name)

    def rows(self, view):
        return self._look("rows", view)

    def ticked(self, view):
        return self._look("ticked", view)

    def view(self):
        return self._look("view")

    def sees_the_whole_window(self):
        return self._look("fits_the_screen")

    def layers(self):
        return self._look("layers")

    def front(self):
        """The words of the open menu or dialog, or None."""
        return self._look("dialog")

    def dialog(self, words):
        """Waits for a dialog that holds the words, and returns all that it says."""
        self.wait_until(lambda: words in (self.front() or ""), f"a dialog with {words!r}", 2 * _SOON)
        return self.front()

    def message(self, words=""):
        """Waits for the message bar to hold the words, and returns all that it says."""
        self.wait(for_maps=True)
        self.wait_until(lambda: words in self._look("message"), f"the message {words!r}", _SOON)
        return self._ask("message")

    def reads_the_whole_message(self):
        self._look("message_is_whole")

    def warnings(self):
        """Those of the last run, as the message bar's Read button shows them."""
        if "Read" not in self._look("message_buttons"):
            return ""
        self.click("Read")
        return self.answer("OK")

    def opened(self):
        """The next file or folder that QGIS hands to the desktop's viewer."""
        log = self.desktop.work / "opened.txt"
        lines = self.wait_until(lambda: self.wait() or log.read_text().splitlines()[self._opened :], "a file to open")
        self._opened += 1
        return Path(unquote(urlparse(lines[0]).path))

    # The mouse

    def _press(self, place, button=1, times=1):
        x, y = place
        last_place, last_time = self._last_click
        if last_place and abs(x - last_place[0]) + abs(y - last_place[1]) < 12:
            time.sleep(max(0, last_time + _DOUBLE_CLICK - time.monotonic()))
        # A list that has just dropped down takes no click until the mouse has moved over it.
        approach = "mousemove", x + 11, y, "mousemove", x, y
        self.desktop.xdotool(*approach, "click", "--repeat", times, "--delay", 1, button)
        self._ask("landed", "press", seconds=PATIENCE)
        self._last_click = place, time.monotonic()
        self._ask("buttons_are_up")

    def _steady(self, question, *arguments):
        """A place that has stopped moving, as a new dialog's does once the window manager has put it somewhere."""
        self.wait()
        place = self._ask(question, *arguments)
        while True:
            time.sleep(0.02)
            again = self._ask(question, *arguments)
            if again == place:
                return place
            place = again

    def click(self, *labels, inside=None, number=0):
        """Buttons, tabs or menu entries, one after another, each by its title or its object name."""
        for label in labels:
            self._press(self._steady("control", label, inside, number))

    def interrupt(self):
        """Presses Cancel in the progress dialog, which the other steps would wait out."""
        self.wait_until(lambda: "Cancel" in (self._ask("dialog") or ""), "a progress dialog", _SOON)
        time.sleep(0.3)  # for the window manager to place it
        self._press(self._ask("control", "Cancel", None, 0))
        self.wait()

    def tab(self, title):
        """A miss is harmless, and is tried again: the window may shift as a project finishes loading."""
        for _ in range(3):
            self.click(title, inside="FirelinePanel")
            if self._look("current_tab").startswith(title):
                return
        self._give_up(f"The tab {title} does not open.")

    def click_row(self, view, text, column=0, times=1):
        self._press(self._steady("cell", view, text, column), times=times)

    def choose(self, name, text):
        """From a drop-down list."""
        self.click(name)
        self.click_row(None, text)

    def choose_in_row(self, view, row, column, text):
        self.click_row(view, row, column)
        self.click_row(None, text)

    def toggle(self, view, text):
        self._press(self._steady("tick_box", view, text))

    def tick_only(self, view, *texts):
        """In a list of one column."""
        ticked = [cells[0] for cells in self.ticked(view)]
        for (text,) in self.rows(view):
            if (text in ticked) != any(text.startswith(wanted) for wanted in texts):
                self.toggle(view, text)
        assert len(self.ticked(view)) == len(texts), self.rows(view)

    def answer(self, button, words=""):
        """Presses a button of the dialog that holds the words, and returns all that the dialog said."""
        said = self.dialog(words or button)
        self.click(button)
        return said

    def click_map(self, place, right=False):
        """Returns the place that the clicked pixel stands for."""
        pixel, real = self._steady("on_the_map", *place)
        self._press(pixel, 3 if right else 1)
        return real

    def sketch(self, places):
        """Clicks along a line or round an area, and right-clicks to finish."""
        clicked = [self.click_map(place) for place in places]
        self.click_map(places[-1], right=True)
        return clicked

    def drag_on_map(self, start, end):
        last, _ = self._steady("on_the_map", *end)
        first, _ = self._steady("on_the_map", *start)
        self.desktop.xdotool("mousemove", *first, "mousedown", 1)
        self._ask("landed", "press")
        self.desktop.xdotool("mousemove", *last, "mouseup", 1)
        self._ask("buttons_are_up")

    def drop(self, *paths):
        """Drags files from the file manager onto the panel."""
        (self.desktop.work / "dragged.json").write_text(json.dumps([str(path) for path in paths]))
        x, y = self._steady("drop_target")
        self.desktop.xdotool("mousemove", x, HEIGHT + 10, "mousedown", 1)

        def hovers():
            self.desktop.xdotool("mousemove", x + 3, y, "sleep", 0.05, "mousemove", x, y)
            return "answer" in self.desktop.ask("landed", "drag")

        self.wait_until(hovers, "the drag to reach the panel", _SOON)
        hovers()
        self.desktop.xdotool("sleep", 0.1, "mouseup", 1)
        self._ask("landed", "drop")

    # The keyboard

    def key(self, *keys):
        self._look("has_the_keyboard")
        self.desktop.xdotool("key", "--delay", 1, *keys)
        self._ask("buttons_are_up")

    def type(self, text):
        self._look("has_the_keyboard")
        self.desktop.xdotool("type", "--delay", 2, "--", text)
        self._ask("buttons_are_up")

    def enter(self, text):
        self.type(text)
        self.key("Return")

    def fill(self, name, text):
        """Replaces what a box holds."""
        text = str(text)
        self._press(self._steady("text_box", name))
        self.key("ctrl+a")
        if text:
            self.type(text)
        else:
            self.key("Delete")
        self.wait_until(lambda: self._ask("typed", name) == text, f"{text!r} in {name}", _SOON)

    def fill_date(self, name, text):
        """Going to the month and back selects the year. The box moves on by itself as the digits come."""
        self._press(self._steady("text_box", name))
        self.key("Tab", "shift+Tab")
        self.type("".join(filter(str.isdigit, text)))
        self.wait_until(lambda: self._ask("typed", name) == text, f"{text!r} in {name}", _SOON)

    def pick(self, *paths):
        """Answers a file dialog."""
        self._press(self._steady("text_box", "fileNameEdit"))
        self.key("ctrl+a")
        self.type(str(paths[0]) if len(paths) == 1 else " ".join(f'"{path}"' for path in paths))
        self.key("Return")
        self.wait_until(lambda: not self._ask("is_shown", "fileNameEdit"), "the file dialog to close", _SOON)

    # Usual steps

    def open(self, fire):
        """By dropping the incident's folder on the panel."""
        self.drop(fire.folder)
        self.wait_until(lambda: self.sees("close_shift") and "Close the shift" in self.text(), "the incident to open")
        return fire

    def leave_the_project(self):
        """QGIS may ask whether to save the one that is open."""
        if "Save" in (self.front() or ""):
            self.click("Discard")

    # Between tests

    def start_afresh(self):
        self.wait(for_maps=True)
        self._ask("forget")
        self._planted_fault = None
        self._opened = len((self.desktop.work / "opened.txt").read_text().splitlines())

    def plant(self, source, fault=None):
        """Runs code in QGIS. `fault` is the kind of exception that the test then expects."""
        self._planted_fault = fault
        self._ask("run", source)

    def quit(self):
        """QGIS must end without a crash."""
        self.start_afresh()
        self._look("has_the_keyboard")
        self.desktop.xdotool("key", "ctrl+q")
        assert self.desktop.wait_for_exit() == 0
