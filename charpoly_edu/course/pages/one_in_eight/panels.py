"""What errors cost: in real fields, and in rough sizes by a second locator and by the relation."""

from charpoly_edu import finite_field
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.course.pages.one_in_eight import page
from charpoly_edu.course.pages.one_in_eight.views import most_paid_for
from charpoly_edu.decoding.quadratic.parameters import paper_window
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.chosen_solutions import drawn_solution
from charpoly_edu.experiments.relation_sizes import (
    HUNDREDTHS,
    rough_locator_window,
    rough_relation_window,
)
from charpoly_edu.figures import palette
from charpoly_edu.figures.clock import Arc, Hand, clock
from charpoly_edu.figures.plot import Plot
from charpoly_edu.figures.two_windows import two_windows, window_arcs
from charpoly_edu.panels import controls
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.stepanov.pseudo.windows import disjoint

_ORDERS = (6, 12, 24, 48, 96, 192)
_ROUGH = "Rough sizes in a huge field. One hour stands for $q/100$."
_PERCENT = controls.Slider(
    "percent", "Errors, in % of $q$", 3, 1, 15, legend="The share of the signs that are wrong."
)


def _apart(others: Window, factors: Window) -> Note:
    if disjoint(others, factors):
        return Note("The arcs are apart.", "good")
    return Note("The arcs meet, so they prove nothing.", "bad")


def _rough_clock(others: Window) -> View:
    factors = others.shifted(HUNDREDTHS // 2)
    return [two_windows(others, factors, caption=_ROUGH), _apart(others, factors)]


@page.figure(
    "share",
    "The most errors that the proof pays for",
    controls.Choice(
        "size",
        "Field size $q$",
        257,
        {q: f"{q:,}" for q in (257, 1009, 10_007, 1_000_003)},
        legend="The message is a quadratic.",
    ),
)
def share(size: int) -> View:
    found = [most_paid_for(size, M) for M in _ORDERS]
    percents = [100 * p.e / size if p else 0 for p in found]
    plot = Plot(
        x=(-0.6, len(_ORDERS) - 0.4),
        y=(0, 15),
        xlabel="derivatives M",
        ylabel="errors, in % of q",
        xticks=dict(enumerate(map(str, _ORDERS))),
        height=230,
    )
    plot.bars(range(len(_ORDERS)), percents, palette.PROVED)
    labels = [f"{x:.1f}" if p else "none" for p, x in zip(found, percents, strict=True)]
    for place, label in enumerate(labels):
        plot.note(place, percents[place] + 1, label)
    told = ", ".join(f"{label} at M = {M}" for M, label in zip(_ORDERS, labels, strict=True))
    best = max(filter(None, found), key=lambda p: p.e)
    return [
        plot.picture(f"The percentage of errors that is proved: {told}."),
        Facts(
            Fact("errors", "Most errors", best.e),
            Fact("M", "With $M$", best.M),
            Fact("c", "Locator digits $c$", best.c),
        ),
    ]


@page.figure(
    "second-locator",
    "The price of a second locator",
    _PERCENT,
    controls.Choice(
        "divisor",
        "Digits of $E'$",
        4,
        {4: "$M/4$", 2: "nearly $M/2$"},
        legend="More digits can be shorter.",
    ),
)
def second_locator(percent: int, divisor: int) -> View:
    return _rough_clock(rough_locator_window(percent, divisor))


@page.figure("limit", "The price of the relation", _PERCENT)
def limit(percent: int) -> View:
    return _rough_clock(rough_relation_window(percent))


@page.figure("standard", "The arcs and the standard window", _PERCENT)
def standard(percent: int) -> View:
    others, window = rough_relation_window(percent), paper_window(HUNDREDTHS)
    factors = others.shifted(HUNDREDTHS // 2)
    arcs = [
        *window_arcs(others, factors),
        Arc(window.low, window.high, palette.SOLUTION, "standard window"),
    ]
    alt = (
        f"The window runs from {window.low} to {window.high}, the far arc from {factors.low} to "
        f"{factors.high}, and the near arc from {others.low} to {others.high}."
    )
    holds = window.low <= factors.low and factors.high <= window.high
    verdict = (
        Note("The window holds the far arc, and misses the near one.", "good")
        if holds and disjoint(others, window)
        else Note("The arcs have outgrown the window.", "bad")
    )
    return [clock(HUNDREDTHS, [], arcs, alt=alt, caption=_ROUGH), verdict]


@page.figure(
    "too-many",
    "A real solution, past the proof",
    controls.Slider("errors", "Errors $e$", 13, 0, 45, legend="Wrong signs, out of 257."),
)
def too_many(errors: int) -> View:
    g = Poly.from_ints(finite_field(257), [7, 3, 1])
    case = drawn_solution(g, errors, M=6, c=2, seed=1, draw=1)
    p, hours = case.parameters, [part.multiplicity for part in case.parts]
    found = Facts(Fact("found", "The decoder finds $g$", case.answer(case.solution.F) == g))
    if not p.relations:
        hands = [Hand(mu, str(mu), palette.SOLUTION) for mu in hours]
        return [
            clock(p.q, hands, alt=f"Hands at {', '.join(map(str, hours))}, and no arcs."),
            Note("This proof gives no arcs at all.", "warning"),
            found,
        ]
    others = (p.proof or p.relations[0]).window
    factors = others.shifted(p.w)
    return [two_windows(others, factors, hours), _apart(others, factors), found]
