"""Step 1 of Theorem 3.1: the error locator E and the intended solution (E·G, V_ℓ).

These are built from the hidden truth. They justify the decoder, which never sees them.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import galois
import numpy as np

from charpoly_edu import limits
from charpoly_edu.algebra.arguments import require_field_class, whole_number
from charpoly_edu.algebra.fields import Field, Word
from charpoly_edu.algebra.hasse import hasse_derivative, product_rule
from charpoly_edu.algebra.pseudo import (
    derivatives_of_digits,
    from_digits,
    pseudoderivatives_from_digits,
    vanishing,
)
from charpoly_edu.decoding.channel import as_positions
from charpoly_edu.decoding.quadratic.system import Solution
from charpoly_edu.engine.approximant import combine, dimension, polynomial_kernel
from charpoly_edu.engine.arithmetic import as_array, require_field
from charpoly_edu.engine.dense import padded
from charpoly_edu.engine.polynomial import Poly, fast, root_polynomial
from charpoly_edu.exceptions import InputError


@dataclass(frozen=True, eq=False, repr=False)
class ErrorLocator:
    """E = Σ E_i·Λ^i, with each stage of its construction.

    Attributes:
        S, Z, Z_power: The positions, Z_S = Π (X − α) over them, and Z_S^M.
        unknowns, constraints: The c·(h + 1) coefficients of the digits, and |S|·M conditions.
        matrix, nullity: Those conditions, M rows for each α, and the dimension of their kernel.
        kernel_vector: The solution that was taken: the coefficients of E_0, then of E_1, …
        digits, E: That vector as the polynomials E_i, and their sum in base Λ.
        pseudoderivatives: E_⟨ℓ⟩ for ℓ < M. Each has degree at most h and vanishes on S.
    """

    S: tuple[int, ...]
    M: int
    h: int
    Z: Poly
    Z_power: Poly
    digits: tuple[Poly, ...]
    nullity: int

    @property
    def c(self) -> int:
        return len(self.digits)

    @property
    def unknowns(self) -> int:
        return self.c * (self.h + 1)

    @property
    def constraints(self) -> int:
        return len(self.S) * self.M

    @cached_property
    def E(self) -> Poly:
        return from_digits(self.digits)

    @cached_property
    def pseudoderivatives(self) -> tuple[Poly, ...]:
        return pseudoderivatives_from_digits(self.digits, self.M)

    @property
    def kernel_vector(self) -> Word:
        return as_array(
            self.Z.GF, np.concatenate([padded(E.ints, self.h + 1) for E in self.digits])
        )

    @cached_property
    def matrix(self) -> Word:
        """M rows for each α in S. Row ℓ says Σ (−1)^i·E_i^[ℓ−i](α) = 0 (Lemma 2.4)."""
        entries = self.constraints * self.unknowns
        limits.require_at_most("The number of entries", entries, limits.current().matrix_entries)
        rows = derivatives_of_digits(self.Z.GF, self.S, self.M, self.c, self.h + 1)
        return as_array(self.Z.GF, rows.reshape(self.constraints, self.unknowns))

    def __repr__(self) -> str:
        return f"<ErrorLocator: {self.c} digits of degree ≤ {self.h}, order {self.M} on {self.S}>"


def error_locator(
    GF: Field, S: Iterable[int], *, M: int, c: int, h: int | None = None, seed: int | None = None
) -> ErrorLocator:
    """An `ErrorLocator` over the field `GF` for the positions `S` (Theorem 3.1, Step 1).

    Its E is nonzero, vanishes to order `M` on S, and has `c` digits of degree at most `h`, by
    default ⌊|S|·M/c⌋. It has the shortest digits that are possible, or with a `seed` random ones.

    >>> import charpoly_edu as ce
    >>> locator = error_locator(ce.finite_field(31), [2, 9], M=4, c=2)
    >>> locator.unknowns, locator.constraints, locator.E % locator.Z_power == 0
    (10, 8, True)
    """
    require_field_class(GF)
    S, M, c = as_positions(S, GF.order), whole_number("M", M, 1), whole_number("c", c, 1)
    limits.require_at_most("M", M, min(GF.order, limits.current().M))
    limits.require_at_most("c", c, limits.current().M)
    h = len(S) * M // c if h is None else whole_number("h", h)
    if h >= GF.order:
        raise InputError(
            f"A digit has degree below q = {GF.order}, but h = {h}. Raise c or lower M."
        )
    Z = root_polynomial(GF, S)
    Z_power = Z**M

    # Σ E_i·(Λ^i mod Z_S^M) must be a multiple of Z_S^M; the last unknown is the quotient.
    powers = [Z**0 % Z_power]
    while len(powers) < c:
        powers.append(powers[-1] * vanishing(GF) % Z_power)
    generators = polynomial_kernel([[P] for P in (*powers, Z_power)], [h] * (c + 1))
    if not generators:
        raise InputError(
            f"No locator exists: {c * (h + 1)} unknowns face {len(S) * M} constraints."
        )
    found = generators[0].polynomials
    if seed is not None:
        weights = np.random.default_rng(seed).integers(1, GF.order, dimension(generators))
        found = combine(generators, weights)
    return ErrorLocator(S, M, h, Z, Z_power, found[:c], dimension(generators))


def error_free_solution(polynomial: galois.Poly, M: int, m: int = 2) -> Solution:
    """G = g^((q−1)/m + M), and the H_ℓ·g^(M−ℓ), which are G^[ℓ]/g^((q−1)/m) (Lemma 3.2)."""
    g = fast(polynomial)
    if not g:
        raise InputError("The polynomial g must not be zero.")
    character_power = g ** ((g.GF.order - 1) // m)
    G = character_power * g**M
    return Solution(G, tuple(hasse_derivative(G, l) // character_power for l in range(M)))


def intended_solution(polynomial: galois.Poly, locator: ErrorLocator, m: int = 2) -> Solution:
    """The `Solution` (E·G, V_ℓ) for a `polynomial` g and a `locator` E (Theorem 3.1, Step 1).

    It solves the system whenever every error lies in S. `m` is the order of the character.

    >>> import galois, charpoly_edu as ce
    >>> g = galois.Poly(ce.finite_field(31)([1, 4]))
    >>> solution = intended_solution(g, error_locator(g.field, [2, 9], M=4, c=2))
    >>> print(solution.satisfied(ce.corrupt(ce.encode(g), positions=[2, 9])).all())
    True
    """
    require_field(locator.Z.GF, fast(polynomial).GF, "Like the locator, the polynomial")
    m = whole_number("m", m, least=1)
    clean, E = error_free_solution(polynomial, locator.M, m), locator.pseudoderivatives
    V = (product_rule(E, clean.U, l) for l in range(locator.M))
    return Solution(locator.E * clean.F, tuple(V))
