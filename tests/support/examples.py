"""Seeded polynomials for tests."""

import numpy as np

from charpoly_edu.algebra.multiplicities import multiplicities
from charpoly_edu.engine.polynomial import Poly


def random_polynomial(GF, degree, seed):
    rng = np.random.default_rng(seed)
    return Poly.from_ints(GF, [*rng.integers(0, GF.order, degree), rng.integers(1, GF.order)])


def random_squarefree(GF, degree, seed):
    rng = np.random.default_rng(seed)
    while True:
        g = random_polynomial(GF, degree, rng).monic()
        if all(part.multiplicity == 1 for part in multiplicities(g)):
            return g
