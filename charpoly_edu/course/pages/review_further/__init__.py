"""The review of traces, higher powers, signals and limits."""

from charpoly_edu.course.page import Page

page = Page(
    "15r-review-further",
    main="opening",
    needs=(
        "03-berlekamp-welch",
        "07-interpolation-system",
        "09c-one-in-eight",
        "11-traces",
        "12-other-characters",
        "13-satellites",
        "14-how-far",
    ),
)
