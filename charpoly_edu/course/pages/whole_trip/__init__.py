"""Page 1: encode a polynomial, damage its word, and get it back."""

from charpoly_edu.course.pages.whole_trip.panels import page

__all__ = ["page"]
