"""Why the F that a decoder found had to give g: the paper's arguments, carried out on that F.

These need g, which the decoder never has. They are the proof's work, not the algorithm's.
"""

from dataclasses import dataclass
from typing import NamedTuple

import galois
import numpy as np

from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.fields import Word
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.algebra.pseudo import pseudodegree
from charpoly_edu.decoding.quadratic.locator import ErrorLocator, error_free_solution, error_locator
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.decoding.quadratic.system import Solution
from charpoly_edu.engine.factoring import gcd
from charpoly_edu.engine.polynomial import Poly, fast
from charpoly_edu.exceptions import InputError
from charpoly_edu.stepanov.pseudo.windows import disjoint, factor_multiplicity, multiplicity_window
from charpoly_edu.stepanov.relations.relation import Budget, NoRelation, Relation, solve_relation
from charpoly_edu.stepanov.relations.twisted import word_over


class Multiplicities(NamedTuple):
    """How often one irreducible polynomial divides each of the four."""

    A: int
    F: int
    B: int
    G: int


@dataclass(frozen=True, eq=False, repr=False)
class Explanation:
    """A·F = B·G, and what follows for F (Steps 2 and 3 of Theorem 3.1).

    Attributes:
        A, B, F, G: Two pseudopolynomials, the decoder's solution, and g^w.
        follow(H): How often an irreducible H divides each of the four, under the same names.
        budget: The counts. Unless `budget.guarantees` or the run is proved, it was found by luck.
        conclusive: Whether the multiplicities in F must tell the factors of g from the others.
    """

    A: Poly
    F: Poly
    B: Poly
    G: Poly
    w: int
    budget: Budget

    @property
    def window(self) -> Window:
        """Holds μ_B − μ_A, which is μ_F for every irreducible that does not divide g."""
        return _difference_window(self.B, self.A)

    @property
    def factor_window(self) -> Window:
        """Holds μ_F for every irreducible that divides g exactly once."""
        return self.window.shifted(self.w)

    @property
    def conclusive(self) -> bool:
        return disjoint(self.window, self.factor_window)

    def follow(self, H: galois.Poly) -> Multiplicities:
        """One factor through the identity: μ_A + μ_F = μ_B + μ_G."""
        return Multiplicities(
            *(factor_multiplicity(P, H) for P in (self.A, self.F, self.B, self.G))
        )

    def __repr__(self) -> str:
        return (
            f"<A·F = B·g^{self.w}, where A has degree {self.A.deg} and pseudodegree "
            f"{pseudodegree(self.A)}, and B has degree {self.B.deg} and pseudodegree "
            f"{pseudodegree(self.B)}>"
        )


def step_two(solution: Solution, r: Word, g: galois.Poly, parameters: Parameters) -> Explanation:
    """Find A·F = B·G for any solution of Algorithm A's system.

    It cannot fail where (A1) and (A2) can hold, or under proved parameters. Elsewhere it may raise
    NoRelation.
    """
    g, F = fast(g), solution.F
    errors = len(_error_set(solution, r, g))
    clean = error_free_solution(g, parameters.M)
    G, budget = clean.F, step_two_budget(parameters, errors)
    covered = parameters.proved and errors <= parameters.e + parameters.missing
    if not (covered and not parameters.relations and (pair := _from_product(F, G, g, parameters))):
        relation = solve_relation([F, -G], [solution.U, [-V for V in clean.U]], budget)
        pair = _in_lowest_terms(relation)
    return Explanation(pair[0], F, pair[1], G, parameters.w, budget)


def _from_product(F: Poly, G: Poly, g: Poly, parameters: Parameters) -> tuple[Poly, Poly] | None:
    """A and B where the Wronskian argument shows that F·G has short digits. Not in the paper.

    G² = g^q·g^(2M−1), so A = g^(2M−1) and B = F·G/g^q will do. Both often have some g to spare.
    """
    A = g ** (2 * parameters.M - 1)
    B, rest = divmod(A * F, G)
    if rest:  # g has a repeated factor
        return None
    while A.deg > 0 and not B % g and pseudodegree(B // g) <= pseudodegree(B):
        A, B = A // g, B // g
    return A, B


def _in_lowest_terms(relation: Relation) -> tuple[Poly, Poly]:
    """A and B without their common factor, unless cancelling it would make a digit too long."""
    A, B = relation.multipliers
    common = gcd(A, B).scaled(A.lead)
    reduced = A // common, B // common
    short = all(pseudodegree(P) <= k for P, k in zip(reduced, relation.budget.bounds, strict=True))
    return reduced if short else (A, B)


def step_two_budget(parameters: Parameters, errors: int) -> Budget:
    """A t and k that promise a relation, or else the widest that keep the windows apart."""
    q, d, M, c, h, w = (getattr(parameters, name) for name in ("q", "d", "M", "c", "h", "w"))
    points = q - max(errors, parameters.e + parameters.missing)
    if parameters.relations:
        sizes = parameters.proof or parameters.relations[0]
        t, k = sizes.t, sizes.k
    else:
        t = max(1, (M * points - parameters.D - 1) // q)
        k = max(d * M, (min(w, q - w) - h - 2 * t - c + 2) // 2)
    bounds = (min(k, q - 1), min(k + h, q - 1))
    return Budget(
        q, M, points, (parameters.D, d * w), (parameters.u, d * M), (t, t + c - 1), bounds
    )


@dataclass(frozen=True, eq=False, repr=False)
class AlternateExplanation:
    """E′·F·G = B (section 5.6).

    Attributes:
        locator, F, G, B: A second locator E′, the decoder's solution, g^w, and their product.
        conclusive: Whether the digits of B are short enough to tell the factors of g apart.
    """

    locator: ErrorLocator
    F: Poly
    G: Poly
    B: Poly
    w: int
    pseudodegree_bound: int  # on B: h′, plus the degrees of the witnesses of F and of G

    @property
    def window(self) -> Window:
        """Holds μ_B − μ_E′, which is μ_F + μ_G."""
        return _difference_window(self.B, self.locator.E)

    @property
    def factor_window(self) -> Window:
        """Holds μ_F for every irreducible that divides g exactly once."""
        return self.window.shifted(-self.w)

    @property
    def conclusive(self) -> bool:
        return disjoint(self.window, self.factor_window)


def alternate_analysis(solution: Solution, r: Word, g: galois.Poly) -> AlternateExplanation:
    """F·G is twisted by r·χ∘g, which is 1 off the errors. A locator removes what is left.

    E′ gets as many digits as keep deg(E′·F·G) below M·q. The paper assumes that r and χ∘g have no
    zeros, but there is no need: at a zero of g, G and its witnesses all vanish.
    """
    g, F, M = fast(g), solution.F, len(solution.U)
    S, q = _error_set(solution, r, g), g.GF.order
    clean = error_free_solution(g, M)
    room = M * q - 1 - F.deg - clean.F.deg
    fitting = [c for c in range(1, M + 1) if (h := len(S) * M // c) < q and (c - 1) * q + h <= room]
    if not fitting:
        raise NoRelation(
            f"F·G has degree {F.deg + clean.F.deg}, which leaves no room below M·q = {M * q} "
            f"for a locator of {len(S)} errors. Raise M, or lower c."
        )
    locator = error_locator(g.GF, S, M=M, c=fitting[-1])
    bound = locator.h + max(U.deg for U in solution.U) + g.deg * M
    B = locator.E * F * clean.F
    return AlternateExplanation(locator, F, clean.F, B, (q - 1) // 2 + M, bound)


def _difference_window(plus: Poly, minus: Poly) -> Window:
    return Window(-multiplicity_window(minus).high, multiplicity_window(plus).high, plus.GF.order)


def _error_set(solution: Solution, r: Word, g: Poly) -> list[int]:
    """The wrong positions and the missing ones. At neither does the system tie F to g."""
    if not solution.F or solution.F.GF is not g.GF:
        raise InputError(f"F must be a nonzero polynomial over {g.GF.name}, the field of g.")
    wrong = np.flatnonzero(word_over(g.GF, r) != character_of(g.GF).codeword(g))
    return sorted({*wrong.tolist(), *solution.erasures})
