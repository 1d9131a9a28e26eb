"""The histogram of a solution's factors, and a message with a repeated factor."""

from charpoly_edu import finite_field
from charpoly_edu.course.pages.multiplicities import page, views
from charpoly_edu.course.pages.multiplicities.figures import multiplicity_histogram, unrolled
from charpoly_edu.course.shared import example, example_controls, status
from charpoly_edu.decoding.quadratic.algorithm_a import nonzero_solution
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex, palette
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.stepanov.pseudo.windows import factor_multiplicity

_FIELDS = (31, 101, 243, 257, 503, 1009)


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
    picture = multiplicity_histogram(
        bars,
        p,
        by_degree=by_degree,
        selected=selected.residue if selected else None,
        caption=caption,
    )
    facts = Facts(
        Fact("status", "Parameters", status(p)),
        Fact("window", "Window in use", f"{p.window.low} to {p.window.high}", palette.WINDOW),
        Fact("kept", "Bars kept, at", views.kept(bars, p.window), palette.MESSAGE),
        Fact("answer", "Their product $f$", views.written(answer), palette.MESSAGE),
    )
    return [
        view.Known(picture, facts, views.history(run, draw) if draw else None),
        views.origins(run, selected) if selected else None,
        views.verdict(run, answer),
    ]


@page.panel(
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
    lazy=True,
)
def repeated(n: int) -> View:
    first, second = (Poly.from_ints(finite_field(257), [a, 1]) for a in (1, 2))
    run = example(first**n * second, e=4, M=6, c=2, noise="random", seed=1)
    p, answer = run.parameters, run.answer(nonzero_solution(run.space).F)
    mu, other = (factor_multiplicity(run.intended.F, H) for H in (first, second))
    message = latex.factored([(first, n), (second, 1)])
    return [
        view.Hidden(
            rf"The intended solution $E \cdot G$ for $g = {message}$, with $w = {p.w}$:",
            unrolled([("X + 1", mu), ("X + 2", other)], p.window, laps=3),
            Facts(
                Fact("multiplicity", "Multiplicity of $X + 1$", mu),
                Fact("residue", f"The same mod {p.q}", mu % p.q),
            ),
        ),
        view.Known(Facts(Fact("answer", "Answer $f$", views.written(answer), palette.MESSAGE))),
    ]
