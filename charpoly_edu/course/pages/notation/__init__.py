"""The table of notation. It is a page of its own, and opens over every other."""

from charpoly_edu.course.page import Page

page = Page("notation", main="symbols")
