"""Power characters, traces in odd characteristic, and certificates for their Weil bounds."""

from functools import lru_cache

from charpoly_edu import (
    DecodingFailure,
    InputError,
    Result,
    canonical,
    corrupt,
    decode,
    encode,
    verify,
    weil_report,
)
from charpoly_edu.algebra.characters import character_order
from charpoly_edu.algebra.fields import Field
from charpoly_edu.course.pages.other_characters import page
from charpoly_edu.course.pages.other_characters.figures import character_values, marks_by_power
from charpoly_edu.course.shared import SEED, WRONSKIAN, decoded, gave_up, status
from charpoly_edu.decoding.power.algorithm_am import RunAm, misses, read_factor
from charpoly_edu.decoding.power.decoder import PowerDecoder
from charpoly_edu.decoding.trace.algorithm_b import leading_pair
from charpoly_edu.engine.factoring import irreducible_factors
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.clock import Arc, Hand, clock
from charpoly_edu.figures.stepanov import bounds_picture, orders_picture
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.stepanov.pseudo.zeros import orders_of_vanishing
from charpoly_edu.stepanov.weil.claims import members

_PAST_THE_PAPER = {
    "wronskian": Note(
        f"**This page's proof stops short of this.** These bands come from {WRONSKIAN}. You will "
        "meet it on page 14. Each band now ends at its triangle, and the marks have moved a "
        "little to the left."
    ),
    None: Note(
        "**No proof reaches this far.** The narrow bands now show only where multiplicities "
        "usually fall, and a mark near $q$ is often missed. The decoder takes the best "
        "fit, and checks its answer by encoding it.",
        "warning",
    ),
}


@page.figure(
    "values",
    r"$\chi_m(\beta) = \beta^{30/m}$, mod 31",
    controls.Choice("m", "Order $m$", 3, (2, 3, 5), legend="A prime that divides 30."),
)
def values(m: int) -> View:
    found = [pow(beta, 30 // m, 31) for beta in range(1, 31)]
    return [character_values(found), Facts(Fact("ones", "How often it is 1", found.count(1)))]


@page.figure(
    "marks",
    "Five marks, blurred by errors",
    controls.Slider("e", "Errors $e$", 0, 0, 2, legend="Each one widens the arcs."),
    controls.Slider("nu", r"Power $\nu$", 1, 1, 4, legend=r"Decode the word $r^\nu$."),
)
def marks(e: int, nu: int) -> View:
    q, m = 31, 5
    mark = [mu * nu * (q - 1) // m for mu in range(m)]
    hands = [Hand(hour, f"μ = {mu}", palette.INK) for mu, hour in enumerate(mark)]
    arcs = [
        Arc(mark[mu] - e, mark[mu] + 3 * e, colour, f"seen if μ = {mu}", hatched=mu == 2)
        for mu, colour in ((1, palette.MESSAGE), (2, palette.RIVAL))
    ]
    first, second = ({hour % q for hour in range(arc.low, arc.high + 1)} for arc in arcs)
    shared = first & second
    alt = f"The marks stand at {[hour % q for hour in mark]}. The arcs share {len(shared)} hours."
    return [
        clock(q, hands, arcs, alt=alt),
        Facts(Fact("shared", "Hours in both arcs", f"${latex.integers(shared)}$")),
    ]


@lru_cache(maxsize=8)
def _by_all_powers(g: Poly, m: int, e: int, seed: int) -> Result:
    """With proved parameters where there are any, since their bands are the ones to study."""
    r = corrupt(encode(g, character="power", order=m), e, seed, character="power", order=m)
    decoder = PowerDecoder(g.GF.order, m, g.deg, literal=True)
    proved = decoder.cheapest(e, by="paper") or decoder.cheapest(e, proved=True)
    M, c = (proved.M, proved.c) if proved else (None, None)
    return decode(r, g.deg, e, character="power", order=m, literal=True, M=M, c=c)


@page.panel(
    "powers",
    "Reading a multiplicity from several powers",
    controls.Choice(
        "order", "Order $m$", 5, (3, 5, 7), legend="How many nonzero values there are."
    ),
    controls.Field(
        631,
        choices=(211, 421, 631, 841, 1051),
        accepts=lambda q, order: character_order(q, "power", order),
        largest=1051,
        legend="$m$ must divide $q - 1$.",
    ),
    controls.Polynomial(
        "g",
        "Message $g$",
        "(x+1)^2(x+2)",
        max_degree=6,
        legend="Repeated factors are welcome.",
        carry=False,
    ),
    controls.Slider(
        "e",
        "Errors $e$",
        19,
        0,
        lambda q: q // 6,
        legend="The decoder is told this bound.",
        why="the panel stops at a sixth of the word",
        carry=False,
    ),
    SEED,
    controls.Choice(
        "factor",
        r"Factor $\varphi$",
        1,
        lambda g: {
            i: f"${latex.poly(phi)}$" for i, (phi, _) in enumerate(irreducible_factors(g), 1)
        },
        legend="Which irreducible polynomial to follow.",
        reset_by=("g", "q"),
    ),
    controls.Slider(
        "n",
        "Powers shown",
        lambda order: order - 1,
        1,
        lambda order: order - 1,
        legend=r"Use only the first few values of $\nu$.",
        reset_by=("order",),
    ),
)
def powers(order: int, g: Poly, e: int, seed: int, factor: int, n: int) -> View:
    try:
        result = _by_all_powers(g, order, e, seed)
    except DecodingFailure as failure:
        return gave_up(failure, g, e, "power", order)
    run = result.run
    assert isinstance(run, RunAm)
    factors, P = irreducible_factors(g), run.parameters
    seen = read_factor(factors[factor - 1][0], [power.parts for power in run.powers], P).seen
    fitting = [mu for mu in range(order) if not misses(seen, P)[:n, mu].any()]
    answer = latex.factored(irreducible_factors(result.polynomial))
    return [
        view.Hidden(f"${latex.coloured('g = ' + latex.factored(factors), palette.MESSAGE)}$"),
        view.Known(
            marks_by_power(seen, P, n),
            Facts(
                Fact("fitting", r"$\mu$ in every band shown", f"${latex.integers(fitting)}$"),
                Fact("found", "Answer, from all powers", f"${answer}$"),
                Fact("status", f"$M = {P.M}$, $c = {P.c}$", status(P)),
            ),
        ),
        _PAST_THE_PAPER.get(P.proved_by),
    ]


def _small_odd_characteristic(q: int) -> None:
    if character_order(q, "trace", None) not in (3, 5, 7):
        raise InputError(f"This panel takes the powers of 3, 5 and 7, and {q} is not one.")


@page.panel(
    "odd",
    "Peeling in odd characteristic",
    controls.Field(
        81, choices=(27, 81, 125, 243, 343), accepts=_small_odd_characteristic, largest=729
    ),
    controls.Polynomial("g", "Message $g$", "5x^4+11x^2+7x", max_degree=7, legend="Degree 1 to 7."),
    controls.Slider(
        "e",
        "Errors $e$",
        6,
        0,
        lambda q: q // 3,
        legend="The decoder is told this bound.",
        why="the panel stops at a third of the word",
    ),
)
def odd(GF: Field, q: int, g: Poly, e: int) -> View:
    try:
        result, run = decoded(g, e, 1, "random")
    except DecodingFailure as failure:
        return gave_up(failure, g, e)
    p, rows = GF.characteristic, []
    for step in run.rounds:
        assert step.solution  # One solve always leaves one.
        P, (a, b) = step.parameters, leading_pair(step.solution, step.parameters)
        rows.append([P.d, P.gamma, a.lead, b.lead, step.coefficient, status(P)])
    left = f"All values are {int(result.constant)} but {result.distance}, which are the errors."
    return [
        view.Known(
            view.Row(
                word_grid(
                    result.word,
                    kind="classes",
                    width=350,
                    caption="The received word $r$",
                    alt=f"{q} values from 0 to {p - 1}.",
                ),
                word_grid(
                    run.residue, kind="classes", width=350, caption="After peeling", alt=left
                ),
            ),
            view.Table(
                [
                    "Round $d$",
                    r"$\deg G \bmod q$",
                    "$a$",
                    "$b$",
                    f"$a_d = (a/b)^{p}$",
                    "Parameters",
                ],
                rows,
                key="rounds",
            ),
            Facts(
                Fact("found", "Answer", f"${latex.poly(result.polynomial)}$"),
                Fact("distance", "Errors", result.distance, palette.ERROR),
                Fact("paper", "Rough guide, $q/(4p)$", q // (4 * p)),
            ),
        )
    ]


# For each character: its label, its order, and fields that have it.
_CHARACTERS = {
    "cubes": (r"$\chi_3 = 1$", 3, (31, 103, 211, 256, 343, 499)),
    "fifths": (r"$\chi_5 = 1$", 5, (31, 101, 211, 256, 361, 491)),
    "trace": (r"$\operatorname{Tr} = 0$", None, (27, 64, 125, 243, 256, 512)),
}


def _has_character(q: int, counting: str) -> None:
    m = _CHARACTERS[counting][1]
    if character_order(q, "power" if m else "trace", m) > 7:
        raise InputError(f"This panel stops at characteristic 7, and that of GF({q}) is larger.")


@page.panel(
    "weil",
    "A certificate for a Weil bound",
    controls.Choice(
        "counting",
        "Count where",
        "cubes",
        {key: label for key, (label, _, _) in _CHARACTERS.items()},
        legend=r"The value that $g(\alpha)$ must give.",
    ),
    controls.Field(
        lambda counting: 243 if counting == "trace" else 211,
        choices=lambda counting: _CHARACTERS[counting][2],
        accepts=_has_character,
        largest=512,
        reset_by=("counting",),
    ),
    controls.Polynomial(
        "g",
        "Polynomial $g$",
        lambda counting: "x^7+x" if counting == "trace" else "x^2+3x+7",
        max_degree=7,
        legend="Degree 1 to 7.",
        reset_by=("counting",),
    ),
)
def weil(counting: str, q: int, g: Poly) -> View:
    label, m, _ = _CHARACTERS[counting]
    character = "power" if m else "trace"
    if canonical(g, character=character, order=m).deg < 1:
        count = encode(g, character=character, order=m).tolist().count(1 if m else 0)
        return [
            Facts(Fact("count", f"Places where {label}", count)),
            Note(
                "**No fair shares here.** This character cannot tell $g$ from a constant, so "
                "the word has the same value everywhere, except perhaps at the roots of $g$.",
                "bad",
            ),
        ]
    report = weil_report(g, character=character, order=m)
    count_fact = Fact("count", f"Places where {label}", report.true_count, palette.OBSERVED)
    note = Note(report.note, "warning") if report.note else None
    certificate = report.certificate
    if certificate is None:
        return [bounds_picture(report), Facts(count_fact), note]
    orders = orders_of_vanishing(certificate.P, certificate.M + 1)
    where = f"where χ_{m}(g(α)) = 1" if m else "where Tr(g(α)) = 0"
    return [
        orders_picture(orders, members(report.claim), certificate.M, names=(where, "elsewhere")),
        bounds_picture(report),
        Facts(
            count_fact,
            Fact("M", "$M$", certificate.M),
            Fact("degree", r"$\deg P$", certificate.P.deg, palette.AUXILIARY),
            Fact("certified", r"$\lfloor \deg P / M \rfloor$", certificate.bound),
            Fact("verified", "Checked by division", verify(certificate)),
        ),
        note,
    ]
