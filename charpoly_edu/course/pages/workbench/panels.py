"""Two small benches, and the full one: where the word comes from, and what became of it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

import galois

from charpoly_edu import (
    DecodingFailure,
    InputError,
    Result,
    canonical,
    corrupt,
    decode,
    encode,
    finite_field,
    limits,
)
from charpoly_edu.algebra.characters import character_order
from charpoly_edu.algebra.fields import Field
from charpoly_edu.course.pages.workbench import page, views
from charpoly_edu.course.shared import NOISE, SEED, WRONSKIAN, attempted
from charpoly_edu.decoding.result import errors_text
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.labelled_rows import LabelledRow, labelled_rows
from charpoly_edu.figures.signs import SIGNS, sign_text
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.progress import report
from charpoly_edu.reading.answers import failure_json, result_json
from charpoly_edu.reading.files.words import Received, format_word, read_word
from charpoly_edu.reading.messages import printable
from charpoly_edu.reading.numbers import parse_integer

_FIELDS = {
    "quadratic": (101, 31, 81, 243, 257, 503, 1009),
    "trace": (256, 64, 128, 243, 512, 625),
    "power": (211, 61, 121, 256, 421, 1009),
}
_MESSAGES = {"quadratic": "x^2+3x+7", "trace": "5x^3+7x", "power": "(x+1)^2(x+5)"}
_LONGEST_NAME = 100


@page.figure(
    "rub-out",
    "Rub out some values",
    controls.Picks("erased", "Rubbed out", 7, legend="Tap a cell of $r$. Tap again to restore it."),
)
def rub_out(erased: tuple[int, ...]) -> View:
    GF = finite_field(7)
    candidates = [Poly.from_ints(GF, [constant, 1]) for constant in range(7)]
    words = [[sign_text(value) for value in encode(f).tolist()] for f in candidates]
    r = ["?" if alpha in erased else sign for alpha, sign in enumerate(words[3])]
    rows, fitting = [], 0
    for f, word in zip(candidates, words, strict=True):
        clashes = [alpha for alpha in range(7) if r[alpha] not in ("?", word[alpha])]
        fitting += not clashes
        name = latex.poly(f) if clashes else f"fits: {latex.poly(f)}"
        rows.append(LabelledRow(name, word, ringed=clashes))
    heading = LabelledRow("α", range(7), heading=True)
    received = LabelledRow("tap here: r", r, palette.RECEIVED, fills=SIGNS, pick="erased")
    alt = f"{fitting} of the seven candidates fit the values {' '.join(r)}."
    return [
        labelled_rows([heading, received, *rows], alt=alt),
        Facts(Fact("fitting", "Candidates that fit", fitting)),
    ]


@page.figure(
    "pocket",
    r"A small bench, over $\mathbb{F}_{101}$",
    controls.Field(101, shown=False),
    controls.Polynomial("g", "Message $g$", "x^2+3x+7", max_degree=4, legend="Degree 1 to 4."),
    controls.Slider("e", "Errors $e$", 0, 0, 25, legend="How many signs are flipped."),
)
def pocket(g: Poly, e: int) -> View:
    r = corrupt(encode(g), e, 1)
    result = attempted(r, g.deg)
    picture = word_grid(r, columns=17, alt=f"The word of g, with {e} errors.")
    if result is None:
        return [picture, Facts(Fact("answer", "Answer", "nothing"))]
    return [
        picture,
        Facts(
            Fact("answer", "Answer", f"${latex.poly(result.polynomial)}$"),
            Fact("constant", "Sign", views.constant_text(result, int(result.constant))),
            Fact("distance", r"Distance $\Delta$", result.distance, palette.ERROR),
        ),
        _factor_put_back(result),
    ]


def _factor_put_back(result: Result) -> Note | None:
    """The distance is then that of the answer times a repeated factor, which must be said."""
    if not result.extra_zeros:
        return None
    return Note(
        "**This distance is with a repeated factor put back,** to explain the zeros at "
        f"${latex.integers(result.extra_zeros)}$. The answer alone contradicts "
        f"{result.distance + len(result.extra_zeros)} of the values."
    )


def _typed(source: str) -> bool:
    return source == "typed"


def _has_character(q: int, character: str) -> None:
    character_order(q, character, q - 1 if character == "power" else None)


def _orders(q: int) -> list[int]:
    return [int(m) for m in galois.divisors(q - 1) if m > 1]


def _default_order(q: int) -> int:
    """The least that does not give the quadratic character again."""
    return min((m for m in _orders(q) if m > 2), default=2)


# fmt: off
_CONTROLS = (
    controls.Choice("source", "Word from", "typed", {"typed": "a polynomial", "file": "a file"},
                    legend="Make a word here, or bring one."),
    controls.Choice("character", "Character", "quadratic", list(_FIELDS),
                    legend="What the word says about each value of the polynomial."),
    controls.Field(lambda character: _FIELDS[character][0], lambda character: _FIELDS[character],
                   accepts=_has_character, largest=lambda: limits.current().q,
                   reset_by=("character",)),
    controls.Modulus(),
    controls.Choice("order", "Order $m$", _default_order, _orders,
                    shown=lambda character: character == "power", legend="Any divisor of $q - 1$."),
    controls.Upload("file", "Word file", shown=lambda source: source == "file",
                    legend="Text, `.xlsx` or `.npy`. It is kept only while this page is open."),
    controls.Polynomial("g", "Message $g$", lambda character: _MESSAGES[character], shown=_typed,
                        reset_by=("character",), legend="A sum of terms, or a product of factors."),
    controls.Slider("e", "Errors $e$", 8, 0, lambda q: q // 2, shown=_typed,
                    legend="How many values the noise changes.",
                    why="with half of the values wrong, little of the message is left"),
    replace(NOISE, label="Where they fall", shown=_typed),
    replace(SEED, shown=_typed),
    controls.Slider("d", "Degree bound $d$", lambda g: g.deg if g else 2, 1,
                    lambda g: max(limits.SERVED.degree, g.deg if g else 0), reset_by=("g",),
                    legend="The largest degree that the decoder considers."),
    controls.Text("errors", "Error bound",
                  legend="The most wrong values to allow. Leave it empty to allow all it can."),
    controls.Choice("method", "Method", "algebraic", ["algebraic", "search"],
                    legend="The linear system, or a trial of every polynomial."),
    controls.Stepper(views.TITLES, label="Stage", legend="Look at one stage of the decoding."),
)
# fmt: on


@dataclass(frozen=True)
class _Source:
    """A file, or else a polynomial and its noise. It is the key under which work is kept."""

    GF: Field
    character: str
    order: int | None
    file: controls.File | None
    g: Poly | None
    e: int
    noise: str
    seed: int


@page.panel("bench", "Decode a word", *_CONTROLS)
def bench(
    source: str,
    character: str,
    GF: Field,
    order: int | None,
    file: controls.File | None,
    g: Poly,
    e: int,
    noise: str,
    seed: int,
    d: int,
    errors: str,
    method: str,
    step: int,
) -> View | Iterator[View]:
    order = order if character == "power" else None
    if _typed(source):
        origin = _Source(GF, character, order, None, g, e, noise, seed)
    elif file:
        origin = _Source(GF, character, order, file, None, 0, "", 0)
    else:
        return [Note("Set the character, $q$ and $d$, and then choose a **Word file**.")]

    try:
        received = _received(origin)
    except InputError as error:
        return _clear_and_raise(error)
    outcome = _outcome(origin, d, parse_integer(errors) if errors.strip() else None, method)
    result = outcome if isinstance(outcome, Result) else None
    text = format_word(received.word, character=character, erasures=received.erasures)
    answer = result_json(outcome) if isinstance(outcome, Result) else failure_json(outcome)
    return [
        _file_name(origin.file) if origin.file else _truth(g, origin, result),
        view.Known(*_summary(outcome), *views.stage(step, received, character, result)),
        view.Row(
            view.Download("Download the word", "word.csv", text),
            view.Download("Download the result", "result.json", answer),
        ),
    ]


def _clear_and_raise(error: InputError) -> Iterator[View]:
    """A refusal leaves the last view on show, where it could pass for the new file's answer."""
    yield []
    raise error


@lru_cache(maxsize=2)
def _received(origin: _Source) -> Received:
    character, order = origin.character, origin.order
    if not origin.file:
        assert origin.g is not None
        codeword = encode(origin.g, character=character, order=order)
        noisy = corrupt(
            codeword, origin.e, origin.seed, kind=origin.noise, character=character, order=order
        )
        return Received(noisy, ())
    report("Reading the file")
    try:
        return read_word(origin.file.data, origin.GF, character=character, order=order)
    except InputError as error:
        raise InputError(f"{_name(origin.file)}: {error}") from None


@lru_cache(maxsize=1)
def _outcome(origin: _Source, d: int, errors: int | None, method: str) -> Result | DecodingFailure:
    """A failure is kept as well, so that a change of stage never decodes again."""
    word, erasures = _received(origin)
    try:
        return decode(
            word,
            d,
            errors,
            character=origin.character,
            order=origin.order,
            erasures=erasures,
            method=method,
        )
    except DecodingFailure as failure:
        return DecodingFailure(failure.reason, failure.advice)  # without the frames that it holds


def _name(file: controls.File) -> str:
    return printable(file.name[:_LONGEST_NAME])


def _file_name(file: controls.File) -> view.Block:
    return f"From the file **{view.literal(_name(file).strip())}**, {len(file.data):,} bytes."


def _truth(g: Poly, origin: _Source, result: Result | None) -> view.Block:
    core = canonical(g, character=origin.character, order=origin.order)
    return view.Hidden(
        Facts(
            Fact("message", "Message $g$", f"${latex.poly(g)}$", palette.MESSAGE),
            Fact("canonical", "Its canonical form", f"${latex.poly(core)}$") if core != g else None,
            Fact("errors", "Errors made", origin.e, palette.ERROR),
            Fact("recovered", "Recovered", result is not None and result.polynomial == core),
        )
    )


def _summary(outcome: Result | DecodingFailure) -> View:
    if isinstance(outcome, DecodingFailure):
        return [Note(f"**Nothing found.** {view.literal(str(outcome))}", "warning")]
    constant = views.constant_text(outcome, int(outcome.constant))
    within = errors_text(outcome.errors)
    facts = Facts(
        Fact("answer", "Answer", f"${latex.poly(outcome.polynomial, None)}$"),
        Fact("constant", "Sign" if outcome.character == "quadratic" else "Constant", constant),
        Fact("distance", r"Distance $\Delta$", outcome.distance, palette.ERROR),
        Fact("proved", "Proved run", outcome.proved) if outcome.parameters else None,
        Fact(
            "unique", f"Only answer within {within}", "yes" if outcome.unique else "not guaranteed"
        ),
    )
    proof = f" The run is proved by {WRONSKIAN}." if outcome.proved_by == "wronskian" else ""
    caveat = " If more values than that are wrong, the message may be a different one."
    said = view.literal(outcome.conclusion) + (caveat if outcome.unique else "") + proof
    return [facts, _factor_put_back(outcome), said]
