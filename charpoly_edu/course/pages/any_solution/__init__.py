"""Page 9: why any solution works."""

from charpoly_edu.course.page import Page

page = Page("09-any-solution", main="relation")
