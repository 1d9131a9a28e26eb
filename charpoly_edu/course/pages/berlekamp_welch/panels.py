"""A line over the field of seven elements, decoded one step at a time, and the whole decoder."""

import numpy as np

from charpoly_edu import DecodingFailure, corrupt, encode, finite_field
from charpoly_edu.course.pages.berlekamp_welch import figures, page, views
from charpoly_edu.decoding.baselines import berlekamp_welch as decoder
from charpoly_edu.engine.arithmetic import Ints, as_array, ints
from charpoly_edu.engine.linear import row_reduce
from charpoly_edu.engine.polynomial import Poly, interpolate, root_polynomial
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.labelled_rows import LabelledRow, labelled_rows
from charpoly_edu.figures.strips import Segment, budget_bars
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View

STEPS = ("The word", "A locator", "The linear system", "A solution", "Divide")
Q = 7
POSITIONS = LabelledRow("α", range(Q), heading=True)


def _example(errors: int = 1) -> tuple[Poly, Ints]:
    """The line 2X + 5, and its values with one or two of them changed."""
    g = Poly.from_ints(finite_field(Q), [5, 2])
    r = g.values().copy()
    for alpha, value in [(4, 3), (1, 6)][:errors]:
        r[alpha] = value
    return g, r


def _system(r: Ints, e: int) -> decoder.KeySystem:
    return decoder.key_system(as_array(finite_field(Q), r), 1, e)


@page.figure(
    "suspect",
    "Which value is wrong?",
    controls.Pick("out", "Position left out", None, Q, legend="Tap a point to leave it out."),
)
def suspect(out: int | None) -> View:
    GF, r = finite_field(Q), _example()[1]
    fitted = interpolate(GF, r)
    if out is not None:
        # Multiples of this product change no value that is kept, so the remainder fits them too.
        fitted %= root_polynomial(GF, [alpha for alpha in range(Q) if alpha != out])
    return [
        figures.word_with_a_gap(r, out, fitted.values()),
        Facts(
            Fact("degree", "Least degree that fits", fitted.deg),
            Fact("fitted", "The polynomial", f"${latex.poly(fitted, 3)}$", palette.RIVAL),
        ),
    ]


@page.figure(
    "silence",
    "Multiply both rows by $E$",
    controls.Pick("root", "Root of $E$", 2, Q, legend="Tap a column to put the root there."),
)
def silence(root: int) -> View:
    g, r = _example()
    E = root_polynomial(g.GF, [root]).values()
    left, right = E * g.values() % Q, E * r % Q
    before, after = np.flatnonzero(r != g.values()), np.flatnonzero(left != right)
    rows = [
        POSITIONS,
        LabelledRow("g", g.values().tolist(), palette.MESSAGE, filled=before),
        LabelledRow("r", r.tolist(), palette.RECEIVED, filled=before),
        LabelledRow(
            "E", E.tolist(), palette.LOCATOR, ruled=True, filled=[root], accent=palette.LOCATOR
        ),
        LabelledRow("E·g", left.tolist(), palette.MESSAGE, filled=after, ruled=True),
        LabelledRow("E·r", right.tolist(), palette.RECEIVED, filled=after),
    ]
    return [
        labelled_rows(
            rows,
            alt=f"E times g has the values {left.tolist()}, and E times r has {right.tolist()}.",
            caption=f"$E = X - {root}$",
            pick_column="root",
            selected=root,
        ),
        Facts(Fact("differ", "Positions where the last two rows differ", len(after))),
    ]


@page.figure(
    "matrix",
    "Seven equations in five unknowns",
    controls.Stepper(("The equations", "After elimination")),
    controls.Pick("row", "Equation", 3, Q, legend="Tap a row to read its equation."),
)
def matrix(step: int, row: int) -> View:
    system, names = _system(_example()[1], 1), ["F_0", "F_1", "F_2", "E_0", "E_1"]
    entries = system.matrix.copy()
    if step == 2:
        reduced, _ = row_reduce(finite_field(Q), entries)
        entries = np.pad(reduced, ((0, Q - len(reduced)), (0, 0)))
    rows = [
        LabelledRow(f"α = {i}" if step == 1 else f"row {i}", entries[i].tolist()) for i in range(Q)
    ]
    terms = [rf"{a}\,{name}" for a, name in zip(entries[row], names, strict=True) if a]
    return [
        labelled_rows(
            [LabelledRow("", names, heading=True), *rows],
            alt=f"The rows of the matrix are {entries.tolist()}.",
            caption="The coefficients of the unknowns, mod 7",
            pick_row="row",
            selected=row,
        ),
        view.Formula(f"{' + '.join(terms) or 0} = 0"),
    ]


@page.figure(
    "spare",
    "One error made, two allowed for",
    controls.Stepper(("A solution", "Factor and divide")),
    controls.Button("draw", "Draw another solution", legend="A random nonzero solution."),
)
def spare(step: int, draw: int) -> View:
    found = _system(_example()[1], 2).solution(draw)
    pair = [view.polynomial("F", found.F), view.polynomial("E", found.E)]
    if step == 1:
        return [*pair]
    E, factors = found.E, [str(found.E.lead)]
    for root in range(Q):
        while not E.at([root])[0]:
            E //= root_polynomial(E.GF, [root])
            factors.append(f"X − {root}")
    return [
        *pair,
        figures.cancelling(factors, latex.poly(found.quotient)),
        Facts(Fact("answer", "$F/E$", f"${latex.poly(found.quotient)}$", palette.MESSAGE)),
    ]


@page.figure(
    "zeros",
    "Two errors made",
    controls.Slider("e", "Error bound $e$", 2, 1, 5, legend="How many the decoder allows for."),
)
def zeros(e: int) -> View:
    g, r = _example(errors=2)
    right = np.flatnonzero(r == g.values())
    wrong = np.flatnonzero(r != g.values())
    rows = [
        POSITIONS,
        LabelledRow("g", g.values().tolist(), palette.MESSAGE, filled=wrong),
        LabelledRow("r", r.tolist(), palette.RECEIVED, filled=wrong),
    ]
    try:
        found = _system(r, e).solution(seed=1)
    except DecodingFailure:
        verdict = "no solution"
    else:
        difference = found.F - found.E * g
        values = difference.values().tolist()
        colour = palette.SOLUTION
        rows.append(LabelledRow("F − E·g", values, colour, ruled=True, filled=right, accent=colour))
        verdict = "no" if difference else "yes"
    return [
        labelled_rows(
            rows,
            alt=f"The word is right at {right.tolist()}, where F minus E times g must vanish.",
            caption="One random solution. The equations force the dark zeros.",
        ),
        Facts(
            Fact("forced", "Forced zeros", len(right)),
            Fact("degree", "Degree allowed, $d + e$", g.deg + e),
            Fact("tied", r"$F = E \cdot g$", verdict),
        ),
    ]


@page.figure(
    "signs",
    "The same recipe, on signs",
    controls.Slider("d", "Degree $d$", 1, 1, 4, legend=r"$g = X^d + 3$, over $\mathbb{F}_{31}$."),
    controls.Slider("e", "Errors $e$", 5, 0, 10, legend="Made, and allowed for."),
)
def signs(d: int, e: int) -> View:
    q = 31
    g = Poly.from_ints(finite_field(q), [3, *[0] * (d - 1), 1])
    power, codeword = g ** (q // 2), encode(g)
    r = corrupt(codeword, e, seed=1)
    try:
        recovered = (
            power.deg + e < q and decoder.berlekamp_welch(r, power.deg, e).polynomial == power
        )
    except DecodingFailure:
        recovered = False
    needed = [
        Segment("degree", power.deg, palette.POWER),
        Segment("2e", 2 * e, palette.ERROR),
    ]
    room = decoder.unique_radius(q, power.deg)
    return [
        budget_bars(
            {"needed": needed},
            limit=(q, "q = 31 values"),
            xlabel="degree + 2e, which must stay below q",
            alt=f"The degree {power.deg} plus twice {e} errors, against {q} values.",
        ),
        Facts(
            Fact("degree", "Degree of $g^{15}$", power.deg, palette.POWER),
            Fact("room", "Errors that fit", room if room >= 0 else "not even 0"),
            Fact("recovered", "The decoder returned $g^{15}$", recovered),
        ),
    ]


@page.panel(
    "decoder",
    "Multiply the errors away",
    controls.Field(13, choices=(7, 11, 13, 16, 17, 19, 23, 31), accepts="any", largest=31),
    controls.Polynomial(
        "g",
        "Message $g$",
        "x^2+3x+6",
        max_degree=lambda q: min(6, q - 1),
        legend="The decoder is told only its degree $d$.",
    ),
    controls.Slider(
        "wrong", "Errors made", 3, 0, lambda q: q, legend="The true size of the error set $S$."
    ),
    controls.Slider(
        "e",
        "Error bound $e$",
        4,
        0,
        lambda q, g: q - 1 - g.deg,
        legend="How many errors the decoder allows for.",
        why="once $d + e$ reaches $q$, a polynomial $F$ can take any values at all",
        carry=False,
    ),
    controls.Button("seed", "Draw other errors", 2, legend="The same number, in other places."),
    controls.Stepper(STEPS),
    controls.Slider(
        "alpha",
        r"Equation at $\alpha$",
        2,
        0,
        lambda q: q - 1,
        legend="Or click a row of the matrix.",
        shown=lambda step: step == 3,
    ),
    controls.Button(
        "solution",
        "Draw another solution",
        2,
        legend="A random one from the whole solution space.",
        shown=lambda step: step >= 4,
    ),
)
def steps(g: Poly, wrong: int, e: int, seed: int, step: int, alpha: int, solution: int) -> View:
    r = decoder.damaged_values(g, wrong, seed)
    if step == 1:
        return views.word(g, ints(r))
    if step == 2:
        return views.locator(g, ints(r))
    system = decoder.key_system(r, g.deg, e)
    if step == 3:
        return views.equations(system, alpha)
    try:
        found = system.solution(solution)
    except DecodingFailure as failure:
        return [
            view.Known(views.counts(system), Facts(Fact("answer", "Answer", "none"))),
            Note(f"**The decoder gives up.** {failure.reason}", "warning"),
        ]
    return views.solution(g, system, found) if step == 4 else views.division(g, system, found)
