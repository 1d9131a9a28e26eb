import math
import pickle
from fractions import Fraction

import flint
import galois
import numpy as np
import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.engine import fft, loops
from charpoly_edu.engine.approximant import polynomial_kernel
from charpoly_edu.engine.arithmetic import arithmetic
from charpoly_edu.engine.convolution import matrix_product
from charpoly_edu.engine.linear import matmul, null_space, rank
from charpoly_edu.engine.polynomial import Poly, interpolate
from tests.support.examples import random_polynomial
from tests.support.oracles import plain

FIELDS = [(2, None), (3, None), (101, None), (9, [1, 0, 1]), (16, [1] * 5), (125, None)]


@pytest.fixture(params=FIELDS, ids=str)
def GF(request):
    return finite_field(*request.param)


def test_elements_follow_the_definition_of_the_field(GF):
    field, x = arithmetic(GF), np.arange(GF.order)
    assert np.array_equal(field.add(x[:, None], x), plain(GF).add(x[:, None], x))
    assert np.array_equal(field.mul(x[:, None], x), plain(GF).mul(x[:, None], x))
    assert not field.add(x, field.neg(x)).any()
    assert (field.mul(x[1:], field.inv(x[1:])) == 1).all()
    n = np.arange(140)
    expected = [[math.comb(i, k) % field.p for k in n] for i in n]
    assert field.binomial(n[:, None], n).tolist() == expected


@pytest.mark.parametrize("degrees", [(0, 0), (3, 40), (600, 700), (450, 5000), (2000, 4100)])
def test_products_and_quotients(GF, degrees):
    a, b = (random_polynomial(GF, degree, seed) for seed, degree in enumerate(degrees))
    assert (a * b).ints.tolist() == plain(GF).product(a.ints, b.ints)
    quotient, remainder = divmod(b, a)
    assert quotient * a + remainder == b
    assert remainder.deg < a.deg


@pytest.mark.parametrize("degree", [0, 5, 100, 400])
def test_values_and_interpolation(GF, degree):
    f = random_polynomial(GF, degree, 1)
    expected = plain(GF).values(f.ints)
    assert np.array_equal(f.values(), expected)
    assert int(f(1)) == expected[1]
    R = interpolate(GF, expected)
    assert R.deg < GF.order
    assert np.array_equal(plain(GF).values(R.ints), expected)


def test_any_slice_of_a_matrix_product(GF):
    rng = np.random.default_rng(0)
    for _ in range(25):
        short, long = rng.integers(1, 12), rng.integers(1, 200)
        A, B = rng.integers(0, GF.order, (short, 2, 2)), rng.integers(0, GF.order, (long, 2, 3))
        start = rng.integers(0, short + long - 1)
        stop = rng.integers(start + 1, short + long)
        terms = [np.array(plain(GF).product(A[:, 1, j], B[:, j, 2])) for j in range(2)]
        found = matrix_product(arithmetic(GF), A, B, start, stop)[:, 1, 2]
        assert np.array_equal(found, plain(GF).add(*terms)[start:stop])


@pytest.mark.parametrize(("length", "terms"), [(60, 1), (2**19, 1), (2**12, 64)])
@pytest.mark.parametrize("alternating", [False, True])
def test_the_worst_coefficients_at_the_largest_q(length, terms, alternating):
    p = 1048573
    signs = (-1) ** np.arange(2 * length - 1) if alternating else np.ones(2 * length - 1, int)
    A = np.repeat((signs[:length] * (p // 2) % p)[:, None, None], terms, axis=2)
    overlaps = np.minimum(np.arange(1, 2 * length), np.arange(2 * length - 1, 0, -1))
    expected = signs * overlaps * (terms * (p // 2) ** 2 % p) % p
    found = matrix_product(arithmetic(finite_field(p)), A, A.transpose(0, 2, 1))
    assert np.array_equal(found[:, 0, 0], expected)


@pytest.mark.parametrize("p", [2, 3, 1009, 1048573])
def test_unreduced_sums_are_reduced_exactly_up_to_their_bound(p):
    sums = np.random.default_rng(p).integers(p + 1, 2**62 - 1, 3000)
    multiples = sums - sums % p
    row = np.concatenate([sums, multiples, multiples - 1, [0, p, 2**31 - 1, 2**31, 2**62 - 1]])
    expected = row % p
    loops._reduce_mod(row, p)
    assert np.array_equal(row, expected)


def test_null_space(GF):
    rng = np.random.default_rng(2)
    left = np.vstack([np.eye(5, dtype=int), rng.integers(0, GF.order, (6, 5))])
    right = np.hstack([rng.integers(0, GF.order, (5, 4)), np.eye(5, dtype=int)])
    matrix = matmul(GF, left, right)
    basis = null_space(GF, matrix)
    assert (rank(GF, matrix), basis.shape, rank(GF, basis)) == (5, (4, 9), 4)
    assert not matmul(GF, matrix, basis.T).any()


@pytest.mark.parametrize("bounds", [(700, 650, 720), (300, 400, 350), (5, -1, 9)])
def test_a_polynomial_kernel_is_complete(GF, bounds):
    # The two columns are multiples of one, so the equations have low rank.
    first = [random_polynomial(GF, 600, seed) for seed in range(3)]
    matrix = [[f, f.shifted(1) + f] for f in first]
    generators = polynomial_kernel(matrix, bounds)
    shifts = [
        np.pad(f.ints, (j, max(bounds) - j))
        for f, bound in zip(first, bounds, strict=True)
        for j in range(bound + 1)
    ]
    assert sum(g.slack + 1 for g in generators) == len(shifts) - rank(GF, shifts)
    for generator in generators:
        a, b, c = (P * f for P, f in zip(generator.polynomials, first, strict=True))
        assert not a + b + c
        assert all(
            P.deg + generator.slack <= n for P, n in zip(generator.polynomials, bounds, strict=True)
        )


def test_polynomials_work_with_galois():
    GF = galois.GF(101)
    ours, theirs = Poly.from_ints(GF, [7, 3, 1]), galois.Poly([1, 3, 7], field=GF)
    assert ours == theirs and theirs == ours and hash(ours) == hash(theirs)
    assert theirs * ours == theirs**2 == ours**2
    assert theirs - ours == 0
    assert GF(5) * ours == 5 * ours == theirs * GF(5)
    assert pow(ours, 30, theirs + GF(1)) == pow(theirs, 30, theirs + GF(1))
    assert ours.derivative() == theirs.derivative()
    assert ours(theirs) == theirs(theirs)
    assert np.array_equal(ours(GF.elements), theirs(GF.elements))
    assert pickle.loads(pickle.dumps(ours)) == theirs
    assert repr(ours) == repr(theirs)


def test_the_roots_of_unity_are_as_close_as_the_rounding_bound_assumes():
    N = 2**13
    w, turns = fft.roots(N), {1: Fraction(1, 4)}  # block k's w is exp(iπ·turns[k])
    for k in range(2, N):
        turns[k] = turns[k // 2] / 2 + Fraction(k % 2, 2)
    with flint.ctx.workprec(120):
        for k, turn in turns.items():
            exact = flint.acb(flint.fmpq(turn.numerator, turn.denominator)).exp_pi_i()
            assert abs(exact - flint.acb(complex(w[k]))) < 4 * 2.0**-53
