"""Page 15: decode a polynomial of your own, or a file, with any character."""

from charpoly_edu.course.page import Page

page = Page(
    "15-workbench",
    main="bench",
    needs=("02-characters", "02b-distance", "11-traces", "12-other-characters", "14-how-far"),
    recap="A decoder returns the canonical form of $g$: the part that the character can see. A "
    "position that is known to be missing is an erasure, and for uniqueness it costs half an "
    "error. Every answer is encoded again, so its distance from the word is exact. Whether it is "
    "the only answer is a separate claim, which needs a proof or a search.",
    terms={
        "erasure": "A position whose value is known to be missing.",
        "canonical form": "The part of a polynomial that the character can see: its core.",
    },
)
