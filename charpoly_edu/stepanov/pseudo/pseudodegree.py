"""The pseudodegree by its definition, without the digits (Section 5.1 and Appendix A)."""

import galois

from charpoly_edu.algebra.pseudo import pseudoderivative
from charpoly_edu.engine.polynomial import fast


def pseudodegree_by_derivatives(polynomial: galois.Poly, *, every_order: bool = False) -> int:
    """Definition 5.2: the largest degree of a pseudoderivative. No digit is computed.

    The maximum is reached by ℓ = deg(A)/q. With `every_order`, all ℓ ≤ deg A are tried anyway.
    Lemma 5.3 says that the result is `algebra.pseudo.pseudodegree`, the largest degree of a digit.

    >>> from charpoly_edu.algebra.fields import finite_field
    >>> from charpoly_edu.algebra.pseudo import pseudodegree
    >>> from charpoly_edu.engine.polynomial import Poly
    >>> A = Poly.from_ints(finite_field(7), [0, 1]) ** 15
    >>> pseudodegree_by_derivatives(A), pseudodegree(A)
    (3, 3)
    """
    A = fast(polynomial)
    last = A.deg if every_order else A.deg // A.GF.order
    return max((pseudoderivative(A, l).deg for l in range(last + 1)), default=-1)
