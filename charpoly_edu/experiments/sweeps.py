"""Experiments on the decoder: how often it succeeds, and what it costs beside a search."""

import math
import time
from bisect import bisect_left
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial

import numpy as np

from charpoly_edu import limits
from charpoly_edu.algebra.arguments import as_list, checked_degree, whole_number
from charpoly_edu.algebra.characters import Character, character_of, character_order
from charpoly_edu.algebra.cores import decompose
from charpoly_edu.algebra.fields import Word, finite_field
from charpoly_edu.decoding.baselines.search import candidate_count, search
from charpoly_edu.decoding.channel import corrupt
from charpoly_edu.decoding.checking import is_unique
from charpoly_edu.decoding.decode import decode
from charpoly_edu.decoding.quadratic.decoder import QuadraticDecoder
from charpoly_edu.engine.arithmetic import as_array
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.engine.workers import as_they_arrive
from charpoly_edu.exceptions import DecodingFailure, InputError

NOISES = ("random", "burst", "rival")


@dataclass(frozen=True, order=True)
class Cell:
    """What was observed at one point of a success diagram.

    Attributes:
        degree, errors, trials: So many words of this degree were tried, each with these errors.
        recovered: How many gave the polynomial that was sent.
        misled: How many gave another one, also within `errors` of the word.
    """

    degree: int
    errors: int
    trials: int
    recovered: int
    misled: int


def success_diagram(
    q: int,
    degrees: Iterable[int],
    errors: Iterable[int],
    *,
    trials: int = 5,
    seed: int = 0,
    noise: str = "random",
    character: str = "quadratic",
    order: int | None = None,
    executor: Executor | None = None,
) -> Generator[Cell, None, None]:
    """Observe how far decoding goes over GF(`q`), which section 1.3 asks.

    For each of the `degrees` and each number in `errors`, it decodes `trials` random words, and
    yields a `Cell` when they are done. A cell depends only on the `seed` and its own place.
    `noise` is "random", "burst" or "rival"; `character` and `order` are as for `encode`. It uses
    this machine's cores, or any `concurrent.futures` `executor`. Close the generator to stop.

    >>> [cell.recovered for cell in sorted(success_diagram(101, [2], [10, 30], trials=3))]
    [3, 0]
    """
    m = character_order(q, character, order)
    if noise not in NOISES:
        raise InputError(f"The noise must be random, burst or rival, not {noise!r}.")
    ds = [checked_degree(whole_number("A degree", d, least=1)) for d in as_list("degrees", degrees)]
    es = [whole_number("A number of errors", e) for e in as_list("errors", errors)]
    limits.require_at_most("The number of errors", max(es, default=0), q)
    trials, seed = whole_number("The number of trials", trials, 1), whole_number("The seed", seed)
    work = partial(_run_cell, int(q), character, m, noise, trials, seed, limits.current())
    return as_they_arrive(work, [(d, e) for d in ds for e in es], "Decoding", executor)


def _run_cell(
    q: int,
    character: str,
    order: int,
    noise: str,
    trials: int,
    seed: int,
    allowed: limits.Limits,
    place: tuple[int, int],
) -> Cell:
    (d, e), right = place, []
    rng = np.random.default_rng([seed, d, e])
    with limits.applied(allowed):
        chi = character_of(finite_field(q), character, order)
        for _ in range(trials):
            g, word = noisy_example(chi, d, e, noise, rng)
            try:
                right.append(decode(word, d, e, character=character, order=order).polynomial == g)
            except DecodingFailure:
                continue
    return Cell(d, e, trials, recovered=right.count(True), misled=right.count(False))


def random_canonical(chi: Character, d: int, rng: np.random.Generator) -> Poly:
    """A canonical polynomial of degree d, or for the trace of degree at most d."""
    while True:
        coefficients = rng.integers(chi.GF.order, size=d + 1)
        if chi.additive:
            coefficients[:: chi.order] = 0
        else:
            coefficients[d] = 1
        g = Poly.from_ints(chi.GF, coefficients)
        if decompose(g, chi).core == g:
            return g


def noisy_example(
    chi: Character, d: int, e: int, noise: str, rng: np.random.Generator
) -> tuple[Poly, Word]:
    """A random canonical polynomial, and its codeword with e errors of this kind."""
    g = random_canonical(chi, d, rng)
    clean, seed = chi.codeword(g), int(rng.integers(2**32))
    damage = partial(corrupt, as_array(chi.GF, clean), e, seed, character=chi.name, order=chi.order)
    if noise != "rival":
        return g, damage(kind=noise)
    for rival in (random_canonical(chi, d, rng) for _ in range(100)):
        if np.count_nonzero(chi.codeword(rival) != clean) >= e:
            return g, damage(toward=rival)
    raise InputError(f"No rival codeword was found that differs in as many as {e} places.")


@dataclass(frozen=True)
class Radii:
    """The most errors for which each claim holds at one degree, or −1. No run is involved."""

    degree: int
    by_paper: int  # the part of `proved` that the paper's own argument covers
    proved: int
    counted: int
    unique: int  # by the Weil bound


def radii(q: int, d: int) -> Radii:
    """For the quadratic character, within the limits in force."""
    decoder, chi = QuadraticDecoder(q, 2, d), character_of(finite_field(q))
    unique = bisect_left(range(q), True, key=lambda e: not is_unique(chi, d, e)) - 1
    by_paper, proved = decoder.radius(by="paper"), decoder.radius(proved=True)
    return Radii(d, by_paper, proved, decoder.radius(), unique)


@dataclass(frozen=True)
class Cost:
    """Seconds on one word. A search that was not run is scaled up from the last one that was."""

    degree: int
    decoder_seconds: float | None  # None if it did not recover the polynomial
    candidates: int
    search_seconds: float
    search_was_run: bool


def costs(q: int, largest_degree: int, e: int, most_candidates: int) -> Iterator[Cost]:
    """Time both methods at the degrees 1, 2, …. A search is run only while it is small."""
    chi, rng = character_of(finite_field(q)), np.random.default_rng(0)
    seconds_each = math.nan
    for d in range(1, largest_degree + 1):
        g, word = noisy_example(chi, d, e, "random", rng)
        try:
            right = decode(word, d, e).polynomial == g  # which also warms every cache
        except DecodingFailure:
            right = False
        decoder_seconds = _seconds(partial(decode, word, d, e)) if right else None
        count = candidate_count(chi, d)
        if run := d == 1 or count <= most_candidates:
            seconds_each = _seconds(partial(search, word, d, size=1)) / count
        yield Cost(d, decoder_seconds, count, seconds_each * count, run)


def _seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start
