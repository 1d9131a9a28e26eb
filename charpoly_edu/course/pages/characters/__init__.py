"""The page 02-characters: its panels, then its exercises."""

from charpoly_edu.course.pages.characters.exercises import page

__all__ = ["page"]
