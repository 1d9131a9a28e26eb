"""The nine steps of the construction. Each returns what the panel shows."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from charpoly_edu import encode, intended_solution, pseudoderivative
from charpoly_edu.algebra.pseudo import vanishing
from charpoly_edu.course.pages.error_locator.figures import kernel_vector, zeros_grid
from charpoly_edu.decoding.quadratic.locator import ErrorLocator, error_free_solution
from charpoly_edu.engine.arithmetic import ints
from charpoly_edu.engine.linear import matmul
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.running_example import Experiment
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.equations import equations_grid
from charpoly_edu.figures.matrices import matrix_map
from charpoly_edu.figures.strips import Segment, Strip, budget_bars, coefficient_strips
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import view
from charpoly_edu.panels.view import Fact, Facts, View

TITLES = (
    "The error set $S$",
    r"$\Pi_S$ vanishes once",
    r"$\Pi_S^M$ is too long",
    r"Short digits in base $\Lambda$",
    "$M$ constraints for each error",
    "A kernel vector",
    "The digits of $E$",
    "Its derivatives are short",
    r"$E \cdot G$ solves the system",
)
CONSTRAINTS = 5
_MOST_ROWS = 6
_LARGEST_MATRIX = 1_000_000


@dataclass(frozen=True)
class Scene:
    run: Experiment
    locator: ErrorLocator
    row: int  # of the constraint that is spelled out


def error_set(run: Experiment) -> View:
    q, e = len(run.r), len(run.S)
    return [
        view.Hidden(
            word_grid(
                encode(run.g),
                marks=run.S,
                mark_label="in S",
                caption=rf"The codeword $\chi \circ g$, and $S = {latex.integers(run.S, 16)}$",
                alt=f"The {q} signs of the codeword, with the {e} positions of S ringed.",
            ),
            Facts(Fact("errors", "Size of $S$", e, palette.ERROR)),
        ),
        view.Known(
            word_grid(
                run.r,
                pick="flips",
                caption="The received word $r$ differs from it exactly on $S$",
                alt=f"The {q} received signs. Nothing shows which of them are wrong.",
            )
        ),
    ]


def simple_zeros(scene: Scene) -> View:
    Z, S, M = scene.locator.Z, scene.run.S, scene.locator.M
    factors = [f"(X - {alpha})" for alpha in S]
    if len(factors) > 8:
        factors[6:-1] = [r"\cdots"]
    return [
        view.Formula(r"\Pi_S = " + (r"\,".join(factors) or "1")),
        zeros_grid(Z, M, S, name="Π_S", colour=palette.ERROR, caption=r"$\Pi_S^{[\ell]}(\alpha)$"),
        Facts(Fact("degree", r"Degree of $\Pi_S$", Z.deg, palette.ERROR)),
        rf"Each cell stands for one equation, and an error spoils its whole column of {M}. $\Pi_S$ "
        "silences the top cell only: its first derivative is not zero at any error.",
    ]


def long_locator(scene: Scene) -> View:
    power, S, p = scene.locator.Z_power, scene.run.S, scene.run.parameters
    strips = [
        Strip(f"ℓ = {l}", pseudoderivative(power, l), palette.ERROR) for l in _some(range(p.M), 2)
    ]
    return [
        zeros_grid(
            power,
            p.M,
            S,
            name="Π_S^M",
            colour=palette.ERROR,
            caption=r"$(\Pi_S^M)^{[\ell]}(\alpha)$",
        ),
        coefficient_strips(
            strips,
            length=p.q,
            xlabel="power of X",
            caption="Its derivatives, as functions on the field",
            alt=_degrees(strips),
        ),
        Facts(
            Fact("degree", r"Degree of $\Pi_S^M$", power.deg, palette.ERROR),
            _cofactor_degree("before", r"Degree that $U_\ell$ needs", p.e * p.M + p.d * p.M),
            Fact("anything", "Degree that fits any word", p.q - 1),
        ),
        r"Whole columns vanish, but every derivative is long, and it is a factor in the cofactors "
        r"$U_\ell$. The longer they are, the less the equations say.",
    ]


def short_digits(scene: Scene) -> View:
    E, p = scene.locator, scene.run.parameters
    Lambda = vanishing(E.Z.GF)
    names = ["E_0", "E_1·Λ", *(f"E_{{{i}}}·Λ^{{{i}}}" for i in range(2, p.c))]
    strips = [
        Strip(names[i], E.digits[i] * Lambda**i, palette.LOCATOR) for i in _some(range(p.c), 5)
    ]
    terms = ["E_0", r"E_1 \Lambda", *(rf"E_{{{i}}} \Lambda^{{{i}}}" for i in range(2, p.c))][: p.c]
    return [
        view.Formula(rf"E = {_sum(terms)}, \qquad \Lambda = X^{{{p.q}}} - X"),
        coefficient_strips(
            [*strips, Strip("E", E.E, palette.LOCATOR)],
            marks={p.h: "h"} | ({p.q - 1: "q"} if p.q > 1.2 * p.h else {}),
            caption="Where the terms of $E$ will lie",
            alt=f"E is a few short runs of terms, {p.q} apart. {_degrees(strips)}",
        ),
        Facts(
            Fact("h", r"Degree of a digit, $h = \lfloor eM/c \rfloor$", p.h, palette.LOCATOR),
            Fact("unknowns", "Unknowns, $c(h + 1)$", E.unknowns, palette.LOCATOR),
            _cofactor_degree("after", r"Degree that $U_\ell$ needs", p.u),
            _cofactor_degree("before", r"With $\Pi_S^M$ it needed", p.e * p.M + p.d * p.M),
        ),
        r"With one digit nothing is gained: $E$ will be $\Pi_S^M$ again. Raise $c$."
        if p.c == 1
        else f"Spread the {E.unknowns} unknown coefficients over {p.c} digits. The degree of $E$ "
        "goes up, but on the field its derivatives are only as long as one digit.",
    ]


def constraints(scene: Scene) -> View:
    E = scene.locator
    digits = [Segment(f"E_{{{i}}}", E.h + 1, palette.LOCATOR) for i in range(E.c)]
    errors = [Segment(f"α = {alpha}", E.M, palette.ERROR) for alpha in E.S]
    budget = budget_bars(
        {
            "unknowns": digits if E.c < 8 else [Segment("the digits", E.unknowns, palette.LOCATOR)],
            "constraints": [Segment(f"+{E.M}" * (len(E.S) < 16), E.M, palette.ERROR)] * len(E.S),
        },
        xlabel="count",
        alt=f"{E.unknowns} unknowns against {len(E.S)} times {E.M} constraints.",
    )
    facts = Facts(
        Fact("unknowns", "Unknowns, $c(h + 1)$", E.unknowns, palette.LOCATOR),
        Fact("constraints", "Constraints, $eM$", E.constraints, palette.ERROR),
    )
    if not E.S:
        return [budget, facts, "With no errors there is nothing to ask of $E$."]
    index, l = divmod(min(max(scene.row, 0), E.constraints - 1), E.M)
    shown = sorted({*_some(range(E.M), _MOST_ROWS), l})
    table = view.Table(
        [r"$\ell$", rf"What the error at $\alpha = {E.S[index]}$ asks"],
        [[n, f"${_derivative(n, E.c, f'({E.S[index]})')} = 0$"] for n in shown],
        highlight=[shown.index(l)],
        key="constraints",
    )
    if E.constraints * E.unknowns > _LARGEST_MATRIX:
        return [budget, "The matrix is too large to draw. It is solved all the same.", table, facts]
    matrix = matrix_map(
        E.matrix,
        columns=digits,
        rows=errors,
        ylabel="constraints",
        pick="row",
        selected=index * E.M + l,
        width=380,
        height=290,
        caption="White is zero; shades only tell entries apart. Tap a row.",
        alt=f"A matrix with {E.M} rows for each error, and {E.h + 1} columns for each digit.",
    )
    return [
        view.Row(matrix, table),
        budget,
        facts,
        r"Each row asks that one derivative $E^{[\ell]}$, written in terms of the digits, be zero "
        "at one error. We chose $h$ so that the unknowns stay just ahead.",
    ]


def kernel(scene: Scene) -> View:
    E = scene.locator
    vector = ints(E.kernel_vector)
    small = E.S and E.constraints * E.unknowns <= _LARGEST_MATRIX
    met = np.count_nonzero(matmul(E.Z.GF, E.matrix, vector[:, None]) == 0) if small else None
    return [
        kernel_vector(E),
        Facts(
            Fact("unknowns", "Unknowns", E.unknowns, palette.LOCATOR),
            Fact("rank", "Rank of the matrix", E.unknowns - E.nullity, palette.ERROR),
            Fact("nullity", "Dimension of its kernel", E.nullity),
            None if met is None else Fact("met", "Rows that give 0", met),
        ),
        f"{E.constraints} constraints remove at most {E.constraints} of the {E.unknowns} "
        f"dimensions, so something is left. Each block of {E.h + 1} entries lists one digit.",
    ]


def digits_of_E(scene: Scene) -> View:
    E = scene.locator
    quotient, remainder = divmod(E.E, E.Z_power)
    written = [view.polynomial(f"E_{{{i}}}", digit, 6) for i, digit in enumerate(E.digits)]
    strips = [
        *(Strip(f"E_{{{i}}}", E.digits[i], palette.LOCATOR) for i in _some(range(E.c), 3)),
        Strip("E", E.E, palette.LOCATOR),
        Strip("E / Π_S^M", quotient),
    ]
    return [
        *written[:3],
        view.Folded("The other digits", *written[3:]) if written[3:] else None,
        coefficient_strips(strips, marks={E.h: "h"}, alt=_degrees(strips)),
        Facts(
            Fact("degree", "Degree of $E$", E.E.deg, palette.LOCATOR),
            Fact("remainder", r"$E$ mod $\Pi_S^M$", f"${latex.poly(remainder)}$", palette.ERROR),
        ),
        r"$E$ is a multiple of $\Pi_S^M$. The quotient is there only to make the digits short.",
    ]


def pseudoderivatives(scene: Scene) -> View:
    E = scene.locator
    short = E.pseudoderivatives
    strips = [Strip(f"E_{{⟨{l}⟩}}", short[l], palette.LOCATOR) for l in _some(range(E.M), 4)]
    zeros = sum(int(np.count_nonzero(A.at(E.S) == 0)) for A in short)
    return [
        coefficient_strips(
            strips,
            marks={E.Z_power.deg: "eM, as for Π_S^M"},
            caption=r"$E_{\langle \ell \rangle} = \sum_i (-1)^i E_i^{[\ell - i]}$ equals "
            r"$E^{[\ell]}$ on the field, and is short",
            alt=_degrees(strips),
        ),
        zeros_grid(
            E.E,
            E.M,
            E.S,
            name="E",
            colour=palette.LOCATOR,
            caption=r"$E_{\langle \ell \rangle}(\alpha)$: the same columns of zeros as in step 3",
        ),
        Facts(
            Fact("h", "Bound $h$", E.h, palette.LOCATOR),
            Fact("longest", "Largest degree", max(A.deg for A in short), palette.LOCATOR),
            Fact("zeros", f"Zeros on $S$, of {E.constraints}", zeros, palette.ERROR),
        ),
        r"$E$ silences all that $\Pi_S^M$ did. The degree that it adds to each "
        rf"$U_\ell$ is at most $h = {E.h}$, where $\Pi_S^M$ adds $eM = {E.constraints}$.",
    ]


def system(scene: Scene) -> View:
    run, p = scene.run, scene.run.parameters
    intended = intended_solution(run.g, scene.locator)
    alone, mended = error_free_solution(run.g, p.M).satisfied(run.r), intended.satisfied(run.r)
    equation = r"$F^{[\ell]}(\alpha) = r(\alpha)\, U_\ell(\alpha)$"
    return [
        equations_grid(alone, run.S, rf"{equation} for $F = G$, $U_\ell = W_\ell$"),
        equations_grid(mended, run.S, r"The same for $F = E \cdot G$"),
        Facts(
            Fact("false-G", "False for $G$", np.count_nonzero(~alone), palette.ERROR),
            Fact("false-EG", r"False for $E \cdot G$", np.count_nonzero(~mended)),
            Fact("degree", r"Degree of $E \cdot G$", intended.F.deg, palette.SOLUTION),
            Fact("longest", r"Longest $V_\ell$", max(V.deg for V in intended.U), palette.COFACTOR),
        ),
        r"At an error, an equation for $G$ holds only if both sides happen to be $0$. The product "
        r"rule gives $E \cdot G$ its own short $U_\ell$, called $V_\ell$. Now both sides are "
        r"*always* $0$ at an error, so it no longer matters what $r(\alpha)$ is.",
    ]


LATER = (
    simple_zeros,
    long_locator,
    short_digits,
    constraints,
    kernel,
    digits_of_E,
    pseudoderivatives,
    system,
)


def _cofactor_degree(key: str, label: str, degree: int) -> Fact:
    return Fact(key, label, degree, palette.COFACTOR)


def _some(indices: range, most: int) -> list[int]:
    """All of them, or the first few and the last."""
    return [*indices[: most - 1], indices[-1]] if len(indices) > most else list(indices)


def _degrees(strips: Sequence[Strip]) -> str:
    def degree(A: Poly) -> str:
        return f"degree {A.deg}" if A else "zero"

    return "; ".join(f"{strip.label}: {degree(strip.polynomial)}" for strip in strips) + "."


def _sum(terms: list[str]) -> str:
    return " + ".join(terms if len(terms) < 5 else [*terms[:3], r"\cdots", terms[-1]])


def _derivative(l: int, c: int, at: str) -> str:
    """E^[ℓ] at a point, in terms of the digits, by the digit rule."""
    terms = [
        f"{'-' if i % 2 else '+'} E_{{{i}}}{f'^{{[{l - i}]}}' if i < l else ''}{at}"
        for i in range(min(c, l + 1))
    ]
    if len(terms) > 3:
        terms[2:-1] = [r"+ \cdots"]
    return " ".join(terms).removeprefix("+ ")
