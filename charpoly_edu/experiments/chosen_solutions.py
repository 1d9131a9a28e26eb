"""Particular solutions of the decoder's system, for seeing how they differ and what they share."""

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache

import numpy as np

from charpoly_edu.algebra.characters import encode
from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.algebra.multiplicities import Part, multiplicities
from charpoly_edu.decoding.channel import corrupt
from charpoly_edu.decoding.quadratic.algorithm_a import nonzero_solution
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.decoding.quadratic.system import Solution, SolutionSpace
from charpoly_edu.engine.dense import padded
from charpoly_edu.engine.linear import null_space
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.running_example import Experiment, experiment
from charpoly_edu.stepanov.relations.analysis import Explanation, step_two
from charpoly_edu.stepanov.relations.relation import NoRelation


@dataclass(frozen=True, eq=False)
class Drawn(Experiment):
    """With one solution: for draw 0 the one that the decoder takes, and otherwise a random one."""

    draw: int

    @cached_property
    def solution(self) -> Solution:
        drawn = self.space.random(self.draw) if self.draw else None
        return drawn if drawn and drawn.F else nonzero_solution(self.space)

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        return multiplicities(self.solution.F)

    @cached_property
    def relation(self) -> Explanation | None:
        try:
            return step_two(self.solution, self.r, self.g, self.parameters)
        except NoRelation:
            return None


@lru_cache(maxsize=8)
def drawn_solution(g: Poly, e: int, M: int, c: int, seed: int, draw: int) -> Drawn:
    run = experiment(g, e, M, c, "random", seed)
    return Drawn(run.g, run.r, run.parameters, draw)


def solution_divisible_by(space: SolutionSpace, divisor: Poly) -> Solution:
    """A solution whose F is a multiple of `divisor`. There must be one."""
    remainders = [padded((each.F % divisor).ints, divisor.deg) for each in space]
    return space.combination(null_space(divisor.GF, np.transpose(remainders))[0])


@cache
def one_error() -> Experiment:
    """(X + 1)(X + 2) over F_31, with the sign flipped at the root of X + 5."""
    g = Poly.from_ints(finite_field(31), [2, 3, 1])
    r = corrupt(encode(g), positions=[26], seed=1)
    return Experiment(g, r, Parameters(q=31, d=2, e=1, M=4, c=2))


@cache
def four_solutions() -> tuple[Solution, ...]:
    """For `one_error`: the decoder's first solution, an intended one, and two more."""
    run = one_error()
    first, second, error = (Poly.from_ints(run.g.GF, [a, 1]) for a in (1, 2, 5))
    return (
        nonzero_solution(run.space),
        run.intended,
        solution_divisible_by(run.space, error**32 * second**20),
        solution_divisible_by(run.space, first**48),
    )
