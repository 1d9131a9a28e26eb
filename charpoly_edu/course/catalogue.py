"""The pages of the course, in order. A page's module is imported only when it is opened."""

import importlib
from dataclasses import dataclass

from charpoly_edu import InputError
from charpoly_edu.course.page import Page


@dataclass(frozen=True)
class Entry:
    """`slug` names the notebook, and so is the page's address. It never changes."""

    slug: str
    title: str
    minutes: int
    blurb: str

    @property
    def number(self) -> str:
        return self.slug.partition("-")[0].lstrip("0") if self.slug[0].isdigit() else ""

    @property
    def module(self) -> str:
        name = self.slug.partition("-")[2] if self.number else self.slug
        return "charpoly_edu.course.pages." + name.replace("-", "_")


# fmt: off
PARTS = {
    "The problem": (
        Entry("01-whole-trip", "The whole trip", 15,
              "Hide a polynomial in a row of signs, damage them, and watch it come back."),
        Entry("02-characters", "Characters and codewords", 20,
              "What the signs can tell apart, and how far one codeword is from the next."),
        Entry("03-berlekamp-welch", "Berlekamp–Welch", 20,
              "The classical trick: multiply the errors away, then solve a linear system."),
    ),
    "Two tools": (
        Entry("04-hasse-derivatives", "Hasse derivatives and multiplicity", 20,
              "A derivative that still counts repeated roots in a finite field."),
        Entry("05-pseudopolynomials", "Pseudopolynomials", 25,
              "Polynomials of huge degree whose derivatives all look small on the field."),
    ),
    "The decoder": (
        Entry("06-error-locator", "The error-locator pseudopolynomial", 25,
              "Build, step by step, the polynomial that silences every error."),
        Entry("07-interpolation-system", "The interpolation system", 20,
              "The matrix that the decoder solves, row by row."),
        Entry("08-multiplicities", "Multiplicities mod q", 20,
              "Factor the solution. The message is the bar in the middle."),
        Entry("09-any-solution", "Why any solution works", 25,
              "The decoder may not find the intended solution, and it does not need to."),
    ),
    "Stepanov's method": (
        Entry("10-stepanov", "Stepanov's method", 30,
              "Count the points on a curve with one polynomial that vanishes at them all."),
        Entry("10b-stepanov-proof", "The Weil bound, proved", 35,
              "The complete proof, with every inequality there to be checked."),
    ),
    "Further": (
        Entry("11-traces", "Traces and dual-BCH codes", 25,
              "The same idea in characteristic 2, one coefficient at a time."),
        Entry("12-other-characters", "Other characters", 20,
              "Higher powers, traces in odd characteristic, and their Weil bounds."),
        Entry("13-satellites", "Satellites", 20,
              "GPS and BeiDou broadcast these codewords. Recover a satellite's polynomial."),
        Entry("14-how-far", "How far it goes", 25,
              "What is proved, what is only observed, and what is still open."),
        Entry("15-workbench", "Workbench", 10,
              "Decode your own polynomial or file, with any character."),
    ),
}
# fmt: on
LESSONS = tuple(entry for entries in PARTS.values() for entry in entries)
NOTATION = Entry("notation", "Notation", 0, "Every symbol, its colour, and where it is explained.")
ENTRIES = {entry.slug: entry for entry in (*LESSONS, NOTATION)}


def find(slug: str) -> Entry:
    if slug not in ENTRIES:
        raise InputError(f"There is no lesson {slug!r}. The lessons are: {', '.join(ENTRIES)}.")
    return ENTRIES[slug]


def load(slug: str) -> Page:
    """The page, with the panels and exercises that its modules declare."""
    entry = find(slug)
    for part in ("panels", "exercises") if entry in LESSONS else ("panels",):
        importlib.import_module(f"{entry.module}.{part}")
    page: Page = importlib.import_module(entry.module).page
    return page


def neighbours(slug: str) -> tuple[Entry | None, Entry | None]:
    """The lessons before and after."""
    if find(slug) not in LESSONS:
        return None, None
    padded = (None, *LESSONS, None)
    place = padded.index(find(slug))
    return padded[place - 1], padded[place + 1]
