"""What programs, links and copied notebooks rely on may grow, but never shrink.

released.txt has one line for each thing, with the names that belong to it. To add the current
names before a release, run `python -m tests.test_released`.
"""

import inspect
import re
from pathlib import Path

import charpoly_edu as ce
from charpoly_edu import course
from charpoly_edu.app.arguments import _parser
from charpoly_edu.course import catalogue
from charpoly_edu.course.coding.tasks import TASKS
from tests.support.manual import documented_attributes

RECORD = Path(__file__).with_name("released.txt")
LESSON_METHODS = ("header", "panel", "exercises", "footer")


def arguments(function):
    """Positional ones with their place, and last the names that a caller must give."""
    found = inspect.signature(function).parameters.values()
    names = [a.name if a.kind == a.KEYWORD_ONLY else f"{a.name}@{i}" for i, a in enumerate(found)]
    return [*names, "needs=" + ",".join(a.name for a in found if a.default is a.empty)]


def surface():
    for name in ce.__all__:
        is_built = name not in ("InputError", "DecodingFailure", "Result")
        yield f"ce.{name}", arguments(getattr(ce, name)) if is_built else []
    for name in course.__all__:
        yield name, arguments(getattr(course, name))
    for name in LESSON_METHODS:
        yield f"Lesson.{name}", arguments(getattr(course.Lesson, name))
    yield "Coach.check", [*arguments(course.Coach.check), *TASKS]
    for name, attributes in documented_attributes():
        yield f"attributes of {name}", attributes
    for name, command in _parser()._subparsers._group_actions[0].choices.items():
        yield f"charpoly-edu {name}", re.findall(r"--[\w-]+", command.format_usage())
    for slug in catalogue.ENTRIES:
        page = catalogue.load(slug)
        yield f"{slug} exercises", list(catalogue.exercises_of(slug))
        yield f"{slug} main panel", [page.main]
        for panel in catalogue.panels_of(slug).values():
            yield f"{slug} panel {panel.name}", [control.name for control in panel.controls]


def test_everything_that_was_released_is_still_there():
    current, lines = dict(surface()), RECORD.read_text("utf-8").splitlines()
    assert len(lines) > 100
    for line in lines:
        thing, _, names = line.partition(":")
        assert thing in current
        assert set(names.split()) <= set(current[thing]), thing


def test_a_copy_of_a_notebook_still_shows_what_has_moved_to_another_page():
    pages = [catalogue.load(slug) for slug in catalogue.ENTRIES]
    assert any(page.moved_panels for page in pages) and any(p.moved_exercises for p in pages)
    for page in pages:
        lesson = course.Lesson(page.slug)
        for name in page.moved_panels:
            opening = lesson.panel(name).opening
            assert not opening["main"] and not opening["follows"], name
            assert "problem" not in opening["reply"], name
        for name in page.moved_exercises:
            assert f'data-exercise="{name}"' in lesson.exercises(name).opening["html"]


if __name__ == "__main__":
    if RECORD.exists():
        test_everything_that_was_released_is_still_there()
    RECORD.write_text("".join(" ".join([f"{k}:", *v]) + "\n" for k, v in surface()), "utf-8")
