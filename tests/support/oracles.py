"""Slow, plain routes to expected values. None of them uses the engine."""

import math
from functools import cache

import numpy as np


class PlainField:
    """A field from its definition: digits mod p, multiplied and reduced by the modulus."""

    def __init__(self, GF):
        self.q, self.p, b = GF.order, GF.characteristic, GF.degree
        if b == 1:
            self.add = lambda x, y: (x + y) % self.p
            self.mul = lambda x, y: x * y % self.p
            return
        places = self.p ** np.arange(b)
        digits = np.arange(self.q)[:, None] // places % self.p
        low = np.array(GF.irreducible_poly.coeffs.tolist()[:0:-1])
        sums = (digits[:, None] + digits) % self.p @ places
        products, shifted = 0, digits
        for i in range(b):
            products = products + digits[:, i, None, None] * shifted
            shifted = (np.pad(shifted[:, :-1], ((0, 0), (1, 0))) - shifted[:, -1:] * low) % self.p
        products = products % self.p @ places
        self.add = lambda x, y: sums[x, y]
        self.mul = lambda x, y: products[x, y]

    def product(self, a, b):
        """Of two coefficient lists, constant term first."""
        total = np.zeros(len(a) + len(b) - 1, np.int64)
        for i, coefficient in enumerate(a):
            total[i : i + len(b)] = self.add(
                total[i : i + len(b)], self.mul(coefficient, np.array(b))
            )
        return total.tolist()

    def values(self, a):
        total = np.zeros(self.q, np.int64)
        for coefficient in reversed(list(a)):
            total = self.add(self.mul(total, np.arange(self.q)), coefficient)
        return total

    def hasse(self, a, l):
        return [int(self.mul(math.comb(i, l) % self.p, a[i])) for i in range(l, len(a))]

    def chi(self, values):
        """The quadratic character, from the list of squares."""
        squares = self.mul(np.arange(self.q), np.arange(self.q))
        return np.where(values == 0, 0, np.where(np.isin(values, squares), 1, self.p - 1))


plain = cache(PlainField)
