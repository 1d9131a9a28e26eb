"""The relation A·F = B·G: why it exists, and the two arcs that it promises."""

from charpoly_edu import finite_field, pseudodegree
from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.course.pages.paying_for_errors import page
from charpoly_edu.course.pages.paying_for_errors.figures import Contest, contest_bars
from charpoly_edu.decoding.quadratic.locator import error_free_solution
from charpoly_edu.decoding.quadratic.system import Solution
from charpoly_edu.engine.polynomial import Poly, root_polynomial
from charpoly_edu.experiments.chosen_solutions import (
    Drawn,
    drawn_solution,
    four_solutions,
    one_error,
)
from charpoly_edu.experiments.relation_sizes import bracket, relation_budget, relation_window
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.strips import Strip, coefficient_strips
from charpoly_edu.figures.two_windows import two_windows
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View


def _example(e: int = 8, draw: int = 1) -> Drawn:
    g = Poly.from_ints(finite_field(257), [7, 3, 1])
    return drawn_solution(g, e, M=6, c=2, seed=1, draw=draw)


@page.figure(
    "arcs",
    "What the proof can promise",
    controls.Slider("errors", "Errors $e$", 8, 0, 20, legend="Wrong signs, out of 257."),
)
def arcs(errors: int) -> View:
    case = _example(errors)
    p, hours = case.parameters, [part.multiplicity for part in case.parts]
    others = (p.proof or p.relations[0]).window
    factors = others.shifted(p.w)
    verdict = (
        Note("The arcs are apart.", "good")
        if p.proof
        else Note("The arcs meet, so they prove nothing.", "bad")
    )
    return [two_windows(others, factors, hours), verdict]


@page.figure(
    "tie",
    r"A real $A \cdot F = B \cdot G$, with 8 errors",
    controls.Button("draw", "Draw another solution", legend="A random one, for the same word."),
)
def tie(draw: int) -> View:
    case = _example(draw=draw)
    found = case.relation
    assert found is not None  # These parameters promise one.
    strips = [
        Strip("A", found.A, palette.AUXILIARY),
        Strip("F", found.F, palette.SOLUTION),
        Strip("B", found.B, palette.AUXILIARY),
        Strip("G", found.G, palette.POWER),
    ]
    followed = {"of $g$": case.g, "of an error": root_polynomial(case.g.GF, case.S[:1])}
    return [
        coefficient_strips(
            strips,
            xlabel="power of X (inked if it occurs)",
            alt=f"The digits of A have degree at most {pseudodegree(found.A)}, and those of B at "
            f"most {pseudodegree(found.B)}. F and G have no gaps.",
        ),
        view.Table(
            ["Factor", *(rf"$\mu_{name}$" for name in "AFBG")],
            [[name, *found.follow(factor)] for name, factor in followed.items()],
            key="followed",
        ),
    ]


@page.figure(
    "bracket",
    "One short polynomial for all good positions",
    controls.Slider("a", "$a$, in $A = X + a$", 3, 0, 4, legend="$B$ stays as it was."),
    controls.Slider("order", r"Derivative $\ell$", 0, 0, 3, legend="Any order below $M = 4$."),
)
def short_bracket(a: int, order: int) -> View:
    run, found = one_error(), four_solutions()[2]
    leading = found.F // found.F.monic()
    solution = Solution(found.F.monic(), tuple(U // leading for U in found.U))
    A, second, error = (Poly.from_ints(run.g.GF, [n, 1]) for n in (a, 2, 5))
    B, power = second * error**32, error_free_solution(run.g, run.parameters.M)
    R = bracket(A, solution, B, power, order)
    derivative = hasse_derivative(A * solution.F - B * power.F, order)
    q, columns = run.parameters.q, (run.r, R.values(), derivative.values())
    rows = [
        [alpha, *(f"${(int(column[alpha]) + q // 2) % q - q // 2}$" for column in columns)]
        for alpha in range(4)
    ]
    return [
        view.Formula(f"R_{order} = {latex.poly(R, 3)}"),
        view.Table(
            [r"$\alpha$", "$r$", f"$R_{order}$", f"$(AF - BG)^{{[{order}]}}$"],
            rows,
            caption=f"Values mod {q} at four good positions",
            key="bracket",
        ),
    ]


@page.figure(
    "budget",
    "Three demands at once",
    controls.Slider("t", "Digits $t$ of $A$", 2, 1, 6, legend="$B$ has one more."),
    controls.Slider("k", "Their degree $k$", 20, 0, 130, legend="Those of $B$ have 24 more."),
)
def budget(t: int, k: int) -> View:
    p = _example().parameters
    counts = relation_budget(p, t, k)
    others = relation_window(counts)
    hours = others.high - others.low + 1
    contests = [
        Contest(
            "(1) Enough unknowns",
            {"unknowns": counts.unknowns, "equations": counts.conditions},
            counts.unknowns > counts.conditions,
        ),
        Contest(
            "(2) Too many zeros",
            {"zeros": counts.zeros, "degree": counts.degree},
            counts.zeros > counts.degree,
        ),
        Contest("(3) Arcs apart", {"room": p.separation, "one arc": hours}, hours <= p.separation),
    ]
    met = sum(contest.won for contest in contests)
    return [contest_bars(contests), Facts(Fact("met", "Demands met", f"{met} of 3"))]
