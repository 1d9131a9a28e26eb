"""The clock, read back from the SVG that it writes."""

import math
import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from charpoly_edu.figures import palette
from charpoly_edu.figures.clock import Arc, Hand, clock

COLOUR = palette.AUXILIARY


def shapes(picture, tag, **attributes):
    found = ElementTree.fromstring(picture.svg).findall(f".//{{*}}{tag}")
    return [s for s in found if all(s.get(name) == value for name, value in attributes.items())]


def words(picture):
    return ["".join(text.itertext()) for text in shapes(picture, "text")]


def face(picture):
    (rim,) = shapes(picture, "circle", fill="none")
    return [float(rim.get(name)) for name in ("cx", "cy", "r")]


def hour_of(picture, q, x, y):
    cx, cy, _ = face(picture)
    return math.atan2(float(x) - cx, cy - float(y)) / math.tau * q % q


@pytest.mark.parametrize(
    ("q", "value", "hour"), [(7, 3, 3), (7, 16, 2), (7, -1, 6), (101, 555, 50)]
)
def test_a_hand_points_clockwise_from_noon_at_its_residue(q, value, hour):
    picture = clock(q, [Hand(value, "μ", COLOUR)], alt="A clock.")
    (tip,) = shapes(picture, "circle", fill=COLOUR)
    assert hour_of(picture, q, tip.get("cx"), tip.get("cy")) == pytest.approx(hour, abs=0.05)


def test_a_small_face_numbers_every_hour_and_a_large_one_a_few():
    assert words(clock(7, [], alt="A clock.")) == list("0123456")
    large = words(clock(1009, [], [Arc(-100, 130, COLOUR)], alt="A clock."))
    assert {"0", "909", "130", "504"} <= set(large)
    assert len(large) < 8


def test_an_arc_passes_noon_and_covers_whole_hours():
    picture = clock(11, [], [Arc(-2, 1, COLOUR, "near noon"), Arc(5, 4, COLOUR)], alt="A clock.")
    (band,) = shapes(picture, "path", stroke=COLOUR)
    corners = re.findall(r"([\d.]+) ([\d.]+)(?=[ALz])", band.get("d"))
    hours = [hour_of(picture, 11, x, y) for x, y in corners[:3]]
    assert hours == pytest.approx([8.5, 10.5, 1.5], abs=0.02)
    assert "near noon" in words(picture)


@pytest.mark.parametrize("label", ["μ", "X² + 3X + 1", "a label that is far too long for a side"])
@pytest.mark.parametrize("values", [[0] * 9, range(20, 32), range(0, 101, 7)])
def test_labels_keep_off_each_other_the_face_and_the_edges(label, values):
    picture = clock(101, [Hand(value, label, COLOUR) for value in values], alt="A clock.")
    height = int(ElementTree.fromstring(picture.svg).get("height"))
    boxes = [
        [float(box.get(name)) for name in ("x", "y", "width", "height")]
        for box in shapes(picture, "rect", stroke=COLOUR)
    ]
    assert len(boxes) == len(values)
    cx, cy, radius = face(picture)
    for x, y, across, down in boxes:
        assert 0 <= x <= x + across <= 360
        assert 0 <= y <= y + down <= height
        nearest = min(max(cx, x), x + across), min(max(cy, y), y + down)
        assert math.dist(nearest, (cx, cy)) > radius + 25
    for (x, y, across, down), (x2, y2, across2, down2) in combinations(boxes, 2):
        assert x + across <= x2 or x2 + across2 <= x or y + down <= y2 or y2 + down2 <= y
