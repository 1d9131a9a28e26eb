"""Page 10: Stepanov's method."""

from charpoly_edu.course.page import Page

page = Page("10-stepanov", main="build")
