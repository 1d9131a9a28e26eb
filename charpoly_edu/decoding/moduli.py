"""Arithmetic mod Z^M, where Z has a root at each known position. With none missing, Z is Λ.

It serves the key equation, whose polynomials all come as digits in base Λ, like ρ = R(X^q).
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.algebra.pseudo import digits, from_digits, vanishing
from charpoly_edu.engine import dense
from charpoly_edu.engine.arithmetic import Ints, arithmetic
from charpoly_edu.engine.polynomial import Poly, constant, root_polynomial
from charpoly_edu.progress import report


@dataclass(frozen=True, eq=False)
class Residues:
    """Mod Λ^M, a remainder is just the M low digits. A few gaps take a little more division."""

    GF: Field
    M: int
    erasures: tuple[int, ...]

    @property
    def degree(self) -> int:
        return self.M * (self.GF.order - len(self.erasures))

    @cached_property
    def polynomial(self) -> Poly:
        return _known(self.GF, self.erasures) ** self.M

    def reduce(self, A: Poly) -> Poly:
        return self.from_digits(digits(A))

    def from_digits(self, A: Sequence[Poly]) -> Poly:
        low = from_digits(A[: self.M])
        return low % self.polynomial if self.erasures else low

    def rho(self, R: Poly) -> Poly:
        """R(X^q) = R(X + Λ) has the digits R^[j]."""
        return self.from_digits([hasse_derivative(R, j) for j in range(self.M)])

    def fractions(self, R: Poly, length: int) -> Iterator[tuple[int, Ints]]:
        """For each i < M, the coefficients of 1/X, 1/X², … in R(X^q)·Λ^i over the modulus.

        Write 1/Z^M = Y/Λ^M. From i = M − 1 down, each is (Y·R^[j] + the one before)/Λ.
        """
        field, Y = arithmetic(self.GF), root_polynomial(self.GF, self.erasures) ** self.M
        series = np.zeros(Y.deg + length, np.int64)  # It starts with a polynomial part.
        for j in range(self.M):
            whole = dense.padded((Y * hasse_derivative(R, j)).ints, field.q + Y.deg)[::-1]
            overlap = field.add(whole[field.q :], series[: Y.deg])
            numerator = np.concatenate([whole[: field.q], overlap, series[Y.deg :]])
            series = dense.stride_sums(field, numerator[: len(series)], field.q - 1)
            yield self.M - 1 - j, series[Y.deg :]


class ResiduesWithManyGaps(Residues):
    """Digits are taken a few at a time, so that nothing grows much past the short modulus."""

    @property
    def _step(self) -> int:
        return self.degree // self.GF.order + 1

    @cached_property
    def _inverse(self) -> Ints:
        """1/Z^M in powers of 1/X, as far as one step needs."""
        return self._inverse_to(self._step * self.GF.order)

    def _inverse_to(self, length: int) -> Ints:
        return dense.series_inverse(arithmetic(self.GF), self.polynomial.ints[::-1], length)

    def reduce(self, A: Poly) -> Poly:
        if A.deg < self.degree:
            return A
        _, rest = dense.divide(arithmetic(self.GF), A.ints, self.polynomial.ints, self._inverse)
        return Poly.from_ints(self.GF, rest)

    def from_digits(self, A: Sequence[Poly]) -> Poly:
        total = constant(self.GF, 0)
        for first in reversed(range(0, min(len(A), self.M), self._step)):
            report("leaving out the missing positions")
            total = self.reduce(from_digits([*A[first : min(first + self._step, self.M)], total]))
        return total

    def fractions(self, R: Poly, length: int) -> Iterator[tuple[int, Ints]]:
        """From i = 0 up. Multiplying by Λ uses up q coefficients, so each step starts anew."""
        field, q, zeros = arithmetic(self.GF), self.GF.order, [constant(self.GF, 0)] * self._step
        inverse, numerator = self._inverse_to(length + (self._step - 1) * q), self.rho(R)
        fraction = inverse
        for i in range(self.M):
            if i % self._step:
                fraction = field.sub(fraction[q:], fraction[1 : 1 - q])
            else:
                numerator = self.reduce(from_digits([*zeros, numerator])) if i else numerator
                from_the_top = dense.padded(numerator.ints, self.degree)[::-1]
                fraction = dense.padded(dense.multiply(field, from_the_top, inverse), len(inverse))
            yield i, fraction[:length]


def modulus(GF: Field, erasures: Sequence[int], M: int) -> Residues:
    """The arithmetic for matching M derivatives at all positions but these."""
    kind = ResiduesWithManyGaps if M * len(erasures) > GF.order else Residues
    return kind(GF, M, tuple(erasures))


@lru_cache(maxsize=1)
def _known(GF: Field, erasures: tuple[int, ...]) -> Poly:
    if 2 * len(erasures) < GF.order:
        return vanishing(GF) // root_polynomial(GF, erasures)
    return root_polynomial(GF, np.setdiff1d(np.arange(GF.order), erasures))
