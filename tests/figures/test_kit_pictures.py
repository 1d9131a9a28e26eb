"""The drawing toolkit, read back from the SVG that it writes."""

import base64
import io
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import ticks
from charpoly_edu.figures.canvas import LEAST_TYPE, Canvas, text_width
from charpoly_edu.figures.matrices import matrix_map
from charpoly_edu.figures.plot import Plot
from charpoly_edu.figures.strips import Segment, Strip, budget_bars, coefficient_strips
from charpoly_edu.figures.words import word_grid


def shapes(picture, tag, **attributes):
    found = ElementTree.fromstring(picture.svg).findall(f".//{{*}}{tag}")
    return [s for s in found if all(s.get(name) == value for name, value in attributes.items())]


def words(picture):
    return ["".join(text.itertext()) for text in shapes(picture, "text")]


@pytest.mark.parametrize("q", [3, 31, 101, 1009, 10243])
def test_every_cell_of_a_word_is_drawn_in_its_place_and_colour(q):
    word = np.random.default_rng(q).choice([0, 1, q - 1], q)
    picture = word_grid(word, alt="A word.", pick="flips")
    (grid,) = shapes(picture, "rect", **{"data-pick": "flips"})
    columns, drawn = int(grid.get("data-columns")), np.full(q, -5)
    for value, colour in (1, palette.PLUS), (q - 1, palette.MINUS), (0, palette.PAPER):
        for path in shapes(picture, "path", fill=colour):
            for x, y, length in re.findall(r"M(\d+) (\d+)h(\d+)", path.get("d")):
                assert int(x) + int(length) <= columns
                drawn[int(y) * columns + int(x) :][: int(length)] = value
    assert drawn.tolist() == word.tolist()
    assert int(ElementTree.fromstring(picture.svg).get("height")) < 420


def test_a_words_legend_names_marks_and_gaps():
    picture = word_grid([1, -1, 1, 1], alt="A word.", marks=[0], mark_label="wrong", erased=[2])
    assert {"+1", "−1", "wrong", "missing", "?"} <= set(words(picture))


def test_bars_are_in_proportion_and_never_too_thin_to_see():
    plot = Plot(x=(0, 10_000), y=(0, 100), xlabel="across", ylabel="up")
    plot.bars([10, 5000], [80, 20], palette.SOLUTION)
    picture = plot.picture("Two bars.")
    tall, short = shapes(picture, "rect", fill=palette.SOLUTION)
    assert float(tall.get("height")) == pytest.approx(4 * float(short.get("height")), abs=0.5)
    assert float(short.get("width")) >= 5
    assert {"across", "up", "10,000"} <= set(words(picture))


@pytest.mark.parametrize(
    ("low", "high", "log"), [(0, 1, False), (-7, 7, False), (3, 3, False), (0.5, 1e12, True)]
)
def test_ticks_are_few_and_within_the_axis(low, high, log):
    found = ticks(low, high, 6, log)
    assert 1 <= len(found) <= 9
    assert all(low <= value <= high for value in found)


def test_a_strip_shows_the_gaps_of_a_long_polynomial():
    coefficients = np.zeros(30_000, int)
    coefficients[:1000] = coefficients[10_000:11_000] = coefficients[29_000:] = 1
    picture = coefficient_strips([Strip("E", coefficients, palette.LOCATOR)], alt="Bursts.")
    first, second, third = (
        float(r.get("x")) for r in shapes(picture, "rect", fill=palette.LOCATOR)
    )
    assert (second - first) / (third - first) == pytest.approx(10 / 29, abs=0.01)
    assert "deg 29999" in words(picture)


def test_budget_bars_state_their_totals_and_name_small_parts():
    bars = {
        "unknowns": [Segment("F", 300), Segment("a sliver", 1)],
        "equations": [Segment("", 606)],
    }
    assert {"301", "606", "F", "a sliver"} <= set(words(budget_bars(bars, alt="Two.", xlabel="n")))


def test_a_matrix_is_white_exactly_where_it_is_zero():
    matrix = np.random.default_rng(1).integers(0, 3, (40, 30))
    blocks = [Segment("F", 20, palette.SOLUTION), Segment("U_0", 10, palette.COFACTOR)]
    (image,) = shapes(matrix_map(matrix, alt="A matrix.", columns=blocks), "image")
    bitmap = Image.open(io.BytesIO(base64.b64decode(image.get("href").partition(",")[2])))
    assert ((np.array(bitmap.convert("RGB")) == 255).all(axis=2) == (matrix == 0)).all()


def test_text_in_a_picture_stays_text():
    canvas = Canvas()
    canvas.text(0, 0, 'E_{<i>}^2 & "more"')
    picture = canvas.picture('<"alt">')
    assert words(picture) == ['E<i>2 & "more"']
    assert ElementTree.fromstring(picture.svg).get("aria-label") == '<"alt">'


@pytest.mark.parametrize(
    "name", ["MESSAGE", "POWER", "ERROR", "LOCATOR", "SOLUTION", "COFACTOR", "RIVAL", "WINDOW"]
)
def test_colours_have_the_contrast_that_wcag_asks_of_text(name):
    darkest_tint = "#f4edda"  # behind a hidden fact
    channels = np.array([*map(palette.channels, (darkest_tint, getattr(palette, name)))]) / 255
    linear = np.where(channels <= 0.04045, channels / 12.92, ((channels + 0.055) / 1.055) ** 2.4)
    behind, ink = linear @ [0.2126, 0.7152, 0.0722] + 0.05
    assert behind / ink >= 4.5


def test_strips_write_their_values_in_every_row_or_in_none():
    def written(*rows):
        return words(coefficient_strips([Strip("A", row) for row in rows], alt="Rows.", length=49))

    assert written([7, 7]).count("7") == 2
    assert "7" not in written([7, 7], [22, 22])


def test_a_limit_never_runs_through_the_name_of_a_part():
    picture = budget_bars(
        {"n": [Segment("whole", 60)]}, limit=(30, "half"), alt="A bar.", xlabel="n"
    )
    x = {"".join(text.itertext()): float(text.get("x")) for text in shapes(picture, "text")}
    assert abs(x["whole"] - x["half"]) > 50


def test_the_entries_of_a_small_matrix_contrast_with_their_cells():
    picture = matrix_map([[0, 12]], alt="A row.")
    ink = {"".join(text.itertext()): text.get("fill") for text in shapes(picture, "text")}
    assert (ink["0"], ink["12"]) == (palette.INK, palette.PAPER)


LONG = "the number of coefficients that the solver is free to choose"


def crowded_plot():
    names = {n: f"{n} errors" for n in range(11)}
    plot = Plot(x=(0, 10), y=(0, 10_000), xlabel=LONG, ylabel=LONG, xticks=names, width=600)
    plot.line([0, 10], [0, 10_000], label=LONG)
    plot.note(10, 5000, "at the very edge")
    return plot.picture("A plot.")


NARROW_PICTURES = {
    "plot": crowded_plot,
    "strips": lambda: coefficient_strips(
        [Strip("the locator times G", [1] * 9000), Strip("F", [1, 2])],
        marks={8000: "the bound D", 8100: "the bound u"},
        alt="Strips.",
    ),
    "bars": lambda: budget_bars(
        {"every such polynomial": [Segment(LONG, 25_000)], "n": [Segment("F", 9)]},
        limit=(24_000, LONG),
        xlabel=LONG,
        alt="Bars.",
    ),
    "matrix": lambda: matrix_map(np.arange(400).reshape(20, 20), alt="A matrix.", xlabel=LONG),
    "numbers": lambda: word_grid(range(101), kind="numbers", alt="Numbers.", erased=[3]),
    "long word": lambda: word_grid([1] * 10243, alt="A word.", marks=[5], mark_label=LONG),
}


@pytest.mark.parametrize("name", NARROW_PICTURES)
def test_on_a_phone_labels_are_legible_whole_and_apart(name):
    with room.narrowed():
        picture = NARROW_PICTURES[name]()
    assert ElementTree.fromstring(picture.svg).get("width") == "360"
    boxes = []
    for text, label in zip(shapes(picture, "text"), words(picture), strict=True):
        x, y, size = (float(text.get(key)) for key in ("x", "y", "font-size"))
        assert size >= LEAST_TYPE, label
        if not text.get("transform"):
            length = text_width(label, size)
            left = x - length * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
            assert -0.5 <= left <= 360.5 - length, label
            for other, start, end, level in boxes:
                assert abs(y - level) >= size or left >= end or left + length <= start, other
            boxes.append((label, left, left + length, y))


@pytest.mark.parametrize("q", [3, 13, 17, 31, 101, 199])
def test_on_a_phone_the_cells_of_a_word_fit_a_finger(q):
    with room.narrowed():
        (grid,) = shapes(word_grid([1] * q, alt="A word.", pick="a"), "rect", **{"data-pick": "a"})
    assert float(grid.get("width")) / int(grid.get("data-columns")) >= 25
    assert float(grid.get("x")) + float(grid.get("width")) <= 360


def test_a_part_to_pick_is_named_with_the_text_that_it_shows():
    canvas = Canvas()
    with canvas.pickable("row", 2, "Row 2"):
        canvas.text(0, 0, "4")
        canvas.text(9, 0, "5")
    assert shapes(canvas.picture("A row."), "g")[0].get("aria-label") == "Row 2. 4 5"
