"""The relation A·F = B·G, the alternate analysis, and what happens past the proof."""

from charpoly_edu import Parameters, pseudodegree
from charpoly_edu.course.pages.any_solution import figures, page, views
from charpoly_edu.decoding.quadratic.algorithm_a import read_off
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import palette
from charpoly_edu.figures.strips import Strip, coefficient_strips
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.stepanov.relations.analysis import alternate_analysis
from charpoly_edu.stepanov.relations.relation import NoRelation
from charpoly_edu.stepanov.weil.claims import Squares, require_hypothesis


@page.panel(
    "relation",
    r"Find $A \cdot F = B \cdot G$",
    controls.Field(257, choices=(101, 243, 257, 503), largest=1009),
    controls.Polynomial(
        "g",
        "Message $g$",
        "x^2+3x+7",
        max_degree=4,
        check=lambda g: require_hypothesis(Squares(g)),
        legend="Squarefree, and hidden from the decoder.",
    ),
    controls.Slider(
        "e",
        "Errors $e$",
        8,
        0,
        lambda q: q // 4,
        legend="How many signs are flipped.",
        why="no counted parameters reach a quarter of the word",
    ),
    controls.Slider(
        "M", "Derivatives $M$", 6, 2, lambda q: min(12, q), legend="Equations at each position."
    ),
    controls.Slider(
        "c",
        "Locator digits $c$",
        2,
        1,
        lambda M: M - 1,
        legend="Sets the room that $F$ is given.",
        why="$c$ must stay below $M$",
    ),
    controls.Button("seed", "Draw other errors", legend="Moves the errors."),
    controls.Button(
        "draw",
        "Draw another solution",
        default=0,
        legend="Replaces the decoder's $F$ by a random solution of the same system.",
    ),
    controls.Stepper(views.STEPS),
    controls.Choice(
        "factor",
        "Factor $H$",
        "g",
        {"g": "of $g$", "error": "at an error", "other": "of the filler"},
        legend="The irreducible polynomial to follow, in the last step.",
        shown=lambda step: step == len(views.STEPS),
    ),
)
def relation(g: Poly, e: int, M: int, c: int, seed: int, draw: int, step: int, factor: str) -> View:
    case = views.drawn(g, e, M, c, seed, draw)
    if step == len(views.STEPS):
        return views.follow(case, factor)
    return (views.found_by_decoder, views.unknowns, views.zeros, views.identity)[step - 1](case)


@page.panel(
    "alternate",
    r"Multiply instead: $E' \cdot F \cdot G = B$",
    controls.Choice(
        "show",
        "Show",
        "product",
        {"product": "the product", "windows": "its windows"},
        legend="The example is that of the first panel.",
    ),
    follows=("q", "g", "e", "M", "c", "seed", "draw"),
)
def alternate(g: Poly, e: int, M: int, c: int, seed: int, draw: int, show: str) -> View:
    case = views.drawn(g, e, M, c, seed, draw)
    try:
        found = alternate_analysis(case.solution, case.r, g)
    except NoRelation as error:
        return [Note(view.literal(str(error)), "warning")]
    if show == "product":
        strips = [
            Strip("F", found.F, palette.SOLUTION),
            Strip("G", found.G, palette.POWER),
            Strip("E′", found.locator.E, palette.LOCATOR),
            Strip("B", found.B, palette.AUXILIARY),
        ]
        picture = coefficient_strips(
            strips, alt="The coefficients of F, G and E′, and of their product B, which has gaps."
        )
    else:
        multiplicities = [part.multiplicity for part in case.parts]
        picture = figures.windows_picture(found.window, found.factor_window, multiplicities)
    return [
        view.Hidden(
            picture,
            Facts(
                Fact("digits", "Digits $c'$ of $E'$", found.locator.c, palette.LOCATOR),
                Fact("pdeg_F", "Pseudodegree of $F$", pseudodegree(found.F), palette.SOLUTION),
                Fact("pdeg_B", "Pseudodegree of $B$", pseudodegree(found.B), palette.AUXILIARY),
                Fact("promised", "Promised for $B$", found.pseudodegree_bound),
                Fact("conclusive", "Windows apart", found.conclusive),
            ),
            title="Only the proof computes this, since it needs $G$ and the errors",
        )
    ]


@page.panel(
    "beyond",
    "Past the proof",
    controls.Slider(
        "errors",
        "Errors $e$",
        lambda q: q // 12,
        0,
        lambda q: q // 3,
        legend="The field, the message, $M$ and $c$ are those of the first panel.",
    ),
    follows=("q", "g", "M", "c", "seed"),
)
def beyond(q: int, g: Poly, M: int, c: int, seed: int, errors: int) -> View:
    every = [Parameters(q, g.deg, e, M, c) for e in range(q // 3 + 1)]
    by_paper = max((each.e for each in every if each.proof), default=-1)
    proved = max((each.e for each in every if each.proved), default=-1)
    promised = max((each.e for each in every if each.relations), default=-1)
    counted = max((each.e for each in every if each.counted), default=-1)
    case = views.drawn(g, errors, M, c, seed, draw=1)
    answer = read_off(case.solution.F, case.parts, case.parameters.window)
    return [
        figures.regimes_picture(by_paper, proved, promised, counted, errors, q // 3),
        Facts(
            Fact("dimension", "Dimension of the solutions", case.space.dimension),
            Fact("promised", "(1) and (2) promise a relation", bool(case.parameters.relations)),
            Fact("found", "A random $F$ has one", case.relation is not None),
            Fact("decoded", "That $F$ gives $g$", answer == g.monic()),
        ),
    ]
