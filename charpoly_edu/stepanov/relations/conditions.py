"""The one linear system behind every relation and every auxiliary polynomial.

Near a point α of the field, Λ has a simple zero, so "vanishes to order M" means "is a multiple of
Λ^M". Suppose that near each point of some set, every term F_i is one common constant times a series
W_i = Σ W_(i,j)·Λ^j with short digits. Then Σ A_i·F_i vanishes to order M on the whole set as soon
as Σ A_i·W_i has no Λ^ℓ for ℓ < M, multiplying digit by digit without carries. These are M linear
identities between polynomials, and the set does not appear in them.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from charpoly_edu import limits
from charpoly_edu.algebra.pseudo import from_digits, pseudoderivatives_from_digits
from charpoly_edu.engine.kernel_by_halves import kernel_by_halves
from charpoly_edu.engine.polynomial import Poly

Series = Sequence[Poly]  # The coefficients of Λ^0, …, Λ^(M−1).


@dataclass(frozen=True)
class Multipliers:
    """One solution. It stays within the degree bounds when multiplied by up to X^slack."""

    digits: tuple[tuple[Poly, ...], ...]  # digits[i][a] is digit a of A_i
    slack: int

    @cached_property
    def polynomials(self) -> tuple[Poly, ...]:
        """A_0, A_1, …"""
        zero = 0 * next(digit for digits in self.digits for digit in digits)
        return tuple(from_digits(digits) if digits else zero for digits in self.digits)

    def combine(self, terms: Sequence[Poly]) -> Poly:
        """Σ A_i·F_i."""
        first, *others = (A * F for A, F in zip(self.polynomials, terms, strict=True))
        return sum(others, first)


def series_of(witnesses: Sequence[Poly]) -> Series:
    """The digits W_j that have these pseudoderivatives. Lemma 2.4's formula is its own inverse."""
    return pseudoderivatives_from_digits(witnesses, len(witnesses))


def solve_conditions(
    series: Sequence[Series],
    digits: Sequence[int],
    bounds: Sequence[int],
    denominator: Poly | None = None,
) -> list[Multipliers]:
    """Generators, lowest first, of all solutions. A_i has digits[i] digits of degree ≤ bounds[i].

    With a denominator s, the series are in powers of Λ/s in place of Λ.
    """
    M, zero = len(series[0]), 0 * series[0][0]
    longest = max(entry.deg for W in series for entry in W) + 1
    limits.require_at_most(
        "The size of the linear system", sum(digits) * M * longest, limits.current().work
    )
    rows, row_bounds = [], []
    for W, t, k in zip(series, digits, bounds, strict=True):
        row = list(W)
        for _ in range(t):
            rows.append(row)
            row_bounds.append(k)
            row = [zero, *(row[:-1] if denominator is None else _times(row[:-1], denominator))]
    solutions = []
    for generator in kernel_by_halves(rows, row_bounds):
        found = iter(generator.polynomials)
        grouped = tuple(tuple(islice(found, t)) for t in digits)
        solutions.append(Multipliers(grouped, generator.slack))
    return solutions


def _times(row: Series, factor: Poly) -> list[Poly]:
    return [entry * factor if entry else entry for entry in row]
