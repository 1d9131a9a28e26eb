"""Choosing the parameters of Algorithm A_m, with as few powers ν as will do."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from charpoly_edu import limits
from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.planning import PROOFS, Decoder
from charpoly_edu.decoding.power.algorithm_am import RunAm, algorithm_am
from charpoly_edu.decoding.power.hidden_factors import with_hidden_factors
from charpoly_edu.decoding.power.parameters import PowerParameters, powers_counted
from charpoly_edu.exceptions import InputError

MOST_POWERS = 32  # Each costs one solve. The first m/2 separate all that the rest do.


@dataclass(frozen=True)
class PowerDecoder(Decoder[PowerParameters]):
    """With `literal`, it solves for every power, as the paper does."""

    def __post_init__(self) -> None:
        if self.literal:
            limits.require_at_most("The number of powers", self.order - 1, MOST_POWERS)

    def choices(self, e: int, M: int) -> Iterator[PowerParameters]:
        """For each c, the fewest powers that are counted, and the fewest for each proof."""
        for c in self.useful_digits(e, M):
            first = self._one_power(e, M, c)
            for n in dict.fromkeys(self._useful_powers(first)):
                yield replace(first, n=n)

    def by_hand(self, e: int, M: int, c: int) -> PowerParameters:
        """With the fewest powers that are proved, or else counted."""
        first = self._one_power(e, M, c)
        most = min(powers_counted(self.q, self.order, M) or 1, MOST_POWERS)
        return replace(first, n=next(self._useful_powers(first), most))

    def _one_power(self, e: int, M: int, c: int) -> PowerParameters:
        return PowerParameters(self.q, self.order, self.d, e, M, c, erasures=self.erasures)

    def _useful_powers(self, first: PowerParameters) -> Iterator[int]:
        most = min(self.order - 1, MOST_POWERS)
        if self.literal:
            return iter([most])
        proved = [first.powers_proved(proof, most) for proof in PROOFS]
        counted = powers_counted(self.q, self.order, first.M)
        return (n for n in (*proved, counted) if n and n <= most)

    def of_paper(self, e: int | None, epsilon: Fraction) -> PowerParameters:
        """Step 1 of Algorithm A_m: M = 16dm/ε, c = M/2, and every power."""
        q, m, d = self.q, self.order, self.d
        most = math.floor((Fraction(1, 12) - epsilon) * q)
        e = max(0, most) if e is None else e
        if e > most or (16 * max(d, 1) * m) ** 2 > epsilon**2 * q:
            raise InputError(
                f"The paper's constants need d ≤ ε√q/{16 * m} and e ≤ (1/12 − ε)q, "
                f"but d = {d}, e = {e}, q = {q} and ε = {epsilon}."
            )
        c = math.ceil(8 * max(d, 1) * m / epsilon)
        return PowerParameters(q, m, d, e, 2 * c, c, n=m - 1)

    def run(self, r: Word, parameters: PowerParameters) -> RunAm:
        return with_hidden_factors(r, algorithm_am(r, parameters))
