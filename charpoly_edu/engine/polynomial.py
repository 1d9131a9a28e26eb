"""A galois polynomial whose arithmetic runs in the engine."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import galois
import numpy as np
from numpy.typing import ArrayLike

from charpoly_edu.engine import dense
from charpoly_edu.engine.arithmetic import (
    Arithmetic,
    Field,
    Ints,
    arithmetic,
    as_array,
    field_name,
    ints,
)
from charpoly_edu.exceptions import InputError


class Poly(galois.Poly):
    """A `galois.Poly` that is fast at degree 10^6 and needs no compiling for a new field."""

    ints: Ints  # The coefficients, constant term first; empty for the zero polynomial.
    GF: Field
    _pending: bool

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._read_coefficients()

    def _read_coefficients(self) -> None:
        self.GF = self.field  # type: ignore[assignment]
        self.ints = dense.trimmed(ints(self.coeffs)[::-1].copy())
        self.ints.flags.writeable = False

    @staticmethod
    def from_ints(GF: Field, coefficients: ArrayLike) -> "Poly":
        """From galois's integers, constant term first."""
        polynomial = object.__new__(Poly)
        polynomial.GF, polynomial.ints = GF, dense.trimmed(ints(coefficients)).copy()
        polynomial.ints.flags.writeable = False
        polynomial._pending = True
        return polynomial

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            """Galois's own set-up costs more than most operations, so it waits until it is used."""
            if vars(self).get("_pending"):
                plain = galois.Poly(as_array(self.GF, self.ints[::-1] if self else [0]))
                for slot in galois.Poly.__slots__:
                    if hasattr(plain, slot):
                        setattr(self, slot, getattr(plain, slot))
                self._pending = False
            elif name in ("GF", "ints"):  # galois's Int and Degrees do not call __init__
                self._read_coefficients()
            return object.__getattribute__(self, name)

    def __reduce__(self) -> tuple[Callable[..., "Poly"], tuple[Field, Ints]]:
        return Poly.from_ints, (self.GF, self.ints)

    @property
    def _engine(self) -> Arithmetic:
        return arithmetic(self.GF)

    def _like(self, coefficients: ArrayLike) -> "Poly":
        return Poly.from_ints(self.GF, coefficients)

    def _operand(self, other: object) -> Ints:
        if isinstance(other, galois.Poly) and fast(other).GF is self.GF:
            return fast(other).ints
        if isinstance(other, self.GF) and other.size == 1:
            return dense.trimmed(ints(other).reshape(1))
        theirs = other.field if isinstance(other, galois.Poly) else type(other)
        if issubclass(theirs, galois.FieldArray) and theirs is not self.GF:
            raise TypeError(
                f"One operand is over {field_name(self.GF, theirs)}, "
                f"and the other over {field_name(theirs, self.GF)}."
            )
        raise TypeError(
            f"Expected a polynomial or a scalar over {self.GF.name}, not {type(other).__name__}."
        )

    @property
    def deg(self) -> int:
        """The degree, with −1 for the zero polynomial (galois's `degree` gives 0)."""
        return len(self.ints) - 1

    @property
    def lead(self) -> int:
        return int(self.ints[-1]) if self else 0

    def coefficient(self, n: int) -> "Poly":
        """Of X^n, as a constant polynomial."""
        return self._like(self.ints[n : n + 1])

    def scaled(self, element: int) -> "Poly":
        """Times a field element, given as galois's integer."""
        return self._like(self._engine.mul(self.ints, element))

    def shifted(self, n: int) -> "Poly":
        """Times X^n."""
        return self._like(np.concatenate([np.zeros(n, np.int64), self.ints]))

    def monic(self) -> "Poly":
        return self.scaled(int(self._engine.inv(self.lead))) if self else self

    def at(self, points: ArrayLike) -> Ints:
        """The values at these elements, all as galois's integers."""
        return dense.evaluate(self._engine, self.ints, ints(points))

    def values(self) -> Ints:
        """The value at every element of the field."""
        return self.at(np.arange(self.GF.order))

    def __call__(self, at: Any, field: Any = None, elementwise: bool = True) -> Any:
        if isinstance(at, galois.Poly) or field is not None or not elementwise:
            return super().__call__(at, field, elementwise)
        return as_array(self.GF, self.at(self.GF(at)))

    def __bool__(self) -> bool:
        return len(self.ints) > 0

    def __eq__(self, other: Any) -> bool:
        if isinstance(other, galois.Poly):
            return fast(other).GF is self.GF and np.array_equal(self.ints, fast(other).ints)
        return other is not None and super().__eq__(other)

    __hash__ = galois.Poly.__hash__

    def __neg__(self) -> "Poly":
        return self._like(self._engine.neg(self.ints))

    def __add__(self, other: object) -> "Poly":
        return self._like(dense.add(self._engine, self.ints, self._operand(other)))

    __radd__ = __add__

    def __sub__(self, other: object) -> "Poly":
        engine = self._engine
        return self._like(dense.add(engine, self.ints, engine.neg(self._operand(other))))

    def __rsub__(self, other: object) -> "Poly":
        return -self + other

    def __mul__(self, other: object) -> "Poly":
        if isinstance(other, int | np.integer):  # Repeated addition, as in galois.
            return self.scaled(int(other) % self._engine.p)
        return self._like(dense.multiply(self._engine, self.ints, self._operand(other)))

    __rmul__ = __mul__

    def __divmod__(self, other: object) -> tuple["Poly", "Poly"]:
        quotient, remainder = dense.divide(self._engine, self.ints, self._operand(other))
        return self._like(quotient), self._like(remainder)

    def __floordiv__(self, other: object) -> "Poly":
        return divmod(self, other)[0]

    def __mod__(self, other: object) -> "Poly":
        return divmod(self, other)[1]

    def __pow__(self, exponent: int, modulus: galois.Poly | None = None) -> "Poly":
        if exponent < 0:
            raise ValueError(f"A polynomial has no negative power, and {exponent} is negative.")
        engine, power = self._engine, np.ones(1, np.int64)
        for bit in f"{exponent:b}":
            power = dense.multiply(engine, power, power)
            if bit == "1":
                power = dense.multiply(engine, power, self.ints)
            if modulus is not None:
                power = dense.trimmed(dense.divide(engine, power, self._operand(modulus))[1])
        return self._like(power)


def fast(polynomial: galois.Poly) -> Poly:
    """The same polynomial, with the engine's arithmetic."""
    if isinstance(polynomial, Poly):
        return polynomial
    if not isinstance(polynomial, galois.Poly):
        raise InputError(
            f"Expected a galois.Poly, not a value of type {type(polynomial).__name__}."
        )
    return Poly(polynomial.coeffs)


def product(GF: Field, factors: list[Poly]) -> Poly:
    """The product of any number of polynomials, taken in halves to keep the sizes level."""
    if len(factors) <= 1:
        return factors[0] if factors else constant(GF, 1)
    half = len(factors) // 2
    return product(GF, factors[:half]) * product(GF, factors[half:])


def root_polynomial(GF: Field, points: ArrayLike) -> Poly:
    """Z_S, the product of the X − α over these points."""
    return product(GF, [Poly.from_ints(GF, [minus, 1]) for minus in arithmetic(GF).neg(points)])


def interpolate(GF: Field, values: ArrayLike) -> Poly:
    """The polynomial of degree < q that takes these q values."""
    return Poly.from_ints(GF, dense.interpolate(arithmetic(GF), ints(values)))


def constant(GF: Field, value: int) -> Poly:
    """The constant polynomial with this one of galois's integers."""
    return Poly.from_ints(GF, [value])
