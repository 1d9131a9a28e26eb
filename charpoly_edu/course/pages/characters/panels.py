"""A sign as a power, what signs cannot see, and plain interpolation."""

import numpy as np

from charpoly_edu import corrupt, encode, finite_field
from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.cores import power_free_core
from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.sums import (
    as_signs,
    is_square_up_to_a_constant,
    least_distance,
    signs,
    weil_bound,
)
from charpoly_edu.course.pages.characters import page
from charpoly_edu.course.pages.characters.figures import folded_power, square_roots
from charpoly_edu.engine.arithmetic import arithmetic
from charpoly_edu.engine.polynomial import Poly, interpolate
from charpoly_edu.figures import latex, palette, room
from charpoly_edu.figures.labelled_rows import LabelledRow, labelled_rows
from charpoly_edu.figures.signs import running_sum, sign_row, spoken
from charpoly_edu.figures.strips import Strip, coefficient_strips
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View

SMALL_Q = 7
_MULTIPLIERS = {  # each with its name, and its coefficients from the constant term up
    "linear": ("X + 4", [4, 1]),
    "square": ("(X + 4)²", [2, 1, 1]),
    "two": ("2", [2]),
    "three": ("3", [3]),
}
_WEAK_BOUND = r"The degree of $fg$ is not small beside $\sqrt{q}$, so the bound says little."


def _message(d: int = 2) -> Poly:
    """X^d + 1, the running example."""
    return Poly.from_ints(finite_field(SMALL_Q), [1, *[0] * (d - 1), 1])


@page.figure(
    "powers",
    "Which power gives the signs?",
    controls.Choice("size", "Field size $q$", SMALL_Q, (7, 11, 13), legend="We count mod $q$."),
    controls.Slider("n", "Exponent $n$", 1, 1, lambda size: size - 1, legend="The power to take."),
)
def powers(size: int, n: int) -> View:
    GF = finite_field(size)
    chi = signs(Poly.from_ints(GF, [0, 1]))
    values = arithmetic(GF).power(np.arange(size), n)
    misses = np.flatnonzero(values != chi % size).tolist()
    rows = [
        LabelledRow("β", range(size), heading=True),
        sign_row("the sign of β", chi),
        LabelledRow(f"the same mod {size}, where −1 is {size - 1}", chi % size),
        LabelledRow(f"β to the power {n}", values, palette.POWER, crossed=misses),
    ]
    alt = f"Mod {size} the signs are {spoken(chi)}, and the powers are {values.tolist()}."
    return [
        labelled_rows(
            rows, alt=alt, caption="A cross marks a power that is not the sign.", labels_above=True
        ),
        Facts(Fact("misses", "Powers that do not match", len(misses))),
    ]


@page.figure(
    "roots",
    "Who squares to whom, mod 7",
    controls.Pick("beta", r"$\beta$", 2, SMALL_Q, legend="Tap an element."),
)
def roots(beta: int) -> View:
    return _square_roots(finite_field(SMALL_Q), beta)


@page.figure(
    "invisible",
    "Multiplying $g = X^2 + 1$, mod 7",
    controls.Choice(
        "by",
        "Multiply by",
        "linear",
        {key: name for key, (name, _) in _MULTIPLIERS.items()},
        legend="Which of these can the signs see?",
    ),
)
def invisible(by: str) -> View:
    name, coefficients = _MULTIPLIERS[by]
    g = _message()
    multiplier = Poly.from_ints(g.GF, coefficients)
    before, after = signs(g), signs(g * multiplier)
    changed = np.flatnonzero(before != after).tolist()
    rows = [
        LabelledRow("α", range(len(before)), heading=True),
        sign_row("the signs of g", before, palette.MESSAGE),
        LabelledRow(f"the values of {name}, and their signs", multiplier.values()),
        sign_row("", signs(multiplier)),
        sign_row("the signs of the product", after, palette.RIVAL, crossed=changed),
    ]
    alt = f"The signs of g are {spoken(before)}. Times {name} they are {spoken(after)}."
    return [
        labelled_rows(
            rows, alt=alt, caption="A cross marks a sign that has changed.", labels_above=True
        ),
        Facts(Fact("changed", "Signs changed", len(changed))),
    ]


@page.figure(
    "folding",
    "Interpolating the signs of $X^d + 1$, mod 7",
    controls.Slider("d", "Degree $d$", 2, 1, 4, legend="The degree of the message."),
)
def folding(d: int) -> View:
    g = _message(d)
    cube, R = g**3, interpolate(g.GF, encode(g))
    return [
        folded_power(cube, R),
        Facts(
            Fact("wanted", "We want $g^3$", f"${latex.poly(cube)}$", palette.POWER),
            Fact("found", "We get $R$", f"${latex.poly(R)}$", palette.RECEIVED),
        ),
    ]


@page.figure(
    "spoiled",
    "Interpolating with an error, mod 7",
    controls.Picks("flips", "Errors at", SMALL_Q, legend="Tap a sign to flip it."),
)
def spoiled(flips: tuple[int, ...]) -> View:
    g = _message()
    r = signs(g)
    r[list(flips)] *= -1
    wanted, found = (
        np.pad(f.ints, (0, SMALL_Q - len(f.ints))) for f in (g**3, interpolate(g.GF, r % SMALL_Q))
    )
    wrong = np.flatnonzero(wanted != found).tolist()
    word = sign_row(
        "the signs of X² + 1: tap one", r, palette.RECEIVED, crossed=flips, pick="flips"
    )
    rows = [
        LabelledRow("n", range(SMALL_Q), heading=True),
        LabelledRow("the coefficient of Xⁿ in g³", wanted, palette.POWER),
        LabelledRow("the coefficient of Xⁿ in R", found, palette.RECEIVED, crossed=wrong),
    ]
    return [
        labelled_rows(
            [LabelledRow("α", range(SMALL_Q), heading=True), word],
            alt=f"The received word: {spoken(r)}.",
            caption="What goes in.",
            labels_above=True,
        ),
        labelled_rows(
            rows,
            alt=f"The cube of g has coefficients {wanted.tolist()}, and R has {found.tolist()}.",
            caption=f"What comes out. Wrong coefficients: {len(wrong)} of {SMALL_Q}.",
            labels_above=True,
        ),
    ]


@page.panel(
    "pair",
    "Two codewords",
    controls.Field(101, choices=(11, 31, 49, 101, 243, 257, 503, 1009)),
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
    least, non_square = least_distance(q, degree), int(g.GF.primitive_element)
    return [
        view.Row(
            word_grid(
                ours,
                alt=f"The codeword of g: {q} signs.",
                caption="The codeword of $g$",
                width=room.NARROW,
            ),
            word_grid(
                theirs,
                alt=f"The codeword of f. It differs from that of g in {len(different)} places.",
                caption="The codeword of $f$",
                marks=different,
                mark_label="differs",
                mark_colour=palette.RIVAL,
                width=room.NARROW,
            ),
        ),
        Facts(Fact("distance", r"Distance $\Delta$", len(different))),
        _same_core(g) if twins else None,
        view.Row(
            view.Try("$g$ times a square", f=f"({latex.plain(g)})(x+1)^2"),
            view.Try("$g$ times a non-square", f=g.scaled(non_square)),
            view.Try("A large degree", q=49, g="x^7+x", f="1"),
        ),
        view.Folded(
            "The sum of their products: for after page 2b",
            running_sum(ours * theirs, bound),
            Facts(
                Fact("sum", r"$\sum_\alpha \chi(f(\alpha) g(\alpha))$", (ours * theirs).sum()),
                Fact("weil", "The Weil bound on it", "none" if bound is None else bound),
                None if twins else Fact("least", r"So $\Delta$ is at least", least),
            ),
            None if bound is None or 2 * bound <= q else Note(_WEAK_BOUND, "warning"),
        ),
    ]


def _same_core(g: Poly) -> Note:
    return Note(
        f"$f$ and $g$ have the same squarefree core, ${latex.poly(power_free_core(g).core)}$. "
        "Away from their roots the two words are equal or opposite.",
        "warning",
    )


@page.panel(
    "euler",
    "Squaring is two-to-one",
    controls.Field(13, choices=(5, 7, 9, 11, 13, 17, 19, 23, 25, 27), largest=31),
    controls.Slider(
        "beta", r"Element $\beta$", 3, 0, lambda q: q - 1, legend="Follow its square roots."
    ),
)
def euler(GF: Field, beta: int) -> View:
    return _square_roots(GF, beta)


def _square_roots(GF: Field, beta: int) -> View:
    q = GF.order
    squares = arithmetic(GF).power(np.arange(q), 2)
    powers = as_signs(character_of(GF).table)
    roots = ", ".join(map(str, np.flatnonzero(squares == beta))) or "none"
    return [
        square_roots(squares, powers, beta),
        Facts(
            Fact("roots", f"Square roots of {beta}", roots),
            Fact("power", f"${beta}^{{{(q - 1) // 2}}}$", powers[beta]),
            Fact("squares", "Nonzero squares", len(np.unique(squares)) - 1),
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
