"""Four solutions of one small system, rules for reading them, Algorithm A, and the histogram."""

from charpoly_edu import finite_field
from charpoly_edu.algebra.multiplicities import Window, multiplicities
from charpoly_edu.course.pages.multiplicities import figures, page, views
from charpoly_edu.course.shared import example, example_controls, status
from charpoly_edu.decoding.quadratic.algorithm_a import nonzero_solution, read_off
from charpoly_edu.decoding.quadratic.parameters import paper_window
from charpoly_edu.engine.polynomial import Poly, product
from charpoly_edu.experiments.chosen_solutions import drawn_solution, four_solutions, one_error
from charpoly_edu.figures import latex, palette, room
from charpoly_edu.figures.clock import Arc, Hand, clock
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.stepanov.pseudo.windows import factor_multiplicity

_FIELDS = (31, 101, 243, 257, 503, 1009)
_SOLUTION = controls.Choice(
    "solution", "Solution", 1, (1, 2, 3, 4), legend="All four solve the same system."
)


@page.figure(
    "factors",
    "The factors of a solution $F$",
    controls.Picks(
        "keep",
        "Factors kept",
        lambda: len(views.factored(four_solutions()[0].F)),
        legend="Tap a factor to keep it or to drop it.",
    ),
)
def factors(keep: tuple[int, ...]) -> View:
    run, found = one_error(), views.factored(four_solutions()[0].F)
    f = product(run.g.GF, [found[i][0] for i in keep])
    picture = figures.factor_list(found, keep, longest=20, pick="keep")
    if not keep:
        return [picture]
    return [picture, views.candidate(run, f), views.remark(run, f)]


@page.figure(
    "rules",
    "Try a rule",
    controls.Choice("rule", "Rule", "divide", views.RULES, legend="How to get $g$ from $F$."),
    _SOLUTION,
)
def rules(rule: str, solution: int) -> View:
    return views.by_rule(four_solutions()[solution - 1], rule)


@page.figure("hours", "Multiplicities on a clock with 31 hours", _SOLUTION)
def hours(solution: int) -> View:
    return [figures.factor_clock(views.factored(four_solutions()[solution - 1].F), one_error().g)]


@page.figure(
    "choose",
    "One window for all four solutions",
    controls.Slider("first", "From hour", 2, 0, 30, legend="The first hour that is kept."),
    controls.Slider(
        "last",
        "To hour",
        18,
        lambda first: first,
        30,
        legend="The last hour that is kept.",
        why="the window cannot end before it starts",
    ),
)
def choose(first: int, last: int) -> View:
    run, every_F = one_error(), [solution.F for solution in four_solutions()]
    window = Window(first, last, run.parameters.q)
    right = sum(read_off(F, multiplicities(F), window) == run.g for F in every_F)
    found = [pair for F in every_F for pair in views.factored(F)]
    return [
        figures.window_clock(found, run.g, window),
        Facts(Fact("right", "Solutions read correctly", f"{right} of {len(every_F)}")),
    ]


@page.figure(
    "run",
    r"Algorithm A over $\mathbb{F}_{101}$",
    controls.Stepper(views.ALGORITHM_STEPS),
    controls.Slider("errors", "Errors $e$", 8, 0, 20, legend="How many signs are wrong."),
)
def run_algorithm(step: int, errors: int) -> View:
    g = Poly.from_ints(finite_field(101), [7, 3, 1])
    return views.algorithm_step(drawn_solution(g, errors, M=6, c=2, seed=1, draw=0), step)


@page.panel(
    "histogram",
    "The factors of a solution",
    controls.Button(
        "draw",
        "Draw another solution",
        default=0,
        legend="Same word, but a random solution in place of the decoder's first.",
    ),
    *example_controls(257, "x^2+3x+2", 10, 5, 2, fields=_FIELDS, largest=2003),
    controls.Choice(
        "count",
        "Bars count",
        "factors",
        {"factors": "factors", "degree": "total degree"},
        legend="The irreducible factors, or the sum of their degrees.",
    ),
    controls.Pick(
        "bar",
        "Clicked bar",
        count=lambda q: q,
        reset_by=("q", "g", "M", "c"),
        legend="Click a bar to see its factors. Until you do, a kept bar is shown.",
    ),
)
def histogram(
    g: Poly, e: int, M: int, c: int, noise: str, seed: int, count: str, draw: int, bar: int | None
) -> View:
    run = example(g, e, M, c, noise, seed)
    p, (F, bars) = run.parameters, views.drawn(run, draw)
    if not F:
        return [Note("This solution has $F = 0$, which has no factors. Draw another.", "bad")]
    by_degree = count == "degree" or not all(each.countable for each in bars)
    selected, answer = views.select(bars, bar, p.window), run.answer(F)
    caption = (
        f"{f'Random solution {draw}' if draw else 'The first solution'}: $F$ has degree {F.deg}."
    )
    if by_degree and count != "degree":
        caption += " That is too high to split quickly, so the bars add up degrees."
    with room.narrowed():
        picture = figures.multiplicity_histogram(
            bars,
            p.window,
            by_degree=by_degree,
            selected=selected.residue if selected else None,
            caption=caption,
        )
    pictures = view.Row(picture, figures.bar_clock(bars, p.window, p.window_of_others))
    facts = Facts(
        Fact("status", "Parameters", status(p)),
        Fact("window", "Window in use", f"{p.window.low} to {p.window.high}", palette.WINDOW),
        Fact("kept", "Bars kept, at", views.kept(bars, p.window), palette.MESSAGE),
        Fact("answer", "Their product $f$", views.written(answer), palette.RIVAL),
    )
    return [
        view.Known(pictures, facts, views.history(run, draw) if draw else None),
        views.origins(run, selected) if selected else None,
        views.verdict(run, answer),
    ]


@page.figure(
    "repeated",
    "A message with a repeated factor",
    controls.Slider(
        "n",
        "Power $n$",
        2,
        1,
        4,
        legend="The message is $(X + 1)^n (X + 2)$, with $q = 257$, $M = 6$ and 4 errors.",
    ),
)
def repeated(n: int) -> View:
    first, second = (Poly.from_ints(finite_field(257), [a, 1]) for a in (1, 2))
    run = example(first**n * second, e=4, M=6, c=2, noise="random", seed=1)
    p, F = run.parameters, nonzero_solution(run.space).F
    window = paper_window(p.q)
    answer = read_off(F, multiplicities(F), window)
    mu, other = (factor_multiplicity(run.intended.F, factor) for factor in (first, second))
    hands = [
        Hand(mu, f"X + 1: {mu}", palette.MESSAGE),
        Hand(other, f"X + 2: {other}", palette.MESSAGE),
    ]
    return [
        clock(
            p.q,
            hands,
            [Arc(window.low, window.high, palette.WINDOW, "window")],
            alt=f"X + 1 stands at hour {mu % p.q}, and X + 2 at hour {other % p.q}. The "
            f"window runs from {window.low} to {window.high}.",
            caption=f"An intended solution for $g = {latex.factored([(first, n), (second, 1)])}$.",
        ),
        Facts(
            Fact("multiplicity", "Multiplicity", mu),
            Fact("residue", f"Mod {p.q}", mu % p.q),
            Fact("answer", "Answer $f$", views.written(answer), palette.RIVAL),
        ),
    ]
