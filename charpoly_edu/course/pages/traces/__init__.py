"""Page 11: traces and dual-BCH codes."""

from charpoly_edu.course.page import Page

page = Page("11-traces", main="peel")
