"""TO WRITE."""

from charpoly_edu.course.page import Page

page = Page("15r-review-further", main="opening")
