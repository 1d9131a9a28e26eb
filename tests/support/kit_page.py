"""A page that uses every part of the kit, including the parts that go wrong."""

import time

import numpy as np

from charpoly_edu import progress
from charpoly_edu.course.page import Page
from charpoly_edu.exceptions import InputError
from charpoly_edu.figures.matrices import matrix_map
from charpoly_edu.figures.plot import Plot
from charpoly_edu.panels import ask, controls, reasoning, view

page = Page("kit", main="main")


@page.panel(
    "main",
    "Main",
    controls.Field(11, choices=(7, 9, 11, 101)),
    controls.Modulus(),
    controls.Polynomial("g", "$g$", "x+1", max_degree=3, legend="A polynomial."),
    controls.Slider("M", "$M$", 4, 2, 60, legend="A slider."),
    controls.Slider("c", "$c$", 2, 1, lambda M: M - 1, why="c is below M", legend="Follows M."),
    controls.Choice("noise", "Noise", "random", ["random", "burst"], legend="A choice."),
    controls.Toggle("on", "On", legend="A toggle."),
    controls.Button("seed", "Again", legend="A button."),
    controls.Picks("flips", "Flips", lambda q: q, reset_by=("q",), legend="Some cells."),
    controls.Pick("row", "Row", count=5, legend="A row."),
    controls.Text("say", "Say", legend="Free text."),
    controls.Upload("file", "File", legend="A file."),
    controls.Stepper(["One", "Two", "Three"]),
)
def main(q, g, M, c, row, say, file, step):
    if say == "fault":
        raise ZeroDivisionError("on purpose")
    if say == "impossible":
        raise InputError("<b>That</b> cannot be.")
    time.sleep(0.02)
    plot = Plot(x=(0, 5), y=(0, 5), xlabel="x", ylabel="y", height=140)
    plot.scatter([2, 3, 4], [1, 2, 3], pick="M")
    numbers = {"q": q, "M": M, "c": c, "row": row, "step": step, "degree": g.deg}
    return [
        view.Facts(*(view.Fact(name, name, value) for name, value in numbers.items())),
        view.Facts(view.Fact("bytes", view.literal(file.name), len(file.data))) if file else None,
        f"You said: {view.literal(say)}",
        view.Row(
            plot.picture("Three bars."),
            matrix_map(np.arange(20).reshape(5, 4), alt="A matrix.", pick="row", height=140),
        ),
        view.Folded("More", view.Formula(r"\frac{M}{2}")),
        view.Try("Try", M=9, c=8),
        view.Download("Save", "../a b.txt", "text"),
    ]


@page.panel(
    "sweep",
    "Sweep",
    controls.Slider("count", "Count", 2, 1, 500, legend="How long it takes."),
    follows=("q",),
)
def sweep(q, count):
    for done in range(1, count + 1):
        progress.report("Counting", done / count)
        time.sleep(0.05)
        yield [view.Facts(view.Fact("done", "Done", done), view.Fact("q", "q", q))]


HELP = {"hint": "A hint.", "solution": "A solution."}


@page.exercise("order")
def order():
    lines = {
        "degree": reasoning.Line("$A$ has degree at most 2."),
        "zeros": reasoning.Line("$A$ has three roots."),
        "zero": reasoning.Line("$A = 0$.", after=("degree", "zeros"), why="Count first."),
    }
    return reasoning.Order(
        "Prove it.", lines=lines, false_friends={"$A = X$.": "Only at $0$."}, **HELP
    )


@page.exercise("flaw")
def flaw():
    lines = {"$0 = 0$.": "True.", "Divide by $0$.": "Never.", "$1 = 2$.": "Too late."}
    return reasoning.Flaw("Find it.", lines=lines, flaw=1, **HELP)


@page.exercise("gap")
def gap():
    lines = ["Degrees add.", r"$u = \boxed{?}$"]
    return reasoning.Gap(
        "Fill it.", lines=lines, answer="h + dM", slips=[("h + d", "More.")], **HELP
    )


@page.your_turn("drawn")
def drawn(rng):
    n = rng.randrange(10, 1000)
    return ask.Integer(f"Double {n}.", answer=2 * n, **HELP)


@page.exercise("paper")
def paper():
    return ask.Proof("Write it.", **HELP)
