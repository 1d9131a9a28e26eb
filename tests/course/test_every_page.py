"""What holds for every page's panels and exercises, whoever wrote them."""

import re
from functools import cache
from xml.etree import ElementTree

import pytest

from charpoly_edu.course import catalogue, routes
from charpoly_edu.panels.exercise import body_html, feedback_html
from charpoly_edu.panels.links import onward
from charpoly_edu.panels.protocol import Request
from charpoly_edu.panels.replies import reply
from tests.support.pages import raw_latex, tags

every_page = pytest.mark.parametrize("slug", catalogue.ENTRIES)
DRAWS = range(6)


@cache
def questions(slug):
    return [
        (exercise, exercise.question(seed))
        for exercise in catalogue.load(slug).exercises.values()
        for seed in (DRAWS if exercise.redrawable else [0])
    ]


@every_page
def test_solutions_are_accepted_and_plausible_slips_are_not(slug):
    for exercise, question in questions(slug):
        assert question.hint.strip() and question.solution.strip(), exercise.name
        assert raw_latex(body_html(exercise, question)) == [], exercise.name
        if question.kind == "proof":
            continue
        assert question.check(question.right_text()).verdict == "right", exercise.name
        assert question.wrong_texts(), exercise.name
        assert question.tells_slips_apart(), exercise.name
        for text in question.wrong_texts():
            feedback = question.check(text)
            assert feedback.verdict in ("near", "wrong"), (exercise.name, text)
            assert raw_latex(feedback_html(feedback)) == [], (exercise.name, text)


@every_page
def test_new_numbers_are_new_and_a_draw_can_be_repeated(slug):
    for exercise in catalogue.load(slug).exercises.values():
        if exercise.redrawable:
            first, again, other = (
                body_html(exercise, exercise.question(seed)) for seed in (0, 0, exercise.another(0))
            )
            assert first == again != other, exercise.name


def test_the_course_has_sixty_exercises_and_each_lesson_its_share():
    counts = {}
    for entry in catalogue.LESSONS:
        page = catalogue.load(entry.slug)
        kinds = [page.question(name).kind for name in page.exercises]
        counts[entry.slug] = len(kinds) - kinds.count("prediction")
        if entry.slug != "15-workbench":
            assert counts[entry.slug] >= 5, entry.slug
            assert "prediction" in kinds or entry.is_review, entry.slug
    assert sum(counts.values()) >= 60


@every_page
def test_each_panel_opens_and_its_own_link_opens_it_again(slug):
    for panel in catalogue.load(slug).panels.values():
        opened = reply(panel, Request())
        assert "problem" not in opened, panel.name
        assert all(control["legend"] for control in opened["controls"]), panel.name
        for svg in re.findall(r"</figcaption>(.*?)</figure>", opened["html"], re.DOTALL):
            assert ElementTree.fromstring(svg).get("aria-label"), panel.name
        keys = [tag["data-fact"] for tag in tags(opened["html"]) if "data-fact" in tag]
        assert len(keys) == len(set(keys)), panel.name
        if not panel.waits:
            again = reply(panel, Request(link=opened["query"]))
            assert (again["notice"], again["texts"]) == ("", opened["texts"]), panel.name


@pytest.mark.parametrize("slug", [entry.slug for entry in catalogue.LESSONS[1:]])
def test_an_example_carried_from_the_page_before_never_breaks_a_page(slug):
    before, _ = routes.WHOLE.neighbours(catalogue.find(slug))
    source, target = (next(iter(catalogue.load(s).panels.values())) for s in (before.slug, slug))
    link = f"{onward(source, source.settings({}).texts)}&from={before.slug}"
    arrived = reply(target, Request(link=link))
    assert "problem" not in arrived
    assert "fault" not in arrived["notice"]
