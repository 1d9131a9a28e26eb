"""TO WRITE."""

from charpoly_edu.course.page import Page

page = Page("04b-more-equations", main="opening")
