"""Page 10: Stepanov's method."""

from charpoly_edu.course.pages.stepanov import build, exercises, experiments
from charpoly_edu.course.pages.stepanov.base import page

__all__ = ["build", "exercises", "experiments", "page"]
