"""Page 15: decode a polynomial of your own, or a file, with any character."""

from charpoly_edu.course.page import Page

page = Page(
    "15-workbench",
    main="bench",
    needs=("02-characters", "02b-distance", "11-traces", "12-other-characters", "14-how-far"),
    recap="A decoder returns the canonical form of $g$, the part that the character can see: "
    "$2(X + 1)^2(X + 3)$ comes back as $X + 3$ and a sign. Every answer is encoded again, "
    "to check that it is close to the word. That no other is as close is a separate "
    "claim, which needs a proof or a search.",
    terms={
        "erasure": "A position whose value is known to be missing.",
        "canonical form": "The part of a polynomial that the character can see: its core.",
    },
)
