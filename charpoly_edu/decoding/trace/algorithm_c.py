"""Algorithm C (section 4): from a noisy Tr∘g to g, one monomial at a time."""

from collections.abc import Callable
from dataclasses import dataclass

from charpoly_edu.algebra.characters import encode
from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.trace.algorithm_b import Round, algorithm_b
from charpoly_edu.decoding.trace.parameters import PeelingParameters, RoundParameters
from charpoly_edu.engine import pointwise
from charpoly_edu.engine.polynomial import Poly, constant
from charpoly_edu.exceptions import DecodingFailure
from charpoly_edu.progress import heading


@dataclass(frozen=True, eq=False, repr=False)
class RunC:
    """Everything that Algorithm C made.

    Attributes:
        rounds: A `Round` for each degree prime to p, from the top down.
        polynomial: The sum f of their monomials, before it was checked.
        residue: r − Tr∘f: the errors, on top of the constant Tr(g(0)).
    """

    parameters: PeelingParameters
    rounds: tuple[Round, ...]
    residue: Word
    polynomial: Poly


def algorithm_c(
    r: Word,
    parameters: PeelingParameters,
    find_top: Callable[[Word, RoundParameters], Round] = algorithm_b,
) -> RunC:
    """Find the top monomial, subtract its trace from the word, and go on to the next degree."""
    rounds: list[Round] = []
    f = constant(type(r), 0)  # 1.
    for current in parameters.rounds:  # 2. Every degree prime to p, from the top down.
        try:
            with heading(f"coefficient of X^{current.d}"):
                found = find_top(r, current)
        except DecodingFailure as failure:  # It proves nothing if a wrong monomial was subtracted.
            failure.proved &= all(earlier.parameters.proved for earlier in rounds)
            raise
        f += found.monomial
        r = pointwise.minus(r, encode(found.monomial, character="trace"))
        rounds.append(found)
    return RunC(parameters, tuple(rounds), r, f)  # 3.
