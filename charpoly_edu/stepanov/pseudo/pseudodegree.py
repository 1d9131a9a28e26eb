"""The pseudodegree from both sides, and its rules (Section 5.1 and Appendix A)."""

from collections.abc import Sequence
from dataclasses import dataclass

import galois

from charpoly_edu.algebra.pseudo import digits, pseudodegree, pseudoderivative
from charpoly_edu.engine.polynomial import Poly, fast
from charpoly_edu.exceptions import InputError


def pseudoderivative_degrees(polynomial: galois.Poly, count: int | None = None) -> list[int]:
    """deg A_⟨ℓ⟩ for ℓ < count, with −1 for zero. By default, as many as A has digits."""
    A = fast(polynomial)
    count = A.deg // A.GF.order + 1 if count is None else count
    return [pseudoderivative(A, l).deg for l in range(count)]


def digit_degrees(polynomial: galois.Poly) -> list[int]:
    """deg A_i for each digit of A in base Λ, with −1 for zero."""
    return [digit.deg for digit in digits(polynomial)]


def pseudodegree_by_derivatives(polynomial: galois.Poly, *, every_order: bool = False) -> int:
    """Definition 5.2: the largest degree of a pseudoderivative. No digit is computed.

    The maximum is reached by ℓ = deg(A)/q. With `every_order`, all ℓ ≤ deg A are tried anyway.
    Lemma 5.3 says that the result is `algebra.pseudo.pseudodegree`, the largest degree of a digit.

    >>> from charpoly_edu.algebra.fields import finite_field
    >>> A = Poly.from_ints(finite_field(7), [0, 1]) ** 15
    >>> pseudodegree_by_derivatives(A), pseudodegree(A)
    (3, 3)
    """
    A = fast(polynomial)
    return max(pseudoderivative_degrees(A, A.deg + 1 if every_order else None), default=-1)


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
    """The Â_i of degree < q with A = Σ Â_i·X^(iq): the coefficients of A, cut into runs of q.

    >>> from charpoly_edu.algebra.fields import finite_field
    >>> from charpoly_edu.algebra.pseudo import vanishing
    >>> [str(run) for run in frobenius_expansion(vanishing(finite_field(5)) ** 2)]
    ['x^2', '3x', '1']
    """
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
