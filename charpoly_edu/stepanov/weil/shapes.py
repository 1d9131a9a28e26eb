"""The integers that Stepanov's argument depends on. No polynomial appears here.

Every auxiliary polynomial is P = Σ A_i·F_i. The terms F_i are fixed by the question. The
multipliers A_i are unknown pseudopolynomials, whose digits have degree at most k. A `Shape`
records the little that the counting needs to know about the terms, so whatever follows from a
shape holds for every polynomial of that degree. docs/stepanov.md derives each number.
"""

from dataclasses import dataclass
from math import isqrt


@dataclass(frozen=True)
class Shape:
    """What all questions of one kind, over one field and of one degree, have in common."""

    q: int
    term_degrees: tuple[int, ...]  # deg F_i, without the factor g^M that `padding` counts
    growth: int  # condition ℓ has degree at most k + growth·ℓ
    gap: int  # the terms stay this far apart mod q, in multiplicity or in degree
    weil: int  # Weil's bound on the same count
    padding: int = 0  # each unit of M adds this much to every term's degree
    additive: bool = False  # the terms are powers of a trace, and are told apart by degree

    @property
    def largest_M(self) -> int:
        """Past this order, the terms no longer behave as the counting assumes."""
        return self.q if self.additive else (self.q - 1) // 2

    def excess(self, l: int) -> int:
        """By how much the degree of condition ℓ can exceed k.

        A trace has new terms only at powers of p, and a product has at most p − 1 factors.

        >>> [trace_shape(16, 2, 3).excess(l) for l in range(9)]
        [0, 2, 4, 4, 8, 8, 8, 8, 16]
        """
        if not self.additive:
            return self.growth * l
        p = len(self.term_degrees)
        power, rest, factors = self.q, l, p - 1
        while power and factors:
            used = min(factors, rest // power)
            rest, factors, power = rest - used * power, factors - used, power // p
        return self.growth * (l - rest)

    def window(self, k: int, t: int) -> int:
        """How far a multiplier with t digits can move its term mod q (Lemma 3.3, Section 5.2)."""
        return k if self.additive else k + t - 1


def squares_shape(q: int, d: int) -> Shape:
    """For the points where g is a square: the terms g^M and g^((q−1)/2 + M)."""
    half = (q - 1) // 2
    weil = (q + d + isqrt((d - 1) ** 2 * q)) // 2
    return Shape(q, (0, d * half), growth=d, gap=half, weil=weil, padding=d)


def agreements_shape(q: int, d_f: int, d_g: int, m: int) -> Shape:
    """For the points where χ_m∘f = χ_m∘g: the terms (f^(m−1−i)·g^i)^((q−1)/m), i < m."""
    n, d = (q - 1) // m, d_f + d_g
    degrees = tuple(n * ((m - 1 - i) * d_f + i * d_g) for i in range(m))
    # Some irreducible factor occurs δ times more often in one polynomial than in the other.
    # Terms that are j places apart then differ in its multiplicity by j·δ·n.
    differences = range(1, min(m - 1, max(d_f, d_g, 1)) + 1)
    offsets = {j * delta * n % q for j in range(1, m) for delta in differences}
    gap = min(min(offset, q - offset) for offset in offsets)
    weil = (q + isqrt(((m - 1) * (d - 1)) ** 2 * q)) // m
    return Shape(q, degrees, growth=d, gap=gap, weil=weil)


def trace_shape(q: int, p: int, d: int) -> Shape:
    """For the points where Tr∘g = a: the terms (TR(g) − a)^i, i < p."""
    degrees = tuple(i * d * q // p for i in range(p))
    weil = (q + isqrt(((p - 1) * (d - 1)) ** 2 * q)) // p
    return Shape(q, degrees, growth=d - 1, gap=q // p, weil=weil, additive=True)
