"""What every decoder offers, and the plan of a decoding: which parameters to try, in what order."""

import math
from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from numbers import Real
from typing import Generic, TypeVar

from charpoly_edu import limits
from charpoly_edu.algebra.arguments import whole_number
from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.result import AnyParameters, Run
from charpoly_edu.exceptions import InputError

P = TypeVar("P", bound=AnyParameters)


@dataclass(frozen=True)
class Decoder(ABC, Generic[P]):
    """One algorithm for degree ≤ d over one field, with all the parameters that it can take."""

    q: int
    order: int  # of the character: m, or p for the trace
    d: int
    literal: bool = False  # run the paper's slower loops

    @abstractmethod
    def choices(self, e: int, M: int) -> Iterable[P]:
        """The parameters worth considering for e errors and M derivatives."""

    @abstractmethod
    def by_hand(self, e: int, M: int, c: int) -> P: ...

    @abstractmethod
    def of_paper(self, e: int | None, epsilon: Fraction) -> P:
        """Step 1 as the paper states it. Without e, for as many errors as ε allows."""

    @abstractmethod
    def run(self, r: Word, parameters: P) -> Run:
        """The other steps. If there is no candidate, a DecodingFailure says why in a clause."""

    def second_try(self, parameters: P) -> P | None:
        """Other counted parameters that may succeed where these have failed."""
        return None

    @property
    def largest_useful_M(self) -> int:
        """The radius peaks near M = 2√(q/d); past that, the term dM in u takes over."""
        return min(self.q // 2 + 1, 3 * math.isqrt(self.q // max(self.d, 1)) + 4)

    @property
    def largest_allowed_M(self) -> int:
        return min(self.q, limits.current().M, math.isqrt(limits.current().work // self.q))

    @property
    def largest_M(self) -> int:
        return min(self.largest_useful_M, self.largest_allowed_M)

    def cheapest(self, e: int, *, proved: bool = False) -> P | None:
        """The counted parameters for e errors, or the proved ones, that have the least M."""
        return _cheapest(self, e, proved, self.largest_M)

    def radius(self, *, proved: bool = False) -> int:
        """The most errors that have counted parameters, or proved ones; −1 if none has."""
        errors = range(self.q // 2 + 1)
        return bisect_left(errors, True, key=lambda e: not self.cheapest(e, proved=proved)) - 1


@lru_cache(maxsize=8192)
def _cheapest(decoder: Decoder[P], e: int, proved: bool, largest_M: int) -> P | None:
    for M in range(2, largest_M + 1):
        choices = decoder.choices(e, M)
        working = [choice for choice in choices if (choice.proved if proved else choice.counted)]
        if working:
            return min(working, key=lambda choice: (not choice.proved, choice.unknowns))
    return None


def plan_attempts(
    decoder: Decoder[P],
    errors: int | None,
    erased: int,
    M: int | None,
    c: int | None,
    epsilon: Fraction | None,
) -> tuple[Iterable[P], int]:
    """The parameters to try in turn, and the most errors that an answer may have.

    An erasure is planned for as an error whose value happens to be 0.
    """
    e = None if errors is None else errors + erased
    if given := _given(decoder, e, M, c, epsilon):
        return [given], max(0, given.e - erased) if errors is None else errors
    bound = max(0, decoder.radius() - erased) if errors is None else errors
    if e is not None and (first := decoder.cheapest(e) or decoder.cheapest(e, proved=True)):
        return _with_fallbacks(decoder, first), bound
    return _widening(decoder, least=erased), bound


def _given(
    decoder: Decoder[P], e: int | None, M: int | None, c: int | None, epsilon: Fraction | None
) -> P | None:
    if epsilon is not None:
        if (M, c) != (None, None):
            raise InputError("Give either epsilon, or M and c, but not both.")
        if not isinstance(epsilon, Real) or not 0 < epsilon <= Fraction(1, 8):
            raise InputError(f"epsilon must be a fraction above 0 and at most 1/8, not {epsilon}.")
        return decoder.of_paper(e, Fraction(str(epsilon)))
    if (M, c) == (None, None):
        return None
    if e is None or M is None or c is None:
        raise InputError("Parameters given by hand need all three of errors, M and c.")
    if e > decoder.q:
        raise InputError(f"A word of length {decoder.q} cannot have {e} errors and erasures.")
    return decoder.by_hand(e, whole_number("M", M), whole_number("c", c))


def _with_fallbacks(decoder: Decoder[P], first: P) -> Iterator[P]:
    """Counted parameters can mislead, so proved ones back them up, or else other counted ones."""
    yield first
    fallback = decoder.cheapest(first.e, proved=True) or decoder.second_try(first)
    if fallback and fallback != first:
        yield fallback


def _widening(decoder: Decoder[P], least: int) -> Iterator[P]:
    """Parameters for ever more errors, from `least` up to the most that any can take."""
    radius = decoder.radius()
    bounds = {radius - (radius >> halvings) for halvings in range(1, 5)} | {radius}
    rungs = [decoder.cheapest(e) for e in sorted(bounds) if 0 <= least <= e <= radius]
    # Of rungs that cost the same, the highest serves for all.
    ladder = list({rung.M: rung for rung in rungs if rung}.values())
    yield from ladder
    if (proved_radius := decoder.radius(proved=True)) >= least:
        fallback = decoder.cheapest(proved_radius, proved=True)
        if fallback and fallback not in ladder:
            yield fallback
