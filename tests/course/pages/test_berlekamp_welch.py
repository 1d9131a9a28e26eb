"""What page 3 says, and the answers to its exercises."""

import ast
import re
from itertools import product
from math import comb

import pytest

from charpoly_edu.course import catalogue
from charpoly_edu.reading.polynomials import parse_polynomial
from tests.support import integers as plain
from tests.support.integers import unsigned_numbers
from tests.support.pages import facts, prose, shown, text_of

page = catalogue.load("03-berlekamp-welch")

SLUG, MESSAGE = "03-berlekamp-welch", "$X^{2} + 3X + 6$"


def decoder(**values):
    return facts(SLUG, "decoder", **values)


WORD = [5, 0, 2, 4, 3, 1, 3]


def test_only_leaving_out_the_error_lets_a_line_fit():
    assert [x for x in range(7) if WORD[x] != (2 * x + 5) % 7] == [4]
    assert str(WORD)[1:-1] in text_of(shown(SLUG, "suspect"))
    assert facts(SLUG, "suspect")["degree"] == "6"
    assert [facts(SLUG, "suspect", out=x)["degree"] for x in range(7)] == list("5555155")
    assert facts(SLUG, "suspect", out=4)["fitted"] == "$2X + 5$"
    assert [facts(SLUG, "silence", root=x)["differ"] for x in range(7)] == list("1111011")


def test_the_cost_of_guessing():
    for e in 5, 10, 20:
        digit, power = f"{comb(101, e):.0e}".split("e")
        assert rf"| {e} | ${digit} \times 10^{{{int(power)}}}$" in prose(SLUG)


@pytest.mark.parametrize("step", [1, 2])
def test_the_small_matrix_has_just_the_solution_in_the_text(step):
    rows = ast.literal_eval(re.search(r"\[\[.*?\]\]", shown(SLUG, "matrix", step=step))[0])
    solutions = [
        (*start, 1)
        for start in product(range(7), repeat=4)
        if not any(sum(a * b for a, b in zip(row, (*start, 1), strict=True)) % 7 for row in rows)
    ]
    assert solutions == [(*plain.times(7, [3, 1], [5, 2]), 3, 1)] == [(1, 4, 2, 3, 1)]
    assert (rows[3] == [1, 3, 2, 3, 2]) == (step == 1)


def test_a_spare_factor_cancels():
    texts = [text_of(shown(SLUG, "spare", step=2, draw=n)) for n in range(1, 9)]
    assert all("X − 4" in text and "leaving 2X + 5" in text for text in texts)
    assert len(set(texts)) > 4
    assert "cancel" not in shown(SLUG, "spare")  # It opens beside the prediction.


def test_a_false_solution_appears_once_the_degree_reaches_the_forced_zeros():
    verdicts = [facts(SLUG, "zeros", e=e)["tied"] for e in range(1, 6)]
    assert verdicts == ["no solution", "yes", "yes", "no", "no"]


def test_the_questions_within_the_prose():
    g, r = [1] * 7, [1, 0, 1, 1, 5, 1, 1]
    differ = {x for x in range(7) if (x - 1) * (x - 3) * (g[x] - r[x]) % 7}
    assert page.question("unlucky").answer == differ
    assert page.question("entry").check("-10").verdict == "right"


def test_solutions_differ_and_their_quotient_does_not():
    roots = {decoder(step=4, solution=n)["roots"] for n in range(1, 7)}
    assert len(roots) > 2
    assert {decoder(step=5, solution=n)["answer"] for n in range(1, 7)} == {MESSAGE}


def test_the_opening_locator_has_a_spare_root_until_the_bound_is_exact():
    loose, exact = decoder(step=4), decoder(step=4, e=3)
    assert set(unsigned_numbers(loose["roots"])) > set(unsigned_numbers(loose["S"]))
    assert exact["roots"] == exact["S"]


def test_each_error_takes_away_one_dimension():
    assert [decoder(step=3, wrong=n)["dimension"] for n in range(6)] == list("543210")
    assert decoder(step=3)["unknowns"] == str(2 + 2 * 4 + 2)


def test_the_two_ways_to_break_it():
    assert "no nonzero solution" in text_of(shown(SLUG, "decoder", step=5, wrong=5))
    assert decoder(step=5, wrong=5, e=5)["answer"] == MESSAGE
    remainders = [decoder(step=5, wrong=5, e=6, solution=n)["remainder"] for n in range(1, 11)]
    assert remainders.count("$0$") <= 2


def test_signs_leave_room_only_at_degree_one():
    assert [facts(SLUG, "signs", d=d)["room"] for d in (1, 2, 3)] == ["7", "0", "not even 0"]
    outcomes = {(1, 7): "yes", (1, 8): "no", (2, 0): "yes", (2, 1): "no", (3, 0): "no"}
    assert {
        key: facts(SLUG, "signs", d=key[0], e=key[1])["recovered"] for key in outcomes
    } == outcomes


@pytest.mark.parametrize("seed", range(4))
def test_answers(seed):
    question = page.question("read", seed)
    r = unsigned_numbers(question.figure.alt)
    misses = [
        {x for x in range(11) if (a * x + b) % 11 != r[x]} for a in range(11) for b in range(11)
    ]
    assert set(question.answer) == min(misses, key=len)

    question = page.question("locator", seed)
    values = question.answer.values()
    assert [x for x in range(11) if not values[x]] == unsigned_numbers(question.prompt)[1:]
    assert question.answer.deg == 2

    question = page.question("divide", seed)
    F, E = (
        parse_polynomial(text, question.answer.GF).values()
        for text in re.findall(r"\$[FE] = (.*?)\$", question.prompt)
    )
    assert (E * question.answer.values() % 11 == F).all()

    question = page.question("radius", seed)
    q, d = unsigned_numbers(question.prompt)
    assert question.answer == max(e for e in range(q) if d + 2 * e < q)

    question = page.question("dimension", seed)
    q, _, e, wrong = unsigned_numbers(question.prompt)
    assert str(question.answer) == decoder(q=q, e=e, wrong=wrong, step=3)["dimension"]
