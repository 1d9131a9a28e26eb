"""Page 9: its prose, figures and exercises, against arithmetic in plain integers."""

import re
from itertools import product

import pytest

from charpoly_edu.course import catalogue
from charpoly_edu.experiments.clean_product import clean_product
from tests.support.integers import (
    degree,
    hasse,
    on_the_field,
    pseudodegree,
    times,
    unsigned_numbers,
    value,
    word,
)
from tests.support.pages import facts, shown, text_of

PAGE, q = "09-any-solution", 31
G = times(q, *[[4, 1]] * 18)


def solution(draw):
    return clean_product(draw).solution.F.ints.tolist()


def order_at(f, alpha):
    return next(l for l in range(len(f)) if value(hasse(f, l, q), alpha, q))


def test_only_the_product_has_short_digits():
    longest = {of: int(facts(PAGE, "short", of=of)["longest"]) for of in ("F", "G", "sum")}
    assert longest == {"F": pseudodegree(solution(1), q), "G": 18, "sum": 18}
    assert "Digits of degree 18, 18." in shown(PAGE, "short")
    assert pseudodegree(times(q, G, G), q) == 6
    for draw in range(5):
        FG = times(q, solution(draw), G)
        found = facts(PAGE, "short", of="product", draw=draw)
        assert int(found["longest"]) == pseudodegree(FG, q) <= 6
        assert int(found["degree"]) == degree(FG) <= 49 + 18


@pytest.mark.parametrize("order", [0, 1, 2])
def test_the_signs_cancel_everywhere_and_at_the_root_both_sides_vanish(order):
    derivative = hasse(times(q, solution(1), G), order, q)
    assert degree(on_the_field(derivative, q)) <= 6 and value(derivative, 27, q) == 0
    for alpha in range(q):
        expected = str(value(derivative, alpha, q))
        assert facts(PAGE, "signs", alpha=alpha, order=order) == {
            "derivative": expected,
            "Q": expected,
        }


def test_the_terms_that_are_drawn_are_those_of_the_product_rule():
    terms = re.findall(r"−1 times (\d+), times −1 times (\d+)", shown(PAGE, "signs"))[:2]
    for i, (U, W) in enumerate(terms):
        assert -int(U) % q == value(hasse(solution(1), i, q), 2, q)
        assert -int(W) % q == value(hasse(G, 1 - i, q), 2, q)
    assert len(terms) == 2


@pytest.mark.parametrize("draw", range(6))
def test_taking_G_away_turns_the_hand_into_the_far_arc(draw):
    mu = order_at(solution(draw), -4)
    assert 13 <= mu % q <= 21
    before, after = (shown(PAGE, "turn", step=step, draw=draw) for step in (1, 2))
    assert f"g: {mu + 18}," in before and "runs from 0 to 8" in before
    assert f"g: {mu}," in after and "runs from 13 to 21" in after


def test_one_error_lengthens_the_digit_except_at_the_root():
    assert "has degree 6." in shown(PAGE, "spoil")
    assert word([4, 1], q).index(0) == 27
    for alpha in range(q):
        assert f"has degree {6 if alpha == 27 else 30}." in shown(PAGE, "spoil", flips=(alpha,))


def test_the_hypotheses_of_the_clean_word_theorem_keep_the_arcs_apart():
    covered = 0
    for size, M, k in product((19, 31, 49), range(1, 9), range(25)):
        w = (size - 1) // 2 + M
        if k + M <= size - w:
            covered += 1
            assert not {(hour - w) % size for hour in range(k + M)} & set(range(k + M))
    assert covered


def test_the_examples_that_explore_links_to():
    clean = facts(PAGE, "alternate", e=0)
    assert clean["conclusive"] == "yes" and int(clean["pdeg_B"]) <= 2 * 2 * 6
    crowded = {"q": 503, "e": 44, "M": 7, "c": 3}
    assert facts(PAGE, "alternate", **crowded)["conclusive"] == "no"
    assert facts(PAGE, "relation", **crowded)["proved"] == "yes"
    assert "On a clock with 257 hours" in shown(PAGE, "alternate", show="windows")
    assert "in F: 131" in text_of(shown(PAGE, "relation", step=5))


@pytest.mark.parametrize("seed", range(6))
def test_answers(seed):
    page = catalogue.load(PAGE)
    asked = page.question("square", seed)
    size, _, w, b = unsigned_numbers(asked.prompt)
    assert asked.answer == pseudodegree(times(size, *[[b, 1]] * (2 * w)), size)

    asked = page.question("arc-start", seed)
    size, w = unsigned_numbers(asked.prompt)
    assert (asked.answer + w) % size == 0

    asked = page.question("read", seed)
    size, *listed = unsigned_numbers(asked.prompt)
    _, _, end, low, high = unsigned_numbers(asked.figure.alt)
    assert set(asked.answer) == {mu for mu in listed if low <= mu % size <= high}
    assert all(mu % size <= end for mu in set(listed) - set(asked.answer))

    asked = page.question("other-roots", seed)
    n = unsigned_numbers(asked.prompt)[0]
    assert asked.answer == next(j for j in range(n) if (1 + j) % n == 0)
