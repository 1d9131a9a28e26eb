"""The review of the decoder and its proof."""

from charpoly_edu.course.page import Page

page = Page(
    "09r-review-decoder",
    main="opening",
    needs=(
        "02-characters",
        "03-berlekamp-welch",
        "04b-more-equations",
        "05b-windows",
        "06-error-locator",
        "06b-intended-solution",
        "07-interpolation-system",
        "08-multiplicities",
        "09-any-solution",
        "09b-paying-for-errors",
        "09c-one-in-eight",
    ),
)
