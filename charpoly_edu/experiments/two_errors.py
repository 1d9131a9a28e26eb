"""A word of eleven signs with two errors: small enough to build its locator by hand."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from charpoly_edu.algebra.characters import encode
from charpoly_edu.algebra.fields import Word, finite_field
from charpoly_edu.algebra.hasse import derivative_table, product_rule
from charpoly_edu.algebra.pseudo import pseudoderivative
from charpoly_edu.decoding.channel import corrupt
from charpoly_edu.decoding.quadratic.locator import ErrorLocator, error_free_solution, error_locator
from charpoly_edu.decoding.quadratic.system import Solution
from charpoly_edu.engine.arithmetic import Ints, arithmetic, ints
from charpoly_edu.engine.linear import null_space
from charpoly_edu.engine.polynomial import Poly, root_polynomial

q, M, S = 11, 3, (2, 5)
_KERNEL_VECTOR = 3  # a seed whose locator has few zeros away from S


def message() -> Poly:
    return Poly.from_ints(finite_field(q), [1, 1])


def received(errors: Sequence[int] = S) -> Word:
    return corrupt(encode(message()), positions=errors, seed=1)


def root_product() -> Poly:
    """Π_S."""
    return root_polynomial(finite_field(q), S)


@cache
def locator(c: int = 2, h: int | None = None) -> ErrorLocator:
    return error_locator(finite_field(q), S, M=M, c=c, h=h, seed=_KERNEL_VECTOR)


@cache
def clean() -> Solution:
    """G and the W_ℓ."""
    return error_free_solution(message(), M)


def multiplied(E: Poly) -> Solution:
    """E·G for any E, with the cofactors that the product rule gives it."""
    W, short = clean().U, [pseudoderivative(E, l) for l in range(M)]
    return Solution(E * clean().F, tuple(product_rule(short, W, l) for l in range(M)))


def sides(solution: Solution, r: Word) -> tuple[Ints, Ints]:
    """F^[ℓ](α) and r(α)·U_ℓ(α), in row ℓ and column α."""
    right = arithmetic(type(r)).mul(r, [U.values() for U in solution.U])
    return derivative_table(solution.F, len(solution.U)), ints(right)


def imitation(r: Word, degree: int) -> Poly:
    """A polynomial of at most this degree that equals r at its first degree + 1 nonzero signs."""
    GF, field = type(r), arithmetic(type(r))
    points = np.flatnonzero(ints(r))[: degree + 1]
    powers = field.power(points[:, None], np.arange(len(points)))
    # The one relation among these columns writes r in terms of the powers.
    (relation,) = null_space(GF, np.column_stack([powers, field.neg(ints(r)[points])]))
    return Poly.from_ints(GF, relation[:-1]) // Poly.from_ints(GF, relation[-1:])
