"""Finite fields as ordinary galois classes, made without waiting for galois's compiler."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from numbers import Real
from typing import Any, Literal, TypeAlias

import galois
import numpy as np

from charpoly_edu import limits
from charpoly_edu.algebra.arguments import as_list, whole_number
from charpoly_edu.engine.arithmetic import Field, ints, require_field
from charpoly_edu.engine.factoring import least_primitive_element
from charpoly_edu.engine.polynomial import Poly, fast
from charpoly_edu.exceptions import InputError

__all__ = ["Field", "Word", "field_of", "finite_field", "prime_power"]

Word: TypeAlias = galois.FieldArray  # One value for each element of the field.
Modulus: TypeAlias = galois.Poly | str | int | Sequence[int]

_building = threading.Lock()


def prime_power(q: int) -> tuple[int, int]:
    """(p, b) with q = p^b."""
    q = whole_number("q", q, least=2)
    limits.require_at_most("q", q, limits.current().q)
    primes, exponents = galois.factors(q)
    if len(primes) != 1:
        raise InputError(f"No field has q = {q} elements, because {q} is not a power of a prime.")
    return int(primes[0]), int(exponents[0])


def finite_field(q: int, modulus: Modulus | None = None) -> Field:
    """GF(`q`), the field of section 2: the class that `galois.GF` gives, a second or more sooner.

    `modulus` is a polynomial over GF(p), its text, or galois's integer for it. It may also be a
    list of coefficients with the constant term first, which galois would read the other way.

    >>> finite_field(8, "x^3 + x^2 + 1") is finite_field(8, 0b1101) is finite_field(8, [1, 0, 1, 1])
    True
    """
    p, b = prime_power(q)
    if modulus is None:
        return _field(p, b, None)
    polynomial = _modulus(modulus, p)
    if polynomial.degree != b:
        raise InputError(f"GF({q}) needs a modulus of degree {b}, and {polynomial} is not one.")
    return _field(p, b, tuple(fast(polynomial).monic().ints.tolist()) if b > 1 else None)


def _modulus(modulus: Any, p: int) -> galois.Poly:
    GF = _field(p, 1, None)
    if isinstance(modulus, str):
        try:
            with _building, _uncompiled(p):
                return galois.Poly.Str(modulus, field=GF)
        except (ValueError, IndexError, OverflowError):
            raise InputError(
                f"Cannot read the modulus {modulus!r}. Write it like x^2 + x + 1, with "
                f"coefficients below {p}."
            ) from None
    if isinstance(modulus, galois.Poly):
        if modulus.field.order != p and (ints(modulus.nonzero_coeffs) > 1).any():
            require_field(GF, fast(modulus).GF, "The modulus")  # only 0 and 1 mean the same in all
        modulus = fast(modulus).ints
    if not np.iterable(modulus):
        return galois.Poly.Int(whole_number("The modulus", modulus), field=GF)
    coefficients = as_list("The modulus", modulus)
    if not all(isinstance(c, Real) and c % 1 == 0 for c in coefficients):
        coefficients = [whole_number("A coefficient of the modulus", c) for c in coefficients]
    return Poly.from_ints(GF, [int(c) % p for c in coefficients])


@lru_cache(maxsize=256)
def _field(p: int, b: int, modulus: tuple[int, ...] | None) -> Field:
    with _building, _uncompiled(p) as prime_field:
        if b == 1:
            return prime_field
        polynomial = (
            galois.Poly(prime_field(modulus[::-1])) if modulus else galois.conway_poly(p, b)
        )
        generator = least_primitive_element(p, fast(polynomial).ints.tolist())
        if generator is None:
            raise InputError(f"The modulus {polynomial} is not irreducible over GF({p}).")
        if (known := _existing(p**b, generator, int(polynomial))) is not None:
            return known
        GF = galois.GF(
            p,
            b,
            irreducible_poly=polynomial,
            primitive_element=generator,
            verify=False,
            compile="python-calculate",
        )
        GF.compile(_fresh_mode(p**b))
        return GF


def _fresh_mode(q: int) -> Literal["auto", "jit-calculate"]:
    """In its default mode galois fills lookup tables in Python: seconds, for a large q."""
    return "auto" if q <= 2**14 else "jit-calculate"


def _existing(q: int, generator: int, modulus: int) -> Field | None:
    wanted = generator, modulus
    for GF in galois.FieldArray.__subclasses__():
        if GF.order == q and (int(GF.primitive_element), int(GF.irreducible_poly)) == wanted:
            return GF
    return None


@contextmanager
def _uncompiled(p: int) -> Iterator[Field]:
    """GF(p) in plain Python for the block. The class is shared, so its mode is then put back."""
    generator = galois.primitive_root(p)
    known = galois.GF2 if p == 2 else _existing(p, generator, 2 * p - generator)
    mode: Any = known.ufunc_mode if known else _fresh_mode(p)
    GF = galois.GF(p, compile="python-calculate")
    try:
        yield GF
    finally:
        GF.compile(mode)


def field_of(word: Word, q: int | None = None) -> Field:
    """The field of a word, after checking that it is one, and of length q if that is given."""
    if not isinstance(word, galois.FieldArray):
        raise InputError(
            f"A word must be a galois array, not a value of type {type(word).__name__}. "
            "Make one with galois.GF(q)(values), writing −1 as p − 1."
        )
    GF = type(word)
    prime_power(GF.order)
    if word.shape != (GF.order,):
        raise InputError(
            f"A word over {GF.name} is one row of {GF.order} values, not of shape {word.shape}."
        )
    if q not in (None, GF.order):
        raise InputError(f"The word has {len(word)} values, but q = {q}.")
    return GF
