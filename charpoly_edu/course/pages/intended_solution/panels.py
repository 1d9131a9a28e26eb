"""Multiplying by the locator: what it does to each equation, and what it costs in degree."""

import numpy as np

from charpoly_edu import Parameters, hasse_derivative
from charpoly_edu.algebra.hasse import derivative_table
from charpoly_edu.course.pages.intended_solution import page
from charpoly_edu.course.pages.intended_solution.figures import product_terms
from charpoly_edu.course.shared import example, example_controls
from charpoly_edu.decoding.quadratic.locator import error_free_solution
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments import two_errors
from charpoly_edu.experiments.two_errors import S
from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.equations import equations_grid, written_equations
from charpoly_edu.figures.strips import Segment, budget_bars
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, View


@page.figure(
    "silence",
    "Before and after the locator",
    controls.Toggle("multiply", "Multiply by $E$", legend=r"Replace $G$ by $F = E \cdot G$."),
)
def silence(multiply: bool) -> View:
    return [_equations(S, multiply=multiply)]


@page.figure(
    "terms",
    "The product rule, term by term",
    controls.Slider("l", r"Derivative $\ell$", 1, 0, two_errors.M - 1, legend="Which equation."),
    controls.Pick("alpha", "Position", 6, two_errors.q, legend="Tap a column of the table."),
)
def terms(l: int, alpha: int) -> View:
    clean, M = two_errors.clean(), two_errors.M
    tables = (
        derivative_table(two_errors.locator().E, M),
        derivative_table(clean.F, M),
        np.array([W.values() for W in clean.U]),
    )
    return [product_terms(tables, int(two_errors.received()[alpha]), S, alpha, l)]


@page.figure(
    "stand-ins",
    "How long are the terms of $V_2$?",
    controls.Toggle(
        "short", "Use the short stand-ins", legend="They have the same values on the field."
    ),
)
def stand_ins(short: bool) -> View:
    locator, l, bars = two_errors.locator(), 2, {}
    for j, W in enumerate(two_errors.clean().U):
        factor = locator.pseudoderivatives[l - j] if short else hasse_derivative(locator.E, l - j)
        name = f"E_{{⟨{l - j}⟩}}" if short else f"E^{{[{l - j}]}}"
        bars[f"{name}·W_{j}"] = [
            Segment(str(factor.deg), factor.deg, palette.LOCATOR),
            Segment(str(W.deg), W.deg, palette.COFACTOR),
        ]
    degrees = ", ".join(str(first.size + second.size) for first, second in bars.values())
    limit = two_errors.q - 1, "fits any word"
    alt = f"The three terms have degrees {degrees}."
    return [budget_bars(bars, limit=limit, xlabel="degree", alt=alt)]


@page.figure(
    "sizes",
    "The two degree bounds",
    controls.Slider("c", "Digits $c$", 2, 1, 5, legend="The number of digits of the locator."),
)
def sizes(c: int) -> View:
    p = Parameters(q=101, d=2, e=8, M=6, c=c)
    power, cofactor = p.d * p.w, p.d * p.M
    bars = {
        "D": [Segment("G", power, palette.POWER), Segment("E", p.D - power, palette.LOCATOR)],
        "u": [
            Segment(f"W_ℓ: {cofactor}", cofactor, palette.COFACTOR),
            Segment(f"a digit of E: {p.h}", p.h, palette.LOCATOR),
        ],
    }
    alt = f"D = {power} + {p.D - power} = {p.D}, and u = {cofactor} + {p.h} = {p.u}."
    caption = f"$q = {p.q}$, $d = {p.d}$, $e = {p.e}$ and $M = {p.M}$"
    return [budget_bars(bars, limit=(p.q, "q"), xlabel="degree", alt=alt, caption=caption)]


@page.figure(
    "stray",
    "The same locator, other errors",
    controls.Picks("flips", "Changed", two_errors.q, legend="Tap a column to change its sign."),
)
def stray(flips: tuple[int, ...]) -> View:
    return [_equations(tuple(sorted({*S} ^ {*flips})), multiply=True, pick="flips")]


@page.panel(
    "mend",
    "The intended solution in a larger field",
    *example_controls(101, "x^2+3x+7", 8, 6, 2, fields=(31, 61, 81, 101, 125, 257), largest=1009),
)
def mend(g: Poly, e: int, M: int, c: int, noise: str, seed: int) -> View:
    run = example(g, e, M, c, noise, seed)
    p, intended = run.parameters, run.intended
    return [
        view.Hidden(
            equations_grid(error_free_solution(g, M).satisfied(run.r), run.S, "With $F = G$"),
            equations_grid(intended.satisfied(run.r), run.S, r"With $F = E \cdot G$"),
            Facts(
                Fact("degree", r"Degree of $E \cdot G$", intended.F.deg, palette.SOLUTION),
                Fact("D", "Its bound $D$", p.D, palette.SOLUTION),
                Fact(
                    "longest", r"Longest $V_\ell$", max(V.deg for V in intended.U), palette.COFACTOR
                ),
                Fact("u", "Its bound $u$", p.u, palette.COFACTOR),
            ),
        )
    ]


def _equations(errors: tuple[int, ...], *, multiply: bool, pick: str | None = None) -> Picture:
    r = two_errors.received(errors)
    solution = two_errors.multiplied(two_errors.locator().E) if multiply else two_errors.clean()
    sides, names = two_errors.sides(solution, r), ("F", "V") if multiply else ("G", "W")
    false = np.count_nonzero(np.not_equal(*sides))
    caption = f"False equations: {false} of {sides[0].size}"
    return written_equations(sides, r, errors, names, caption=caption, pick=pick)
