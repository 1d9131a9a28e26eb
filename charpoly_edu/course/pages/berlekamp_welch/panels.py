"""The decoder step by step, and what happens when it is given only signs."""

import numpy as np

from charpoly_edu import DecodingFailure, corrupt, encode, finite_field
from charpoly_edu.course.pages.berlekamp_welch import figures, page
from charpoly_edu.decoding.baselines import berlekamp_welch as decoder
from charpoly_edu.engine.arithmetic import Ints, arithmetic, ints
from charpoly_edu.engine.polynomial import Poly, root_polynomial
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.matrices import matrix_map
from charpoly_edu.figures.strips import Segment, budget_bars
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View

STEPS = ("The word", "A locator", "The linear system", "A solution", "Divide")
TABLE_COLUMNS = 13


@page.panel(
    "decoder",
    "Multiply the errors away",
    controls.Field(13, choices=(7, 11, 13, 16, 17, 19, 23, 31), accepts="any", largest=31),
    controls.Polynomial(
        "g",
        "Message $g$",
        "x^2+3x+6",
        max_degree=lambda q: min(6, q - 1),
        legend="The decoder is told only its degree $d$.",
    ),
    controls.Slider(
        "wrong", "Errors made", 3, 0, lambda q: q, legend="The true size of the error set $S$."
    ),
    controls.Slider(
        "e",
        "Error bound $e$",
        4,
        0,
        lambda q, g: q - 1 - g.deg,
        legend="How many errors the decoder allows for.",
        why="once $d + e$ reaches $q$, a polynomial $F$ can take any values at all",
        carry=False,
    ),
    controls.Button("seed", "Draw other errors", 2, legend="The same number, in other places."),
    controls.Stepper(STEPS),
    controls.Slider(
        "alpha",
        r"Equation at $\alpha$",
        2,
        0,
        lambda q: q - 1,
        legend="Or click a row of the matrix.",
        shown=lambda step: step == 3,
    ),
    controls.Button(
        "solution",
        "Draw another solution",
        2,
        legend="A random one from the whole solution space.",
        shown=lambda step: step >= 4,
    ),
)
def steps(g: Poly, wrong: int, e: int, seed: int, step: int, alpha: int, solution: int) -> View:
    r = decoder.damaged_values(g, wrong, seed)
    if step == 1:
        return _word(g, ints(r))
    if step == 2:
        return _locator(g, ints(r))
    system = decoder.key_system(r, g.deg, e)
    if step == 3:
        return _system(system, alpha)
    try:
        found = system.solution(solution)
    except DecodingFailure as failure:
        return [
            view.Known(_counts(system), Facts(Fact("answer", "Answer", "none"))),
            Note(f"**The decoder gives up.** {failure.reason}", "warning"),
        ]
    return _solution(g, system, found) if step == 4 else _division(g, system, found)


def _error_set(g: Poly, r: Ints) -> list[int]:
    return [int(alpha) for alpha in np.flatnonzero(g.values() != r)]


def _word(g: Poly, r: Ints) -> View:
    S = Fact("S", "Error set $S$", f"${latex.integers(_error_set(g, r))}$", palette.ERROR)
    return [
        view.Row(
            view.Hidden(figures.values_against(r, g.values(), "g"), Facts(S)),
            view.Known(figures.received_values(r)),
        ),
        "Over a finite field the graph of $g$ is no smooth curve, so the eye cannot find the "
        "wrong points. Algebra has to.",
    ]


def _locator(g: Poly, r: Ints) -> View:
    field, S = arithmetic(g.GF), _error_set(g, r)
    Z = root_polynomial(g.GF, S)
    shown = sorted([*S[:6], *(x for x in range(field.q) if x not in S[:6])][:TABLE_COLUMNS])
    rows = {
        r"$r(\alpha)$": r,
        r"$g(\alpha)$": g.values(),
        r"$Z_S(\alpha)$": Z.values(),
        r"$Z_S(\alpha)\, r(\alpha)$": field.mul(Z.values(), r),
        r"$Z_S(\alpha)\, g(\alpha)$": (Z * g).values(),
    }

    def cell(alpha: int, value: int) -> str:
        boxed = latex.coloured(rf"[{value}]", palette.ERROR)
        return f"${boxed}$" if alpha in S else f"${value}$"

    written = "".join(f"(X - {alpha})" for alpha in S) if 0 < len(S) <= 6 else latex.poly(Z)
    return [
        view.Hidden(
            view.Formula(latex.coloured(f"Z_S = {written}", palette.ERROR)),
            view.Table(
                [r"$\alpha$", *(f"${alpha}$" for alpha in shown)],
                [[name, *(cell(x, row[x]) for x in shown)] for name, row in rows.items()],
                caption="Brackets mark the errors."
                + f" These are {len(shown)} of the {field.q} positions." * (len(shown) < field.q),
                highlight=(3, 4),
            ),
        ),
        "The rows of $r$ and $g$ differ on $S$. The last two agree **everywhere**, because $Z_S$ "
        "turns each disagreement into $0 = 0$.",
    ]


def _counts(system: decoder.KeySystem) -> Facts:
    equations, unknowns = system.matrix.shape
    return Facts(
        Fact("equations", "Equations", equations),
        Fact("unknowns", "Unknowns", unknowns),
        Fact("dimension", "Dimension of the solution space", len(system.kernel)),
    )


def _system(system: decoder.KeySystem, alpha: int) -> View:
    d, e, value = system.d, system.e, int(system.word[alpha])
    names = [f"f_{{{i}}}" for i in range(d + e + 1)] + [f"b_{{{i}}}" for i in range(e + 1)]
    terms = [rf"{a}\,{name}" for a, name in zip(system.matrix[alpha], names, strict=True)]
    lines = [" + ".join(terms[i : i + 12]) for i in range(0, len(terms), 12)]
    return [
        view.Known(
            matrix_map(
                system.matrix,
                columns=[
                    Segment("F: α^i", d + e + 1, palette.SOLUTION),
                    Segment("E: −r(α)·α^i", e + 1, palette.LOCATOR),
                ],
                rows=[Segment(str(position), 1) for position in range(len(system.word))],
                xlabel="unknowns: the coefficients f_i of F, then b_i of E",
                ylabel="equation at α",
                pick="alpha",
                selected=alpha,
                height=300,
                alt=f"The matrix: a row for each position, {d + e + 1} columns for F and "
                f"{e + 1} for E.",
            ),
            rf"The row for $\alpha = {alpha}$ says $F({alpha}) - {value} \cdot E({alpha}) = 0$:",
            view.Formula(r"\begin{aligned}&" + r"\\&+ ".join(lines) + r" = 0\end{aligned}"),
            _counts(system),
        )
    ]


def _pair(found: decoder.KeySolution) -> list[view.Block]:
    return [
        view.polynomial(latex.coloured("F", palette.SOLUTION), found.F),
        view.polynomial(latex.coloured("E", palette.LOCATOR), found.E),
    ]


def _solution(g: Poly, system: decoder.KeySystem, found: decoder.KeySolution) -> View:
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


def _division(g: Poly, system: decoder.KeySystem, found: decoder.KeySolution) -> View:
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


@page.panel(
    "signs",
    "The same recipe, on signs",
    controls.Slider("d", "Degree $d$", 1, 1, 4, legend=r"$g = X^d + 3$, over $\mathbb{F}_{31}$."),
    controls.Slider("e", "Errors $e$", 5, 0, 10, legend="Made, and allowed for."),
)
def signs(d: int, e: int) -> View:
    q = 31
    g = Poly.from_ints(finite_field(q), [3, *[0] * (d - 1), 1])
    power, codeword = g ** (q // 2), encode(g)
    r = corrupt(codeword, e, seed=1)
    try:
        recovered = (
            power.deg + e < q and decoder.berlekamp_welch(r, power.deg, e).polynomial == power
        )
    except DecodingFailure:
        recovered = False
    needed = [
        Segment("degree of g^{15}", power.deg, palette.POWER),
        Segment("2e", 2 * e, palette.ERROR),
    ]
    room = decoder.unique_radius(q, power.deg)
    return [
        budget_bars(
            {"needed": needed},
            limit=(q, "q = 31 values"),
            xlabel="degree plus twice the errors, which must stay below q",
            alt=f"The degree {power.deg} plus twice {e} errors, against {q} values.",
        ),
        Facts(
            Fact("degree", "Degree of $g^{15}$", power.deg, palette.POWER),
            Fact("room", "Errors that fit", room if room >= 0 else "not even 0"),
            Fact("recovered", "The decoder returned $g^{15}$", recovered),
        ),
    ]
