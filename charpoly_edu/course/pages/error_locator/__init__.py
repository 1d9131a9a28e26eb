"""Page 6: the error locator E, built one step at a time (Step 1 of Theorem 3.1)."""

from charpoly_edu.course.page import Page

page = Page("06-error-locator", main="build")
