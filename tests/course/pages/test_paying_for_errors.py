"""Page 9b: its prose, figures and exercises, against the inequalities as it prints them."""

import re
from itertools import product

import pytest

from charpoly_edu import Parameters
from charpoly_edu.course import catalogue
from tests.support.demands import met, sides
from tests.support.integers import hasse, pseudodegree, times, unsigned_numbers, value, word
from tests.support.pages import facts, shown, text_of

PAGE = "09b-paying-for-errors"


@pytest.mark.parametrize(
    ("t", "k"), [(2, 20), (4, 31), (4, 32), (4, 45), (4, 46), (5, 32), (3, 120)]
)
def test_the_bars_are_the_sides_of_the_three_inequalities(t, k):
    drawn = re.findall(r"(holds|fails): \D+(\d+) against \D+(\d+)", shown(PAGE, "budget", t=t, k=k))
    assert [(int(a), int(b)) for _, a, b in drawn[:3]] == sides(t, k)
    assert [verdict == "holds" for verdict, _, _ in drawn[:3]] == met(t, k)
    assert facts(PAGE, "budget", t=t, k=k) == {"met": f"{sum(met(t, k))} of 3"}


def test_the_numbers_beside_the_proof():
    assert min(each for each in product(range(1, 7), range(131)) if all(met(*each))) == (4, 32)
    assert sides(4, 32) == [(417, 414), (1494, 803 + 549), (123, 96)]
    assert "from -35 to 60 and one from 99 to 194" in shown(PAGE, "arcs")


@pytest.mark.parametrize("e", range(21))
def test_the_arcs_are_apart_up_to_13_errors(e):
    tried = [met(t, k, e=e) for t, k in product(range(1, 7), range(257 - 3 * e))]
    assert ("are apart" in shown(PAGE, "arcs", errors=e)) == any(map(all, tried)) == (e < 14)


def test_too_many_digits_let_in_a_difference_that_is_not_zero():
    assert met(6, 6) == [True, False, True]
    assert sides(6, 6)[2][1] < sides(4, 32)[2][1]
    B = times(257, *[[0, 256, *[0] * 255, 1]] * 6)
    assert len(B) - 1 == 6 * 257 and pseudodegree(B, 257) == 0
    assert not any(value(hasse(B, l, 257), alpha, 257) for l in range(6) for alpha in (0, 1, 100))


def power(*exponents):
    """Of X + 1, X + 2 and X + 5."""
    return times(31, *([a, 1] for a, n in zip((1, 2, 5), exponents, strict=True) for _ in range(n)))


def test_the_relation_by_hand():
    A, B = power(1, 0, 0), power(0, 1, 32)
    assert times(31, A, power(18, 20, 32)) == times(31, B, power(19, 19, 0))
    assert pseudodegree(B, 31) == 3


@pytest.mark.parametrize(("a", "order"), list(product((0, 1, 3), range(4))))
def test_a_derivative_is_the_sign_times_the_bracket(a, order):
    AF, BG = times(31, [a, 1], power(18, 20, 32)), power(19, 20, 32)
    html = shown(PAGE, "bracket", a=a, order=order)
    cells = re.findall(r"<td>(.*?)</td>", html, re.DOTALL)
    numbers = [int(text_of(cell).replace("−", "-")) for cell in cells]
    assert len(numbers) == 16
    for alpha, sign, R, drawn in zip(*[iter(numbers)] * 4, strict=True):
        expected = value(hasse(AF, order, 31), alpha, 31) - value(hasse(BG, order, 31), alpha, 31)
        assert sign == word([2, 3, 1], 31)[alpha]
        assert drawn == sign * R and (drawn - expected) % 31 == 0
    assert (f"R_{order} = 0" in html) == (a == 1)
    assert "R_0 = 2X^{10}" in shown(PAGE, "bracket")


def test_a_proved_run_keeps_the_far_arc_and_the_standard_window_would_touch_the_near_one():
    window = Parameters(257, 2, 8, 6, 2).window
    assert (window.low, window.high) == (134 - 35, 134 + 60)
    near = {hour % 257 for hour in range(-35, 61)}
    assert {hour for hour in near if 3 * 257 <= 8 * hour <= 7 * 257} == {222, 223, 224}


@pytest.mark.parametrize("draw", range(4))
def test_each_row_of_the_table_balances(draw):
    html = shown(PAGE, "tie", draw=draw)
    cells = [int(n) for n in re.findall(r"<td>(\d+)</td>", html)]
    (A, F, B, G), error = cells[:4], cells[4:]
    assert A + F == B + G and G == 134
    assert error[0] + error[1] == error[2] >= 6 and error[3] == 0
    in_A, in_B = map(int, re.search(r"most (\d+), and those of B at most (\d+)", html).groups())
    assert in_A <= 32 and in_B <= 32 + 24


@pytest.mark.parametrize("seed", range(6))
def test_answers(seed):
    page = catalogue.load(PAGE)
    asked = page.question("follow", seed)
    q, M, mu_A, mu_B = unsigned_numbers(asked.prompt)
    assert (mu_A + asked.answer - mu_B - (q - 1) // 2 - M) % q == 0

    asked = page.question("find-a", seed)
    q, b, w, _, exponent, _ = unsigned_numbers(asked.prompt)
    assert asked.answer.ints.tolist() == times(q, *[[b, 1]] * (w - exponent))
    assert asked.check(f"g^{w - exponent}").verdict == "right"
    assert asked.check(f"g^{w - exponent + 1}").verdict != "right"

    asked = page.question("digits", seed)
    q, e, M, D, k = unsigned_numbers(asked.prompt)
    assert asked.answer == max(t for t in range(20) if (t - 1) * q + k + D < M * (q - e))

    asked = page.question("window", seed)
    q, M, h, k, t, t_B = unsigned_numbers(asked.prompt)
    assert any(all(met(t, k, e=e, M=M)) for e in range(q) if e * M // 2 == h)
    assert asked.answer == (q - 1) // 2 + M + (k + h) + t_B - 1
    assert "upper end" in asked.prompt and "largest" not in asked.prompt  # it is only a bound
