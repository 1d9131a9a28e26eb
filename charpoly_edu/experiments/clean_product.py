"""With no errors, the signs in the derivatives of F·G square to 1, which leaves it short digits."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

from charpoly_edu.algebra.fields import Word, finite_field
from charpoly_edu.algebra.hasse import product_rule
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.decoding.quadratic.locator import error_free_solution
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.decoding.quadratic.system import Solution
from charpoly_edu.engine.arithmetic import arithmetic
from charpoly_edu.engine.polynomial import Poly, interpolate
from charpoly_edu.experiments.chosen_solutions import drawn_solution


def clean_window(parameters: Parameters) -> Window:
    """Holds the multiplicities of F·G: the clock lemma, for M digits of degree ≤ u + dM."""
    k = parameters.u + parameters.d * parameters.M
    return Window(0, k + parameters.M - 1, parameters.q)


@dataclass(frozen=True, eq=False)
class CleanProduct:
    """A solution for the codeword of g, beside G."""

    g: Poly
    codeword: Word
    parameters: Parameters
    solution: Solution

    @cached_property
    def power(self) -> Solution:
        """G, with its cofactors W_ℓ."""
        return error_free_solution(self.g, self.parameters.M)

    def Q(self, l: int) -> Poly:
        """The product rule's sum, with the signs left out. It has the values of (F·G)^[ℓ]."""
        return product_rule(self.solution.U, self.power.U, l)

    def with_signs_of(self, r: Word) -> Poly:
        """The polynomial of degree below q that has the values r(α)·χ(g(α))·Q_0(α)."""
        field = arithmetic(self.g.GF)
        return interpolate(self.g.GF, field.mul(field.mul(r, self.codeword), self.Q(0).values()))


@lru_cache(maxsize=8)
def clean_product(draw: int) -> CleanProduct:
    """A solution for X + 4 over F_31, with M = 3 and c = 2."""
    case = drawn_solution(Poly.from_ints(finite_field(31), [4, 1]), 0, 3, 2, seed=1, draw=draw)
    return CleanProduct(case.g, case.r, case.parameters, case.solution)
