"""Pages 6, 7 and 8: their prose, panels and exercises, against arithmetic in plain integers."""

import re
from fractions import Fraction
from functools import cache
from math import comb

import numpy as np
import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.course import catalogue
from charpoly_edu.course.pages.multiplicities.views import drawn
from charpoly_edu.course.shared import example
from charpoly_edu.decoding.quadratic.algorithm_a import nonzero_solution
from charpoly_edu.decoding.quadratic.locator import error_locator
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError
from tests.support.integers import degree, from_latex, hasse, on_the_field, times, value, word
from tests.support.pages import facts, shown, tags, text_of

LOCATOR, SYSTEM, BARS = "06-error-locator", "07-interpolation-system", "08-multiplicities"
OPENING = {  # q, g with its constant term first, e, M, c
    LOCATOR: (101, [7, 3, 1], 8, 6, 2),
    SYSTEM: (31, [4, 1], 3, 3, 2),
    BARS: (257, [2, 3, 1], 10, 5, 2),
}
SEEDS = range(6)


def opening(slug, e=None):
    q, g, errors, M, c = OPENING[slug]
    message = Poly.from_ints(finite_field(q), g)
    return example(message, errors if e is None else e, M, c, "random", 1)


def counts(slug, panel, **values):
    return {key: int(n) if n.isdigit() else n for key, n in facts(slug, panel, **values).items()}


def described(slug, panel, **values):
    """The text alternatives of the panel's pictures."""
    found = tags(shown(slug, panel, **values))
    return " ".join(tag["aria-label"] for tag in found if tag["tag"] == "svg" and "role" in tag)


def table(html, key):
    body = re.search(rf'data-table="{key}".*?<tbody>(.*?)</tbody>', html, re.DOTALL)[1]
    rows = re.findall(r"<tr.*?</tr>", body, re.DOTALL)
    return [[text_of(cell) for cell in re.findall(r"<td>.*?</td>", row, re.DOTALL)] for row in rows]


def question(slug, name, seed):
    return catalogue.load(slug).question(name, seed)


def numbers(text):
    return [int(n) for n in re.findall(r"\d+", text)]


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


def rank(rows, q):
    """By Gaussian elimination."""
    rest, found = np.array(rows) % q, 0
    while rest.any():
        i, j = np.argwhere(rest)[0]
        rest = (rest - np.outer(rest[:, j], rest[i]) * pow(int(rest[i, j]), -1, q)) % q
        found += 1
    return found


def sizes(q, d, e, M, c):
    """D and u."""
    h = e * M // c
    return d * ((q - 1) // 2 + M) + (c - 1) * q + h, h + d * M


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
    before, after = last_counted(101, 2, 6, 1), last_counted(101, 2, 6, 2)
    assert counts(LOCATOR, "build", step=3) == {"degree": 48, "affordable": before}
    expected = {"h": 24, "unknowns": 50, "affordable": after, "before": before}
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
    rows = [set(numbers(row)) for row in re.findall(r" at ([^;]*)", asked.figure.alt)]
    assert len(rows) == 4 and set(asked.answer) == set.intersection(*rows)

    asked = question(LOCATOR, "shortest", seed)
    e, M, c = numbers(asked.prompt)
    assert asked.answer == min(h for h in range(200) if c * (h + 1) > e * M)

    asked = question(LOCATOR, "pseudoderivative", seed)
    E = from_two_digits(*map(from_latex, re.findall(r"\$E_[01] = (.*?)\$", asked.prompt)), 11)
    assert on_the_field(asked.answer.ints.tolist(), 11) == on_the_field(hasse(E, 2, 11), 11)

    asked = question(LOCATOR, "by-hand", seed)
    q, a, b, *_ = numbers(asked.prompt)
    E = from_two_digits(times(q, [-a, 1], [-b, 1]), asked.answer.ints.tolist(), q)
    assert asked.answer.deg <= 1 and min(order_at(E, a, q), order_at(E, b, q)) >= 2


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
    asked, unknowns = question(SYSTEM, "predict", 0), 93 + surplus(31, 1, 3, 3, 2)
    assert numbers(asked.prompt) == [31, 3 * 31, unknowns, 0]
    assert numbers(asked.solution) == [unknowns - nullity(3), nullity(3)]


@pytest.mark.parametrize("row", [0, 27, 33, 92])
def test_a_row_is_spelled_out_with_its_own_entries(row):
    entries = literal_matrix(opening(SYSTEM).r.tolist(), 1, 3, 3, 2)[row]
    D, u = sizes(31, 1, 3, 3, 2)
    names = [f"a{i}" for i in range(D + 1)] + [f"b{l},{j}" for l in range(3) for j in range(u + 1)]
    terms = [f"{entry}{name}" for entry, name in zip(entries, names, strict=True) if entry]
    assert "+".join(terms) + "=0" in re.sub(r"\s", "", text_of(shown(SYSTEM, "matrix", row=row)))


def test_a_matrix_too_large_to_draw_is_still_solved():
    assert "too large to draw" in text_of(shown(SYSTEM, "matrix", q=1009))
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
    column = numbers(asked.figure.alt.split("reads")[1])
    assert column in [[-sign % 7 for sign in word([b, 1], 7)] for b in range(7)]
    assert list(asked.answer) == [alpha for alpha in range(7) if -column[alpha] % 7 == 1]

    asked = question(SYSTEM, "entry", seed)
    q, l, alpha, i = numbers(asked.prompt)
    assert asked.answer == times(q, *[[alpha, 1]] * i)[l]  # the coefficient of Z^ℓ in (α + Z)^i

    asked = question(SYSTEM, "unknowns", seed)
    M, D, u = numbers(asked.prompt)
    assert asked.answer == sum(bound + 1 for bound in [D, *[u] * M])

    asked = question(SYSTEM, "threshold", seed)
    assert asked.answer == last_counted(*numbers(asked.prompt))


@pytest.mark.parametrize("draw", [0, 1, 2])
def test_the_three_bars_are_the_message_the_errors_and_the_filler(draw):
    run = opening(BARS)
    F, (filler, errors, message) = drawn(run, draw)
    assert F.deg > 500 and [filler.residue, errors.residue, message.residue] == [1, 5, 131]
    assert sorted(H.ints.tolist() for H in message.factors) == [[1, 1], [2, 1]]
    assert sorted(-H.ints[0] % 257 for H in errors.factors) == list(run.S)
    bars = (filler, errors, message)
    powers = [H.ints.tolist() for bar in bars for H in bar.factors for _ in range(bar.residue)]
    assert times(257, *powers, F.ints[-1:]) == F.ints.tolist()

    heights = f"{len(filler.factors)} at 1, 10 at 5, 2 at 131."
    assert heights in described(BARS, "histogram", draw=draw)
    heights = f"{F.deg - 10 * 5 - 2 * 131} at 1, 10 at 5, 2 at 131."
    assert heights in described(BARS, "histogram", draw=draw, count="degree")
    origins = {
        residue: table(shown(BARS, "histogram", draw=draw, bar=residue), "origins")
        for residue in (1, 5, 131)
    }
    assert [rows[0][2].split(":")[0] for rows in origins.values()] == [
        "Filler",
        "The errors",
        "The message",
    ]
    assert sorted(numbers(origins[5][0][0])) == list(run.S)


def test_the_filler_bar_counts_irreducible_factors():
    # Berlekamp: a squarefree f has one factor for each dimension that A ↦ A^q fixes mod f.
    (part,) = drawn(opening(BARS), 0)[1][0].parts
    f, n = np.array(part.polynomial.ints.tolist()), part.polynomial.deg
    power, frobenius = np.eye(n, dtype=int)[0], []
    for exponent in range(257 * n):
        if exponent % 257 == 0:
            frobenius.append(power)
        power = (np.concatenate([[0], power[:-1]]) - power[-1] * f[:-1]) % 257
    fixed = n - rank(frobenius - np.eye(n, dtype=int), 257)
    assert f": {fixed} at 1, " in described(BARS, "histogram")


def proofs(q, d, e, M, c):
    """Every t and k that satisfy the three inequalities of page 9."""
    (D, u), h, w = sizes(q, d, e, M, c), e * M // c, (q - 1) // 2 + M
    return [
        (t, k)
        for t in range(1, M + 1)
        for k in range(q)
        if t * (k + 1) + (t + c - 1) * (k + h + 1) > M * (k + u + 1)
        and (t - 1) * q + k + D < M * (q - e)
        and 2 * k + h + 2 * t + c - 2 <= min(w, q - w)
    ]


def test_the_windows_of_page_8():
    t, k, h, w = 3, 37, 10 * 5 // 2, 128 + 5
    assert min(proofs(257, 2, 10, 5, 2)) == (t, k)
    low, high = -(k + t - 1), k + h + (t + 1) - 1
    assert (h, w, low, high, w + low, w + high) == (25, 133, -39, 65, 94, 198)
    assert facts(BARS, "histogram")["window"] == "94 to 198"
    assert "t=3, k=37, h=25 and w=133" in text_of(shown(BARS, "histogram"))
    paper = [mu for mu in range(257) if 3 * 257 <= 8 * mu <= 7 * 257]
    assert f"the paper's from {paper[0]} to {paper[-1]}" in described(BARS, "histogram")

    assert proofs(257, 2, 13, 5, 2) and not proofs(257, 2, 14, 5, 2)
    seen = [facts(BARS, "histogram", e=e) for e in (13, 14, 31, 32, 45, 60)]
    statuses = ["proved", *["proved (Wronskian)"] * 2, "counted", "counted", "not counted"]
    assert [each["status"] for each in seen] == statuses
    assert [each["kept"] for each in seen] == [*["131"] * 5, "none"]
    start, end = numbers(seen[0]["window"])
    assert start < 94 and end > 198
    v, n = 14 * 5 // 2 + 2 * 2 * 5, 4  # F·G has degree at most 4w + 257 + 35
    windows = [numbers(seen[i]["window"]) for i in (1, 3, 5)]
    assert windows == [[257 - w, 257 - w + v + n - 1], [257 - w, 256], [paper[0], paper[-1]]]
    assert "not been peer reviewed" in text_of(shown(BARS, "histogram", e=14))


@pytest.mark.parametrize("n", [1, 2, 3, 4])
def test_an_odd_power_is_kept_and_an_even_one_is_lost(n):
    assert counts(BARS, "repeated", n=n) == {
        "multiplicity": n * (128 + 6),
        "residue": n * (128 + 6) % 257,
        "answer": "$X^{2} + 3X + 2$" if n % 2 else "$X + 2$",
    }


@pytest.mark.parametrize("seed", SEEDS)
def test_answers_of_page_8(seed):
    asked = question(BARS, "read", seed)
    low, high = numbers(asked.figure.alt.split("runs")[1])[:2]
    bars = re.findall(r"(\d+) at (\d+)", asked.figure.alt)
    assert asked.answer == sum(int(height) for height, mu in bars if low <= int(mu) <= high)

    asked = question(BARS, "read-off", seed)
    factors = re.findall(r"\(X \+ (\d+)\)\^\{(\d+)\}", asked.prompt)
    kept = [[int(b), 1] for b, mu in factors if 94 <= int(mu) % 257 <= 198]
    assert asked.answer.ints.tolist() == times(257, *kept)

    asked = question(BARS, "reduce", seed)
    q, M, n = numbers(asked.prompt)
    assert asked.answer == n * ((q - 1) // 2 + M) % q
    assert (q / 4 < asked.answer < 3 * q / 4) == ("the middle" in asked.solution)

    asked = question(BARS, "window", seed)
    q, M, h, k, t, t_B = numbers(asked.prompt)
    assert any((t, k) in proofs(q, 2, e, M, 2) for e in range(q) if e * M // 2 == h)
    assert asked.answer == (q - 1) // 2 + M + (k + h) + t_B - 1
    assert "upper end" in asked.prompt and "largest" not in asked.prompt  # it is only a bound
