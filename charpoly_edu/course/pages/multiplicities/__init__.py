"""Page 8: reading g from the multiplicities of F mod q (steps 3 to 5 of Algorithm A)."""

from charpoly_edu.course.page import Page

page = Page("08-multiplicities", main="histogram")
