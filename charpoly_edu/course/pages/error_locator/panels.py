"""The locator found by hand, then built in nine steps, and what a cheaper one lets through."""

from dataclasses import replace

import numpy as np

from charpoly_edu import InputError, error_locator, hasse_derivative
from charpoly_edu.course.pages.error_locator import page, views
from charpoly_edu.course.pages.error_locator.figures import (
    cancelling,
    coefficients_against_constraints,
    impostor,
)
from charpoly_edu.course.shared import FLIPS, SETTINGS, example, example_controls
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments import two_errors
from charpoly_edu.experiments.two_errors import S
from charpoly_edu.figures import palette
from charpoly_edu.figures.equations import equations_grid, residue_poly, written_equations
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View


@page.figure(
    "broken",
    "What does one wrong sign break?",
    controls.Picks("errors", "Errors", two_errors.q, legend="Tap a column to change its sign."),
)
def broken(errors: tuple[int, ...]) -> View:
    r = two_errors.received(errors)
    sides = two_errors.sides(two_errors.clean(), r)
    false = np.count_nonzero(np.not_equal(*sides))
    caption = f"False equations: {false} of {sides[0].size}"
    return [written_equations(sides, r, errors, ("G", "W"), caption=caption, pick="errors")]


@page.figure(
    "power",
    r"Multiply by a power of $\Pi_S$",
    controls.Slider("n", "Exponent $n$", 1, 0, two_errors.M, legend=r"$E$ is $\Pi_S^n$."),
)
def power(n: int) -> View:
    r = two_errors.received()
    sides = two_errors.sides(two_errors.multiplied(two_errors.root_product() ** n), r)
    caption = rf"$F = \Pi_S^{n} \cdot G$. False equations: {np.count_nonzero(np.not_equal(*sides))}"
    return [written_equations(sides, r, S, ("F", "U"), caption=caption)]


@page.figure(
    "dear",
    "Can the impostor $F = 1$ pass?",
    controls.Slider("degree", "Degree allowed to $U_0$", 3, 0, 9, legend="Its largest degree."),
)
def dear(degree: int) -> View:
    r = two_errors.received()
    return [impostor(r, two_errors.imitation(r, degree), S, degree)]


@page.figure(
    "cancel",
    "Cancel the derivative at both errors",
    controls.Slider("slope", "Slope of $E_1$", 0, -5, 5, legend="The coefficient of $X$."),
    controls.Slider("constant", "Constant of $E_1$", 0, -5, 5, legend="Its constant term."),
)
def cancel(slope: int, constant: int) -> View:
    E_0 = two_errors.root_product()
    E_1 = Poly.from_ints(E_0.GF, [constant % two_errors.q, slope % two_errors.q])
    left = np.count_nonzero((hasse_derivative(E_0, 1) - E_1).at(S))
    verdict = ("**Cancelled at both errors.**", "One error to go.", "Not cancelled yet.")[left]
    caption = rf"$E = \Pi_S + ({residue_poly(E_1)})\,\Lambda$"
    return [
        replace(cancelling(E_0, E_1, S), caption=caption),
        Note(verdict, "info" if left else "good"),
    ]


@page.figure(
    "share",
    "More digits, shorter digits",
    controls.Slider("c", "Digits $c$", 1, 1, two_errors.M, legend="How many share the work."),
)
def share(c: int) -> View:
    E = two_errors.locator(c)
    picture = coefficients_against_constraints(E.digits, E.h, S, E.M)
    caption = f"One solution: digits of degree {E.h}, and $E$ of degree {E.E.deg}"
    return [replace(picture, caption=caption)]


@page.figure(
    "short",
    "Two digits: how short can they be?",
    controls.Slider("h", "Degree $h$ of a digit", 3, 0, 5, legend="The bound for both digits."),
)
def short(h: int) -> View:
    try:
        digits = two_errors.locator(2, h).digits
        note = Note("A nonzero $E$ meets all six constraints.", "good")
    except InputError:
        digits = (two_errors.message() * 0,) * 2
        note = Note("**Only $E = 0$ is left.**", "bad")
    return [coefficients_against_constraints(digits, h, S, two_errors.M), note]


@page.panel(
    "build",
    "Build the error locator",
    *example_controls(101, "x^2+3x+7", 8, 6, 2, fields=(31, 61, 81, 101, 125, 257), largest=1009),
    controls.Stepper(views.TITLES),
    replace(FLIPS, legend="In step 1, tap a cell of $r$ to add an error or to mend one."),
    controls.Pick(
        "row",
        "Constraint",
        2,
        shown=lambda step: step == views.CONSTRAINTS,
        reset_by=("q", "e", "M", "flips"),
        legend="In step 5, tap a row of the matrix.",
    ),
    controls.Button(
        "vector",
        "Another kernel vector",
        default=0,
        shown=lambda step: step > views.CONSTRAINTS,
        legend="From step 6 on. Any nonzero one will do.",
    ),
)
def build(
    g: Poly,
    e: int,
    M: int,
    c: int,
    noise: str,
    seed: int,
    step: int,
    flips: tuple[int, ...],
    row: int,
    vector: int,
) -> View:
    run = example(g, e, M, c, noise, seed, flips)
    if step == 1:  # Here the flips can be undone, even if they leave no room for a locator.
        return views.error_set(run)
    locator = error_locator(g.GF, run.S, M=M, c=c, seed=vector) if vector else run.locator
    return [view.Hidden(*views.LATER[step - 2](views.Scene(run, locator, row)))]


@page.panel(
    "weaken",
    "A cheaper locator",
    controls.Slider(
        "order",
        "Order of the zeros",
        lambda M: max(M - 2, 1),
        1,
        lambda M: M,
        legend="How many derivatives of $E$ must vanish at each error.",
        why="there are only $M$ equations at each position",
    ),
    controls.Slider(
        "h",
        "Degree of a digit",
        lambda e, M, c: e * M // c,
        0,
        lambda e, M, c: e * M // c,
        legend="The bound on the degree of each $E_i$.",
        why=r"$\lfloor eM/c \rfloor$ is always enough",
    ),
    follows=SETTINGS,
    lazy=True,
)
def weaken(g: Poly, e: int, M: int, c: int, noise: str, seed: int, order: int, h: int) -> View:
    run = example(g, e, M, c, noise, seed)
    counts = (
        Fact("unknowns", "Unknowns", c * (h + 1), palette.LOCATOR),
        Fact("constraints", "Constraints", e * order, palette.ERROR),
    )
    try:
        holds = run.with_weaker_locator(order, h).satisfied(run.r)
    except InputError:
        return [
            view.Hidden(Facts(*counts, Fact("exists", "A nonzero $E$ exists", False))),
            Note("**Only $E = 0$ meets the constraints.** The digits are too short.", "bad"),
        ]
    false = int(np.count_nonzero(~holds))
    facts = Facts(
        *counts,
        Fact("exists", "A nonzero $E$ exists", True),
        Fact("false", "False equations", false, palette.ERROR),
    )
    return [
        view.Hidden(equations_grid(holds, run.S, r"The equations for $F = E \cdot G$"), facts),
        Note(f"**The errors show through** from derivative {order} on.", "bad")
        if false
        else Note("**Every equation holds.**", "good"),
    ]
