"""Page 1: encode a polynomial, damage its word, and get it back."""

from charpoly_edu.course.page import Page

page = Page("01-whole-trip", main="trip")
