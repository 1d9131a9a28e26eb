"""Page 4 and its mathematics, against plain integers."""

import ast
import re
from functools import partial

import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.algebra.powers import ordinary_derivative_table, power_derivative
from charpoly_edu.course import catalogue
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError
from tests.support import integers as plain
from tests.support.pages import facts, shown

page = catalogue.load("04-hasse-derivatives")

panel = partial(facts, "04-hasse-derivatives")
every_draw = pytest.mark.parametrize("seed", range(5))


EXAMPLE = plain.times(3, [0, 1], *[[2, 1]] * 3)


def table_in(name, **values):
    html = shown("04-hasse-derivatives", name, **values)
    return ast.literal_eval(re.search(r"\[\[.*?\]\]", html)[0])


def test_the_ordinary_test_fails_from_the_characteristic_on():
    found = [panel("repeat", mu=mu) for mu in range(1, 7)]
    assert [row["mod11"] for row in found] == list("123456")
    assert [row["mod3"] for row in found] == ["1", "2", *["no end"] * 4]


def test_dividing_out_the_factorial_saves_every_column():
    steps = [table_in("factorial", step=step) for step in range(1, 5)]
    assert [rows[3] for rows in steps] == [
        [1, 4, 12, 24, 24],
        [1, 1, 0, 0, 0],
        [1, 4, 6, 4, 1],
        [1, 1, 0, 1, 1],
    ]
    assert not any(any(row[3:]) for row in steps[1])


def test_each_diagonal_adds_up_to_a_derivative_of_the_product():
    assert plain.times(3, [0, 2, 1], [1, 1, 1]) == EXAMPLE == [0, 2, 0, 0, 1]
    sums = [panel("product", ell=l)["sum"] for l in range(5)]
    assert sums == ["$X^{4} + 2X$", "$X^{3} + 2$", "$0$", "$X$", "$1$"]


def test_the_columns_and_the_conditions_find_the_triple_root():
    values = [[plain.value(plain.hasse(EXAMPLE, l, 3), x, 3) for x in range(3)] for l in range(5)]
    assert table_in("shift") == values
    assert [panel("shift", alpha=x)["multiplicity"] for x in range(3)] == ["1", "3", "0"]
    assert [panel("conditions", M=M)["passes"] for M in range(1, 6)] == ["yes"] * 3 + ["no"] * 2
    assert page.question("fifth").answer.ints.tolist() == plain.hasse([0] * 7 + [1], 5, 5)


@pytest.mark.parametrize(("n", "l"), [(15, 0), (15, 1), (15, 4), (3, 3), (40, 33)])
def test_the_power_rule(n, l):
    g = [7, 3, 0, 2]
    H = power_derivative(Poly.from_ints(finite_field(31), g), n, l).H
    derivative = plain.hasse(plain.times(31, *[g] * n), l, 31)
    assert plain.times(31, H.ints, *[g] * (n - l)) == derivative[: plain.degree(derivative) + 1]
    assert H.deg <= 2 * l


def test_the_power_rule_refuses_an_order_above_the_exponent():
    with pytest.raises(InputError, match="ℓ = 3"):
        power_derivative(Poly.from_ints(finite_field(31), [0, 1]), 2, 3)


def test_the_points_lie_on_two_lines_except_at_the_two_roots():
    assert plain.word([7, 3, 1], 101).count(0) == 2
    assert panel("surprise") == {
        "degree": "99",
        "small": "1",
        "matches": "99",
        "roots": "2",
        "values": "2",
    }


@pytest.mark.parametrize(("q", "ell"), [(101, 5), (243, 4), (31, 8)])
def test_higher_derivatives_of_a_cubic_stay_on_plus_or_minus_H(q, ell):
    found = panel("surprise", q=q, g="x^3+2x+1", ell=ell)
    assert int(found["matches"]) + int(found["roots"]) == q


def test_other_exponents_have_more_branches():
    values = {pow(plain.value([7, 3, 1], x, 101), 49, 101) for x in range(101)} - {0}
    dissolved = panel("surprise", n=49)
    assert int(dissolved["values"]) == len(values) >= 24
    assert (dissolved["small"], int(dissolved["matches"]) < 10) == ("1", True)
    assert panel("surprise", n=25)["values"] == "4"


def test_only_hasse_derivatives_count_past_the_characteristic():
    assert panel("orders") == {"p": "5", "ordinary": "never", "hasse": "7"}
    assert panel("orders", alpha=3) == {"p": "5", "ordinary": "2", "hasse": "2"}
    assert panel("orders", q=11) == {"p": "11", "ordinary": "7", "hasse": "7"}
    table = ordinary_derivative_table(Poly.from_ints(finite_field(729), [1] * 9), 6)
    assert table.any(axis=1).tolist() == [True] * 3 + [False] * 3


def test_the_balance_tips_twice_and_every_equation_holds():
    found = {M: panel("count", M=M) for M in (1, 2, 47, 48)}
    assert [int(row["spare"]) > 0 for row in found.values()] == [False, True, True, False]
    for M, row in found.items():
        assert (int(row["hold"]), int(row["small"])) == (101 * M, 2 * M)


@every_draw
def test_the_answers_about_derivatives(seed):
    question = page.question("derivative", seed)
    p, *_, l = plain.numbers(question.prompt)
    A = plain.from_latex(re.search(r"A = (.*?)\$", question.prompt)[1])
    assert question.answer.ints.tolist() == plain.hasse(A, l, p)

    question = page.question("survivors", seed)
    q = plain.numbers(question.prompt)[0]
    p, vanishing = finite_field(q).characteristic, [0, -1, *[0] * (q - 2), 1]
    assert question.answer == {l for l in range(q + 2) if any(plain.hasse(vanishing, l, p))}


@every_draw
def test_the_answers_about_tables(seed):
    question = page.question("table", seed)
    A = question.answer.ints.tolist()
    table = [[plain.value(plain.hasse(A, l, 5), x, 5) for x in range(5)] for l in range(len(A))]
    assert table == ast.literal_eval(re.search(r"\[\[.*\]\]", question.figure.alt)[0])
