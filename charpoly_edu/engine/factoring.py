"""Greatest common divisors and factors, through FLINT."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import flint
import galois
import numpy as np

from charpoly_edu.engine.arithmetic import Field, arithmetic
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.progress import report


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
    bridge = _bridge(f.GF)
    parts = _squarefree_parts(bridge.there(f.monic()), bridge.field.p)
    return {mu: bridge.back(parts[mu]) for mu in sorted(parts)}


def _squarefree_parts(f: Any, p: int) -> dict[int, Any]:
    residues = dict(_yun(f))
    if sum(mu * part.degree() for mu, part in residues.items()) == f.degree():
        return residues
    # Yun's algorithm sees multiplicities mod p. What it leaves is a p-th power.
    for mu, part in residues.items():
        f //= part**mu
    parts = {}
    for high, deep in _squarefree_parts(_pth_root(f, p), p).items():
        for low, shallow in residues.items():
            parts[p * high + low] = common = deep.gcd(shallow)
            deep, residues[low] = deep // common, shallow // common
        parts[p * high] = deep
    return {mu: part for mu, part in (parts | residues).items() if part.degree() > 0}


def _yun(f: Any) -> Iterator[tuple[int, Any]]:
    """With f'/f = c/b in lowest terms, a factor has multiplicity μ where c ≡ μ·b'."""
    report("finding the multiplicities")
    derivative = f.derivative()
    common = f.gcd(derivative)
    b, c = f // common, derivative // common
    mu, slope = 0, b.derivative()
    while b.degree() > 0:
        mu, c = mu + 1, c - slope
        part = b.gcd(c)
        if part.degree() > 0:
            yield mu, part
            report("finding the multiplicities")
            b, c = b // part, c // part
            slope = b.derivative()


def _pth_root(f: Any, p: int) -> Any:
    if isinstance(f, flint.nmod_poly):
        return flint.nmod_poly(f.coeffs()[::p], p)
    return f.context()([f[i].pth_root() for i in range(0, f.degree() + 1, p)])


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
