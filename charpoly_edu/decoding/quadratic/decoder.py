"""Choosing the parameters of Algorithm A."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.quadratic.algorithm_a import RunA, algorithm_a
from charpoly_edu.decoding.quadratic.parameters import Parameters, paper_parameters


@dataclass(frozen=True)
class QuadraticDecoder:
    q: int
    d: int

    @property
    def largest_useful_M(self) -> int:
        """The radius peaks near M = 2√(q/d); past that, the term dM in u takes over."""
        return min(self.q // 2 + 1, 3 * math.isqrt(self.q // max(self.d, 1)) + 4)

    def choices(self, e: int, M: int) -> Iterator[Parameters]:
        return (self.by_hand(e, M, c) for c in range(1, M))

    def by_hand(self, e: int, M: int, c: int) -> Parameters:
        return Parameters(self.q, self.d, e, M, c)

    def of_paper(self, e: int | None, epsilon: Fraction) -> Parameters:
        most = max(0, math.floor((Fraction(1, 8) - epsilon) * self.q))
        return paper_parameters(self.q, self.d, most if e is None else e, epsilon)

    def run(self, r: Word, parameters: Parameters) -> RunA:
        return algorithm_a(r, parameters)

    def roomier(self, parameters: Parameters) -> list[Parameters]:
        return []
