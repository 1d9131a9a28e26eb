"""Two ways to solve the system of Algorithm A. They give the same space."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from charpoly_edu.algebra.fields import Word, field_of
from charpoly_edu.algebra.pseudo import pseudoderivatives_from_digits
from charpoly_edu.decoding.key_equation import Term, short_modulus, short_remainders
from charpoly_edu.decoding.moduli import Residues, modulus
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
    def slacks(self) -> list[int]:
        return [0] * len(self.vectors)

    def _combine(self, weights: Ints) -> Solution:
        GF = type(self.word)
        F, U = np.split(matmul(GF, weights[None], self.vectors)[0], [self.parameters.D + 1])
        blocks = np.split(U, self.parameters.M)
        U_polynomials = tuple(Poly.from_ints(GF, block) for block in blocks)
        return Solution(Poly.from_ints(GF, F), U_polynomials, self.parameters.erasures)


@dataclass(frozen=True, eq=False, repr=False)
class _GeneratedSpace(SolutionSpace):
    R: Poly
    generators: list[Generator]

    @property
    def slacks(self) -> list[int]:
        # If F has more coefficients than there are equations, any multiple of Z^M can be added.
        free = self.parameters.D - self.parameters.equations
        return [generator.slack for generator in self.generators] + [free] * (free >= 0)

    @cached_property
    def _rho(self) -> tuple[Poly, Residues]:
        P = self.parameters
        mod = short_modulus(self.R.GF, P.M, P.D, P.erasures)
        return mod.rho(self.R), mod

    def _combine(self, weights: Ints) -> Solution:
        GF, P, (rho, mod) = self.R.GF, self.parameters, self._rho
        generated, free = np.split(weights, [dimension(self.generators)])
        W = combine(self.generators, generated) if self.generators else (constant(GF, 0),) * P.M
        F = mod.reduce(rho * mod.from_digits(W))
        if free.any():
            F += modulus(GF, P.erasures, P.M).polynomial * Poly.from_ints(GF, free)
        return Solution(F, pseudoderivatives_from_digits(W, P.M), P.erasures)


def solve_system(
    word: Word, parameters: Parameters, *, solver: str = "structured"
) -> SolutionSpace:
    """The `SolutionSpace` of F^[ℓ](α) = r(α)·U_ℓ(α), for a `word` r (Algorithm A, step 2).

    `parameters` set the degrees, and the positions that give no equations. The "literal" `solver`
    asks galois for the null space of the matrix. The "structured" one never forms the matrix, and
    is thousands of times faster.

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
    generators = short_remainders([W], parameters.M, parameters.D, parameters.erasures)
    return _GeneratedSpace(word, parameters, R, generators)
