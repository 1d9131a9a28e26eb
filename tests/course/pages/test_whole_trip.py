import pytest

from charpoly_edu.course import catalogue
from charpoly_edu.decoding.reach import reach
from tests.support.pages import facts, shown, tags, text_of

page = catalogue.load("01-whole-trip")

SLUG = "01-whole-trip"
G = "$X^{2} + 3X + 7$"


def signs(q, g):
    squares = {x * x % q for x in range(1, q)}
    return [0 if g(x) % q == 0 else 1 if g(x) % q in squares else -1 for x in range(q)]


def test_the_table_in_the_prose():
    assert [(x * x + 3) % 7 for x in range(7)] == [3, 4, 0, 5, 5, 0, 4]
    assert signs(7, lambda x: x * x + 3) == [-1, 1, 0, -1, -1, 0, 1]


def test_the_theorem_starts_past_16384():
    assert "needs q ≥ 16384" in reach(16381, 1, 0).paper.obstacle
    assert reach(16411, 1, 0).paper.obstacle is None


@pytest.mark.parametrize(
    ("settings", "answer", "verdict"),
    [
        ({}, G, "is back"),
        ({"q": 243, "e": 30, "noise": "burst"}, G, "is back"),
        ({"e": 30}, "none", "gives up"),
        ({"e": 30, "q": 257}, G, "is back"),
        ({"g": "(x+1)(x+2)(x+3)"}, "$X^{3} + 6X^{2} + 11X + 6$", "is back"),
        ({"g": "2(x+1)(x+2)^2", "e": 3}, "$X + 1$", "without its constant"),
        ({"q": 7, "g": "x^6+x", "e": 1}, "none", "too high"),
    ],
)
def test_the_trip(settings, answer, verdict):
    assert facts(SLUG, "trip", **settings)["answer"] == answer
    assert verdict in text_of(shown(SLUG, "trip", **settings))


def test_each_stage_links_to_its_page():
    linked = {tag["href"][:2] for tag in tags(shown(SLUG, "trip")) if "href" in tag}
    assert linked == {"02", "07", "08"}


def test_the_word_moves_from_one_answer_to_the_other():
    g, f = signs(101, lambda x: x * x + 3 * x + 7), signs(101, lambda x: x * x + 2)
    apart = sum(a != b for a, b in zip(g, f, strict=True))
    assert abs(apart - 101 / 2) < 5
    assert facts(SLUG, "rival")["to-f"] == str(apart - 25)
    answers = [facts(SLUG, "rival", e=e)["answer"] for e in (15, 25, apart - 15)]
    assert answers == [G, "none", "$X^{2} + 2$"]


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_radius_exercise_agrees_with_the_panel(seed):
    most = page.question("radius").answer
    found = [facts(SLUG, "trip", q=257, e=e, seed=seed)["answer"] for e in (most, most + 1)]
    assert found == [G, "none"]


@pytest.mark.parametrize("seed", range(4))
def test_the_reading_exercise_agrees_with_its_pictures(seed):
    question = page.question("read", seed)
    sent, received = (picture.alt.split()[1:] for picture in question.figure)
    assert list(question.answer) == [i for i in range(19) if sent[i] != received[i]]
