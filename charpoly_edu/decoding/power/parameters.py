"""The parameters of Algorithm A_m, and whether they are counted or proved.

docs/other-decoders.md derives the inequalities, and names them (P1) to (P3).
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import ArrayLike

from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.engine.arithmetic import Ints, ints
from charpoly_edu.exceptions import InputError


@dataclass(frozen=True, kw_only=True)
class PowerSystem(Parameters):
    """The system of Algorithm A for the word r^ν. Its `proof` covers (P1) and (P2)."""

    m: int
    nu: int

    @property
    def w(self) -> int:
        """G_ν = g^(ν(q−1)/m)·rad(g)^M has degree at most d·w."""
        return self.nu * (self.q - 1) // self.m + self.M

    @property
    def separation(self) -> int:
        """One system alone need not tell the multiplicities apart."""
        return (self.q + 1) // 2

    def mark(self, mu: ArrayLike) -> Ints:
        """z_ν(μ): how often G_ν holds a factor that g holds μ times."""
        return ints(ints(mu) * (self.w - self.M) + self.M * (ints(mu) > 0))


def powers_needed(q: int, m: int, M: int, widths: Iterable[int]) -> int | None:
    """The least n for which (P3) holds, given L_1, L_2, …; None if they run out first."""
    # Two marks differ by a multiple of ν(q − 1)/m, and by M more if one of them is for μ = 0.
    steps = np.arange(1, m) * ((q - 1) // m)
    gaps, offsets = np.concatenate([steps, steps[:-1]]), np.repeat([M, 0], [m - 1, m - 2])
    for nu, width in enumerate(widths, 1):
        apart = (nu * gaps + offsets) % q
        confused = np.minimum(apart, q - apart) <= width
        gaps, offsets = gaps[confused], offsets[confused]
        if len(gaps) == 0:
            return nu
    return None


@lru_cache(maxsize=1024)
def powers_counted(q: int, m: int, M: int) -> int | None:
    """The least n that tells the marks apart when each may be off by M."""
    return powers_needed(q, m, M, [2 * M] * (m - 1)) if q > 4 * M else None


@dataclass(frozen=True)
class PowerParameters:
    """For degree ≤ d and ≤ e errors: M derivatives, c digits in E, and the powers ν ≤ n.

    >>> first, both = (PowerParameters(q=401, m=5, d=2, e=16, M=6, c=2, n=n) for n in (1, 2))
    >>> first.counted, first.proved, both.proved
    (True, False, True)
    """

    q: int
    m: int
    d: int
    e: int
    M: int
    c: int
    n: int = 1

    def __post_init__(self) -> None:
        if not 1 <= self.n < self.m:
            raise InputError(f"The powers run from 1 to at most {self.m - 1}, not to {self.n}.")
        self.system(1)  # It checks M and c.

    def system(self, nu: int) -> PowerSystem:
        return PowerSystem(self.q, self.d, self.e, self.M, self.c, m=self.m, nu=nu)

    @cached_property
    def systems(self) -> tuple[PowerSystem, ...]:
        return tuple(self.system(nu) for nu in range(1, self.n + 1))

    @property
    def unknowns(self) -> int:
        """Of the largest system."""
        return self.system(self.n).unknowns

    @property
    def equations(self) -> int:
        return self.M * self.q

    @property
    def counted(self) -> bool:
        if self.unknowns > self.equations:
            return False
        return (powers_counted(self.q, self.m, self.M) or self.m) <= self.n

    @cached_property
    def proved(self) -> bool:
        windows = [system.proof.window for system in self.systems if system.proof]
        widths = (window.high - window.low for window in windows)
        return len(windows) == self.n and bool(powers_needed(self.q, self.m, self.M, widths))

    def window(self, nu: int) -> Window:
        """How far a multiplicity in F_ν strays from its mark: proved, or else as a rule."""
        proof = self.systems[nu - 1].proof
        return proof.window if proof and self.proved else Window(-self.M, self.M, self.q)
