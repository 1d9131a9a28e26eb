"""Every rival of a small message, tried in turn."""

from functools import lru_cache

import numpy as np

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.algebra.sums import signs
from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.engine.polynomial import Poly


@lru_cache(maxsize=8)
def linear_words(p: int) -> Ints:
    """Row b is the codeword of X + b over the prime field of p elements."""
    words = np.array([signs(Poly.from_ints(finite_field(p), [b, 1])) for b in range(p)])
    words.flags.writeable = False
    return words


def distances_to_quadratics(g: Poly) -> Ints:
    """From χ∘g to the codeword of each other monic squarefree quadratic, over a prime field."""
    p, ours = g.GF.order, signs(g)
    elements, words = np.arange(p), linear_words(p)
    distances = []
    for a in range(p):
        # Row b of this table is the codeword of X² + aX + b.
        theirs = words[:, (elements + a) * elements % p]
        rivals = (a * a - 4 * elements) % p != 0
        if g.ints[1:].tolist() == [a, 1]:
            rivals[g.ints[0]] = False
        distances.append((theirs != ours).sum(axis=1)[rivals])
    return np.concatenate(distances)
