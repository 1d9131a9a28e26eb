"""Exhaustive search: score every canonical polynomial, and rank the best.

This is what the paper is measured against (section 1). One coefficient is tried in all q ways by a
single FFT, so degree d takes about q^d·log q steps for χ. Every other choice is enumerated.
"""

import math
from bisect import insort
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from charpoly_edu import limits
from charpoly_edu.algebra.arguments import whole_number
from charpoly_edu.algebra.characters import Character, character_of
from charpoly_edu.algebra.cores import decompose
from charpoly_edu.algebra.fields import Word, field_of
from charpoly_edu.decoding.baselines.correlation import constant_term_scorer, linear_term_scorer
from charpoly_edu.decoding.channel import known_positions
from charpoly_edu.engine.arithmetic import Ints, arithmetic, ints
from charpoly_edu.engine.fourier import Rows
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.engine.threads import cores, shared_map
from charpoly_edu.exceptions import TooLarge
from charpoly_edu.progress import report

BATCH = 160_000  # scores computed in one go: enough to hide Python, few enough to stay in cache
SCORES_PER_SECOND = 5e7  # a rough figure for a laptop, used only to word a refusal


@dataclass(frozen=True)
class Candidate:
    """One entry in the ranking of a search.

    Attributes:
        polynomial: A canonical polynomial.
        constant: The χ(λ) or Tr(λ) that fits it best to the word, as galois's integer.
        distance: How many known values it contradicts with that constant.
    """

    polynomial: Poly
    constant: int
    distance: int


def search(
    word: Word,
    degree: int,
    *,
    character: str = "quadratic",
    order: int | None = None,
    erasures: Iterable[int] = (),
    size: int = 10,
) -> tuple[Candidate, ...]:
    """The `size` canonical polynomials of degree at most `degree` that are nearest to the word.

    The nearest comes first. Ties go to the lower degree, then to the smaller coefficients.

    >>> from charpoly_edu.algebra.fields import finite_field
    >>> best, second = search(finite_field(7)([6, 6, 1, 6, 1, 1, 0]), degree=1, size=2)
    >>> print(best.polynomial, best.constant, best.distance, second.distance)  # −1 is 6
    x + 1 6 0 4
    """
    chi = character_of(field_of(word), character, order)
    degree, size = whole_number("The degree", degree), whole_number("The list's size", size, 1)
    require_affordable(chi, degree)
    return _ranked(_Ranking(word, chi, erasures, size), degree)


def with_repeated_roots(
    ranking: Sequence[Candidate], word: Word, chi: Character, d: int, erasures: Iterable[int]
) -> list[Candidate]:
    """A search's ranking again, with each f standing for the nearest f·h^m of degree ≤ d.

    A root of h turns one value into 0, which mends an error where the word has a 0. That can lift
    an f from anywhere in the list, so those with room for an h are ranked anew. They are few.
    """
    if chi.additive or d < chi.order:
        return list(ranking)
    lifted = _ranked(_Ranking(word, chi, erasures, size=2, room_up_to=d), d - chi.order)
    full = [entry for entry in ranking if entry.polynomial.deg > d - chi.order]
    first = ranking[0].polynomial  # it keeps its place in a tie
    return sorted([*full, *lifted], key=lambda entry: (entry.distance, entry.polynomial != first))


def _ranked(ranking: "_Ranking", degree: int) -> tuple[Candidate, ...]:
    chi, positions, received = ranking.chi, ranking.positions, ranking.received
    if degree == 0 or not chi.additive:  # otherwise the batches hold the constant polynomial
        ranking.consider(Poly.from_ints(chi.GF, [0 if chi.additive else 1]))
    done, total = 0, candidate_count(chi, degree)
    for coefficients, agreements in _scored_batches(chi, degree, positions, received):
        ranking.consider_best_of(coefficients, agreements)
        done += agreements.size
        report("Trying every polynomial", done / total)
    return tuple(ranking.best)


def candidate_count(chi: Character, degree: int) -> int:
    """How many polynomials a search scores: the monic ones, or those with degrees prime to p."""
    q = int(chi.GF.order)
    if chi.additive:
        return int(q ** (degree - degree // chi.order))
    return int(q ** (degree + 1) - 1) // (q - 1)


def require_affordable(chi: Character, degree: int, advice: str = "Lower the degree.") -> None:
    """Refuse a search that is past the limits, and say how long it would take."""
    allowed, transforms = limits.current(), chi.order // 2
    limits.require_at_most("The degree", degree, allowed.degree)
    count = candidate_count(chi, degree)
    if count * transforms > allowed.search:
        log_seconds = math.log10(count * transforms) - math.log10(SCORES_PER_SECOND)
        raise TooLarge(
            f"A search at degree {degree} over {chi.GF.name} would try about "
            f"{_rounded(math.log10(count))} polynomials and take roughly {duration(log_seconds)}. "
            f"The limit is {_rounded(math.log10(allowed.search / transforms))} polynomials. "
            + advice
        )
    held = 8 * chi.order * chi.GF.order  # the transforms of one row, and their temporaries
    limits.require_at_most("A search's table of 8·order·q numbers", held, allowed.matrix_entries)


def duration(log_seconds: float) -> str:
    """A time in words, from its logarithm: the time itself may be too large for a float.

    >>> duration(1), duration(4), duration(30)
    ('10 seconds', '3 hours', '3·10^22 years')
    """
    for unit, seconds in ("years", 31_557_600), ("days", 86_400), ("hours", 3600), ("minutes", 60):
        if log_seconds >= math.log10(2 * seconds):
            return f"{_rounded(log_seconds - math.log10(seconds))} {unit}"
    return f"{float(f'{10**log_seconds:.2g}'):g} seconds"


def _rounded(logarithm: float) -> str:
    if logarithm < 6:
        return f"{10**logarithm:,.0f}"
    digit, carry = f"{10 ** (logarithm % 1):.0e}".split("e")
    return f"{digit}·10^{int(logarithm) + int(carry)}".removeprefix("1·")


def _scored_batches(
    chi: Character, degree: int, positions: Ints, received: Ints
) -> Iterator[tuple[Ints, Rows]]:
    """Rows of coefficients, and their agreements for every value of the one left open."""
    field = arithmetic(chi.GF)
    if chi.additive:
        score = linear_term_scorer(chi, received, positions)
    else:
        score = constant_term_scorer(chi, received, degree)
    minus_powers = field.neg(field.power(positions, np.arange(degree + 1)[:, None]))

    def scored(coefficients: Ints) -> tuple[Ints, Rows]:
        return coefficients, score(_combinations(chi, coefficients, minus_powers))

    batches = _batches(chi, degree)
    while group := list(islice(batches, 8 * cores())):
        yield from shared_map(scored, group, cores())


def _batches(chi: Character, degree: int) -> Iterator[Ints]:
    """Every choice of the coefficients that are enumerated, in increasing order."""
    q = chi.GF.order
    rows = max(1, BATCH // (q * (chi.order // 2)))
    rows -= rows % 4 if rows > 4 else 0  # numpy transforms four rows at a time
    for top in range(1, degree + 1)[-1 if chi.additive else 0 :]:
        free = [i for i in range(2, top + 1) if i % chi.order] if chi.additive else range(1, top)
        choices = q ** len(free)
        for start in range(0, choices, rows):
            numbers = np.arange(start, min(start + rows, choices))
            coefficients = np.zeros((len(numbers), degree + 1), np.int64)
            coefficients[:, top] = not chi.additive
            coefficients[:, list(free)] = numbers[:, None] // q ** np.arange(len(free)) % q
            yield coefficients


def _combinations(chi: Character, coefficients: Ints, vectors: Ints) -> Ints:
    """The product of the two matrices over the field."""
    field = arithmetic(chi.GF)
    varying = (coefficients != coefficients[0]).any(axis=0)
    total = field.sum(field.mul(coefficients[0, ~varying, None], vectors[~varying]))[None]
    for i in np.flatnonzero(varying):
        if field.b == 1:  # integer arithmetic is faster than the field's tables
            total = coefficients[:, i, None] * vectors[i] + total
            total -= total // field.p * field.p
        else:
            total = field.add(total, field.mul(coefficients[:, i, None], vectors[i]))
    return total


class _Ranking:
    """The best candidates so far. Each is encoded again, so no distance rests on a float."""

    def __init__(
        self, word: Word, chi: Character, erasures: Iterable[int], size: int, room_up_to: int = 0
    ) -> None:
        self.chi, self.size, self.room_up_to = chi, size, room_up_to
        self.positions = known_positions(word, chi, erasures)
        self.received = ints(word)[self.positions]
        self.zeros = int(np.sum(self.received == 0))
        self.best: list[Candidate] = []

    def mended(self, degree: int, common_zeros: int = 0) -> int:
        """How many of the word's zeros a factor h^m can add to a polynomial of this degree."""
        return min(max(0, self.room_up_to - degree) // self.chi.order, self.zeros - common_zeros)

    @property
    def to_beat(self) -> float:
        """The score that a newcomer must pass."""
        full = len(self.best) == self.size
        return len(self.received) - self.best[-1].distance + 1 / 2 if full else -1

    def consider_best_of(self, coefficients: Ints, agreements: Rows) -> None:
        gain = self.mended(int(np.flatnonzero(coefficients[0]).max(initial=0)))  # at the most
        hopeful = np.flatnonzero(agreements > self.to_beat - gain)
        scores = np.rint(agreements.ravel()[hopeful]) + gain
        for i in np.argsort(-scores, kind="stable"):
            if scores[i] < self.to_beat:
                break
            row, last = divmod(int(hopeful[i]), agreements.shape[1])
            chosen = coefficients[row].copy()
            chosen[1 if self.chi.additive else 0] = last
            self.consider(Poly.from_ints(self.chi.GF, chosen))

    def consider(self, g: Poly) -> None:
        if g.deg >= self.chi.order and decompose(g, self.chi).core != g:
            return
        insort(self.best, self._fitted(g), key=lambda candidate: candidate.distance)
        del self.best[self.size :]

    def _fitted(self, g: Poly) -> Candidate:
        r, codeword = self.received, self.chi(g.at(self.positions))
        constant, agreements = self.chi.best_constant(codeword, r)
        common_zeros = 0 if self.chi.additive else int(np.sum(r + codeword == 0))
        agreements += common_zeros + self.mended(g.deg, common_zeros)
        return Candidate(g, constant, len(r) - agreements)
