"""Page 5 and its specimens, against plain integers."""

import re
from functools import partial

import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.course import catalogue
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments import pseudopolynomials
from charpoly_edu.stepanov.pseudo.code import PseudopolynomialCode
from charpoly_edu.stepanov.pseudo.zeros import count_zeros
from tests.support import integers as plain
from tests.support.pages import facts, prose

page = catalogue.load("05-pseudopolynomials")

panel = partial(facts, "05-pseudopolynomials")
every_draw = pytest.mark.parametrize("seed", range(5))


def zeros_of_order(A, M, p):
    derivatives = [plain.hasse(A, l, p) for l in range(M)]
    return sum(not any(plain.value(f, x, p) for f in derivatives) for x in range(p))


def test_short_digits_give_short_derivatives_and_other_polynomials_do_not():
    A = pseudopolynomials.random_pseudopolynomial(finite_field(31), 4, 4, seed=1).ints.tolist()
    assert (plain.degree(A), plain.pseudodegree(A, 31)) == (97, 4)
    assert panel("digits") == {"degree": "97", "digits": "4", "derivatives": "4"}
    assert panel("digits", generic=True) == {"degree": "97", "digits": "30", "derivatives": "30"}


def test_the_powers_of_an_irreducible_quadratic():
    H = Poly.from_ints(finite_field(7), [1, 0, 1])
    powers = [plain.times(7, *[[1, 0, 1]] * mu) for mu in range(21)]
    assert pseudopolynomials.pseudodegrees_of_powers(H, 21) == [
        plain.pseudodegree(A, 7) for A in powers
    ]
    for mu, A in enumerate(powers):
        orders = [l for l in range(len(A)) if any(plain.hasse(A, l, 7))]
        assert pseudopolynomials.nonzero_derivatives(H**mu) == orders


def test_a_multiplicity_near_half_of_q_is_dear():
    assert plain.pseudodegree(plain.times(23, *[[22, 1]] * 34), 23) == 12
    assert panel("powers", mu=34) == {"k": "12", "t": "2", "residue": "11", "reach": "13"}
    assert panel("powers", mu=23)["k"] == panel("powers", mu=1)["k"] == "1"


@pytest.mark.parametrize(("M", "c", "k"), [(6, 2, 12), (1, 1, 13), (12, 1, 5), (4, 4, 13)])
def test_counting_forces_the_zeros_that_it_promises(M, c, k):
    A = pseudopolynomials.with_many_zeros(finite_field(13), c, k, M, seed=1).ints.tolist()
    assert 0 <= plain.degree(A) < 13 * c and plain.pseudodegree(A, 13) < k
    found = panel("zeros", q=13, M=M, c=c, k=k)
    assert int(found["found"]) == zeros_of_order(A, M, 13) >= (c * k - 1) // M


def test_the_bound_on_zeros_needs_few_digits():
    assert panel("zeros") == {"forced": "8", "found": "8", "bound": "15", "degree": "28"}
    broken = panel("zeros", c=9)
    assert (broken["found"], broken["bound"]) == ("101", "no claim")


def test_the_bound_on_zeros_needs_a_prime_field():
    assert "at 7 elements" in prose("05-pseudopolynomials")
    GF = finite_field(49)
    X = Poly.from_ints(GF, [0, 1])
    A = (X**7 - X) ** 7
    assert A == (X**49 - X) + X - X**7 and sum(x**7 == x for x in GF.elements) == 7
    assert 2 * 8 // (7 - 2 + 1) + 2 == count_zeros(A, M=7).bound == 4


def test_a_code_with_many_digits_has_a_word_far_lighter_than_one_minus_its_rate():
    assert "only 52 nonzero symbols" in prose("05-pseudopolynomials")
    GF = finite_field(101)
    code = PseudopolynomialCode(GF, M=100, c=50, k=50)
    A = Poly.Roots(GF.Range(0, 49)) ** 101
    weight = code.encode(A).any(axis=1).sum()
    assert (weight, (1 - code.rate) * 101) == (52, 76)


def test_one_tiny_code_falls_short_of_one_minus_its_rate():
    A = PseudopolynomialCode(finite_field(11), 3, 2, 7).lightest_message.ints.tolist()
    assert 0 <= plain.degree(A) < 2 * 11 and plain.pseudodegree(A, 11) < 7
    assert 11 - zeros_of_order(A, 3, 11) == 6 < 19 / 3
    found = panel("code", k=7)
    assert (found["rate"], found["distance"]) == ("14/33", "6")


@every_draw
def test_the_answers_about_digits(seed):
    question = page.question("digit", seed)
    p, A = question.answer.GF.order, plain.from_latex(question.prompt.split("$")[3])
    assert question.answer == Poly.from_ints(finite_field(p), plain.on_the_field(A, p))

    question, A = page.question("pseudoderivative", seed), [0] * 24
    for i, digit in enumerate(re.findall(r"\((.*?)\)", question.prompt)):
        term = plain.times(11, plain.from_latex(digit), *[[0, 10, *[0] * 9, 1]] * i)
        A[: len(term)] = [a + b for a, b in zip(A, term, strict=False)]
    expected = plain.on_the_field(plain.hasse(A, 1, 11), 11)
    assert question.answer == Poly.from_ints(finite_field(11), expected)


def test_the_pseudodegrees_of_the_three_pictured_powers():
    powers = [plain.times(23, *[[1, 1]] * mu) for mu in (34, 48, 20)]
    assert [plain.pseudodegree(A, 23) for A in powers] == [12, 4, 20]
    assert [sum(map(bool, A)) for A in powers] == [2 * 12, 3 * 3, 21]
    assert page.question("spot").answer == "$B$"


@every_draw
def test_the_answers_about_multiplicities(seed):
    question = page.question("residue", seed)
    q, t, k = plain.numbers(question.prompt)
    A = plain.times(q, [0] * k + [1], *[[0, q - 1, *[0] * (q - 2), 1]] * (t - 1))
    assert question.answer == next(i for i, a in enumerate(A) if a)

    question = page.question("force", seed)
    _, c, k, M = plain.numbers(question.prompt)
    assert question.answer * M < c * k <= (question.answer + 1) * M
