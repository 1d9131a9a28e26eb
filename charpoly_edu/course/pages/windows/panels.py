"""Multiplicities on the clock; and two detours, zeros of high order and their code."""

from functools import lru_cache

import numpy as np

from charpoly_edu import PseudopolynomialCode, digits, finite_field, pseudodegree
from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.pseudo import vanishing
from charpoly_edu.course.pages.windows import page
from charpoly_edu.course.pages.windows.figures import (
    calendar,
    derivative_comb,
    sawtooth,
    vanishing_orders,
)
from charpoly_edu.engine.arithmetic import ints
from charpoly_edu.engine.polynomial import Poly, constant
from charpoly_edu.experiments import pseudopolynomials
from charpoly_edu.figures import latex, palette, room
from charpoly_edu.figures.clock import Arc, Hand, clock
from charpoly_edu.figures.derivatives import value_table
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.stepanov.pseudo.windows import factor_multiplicity, multiplicity_window
from charpoly_edu.stepanov.pseudo.zeros import orders_of_vanishing, prescribable, zero_bound

_TEETH = 3  # the multiplicities shown run to this many times q
_Q, _T, _K = 11, 2, 2  # the running example


def _in_base_lambda(A: Poly) -> str:
    terms = []
    for i, digit in enumerate(digits(A)):
        written, power = latex.poly(digit), {0: "", 1: r"\Lambda"}.get(i, rf"\Lambda^{i}")
        if power:
            written = f"({written})" if "+" in written else written * (written != "1")
        terms += [written + power] if digit else []
    return " + ".join(terms)


@page.figure(
    "opening",
    r"$X^\mu$ on a clock with 11 hours",
    controls.Slider(
        "mu", r"Multiplicity $\mu$", 16, 0, _TEETH * _Q - 1, legend="How often $X$ is a factor."
    ),
)
def opening(mu: int) -> View:
    A = constant(finite_field(_Q), 1).shifted(mu)
    return [
        clock(
            _Q,
            [Hand(mu, f"μ = {mu}", palette.AUXILIARY)],
            alt=f"The hand for μ = {mu} points at hour {mu % _Q}.",
            caption=f"$X^{{{mu}}} = {_in_base_lambda(A)}$. Its longest digit has degree "
            f"**{pseudodegree(A)}**.",
        )
    ]


@page.figure(
    "demand",
    r"Make $X^n$ divide $A_0 + A_1 \Lambda$",
    controls.Slider("n", "Ask for $X^n$", 3, 0, 12, legend="The lowest $n$ coefficients are 0."),
)
def demand(n: int) -> View:
    specimens = pseudopolynomials.by_multiplicity_at_zero(finite_field(_Q), _T, _K)
    mu = min(found for found in specimens if found >= n)
    A = specimens[mu]
    return [
        calendar(
            _Q,
            pseudopolynomials.reachable_powers(_Q, _T, _K),
            labels=dict(enumerate(A.ints.tolist())),
            ringed=mu,
            crossed=n,
            shaded=n >= _K + _T,
            alt=f"The lowest {n} coefficients are zero, and the first nonzero one is number {mu}.",
            caption=f"$A = {_in_base_lambda(A)}$, which is ${latex.poly(A)}$. The boxes hold its "
            "coefficients, and the first nonzero one is ringed.",
        ),
        Facts(
            Fact("asked", "Asked for", n),
            Fact("least", "Least multiplicity possible", mu, palette.AUXILIARY),
        ),
    ]


@page.figure(
    "reach",
    r"The powers of $Z$ in $A(\beta + Z)$, for $q = 11$",
    controls.Slider("t", "Digits $t$", _T, 1, 5, legend="Each adds one more bracket."),
    controls.Slider("k", "Their degree, at most $k$", _K, 0, 6, legend="A digit's powers of $Z$."),
)
def reach(t: int, k: int) -> View:
    powers = pseudopolynomials.reachable_powers(_Q, t, k)
    latest = max(power % _Q for power in powers)
    return [
        calendar(
            _Q,
            powers,
            alt=f"The powers form a staircase of {t} rows, in the columns from 0 to {latest}.",
            caption=f"The latest hour reached is **{latest}**.",
        )
    ]


@page.figure(
    "apart",
    r"Three factors of $A \cdot G$, for $q = 31$",
    controls.Slider("k", "Degree of a digit, $k$", 3, 0, 14, legend=r"$A = X^k \Lambda^2$."),
)
def apart(k: int) -> View:
    q, w = 31, 17
    GF = finite_field(q)
    X = Poly.from_ints(GF, [0, 1])
    factors = [X + constant(GF, a) for a in range(3)]
    A, g = X**k * vanishing(GF) ** 2, factors[0] * factors[1]
    product, latest = A * g**w, multiplicity_window(A).high
    hands = [
        Hand(
            factor_multiplicity(product, factor),
            latex.poly(factor),
            palette.AUXILIARY if g % factor else palette.MESSAGE,
        )
        for factor in factors
    ]
    arcs = [
        Arc(0, latest, palette.AUXILIARY, "not in g", hatched=True),
        Arc(w, w + latest, palette.MESSAGE, "factors of g"),
    ]
    verdict = "are apart" if latest < w and w + latest < q else "overlap"
    hours = ", ".join(f"{hand.label} at {hand.value % q}" for hand in hands)
    return [clock(q, hands, arcs, alt=f"The hours: {hours}.", caption=f"The arcs {verdict}.")]


@lru_cache(maxsize=8)
def _pseudodegrees(H: Poly) -> list[int]:
    return pseudopolynomials.pseudodegrees_of_powers(H, _TEETH * H.GF.order)


@page.panel(
    "powers",
    r"The pseudodegree of $A = \varphi^\mu$",
    controls.Field(23, choices=(7, 11, 23, 27, 31), accepts="any", largest=37),
    controls.Polynomial(
        "H", r"Factor $\varphi$", "x-1", max_degree=2, legend="Linear or quadratic. Try $X^2 + 1$."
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
            Fact("residue", r"Hour $\mu \bmod q$", mu % q),
            Fact("reach", "The clock lemma allows up to", reach, palette.WINDOW),
        ),
    ]


@page.panel(
    "zeros",
    "Detour: as many zeros of order $M$ as counting can force",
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
        "Coefficients in a digit, $n$",
        24,
        1,
        lambda q: q,
        why="a digit has at most $q$ coefficients",
        legend="A digit has degree at most $n - 1$.",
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
            Fact(
                "bound", "The bound on zeros allows", zero_bound(c, k, M) if c < M else "no claim"
            ),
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
    "Detour: the lightest codeword of a tiny code",
    controls.Choice("p", "Field size $q$", 11, [5, 7, 11], legend="Also the length of the code."),
    controls.Slider("M", "Symbol size $M$", 3, 1, 4, legend="Derivatives sent at each element."),
    controls.Slider(
        "c", "Digits $c$", 2, 1, lambda M: M, why="the code needs $c ≤ M$", legend="Of a message."
    ),
    controls.Slider(
        "k",
        "Coefficients in a digit, $n$",
        5,
        1,
        lambda p: p,
        why="a digit has at most $q$ coefficients",
        legend="A message is $cn$ elements.",
    ),
)
def code(p: int, M: int, c: int, k: int) -> View:
    tiny = PseudopolynomialCode(finite_field(p), M, c, k)
    symbols = ints(tiny.encode(tiny.lightest_message)).T
    message = digits(tiny.lightest_message)
    return [
        view.Folded(
            "The digits of the message",
            *(view.polynomial(f"A_{i}", digit, terms=k) for i, digit in enumerate(message)),
        ),
        value_table(
            symbols,
            alt=f"A codeword with {tiny.true_distance} nonzero symbols out of {p}.",
            caption="The codeword. Each column is one symbol.",
            shaded=[0 if column.any() else M for column in symbols.T],
            shade_label="a zero symbol",
            colour=palette.AUXILIARY,
            width=room.width(),
        ),
        Facts(
            Fact("rate", "Rate $R$", str(tiny.rate)),
            Fact("bound", "Distance proved", tiny.distance_bound, palette.PROVED),
            Fact("distance", "True distance, by search", tiny.true_distance, palette.OBSERVED),
            Fact("best", "No code of this rate exceeds", tiny.singleton_bound),
        ),
    ]
