"""Page 14: what is proved, what is observed, and what is open."""

from charpoly_edu.course.pages.how_far import exercises, questions
from charpoly_edu.course.pages.how_far.panels import page

__all__ = ["exercises", "page", "questions"]
