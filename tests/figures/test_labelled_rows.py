from xml.etree import ElementTree

import pytest

from charpoly_edu.figures import room
from charpoly_edu.figures.labelled_rows import LabelledRow, labelled_rows
from charpoly_edu.figures.signs import sign_row

HEADING = LabelledRow("α", range(13), heading=True)


def drawn(rows, **options):
    with room.narrowed():
        return ElementTree.fromstring(labelled_rows(rows, alt="Rows.", **options).svg)


def test_every_entry_is_written_with_a_true_minus_sign():
    svg = drawn([LabelledRow("g", [3, -2, 0]), sign_row("r", [1, -1, 6, 0])])
    assert " ".join(text.text for text in svg.findall("{*}text")) == "g 3 −2 0 r + − − 0"


@pytest.mark.parametrize(
    ("pick", "options", "count"),
    [("it", {}, 13), (None, {"pick_column": "it"}, 13), (None, {"pick_row": "it"}, 2)],
)
def test_choices_are_counted_from_zero_and_large_enough_to_tap(pick, options, count):
    rows = [HEADING, LabelledRow("a long label", range(13)), sign_row("r", [1] * 13, pick=pick)]
    choices = drawn(rows, labels_above=True, **options).findall("*[@data-pick='it']")
    assert [int(choice.get("data-value")) for choice in choices] == list(range(count))
    for box in (choice.find("{*}rect") for choice in choices):
        assert min(float(box.get("width")), float(box.get("height"))) >= 24


def test_the_picture_keeps_its_height_when_the_last_cross_goes():
    heights = {drawn([sign_row("r", [1, 1], crossed=at)]).get("height") for at in ([], [1])}
    assert len(heights) == 1
