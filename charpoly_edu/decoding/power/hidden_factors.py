"""A second pass that mends an unproved run of Algorithm A_m. It is not in the paper.

A factor of multiplicity μ near m has its mark just below q, and the locator can make up the
difference to 0. In the word χ_m∘f / r, what f missed has the multiplicity m − μ, which shows.
"""

from dataclasses import replace

from charpoly_edu.algebra.characters import character_of, encode
from charpoly_edu.algebra.cores import power_free_core
from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.checking import Problem
from charpoly_edu.decoding.power.algorithm_am import RunAm, algorithm_am
from charpoly_edu.engine import pointwise
from charpoly_edu.engine.polynomial import product
from charpoly_edu.exceptions import DecodingFailure
from charpoly_edu.progress import heading


def with_hidden_factors(r: Word, run: RunAm) -> RunAm:
    P, f = run.parameters, run.polynomial
    problem = Problem(character_of(f.GF, "power", P.m), r, tuple(P.erasures), P.d, P.e)
    if P.proved or problem.is_within(f, P.e):
        return run
    quotient = pointwise.times(encode(f, character="power", order=P.m), pointwise.power(r, P.m - 1))
    try:
        with heading("looking for hidden factors"):
            inverse = algorithm_am(quotient, P)
    except DecodingFailure as failure:  # It was for another word, so it proves nothing about r.
        raise DecodingFailure(f"in a second pass {failure.reason}") from None
    missed = [found.H ** (-found.mu % P.m) for found in inverse.readings]
    whole = power_free_core(product(f.GF, [f, *missed]), P.m).core
    return replace(run, polynomial=whole, inverse=inverse)
