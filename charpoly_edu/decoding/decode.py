"""One `decode` for every character: choose parameters, run the algorithm, check its answer."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from numbers import Real
from typing import Any

from charpoly_edu.algebra.arguments import whole_number
from charpoly_edu.algebra.characters import Character, character_of
from charpoly_edu.algebra.fields import Word, field_of
from charpoly_edu.decoding.baselines.search import search, with_repeated_roots
from charpoly_edu.decoding.channel import as_positions
from charpoly_edu.decoding.checking import fit, is_unique
from charpoly_edu.decoding.decoders import Decoder, decoder_for
from charpoly_edu.decoding.planning import Planner, Sizes
from charpoly_edu.decoding.reach import checked_degree
from charpoly_edu.decoding.result import Result
from charpoly_edu.engine.arithmetic import as_array, field_name, ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import DecodingFailure, InputError
from charpoly_edu.progress import heading

METHODS = ("algebraic", "search")


@dataclass(frozen=True, eq=False)
class _Problem:
    """All that a decoder is told."""

    chi: Character
    r: Word
    erasures: tuple[int, ...]
    d: int
    e: int | None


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
    """The canonical polynomial of degree ≤ `degree` whose codeword is within `errors` of the word.

    Without `errors`, the bound widens until an answer is found or no parameters go further. The
    values at `erasures` are ignored. `M` and `c` set the parameters by hand, and `epsilon` takes
    the paper's own. `literal` runs the paper's slower loops: over every h* for the trace, and
    over every ν for a power. Raises DecodingFailure, with the reason, if nothing is found.

    >>> import galois, charpoly_edu as ce
    >>> g = galois.Poly(ce.finite_field(101)([1, 3, 7]))
    >>> result = decode(ce.corrupt(ce.encode(g), errors=10, seed=1), degree=2)
    >>> result.polynomial == g, result.distance
    (True, 10)
    """
    chi = character_of(field_of(word), character, order)
    erased, values = as_positions(erasures, len(word)), ints(word).copy()
    values[list(erased)] = 0
    chi.check(values)
    e = None if errors is None else whole_number("The number of errors", errors)
    problem = _Problem(chi, _read_only(chi, values), erased, checked_degree(degree), e)
    if method not in METHODS:
        raise InputError(f"The method must be algebraic or search, not {method!r}.")

    if method == "search":
        if literal or (M, c, epsilon) != (None, None, None):
            raise InputError("A search has no use for M, c, epsilon or literal.")
        return _nearest(problem)

    decoder = decoder_for(len(word), problem.d, chi.name, chi.order, literal)
    given = _given_parameters(problem, decoder, M, c, epsilon)
    if given:
        bound = max(0, given.e - len(erased)) if e is None else e
        return _first_answer(problem, decoder, [given], bound)

    planner = Planner(decoder)
    # An erasure is handled as an error whose value happens to be 0.
    if e is not None and (planner.counted(e + len(erased)) or planner.proved(e + len(erased))):
        return _first_answer(problem, decoder, _with_retry(decoder, e + len(erased)), e)
    bound = max(0, planner.counted_radius - len(erased)) if e is None else e
    return _first_answer(problem, decoder, planner.widening(least=len(erased)), bound)


def _with_retry(decoder: Decoder, e: int) -> Iterator[Sizes]:
    """Counted parameters can mislead. Where no proved ones back them up, roomier ones may."""
    for parameters in Planner(decoder).for_errors(e):
        yield parameters
    if not parameters.proved:
        yield from decoder.roomier(parameters)


def _given_parameters(
    problem: _Problem, decoder: Decoder, M: int | None, c: int | None, epsilon: Fraction | None
) -> Sizes | None:
    e = None if problem.e is None else problem.e + len(problem.erasures)
    parameters: Sizes | None = None
    if epsilon is not None:
        if (M, c) != (None, None):
            raise InputError("Give either epsilon, or M and c, but not both.")
        if not isinstance(epsilon, Real) or not 0 < epsilon <= Fraction(1, 8):
            raise InputError(f"epsilon must be a fraction above 0 and at most 1/8, not {epsilon}.")
        parameters = decoder.of_paper(e, Fraction(str(epsilon)))
    elif (M, c) != (None, None):
        if e is None or M is None or c is None:
            raise InputError("Parameters given by hand need all three of errors, M and c.")
        if e > decoder.q:
            raise InputError(f"A word of length {decoder.q} cannot have {e} errors and erasures.")
        parameters = decoder.by_hand(e, whole_number("M", M), whole_number("c", c))
    return parameters


def _first_answer(
    problem: _Problem, decoder: Decoder, attempts: Iterable[Any], bound: int
) -> Result:
    failures: list[tuple[Sizes, str]] = []
    for parameters in attempts:
        try:
            with heading(f"up to {parameters.e} errors, M = {parameters.M}"):
                run = decoder.run(problem.r, parameters)
            return _checked(problem, run.polynomial, bound, parameters, run)
        except DecodingFailure as failure:
            failures.append((parameters, failure.reason))
    raise _explained(problem, decoder, failures)


def _nearest(problem: _Problem) -> Result:
    chi, d, e = problem.chi, problem.d, problem.e
    ranking = search(problem.r, d, character=chi.name, order=chi.order, erasures=problem.erasures)
    best, *rivals = with_repeated_roots(ranking, problem.r, chi, d, problem.erasures)
    if e is not None and best.distance > e:
        raise DecodingFailure(
            f"No polynomial of degree ≤ {d} was found within {e} errors: "
            f"the nearest, {best.polynomial}, is at distance {best.distance}.",
            f"Allow more errors, or check {_what_was_assumed(chi)}.",
        )
    if best.polynomial == ranking[0].polynomial:
        bound = ranking[0].distance if e is None else e
    else:
        others = (entry for entry in ranking if entry.polynomial != best.polynomial)
        ranking, bound = (best, *others)[: len(ranking)], best.distance
    result = _checked(problem, best.polynomial, bound)
    alone = bool(rivals) and rivals[0].distance > result.errors
    return replace(result, ranking=ranking, unique=result.unique or alone)


def _checked(
    problem: _Problem, f: Poly, bound: int, parameters: Sizes | None = None, run: object = None
) -> Result:
    chi, erased = problem.chi, len(problem.erasures)
    if f.deg > problem.d:
        raise DecodingFailure(f"the candidate has degree {f.deg}")
    found = fit(chi, f, ints(problem.r), problem.erasures, problem.d, bound)
    distance = len(found.error_positions)
    if distance > bound:
        raise DecodingFailure(f"the candidate, encoded again, is wrong in {distance} places")
    errors = distance if problem.e is None else problem.e
    # A proved run returns whichever polynomial lies within its bound, so only one can.
    proved = bool(parameters and parameters.proved and errors + erased <= parameters.e)
    return Result(
        polynomial=f,
        constant=_read_only(chi, found.constant),
        extra_zeros=found.extra_zeros,
        character=chi.name,
        order=chi.order,
        degree=problem.d,
        errors=errors,
        word=problem.r,
        erasures=problem.erasures,
        codeword=_read_only(chi, found.codeword),
        error_positions=found.error_positions,
        method="algebraic" if parameters else "search",
        proved=proved,
        unique=proved or is_unique(chi, problem.d, errors, erased),
        parameters=parameters,
        run=run,
    )


def _read_only(chi: Character, values: Any) -> Word:
    array = as_array(chi.GF, values)
    array.flags.writeable = False
    return array


def _explained(
    problem: _Problem, decoder: Decoder, failures: list[tuple[Sizes, str]]
) -> DecodingFailure:
    q, d, erased = decoder.q, problem.d, len(problem.erasures)
    searching = "exhaustive search (method search), which suits a small degree"
    if not failures:
        missing = f" with {erased} missing positions" if erased else ""
        return DecodingFailure(
            f"Degree {d} over GF({q}){missing} is out of reach: every choice of parameters "
            "within the limits has more unknowns than equations.",
            f"Try a lower degree, a larger field, or {searching}.",
        )
    widest, why = max(failures, key=lambda failure: (failure[0].e, failure[0].proved))
    within, radius = widest.e - erased, Planner(decoder).counted_radius - erased
    reason = (
        f"No polynomial of degree ≤ {d} was found within {max(0, within)} errors: "
        f"with M = {widest.M} and c = {widest.c}, {why}."
    )
    if widest.proved and within >= 0:
        reason += " These parameters are proved, so no nonzero polynomial lies that close."
    if not (widest.counted or widest.proved):
        return DecodingFailure(
            f"{reason} There are more unknowns than equations, so solutions can mislead.",
            "Leave out M and c to have them chosen.",
        )
    if within < radius:
        advice = f"Allow more errors (up to {radius}), or check {_what_was_assumed(problem.chi)}."
    else:
        advice = (
            "That is as many errors as the algorithm can take here, within the limits. "
            f"Check {_what_was_assumed(problem.chi)}, or try {searching}."
        )
    return DecodingFailure(reason, advice)


def _what_was_assumed(chi: Character) -> str:
    """Under another modulus, the word of an extension field looks like noise."""
    if chi.GF.degree == 1:
        return "the degree, field and character"
    return f"the degree, the character and the field, which was taken as {field_name(chi.GF)}"
