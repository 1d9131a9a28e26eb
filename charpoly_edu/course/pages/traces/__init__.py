"""The page 11-traces: its panels, then its exercises."""

from charpoly_edu.course.pages.traces.exercises import page

__all__ = ["page"]
