"""Pages 6, 6b and 7: their prose, panels and exercises, against arithmetic in plain integers."""

import re
from fractions import Fraction
from functools import cache
from math import comb

import numpy as np
import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.course import catalogue
from charpoly_edu.course.pages.interpolation_system import views
from charpoly_edu.course.shared import example
from charpoly_edu.decoding.quadratic.algorithm_a import nonzero_solution
from charpoly_edu.decoding.quadratic.locator import error_locator
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError
from tests.support.integers import (
    degree,
    from_latex,
    hasse,
    on_the_field,
    rank,
    sizes,
    times,
    unsigned_numbers,
    value,
    word,
)
from tests.support.pages import counts, described, facts, prose, shown, table, text_of

LOCATOR, INTENDED, SYSTEM = "06-error-locator", "06b-intended-solution", "07-interpolation-system"
OPENING = {  # q, g with its constant term first, e, M, c
    LOCATOR: (101, [7, 3, 1], 8, 6, 2),
    SYSTEM: (31, [4, 1], 3, 3, 2),
    INTENDED: (101, [7, 3, 1], 8, 6, 2),
}
SEEDS = range(6)


def opening(slug, e=None):
    q, g, errors, M, c = OPENING[slug]
    message = Poly.from_ints(finite_field(q), g)
    return example(message, errors if e is None else e, M, c, "random", 1)


def question(slug, name, seed):
    return catalogue.load(slug).question(name, seed)


def quotient(f, alpha, q):
    """f / (X − α) and the remainder, by Horner's rule."""
    running = [0]
    for a in reversed(f):
        running.append((running[-1] * alpha + a) % q)
    return running[-2:0:-1], running[-1]


def order_at(f, alpha, q):
    for order in range(len(f)):
        f, remainder = quotient(f, alpha, q)
        if remainder:
            return order
    raise AssertionError("the zero polynomial has no order")


def from_two_digits(low, high, q):
    """low + high·Λ."""
    product = times(q, high, [0, -1, *[0] * (q - 2), 1])
    return [(a + (low[i] if i < len(low) else 0)) % q for i, a in enumerate(product)]


def surplus(q, d, e, M, c):
    D, u = sizes(q, d, e, M, c)
    return D + 1 + M * (u + 1) - M * q


def last_counted(q, d, M, c):
    return max(e for e in range(q) if surplus(q, d, e, M, c) <= 0)


def derivative_row(length, l, alpha, q):
    return [comb(i, l) * pow(alpha, max(i - l, 0), q) % q for i in range(length)]


def literal_matrix(r, d, e, M, c):
    q, rows = len(r), []
    D, u = sizes(q, d, e, M, c)
    for l in range(M):
        for alpha in range(q):
            U = np.zeros((M, u + 1), int)
            U[l] = [-r[alpha] * pow(alpha, j, q) % q for j in range(u + 1)]
            rows.append(derivative_row(D + 1, l, alpha, q) + U.ravel().tolist())
    return rows


@cache
def nullity(e, M=3, c=2):
    """For page 7's message, from the matrix as the page defines it."""
    matrix = literal_matrix(opening(SYSTEM, e).r.tolist(), 1, e, M, c)
    return len(matrix[0]) - rank(matrix, 31)


@pytest.mark.parametrize("slug", OPENING)
def test_the_opening_example(slug):
    (q, g, e, M, c), panel = OPENING[slug], next(iter(catalogue.load(slug).panels.values()))
    values = panel.settings({}).values
    assert [values[name] for name in "qeMc"] == [q, e, M, c]
    assert values["g"].ints.tolist() == g
    run = opening(slug)
    wrong = [x for x, sign in enumerate(word(g, q)) if sign % q != run.r.tolist()[x]]
    assert list(run.S) == wrong and len(wrong) == e


def test_the_first_locators_vanish_once_and_M_times():
    S = opening(LOCATOR).S
    Z, listed = times(101, *([-alpha, 1] for alpha in S)), ", ".join(map(str, S))
    assert counts(LOCATOR, "build", step=2) == {"degree": 8}
    assert f"derivative 0 at {listed};" in described(LOCATOR, "build", step=2)

    power, pictures = times(101, *[Z] * 6), described(LOCATOR, "build", step=3)
    for l in range(6):
        zeros = [x for x in range(101) if value(hasse(power, l, 101), x, 101) == 0]
        assert set(S) <= set(zeros)
        assert f"derivative {l} at {', '.join(map(str, zeros))}" in pictures
    assert f"ℓ = 5: degree {degree(hasse(power, 5, 101))}" in pictures
    expected = {"degree": 48, "before": 48 + 2 * 6, "anything": 100}
    assert counts(LOCATOR, "build", step=3) == expected
    expected = {"h": 24, "unknowns": 50, "after": 24 + 2 * 6, "before": 48 + 2 * 6}
    assert counts(LOCATOR, "build", step=4) == expected


def test_the_constraints_and_their_kernel():
    Lambda = [0, -1, *[0] * 99, 1]
    columns = [times(101, [0] * j + [1], *[Lambda] * i) for i in range(2) for j in range(25)]
    locator = opening(LOCATOR).locator
    matrix = [
        [np.dot(derivative_row(len(f), l, alpha, 101), f) % 101 for f in columns]
        for alpha in locator.S
        for l in range(6)
    ]
    assert locator.matrix.tolist() == matrix
    assert counts(LOCATOR, "build", step=5) == {"unknowns": 50, "constraints": 48}
    assert counts(LOCATOR, "build", step=5, e=9) == {"unknowns": 56, "constraints": 54}
    found = rank(matrix, 101)
    expected = {"unknowns": 50, "rank": found, "nullity": 50 - found, "met": 48}
    assert counts(LOCATOR, "build", step=6) == expected

    # With each digit shorter by one, the matrix is square and has no kernel.
    assert rank(np.delete(matrix, [24, 49], axis=1), 101) == 48
    assert facts(LOCATOR, "weaken", order=6, h=23)["exists"] == "no"


@pytest.mark.parametrize("vector", [0, 1, 2])
def test_each_kernel_vector_gives_a_locator_that_mends_the_equations(vector):
    run = opening(LOCATOR)
    locator = error_locator(run.g.GF, run.S, M=6, c=2, seed=vector or None)
    entries = locator.kernel_vector.tolist()
    first = ", ".join(map(str, entries[:6]))
    assert f"It starts {first}." in described(LOCATOR, "build", step=6, vector=vector)
    E = from_two_digits(entries[:25], entries[25:], 101)
    assert all(order_at(E, alpha, 101) >= 6 for alpha in run.S)
    assert counts(LOCATOR, "build", step=7, vector=vector)["degree"] == degree(E)

    longest = max(degree(on_the_field(hasse(E, l, 101), 101)) for l in range(6))
    expected = {"h": 24, "longest": longest, "zeros": 48}
    assert longest <= 24 and counts(LOCATOR, "build", step=8, vector=vector) == expected

    # At an error the sign is wrong, so an equation for G is true only where it says 0 = 0.
    G = times(101, *[[7, 3, 1]] * 56)
    false = sum(value(hasse(G, l, 101), alpha, 101) != 0 for l in range(6) for alpha in run.S)
    last = counts(LOCATOR, "build", step=9, vector=vector)
    assert (last["false-G"], last["false-EG"]) == (false, 0)
    D, u = sizes(101, 2, 8, 6, 2)
    assert last["degree"] == degree(E) + degree(G) <= D and last["longest"] <= u


def test_more_digits_are_shorter_and_vanish_as_often():
    for c in range(1, 6):
        found = counts(LOCATOR, "build", step=8, c=c)
        assert found["longest"] <= found["h"] == 48 // c and found["zeros"] == 48


def test_zeros_of_low_order_let_the_errors_through():
    run = opening(LOCATOR)
    F = run.with_weaker_locator(4, 24).F.ints.tolist()
    false = [l for l in range(6) for alpha in run.S if value(hasse(F, l, 101), alpha, 101)]
    assert min(false) == 4
    expected = {"unknowns": 50, "constraints": 32, "exists": "yes", "false": len(false)}
    assert counts(LOCATOR, "weaken") == expected
    assert counts(LOCATOR, "weaken", order=6)["false"] == 0


@pytest.mark.parametrize("seed", SEEDS)
def test_answers_of_page_6(seed):
    asked = question(LOCATOR, "read", seed)
    rows = [set(unsigned_numbers(row)) for row in re.findall(r" at ([^;]*)", asked.figure.alt)]
    assert len(rows) == 4 and set(asked.answer) == set.intersection(*rows)

    asked = question(LOCATOR, "shortest", seed)
    e, M, c = unsigned_numbers(asked.prompt)
    assert asked.answer == min(h for h in range(200) if c * (h + 1) > e * M)

    asked = question(LOCATOR, "pseudoderivative", seed)
    E = from_two_digits(*map(from_latex, re.findall(r"\$E_[01] = (.*?)\$", asked.prompt)), 11)
    assert on_the_field(asked.answer.ints.tolist(), 11) == on_the_field(hasse(E, 2, 11), 11)

    asked = question(LOCATOR, "by-hand", seed)
    q, a, b, *_ = unsigned_numbers(asked.prompt)
    E = from_two_digits(times(q, [-a, 1], [-b, 1]), asked.answer.ints.tolist(), q)
    assert asked.answer.deg <= 1 and min(order_at(E, a, q), order_at(E, b, q)) >= 2


# The small example of pages 6 and 6b, as their prose gives it.
PI, SIGNS = [-1, 4, 1], word([1, 1], 11)
G8 = times(11, *[[1, 1]] * 8)
W = [times(11, [scale], *[[1, 1]] * n) for scale, n in ((1, 3), (8, 2), (6, 1))]
E14 = from_two_digits([4, 3, -3, 3], [0, 5, 5, 1], 11)


def signed(n, q=11):
    return min(n % q, n % q - q, key=abs)


def at(f, l, alpha):
    return signed(value(hasse(f, l, 11), alpha, 11))


def spoken(slug, panel, **values):
    return described(slug, panel, **values).replace("−", "-")


def test_a_wrong_sign_breaks_its_column_unless_g_is_zero_there():
    assert all(
        at(G8, l, x) == signed(SIGNS[x] * at(W[l], 0, x)) for l in range(3) for x in range(11)
    )
    for x in range(10):
        pairs = ", ".join(f"{at(G8, l, x)} against {-at(G8, l, x)}" for l in range(3))
        expected = f"Of 33 equations, 3 are false, at the positions {x}. At {x}: {pairs}."
        assert spoken(LOCATOR, "broken", errors=[x]) == expected
    assert " 0 are false" in spoken(LOCATOR, "broken", errors=[10])


@pytest.mark.parametrize("n", range(4))
def test_each_factor_of_the_obvious_locator_mends_one_row(n):
    assert [signed(a) for a in times(11, [-2, 1], [-5, 1])] == PI
    F, said = times(11, G8, *[PI] * n), spoken(LOCATOR, "power", n=n)
    assert f" {2 * (3 - n)} are false" in said
    for x in 2, 5:
        assert ", ".join(f"{at(F, l, x)} against {-at(F, l, x)}" for l in range(3)) in said


def test_the_impostor_passes_once_for_each_coefficient_of_its_cofactor():
    for allowed in range(10):
        passed = unsigned_numbers(spoken(LOCATOR, "dear", degree=allowed).split(" at ")[1])
        assert set(range(allowed + 1)) <= set(passed) and 10 not in passed
    assert unsigned_numbers(spoken(LOCATOR, "dear").split(" at ")[1]) == [0, 1, 2, 3]


@pytest.mark.parametrize(("slope", "constant"), [(0, 0), (0, -3), (2, 4), (-5, 5)])
def test_one_line_cancels_the_derivative(slope, constant):
    E, values = from_two_digits(PI, [constant, slope], 11), {"slope": slope, "constant": constant}
    assert f"is {at(E, 1, 2)} at 2 and {at(E, 1, 5)} at 5." in spoken(LOCATOR, "cancel", **values)
    done = "Cancelled at both" in text_of(shown(LOCATOR, "cancel", **values))
    assert done == (min(order_at(E, x, 11) for x in (2, 5)) == 2) == ((slope, constant) == (2, 4))


@pytest.mark.parametrize(("c", "h"), [(1, 6), (2, 3), (3, 2)])
def test_the_digits_on_the_tiles_make_a_locator(c, h):
    counted, written = spoken(LOCATOR, "share", c=c).split("hold")
    assert unsigned_numbers(counted) == [c * (h + 1), 6]
    E = [0]
    for digit in reversed(written.split(";")):
        E = from_two_digits([int(a) for a in re.findall(r"-?\d+", digit)], E, 11)
    assert degree(E) == 11 * (c - 1) + h and all(order_at(E, x, 11) >= 3 for x in (2, 5))


def test_two_quadratic_digits_are_too_short():
    units = np.eye(6, dtype=int).tolist()
    columns = [from_two_digits(unit[:3], unit[3:], 11) for unit in units]
    assert rank([[at(E, l, x) for E in columns] for l in range(3) for x in (2, 5)], 11) == 6
    assert "0, 0, 0; 0, 0, 0." in spoken(LOCATOR, "short", h=2)


def test_the_locator_and_the_numbers_that_page_6b_prints():
    assert "hold 4, 3, -3, 3; 0, 5, 5, 1." in spoken(LOCATOR, "share", c=2)
    text = prose(INTENDED)
    assert "E_0 = 3X^3 - 3X^2 + 3X + 4" in text and "E_1 = X^3 + 5X^2 + 5X" in text
    for l, mark in enumerate(["", "^{[1]}"]):
        values = at(E14, l, 6), at(G8, l, 6), at(W[l], 0, 6)
        assert rf"E{mark} = %d, \quad G{mark} = %d, \quad W_{l} = %d" % values in text
    F = times(11, E14, G8)
    assert question(INTENDED, "at-three", 0).answer == SIGNS[3] * at(F, 1, 3) % 11
    assert question(INTENDED, "top-digit", 0).answer == degree(F)


@pytest.mark.parametrize("l", range(3))
def test_the_terms_add_up_to_the_derivative_of_the_product(l):
    for x in range(10):
        left, sign = at(times(11, E14, G8), l, x), SIGNS[x] * (-1 if x in (2, 5) else 1)
        expected = f"reads {left} = ({sign})·({SIGNS[x] * left})."
        assert spoken(INTENDED, "terms", l=l, alpha=x).endswith(expected)


def test_the_locator_silences_its_own_errors_and_no_others():
    assert " 6 are false" in spoken(INTENDED, "silence")
    assert " 0 are false" in spoken(INTENDED, "silence", multiply=True)
    assert " 0 are false" in spoken(INTENDED, "stray", flips=[5])
    assert "are false, at the positions 7." in spoken(INTENDED, "stray", flips=[5, 7])


def test_the_degrees_of_the_intended_solution():
    for short, reduced in (False, lambda f, q: f), (True, on_the_field):
        terms = [degree(reduced(hasse(E14, 2 - j, 11), 11)) + degree(W[j]) for j in range(3)]
        assert unsigned_numbers(spoken(INTENDED, "stand-ins", short=short)) == terms
        assert max(terms) == (5 if short else 15)
    for c in range(1, 6):
        assert tuple(unsigned_numbers(spoken(INTENDED, "sizes", c=c))[2::3]) == sizes(
            101, 2, 8, 6, c
        )
    found = counts(INTENDED, "mend")
    assert (found["D"], found["u"]) == sizes(101, 2, 8, 6, 2)
    assert found["degree"] <= found["D"] and found["longest"] <= found["u"]


@pytest.mark.parametrize("seed", SEEDS)
def test_answers_of_page_6b(seed):
    asked = question(INTENDED, "three-terms", seed)
    E, cofactors = map(unsigned_numbers, re.findall(r"are (\d, \d, \d)", asked.prompt))
    assert asked.answer == times(11, E, cofactors, [-1])[2]  # expansions in Z multiply

    asked = question(INTENDED, "room", seed)
    assert asked.answer == sizes(*unsigned_numbers(asked.prompt))[0]


SMALL = literal_matrix(word([1, 1], 7), 1, 0, 2, 1)


def test_the_small_matrix_shows_and_explains_every_entry():
    written = re.findall(r'text-anchor="middle">(−?\d)</text>', shown(SYSTEM, "small"))
    entries = [signed(entry, 7) for row in SMALL for entry in row]
    assert [int(text.replace("−", "-")) for text in written[12:]] == entries
    assert entries[36:45] == [1, 3, 2, -1, -3, -2, -1, -3, -2]  # the row that is done by hand
    run = views.clean_word(views.SMALLEST)
    for place, entry in enumerate(entries):
        reason = views.origin(run, place).split("Entry")[1]
        assert re.findall(r"(-?\d+)\$", reason)[-1] == str(entry)
    assert question(SYSTEM, "other-band", 0).answer == derivative_row(7, 1, 2, 7)[6]


@pytest.mark.parametrize(("first", "second"), [(1, 0), (0, 1), (1, 2), (-3, -3), (2, 2)])
def test_every_mixture_holds_four_factors_of_g(first, second):
    said = spoken(SYSTEM, "mixture", first=first, second=second)
    vector = [int(a) % 7 for a in re.findall(r"-?\d+", said)[:12]]
    assert not (np.dot(SMALL, vector) % 7).any()
    order = order_at(vector[:6], -1, 7)
    assert order == 4 + (first == second) and f"times {order} factors" in said


def test_too_little_room_then_enough_then_junk():
    r = opening(SYSTEM, 5).r.tolist()
    for e in range(3, 9):
        matrix, found = literal_matrix(r, 1, e, 3, 2), counts(SYSTEM, "room", e=e)
        assert found["nullity"] == len(matrix[0]) - rank(matrix, 31)
        assert (found["nullity"] > 0, found["coins"] > 0) == (e >= 4, e >= 6)
        assert ("divides it 16 times" in spoken(SYSTEM, "room", e=e)) == (4 <= e < 8)
        assert ("is junk" in text_of(shown(SYSTEM, "room", e=e))) == (e == 8)
    assert sizes(31, 1, 5, 3, 2) == (56, 10) and surplus(31, 1, 8, 3, 2) == 17
    assert question(SYSTEM, "columns", 0).answer == 93 + surplus(31, 1, 5, 3, 2)


def test_the_table_of_sizes_and_what_the_message_supplies():
    D, u = sizes(31, 1, 3, 3, 2)
    printed = [int(n) for n in re.findall(r"\| (\d+) \|$", prose(SYSTEM), re.MULTILINE)]
    assert printed == [u - 3, D, u, 93 + surplus(31, 1, 3, 3, 2), 93]
    assert last_counted(31, 1, 3, 2) == 5

    r = opening(SYSTEM, 5).r.tolist()
    for e, forced, supplied in (6, 5, 9), (7, 9, 11), (8, 17, 15):
        matrix = literal_matrix(r, 1, e, 3, 2)
        D, u = sizes(31, 1, e, 3, 2)
        # Sixteen more rows say that (X + 4)^16 divides F.
        matrix += [derivative_row(D + 1, l, 27, 31) + [0] * (3 * u + 3) for l in range(16)]
        assert (surplus(31, 1, e, 3, 2), len(matrix[0]) - rank(matrix, 31)) == (forced, supplied)
        found = counts(SYSTEM, "room", e=e)
        assert (found["nullity"], found["coins"]) == (max(forced, supplied), forced)


def test_the_fourth_power_solves_the_small_system():
    F, U_0, U_1 = [*times(7, *[[1, 1]] * 4), 0], [1, 1, 0], [4, 0, 0]
    assert not (np.dot(SMALL, F + U_0 + U_1) % 7).any()


@pytest.mark.parametrize(("e", "M", "c"), [(3, 3, 2), (0, 3, 2), (7, 3, 2), (3, 4, 2), (3, 3, 1)])
def test_rank_and_nullity_are_those_of_the_literal_matrix(e, M, c):
    unknowns = 31 * M + surplus(31, 1, e, M, c)
    assert counts(SYSTEM, "matrix", e=e, M=M, c=c) == {
        "unknowns": unknowns,
        "equations": 31 * M,
        "rank": unknowns - nullity(e, M, c),
        "nullity": nullity(e, M, c),
    }


def test_the_prediction_of_page_7():
    asked, found = question(SYSTEM, "predict", 0), rank(SMALL, 7)
    assert unsigned_numbers(asked.prompt) == [*np.shape(SMALL), 0]
    assert unsigned_numbers(asked.solution)[:2] == [found, 12 - found]


@pytest.mark.parametrize("row", [0, 27, 33, 92])
def test_a_row_is_spelled_out_with_its_own_entries(row):
    entries = literal_matrix(opening(SYSTEM).r.tolist(), 1, 3, 3, 2)[row]
    D, u = sizes(31, 1, 3, 3, 2)
    names = [f"a{i}" for i in range(D + 1)] + [f"b{l},{j}" for l in range(3) for j in range(u + 1)]
    terms = [f"{entry}{name}" for entry, name in zip(entries, names, strict=True) if entry]
    assert "+".join(terms) + "=0" in re.sub(r"\s", "", text_of(shown(SYSTEM, "matrix", row=row)))


def test_a_large_matrix_is_drawn_as_blocks_and_solved():
    assert "3 bands of 1009 rows" in described(SYSTEM, "matrix", q=1009)
    found = counts(SYSTEM, "matrix", q=1009)
    assert found["unknowns"] - found["equations"] == surplus(1009, 1, 3, 3, 2)
    assert 0 < found["nullity"] == found["unknowns"] - found["rank"]


def test_every_solution_holds_the_errors_and_a_high_power_of_g():
    run = opening(SYSTEM)
    basis = [solution.F.ints.tolist() for solution in run.space]
    assert len(basis) == nullity(3)
    assert nonzero_solution(run.space).F.ints.tolist() == basis[0]
    for index, F in enumerate(basis, start=1):
        assert all(order_at(F, alpha, 31) >= 3 for alpha in run.S)
        assert table(shown(SYSTEM, "solutions", index=index), "comparison") == [
            ["Equations that hold, of 93", "93", "93"],
            ["Errors at which F vanishes M times", "3 of 3", "3 of 3"],
            ["Times that g divides F", str(order_at(F, -4, 31)), str(15 + 3)],
            ["What the decoder makes of it", "X+4", "X+4"],
        ]
    assert min(order_at(F, -4, 31) for F in basis) == 16


def test_typed_weights_pick_a_solution_or_are_refused():
    mixed = shown(SYSTEM, "solutions", pick="weights", weights="0, 1")
    assert text_of(mixed) == text_of(shown(SYSTEM, "solutions", index=2))
    for weights, reason in ("0 0", "other than 0"), ("1 2 3 4 5 6", "only 5 basis vectors"):
        with pytest.raises(InputError, match=reason):
            shown(SYSTEM, "solutions", pick="weights", weights=weights)


def test_junk_begins_when_the_count_forces_more_than_the_message_supplies():
    assert counts(SYSTEM, "junk") == {"counted": last_counted(31, 1, 3, 2), "junk": 7}
    told = (f"{nullity(e)} at e = {e}{' (junk)' * (e >= 7)}" for e in range(11))
    assert described(SYSTEM, "junk") == f"The nullity is {', '.join(told)}."
    assert [surplus(31, 1, e, 3, 2) for e in (6, 7)] == [5, 9]
    assert [nullity(e) for e in (6, 7)] == [6, 9]
    assert all(order_at(each.F.ints.tolist(), -4, 31) >= 16 for each in opening(SYSTEM, 6).space)
    assert "does not lead back" not in text_of(shown(SYSTEM, "matrix", e=6))
    assert "does not lead back" in text_of(shown(SYSTEM, "matrix", e=7))


def test_junk_can_begin_while_the_parameters_are_still_counted():
    few_digits = {"q": 101, "M": 6, "c": 2}
    assert counts(SYSTEM, "junk", **few_digits) == {"counted": 19, "junk": 17}
    assert last_counted(101, 1, 6, 2) == 19
    for e in (16, 17):
        run = example(Poly.from_ints(finite_field(101), [4, 1]), e, 6, 2, "random", 1)
        F = run.space.random(1).F.ints.tolist()
        assert (3 * 101 / 8 <= order_at(F, -4, 101) % 101 <= 7 * 101 / 8) == (e == 16)
        said = text_of(shown(SYSTEM, "matrix", e=e, **few_digits))
        assert "Counted:" in said and ("does not lead back" in said) == (e == 17)
        assert ("is junk" in text_of(shown(SYSTEM, "early", e=e))) == (e == 17)

    # The chart starts before the junk, however far that is from the end of the count.
    bars = described(SYSTEM, "junk", q=257, M=6, c=2).split(", ")
    assert "junk" not in bars[0] and "junk" in bars[-1] and len(bars) <= 13


def test_the_count_allows_nearly_a_quarter_at_half_as_many_digits():
    q, M = 10**9 + 7, 400
    for c in (100, 200, 300):
        limit = Fraction(c, M) * (1 - Fraction(c, M)) * q
        assert surplus(q, 1, int(0.99 * limit), M, c) < 0 < surplus(q, 1, int(1.01 * limit), M, c)


@pytest.mark.parametrize("seed", SEEDS)
def test_answers_of_page_7(seed):
    asked = question(SYSTEM, "read", seed)
    signs = asked.figure.alt.split("reads")[1].replace("−", "-").rstrip(".")
    column = [int(entry) % 7 for entry in signs.split(",")]
    assert column in [[-sign % 7 for sign in word([b, 1], 7)] for b in range(7)]
    assert list(asked.answer) == [alpha for alpha in range(7) if -column[alpha] % 7 == 1]

    asked = question(SYSTEM, "entry", seed)
    q, l, alpha, i, _ = unsigned_numbers(asked.prompt)
    assert asked.answer == times(q, *[[alpha, 1]] * i)[l]  # the coefficient of Z^ℓ in (α + Z)^i
    assert len({asked.answer, *(slip for slip, _ in asked.slips)}) == 4

    asked = question(SYSTEM, "unknowns", seed)
    M, D, u = unsigned_numbers(asked.prompt)
    assert asked.answer == sum(bound + 1 for bound in [D, *[u] * M])

    asked = question(SYSTEM, "threshold", seed)
    assert asked.answer == last_counted(*unsigned_numbers(asked.prompt))
