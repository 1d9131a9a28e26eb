"""What a result or a failure says it has shown."""

import itertools

import galois
import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu.algebra.characters import character_of
from charpoly_edu.decoding.checking import is_unique


@pytest.mark.parametrize(
    ("q", "d", "options"),
    [
        (64, 2, {"character": "trace"}),
        (16, 1, {"character": "trace"}),
        (27, 1, {"character": "trace"}),
        (31, 1, {}),
        (61, 1, {"character": "power", "order": 3}),
    ],
)
def test_a_proved_result_is_unique(q, d, options):
    GF, e = ce.finite_field(q), ce.reach(q, d, 0, **options).proved_radius
    sizes = ce.reach(q, d, e, **options).proved
    word = ce.corrupt(ce.encode(galois.Poly(GF([3, 0])), **options), e, seed=1, **options)
    result = ce.decode(word, d, e, M=sizes.M, c=sizes.c, **options)
    assert result.proved and result.unique

    # The reason: no two codewords of degree 1 with different answers are within 2e. In the one
    # case of degree 2, a·X² has the trace of √a·X.
    pairs = list(itertools.product(range(q), repeat=2))[1:]
    polynomials = [galois.Poly(GF(pair)) for pair in pairs]
    words = np.array([ce.encode(g, **options).tolist() for g in polynomials])
    near = np.flatnonzero((words != np.array(result.codeword)).sum(axis=1) <= 2 * e)
    assert {str(ce.canonical(polynomials[i], **options)) for i in near} == {str(result.polynomial)}


def test_a_degree_bound_that_p_divides_costs_the_trace_no_uniqueness():
    GF = ce.finite_field(64)
    word = ce.corrupt(
        ce.encode(galois.Poly(GF([3, 0])), character="trace"), 15, 1, character="trace"
    )
    assert ce.decode(word, 2, 15, character="trace").unique
    # Different linear traces differ in exactly half of the field.
    assert [is_unique(character_of(GF, "trace"), 2, e) for e in (15, 16)] == [True, False]


def test_a_proved_failure_says_nothing_of_the_zero_polynomial():
    with pytest.raises(ce.DecodingFailure, match="proved, so no nonzero polynomial"):
        ce.decode(ce.finite_field(257).Zeros(257), 2, 5)
