"""Page 5: long polynomials with short digits."""

from charpoly_edu.course.page import Page

page = Page("05-pseudopolynomials", main="digits")
