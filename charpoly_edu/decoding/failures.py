"""When nothing was found: what that shows, in plain words, and what to try."""

from dataclasses import dataclass
from typing import Any

from charpoly_edu.decoding.baselines.search import require_affordable
from charpoly_edu.decoding.channel import is_short_window
from charpoly_edu.decoding.checking import Problem
from charpoly_edu.decoding.planning import Decoder
from charpoly_edu.decoding.result import AnyParameters, Run, errors_text
from charpoly_edu.engine.arithmetic import field_name
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import DecodingFailure, TooLarge

_SEARCH = "exhaustive search (method search), which suits a small degree"


@dataclass(frozen=True)
class Miss:
    """One attempt that gave no answer."""

    parameters: AnyParameters
    within: int  # the errors that it allowed for
    why: str
    proved: bool  # that no nonzero polynomial lies within so many
    run: Run | None  # if it got as far as a candidate


def excluded(misses: list[Miss]) -> int:
    """The most errors within which there is proved to be nothing, or −1."""
    return max([-1, *(miss.within for miss in misses if miss.proved)])


def not_found(
    problem: Problem, decoder: Decoder[Any], misses: list[Miss], bound: int
) -> DecodingFailure:
    """Why the widest attempt failed."""
    if not misses:
        return _out_of_reach(problem, decoder)
    widest = max(misses, key=lambda miss: (miss.within, miss.proved))
    sizes, empty = widest.parameters, excluded(misses)
    reason = (
        f"No polynomial of degree ≤ {problem.d} was found within "
        f"{errors_text(max(0, widest.within))}: with M = {sizes.M} and c = {sizes.c}, {widest.why}."
    )
    if empty >= bound:
        reason += (
            " There is none: this failure is proved, so no nonzero polynomial lies that close."
        )
    else:
        reason += f" The run could not tell whether one lies within {errors_text(bound)}."
        reason += f" It did prove that no nonzero one lies within {empty}." if empty >= 0 else ""
    if sizes.counted or widest.proved:
        advice = _advice(problem, decoder, widest.within, bound)
    else:
        reason += " There are more unknowns than equations, so solutions can mislead."
        chosen = "Leave out M and c to have them chosen."
        advice = chosen if decoder.cheapest(0) else _out_of_reach(problem, decoder).advice
    return DecodingFailure(reason, advice, errors=bound, proved=empty >= bound)


def too_far(problem: Problem, nearest: Poly, distance: int, bound: int) -> DecodingFailure:
    """The failure of a search, which is always a proof."""
    return DecodingFailure(
        f"No polynomial of degree ≤ {problem.d} was found within {errors_text(bound)}: "
        f"the nearest, {nearest}, is at distance {distance}. All were tried, so there is none.",
        f"Allow more errors, or check {_what_was_assumed(problem)}.",
        errors=bound,
        proved=True,
    )


def _advice(problem: Problem, decoder: Decoder[Any], within: int, bound: int) -> str:
    assumed, radius = _what_was_assumed(problem), decoder.radius()
    if within < radius:
        return f"Allow more errors (up to {radius}), or check {assumed}."
    advice = "That is as many errors as the algorithm can take here, within the limits."
    wanted = max(bound, radius + 1)
    if is_short_window(decoder.missing, decoder.q) and (needed := decoder.positions_needed(wanted)):
        advice += f" For {errors_text(wanted)} it needs about {needed} known positions."
    return f"{advice} Check {assumed}" + (f", or try {_SEARCH}." if _searchable(problem) else ".")


def _out_of_reach(problem: Problem, decoder: Decoder[Any]) -> DecodingFailure:
    q, missing, e = decoder.q, decoder.missing, problem.e or 0
    where = f" with {missing} missing positions" if missing else ""
    why = "every choice of parameters within the limits has more unknowns than equations"
    remedy = "a lower degree or a larger field"
    if missing and (needed := decoder.positions_needed(0)):
        why = f"{q - missing} are known, and about {needed} are needed even without errors"
        if e and (for_errors := decoder.positions_needed(e)):
            why += f", or {for_errors} for {errors_text(e)}"
        remedy = "more positions or a lower degree"
    return DecodingFailure(
        f"Degree {problem.d} over GF({q}){where} is out of reach: {why}. "
        "Nothing was run, so this does not tell whether a polynomial fits.",
        f"Try {remedy}" + (f", or {_SEARCH}." if _searchable(problem) else "."),
        errors=problem.e,
    )


def _searchable(problem: Problem) -> bool:
    try:
        require_affordable(problem.chi, problem.d)
    except TooLarge:
        return False
    return len(problem.erasures) < len(problem.r)


def _what_was_assumed(problem: Problem) -> str:
    """Under another modulus, the word of an extension field looks like noise."""
    if (GF := problem.chi.GF).degree == 1:
        return "the degree, field and character"
    return f"the degree, the character and the field, which was taken as {field_name(GF)}"
