"""The parameters of Algorithm A, and the tests that say whether they can be trusted.

docs/mathematics.md derives the inequalities.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property

from charpoly_edu.algebra.arguments import keep_as_ints
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.decoding.channel import as_positions, last
from charpoly_edu.decoding.quadratic.wronskian import ProductSizes, short_product
from charpoly_edu.exceptions import InputError


@dataclass(frozen=True)
class ProofSizes:
    """The sizes of A and B in Step 2 of Theorem 3.1, and the window that Step 3 gets from them."""

    t: int  # A has t digits, and B has t + c − 1
    k: int  # of degree ≤ k in A, and ≤ k + h in B
    window: Window  # holds μ_B − μ_A mod q for every irreducible polynomial


def paper_window(q: int) -> Window:
    """[3q/8, 7q/8], from step 4 of Algorithm A."""
    return Window(-(-3 * q // 8), 7 * q // 8, q)


@dataclass(frozen=True)
class Parameters:
    """The sizes of the linear system, which step 1 of Algorithm A sets.

    An `epsilon` marks them as the paper's own constants, with its D and its window.

    Attributes:
        q, d, e: The size of the field, and the bounds on deg g and on the number of errors.
        M: The number of derivatives that are matched at each position.
        c, h: The error locator E has c digits, each of degree at most h.
        erasures: The missing positions, which give no equations and are not among the e.
        w: The exponent in G = g^w.
        D, u: The bounds on deg F, which has room for E·G, and on each deg U_ℓ.
        unknowns, equations: The columns and the rows of the matrix.
        counted: Whether the unknowns do not outnumber the equations. That is no proof.
        proved: Whether every solution with F ≠ 0 must give g.
        proved_by: "paper", or for a prime q "wronskian", which is not in the paper; or None.
        window: The multiplicities mod q that mark a factor of g. Test one with `in`.

    >>> parameters = Parameters(q=101, d=2, e=8, M=6, c=2)
    >>> parameters.h, parameters.D, parameters.u, parameters.counted, parameters.proved_by
    (24, 237, 36, True, None)
    """

    q: int
    d: int
    e: int
    M: int
    c: int
    epsilon: Fraction | None = None  # set for the paper's own constants, with its D and window
    erasures: Sequence[int] = field(default=(), kw_only=True, repr=False)

    def __post_init__(self) -> None:
        keep_as_ints(self, "qdeMc")
        if not 1 <= self.c < self.M <= self.q:
            raise InputError(
                f"The parameters need 1 ≤ c < M ≤ q, but c = {self.c}, M = {self.M}, q = {self.q}."
            )
        # Planning makes thousands of these, with a range that only stands for so many positions.
        stand_in = isinstance(self.erasures, range) and self.erasures == last(self.missing, self.q)
        if not stand_in and not (isinstance(self.erasures, tuple) and not self.erasures):
            object.__setattr__(self, "erasures", as_positions(self.erasures, self.q))

    def erasing(self, erasures: Sequence[int]) -> "Parameters":
        return replace(self, erasures=erasures)

    @property
    def missing(self) -> int:
        return len(self.erasures)

    @property
    def h(self) -> int:
        return self.e * self.M // self.c

    @property
    def w(self) -> int:
        return (self.q - 1) // 2 + self.M

    @property
    def D(self) -> int:
        locator_degree = self.c * self.q if self.epsilon else (self.c - 1) * self.q + self.h
        return self.d * self.w + locator_degree

    @property
    def u(self) -> int:
        return self.h + self.d * self.M

    @property
    def unknowns(self) -> int:
        return self.D + 1 + self.M * (self.u + 1)

    @property
    def equations(self) -> int:
        return self.M * (self.q - self.missing)

    @property
    def counted(self) -> bool:
        return self.unknowns <= self.equations

    @property
    def separation(self) -> int:
        """How far apart, mod q, G puts the factors of g and all other polynomials."""
        return min(self.w, self.q - self.w)

    @cached_property
    def relations(self) -> list[ProofSizes]:
        """The tightest sizes at which (A1) and (A2) promise every solution an A·F = B·G."""
        q, M, h = self.q, self.M, self.h
        zeros = M * (q - self.e - self.missing)  # of A·F − B·G
        most = (zeros - self.D - 1) // q + 1
        sizes = []
        for t in (most, most - 1):  # More digits make k smaller, so only these two matter.
            t_B = t + self.c - 1
            if t < 1 or t + t_B <= M:
                continue
            k = max(0, (M * self.u - t_B * h) // (t + t_B - M))  # the least for which A, B exist
            if k + h < q and (t - 1) * q + k + self.D < zeros:
                sizes.append(ProofSizes(t, k, Window(-(k + t - 1), k + h + t_B - 1, q)))
        return sizes

    @cached_property
    def proof(self) -> ProofSizes | None:
        """The paper's witness that every solution with F ≠ 0 gives g, if there is one."""
        for sizes in self.relations:
            disjoint = sizes.window.high - sizes.window.low < self.separation
            if disjoint and (not self.epsilon or self._paper_separates(sizes.window)):
                return sizes
        return None

    def _paper_separates(self, window: Window) -> bool:
        """The paper's window holds the factors of g and nothing else."""
        paper, factors = paper_window(self.q), window.shifted(self.w)
        holds = paper.low <= factors.low and factors.high <= paper.high
        return holds and window.high + self.M < paper.low and paper.high < window.low + self.q

    @cached_property
    def product(self) -> ProductSizes | None:
        """The sizes of F·G in every solution, if the Wronskian argument shows it to be short."""
        q, d, M = self.q, self.d, self.M
        if self.epsilon or d < 1:
            return None
        degree = d * (q - 1 + 2 * M) + (self.c - 1) * q + self.h
        return short_product(q, M, degree, self.u + d * M, self.e + self.missing)

    @property
    def proved_by(self) -> str | None:
        if self.proof:
            return "paper"
        apart = self.product and self.product.window.high < self.q - self.w  # (W3)
        return "wronskian" if apart else None

    @property
    def proved(self) -> bool:
        return self.proved_by is not None

    @property
    def window(self) -> Window:
        if self.epsilon:
            return paper_window(self.q)
        if self.proof:
            return self.proof.window.shifted(self.w)
        if self.product and self.proved:
            return self.product.window.shifted(self.q - self.w)
        return self._upper_band if self.counted else paper_window(self.q)

    @property
    def _upper_band(self) -> Window:
        """Multiplicities gather in two bands, from 0 and from about q/2. This holds the second.

        It starts where the Wronskian's window would, or above what a locator can supply.
        """
        above_the_locator = max(self.h + self.c, self.M + 1)
        low = min(max(self.q - self.w, above_the_locator), (self.q + 1) // 2)
        return Window(low, self.q - 1, self.q)

    @property
    def window_of_others(self) -> Window | None:
        """Proved to hold the multiplicity of every irreducible that does not divide g."""
        sizes = self.proof or self.product
        return sizes.window if sizes and self.proved else None


@dataclass(frozen=True)
class PaperConstants:
    """What Theorems 3.1 and 4.1 ask for: d ≤ ε√q/16, e ≤ (1/8 − ε)q and M = 16d/ε.

    Attributes:
        epsilon: The slack ε.
        M, equations: M, rounded up to be even since c = M/2, and M·q. None unless ε > 0.
        obstacle: The hypothesis that fails, in words, or None if the theorems apply.
    """

    q: int
    d: int
    e: int
    epsilon: Fraction

    @property
    def M(self) -> int | None:
        return 2 * math.ceil(8 * max(self.d, 1) / self.epsilon) if self.epsilon > 0 else None

    @property
    def equations(self) -> int | None:
        return self.M and self.M * self.q

    @property
    def obstacle(self) -> str | None:
        q, d, e, epsilon = self.q, self.d, self.e, self.epsilon
        if epsilon <= 0:
            return f"ε = {epsilon} is not positive: the paper needs fewer than q/8 errors"
        if e > (Fraction(1, 8) - epsilon) * q:
            return f"e = {e} is more than (1/8 − ε)q for ε = {epsilon} and q = {q}"
        if (16 * d) ** 2 > epsilon**2 * q:
            least = math.ceil((16 * d / epsilon) ** 2)
            return f"d = {d} with ε = {epsilon} needs q ≥ {least}, and q = {q}"
        return None


def paper_parameters(q: int, d: int, e: int, epsilon: Fraction) -> Parameters:
    """Step 1 of Algorithm A as the paper states it."""
    constants = PaperConstants(q, d, e, epsilon)
    if constants.obstacle or constants.M is None:
        raise InputError(f"Theorem 3.1 does not apply: {constants.obstacle}.")
    return Parameters(q, d, e, constants.M, constants.M // 2, epsilon)
