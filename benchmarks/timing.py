"""The unit of time, and the noisy words that are timed."""

import time
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import flint
import numpy as np

import charpoly_edu as ce
from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.fields import Word
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.sweeps import noisy_example


def seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def best_of_three(action: Callable[[], object]) -> float:
    return min(seconds(action) for _ in range(3))


@cache
def unit() -> float:
    """Y: the seconds of one FLINT gcd of two random polynomials of degree 120,000 mod 10007."""
    rng = np.random.default_rng(0)
    f, g = (flint.nmod_poly(rng.integers(1, 10007, 120_001).tolist(), 10007) for _ in range(2))
    return best_of_three(lambda: f.gcd(g))


class Case(NamedTuple):
    """A random polynomial of degree d over GF(q), with e random errors."""

    q: int
    d: int
    e: int
    character: str = "quadratic"
    known: int | None = None  # if only the first so many positions are

    def __str__(self) -> str:
        if self.known:
            return f"{self[:3]} from {self.known} positions"
        return ("trace " if self.character == "trace" else "") + str(self[:3])

    def example(self) -> tuple[Poly, Word]:
        chi = character_of(ce.finite_field(self.q), self.character)
        return noisy_example(chi, self.d, self.e, "random", np.random.default_rng(self.q))

    def decoding(self, **options: Any) -> Callable[[], None]:
        """The public `decode`, from the word to a checked answer, which must be the right one."""
        g, word = self.example()
        options["erasures"] = range(self.known or self.q, self.q)

        def run() -> None:
            result = ce.decode(word, self.d, self.e, character=self.character, **options)
            if result.polynomial != g:
                raise RuntimeError(f"{self} decoded to {result.polynomial}, not {g}.")

        return run

    def warm_seconds(self, **options: Any) -> float:
        run = self.decoding(**options)
        run()
        return best_of_three(run)
