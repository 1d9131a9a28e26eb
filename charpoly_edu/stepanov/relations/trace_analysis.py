"""Steps 2 and 3 of Theorem 4.2, carried out on the F and E that Algorithm B or B_p found."""

from collections.abc import Sequence
from dataclasses import dataclass

import galois
import numpy as np

from charpoly_edu.algebra.characters import character_of, trace_polynomial
from charpoly_edu.algebra.fields import Word
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.algebra.pseudo import pseudodegree
from charpoly_edu.engine.arithmetic import arithmetic
from charpoly_edu.engine.polynomial import Poly, constant, fast
from charpoly_edu.exceptions import InputError
from charpoly_edu.stepanov.relations.relation import (
    Budget,
    NoRelation,
    least_budget,
    solve_relation,
)
from charpoly_edu.stepanov.relations.twisted import is_guided, word_over


@dataclass(frozen=True, eq=False, repr=False)
class TraceExplanation:
    """A·(F − E·G) = B (Steps 2 and 3 of Theorem 4.2).

    Attributes:
        F, E, G: The solution of one round, and TR(g) for what was left of g.
        A, B: Two pseudopolynomials. B is zero when F is exactly E·G.
        conclusive: Whether their degrees force F and E·G to have the same top term.
    """

    A: Poly
    F: Poly
    E: Poly
    G: Poly
    B: Poly
    budget: Budget  # if it does not guarantee a relation, this one was found by luck

    @property
    def window(self) -> Window:
        """Holds deg B − deg A, which is the degree of F − E·G unless that is zero."""
        return Window(-pseudodegree(self.A), max(0, pseudodegree(self.B)), self.F.GF.order)

    @property
    def conclusive(self) -> bool:
        top = max(self.F.deg, (self.E * self.G).deg)
        return not self.B or top not in self.window


def trace_step_two(
    F: galois.Poly, E: galois.Poly, r: Word, g: galois.Poly, M: int, erasures: Sequence[int] = ()
) -> TraceExplanation:
    """Relate a solution (F, E) for the word r to g, where r is a noisy Tr∘g.

    In a later round of Algorithm C, r and g are what is left after peeling.
    """
    F, E, g = fast(F), fast(E), fast(g)
    GF, q = g.GF, g.GF.order
    if not E or F.GF is not GF or E.GF is not GF:
        raise InputError(f"F and E must be over {GF.name}, the field of g, and E must not be zero.")
    noise = arithmetic(GF).sub(word_over(GF, r), character_of(GF, "trace").codeword(g))
    noise[list(erasures)] = 1  # The system says nothing there, whatever r holds.
    G, one = trace_polynomial(g), constant(GF, 1)
    difference = F - E * G
    # Off the errors, the terms r·E^[ℓ] and G·E^[ℓ] cancel, and the short W_ℓ are left.
    guided = is_guided(difference, noise, M)
    points, h = q - int(np.count_nonzero(noise)), guided.degree
    degrees = (max(0, difference.deg), 0)
    try:
        budget = least_budget(q, M, points, degrees, (h, 0))
    except NoRelation:
        k = max(0, (q // GF.characteristic - h) // 2)
        budget = Budget(q, M, points, degrees, (h, 0), (1, degrees[0] // q + 1), (k, k + h))
    minus_one = [-one, *[0 * one] * (M - 1)]
    A, B = solve_relation([difference, -one], [guided.witnesses, minus_one], budget).multipliers
    return TraceExplanation(A, F, E, G, B, budget)
