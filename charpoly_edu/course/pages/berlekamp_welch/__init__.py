"""Page 3: the Berlekamp–Welch decoder, which the paper generalises."""

from charpoly_edu.course.pages.berlekamp_welch import exercises
from charpoly_edu.course.pages.berlekamp_welch.panels import page

__all__ = ["exercises", "page"]
