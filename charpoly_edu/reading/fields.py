"""A field from its size and modulus as they were typed."""

import re

from charpoly_edu.algebra.fields import Field, finite_field, prime_power
from charpoly_edu.reading.expressions import require_short
from charpoly_edu.reading.numbers import parse_integer
from charpoly_edu.reading.polynomials import parse_polynomial


def parse_q(text: str) -> int:
    """The size of a field, within the limit in force.

    >>> parse_q("101"), parse_q("3^6"), parse_q("GF(2**10)")
    (101, 729, 1024)
    """
    require_short(text)
    q = parse_integer(re.sub(r"(?i)^\s*(GF|F_?)", "", text))
    prime_power(q)
    return q


def parse_field(q: str | int, modulus: str | None = None) -> Field:
    """GF(q), with galois's modulus unless one is typed.

    >>> parse_field("2^10", "x^10+x^7+1").irreducible_poly
    Poly(x^10 + x^7 + 1, GF(2))
    """
    order = parse_q(str(q))
    if not modulus or modulus.isspace():
        return finite_field(order)
    p, _ = prime_power(order)
    return finite_field(order, parse_polynomial(modulus, finite_field(p)))
