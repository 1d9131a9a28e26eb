"""Choosing parameters: the cheapest that work, and how many errors any of them can take."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Generic, Protocol, TypeVar

from charpoly_edu import limits


class Sizes(Protocol):
    """What the parameters of every decoder have in common."""

    @property
    def e(self) -> int: ...
    @property
    def M(self) -> int: ...
    @property
    def c(self) -> int: ...
    @property
    def unknowns(self) -> int: ...
    @property
    def equations(self) -> int: ...
    @property
    def counted(self) -> bool: ...
    @property
    def proved(self) -> bool: ...


P = TypeVar("P", bound=Sizes)


class Family(Protocol[P]):  # type: ignore[misc]
    """All the parameters of one decoder for one field and degree. Searches are cached by it."""

    def __hash__(self) -> int: ...

    @property
    def q(self) -> int: ...
    @property
    def largest_useful_M(self) -> int: ...
    def choices(self, e: int, M: int) -> Iterable[P]: ...
    def by_hand(self, e: int, M: int, c: int) -> P: ...
    def of_paper(self, e: int | None, epsilon: Fraction) -> P: ...


def largest_allowed_M(q: int) -> int:
    return min(q, limits.current().M, math.isqrt(limits.current().work // q))


@lru_cache(maxsize=8192)
def _cheapest(family: Family[P], e: int, proved: bool, largest_M: int) -> P | None:
    for M in range(2, largest_M + 1):
        choices = family.choices(e, M)
        working = [choice for choice in choices if (choice.proved if proved else choice.counted)]
        if working:
            return min(working, key=lambda choice: (not choice.proved, choice.unknowns))
    return None


@dataclass(frozen=True)
class Planner(Generic[P]):
    """Searches a family, within the limits in force. The cost of a run grows with M."""

    family: Family[P]

    @property
    def largest_M(self) -> int:
        return min(self.family.largest_useful_M, largest_allowed_M(self.family.q))

    def counted(self, e: int) -> P | None:
        """The cheapest counted parameters for e errors."""
        return _cheapest(self.family, e, False, self.largest_M)

    def proved(self, e: int) -> P | None:
        """The cheapest proved parameters for e errors."""
        return _cheapest(self.family, e, True, self.largest_M)

    def _radius(self, cheapest: Callable[[int], P | None]) -> int:
        return bisect_left(range(self.family.q // 2 + 1), True, key=lambda e: not cheapest(e)) - 1

    @property
    def counted_radius(self) -> int:
        """The most errors that have counted parameters, or −1."""
        return self._radius(self.counted)

    @property
    def proved_radius(self) -> int:
        """The most errors that have proved parameters, or −1."""
        return self._radius(self.proved)

    def for_errors(self, e: int) -> Iterator[P]:
        """The cheapest counted parameters, and then proved ones to fall back on."""
        if first := self.counted(e):
            yield first
        if (fallback := self.proved(e)) and fallback != first:
            yield fallback

    def widening(self, least: int) -> Iterator[P]:
        """Parameters for ever more errors, from `least` up to the most that any can take."""
        radius = self.counted_radius
        bounds = {radius - (radius >> halvings) for halvings in range(1, 5)} | {radius}
        rungs = [self.counted(e) for e in sorted(bounds) if 0 <= least <= e <= radius]
        # Of rungs that cost the same, the highest serves for all.
        ladder = list({rung.M: rung for rung in rungs if rung}.values())
        yield from ladder
        if self.proved_radius >= least:
            fallback = self.proved(self.proved_radius)
            if fallback and fallback not in ladder:
                yield fallback
