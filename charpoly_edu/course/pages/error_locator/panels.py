"""The construction in nine steps, and what a cheaper locator lets through."""

from dataclasses import replace

import numpy as np

from charpoly_edu import InputError, error_locator
from charpoly_edu.course.pages.error_locator import page, views
from charpoly_edu.course.pages.error_locator.figures import equations_grid
from charpoly_edu.course.shared import FLIPS, SETTINGS, example, example_controls
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import palette
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View


@page.panel(
    "build",
    "Build the error locator",
    *example_controls(101, "x^2+3x+7", 8, 6, 2, fields=(31, 61, 81, 101, 125, 257), largest=1009),
    controls.Stepper(views.TITLES),
    replace(FLIPS, legend="In step 1, click a cell of $r$ to add an error or to mend one."),
    controls.Pick(
        "row",
        "Constraint",
        2,
        shown=lambda step: step == views.CONSTRAINTS,
        reset_by=("q", "e", "M", "flips"),
        legend="In step 5, click a row of the matrix.",
    ),
    controls.Button(
        "vector",
        "Another kernel vector",
        default=0,
        shown=lambda step: step > views.CONSTRAINTS,
        legend="From step 6 on. Any nonzero one will do.",
    ),
)
def build(
    g: Poly,
    e: int,
    M: int,
    c: int,
    noise: str,
    seed: int,
    step: int,
    flips: tuple[int, ...],
    row: int,
    vector: int,
) -> View:
    run = example(g, e, M, c, noise, seed, flips)
    if step == 1:  # Here the flips can be undone, even if they leave no room for a locator.
        return views.error_set(run)
    locator = error_locator(g.GF, run.S, M=M, c=c, seed=vector) if vector else run.locator
    return [view.Hidden(*views.LATER[step - 2](views.Scene(run, locator, row)))]


@page.panel(
    "weaken",
    "A cheaper locator",
    controls.Slider(
        "order",
        "Order of the zeros",
        lambda M: max(M - 2, 1),
        1,
        lambda M: M,
        legend="How many derivatives of $E$ must vanish at each error.",
        why="there are only $M$ equations at each position",
    ),
    controls.Slider(
        "h",
        "Degree of a digit",
        lambda e, M, c: e * M // c,
        0,
        lambda e, M, c: e * M // c,
        legend="The bound on the degree of each $E_i$.",
        why=r"$\lfloor eM/c \rfloor$ is always enough",
    ),
    follows=SETTINGS,
    lazy=True,
)
def weaken(g: Poly, e: int, M: int, c: int, noise: str, seed: int, order: int, h: int) -> View:
    run = example(g, e, M, c, noise, seed)
    counts = (
        Fact("unknowns", "Unknowns", c * (h + 1), palette.LOCATOR),
        Fact("constraints", "Constraints", e * order, palette.ERROR),
    )
    try:
        holds = run.with_weaker_locator(order, h).satisfied(run.r)
    except InputError:
        return [
            view.Hidden(Facts(*counts, Fact("exists", "A nonzero $E$ exists", False))),
            Note("**Only $E = 0$ meets the constraints.** The digits are too short.", "bad"),
        ]
    false = int(np.count_nonzero(~holds))
    facts = Facts(
        *counts,
        Fact("exists", "A nonzero $E$ exists", True),
        Fact("false", "False equations", false, palette.ERROR),
    )
    return [
        view.Hidden(equations_grid(holds, run.S, r"The equations for $F = E \cdot G$"), facts),
        Note(f"**The errors show through** from derivative {order} on.", "bad")
        if false
        else Note("**Every equation holds.**", "good"),
    ]
