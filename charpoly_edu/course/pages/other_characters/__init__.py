"""The page 12-other-characters: its panels, then its exercises."""

from charpoly_edu.course.pages.other_characters.exercises import page

__all__ = ["page"]
