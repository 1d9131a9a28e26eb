"""Page 9c: its rough sizes, figures and exercises, against the exact inequalities of page 9b."""

import math
import re
from fractions import Fraction
from itertools import product

import pytest

from charpoly_edu import Parameters
from charpoly_edu.course import catalogue
from tests.support.demands import met, sides
from tests.support.integers import unsigned_numbers
from tests.support.pages import facts, shown, text_of

PAGE = "09c-one-in-eight"


def least_k(t, **example):
    """The unknowns' lead is linear in k, so two values of it give the first k at which they win."""
    (a, b), (c, d) = (sides(t, k, **example)[0] for k in (0, 1))
    gain = (c - d) - (a - b)
    return max(0, (b - a) // gain + 1) if gain > 0 else 0


def payable(**example):
    return any(all(met(t, least_k(t, **example), **example)) for t in range(1, example["M"] + 1))


@pytest.mark.parametrize("q", [257, 1009, 10_007, 1_000_003])
def test_the_best_bar_is_the_most_that_the_three_demands_allow(q):
    best = facts(PAGE, "share", size=q)
    e, M, c = (int(best[key].replace(",", "")) for key in ("errors", "M", "c"))
    assert payable(e=e, q=q, M=M, c=c) and 8 * e < q
    orders = (6, 12, 24, 48, 96, 192)
    assert not any(payable(e=e + 1, q=q, M=M, c=c) for M in orders for c in range(1, M))
    assert f"{100 * e / q:.1f} at M = {M}" in shown(PAGE, "share", size=q)


def test_a_small_field_falls_short():
    assert facts(PAGE, "share") == {"errors": "13", "M": "6", "c": "2"}
    assert "5.1 at M = 6, 1.9 at M = 12, none at M = 24" in shown(PAGE, "share")
    assert payable(e=5, M=12, c=3) and not any(payable(e=6, M=12, c=c) for c in range(1, 12))
    assert not any(payable(e=0, M=24, c=c) for c in range(1, 24))
    most = [max(t for t in range(1, 7) if met(t, 37, e=13, c=c)[1]) for c in (2, 3)]
    assert most == [4, 3]  # a third digit for the locator costs A one


@pytest.mark.parametrize("e", [0, 13, 14, 22, 23, 39, 40, 45])
def test_the_proof_gives_way_in_stages(e):
    tried = [met(t, k, e=e) for t, k in product(range(1, 7), range(257 - 3 * e))]
    html = shown(PAGE, "too-many", errors=e)
    assert ("are apart" in html) == any(map(all, tried)) == (e < 14)
    assert ("no arcs" not in html) == any(all(each[:2]) for each in tried) == (e < 23)
    assert ("131" in text_of(html)) == (e < 40)
    assert facts(PAGE, "too-many", errors=e)["found"] == ("yes" if e < 40 else "no")
    assert [Parameters(257, 2, n, 6, 2).proved for n in (31, 32)] == [True, False]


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


@pytest.mark.parametrize("percent", range(1, 16))
def test_the_standard_window_serves_up_to_one_in_eight(percent):
    html = shown(PAGE, "standard", percent=percent)
    assert "from 38 to 87" in html
    assert ("holds the far arc" in html) == (8 * percent < 100)


@pytest.mark.parametrize("gamma", [Fraction(1, 4), Fraction(1, 3), Fraction(1, 2), Fraction(2, 3)])
def test_the_limit_for_any_locator(gamma):
    q, M, limit = 10**12 + 39, 2400, gamma * (1 - gamma) / 2
    for slack in Fraction(-1, 1000), Fraction(1, 1000):
        e = int((limit + slack) * q)
        assert payable(e=e, q=q, d=1, M=M, c=int(gamma * M)) == (slack < 0)


def test_the_formulas_in_the_boxes():
    page = catalogue.load(PAGE)
    assert page.question("limit").check("8e^2 + 2e(q - 4e)").verdict == "right"
    assert page.question("other-locator").check("(q/2)/(3 + 3 + 2)").verdict == "right"
    assert page.question("third").check("(q/3)/(1 + 3)").verdict == "right"


@pytest.mark.parametrize("seed", range(6))
def test_answers(seed):
    page = catalogue.load(PAGE)
    asked = page.question("far-end", seed)
    q, e = unsigned_numbers(asked.prompt)
    scale, M = 10**9, 20_000
    example = {"e": e * scale, "q": q * scale + 1, "d": 1, "M": M, "c": M // 2}
    t = max(t for t in range(M) if met(t, e * scale, **example)[1])
    end = Fraction(q, 2) + Fraction(least_k(t, **example), scale) + 2 * e
    assert abs(asked.answer - end) < 5

    asked = page.question("promise", seed)
    q, percent = re.search(r"q = (\d+).* ([\d.]+)%", asked.prompt).groups()
    epsilon = Fraction(1, 8) - Fraction(percent) / 100
    assert asked.answer == max(d for d in range(99) if (16 * d) ** 2 <= epsilon**2 * int(q))
