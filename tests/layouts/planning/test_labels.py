"""No safety label overlaps another or a symbol, and one that the user moves stays moved."""

import random
import re

import pytest
from qgis.core import QgsFeature, QgsPalLayerSettings
from support import at, box, line, master, on_paper, pdf_words, point


def meets(one, other, give=0.25):
    """A word's box reaches a little beyond its letters."""
    return all(one[i] + give < other[i + 2] and other[i] + give < one[i + 2] for i in (0, 1))


def boxes(path, pattern):
    """Each once, since a halo repeats its word."""
    return list(
        dict.fromkeys(
            (word, tuple(round(side, 1) for side in sides))
            for word, *sides in pdf_words(path)
            if re.fullmatch(pattern, word)
        )
    )


def check_readable(path, pattern, places):
    ours, every = boxes(path, pattern), boxes(path, ".*")
    assert [(a[0], b[0]) for a in ours for b in every if a != b and meets(a[1], b[1], 0.6)] == []
    spots = [on_paper(path, *place) for place in places]
    assert [word for word, sides in ours for x, y in spots if meets(sides, (x - 1, y - 1, x + 1, y + 1))] == []
    return [word for word, _ in ours]


def test_the_palisades_pilot_map(palisades):
    (path,) = palisades.run("makemaps", PRODUCTS="pilot")["FILES"]
    places = [
        row["shape"].GetPoint_2D()
        for row in palisades.rows("Event_Point")
        if row["FeatureCategory"] in ("Helispot", "Dip Site")
    ]
    names = check_readable(path, r"H-\d|Stone|Canyon|Dip", places)
    assert [names.count(name) for name in ("H-1", "H-2", "H-3")] == [2, 2, 2]  # on the map, and in the table


@pytest.mark.parametrize("seed", [1, 2])
def test_a_crowd_of_points_are_all_named_clear_of_each_other(square, seed):
    chance = random.Random(seed)
    places = [(chance.gauss(1000, 420), chance.gauss(1000, 420)) for _ in range(70)] + [(1000, 1000)] * 4
    square.add(*(point(*place, ("Drop Point", "Helispot")[n % 2], Label=str(n)) for n, place in enumerate(places)))
    (path,) = square.run("makemaps", PRODUCTS="iap", UTM_GRID=True)["FILES"]
    names = check_readable(path, r"(DP|H)-\d+", [at(*place) for place in places])
    assert sorted(names) == sorted(f"{('DP', 'H')[n % 2]}-{n}" for n in range(len(places)))


def test_division_names_keep_off_lines_and_points(square):
    breaks = [
        point(x, y, "Division Break", Label=name) for x, y, name in ((0, 0, "A"), (0, 2000, "B"), (2000, 2000, "C"))
    ]
    beside = [line([(-x, 500), (-x, 1500)], "Completed Dozer Line") for x in (150, 300)]
    square.add(*breaks, *beside, point(1000, 2250, "Drop Point", Label="1"))
    (path,) = square.run("makemaps", PRODUCTS="iap")["FILES"]
    drawn = [(x, y) for x in (0, -150, -300) for y in range(500, 1501, 40)] + [(1000, 2250)]
    assert sorted(check_readable(path, "Div|[ABC]", [at(*place) for place in drawn])) == [
        "A",
        "B",
        "C",
        "Div",
        "Div",
        "Div",
    ]


def move(project, name, key, place):
    """As QGIS's Move Label tool does."""
    layer = project.mapLayersByName(name)[0]
    if layer.auxiliaryLayer() is None:
        layer.setAuxiliaryLayer(project.auxiliaryStorage().createAuxiliaryLayer(layer.fields().field("fid"), layer))
    for axis in (QgsPalLayerSettings.Property.PositionX, QgsPalLayerSettings.Property.PositionY):
        layer.auxiliaryLayer().addAuxiliaryField(QgsPalLayerSettings.propertyDefinitions()[axis])
    storage = layer.auxiliaryLayer()
    row = QgsFeature(storage.fields())
    row["ASPK"], (row["labeling_positionx"], row["labeling_positiony"]) = key, at(*place)
    assert storage.addFeature(row)
    assert storage.save()


def test_a_moved_label_stays_moved_on_every_product_and_tomorrow(square):
    square.add(point(1000, 1000, "Helispot", Label="H-4"), point(0, 0, "Division Break", Label="Q"))
    with master(square, "edit") as (project, _):
        move(project, "Event_Point", square.rows("Event_Point", "Helispot")[0]["fid"], (500, 1300))
        move(project, "Assignment_Label", "Div Q", (2300, 300))
    square.add_perimeter(box(0, 0, 2100, 2100), "2022-01-24T06:00:00Z")
    square.run("addbasedata", DATASET="communities", INPUT=square.file(point(0, 2900, Name="Big Sur")))  # saves it anew
    for path in square.run("makemaps", PRODUCTS="iap,trans")["FILES"]:
        for word, place in (("H-4", (500, 1300)), ("Div", (2300, 300))):
            ((_, (left, _, _, bottom)),) = boxes(path, word)
            assert (left, bottom) == pytest.approx(on_paper(path, *at(*place)), abs=1.5)
