"""Page 5b and its specimens, against plain integers."""

import re
from functools import partial
from itertools import product

import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.course import catalogue
from charpoly_edu.engine.polynomial import Poly, root_polynomial
from charpoly_edu.experiments import pseudopolynomials
from charpoly_edu.stepanov.pseudo.code import PseudopolynomialCode
from charpoly_edu.stepanov.pseudo.zeros import count_zeros
from tests.support import integers as plain
from tests.support.pages import facts, prose, shown, text_of

SLUG = "05b-windows"
page = catalogue.load(SLUG)

panel = partial(facts, SLUG)
every_draw = pytest.mark.parametrize("seed", range(5))


def zeros_of_order(A, M, p):
    derivatives = [plain.hasse(A, l, p) for l in range(M)]
    return sum(not any(plain.value(f, x, p) for f in derivatives) for x in range(p))


def lowest_power(A):
    return next(i for i, a in enumerate(A) if a)


@pytest.mark.parametrize("mu", [0, 11, 12, 16, 21, 24, 32])
def test_the_opening_clock_gives_the_hour_and_the_longest_digit(mu):
    text = text_of(shown(SLUG, "opening", mu=mu))
    assert f"hour {mu % 11}." in text
    assert f"has degree {plain.pseudodegree([0] * mu + [1], 11)}." in text


def test_the_multiplicities_at_zero_are_those_of_a_search_through_every_polynomial():
    searched = set()
    for a0, a1, a2, b0, b1, b2 in product(range(5), repeat=6):
        A = [a0, (a1 - b0) % 5, (a2 - b1) % 5, -b2 % 5, 0, b0, b1, b2]
        searched |= {lowest_power(A)} if any(A) else set()
    found = pseudopolynomials.by_multiplicity_at_zero(finite_field(5), t=2, k=2)
    assert set(found) == searched == {0, 1, 2, 3, 5, 6}
    for mu, A in found.items():
        assert lowest_power(A.ints) == mu and plain.pseudodegree(A.ints.tolist(), 5) <= 2


def test_asking_for_a_fourth_factor_brings_eleven():
    least = [int(panel("demand", n=n)["least"]) for n in range(13)]
    assert least == [0, 1, 2, 3, *[11] * 8, 12]
    assert page.question("predict").answer == str(least[5])


def test_the_gap_is_shown_only_once_it_has_been_met():
    assert "can occur" not in text_of(shown(SLUG, "demand"))
    assert "can occur" in text_of(shown(SLUG, "demand", n=4))


@pytest.mark.parametrize(("t", "k"), [(1, 0), (2, 2), (3, 1), (5, 6)])
def test_the_shaded_powers_are_those_of_the_shifted_basis(t, k):
    bracket = [1, 10, *[0] * 9, 1]  # at a β outside the field, where Λ(β) = 1
    terms = [plain.times(11, [1], *[bracket] * i) for i in range(t)]
    powers = {n + j for term in terms for n, a in enumerate(term) if a for j in range(k + 1)}
    assert pseudopolynomials.reachable_powers(11, t, k) == powers
    assert f"reached is {k + t - 1}." in text_of(shown(SLUG, "reach", t=t, k=k))


@pytest.mark.parametrize(("k", "verdict"), [(3, "are apart"), (11, "are apart"), (12, "overlap")])
def test_a_factor_of_g_keeps_to_its_arc_until_the_arcs_meet(k, verdict):
    text = text_of(shown(SLUG, "apart", k=k))
    assert f"X at {(17 + k + 2) % 31}, X + 1 at 19, X + 2 at 2." in text and verdict in text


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
    assert "at 7 elements" in prose(SLUG)
    GF = finite_field(49)
    X = Poly.from_ints(GF, [0, 1])
    A = (X**7 - X) ** 7
    assert A == (X**49 - X) + X - X**7 and sum(x**7 == x for x in GF.elements) == 7
    assert 2 * 8 // (7 - 2 + 1) + 2 == count_zeros(A, M=7).bound == 4


def test_a_code_with_many_digits_has_a_word_far_lighter_than_one_minus_its_rate():
    assert "only 52 nonzero symbols" in prose(SLUG)
    GF = finite_field(101)
    code = PseudopolynomialCode(GF, M=100, c=50, k=50)
    A = root_polynomial(GF, range(49)) ** 101
    weight = code.encode(A).any(axis=1).sum()
    assert (weight, (1 - code.rate) * 101) == (52, 76)


def test_one_tiny_code_falls_short_of_one_minus_its_rate():
    A = PseudopolynomialCode(finite_field(11), 3, 2, 7).lightest_message.ints.tolist()
    assert 0 <= plain.degree(A) < 2 * 11 and plain.pseudodegree(A, 11) < 7
    assert 11 - zeros_of_order(A, 3, 11) == 6 < 19 / 3
    found = panel("code", k=7)
    assert (found["rate"], found["distance"]) == ("14/33", "6")


def test_the_pseudodegrees_of_the_three_pictured_powers():
    powers = [plain.times(23, *[[1, 1]] * mu) for mu in (34, 48, 20)]
    assert [plain.pseudodegree(A, 23) for A in powers] == [12, 4, 20]
    assert [sum(map(bool, A)) for A in powers] == [2 * 12, 3 * 3, 21]
    assert page.question("spot").answer == "B"


@every_draw
def test_the_answers_about_multiplicities(seed):
    question = page.question("residue", seed)
    q, t, k = plain.numbers(question.prompt)
    A = plain.times(q, [0] * k + [1], *[[0, q - 1, *[0] * (q - 2), 1]] * (t - 1))
    assert question.answer == next(i for i, a in enumerate(A) if a)

    question = page.question("force", seed)
    _, c, k, M = plain.numbers(question.prompt)
    assert question.answer * M < c * k <= (question.answer + 1) * M

    question = page.question("longest", seed)
    q, mu = plain.numbers(question.prompt)
    assert question.answer == plain.pseudodegree([0] * mu + [1], q)


@every_draw
def test_the_roots_that_are_read_off_leave_a_polynomial_with_short_digits(seed):
    question, factors = page.question("read", seed), []
    for root, mu in re.findall(r"X - (\d+)\)\^\{(\d+)", question.prompt):
        factors += [[101 - int(root), 1]] * (int(mu) - 55 * (int(root) in question.answer))
    A = plain.times(101, *factors)
    assert len(question.answer) == 2 and plain.degree(A) < 3 * 101
    assert plain.pseudodegree(A, 101) <= 10


def test_the_polynomial_that_leaps_exists():
    assert all((x * x + 2) % 101 for x in range(101))
    A = plain.times(101, *[[2, 0, 1]] * page.question("leap").answer)
    assert plain.degree(A) == 202 and plain.pseudodegree(A, 101) <= 20
