"""Page 2b and its mathematics, against plain integers."""

import math
from functools import partial
from itertools import product

import numpy as np
import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.algebra.sums import least_distance, sample_sums, weil_bound
from charpoly_edu.course import catalogue
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.rivals import distances_to_quadratics
from tests.support import integers as plain
from tests.support.pages import facts, prose, shown, text_of

SLUG = "02b-distance"
page = catalogue.load(SLUG)

panel = partial(facts, SLUG)
every_draw = pytest.mark.parametrize("seed", range(5))


def apart(f, g, p):
    return sum(a != b for a, b in zip(plain.word(f, p), plain.word(g, p), strict=True))


def products(f, g, p):
    return [a * b for a, b in zip(plain.word(f, p), plain.word(g, p), strict=True)]


def test_the_best_forgery_is_four_away():
    found = {(a, b): apart([b, a, 1], [1, 0, 1], 11) for a, b in product(range(11), repeat=2)}
    assert sorted(found.values())[:2] == [0, 4] == [found[0, 1], found[0, 5]]
    assert least_distance(11, 4) <= 0
    for a, b in (0, 1), (0, 5), (7, 6):
        assert panel("compare", a=a, b=b)["distance"] == str(found[a, b])
    assert panel("compare") == {"distance": "7", "equal": "0"}


@pytest.mark.parametrize("p", [11, 13])
def test_every_rival_is_measured(p):
    rivals = [[b, a, 1] for a, b in product(range(p), repeat=2) if (a * a - 4 * b) % p]
    expected = [apart(f, [7, 3, 1], p) for f in rivals if f != [7, 3, 1]]
    g = Poly.from_ints(finite_field(p), [7, 3, 1])
    assert distances_to_quadratics(g).tolist() == expected


def test_the_best_rival_misses_a_growing_share():
    nearest = {q: int(panel("crowd", size=q)["nearest"]) for q in (11, 41, 101)}
    assert nearest[11] / 11 < nearest[41] / 41 < nearest[101] / 101
    assert nearest[101] == apart([54, 7, 1], [7, 3, 1], 101) == 42


def test_the_piles_in_the_prose():
    small, large = products([1, 0, 1], [2, 0, 1], 11), products([7, 3, 1], [8, 3, 1], 101)
    assert [small.count(sign) for sign in (1, -1, 0)] == [4, 5, 2]
    assert "sum = 4 − 5 = −1" in text_of(shown(SLUG, "cancel", step=3))
    assert (large.count(1), large.count(-1), apart([7, 3, 1], [8, 3, 1], 101)) == (45, 52, 56)


@pytest.mark.parametrize(("q", "bound"), [(101, 30), (10007, 300)])
def test_the_walk_ends_on_its_target_unless_it_is_a_square(q, bound):
    total = sum(products([7, 3, 1], [8, 3, 1], q))
    assert panel("walk", size=q) == {"sum": str(total), "weil": str(bound)}
    assert abs(total) <= bound
    assert f"covers {round(100 * bound / q)}% of it" in text_of(shown(SLUG, "walk", size=q))
    square = panel("walk", size=q, b=7)
    assert square["weil"] == "does not apply" and int(square["sum"]) >= q - 2


@pytest.mark.parametrize("q", [101, 1009, 10007])
def test_the_table_of_safe_errors(q):
    distance = math.ceil((q - 4 - 3 * q**0.5) / 2)
    e = (distance - 1) // 2
    assert f" | {distance} | {e} ({e / q:.0%}) |" in prose(SLUG)


def test_the_discs_meet_at_seventeen():
    assert ["do not meet" in shown(SLUG, "quarter", e=e) for e in (16, 17)] == [True, False]


def test_two_messages_of_large_degree_collide():
    assert apart([1, 0, 1], [1, 0, 0, 0, 1], 7) == 0


def test_the_least_distance_holds_for_all_squarefree_quadratics():
    p = 23
    monic = [[c, b, 1] for b, c in product(range(p), repeat=2) if (b * b - 4 * c) % p]
    words = np.array([plain.word(f, p) for f in monic])
    distances = (words[:, None] != words).sum(axis=2)[np.triu_indices(len(words), 1)]
    assert 0 < least_distance(p, 4) <= distances.min()


def test_sampled_sums_are_those_that_occur():
    cubics = {sum(plain.word([*lower, 1], 7)) for lower in product(range(7), repeat=3)}
    assert set(sample_sums(finite_field(7), 3, 3000, seed=1).sums.tolist()) == cubics
    quadratics = sample_sums(finite_field(27), 2, 400, seed=1)
    assert (set(quadratics.sums), set(quadratics.square_sums)) == ({-1}, {26})


@pytest.mark.parametrize(("q", "n"), [(11, 4), (49, 7), (101, 1), (243, 5)])
def test_no_sampled_sum_passes_the_weil_bound(q, n):
    assert int(panel("sums", q=q, n=n)["largest"]) <= weil_bound(q, n) == int((n - 1) * q**0.5)


@every_draw
def test_the_answers_about_distances(seed):
    distance = page.question("distance", seed)
    q, total = plain.numbers(distance.prompt)
    assert sum([-1] * distance.answer + [1] * (q - distance.answer)) == total

    radius = page.question("radius", seed)
    q, root, _, d = plain.numbers(radius.prompt)
    assert 2 * radius.answer < (q - 2 * d - (2 * d - 1) * root) / 2 <= 2 * (radius.answer + 1)
