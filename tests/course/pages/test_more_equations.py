"""What page 4b says, against plain integers."""

import re
from functools import partial

import pytest

from charpoly_edu.course import catalogue
from tests.support import integers as plain
from tests.support.pages import facts, prose, shown, text_of

SLUG = "04b-more-equations"
page, panel = catalogue.load(SLUG), partial(facts, SLUG)
SMALL, LARGE = [3, 0, 1], [7, 3, 1]


def derivative(g, n, l, p):
    return plain.hasse(plain.times(p, *[g] * n), l, p)


def spare(q, d, M):
    """Equations minus unknowns, by listing them."""
    degrees = [d * (q // 2 + M), *[d * M] * M]
    return M * q - sum(degree + 1 for degree in degrees)


@pytest.mark.parametrize("alpha", [0, 20, 100])
def test_the_point_that_is_followed(alpha):
    raw, g = plain.value(derivative(LARGE, 50, 1, 101), alpha, 101), plain.value(LARGE, alpha, 101)
    text = text_of(shown(SLUG, "cloud", alpha=alpha))
    assert f"At {alpha} it is {raw}." in text and f"{g}={raw * g % 101}" in text


def test_the_table_by_hand():
    table = re.findall(r"^\| (\d) \| (\d) \| .* \| (\d) \| \$?(\d)", prose(SLUG), re.MULTILINE)
    g = [plain.value(SMALL, x, 7) for x in range(5)]
    raw = [plain.value(derivative(SMALL, 3, 1, 7), x, 7) for x in range(5)]
    expected = [(x, g[x], raw[x], g[x] * raw[x] % 7) for x in range(5)]
    assert [tuple(map(int, row)) for row in table] == expected[:4]
    assert page.question("next").answer == expected[4][-1]


@pytest.mark.parametrize("l", range(6))
def test_the_brackets_add_up_to_the_derivative(l):
    H = plain.from_latex(panel("brackets", ell=l)["H"].strip("$"))
    expected = derivative(SMALL, 5, l, 7)
    assert plain.times(7, H, *[SMALL] * (5 - l)) == expected[: plain.degree(expected) + 1]
    ways = re.findall(r">(\d+) ×<", shown(SLUG, "brackets", ell=l))
    assert sum(map(int, ways)) == plain.times(1009, *[[1, 1, 1]] * 5)[l]


def test_the_sign_equations_hold_at_the_roots_too():
    assert {panel("check", M=M, ell=l)["hold"] for M in range(1, 5) for l in range(M)} == {"7"}
    W = page.question("cofactor").answer.ints
    assert plain.times(7, W, *[SMALL] * 3) == derivative(SMALL, 6, 1, 7)
    assert page.question("cofactor").check("6 g' g^2").verdict == "right"
    for q in 101, 243:
        assert panel("equations", q=q, M=5, ell=4)["hold"] == str(5 * q)


@pytest.mark.parametrize("d", range(3, 9))
def test_the_room_between_too_few_derivatives_and_too_many(d):
    enough = [M for M in range(1, 102) if spare(101, d, M) >= 0]
    expected = f"{enough[0]} to {enough[-1]}" if enough else "none"
    assert panel("balance", d=d)["enough"] == expected
    assert panel("equations", g=f"x^{d}+1")["spare"] == str(spare(101, d, 3))
    assert spare(101, 4, 3) == 303 - 252


def test_other_exponents_have_more_branches():
    counts = {
        n: len({pow(plain.value(LARGE, x, 101), n, 101) for x in range(101)} - {0})
        for n in (25, 33, 50)
    }
    assert {n: int(panel("exponent", n=n)["values"]) for n in counts} == counts
    assert (counts[25], counts[50]) == (4, 2) and counts[33] >= 24


@pytest.mark.parametrize("seed", range(5))
def test_answers(seed):
    question = page.question("line", seed)
    p, g = question.answer.GF.order, plain.from_latex(re.search(r"g = (.*?)\$", question.prompt)[1])
    n = (p - 1) // 2
    assert plain.times(p, question.answer.ints, *[g] * (n - 1)) == plain.hasse(
        plain.times(p, *[g] * n), 1, p
    )

    question = page.question("leftover", seed)
    d, n, l, lower = plain.numbers(question.prompt)
    assert question.answer == (d * n - l) - d * lower

    question = page.question("enough", seed)
    q, d = plain.numbers(question.prompt)
    assert question.answer == min(M for M in range(1, q) if spare(q, d, M) >= 0)
