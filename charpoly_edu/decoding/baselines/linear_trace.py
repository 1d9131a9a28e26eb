"""Recovering g from Tr∘g without errors, which was known before the paper (section 1).

The map from g to Tr∘g is linear over the prime field, so this is one linear system. A single
wrong position usually leaves it without a solution.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from charpoly_edu import limits
from charpoly_edu.algebra.arguments import whole_number
from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.fields import Word, field_of, finite_field
from charpoly_edu.decoding.channel import known_positions
from charpoly_edu.engine.arithmetic import Ints, arithmetic, ints
from charpoly_edu.engine.linear import row_reduce
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import DecodingFailure


@dataclass(frozen=True, eq=False)
class LinearTraceDecoding:
    """A trace that was read by linear algebra alone.

    Attributes:
        polynomial, constant: The word is Tr∘polynomial + constant at every known position.
        matrix: A row for each of those. The columns are the constant, and then the coordinates
            over GF(p) of the coefficient of X^i, for each i prime to p.
        rank, unique: The rank of the matrix, and whether it leaves only this answer.
    """

    polynomial: Poly
    constant: int
    unique: bool
    exponents: tuple[int, ...]
    matrix: Ints
    rank: int


def decode_trace_linearly(
    word: Word, degree: int, *, erasures: Iterable[int] = ()
) -> LinearTraceDecoding:
    """Solve Tr(g(α)) + constant = r(α) over GF(p), for a `word` r without errors (section 1).

    Gives a `LinearTraceDecoding` with g of at most this `degree`, or raises `DecodingFailure`.
    The positions in `erasures` are ignored.

    >>> import galois, charpoly_edu as ce
    >>> word = ce.encode(galois.Poly(ce.finite_field(32)([20, 0, 9, 0])), character="trace")
    >>> print(decode_trace_linearly(word, degree=3).polynomial)
    20x^3 + 9x
    """
    GF = field_of(word)
    field, trace, allowed = arithmetic(GF), character_of(GF, "trace"), limits.current()
    degree = whole_number("The degree", degree)
    limits.require_at_most("The degree", degree, allowed.degree)
    positions = known_positions(word, trace, erasures)
    exponents = [i for i in range(1, degree + 1) if i % field.p]
    unknowns = 1 + field.b * len(exponents)
    limits.require_at_most("The matrix's size", len(positions) * unknowns, allowed.matrix_entries)

    basis = field.p ** np.arange(field.b)
    blocks = [trace(field.mul(field.power(positions, i)[:, None], basis)) for i in exponents]
    matrix = np.column_stack([np.ones_like(positions), *blocks])
    rows, pivots = row_reduce(
        finite_field(field.p), np.column_stack([matrix, ints(word)[positions]])
    )
    if unknowns in pivots:  # a row reads 0 = 1
        raise DecodingFailure(
            f"The word is not the trace of any polynomial of degree at most {degree}.",
            "Linear algebra alone tolerates no error: use the algebraic decoder.",
        )
    solution = np.zeros(unknowns, np.int64)
    solution[pivots] = rows[:, -1]
    coefficients = np.zeros(degree + 1, np.int64)
    coefficients[exponents] = field.from_digits(solution[1:].reshape(-1, field.b))
    return LinearTraceDecoding(
        polynomial=Poly.from_ints(GF, coefficients),
        constant=int(solution[0]),
        unique=len(pivots) == unknowns,
        exponents=tuple(exponents),
        matrix=matrix,
        rank=len(pivots),
    )
