"""Making maps, the nightly set, and the preview."""

import json

from support import at, pdf_text

IAP, PILOT, PUBLIC = "Incident Action Plan Map", "Aerial Operations Map", "Public Information Map"
STANDARD = [IAP, "Incident Briefing Map", "Situation-Plans Map", "Transportation Map", "Progression Map"]


def nightly_maps(user):
    user.click("close_shift")
    ticked = [row[0] for row in user.ticked("PRODUCTS")]
    user.click("Cancel")
    return ticked


def test_one_map_leaves_the_nightly_set_alone(user, square, tmp_path):
    user.open(square)
    assert not user.state("open_maps")["enabled"]
    user.click("make_maps")
    user.tick_only("PRODUCTS", PUBLIC)
    user.click("CONTAINMENT", "OK")
    user.message("The maps are ready")
    assert nightly_maps(user) == STANDARD
    user.click_row("newest_maps", PUBLIC)
    assert "0% contained" in pdf_text(user.opened())
    user.click("open_maps")
    assert user.opened() == square.folder / "products/latest"

    user.click("make_maps")
    user.tick_only("PRODUCTS", IAP)
    user.click("nightly", "OK")
    user.message("The maps are ready")
    assert nightly_maps(user) == [IAP]

    user.tab("Shift")
    user.click("step_close")
    user.tick_only("PRODUCTS", PUBLIC)
    user.click("nightly")
    user.fill("DESTINATION", tmp_path / "stick")
    user.click("OK")
    user.message("The shift is closed")
    assert nightly_maps(user) == [IAP] and len(list(tmp_path.glob("stick/*.zip"))) == 1


def test_the_nightly_set_of_the_last_release_is_kept(user, square):
    earlier = json.dumps({"PRODUCTS": "airops", "CONTAINMENT": True, "DIVISION_SHEETS": False, "USNG_GRID": False})
    user.plant(f"from qgis.core import QgsSettings as S; S().setValue('fireline/maps/2022 CA-BEU-000419', {earlier!r})")
    user.open(square)
    assert nightly_maps(user) == [PILOT]


def test_a_run_is_cancelled_and_no_second_one_starts_meanwhile(user, sample):
    user.open(sample)
    user.click("make_maps")
    for title in (PILOT, PUBLIC, "Ownership", "Fuels", "Vegetation", "Rehabilitation"):
        user.toggle("PRODUCTS", title)
    user.click("OK", "close_shift")
    user.answer("OK", "Maps are being made")
    user.click("cancel_run")
    user.message("Cancelled.")
    assert not user.sees("background") and not list(sample.folder.glob("products/*/*.pdf"))


def test_a_run_without_products_says_so(user, square):
    user.open(square)
    user.click("close_shift")
    user.tick_only("PRODUCTS")
    user.click("OK")
    user.answer("OK", "product")
    assert nightly_maps(user) == STANDARD


def test_the_preview_keeps_a_page_a_scale_and_frames(user, square):
    def remarks():
        user.wait(for_maps=True)
        return user.wait_until(lambda: "from now on" in (text := user.text("map_preview")) and text, "the preview")

    user.open(square)
    user.click("step_maps")
    user.choose("product", PUBLIC)
    user.click("preview")
    remarks()
    user.choose("PAGE", "letter")
    user.choose("ORIENTATION", "Portrait")
    user.choose("SCALE", "1:36,000")
    assert "1:36,000. What you choose" in remarks()
    user.click("drag_frames")
    user.drag_on_map(at(1000, 1000), at(4000, 1000))
    assert "no longer cover the whole fire" in remarks()
    user.click("automatic")
    assert "no longer cover" not in remarks()
    user.choose("SCALE", "1:48,000")
    remarks()
    user.click("make_this")
    user.message("The maps are ready")
    (path,) = square.folder.glob("products/2*/*.pdf")
    assert "1:48,000" in pdf_text(path) and nightly_maps(user) == STANDARD
    assert not list(user.desktop.work.glob("temporary/**/*.png"))


def test_the_preview_of_a_map_of_several_sheets(user, new_fire):
    fire = new_fire()
    fire.add_perimeter([(0, 0), (0, 3000), (14000, 3000), (14000, 0)])
    user.open(fire)
    user.tab("Maps")
    user.click("preview")
    user.wait(for_maps=True)
    user.choose("SHEET", "2")
    user.wait(for_maps=True)
    assert "2" in user.text("SHEET") and "1:24,000" in user.text("map_preview")
