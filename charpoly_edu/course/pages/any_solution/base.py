"""The page that this package's panels and exercises join."""

from charpoly_edu.course.page import Page

page = Page("09-any-solution")
