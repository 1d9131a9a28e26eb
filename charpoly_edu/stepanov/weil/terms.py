"""The terms F_i of each auxiliary polynomial, and what they look like near the counted points.

Everything follows from g(X)^q = g(X^q) = g(X + Λ) = Σ g^[j]·Λ^j. Near a point of the field, a
character of g is a root of that series, and the character's value there only says which root.
"""

from collections.abc import Sequence

import numpy as np

from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.engine.dense import padded
from charpoly_edu.engine.polynomial import Poly, constant
from charpoly_edu.stepanov.relations.conditions import Series
from charpoly_edu.stepanov.weil.claims import Agreements, Claim, Squares, TraceValue, equation
from charpoly_edu.stepanov.weil.shapes import Shape, agreements_shape, squares_shape, trace_shape


def shape_of(claim: Claim) -> Shape:
    """The integers that the counting needs."""
    g, q = claim.g, claim.g.GF.order
    match claim:
        case Squares():
            return squares_shape(q, g.deg)
        case Agreements(f, _, m):
            return agreements_shape(q, f.deg, g.deg, m)
        case TraceValue():
            return trace_shape(q, g.GF.characteristic, g.deg)


def terms(claim: Claim, M: int) -> list[Poly]:
    """The F_i of P = Σ A_i·F_i. Signs alternate, so that two terms read A·F − B·G."""
    g, q = claim.g, claim.g.GF.order
    match claim:
        case Squares(_, sign):
            return [g**M, -sign * g ** ((q - 1) // 2 + M)]
        case Agreements(f, _, m):
            return [(-1) ** i * (f ** (m - 1 - i) * g**i) ** ((q - 1) // m) for i in range(m)]
        case TraceValue():
            F = equation(claim)
            return [F**i for i in range(g.GF.characteristic)]


def local_series(claim: Claim, M: int) -> tuple[list[Series], Poly | None]:
    """The terms mod Λ^M near a counted point, up to one common factor, and a denominator s.

    The series are in powers of Λ/s, which makes their coefficients polynomials.
    """
    g, GF = claim.g, claim.g.GF
    match claim:
        case Squares():
            return _power_series(constant(GF, 1), g, 2, M), g
        case Agreements(f, _, m):
            return _power_series(f, g, m, M), f * g
        case TraceValue():
            return _trace_series(g, M), None


def _power_series(f: Poly, g: Poly, m: int, M: int) -> list[Series]:
    q, s = g.GF.order, f * g
    ring = _SeriesRing(M, s.deg)

    def root(h: Poly) -> Poly:
        """h^((q−1)/m) over its value at the point: the m-th root of h(X + Λ)/h(X) near 1."""
        ratio = ring.pack([hasse_derivative(h, j) * s**j // h for j in range(min(M, h.deg + 1))])
        # The q-th power of such a series is 1 mod Λ^M, and this exponent is 1/m mod q.
        return ring.power(ratio, q - (q - 1) // m)

    F, G = root(f), root(g)
    return [ring.unpack((-1) ** i * ring.power(F, m - 1 - i) * ring.power(G, i)) for i in range(m)]


def _trace_series(g: Poly, M: int) -> list[Series]:
    """F = TR(g) − a has F^p − F = Δ = g(X + Λ) − g(X). Where F is 0, F = −Δ − Δ^p − Δ^(p²) − …"""
    p, ring = g.GF.characteristic, _SeriesRing(M, g.deg)
    delta = ring.pack([0 * g, *(hasse_derivative(g, j) for j in range(1, min(M, g.deg + 1)))])
    F = 0 * g
    while delta:
        F, delta = F - delta, ring.power(delta, p)
    return [ring.unpack(ring.power(F, i)) for i in range(p)]


class _SeriesRing:
    """Series of M terms whose j-th coefficient has degree ≤ growth·j, each held as one polynomial.

    The coefficients lie side by side with room between them, so one product multiplies two series.
    """

    def __init__(self, M: int, growth: int) -> None:
        self.M, self.stride = M, growth * M + 1

    def pack(self, series: Sequence[Poly]) -> Poly:
        runs = [padded(coefficient.ints, self.stride) for coefficient in series]
        return Poly.from_ints(series[0].GF, np.concatenate(runs))

    def unpack(self, packed: Poly) -> Series:
        runs = padded(packed.ints, self.M * self.stride).reshape(self.M, self.stride)
        return [Poly.from_ints(packed.GF, run) for run in runs]

    def power(self, packed: Poly, exponent: int) -> Poly:
        result = constant(packed.GF, 1)
        for bit in f"{exponent:b}":
            result = result * result * packed if bit == "1" else result * result
            result = Poly.from_ints(packed.GF, result.ints[: self.M * self.stride])
        return result
