"""What the notebooks call."""

from charpoly_edu.course.lesson import Lesson

__all__ = ["Lesson"]
