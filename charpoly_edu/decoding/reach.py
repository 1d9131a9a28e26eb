"""How far the decoders go: proved, only counted, or out of reach."""

from dataclasses import dataclass
from fractions import Fraction

from charpoly_edu.algebra.arguments import checked_degree, whole_number
from charpoly_edu.algebra.characters import character_order
from charpoly_edu.decoding.decode import decoder_for
from charpoly_edu.decoding.quadratic.parameters import PaperConstants
from charpoly_edu.decoding.result import AnyParameters
from charpoly_edu.exceptions import InputError


@dataclass(frozen=True)
class Reach:
    """What is known about decoding one (q, d, e), within the limits on M and on work.

    Attributes:
        status: "proved", "counted" or "out of reach".
        proved: The cheapest parameters for which every solution gives the answer, or None.
        proved_by: The proof that covers those: "paper", "wronskian" (see `Parameters`) or None.
        counted: The cheapest with no more unknowns than equations, or None. That is no proof.
        proved_radius, counted_radius: The most errors that have such parameters, or −1.
        paper: For the quadratic character, `PaperConstants` at the largest ε that e allows.
    """

    counted: AnyParameters | None
    proved: AnyParameters | None
    counted_radius: int
    proved_radius: int
    paper: PaperConstants | None

    @property
    def status(self) -> str:
        return "proved" if self.proved else "counted" if self.counted else "out of reach"

    @property
    def proved_by(self) -> str | None:
        return self.proved.proved_by if self.proved else None


def reach(
    q: int,
    degree: int,
    errors: int,
    *,
    character: str = "quadratic",
    order: int | None = None,
    missing: int = 0,
) -> Reach:
    """Whether `errors` errors can be decoded at this `q` and `degree`, as a `Reach`.

    It needs no word, and sets the constants of Theorem 3.1 beside the cheapest that work.
    `character` and `order` are as for `encode`. So many positions may be `missing` as well; the
    parameters then leave out the last ones.

    >>> found = reach(257, degree=2, errors=20)
    >>> found.status, found.proved_by, found.proved_radius, found.counted_radius
    ('proved', 'wronskian', 36, 48)
    >>> reach(257, degree=2, errors=5, missing=150).status
    'counted'
    """
    m, d = character_order(q, character, order), checked_degree(degree)
    q, e = int(q), whole_number("The number of errors", errors)
    if (missing := whole_number("The number of missing positions", missing)) > q:
        raise InputError(f"A word of length {q} cannot have {missing} missing positions.")
    decoder = decoder_for(q, character, m, d, missing=missing)
    quadratic = character != "trace" and m == 2
    s = e + missing  # The paper takes a missing position for an error.
    paper = PaperConstants(q, d, s, Fraction(1, 8) - Fraction(s, q)) if quadratic else None
    radii = decoder.radius(), decoder.radius(proved=True)
    return Reach(decoder.cheapest(e), decoder.cheapest(e, proved=True), *radii, paper)
