"""Twisted and guided pseudopolynomials, and the U_ℓ that witness them (Sections 5.4 and 5.5)."""

from dataclasses import dataclass

import galois
import numpy as np
from numpy.typing import ArrayLike

from charpoly_edu import limits
from charpoly_edu.algebra.arguments import whole_number
from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.hasse import derivative_table
from charpoly_edu.engine.arithmetic import Ints, arithmetic, ints, require_field
from charpoly_edu.engine.polynomial import Poly, fast, interpolate, root_polynomial
from charpoly_edu.exceptions import InputError


@dataclass(frozen=True)
class Verdict:
    """The answer to a test. It is true or false in an `if`.

    Attributes:
        witnesses, degree: The U_ℓ of least degree, if any exist, and the least h that they meet.
        reason: Why the test failed, or "".
    """

    witnesses: tuple[Poly, ...]
    reason: str = ""

    def __bool__(self) -> bool:
        return not self.reason

    @property
    def degree(self) -> int:
        return max([0, *(U.deg for U in self.witnesses)])


def is_twisted(polynomial: galois.Poly, r: ArrayLike, M: int, h: int | None = None) -> Verdict:
    """Whether a `polynomial` F is twisted by the word `r` (section 5.4), as a `Verdict`.

    It is if some U_ℓ of degree at most `h` have F^[ℓ](α) = r(α)·U_ℓ(α) for all α and ℓ < `M`.
    Without h any degree is allowed, and the verdict tells the least.

    >>> import galois, charpoly_edu as ce
    >>> g = galois.Poly(ce.finite_field(31)([1, 1]))
    >>> [str(U) for U in is_twisted(g ** (15 + 2), ce.encode(g), M=2).witnesses]
    ['x^2 + 2x + 1', '17x + 17']
    """
    GF, r, table = _prepared(polynomial, r, M)
    for l, alpha in np.argwhere(table * (r == 0))[:1]:
        return Verdict((), f"r({alpha}) = 0, but derivative {l} is not zero there.")
    quotients = arithmetic(GF).div(table, np.where(r == 0, 1, r))
    return _least_witnesses(GF, quotients, r != 0, h)


def is_guided(polynomial: galois.Poly, r: ArrayLike, M: int, h: int | None = None) -> Verdict:
    """Whether a `polynomial` F is guided by the word `r` (section 5.5), as a `Verdict`.

    It is if some U_ℓ of degree at most `h` have F^[ℓ](α) = U_ℓ(α) for ℓ < `M` wherever r(α) = 0.

    >>> import galois, charpoly_edu as ce
    >>> x = galois.Poly(ce.finite_field(8)([1, 0]))
    >>> bool(is_guided(x**4 + x**2 + x, ce.encode(x, character="trace"), M=3, h=0))  # TR(x)
    True
    """
    GF, r, table = _prepared(polynomial, r, M)
    return _least_witnesses(GF, table, r == 0, h)


def word_over(GF: Field, r: ArrayLike) -> Ints:
    """A function on the field as galois's integers, after checking that it is one."""
    if isinstance(r, galois.FieldArray):
        require_field(GF, type(r), "Like the polynomial, the word")
    values = np.asarray(r)
    if values.shape != (GF.order,):
        raise InputError(f"A word has {GF.order} values, but this has shape {values.shape}.")
    if values.dtype.kind not in "iub" or values.min() < 0 or values.max() >= GF.order:
        raise InputError(f"A word holds integers from 0 to {GF.order - 1}. Write −1 as p − 1.")
    return ints(values)


def _prepared(polynomial: galois.Poly, r: ArrayLike, M: int) -> tuple[Field, Ints, Ints]:
    F = fast(polynomial)
    limits.require_at_most("M", whole_number("M", M, least=1), limits.current().M)
    return F.GF, word_over(F.GF, r), derivative_table(F, M)


def _least_witnesses(GF: Field, table: Ints, binding: ArrayLike, h: int | None) -> Verdict:
    """Interpolate each row on the binding points alone, which gives the least degree."""
    modulus = root_polynomial(GF, np.flatnonzero(binding))
    witnesses = tuple(interpolate(GF, row) % modulus for row in table)
    h = None if h is None else whole_number("h", h, least=-1)
    for l, U in enumerate(witnesses):
        if h is not None and U.deg > h:
            return Verdict(witnesses, f"U_{l} needs degree {U.deg}, which is more than h = {h}.")
    return Verdict(witnesses)
