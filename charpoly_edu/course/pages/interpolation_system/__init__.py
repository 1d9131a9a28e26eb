"""Page 7: the linear system of Algorithm A, its solutions, and where they turn to junk."""

from charpoly_edu.course.page import Page

page = Page("07-interpolation-system", main="matrix")
