"""From long polynomials that look short on the field to the digit rule, run both ways."""

from charpoly_edu import digits, finite_field, pseudodegree, pseudoderivative
from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.pseudo import vanishing
from charpoly_edu.course.pages.pseudopolynomials import page
from charpoly_edu.course.pages.pseudopolynomials.figures import (
    digit_table,
    folded_derivatives,
    product_rule_terms,
)
from charpoly_edu.engine.polynomial import Poly, constant
from charpoly_edu.experiments import pseudopolynomials
from charpoly_edu.figures import palette
from charpoly_edu.figures.strips import Strip, coefficient_strips
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, View
from charpoly_edu.stepanov.pseudo.pseudodegree import pseudodegree_by_derivatives

_Q, _SHORT, _LONGEST = 7, 2, 20
_ROWS = ("Row 0", "Row 1", "Row 2")


def _example_digits() -> list[Poly]:
    return [Poly.from_ints(finite_field(_Q), digit) for digit in ([1, 0, 2], [3, 1], [0, 1, 1])]


def _power_of_x(n: int) -> Poly:
    return constant(finite_field(_Q), 1).shifted(n)


@page.figure(
    "opening",
    r"$A = X^n$ and two of its derivatives, over $\mathbb{F}_7$",
    controls.Slider("n", "Exponent $n$", 11, 0, _LONGEST, legend="The degree of $A$."),
)
def opening(n: int) -> View:
    return [folded_derivatives(_power_of_x(n), _LONGEST, _SHORT)]


@page.figure(
    "attempt",
    r"$A = 2X^2 + 1 + B\Lambda$, with $B = X^j$",
    controls.Slider("j", "Exponent $j$", 0, 0, _LONGEST - _Q, legend="The degree of $B$."),
)
def attempt(j: int) -> View:
    low = _example_digits()[0]
    return [folded_derivatives(low + _power_of_x(j) * vanishing(low.GF), _LONGEST, _SHORT)]


@page.figure(
    "terms",
    r"The terms of $A^{[\ell]}$",
    controls.Slider("order", r"Order $\ell$", 1, 0, 2, legend="Which derivative to take."),
    controls.Toggle("field", r"On the field: put $\Lambda = 0$", legend="See what survives."),
)
def terms(order: int, field: bool) -> View:
    return [product_rule_terms(_example_digits(), order, field)]


@page.figure("forwards", "From digits to pseudoderivatives", controls.Stepper(_ROWS))
def forwards(step: int) -> View:
    return [digit_table(_example_digits(), step - 1, backwards=False)]


@page.figure("backwards", "From pseudoderivatives to digits", controls.Stepper(_ROWS))
def backwards(step: int) -> View:
    return [digit_table(_example_digits(), step - 1, backwards=True)]


@page.panel(
    "digits",
    "A long polynomial with short digits",
    controls.Field(31, choices=(7, 11, 27, 31, 61, 101, 257), accepts="any"),
    controls.Slider("t", "Digits $t$", 4, 1, 6, legend="Each one adds $q$ to the degree."),
    controls.Slider(
        "k",
        "Their degree, at most $k$",
        4,
        0,
        lambda q: q - 1,
        why="a digit has degree below $q$",
        legend="The coefficients are random.",
    ),
    controls.Toggle(
        "generic", "Any polynomial instead", legend="A random one of the same degree, to compare."
    ),
    controls.Button("seed", "Draw another", legend="New coefficients.", carry=False),
)
def short_digits(GF: Field, q: int, t: int, k: int, generic: bool, seed: int) -> View:
    A = pseudopolynomials.random_pseudopolynomial(GF, t, k, seed)
    if generic:
        A = pseudopolynomials.random_polynomial(GF, A.deg, seed)
    digit_rows = [Strip(f"A_{i}", digit, palette.AUXILIARY) for i, digit in enumerate(digits(A))]
    derivative_rows = [
        Strip(f"A_{{⟨{l}⟩}}", pseudoderivative(A, l), palette.AUXILIARY) for l in range(t + 1)
    ]
    by_digits, by_derivatives = pseudodegree(A), pseudodegree_by_derivatives(A)
    return [
        coefficient_strips(
            [Strip("A", A, palette.AUXILIARY)],
            alt=f"The nonzero coefficients of A, which has degree {A.deg}.",
            marks={i * q - 1: f"{i}q" if i > 1 else "q" for i in range(1, t)},
        ),
        view.Row(
            *(
                coefficient_strips(
                    rows,
                    alt=f"{name} have degree at most {degree}.",
                    caption=name,
                    length=q,
                    width=360,
                    xlabel="power of X",
                )
                for name, rows, degree in (
                    ("Its digits", digit_rows, by_digits),
                    ("Its first pseudoderivatives", derivative_rows, by_derivatives),
                )
            )
        ),
        Facts(
            Fact("degree", "Degree of $A$", A.deg),
            Fact("digits", "Largest degree of a digit", by_digits, palette.AUXILIARY),
            Fact("derivatives", "Pseudodegree", by_derivatives, palette.AUXILIARY),
        ),
    ]
