"""A second pass that mends an unproved run of Algorithm C with gaps. It is not in the paper.

The first positions of an extension field fill a subspace. The polynomial Z that vanishes there has
constant derivatives, so its powers can be added to F, and may hide the coefficient to be read.
E still vanishes at the errors, and without them the trace is linear algebra.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.baselines.linear_trace import decode_trace_linearly
from charpoly_edu.decoding.checking import Problem
from charpoly_edu.decoding.trace.algorithm_b import Round, algorithm_b
from charpoly_edu.decoding.trace.algorithm_c import RunC, algorithm_c
from charpoly_edu.decoding.trace.parameters import PeelingParameters, RoundParameters
from charpoly_edu.exceptions import DecodingFailure, InputError


def peel_with_gaps(
    r: Word, parameters: PeelingParameters, find_top: Callable[[Word, RoundParameters], Round]
) -> RunC:
    d = max((each.d for each in parameters.rounds), default=0)
    problem = Problem(character_of(type(r), "trace"), r, tuple(parameters.erasures), d, None)
    try:
        run = algorithm_c(r, parameters, find_top)
        if parameters.proved or problem.is_within(run.polynomial, parameters.e):
            return run
    except DecodingFailure as failure:
        if failure.proved:
            raise
    return algorithm_c(r, parameters, _read_outside_the_locator)


def _read_outside_the_locator(r: Word, parameters: RoundParameters) -> Round:
    found = algorithm_b(r, parameters)
    if found.solution and not parameters.proved:
        doubtful = {*parameters.erasures, *np.flatnonzero(found.solution.E.values() == 0).tolist()}
        with suppress(DecodingFailure, InputError):  # E missed an error, or left no position.
            g = decode_trace_linearly(r, parameters.d, erasures=doubtful).polynomial
            return replace(found, coefficient=g.coefficient(parameters.d).lead)
    return found
