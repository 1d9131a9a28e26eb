"""The five steps of the dashboard."""

import numpy as np

from charpoly_edu import DecodingFailure
from charpoly_edu.course.pages.berlekamp_welch import figures
from charpoly_edu.decoding.baselines import berlekamp_welch as decoder
from charpoly_edu.engine.arithmetic import Ints, arithmetic, ints
from charpoly_edu.engine.polynomial import Poly, root_polynomial
from charpoly_edu.figures import latex, palette, room
from charpoly_edu.figures.matrices import matrix_map
from charpoly_edu.figures.strips import Segment
from charpoly_edu.panels import view
from charpoly_edu.panels.view import Fact, Facts, Note, View


def _error_set(g: Poly, r: Ints) -> list[int]:
    return [int(alpha) for alpha in np.flatnonzero(g.values() != r)]


def word(g: Poly, r: Ints) -> View:
    S = Fact("S", "Error set $S$", f"${latex.integers(_error_set(g, r))}$", palette.ERROR)
    return [
        view.Row(
            view.Hidden(figures.values_against(r, g.values(), "g"), Facts(S)),
            view.Known(figures.received_values(r)),
        ),
        "Over a finite field the graph of $g$ is no smooth curve, so the eye cannot find the "
        "wrong points. Algebra has to.",
    ]


def locator(g: Poly, r: Ints) -> View:
    field, S = arithmetic(g.GF), _error_set(g, r)
    Pi = root_polynomial(g.GF, S)
    columns = 5 if room.is_narrow() else 13
    first = S[: columns // 2]
    shown = sorted([*first, *(x for x in range(field.q) if x not in first)][:columns])
    rows = {
        r"$r(\alpha)$": r,
        r"$g(\alpha)$": g.values(),
        r"$\Pi_S(\alpha)$": Pi.values(),
        r"$\Pi_S(\alpha)\, r(\alpha)$": field.mul(Pi.values(), r),
        r"$\Pi_S(\alpha)\, g(\alpha)$": (Pi * g).values(),
    }

    def cell(alpha: int, value: int) -> str:
        boxed = latex.coloured(rf"[{value}]", palette.ERROR)
        return f"${boxed}$" if alpha in S else f"${value}$"

    written = "".join(f"(X - {alpha})" for alpha in S) if 0 < len(S) <= 6 else latex.poly(Pi)
    return [
        view.Hidden(
            view.Formula(rf"\Pi_S = {written}"),
            view.Table(
                [r"$\alpha$", *(f"${alpha}$" for alpha in shown)],
                [[name, *(cell(x, row[x]) for x in shown)] for name, row in rows.items()],
                caption="Brackets mark the errors."
                + f" These are {len(shown)} of the {field.q} positions." * (len(shown) < field.q),
                highlight=(3, 4),
            ),
        ),
        "The rows of $r$ and $g$ differ on $S$. The last two agree **everywhere**, because "
        r"$\Pi_S$ turns each disagreement into $0 = 0$.",
    ]


def counts(system: decoder.KeySystem) -> Facts:
    equations, unknowns = system.matrix.shape
    return Facts(
        Fact("equations", "Equations", equations),
        Fact("unknowns", "Unknowns", unknowns),
        Fact("dimension", "Dimension of the solution space", len(system.kernel)),
    )


def equations(system: decoder.KeySystem, alpha: int) -> View:
    d, e, value = system.d, system.e, int(system.word[alpha])
    names = [f"F_{{{i}}}" for i in range(d + e + 1)] + [f"E_{{{i}}}" for i in range(e + 1)]
    terms = [rf"{a}\,{name}" for a, name in zip(system.matrix[alpha], names, strict=True)]
    each = 4 if room.is_narrow() else 12
    lines = [" + ".join(terms[i : i + each]) for i in range(0, len(terms), each)]
    return [
        view.Known(
            matrix_map(
                system.matrix,
                columns=[
                    Segment("F: α^i", d + e + 1, palette.SOLUTION),
                    Segment("E: −r(α)·α^i", e + 1, palette.LOCATOR),
                ],
                rows=[Segment(str(position), 1) for position in range(len(system.word))],
                xlabel="unknowns: the coefficients of F, then of E",
                ylabel="equation at α",
                pick="alpha",
                selected=alpha,
                height=300,
                alt=f"The matrix: a row for each position, {d + e + 1} columns for F and "
                f"{e + 1} for E.",
            ),
            rf"The row for $\alpha = {alpha}$ says $F({alpha}) - {value} \cdot E({alpha}) = 0$:",
            view.Formula(r"\begin{aligned}&" + r"\\&+ ".join(lines) + r" = 0\end{aligned}"),
            counts(system),
        )
    ]


def _pair(found: decoder.KeySolution) -> list[view.Block]:
    return [
        view.polynomial("F", found.F),
        view.polynomial("E", found.E),
    ]


def solution(g: Poly, system: decoder.KeySystem, found: decoder.KeySolution) -> View:
    roots = np.flatnonzero(found.E.values() == 0).tolist()
    S = _error_set(g, ints(system.word))
    return [
        view.Known(
            *_pair(found),
            view.Row(
                figures.locator_values(found.E.values()),
                Facts(
                    Fact("dimension", "Dimension of the solution space", len(system.kernel)),
                    Fact("roots", "Roots of $E$", f"${latex.integers(roots)}$"),
                ),
            ),
        ),
        view.Hidden(
            Facts(
                Fact("S", "Error set $S$", f"${latex.integers(S)}$", palette.ERROR),
                Fact("locates", "$E$ vanishes on all of $S$", set(S) <= set(roots)),
            )
        ),
    ]


def division(g: Poly, system: decoder.KeySystem, found: decoder.KeySolution) -> View:
    r, safe = ints(system.word), system.e <= decoder.unique_radius(len(system.word), system.d)
    try:
        answer = system.answer(found)
    except DecodingFailure as failure:
        written, picture = "none", figures.received_values(r)
        verdict = Note(f"**The decoder gives up.** {failure}", "warning")
    else:
        written, picture = (
            f"${latex.poly(answer)}$",
            figures.values_against(r, answer.values(), "F/E"),
        )
        verdict = Note("**$g$ is back.** Draw another solution and compare.", "good")
        if answer != g:
            verdict = Note("**This is not $g$,** though it is within $e$ of the word.", "bad")
    remainder = latex.poly(found.remainder, 4)
    return [
        view.Known(
            *_pair(found),
            view.Row(
                picture,
                Facts(
                    Fact("remainder", "Remainder of $F$ by $E$", f"${remainder}$"),
                    Fact("answer", "Answer $F/E$", written),
                    Fact("safe", "$d + 2e < q$", safe),
                ),
            ),
        ),
        verdict,
    ]
