from itertools import permutations

import pytest

from charpoly_edu.panels import ask, reasoning
from charpoly_edu.panels.exercise import Cards, Exercise, body_html
from tests.support.kit_page import page
from tests.support.pages import tags, text_of

ORDER, FLAW, GAP = map(page.question, ("order", "flaw", "gap"))
DEGREE, ZEROS, ZERO = (line.text for line in ORDER.lines.values())
(FRIEND,) = ORDER.false_friends


def attempt(*lines):
    return ORDER.check(",".join(str(ORDER.options.index(line)) for line in lines))


def test_every_valid_order_passes_and_no_other():
    attempts = [lines for n in range(1, 5) for lines in permutations(ORDER.options, n)]
    passed = {lines for lines in attempts if attempt(*lines).verdict == "right"}
    assert passed == {(DEGREE, ZEROS, ZERO), (ZEROS, DEGREE, ZERO)}


def test_the_feedback_names_the_first_line_that_does_not_follow():
    early = attempt(DEGREE, ZERO, FRIEND, ZEROS)
    assert (early.line, early.message) == (2, "Line 2 does not follow yet. Count first.")
    false = attempt(ZEROS, DEGREE, FRIEND, ZERO)
    assert (false.line, false.message) == (3, "Line 3 does not belong. Only at $0$.")
    assert "not finished" in attempt(DEGREE, ZEROS).message


@pytest.mark.parametrize("text", ["", "9", "0,0", "-1", "0;1", "<b>"])
def test_an_order_that_is_no_list_of_lines_is_not_judged(text):
    assert ORDER.check(text).verdict == "unread"


@pytest.mark.parametrize("prompt", "abcdefgh")
def test_the_lines_are_never_offered_in_an_order_that_passes(prompt):
    lines = {"a": reasoning.Line("A"), "b": reasoning.Line("B", after=["a"])}
    assert reasoning.Order(prompt, lines=lines, hint="", solution="").options == ["B", "A"]


def test_a_line_of_a_wrong_proof_gets_its_own_verdict():
    found = [FLAW.check(str(i)) for i in range(3)]
    assert [feedback.verdict for feedback in found] == ["wrong", "right", "wrong"]
    assert [feedback.message for feedback in found] == list(FLAW.lines.values())
    assert FLAW.check("3").verdict == "unread"


def test_a_gap_is_filled_with_any_equal_formula():
    verdicts = [GAP.check(text).verdict for text in ("h + dM", "Md+h", "h + d", "hdM")]
    assert verdicts == ["right", "right", "near", "wrong"]


def test_a_printed_solution_names_the_lines_by_their_letters():
    html = body_html(page.exercises["order"], ORDER, live=False)
    letters = text_of(html).partition("One order that works: ")[2][:7].split(", ")
    assert attempt(*(ORDER.options["ABCD".index(letter)] for letter in letters)).verdict == "right"
    assert "<button" not in html


def test_numbers_for_which_slips_agree_are_never_drawn():
    def make(rng):
        n = rng.randrange(5)
        slips = [(2 * n, "Doubled."), (n * n, "Squared.")]
        return ask.Integer(str(n), answer=n, slips=slips, hint="", solution="")

    assert {Exercise("n", make).question(seed).answer for seed in range(40)} == {3, 4}


def test_exercises_are_numbered_as_they_first_appear():
    cards = Cards()
    shown = [cards.html([page.exercises[name]]) for name in ("gap", "drawn", "order", "gap")]
    headings = [tags(html)[0]["aria-label"] for html in shown]
    assert headings == ["Exercise 1", "Your turn", "Exercise 2", "Exercise 1"]
