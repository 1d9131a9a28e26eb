"""Traces and power characters from their definitions, and words damaged in several ways."""

import numpy as np

from tests.support.oracles import plain

NOISES = ("random", "burst", "subspace", "rival", "one value")


def plain_power(GF, values, n):
    field, total = plain(GF), np.ones_like(values)
    for bit in f"{n:b}":
        total = field.mul(total, total)
        total = field.mul(total, values) if bit == "1" else total
    return total


def plain_trace(GF, coefficients):
    """Tr∘g, for the coefficients of g with the constant term first."""
    field = plain(GF)
    total = values = field.values(coefficients)
    for _ in range(GF.degree - 1):
        values = plain_power(GF, values, field.p)
        total = field.add(total, values)
    return total


def plain_residue(GF, coefficients, m):
    """χ_m∘g."""
    return plain_power(GF, plain(GF).values(coefficients), (GF.order - 1) // m)


def damaged(GF, clean, e, noise, rival, rng):
    """`clean`, wrong in exactly e places. `rival` is another codeword."""
    alphabet, q = np.union1d(clean, rival), len(clean)
    if len(alphabet) == 1:
        alphabet = np.arange(2)
    steps = rng.integers(1, len(alphabet), q)
    lies = alphabet[(np.searchsorted(alphabet, clean) + steps) % len(alphabet)]
    if noise == "rival":
        lies = rival
    elif noise == "one value":  # The value that is wrong most often: 0 for a power character.
        lies = np.full(q, min(alphabet, key=lambda value: np.count_nonzero(clean == value)))
    places = np.flatnonzero(lies != clean)
    if noise == "burst":
        places = np.roll(places, rng.integers(q))
    elif noise != "subspace":  # The first p^i integers are a subspace of the field.
        places = rng.permutation(places)
    assert len(places) >= e
    word = clean.copy()
    word[places[:e]] = lies[places[:e]]
    return GF(word)
