"""Page 13: the ranging codes of GPS and BeiDou."""

from charpoly_edu.course.page import Page

page = Page("13-satellites", main="simulation")
