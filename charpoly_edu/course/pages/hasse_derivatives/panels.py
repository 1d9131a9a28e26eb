"""Repeated roots over the field of three elements, and a first look at derivatives of a power."""

from math import comb, perm

import numpy as np

from charpoly_edu import encode, finite_field
from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.hasse import derivative_table, hasse_derivative
from charpoly_edu.algebra.powers import ordinary_derivative_table, power_derivative
from charpoly_edu.course.pages.hasse_derivatives import page
from charpoly_edu.course.pages.hasse_derivatives.figures import product_table
from charpoly_edu.decoding.quadratic.locator import error_free_solution
from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.engine.polynomial import Poly, root_polynomial
from charpoly_edu.experiments.sign_equations import SignEquations
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.derivatives import value_table
from charpoly_edu.figures.labelled_rows import LabelledRow, labelled_rows
from charpoly_edu.figures.power_values import equations_against_unknowns, field_scatter
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, View

P = 3
EXAMPLE = (0, 2, 0, 0, 1)  # X^4 + 2X, which is X(X − 1)^3
FACTORIAL_STEPS = ("Ordinary", "Ordinary, mod 3", "Divided", "Divided, mod 3")
FACTORIAL_CAPTIONS = (
    r"The number in front, after differentiating $\ell$ times.",
    "The numbers of step 1, mod 3. The zeros are dark.",
    r"The numbers of step 1, with column $\ell$ divided by $\ell!$.",
    "The quotients of step 3, mod 3. No column is all zeros.",
)


def _small(*coefficients: int) -> Poly:
    return Poly.from_ints(finite_field(P), coefficients)


@page.figure(
    "repeat",
    "Counting a root by differentiating",
    controls.Slider("mu", r"Exponent $\mu$", 2, 1, 6, legend="How often the root 1 is repeated."),
)
def repeat(mu: int) -> View:
    shown = 7
    rows, found = [LabelledRow("order", range(shown), heading=True)], []
    for p in 11, P:
        table = ordinary_derivative_table(root_polynomial(finite_field(p), [0, *[1] * mu]), shown)
        zeros = _opening_zeros(table)[1]
        rows.append(
            LabelledRow(
                f"mod {p}",
                table[:, 1].tolist(),
                palette.AUXILIARY,
                filled=range(zeros),
                accent=palette.AUXILIARY,
            )
        )
        count = zeros if zeros < shown else "no end"
        found.append(Fact(f"mod{p}", f"Opening zeros mod {p}", count))
    return [
        view.Formula(rf"A = X\,(X - 1)^{{{mu}}}"),
        labelled_rows(
            rows,
            alt=f"The derivatives at 1 are {rows[1].cells} mod 11 and {rows[2].cells} mod 3.",
            caption=r"The values $A(1),\ A'(1),\ A''(1), \dots$",
        ),
        Facts(*found),
    ]


@page.figure("factorial", "What differentiating brings down", controls.Stepper(FACTORIAL_STEPS))
def factorial(step: int) -> View:
    orders, brought_down, reduced = range(5), perm if step <= 2 else comb, step % 2 == 0
    rows = [LabelledRow("order ℓ", orders, heading=True)]
    for i in range(1, 7):
        numbers = [brought_down(i, l) for l in orders[: i + 1]]
        lost = [l for l, number in enumerate(numbers) if reduced and number % P == 0]
        cells = [number % P if reduced else number for number in numbers]
        rows.append(LabelledRow(f"X^{i}", cells, filled=lost, accent=palette.NEUTRAL))
    return [
        labelled_rows(
            rows,
            alt=f"For X up to X to the sixth, the factors are {[row.cells for row in rows[1:]]}.",
            caption=FACTORIAL_CAPTIONS[step - 1],
        )
    ]


@page.figure(
    "product",
    "Multiplying two expansions",
    controls.Slider("ell", r"Order $\ell$", 3, 0, 4, legend="The power of $Z$ to collect."),
)
def product(ell: int) -> View:
    down, across = (
        [hasse_derivative(factor, l) for l in range(3)]
        for factor in (_small(0, 2, 1), _small(1, 1, 1))
    )
    terms = [A * across[ell - j] for j, A in enumerate(down) if 0 <= ell - j < len(across)]
    total = sum(terms[1:], start=terms[0])
    return [
        product_table(down, across, ell),
        Facts(
            Fact("sum", f"The dark cells add up to $(AB)^{{[{ell}]}}$", f"${latex.poly(total)}$")
        ),
    ]


@page.figure(
    "shift",
    "The Hasse derivatives of $X^4 + 2X$",
    controls.Pick("alpha", r"Element $\alpha$", 1, P, legend="Tap a column."),
)
def shift(alpha: int) -> View:
    A = _small(*EXAMPLE)
    table = derivative_table(A, A.deg + 1)
    zeros = _opening_zeros(table)
    rows = [LabelledRow("α", range(P), heading=True)]
    for l, values in enumerate(table.tolist()):
        label = f"A^{{[{l}]}} = {latex.poly(hasse_derivative(A, l))}"
        opening = [x for x in range(P) if l < zeros[x]]
        rows.append(
            LabelledRow(label, values, palette.AUXILIARY, filled=opening, accent=palette.AUXILIARY)
        )
    expansion = " + ".join(
        latex.poly(_small(*[0] * l, value), variable=f"(X - {alpha})")
        for l, value in enumerate(table[:, alpha])
        if value
    )
    return [
        labelled_rows(
            rows,
            alt=f"By order, the values at 0, 1 and 2 are {table.tolist()}.",
            caption="The zeros that open a column are dark.",
            pick_column="alpha",
            selected=alpha,
        ),
        f"$A = {expansion}$",
        Facts(Fact("multiplicity", f"Multiplicity at {alpha}", zeros[alpha])),
    ]


@page.figure(
    "conditions",
    "Vanishing $M$ times at 1",
    controls.Slider("M", "Order $M$", 3, 1, 5, legend="How many derivatives must vanish."),
)
def conditions(M: int) -> View:
    powers = range(len(EXAMPLE))
    matrix = np.array([[comb(i, l) % P for i in powers] for l in range(M)])
    results = matrix @ EXAMPLE % P
    rows = [LabelledRow("", [*(f"a_{i}" for i in powers), "sum"], heading=True)]
    for l, result in enumerate(results):
        fill = palette.ERROR if result else palette.AUXILIARY
        cells = [*matrix[l], result]
        rows.append(LabelledRow(f"A^{{[{l}]}}(1)", cells, filled=[len(powers)], accent=fill))
    rows.append(LabelledRow("X^4 + 2X", EXAMPLE, palette.AUXILIARY, ruled=True))
    return [
        labelled_rows(
            rows,
            alt=f"The rows {matrix.tolist()} send our coefficients to {results.tolist()}.",
            caption="Multiply a row by the coefficients at the bottom, and add up mod 3.",
        ),
        Facts(Fact("passes", "$X^4 + 2X$ meets every condition", not results.any())),
    ]


@page.panel(
    "surprise",
    "A derivative of $g^n$, on the field",
    controls.Field(101, choices=(31, 61, 101, 257, 503), largest=1009),
    controls.Polynomial(
        "g", "Message $g$", "x^2+3x+7", max_degree=8, legend="Start with a quadratic."
    ),
    controls.Slider(
        "n",
        "Exponent $n$",
        lambda q: (q - 1) // 2,
        1,
        lambda q: q - 1,
        reset_by=("q",),
        legend="At $(q-1)/2$, the values of $g^n$ are the signs.",
    ),
    controls.Slider(
        "ell",
        r"Order $\ell$",
        1,
        0,
        lambda n: min(n, 8),
        why="the order stops at 8, and at the exponent",
        legend="Which Hasse derivative. The first is the ordinary one.",
    ),
)
def surprise(GF: Field, q: int, g: Poly, n: int, ell: int) -> View:
    power, minus_one = power_derivative(g, n, ell), GF.characteristic - 1
    plus, minus = power.H.values(), (-power.H).values()
    not_roots = power.twist != 0
    matches = np.count_nonzero(not_roots & ((power.cleared == plus) | (power.cleared == minus)))
    derivative = f"(g^{{{n}}})^{{[{ell}]}}"
    raw = field_scatter(
        power.derivative.values(),
        power.twist,
        minus_one,
        alt=f"The values of derivative {ell} of g to the power {n}, at all {q} elements.",
        caption=rf"The values ${derivative}(\alpha)$",
        twist_name="g^n =",
    )
    cleared = field_scatter(
        power.cleared,
        power.twist,
        minus_one,
        alt=f"The same values times a power of g. {matches} of {q} lie on H or on −H.",
        caption=rf"The same, times $g(\alpha){f'^{ell}' if ell != 1 else ''}$",
        grey={f"±H_{ell}": [plus, minus]},
        twist_name="g^n =",
    )
    facts = Facts(
        Fact("degree", f"Degree of ${derivative}$", _degree(power.derivative), palette.POWER),
        Fact("small", f"Degree of $H_{ell}$", _degree(power.H), palette.COFACTOR),
        Fact("matches", rf"Points on $\pm H_{ell}$", matches),
        Fact("roots", "Roots of $g$", q - np.count_nonzero(not_roots)),
        Fact(
            "values", "Distinct nonzero values of $g^n$", np.count_nonzero(np.unique(power.twist))
        ),
    )
    return [
        raw,
        view.Folded(
            "Show what page 4b finds",
            cleared,
            f"Divide the derivative by $g^{{{n - ell}}}$, and call the quotient $H_{ell}$. "
            f"The grey dots are the values of $H_{ell}$ and of $-H_{ell}$.",
            view.polynomial(f"H_{ell}", power.H, terms=6),
            facts,
        ),
    ]


def _degree(A: Poly) -> int | str:
    return A.deg if A else "it is zero"


@page.panel(
    "orders",
    "Counting a repeated root in two ways",
    controls.Field(5, choices=(2, 3, 4, 5, 7, 9, 11), accepts="any", largest=11),
    controls.Polynomial(
        "A", "Polynomial $A$", "(x-2)^7 (x-3)^2", max_degree=14, legend="Type it as a product."
    ),
    controls.Slider(
        "alpha", r"Element $\alpha$", 2, 0, lambda q: q - 1, legend="Or click a column."
    ),
)
def orders(GF: Field, A: Poly, alpha: int) -> View:
    ordinary, hasse = ordinary_derivative_table(A, A.deg + 1), derivative_table(A, A.deg + 1)
    claimed, true = _opening_zeros(ordinary), _opening_zeros(hasse)
    pictures = [
        value_table(
            table,
            alt=f"{name} at every element. Column {alpha} opens with {zeros[alpha]} zeros.",
            caption=f"{name} ${tex}$",
            shaded=zeros,
            shade_label="zeros before the first nonzero",
            selected=alpha,
        )
        for name, tex, table, zeros in (
            ("Ordinary derivatives", r"A^{(\ell)}(\alpha)", ordinary, claimed),
            ("Hasse derivatives", r"A^{[\ell]}(\alpha)", hasse, true),
        )
    ]
    first = claimed[alpha] if claimed[alpha] <= A.deg else "never"
    return [
        view.Row(*pictures),
        Facts(
            Fact("p", "Characteristic $p$", GF.characteristic),
            Fact("ordinary", rf"$A^{{(\ell)}}({alpha})$ is first nonzero at order", first),
            Fact("hasse", rf"$A^{{[\ell]}}({alpha})$ is first nonzero at order", true[alpha]),
        ),
    ]


def _opening_zeros(table: Ints) -> list[int]:
    return [int(count) for count in np.logical_and.accumulate(table == 0).sum(axis=0)]


@page.panel(
    "count",
    "What $M$ derivatives buy",
    controls.Slider(
        "M",
        "Derivatives $M$",
        4,
        1,
        lambda q: min(q, 60),
        legend="The field and $g$ are those of the panel above.",
    ),
    follows=("q", "g"),
)
def count(q: int, g: Poly, M: int) -> View:
    clean, system = error_free_solution(g, M), SignEquations(q, g.deg, M)
    return [
        equations_against_unknowns(system),
        Facts(
            Fact("degree", "Degree of $G$", clean.F.deg, palette.POWER),
            Fact(
                "small",
                r"Largest degree of a $W_\ell$",
                max(W.deg for W in clean.U),
                palette.COFACTOR,
            ),
            Fact("hold", f"Equations that hold, of {M * q}", clean.satisfied(encode(g)).sum()),
            Fact("spare", "Equations minus unknowns", system.spare),
        ),
    ]
