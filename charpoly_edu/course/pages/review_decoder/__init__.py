"""TO WRITE."""

from charpoly_edu.course.page import Page

page = Page("09r-review-decoder", main="opening")
