"""A GIS Specialist's work, as clicks, drops and keys. Each step also tells the truth what it should have done."""

import json

from osgeo import ogr

from .truth import area_within, line_through

IAP, PUBLIC_MAP = "Incident Action Plan Map", "Public Information Map"


class Specialist:
    def __init__(self, user, truth, root):
        self.user, self.truth, self.root = user, truth, root

    @property
    def folder(self):
        (folder,) = self.root.glob("20??_*")
        return folder

    def start_incident(self, path, edition, **typed):
        user = self.user
        user.drop(path)
        user.dialog("Time zone")
        for name, text in {**typed, "AUTHOR": "Night GISS", "ROOT": self.root}.items():
            user.fill(name, text)
        user.choose("EDITION", {"gstop": "GSTOP", "geoops": "GeoOps"}[edition])
        user.click("OK")
        user.message("The incident is in")

    def go_home_and_come_back(self):
        """The project is closed, and opened again from the panel's list."""
        user = self.user
        user.click("Project", "Close")
        if user.front():
            user.click("Save")
        user.click_row("recent", self.folder.name)
        user.wait_until(lambda: "acres" in user.text(), "the incident to open")

    def add_base_data(self, *paths):
        self.user.drop(*paths)
        self.user.answer("Add to the base map")
        self.user.message("The base data is on the map")

    def review(self, *paths):
        self.user.drop(*paths)
        return self.user.dialog("Review the import")

    def accept_review(self):
        self.user.click("Import")
        self.user.message(" added, ")

    def take_perimeter(self, path, shape, mapped):
        said = self.review(path)
        self.truth.new_perimeter(shape, mapped)
        assert f"{self.truth.acres:,.1f} acres after this import" in said
        assert [row[-1] for row in self.user.rows("groups")] == [self.truth.perimeter_access]
        self.accept_review()

    def take_flight(self, path, heat_perimeter, flown):
        self.review(path)
        self.accept_review()
        self.user.tab("Fire")
        self.user.click(f"Adopt the newer infrared, as {self.truth.perimeter_access}")
        self.user.message("The perimeter has")
        self.truth.new_perimeter(heat_perimeter, flown)

    def take_crews_files(self, *paths, access, unknown_is=None):
        """Every group is given that access. `unknown_is` is the category of a group that the review asks about."""
        self.review(*paths)
        if unknown_is:
            self.user.choose_in_row("groups", "Unknown", 3, unknown_is)
        for row in self.user.rows("groups"):
            if row[-1] != access:
                self.user.choose_in_row("groups", row[3], 5, access)
        self.accept_review()

    def make_the_perimeter_public(self):
        self.user.tab("Fire")
        self.user.choose("perimeter_access", "Public")
        self.user.answer("Yes", "Widen who may see")
        self.truth.perimeter_access = "Public"

    def _choose_symbol(self, category):
        self.user.click("zoom_to_fire")
        self.user.tab("Draw")
        self.user.fill("find_symbol", category)
        self.user.click_row("palette", category)

    def draw_point(self, category, place, label):
        """The form must offer that label by itself."""
        self._choose_symbol(category)
        self.user.click_map(place)
        self.user.dialog(category)
        assert self.user.text("Label").splitlines()[0] == label
        self.user.click("OK")
        self.save()
        self.truth.points[label] = "Cooperators"

    def draw_line(self, category, places):
        self._choose_symbol(category)
        clicked = self.user.sketch(places)
        self.user.answer("OK", category)
        self.save()
        return line_through(clicked)

    def save(self):
        self.user.click("save")
        assert not self.user.sees("unsaved")

    def _open_the_form_of_the_point_at(self, place):
        """With QGIS's own Identify tool."""
        self._choose_symbol("Drop Point")  # which makes the layer of points current and editable
        self.user.click("Identify Features")
        self.user.click_map(place)
        self.user.click("Open Form")

    def _save_the_form(self):
        self.user.click("OK")
        self.user.click("qt_dockwidget_closebutton", inside="IdentifyResultsDock")
        self.save()

    def rename_point(self, place, old, new):
        self._open_the_form_of_the_point_at(place)
        assert self.user.text("Label").splitlines()[0] == old
        self.user.fill("Label", new)
        self._save_the_form()
        self.truth.rename(old, new)

    def delete_point(self, place, label):
        self._choose_symbol("Drop Point")
        self.user.click("Select Feature(s)")
        self.user.click_map(place)
        self.user.click("Delete Selected")
        if self.user.front():  # newer QGIS asks
            self.user.click("Delete 1 Feature(s)")
        self.save()
        self.truth.remove(label)

    def _start_editing_the_fire(self, tool):
        self.user.click("zoom_to_fire")
        self.user.tab("Fire")
        self.user.click(tool)

    def mark_controlled(self, start, end):
        self._start_editing_the_fire("Mark controlled")
        clicked = self.user.click_map(start), self.user.click_map(end)
        self.user.click("Apply")
        self.user.message("% contained")
        self.truth.mark_controlled(*clicked)

    def add_spot(self, places, mapped):
        self._start_editing_the_fire("Add spot/slop-over")
        clicked = self.user.sketch(places)
        self.user.fill_date("TIME", f"{mapped:%Y-%m-%d %H:%M}")
        self.user.click("Apply")
        self.user.message("The perimeter has")
        self.truth.new_spot(area_within(clicked), mapped)

    def _choose_the_shift(self, day):
        self.user.fill_date("DATE", f"{day:%Y-%m-%d}")
        self.user.choose("SHIFT", "Day")

    def make_one_map(self, title, day):
        self.user.click("make_maps")
        self.user.tick_only("PRODUCTS", title)
        self._choose_the_shift(day)
        self.user.click("OK")
        self.user.message("The maps are ready")

    def close_shift(self, day, nightly=()):
        """With `nightly`, those become the nightly maps, with the containment printed on them."""
        self.user.click("close_shift")
        if nightly:
            self.user.tick_only("PRODUCTS", *nightly)
            self.user.click("CONTAINMENT")
        self._choose_the_shift(day)
        self.user.click("OK")
        self.user.message("The shift is closed")


def shape_of(feature):
    return ogr.CreateGeometryFromJson(json.dumps(feature["geometry"]))
