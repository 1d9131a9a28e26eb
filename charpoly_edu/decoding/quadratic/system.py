"""The linear system of Algorithm A, F^[ℓ](α) = r(α)·U_ℓ(α), and what solving it gives."""

import dataclasses
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

import numpy as np
from numpy.typing import ArrayLike, NDArray

from charpoly_edu import limits
from charpoly_edu.algebra.fields import Word, field_of
from charpoly_edu.algebra.hasse import derivative_table
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.engine.arithmetic import Ints, arithmetic, as_array, ints
from charpoly_edu.engine.dense import padded
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError


@dataclass(frozen=True)
class Solution:
    """One solution of F^[ℓ](α) = r(α)·U_ℓ(α).

    Attributes:
        F, U: The polynomial F, and U_0, …, U_(M−1).
        vector(parameters): Their coefficients, in the order of the matrix's columns.
        satisfied(word): Whether the equation holds, in row ℓ and column α, or is left out.
    """

    F: Poly
    U: tuple[Poly, ...]
    erasures: Sequence[int] = dataclasses.field(default=(), repr=False)

    def vector(self, parameters: Parameters) -> Word:
        """The coefficients, in the order of the matrix's columns."""
        blocks = [padded(U.ints, parameters.u + 1) for U in self.U]
        return as_array(self.F.GF, np.concatenate([padded(self.F.ints, parameters.D + 1), *blocks]))

    def satisfied(self, word: Word) -> NDArray[np.bool_]:
        """Whether the equation holds, in row ℓ and column α, or is left out."""
        right = arithmetic(self.F.GF).mul(word, [U.values() for U in self.U])
        holds = np.equal(derivative_table(self.F, len(self.U)), right)
        holds[:, list(self.erasures)] = True
        return holds


@dataclass(frozen=True, eq=False)
class SolutionSpace(ABC):
    """All solutions of one system. Iterating gives a basis.

    Attributes:
        dimension: The nullity of the matrix.
        random(seed=None): A `Solution` drawn uniformly from the nonzero ones.
        combination(weights): The `Solution` with these coordinates in the basis.
    """

    word: Word
    parameters: Parameters

    @property
    @abstractmethod
    def slacks(self) -> list[int]:
        """The basis lists each generating solution, and then its multiples by X, …, X^slack."""

    @property
    def dimension(self) -> int:
        return sum(slack + 1 for slack in self.slacks)

    @abstractmethod
    def _combine(self, weights: Ints) -> Solution: ...

    def combination(self, weights: ArrayLike) -> Solution:
        """The solution with these coordinates in the basis."""
        coordinates = ints(as_array(type(self.word), weights))
        if coordinates.shape != (self.dimension,):
            raise InputError(f"Expected {self.dimension} weights, not {coordinates.size}.")
        return self._combine(coordinates)

    def __iter__(self) -> Iterator[Solution]:
        return map(self._basis_vector, range(self.dimension))

    def _basis_vector(self, i: int) -> Solution:
        return self._combine(ints(np.arange(self.dimension) == i))

    def generating(self) -> Iterator[Solution]:
        """Enough of the basis that every F is a sum of multiples of theirs."""
        starts = accumulate((slack + 1 for slack in self.slacks), initial=0)
        return (self._basis_vector(i) for i in starts if i < self.dimension)

    def random(self, seed: int | None = None) -> Solution:
        """A solution drawn uniformly from the nonzero ones."""
        if self.dimension == 0:
            raise InputError("This system has no nonzero solution to draw.")
        rng, weights = np.random.default_rng(seed), np.zeros(self.dimension, np.int64)
        while not weights.any():
            weights = rng.integers(0, self.parameters.q, self.dimension)
        return self._combine(weights)


def system_row(word: Word, parameters: Parameters, l: int, alpha: ArrayLike) -> Ints:
    """The coefficients of F^[ℓ](α) − r(α)·U_ℓ(α), as galois's integers; a row for each α."""
    field, M, D, u = arithmetic(type(word)), parameters.M, parameters.D, parameters.u
    points, i = ints(alpha)[..., None], np.arange(D + 1)
    F_block = field.mul(field.binomial(i, l), field.power(points, np.maximum(i - l, 0)))
    rows = points.shape[:-1]
    U_blocks = np.zeros((*rows, M, u + 1), np.int64)
    U_blocks[..., l, :] = field.mul(
        field.neg(ints(word)[points]), field.power(points, np.arange(u + 1))
    )
    return np.concatenate([F_block, U_blocks.reshape(*rows, M * (u + 1))], axis=-1)


def system_matrix(word: Word, parameters: Parameters) -> Word:
    """The matrix of step 2 of Algorithm A for this `word` and these `parameters`, over the field.

    Row ℓq + α is one equation, unless the rows of missing positions are left out. The columns are
    F's coefficients, and then those of each U_ℓ.

    >>> import galois, charpoly_edu as ce
    >>> word = ce.encode(galois.Poly(ce.finite_field(31)([1, 4])))
    >>> system_matrix(word, Parameters(q=31, d=1, e=3, M=3, c=2)).shape
    (93, 78)
    """
    GF = field_of(word, parameters.q)
    q, M, entries = parameters.q, parameters.M, parameters.equations * parameters.unknowns
    limits.require_at_most("The number of entries", entries, limits.current().matrix_entries)
    known = np.setdiff1d(np.arange(q), ints(parameters.erasures))
    rows = [system_row(word, parameters, l, known) for l in range(M)]
    return as_array(GF, np.concatenate(rows))
