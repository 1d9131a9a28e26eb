"""The page 04-hasse-derivatives: its panels, then its exercises."""

from charpoly_edu.course.pages.hasse_derivatives.exercises import page

__all__ = ["page"]
