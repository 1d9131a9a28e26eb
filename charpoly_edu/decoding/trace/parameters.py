"""The parameters of Algorithms B, B_p and C, and whether they are counted or proved.

docs/other-decoders.md derives the inequalities, and names them (T1) to (T3).
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product

from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.exceptions import InputError


@dataclass(frozen=True)
class TraceProofSizes:
    """The sizes of A and B with which Steps 2 and 3 of Theorem 4.2 go through."""

    t: int  # A has t digits of degree ≤ k
    t_B: int  # B has t′ digits of degree ≤ k + u
    k: int
    window: Window  # holds deg(F − E·G) mod q


@dataclass(frozen=True)
class RoundParameters:
    """For the coefficient of X^d and ≤ e errors: M derivatives, and c + 1 digits in E.

    >>> parameters = RoundParameters(q=256, p=2, d=5, e=30, M=5, c=1)
    >>> parameters.h, parameters.u, parameters.D, parameters.counted, parameters.proved
    (75, 91, 971, True, True)
    """

    q: int
    p: int
    d: int
    e: int
    M: int
    c: int
    rounded_up: bool = False  # h = e·M/c and u = h + d·M, as the paper has them
    erasures: Sequence[int] = field(default=(), repr=False)  # They give no equations.

    def __post_init__(self) -> None:
        if not 0 <= self.c < self.M <= self.q:
            raise InputError(
                f"The parameters need 0 ≤ c < M ≤ q, but c = {self.c}, M = {self.M}, q = {self.q}."
            )
        if self.d % self.p == 0:
            raise InputError(f"A round needs a degree prime to p = {self.p}, not {self.d}.")

    @property
    def h(self) -> int:
        """The degree of each digit of the error locator E."""
        return self.e * self.M // (self.c if self.rounded_up else self.c + 1)

    @cached_property
    def delta(self) -> int:
        """The degree of the derivatives of G = TR(g) of order 1 to M − 1 (Lemma 4.3)."""
        if self.rounded_up:
            return self.d * self.M
        power = int(self.M > 1)
        while 0 < power * self.p < self.M:
            power *= self.p
        return (self.d - 1) * power

    @property
    def u(self) -> int:
        """The degree of each U_ℓ."""
        return self.h + self.delta

    @property
    def degree_of_G(self) -> int:
        return self.d * self.q // self.p

    @property
    def gamma(self) -> int:
        """The degree of G mod q. It is q/2 in characteristic 2."""
        return self.degree_of_G % self.q

    @property
    def D(self) -> int:
        """The degree of F, which has room for E·G."""
        return self.c * self.q + self.h + self.degree_of_G

    @property
    def top_degrees(self) -> range:
        """The h* to try: from h down to 0, or in an unproved run until W reaches F's top term."""
        return range(self.h, max(-1, self.u - self.gamma), -1)

    @property
    def absorbed(self) -> int:
        """How many low digits of W fit inside F. They only add solutions with E = 0."""
        return min(self.M, max(0, (self.D - self.u) // self.q + 1))

    @property
    def unknowns(self) -> int:
        in_E, in_W = (self.c + 1) * (self.h + 1), (self.M - self.absorbed) * (self.u + 1)
        return self.D + 1 + in_E + in_W

    @property
    def equations(self) -> int:
        return self.M * (self.q - len(self.erasures))

    @property
    def counted(self) -> bool:
        """The coefficient to be read is out of W's reach, and counting alone gives no solution."""
        readable = self.delta < self.gamma < self.q - self.h
        return readable and self.unknowns <= self.equations

    @cached_property
    def relation(self) -> TraceProofSizes | None:
        """The least k that satisfies (T1) and (T2), so that A·(F − E·G) = B for every solution."""
        q, M, u = self.q, self.M, self.u
        zeros = M * (q - self.e - len(self.erasures))  # of A·(F − E·G) − B
        most, most_B = (zeros - self.D - 1) // q + 1, (zeros - u - 1) // q + 1
        found = []
        # More digits make k smaller, and k < q, so only the two largest counts can matter.
        for t, t_B in product((most, most - 1), (most_B, most_B - 1)):
            if min(t, t_B) >= 1 and t + t_B > M:
                k = (M - t_B) * u // (t + t_B - M)
                if max((t - 1) * q + k + self.D, (t_B - 1) * q + k + u) < zeros and k + u < q:
                    found.append(TraceProofSizes(t, t_B, k, Window(-k, k + u, q)))
        return min(found, key=lambda relation: relation.k, default=None)

    @property
    def proof(self) -> TraceProofSizes | None:
        """The relation, if it also satisfies (T3). Then every solution with E_c ≠ 0 gives a_d."""
        room = min(self.gamma - self.u, self.q - self.gamma - self.h)
        return self.relation if room > 0 and self.relation and self.relation.k < room else None

    @property
    def proved(self) -> bool:
        return self.proof is not None


def degrees_prime_to(p: int, d: int) -> list[int]:
    """The degrees that Algorithm C visits, from the top down."""
    return [n for n in range(d, 0, -1) if n % p]


@dataclass(frozen=True)
class PeelingParameters:
    """The parameters of every round of Algorithm C. M, c and the counts are the largest round's."""

    q: int
    e: int
    rounds: tuple[RoundParameters, ...]
    erasures: Sequence[int] = field(default=(), repr=False)

    def erasing(self, erasures: Sequence[int]) -> "PeelingParameters":
        rounds = tuple(replace(parameters, erasures=erasures) for parameters in self.rounds)
        return replace(self, rounds=rounds, erasures=erasures)

    @property
    def missing(self) -> int:
        return len(self.erasures)

    @property
    def _largest(self) -> RoundParameters | None:
        return max(self.rounds, key=lambda parameters: parameters.M, default=None)

    @property
    def M(self) -> int:
        return self._largest.M if self._largest else 1

    @property
    def c(self) -> int:
        return self._largest.c if self._largest else 0

    @property
    def unknowns(self) -> int:
        return self._largest.unknowns if self._largest else 1

    @property
    def equations(self) -> int:
        return self.M * (self.q - self.missing)

    @property
    def _majority_is_right(self) -> bool:
        """Then the commonest value that the rounds leave is the constant."""
        return 2 * self.e < self.q - self.missing

    @property
    def counted(self) -> bool:
        return self._majority_is_right and all(parameters.counted for parameters in self.rounds)

    @property
    def proved(self) -> bool:
        return self._majority_is_right and all(parameters.proved for parameters in self.rounds)

    @property
    def proved_by(self) -> str | None:
        return "paper" if self.proved else None
