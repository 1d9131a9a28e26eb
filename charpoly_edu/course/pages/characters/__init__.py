"""Page 2: the quadratic character, and the distances between codewords."""

from charpoly_edu.course.page import Page

page = Page("02-characters", main="pair")
