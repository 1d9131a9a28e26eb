"""Sums of the quadratic character, the Weil bound on them, and the distances that follow."""

import math
from dataclasses import dataclass

import numpy as np

from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.cores import power_free_core
from charpoly_edu.algebra.fields import Field
from charpoly_edu.engine.arithmetic import Ints, arithmetic
from charpoly_edu.engine.polynomial import Poly


def as_signs(values: Ints) -> Ints:
    """The field's 0, 1 and −1 as the integers 0, 1 and −1, which can be added without wrapping."""
    return np.where(values > 1, -1, values)


def signs(g: Poly) -> Ints:
    """χ∘g, as integers."""
    return as_signs(character_of(g.GF).codeword(g))


def is_square_up_to_a_constant(f: Poly) -> bool:
    """Whether f = λ·h², the one shape to which the Weil bound does not apply."""
    return power_free_core(f).core.deg == 0


def weil_bound(q: int, degree: int) -> int:
    """⌊(degree − 1)·√q⌋, which bounds |Σ χ(f(α))| unless f = λ·h².

    >>> weil_bound(101, 4)
    30
    """
    return math.isqrt(max(degree - 1, 0) ** 2 * q)


def least_distance(q: int, degree: int) -> int:
    """A lower bound on Δ(χ∘f, χ∘g), if f·g has this degree and is not λ·h².

    >>> least_distance(101, 4)
    34
    """
    return max(0, -((degree + weil_bound(q, degree) - q) // 2))


@dataclass(frozen=True, eq=False)
class Sample:
    """The character sums of some polynomials, with those of the perfect squares kept apart."""

    sums: Ints
    square_sums: Ints


def sample_sums(GF: Field, degree: int, count: int, seed: int) -> Sample:
    """Σ χ(f(α)) for `count` random monic polynomials f of this degree."""
    field, elements = arithmetic(GF), np.arange(GF.order)
    lower = np.random.default_rng(seed).integers(0, GF.order, (count, degree))
    values = np.ones((count, GF.order), np.int64)
    for coefficients in lower.T[::-1]:  # Horner's rule, on all the polynomials at once
        values = field.add(field.mul(values, elements), coefficients[:, None])
    words = as_signs(character_of(GF)(values))
    squares = np.zeros(count, bool)
    for i in np.flatnonzero(words.min(axis=1) >= 0):  # A square has no −1 in its word.
        squares[i] = is_square_up_to_a_constant(Poly.from_ints(GF, [*lower[i], 1]))
    sums = words.sum(axis=1)
    return Sample(sums[~squares], sums[squares])
