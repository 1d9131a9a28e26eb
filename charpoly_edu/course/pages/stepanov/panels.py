"""Building P, its zeros piling up, the choice of M, growth in q, and a forged certificate."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from charpoly_edu import InputError, finite_field
from charpoly_edu.course.pages.stepanov import page, views
from charpoly_edu.course.pages.stepanov.figures import growth_picture, trade_picture
from charpoly_edu.course.pages.stepanov.views import best_order, built, highest_order, zeros_picture
from charpoly_edu.engine.polynomial import Poly, constant
from charpoly_edu.figures import palette
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.stepanov.weil.auxiliary import build, sample
from charpoly_edu.stepanov.weil.checker import objection
from charpoly_edu.stepanov.weil.claims import Squares, members, require_hypothesis
from charpoly_edu.stepanov.weil.curves import sampled_counts
from charpoly_edu.stepanov.weil.plans import best_plan, best_plan_at
from charpoly_edu.stepanov.weil.shapes import squares_shape

FIELDS = (53, 101, 257, 503, 1009, 2003, 4001, 8009, 16001)
SAMPLES = 12


@page.panel(
    "build",
    "Build the auxiliary polynomial",
    controls.Field(101, choices=(31, 101, 243, 257, 503, 1009)),
    controls.Polynomial(
        "g",
        "Curve $y^2 = g(x)$",
        "x^3+2x+3",
        max_degree=6,
        check=lambda g: require_hypothesis(Squares(g)),
        legend="Any squarefree polynomial of degree 1 to 6.",
    ),
    controls.Slider(
        "M",
        "Order $M$",
        best_order,
        1,
        highest_order,
        legend="How deep each zero is to be. A new field or curve moves it to the best value.",
        why="a higher order only makes the bound worse here",
        reset_by=("q", "g"),
        carry=False,
    ),
    controls.Stepper(views.STEPS),
)
def construction(g: Poly, M: int, step: int) -> View:
    if step <= 2:
        return (views.curve, views.first_attempt)[step - 1](g)
    return (views.count, views.solve, views.zeros, views.not_zero, views.bound)[step - 3](
        *built(g, M)
    )


@page.panel(
    "pile",
    "Watch the zeros pile up",
    controls.Slider(
        "imposed",
        "Conditions imposed",
        1,
        1,
        lambda M: M,
        legend=r"How many of $Q_0 = 0, Q_1 = 0, \dots$ the digits must satisfy.",
        why="the first panel has only $M$ conditions",
    ),
    follows=("q", "g", "M"),
)
def pile(g: Poly, M: int, imposed: int) -> View:
    _, full = built(g, M)
    P = (sample(full.claim, full.plan, imposed, seed=1) or full).P
    return [
        zeros_picture(P, g, M),
        Facts(
            Fact("degree", "Degree of $P$", P.deg, palette.AUXILIARY),
            Fact("order", "Order at each square, at least", imposed),
            Fact("bound", "So $N$ is at most", P.deg // imposed, palette.PROVED),
        ),
    ]


@page.panel(
    "trade",
    "Trade order against degree",
    controls.Slider(
        "M",
        "Order $M$",
        lambda q, g: min(2, highest_order(q, g)),
        1,
        highest_order,
        legend="Slide, or click a point. The digits are chosen afresh for each order.",
        why="the picture ends there",
    ),
    follows=("q", "g"),
)
def trade(q: int, g: Poly, M: int) -> View:
    shape = squares_shape(q, g.deg)
    tried = {order: best_plan_at(shape, order) for order in range(1, highest_order(q, g) + 1)}
    plans = [plan for plan in tried.values() if plan]
    if not plans:
        raise InputError(f"q = {q} is too small for any order at degree {g.deg}.")
    picture = trade_picture(plans, M, len(members(Squares(g))), pick="M")
    if (plan := tried[M]) is None:
        return [picture, Note(f"At $M = {M}$ no digits satisfy both (a) and (b).", "warning")]
    return [
        picture,
        Facts(
            Fact("spare", "Spare digits $t + t' - M$", sum(plan.digits) - M),
            Fact("k", "Digit degree $k$", plan.k),
            Fact("degree", "Degree of $P$, at most", plan.degree, palette.AUXILIARY),
            Fact("bound", "Bound on $N$", plan.bound, palette.PROVED),
            Fact("best", "Best $M$", best_order(q, g)),
        ),
    ]


@page.panel(
    "growth",
    "The error term as the field grows",
    controls.Slider("d", "Degree $d$", 3, 2, 8, legend="The degree of the curves."),
    controls.Button(
        "seed", "Draw other curves", legend=f"Draws {SAMPLES} new curves for each field."
    ),
    lazy=True,
)
def growth(d: int, seed: int) -> View:
    proved = _proved_bounds(d)
    weil = [squares_shape(q, d).weil for q in FIELDS]
    counts = [sampled_counts(finite_field(q), d, SAMPLES, seed) for q in FIELDS]
    seen = [max(abs(N - q / 2) for N in own) for q, own in zip(FIELDS, counts, strict=True)]
    excess = [bound - q / 2 for q, bound in proved.items()]
    slope, last = np.polyfit(np.log(list(proved)), np.log(excess), 1)[0], FIELDS[-1]
    return [
        growth_picture(FIELDS, proved, weil, seen),
        Facts(
            Fact("slope", "Slope of the proved points", f"{slope:.2f}", palette.PROVED),
            Fact(
                "stepanov", f"Stepanov at $q = {last}$", _in_roots(excess[-1], last), palette.PROVED
            ),
            Fact("weil", "Weil there", _in_roots(weil[-1] - last / 2, last), palette.BOUND),
        ),
    ]


@lru_cache(maxsize=8)
def _proved_bounds(d: int) -> dict[int, int]:
    plans = {q: best_plan(squares_shape(q, d)) for q in FIELDS}
    return {q: plan.bound for q, plan in plans.items() if plan}


def _in_roots(excess: float, q: int) -> str:
    return f"{excess / q**0.5:.2f} √q"


@page.panel(
    "forge",
    "Try to fool the checker",
    controls.Choice(
        "forgery",
        "What to do",
        "square",
        {
            "square": "Start from $g = (X+1)^2$",
            "coefficient": "Add 1 to $P$",
            "bound": "Claim a bound that is 1 lower",
            "order": "Claim zeros that are 1 deeper",
            "none": "Nothing",
        },
        legend="The last four start from the certificate of the first panel.",
    ),
    follows=("q", "g", "M"),
)
def forge(q: int, g: Poly, M: int, forgery: str) -> View:
    if forgery == "square":
        return _from_a_square(Poly.from_ints(g.GF, [1, 1]) ** 2)
    honest = built(g, M)[1].certificate
    certificate = {
        "coefficient": replace(honest, P=honest.P + constant(g.GF, 1)),
        "bound": replace(honest, bound=honest.bound - 1),
        "order": replace(honest, M=M + 1, bound=honest.P.deg // (M + 1)),
        "none": honest,
    }[forgery]
    return _judged(len(members(honest.claim)), certificate.bound, objection(certificate))


def _from_a_square(g: Poly) -> View:
    claim, plan = Squares(g), best_plan(squares_shape(g.GF.order, 2))
    auxiliary = build(claim, plan) if plan else None
    if plan is None or auxiliary is None:
        raise InputError(f"q = {g.GF.order} is too small for a bound at degree 2.")
    certificate = replace(auxiliary.certificate, bound=plan.bound)
    return [
        *_judged(len(members(claim)), plan.bound, objection(certificate)),
        "The counting still works, and the solver finds $A$ and $B$ that are not zero. But now "
        "$g^{(q-1)/2} = (X^q + 1)/(X + 1)$, a quotient of two polynomials with short digits. "
        "The two terms of $P$ cancel.",
    ]


def _judged(count: int, claimed: int, problem: str | None) -> View:
    return [
        Facts(
            Fact("N", "True $N$", count, palette.OBSERVED),
            Fact("claimed", "Claimed bound", claimed, palette.AUXILIARY),
            Fact("accepted", "Accepted", problem is None),
        ),
        Note(f"Rejected. {view.literal(problem)}", "bad")
        if problem
        else Note("Accepted: the division leaves no remainder, and the degree fits.", "good"),
    ]
