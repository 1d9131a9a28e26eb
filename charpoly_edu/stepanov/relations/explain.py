"""From a decoder's result to the relation that made it right."""

import numpy as np

from charpoly_edu.algebra.characters import character_of
from charpoly_edu.decoding.quadratic.algorithm_a import RunA
from charpoly_edu.decoding.result import Result
from charpoly_edu.decoding.trace.algorithm_c import RunC
from charpoly_edu.engine.polynomial import Poly, constant
from charpoly_edu.exceptions import InputError
from charpoly_edu.stepanov.relations.analysis import (
    AlternateExplanation,
    Explanation,
    alternate_analysis,
    step_two,
)
from charpoly_edu.stepanov.relations.trace_analysis import TraceExplanation, trace_step_two


def explain(result: Result) -> Explanation:
    """An `Explanation` A·F = B·G of a quadratic `result` of `decode` (Theorem 3.1, Step 2).

    Under proved parameters there always is one. Otherwise an error may say which count fails.

    >>> import galois, charpoly_edu as ce
    >>> g = galois.Poly(ce.finite_field(257)([1, 3, 7]))
    >>> found = explain(ce.decode(ce.corrupt(ce.encode(g), 9, seed=1), degree=2, errors=9))
    >>> found.A * found.F == found.B * found.G, found.conclusive
    (True, True)
    """
    run = _quadratic_run(result)
    return step_two(run.solution, result.word, _with_its_constant(result), run.parameters)


def explain_alternately(result: Result) -> AlternateExplanation:
    """An `AlternateExplanation` of a quadratic `result` with M well above c (section 5.6).

    >>> import galois, charpoly_edu as ce
    >>> word = ce.corrupt(ce.encode(galois.Poly(ce.finite_field(257)([1, 3, 7]))), 9, seed=1)
    >>> explain_alternately(ce.decode(word, 2, 9, M=8, c=2)).conclusive
    True
    """
    run = _quadratic_run(result)
    return alternate_analysis(run.solution, result.word, _with_its_constant(result))


def explain_trace(result: Result) -> dict[int, TraceExplanation]:
    """For a trace's `result`, a `TraceExplanation` for each round's degree (Theorem 4.2, Step 2).

    >>> import galois, charpoly_edu as ce
    >>> word = ce.encode(galois.Poly(ce.finite_field(128)([4, 0, 7, 0])), character="trace")
    >>> explain_trace(ce.decode(word, 3, 5, character="trace"))[3].conclusive
    True
    """
    if not isinstance(result, Result) or not isinstance(result.run, RunC):
        raise InputError("This needs a result of decoding a trace algebraically.")
    g, found = _with_its_constant(result), {}
    for each in result.run.rounds:
        d, M = each.parameters.d, each.parameters.M
        if each.solution:
            left = Poly.from_ints(g.GF, g.ints[: d + 1])
            F, E = each.solution.F, each.solution.E
            found[d] = trace_step_two(F, E, each.word, left, M, each.parameters.erasures)
    return found


def _quadratic_run(result: Result) -> RunA:
    if not isinstance(result, Result) or not isinstance(result.run, RunA):
        raise InputError("This needs a result of decoding the quadratic character algebraically.")
    return result.run


def _with_its_constant(result: Result) -> Poly:
    """The answer is canonical. Put back a constant, so that its word is the one that was sent."""
    f = result.polynomial
    chi = character_of(f.GF, result.character, result.order)
    element = constant(f.GF, int(np.argmax(chi.table == int(result.constant))))
    return f + element if chi.additive else f * element
