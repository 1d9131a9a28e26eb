"""The pseudopolynomial code of Section 5.3."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import galois
import numpy as np
from numpy.typing import ArrayLike

from charpoly_edu import limits
from charpoly_edu.algebra.arguments import keep_as_ints, require_field_class
from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.hasse import derivative_table
from charpoly_edu.algebra.pseudo import derivatives_of_digits, from_digits, pseudodegree
from charpoly_edu.engine.arithmetic import as_array, ints, require_field
from charpoly_edu.engine.linear import matmul, null_space
from charpoly_edu.engine.polynomial import Poly, fast
from charpoly_edu.exceptions import InputError, TooLarge
from charpoly_edu.progress import report
from charpoly_edu.stepanov.pseudo.zeros import orders_of_vanishing, zero_bound

_MOST_SUBSETS = 20_000


@dataclass(frozen=True)
class PseudopolynomialCode:
    """The code of section 5.3 over the field `GF`, with a symbol for each element.

    A message A has `c` digits of `k` coefficients. Its symbol at α is its first `M` derivatives.

    Attributes:
        encode(polynomial): The codeword, with (A^[0](α), …, A^[M−1](α)) in row α.
        rate: c·k elements go in, and M·q come out.
        distance_bound: A proved lower bound: q, less the most zeros of order M of a message.
        singleton_bound: No code of this length and rate has a larger distance.
        true_distance: The least weight of a nonzero codeword. Only tiny codes allow the search.

    >>> import charpoly_edu as ce
    >>> code = PseudopolynomialCode(ce.finite_field(7), M=3, c=2, k=3)
    >>> code.rate, code.distance_bound, code.true_distance
    (Fraction(2, 7), 5, 6)
    """

    GF: Field
    M: int
    c: int
    k: int

    def __post_init__(self) -> None:
        require_field_class(self.GF)
        keep_as_ints(self, "Mck", least=1)
        M, c, k = self.M, self.c, self.k
        limits.require_at_most("M", M, limits.current().M)
        if not (c <= M <= self.length and k <= self.length):
            raise InputError(
                f"The code needs c ≤ M ≤ q and k ≤ q, but q = {self.length}, M = {M}, "
                f"c = {c} and k = {k}."
            )

    @property
    def length(self) -> int:
        return self.GF.order

    @property
    def rate(self) -> Fraction:
        return Fraction(self.c * self.k, self.M * self.length)

    @property
    def distance_bound(self) -> int:
        q, M, c, k = self.length, self.M, self.c, self.k
        zeros = min(k - 1, ((c - 1) * q + k - 1) // M)
        if self.GF.degree == 1 and c < M < q:
            zeros = min(zeros, zero_bound(c, k, M))
        return q - zeros

    @property
    def singleton_bound(self) -> int:
        return self.length - (self.c * self.k - 1) // self.M

    def polynomial(self, message: ArrayLike) -> Poly:
        """The A whose c digits have these k coefficients each, lowest first."""
        coefficients = ints(message)
        if coefficients.size != self.c * self.k:
            raise InputError(f"A message has {self.c * self.k} elements, not {coefficients.size}.")
        if coefficients.min() < 0 or coefficients.max() >= self.length:
            raise InputError(f"A message holds integers from 0 to {self.length - 1}.")
        return from_digits(
            [Poly.from_ints(self.GF, row) for row in coefficients.reshape(self.c, -1)]
        )

    def encode(self, polynomial: galois.Poly) -> galois.FieldArray:
        """The codeword: row α holds the symbol (A^[0](α), …, A^[M−1](α))."""
        A = fast(polynomial)
        require_field(self.GF, A.GF, "A message")
        if A.deg >= self.c * self.length or pseudodegree(A) >= self.k:
            raise InputError(
                f"A message has degree below {self.c * self.length} and pseudodegree below "
                f"{self.k}. This one has degree {A.deg} and pseudodegree {pseudodegree(A)}."
            )
        return as_array(self.GF, derivative_table(A, self.M).T)

    @property
    def true_distance(self) -> int:
        return int(np.count_nonzero(orders_of_vanishing(self.lightest_message, self.M) < self.M))

    @cached_property
    def lightest_message(self) -> Poly:
        """A nonzero message with the most zero symbols.

        Grow a set of positions for as long as some message vanishes on all of it. The maps
        X → aX + b keep the code and move any two positions to 0 and 1, so the sets start there.
        """
        dimension, q = self.c * self.k, self.length
        size = dimension * max(dimension, self.M * q)
        limits.require_at_most(
            "The size of the generator matrix", size, limits.current().matrix_entries
        )
        symbols = derivatives_of_digits(self.GF, np.arange(q), self.M, self.c, self.k)
        identity = np.eye(dimension, dtype=np.int64)
        best, most, tried = identity[0], 0, 0
        pending = [
            (identity, 0, 0)
        ]  # the messages that vanish on a set, its size, the next position
        while pending:
            space, zeros, position = pending.pop()
            if zeros + q - position <= most:
                continue
            if (tried := tried + 1) > _MOST_SUBSETS:
                raise TooLarge(
                    f"The true distance needs more than {_MOST_SUBSETS} sets of positions."
                )
            report("searching for the lightest codeword")
            if position >= 2:
                pending.append((space, zeros, position + 1))
            kept = null_space(self.GF, matmul(self.GF, symbols[position], space.T))
            if len(kept):
                smaller = matmul(self.GF, kept, space)
                pending.append((smaller, zeros + 1, position + 1))
                if zeros >= most:
                    best, most = smaller[0], zeros + 1
        return self.polynomial(best)
