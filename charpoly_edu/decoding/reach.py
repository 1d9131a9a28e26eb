"""How far the decoders go: proved, only counted, or out of reach."""

from dataclasses import dataclass
from fractions import Fraction

from charpoly_edu.algebra.arguments import checked_degree, whole_number
from charpoly_edu.algebra.characters import character_order
from charpoly_edu.decoding.decode import decoder_for
from charpoly_edu.decoding.quadratic.parameters import PaperConstants
from charpoly_edu.decoding.result import AnyParameters


@dataclass(frozen=True)
class Reach:
    """What is known about decoding one (q, d, e), within the limits on M and on work."""

    counted: AnyParameters | None  # the cheapest counted parameters, or None
    proved: AnyParameters | None  # the cheapest proved parameters, or None
    counted_radius: int  # the most errors that are counted for this q and d, or −1
    proved_radius: int
    paper: PaperConstants | None  # for the largest ε that e allows; quadratic character only

    @property
    def status(self) -> str:
        return "proved" if self.proved else "counted" if self.counted else "out of reach"


def reach(
    q: int, degree: int, errors: int, *, character: str = "quadratic", order: int | None = None
) -> Reach:
    """Whether this many errors can be decoded, and what the paper's constants would be.

    >>> found = reach(257, degree=2, errors=20)
    >>> found.status, found.proved_radius, found.counted_radius
    ('counted', 13, 48)
    >>> found.paper.equations
    174760
    """
    m, d = character_order(q, character, order), checked_degree(degree)
    q, e = int(q), whole_number("The number of errors", errors)
    decoder = decoder_for(q, character, m, d)
    quadratic = character != "trace" and m == 2
    paper = PaperConstants(q, d, e, Fraction(1, 8) - Fraction(e, q)) if quadratic else None
    radii = decoder.radius(), decoder.radius(proved=True)
    return Reach(decoder.cheapest(e), decoder.cheapest(e, proved=True), *radii, paper)
