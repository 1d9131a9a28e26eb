"""Page 9: why any solution works."""

from charpoly_edu.course.pages.any_solution import argument, exercises, experiments
from charpoly_edu.course.pages.any_solution.base import page

__all__ = ["argument", "exercises", "experiments", "page"]
