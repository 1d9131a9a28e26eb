"""One noisy word seen from both sides: what its maker knows, and what a decoder finds."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from charpoly_edu.algebra.characters import encode
from charpoly_edu.algebra.cores import canonical
from charpoly_edu.algebra.fields import Field, Word
from charpoly_edu.algebra.multiplicities import multiplicities
from charpoly_edu.decoding.channel import corrupt, differences
from charpoly_edu.decoding.quadratic.algorithm_a import read_off
from charpoly_edu.decoding.quadratic.locator import ErrorLocator, error_locator, intended_solution
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.decoding.quadratic.solvers import solve_system
from charpoly_edu.decoding.quadratic.system import Solution, SolutionSpace
from charpoly_edu.engine.arithmetic import as_array
from charpoly_edu.engine.polynomial import Poly


@dataclass(frozen=True, eq=False)
class Experiment:
    """`space` and `answer` use only r and the parameters. The rest uses the hidden g."""

    g: Poly
    r: Word
    parameters: Parameters

    @cached_property
    def space(self) -> SolutionSpace:
        return solve_system(self.r, self.parameters)

    def answer(self, F: Poly) -> Poly | None:
        """What steps 3 to 5 of Algorithm A make of F. They can do nothing with F = 0."""
        return read_off(F, multiplicities(F), self.parameters.window) if F else None

    @cached_property
    def S(self) -> tuple[int, ...]:
        return differences(encode(self.g), self.r)

    @cached_property
    def core(self) -> Poly:
        """The right answer: g without its constant and its square factors."""
        return canonical(self.g)

    @cached_property
    def locator(self) -> ErrorLocator:
        return error_locator(self.g.GF, self.S, M=self.parameters.M, c=self.parameters.c)

    @cached_property
    def intended(self) -> Solution:
        return intended_solution(self.g, self.locator)

    def with_weaker_locator(self, order: int, h: int) -> Solution:
        """(E·G, V_ℓ) for an E with digits of degree ≤ h that vanishes only to `order` on S."""
        E = error_locator(self.g.GF, self.S, M=order, c=self.parameters.c, h=h)
        return intended_solution(self.g, replace(E, M=self.parameters.M))


def noisy_word(g: Poly, e: int, noise: str, seed: int, flips: tuple[int, ...] = ()) -> Word:
    """χ∘g with e errors, and then with the positions in `flips` changed."""
    return corrupt(corrupt(encode(g), e, seed, kind=noise), positions=flips, seed=seed)


def experiment(
    g: Poly, e: int, M: int, c: int, noise: str, seed: int, flips: tuple[int, ...] = ()
) -> Experiment:
    """The decoder is told how many errors there are."""
    r = noisy_word(g, e, noise, seed, flips)
    return Experiment(g, r, Parameters(len(r), g.deg, len(differences(encode(g), r)), M, c))


@dataclass(frozen=True)
class Nullities:
    """The system for one number of errors, beside that of a word with no message in it."""

    parameters: Parameters
    nullity: int
    noise_nullity: int
    junk: bool  # A solution drawn at random did not give g.

    @property
    def surplus(self) -> int:
        """The nullity that counting alone guarantees, for every word."""
        return max(0, self.parameters.unknowns - self.parameters.equations)


def coin_tosses(GF: Field, seed: int) -> Word:
    """A word of random signs, with no message in it."""
    return as_array(GF, np.random.default_rng(seed).choice([1, GF.characteristic - 1], GF.order))


def nullities(g: Poly, errors: range, M: int, c: int, seed: int, noise: str) -> Iterator[Nullities]:
    """Solve the system for each of these numbers of errors."""
    coins = coin_tosses(g.GF, seed)
    for e in errors:
        run = experiment(g, e, M, c, noise, seed)
        yield Nullities(
            run.parameters,
            run.space.dimension,
            solve_system(coins, run.parameters).dimension,
            junk=run.answer(run.space.random(seed).F) != run.core,
        )


def counted_errors(q: int, d: int, M: int, c: int) -> int:
    """The most errors at which the unknowns do not outnumber the equations, or −1.

    >>> counted_errors(101, d=2, M=6, c=1), counted_errors(101, d=2, M=6, c=2)
    (9, 14)
    """
    return next(e for e in range(q + 1) if not Parameters(q, d, e, M, c).counted) - 1
