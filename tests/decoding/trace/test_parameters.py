import re
from fractions import Fraction
from itertools import product
from pathlib import Path

import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.decoding.trace.decoder import TraceDecoder
from charpoly_edu.decoding.trace.parameters import RoundParameters
from charpoly_edu.exceptions import TooLarge
from tests.support.examples import random_polynomial


def holds(P, t, t_B, k):
    """(T1) to (T3), as the manual states them."""
    q, M, u, gamma = P.q, P.M, P.u, P.d % P.p * P.q // P.p
    return (
        (t * (k + 1) + t_B * (k + u + 1) > M * (k + u + 1))
        & ((t - 1) * q + k + P.D < M * (q - P.e))
        & ((t_B - 1) * q + k + u < M * (q - P.e))
        & (k + u < gamma)
        & (gamma + P.h + k < q)
    )


@pytest.mark.parametrize(("q", "p", "d"), [(64, 2, 3), (128, 2, 5), (81, 3, 2), (125, 5, 6)])
def test_a_proof_is_found_exactly_when_a_search_over_all_sizes_finds_one(q, p, d):
    outcomes = set()
    for e, M in product(range(0, q // 4, 2), range(1, 9)):
        grid = np.ogrid[1 : M + 1, 1 : M + 1, 0:q]
        for c in range(M):
            P = RoundParameters(q, p, d, e, M, c)
            assert P.proved == holds(P, *grid).any()
            assert not P.proof or holds(P, P.proof.t, P.proof.t_B, P.proof.k)
            outcomes.add(P.proved)
    assert outcomes == {True, False}


@pytest.mark.parametrize(("q", "p", "d"), [(64, 2, 5), (81, 3, 4), (125, 5, 2)])
def test_delta_is_the_degree_of_the_derivatives_of_the_trace_polynomial(q, p, d):
    """Lemma 4.3, with the exact bound."""
    g = random_polynomial(ce.finite_field(q), d, seed=1)
    G = sum((g ** (p**i) for i in range(1, g.GF.degree)), start=g)
    assert G.deg == RoundParameters(q, p, d, 0, 1, 0).degree_of_G
    for M in range(2, 12):
        highest = max(hasse_derivative(G, l).deg for l in range(1, M))
        assert RoundParameters(q, p, d, 0, M, 0).delta == highest


@pytest.mark.parametrize(
    ("q", "p", "d", "epsilon"),
    [
        (2**15, 2, 1, Fraction(2, 17)),
        (2**24, 2, 5, Fraction(1, 50)),
        (3**15, 3, 5, Fraction(1, 40)),
    ],
)
def test_the_constants_of_the_paper_satisfy_the_inequalities(q, p, d, epsilon):
    parameters = TraceDecoder(q, p, d).of_paper(None, epsilon)
    top = parameters.rounds[0]
    assert parameters.e == int((Fraction(1, 4 * p) - epsilon) * q)
    assert (top.M, top.c, top.h) == (16 * d / epsilon, 8 * d / epsilon, 2 * parameters.e)
    assert top.u == top.h + d * top.M
    assert parameters.proved


def test_the_constants_of_the_paper_are_refused_with_the_cause():
    with pytest.raises(ce.InputError, match="d ≤ ε√q/16"):
        ce.decode(ce.finite_field(256).Zeros(256), 1, character="trace", epsilon=Fraction(1, 10))
    with pytest.raises(TooLarge, match="limit"):
        word = ce.finite_field(2**15).Zeros(2**15)
        ce.decode(word, 1, character="trace", epsilon=Fraction(2, 17))


@pytest.mark.parametrize(("q", "p", "d"), [(64, 2, 5), (81, 3, 4)])
def test_the_radii_are_the_largest_that_every_round_allows(q, p, d):
    def radius(test):
        sizes = [(M, c) for M in range(1, 17) for c in range(M)]
        return max(
            e
            for e in range(q // 2)
            if all(
                any(getattr(RoundParameters(q, p, n, e, M, c), test) for M, c in sizes)
                for n in range(1, d + 1)
                if n % p
            )
        )

    found = ce.reach(q, d, 0, character="trace")
    assert (found.proved_radius, found.counted_radius) == (radius("proved"), radius("counted"))


def test_impossible_parameters_are_named():
    with pytest.raises(ce.InputError, match="c = 4, M = 4"):
        RoundParameters(64, 2, 3, 1, 4, 4)
    with pytest.raises(ce.InputError, match="prime to p = 3, not 6"):
        RoundParameters(81, 3, 6, 1, 4, 1)


def test_the_table_of_radii_in_the_manual_is_current():
    manual = (Path(__file__).parents[3] / "docs" / "other-decoders.md").read_text(encoding="utf-8")
    rows = re.findall(r"\| (trace|power), . = (\d+) \| (\d+) \| (\d+) \| (\d+) \| (\d+) \|", manual)
    assert rows
    for name, *numbers in rows:
        order, q, d, proved, counted = map(int, numbers)
        found = ce.reach(q, d, 0, character=name, order=order)
        assert (found.proved_radius, found.counted_radius) == (proved, counted)
