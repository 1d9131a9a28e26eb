"""Page 14: what is proved, what is observed, and what is open."""

from charpoly_edu.course.page import Page

page = Page("14-how-far", main="diagram")
