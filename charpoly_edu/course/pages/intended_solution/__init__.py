"""TO WRITE."""

from charpoly_edu.course.page import Page

page = Page("06b-intended-solution", main="opening")
