"""The size of the system G^[ℓ](α) = χ(g(α))·W_ℓ(α), before any room is made for errors."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SignEquations:
    """The system for M derivatives of a message of degree d.

    >>> system = SignEquations(q=101, d=4, M=3)
    >>> system.equations, system.in_G, system.in_W, system.spare
    (303, 213, 39, 51)
    """

    q: int
    d: int
    M: int

    @property
    def equations(self) -> int:
        return self.M * self.q

    @property
    def in_G(self) -> int:
        """The coefficients of G, whose degree is d·w."""
        return self.d * ((self.q - 1) // 2 + self.M) + 1

    @property
    def in_W(self) -> int:
        """The coefficients of all the W_ℓ, each of degree at most d·M."""
        return self.M * (self.d * self.M + 1)

    @property
    def spare(self) -> int:
        return self.equations - self.in_G - self.in_W
