"""Which positions of a word were received at all."""

from collections.abc import Iterable

import numpy as np

from charpoly_edu.algebra.characters import Character
from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.channel import as_positions
from charpoly_edu.engine.arithmetic import Ints, ints
from charpoly_edu.exceptions import InputError


def known_positions(word: Word, chi: Character, erasures: Iterable[int]) -> Ints:
    """The positions that are not erased, after checking that they hold values of the character."""
    known = np.ones(len(word), bool)
    known[list(as_positions(erasures, len(word)))] = False
    if not known.any():
        raise InputError("Every position is erased, so there is nothing to decode.")
    chi.check(ints(word) * known)
    return np.flatnonzero(known)
