"""The parts that page 8's panels are made of."""

from collections.abc import Sequence
from functools import lru_cache

from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.course.shared import WRONSKIAN
from charpoly_edu.decoding.quadratic.algorithm_a import nonzero_solution
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.histogram import (
    Bar,
    Origin,
    Source,
    histogram,
    sources,
    splits_quickly,
)
from charpoly_edu.experiments.running_example import Experiment
from charpoly_edu.figures import latex
from charpoly_edu.panels import view
from charpoly_edu.panels.view import Note

_REMEMBERED_DRAWS = 3
_MOST_WRITTEN = 12
_ORIGINS = {
    Origin.MESSAGE: "The message: these divide $g$.",
    Origin.ERROR: r"The errors: each is $X - \alpha$ for an $\alpha$ in $S$.",
    Origin.FILLER: "Filler: neither message nor error. It belongs to this solution.",
}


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
    names = [f"${_factor(source, H, 3)}$" for H in factors[:_MOST_WRITTEN]]
    more = len(factors) - len(names)
    return ", ".join(names) + (f" and {more} more" if more else "")


def _factor(source: Source, H: Poly, terms: int | None) -> str:
    if source.origin is Origin.ERROR:  # X − α shows the position, which X + (q − α) would hide.
        return f"X - {(-H).ints[0]}"
    if terms is not None and H.deg > terms:
        return rf"X^{{{H.deg}}} + \cdots"
    return latex.poly(H, None)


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
        why = "Counted is not proved" if p.counted else "The unknowns outnumber the equations"
        return Note(f"**$f$ is not the message.** {why}: this solution is junk.", "bad")
    result = (
        "$f = g$." if answer == run.g else "$f$ is $g$ without its constant and square factors."
    )
    if not p.proved:
        window = "keeps about the upper half" if p.counted else "falls back on the paper's window"
        return Note(
            f"**{result}** That is observed: no proof covers these parameters, so the decoder "
            f"{window}."
        )
    if p.proof is None:
        return Note(
            f"**{result}** Every other solution would give the same. The proof below stops short "
            f"of these parameters. They are proved, with this window, by {WRONSKIAN}.",
            "good",
        )
    return Note(
        f"**{result}** Every other solution would give the same. When you reach the proof below, "
        f"its numbers here are $t = {p.proof.t}$, $k = {p.proof.k}$, $h = {p.h}$ and $w = {p.w}$.",
        "good",
    )
