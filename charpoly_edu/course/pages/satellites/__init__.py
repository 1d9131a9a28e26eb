"""Page 13: the ranging codes of GPS and BeiDou."""

from charpoly_edu.course.page import Page, Symbol

page = Page(
    "13-satellites",
    main="simulation",
    needs=("02-characters", "02b-distance", "07-interpolation-system", "11-traces"),
    recap=r"Navigation satellites broadcast our codewords: GPS L1C sends $\chi$ of $X(X + "
    r"\delta)$, with one shift $\delta$ for each satellite. Our decoder finds that "
    "polynomial from noisy bits. A real receiver just compares the signal with its short "
    "list of codes, which stands far more noise.",
    symbols=(
        Symbol("L", "The bit that is 1 on the nonzero squares mod $q$, and 0 elsewhere."),
        Symbol(r"\delta", "The shift that picks one Weil code from the family."),
        Symbol("s", "The position at which a BeiDou code starts."),
    ),
    terms={
        "chip": "One bit of the string that a satellite repeats.",
        "ranging code": "The fixed string of bits that a satellite repeats.",
        "correlation": "The share of positions where two strings of signs agree, minus the share "
        "where they disagree.",
    },
)
