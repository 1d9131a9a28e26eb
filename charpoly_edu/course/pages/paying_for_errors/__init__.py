"""TO WRITE."""

from charpoly_edu.course.page import Page

page = Page("09b-paying-for-errors", main="opening")
