"""Hasse derivatives (section 2.1)."""

from collections.abc import Sequence

import galois
import numpy as np

from charpoly_edu.algebra.arguments import whole_number
from charpoly_edu.engine.arithmetic import Ints, arithmetic, ints
from charpoly_edu.engine.polynomial import Poly, fast


def hasse_derivative(polynomial: galois.Poly, l: int) -> Poly:
    """For a `polynomial` A and an order `l`, the coefficient of Z^ℓ in A(X + Z) (Definition 2.1).

    >>> import galois, charpoly_edu as ce
    >>> print(hasse_derivative(galois.Poly(ce.finite_field(3)([1, 0, 0, 0, 0])), 3))
    x
    """
    A, l = fast(polynomial), whole_number("The order of a derivative", l)
    if l == 0:
        return A
    field, l = arithmetic(A.GF), min(l, A.deg + 1)
    return Poly.from_ints(A.GF, field.mul(A.ints[l:], field.binomial(np.arange(l, A.deg + 1), l)))


def product_rule(first: Sequence[Poly], second: Sequence[Poly], l: int) -> Poly:
    """Σ first[j]·second[ℓ − j]. Given the derivatives of two factors, it is their product's."""
    return sum((first[j] * second[l - j] for j in range(l)), start=first[l] * second[0])


def derivative_table(polynomial: galois.Poly, M: int) -> Ints:
    """A^[ℓ](α) in row ℓ < M and column α, as galois's integers."""
    return ints([hasse_derivative(polynomial, l).values() for l in range(M)])
