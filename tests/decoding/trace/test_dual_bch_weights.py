"""The trace encoder gives the dual-BCH codes: their weights are the published ones."""

import math
from collections import Counter
from functools import cache

import numpy as np
import pytest

from charpoly_edu.algebra.characters import encode
from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.engine.polynomial import Poly
from tests.support.published import table

CODES = [(4, 2), (5, 2), (5, 3), (6, 2), (6, 3), (7, 2), (7, 3), (9, 2)]


def codeword(m, coefficients):
    return encode(Poly.from_ints(finite_field(2**m), coefficients), character="trace").tolist()


@cache
def weights(m, t):
    """Of every sum of the m·t words Tr(z^j·x^i) with i odd."""
    words = np.zeros((1, 2**m // 16), np.uint16)
    for i in range(1, 2 * t, 2):
        for j in range(m):
            generator = np.packbits(codeword(m, [0] * i + [2**j])).view(np.uint16)
            words = np.concatenate([words, words ^ generator])
    counts = np.bincount(np.bitwise_count(words).sum(axis=1, dtype=np.int64))
    return {weight: int(count) for weight, count in enumerate(counts) if count}


def macwilliams(distribution, n):
    size, dual = sum(distribution.values()), {}
    for k in range(n + 1):
        total = sum(
            count * (-1) ** j * math.comb(w, j) * math.comb(n - w, k - j)
            for w, count in distribution.items()
            for j in range(k + 1)
        )
        if total:
            dual[k] = total // size
    return dual


def rows_for(path, m, t):
    rows = [row for row in table(path) if (int(row["m"]), int(row["t"])) == (m, t)]
    assert rows
    return rows


def test_summing_generators_is_the_same_as_encoding_every_polynomial():
    direct = Counter(sum(codeword(4, [0, a, 0, b])) for a in range(16) for b in range(16))
    assert direct == weights(4, 2)


@pytest.mark.parametrize(("m", "t"), CODES)
def test_weight_distributions(shared_data, m, t):
    rows = rows_for(shared_data / "published/dual_bch_weights.csv", m, t)
    assert weights(m, t) == {int(row["weight"]): int(row["count"]) for row in rows}


@pytest.mark.parametrize(("m", "t"), CODES)
def test_against_the_tables_of_related_codes(shared_data, m, t):
    rows = rows_for(shared_data / "published/bch_published_weights.csv", m, t)
    for relation in {row["relation"] for row in rows}:
        published = {int(r["weight"]): int(r["count"]) for r in rows if r["relation"] == relation}
        ours = macwilliams(weights(m, t), 2**m - 1) if "primal" in relation else weights(m, t)
        if relation == "extended_primal":
            ours = {w: ours.get(w, 0) + ours.get(w - 1, 0) for w in {w + w % 2 for w in ours}}
        if relation == "even_weights":
            published = {w: count for w, count in published.items() if w % 2 == 0}
        assert ours == published
