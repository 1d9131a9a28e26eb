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


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """A checked answer, with everything that led to it."""

    polynomial: Poly  # canonical: see `canonical`
    constant: Word  # one element: χ(λ), a factor of the codeword, or Tr(λ), a term of it
    extra_zeros: tuple[int, ...]  # roots of a square or m-th power that the bound called for
    character: str
    order: int
    degree: int  # the bound d
    errors: int  # the bound e that was given, or else the distance
    word: Word  # as received, with 0 at each erasure
    erasures: tuple[int, ...]
    codeword: Word  # the answer, encoded again
    error_positions: tuple[int, ...]
    method: str
    proved: bool  # the paper's proof covers this algorithm and these parameters
    unique: bool  # no other answer lies within `errors`, by the proof, the Weil bound or a search
    parameters: AnyParameters | None  # None for a search
    run: Run | None  # the algorithm's intermediate objects, such as a `RunA`; None for a search
    ranking: tuple[Candidate, ...] = ()  # a search's nearest polynomials, this one first

    @property
    def distance(self) -> int:
        """The number of received values that the answer contradicts."""
        return len(self.error_positions)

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
            facts["proved run"] = "yes" if self.proved else "no, but checked by encoding it again"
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
        return f"<table>{''.join(rows)}</table>"
