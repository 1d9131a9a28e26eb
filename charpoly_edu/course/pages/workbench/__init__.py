"""Page 15: decode a polynomial of your own, or a file, with any character."""

from charpoly_edu.course.page import Page

page = Page("15-workbench", main="bench")
