"""The numbers on page 11, against the definitions."""

import re
from math import comb

import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu.course import catalogue
from charpoly_edu.engine.linear import rank
from tests.support.characters import plain_power, plain_trace
from tests.support.oracles import plain
from tests.support.pages import facts, shown, text_of

SLUG = "11-traces"
DRAWS = range(6)


def question(name, seed=0):
    return catalogue.load(SLUG).question(name, seed=seed)


def squares_to(q, found):
    """a² = a_d·b², by the schoolbook product."""
    mul, (a, b, a_d) = (
        plain(ce.finite_field(q)).mul,
        (int(found[k]) for k in ("a", "b", "coefficient")),
    )
    return mul(a, a) == mul(a_d, mul(b, b))


def test_each_step_finds_one_coefficient_and_the_last_shows_the_errors():
    for step, coefficient in enumerate(["9", "4", "7"], 1):
        found = facts(SLUG, "peel", step=step)
        assert (found["coefficient"], found["status"]) == (coefficient, "proved")
        assert squares_to(128, found)
    last = facts(SLUG, "peel", step=4)
    assert last == {"found": "$9X^{5} + 4X^{3} + 7X$", "constant": "0", "distance": "14"}


def test_the_things_to_try_happen():
    assert facts(SLUG, "peel", g="9x^5+7x", step=2)["a"] == "0"
    assert facts(SLUG, "peel", e=18)["status"] == "counted"
    assert facts(SLUG, "peel", e=32)["found"] == "nothing"
    assert "core" in text_of(shown(SLUG, "peel", g="x^6+x", step=4))
    assert facts(SLUG, "even", g="x^2+x") == {"core": "$0$", "distance": "0 of 128"}
    assert facts(SLUG, "even", g="x^2+x+1")["distance"] == "128 of 128"


def test_the_names_of_elements_in_the_prose():
    field = plain(ce.finite_field(128))
    assert (field.add(9, 1), field.mul(2, 2), field.mul(19, 19)) == (8, 4, 3)
    assert facts(SLUG, "even")["core"] == "$X^{3} + 19X$"


def test_past_its_reach_the_panel_says_how_far_the_count_goes():
    assert "room for 21 errors, and this word has 32" in text_of(shown(SLUG, "peel", e=32))


def test_counted_parameters_can_fail_at_their_edge():
    assert facts(SLUG, "peel", e=20)["status"] == "counted"
    assert ce.reach(128, 5, 21, character="trace").status == "counted"
    assert "only counted" in text_of(shown(SLUG, "peel", e=21))


def test_other_solutions_change_a_and_b_but_not_the_coefficient():
    drawn = [facts(SLUG, "windows", seed=seed, top=200) for seed in DRAWS]
    assert len({(found["a"], found["b"]) for found in drawn}) == len(drawn)
    assert all(found["coefficient"] == "200" and squares_to(256, found) for found in drawn)


def test_the_proof_ends_where_the_bands_touch():
    most = question("last-proved").answer
    for e, proved in ((most, "yes"), (most + 1, "no")):
        found = facts(SLUG, "windows", e=e)
        k, u, h = (int(found[name]) for name in "kuh")
        assert found["proved"] == proved
        assert (k + u < 128) == (proved == "yes") and h == 2 * e and u < h + 3 * 8
    assert most > 256 // 8 and facts(SLUG, "windows", e=50)["coefficient"] == "9"


@pytest.mark.parametrize("seed", DRAWS)
def test_the_answers_follow_from_the_definitions(seed):
    asked = question("degree", seed)
    q, d, degree = map(int, re.findall(r"\d+", asked.prompt))
    assert asked.answer == (degree + d * q // 2) % q

    asked, GF = question("coefficient", seed), ce.finite_field(16)
    i, j = map(int, re.findall(r"[ab] = z\^\{(\d+)", asked.prompt))
    a, b, root = (plain_power(GF, np.array(2), n) for n in (i, j, 8 * asked.answer))
    assert plain(GF).mul(b, root) == a

    asked, GF = question("core", seed), ce.finite_field(1024)
    terms = [int(n or 1) for n in re.findall(r"X(?:\^\{(\d+))?", asked.prompt)]
    assert not asked.answer.ints[::2].any()
    assert np.array_equal(plain_trace(GF, np.bincount(terms)), plain_trace(GF, asked.answer.ints))

    asked = question("size", seed)
    q, d = map(int, re.findall(r"\d+", asked.prompt))
    GF = ce.finite_field(q)
    words = [
        plain_trace(GF, [0] * n + [2**i]) for n in range(1, d + 1, 2) for i in range(GF.degree)
    ]
    assert asked.answer == rank(ce.finite_field(2), words)


def test_the_small_figures_agree_with_the_definitions():
    GF = ce.finite_field(8)
    traces = plain_trace(GF, [0, 1]).tolist()
    assert [int(facts(SLUG, "sum", beta=beta)["sum"]) for beta in range(8)] == traces
    assert set(traces) == {0, 1} and traces[2] == 0
    assert question("by-hand").answer == plain(GF).mul(6, 6)

    for step, left in enumerate(([0, 4, 0, 3], [0, 4], [0]), 1):
        word = plain_trace(GF, left) ^ (np.arange(8) == 5)
        assert f"left is {' '.join(map(str, word))}." in shown(SLUG, "layers", step=step)


@pytest.mark.parametrize("q", [8, 64, 1024])
def test_only_G_itself_grows_with_the_field(q):
    exponents = [3 * 2**i for i in range(q.bit_length() - 1)]
    degrees = [max(n - l for n in exponents if comb(n, l) % 2) for l in range(5)]
    assert degrees == [3 * q // 2, 2, 4, 0, 8]
    said = f"G has degree {degrees[0]}. Its next derivatives have the degrees {degrees[1:]}."
    assert said in shown(SLUG, "derivatives", q=q)


def test_the_numbers_beside_the_proof():
    found = facts(SLUG, "windows")
    assert [found[name] for name in "huk"] == [str(28 * 8 // 4), "64", "32"]
    assert "from 128 to 184 mod 256" in shown(SLUG, "windows")
    assert "from -32 to 96" in shown(SLUG, "windows")


def test_the_top_digits_show_the_degrees_mod_q():
    html, (q, d, e, M) = shown(SLUG, "peel"), (128, 5, 14, 5)
    assert "M=5, c=2" in text_of(html)
    degree = q + e * M // 2
    n = degree + d * q // 2
    assert (degree, divmod(n, q)) == (163, (3, 99))
    assert f"n={degree}+{d * q // 2}={n}, which is {n % q} mod {q}" in text_of(html)
    assert f"E ends at degree {degree % q}" in html and f"which ends at degree {n % q}" in html
