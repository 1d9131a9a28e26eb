"""What every decoder returns."""

from dataclasses import dataclass
from html import escape

from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.baselines.search import Candidate
from charpoly_edu.decoding.power.algorithm_am import RunAm
from charpoly_edu.decoding.power.parameters import PowerParameters
from charpoly_edu.decoding.quadratic.algorithm_a import RunA
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.decoding.trace.algorithm_c import RunC
from charpoly_edu.decoding.trace.parameters import PeelingParameters
from charpoly_edu.engine.arithmetic import field_name
from charpoly_edu.engine.polynomial import Poly

AnyParameters = Parameters | PeelingParameters | PowerParameters
Run = RunA | RunC | RunAm
PROOF_TEXT = {
    "paper": "yes, by the paper's argument",
    "wronskian": "yes, by the Wronskian argument (not in the paper, not peer reviewed)",
    None: "no, but checked by encoding it again",
}


def errors_text(count: int) -> str:
    return "1 error" if count == 1 else f"{count} errors"


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """What `decode` gives: a checked answer to the problem of section 1, and the way to it.

    Attributes:
        polynomial: The answer, as `canonical` would give it.
        constant: The element that multiplies the answer's word, or for the trace is added to it.
        extra_zeros: Roots of a square or m-th power, where one was needed to meet the bound.
        codeword: The answer encoded again, with that constant and those zeros.
        error_positions, distance: Where the codeword contradicts the word, and how often.
        word, erasures: The word as received, and its missing positions, which hold 0.
        degree, character, order, method: What was asked for. The trace has order p.
        errors: The bound that was given, or else the distance.
        proved, proved_by: Whether a proof covers this run, and which: "paper" or "wronskian".
        unique: Whether no other answer can lie within `errors`. False means not guaranteed.
        conclusion: The same in a sentence.
        parameters: The sizes that the run used, with `e`, `M` and `c`. None for a search.
        run: The algorithm's objects, as a `RunA`, `RunC` or `RunAm`. None for a search.
        ranking: For a search, a `Candidate` for each of the nearest polynomials, this one first.

    >>> import galois, charpoly_edu as ce
    >>> g = galois.Poly(ce.finite_field(101)([2, 6]))
    >>> result = ce.decode(ce.corrupt(ce.encode(g), positions=[5, 9]), degree=1)
    >>> print(result.polynomial, result.constant, result.error_positions)  # χ(2) = −1
    x + 3 100 (5, 9)
    """

    polynomial: Poly
    constant: Word
    extra_zeros: tuple[int, ...]
    character: str
    order: int
    degree: int
    errors: int
    word: Word
    erasures: tuple[int, ...]
    codeword: Word
    error_positions: tuple[int, ...]
    method: str
    proved: bool
    unique: bool
    parameters: AnyParameters | None
    run: Run | None
    ranking: tuple[Candidate, ...] = ()

    @property
    def distance(self) -> int:
        return len(self.error_positions)

    @property
    def proved_by(self) -> str | None:
        return self.parameters.proved_by if self.parameters and self.proved else None

    @property
    def conclusion(self) -> str:
        within = f"of degree ≤ {self.degree} within {errors_text(self.errors)}"
        if self.unique:
            return f"This is the only polynomial {within}, up to what the character cannot see."
        return f"This polynomial fits, but it may not be the only one {within}."

    def _facts(self) -> dict[str, str]:
        p = type(self.word).characteristic
        constant = int(self.constant)
        signed = -1 if self.character == "quadratic" and constant == p - 1 else constant
        facts = {
            "polynomial": f"{self.polynomial} over {field_name(type(self.word))}",
            "sign" if self.character == "quadratic" else "constant": str(signed),
            "distance": f"{self.distance} of {len(self.word) - len(self.erasures)} values",
            "method": self.method,
            "unique": "yes" if self.unique else "not guaranteed",
        }
        if self.parameters:
            facts["method"] += f", M = {self.parameters.M}, c = {self.parameters.c}"
            facts["proved run"] = PROOF_TEXT[self.proved_by]
        if self.extra_zeros:
            facts["repeated roots"] = ", ".join(map(str, self.extra_zeros))
        return facts

    def __repr__(self) -> str:
        return "<Result " + "; ".join(f"{k}: {v}" for k, v in self._facts().items()) + ">"

    def _repr_html_(self) -> str:
        rows = (
            f'<tr><th>{name}</th><td style="text-align: left">{escape(value)}</td></tr>'
            for name, value in self._facts().items()
        )
        return f"<table>{''.join(rows)}</table><p>{escape(self.conclusion)}</p>"
