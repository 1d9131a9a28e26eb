"""TO WRITE."""

from charpoly_edu.course.page import Page

page = Page("05r-review-tools", main="opening")
