"""The review of Stepanov's method."""

from charpoly_edu.course.page import Page

page = Page(
    "10r-review-stepanov",
    main="opening",
    needs=(
        "04-hasse-derivatives",
        "04b-more-equations",
        "05-pseudopolynomials",
        "05b-windows",
        "10-stepanov",
        "10b-stepanov-proof",
    ),
)
