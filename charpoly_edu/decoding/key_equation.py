"""The linear system without its matrix: which pseudopolynomials W make R(X^q)·W mod Λ^M short?

Near each α, R(X^q) is the constant R(α) to order q. So the equations F^[ℓ](α) = R(α)·W^[ℓ](α) say
that F ≡ R(X^q)·W mod Λ^M. Divided by Λ^M and expanded in x = 1/X, "deg F ≤ D" becomes a run of
vanishing coefficients, which is an approximant problem. Where positions are missing, the Z that
vanishes at the known ones takes the place of Λ in the modulus. docs/mathematics.md has the details.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from charpoly_edu import limits
from charpoly_edu.algebra.fields import Field
from charpoly_edu.decoding.moduli import Residues, modulus
from charpoly_edu.engine import dense
from charpoly_edu.engine.approximant import Generator, approximant_basis
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.progress import report


@dataclass(frozen=True)
class Term:
    """R(X^q)·Σ W_i·Λ^i, for unknown digits W_i of degree ≤ `degree` at the given places i < M."""

    R: Poly
    places: range
    degree: int


def short_remainders(
    terms: Sequence[Term], M: int, D: int, erasures: Sequence[int] = ()
) -> list[Generator]:
    """Generators, lowest first, of all digits for which Σ terms mod Z^M has degree ≤ D.

    A generator lists the digits of the first term, then those of the second, and so on.
    """
    GF, u = terms[0].R.GF, max(term.degree for term in terms)
    _require_within_limits(GF.order, len(erasures), M, D)
    mod = modulus(GF, erasures, M)
    bounds = [term.degree for term in terms for _ in term.places]
    sigma = u + max(0, mod.degree - D - 1)

    series, row = np.zeros((len(bounds) + 1, sigma + 1), np.int32), 0
    for term in terms:
        delay = u - term.degree
        for done, (i, fraction) in enumerate(mod.fractions(term.R, sigma + 1 - delay)):
            report("setting up the linear system", done / M)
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


def short_modulus(GF: Field, M: int, D: int, erasures: Sequence[int]) -> Residues:
    """A remainder mod Z^M of degree ≤ D is also the remainder mod this lower power of Z."""
    return modulus(GF, erasures, min(M, D // max(1, GF.order - len(erasures)) + 1))


def _require_within_limits(q: int, missing: int, M: int, D: int) -> None:
    allowed = limits.current()
    limits.require_at_most("M", M, allowed.M)
    name = "M² times the number of known positions" if missing else "M²·q"
    limits.require_at_most(name, M * M * (q - missing), allowed.work)
    if missing:  # Digits that are given by hand can make F far longer than the system.
        limits.require_at_most("M times the degree of F", M * min(D, M * q), allowed.work)
