"""Which algorithm, and which family of parameters, belongs to each character."""

from typing import Any, Protocol

from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.planning import Family
from charpoly_edu.decoding.power.decoder import PowerDecoder
from charpoly_edu.decoding.quadratic.decoder import QuadraticDecoder
from charpoly_edu.decoding.trace.decoder import TraceDecoder
from charpoly_edu.engine.polynomial import Poly


class Run(Protocol):
    """The intermediate objects of an algorithm, with its canonical candidate."""

    @property
    def polynomial(self) -> Poly: ...


class Decoder(Family[Any], Protocol):
    """A family of parameters, and the algorithm that runs with them."""

    def run(self, r: Word, parameters: Any) -> Run:
        """Raises DecodingFailure, with a clause that says why, if there is no candidate."""

    def roomier(self, parameters: Any) -> list[Any]:
        """Other counted parameters that are worth a try when these have failed."""


def decoder_for(q: int, d: int, character: str, order: int, literal: bool = False) -> Decoder:
    """The decoder for polynomials of degree ≤ d under this character of GF(q)."""
    if character == "trace":
        return TraceDecoder(q, order, d, literal)
    return QuadraticDecoder(q, d) if order == 2 else PowerDecoder(q, order, d, literal)
