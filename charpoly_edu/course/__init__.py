"""What the notebooks call."""

from charpoly_edu.course.coding.coach import Coach
from charpoly_edu.course.lesson import Lesson

__all__ = ["Coach", "Lesson"]
