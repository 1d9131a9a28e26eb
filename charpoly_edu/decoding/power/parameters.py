"""The parameters of Algorithm A_m, and whether they are counted or proved.

docs/other-decoders.md derives the inequalities, and names them (P1) to (P4).
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import takewhile

import numpy as np
from numpy.typing import ArrayLike

from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.engine.arithmetic import Ints, ints
from charpoly_edu.exceptions import InputError


@dataclass(frozen=True, kw_only=True)
class PowerSystem(Parameters):
    """The system of Algorithm A for the word r^ν.

    Its `proof` covers (P1) and (P2), and its `product` is F_ν·G_(m−ν).
    """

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


def powers_needed(
    q: int, m: int, M: int, widths: Iterable[int | None], *, wronskian: bool = False
) -> int | None:
    """The least n for which (P3) holds, or (P4), given each window's width; else None."""
    # Two marks differ by (μ − μ′)·ν(q − 1)/m, and by an offset that does not depend on ν.
    differences = np.concatenate([np.arange(1, m), np.arange(1, m - 1)])
    from_zero = np.repeat([M, 0], [m - 1, m - 2])  # the first m − 1 pairs have μ′ = 0
    gaps, offsets = (
        differences * ((q - 1) // m),
        differences - from_zero if wronskian else from_zero,
    )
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
    >>> first.counted, first.proved_by, both.proved_by
    (True, None, 'paper')
    """

    q: int
    m: int
    d: int
    e: int
    M: int
    c: int
    n: int = 1
    erasures: Sequence[int] = field(default=(), repr=False)

    def __post_init__(self) -> None:
        if not 1 <= self.n < self.m:
            raise InputError(f"The powers run from 1 to at most {self.m - 1}, not to {self.n}.")
        self.system(1)  # It checks M and c.

    def erasing(self, erasures: Sequence[int]) -> "PowerParameters":
        return replace(self, erasures=erasures)

    @property
    def missing(self) -> int:
        return len(self.erasures)

    def system(self, nu: int) -> PowerSystem:
        sizes = self.q, self.d, self.e, self.M, self.c
        return PowerSystem(*sizes, erasures=self.erasures, m=self.m, nu=nu)

    @cached_property
    def systems(self) -> tuple[PowerSystem, ...]:
        return tuple(self.system(nu) for nu in range(1, self.n + 1))

    @property
    def unknowns(self) -> int:
        """Of the largest system."""
        return self.system(self.n).unknowns

    @property
    def equations(self) -> int:
        return self.M * (self.q - self.missing)

    @property
    def counted(self) -> bool:
        if self.unknowns > self.equations:
            return False
        return (powers_counted(self.q, self.m, self.M) or self.m) <= self.n

    def powers_proved(self, proof: str, most: int) -> int | None:
        """The fewest powers, up to `most`, for which this proof holds with the other sizes."""

        def width(nu: int) -> int | None:
            sizes = self.system(nu).proof if proof == "paper" else self.system(nu).product
            return sizes.window.high - sizes.window.low if sizes else None

        # The marks of μ = 0 and 1 must come apart. For a large m that settles it at no cost.
        if (first := width(1)) is None or self.system(most).w <= first:
            return None
        widths = takewhile(lambda found: found is not None, map(width, range(1, most + 1)))
        return powers_needed(self.q, self.m, self.M, widths, wronskian=proof == "wronskian")

    @cached_property
    def proved_by(self) -> str | None:
        if all(system.proof for system in self.systems) and self.powers_proved("paper", self.n):
            return "paper"
        return "wronskian" if self.powers_proved("wronskian", self.n) else None

    @property
    def proved(self) -> bool:
        return self.proved_by is not None

    def mark(self, nu: int, mu: ArrayLike) -> Ints:
        """Where F_ν shows a factor that g holds μ times: z_ν(μ), or y_ν(μ) for the Wronskian."""
        z = self.systems[nu - 1].mark(mu)
        return z + (ints(mu) - 2 * self.M) * (z > 0) if self.proved_by == "wronskian" else z

    def window(self, nu: int) -> Window:
        """How far a multiplicity in F_ν strays from its mark: proved, or else as a rule."""
        system = self.systems[nu - 1]
        sizes = system.proof if self.proved_by == "paper" else system.product
        return sizes.window if sizes and self.proved else Window(-self.M, self.M, self.q)
