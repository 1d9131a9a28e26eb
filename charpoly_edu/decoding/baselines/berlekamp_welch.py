"""The Berlekamp–Welch decoder for Reed–Solomon codes, which Algorithm A generalises (section 1.2).

The word holds the values of g themselves. The letters are those of Algorithm A: E locates the
errors, and F stands for the product E·g.
"""

from dataclasses import dataclass

import galois
import numpy as np
from numpy.typing import NDArray

from charpoly_edu import limits
from charpoly_edu.algebra.arguments import whole_number
from charpoly_edu.algebra.fields import Word, field_of
from charpoly_edu.engine.arithmetic import arithmetic, as_array, ints
from charpoly_edu.engine.linear import null_space
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import DecodingFailure, InputError


@dataclass(frozen=True, eq=False)
class KeySolution:
    """One solution of F(α) = r(α)·E(α), with the result of dividing F by E."""

    F: Poly
    E: Poly
    quotient: Poly
    remainder: Poly


@dataclass(frozen=True, eq=False)
class KeySystem:
    """The linear system F(α) = r(α)·E(α), for deg F ≤ d + e and deg E ≤ e.

    `matrix` has a row for each α, and columns for the coefficients of F and then of E, constant
    term first. The rows of `kernel` are a basis of its solutions.
    """

    word: Word
    d: int
    e: int
    matrix: NDArray[np.int64]
    kernel: NDArray[np.int64]

    def solution(self, seed: int | None = None) -> KeySolution:
        """The first solution of the basis, or with a seed a random nonzero one."""
        if not len(self.kernel):
            raise DecodingFailure(
                f"The system has no nonzero solution, so no polynomial of degree at most {self.d} "
                f"is within {self.e} errors of the word.",
                "Allow more errors or a higher degree.",
            )
        GF = type(self.word)
        vector = self.kernel[0]
        if seed is not None:
            field, rng = arithmetic(GF), np.random.default_rng(seed)
            while not (weights := rng.integers(field.q, size=(len(self.kernel), 1))).any():
                pass
            vector = field.sum(field.mul(weights, self.kernel), axis=0)
        F, E = (Poly.from_ints(GF, part) for part in np.split(vector, [self.d + self.e + 1]))
        # E is not zero: otherwise F, of degree below q, would vanish on the whole field.
        return KeySolution(F, E, *divmod(F, E))

    def answer(self, solution: KeySolution) -> Poly:
        """F/E, once it is checked to be a polynomial of degree at most d."""
        if solution.remainder or solution.quotient.deg > self.d:
            raise DecodingFailure(
                f"F/E is not a polynomial of degree at most {self.d}.",
                f"Either there are more than {self.e} errors, or d + 2e is not below q.",
            )
        # F = E·g makes g agree with the word wherever E is not zero: all but at most e places.
        return solution.quotient


@dataclass(frozen=True, eq=False)
class BerlekampWelch:
    """A decoded Reed–Solomon word.

    Attributes:
        polynomial, error_positions: The answer F/E, and where the word differs from it.
        system, solution: The system F(α) = r(α)·E(α), and the F and E that were taken.
    """

    polynomial: galois.Poly
    error_positions: tuple[int, ...]
    system: KeySystem
    solution: KeySolution


def unique_radius(q: int, d: int) -> int:
    """The largest e with d + 2e < q. Up to it, every solution gives the same F/E."""
    return (q - d - 1) // 2


def damaged_values(g: Poly, errors: int, seed: int) -> Word:
    """The Reed–Solomon codeword of g, with this many values changed at random."""
    field, rng = arithmetic(g.GF), np.random.default_rng(seed)
    noise = rng.integers(1, field.q, field.q) * (rng.permutation(field.q) < errors)
    return as_array(g.GF, field.add(g.values(), noise))


def key_system(word: Word, d: int, e: int) -> KeySystem:
    """Write the system down and solve it."""
    GF, d, e = field_of(word), whole_number("The degree", d), whole_number("The error bound", e)
    field = arithmetic(GF)
    if d + e >= field.q:
        raise InputError(f"d + e = {d + e} must be below q = {field.q}, or F fits any word.")
    entries = field.q * (d + 2 * e + 2)
    limits.require_at_most("The size of the matrix", entries, limits.current().matrix_entries)

    powers = np.stack([field.power(np.arange(field.q), i) for i in range(d + e + 1)], axis=1)
    minus_r = field.neg(ints(word))[:, None]
    matrix = np.hstack([powers, field.mul(minus_r, powers[:, : e + 1])])
    return KeySystem(word, d, e, matrix, null_space(GF, matrix))


def berlekamp_welch(word: Word, degree: int, errors: int | None = None) -> BerlekampWelch:
    """The Reed–Solomon decoder of section 1, for a `word` of the values of g themselves.

    Gives a `BerlekampWelch` with g of at most this `degree`, or raises `DecodingFailure`. Without
    `errors`, the bound on wrong values is the largest that keeps the answer unique.

    >>> import charpoly_edu as ce
    >>> result = berlekamp_welch(ce.finite_field(7)([1, 3, 0, 0, 2, 4, 4]), degree=1)
    >>> print(result.polynomial, result.error_positions)
    2x + 1 (2, 6)
    """
    if errors is None:
        errors = max(0, unique_radius(field_of(word).order, whole_number("The degree", degree)))
    system = key_system(word, degree, errors)
    solution = system.solution()
    g = system.answer(solution)
    wrong = np.flatnonzero(g.values() != ints(word))
    return BerlekampWelch(g, tuple(wrong.tolist()), system, solution)
