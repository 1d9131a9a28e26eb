"""Two codewords, all their rivals, signs that cancel, and the errors that a distance allows."""

import numpy as np

from charpoly_edu import finite_field
from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.sums import (
    is_square_up_to_a_constant,
    least_distance,
    sample_sums,
    signs,
    weil_bound,
)
from charpoly_edu.course.pages.distance import page
from charpoly_edu.course.pages.distance.figures import (
    cancelling,
    distance_histogram,
    sum_histogram,
    target_to_scale,
    two_balls,
)
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.rivals import distances_to_quadratics
from charpoly_edu.figures import palette
from charpoly_edu.figures.labelled_rows import LabelledRow, labelled_rows
from charpoly_edu.figures.signs import running_sum, sign_row, spoken
from charpoly_edu.panels import controls
from charpoly_edu.panels.view import Fact, Facts, Note, View

SAMPLE = 400
SMALL_Q = 11


def _quadratic(q: int, a: int, b: int) -> Poly:
    """X² + aX + b."""
    return Poly.from_ints(finite_field(q), [b % q, a % q, 1])


@page.figure(
    "compare",
    "Imitate $g = X^2 + 1$, mod 11",
    controls.Slider("a", "$a$", 0, 0, SMALL_Q - 1, legend="The rival is $f = X^2 + aX + b$."),
    controls.Slider("b", "$b$", 2, 0, SMALL_Q - 1, legend="Its constant term."),
)
def compare(a: int, b: int) -> View:
    g, f = _quadratic(SMALL_Q, 0, 1), _quadratic(SMALL_Q, a, b)
    ours, theirs = signs(g), signs(f)
    different = np.flatnonzero(ours != theirs).tolist()
    rows = [
        LabelledRow("α", range(SMALL_Q), heading=True),
        LabelledRow("g: its values and their signs", g.values(), palette.MESSAGE),
        sign_row("", ours),
        LabelledRow(f"f = X² + {a}X + {b}", f.values(), palette.RIVAL),
        sign_row("", theirs, crossed=different),
    ]
    alt = f"The signs of g are {spoken(ours)}, and those of f are {spoken(theirs)}."
    return [
        labelled_rows(
            rows,
            alt=alt,
            caption="A cross marks a position where the signs differ.",
            labels_above=True,
        ),
        Facts(
            Fact("distance", r"Distance $\Delta$", len(different)),
            Fact("equal", "Equal values", np.count_nonzero(f.values() == g.values())),
        ),
        Note("That is $g$ itself.", "warning") if f == g else None,
    ]


@page.figure(
    "crowd",
    "Every rival of $X^2 + 3X + 7$",
    controls.Choice("size", "Field size $q$", 11, (11, 41, 101), legend="We count mod $q$."),
)
def crowd(size: int) -> View:
    distances = distances_to_quadratics(_quadratic(size, 3, 7))
    return [
        distance_histogram(distances, size),
        Facts(
            Fact("rivals", "Rivals", len(distances)),
            Fact("nearest", "Nearest", distances.min(), palette.RIVAL),
            Fact("share", "As a share of $q$", f"{distances.min() / size:.0%}"),
        ),
    ]


@page.figure(
    "cancel", "From two words to one sum", controls.Stepper(("Multiply", "Sort", "Cancel"))
)
def cancel(step: int) -> View:
    g, f = _quadratic(SMALL_Q, 0, 1), _quadratic(SMALL_Q, 0, 2)
    return [cancelling(signs(g), signs(f), step)]


@page.figure(
    "walk",
    "Adding up the signs of $P = fg$",
    controls.Choice("size", "Field size $q$", 101, (101, 1009, 10007), legend="We count mod $q$."),
    controls.Slider("b", "$b$", 8, 0, 20, legend="The constant term of the rival $f$."),
)
def walk(size: int, b: int) -> View:
    P = _quadratic(size, 3, b) * _quadratic(size, 3, 7)
    terms = signs(P)
    bound = None if is_square_up_to_a_constant(P) else weil_bound(size, P.deg)
    allowed = "does not apply" if bound is None else bound
    return [
        running_sum(terms, bound, f"Here $g = X^2 + 3X + 7$ and $f = X^2 + 3X + {b}$."),
        target_to_scale(int(terms.sum()), bound, size),
        Facts(Fact("sum", "The sum", terms.sum()), Fact("weil", "The Weil bound", allowed)),
    ]


@page.figure(
    "quarter",
    "Room for errors, with $q = 101$ and $d = 2$",
    controls.Slider("e", "Errors $e$", 8, 0, 22, legend="How far a received word may stray."),
)
def quarter(e: int) -> View:
    apart = least_distance(101, 4)
    return [
        two_balls(apart, e),
        Note(f"${e} + {e} < {apart}$: no word is within {e} of both.", "good")
        if 2 * e < apart
        else Note(rf"${e} + {e} \ge {apart}$: the bound no longer rules out a tie.", "warning"),
    ]


@page.panel(
    "sums",
    f"The sums of {SAMPLE} random monic polynomials",
    controls.Field(101, choices=(11, 31, 49, 101, 243, 257, 503, 1009), largest=1009),
    controls.Slider("n", "Degree $n$", 4, 1, 14, legend="The degree of every polynomial drawn."),
    controls.Button("seed", "Draw others", legend="A new sample."),
)
def sums(GF: Field, q: int, n: int, seed: int) -> View:
    sample, bound = sample_sums(GF, n, SAMPLE, seed), weil_bound(q, n)
    return [
        sum_histogram(sample, q, bound),
        Facts(
            Fact("largest", "Furthest from 0, of the non-squares", np.abs(sample.sums).max()),
            Fact("weil", "The Weil bound", bound),
            Fact("share", "As a share of $q$", f"{bound / q:.0%}"),
            Fact("squares", "Squares drawn", len(sample.square_sums)),
        ),
    ]
