"""The example that the panels of page 9 share."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

from charpoly_edu.algebra.characters import encode
from charpoly_edu.algebra.fields import Field, Word
from charpoly_edu.algebra.multiplicities import Part, multiplicities
from charpoly_edu.decoding.channel import corrupt, differences
from charpoly_edu.decoding.quadratic.algorithm_a import nonzero_solution
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.decoding.quadratic.solvers import solve_system
from charpoly_edu.decoding.quadratic.system import Solution
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.stepanov.relations.analysis import Explanation, step_two
from charpoly_edu.stepanov.relations.relation import NoRelation


@dataclass(frozen=True, eq=False)
class Example:
    """A noisy word, and one solution of its system."""

    g: Poly
    r: Word
    parameters: Parameters
    dimension: int
    solution: Solution

    @property
    def S(self) -> tuple[int, ...]:
        return differences(self.r, encode(self.g))

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        return multiplicities(self.solution.F)

    @cached_property
    def relation(self) -> Explanation | None:
        try:
            return step_two(self.solution, self.r, self.g, self.parameters)
        except NoRelation:
            return None


def example(g: Poly, e: int, M: int, c: int, seed: int, draw: int) -> Example:
    """Draw 0 is the solution that the decoder takes. Later draws are random ones."""
    return _example(g.GF, tuple(g.ints.tolist()), e, M, c, seed, draw)


@lru_cache(maxsize=8)
def _example(
    GF: Field, coefficients: tuple[int, ...], e: int, M: int, c: int, seed: int, draw: int
) -> Example:
    g = Poly.from_ints(GF, coefficients)
    r, parameters = corrupt(encode(g), e, seed), Parameters(GF.order, g.deg, e, M, c)
    space = solve_system(r, parameters)
    drawn = space.random(draw) if draw else None
    solution = drawn if drawn and drawn.F else nonzero_solution(space)
    return Example(g, r, parameters, space.dimension, solution)
