"""The product F·G for a clean word, and the dashboards for a word with errors."""

from charpoly_edu import Parameters, corrupt, multiplicities, pseudodegree
from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.course.pages.any_solution import figures, page, views
from charpoly_edu.decoding.quadratic.algorithm_a import read_off
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.chosen_solutions import drawn_solution
from charpoly_edu.experiments.clean_product import clean_product, clean_window
from charpoly_edu.figures import palette
from charpoly_edu.figures.clock import Hand, clock
from charpoly_edu.figures.strips import Strip, coefficient_strips
from charpoly_edu.figures.two_windows import two_windows, window_arcs
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.stepanov.pseudo.windows import factor_multiplicity
from charpoly_edu.stepanov.relations.analysis import alternate_analysis
from charpoly_edu.stepanov.relations.relation import NoRelation
from charpoly_edu.stepanov.weil.claims import Squares, require_hypothesis

_DRAW = controls.Button("draw", "Draw another solution", legend="A random one, for the same word.")


@page.figure(
    "short",
    "Whose digits are short?",
    controls.Choice(
        "of",
        "Digits of",
        "F",
        {"F": "$F$", "G": "$G$", "sum": "$F + G$", "product": r"$F \cdot G$"},
        legend=r"In base $\Lambda = X^{31} - X$.",
    ),
    _DRAW,
)
def short(of: str, draw: int) -> View:
    case = clean_product(draw)
    F, G = case.solution.F, case.power.F
    polynomial, colour = {
        "F": (F, palette.SOLUTION),
        "G": (G, palette.POWER),
        "sum": (F + G, palette.NEUTRAL),
        "product": (F * G, palette.AUXILIARY),
    }[of]
    return [
        figures.digit_strips(polynomial, colour),
        Facts(
            Fact("degree", "Degree", polynomial.deg),
            Fact("longest", "Longest digit", pseudodegree(polynomial)),
        ),
    ]


@page.figure(
    "signs",
    "The signs cancel in every term",
    controls.Slider("alpha", r"Position $\alpha$", 2, 0, 30, legend="An element of the field."),
    controls.Slider("order", r"Derivative $\ell$", 1, 0, 2, legend="Any order below $M = 3$."),
)
def signs(alpha: int, order: int) -> View:
    case = clean_product(1)
    derivative = hasse_derivative(case.solution.F * case.power.F, order)
    return [
        figures.cancelling_signs(case, order, alpha),
        Facts(
            Fact(
                "derivative",
                rf"$(F \cdot G)^{{[{order}]}}({alpha})$",
                int(derivative.values()[alpha]),
            ),
            Fact("Q", f"$Q_{order}({alpha})$", int(case.Q(order).values()[alpha])),
        ),
    ]


@page.figure(
    "turn",
    r"From $F \cdot G$ back to $F$",
    controls.Stepper((r"In $F \cdot G$", "Take $G$ away")),
    _DRAW,
)
def turn(step: int, draw: int) -> View:
    case = clean_product(draw)
    p, F = case.parameters, case.solution.F
    polynomial, others = F * case.power.F if step == 1 else F, clean_window(p)
    mu = factor_multiplicity(polynomial, case.g)
    rest = multiplicities(polynomial // case.g**mu)
    hands = [Hand(mu, f"g: {mu}", palette.MESSAGE)] + [
        Hand(part.multiplicity, f"filler: {part.multiplicity}", palette.SOLUTION) for part in rest
    ]
    arcs = window_arcs(others, others if step == 1 else others.shifted(p.q - p.w))
    told = ", ".join(hand.label for hand in hands)
    alt = f"Multiplicities {told}. The arc of g runs from {arcs[1].low} to {arcs[1].high}."
    return [clock(p.q, hands, arcs, alt=alt)]


@page.figure(
    "spoil",
    "What if one sign were wrong?",
    controls.Picks("flips", "Wrong signs", 31, legend="Tap a sign to spoil it or to mend it."),
)
def spoil(flips: tuple[int, ...]) -> View:
    case = clean_product(1)
    r = corrupt(case.codeword, positions=flips, seed=1)
    fitted = case.with_signs_of(r)
    return [
        word_grid(r, marks=flips, pick="flips", columns=11, alt="The received word."),
        coefficient_strips(
            [Strip("fit", fitted, palette.AUXILIARY)],
            length=len(r),
            xlabel="power of X",
            alt=f"The polynomial with these values has degree {fitted.deg}.",
            caption=r"A fit to the values $r(\alpha)\,\chi(g(\alpha))\,Q_0(\alpha)$.",
        ),
    ]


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
        "Factor $\\varphi$",
        "g",
        {"g": "of $g$", "error": "at an error", "other": "of the filler"},
        legend="The irreducible polynomial to follow, in the last step.",
        shown=lambda step: step == len(views.STEPS),
    ),
)
def relation(g: Poly, e: int, M: int, c: int, seed: int, draw: int, step: int, factor: str) -> View:
    case = drawn_solution(g, e, M, c, seed, draw)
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
        {"product": "the product", "windows": "its arcs"},
        legend="The example is that of the first dashboard.",
    ),
    follows=("q", "g", "e", "M", "c", "seed", "draw"),
)
def alternate(g: Poly, e: int, M: int, c: int, seed: int, draw: int, show: str) -> View:
    case = drawn_solution(g, e, M, c, seed, draw)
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
        hours = [part.multiplicity for part in case.parts]
        picture = two_windows(found.window, found.factor_window, hours)
    return [
        view.Hidden(
            picture,
            Facts(
                Fact("digits", "Digits of $E'$", found.locator.c, palette.LOCATOR),
                Fact("pdeg_F", "Pseudodegree of $F$", pseudodegree(found.F), palette.SOLUTION),
                Fact("pdeg_B", "Pseudodegree of $B$", pseudodegree(found.B), palette.AUXILIARY),
                Fact("promised", "Promised for $B$", found.pseudodegree_bound),
                Fact("conclusive", "Arcs apart", found.conclusive),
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
        legend="The field, the message, $M$ and $c$ are those of the first dashboard.",
    ),
    follows=("q", "g", "M", "c", "seed"),
)
def beyond(q: int, g: Poly, M: int, c: int, seed: int, errors: int) -> View:
    every = [Parameters(q, g.deg, e, M, c) for e in range(q // 3 + 1)]
    by_paper = max((each.e for each in every if each.proof), default=-1)
    proved = max((each.e for each in every if each.proved), default=-1)
    promised = max((each.e for each in every if each.relations), default=-1)
    counted = max((each.e for each in every if each.counted), default=-1)
    case = drawn_solution(g, errors, M, c, seed, draw=1)
    answer = read_off(case.solution.F, case.parts, case.parameters.window)
    return [
        figures.regimes_picture(by_paper, proved, promised, counted, errors, q // 3),
        Facts(
            Fact("dimension", "Dimension of the solutions", case.space.dimension),
            Fact("promised", "The counts promise a relation", bool(case.parameters.relations)),
            Fact("found", "A random $F$ has one", case.relation is not None),
            Fact("decoded", "That $F$ gives $g$", answer == g.monic()),
        ),
    ]
