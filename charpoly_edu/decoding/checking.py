"""Why an answer can be trusted: it is encoded again, and it may be shown to be the only one."""

from collections.abc import Iterable
from dataclasses import dataclass

import galois
import numpy as np
from numpy.typing import ArrayLike

from charpoly_edu.algebra.arguments import checked_degree, whole_number
from charpoly_edu.algebra.characters import Character
from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.channel import as_positions
from charpoly_edu.decoding.quadratic.algorithm_a import RunA
from charpoly_edu.decoding.quadratic.rivals import rules_out_rivals
from charpoly_edu.decoding.result import AnyParameters, Result, Run
from charpoly_edu.engine.arithmetic import Ints, arithmetic, as_array, ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import DecodingFailure


@dataclass(frozen=True, eq=False)
class Problem:
    """All that a decoder is told. The word r holds 0 at each erasure."""

    chi: Character
    r: Word
    erasures: tuple[int, ...]
    d: int
    e: int | None

    @staticmethod
    def of(
        word: Word, chi: Character, degree: int, errors: int | None, erasures: Iterable[int]
    ) -> "Problem":
        """From a caller's arguments, after checking each."""
        erased, values = as_positions(erasures, len(word)), ints(word).copy()
        values[list(erased)] = 0
        chi.check(values)
        e = None if errors is None else whole_number("The number of errors", errors)
        return Problem(chi, _read_only(chi, values), erased, checked_degree(degree), e)

    def check(self, f: Poly, bound: int, run: Run | None = None) -> Result:
        """The result, if f is short enough and is within `bound` errors when encoded again."""
        if f.deg > self.d:
            raise DecodingFailure(f"the candidate has degree {f.deg}")
        constant, extra_zeros, codeword, wrong = self._fit(f, bound)
        if len(wrong) > bound:
            raise DecodingFailure(f"the candidate, encoded again, is wrong in {len(wrong)} places")
        errors, erased = len(wrong) if self.e is None else self.e, len(self.erasures)
        # A proved run returns whichever polynomial lies within its bound, so only one can.
        proved = bool(run and run.parameters.proved and errors <= self.room(run.parameters))
        unique = proved or is_unique(self.chi, self.d, errors, erased) or self.alone(run, errors)
        return Result(
            polynomial=f,
            constant=_read_only(self.chi, constant),
            extra_zeros=tuple(extra_zeros.tolist()),
            character=self.chi.name,
            order=self.chi.order,
            degree=self.d,
            errors=errors,
            word=self.r,
            erasures=self.erasures,
            codeword=_read_only(self.chi, codeword),
            error_positions=tuple(wrong.tolist()),
            method="algebraic" if run else "search",
            proved=proved,
            unique=unique,
            parameters=run.parameters if run else None,
            run=run,
        )

    def room(self, parameters: AnyParameters) -> int:
        """The errors that these allow for among the known positions."""
        return parameters.e - self._filled(parameters)

    def _filled(self, parameters: AnyParameters) -> int:
        """How many missing positions these fill with 0, and so count as errors."""
        return len(self.erasures) - parameters.missing

    def alone(self, run: Run | None, errors: int) -> bool:
        """Whether the run's own solutions show that only its candidate can lie within `errors`."""
        if not isinstance(run, RunA):
            return False
        return rules_out_rivals(run, errors + self._filled(run.parameters))

    def errors_at_roots(self, f: Poly) -> int:
        """They cost a run nothing, since G vanishes there as often as a locator would."""
        wrong = (f.values() == 0) & (ints(self.r) != 0)
        return 0 if self.chi.additive else int(wrong.sum())

    def is_within(self, f: Poly, bound: int) -> bool:
        *_, wrong = self._fit(f, bound)
        return len(wrong) <= bound

    def _fit(self, f: Poly, bound: int) -> tuple[int, Ints, Ints, Ints]:
        """The best constant for f, its extra zeros, the codeword with both, and its errors.

        A factor (X − α)^m changes only the value at α, to 0. Such factors are brought in if the
        degree leaves room for them, and only as many as it takes to come within the bound.
        """
        chi, r, field = self.chi, ints(self.r), arithmetic(self.chi.GF)
        values, known = chi.codeword(f), np.ones(len(r), bool)
        known[list(self.erasures)] = False
        constant, _ = chi.best_constant(values[known], r[known])
        codeword = field.add(values, constant) if chi.additive else field.mul(values, constant)
        wrong = known & (codeword != r)
        room = 0 if chi.additive else (self.d - f.deg) // chi.order
        zeros = np.flatnonzero(wrong & (r == 0))[: max(0, min(room, int(wrong.sum()) - bound))]
        codeword[zeros], wrong[zeros] = 0, False
        return constant, zeros, codeword, np.flatnonzero(wrong)


def is_unique(chi: Character, d: int, e: int, erasures: int = 0) -> bool:
    """Whether the Weil bound keeps different answers more than 2e + erasures apart.

    They differ in at least (1 − 1/ℓ)(q − z − n√q) places, with ℓ the least prime in the character's
    order. For the trace z = 0, and n + 1 is the largest degree up to d that is prime to p.
    Otherwise z = 2d and n = 2d − 1.
    """
    q, l = chi.GF.order, galois.factors(chi.order)[0][0]
    z, n = (0, d - 1 - (d % l == 0)) if chi.additive else (2 * d, 2 * d - 1)
    margin = (l - 1) * (q - z) - l * (2 * e + erasures)
    return bool(margin > 0 and margin**2 > ((l - 1) * max(n, 0)) ** 2 * q)


def _read_only(chi: Character, values: ArrayLike) -> Word:
    array = as_array(chi.GF, values)
    array.flags.writeable = False
    return array
