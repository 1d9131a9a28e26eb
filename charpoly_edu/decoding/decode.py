"""One `decode` for every character: plan the parameters, run the algorithm, check its answer."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import Any

from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.fields import Word, field_of
from charpoly_edu.decoding.baselines.search import require_affordable, search, with_repeated_roots
from charpoly_edu.decoding.checking import Problem
from charpoly_edu.decoding.failures import Miss, excluded, not_found, too_far
from charpoly_edu.decoding.planning import Decoder, plan_attempts
from charpoly_edu.decoding.power.decoder import PowerDecoder
from charpoly_edu.decoding.quadratic.decoder import QuadraticDecoder
from charpoly_edu.decoding.result import AnyParameters, Result
from charpoly_edu.decoding.trace.decoder import TraceDecoder
from charpoly_edu.exceptions import DecodingFailure, InputError
from charpoly_edu.progress import heading


def decode(
    word: Word,
    degree: int,
    errors: int | None = None,
    *,
    character: str = "quadratic",
    order: int | None = None,
    erasures: Iterable[int] = (),
    method: str = "algebraic",
    M: int | None = None,
    c: int | None = None,
    epsilon: Fraction | None = None,
    literal: bool = False,
) -> Result:
    """Recover g from a noisy `word` χ∘g, by Algorithm A, C or A_m (Theorems 3.1 and 4.1).

    Gives a `Result` whose `polynomial` is canonical, has at most this `degree`, and was encoded
    again and found close enough to the word. If none is found, raises `DecodingFailure`.

    Args:
        errors: The most wrong values to allow. Without it the bound widens as far as it can.
        character, order: As for `encode`.
        erasures: Missing positions, or a mask of q booleans. They only lose their equations.
        method: "algebraic", or "search" to rank every polynomial.
        M, c: Parameters by hand, in place of the cheapest that work. They need `errors`.
        epsilon: Take the paper's own constants for this ε, such as `Fraction(2, 17)`.
        literal: Run the paper's slower loops: every h* for the trace, and every ν for a power.

    >>> import galois, charpoly_edu as ce
    >>> g = galois.Poly(ce.finite_field(101)([1, 3, 7]))
    >>> result = decode(ce.corrupt(ce.encode(g), errors=10, seed=1), degree=2)
    >>> print(result.polynomial, result.distance, result.unique)
    x^2 + 3x + 7 10 True
    """
    chi = character_of(field_of(word), character, order)
    problem = Problem.of(word, chi, degree, errors, erasures)
    if method == "search":
        if literal or (M, c, epsilon) != (None, None, None):
            raise InputError("A search has no use for M, c, epsilon or literal.")
        return _nearest(problem)
    if method != "algebraic":
        raise InputError(f"The method must be algebraic or search, not {method!r}.")

    decoder = _decoder_of(problem, literal)
    attempts, bound = plan_attempts(decoder, problem.e, M, c, epsilon)
    misses: list[Miss] = []
    for parameters in attempts:
        if parameters.e > excluded(misses):
            outcome = _attempt(problem, decoder, parameters, bound)
            if isinstance(outcome, Result):
                return outcome
            misses.append(outcome)
        if excluded(misses) >= bound:
            break
    if problem.e is None and (result := _wrong_only_at_roots(problem, misses, bound)):
        return result
    raise not_found(problem, decoder, misses, bound)


def decoder_for(
    q: int, character: str, order: int, d: int, literal: bool = False, missing: int = 0
) -> Decoder[Any]:
    """The decoder for polynomials of degree ≤ d under this character of GF(q)."""
    if character == "trace":
        return TraceDecoder(q, order, d, literal, missing)
    if order == 2:
        return QuadraticDecoder(q, order, d, missing=missing)
    return PowerDecoder(q, order, d, literal, missing)


def _decoder_of(problem: Problem, literal: bool = False) -> Decoder[Any]:
    chi, missing = problem.chi, len(problem.erasures)
    return decoder_for(len(problem.r), chi.name, chi.order, problem.d, literal, missing)


def _attempt(
    problem: Problem, decoder: Decoder[Any], planned: AnyParameters, bound: int
) -> Result | Miss:
    parameters, run = planned.erasing(problem.erasures) if planned.missing else planned, None
    try:
        with heading(f"up to {parameters.e} errors, M = {parameters.M}"):
            run = decoder.run(problem.r, parameters)
        return problem.check(run.polynomial, bound, run)
    except DecodingFailure as failure:
        within = min(bound, problem.room(parameters))
        proved = within >= 0 and (failure.proved or parameters.proved or problem.alone(run, within))
        return Miss(parameters, within, failure.reason, proved, run)


def _wrong_only_at_roots(problem: Problem, misses: list[Miss], bound: int) -> Result | None:
    """A run can find a polynomial past its bound, if the further errors are at its roots."""
    for run in (miss.run for miss in misses if miss.run):
        with suppress(DecodingFailure):
            f = run.polynomial
            return problem.check(f, bound + problem.errors_at_roots(f), run)
    return None


def _nearest(problem: Problem) -> Result:
    chi, d, e = problem.chi, problem.d, problem.e
    if _decoder_of(problem).cheapest(0):
        require_affordable(chi, d, "Lower the degree, or use the algebraic method.")
    ranking = search(problem.r, d, character=chi.name, order=chi.order, erasures=problem.erasures)
    best, *rivals = with_repeated_roots(ranking, problem.r, chi, d, problem.erasures)
    if e is not None and best.distance > e:
        raise too_far(problem, best.polynomial, best.distance, e)
    if best.polynomial == ranking[0].polynomial:
        bound = ranking[0].distance if e is None else e
    else:
        others = (entry for entry in ranking if entry.polynomial != best.polynomial)
        ranking, bound = (best, *others)[: len(ranking)], best.distance
    result = problem.check(best.polynomial, bound)
    alone = bool(rivals) and rivals[0].distance > result.errors
    return replace(result, ranking=ranking, unique=result.unique or alone)
