"""The linear system of Algorithm B, F^[ℓ](α) = r(α)·E^[ℓ](α) + U_ℓ(α), on the shared solver.

The U_ℓ are the pseudoderivatives of one W, and then F ≡ R(X^q)·E + W mod Λ^M.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from charpoly_edu.algebra.fields import Word, field_of
from charpoly_edu.algebra.pseudo import from_digits, pseudoderivatives_from_digits
from charpoly_edu.decoding.key_equation import Term, short_modulus, short_remainders
from charpoly_edu.decoding.trace.parameters import RoundParameters
from charpoly_edu.engine.approximant import Generator, combine, dimension
from charpoly_edu.engine.arithmetic import ints
from charpoly_edu.engine.polynomial import Poly, constant, interpolate
from charpoly_edu.exceptions import DecodingFailure, InputError


@dataclass(frozen=True, eq=False, repr=False)
class TraceSolution:
    """F, and the digits of E and of W."""

    F: Poly
    E_digits: tuple[Poly, ...]
    W_digits: tuple[Poly, ...]

    @cached_property
    def E(self) -> Poly:
        return from_digits(self.E_digits)

    @cached_property
    def U(self) -> tuple[Poly, ...]:
        return pseudoderivatives_from_digits(self.W_digits, len(self.W_digits))

    def __add__(self, other: "TraceSolution") -> "TraceSolution":
        E = tuple(a + b for a, b in zip(self.E_digits, other.E_digits, strict=True))
        W = tuple(a + b for a, b in zip(self.W_digits, other.W_digits, strict=True))
        return TraceSolution(self.F + other.F, E, W)


@dataclass(frozen=True, eq=False, repr=False)
class TraceSpace:
    """All solutions: those of the generators, plus any choice of the low digits of W."""

    parameters: RoundParameters
    R: Poly
    absorbed: int  # how many digits of W are free
    generators: list[Generator]  # E_0, …, E_c, and then the other digits of W

    @property
    def dimension(self) -> int:
        return dimension(self.generators) + self.absorbed * (self.parameters.u + 1)

    def combination(self, weights: ArrayLike) -> TraceSolution:
        """The solution with these coordinates in the basis."""
        coordinates, GF, P = ints(weights), self.R.GF, self.parameters
        if coordinates.shape != (self.dimension,):
            raise InputError(f"Expected {self.dimension} weights, not {coordinates.size}.")
        generated, free = np.split(coordinates, [dimension(self.generators)])
        zeros = (constant(GF, 0),) * (P.c + 1 + P.M - self.absorbed)
        low = [Poly.from_ints(GF, digit) for digit in free.reshape(self.absorbed, P.u + 1)]
        return self._solution(combine(self.generators, generated) if len(generated) else zeros, low)

    def random(self, seed: int | None = None) -> TraceSolution:
        """A solution drawn uniformly."""
        rng = np.random.default_rng(seed)
        return self.combination(rng.integers(0, self.parameters.q, self.dimension))

    def raised(self, generator: Generator) -> TraceSolution:
        """A generator's solution, times the highest power of X that the bounds allow."""
        low = [constant(self.R.GF, 0)] * self.absorbed
        return self._solution([P.shifted(generator.slack) for P in generator.polynomials], low)

    def tallest(self) -> TraceSolution | None:
        """A solution whose E has the largest degree of all, or None if E_c is always 0."""
        c = self.parameters.c
        tall = [generator for generator in self.generators if generator.polynomials[c]]
        best = max(tall, key=lambda g: g.polynomials[c].deg + g.slack, default=None)
        return self.raised(best) if best else None

    def of_exact_degrees(self, h_star: int) -> TraceSolution | None:
        """A solution with deg E = c·q + h* and deg F = deg E + d·q/p, if there is one."""
        degree_of_E = self.parameters.c * self.parameters.q + h_star
        degree_of_F = degree_of_E + self.parameters.degree_of_G
        x = self.tallest()
        if x is None or x.E.deg < degree_of_E:
            return None
        if x.F.deg == degree_of_F:
            return x
        # If y reaches F's bound and x does not, then y or x + y reaches both.
        for y in map(self.raised, self.generators):
            if y.F.deg == degree_of_F:
                return y if y.E.deg == degree_of_E else x + y
        return None

    def _solution(self, found: Sequence[Poly], low: Sequence[Poly]) -> TraceSolution:
        P = self.parameters
        E, W = tuple(found[: P.c + 1]), (*low, *found[P.c + 1 :])
        mod = short_modulus(self.R.GF, P.M, P.D, P.erasures)
        F = mod.reduce(mod.rho(self.R) * mod.from_digits(E)) + mod.from_digits(W)
        return TraceSolution(F, E, W)


def solve_trace_system(r: Word, parameters: RoundParameters, top: int | None = None) -> TraceSpace:
    """All solutions with deg E ≤ c·q + top and deg F ≤ (c + d/p)·q + top. By default top = h."""
    GF = field_of(r, parameters.q)
    q, M, c, h, u = parameters.q, parameters.M, parameters.c, parameters.h, parameters.u
    if u >= q or parameters.equations <= parameters.D:
        raise DecodingFailure("F and the U_ℓ have so many coefficients that any E is a solution")
    top = h if top is None else top
    D = parameters.D - h + top
    absorbed = max(0, (D - u) // q + 1)
    R = interpolate(GF, r)
    terms = [
        Term(R, range(c), h),
        Term(R, range(c, c + 1), top),
        Term(R**0, range(absorbed, M), u),
    ]
    generators = short_remainders(
        [term for term in terms if term.places], M, D, parameters.erasures
    )
    return TraceSpace(parameters, R, absorbed, generators)
