import math

import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu.decoding.trace.algorithm_b import (
    algorithm_b,
    algorithm_b_literal,
    read_coefficient,
)
from charpoly_edu.decoding.trace.parameters import RoundParameters
from charpoly_edu.decoding.trace.system import solve_trace_system
from charpoly_edu.engine.linear import rank
from charpoly_edu.engine.polynomial import Poly
from tests.support.characters import NOISES, damaged, plain_power, plain_trace
from tests.support.oracles import plain

# Each at the most errors for which its M and c are proved.
PROVED = [
    RoundParameters(32, 2, 3, 4, 4, 1),
    RoundParameters(64, 2, 5, 6, 5, 1),
    RoundParameters(128, 2, 5, 14, 5, 1),
    RoundParameters(81, 3, 2, 17, 3, 1),
    RoundParameters(243, 3, 4, 38, 2, 0),
    RoundParameters(125, 5, 3, 27, 3, 1),
]


def example(P, noise, seed, top=None, errors=None):
    """The coefficients of a random g, and a noisy Tr∘g."""
    GF, rng = ce.finite_field(P.q), np.random.default_rng(seed)
    g, rival = rng.integers(1, P.q, (2, P.d + 1))
    g[-1] = g[-1] if top is None else top
    e = P.e if errors is None else errors
    return g, damaged(GF, plain_trace(GF, g), e, noise, plain_trace(GF, rival), rng)


def derivatives(GF, coefficients, M):
    return np.array([plain(GF).values(plain(GF).hasse(list(coefficients), l)) for l in range(M)])


def literal_matrix(r, P, top):
    """One column for each coefficient of F, of the digits of E, and of the U_ℓ."""
    GF, field, q, M = type(r), plain(type(r)), P.q, P.M
    points = np.arange(q)
    columns = [
        [field.mul(math.comb(i, l) % P.p, plain_power(GF, points, max(i - l, 0))) for l in range(M)]
        for i in range(P.D - P.h + top + 1)
    ]
    power = [1]
    for i in range(P.c + 1):
        for j in range((top if i == P.c else P.h) + 1):
            columns.append(field.mul(derivatives(GF, [0] * j + power, M), np.array(r, int)))
        power = field.product([0, P.p - 1, *[0] * (q - 2), 1], power)
    for l in range(M):
        columns += [np.outer(np.arange(M) == l, plain_power(GF, points, j)) for j in range(P.u + 1)]
    return np.reshape(columns, (len(columns), M * q)).T


def vector(solution, P):
    def pad(f, degree):
        assert f.deg <= degree
        return np.pad(f.ints, (0, degree - f.deg))

    E, U = [pad(E, P.h) for E in solution.E_digits], [pad(U, P.u) for U in solution.U]
    return np.concatenate([pad(solution.F, P.D), *E, *U])


@pytest.mark.parametrize(
    ("P", "top"),
    [
        (RoundParameters(16, 2, 3, 1, 4, 1), 2),
        (RoundParameters(16, 2, 1, 3, 1, 0), 3),
        (RoundParameters(32, 2, 3, 4, 4, 1), 3),
        (RoundParameters(32, 2, 5, 1, 5, 1), 0),  # W reaches past the top of F
        (RoundParameters(27, 3, 2, 4, 3, 1), 6),
        (RoundParameters(25, 5, 3, 7, 3, 1), 10),  # not counted
    ],
    ids=str,
)
def test_the_solver_gives_the_null_space_of_the_literal_system(P, top):
    _, r = example(P, "random", seed=1, errors=P.e - 1)
    GF, field = type(r), plain(type(r))
    space, matrix = solve_trace_system(r, P, top), literal_matrix(r, P, top)
    assert space.dimension == matrix.shape[1] - rank(GF, matrix)
    basis = [space.combination(weights) for weights in np.eye(space.dimension, dtype=int)]
    assert rank(GF, [vector(solution, P) for solution in basis]) == space.dimension
    for solution in (*basis[:4], space.random(1), space.random(2)):
        assert solution.E_digits[-1].deg <= top and solution.F.deg <= P.D - P.h + top
        U = np.array([field.values(U.ints) for U in solution.U])
        right = field.add(field.mul(derivatives(GF, solution.E.ints, P.M), np.array(r, int)), U)
        assert np.array_equal(derivatives(GF, solution.F.ints, P.M), right)


@pytest.mark.parametrize("P", PROVED, ids=str)
def test_every_solution_with_a_top_digit_gives_the_coefficient_when_proved(P):
    """Theorem 4.2, on arbitrary vectors, with and without a term of degree d."""
    assert P.proved
    read = 0
    for seed, noise in enumerate(NOISES * 2):
        errors = P.e if seed < len(NOISES) else P.e // 2
        g, r = example(P, noise, seed, top=0 if seed % 3 == 0 else None, errors=errors)
        hidden = Poly.from_ints(type(r), g)
        G = sum((hidden ** (P.p**i) for i in range(1, hidden.GF.degree)), start=hidden)
        space = solve_trace_system(r, P)
        drawn = [space.random(draw) for draw in range(4)]
        for solution in [*drawn, *map(space.raised, space.generators)]:
            K = solution.F - solution.E * G
            assert not K or K.deg in P.proof.window
            if solution.E_digits[-1]:
                assert read_coefficient(solution, P) == g[-1]
                read += 1
    assert read > 30


@pytest.mark.parametrize("P", [PROVED[0], PROVED[1], PROVED[3], PROVED[5]], ids=str)
@pytest.mark.parametrize("noise", NOISES)
def test_the_loop_over_exact_degrees_agrees_with_one_solve(P, noise):
    g, r = example(P, noise, seed=3)
    found = algorithm_b_literal(r, P)
    assert found.coefficient == algorithm_b(r, P).coefficient == g[-1]
    F, E = found.solution.F, found.solution.E
    assert 0 <= E.deg - P.c * P.q <= P.h
    assert F.deg - E.deg == P.d * P.q // P.p


@pytest.mark.parametrize("P", [PROVED[0], PROVED[3], RoundParameters(64, 2, 5, 7, 7, 1)], ids=str)
@pytest.mark.parametrize("errors", [0, 4])
def test_no_exact_degree_works_when_the_coefficient_is_absent(P, errors):
    _, r = example(P, "random", seed=4, top=0, errors=errors)
    found = algorithm_b_literal(r, P)
    assert (found.solution, found.coefficient) == (None, 0)
    assert algorithm_b(r, P).coefficient == 0


def test_one_solve_reports_a_word_that_is_far_from_the_code():
    P = PROVED[2]
    noise = ce.finite_field(P.q)(np.random.default_rng(0).integers(0, 2, P.q))
    with pytest.raises(ce.DecodingFailure, match="X\\^5 has no solution"):
        algorithm_b(noise, P)
