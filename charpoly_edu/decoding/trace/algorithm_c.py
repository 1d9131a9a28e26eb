"""Algorithm C (section 4): from a noisy Tr∘g to g, one monomial at a time."""

from collections.abc import Callable
from dataclasses import dataclass

from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.trace.algorithm_b import Round, algorithm_b
from charpoly_edu.decoding.trace.parameters import PeelingParameters, RoundParameters
from charpoly_edu.engine.arithmetic import arithmetic, as_array
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.progress import heading


@dataclass(frozen=True, eq=False, repr=False)
class RunC:
    """Everything that Algorithm C made. Its polynomial is a candidate, not yet checked."""

    parameters: PeelingParameters
    rounds: tuple[Round, ...]
    residue: Word  # r − Tr∘f: the errors, on top of the constant Tr(g(0))
    polynomial: Poly


def algorithm_c(
    r: Word,
    parameters: PeelingParameters,
    find_top: Callable[[Word, RoundParameters], Round] = algorithm_b,
) -> RunC:
    """Find the top monomial, subtract its trace from the word, and go on to the next degree."""
    GF = type(r)
    field, Tr = arithmetic(GF), character_of(GF, "trace")
    f, rounds = Poly.from_ints(GF, []), []  # 1.
    for current in parameters.rounds:  # 2. Every degree prime to p, from the top down.
        with heading(f"coefficient of X^{current.d}"):
            rounds.append(find_top(r, current))
        monomial = Poly.from_ints(GF, [rounds[-1].coefficient]).shifted(current.d)
        f, r = f + monomial, as_array(GF, field.sub(r, Tr.codeword(monomial)))
    return RunC(parameters, tuple(rounds), r, f)  # 3.
