"""Pictures of the relation A·F = B·G, and of one factor's way through it."""

from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.plot import Plot, shade
from charpoly_edu.figures.strips import Segment, budget_bars
from charpoly_edu.stepanov.relations.analysis import Multiplicities
from charpoly_edu.stepanov.relations.relation import Budget


def zeros_picture(budget: Budget) -> Picture:
    D = budget.term_degrees[0]
    return budget_bars(
        {
            "zeros": [Segment(f"{budget.M} at each of {budget.points} points", budget.zeros)],
            "degree": [
                Segment("from F", D, palette.SOLUTION),
                Segment("from A", budget.degree - D, palette.AUXILIARY),
            ],
        },
        alt=f"{budget.zeros} zeros against a degree of at most {budget.degree}.",
        xlabel="zeros and degree of A·F − B·G",
    )


def walk_picture(mu: Multiplicities, others: Window, factors: Window) -> Picture:
    """Start at μ_G, add μ_B, take away μ_A, and arrive at μ_F, all mod q."""
    q = others.q
    rows = {4: "μ_G", 3: "+ μ_B", 2: "− μ_A", 1: "= μ_F"}
    plot = _residue_axis(others, factors, rows, height=250)
    stops = (mu.G, mu.G + mu.B, mu.G + mu.B - mu.A, mu.F)
    xs = [(stop - plot.px.low) % q + plot.px.low for stop in stops]
    notes = (f"{mu.G}", f"+ {mu.B}", f"− {mu.A}", f"{mu.F}")
    colours = (palette.POWER, palette.AUXILIARY, palette.AUXILIARY, palette.SOLUTION)
    plot.line(xs, rows, palette.NEUTRAL, thickness=1.5)
    for x, y, note, colour in zip(xs, rows, notes, colours, strict=True):
        plot.scatter([x], [y], colour, size=7 if y == 1 else 5)
        plot.note(x + 0.025 * q, y, note, colour, anchor="start")
    return plot.picture(f"From {mu.G}, up by {mu.B} and down by {mu.A}, to {mu.F}.")


def windows_picture(others: Window, factors: Window, multiplicities: list[int]) -> Picture:
    """The two windows, and the multiplicities that F really has."""
    plot = _residue_axis(others, factors, {1: "μ_F"}, height=130)
    xs = [(mu - plot.px.low) % others.q + plot.px.low for mu in multiplicities]
    plot.scatter(xs, [1] * len(xs), palette.SOLUTION, size=5)
    return plot.picture(
        f"Windows from {others.low} to {others.high} and from {factors.low} to {factors.high}, "
        f"mod {others.q}, and the multiplicities {', '.join(map(str, multiplicities))}."
    )


def regimes_picture(
    by_paper: int, proved: int, promised: int, counted: int, e: int, most: int
) -> Picture:
    """Up to which e one M and c are proved, promise a relation, and are counted. −1 is none."""
    plot = Plot(x=(-0.5, most + 0.5), y=(0, 1), xlabel="errors e", ylabel="", yticks=[], height=140)
    if by_paper >= 0:
        plot.window(-0.5, by_paper + 0.5, palette.PROVED, label=f"proved here, to {by_paper}")
    if proved > by_paper:
        label = f"by the Wronskian, to {proved}"
        plot.window(by_paper + 0.5, proved + 0.5, palette.WRONSKIAN, label=label)
    if counted > proved:
        label = f"only counted, to {counted}"
        plot.window(proved + 0.5, counted + 0.5, palette.COUNTED, label=label, hatched=True)
    if promised >= 0:
        label = f"(1) and (2) hold, to {promised}"
        plot.line([-0.5, promised + 0.5], [0.2, 0.2], palette.AUXILIARY, label=label, thickness=5)
    plot.vline(e, palette.ERROR, label=f"e = {e}", dashed=False)
    if (start := max(proved, counted) + 0.5) < 0.7 * most:
        plot.note((start + most) / 2, 0.5, "too many unknowns", palette.NEUTRAL)
    return plot.picture(
        f"Proved on this page up to {by_paper} errors and by any argument up to {proved}. A "
        f"relation is promised up to {promised}. Counted up to {counted}. Here e = {e}."
    )


def _residue_axis(others: Window, factors: Window, rows: dict[int, str], height: int) -> Plot:
    q = others.q
    left = -(q // 5) - 0.5
    plot = Plot(
        x=(left, left + q),
        y=(0.4, len(rows) + 0.6),
        xlabel="multiplicity mod q",
        ylabel="",
        yticks={float(level): name for level, name in rows.items()},
        height=height,
    )
    shade(plot, others, palette.NEUTRAL, "H does not divide g", hatched=True)
    shade(plot, factors, palette.WINDOW, "H divides g")
    return plot
