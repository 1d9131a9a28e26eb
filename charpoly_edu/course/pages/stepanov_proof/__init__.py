"""Page 10b: the complete proof of a Weil bound."""

from charpoly_edu.course.pages.stepanov_proof import exercises, panels
from charpoly_edu.course.pages.stepanov_proof.base import page

__all__ = ["exercises", "page", "panels"]
