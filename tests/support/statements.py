"""Statements of the paper that no page uses, written out so that tests can check them."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

import galois

from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.algebra.multiplicities import Part, Window, multiplicities
from charpoly_edu.algebra.pseudo import digits, pseudodegree
from charpoly_edu.engine.polynomial import Poly, fast
from charpoly_edu.exceptions import InputError
from charpoly_edu.stepanov.pseudo.windows import multiplicity_window


def digit_degrees(polynomial: galois.Poly) -> list[int]:
    """deg A_i for each digit of A in base Λ, with −1 for zero."""
    return [digit.deg for digit in digits(polynomial)]


@dataclass(frozen=True)
class Rule:
    """A pseudodegree, beside the most that a rule allows it to be."""

    observed: int
    bound: int

    @property
    def holds(self) -> bool:
        return self.observed <= self.bound


def sum_rule(A: galois.Poly, B: galois.Poly) -> Rule:
    """pdeg(A + B) ≤ max(pdeg A, pdeg B)."""
    return Rule(pseudodegree(fast(A) + B), max(pseudodegree(A), pseudodegree(B)))


def product_rule(A: galois.Poly, B: galois.Poly) -> Rule:
    """pdeg(A·B) ≤ pdeg A + pdeg B. If either is zero, both sides are taken to be −1."""
    bound = pseudodegree(A) + pseudodegree(B) if fast(A) and fast(B) else -1
    return Rule(pseudodegree(fast(A) * B), bound)


def frobenius_expansion(polynomial: galois.Poly) -> tuple[Poly, ...]:
    """The Â_i of degree < q with A = Σ Â_i·X^(iq): the coefficients of A, cut into runs of q."""
    A = fast(polynomial)
    q = A.GF.order
    return tuple(Poly.from_ints(A.GF, A.ints[i : i + q]) for i in range(0, max(A.deg, 0) + 1, q))


def from_frobenius_expansion(runs: Sequence[galois.Poly]) -> Poly:
    """Σ Â_i·X^(iq)."""
    if len(runs) == 0:
        raise InputError("At least one coefficient polynomial is needed.")
    total = fast(runs[0])
    for i, run in enumerate(runs[1:], 1):
        total += fast(run).shifted(i * total.GF.order)
    return total


def expansion_rules(polynomial: galois.Poly) -> tuple[Rule, Rule]:
    """The two bases differ by at most ⌊deg A / q⌋: max deg Â_i against pdeg A, then the reverse."""
    runs = frobenius_expansion(polynomial)
    longest, k, t = max(run.deg for run in runs), pseudodegree(polynomial), len(runs) - 1
    return Rule(longest, k + t), Rule(k, longest + t)


def degree_window(polynomial: galois.Poly) -> Window:
    """The same at infinity: the degree is in [0, k] mod q."""
    A = fast(polynomial)
    return Window(0, pseudodegree(A), A.GF.order)


@dataclass(frozen=True)
class Residues:
    """A polynomial's multiplicities and degree, beside the windows that must contain them."""

    parts: tuple[Part, ...]
    multiplicity_window: Window
    degree: int
    degree_window: Window

    @property
    def holds(self) -> bool:
        inside = all(part.multiplicity in self.multiplicity_window for part in self.parts)
        return inside and self.degree in self.degree_window


def residues(polynomial: galois.Poly) -> Residues:
    """Both facts of Section 5.2, observed on one polynomial."""
    A = fast(polynomial)
    return Residues(multiplicities(A), multiplicity_window(A), A.deg, degree_window(A))


def paper_threshold(m: int, c: int, h: int, M: int, gamma: Fraction | int = 0) -> Fraction | None:
    """Lemma 5.8 asks for k above this, or cannot be applied (None). The others are special cases.

    It treats (1 − γ)·M − c as a whole number of digits. `least_budget` does the rounding."""
    spare = (m - 1 - m * Fraction(gamma)) * M - m * c
    return M * (h + 1) / spare if spare > 0 else None


def multiplicity(polynomial: galois.Poly, alpha: int) -> int:
    """mult(A, α): the first ℓ with A^[ℓ](α) ≠ 0 (Definition 2.2)."""
    A = fast(polynomial)
    if not A:
        raise InputError("The zero polynomial vanishes to every order.")
    return next(l for l in range(A.deg + 1) if hasse_derivative(A, l).at(alpha))
