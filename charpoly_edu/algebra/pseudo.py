"""Digits in base Λ = X^q − X, pseudoderivatives and pseudodegree (section 5)."""

from collections.abc import Sequence

import galois
import numpy as np
from numpy.typing import ArrayLike

from charpoly_edu.algebra.arguments import over_one_field
from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.engine import dense
from charpoly_edu.engine.arithmetic import Ints, arithmetic, ints
from charpoly_edu.engine.polynomial import Poly, fast
from charpoly_edu.exceptions import InputError


def vanishing(GF: Field) -> Poly:
    """Λ = X^q − X, which has a simple zero at every element of the field."""
    X = Poly.from_ints(GF, [0, 1])
    return X.shifted(GF.order - 1) - X


def _divide_by_vanishing(GF: Field, A: Ints) -> tuple[Ints, Ints]:
    """X^q = Λ + X, so each high coefficient carries q − 1 places down."""
    carried = dense.stride_sums(arithmetic(GF), A[:0:-1], GF.order - 1)[::-1]
    return carried[GF.order - 1 :], np.concatenate([A[:1], carried[: GF.order - 1]])


def digits(polynomial: galois.Poly) -> tuple[Poly, ...]:
    """The digits A_i of a `polynomial` Σ A_i·Λ^i, lowest first, where Λ = X^q − X (Lemma 5.3).

    Each has degree below q. Zero has the one digit 0.

    >>> import galois, charpoly_edu as ce
    >>> [str(digit) for digit in digits(galois.Poly(ce.finite_field(3)([1, 0, 0, 0, 1])))]
    ['x^2 + 1', 'x']
    """
    A = fast(polynomial)
    found, rest = [], A.ints
    while len(rest):
        rest, digit = _divide_by_vanishing(A.GF, rest)
        found.append(Poly.from_ints(A.GF, digit))
    return tuple(found) or (A,)


def from_digits(polynomials: Sequence[galois.Poly]) -> Poly:
    """Σ A_i·Λ^i for the `polynomials` A_0, A_1, …, which undoes `digits` (Lemma 5.3).

    >>> import galois, charpoly_edu as ce
    >>> GF = ce.finite_field(3)
    >>> print(from_digits([galois.Poly(GF([1, 0, 1])), galois.Poly(GF([1, 0]))]))
    x^4 + 1
    """
    if not (A := over_one_field(polynomials)):
        raise InputError("At least one digit is needed.")
    GF = A[0].GF
    field, q, total = arithmetic(GF), GF.order, np.zeros(0, np.int64)
    for digit in reversed(A):
        times_vanishing = np.concatenate([np.zeros(q, np.int64), total])
        low = slice(1, len(total) + 1)
        times_vanishing[low] = field.sub(times_vanishing[low], total)
        total = dense.trimmed(dense.add(field, times_vanishing, digit.ints))
    return Poly.from_ints(GF, total)


def pseudoderivative(polynomial: galois.Poly, l: int) -> Poly:
    """A^[ℓ] mod Λ, for a `polynomial` A and an order `l`: A^[ℓ] on the field (Definition 5.1).

    >>> import galois, charpoly_edu as ce
    >>> print(pseudoderivative(galois.Poly(ce.finite_field(3)([1, 0, 0, 0, 1])), 1))  # x³ ≡ x
    x
    """
    derivative = hasse_derivative(polynomial, l)
    return Poly.from_ints(derivative.GF, _divide_by_vanishing(derivative.GF, derivative.ints)[1])


def pseudoderivatives_from_digits(polynomials: Sequence[Poly], M: int) -> tuple[Poly, ...]:
    """A_⟨ℓ⟩ = Σ (−1)^i·A_i^[ℓ−i] for ℓ < M ≤ q, from the digits of A (Lemma 2.4)."""
    GF = polynomials[0].GF
    field, length = arithmetic(GF), max(A.deg for A in polynomials) + 1
    # With rows of binomials, one digit gives all its derivatives at once.
    powers = np.arange(M)[:, None] + np.arange(length)
    binomials = field.binomial(powers, np.arange(M)[:, None])
    totals = np.zeros((M, length), np.int64)
    for i, A in enumerate(polynomials[:M]):
        signed = dense.padded(field.neg(A.ints) if i % 2 else A.ints, length + M)
        totals[i:] = field.add(totals[i:], field.mul(signed[powers[: M - i]], binomials[: M - i]))
    return tuple(Poly.from_ints(GF, total) for total in totals)


def derivatives_of_digits(GF: Field, points: ArrayLike, M: int, c: int, k: int) -> Ints:
    """At (α, ℓ, i·k + j), derivative ℓ < M of X^j·Λ^i at α, for i < c and j < k (Lemma 2.4)."""
    field, j, alpha = arithmetic(GF), np.arange(k), ints(points)[:, None]
    entries = np.zeros((len(alpha), M, c, k), np.int64)
    for n in range(M):
        derivative = field.mul(field.binomial(j, n), field.power(alpha, np.maximum(j - n, 0)))
        for i in range(min(c, M - n)):
            entries[:, n + i, i] = field.neg(derivative) if i % 2 else derivative
    return entries.reshape(len(alpha), M, c * k)


def pseudodegree(polynomial: galois.Poly) -> int:
    """The largest degree of a pseudoderivative of the `polynomial`; −1 for zero (Definition 5.2).

    >>> import galois, charpoly_edu as ce
    >>> pseudodegree(galois.Poly(ce.finite_field(3)([1, 0, 0, 0, 1])))  # that of its digit x² + 1
    2
    """
    return max(digit.deg for digit in digits(polynomial))
