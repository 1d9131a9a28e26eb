"""TO WRITE."""

from charpoly_edu.course.page import Page

page = Page("00-before-you-start", main="opening")
