"""The linear system, its two solvers, and the solution that the proof intends."""

import math

import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu.decoding.channel import differences
from charpoly_edu.decoding.quadratic.algorithm_a import read_off
from charpoly_edu.decoding.quadratic.locator import error_free_solution
from charpoly_edu.engine.linear import matmul, null_space, rank, row_reduce
from tests.support.examples import random_polynomial, random_squarefree
from tests.support.oracles import plain


def received(q, d, e, seed=1):
    g = random_squarefree(ce.finite_field(q), d, seed)
    return g, ce.corrupt(ce.encode(g), e, seed)


def span(space):
    vectors = [solution.vector(space.parameters) for solution in space]
    return row_reduce(type(space.word), vectors)[0].tolist()


def holds(solution, word):
    """The equations, from the definitions alone."""
    field = plain(type(word))
    return all(
        np.array_equal(
            field.values(field.hasse(solution.F.ints, l)),
            field.mul(np.array(word.tolist()), field.values(U.ints)),
        )
        for l, U in enumerate(solution.U)
    )


def test_the_matrix_entry_by_entry():
    _, word = received(13, 1, 1)
    sizes = ce.Parameters(13, 1, 1, 3, 2)
    for index, row in enumerate(ce.system_matrix(word, sizes).tolist()):
        l, a = divmod(index, 13)
        expected = [math.comb(i, l) * a ** max(i - l, 0) for i in range(sizes.D + 1)]
        expected += [-int(word[a]) * a**j * (k == l) for k in range(3) for j in range(sizes.u + 1)]
        assert row == [entry % 13 for entry in expected]


@pytest.mark.parametrize("sizes", [(31, 1, 4, 3, 1), (31, 2, 6, 4, 2), (9, 1, 1, 4, 2)])
def test_the_two_solvers_give_one_space(sizes):
    _, word = received(*sizes[:3])
    literal, structured = (
        ce.solve_system(word, ce.Parameters(*sizes), solver=s) for s in ("literal", "structured")
    )
    assert literal.dimension == structured.dimension > 0
    assert span(literal) == span(structured)


@pytest.mark.parametrize("q", [3, 7, 9, 23, 25, 27, 101])
def test_the_structured_solver_on_any_word_and_parameters(q):
    """Junk solutions, an empty space, u ≥ q and D ≥ Mq included."""
    GF, rng = ce.finite_field(q), np.random.default_rng(q)
    for _ in range(8):
        M = int(rng.integers(2, min(q, 7) + 1))
        d, e, c = rng.integers(0, 4), rng.integers(0, q // 4 + 2), rng.integers(1, M)
        sizes = ce.Parameters(q, int(d), int(e), M, int(c))
        word = GF(rng.choice([0, 1, GF.characteristic - 1], q, p=[0.1, 0.45, 0.45]))
        space, expected = (
            ce.solve_system(word, sizes),
            null_space(GF, ce.system_matrix(word, sizes)),
        )
        assert space.dimension == len(expected)
        if space.dimension:
            assert span(space) == row_reduce(GF, expected)[0].tolist()
            assert holds(space.random(seed=1), word)


@pytest.mark.parametrize(
    "sizes", [(101, 2, 8, 6, 2), (81, 2, 7, 7, 3), (31, 1, 3, 3, 1), (31, 1, 0, 3, 2)]
)
@pytest.mark.parametrize("seed", [None, 5])
def test_the_error_locator_and_the_intended_solution(sizes, seed):
    sizes = ce.Parameters(*sizes)
    g, word = received(sizes.q, sizes.d, sizes.e)
    GF, S = g.GF, list(differences(word, ce.encode(g)))
    locator = ce.error_locator(GF, S, M=sizes.M, c=sizes.c, seed=seed)
    assert np.flatnonzero(plain(GF).values(locator.Z.ints) == 0).tolist() == S
    assert locator.E and not locator.E % locator.Z**sizes.M
    assert ce.pseudodegree(locator.E) <= locator.h == sizes.h
    for l, short in enumerate(locator.pseudoderivatives):
        values = plain(GF).values(plain(GF).hasse(locator.E.ints, l))
        assert short.deg <= sizes.h and np.array_equal(short.values(), values)
        assert not values[S].any()
    if S:
        assert not matmul(GF, locator.matrix, locator.kernel_vector[:, None]).any()
        assert locator.nullity == locator.unknowns - rank(GF, locator.matrix)

    intended = ce.intended_solution(g, locator)
    assert locator.E * g**sizes.w == intended.F and intended.F.deg <= sizes.D
    assert max(V.deg for V in intended.U) <= sizes.u
    assert holds(intended, word)
    alone = error_free_solution(g, sizes.M)
    assert holds(alone, ce.encode(g))
    wrong = np.flatnonzero(~alone.satisfied(word).all(axis=0)).tolist()
    assert wrong == [x for x in S if g.at(x)]


def test_the_derivatives_of_a_power():
    """Lemma 3.2."""
    g = random_polynomial(ce.finite_field(27), 3, 1)
    for l in range(9):
        H, remainder = divmod(ce.hasse_derivative(g**20, l), g ** (20 - l))
        assert not remainder and H.deg <= 3 * l - l


@pytest.mark.parametrize(("q", "d"), [(31, 1), (101, 2), (125, 1), (243, 2), (257, 3), (361, 2)])
@pytest.mark.parametrize("share", [0, 0.5, 1])
def test_every_solution_gives_g_under_proved_parameters(q, d, share):
    e = ce.reach(q, d, 0).proved_radius
    sizes = ce.reach(q, d, e).proved
    g, word = received(q, d, int(share * e))
    space = ce.solve_system(word, sizes)
    for solution in [*list(space)[:4], *(space.random(seed) for seed in range(4))]:
        parts = ce.multiplicities(solution.F)
        assert read_off(solution.F, parts, sizes.window) == g
        assert all(
            p.multiplicity in sizes.window or p.multiplicity in sizes.window_of_others
            for p in parts
        )


def test_a_locator_that_cannot_exist():
    with pytest.raises(ce.InputError, match="4 unknowns face 18 constraints"):
        ce.error_locator(ce.finite_field(101), [1, 5, 40], M=6, c=2, h=1)
