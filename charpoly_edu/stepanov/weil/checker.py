"""The checker. It shares no step with the construction, and never finds or counts the points."""

from dataclasses import dataclass

from charpoly_edu.algebra.pseudo import vanishing
from charpoly_edu.engine.arithmetic import field_name
from charpoly_edu.engine.polynomial import Poly, constant
from charpoly_edu.stepanov.weil.claims import Claim, equation


@dataclass(frozen=True, repr=False)
class Certificate:
    """A proof of a bound that can be checked without counting.

    Attributes:
        claim, bound: A set of field elements, and the most members that it can have.
        P, M: The reason: a nonzero polynomial that vanishes to order M on all of the set.
    """

    claim: Claim
    M: int
    P: Poly
    bound: int

    def __repr__(self) -> str:
        return (
            f"<Certificate: {self.claim} for at most {self.bound} elements of "
            f"{field_name(self.P.GF)}; deg P = {self.P.deg}, M = {self.M}>"
        )


def objection(certificate: Certificate) -> str | None:
    """Why the certificate proves nothing, or None if it is a proof."""
    claim, M, P = certificate.claim, certificate.M, certificate.P
    GF = claim.g.GF
    if P.GF is not GF:
        return f"P is over {field_name(P.GF, GF)}, but the claim is about {field_name(GF, P.GF)}."
    if not P:
        return "P is the zero polynomial, which has any number of zeros."
    if not 1 <= M <= GF.order:
        return f"The order M = {M} is not between 1 and q."
    if P.deg // M > certificate.bound:
        return f"Degree {P.deg} allows {P.deg // M} zeros of order {M}, not {certificate.bound}."
    # By Fermat, `outside` is 1 on the claim's set and 0 on the rest of the field. Its M-th power
    # supplies the zeros off the set. On the set, they can only come from P.
    everywhere = vanishing(GF)
    outside = constant(GF, 1) - pow(equation(claim, everywhere), GF.order - 1, everywhere)
    if P * outside**M % everywhere**M:
        return f"P does not vanish to order {M} wherever {claim}."
    return None


def verify(certificate: Certificate) -> bool:
    """Whether a `certificate` proves its bound, by the argument of section 5.5 and one division.

    >>> import galois, charpoly_edu as ce
    >>> verify(ce.weil_report(galois.Poly(ce.finite_field(101)([1, 0, 2, 3]))).certificate)
    True
    """
    return objection(certificate) is None
