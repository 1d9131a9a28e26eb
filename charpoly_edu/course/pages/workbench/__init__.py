"""Page 15: decode a polynomial of your own, or a file, with any character."""

from charpoly_edu.course.pages.workbench import exercises
from charpoly_edu.course.pages.workbench.bench import page

__all__ = ["exercises", "page"]
