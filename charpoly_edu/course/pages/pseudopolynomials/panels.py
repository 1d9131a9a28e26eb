"""Digits and pseudoderivatives, multiplicities mod q, zeros of high order, and their code."""

from functools import lru_cache

import numpy as np

from charpoly_edu import PseudopolynomialCode, digits, finite_field, pseudodegree, pseudoderivative
from charpoly_edu.algebra.fields import Field
from charpoly_edu.course.pages.pseudopolynomials import page
from charpoly_edu.course.pages.pseudopolynomials.figures import (
    derivative_comb,
    sawtooth,
    vanishing_orders,
)
from charpoly_edu.engine.arithmetic import ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments import pseudopolynomials
from charpoly_edu.figures import palette
from charpoly_edu.figures.derivatives import value_table
from charpoly_edu.figures.strips import Strip, coefficient_strips
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.stepanov.pseudo.pseudodegree import pseudodegree_by_derivatives
from charpoly_edu.stepanov.pseudo.windows import multiplicity_window
from charpoly_edu.stepanov.pseudo.zeros import orders_of_vanishing, prescribable, zero_bound

_TEETH = 3  # the multiplicities shown run to this many times q


@page.panel(
    "digits",
    "A long polynomial with short digits",
    controls.Field(31, choices=(7, 11, 27, 31, 61, 101, 257), accepts="any"),
    controls.Slider("t", "Digits $t$", 4, 1, 6, legend="Each one adds $q$ to the degree."),
    controls.Slider(
        "k",
        "Their degree $k$",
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


@lru_cache(maxsize=8)
def _pseudodegrees(H: Poly) -> list[int]:
    return pseudopolynomials.pseudodegrees_of_powers(H, _TEETH * H.GF.order)


@page.panel(
    "powers",
    r"The pseudodegree of $A = H^\mu$",
    controls.Field(23, choices=(7, 11, 23, 27, 31), accepts="any", largest=37),
    controls.Polynomial(
        "H", "Factor $H$", "x-1", max_degree=2, legend="Linear or quadratic. Try $X^2 + 1$."
    ),
    controls.Slider(
        "mu",
        r"Multiplicity $\mu$",
        lambda q: 2 * q + min(3, q - 1),
        0,
        lambda q: _TEETH * q - 1,
        reset_by=("q",),
        legend="Slide it past a multiple of $q$.",
    ),
)
def powers(q: int, H: Poly, mu: int) -> View:
    A, pseudodegrees = H**mu, _pseudodegrees(H)
    reach = multiplicity_window(A).high
    return [
        sawtooth(pseudodegrees, q, mu),
        derivative_comb(
            pseudopolynomials.nonzero_derivatives(A), q, len(pseudodegrees) - 1, reach, mu
        ),
        Facts(
            Fact("k", "Pseudodegree $k$", pseudodegrees[mu], palette.AUXILIARY),
            Fact("t", "Digits $t$", len(digits(A))),
            Fact("residue", r"$\mu \bmod q$", mu % q),
            Fact("reach", "Lemma 3.3 allows up to", reach, palette.WINDOW),
        ),
    ]


@page.panel(
    "zeros",
    "As many zeros of order $M$ as counting can force",
    controls.Field(101, choices=(13, 31, 61, 101), accepts="prime", largest=131),
    controls.Slider(
        "M",
        "Order $M$",
        8,
        1,
        lambda q: min(q - 1, 12),
        why="the order stays below $q$ and 13",
        legend="Each zero costs $M$ conditions.",
    ),
    controls.Slider(
        "c",
        "Digits $c$",
        3,
        1,
        lambda M: M + 1,
        why="$M + 1$ digits already allow a zero everywhere",
        legend="Push it past $M$.",
    ),
    controls.Slider(
        "k",
        "Coefficients in a digit, $k$",
        24,
        1,
        lambda q: q,
        why="a digit has at most $q$ coefficients",
        legend="The pseudodegree is below $k$.",
    ),
    controls.Button("seed", "Choose other points", legend="Any points will do."),
)
def zeros(GF: Field, q: int, M: int, c: int, k: int, seed: int) -> View:
    A = pseudopolynomials.with_many_zeros(GF, c, k, M, seed)
    orders = orders_of_vanishing(A, M + 1)
    return [
        vanishing_orders(orders, M),
        Facts(
            Fact("forced", "Zeros that counting forces", min(prescribable(c, k, M), q)),
            Fact("found", "This $A$ has", np.count_nonzero(orders >= M), palette.AUXILIARY),
            Fact("bound", "Theorem 5.4 allows", zero_bound(c, k, M) if c < M else "no claim"),
            Fact("degree", "The degree alone allows", min(((c - 1) * q + k - 1) // M, q)),
        ),
        Note(
            rf"With $c > M$ we may take $A = \Lambda^{{{M}}}$. Its pseudodegree is 0, and it has a "
            "zero of order $M$ at every element.",
            "warning",
        )
        if c > M
        else None,
    ]


@page.panel(
    "code",
    "The lightest codeword of a tiny code",
    controls.Choice("p", "Field size $q$", 11, [5, 7, 11], legend="Also the length of the code."),
    controls.Slider("M", "Symbol size $M$", 3, 1, 4, legend="Derivatives sent at each element."),
    controls.Slider(
        "c", "Digits $c$", 2, 1, lambda M: M, why="the code needs $c ≤ M$", legend="Of a message."
    ),
    controls.Slider(
        "k",
        "Coefficients in a digit, $k$",
        5,
        1,
        lambda p: p,
        why="a digit has at most $q$ coefficients",
        legend="A message is $ck$ elements.",
    ),
)
def code(p: int, M: int, c: int, k: int) -> View:
    tiny = PseudopolynomialCode(finite_field(p), M, c, k)
    symbols = ints(tiny.encode(tiny.lightest_message)).T
    message = digits(tiny.lightest_message)
    return [
        *(view.polynomial(f"A_{i}", digit, terms=k) for i, digit in enumerate(message)),
        value_table(
            symbols,
            alt=f"A codeword with {tiny.true_distance} nonzero symbols out of {p}.",
            caption="The codeword of the message with these digits. Each column is one symbol.",
            shaded=[0 if column.any() else M for column in symbols.T],
            shade_label="a zero symbol",
            colour=palette.AUXILIARY,
            width=720,
        ),
        Facts(
            Fact("rate", "Rate $R$", str(tiny.rate)),
            Fact("bound", "Distance proved", tiny.distance_bound, palette.PROVED),
            Fact("distance", "True distance, by search", tiny.true_distance, palette.OBSERVED),
            Fact("best", "No code of this rate exceeds", tiny.singleton_bound),
        ),
    ]
