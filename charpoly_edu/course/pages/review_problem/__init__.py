"""TO WRITE."""

from charpoly_edu.course.page import Page

page = Page("03r-review-problem", main="opening")
