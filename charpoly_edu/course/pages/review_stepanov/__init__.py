"""TO WRITE."""

from charpoly_edu.course.page import Page

page = Page("10r-review-stepanov", main="opening")
