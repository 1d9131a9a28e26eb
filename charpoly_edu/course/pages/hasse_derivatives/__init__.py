"""Page 4: Hasse derivatives and multiplicity."""

from charpoly_edu.course.page import Page

page = Page("04-hasse-derivatives", main="surprise")
