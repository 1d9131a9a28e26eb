"""Page 13: the ranging codes of GPS and BeiDou."""

from charpoly_edu.course.page import Page, Symbol

page = Page(
    "13-satellites",
    main="simulation",
    needs=("02-characters", "02b-distance", "07-interpolation-system", "11-traces"),
    recap=r"GPS L1C and BeiDou B1C satellites broadcast $\chi$ of a quadratic, and GPS C/A "
    "broadcasts a trace. The decoders of this course recover the polynomial from noisy bits, "
    "without a list of satellites. A position that is known to be missing only loses its "
    "equations, so a few hundred clean bits are enough. Real receivers hold the short list of "
    "codes and take the one with the largest correlation, which stands much more noise.",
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
