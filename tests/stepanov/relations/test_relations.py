"""Twisted and guided pseudopolynomials, and Lemmas 5.5 to 5.8."""

from fractions import Fraction

import numpy as np
import pytest

from charpoly_edu.algebra.characters import encode, trace_polynomial
from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.algebra.pseudo import from_digits, pseudodegree
from charpoly_edu.decoding.channel import corrupt, differences
from charpoly_edu.decoding.quadratic.locator import error_locator
from charpoly_edu.engine.approximant import polynomial_kernel
from charpoly_edu.engine.arithmetic import ints
from charpoly_edu.engine.kernel_by_halves import kernel_by_halves
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError
from charpoly_edu.stepanov.relations.relation import NoRelation, find_relation
from charpoly_edu.stepanov.relations.twisted import is_guided, is_twisted
from tests.support.examples import random_polynomial, random_squarefree
from tests.support.oracles import plain
from tests.support.statements import paper_threshold


def short(GF, digits, k, seed):
    return from_digits([random_polynomial(GF, k, [seed, i]) for i in range(digits)])


def plain_sum(relation):
    field = plain(relation.terms[0].GF)
    total = np.zeros(relation.budget.zeros, np.int64)
    for A, F in zip(relation.multipliers, relation.terms, strict=True):
        if A:
            term = field.product(A.ints.tolist(), F.ints.tolist())
            total[: len(term)] = field.add(total[: len(term)], np.array(term))
    return total


@pytest.mark.parametrize("q", [31, 81])
def test_a_power_of_g_is_twisted_by_its_character(q):
    GF, M = finite_field(q), 4
    g, field = random_squarefree(GF, 1, 0) * Poly.from_ints(GF, [0, 1]), plain(GF)
    G, r = g ** ((q - 1) // 2 + M), encode(g)
    verdict = is_twisted(G, r, M, h=2 * M)
    assert verdict
    for l, U in enumerate(verdict.witnesses):
        derivative = field.values(field.hasse(G.ints.tolist(), l))
        assert derivative.tolist() == field.mul(ints(r), field.values(U.ints)).tolist()
    assert "U_0 needs degree 8" in is_twisted(G, r, M, h=2 * M - 1).reason
    assert not is_twisted(G, corrupt(r, positions=[np.flatnonzero(ints(r))[0]]), M, h=2 * M)
    assert "r(0) = 0" in is_twisted(g ** ((q - 1) // 2 + M) + g**0, r, M).reason


@pytest.mark.parametrize(("q", "d"), [(64, 3), (81, 2), (125, 2)])
def test_powers_of_a_trace_are_guided_by_it(q, d):
    GF, M = finite_field(q), 4
    g, field = random_polynomial(GF, d, 1), plain(GF)
    r = encode(g, character="trace")
    zeros = ints(r) == 0
    for i in range(1, GF.characteristic):
        F = trace_polynomial(g) ** i
        verdict = is_guided(F, r, M, h=d * M)
        assert verdict
        for l, U in enumerate(verdict.witnesses):
            derivative = field.values(field.hasse(F.ints.tolist(), l))
            assert derivative[zeros].tolist() == field.values(U.ints)[zeros].tolist()
    assert not is_guided(random_polynomial(GF, q, 2), r, M, h=d * M)


@pytest.mark.parametrize(("q", "m", "M", "c"), [(101, 2, 7, 3), (81, 2, 5, 2), (103, 3, 5, 3)])
def test_polynomials_twisted_by_one_word_are_related(q, m, M, c):
    """Lemmas 5.5 and 5.6. In the last case, c is past what two polynomials would allow."""
    GF = finite_field(q)
    g = random_squarefree(GF, 1, 0)
    G, r = g ** ((q - 1) // 2 + M), encode(g)
    polynomials = [short(GF, c, 3, seed) * G for seed in range(m)]
    relation = find_relation(polynomials, [r] * m, M)
    assert any(relation.multipliers)
    assert not plain_sum(relation).any()
    k = paper_threshold(m, c, 3 + M, M)
    assert all(pseudodegree(A) <= k and A.deg < M * q for A in relation.multipliers)


@pytest.mark.parametrize("m", [2, 3])
def test_polynomials_twisted_by_close_words_are_related(m):
    """Lemmas 5.7 and 5.8."""
    GF, M, c = finite_field(257), 8, 2
    g = random_squarefree(GF, 1, 0)
    clean = encode(g)
    words = [corrupt(clean, 4, seed) for seed in range(m)]
    locators = [error_locator(GF, differences(r, clean), M=M, c=c).E for r in words]
    relation = find_relation([E * g ** (128 + M) for E in locators], words, M)
    assert any(relation.multipliers)
    assert not plain_sum(relation).any()
    assert 257 - 4 * m <= relation.budget.points < 257
    k = paper_threshold(m, c, 16 + M, M, Fraction(4 * m, 257))
    assert max(map(pseudodegree, relation.multipliers)) <= k


def test_distant_codewords_have_no_relation():
    GF, M = finite_field(257), 8
    f, g = random_squarefree(GF, 2, 1), random_squarefree(GF, 2, 2)
    with pytest.raises(NoRelation, match="guarantee no relation"):
        find_relation([f ** (128 + M), g ** (128 + M)], [encode(f), encode(g)], M)
    assert paper_threshold(2, 2, 16, M, Fraction(1, 2)) is None


def test_bad_input_is_named():
    g = Poly.from_ints(finite_field(7), [0, 1])
    for word, named in [([1] * 6, "shape"), ([-1] * 7, "p − 1"), (finite_field(5)([1] * 7), "GF")]:
        with pytest.raises(InputError, match=named):
            is_twisted(g, word, 2)
    with pytest.raises(InputError, match="one word for each"):
        find_relation([g, g], [encode(g)], 2)
    with pytest.raises(NoRelation, match="not twisted"):
        find_relation([g, g], [encode(g)] * 2, 2)


@pytest.mark.parametrize("q", [2, 9, 101])
@pytest.mark.parametrize("bounds", [[40] * 6, [9, 12, 3, 20, 0, 15], [2] * 6])
def test_the_kernel_by_halves_is_the_whole_kernel(q, bounds):
    GF = finite_field(q)
    generic = [[random_polynomial(GF, j + 1, [i, j]) for j in range(5)] for i in range(6)]
    repeated_columns = [[row[0], row[0], 0 * row[0], row[4], row[0] + row[4]] for row in generic]
    for matrix in (generic, repeated_columns):
        found = kernel_by_halves(matrix, bounds)
        assert [each.slack for each in found] == [
            each.slack for each in polynomial_kernel(matrix, bounds)
        ]
        for each in found:
            for column in zip(*matrix, strict=True):
                products = (P * entry for P, entry in zip(each.polynomials, column, strict=True))
                assert not sum(products, 0 * column[0])
            assert all(
                P.deg + each.slack <= b for P, b in zip(each.polynomials, bounds, strict=True) if P
            )
