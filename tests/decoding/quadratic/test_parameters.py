from fractions import Fraction
from itertools import product

import pytest

import charpoly_edu as ce
from charpoly_edu.decoding.quadratic.decoder import QuadraticDecoder
from charpoly_edu.decoding.quadratic.parameters import paper_parameters


def witnesses(q, d, e, M, c):
    """The inequalities of docs/mathematics.md, tried for every t and k."""
    h, w = e * M // c, (q - 1) // 2 + M
    D, u = d * w + (c - 1) * q + h, h + d * M
    for t, k in product(range(1, M + 2), range(q // 4 + 1)):
        t_B = t + c - 1
        if (
            t * (k + 1) + t_B * (k + h + 1) > M * (k + u + 1)
            and (t - 1) * q + k + D < M * (q - e)
            and 2 * k + h + t + t_B - 1 <= min(w, q - w)
        ):
            yield t, k


@pytest.mark.parametrize(("q", "d"), [(13, 1), (31, 1), (101, 1), (101, 2), (257, 2)])
def test_the_proof_search_misses_nothing(q, d):
    for e, M in product(range(q // 12), range(2, 9)):
        for c in range(1, M):
            proof, found = ce.Parameters(q, d, e, M, c).proof, set(witnesses(q, d, e, M, c))
            assert (proof.t, proof.k) in found if found else proof is None


@pytest.mark.parametrize(
    ("q", "d", "by_paper", "proved", "counted"),
    [
        (31, 1, 2, 2, 6),
        (101, 2, 1, 9, 15),
        (257, 2, 13, 36, 48),
        (257, 3, 9, 26, 39),
        (1009, 4, 46, 142, 180),
        (10007, 8, 633, 1622, 2000),
    ],
)
def test_the_table_of_radii(q, d, by_paper, proved, counted):
    assert QuadraticDecoder(q, 2, d).radius(by="paper") == by_paper
    assert ce.reach(q, d, proved).proved_by == ("paper" if proved == by_paper else "wronskian")
    errors = (proved, proved + 1, counted, counted + 1)
    assert [ce.reach(q, d, e).status for e in errors] == [
        "proved",
        "counted",
        "counted",
        "out of reach",
    ]


def test_the_smallest_case_of_theorem_3_1():
    sizes = paper_parameters(18503, 1, 136, Fraction(2, 17))
    assert (sizes.M, sizes.c, sizes.h, sizes.u) == (136, 68, 272, 408)
    assert sizes.D == 9251 + 136 + 68 * 18503
    assert (sizes.window.low, sizes.window.high) == (6939, 16190)
    assert sizes.proved and sizes.equations == 2_516_408
    assert ce.reach(18503, 1, 136).paper.obstacle is None


def test_what_stops_the_papers_constants():
    assert "needs q ≥" in ce.reach(101, 2, 8).paper.obstacle
    assert "fewer than q/8" in ce.reach(101, 2, 13).paper.obstacle
    with pytest.raises(ce.InputError, match="e = 137 is more"):
        paper_parameters(18503, 1, 137, Fraction(2, 17))
