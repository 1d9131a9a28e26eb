"""Two ways to solve the system of Algorithm A. They give the same space."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from charpoly_edu.algebra.fields import Word, field_of
from charpoly_edu.algebra.pseudo import from_digits, pseudoderivatives_from_digits
from charpoly_edu.decoding.key_equation import Term, low_digits_of_product, short_remainders
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.decoding.quadratic.system import Solution, SolutionSpace, system_matrix
from charpoly_edu.engine.approximant import Generator, combine, dimension
from charpoly_edu.engine.arithmetic import Ints, ints
from charpoly_edu.engine.linear import matmul
from charpoly_edu.engine.polynomial import Poly, constant, interpolate
from charpoly_edu.exceptions import InputError


@dataclass(frozen=True, eq=False, repr=False)
class _NullSpace(SolutionSpace):
    vectors: Ints

    @property
    def dimension(self) -> int:
        return len(self.vectors)

    def _combine(self, weights: Ints) -> Solution:
        GF = type(self.word)
        F, U = np.split(matmul(GF, weights[None], self.vectors)[0], [self.parameters.D + 1])
        blocks = np.split(U, self.parameters.M)
        return Solution(Poly.from_ints(GF, F), tuple(Poly.from_ints(GF, b) for b in blocks))


@dataclass(frozen=True, eq=False, repr=False)
class _GeneratedSpace(SolutionSpace):
    R: Poly
    generators: list[Generator]

    @property
    def dimension(self) -> int:
        # If D ≥ Mq, any multiple of Λ^M can be added to F.
        free = max(0, self.parameters.D + 1 - self.parameters.M * self.parameters.q)
        return dimension(self.generators) + free

    def generating(self) -> Iterator[Solution]:
        starts = accumulate((generator.slack + 1 for generator in self.generators), initial=0)
        return (self._basis_vector(i) for i in starts if i < self.dimension)

    def _combine(self, weights: Ints) -> Solution:
        GF, M = self.R.GF, self.parameters.M
        generated, free = np.split(weights, [dimension(self.generators)])
        zeros = (constant(GF, 0),) * M
        W = combine(self.generators, generated) if self.generators else zeros
        F = low_digits_of_product(self.R, W, min(M, self.parameters.D // self.parameters.q + 1))
        if free.any():
            F += from_digits([*zeros, Poly.from_ints(GF, free)])
        return Solution(F, pseudoderivatives_from_digits(W, M))


def solve_system(
    word: Word, parameters: Parameters, *, solver: str = "structured"
) -> SolutionSpace:
    """The `SolutionSpace` of F^[ℓ](α) = r(α)·U_ℓ(α), for a `word` r (Algorithm A, step 2).

    `parameters` set the degrees. The "literal" `solver` asks galois for the null space of the
    matrix. The "structured" one never forms the matrix, and is thousands of times faster.

    >>> import galois, charpoly_edu as ce
    >>> word = ce.corrupt(ce.encode(galois.Poly(ce.finite_field(31)([1, 4]))), errors=3, seed=1)
    >>> solve_system(word, Parameters(q=31, d=1, e=3, M=3, c=2)).dimension
    5
    """
    if solver not in ("structured", "literal"):
        raise InputError(f"The solver must be structured or literal, not {solver!r}.")
    if solver == "literal":
        return _NullSpace(word, parameters, ints(system_matrix(word, parameters).null_space()))
    # The U_ℓ are the pseudoderivatives of one W, and then F ≡ R(X^q)·W mod Λ^M.
    R = interpolate(field_of(word, parameters.q), word)
    W = Term(R, range(parameters.M), parameters.u)
    return _GeneratedSpace(word, parameters, R, short_remainders([W], parameters.M, parameters.D))
