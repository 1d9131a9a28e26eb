"""Page 2 and its mathematics, against plain integers."""

import math
import re
from functools import partial
from itertools import product

import numpy as np
import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.algebra.sums import least_distance, sample_sums, weil_bound
from charpoly_edu.course import catalogue
from tests.support import integers as plain
from tests.support.pages import facts, shown

page = catalogue.load("02-characters")

panel = partial(facts, "02-characters")
every_draw = pytest.mark.parametrize("seed", range(5))


def test_the_opening_pair_differs_in_about_half_of_its_places():
    pairs = list(zip(plain.word([7, 3, 1], 101), plain.word([8, 3, 1], 101), strict=True))
    distance = sum(a != b for a, b in pairs)
    assert 40 < distance < 60
    assert panel("pair") == {
        "distance": str(distance),
        "sum": str(sum(a * b for a, b in pairs)),
        "weil": str(int(3 * 101**0.5)),
        "least": "34",
    }
    assert math.ceil((101 - 4 - 3 * 101**0.5) / 2) == 34


def test_squares_and_constants_are_not_seen():
    assert panel("pair", f="(x^2+3x+7)(x+1)^2")["distance"] == "1"
    flipped = panel("pair", f="2(x^2+3x+7)")
    assert (flipped["distance"], flipped["sum"], flipped["weil"]) == ("99", "-99", "none")
    assert "same squarefree core" in shown("02-characters", "pair", f="x^2+3x+7")


def test_a_large_degree_meets_the_weil_bound_exactly():
    found = panel("pair", q=49, g="x^7+x", f="1")
    assert (found["distance"], found["sum"], found["weil"]) == ("7", "42", "42")


def test_the_least_distance_holds_for_all_squarefree_quadratics():
    p = 23
    monic = [[c, b, 1] for b, c in product(range(p), repeat=2) if (b * b - 4 * c) % p]
    words = np.array([plain.word(f, p) for f in monic])
    distances = (words[:, None] != words).sum(axis=2)[np.triu_indices(len(words), 1)]
    assert 0 < least_distance(p, 4) <= distances.min()


@pytest.mark.parametrize("beta", range(13))
def test_eulers_power_is_one_where_there_are_two_roots(beta):
    roots = [x for x in range(13) if x * x % 13 == beta]
    assert panel("euler", beta=beta) == {
        "roots": ", ".join(map(str, roots)) or "none",
        "power": str(len(roots) - 1),
        "squares": "6",
    }


def test_sampled_sums_are_those_that_occur():
    cubics = {sum(plain.word([*lower, 1], 7)) for lower in product(range(7), repeat=3)}
    assert set(sample_sums(finite_field(7), 3, 3000, seed=1).sums.tolist()) == cubics
    quadratics = sample_sums(finite_field(27), 2, 400, seed=1)
    assert (set(quadratics.sums), set(quadratics.square_sums)) == ({-1}, {26})


@pytest.mark.parametrize(("q", "n"), [(11, 4), (49, 7), (101, 1), (243, 5)])
def test_no_sampled_sum_passes_the_weil_bound(q, n):
    assert int(panel("sums", q=q, n=n)["largest"]) <= weil_bound(q, n) == int((n - 1) * q**0.5)


def test_interpolation_works_up_to_degree_two_and_one_error_spoils_it():
    assert panel("interpolation", g="x^2+3x+7")["wrong"] == "0"
    assert panel("interpolation", g="x^2+3x+7", e=1)["wrong"] == "30"
    power = plain.times(31, *[[7, 3, 0, 1]] * 15)
    folded = [*plain.on_the_field(power, 31), *[0] * 15]
    wrong = sum(a != b for a, b in zip(power, folded, strict=True))
    assert panel("interpolation") == {"unknowns": "46", "values": "31", "wrong": str(wrong)}


@every_draw
def test_the_answers_about_single_polynomials(seed):
    squares = page.question("squares", seed)
    q = plain.numbers(squares.prompt)[0]
    assert squares.answer == {b for b in range(q) if pow(b, (q - 1) // 2, q) == 1}

    shift = page.question("shift", seed)
    q, root = plain.numbers(shift.figure.alt)[::2]
    assert plain.word(shift.answer.ints.tolist(), q).index(0) == root

    core = page.question("core", seed)
    factors = re.findall(r"\(X \+ (\d)\)(?:\^\{(\d)\})?", core.prompt)
    odd = [[int(a), 1] for a, times in factors if int(times or 1) % 2]
    assert core.answer.ints.tolist() == plain.times(101, *odd)


@every_draw
def test_the_answers_about_distances(seed):
    distance = page.question("distance", seed)
    q, total = plain.numbers(distance.prompt)
    assert sum([-1] * distance.answer + [1] * (q - distance.answer)) == total

    radius = page.question("radius", seed)
    q, root, _, d = plain.numbers(radius.prompt)
    assert 2 * radius.answer < (q - 2 * d - (2 * d - 1) * root) / 2 <= 2 * (radius.answer + 1)
