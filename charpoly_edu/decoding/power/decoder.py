"""Choosing the parameters of Algorithm A_m, with as few powers ν as will do."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import takewhile

from charpoly_edu import limits
from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.planning import Decoder
from charpoly_edu.decoding.power.algorithm_am import RunAm, algorithm_am
from charpoly_edu.decoding.power.hidden_factors import with_hidden_factors
from charpoly_edu.decoding.power.parameters import PowerParameters, powers_counted, powers_needed
from charpoly_edu.exceptions import InputError

MOST_POWERS = 32  # Each costs one solve. The first m/2 separate all that the rest do.


@dataclass(frozen=True)
class PowerDecoder(Decoder[PowerParameters]):
    """With `literal`, it solves for every power, as the paper does."""

    def __post_init__(self) -> None:
        if self.literal:
            limits.require_at_most("The number of powers", self.order - 1, MOST_POWERS)

    def choices(self, e: int, M: int) -> Iterator[PowerParameters]:
        """For each c, the fewest powers that are counted, and the fewest that are proved."""
        counted = powers_counted(self.q, self.order, M)
        for c in range(max(1, e * M // self.q), M):
            first = PowerParameters(self.q, self.order, self.d, e, M, c)
            useful = [self.order - 1] if self.literal else [counted, self._powers_proved(first)]
            for n in dict.fromkeys(useful):
                if n and n <= MOST_POWERS:
                    yield replace(first, n=n)

    def _powers_proved(self, first: PowerParameters) -> int | None:
        most, proof = min(self.order - 1, MOST_POWERS), first.system(1).proof
        # The marks of μ = 0 and 1 must come apart. For a large m that settles it at no cost.
        if proof is None or first.system(most).w <= proof.window.high - proof.window.low:
            return None
        proofs = takewhile(bool, (first.system(nu).proof for nu in range(1, most + 1)))
        widths = (proof.window.high - proof.window.low for proof in proofs if proof)
        return powers_needed(self.q, self.order, first.M, widths)

    def by_hand(self, e: int, M: int, c: int) -> PowerParameters:
        """With the fewest powers that are proved, or else counted."""
        first = PowerParameters(self.q, self.order, self.d, e, M, c)
        n = self._powers_proved(first) or powers_counted(self.q, self.order, M) or 1
        return replace(first, n=self.order - 1 if self.literal else min(n, MOST_POWERS))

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
