"""The classical case of Stepanov's method: the number of points on y² = g(x)."""

from dataclasses import dataclass
from math import isqrt

import galois
import numpy as np

from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.fields import Field
from charpoly_edu.algebra.multiplicities import multiplicities
from charpoly_edu.engine.arithmetic import Ints, arithmetic, field_name
from charpoly_edu.engine.polynomial import Poly, fast
from charpoly_edu.stepanov.weil.claims import Squares, members
from charpoly_edu.stepanov.weil.report import Report, compare


@dataclass(frozen=True, repr=False)
class PointCount:
    """The points on y² = g(x), and intervals (low, high) that must contain the affine ones.

    Attributes:
        affine, projective: The true count, and with the points at infinity, as tables give it.
        certified, for_every: From two certificates, and for every squarefree g of this degree.
        weil: q ± (d − 1)·√q.
    """

    squares: Report
    non_squares: Report
    affine: int
    at_infinity: int  # on the smooth projective curve

    @property
    def projective(self) -> int:
        return self.affine + self.at_infinity

    @property
    def certified(self) -> tuple[int, int]:
        return self._interval(self.squares.certified, self.non_squares.certified)

    @property
    def for_every(self) -> tuple[int, int]:
        return self._interval(self.squares.for_every, self.non_squares.for_every)

    @property
    def weil(self) -> tuple[int, int]:
        q, d = self.squares.trivial, self.squares.claim.g.deg
        error = isqrt((d - 1) ** 2 * q)
        return max(0, q - error), min(2 * q, q + error)

    def __repr__(self) -> str:
        g = self.squares.claim.g
        intervals = {
            "these certificates": self.certified,
            "every such polynomial": self.for_every,
            "Weil's bound": self.weil,
        }
        lines = [f"  {name:<34}{low} to {high}" for name, (low, high) in intervals.items()]
        heading = f"Affine points of y^2 = {g} over {field_name(g.GF)}"
        true_count = f"  {'true count':<34}{self.affine}"
        return "\n".join([heading, true_count, *lines, self.squares.note]).rstrip()

    def _interval(self, squares: int | None, non_squares: int | None) -> tuple[int, int]:
        """A square has at most two points above it, and a nonzero square exactly two."""
        q = self.squares.trivial
        most, fewest = (q if bound is None else min(q, bound) for bound in (squares, non_squares))
        return 2 * (q - fewest), 2 * most


def affine_points(g: Poly) -> tuple[Ints, Ints]:
    """By brute force, the coordinates x and y of every solution of y² = g(x)."""
    field, values = arithmetic(g.GF), g.values()
    root = np.full(field.q, -1)
    root[field.power(np.arange(field.q), 2)] = np.arange(field.q)
    x = np.flatnonzero(root[values] >= 0)
    y = root[values[x]]
    return np.concatenate([x, x[y > 0]]), np.concatenate([y, field.neg(y[y > 0])])


def curve_points(g: Poly) -> tuple[int, int]:
    """How many points of y² = g(x) are affine, and how many are at infinity."""
    at_infinity = 1 if g.deg % 2 else 2 * int(character_of(g.GF)(g.lead) == 1)
    return len(affine_points(g)[0]), at_infinity


def sampled_counts(GF: Field, d: int, samples: int, seed: int) -> list[int]:
    """For random monic squarefree g of degree d, the number of α where g(α) is a square."""
    rng = np.random.default_rng(seed)
    counts: list[int] = []
    while len(counts) < samples:
        g = Poly.from_ints(GF, np.append(rng.integers(0, GF.order, d), 1))
        if all(part.multiplicity == 1 for part in multiplicities(g)):
            counts.append(len(members(Squares(g))))
    return counts


def point_count(polynomial: galois.Poly, M: int | None = None) -> PointCount:
    """Bound the points of y² = g(x) from both sides, for a squarefree `polynomial` (section 5.5).

    Gives a `PointCount`. An order of vanishing `M` replaces the best one.

    >>> import galois, charpoly_edu as ce
    >>> point_count(galois.Poly(ce.finite_field(101)([1, 0, 2, 3])))
    Affine points of y^2 = x^3 + 2x + 3 over GF(101)
      true count                        95
      these certificates                70 to 132
      every such polynomial             64 to 138
      Weil's bound                      81 to 121
    """
    g = fast(polynomial)
    return PointCount(compare(Squares(g, 1), M), compare(Squares(g, -1), M), *curve_points(g))
