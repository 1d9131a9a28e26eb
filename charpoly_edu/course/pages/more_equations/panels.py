"""From the first derivative of a power of g to the whole system of sign equations."""

import numpy as np

from charpoly_edu import encode, finite_field, hasse_derivative
from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.powers import power_derivative
from charpoly_edu.algebra.sums import signs
from charpoly_edu.course.pages.more_equations import figures, page
from charpoly_edu.decoding.quadratic.locator import error_free_solution
from charpoly_edu.engine.arithmetic import ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.sign_equations import SignEquations
from charpoly_edu.figures import latex, palette, room
from charpoly_edu.figures.labelled_rows import LabelledRow, labelled_rows
from charpoly_edu.figures.power_values import equations_against_unknowns, field_scatter
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, View

SMALL, LARGE = 7, 101  # the two fields of the lesson


def _small_message() -> Poly:
    return Poly.from_ints(finite_field(SMALL), [3, 0, 1])


def _large_message() -> Poly:
    return Poly.from_ints(finite_field(LARGE), [7, 3, 1])


@page.panel(
    "cloud",
    "A cloud and a diamond",
    controls.Slider(
        "alpha", r"Follow $\alpha$", 20, 0, LARGE - 1, legend="Circled in both.", carry=False
    ),
)
def cloud(alpha: int) -> View:
    g = _large_message()
    power = power_derivative(g, LARGE // 2, 1)
    raw = power.derivative.values()
    pictures = [
        field_scatter(values, power.twist, LARGE - 1, alt=alt, caption=caption, circled=alpha)
        for values, alt, caption in (
            (
                raw,
                "The derivative's values form a cloud with no pattern.",
                rf"The derivative of $g^{{50}}$. At {alpha} it is {raw[alpha]}.",
            ),
            (
                power.cleared,
                "Multiplied by g they lie on two lines, one for each sign, which make a diamond.",
                rf"Times $g(\alpha)$: ${raw[alpha]} \cdot {g.values()[alpha]} = "
                f"{power.cleared[alpha]}$ mod {LARGE}.",
            ),
        )
    ]
    return [view.Row(*pictures)]


@page.figure(
    "brackets",
    "Five brackets, multiplied out",
    controls.Slider("ell", r"Order $\ell$", 2, 0, 5, legend="The power of $Z$ to collect."),
)
def brackets(ell: int) -> View:
    n = 5
    H = power_derivative(_small_message(), n, ell).H
    return [
        figures.bracket_choices(n, ell),
        Facts(
            Fact("common", "Common factor", f"$g^{{{n - ell}}}$", palette.MESSAGE),
            Fact("H", f"The rest, $H_{ell}$, mod 7", f"${latex.poly(H)}$", palette.COFACTOR),
        ),
    ]


@page.figure(
    "borrow",
    "Are there enough factors for the sign?",
    controls.Slider("extra", "Extra factors", 0, 0, 4, legend="Added to the exponent 3."),
)
def borrow(extra: int) -> View:
    return [figures.factors_left(SMALL // 2, SMALL // 2 + extra, orders=4)]


@page.figure(
    "check",
    r"The sign equations over $\mathbb{F}_7$",
    controls.Slider("M", "Derivatives $M$", 2, 1, 4, legend="The exponent $w$ is $3 + M$."),
    controls.Slider("ell", r"Order $\ell$", 1, 0, lambda M: M - 1, legend="It stays below $M$."),
)
def check(M: int, ell: int) -> View:
    g = _small_message()
    clean = error_free_solution(g, M)
    W, derivative = clean.U[ell].values(), hasse_derivative(clean.F, ell).values()
    products = W * signs(g) % SMALL
    agree = np.flatnonzero(products == derivative)
    rows = [
        LabelledRow("α", range(SMALL), heading=True),
        LabelledRow("sign", signs(g), palette.RECEIVED),
        LabelledRow(f"W_{ell}", W.tolist(), palette.COFACTOR),
        LabelledRow(
            "product",
            products.tolist(),
            palette.POWER,
            filled=agree,
            accent=palette.POWER,
            ruled=True,
        ),
        LabelledRow(
            f"G^{{[{ell}]}}", derivative.tolist(), palette.POWER, filled=agree, accent=palette.POWER
        ),
    ]
    return [
        labelled_rows(
            rows,
            alt=f"Sign times W: {products.tolist()}. The derivative: {derivative.tolist()}.",
            caption=f"$g = {latex.poly(g)}$ and $G = g^{{{SMALL // 2 + M}}}$",
        ),
        Facts(Fact("hold", "Equations that hold, of 7", len(agree))),
    ]


@page.figure(
    "balance",
    "Equations against unknowns, for $q = 101$",
    controls.Slider("d", "Degree $d$", 4, 3, 8, legend="The degree of the message."),
)
def balance(d: int) -> View:
    systems = [SignEquations(LARGE, d, M) for M in range(1, 33)]
    enough = [system.M for system in systems if system.spare >= 0]
    found = f"{enough[0]} to {enough[-1]}" if enough else "none"
    return [figures.race(systems), Facts(Fact("enough", "$M$ with enough equations", found))]


@page.figure(
    "exponent",
    "The diamond, for other exponents",
    controls.Choice("n", "Exponent $n$", 50, (25, 33, 50), legend="Here $(q-1)/2$ is 50."),
)
def exponent(n: int) -> View:
    power = power_derivative(_large_message(), n, 1)
    count = np.count_nonzero(np.unique(power.twist))
    return [
        field_scatter(
            power.cleared,
            power.twist,
            LARGE - 1,
            alt="The points make a diamond." if n == LARGE // 2 else "The points make a cloud.",
            caption=rf"The derivative of $g^{{{n}}}$, times $g(\alpha)$",
            twist_name="g^n =",
        ),
        Facts(Fact("values", f"Different nonzero values of $g^{{{n}}}$", count)),
    ]


@page.panel(
    "equations",
    "The sign equations",
    controls.Field(101, choices=(31, 61, 101, 257, 503), largest=1009),
    controls.Polynomial("g", "Message $g$", "x^4+3x+7", max_degree=8, legend="Its degree is $d$."),
    controls.Slider(
        "M", "Derivatives $M$", 3, 1, lambda q: min(q, 30), legend="Equations for each sign."
    ),
    controls.Slider("ell", r"Order $\ell$", 1, 0, lambda M: M - 1, legend="The one that is drawn."),
)
def equations(GF: Field, q: int, g: Poly, M: int, ell: int) -> View:
    clean, word, system = error_free_solution(g, M), encode(g), SignEquations(q, g.deg, M)
    W = clean.U[ell]
    return [
        view.Row(
            field_scatter(
                hasse_derivative(clean.F, ell).values(),
                ints(word),
                GF.characteristic - 1,
                alt="Each value of the derivative lies on W or on −W, or is 0 at a root of g.",
                caption=rf"The values $G^{{[{ell}]}}(\alpha)$",
                grey={f"±W_{{{ell}}}": [W.values(), (-W).values()]},
            ),
            equations_against_unknowns(system, room.NARROW),
        ),
        Facts(
            Fact("degree", "Degree of $G$", clean.F.deg, palette.POWER),
            Fact("small", f"Degree of $W_{{{ell}}}$", W.deg if W else "none", palette.COFACTOR),
            Fact("hold", f"Equations that hold, of {M * q}", clean.satisfied(word).sum()),
            Fact("spare", "Equations minus unknowns", system.spare),
        ),
    ]
