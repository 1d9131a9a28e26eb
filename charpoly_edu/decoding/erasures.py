"""Which positions of a word were received at all."""

from collections.abc import Iterable

import numpy as np

from charpoly_edu.algebra.characters import Character
from charpoly_edu.algebra.fields import Word, whole_number
from charpoly_edu.engine.arithmetic import Ints, ints
from charpoly_edu.exceptions import InputError


def known_positions(word: Word, chi: Character, erasures: Iterable[int]) -> Ints:
    """The positions that are not erased, after checking that they hold values of the character."""
    known = np.ones(len(word), bool)
    for erased in erasures:
        x = whole_number("An erased position", erased)
        if x >= len(word):
            raise InputError(f"The erased position {x} is not in a field of {len(word)} elements.")
        known[x] = False
    if not known.any():
        raise InputError("Every position is erased, so there is nothing to decode.")
    chi.check(ints(word) * known)
    return np.flatnonzero(known)
