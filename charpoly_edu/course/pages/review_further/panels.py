"""The map of traces, higher powers, signals and limits."""

from charpoly_edu.course.pages.review_further import page
from charpoly_edu.course.reviews import Landmark, chooser, recalled
from charpoly_edu.panels.view import View

MAP = (
    (
        Landmark(
            "Small derivatives",
            "11",
            r"$G = g + g^2 + \dots + g^{q/2}$ is huge, but for $\ell \ge 1$ the degree of "
            r"$G^{[\ell]}$ is at most $d\ell$.",
            "For traces it does the job of the sign equations, and gives several equations "
            "at each position.",
        ),
        Landmark(
            "The decoding theorem",
            "9c",
            "In a large field, Algorithm A recovers a message of small degree from its "
            "signs, with nearly $q/8$ errors.",
            "Its plan is used throughout this part: silence the errors, solve, and read the "
            "answer on a clock.",
        ),
    ),
    (
        Landmark(
            "The peeling theorem",
            "11",
            "Read the top coefficient from $F$ and $E$, take its layer off, and repeat. "
            "This corrects nearly $q/8$ errors.",
            "An odd $d$ puts the *degree* of $G$ halfway round the clock, where no other "
            "solution can disturb it.",
            built_on=("Small derivatives",),
        ),
        Landmark(
            "Decoding m-th powers",
            "12",
            r"Each $\mu$ has a mark on the clock. For prime $m$, solve for every power "
            r"$r^\nu$, and keep the $\mu$ that fits them all.",
            "Some power puts any two marks a third of the clock apart, which allows nearly "
            "$q/12$ errors.",
            built_on=("The decoding theorem",),
        ),
        Landmark(
            "Weil codes",
            "13",
            r"Apart from two chips, a GPS L1C code is the codeword of $X(X + \delta)$.",
            "So Algorithm A finds the polynomial, with no list of satellites.",
            built_on=("The decoding theorem",),
        ),
    ),
    (
        Landmark(
            "Decoding GPS C/A",
            "13",
            "Chip $i$ is the trace of $a_1 X + a_{17} X^{17}$ at $z^i$.",
            "So peeling finds its two coefficients, with no list of satellites.",
            built_on=("The peeling theorem",),
        ),
        Landmark(
            "Proved, counted, observed",
            "14",
            "Proved: a proof's inequalities hold. Counted: there are no more unknowns than "
            "equations. Observed: we tried some words.",
            "Only the first covers every word. The count allows nearly $q/4$ errors, and no "
            "proof that we know does.",
        ),
        Landmark(
            "Correlation",
            "13",
            "Score the word against each listed code, by its agreements minus its disagreements.",
            "It stands far more noise than our decoder, but only if the candidates can be listed.",
            built_on=("Weil codes",),
        ),
    ),
)


@page.figure("opening", "The last part on one map", chooser(MAP))
def opening(result: int | None) -> View:
    return recalled(MAP, result)
