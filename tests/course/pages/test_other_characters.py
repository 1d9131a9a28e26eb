"""The numbers on page 12, against the definitions."""

import re

import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu.course import catalogue
from charpoly_edu.decoding.power.parameters import PowerParameters
from tests.support.characters import plain_residue, plain_trace
from tests.support.pages import facts, prose, shown, text_of

SLUG = "12-other-characters"


def question(name, seed=0):
    return catalogue.load(SLUG).question(name, seed=seed)


def test_one_power_cannot_decide_and_all_of_them_can():
    for factor, mu in ((1, 2), (2, 1)):
        found = facts(SLUG, "powers", factor=factor)
        assert (found["fitting"], found["status"]) == (rf"$\{{{mu}\}}$", "proved")
        assert found["found"] == r"$(X + 1)^{2}\,(X + 2)$"
        assert facts(SLUG, "powers", factor=factor, n=1)["fitting"] == rf"$\{{{mu - 1}, {mu}\}}$"
    assert facts(SLUG, "powers", e=5, n=1)["fitting"] == r"$\{2\}$"


def test_the_bands_are_wide_and_widest_for_the_last_powers():
    assert "M=8, c=2" in text_of(shown(SLUG, "powers"))
    P = PowerParameters(q=631, m=5, d=3, e=19, M=8, c=2, n=4)
    widths = [P.window(nu).high - P.window(nu).low for nu in range(1, 5)]
    assert widths == sorted(widths) and 2 * 4 * 19 < widths[0] < widths[-1]


def test_a_fifth_power_drops_out_and_changes_one_cell():
    found = facts(SLUG, "powers", g="(x+1)^5(x+2)")
    assert (found["fitting"], found["found"]) == (r"$\{0\}$", "$(X + 2)$")
    GF = ce.finite_field(631)
    with_power = plain_residue(GF, [2, 11, 25, 30, 20, 7, 1], 5)
    assert np.flatnonzero(with_power != plain_residue(GF, [2, 1], 5)).tolist() == [630]


@pytest.mark.parametrize("order", [3, 5, 7])
def test_past_the_proof_the_page_says_so(order):
    found = facts(SLUG, "powers", order=order, e=70)
    assert (found["status"], found["fitting"]) == ("proved (Wronskian)", r"$\{2\}$")
    assert "not been peer reviewed" in text_of(shown(SLUG, "powers", order=order, e=70))
    assert facts(SLUG, "powers", order=order, e=100)["status"] == "counted"
    assert "No proof reaches" in text_of(shown(SLUG, "powers", order=order, e=100))


def test_the_top_round_is_the_first_to_lose_its_proof():
    assert facts(SLUG, "odd") == {"found": "$5X^{4} + 11X^{2} + 7X$", "distance": "6", "paper": "6"}
    radius = ce.reach(81, 4, 0, character="trace").proved_radius
    statuses = [
        re.findall("proved|counted", text_of(shown(SLUG, "odd", e=e))) for e in (radius, radius + 1)
    ]
    assert radius > 6 and statuses == [["proved"] * 3, ["counted", "proved", "proved"]]


@pytest.mark.parametrize(("counting", "q"), [("cubes", 211), ("fifths", 256), ("trace", 243)])
def test_the_certificate_bounds_the_true_count(counting, q):
    found, GF = facts(SLUG, "weil", counting=counting, q=q, g="x^2+3x+7"), ce.finite_field(q)
    if counting == "trace":
        count = np.count_nonzero(plain_trace(GF, [7, 3, 1]) == 0)
    else:
        count = np.count_nonzero(plain_residue(GF, [7, 3, 1], 3 if counting == "cubes" else 5) == 1)
    assert (int(found["count"]), found["verified"]) == (count, "yes")
    assert count <= int(found["certified"]) == int(found["degree"]) // int(found["M"]) < q / 2
    m = 5 if counting == "fifths" else 3
    weil = int(q / m + (1 - 1 / m) * q**0.5)
    html = shown(SLUG, "weil", counting=counting, q=q, g="x^2+3x+7")
    assert f"Weil's bound: {weil};" in text_of(html)


def test_a_cube_breaks_the_bound():
    assert facts(SLUG, "weil", g="(x+1)^3") == {"count": "210"}


@pytest.mark.parametrize("seed", range(6))
def test_the_answers_follow_from_the_definitions(seed):
    asked = question("roots", seed)
    m, q = map(int, re.findall(r"\d+", asked.prompt))
    assert set(asked.answer) == {y for y in range(q) if y**m % q == 1}

    asked = question("read", seed)
    rows = [set(row.split(", ")) for row in re.findall(r"μ = ([\d, ]+)\.", asked.figure.alt)]
    assert rows[0] & rows[1] == {str(asked.answer)} and str((asked.answer + 1) % 5) in rows[0]

    asked = question("core", seed)
    factors = {int(mu): int(n) for n, mu in re.findall(r"X \+ (\d)\)\^\{(\d)", asked.prompt)}
    values = [(x + factors[4]) * (x + factors[2]) ** 2 % 31 for x in range(31)]
    assert asked.answer.values().tolist() == values

    asked = question("separate", seed)
    m, delta = map(int, re.search(r"m = (\d+).*mu = 0.*mu = (\d+)", asked.prompt).groups())
    assert 1 / 3 <= asked.answer * delta / m % 1 <= 2 / 3

    asked = question("rounds", seed)
    p, d = map(int, re.findall(r"\d+", asked.prompt)[-2:])
    assert asked.answer == d - d // p


@pytest.mark.parametrize("m", [2, 3, 5])
def test_the_character_is_one_on_the_powers(m):
    assert facts(SLUG, "values", m=m)["ones"] == str(len({x**m % 31 for x in range(1, 31)}))


def test_the_table_for_seven_elements():
    rows = re.findall(r"\| \$\\chi_3\S+ \| (.*) \|", prose(SLUG))
    assert rows == [" | ".join(str(x ** (2 * n) % 7) for x in range(1, 7)) for n in (1, 2, 3)]


def test_squaring_the_word_parts_two_blurred_marks():
    assert facts(SLUG, "marks")["shared"] == r"$\varnothing$"
    assert facts(SLUG, "marks", e=2)["shared"] == r"$\{10, 11, 12\}$"
    assert facts(SLUG, "marks", e=2, nu=2)["shared"] == r"$\varnothing$"
    assert "stand at [0, 12, 24, 5, 17]" in shown(SLUG, "marks", nu=2)
    assert question("mark").answer == 3 * 12 - 31
