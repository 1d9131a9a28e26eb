"""The linear system without its matrix: which pseudopolynomials W make R(X^q)·W mod Λ^M short?

Near each α, R(X^q) is the constant R(α) to order q. So the equations F^[ℓ](α) = R(α)·W^[ℓ](α) say
that F ≡ R(X^q)·W mod Λ^M. Divided by Λ^M and expanded in x = 1/X, "deg F ≤ D" becomes a run of
vanishing coefficients, which is an approximant problem. docs/mathematics.md has the details.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from charpoly_edu import limits
from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.algebra.pseudo import digits, from_digits
from charpoly_edu.engine import dense
from charpoly_edu.engine.approximant import Generator, approximant_basis
from charpoly_edu.engine.arithmetic import Ints, arithmetic
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.progress import report


@dataclass(frozen=True)
class Term:
    """R(X^q)·Σ W_i·Λ^i, for unknown digits W_i of degree ≤ `degree` at the given places i < M."""

    R: Poly
    places: range
    degree: int


def _fractions(R: Poly, M: int, length: int) -> Iterator[tuple[int, Ints]]:
    """For i = M − 1, …, 0, the coefficients of 1/X, 1/X², … in R(X^q)·Λ^i / Λ^M.

    R(X^q) = R(X + Λ) has the digits R^[j], so each fraction is (R^[j] + the one before)/Λ.
    """
    field, fraction = arithmetic(R.GF), np.zeros(length, np.int64)
    for j in range(M):
        report("setting up the linear system", j / M)
        whole = dense.padded(hasse_derivative(R, j).ints, field.q)[::-1]
        fraction = dense.stride_sums(field, np.concatenate([whole, fraction])[:length], field.q - 1)
        yield M - 1 - j, fraction


def short_remainders(terms: Sequence[Term], M: int, D: int) -> list[Generator]:
    """Generators, lowest first, of all digits for which Σ terms mod Λ^M has degree ≤ D.

    A generator lists the digits of the first term, then those of the second, and so on.
    """
    GF, u = terms[0].R.GF, max(term.degree for term in terms)
    limits.require_at_most("M", M, limits.current().M)
    limits.require_at_most("M²·q", M * M * GF.order, limits.current().work)
    bounds = [term.degree for term in terms for _ in term.places]
    sigma = u + max(0, M * GF.order - D - 1)

    series, row = np.zeros((len(bounds) + 1, sigma + 1), np.int32), 0
    for term in terms:
        delay = u - term.degree
        for i, fraction in _fractions(term.R, M, sigma + 1 - delay):
            if i in term.places:
                series[row + term.places.index(i), delay:] = fraction
        row += len(term.places)
    series[-1, 0] = 1  # Its multiplier takes up the polynomial part, of degree < u.

    shifts = [u - bound for bound in bounds]
    basis, degrees = approximant_basis(GF, series.T[:sigma, :, None], [*shifts, 1], u)
    return [
        Generator(
            tuple(
                Poly.from_ints(GF, dense.padded(basis[:, i, j], max(0, delta - shift + 1))[::-1])
                for j, shift in enumerate(shifts)
            ),
            slack=u - delta,
        )
        for i, delta in enumerate(degrees.tolist())
    ]


def low_digits_of_product(R: Poly, W: Sequence[Poly], count: int) -> Poly:
    """R(X^q)·Σ W_i·Λ^i mod Λ^count. A remainder of degree ≤ D needs only ⌊D/q⌋ + 1 digits."""
    rho = from_digits([hasse_derivative(R, j) for j in range(count)])
    return from_digits(digits(rho * from_digits(W[:count]))[:count])
