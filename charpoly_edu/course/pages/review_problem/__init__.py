"""The review of signs, distance and locators."""

from charpoly_edu.course.page import Page

page = Page(
    "03r-review-problem",
    main="opening",
    needs=("02-characters", "02b-distance", "03-berlekamp-welch"),
)
