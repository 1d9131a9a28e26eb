"""Whether any page's kernel grows while its sliders are moved."""

from collections.abc import Iterator, Sequence

from benchmarks.browser import GROWTH_MB, SCRIPT, SLIDING, kernel_megabytes, open_lesson, tour
from benchmarks.report import Figure
from charpoly_edu.course import catalogue
from tests.support.browser import Visit, chromium
from tests.support.server import Server

MOVES = 500


def measure(lessons: Sequence[catalogue.Entry] = catalogue.LESSONS) -> Iterator[Figure]:
    """A first tour draws every picture once. After it, there is nothing left to load.

    The reviews have no sliders.
    """
    with chromium() as browser, Server.course() as server:
        visit = Visit(browser)
        visit.context.add_init_script(path=SCRIPT)
        for slug in (lesson.slug for lesson in lessons if not lesson.is_review):
            open_lesson(visit, server, slug)
            fresh = kernel_megabytes(server)
            count = len(list(tour(visit, slug, SLIDING)))
            if count == 0:
                raise RuntimeError(f"{slug} has no slider to move.")
            settled, moves = kernel_megabytes(server), 0
            yield Figure(f"{slug}: growth over the first {count} moves", settled - fresh, "MB")
            while moves < MOVES:
                moves += len(list(tour(visit, slug, SLIDING)))
            growth = kernel_megabytes(server) - settled
            yield Figure(f"{slug}: growth over the next {moves}", growth, "MB", GROWTH_MB)
