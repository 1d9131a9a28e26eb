"""The statements of sections 2 and 5 about derivatives, digits and characters."""

import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.cores import power_free_core, prime_to_p_core
from charpoly_edu.algebra.pseudo import pseudoderivatives_from_digits, vanishing
from charpoly_edu.engine.polynomial import Poly
from tests.support.examples import random_polynomial, random_squarefree
from tests.support.oracles import plain
from tests.support.statements import multiplicity


@pytest.fixture(params=[(7, None), (31, None), (9, [1, 0, 1]), (27, None), (25, None)], ids=str)
def GF(request):
    return ce.finite_field(*request.param)


def test_hasse_derivatives_are_taylor_coefficients(GF):
    A, alpha = random_polynomial(GF, 40, 1), 5
    shifted = np.zeros(1, int)
    for coefficient in A.ints[::-1]:  # A(α + Z), by Horner's rule
        shifted = np.array(plain(GF).product(shifted, [alpha, 1]))
        shifted[0] = plain(GF).add(shifted[0], coefficient)
    assert [int(ce.hasse_derivative(A, l)(alpha)) for l in range(42)] == shifted.tolist()


def test_the_product_rule(GF):
    A, B, D = random_polynomial(GF, 20, 1), random_polynomial(GF, 15, 2), ce.hasse_derivative
    for l in range(12):
        assert D(A * B, l) == sum((D(A, i) * D(B, l - i) for i in range(l)), start=D(A, l) * B)


def test_the_derivatives_of_lambda(GF):
    nonzero = {l: ce.hasse_derivative(vanishing(GF), l) for l in range(1, GF.order + 3)}
    nonzero = {l: f.ints.tolist() for l, f in nonzero.items() if f}
    assert nonzero == {1: [GF.characteristic - 1], GF.order: [1]}


def test_multiplicity_of_a_zero_past_the_characteristic(GF):
    X = Poly.from_ints(GF, [0, 1])
    assert multiplicity((X - GF(2)) ** 33 * X, 2) == 33


def test_digits_are_the_remainders_by_lambda(GF):
    A = rest = random_polynomial(GF, 4 * GF.order + 3, 1)
    for digit in ce.digits(A):
        rest, remainder = divmod(rest, vanishing(GF))
        assert digit == remainder
    assert not rest
    assert ce.from_digits(ce.digits(A)) == A


def test_pseudoderivatives_come_from_the_digits(GF):
    """Lemmas 2.4 and 5.3."""
    digits = [random_polynomial(GF, degree, degree) for degree in (2, 4, 3)]
    A = ce.from_digits(digits)
    for l, short in enumerate(pseudoderivatives_from_digits(digits, GF.order)):
        assert short == ce.pseudoderivative(A, l)
        assert np.array_equal(short.values(), plain(GF).values(plain(GF).hasse(A.ints, l)))
    assert ce.pseudodegree(A) == max(ce.pseudoderivative(A, l).deg for l in range(A.deg)) == 4


def test_the_quadratic_character_finds_the_squares(GF):
    g = random_polynomial(GF, 5, 3)
    assert ce.encode(g).tolist() == plain(GF).chi(plain(GF).values(g.ints)).tolist()


def test_a_character_cannot_see_an_mth_power(GF):
    core, h = random_squarefree(GF, 3, 1), random_polynomial(GF, 2, 2).monic()
    split = power_free_core((core * h**2).scaled(3))
    assert (split.constant, split.core, split.h) == (3, core, h)
    assert ce.canonical(core**3) == core


def test_the_cube_free_core_keeps_squares():
    GF = ce.finite_field(31)
    a, b = Poly.from_ints(GF, [1, 1]), Poly.from_ints(GF, [2, 1])
    assert ce.canonical(a**5 * b**3, character="power", order=3) == a**2


@pytest.mark.parametrize("q", [16, 27, 25, 7])
def test_the_trace_cannot_see_a_pth_power(q):
    GF = ce.finite_field(q)
    g, p, trace = random_polynomial(GF, 20, 1), GF.characteristic, character_of(GF, "trace")
    split = prime_to_p_core(g)
    assert not split.core.ints[::p].any()
    assert split.core + split.h**p - split.h + GF(split.constant) == g
    assert np.array_equal(
        trace.codeword(g), (trace.codeword(split.core) + trace(split.constant)) % p
    )


@pytest.mark.parametrize(
    ("q", "options", "message"),
    [
        (16, {}, "16 is even"),
        (7, {"character": "cubic"}, "'cubic'"),
        (7, {"character": "power"}, "needs an order"),
        (7, {"character": "power", "order": 5}, "5 does not divide"),
        (7, {"order": 3}, "not 3"),
    ],
)
def test_a_character_that_does_not_exist(q, options, message):
    with pytest.raises(ce.InputError, match=message):
        ce.encode(Poly.from_ints(ce.finite_field(q), [0, 1]), **options)
