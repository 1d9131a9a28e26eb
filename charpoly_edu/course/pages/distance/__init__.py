"""TO WRITE."""

from charpoly_edu.course.page import Page

page = Page("02b-distance", main="opening")
