"""Two codewords side by side, Euler's criterion, many sums at once, and plain interpolation."""

import numpy as np

from charpoly_edu import corrupt, encode
from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.cores import power_free_core
from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.sums import (
    as_signs,
    is_square_up_to_a_constant,
    least_distance,
    sample_sums,
    signs,
    weil_bound,
)
from charpoly_edu.course.pages.characters import page
from charpoly_edu.course.pages.characters.figures import running_sum, squaring_map, sum_histogram
from charpoly_edu.engine.arithmetic import arithmetic
from charpoly_edu.engine.polynomial import Poly, interpolate
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.strips import Strip, coefficient_strips
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View

SAMPLE = 400
_FIELDS = (11, 31, 49, 101, 243, 257, 503, 1009)


@page.panel(
    "pair",
    "Two codewords",
    controls.Field(101, choices=_FIELDS),
    controls.Polynomial(
        "g", "Message $g$", "x^2+3x+7", max_degree=12, legend="Any polynomial up to degree 12."
    ),
    controls.Polynomial(
        "f",
        "Rival $f$",
        "x^2+3x+8",
        max_degree=16,
        min_degree=0,
        legend="A second message. Can you make its word look like that of $g$?",
    ),
)
def pair(q: int, g: Poly, f: Poly) -> View:
    ours, theirs = signs(g), signs(f)
    different = np.flatnonzero(ours != theirs)
    degree, twins = f.deg + g.deg, is_square_up_to_a_constant(f * g)
    bound = None if twins else weil_bound(q, degree)
    non_square = int(g.GF.primitive_element)
    return [
        view.Row(
            word_grid(
                ours,
                alt=f"The codeword of g: {q} signs.",
                caption="$" + latex.coloured(r"\chi \circ g", palette.MESSAGE) + "$",
                width=360,
            ),
            word_grid(
                theirs,
                alt=f"The codeword of f. It differs from that of g in {len(different)} places.",
                caption="$" + latex.coloured(r"\chi \circ f", palette.RIVAL) + "$",
                marks=different,
                mark_label="differs",
                mark_colour=palette.RIVAL,
                width=360,
            ),
        ),
        running_sum(ours * theirs, bound),
        Facts(
            Fact("distance", r"Distance $\Delta$", len(different)),
            Fact("sum", r"$\sum_\alpha \chi(f(\alpha) g(\alpha))$", (ours * theirs).sum()),
            Fact("weil", "Weil's bound on it", "none" if bound is None else bound),
            None if twins else Fact("least", r"So $\Delta$ is at least", least_distance(q, degree)),
        ),
        _verdict(q, g, bound),
        view.Row(
            view.Try("$g$ times a square", f=f"({latex.plain(g)})(x+1)^2"),
            view.Try("$g$ times a non-square", f=g.scaled(non_square)),
            view.Try("A large degree", q=49, g="x^7+x", f="1"),
        ),
    ]


def _verdict(q: int, g: Poly, bound: int | None) -> view.Block:
    if bound is None:
        core = latex.poly(power_free_core(g).core)
        return Note(
            f"$f$ and $g$ have the same squarefree core, ${core}$. Away from their roots the two "
            "words are equal or opposite, and the Weil bound does not apply.",
            "warning",
        )
    if 2 * bound > q:
        return Note(
            r"The degree of $fg$ is not small beside $\sqrt{q}$, so the bound says little.",
            "warning",
        )
    return None


@page.panel(
    "euler",
    "Squaring is two-to-one",
    controls.Field(13, choices=(5, 7, 9, 11, 13, 17, 19, 23, 25, 27), largest=31),
    controls.Slider(
        "beta", r"Element $\beta$", 3, 0, lambda q: q - 1, legend="Follow its square roots."
    ),
)
def euler(GF: Field, q: int, beta: int) -> View:
    squares = arithmetic(GF).power(np.arange(q), 2)
    powers = as_signs(character_of(GF).table)
    roots = ", ".join(map(str, np.flatnonzero(squares == beta))) or "none"
    return [
        squaring_map(squares, powers, beta),
        Facts(
            Fact("roots", f"Square roots of {beta}", roots),
            Fact("power", f"${beta}^{{{(q - 1) // 2}}}$", powers[beta]),
            Fact("squares", "Nonzero squares", len(np.unique(squares)) - 1),
        ),
    ]


@page.panel(
    "sums",
    f"The sums of {SAMPLE} random monic polynomials",
    controls.Field(101, choices=_FIELDS, largest=1009),
    controls.Slider("n", "Degree $n$", 4, 1, 14, legend="The degree of every polynomial drawn."),
    controls.Button("seed", "Draw others", legend="A new sample."),
)
def sums(GF: Field, q: int, n: int, seed: int) -> View:
    sample, bound = sample_sums(GF, n, SAMPLE, seed), weil_bound(q, n)
    return [
        sum_histogram(sample, q, bound),
        Facts(
            Fact("largest", "Furthest from 0, of the non-squares", np.abs(sample.sums).max()),
            Fact("weil", r"Weil's bound", bound),
            Fact("share", "The bound over $q$", f"{bound / q:.0%}"),
            Fact("squares", "Squares drawn", len(sample.square_sums)),
        ),
    ]


@page.panel(
    "interpolation",
    "Interpolating the signs",
    controls.Field(31, choices=(11, 19, 31, 49, 101), largest=257),
    controls.Polynomial(
        "g", "Message $g$", "x^3+3x+7", max_degree=6, legend="Try degrees 1, 2 and 3."
    ),
    controls.Slider(
        "e", "Errors $e$", 0, 0, lambda q: min(q, 5), legend="Wrong signs in the word."
    ),
)
def interpolation(GF: Field, q: int, g: Poly, e: int) -> View:
    power = g ** ((q - 1) // 2)
    R = interpolate(GF, corrupt(encode(g), e, seed=1))
    wrong = np.count_nonzero((power - R).ints)
    strips = [
        Strip(f"hidden g^{{{(q - 1) // 2}}}", power, palette.POWER),
        Strip("R", R, palette.RECEIVED),
        Strip("difference", power - R, palette.ERROR),
    ]
    return [
        coefficient_strips(
            strips,
            alt=f"The power of g has degree {power.deg}, and the interpolating polynomial R has "
            f"degree {R.deg}. They differ in {wrong} coefficients.",
            caption="The hidden power, and the polynomial $R$ that interpolation finds.",
            marks={q - 1: f"{q} values reach this far"},
        ),
        Facts(
            Fact("unknowns", "Coefficients to find", power.deg + 1),
            Fact("values", "Values known", q),
            Fact("wrong", "Coefficients that come out wrong", wrong, palette.ERROR),
        ),
    ]
