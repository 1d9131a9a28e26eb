"""What page 14 says, and the answers to its exercises."""

import math

import pytest

from charpoly_edu import encode, finite_field, is_twisted, multiplicities
from charpoly_edu.course import catalogue
from charpoly_edu.decoding.quadratic.algorithm_a import read_off
from charpoly_edu.decoding.quadratic.parameters import Parameters, paper_window
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.open_questions import lower_half_signs
from charpoly_edu.experiments.sweeps import radii, success_diagram
from tests.support.integers import unsigned_numbers
from tests.support.pages import facts, prose, shown, text_of

page = catalogue.load("14-how-far")

SLUG = "14-how-far"


def test_the_edge_is_sharp_and_near_19_percent():
    cells = sorted(success_diagram(257, [2], [48, 54], trials=5))
    assert [cell.recovered for cell in cells] == [5, 0] and round(100 * 48 / 257) == 19


def test_hostile_errors_mislead_only_outside_the_counted_region():
    found = facts(SLUG, "diagram", q=101, noise="rival")
    tallies = [unsigned_numbers(found[key]) for key in ("proved", "counted", "beyond")]
    assert [right == runs for right, runs in tallies] == [True, True, False]
    assert sum(runs for _, runs in tallies) == 6 * 8 and int(found["misled"]) > 0


def test_the_diagram_has_the_wronskians_region_only_for_a_prime():
    pictures = [text_of(shown(SLUG, "diagram", q=q)) for q in (61, 81)]
    assert ["by the Wronskian argument" in text for text in pictures] == [True, False]
    assert all("the theorem's 1/8" in text and "only counted" in text for text in pictures)


def test_the_wronskian_argument_approaches_a_fifth():
    q, M = 10**9 + 7, 1000
    assert Parameters(q, 2, int(0.199 * q), M, M // 2).proved_by == "wronskian"
    assert not any(Parameters(q, 2, q // 5, M, c).proved for c in range(1, M))


def test_the_count_approaches_a_quarter_at_c_half_of_M():
    q, M = 10**9 + 7, 1000
    assert Parameters(q, 2, int(0.249 * q), M, M // 2).counted
    assert not any(Parameters(q, 2, int(0.251 * q), M, c).counted for c in range(1, M))


def test_every_timed_word_decodes():
    found = facts(SLUG, "cost")
    assert (found["decoded"], found["candidates"]) == ("6", str(sum(1009**k for k in range(4))))


def test_question_1_runs_at_the_counted_edge():
    found = facts(SLUG, "quarter", q=257, d=3, M=9)
    assert (found["counted"], found["recovered"]) == ("39", "yes")


def test_question_1_the_papers_window_misreads_a_solution_of_a_counted_system():
    assert "$X^{96} \\Lambda^2 g^{134}$ is read as $X \\cdot g$" in prose(SLUG)
    q, GF = 257, finite_field(257)
    parameters = Parameters(q, d=2, e=48, M=6, c=3)
    g, X = Poly.from_ints(GF, [7, 3, 1]), Poly.from_ints(GF, [0, 1])
    F = X**96 * (X**q - X) ** 2 * g**134
    assert parameters.counted and parameters.e == 3 * q // 16 and F.deg <= parameters.D
    assert is_twisted(F, encode(g), parameters.M, parameters.u)
    assert read_off(F, multiplicities(F), paper_window(q)) == X * g
    assert read_off(F, multiplicities(F), parameters.window) == g


def test_question_2_loses_the_list_once_too_many_are_blended():
    two, ten = (facts(SLUG, "lists", count=count) for count in (2, 10))
    assert (two["leading"], two["answer"]) == ("2 of 2", "nothing")
    assert int(two["nearest"]) == pytest.approx(1009 / 4, rel=0.1)
    assert unsigned_numbers(ten["leading"])[0] < 5


def test_question_3_is_solved_only_for_curves_of_degree_two_in_y():
    found = {c: facts(SLUG, "shadows", curve=c) for c in ("square", "shifted", "cube", "cubic")}
    assert all(int(each["gap"]) > 151 / 5 for each in found.values())
    _, a, b = unsigned_numbers(found["square"]["answer"])
    assert f"{a}x+{b}" in text_of(shown(SLUG, "shadows", curve="cubic")).replace(" ", "")
    assert unsigned_numbers(found["shifted"]["answer"]) == [2, a, (b + pow(4, -1, 151)) % 151]
    assert pow(4, -1, 151) == 38
    assert found["cube"]["answer"] == found["cubic"]["answer"] == "nothing"


def test_question_4_cannot_tell_the_sign():
    assert "up to its sign and its constant term" in prose(SLUG)
    GF = finite_field(101)
    g = Poly.from_ints(GF, [7, 3, 1])
    mirrored = Poly.from_ints(GF, [50]) - g
    lower = [(x * x + 3 * x + 7) % 101 <= 50 for x in range(101)]
    assert (lower_half_signs(g) > 0).tolist() == (lower_half_signs(mirrored) > 0).tolist() == lower


def test_question_4_drowns_as_the_degree_grows():
    assert [facts(SLUG, "halves", d=d)["found"] for d in (1, 3, 5)] == ["yes", "yes", "no"]


@pytest.mark.parametrize("seed", range(4))
def test_answers(seed):
    question = page.question("read", seed)
    q, d = unsigned_numbers(question.prompt)
    choices = [(M, c) for M in range(2, 50) for c in range(1, M)]
    for e, proved in (question.answer, True), (question.answer + 1, False):
        assert any(Parameters(q, d, e, M, c).proved for M, c in choices) == proved

    question = page.question("count", seed)
    q, _, M, _, _, D, u = unsigned_numbers(question.prompt)
    assert question.answer == M * q - (D + 1) - M * (u + 1) >= 0

    question = page.question("unique", seed)
    q, d = unsigned_numbers(question.prompt)
    assert question.answer == radii(q, d).unique


def test_the_opening_run_fails_a_few_errors_past_the_count():
    for e in range(26):
        P = Parameters(101, 2, e, 4, 2)
        assert (P.D, P.u, P.unknowns, P.equations) == (209 + 2 * e, 8 + 2 * e, 246 + 10 * e, 404)
    assert page.question("room").answer == (404 - 246) // 10
    answers = [facts(SLUG, "push", e=e)["answer"] for e in (12, 18, 19, 25)]
    assert answers == ["$X^{2} + 3X + 7$"] * 2 + ["nothing"] * 2
    assert [round(100 * radii(q, 2).counted / q) for q in (257, 4001)] == [19, 23]


def test_only_the_right_wave_scores():
    fits = [float(facts(SLUG, "wave", slope=n)["fit"].replace("−", "-")) for n in range(1, 9)]
    assert fits.pop(3) == round(2 / math.pi, 2) and max(map(abs, fits)) < 0.1
    assert [round((2 / math.pi) ** 2**n, 2) for n in range(4)] == [0.64, 0.41, 0.16, 0.03]
