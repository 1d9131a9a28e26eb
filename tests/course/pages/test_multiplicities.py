"""Page 8: its prose, panels and exercises, against arithmetic in plain integers."""

import re

import numpy as np
import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.course import catalogue
from charpoly_edu.course.pages.multiplicities.views import drawn
from charpoly_edu.course.shared import example
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.chosen_solutions import four_solutions, one_error
from tests.support.integers import degree, hasse, rank, sizes, times, unsigned_numbers, value, word
from tests.support.pages import counts, described, facts, shown, table, text_of

PAGE = "08-multiplicities"
SEEDS = range(6)
EXPONENTS = [(17, 17, 4), (19, 19, 31), (18, 20, 32), (48, 18, 4)]  # of X + 1, X + 2 and X + 5


def opening():
    return example(Poly.from_ints(finite_field(257), [2, 3, 1]), 10, 5, 2, "random", 1)


def question(name, seed):
    return catalogue.load(PAGE).question(name, seed)


def proofs(q, d, e, M, c):
    """Every t and k that satisfy the three inequalities of page 9b."""
    (D, u), h, w = sizes(q, d, e, M, c), e * M // c, (q - 1) // 2 + M
    return [
        (t, k)
        for t in range(1, M + 1)
        for k in range(q)
        if t * (k + 1) + (t + c - 1) * (k + h + 1) > M * (k + u + 1)
        and (t - 1) * q + k + D < M * (q - e)
        and 2 * k + h + 2 * t + c - 2 <= min(w, q - w)
    ]


def order_at(f, alpha, q):
    return next(l for l in range(len(f)) if value(hasse(f, l, q), alpha, q))


@pytest.mark.parametrize("index", range(4))
def test_the_four_solutions_solve_the_system_and_have_the_stated_exponents(index):
    r = word([2, 3, 1], 31)
    r[26] = -r[26]
    assert [sign % 31 for sign in r] == one_error().r.tolist()
    solution, (D, u) = four_solutions()[index], sizes(31, 2, 1, 4, 2)
    F = solution.F.ints.tolist()
    assert degree(F) <= D and len(solution.U) == 4
    for l, U in enumerate(each.ints.tolist() for each in solution.U):
        assert degree(U) <= u
        assert all(
            (value(hasse(F, l, 31), x, 31) - r[x] * value(U, x, 31)) % 31 == 0 for x in range(31)
        )
    assert tuple(order_at(F, -a, 31) for a in (1, 2, 5)) == EXPONENTS[index]
    assert degree(F) == sum(EXPONENTS[index]) if index else degree(F) == 67
    assert not solution.F % solution.U[0]  # The rule "divide" shows only a quotient.
    hours = described(PAGE, "hours", solution=index + 1)
    assert all(f": {mu}, at hour {mu % 31}" in hours for mu in EXPONENTS[index])


def test_the_small_system_has_ten_dimensions_of_solutions():
    r, (D, u), rows = one_error().r.tolist(), sizes(31, 2, 1, 4, 2), []
    for l in range(4):
        for x in range(31):
            U = np.zeros((4, u + 1), int)
            U[l] = [-r[x] * pow(x, j, 31) for j in range(u + 1)]
            F = [value(hasse([0] * i + [1], l, 31), x, 31) for i in range(D + 1)]
            rows.append(F + (U.ravel() % 31).tolist())
    assert len(rows[0]) - rank(rows, 31) == 10


@pytest.mark.parametrize(("keep", "f"), [((0, 1), [2, 3, 1]), ((0,), [1, 1]), ((0, 2), [5, 6, 1])])
def test_the_factors_that_the_reader_keeps_are_compared_with_the_word(keep, f):
    unlike = sum(a % 31 != b for a, b in zip(word(f, 31), one_error().r.tolist(), strict=True))
    assert counts(PAGE, "factors", keep=keep)["distance"] == unlike
    assert ("That is the message" in shown(PAGE, "factors", keep=keep)) == (unlike == 1)


def test_all_the_factors_together_fit_the_signs_but_are_no_quadratic():
    everything = tuple(range(6))
    assert counts(PAGE, "factors", keep=everything)["distance"] == 1
    assert f"has degree {3 + 3 + 7 + 19}," in shown(PAGE, "factors", keep=everything)


@pytest.mark.parametrize(
    ("rule", "read"), [("divide", []), ("exact", [2]), ("largest", [1]), ("near", [1, 2, 3])]
)
def test_each_rule_is_defeated(rule, read):
    assert [
        n for n in (1, 2, 3, 4) if "Right." in shown(PAGE, "rules", rule=rule, solution=n)
    ] == read


@pytest.mark.parametrize(
    ("first", "last"), [(5, 20), (17, 30), (12, 27), (4, 20), (18, 27), (12, 19)]
)
def test_the_windows_that_read_all_four(first, last):
    right = sum(
        [first <= mu % 31 <= last for mu in each] == [True, True, False] for each in EXPONENTS
    )
    assert facts(PAGE, "choose", first=first, last=last) == {"right": f"{right} of 4"}
    assert (right == 4) == (5 <= first <= 17 and last >= 20)


def test_algorithm_a_runs_until_sixteen_errors():
    D, u = sizes(101, 2, 8, 6, 2)
    solved = counts(PAGE, "run", step=2)
    assert (solved["equations"], solved["unknowns"]) == (606, D + 1 + 6 * (u + 1))
    assert ["6", "8", "8"] in table(shown(PAGE, "run", step=3), "parts")
    for e in range(1, 16):
        assert f"{e} at 6, 2 at 54. The window runs from 38 to 88" in described(
            PAGE, "run", step=4, errors=e
        )
        assert counts(PAGE, "run", step=5, errors=e) == {
            "answer": "$X^{2} + 3X + 7$",
            "distance": e,
        }
    for e in range(16, 21):
        assert "at 54" not in described(PAGE, "run", step=4, errors=e)
        assert facts(PAGE, "run", step=5, errors=e)["answer"] == "$1$"


def test_the_dashboard_opens_on_its_example():
    values = catalogue.load(PAGE).panels["histogram"].settings({}).values
    assert [values[name] for name in "qeMc"] == [257, 10, 5, 2]
    assert values["g"].ints.tolist() == [2, 3, 1]
    run = opening()
    wrong = [x for x, sign in enumerate(word([2, 3, 1], 257)) if sign % 257 != run.r.tolist()[x]]
    assert list(run.S) == wrong and len(wrong) == 10


@pytest.mark.parametrize("draw", [0, 1, 2])
def test_the_three_bars_are_the_message_the_errors_and_the_filler(draw):
    run = opening()
    F, (filler, errors, message) = drawn(run, draw)
    assert F.deg > 500 and [filler.residue, errors.residue, message.residue] == [1, 5, 131]
    assert sorted(H.ints.tolist() for H in message.factors) == [[1, 1], [2, 1]]
    assert sorted(-H.ints[0] % 257 for H in errors.factors) == list(run.S)
    bars = (filler, errors, message)
    powers = [H.ints.tolist() for bar in bars for H in bar.factors for _ in range(bar.residue)]
    assert times(257, *powers, F.ints[-1:]) == F.ints.tolist()

    heights = f"{len(filler.factors)} at 1, 10 at 5, 2 at 131."
    assert heights in described(PAGE, "histogram", draw=draw)
    heights = f"{F.deg - 10 * 5 - 2 * 131} at 1, 10 at 5, 2 at 131."
    assert heights in described(PAGE, "histogram", draw=draw, count="degree")
    origins = {
        residue: table(shown(PAGE, "histogram", draw=draw, bar=residue), "origins")
        for residue in (1, 5, 131)
    }
    assert [rows[0][2].split(":")[0] for rows in origins.values()] == [
        "Filler",
        "The errors",
        "The message",
    ]
    assert sorted(unsigned_numbers(origins[5][0][0])) == list(run.S)


def test_the_filler_bar_counts_irreducible_factors():
    # Berlekamp: a squarefree f has one factor for each dimension that A ↦ A^q fixes mod f.
    (part,) = drawn(opening(), 0)[1][0].parts
    f, n = np.array(part.polynomial.ints.tolist()), part.polynomial.deg
    power, frobenius = np.eye(n, dtype=int)[0], []
    for exponent in range(257 * n):
        if exponent % 257 == 0:
            frobenius.append(power)
        power = (np.concatenate([[0], power[:-1]]) - power[-1] * f[:-1]) % 257
    fixed = n - rank(frobenius - np.eye(n, dtype=int), 257)
    assert f": {fixed} at 1, " in described(PAGE, "histogram")


def test_the_windows_of_the_dashboard():
    t, k, h, w = 3, 37, 10 * 5 // 2, 128 + 5
    assert min(proofs(257, 2, 10, 5, 2)) == (t, k)
    low, high = -(k + t - 1), k + h + (t + 1) - 1
    assert (h, w, low, high, w + low, w + high) == (25, 133, -39, 65, 94, 198)
    assert facts(PAGE, "histogram")["window"] == "94 to 198"
    assert "page 9b" in text_of(shown(PAGE, "histogram"))
    paper = [mu for mu in range(257) if 3 * 257 <= 8 * mu <= 7 * 257]
    assert "hands at 1, 5, 131" in described(PAGE, "histogram")

    assert proofs(257, 2, 13, 5, 2) and not proofs(257, 2, 14, 5, 2)
    seen = [facts(PAGE, "histogram", e=e) for e in (13, 14, 31, 32, 45, 60)]
    statuses = ["proved", *["proved (Wronskian)"] * 2, "counted", "counted", "not counted"]
    assert [each["status"] for each in seen] == statuses
    assert [each["kept"] for each in seen] == [*["131"] * 5, "none"]
    start, end = unsigned_numbers(seen[0]["window"])
    assert start < 94 and end > 198
    v, n = 14 * 5 // 2 + 2 * 2 * 5, 4  # F·G has degree at most 4w + 257 + 35
    windows = [unsigned_numbers(seen[i]["window"]) for i in (1, 3, 5)]
    assert windows == [[257 - w, 257 - w + v + n - 1], [257 - w, 256], [paper[0], paper[-1]]]
    assert "not been peer reviewed" in text_of(shown(PAGE, "histogram", e=14))


@pytest.mark.parametrize("n", [1, 2, 3, 4])
def test_an_odd_power_is_kept_and_an_even_one_is_lost(n):
    assert counts(PAGE, "repeated", n=n) == {
        "multiplicity": n * (128 + 6),
        "residue": n * (128 + 6) % 257,
        "answer": "$X^{2} + 3X + 2$" if n % 2 else "$X + 2$",
    }
    standard = [mu for mu in range(257) if 3 * 257 <= 8 * mu <= 7 * 257]
    assert f"from {standard[0]} to {standard[-1]}." in described(PAGE, "repeated", n=n)


@pytest.mark.parametrize("seed", SEEDS)
def test_answers(seed):
    asked = question("read", seed)
    low, high = unsigned_numbers(asked.figure.alt.split("runs")[1])[:2]
    bars = re.findall(r"(\d+) at (\d+)", asked.figure.alt)
    assert asked.answer == sum(int(height) for height, mu in bars if low <= int(mu) <= high)

    asked = question("read-off", seed)
    factors = re.findall(r"\(X \+ (\d+)\)\^\{(\d+)\}", asked.prompt)
    kept = [[int(b), 1] for b, mu in factors if 97 <= int(mu) % 257 <= 224]
    assert asked.answer.ints.tolist() == times(257, *kept)

    asked = question("reduce", seed)
    q, M, n = unsigned_numbers(asked.prompt)
    assert asked.answer == n * ((q - 1) // 2 + M) % q
    assert (q / 4 < asked.answer < 3 * q / 4) == ("the middle" in asked.solution)

    asked = question("hour", seed)
    mu, q = unsigned_numbers(asked.prompt)
    assert asked.answer == mu % q

    asked = question("lucky-square", seed)
    q, M, low, high, _ = unsigned_numbers(asked.prompt)
    w = (q - 1) // 2 + M
    assert asked.answer == next(n for n in range(2, q, 2) if low <= n * w % q <= high)
