"""One `decode` for every character: plan the parameters, run the algorithm, check its answer."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from typing import Any

from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.fields import Word, field_of
from charpoly_edu.decoding.baselines.search import search, with_repeated_roots
from charpoly_edu.decoding.checking import Problem
from charpoly_edu.decoding.planning import Decoder, plan_attempts
from charpoly_edu.decoding.power.decoder import PowerDecoder
from charpoly_edu.decoding.quadratic.decoder import QuadraticDecoder
from charpoly_edu.decoding.result import AnyParameters, Result
from charpoly_edu.decoding.trace.decoder import TraceDecoder
from charpoly_edu.engine.arithmetic import field_name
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
    again and found close enough to the word. If there is none, raises `DecodingFailure`.

    Args:
        errors: The most wrong values to allow. Without it the bound widens as far as it can.
        character, order: As for `encode`.
        erasures: Positions whose values are ignored, or a mask of q booleans.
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

    decoder = decoder_for(len(word), chi.name, chi.order, problem.d, literal)
    attempts, bound = plan_attempts(decoder, problem.e, len(problem.erasures), M, c, epsilon)
    failures = []
    for parameters in attempts:
        try:
            with heading(f"up to {parameters.e} errors, M = {parameters.M}"):
                run = decoder.run(problem.r, parameters)
            return problem.check(run.polynomial, bound, run)
        except DecodingFailure as failure:
            failures.append((parameters, failure.reason))
    raise _explained(problem, failures, decoder.radius())


def decoder_for(q: int, character: str, order: int, d: int, literal: bool = False) -> Decoder[Any]:
    """The decoder for polynomials of degree ≤ d under this character of GF(q)."""
    if character == "trace":
        return TraceDecoder(q, order, d, literal)
    return QuadraticDecoder(q, order, d) if order == 2 else PowerDecoder(q, order, d, literal)


def _nearest(problem: Problem) -> Result:
    chi, d, e = problem.chi, problem.d, problem.e
    ranking = search(problem.r, d, character=chi.name, order=chi.order, erasures=problem.erasures)
    best, *rivals = with_repeated_roots(ranking, problem.r, chi, d, problem.erasures)
    if e is not None and best.distance > e:
        raise DecodingFailure(
            f"No polynomial of degree ≤ {d} was found within {e} errors: "
            f"the nearest, {best.polynomial}, is at distance {best.distance}.",
            f"Allow more errors, or check {_what_was_assumed(problem)}.",
        )
    if best.polynomial == ranking[0].polynomial:
        bound = ranking[0].distance if e is None else e
    else:
        others = (entry for entry in ranking if entry.polynomial != best.polynomial)
        ranking, bound = (best, *others)[: len(ranking)], best.distance
    result = problem.check(best.polynomial, bound)
    alone = bool(rivals) and rivals[0].distance > result.errors
    return replace(result, ranking=ranking, unique=result.unique or alone)


def _explained(
    problem: Problem, failures: list[tuple[AnyParameters, str]], radius: int
) -> DecodingFailure:
    """Why the widest attempt failed, and what to try. `radius` is the most that any can take."""
    d, erased = problem.d, len(problem.erasures)
    searching = "exhaustive search (method search), which suits a small degree"
    if not failures:
        missing = f" with {erased} missing positions" if erased else ""
        return DecodingFailure(
            f"Degree {d} over GF({len(problem.r)}){missing} is out of reach: every choice of "
            "parameters within the limits has more unknowns than equations.",
            f"Try a lower degree, a larger field, or {searching}.",
        )
    widest, why = max(failures, key=lambda failure: (failure[0].e, failure[0].proved))
    within, assumed = widest.e - erased, _what_was_assumed(problem)
    reason = (
        f"No polynomial of degree ≤ {d} was found within {max(0, within)} errors: "
        f"with M = {widest.M} and c = {widest.c}, {why}."
    )
    if widest.proved and within >= 0:
        reason += " These parameters are proved, so no nonzero polynomial lies that close."
    if not (widest.counted or widest.proved):
        reason += " There are more unknowns than equations, so solutions can mislead."
        advice = "Leave out M and c to have them chosen."
    elif widest.e < radius:
        advice = f"Allow more errors (up to {radius - erased}), or check {assumed}."
    else:
        advice = (
            "That is as many errors as the algorithm can take here, within the limits. "
            f"Check {assumed}, or try {searching}."
        )
    return DecodingFailure(reason, advice)


def _what_was_assumed(problem: Problem) -> str:
    """Under another modulus, the word of an extension field looks like noise."""
    if (GF := problem.chi.GF).degree == 1:
        return "the degree, field and character"
    return f"the degree, the character and the field, which was taken as {field_name(GF)}"
