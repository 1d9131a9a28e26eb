"""Sections 5.1 to 5.3."""

from fractions import Fraction
from itertools import product

import numpy as np
import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.algebra.pseudo import from_digits, pseudodegree
from charpoly_edu.decoding.quadratic.locator import error_locator
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError, TooLarge
from charpoly_edu.stepanov.pseudo import code as code_module
from charpoly_edu.stepanov.pseudo.code import PseudopolynomialCode
from charpoly_edu.stepanov.pseudo.pseudodegree import pseudodegree_by_derivatives
from charpoly_edu.stepanov.pseudo.windows import disjoint, factor_multiplicity, small_factor
from charpoly_edu.stepanov.pseudo.zeros import (
    count_zeros,
    orders_of_vanishing,
    prescribable,
    zero_bound,
)
from tests.support.examples import random_polynomial
from tests.support.oracles import plain
from tests.support.statements import (
    digit_degrees,
    expansion_rules,
    frobenius_expansion,
    from_frobenius_expansion,
    product_rule,
    residues,
    sum_rule,
)

FIELDS = [5, 8, 9, 13, 27]


def with_digits(GF, degrees, seed):
    return from_digits([random_polynomial(GF, k, [seed, i]) for i, k in enumerate(degrees)])


@pytest.mark.parametrize("q", FIELDS)
def test_both_definitions_of_pseudodegree_agree(q):
    rng = np.random.default_rng(q)
    for seed, count in enumerate([1, 2, 3, 4, min(q + 2, 11)]):  # also more digits than q
        degrees = rng.integers(0, min(q, 7), count).tolist()
        A = with_digits(finite_field(q), degrees, seed)
        assert digit_degrees(A) == degrees
        assert pseudodegree_by_derivatives(A) == max(degrees)
        assert pseudodegree_by_derivatives(A, every_order=True) == max(degrees)
    assert pseudodegree_by_derivatives(0 * A) == pseudodegree(0 * A) == -1


@pytest.mark.parametrize("q", FIELDS)
def test_rules_for_sums_and_products(q):
    A, B = with_digits(finite_field(q), [1, 3, 0], 1), with_digits(finite_field(q), [1, 0], 2)
    assert (sum_rule(A, B).observed, sum_rule(A, B).bound) == (3, 3)
    assert (product_rule(A, B).observed, product_rule(A, B).bound) == (4, 4)
    assert (sum_rule(A, B - A).observed, sum_rule(A, B - A).bound) == (1, 3)
    C = with_digits(finite_field(q), [q - 1, q - 2], 3)
    assert product_rule(C, C).holds
    assert product_rule(A, 0 * A).holds


@pytest.mark.parametrize("q", FIELDS)
def test_the_expansion_in_powers_of_x_to_the_q(q):
    GF = finite_field(q)
    for A in (with_digits(GF, [2, 1, 2], 1), random_polynomial(GF, 3 * q, 2)):
        assert from_frobenius_expansion(frobenius_expansion(A)) == A
        assert all(rule.holds for rule in expansion_rules(A))
    # X^(2q+1) = X·(Λ + X)², so the loss of one for each digit is real.
    _, reverse = expansion_rules(Poly.from_ints(GF, [0, 1]) ** (2 * q + 1))
    assert reverse.observed == reverse.bound == 3


@pytest.mark.parametrize("q", [13, 16, 27])
def test_multiplicities_and_degree_stay_in_their_windows(q):
    GF = finite_field(q)
    H = random_polynomial(GF, 2, 0)
    for A in (H ** (q + 1), with_digits(GF, [3, 3], 1) ** 2, error_locator(GF, [1], M=8, c=3).E):
        found = residues(A)
        assert found.holds
        assert found.multiplicity_window.high < q - 1
    assert residues(H**6 * H.scaled(2) ** q).multiplicity_window.high >= 6


def test_factor_multiplicity():
    GF = finite_field(9)
    x, other = Poly.from_ints(GF, [0, 1]), Poly.from_ints(GF, [1, 1]) ** 3
    assert [factor_multiplicity(x**n * other, x) for n in range(40)] == list(range(40))


def test_windows_are_disjoint_when_they_share_no_residue():
    windows = [Window(low, low + width, 7) for low in range(-3, 8) for width in range(8)]
    for a, b in product(windows, repeat=2):
        first, second = ({n % 7 for n in range(w.low, w.high + 1)} for w in (a, b))
        assert disjoint(a, b) == (not first & second)


@pytest.mark.parametrize(
    ("c", "k", "M"), [(1, 13, 3), (2, 12, 5), (3, 9, 4), (4, 20, 9), (2, 3, 5)]
)
def test_prescribed_zeros_are_there_and_within_theorem_5_4(c, k, M):
    GF = finite_field(31)
    for seed in range(4):
        S = np.random.default_rng(seed).permutation(31)[: prescribable(c, k, M)].tolist()
        A = error_locator(GF, S, M=M, c=c, h=k - 1, seed=seed).E
        table = [plain(GF).values(plain(GF).hasse(A.ints.tolist(), l)) for l in range(M)]
        count = count_zeros(A, M)
        assert count.zeros == tuple(np.flatnonzero(~np.any(table, axis=0)))
        assert set(S) <= set(count.zeros)
        assert count.proved
        assert count.observed <= count.bound <= zero_bound(c, k, M)


def test_theorem_5_4_is_not_claimed_for_extension_fields():
    assert not count_zeros(error_locator(finite_field(27), [1, 2], M=5, c=2).E, 5).proved


def test_the_plus_c_of_theorem_5_4_cannot_be_dropped():
    """The paper's summary says 2ck/M zeros and distance (1 − 2R)q. X^q = Λ + X has more."""
    code = PseudopolynomialCode(finite_field(11), M=10, c=2, k=2)
    count = count_zeros(Poly.from_ints(code.GF, [0, 1]) ** 11, 10)
    assert (count.c, count.k) == (2, 2)
    assert Fraction(2 * 2 * 2, 10) < count.observed == 1 <= count.bound
    assert code.distance_bound <= code.true_distance == 10 < (1 - 2 * code.rate) * 11


def test_orders_of_vanishing():
    GF = finite_field(5)
    A = Poly.from_ints(GF, [0, 1]) ** 7 * Poly.from_ints(GF, [1, 1]) ** 2
    assert orders_of_vanishing(A, 6).tolist() == [6, 0, 0, 0, 2]


@pytest.mark.parametrize(
    ("q", "M", "c", "k"),
    [
        (5, 2, 1, 4),
        (5, 3, 2, 3),
        (5, 2, 2, 3),
        (7, 3, 2, 3),
        (7, 4, 3, 2),
        (4, 3, 2, 3),
        (9, 3, 2, 2),
    ],
)
def test_the_true_distance_against_every_codeword(q, M, c, k):
    code = PseudopolynomialCode(finite_field(q), M, c, k)
    field, words = plain(code.GF), np.zeros((1, q, M), np.int64)
    for unit in np.eye(c * k, dtype=int):
        A = code.polynomial(unit)
        word = np.transpose([field.values(field.hasse(A.ints.tolist(), l)) for l in range(M)])
        assert code.encode(A).tolist() == word.tolist()
        words = np.concatenate([field.add(words, field.mul(a, word)) for a in range(q)])
    assert code.true_distance == words[1:].any(axis=2).sum(axis=1).min()
    assert code.distance_bound <= code.true_distance <= code.singleton_bound
    assert q ** int(code.rate * M * q) == len(np.unique(words.reshape(len(words), -1), axis=0))


def test_the_code_refuses_what_it_cannot_do(monkeypatch):
    GF = finite_field(31)
    with pytest.raises(InputError, match="c = 4"):
        PseudopolynomialCode(GF, M=3, c=4, k=2)
    code = PseudopolynomialCode(GF, M=3, c=2, k=15)
    with pytest.raises(InputError, match="pseudodegree 15"):
        code.encode(random_polynomial(GF, 15, 0))
    with pytest.raises(InputError, match="30 elements"):
        code.polynomial([1, 2])
    monkeypatch.setattr(code_module, "_MOST_SUBSETS", 50)
    with pytest.raises(TooLarge, match="true distance"):
        _ = code.true_distance


def test_a_small_factor_is_the_smallest():
    GF = finite_field(7)
    quadratic, cubic = Poly.from_ints(GF, [1, 0, 1]), Poly.from_ints(GF, [2, 0, 0, 1])
    assert quadratic.values().all() and cubic.values().all()  # no roots, so both are irreducible
    assert small_factor(quadratic * cubic, most=3) == quadratic
    assert small_factor(cubic**2, most=3) == cubic
    assert small_factor(cubic, most=2) is None
