"""The factors of a solution F, grouped by multiplicity mod q and traced to where they come from."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from itertools import groupby

from charpoly_edu.algebra.multiplicities import Part, multiplicities
from charpoly_edu.engine.factoring import gcd
from charpoly_edu.engine.polynomial import Poly

# The degrees up to which a part splits into irreducibles in about a tenth of a second.
_QUICK_IN_PRIME_FIELD = 800
_QUICK_IN_EXTENSION = 240


def splits_quickly(polynomial: Poly) -> bool:
    prime = polynomial.GF.degree == 1
    return polynomial.deg <= (_QUICK_IN_PRIME_FIELD if prime else _QUICK_IN_EXTENSION)


@dataclass(frozen=True)
class Bar:
    """All the factors whose multiplicity has one residue mod q."""

    residue: int
    parts: tuple[Part, ...]

    @property
    def degree(self) -> int:
        """The sum of the factors' degrees, which is known without finding the factors."""
        return sum(part.polynomial.deg for part in self.parts)

    @property
    def countable(self) -> bool:
        return all(splits_quickly(part.polynomial) for part in self.parts)

    @property
    def factors(self) -> list[Poly]:
        return [H for part in self.parts for H in part.factors]


def histogram(F: Poly) -> tuple[Bar, ...]:
    """The bars, by rising residue.

    >>> from charpoly_edu.algebra.fields import finite_field
    >>> x, one = Poly.from_ints(finite_field(5), [0, 1]), Poly.from_ints(finite_field(5), [1])
    >>> [(bar.residue, bar.degree) for bar in histogram(x**7 * (x + one) ** 2 * (x - one) ** 5)]
    [(0, 1), (2, 2)]
    """
    parts = sorted(multiplicities(F), key=lambda part: part.residue)
    groups = groupby(parts, key=lambda part: part.residue)
    return tuple(Bar(residue, tuple(group)) for residue, group in groups)


class Origin(Enum):
    MESSAGE = "a factor of g"
    ERROR = "X − α for an error α"
    FILLER = "neither"


@dataclass(frozen=True)
class Source:
    """The factors of one multiplicity that have one origin."""

    origin: Origin
    part: Part


def sources(bar: Bar, g: Poly, Z: Poly) -> Iterator[Source]:
    """Split a bar by the hidden g and Π_S. This takes greatest common divisors, not factoring."""
    for part in bar.parts:
        rest = part.polynomial
        for origin, known in (Origin.MESSAGE, g), (Origin.ERROR, Z), (Origin.FILLER, rest):
            common = gcd(rest, known)
            if common.deg > 0:
                whole = common == part.polynomial  # Then its factors may be known already.
                yield Source(origin, part if whole else Part(common, part.multiplicity))
                rest //= common
