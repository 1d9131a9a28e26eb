"""Stepanov's method, run forwards: build the auxiliary polynomial (Section 5.5).

Nothing here looks at the points that will be counted. P is made from the coefficients of the
question alone, and only afterwards does it turn out where its zeros are.
"""

from dataclasses import dataclass

import numpy as np

from charpoly_edu import limits
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError
from charpoly_edu.stepanov.relations.conditions import Multipliers, solve_conditions
from charpoly_edu.stepanov.weil.checker import Certificate
from charpoly_edu.stepanov.weil.claims import Claim
from charpoly_edu.stepanov.weil.plans import Plan
from charpoly_edu.stepanov.weil.terms import local_series, shape_of, terms


@dataclass(frozen=True)
class Auxiliary:
    """P = Σ A_i·F_i, with its ingredients. P may be zero if the plan or the claim is no proof's."""

    claim: Claim
    plan: Plan
    multipliers: Multipliers
    P: Poly

    @property
    def certificate(self) -> Certificate:
        """What a checker needs, and nothing of how it was found."""
        return Certificate(self.claim, self.plan.M, self.P, self.P.deg // self.plan.M)


def build(claim: Claim, plan: Plan) -> Auxiliary | None:
    """The auxiliary polynomial, or None if the conditions have only the zero solution.

    >>> from charpoly_edu.algebra.fields import finite_field
    >>> from charpoly_edu.stepanov.weil.claims import Squares
    >>> from charpoly_edu.stepanov.weil.plans import best_plan
    >>> claim = Squares(Poly.from_ints(finite_field(101), [3, 2, 0, 1]))
    >>> build(claim, best_plan(shape_of(claim))).certificate.bound
    66
    """
    generators = solutions(claim, plan, plan.M)
    if not generators:
        return None
    best = min(generators, key=lambda multipliers: _degree(plan, multipliers))
    return Auxiliary(claim, plan, best, best.combine(terms(claim, plan.M)))


def solutions(claim: Claim, plan: Plan, imposed: int) -> list[Multipliers]:
    """Generators of the multipliers that meet the first `imposed` of the plan's conditions."""
    if plan.shape != shape_of(claim):
        raise InputError("The plan was made for another field, degree or kind of question.")
    if not 1 <= imposed <= plan.M:
        raise InputError(f"A plan of order {plan.M} has no first {imposed} conditions.")
    limits.require_at_most("M", plan.M, limits.current().M)
    limits.require_at_most("The size of the linear system", plan.size, limits.current().work)
    series, denominator = local_series(claim, imposed)
    return solve_conditions(series, plan.digits, [plan.k] * len(series), denominator)


def sample(claim: Claim, plan: Plan, imposed: int, seed: int) -> Auxiliary | None:
    """A random nonzero solution of the first `imposed` conditions, to watch the zeros pile up."""
    generators = solutions(claim, plan, imposed)
    if not generators:
        return None
    GF, rng = claim.g.GF, np.random.default_rng(seed)
    weights = [Poly.from_ints(GF, rng.integers(1, GF.order, each.slack + 1)) for each in generators]

    def digit(i: int, a: int) -> Poly:
        parts = (w * each.digits[i][a] for w, each in zip(weights, generators, strict=True))
        return sum(parts, 0 * claim.g)

    mixed = Multipliers(
        tuple(tuple(digit(i, a) for a in range(t)) for i, t in enumerate(plan.digits)), slack=0
    )
    return Auxiliary(claim, plan, mixed, mixed.combine(terms(claim, plan.M)))


def _degree(plan: Plan, multipliers: Multipliers) -> int:
    """The degree of the highest A_i·F_i, apart from the padding, without multiplying."""
    return max(
        a * plan.shape.q + digit.deg + degree
        for digits, degree in zip(multipliers.digits, plan.shape.term_degrees, strict=True)
        for a, digit in enumerate(digits)
        if digit
    )
