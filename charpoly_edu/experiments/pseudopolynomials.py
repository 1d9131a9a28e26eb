"""Pseudopolynomials made to order, on which the statements of Section 5 can be watched."""

from itertools import accumulate, product

import numpy as np

from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.pseudo import from_digits, pseudodegree, vanishing
from charpoly_edu.decoding.quadratic.locator import error_locator
from charpoly_edu.engine.arithmetic import arithmetic, ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.stepanov.pseudo.zeros import prescribable


def random_polynomial(GF: Field, degree: int, seed: int | np.random.Generator) -> Poly:
    """A polynomial of exactly this degree."""
    rng = np.random.default_rng(seed)
    return Poly.from_ints(GF, [*rng.integers(0, GF.order, degree), rng.integers(1, GF.order)])


def random_pseudopolynomial(GF: Field, t: int, k: int, seed: int) -> Poly:
    """A polynomial with t digits, each of degree k."""
    rng = np.random.default_rng(seed)
    return from_digits([random_polynomial(GF, k, rng) for _ in range(t)])


def pseudodegrees_of_powers(H: Poly, count: int) -> list[int]:
    """pdeg H^μ for μ < count."""
    powers = accumulate([H] * (count - 1), Poly.__mul__, initial=H**0)
    return [pseudodegree(power) for power in powers]


def nonzero_derivatives(A: Poly) -> list[int]:
    """The ℓ for which A^[ℓ] is not the zero polynomial. Every multiplicity is one of them."""
    powers, orders = np.flatnonzero(A.ints), np.arange(A.deg + 1)
    binomials = arithmetic(A.GF).binomial(powers, orders[:, None])
    return list(map(int, ints(orders[binomials.any(axis=1)])))


def reachable_powers(q: int, t: int, k: int) -> set[int]:
    """The powers of Z open to A(β + Z): up to k from a digit, and 0, 1 or q from each Λ."""
    powers = set(range(k + 1))
    for _ in range(t - 1):
        powers = {power + step for power in powers for step in (0, 1, q)}
    return powers


def by_multiplicity_at_zero(GF: Field, t: int, k: int) -> dict[int, Poly]:
    """Each multiplicity that X can have with t digits of degree ≤ k, and an A that has it."""
    found: dict[int, Poly] = {}
    for i, j in product(range(t), range(k + 1)):
        # Elimination on the basis X^j·Λ^i: cancel the lowest term until it is a new one.
        A = (vanishing(GF) ** i).shifted(j)
        while (mu := int(np.flatnonzero(A.ints)[0])) in found:
            A -= found[mu].scaled(int(arithmetic(GF).div(A.ints[mu], found[mu].ints[mu])))
        found[mu] = A
    return found


def with_many_zeros(GF: Field, c: int, k: int, M: int, seed: int) -> Poly:
    """A nonzero A with deg A < cq and pdeg A < k, and with all the zeros of order M that
    counting unknowns can force. With more than M digits, Λ^M has such a zero everywhere.
    """
    if c > M:
        return vanishing(GF) ** M
    points = np.random.default_rng(seed).permutation(GF.order)[: prescribable(c, k, M)]
    return error_locator(GF, points, M=M, c=c, h=k - 1, seed=seed).E
