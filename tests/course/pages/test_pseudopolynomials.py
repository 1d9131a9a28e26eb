"""Page 5 and its specimens, against plain integers."""

import re
from functools import partial
from itertools import zip_longest

import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.course import catalogue
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments import pseudopolynomials
from tests.support import integers as plain
from tests.support.pages import facts, shown, text_of

SLUG = "05-pseudopolynomials"
page = catalogue.load(SLUG)

panel = partial(facts, SLUG)
every_draw = pytest.mark.parametrize("seed", range(5))


def from_digits(digits, p):
    vanishing = [0, p - 1, *[0] * (p - 2), 1]
    terms = [plain.times(p, digit, *[vanishing] * i) for i, digit in enumerate(digits)]
    return [sum(column) % p for column in zip_longest(*terms, fillvalue=0)]


def seen(A, l, p):
    rest = plain.on_the_field(plain.hasse(A, l, p), p)
    return rest[: plain.degree(rest) + 1]


def drawn(name, **values):
    return text_of(shown(SLUG, name, **values)).replace("\n", "")


def test_the_long_powers_that_look_short():
    def longest(n):
        return max(len(seen([0] * n + [1], l, 7)) - 1 for l in range(3))

    assert [n for n in range(3, 21) if longest(n) <= 2] == [7, 8, 14]
    assert [n for n in range(3, 21) if "All three" in drawn("opening", n=n)] == [7, 8, 14]


@pytest.mark.parametrize(
    ("j", "degrees"), [(5, [2, 5, 4]), (2, [2, 2, 1]), (7, [2, 1, 0]), (13, [2, 1, 6])]
)
def test_the_first_attempt_shows_its_multiplier(j, degrees):
    A = from_digits([[1, 0, 2], [0] * j + [1]], 7)
    assert [len(seen(A, l, 7)) - 1 for l in range(3)] == degrees
    assert f"at most {max(degrees)}." in drawn("attempt", j=j)


def test_the_third_digit_that_two_rows_miss():
    A = from_digits([[1, 0, 2], [0] * 13 + [1]], 7)
    assert from_digits([[1, 0, 2], [0, 1], [1, 0, 0, 0, 0, 0, 1]], 7) == A


def test_the_running_example_both_ways():
    A = from_digits([[1, 0, 2], [3, 1], [0, 1, 1]], 7)
    assert plain.degree(A) == 16
    assert [seen(A, l, 7) for l in range(3)] == [[1, 0, 2], [4, 3], [1, 1, 1]]
    for l, total in enumerate(["2X2+1", "3X+4", "X2+X+1"]):
        assert f"left adds up to {total}." in drawn("terms", order=l, field=True)
        assert f"A⟨{l}⟩{total}" in drawn("forwards", step=l + 1)
    assert "−2(X2+X)Λ" in drawn("terms")
    assert "A⟨2⟩?" in drawn("forwards", step=2)
    assert "A1X+3A2?" in drawn("backwards", step=2)


def test_short_digits_give_short_derivatives_and_other_polynomials_do_not():
    A = pseudopolynomials.random_pseudopolynomial(finite_field(31), 4, 4, seed=1).ints.tolist()
    assert (plain.degree(A), plain.pseudodegree(A, 31)) == (97, 4)
    assert panel("digits") == {"degree": "97", "digits": "4", "derivatives": "4"}
    assert panel("digits", generic=True) == {"degree": "97", "digits": "30", "derivatives": "30"}


@every_draw
def test_the_answers_about_digits(seed):
    question = page.question("digit", seed)
    p, A = question.answer.GF.order, plain.from_latex(question.prompt.split("$")[3])
    assert question.answer == Poly.from_ints(finite_field(p), plain.on_the_field(A, p))

    question = page.question("pseudoderivative", seed)
    A = from_digits(map(plain.from_latex, re.findall(r"\((.*?)\)", question.prompt)), 11)
    assert question.answer.ints.tolist() == seen(A, 1, 11)

    question = page.question("recover", seed)
    low, slope = map(plain.from_latex, re.findall(r"= (.*?)\$", question.prompt))
    assert seen(from_digits([low, question.answer.ints.tolist() or [0]], 11), 1, 11) == slope


@every_draw
def test_the_most_roots_of_high_multiplicity_are_reached(seed):
    question = page.question("roots", seed)
    p, t, k, _ = plain.numbers(question.prompt)
    top = plain.times(p, *[[p - root, 1] for root in range(k)])
    A = from_digits([*[[0]] * (t - 1), top], p)
    derivatives = [seen(A, l, p) for l in range(t)]
    found = sum(not any(plain.value(f, x, p) for f in derivatives) for x in range(p))
    assert found == question.answer
