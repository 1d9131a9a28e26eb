"""Toy codes by hand, a simulated signal, and a recording that the visitor brings."""

import numpy as np

from charpoly_edu import DecodingFailure, InputError, decode, encode, finite_field
from charpoly_edu.algebra.fields import Word
from charpoly_edu.course.pages.satellites import page
from charpoly_edu.course.pages.satellites.figures import correlation_bars
from charpoly_edu.decoding.decode import decoder_for
from charpoly_edu.decoding.result import errors_text
from charpoly_edu.engine.arithmetic import arithmetic, ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import TooLarge
from charpoly_edu.experiments.satellites import SIGNALS, Signal
from charpoly_edu.figures import latex, palette, room
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.labelled_rows import BITS, LabelledRow, labelled_rows
from charpoly_edu.figures.signs import sign_row, spoken
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.reading.files.words import format_word, read_word

POSITIONS_SHOWN = 90
WINDOWS = (5000, 2000, 1000, 500, 300, 200)
WINDOWS_OF_CA = (800, 600, 500, 400)
NO_CLEAR_WINNER = (
    "**No bar stands out.** The longest is not even twice the next, so do not trust it. The noise "
    "may be too strong, or the satellite may not be on this list."
)
SIGNAL = controls.Choice(
    "signal",
    "Signal",
    "b1c",
    {key: signal.name for key, signal in SIGNALS.items()},
    legend="It fixes the field, the character and the degree.",
)
METHOD = controls.Choice(
    "method",
    "Decoder",
    "algebraic",
    {"algebraic": "algebraic", "search": "exhaustive search"},
    legend="Neither has a list of satellites. Search takes some seconds.",
)


@page.figure(
    "toy",
    "A satellite with seven bits",
    controls.Slider("shift", r"Shift $\delta$", 1, 1, 6, legend="Each satellite has its own."),
)
def toy(shift: int) -> View:
    q = 7
    L = [int(pow(alpha, (q - 1) // 2, q) == 1) for alpha in range(q)]
    shifted = L[shift:] + L[:shift]
    chips = [one ^ other for one, other in zip(L, shifted, strict=True)]
    sent = [1 - 2 * chip for chip in chips]
    codeword = encode(Poly.from_ints(finite_field(q), [0, shift, 1])).tolist()
    rows = [
        LabelledRow("α", range(q), heading=True),
        LabelledRow("L(α)", L),
        LabelledRow(f"L(α + {shift})", shifted),
        LabelledRow("sum mod 2", chips),
        sign_row("sign sent", sent, palette.RECEIVED),
        sign_row(f"χ(α(α + {shift}))", codeword, palette.MESSAGE),
    ]
    alt = f"The signs sent are {spoken(sent)}. The codeword is {spoken(codeword)}."
    return [labelled_rows(rows, alt=alt, caption="$L$ is 1 on the nonzero squares mod 7.")]


@page.figure(
    "register",
    "A rule for bits, from a rule for powers",
    controls.Slider("a", "Coefficient $a_1$", 1, 0, 7, legend="It fixes the first three bits."),
    controls.Slider("i", "Place $i$", 3, 3, 8, legend="Check the rule here."),
)
def register(a: int, i: int) -> View:
    GF = finite_field(8)
    term, powers = Poly.from_ints(GF, [0, a]), arithmetic(GF).power(2, np.arange(9))
    elements = term.at(powers).tolist()
    chips = ints(encode(term, character="trace"))[powers].tolist()
    ringed = (i - 3, i - 2, i)
    rows = [
        LabelledRow("i", range(9), heading=True),
        LabelledRow("a_1 z^i", elements, ringed=ringed, accent=palette.SOLUTION),
        LabelledRow("its trace", chips, fills=BITS, ringed=ringed, accent=palette.SOLUTION),
    ]

    def rule(row: list[int]) -> str:
        return f"${row[i - 3]} + {row[i - 2]} = {row[i]}$"

    return [
        labelled_rows(rows, alt=f"The bits {' '.join(map(str, chips))}."),
        Facts(
            Fact("elements", r"In $\mathbb{F}_8$", rule(elements)),
            Fact("bits", "Their traces", rule(chips)),
        ),
    ]


@page.panel(
    "simulation",
    "A simulated satellite",
    SIGNAL,
    controls.Slider(
        "prn",
        "Satellite (PRN)",
        26,
        1,
        lambda signal: len(SIGNALS[signal].parameters),
        legend="Each number has its own polynomial.",
        why="this signal's table has no more rows",
    ),
    controls.Choice(
        "chips",
        "Chips received",
        "all",
        lambda signal: ["all", *(WINDOWS_OF_CA if signal == "ca" else WINDOWS)],
        legend="The receiver stops after so many. The other positions are missing.",
    ),
    controls.Slider(
        "percent", "Wrong chips, in %", 8, 0, 50, legend="Of those received, flipped at random."
    ),
    controls.Toggle("inverted", "Upside down", legend="Flips every chip, as a data bit does."),
    METHOD,
    controls.Button("seed", "Draw other noise", legend="As many errors, in other places."),
)
def simulation(
    signal: str, prn: int, chips: int | str, percent: int, inverted: bool, method: str, seed: int
) -> View:
    family, code = SIGNALS[signal], SIGNALS[signal].code(prn)
    code = code.first(chips) if isinstance(chips, int) else code
    flips = len(code.chips) * percent // 100
    r, clean = code.transmit(flips, seed, inverted), code.transmit(0, seed, inverted)
    wrong = np.flatnonzero(ints(r) != ints(clean))
    # A Weil code sends a sign at the two roots of g, and the decoder sees more errors there.
    roots = code.polynomial.values() == 0
    at_roots = 0 if code.chi.additive else int(np.count_nonzero(ints(clean)[roots]))
    text = format_word(r, character=code.chi.name, erasures=code.erasures)
    return [
        view.Hidden(
            _first_positions(
                r,
                code.chi.additive,
                code.erasures,
                wrong[wrong < POSITIONS_SHOWN].tolist(),
                f"**Simulated:** {family.name}, PRN {prn}, with "
                f"${latex.coloured('g = ' + latex.poly(code.polynomial), palette.MESSAGE)}$ over "
                f"${latex.field(len(r))}$. "
                f"{len(code.chips)} chips are received, {flips} of them flipped.",
            )
        ),
        *_received(family, r, code.erasures, method, flips, at_roots),
        view.Download("Download this word", f"simulated-{signal}-{prn}.csv", text.encode()),
    ]


@page.panel(
    "recording",
    "Your own recording",
    SIGNAL,
    controls.Upload(
        "file",
        "Word file",
        accept=".csv,.tsv,.txt,.npy,.xlsx",
        legend="Rows of `x,value`. A position that is left out counts as missing.",
    ),
    METHOD,
)
def recording(signal: str, file: controls.File | None, method: str) -> View:
    family, chi = SIGNALS[signal], SIGNALS[signal].code(1).chi
    if file is None:
        values = "0 or 1" if chi.additive else "1 or −1"
        return [Note(f"Choose a file with positions 0 to {chi.GF.order - 1} and values {values}.")]
    try:
        r, erasures = read_word(file.data, chi.GF, character=chi.name)
    except InputError as error:
        raise InputError(
            f"{error} The file was read as {family.name}: is that its signal?"
        ) from None
    caption = f"{view.literal(file.name)}: {len(r) - len(erasures)} of {len(r)} positions given."
    return [
        _first_positions(r, chi.additive, erasures, [], caption),
        *_received(family, r, erasures, method, None, 0),
    ]


def _first_positions(
    r: Word, bits: bool, erasures: tuple[int, ...], wrong: list[int], caption: str
) -> Picture:
    return word_grid(
        r[:POSITIONS_SHOWN],
        kind="classes" if bits else "signs",
        columns=15 if room.is_narrow() else 30,
        marks=wrong,
        mark_label="flipped",
        erased=[x for x in erasures if x < POSITIONS_SHOWN],
        caption=f"{caption} Here are the first {POSITIONS_SHOWN} positions.",
        alt=f"The first {POSITIONS_SHOWN} received values, which look like coin tosses.",
    )


def _received(
    family: Signal, r: Word, erasures: tuple[int, ...], method: str, flips: int | None, roots: int
) -> View:
    correlations = family.correlations(r, erasures)
    sizes = np.abs(correlations)
    strongest, (second, first) = int(sizes.argmax()) + 1, np.sort(sizes)[-2:]
    try:
        blocks, note = _decoded(family, r, erasures, method, flips, roots), None
    except (DecodingFailure, TooLarge) as problem:
        blocks = [Facts(Fact("answer", "Answer", "none"))]
        why = problem.reason if isinstance(problem, DecodingFailure) else str(problem)
        note = Note(f"**No answer.** {view.literal(why)}", "warning")
    return [
        view.Known(*blocks, note, title="A decoder, with no list of satellites"),
        view.Known(
            correlation_bars(correlations, ""),
            Facts(Fact("strongest", "PRN with the strongest correlation", strongest)),
            None if first > 2 * second else Note(NO_CLEAR_WINNER, "warning"),
            title=f"A receiver, with the list of all {len(correlations)} codes",
        ),
    ]


def _require_room(family: Signal, missing: int, flips: int) -> None:
    """A run that cannot succeed would keep the page waiting for seconds."""
    code = family.code(1)
    chi, d = code.chi, code.polynomial.deg
    decoder = decoder_for(chi.GF.order, chi.name, chi.order, d, missing=missing)
    radius, known = decoder.radius(), chi.GF.order - missing
    if 0 <= radius < flips:
        raise DecodingFailure(
            f"With these {known} positions, the decoder on this page has parameters for up to "
            f"{errors_text(radius)} ({radius / known:.1%}), so it was not run for {flips}."
        )


def _decoded(
    family: Signal, r: Word, erasures: tuple[int, ...], method: str, flips: int | None, roots: int
) -> View:
    code, bound = family.code(1), None
    d, character = code.polynomial.deg, code.chi.name
    if method == "algebraic" and flips is not None:
        _require_room(family, len(erasures), flips)
        bound = flips + roots
    result = decode(r, d, bound, character=character, erasures=erasures, method=method)
    prn = family.prn_of(result.polynomial)
    upright = int(result.constant) == (0 if code.chi.additive else 1)
    facts = Facts(
        Fact("answer", "Answer", f"${latex.poly(result.polynomial)}$", palette.MESSAGE),
        Fact("distance", "Values that it contradicts", result.distance, palette.ERROR),
        Fact("inverted", "Upside down", not upright),
        Fact("prn", "PRN, looked up afterwards", prn or "not in the table"),
    )
    if method == "algebraic":
        return [facts, view.literal(result.conclusion)]
    rows = [
        [place, f"${latex.poly(candidate.polynomial)}$", candidate.distance]
        for place, candidate in enumerate(result.ranking[:4], 1)
    ]
    return [facts, view.Table(["Place", "Polynomial", "Distance"], rows, key="ranking")]
