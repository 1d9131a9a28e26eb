"""Page 0, against plain integers."""

from math import comb

import pytest

from charpoly_edu.course import catalogue
from tests.support import integers as plain
from tests.support.pages import facts, shown, text_of

SLUG = "00-before-you-start"
page = catalogue.load(SLUG)


def power_in_nine(alpha, n):
    """With a + bθ written a + 3b, and θ² = 1 + θ."""
    (d, c), a, b = divmod(alpha, 3), 1, 0
    for _ in range(n):
        a, b = (a * c + b * d) % 3, (a * d + b * c + b * d) % 3
    return a + 3 * b


@pytest.mark.parametrize(
    ("name", "q", "power"), [("opening", 7, lambda a, n: a**n % 7), ("nine", 9, power_in_nine)]
)
def test_the_powers_of_each_element_return_at_q(name, q, power):
    for alpha in range(q):
        powers = [power(alpha, n) for n in range(1, 10)]
        assert powers[q - 1] == alpha
        assert f"are {', '.join(map(str, powers))}." in text_of(shown(SLUG, name, alpha=alpha))


def test_only_the_third_equation_is_redundant():
    found = [tuple(facts(SLUG, "solutions", count=count).values()) for count in range(5)]
    assert found == [(str(rank), str(3 - rank), str(3 ** (3 - rank))) for rank in (0, 1, 2, 2, 3)]


def test_the_rows_of_the_triangle_that_keep_only_their_ends():
    for n, row in (3, "1, 0, 0, 1"), (6, "1, 0, 0, 2, 0, 0, 1"), (9, "1, " + "0, " * 8 + "1"):
        assert f"Row {n} is {row}." in text_of(shown(SLUG, "triangle", n=n))


@pytest.mark.parametrize("seed", range(5))
def test_the_answers(seed):
    assert page.question("multiply").answer == power_in_nine(3, 7)
    assert power_in_nine(3, 6) == 8

    question = page.question("power", seed)
    _, alpha, n = plain.numbers(question.prompt)
    assert question.answer == power_in_nine(alpha, n)

    question = page.question("expand", seed)
    q, a, n = plain.numbers(question.prompt)
    assert question.answer == comb(n, 1) * a ** (n - 1) % q

    question = page.question("kernel", seed)
    q, equations, unknowns, _ = plain.numbers(question.prompt)
    assert question.answer == q ** (unknowns - equations)
