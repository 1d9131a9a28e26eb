"""Page 2 and its mathematics, against plain integers."""

import math
import re
from functools import partial

import pytest

from charpoly_edu.course import catalogue
from tests.support import integers as plain
from tests.support.pages import facts, shown, text_of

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


@pytest.mark.parametrize("beta", range(13))
def test_eulers_power_is_one_where_there_are_two_roots(beta):
    roots = [x for x in range(13) if x * x % 13 == beta]
    assert panel("euler", beta=beta) == {
        "roots": ", ".join(map(str, roots)) or "none",
        "power": str(len(roots) - 1),
        "squares": "6",
    }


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


@pytest.mark.parametrize("q", [7, 11, 13])
def test_only_half_of_q_minus_one_gives_the_signs(q):
    chi = plain.word([0, 1], q)
    misses = [sum(pow(x, n, q) != chi[x] % q for x in range(q)) for n in range(1, q)]
    assert [int(panel("powers", size=q, n=n)["misses"]) for n in range(1, q)] == misses
    assert [n for n, count in enumerate(misses, start=1) if not count] == [(q - 1) // 2]


def test_what_each_multiplier_changes():
    changed = [panel("invisible", by=by)["changed"] for by in ("linear", "square", "two", "three")]
    flipped_or_zero = sum(sign != 1 for sign in plain.word([4, 1], 7))
    assert changed == [str(flipped_or_zero), "1", "0", "7"]
    assert plain.times(7, [4, 1], [4, 1]) == [2, 1, 1]


@pytest.mark.parametrize("d", [1, 2, 3, 4])
def test_interpolation_folds_the_cube(d):
    cube = plain.times(7, *[[1, *[0] * (d - 1), 1]] * 3)
    wanted, found = (plain.from_latex(tex.strip("$")) for tex in panel("folding", d=d).values())
    assert wanted == cube
    assert [*found, *[0] * 7][:7] == plain.on_the_field(cube, 7)
    assert (found == wanted) == (d <= 2)


def test_the_polynomial_that_changes_only_position_one():
    assert [x for x in range(7) if sum(x**n for n in range(1, 7)) % 7] == [1]


def test_the_folded_cubes_in_the_prose():
    assert panel("folding", d=3)["found"] == "$3X^{6} + 4X^{3} + 1$"
    assert 3 not in {x**3 % 7 for x in range(7)}  # so no cube leads with 3
    assert panel("folding", d=4)["found"] == panel("folding", d=2)["wanted"]


@pytest.mark.parametrize("alpha", range(7))
def test_one_error_spoils_six_coefficients_unless_it_is_at_zero(alpha):
    text = text_of(shown("02-characters", "spoiled", flips=[alpha]))
    assert f"Wrong coefficients: {6 if alpha else 2} of 7" in text


def test_the_numbers_mod_15():
    assert (4**7 % 15, 2**14 % 15) == (4, 4)
    assert page.question("not-a-field").answer == {1, 4, 11, 14}


@every_draw
def test_a_sign_found_by_factoring(seed):
    question = page.question("factor-it", seed)
    q, *_, number = plain.numbers(question.prompt)
    chi = plain.word([0, 1], q)
    assert (chi[2], chi[3], chi[number % q]) == (-1, -1, question.answer)
