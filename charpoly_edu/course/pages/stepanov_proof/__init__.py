"""Page 10b: the complete proof of a Weil bound."""

from charpoly_edu.course.page import Page

page = Page("10b-stepanov-proof", main="numbers")
