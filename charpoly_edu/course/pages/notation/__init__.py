"""The table of notation. It is a page of its own, and opens over every other."""

from charpoly_edu.course.pages.notation.panels import page

__all__ = ["page"]
