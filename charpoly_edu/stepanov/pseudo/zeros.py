"""How many zeros of high multiplicity a pseudopolynomial can have (Section 5.3).

`decoding.locator.error_locator` builds one with prescribed zeros. This module counts them.
"""

from dataclasses import dataclass

import galois
import numpy as np

from charpoly_edu import limits
from charpoly_edu.algebra.arguments import whole_number
from charpoly_edu.algebra.hasse import derivative_table
from charpoly_edu.algebra.pseudo import pseudodegree
from charpoly_edu.engine.arithmetic import Ints, ints
from charpoly_edu.engine.polynomial import fast
from charpoly_edu.exceptions import InputError


def orders_of_vanishing(polynomial: galois.Poly, cap: int) -> Ints:
    """mult(A, α) for every α of the field, counted no further than `cap`."""
    limits.require_at_most("M", whole_number("M", cap, least=1), 2 * limits.current().M)
    still_zero = np.logical_and.accumulate(derivative_table(polynomial, cap) == 0, axis=0)
    return ints(still_zero.sum(axis=0))


def zero_bound(c: int, k: int, M: int) -> int:
    """Theorem 5.4, for prime q > M > c: the most zeros of order M, if deg A < cq and pdeg A < k.

    >>> zero_bound(c=2, k=30, M=6)
    14
    """
    if not 1 <= c < M:
        raise InputError(f"Theorem 5.4 needs 1 ≤ c < M, but c = {c} and M = {M}.")
    return min(c * k // (M - c + 1) + c, k)


def prescribable(c: int, k: int, M: int) -> int:
    """The most points at which counting alone can force a zero of order M: c·k > |S|·M."""
    return (c * k - 1) // M


@dataclass(frozen=True)
class ZeroCount:
    """The zeros of order M that a polynomial has, beside what section 5.3 says of their number.

    Attributes:
        zeros, observed: Those elements, as galois's integers, and how many they are.
        bound: min(⌊ck/(M − c + 1)⌋ + c, k), from Theorem 5.4. None unless c < M.
        proved: Whether the theorem applies: q is prime, and c < M < q.
    """

    zeros: tuple[int, ...]
    c: int  # the least with deg A < c·q
    k: int  # the least with pdeg A < k
    M: int
    prescribable: int
    bound: int | None
    proved: bool

    @property
    def observed(self) -> int:
        return len(self.zeros)


def count_zeros(polynomial: galois.Poly, M: int) -> ZeroCount:
    """Find the zeros of order `M` or more of a nonzero `polynomial` A, to test Theorem 5.4.

    Gives a `ZeroCount`: the `zeros`, their number `observed`, and the theorem's `bound` for the
    least c and k with deg A < cq and pdeg A < k. That bound is `proved` only for prime q > M > c.
    It fails for q = s², where X^q − X^s has s zeros of order s:

    >>> import galois, charpoly_edu as ce
    >>> found = count_zeros(galois.Poly.Degrees([49, 7], [1, 6], ce.finite_field(49)), M=7)
    >>> found.observed, found.bound, found.proved
    (7, 4, False)
    """
    A, M = fast(polynomial), whole_number("M", M, least=1)
    if not A:
        raise InputError("The zero polynomial vanishes to every order everywhere.")
    zeros = tuple(np.flatnonzero(orders_of_vanishing(A, M) == M).tolist())
    q, k = A.GF.order, pseudodegree(A) + 1
    c = A.deg // q + 1
    bound = zero_bound(c, k, M) if c < M else None
    return ZeroCount(zeros, c, k, M, prescribable(c, k, M), bound, A.GF.degree == 1 and c < M < q)
