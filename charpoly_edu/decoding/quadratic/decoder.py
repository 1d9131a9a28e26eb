"""Choosing the parameters of Algorithm A."""

import math
from collections.abc import Iterator
from fractions import Fraction

from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.planning import Decoder
from charpoly_edu.decoding.quadratic.algorithm_a import RunA, algorithm_a
from charpoly_edu.decoding.quadratic.parameters import Parameters, paper_parameters


class QuadraticDecoder(Decoder[Parameters]):
    def choices(self, e: int, M: int) -> Iterator[Parameters]:
        return (self.by_hand(e, M, c) for c in self.useful_digits(e, M))

    def by_hand(self, e: int, M: int, c: int) -> Parameters:
        return Parameters(self.q, self.d, e, M, c, erasures=self.erasures)

    def of_paper(self, e: int | None, epsilon: Fraction) -> Parameters:
        most = max(0, math.floor((Fraction(1, 8) - epsilon) * self.q))
        return paper_parameters(self.q, self.d, most if e is None else e, epsilon)

    def run(self, r: Word, parameters: Parameters) -> RunA:
        return algorithm_a(r, parameters)
