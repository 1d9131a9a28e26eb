"""Page 9b: its prose, figures and exercises, against the inequalities as it prints them."""

import math
import re
from fractions import Fraction
from itertools import product

import pytest

from charpoly_edu import Parameters
from charpoly_edu.course import catalogue
from tests.support.integers import hasse, pseudodegree, times, unsigned_numbers, value, word
from tests.support.pages import facts, shown, text_of

PAGE = "09b-paying-for-errors"


def sides(t, k, e=8, q=257, d=2, M=6, c=2):
    """The two sides of (1), (2) and (3)."""
    h, w, t_B = e * M // c, (q - 1) // 2 + M, t + c - 1
    D, u = d * w + (c - 1) * q + h, h + d * M
    return [
        (t * (k + 1) + t_B * (k + h + 1), M * (k + u + 1)),
        (M * (q - e), (t - 1) * q + k + D),
        (q - w, 2 * k + h + t + t_B - 1),
    ]


def met(*sizes, **example):
    first, second, third = sides(*sizes, **example)
    return [first[0] > first[1], second[0] > second[1], third[0] >= third[1]]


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


@pytest.mark.parametrize("e", [0, 13, 14, 22, 23, 39, 40, 45])
def test_the_proof_gives_way_in_stages(e):
    tried = [met(t, k, e=e) for t, k in product(range(1, 7), range(257 - 3 * e))]
    html = shown(PAGE, "arcs", errors=e)
    assert ("are apart" in html) == any(map(all, tried)) == (e < 14)
    assert ("no arcs" not in html) == any(all(each[:2]) for each in tried) == (e < 23)
    assert ("131" in text_of(html)) == (e < 40)
    assert [Parameters(257, 2, n, 6, 2).proved for n in (31, 32)] == [True, False]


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


@pytest.mark.parametrize(
    ("panel", "settings", "share"),
    [
        ("second-locator", {"divisor": 4}, 20),
        ("second-locator", {"divisor": 2}, 12),
        ("limit", {}, 8),
    ],
)
def test_the_rough_arcs_meet_at_the_stated_share(panel, settings, share):
    for percent in range(1, 16):
        apart = "are apart" in shown(PAGE, panel, percent=percent, **settings)
        assert apart == (Fraction(percent, 100) < Fraction(1, share))


def test_the_exact_inequalities_approach_one_in_eight():
    q, M = 10**9 + 7, 1600
    for share, expected in (Fraction(124, 1000), True), (Fraction(126, 1000), False):
        e = int(share * q)
        assert all(met(3 * M // 8 + 1, e + 4 * M, e=e, q=q, d=1, M=M, c=M // 2)) == expected


@pytest.mark.parametrize("percent", [3, 6, 9, 12, 13, 14])
def test_the_rough_arcs_are_those_of_the_exact_inequalities(percent):
    q, M = 10**12 + 39, 10**4
    example = {"e": percent * q // 100, "q": q, "d": 1, "M": M, "c": M // 2}
    t = max(t for t in range(M) if met(t, q // 4, **example)[1])
    k = round(next(n for n in range(3000) if met(t, n * q // 10**4, **example)[0]) / 100)
    assert f"from {-k} to {k + 2 * percent} and" in shown(PAGE, "limit", percent=percent)


@pytest.mark.parametrize("d", [1, 2, 7, 40])
@pytest.mark.parametrize("epsilon", [Fraction(n, 1000) for n in (1, 17, 60, 111, 124, 125)])
def test_each_line_of_the_proof_of_the_decoding_theorem(d, epsilon):
    M, least = 8 * math.ceil(2 * d / epsilon), math.ceil((16 * d / epsilon) ** 2) | 1
    for q in least, least + 2, 101 * least:
        assert d * M <= 17 * d**2 / epsilon < epsilon * q / 15
        most, w = math.floor((Fraction(1, 8) - epsilon) * q), (q - 1) // 2 + M
        for e in 0, most // 2, most:
            t, t_B, k = 3 * M // 8 + 1, 7 * M // 8, e + 4 * d * M
            first, second, third = sides(t, k, e, q, d, M, M // 2)
            assert first[0] - (k + 1) - first[1] == M // 4
            assert second[1] == t_B * q + d * w + k + 2 * e - q < (t_B + d) * q
            assert second[0] >= (t_B + 16 * d) * q and third[0] >= third[1]
            back, on = k + t - 1, k + 2 * e + t_B - 1
            assert back <= e + 5 * d * M < Fraction(q, 8)
            assert on <= 3 * e + 5 * d * M < Fraction(3 * q, 8) - M
            assert 8 * on < 3 * q <= 8 * (w - back) and 8 * (w + on) <= 7 * q < 8 * (q - back)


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
