"""How often each irreducible factor divides a polynomial, and that count mod q."""

from dataclasses import dataclass
from functools import cached_property

import galois

from charpoly_edu.engine.factoring import irreducible_factors, squarefree_parts
from charpoly_edu.engine.polynomial import Poly, fast
from charpoly_edu.exceptions import InputError


@dataclass(frozen=True)
class Part:
    """The irreducible factors that divide a polynomial equally often.

    Attributes:
        polynomial: Their monic product.
        multiplicity, residue: How often each divides, and that number mod q.
        factors: The factors themselves, which cost far more to find than their product.
    """

    polynomial: Poly
    multiplicity: int

    @property
    def residue(self) -> int:
        return self.multiplicity % self.polynomial.GF.order

    @cached_property
    def factors(self) -> tuple[Poly, ...]:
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
    """A nonzero `polynomial` as a `Part` for each multiplicity, lowest first (Algorithm A, step 3).

    >>> import galois, charpoly_edu as ce
    >>> parts = multiplicities(galois.Poly.Degrees([12, 7], field=ce.finite_field(5)))  # x⁷(x + 1)⁵
    >>> [(str(part.polynomial), part.multiplicity, part.residue) for part in parts]
    [('x + 1', 5, 0), ('x', 7, 2)]
    """
    F = fast(polynomial)
    if not F:
        raise InputError("The zero polynomial has no factorisation.")
    return tuple(Part(part, mu) for mu, part in squarefree_parts(F).items())
