"""Choosing the parameters of Algorithm C: each round gets the cheapest that serve its degree."""

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.channel import is_short_window, last
from charpoly_edu.decoding.planning import Decoder
from charpoly_edu.decoding.trace.algorithm_b import algorithm_b, algorithm_b_literal
from charpoly_edu.decoding.trace.algorithm_c import RunC, algorithm_c
from charpoly_edu.decoding.trace.parameters import (
    PeelingParameters,
    RoundParameters,
    degrees_prime_to,
)
from charpoly_edu.decoding.trace.subspaces import peel_with_gaps
from charpoly_edu.exceptions import InputError


@lru_cache(maxsize=2**15)
def _fewest_unknowns(
    q: int, p: int, d: int, e: int, M: int, missing: int, proved: bool
) -> RoundParameters | None:
    """Of the parameters with this M that work, those with the most equations to spare."""
    # Outside this range, h ≥ q, or F has more coefficients than there are equations.
    useful = range(e * M // q, M - M * missing // q - d // p)
    choices = (RoundParameters(q, p, d, e, M, c, erasures=last(missing, q)) for c in useful)
    working = [P for P in choices if (P.proved if proved else P.counted)]
    return min(working, key=lambda P: (not P.proved, P.unknowns), default=None)


class TraceDecoder(Decoder[PeelingParameters]):
    """With `literal`, it loops over h* as the paper does."""

    @property
    def largest_useful_M(self) -> int:
        """As for Algorithm A, with room to reach the next power of p, where δ jumps."""
        return min(self.q, 4 * math.isqrt(self.q // max(self.d, 1)) + 8)

    def choices(self, e: int, M: int) -> Iterator[PeelingParameters]:
        """The cheapest counted rounds and the cheapest proved ones, with no M above this one."""
        for proved in (False, True):
            rounds = []
            for d in degrees_prime_to(self.order, self.d):
                if (cheapest := self._cheapest_round(d, e, M, proved)) is None:
                    break
                rounds.append(cheapest)
            else:
                yield PeelingParameters(self.q, e, tuple(rounds), self.erasures)

    def _cheapest_round(
        self, d: int, e: int, largest_M: int, proved: bool
    ) -> RoundParameters | None:
        rising = (
            _fewest_unknowns(self.q, self.order, d, e, M, self.missing, proved)
            for M in range(1, largest_M + 1)
        )
        return next(filter(None, rising), None)

    def proved_where_possible(self, parameters: PeelingParameters) -> PeelingParameters:
        """With proved parameters in every round that has any, whatever they cost."""
        rounds = (
            self._cheapest_round(P.d, P.e, self.largest_M, True) or P for P in parameters.rounds
        )
        return replace(parameters, rounds=tuple(rounds))

    def second_try(self, parameters: PeelingParameters) -> PeelingParameters:
        """With a larger M. A narrow count misleads at times, above all if S is a subspace."""
        rounds = []
        for P in parameters.rounds:
            larger = range(P.M + 1, min(3 * P.M // 2 + 2, self.largest_allowed_M) + 1)
            choices = (_fewest_unknowns(P.q, P.p, P.d, P.e, M, self.missing, False) for M in larger)
            rounds.append(max([P, *filter(None, choices)], key=lambda P: P.equations - P.unknowns))
        return replace(parameters, rounds=tuple(rounds))

    def by_hand(self, e: int, M: int, c: int) -> PeelingParameters:
        """The same M and c in every round."""
        degrees = degrees_prime_to(self.order, self.d)
        rounds = tuple(RoundParameters(self.q, self.order, d, e, M, c) for d in degrees)
        return PeelingParameters(self.q, e, rounds).erasing(self.erasures)

    def of_paper(self, e: int | None, epsilon: Fraction) -> PeelingParameters:
        """Step 1 of Algorithms B and B_p: M = 16d/ε, c = M/2, h = 2e and u = h + d·M."""
        q, p = self.q, self.order
        most = math.floor((Fraction(1, 4 * p) - epsilon) * q)
        e = max(0, most) if e is None else e
        if e > most or (16 * self.d) ** 2 > epsilon**2 * q:
            raise InputError(
                f"The paper's constants need d ≤ ε√q/16 and e ≤ (1/{4 * p} − ε)q, "
                f"but d = {self.d}, e = {e}, q = {q} and ε = {epsilon}."
            )
        halves = {d: math.ceil(8 * d / epsilon) for d in degrees_prime_to(p, self.d)}
        rounds = (RoundParameters(q, p, d, e, 2 * c, c, rounded_up=True) for d, c in halves.items())
        return PeelingParameters(q, e, tuple(rounds))

    def run(self, r: Word, parameters: PeelingParameters) -> RunC:
        peel = peel_with_gaps if is_short_window(parameters.missing, self.q) else algorithm_c
        return peel(r, parameters, algorithm_b_literal if self.literal else algorithm_b)
