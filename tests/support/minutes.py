"""How the catalogue's minutes are estimated. docs/self-study.md gives the rule in words.

`python -m tests.support.minutes` prints the estimates.
"""

import re

from charpoly_edu.app.lessons import lesson_call
from charpoly_edu.course import catalogue
from tests.support.pages import main_path, without_folds

WORDS_A_MINUTE = 100
FIGURE, DASHBOARD = 2, 5
IN_THE_PROSE = 2
EXERCISES = {"proof": 12, "order": 5, "flaw": 5, "gap": 5}
OTHER_EXERCISE = 4


def words(text):
    """A formula in a sentence counts as two words, and a displayed one as twenty-five."""
    text = re.sub(r"\]\([^)]*\)", "", without_folds(text))
    text = re.sub(r"\$\$.+?\$\$", " word" * 25 + " ", text, flags=re.DOTALL)
    return len(re.findall(r"\w+", re.sub(r"\$[^$]+\$", " two words ", text)))


def estimate(slug):
    """Minutes for the lesson and for its numbered exercises, each to the nearest five."""
    page, lesson, exercises = catalogue.load(slug), 0, 0
    for cell in main_path(slug):
        if cell.cell_type == "markdown":
            lesson += words(cell.source) / WORDS_A_MINUTE
            continue
        method, names = lesson_call(cell.source)
        for name in names:
            if method == "panel":
                lesson += FIGURE if page.panels[name].small else DASHBOARD
            elif page.exercises[name].numbered and page.question(name).kind != "prediction":
                exercises += EXERCISES.get(page.question(name).kind, OTHER_EXERCISE)
            else:
                lesson += IN_THE_PROSE
    return max(5, 5 * round(lesson / 5)), 5 * round(exercises / 5)


if __name__ == "__main__":
    for entry in catalogue.LESSONS:
        print(entry.slug, *estimate(entry.slug))
