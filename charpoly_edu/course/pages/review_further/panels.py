"""TO WRITE."""

from charpoly_edu.course.pages.review_further import page
from charpoly_edu.panels.view import View


@page.figure("opening", "TO WRITE")
def opening() -> View:
    return ["TO WRITE"]
