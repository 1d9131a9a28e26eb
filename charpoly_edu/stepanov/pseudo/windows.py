"""Where the multiplicities of a pseudopolynomial lie mod q (Section 5.2)."""

import galois

from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.algebra.pseudo import pseudodegree
from charpoly_edu.engine.factoring import gcd, irreducible_factors
from charpoly_edu.engine.polynomial import Poly, fast
from charpoly_edu.exceptions import InputError


def multiplicity_window(polynomial: galois.Poly) -> Window:
    """Lemma 3.3: with t digits of degree ≤ k, every multiplicity is in [0, k + t − 1] mod q.

    >>> from charpoly_edu.algebra.fields import finite_field
    >>> multiplicity_window(Poly.from_ints(finite_field(11), [0, 1]) ** 24)
    Window(low=0, high=6, q=11)
    """
    A = _nonzero(polynomial)
    return Window(0, pseudodegree(A) + A.deg // A.GF.order, A.GF.order)


def disjoint(first: Window, second: Window) -> bool:
    """Whether no residue lies in both."""
    return first.low not in second and second.low not in first


def factor_multiplicity(polynomial: galois.Poly, H: galois.Poly) -> int:
    """How often H divides the polynomial."""
    rest, H = _nonzero(polynomial), fast(H)
    if H.deg < 1:
        raise InputError(f"A factor must have degree at least 1, and {H} is constant.")
    # Multiplicities run into the thousands, so find their binary digits from the top.
    powers = [H]
    while 2 * powers[-1].deg <= rest.deg and not rest % powers[-1]:
        powers.append(powers[-1] ** 2)
    count = 0
    for i in reversed(range(len(powers))):
        quotient, remainder = divmod(rest, powers[i])
        if not remainder:
            rest, count = quotient, count + 2**i
    return count


def small_factor(polynomial: Poly, most: int) -> Poly | None:
    """An irreducible factor of least degree, if that is at most `most`."""
    X = frobenius = Poly.from_ints(polynomial.GF, [0, 1])
    for _ in range(min(most, polynomial.deg)):
        frobenius = pow(frobenius, polynomial.GF.order, polynomial)
        if (common := gcd(polynomial, frobenius - X)).deg > 0:
            return irreducible_factors(common)[0][0]
    return None


def _nonzero(polynomial: galois.Poly) -> Poly:
    A = fast(polynomial)
    if not A:
        raise InputError("The zero polynomial has neither multiplicities nor a degree.")
    return A
