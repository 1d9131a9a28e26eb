"""The derivatives of a power g^n (Lemma 3.2), and the ordinary derivative to compare with."""

from dataclasses import dataclass

import numpy as np

from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.engine.arithmetic import Ints, arithmetic
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError


@dataclass(frozen=True, eq=False)
class PowerDerivative:
    """(g^n)^[ℓ] = H·g^(n−ℓ), and what that looks like on the field."""

    derivative: Poly
    H: Poly
    cleared: Ints  # g(α)^ℓ times the derivative at α
    twist: Ints  # g(α)^n, so that cleared = twist·H(α)


def power_derivative(g: Poly, n: int, l: int) -> PowerDerivative:
    """Lemma 3.2: H has degree at most (d − 1)ℓ, however large n is.

    >>> from charpoly_edu.algebra.fields import finite_field
    >>> print(power_derivative(Poly.from_ints(finite_field(101), [7, 3, 1]), 50, 1).H)
    100x + 49
    """
    if l > n:
        raise InputError(f"Lemma 3.2 needs ℓ ≤ n, but ℓ = {l} and n = {n}.")
    field, values, lower_power = arithmetic(g.GF), g.values(), g ** (n - l)
    derivative = hasse_derivative(lower_power * g**l, l)
    cleared = field.mul(field.power(values, l), derivative.values())
    return PowerDerivative(derivative, derivative // lower_power, cleared, field.power(values, n))


def ordinary_derivative_table(A: Poly, count: int) -> Ints:
    """A, A′, A″, … at every element: a row for each of `count` orders, as galois's integers."""
    rows = []
    for _ in range(count):
        rows.append(A.values())
        A = hasse_derivative(A, 1)
    return np.array(rows)
