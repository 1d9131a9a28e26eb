"""The page 05-pseudopolynomials: its panels, then its exercises."""

from charpoly_edu.course.pages.pseudopolynomials.exercises import page

__all__ = ["page"]
