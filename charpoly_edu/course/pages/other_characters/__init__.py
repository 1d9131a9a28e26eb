"""Page 12: m-th powers, and traces in odd characteristic."""

from charpoly_edu.course.page import Page

page = Page("12-other-characters", main="powers")
