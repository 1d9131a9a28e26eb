"""The inequalities of the proof with numbers in them, and what happens when one fails."""

from dataclasses import replace
from math import isqrt

from charpoly_edu import finite_field
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.course.pages.stepanov_proof import page
from charpoly_edu.engine.approximant import polynomial_kernel
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.stepanov import cancelling_picture, counting_picture
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.stepanov.pseudo.windows import factor_multiplicity
from charpoly_edu.stepanov.weil.auxiliary import solutions
from charpoly_edu.stepanov.weil.claims import Squares, members
from charpoly_edu.stepanov.weil.plans import Plan, textbook_plan
from charpoly_edu.stepanov.weil.shapes import squares_shape
from charpoly_edu.stepanov.weil.terms import terms

_RECIPE = ("q", "d")


def _recipe(q: int, d: int) -> Plan:
    """Step 5's choice, or the smallest parameters where that step has nothing to do."""
    return textbook_plan(q, d) or Plan(squares_shape(q, d), 1, (1, 1), 0)


@page.panel(
    "numbers",
    "The two inequalities",
    controls.Field(1009, choices=(101, 257, 1009, 4001, 10007), largest=10007, carry=False),
    controls.Slider(
        "d",
        "Degree $d$",
        3,
        1,
        10,
        legend="Moving $q$ or $d$ resets the three sliders below to the choice of Step 5.",
        carry=False,
    ),
    controls.Slider(
        "M",
        "Order $M$",
        lambda q, d: _recipe(q, d).M,
        1,
        lambda q: min(2 * isqrt(q), (q - 1) // 2),
        legend="The depth of each zero.",
        reset_by=_RECIPE,
        carry=False,
    ),
    controls.Slider(
        "t",
        "Digits $t$",
        lambda q, d: _recipe(q, d).digits[0],
        1,
        lambda q: 2 * isqrt(q),
        legend="In $A$, and as many in $B$.",
        reset_by=_RECIPE,
    ),
    controls.Slider(
        "k",
        "Digit degree $k$",
        lambda q, d: _recipe(q, d).k,
        0,
        lambda q: q - 1,
        legend="The arrow keys move it by one.",
        reset_by=_RECIPE,
    ),
)
def numbers(q: int, d: int, M: int, t: int, k: int) -> View:
    plan, half = Plan(squares_shape(q, d), M, (t, t), k), (q - 1) // 2
    window = Window(0, plan.window, q)
    return [
        replace(
            counting_picture(plan),
            caption="(2) compares these two totals, with $M(k + 1)$ taken from each",
        ),
        replace(
            cancelling_picture(window, window.shifted(half), {}),
            caption="(3) keeps these two bands apart",
        ),
        Facts(
            Fact(
                "exists",
                f"(2): ${(2 * t - M) * (k + 1)} > {d * M * (M - 1) // 2}$",
                plan.has_solution,
            ),
            Fact("nonzero", f"(3): ${plan.window} < {half}$", plan.cannot_cancel),
            Fact("bound", "Bound on $N$", plan.bound if plan.is_proof else "none", palette.PROVED),
            Fact("theorem", r"$q/2 + \tfrac{3}{2}d\sqrt{q}$", f"{q / 2 + 1.5 * d * q**0.5:.1f}"),
            Fact("weil", "Weil", plan.shape.weil, palette.BOUND),
        ),
        _comment(plan, d),
    ]


def _comment(plan: Plan, d: int) -> Note | None:
    if not plan.has_solution:
        return Note("Too few unknowns: the only solution may be $A = B = 0$.", "bad")
    if not plan.cannot_cancel:
        return Note("The bands meet: nothing stops $P$ from being zero.", "bad")
    if textbook_plan(plan.shape.q, d) is None:
        return Note(r"Here $\sqrt{q} \le 3d$, so the theorem claims nothing that needs a $P$.")
    return None


# For each case: g with its constant term first, the digit degree k, and the explanation.
_CASES = {
    "square": (
        [0, 0, 1],
        20,
        "Step 4 fails. The factor $X$ divides $g$ twice, so $\\mu_A = \\mu_B + (q - 1)$, and "
        "$q - 1$ is right next to $0$ mod $q$. Indeed $A = \\Lambda + X$, $B = X$ gives $P = 0$. "
        "No repair is possible: every value of $g$ is a square.",
    ),
    "long": (
        [0, 1],
        50,
        "Inequality (3) fails. One digit can now hold all of $g^{50}$, so the bands meet and Step "
        "4 proves nothing. Solving this one system shows that no $P$ cancels here. So (3) is "
        "enough, but not necessary: without it, each $g$ needs its own computation.",
    ),
    "short": (
        [0, 1, 0, 1],
        3,
        "Inequality (2) fails, and here the equations do force every unknown to be zero.",
    ),
    "none": ([0, 1, 0, 1], 30, "Both inequalities hold, and $g$ is squarefree."),
}


@page.panel(
    "broken",
    "What each hypothesis is for",
    controls.Choice(
        "case",
        "What is broken",
        "none",
        {
            "none": "Nothing",
            "square": "$g$ is a square",
            "long": "$k$ is too large",
            "short": "$k$ is too small",
        },
        legend="Each case solves the real system, with $q = 101$, $M = 5$ and $t = 3$.",
    ),
)
def broken(case: str) -> View:
    coefficients, k, explanation = _CASES[case]
    g, X = (Poly.from_ints(finite_field(101), c) for c in (coefficients, [0, 1]))
    claim, plan = Squares(g), Plan(squares_shape(101, g.deg), 5, (3, 3), k)
    found, both = solutions(claim, plan, plan.M), terms(claim, plan.M)
    # The solutions are the Σ c_j·(generator j) with deg c_j ≤ slack. Can their P's cancel?
    cancelling = found and polynomial_kernel(
        [[each.combine(both)] for each in found], [each.slack for each in found]
    )
    shift, window = 50 * factor_multiplicity(g, X), Window(0, plan.window, 101)
    return [
        view.Formula(rf"g = {latex.poly(g)}, \qquad k = {k}"),
        cancelling_picture(window, window.shifted(shift), {}),
        Facts(
            Fact("N", "True $N$", len(members(claim)), palette.OBSERVED),
            Fact("hoped", r"$(\deg P)/M$, at most", plan.bound, palette.AUXILIARY),
            Fact("exists", "A nonzero solution exists", bool(found)),
            Fact("cancels", "One of them has $P = 0$", bool(cancelling)),
        ),
        Note(explanation, "good" if case == "none" else "bad"),
    ]
