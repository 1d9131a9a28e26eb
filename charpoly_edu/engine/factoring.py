"""Greatest common divisors and factors, through FLINT."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import chain
from typing import Any

import flint
import galois
import numpy as np

from charpoly_edu.engine.approximant import lowest_terms
from charpoly_edu.engine.arithmetic import Field, arithmetic
from charpoly_edu.engine.polynomial import Poly, product
from charpoly_edu.progress import report

_FLINT_DEGREE = 20_000  # Above it, our own Euclid is faster, and can be cancelled.
_FLINT_DEGREE_EXTENSION = 1_000
_SHORTCUT_DEGREE = 500
_FACTORING_DEGREE = 12  # Up to it, factoring is faster than trying every multiplicity.


class _Bridge:
    """Carries polynomials over one field to FLINT and back."""

    def __init__(self, GF: Field) -> None:
        self.GF, self.field = GF, arithmetic(GF)
        if self.field.b > 1:
            coefficients: list[Any] = [int(c) for c in self.field.modulus.coeffs()]
            modulus = flint.fmpz_mod_poly_ctx(self.field.p)(coefficients)
            self._elements = flint.fq_default_ctx(modulus=modulus)
            self._ring: Any = flint.fq_default_poly_ctx(self._elements)

    def there(self, f: Poly) -> Any:
        if self.field.b == 1:
            return flint.nmod_poly(f.ints.tolist(), self.field.p)
        distinct, where = np.unique(f.ints, return_inverse=True)
        elements = [self._elements(digits) for digits in self.field.digits(distinct).tolist()]
        return self._ring([elements[i] for i in where.tolist()])

    def back(self, f: Any) -> Poly:
        if self.field.b == 1:
            return Poly.from_ints(self.GF, np.fromiter(map(int, f.coeffs()), np.int64))
        digits = [[int(digit) for digit in c.to_list()] for c in f.coeffs()]
        return Poly.from_ints(
            self.GF, self.field.from_digits(np.reshape(digits, (-1, self.field.b)))
        )


_bridge = lru_cache(maxsize=16)(_Bridge)


def gcd(f: Poly, g: Poly) -> Poly:
    """The monic greatest common divisor."""
    bridge = _bridge(f.GF)
    return bridge.back(bridge.there(f).gcd(bridge.there(g)))


def irreducible_factors(f: Poly) -> list[tuple[Poly, int]]:
    """The monic irreducible factors of f ≠ 0 with their multiplicities, smallest first."""
    bridge = _bridge(f.GF)
    factors = [(bridge.back(H), int(count)) for H, count in bridge.there(f).factor()[1]]
    return sorted(factors, key=lambda factor: (factor[0].deg, factor[0].ints[::-1].tolist()))


def squarefree_parts(f: Poly) -> dict[int, Poly]:
    """For each μ, the monic product of the irreducible factors of f ≠ 0 of multiplicity μ."""
    field = arithmetic(f.GF)
    residues = dict(sorted(_yun(f), key=lambda found: found[0]))
    if sum(mu * part.deg for mu, part in residues.items()) == f.deg:
        return residues
    # Yun's algorithm sees multiplicities mod p. What it leaves is a p-th power.
    power = f // product(f.GF, [part**mu for mu, part in residues.items()])
    root = Poly.from_ints(f.GF, field.power(power.ints[:: field.p], field.q // field.p))
    parts = {}
    for high, deep in squarefree_parts(root).items():
        for low, shallow in residues.items():
            parts[field.p * high + low] = common = gcd(deep, shallow % deep)
            if common.deg > 0:
                deep, residues[low] = deep // common, shallow // common
        parts[field.p * high] = deep
    parts |= residues
    return {mu: parts[mu] for mu in sorted(parts) if parts[mu].deg > 0}


def _logarithmic_derivative(f: Poly, bridge: _Bridge) -> tuple[Any, Any]:
    """c and b with f'/f = c/b in lowest terms."""
    field = bridge.field
    if f.deg > (_FLINT_DEGREE if field.b == 1 else _FLINT_DEGREE_EXTENSION):
        derivative = field.mul(f.ints, np.arange(len(f.ints)) % field.p)[1:]
        c, b = lowest_terms(Poly.from_ints(f.GF, derivative), f)
        return bridge.there(c), bridge.there(b)
    F = bridge.there(f)
    common = F.gcd(F.derivative())
    return F.derivative() // common, F // common


def _yun(f: Poly) -> Iterator[tuple[int, Poly]]:
    """With f'/f = c/b, a factor of b has multiplicity μ mod p where c ≡ μ·b'."""
    report("finding the multiplicities")
    bridge = _bridge(f.GF)
    c, b = _logarithmic_derivative(f, bridge)
    slope = b.derivative()
    order: Iterator[int] = iter(range(1, bridge.field.p))
    while b.degree() > _FACTORING_DEGREE:
        mu = next(order)
        rest = c - mu * slope
        part = b.gcd(rest)
        if part.degree() > 0:
            yield mu, bridge.back(part)
            report("finding the multiplicities")
            b //= part
            slope = b.derivative()
            c = rest // part + mu * slope
        if mu == 1 and b.degree() > _SHORTCUT_DEGREE:
            order = chain(_root_multiplicities(*map(bridge.back, (b, c, slope))), order)
    yield from _by_factoring(bridge, b, c, slope).items()


def _by_factoring(bridge: _Bridge, b: Any, c: Any, slope: Any) -> dict[int, Poly]:
    """Mod each irreducible factor of b, the ratio of c to b' is the constant μ."""
    parts: dict[int, Any] = {}
    for H, _ in b.factor()[1]:
        mu = int((c % H).leading_coefficient() / (slope % H).leading_coefficient())
        parts[mu] = parts.get(mu, 1) * H
    return {mu: bridge.back(part) for mu, part in parts.items()}


def _root_multiplicities(b: Poly, c: Poly, slope: Poly) -> list[int]:
    """Those of the roots in the field. Taking them out first spares many gcds that find nothing."""
    roots = np.flatnonzero(b.values() == 0)[:16]
    return list(set(arithmetic(b.GF).div(c.at(roots), slope.at(roots)).tolist()))


def least_primitive_element(p: int, modulus: list[int]) -> int | None:
    """The least generator of GF(p)[z]/modulus, as galois's integer; None if that is no field."""
    T = flint.nmod_poly(modulus, p)
    if [(H.degree(), count) for H, count in T.factor()[1]] != [(T.degree(), 1)]:
        return None
    units = p ** T.degree() - 1
    cofactors = [units // prime for prime in galois.factors(units)[0]]

    def generates(n: int) -> bool:
        element = flint.nmod_poly([n // p**i % p for i in range(T.degree())], p)
        return all(not element.pow_mod(cofactor, T).is_one() for cofactor in cofactors)

    return next(filter(generates, range(p, units + 1)))
