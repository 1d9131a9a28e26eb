"""What every decoder offers, and the plan of a decoding: which parameters to try, in what order."""

import math
from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache, partial
from itertools import chain
from numbers import Real
from typing import Generic, TypeVar

from charpoly_edu import limits
from charpoly_edu.algebra.arguments import whole_number
from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.channel import last
from charpoly_edu.decoding.result import AnyParameters, Run
from charpoly_edu.exceptions import InputError

P = TypeVar("P", bound=AnyParameters)
PROOFS = ("paper", "wronskian")  # Where both hold, a run goes by the first.


@dataclass(frozen=True)
class Decoder(ABC, Generic[P]):
    """One algorithm for degree ≤ d over one field, with all the parameters that it can take."""

    q: int
    order: int  # of the character: m, or p for the trace
    d: int
    literal: bool = False  # run the paper's slower loops
    missing: int = 0  # how many positions give no equations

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
    def erasures(self) -> Sequence[int]:
        """The sizes depend only on how many positions are missing, so any will do for planning."""
        return last(self.missing, self.q)

    def useful_digits(self, e: int, M: int) -> range:
        """With a smaller c, h ≥ q. With a larger one, F alone outnumbers the equations."""
        return range(max(1, e * M // self.q), min(M, M - M * self.missing // self.q + 1))

    @property
    def largest_useful_M(self) -> int:
        """The radius peaks below this. A short window does best at M = √(q/2), whatever d is."""
        widest = max(3 * math.isqrt(self.q // max(self.d, 1)), math.isqrt(self.q // 2)) + 4
        return min(self.q // 2 + 1, widest)

    @property
    def largest_allowed_M(self) -> int:
        allowed, known = limits.current(), max(1, self.q - self.missing)
        return min(self.q, allowed.M, math.isqrt(allowed.work // known))

    @property
    def largest_M(self) -> int:
        return min(self.largest_useful_M, self.largest_allowed_M)

    def cheapest(self, e: int, *, proved: bool = False, by: str | None = None) -> P | None:
        """The counted parameters for e errors that have the least M, or the proved ones.

        `by` asks for those that one of the `PROOFS` covers.
        """
        return _cheapest(self, e, _proofs(proved, by), self.largest_M)

    def radius(self, *, proved: bool = False, by: str | None = None) -> int:
        """The most errors that have counted parameters, or proved ones; −1 if none has."""
        return _radius(self, _proofs(proved, by), self.largest_M)

    def positions_needed(self, e: int) -> int | None:
        """The fewest known positions at which e errors are counted; None if all q are too few."""
        spare = _how_many(range(self.q), lambda n: replace(self, missing=n).cheapest(e))
        return self.q + 1 - spare if spare else None


def _how_many(values: range, works: Callable[[int], object]) -> int:
    """Those that work must come first."""
    return bisect_left(values, True, key=lambda value: not works(value))


def _proofs(proved: bool, by: str | None) -> tuple[str, ...]:
    return (by,) if by else PROOFS if proved else ()


def _working(decoder: Decoder[P], proofs: tuple[str, ...], M: int, e: int) -> list[P]:
    """The choices that one of these proofs covers. With no proofs, those that are counted."""
    choices = decoder.choices(e, M)
    return [each for each in choices if (each.proved_by in proofs if proofs else each.counted)]


@lru_cache(maxsize=8192)
def _cheapest(decoder: Decoder[P], e: int, proofs: tuple[str, ...], largest_M: int) -> P | None:
    ranks = (*PROOFS, None)
    for M in range(2, largest_M + 1):
        if working := _working(decoder, proofs, M, e):
            return min(working, key=lambda each: (ranks.index(each.proved_by), each.unknowns))
    return None


@lru_cache(maxsize=1024)
def _radius(decoder: Decoder[P], proofs: tuple[str, ...], largest_M: int) -> int:
    radius, too_many = -1, (decoder.q - decoder.missing) // 2 + 1
    # Taken from coarse to fine, few values of M beat all those before them.
    for M in sorted(range(2, largest_M + 1), key=lambda M: M & -M, reverse=True):
        works = partial(_working, decoder, proofs, M)
        if works(radius + 1):
            radius += _how_many(range(radius + 1, too_many), works)
    return radius


def plan_attempts(
    decoder: Decoder[P], errors: int | None, M: int | None, c: int | None, epsilon: Fraction | None
) -> tuple[Iterable[P], int]:
    """The parameters to try in turn, and the most errors that an answer may have.

    The paper's constants take each missing position for an error whose value is 0. So does the
    last resort: where those zeros happen to be right, it has room for more errors.
    """
    missing, filled = decoder.missing, replace(decoder, missing=0)
    with_missing = None if errors is None else errors + missing
    if epsilon is not None:
        paper = _of_paper(filled, with_missing, epsilon, by_hand=(M, c) != (None, None))
        return [paper], max(0, paper.e - missing) if errors is None else errors
    if (M, c) != (None, None):
        given = _by_hand(decoder, errors, M, c)
        affordable = missing and filled.largest_allowed_M >= given.M
        last_resort = [_by_hand(filled, with_missing, M, c)] if affordable else []
        return [given, *last_resort], given.e

    attempts = _chosen(decoder, errors, least=0)
    if fillable := 0 < missing <= decoder.q // 2:
        attempts = chain(attempts, _chosen(filled, with_missing, least=missing))
    if errors is not None:
        return attempts, errors
    bound = max(0, decoder.radius())
    while fillable and filled.cheapest(bound + 1 + missing):
        bound += 1
    return attempts, bound


def _of_paper(decoder: Decoder[P], e: int | None, epsilon: Fraction, by_hand: bool) -> P:
    if by_hand:
        raise InputError("Give either epsilon, or M and c, but not both.")
    if not isinstance(epsilon, Real) or not 0 < epsilon <= Fraction(1, 8):
        raise InputError(f"epsilon must be a fraction above 0 and at most 1/8, not {epsilon}.")
    return decoder.of_paper(e, Fraction(str(epsilon)))


def _by_hand(decoder: Decoder[P], e: int | None, M: int | None, c: int | None) -> P:
    if e is None or M is None or c is None:
        raise InputError("Parameters given by hand need all three of errors, M and c.")
    if (total := e + decoder.missing) > decoder.q:
        raise InputError(f"A word of length {decoder.q} cannot have {total} errors and erasures.")
    return decoder.by_hand(e, whole_number("M", M), whole_number("c", c))


def _chosen(decoder: Decoder[P], e: int | None, least: int) -> Iterator[P]:
    if e is not None and (first := decoder.cheapest(e) or decoder.cheapest(e, proved=True)):
        yield from _with_fallbacks(decoder, first)
    else:
        yield from _widening(decoder, least)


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
