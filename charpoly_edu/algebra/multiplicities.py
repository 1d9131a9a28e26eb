"""How often each irreducible factor divides a polynomial, and that count mod q."""

from dataclasses import dataclass
from functools import cached_property

import galois

from charpoly_edu.engine.factoring import irreducible_factors, squarefree_parts
from charpoly_edu.engine.polynomial import Poly, fast
from charpoly_edu.exceptions import InputError


@dataclass(frozen=True)
class Part:
    """The monic product of all the irreducible factors that have one multiplicity."""

    polynomial: Poly
    multiplicity: int

    @property
    def residue(self) -> int:
        """The multiplicity mod q."""
        return self.multiplicity % self.polynomial.GF.order

    @cached_property
    def factors(self) -> tuple[Poly, ...]:
        """The irreducible factors. This costs far more than the part did."""
        return tuple(H for H, _ in irreducible_factors(self.polynomial))


@dataclass(frozen=True)
class Window:
    """The residues mod q of low, low + 1, …, high."""

    low: int
    high: int
    q: int

    def __contains__(self, multiplicity: int) -> bool:
        return (multiplicity - self.low) % self.q <= self.high - self.low

    def shifted(self, offset: int) -> "Window":
        return Window(self.low + offset, self.high + offset, self.q)


def multiplicities(polynomial: galois.Poly) -> tuple[Part, ...]:
    """The squarefree decomposition, by rising multiplicity, in any characteristic.

    >>> from charpoly_edu.algebra.fields import finite_field
    >>> x, one = Poly.from_ints(finite_field(5), [0, 1]), Poly.from_ints(finite_field(5), [1])
    >>> for part in multiplicities(x**7 * (x + one) ** 5):
    ...     print(part.polynomial, part.multiplicity, part.residue, sep=", ")
    x + 1, 5, 0
    x, 7, 2
    """
    F = fast(polynomial)
    if not F:
        raise InputError("The zero polynomial has no factorisation.")
    return tuple(Part(part, mu) for mu, part in squarefree_parts(F).items())
