"""The stages of a decoding, for whichever algorithm ran."""

import numpy as np

from charpoly_edu import Result
from charpoly_edu.algebra.characters import character_of
from charpoly_edu.decoding.baselines.search import candidate_count
from charpoly_edu.decoding.power.algorithm_am import RunAm
from charpoly_edu.decoding.quadratic.algorithm_a import RunA
from charpoly_edu.decoding.trace.algorithm_c import RunC
from charpoly_edu.engine.arithmetic import ints
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.factors import factors_by_multiplicity
from charpoly_edu.figures.strips import Segment, budget_bars
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import view
from charpoly_edu.panels.view import Fact, Facts, View
from charpoly_edu.reading.files.words import Received

TITLES = ("Receive", "Solve", "Read off", "Check")

_MOST_CELLS = 2**15  # a larger word is drawn from its start up to here
_MOST_PARTS = 12
_MOST_TERMS = 5000  # a longer polynomial is not sent to the browser in full


def stage(step: int, received: Received, character: str, result: Result | None) -> View:
    """Stage number `step`. Without a result there is only the word to show."""
    if step == 1:
        return _receive(received, character)
    if result is None:
        return ["The later stages belong to a run that succeeds.", *_receive(received, character)]
    if step == 4:
        return _check(received, result)
    match result.run:
        case RunA() as run:
            return _solve_a(run) if step == 2 else _read_off_a(run)
        case RunAm() as run:
            return _solve_am(run) if step == 2 else _read_off_am(run)
        case RunC() as run:
            return _solve_c(run) if step == 2 else _read_off_c(run)
    return _solve_search(result) if step == 2 else _read_off_search(result)


def constant_text(result: Result, constant: int) -> str:
    if result.character != "quadratic":
        return str(constant)
    return "+1" if constant == 1 else "−1"


def _grid(received: Received, character: str, caption: str, marks: tuple[int, ...]) -> view.Block:
    values = ints(received.word)[:_MOST_CELLS]
    if len(values) < len(received.word):
        caption += f" Only the first {_MOST_CELLS:,} positions are drawn."
    ringed = f", with the {len(marks)} that the answer contradicts marked" if marks else ""
    return word_grid(
        values,
        kind="signs" if character == "quadratic" else "classes",
        erased=[x for x in received.erasures if x < _MOST_CELLS],
        marks=[x for x in marks if x < _MOST_CELLS],
        mark_label="contradicted",
        caption=caption,
        alt=f"The {len(received.word)} received values as a grid{ringed}.",
    )


def _receive(received: Received, character: str) -> View:
    q, missing = len(received.word), len(received.erasures)
    caption = f"The received word $r$: {q - missing} values, and {missing or 'none'} missing."
    return [_grid(received, character, caption, ())]


def _check(received: Received, result: Result) -> View:
    known = len(result.word) - len(result.erasures)
    caption = f"Encoded again, the answer contradicts {result.distance} of the {known} values."
    return [
        _grid(received, result.character, caption, result.error_positions),
        f"The errors are at ${latex.integers(result.error_positions, 16)}$."
        if result.distance
        else None,
    ]


def _sizes(run: RunA | RunAm | RunC, *more: Fact) -> Facts:
    return Facts(
        Fact("e", "Errors allowed for", run.parameters.e, palette.ERROR),
        Fact("M", "Derivatives $M$", run.parameters.M),
        Fact("c", "Locator size $c$", run.parameters.c),
        *more,
    )


def _solve_a(run: RunA) -> View:
    P, F = run.parameters, run.solution.F
    unknowns = [
        Segment("F", P.D + 1, palette.SOLUTION),
        Segment("U_ℓ", P.unknowns - P.D - 1, palette.COFACTOR),
    ]
    return [
        budget_bars(
            {
                "unknowns": unknowns,
                "equations": [
                    Segment("M for each known position" if P.missing else "M·q", P.equations)
                ],
            },
            xlabel="count",
            caption="Algorithm A solves [one linear system](07-interpolation-system.ipynb).",
            alt=f"{P.unknowns} unknowns against {P.equations} equations.",
        ),
        _sizes(
            run,
            Fact("dimension", "Nullity", run.space.dimension),
            Fact("degree", "Degree of $F$", F.deg, palette.SOLUTION),
        ),
        view.polynomial("F", F) if F.deg < _MOST_TERMS else view.Formula(f"F = {latex.poly(F)}"),
    ]


def _read_off_a(run: RunA) -> View:
    window = run.parameters.window
    parts = sorted(run.parts, key=lambda part: part.multiplicity not in window)[:_MOST_PARTS]
    caption = "The answer is the product of the [factors in the window](08-multiplicities.ipynb)."
    rows = [
        (part.multiplicity, part.residue, part.polynomial.deg, part.multiplicity in window)
        for part in parts
    ]
    table = view.Table(
        ["Multiplicity", "mod $q$", "Degree", "Kept"],
        rows,
        caption=f"{len(parts)} of the {len(run.parts)} parts of $F$"
        if len(parts) < len(run.parts)
        else "The factors of $F$, by multiplicity",
        highlight=[index for index, row in enumerate(rows) if row[-1]],
        key="parts",
    )
    return [view.Row(factors_by_multiplicity(run.parts, window, caption), table)]


def _solve_am(run: RunAm) -> View:
    rows = [
        (p.system.nu, p.system.unknowns, p.system.equations, p.space.dimension, p.solution.F.deg)
        for p in run.powers
    ]
    return [
        r"[The decoder](12-other-characters.ipynb) solves a system for each word $r^\nu$ that "
        "it needs.",
        view.Table(
            [r"$\nu$", "Unknowns", "Equations", "Nullity", r"$\deg F_\nu$"], rows, key="systems"
        ),
        _sizes(run),
    ]


def _read_off_am(run: RunAm) -> View:
    q, m = run.parameters.q, run.parameters.m
    found = [(reading, reading.mu) for reading in run.readings]
    found += [
        (reading, -reading.mu % m) for reading in (run.inverse.readings if run.inverse else ())
    ]
    rows = [
        (f"${latex.poly(reading.H)}$", ", ".join(str(n % q) for n in reading.seen), mu)
        for reading, mu in found
        if mu
    ]
    header = ["Factor", r"Multiplicity in each $F_\nu$, mod $q$", "Multiplicity in the answer"]
    return [
        rf"A factor that divides $g$ exactly $\mu$ times divides $F_\nu$ about $\mu\nu \cdot q/m$ "
        f"times, mod $q$. Here $q/m \\approx {q / m:.0f}$.",
        view.Table(header, rows, key="readings"),
        "The last rows come from a second pass, on the first pass's codeword divided by $r$."
        if run.inverse
        else None,
    ]


def _solve_c(run: RunC) -> View:
    rows = [
        (P.d, P.M, P.c + 1, P.unknowns, P.equations)
        for P in (each.parameters for each in run.rounds)
    ]
    return [
        "[Peeling](11-traces.ipynb) solves a system for each degree prime to $p$, from the "
        f"top down, with room for {run.parameters.e} errors.",
        view.Table(["Degree", "$M$", "Digits", "Unknowns", "Equations"], rows, key="systems"),
    ]


def _read_off_c(run: RunC) -> View:
    after = [each.word for each in run.rounds[1:]] + [run.residue]
    rows = [
        (each.parameters.d, each.coefficient, len(word) - int(np.bincount(ints(word)).max()))
        for each, word in zip(run.rounds, after, strict=False)
    ]
    return [
        "Each round reads one coefficient and subtracts that term's trace from the word. "
        "When all are found, what is left is a constant, apart from the errors and erasures.",
        view.Table(
            ["Degree", "Coefficient", "Cells left unequal to the commonest value"],
            rows,
            highlight=[index for index, row in enumerate(rows) if row[1]],
            key="rounds",
        ),
    ]


def _solve_search(result: Result) -> View:
    chi = character_of(type(result.word), result.character, result.order)
    return [
        "A search has no system to solve. It scores every candidate against the word.",
        Facts(Fact("candidates", "Candidates", candidate_count(chi, result.degree))),
    ]


def _read_off_search(result: Result) -> View:
    rows = [
        (rank, f"${latex.poly(c.polynomial)}$", constant_text(result, c.constant), c.distance)
        for rank, c in enumerate(result.ranking, 1)
    ]
    header = ["Rank", "Polynomial", "Constant", "Distance"]
    return [view.Table(header, rows, "The nearest codewords", highlight=[0], key="ranking")]
