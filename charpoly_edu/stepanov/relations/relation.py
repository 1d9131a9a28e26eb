"""Twisted pseudopolynomials of nearly the same word are related (Lemmas 5.5 to 5.8)."""

from collections.abc import Sequence
from dataclasses import dataclass

import galois
import numpy as np
from numpy.typing import ArrayLike

from charpoly_edu.algebra.arguments import as_list, over_one_field, whole_number
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError
from charpoly_edu.stepanov.relations.conditions import series_of, solve_conditions
from charpoly_edu.stepanov.relations.twisted import is_twisted, word_over


class NoRelation(InputError):
    """The hypotheses under which a relation exists do not hold. The message says which."""


@dataclass(frozen=True)
class Budget:
    """The two counts behind a relation Σ A_i·F_i = 0."""

    q: int
    M: int
    points: int  # where the sum is made to vanish to order M
    term_degrees: tuple[int, ...]  # deg F_i
    witness_degrees: tuple[int, ...]  # the largest degree of a witness of F_i
    digits: tuple[int, ...]  # of A_i
    bounds: tuple[int, ...]  # on the degrees of the digits of A_i

    @property
    def unknowns(self) -> int:
        return sum(t * (k + 1) for t, k in zip(self.digits, self.bounds, strict=True))

    @property
    def conditions(self) -> int:
        sizes = zip(self.bounds, self.witness_degrees, strict=True)
        return self.M * (max(k + h for k, h in sizes) + 1)

    @property
    def zeros(self) -> int:
        """Of the sum, with multiplicity."""
        return self.M * self.points

    @property
    def degree(self) -> int:
        """The most that the sum's degree can be."""
        sizes = zip(self.digits, self.bounds, self.term_degrees, strict=True)
        return max(((t - 1) * self.q + k + degree for t, k, degree in sizes if t), default=-1)

    @property
    def guarantees(self) -> bool:
        """Whether a solution must exist, and its sum must be the zero polynomial."""
        return self.unknowns > self.conditions and self.degree < self.zeros


@dataclass(frozen=True)
class Relation:
    """Σ multipliers[i]·terms[i] = 0, checked by multiplying it out.

    Attributes:
        multipliers, terms: The pseudopolynomials A_i, not all zero, and the F_i that were given.
    """

    multipliers: tuple[Poly, ...]
    terms: tuple[Poly, ...]
    budget: Budget

    @property
    def A(self) -> Poly:
        """Of a relation between two polynomials, read as A·F = B·G."""
        return self.multipliers[0]

    @property
    def B(self) -> Poly:
        return -self.multipliers[1]


def find_relation(
    polynomials: Sequence[galois.Poly], words: Sequence[ArrayLike], M: int
) -> Relation:
    """A `Relation` Σ A_i·F_i = 0 among `polynomials` that are twisted by `words` to order `M`.

    Equal words give Lemmas 5.5 and 5.6, and words that differ a little give Lemmas 5.7 and 5.8.
    The digits of the A_i are as short as the exact counts allow. If those fail, the error says how.

    >>> import galois, charpoly_edu as ce
    >>> x = galois.Poly(ce.finite_field(101)([1, 0]))
    >>> A, B = find_relation([x**56, x**157], [ce.encode(x)] * 2, M=6).multipliers
    >>> A * x**56 == -B * x**157
    True
    """
    terms, words = over_one_field(polynomials), as_list("The words", words)
    M = whole_number("M", M, least=1)
    if len(terms) < 2 or len(words) != len(terms):
        raise InputError("A relation needs at least two polynomials, and one word for each.")
    GF = terms[0].GF
    if not all(terms):
        raise InputError("The polynomials must be nonzero.")
    table = np.array([word_over(GF, r) for r in words])
    verdicts = [is_twisted(F, r, M) for F, r in zip(terms, table, strict=True)]
    for i, verdict in enumerate(verdicts):
        if not verdict:
            raise NoRelation(f"Polynomial {i} is not twisted by its word: {verdict.reason}")
    points = int((table == table[0]).all(axis=0).sum())
    h = max(verdict.degree for verdict in verdicts)
    budget = least_budget(GF.order, M, points, [F.deg for F in terms], [h] * len(terms))
    return solve_relation(terms, [verdict.witnesses for verdict in verdicts], budget)


def least_budget(
    q: int, M: int, points: int, term_degrees: Sequence[int], witness_degrees: Sequence[int]
) -> Budget:
    """The shortest digits that guarantee a relation, with as many digits as the zeros pay for."""
    if q < M:
        raise InputError(f"M = {M} is more than q = {q}.")
    degrees, h = tuple(term_degrees), tuple(witness_degrees)
    for k in range(q - max(h) + min(h)):
        bounds = tuple(k + max(h) - own for own in h)
        room = [M * points - 1 - degree - k for degree, k in zip(degrees, bounds, strict=True)]
        digits = tuple(max(0, spare // q + 1) for spare in room)
        budget = Budget(q, M, points, degrees, h, digits, bounds)
        if budget.guarantees:
            return budget
    raise NoRelation(
        f"The counts guarantee no relation with digits of degree below q = {q}: {points} points of "
        f"order {M} give {M * points} zeros, against polynomials of degree up to {max(degrees)} "
        f"with witnesses of degree up to {max(h)}."
    )


def solve_relation(
    terms: Sequence[Poly], witnesses: Sequence[Sequence[Poly]], budget: Budget
) -> Relation:
    """Solve the M identities for their lowest solution, and check the relation by multiplying."""
    series = [series_of(U) for U in witnesses]
    for multipliers in solve_conditions(series, budget.digits, budget.bounds):
        if not multipliers.combine(terms):
            return Relation(multipliers.polynomials, tuple(terms), budget)
    raise NoRelation(
        f"No relation was found with {budget.unknowns} unknowns against {budget.conditions} "
        f"conditions, and degree {budget.degree} against {budget.zeros} zeros."
    )
