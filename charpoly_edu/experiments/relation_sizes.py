"""What a choice of digits for A and B costs, exactly and in rough sizes."""

from charpoly_edu.algebra.hasse import product_rule
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.algebra.pseudo import pseudoderivative
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.decoding.quadratic.system import Solution
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.stepanov.relations.relation import Budget

HUNDREDTHS = 100  # Rough sizes count in hundredths of q, and neglect what does not grow with q.


def relation_budget(p: Parameters, t: int, k: int) -> Budget:
    """The counts when A has t digits of degree ≤ k, and B has the room that A·E would need."""
    degrees, cofactors = (p.D, p.d * p.w), (p.u, p.d * p.M)
    return Budget(p.q, p.M, p.q - p.e, degrees, cofactors, (t, t + p.c - 1), (k, k + p.h))


def relation_window(budget: Budget) -> Window:
    """Holds μ_B − μ_A, by the clock lemma."""
    A, B = (k + t - 1 for t, k in zip(budget.digits, budget.bounds, strict=True))
    return Window(-A, B, budget.q)


def bracket(A: Poly, first: Solution, B: Poly, second: Solution, l: int) -> Poly:
    """Where both solutions have one sign, (A·F₁ − B·F₂)^[ℓ] is that sign times this polynomial."""
    short_A, short_B = ([pseudoderivative(P, j) for j in range(l + 1)] for P in (A, B))
    return product_rule(short_A, first.U, l) - product_rule(short_B, second.U, l)


def rough_relation_window(e: int) -> Window:
    """The same for c = M/2, with the most digits and the shortest. It needs e below q/4."""
    k, h = round(4 * e**2 / (HUNDREDTHS - 4 * e)), 2 * e
    return Window(-k, k + h, HUNDREDTHS)


def rough_locator_window(e: int, divisor: int) -> Window:
    """Holds the multiplicities of F·G, by a second locator with M/divisor digits, for c = M/2."""
    second_h, u = divisor * e, 2 * e
    return Window(-second_h, second_h + u, HUNDREDTHS)
