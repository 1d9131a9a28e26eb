"""Field arithmetic on plain integer arrays, which never waits for galois's compiler."""

from functools import cached_property, lru_cache
from typing import Any, TypeAlias

import flint
import galois
import numpy as np
from numpy.typing import ArrayLike, NDArray

from charpoly_edu.exceptions import InputError

Field: TypeAlias = type[galois.FieldArray]
Ints: TypeAlias = NDArray[np.int64]
Tables: TypeAlias = tuple[int, int, Ints, Ints, Ints]  # p, b, exp, log, zech


def ints(values: ArrayLike) -> Ints:
    """Field elements as galois's integers, in a plain array."""
    return np.asarray(values).astype(np.int64, copy=False)


def as_array(GF: Field, values: ArrayLike) -> galois.FieldArray:
    """Galois's integers as a new array over the field."""
    return GF(ints(values))


def field_name(GF: Field, beside: Field | None = None) -> str:
    """The name, with the modulus that gives an extension field's numbers their meaning.

    galois keeps two fields apart even if only their primitive elements differ. `beside` is a field
    that this name must differ from.
    """
    name = GF.name + (f" modulo {GF.irreducible_poly}" if GF.degree > 1 else "")
    if beside is not None and beside is not GF and field_name(beside) == name:
        name += f" with the primitive element {int(GF.primitive_element)}"
    return name


def require_field(GF: Field, found: Field, what: str) -> None:
    """Refuse something that is over the field `found` where it should be over GF."""
    if found is not GF:
        raise InputError(
            f"{what} must be over {field_name(GF, found)}, not over {field_name(found, GF)}."
        )


class Arithmetic:
    """The operations of one field of q = p^b elements. They broadcast as numpy's do."""

    def __init__(self, GF: Field) -> None:
        self.q, self.p, self.b = int(GF.order), int(GF.characteristic), int(GF.degree)
        self.modulus = flint.nmod_poly(ints(GF.irreducible_poly.coeffs)[::-1].tolist(), self.p)
        self._places = self.p ** np.arange(self.b)
        units = self._powers_of(int(GF.primitive_element))
        # log 0 points into a run of zeros, so a product needs no test for zero.
        self.exp = np.concatenate([units, units, np.zeros(2 * self.q - 1, np.int64)])
        self.log = np.full(self.q, 2 * (self.q - 1), np.int64)
        self.log[units] = np.arange(self.q - 1)
        self._zech = self.log[units - units % self.p + (units + 1) % self.p]  # log(1 + unit)
        self.tables: Tables = (self.p, self.b, self.exp, self.log, self._zech)

    def _powers_of(self, generator: int) -> Ints:
        """Multiplying by an element is linear on digits, so the table doubles at each step."""
        element = flint.nmod_poly(self.digits(generator).tolist(), self.p)
        step = np.array([self._residue(element.left_shift(i)) for i in range(self.b)])
        powers = np.ones(1, np.int64)
        while len(powers) < self.q - 1:
            powers = np.concatenate([powers, self.from_digits(self.digits(powers) @ step % self.p)])
            step = step @ step % self.p
        return powers[: self.q - 1]

    def _residue(self, polynomial: Any) -> list[int]:
        remainder = polynomial % self.modulus
        return [int(remainder[i]) for i in range(self.b)]

    @cached_property
    def monomial_digits(self) -> Ints:
        """Row i holds the digits of z^i mod the modulus, for i < 2b − 1."""
        one = flint.nmod_poly([1], self.p)
        return np.array([self._residue(one.left_shift(i)) for i in range(2 * self.b - 1)])

    def digits(self, a: ArrayLike) -> Ints:
        """The b coordinates over the prime field, along a new last axis."""
        return ints(ints(a)[..., None] // self._places % self.p)

    def from_digits(self, digits: ArrayLike) -> Ints:
        return ints(ints(digits) @ self._places)

    def add(self, a: ArrayLike, b: ArrayLike) -> Ints:
        a, b = ints(a), ints(b)
        if self.p == 2:
            return a ^ b
        if self.b == 1:
            total = a + b
            return ints(total - self.p * (total >= self.p))
        ratio = (self.log[b] - self.log[a]) % (self.q - 1)
        return np.where((a == 0) | (b == 0), a + b, self.exp[self.log[a] + self._zech[ratio]])

    def neg(self, a: ArrayLike) -> Ints:
        return self.mul(a, self.p - 1)

    def sub(self, a: ArrayLike, b: ArrayLike) -> Ints:
        return self.add(a, self.neg(b))

    def mul(self, a: ArrayLike, b: ArrayLike) -> Ints:
        return ints(self.exp[self.log[ints(a)] + self.log[ints(b)]])

    def inv(self, a: ArrayLike) -> Ints:
        if not ints(a).all():
            raise ZeroDivisionError("Zero has no inverse.")
        return self.exp[self.q - 1 - self.log[ints(a)]]

    def div(self, a: ArrayLike, b: ArrayLike) -> Ints:
        return self.mul(a, self.inv(b))

    def power(self, a: ArrayLike, n: ArrayLike) -> Ints:
        """a^n for n ≥ 0, with 0^0 = 1."""
        a, n = ints(a), ints(n)
        return np.where(a == 0, n == 0, self.exp[self.log[a] * (n % (self.q - 1)) % (self.q - 1)])

    def sum(self, a: ArrayLike, axis: int = 0) -> Ints:
        a = ints(a)
        if self.p == 2:
            return ints(np.bitwise_xor.reduce(a, axis))
        return self.from_digits(self.digits(a).sum(axis % a.ndim) % self.p)

    @cached_property
    def _log_factorials(self) -> Ints:
        return np.concatenate([[0], np.cumsum(self.log[1 : self.p])])

    def binomial(self, n: ArrayLike, k: ArrayLike) -> Ints:
        """n choose k in the field, digit by digit in base p (Lucas's theorem)."""
        n, k, factorials = ints(n), ints(k), self._log_factorials
        logs, nonzero = np.zeros(np.broadcast(n, k).shape, np.int64), n >= k
        while k.any():
            (n, top), (k, bottom) = np.divmod(n, self.p), np.divmod(k, self.p)
            nonzero = nonzero & (top >= bottom)
            logs += factorials[top] - factorials[bottom] - factorials[top - bottom]
        return ints(self.exp[logs % (self.q - 1)] * nonzero)


@lru_cache(maxsize=16)
def arithmetic(GF: Field) -> Arithmetic:
    """The arithmetic of a galois field."""
    return Arithmetic(GF)
