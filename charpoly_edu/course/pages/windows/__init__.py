"""TO WRITE."""

from charpoly_edu.course.page import Page

page = Page("05b-windows", main="opening")
