"""The steps of the main panel: find A·F = B·G, and follow one factor through it."""

from charpoly_edu import pseudodegree
from charpoly_edu.course.pages.any_solution import figures
from charpoly_edu.course.shared import WRONSKIAN
from charpoly_edu.engine.factoring import irreducible_factors
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.chosen_solutions import Drawn
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.stepanov import unknowns_picture
from charpoly_edu.figures.strips import Strip, coefficient_strips
from charpoly_edu.panels import view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.stepanov.pseudo.windows import small_factor
from charpoly_edu.stepanov.relations.analysis import step_two_budget

STEPS = (
    "What the decoder found",
    "Enough unknowns",
    "Too many zeros",
    "The relation",
    "Follow one factor",
)
_OPENING = view.Try("Go to a proved example", q=257, g="x^2+3x+7", e=8, M=6, c=2)


def found_by_decoder(case: Drawn) -> View:
    F, w = case.solution.F, case.parameters.w
    G = case.g**w
    return [
        view.Known(
            Facts(
                Fact("dimension", "Dimension of the solutions", case.space.dimension),
                Fact("degree", "Degree of this $F$", F.deg, palette.SOLUTION),
                Fact("proved", "Proved as on page 9b", bool(case.parameters.proof)),
            ),
            view.polynomial("F", F, terms=6),
        ),
        view.Hidden(
            view.Formula(f"G = g^w = {latex.factored([(case.g, w)])}"),
            Facts(Fact("divides", "$G$ divides $F$", not F % G, palette.POWER)),
            "Every intended solution $E \\cdot G$ is a multiple of $G$.",
        ),
    ]


def unknowns(case: Drawn) -> View:
    budget = step_two_budget(case.parameters, len(case.S))
    (t, t_B), (k, k_B) = budget.digits, budget.bounds
    enough = budget.unknowns > budget.conditions
    identities = [budget.conditions // budget.M] * budget.M
    return [
        f"$A$ gets $t = {t}$ digits of degree at most $k = {k}$. $B$ gets $t' = {t_B}$ digits of "
        f"degree at most ${k_B}$. Each grey block of equations makes one derivative of "
        "$A \\cdot F - B \\cdot G$ vanish off the errors.",
        unknowns_picture([t * (k + 1), t_B * (k_B + 1)], identities, named=False),
        Facts(
            Fact("unknowns", "Unknowns", budget.unknowns, palette.AUXILIARY),
            Fact("equations", "Equations", budget.conditions),
            Fact("exists", "Such $A$ and $B$ must exist", enough),
        ),
        *_caveat(case),
    ]


def zeros(case: Drawn) -> View:
    budget = step_two_budget(case.parameters, len(case.S))
    return [
        f"Off the errors, $A \\cdot F - B \\cdot G$ vanishes to order {budget.M}. Only the zero "
        "polynomial has more zeros than its degree.",
        figures.zeros_picture(budget),
        Facts(
            Fact("zeros", "Zeros", budget.zeros),
            Fact("degree", "Degree, at most", budget.degree, palette.SOLUTION),
            Fact("forced", "It must be the zero polynomial", budget.degree < budget.zeros),
        ),
        *_caveat(case),
    ]


def identity(case: Drawn) -> View:
    if (found := case.relation) is None:
        return _no_relation()
    strips = [
        Strip("A", found.A, palette.AUXILIARY),
        Strip("F", found.F, palette.SOLUTION),
        Strip("B", found.B, palette.AUXILIARY),
        Strip("G", found.G, palette.POWER),
    ]
    short = found.A.deg <= 40
    return [
        view.Hidden(
            coefficient_strips(
                strips, alt="A and B are short runs of coefficients. F and G are dense."
            ),
            view.Formula(f"A = {latex.factored(irreducible_factors(found.A))}")
            if short
            else view.polynomial("A", found.A),
            Facts(
                Fact("equal", r"$A \cdot F = B \cdot G$", found.A * found.F == found.B * found.G),
                Fact("pdeg_A", "Pseudodegree of $A$", pseudodegree(found.A), palette.AUXILIARY),
                Fact("pdeg_B", "Pseudodegree of $B$", pseudodegree(found.B), palette.AUXILIARY),
            ),
            "The count allowed more room than $A$ and $B$ usually need. The panel cancels their "
            "common factor whenever the digits stay short.",
            title="Only the proof computes this, since it needs $G$",
        ),
        *_caveat(case),
    ]


def follow(case: Drawn, kind: str) -> View:
    if (found := case.relation) is None:
        return _no_relation()
    if (factor := _factor(case, kind)) is None:
        what = "There are no errors" if kind == "error" else "$F$ has no other small factor"
        return [Note(f"{what} here. Choose another kind of factor, or draw another solution.")]
    proof, mu = case.parameters.proof, found.follow(factor)
    others = proof.window if proof else found.window
    factors = others.shifted(found.w)
    source = "every solution" if proof else "this $A$ and $B$"
    return [
        view.Hidden(
            view.Row(
                figures.walk_picture(mu, others, factors),
                view.Section(
                    rf"How often $\varphi = {latex.poly(factor, 4)}$ divides each",
                    Facts(
                        Fact("mu_G", r"$\mu_G$", mu.G, palette.POWER),
                        Fact("mu_B", r"$\mu_B$", mu.B, palette.AUXILIARY),
                        Fact("mu_A", r"$\mu_A$", mu.A, palette.AUXILIARY),
                        Fact("mu_F", r"$\mu_F = \mu_G + \mu_B - \mu_A$", mu.F, palette.SOLUTION),
                        Fact("kept", "In the arc of $g$", mu.F in factors),
                    ),
                    f"The arcs are $[{others.low}, {others.high}]$ and $[{factors.low}, "
                    f"{factors.high}]$. They hold for {source}.",
                ),
            ),
            title="Only the proof computes this, since it needs $G$",
        ),
        None if found.conclusive else Note("The arcs overlap, so they prove nothing.", "warning"),
    ]


def _factor(case: Drawn, kind: str) -> Poly | None:
    g = case.g
    X = Poly.from_ints(g.GF, [0, 1])
    if kind == "g":
        return irreducible_factors(g)[0][0]
    if kind == "error":
        return X - Poly.from_ints(g.GF, case.S[:1]) if case.S else None
    return (
        small_factor(case.parts[0].polynomial, most=8) if case.parts[0].multiplicity == 1 else None
    )


def _caveat(case: Drawn) -> View:
    if case.parameters.proof:
        return []
    if case.parameters.relations:
        why = (
            "there are enough unknowns and enough zeros, so every $F$ has a relation. But its "
            "digits may be too long for the last step to tell the factors of $g$ from the others."
        )
    else:
        why = "no choice of digits gives both enough unknowns and enough zeros."
        if not case.parameters.proved:
            why += (
                " The panel looks for a relation anyway. If it finds one, that is an observation "
                "about this $F$ alone."
            )
    if case.parameters.proved:
        why += f" Every $F$ still has a relation and gives $g$, by {WRONSKIAN}."
    return [
        Note(f"The proof on page 9b does not cover these parameters: {why}", "warning"),
        _OPENING,
    ]


def _no_relation() -> View:
    return [Note("This $F$ has no relation to $G$ with digits that short.", "bad"), _OPENING]
