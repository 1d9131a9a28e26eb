"""The review of derivatives, digits and multiplicities."""

from charpoly_edu.course.page import Page

page = Page(
    "05r-review-tools",
    main="opening",
    needs=(
        "02-characters",
        "03-berlekamp-welch",
        "04-hasse-derivatives",
        "04b-more-equations",
        "05-pseudopolynomials",
        "05b-windows",
    ),
)
