"""Errors: where they fall, and what they write."""

from collections.abc import Iterable, Sequence

import galois
import numpy as np

from charpoly_edu.algebra.arguments import as_list, whole_number
from charpoly_edu.algebra.characters import Character, character_of
from charpoly_edu.algebra.fields import Word, field_of
from charpoly_edu.engine.arithmetic import Ints, as_array, ints, require_field
from charpoly_edu.engine.polynomial import fast
from charpoly_edu.exceptions import InputError

KINDS = ("random", "burst")


def as_positions(positions: Iterable[int], q: int) -> tuple[int, ...]:
    """The positions in rising order, after checking that each is in the field and comes once.

    A mask of q booleans stands for the positions at which it is true.
    """
    listed = as_list("The positions", positions)
    if any(isinstance(x, bool | np.bool_) for x in listed):
        if len(listed) != q or not all(isinstance(x, bool | np.bool_) for x in listed):
            raise InputError(
                f"A mask has one boolean for each of the {q} positions, and nothing else. "
                f"This one has {len(listed)} entries."
            )
        return tuple(np.flatnonzero(listed).tolist())
    found = sorted(whole_number("A position", x) for x in listed)
    for x, following in zip(found, [*found[1:], q], strict=False):
        if x >= q:
            raise InputError(f"Position {x} is outside the field: the last one is {q - 1}.")
        if x == following:
            raise InputError(f"Position {x} is given twice.")
    return tuple(found)


def last(count: int, q: int) -> Sequence[int]:
    """So many positions, where only their number matters."""
    return range(q - count, q) if 0 < count <= q else ()


def is_short_window(missing: int, q: int) -> bool:
    """Whether over a quarter of the word is missing."""
    return 4 * missing > q


def differences(word: Word, other: Word) -> tuple[int, ...]:
    """The positions where two words disagree. Their number is the Hamming distance Δ."""
    return tuple(np.flatnonzero(ints(word) != ints(other)).tolist())


def corrupt(
    word: Word,
    errors: int | None = None,
    seed: int | None = None,
    *,
    kind: str = "random",
    positions: Iterable[int] | None = None,
    toward: galois.Poly | None = None,
    character: str = "quadratic",
    order: int | None = None,
) -> Word:
    """A copy of a `word` with exactly `errors` wrong values: the received word r of section 1.

    The places are of the `kind` "random" or "burst", or are the given `positions`. Each gets the
    value of the rival polynomial `toward`, or else another value at random, though never the rare
    0 of a multiplicative character. For one `seed`, more errors keep the scattered ones that fewer
    would make. `character` and `order` are as for `encode`.

    >>> import charpoly_edu as ce
    >>> corrupt(ce.finite_field(7)([0, 1, 1, 6, 1, 6, 6]), positions=[1, 3]).tolist()
    [0, 6, 1, 1, 1, 6, 6]
    """
    chi = character_of(field_of(word), character, order)
    chi.check(word)
    rng = np.random.default_rng(None if seed is None else whole_number("The seed", seed))
    values = ints(word).copy()
    lies = _other_values(chi, values, rng) if toward is None else _rival(chi, toward)
    if positions is None:
        places = _draw(np.flatnonzero(lies != values), errors, kind, rng)
    else:
        places = ints(as_positions(positions, len(word)))
        if errors not in (None, len(places)):
            raise InputError(f"errors = {errors}, but {len(places)} positions are given.")
        for x in places[lies[places] == values[places]][:1]:
            raise InputError(f"The rival codeword agrees with the word at position {x}.")
    values[places] = lies[places]
    return as_array(chi.GF, values)


def _other_values(chi: Character, values: Ints, rng: np.random.Generator) -> Ints:
    constants = chi.constants
    steps = rng.integers(np.isin(values, constants), len(constants))
    return constants[(np.searchsorted(constants, values) + steps) % len(constants)]


def _rival(chi: Character, toward: galois.Poly) -> Ints:
    require_field(chi.GF, fast(toward).GF, f"Like the word, the rival {toward}")
    return chi.codeword(toward)


def _draw(open_places: Ints, errors: int | None, kind: str, rng: np.random.Generator) -> Ints:
    if kind not in KINDS:
        raise InputError(f"The kind of error must be random or burst, not {kind!r}.")
    if errors is None:
        raise InputError("Give the number of errors, or their positions.")
    errors = whole_number("The number of errors", errors)
    if errors > len(open_places):
        raise InputError(f"Cannot make {errors} errors: only {len(open_places)} places can change.")
    if kind == "burst":
        start = int(rng.random() * (len(open_places) - errors + 1))
        return open_places[start : start + errors]
    return rng.permutation(open_places)[:errors]


def known_positions(word: Word, chi: Character, erasures: Iterable[int]) -> Ints:
    """The positions that are not erased, after checking that they hold values of the character."""
    known = np.ones(len(word), bool)
    known[list(as_positions(erasures, len(word)))] = False
    if not known.any():
        raise InputError("Every position is erased, so there is nothing to decode.")
    chi.check(ints(word) * known)
    return np.flatnonzero(known)
