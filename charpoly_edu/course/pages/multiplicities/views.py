"""The parts that page 8's panels are made of."""

from collections.abc import Sequence
from functools import lru_cache

from charpoly_edu.algebra.characters import encode
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.course.pages.multiplicities import figures
from charpoly_edu.course.shared import WRONSKIAN
from charpoly_edu.decoding.channel import differences
from charpoly_edu.decoding.quadratic.algorithm_a import nonzero_solution, read_off
from charpoly_edu.decoding.quadratic.parameters import paper_window
from charpoly_edu.decoding.quadratic.system import Solution
from charpoly_edu.engine.factoring import irreducible_factors
from charpoly_edu.engine.polynomial import Poly, product
from charpoly_edu.experiments.chosen_solutions import Drawn, one_error
from charpoly_edu.experiments.histogram import (
    Bar,
    Origin,
    Source,
    histogram,
    sources,
    splits_quickly,
)
from charpoly_edu.experiments.running_example import Experiment
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import view
from charpoly_edu.panels.view import Fact, Facts, Note, View

RULES = {"divide": "divide", "exact": "exactly $w$", "largest": "largest", "near": "near $w$"}
ALGORITHM_STEPS = ("Set the sizes", "Solve", "Factor", "Keep", "Multiply")
_NEAR = 3
_REMEMBERED_DRAWS = 2
_MOST_WRITTEN = 12
_ORIGINS = {
    Origin.MESSAGE: "The message: these divide $g$.",
    Origin.ERROR: r"The errors: each is $X - \alpha$ for an $\alpha$ in $S$.",
    Origin.FILLER: "Filler: neither message nor error. It belongs to this solution.",
}


@lru_cache(maxsize=8)
def factored(F: Poly) -> figures.Factors:
    """In an order that does not depend on the multiplicities."""
    return sorted(irreducible_factors(F), key=lambda pair: (pair[0].deg, pair[0].ints.tolist()))


def candidate(run: Experiment, f: Poly) -> Facts:
    """A decoder can test a candidate: it encodes it, and compares."""
    return Facts(
        Fact("answer", "Product $f$", written(f), palette.RIVAL),
        Fact("distance", "Signs unlike $r$", len(differences(encode(f), run.r)), palette.ERROR),
    )


def remark(run: Experiment, f: Poly) -> Note | None:
    if f == run.g:
        return Note("That is the message: only the one wrong sign differs.", "good")
    if f.deg > run.parameters.d:
        return Note(f"That has degree {f.deg}, and the message is a quadratic.", "warning")
    return None


def by_rule(solution: Solution, rule: str) -> View:
    run, factors = one_error(), factored(solution.F)
    w, largest = run.parameters.w, max(mu for _, mu in factors)
    wanted = {"exact": [w], "largest": [largest], "near": range(w - _NEAR, w + _NEAR + 1)}
    chosen = [i for i, (_, mu) in enumerate(factors) if mu in wanted.get(rule, ())]
    if rule == "divide":
        f = solution.F // solution.U[0]
        result = f"The quotient $F/U_0$ has degree {f.deg}."
    else:
        f = product(run.g.GF, [factors[i][0] for i in chosen])
        kept_factors = latex.factored((factors[i][0], 1) for i in chosen)
        result = f"It keeps ${kept_factors}$." if chosen else "It keeps nothing."
    return [
        figures.factor_list(factors, chosen, longest=50, w=w),
        Note(f"**Right.** {result}", "good") if f == run.g else Note(f"**Wrong.** {result}", "bad"),
    ]


def algorithm_step(run: Drawn, step: int) -> View:
    p, F, window = run.parameters, run.solution.F, paper_window(run.parameters.q)
    if step == 1:
        sizes = {"d": p.d, "e": p.e, "M": p.M, "c": p.c, "D": p.D, "u": p.u}
        return [
            word_grid(run.r, alt="The received signs.", caption="The received word $r$."),
            f"${', '.join(f'{letter} = {size}' for letter, size in sizes.items())}$",
            f"The standard window: hours {window.low} to {window.high}.",
        ]
    if step == 2:
        return [
            Facts(
                Fact("equations", "Equations", p.equations),
                Fact("unknowns", "Unknowns", p.unknowns),
                Fact("dimension", "Dimension of the solutions", run.space.dimension),
            ),
            "One of the solutions has",
            view.Formula(f"F = {latex.poly(F, 4)}"),
        ]
    if step == 3:
        rows = [[part.multiplicity, len(part.factors), part.polynomial.deg] for part in run.parts]
        return [view.Table(["Multiplicity", "Factors", "Total degree"], rows, key="parts")]
    if step == 4:
        return [figures.multiplicity_histogram(histogram(F), window, by_degree=False)]
    f = read_off(F, run.parts, window)
    return [
        view.Known(candidate(run, f)),
        view.Hidden(f"The message was $g = {latex.poly(run.g)}$."),
        Note("**$f = g$.**", "good") if f == run.g else Note("**$f$ is not $g$.**", "bad"),
    ]


@lru_cache(maxsize=2 * _REMEMBERED_DRAWS)
def drawn(run: Experiment, draw: int) -> tuple[Poly, tuple[Bar, ...]]:
    """The F that the decoder takes, or for draw > 0 a random one, with its histogram."""
    F = (run.space.random(draw) if draw else nonzero_solution(run.space)).F
    return F, histogram(F) if F else ()


def select(bars: Sequence[Bar], residue: int | None, window: Window) -> Bar | None:
    """The bar that was clicked if it is still there, and otherwise one that is kept."""
    return min(
        bars, key=lambda bar: (bar.residue != residue, bar.residue not in window), default=None
    )


def kept(bars: Sequence[Bar], window: Window) -> str:
    return ", ".join(str(bar.residue) for bar in bars if bar.residue in window) or "none"


def written(f: Poly | None) -> str:
    return "none" if f is None else f"${latex.poly(f, 5)}$"


def history(run: Experiment, draw: int) -> view.Table:
    """The last few solutions, to see what changes and what stays."""
    rows = []
    for n in range(max(draw + 1 - _REMEMBERED_DRAWS, 0), draw + 1):
        F, bars = drawn(run, n)
        name = f"random {n}" if n else "the first"
        rows.append(
            [
                name,
                f"${latex.poly(F.monic(), 3)}$",
                kept(bars, run.parameters.window),
                written(run.answer(F)),
            ]
        )
    header = ["Solution", "$F$, made monic", "Bars kept", "$f$"]
    return view.Table(header, rows, highlight=[len(rows) - 1], key="history")


def origins(run: Experiment, bar: Bar) -> view.Block:
    """The factors of one bar, and where they come from."""
    found = list(sources(bar, run.g, run.locator.Z))
    rows = [[_factors(each), each.part.multiplicity, _ORIGINS[each.origin]] for each in found]
    return view.Hidden(
        view.Table(["Factors", "Multiplicity", "Where they come from"], rows, key="origins"),
        *(_in_full(each) for each in found),
        title=f"The bar at {bar.residue}, judged against the hidden $g$ and $S$",
    )


def _splits(source: Source) -> bool:
    return source.origin is not Origin.FILLER or splits_quickly(source.part.polynomial)


def _factors(source: Source) -> str:
    if not _splits(source):
        return f"a product of degree {source.part.polynomial.deg}, too high to split quickly"
    factors = source.part.factors
    names = [f"${_factor(source, factor, 3)}$" for factor in factors[:_MOST_WRITTEN]]
    more = len(factors) - len(names)
    return ", ".join(names) + (f" and {more} more" if more else "")


def _factor(source: Source, factor: Poly, terms: int | None) -> str:
    if source.origin is Origin.ERROR:  # X − α shows the position, which X + (q − α) would hide.
        return f"X - {(-factor).ints[0]}"
    if terms is not None and factor.deg > terms:
        return rf"X^{{{factor.deg}}} + \cdots"
    return latex.poly(factor, None)


def _in_full(source: Source) -> view.Block:
    if not _splits(source):
        text = latex.plain(source.part.polynomial)
        return view.Download("Download the product", "filler.txt", text)
    factors = source.part.factors
    if len(factors) <= _MOST_WRITTEN and factors[-1].deg <= 3:
        return None
    return view.Download(
        "Download these factors", "factors.txt", "\n".join(map(latex.plain, factors))
    )


def verdict(run: Experiment, answer: Poly | None) -> Note:
    p = run.parameters
    if answer != run.core:
        why = (
            "Having more equations than unknowns proves nothing"
            if p.counted
            else "The unknowns outnumber the equations"
        )
        return Note(f"**$f$ is not the message.** {why}: this solution is junk.", "bad")
    result = (
        "$f = g$." if answer == run.g else "$f$ is $g$ without its constant and square factors."
    )
    if not p.proved:
        window = "keeps about the upper half" if p.counted else "keeps $3q/8$ to $7q/8$"
        return Note(
            f"**{result}** That is observed: no proof covers these parameters, so the decoder "
            f"{window}."
        )
    if p.proof is None:
        return Note(
            f"**{result}** Every other solution would give the same. That is proved, for this "
            f"window, by {WRONSKIAN}.",
            "good",
        )
    return Note(
        f"**{result}** Every other solution would give the same. That is proved, for this "
        "window, on [page 9b](09b-paying-for-errors.ipynb).",
        "good",
    )
