import itertools

import numpy as np
import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.decoding.baselines.berlekamp_welch import berlekamp_welch, key_system
from charpoly_edu.exceptions import DecodingFailure, InputError
from tests.support.oracles import plain


@pytest.mark.parametrize(("q", "d"), [(13, 0), (13, 2), (16, 3), (27, 5), (31, 4)])
def test_every_solution_gives_g_for_every_weight_up_to_the_radius(q, d):
    GF, rng, e = finite_field(q), np.random.default_rng(q), (q - d - 1) // 2
    field = plain(GF)
    for weight in range(e + 1):
        g = [*rng.integers(q, size=d).tolist(), int(rng.integers(1, q))]
        S = np.sort(rng.choice(q, weight, replace=False))
        word = field.values(g)
        word[S] = field.add(word[S], rng.integers(1, q, weight))

        result = berlekamp_welch(GF(word), d)
        assert result.polynomial.ints.tolist() == g
        assert list(result.error_positions) == S.tolist()
        # E is Z_S times any polynomial of degree at most e − |S|.
        assert len(result.system.kernel) == e - weight + 1
        other = result.system.solution(seed=weight)
        assert other.F.ints.tolist() == field.product(other.E.ints, g)
        assert not field.values(other.E.ints)[S].any()


def test_it_succeeds_exactly_when_a_codeword_is_within_the_radius():
    GF, rng, x = finite_field(7), np.random.default_rng(0), np.arange(7)
    lines = np.array([(a * x + b) % 7 for a, b in itertools.product(x, x)])
    outcomes = set()
    for word in rng.integers(7, size=(150, 7)):
        near = lines[(lines != word).sum(axis=1) <= 2]
        outcomes.add(len(near))
        if len(near):
            assert berlekamp_welch(GF(word), 1).polynomial.values().tolist() == near[0].tolist()
        else:
            with pytest.raises(DecodingFailure):
                berlekamp_welch(GF(word), 1)
    assert outcomes == {0, 1}


def test_a_row_of_the_matrix_is_the_equation_at_that_point():
    system = key_system(finite_field(7)([1, 3, 0, 4, 2, 4, 4]), d=1, e=1)
    assert system.matrix[3].tolist() == [1, 3, 9 % 7, -4 % 7, -4 * 3 % 7]


@pytest.mark.parametrize(("d", "e"), [(-1, 1), (1, -1), (3, 4), (7, None)])
def test_impossible_bounds_are_refused(d, e):
    with pytest.raises(InputError):
        berlekamp_welch(finite_field(7)([0] * 7), d, e)
