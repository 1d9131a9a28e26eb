"""When F·G must be a pseudopolynomial, by a Wronskian argument that needs a prime q.

It is not in the paper, and has not been peer reviewed. docs/mathematics.md has the proof.
"""

from dataclasses import dataclass
from functools import lru_cache

import galois

from charpoly_edu.algebra.multiplicities import Window

_is_prime = lru_cache(maxsize=64)(galois.is_prime)


@dataclass(frozen=True)
class ProductSizes:
    """F·G has n digits of degree ≤ v."""

    n: int
    v: int
    window: Window  # holds the multiplicity in F·G of every irreducible polynomial


def short_product(q: int, M: int, degree: int, v: int, s: int) -> ProductSizes | None:
    """The sizes of F·G, if (W1) and (W2) hold.

    F·G has at most this `degree`. At all but s positions, its first M derivatives are the values
    of polynomials of degree ≤ v.
    """
    n = degree // q + 1
    t = M - n  # the digits that F·G leaves empty
    w1, w2 = v + t - 1 + M < q, t * v + t - 1 + s * (M + t - 1) < t * q
    if 1 <= t <= v and w1 and w2 and _is_prime(q):
        return ProductSizes(n, v, Window(0, v + n - 1, q))
    return None
