"""The derivatives of a power of g, two kinds of derivative compared, and the count they give."""

import numpy as np

from charpoly_edu import encode
from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.hasse import derivative_table
from charpoly_edu.algebra.powers import ordinary_derivative_table, power_derivative
from charpoly_edu.course.pages.hasse_derivatives import page
from charpoly_edu.course.pages.hasse_derivatives.figures import field_scatter
from charpoly_edu.decoding.quadratic.locator import error_free_solution
from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import palette
from charpoly_edu.figures.derivatives import value_table
from charpoly_edu.figures.strips import Segment, budget_bars
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, View


@page.panel(
    "surprise",
    "A derivative of $g^n$, on the field",
    controls.Field(101, choices=(31, 61, 101, 257, 503), largest=1009),
    controls.Polynomial(
        "g", "Message $g$", "x^2+3x+7", max_degree=8, legend="A quadratic gives straight lines."
    ),
    controls.Slider(
        "n",
        "Exponent $n$",
        lambda q: (q - 1) // 2,
        1,
        lambda q: q - 1,
        reset_by=("q",),
        legend=r"At $(q-1)/2$, the values of $g^n$ are the word $\chi \circ g$.",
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
    return [
        view.Row(
            field_scatter(
                power.derivative.values(),
                power.twist,
                minus_one,
                ylabel="value",
                alt=f"The values of derivative {ell} of g to the power {n}, at all {q} elements.",
                caption=rf"The values ${derivative}(\alpha)$",
            ),
            field_scatter(
                power.cleared,
                power.twist,
                minus_one,
                ylabel="value",
                alt=f"The same values times a power of g. {matches} of {q} lie on H or on −H.",
                caption=rf"The same, times $g(\alpha){f'^{ell}' if ell != 1 else ''}$",
                rings={"±H": [plus, minus]},
            ),
        ),
        view.polynomial("H", power.H, terms=6),
        Facts(
            Fact("degree", f"Degree of ${derivative}$", _degree(power.derivative), palette.POWER),
            Fact("small", "Degree of $H$", _degree(power.H), palette.COFACTOR),
            Fact("matches", r"Points on $\pm H$", matches),
            Fact("roots", "Roots of $g$", q - np.count_nonzero(not_roots)),
            Fact(
                "values",
                "Distinct nonzero values of $g^n$",
                np.count_nonzero(np.unique(power.twist)),
            ),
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
        legend="The field and $g$ are those of the first panel.",
    ),
    follows=("q", "g"),
)
def count(q: int, g: Poly, M: int) -> View:
    clean = error_free_solution(g, M)
    G_size, W_size = clean.F.deg + 1, M * (g.deg * M + 1)
    bars = {
        "unknowns": [
            Segment("G", G_size, palette.POWER),
            Segment("all W_ℓ", W_size, palette.COFACTOR),
        ],
        "equations": [Segment("q for each ℓ", M * q, palette.RECEIVED)],
    }
    return [
        budget_bars(
            bars,
            alt=f"{G_size + W_size} unknown coefficients against {M * q} equations.",
            xlabel="number of coefficients, or of equations",
        ),
        Facts(
            Fact("degree", "Degree of $G$", clean.F.deg, palette.POWER),
            Fact(
                "small",
                r"Largest degree of a $W_\ell$",
                max(W.deg for W in clean.U),
                palette.COFACTOR,
            ),
            Fact("hold", f"Equations that hold, of {M * q}", clean.satisfied(encode(g)).sum()),
            Fact("spare", "Equations minus unknowns", M * q - G_size - W_size),
        ),
    ]
