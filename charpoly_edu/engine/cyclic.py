"""Products of integer matrices mod p and mod x^size + 1, by FFT under a proved error bound.

A polynomial matrix is an array indexed by (power of x, row, column).
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from charpoly_edu.engine import fft
from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.engine.threads import cores, shared_map

_THREADED_ENTRIES = 2**17  # Less work than this does not pay for a thread.
_GROUP_ENTRIES = 2**14  # Coefficients that are transformed together, and so stay in the cache.


def rounding_bound(size: int, terms: int, norms: float) -> float:
    """The most that a coefficient can be off, in a sum of `terms` products a_j·b_j.

    `norms` is at least Σ ‖a_j‖·‖b_j‖. docs/mathematics.md derives the bound.
    """
    return norms * (22 * math.log2(size) + 3 * terms + 8) * 2.0**-53


def _group(size: int) -> int:
    """How many polynomials to transform together. Fewer than 64 would read memory in scraps."""
    return max(64, _GROUP_ENTRIES // size)


def _in_pieces(work: Callable[[int, int], None], count: int, entries: int, most: int) -> None:
    """Cover range(count) in pieces of at most `most`, on all cores if there are enough entries."""
    threads = cores() if entries >= _THREADED_ENTRIES else 1
    step = min(most, math.ceil(count / threads))
    shared_map(lambda start: work(start, min(start + step, count)), range(0, count, step), threads)


@dataclass(frozen=True)
class Transformed:
    """The spectrum of a matrix whose entries are cut into limbs, stacked as further rows."""

    spectrum: fft.Complexes
    norms: fft.Floats
    base: int
    limbs: int


def _transform(A: Ints, p: int, size: int, limbs: int) -> Transformed:
    lines = np.require(A.reshape(len(A), -1), np.int64, ["C", "W"])
    base, w = math.ceil(p ** (1 / limbs)), fft.roots(size // 2)
    spectrum = np.empty((size // 2, limbs, lines.shape[1]), np.complex128)
    squares = np.empty(spectrum.shape[1:])

    def work(first: int, stop: int) -> None:
        squares[:, first:stop] = fft.forward(lines, first, stop, p, base, w, spectrum)

    _in_pieces(work, lines.shape[1], 2 * spectrum.size, _group(size))
    shape = (limbs * A.shape[1], A.shape[2])
    return Transformed(spectrum.reshape(-1, *shape), np.sqrt(squares).reshape(shape), base, limbs)


class CyclicMultiplier:
    """Multiplies by A mod x^size + 1. It cuts A into limbs until rounding cannot go wrong."""

    def __init__(self, A: Ints, p: int, size: int) -> None:
        self.A, self.p, self.size = A, p, size
        self.left: Transformed | None = None

    def _safe_for(self, right: Transformed) -> Transformed:
        def safe(norms: float) -> bool:
            return rounding_bound(self.size, self.A.shape[2], norms) < 0.5

        if self.left is None:  # A guess from the norm of a random A. The loop below decides.
            typical = math.sqrt(len(self.A) / 11) * right.norms.sum(axis=0).max()
            limbs = next((n for n in (1, 2, 3) if safe(typical * self.p ** (1 / n))), 4)
            self.left = _transform(self.A, self.p, self.size, limbs)
        while not safe((self.left.norms @ right.norms).max()):
            if self.left.base <= 2:
                raise OverflowError(f"A product of size {self.size} cannot be made exact.")
            self.left = _transform(self.A, self.p, self.size, self.left.limbs + 1)
        return self.left

    def times(self, B: Ints, start: int, stop: int, right: Transformed | None = None) -> Ints:
        """The coefficients of x^start, …, x^(stop − 1) in A·B. `right` is B, if transformed."""
        if right is None or right.limbs > 1:
            right = _transform(B, self.p, self.size, 1)
        left = self._safe_for(right)
        (N, stacked, terms), columns = left.spectrum.shape, B.shape[2]
        spectrum = np.empty((N, stacked, columns), np.complex128)
        lines, w = spectrum.reshape(N, left.limbs, -1), fft.roots(N)
        product = np.zeros((stop - start, lines.shape[2]), np.int64)
        matmul = fft.small_products if stacked * terms * columns <= 128 else np.matmul

        def multiply(low: int, high: int) -> None:
            matmul(left.spectrum[low:high], right.spectrum[low:high], spectrum[low:high])

        def invert(first: int, last: int) -> None:
            fft.backward(lines, first, last, self.p, left.base, w, start, product)

        _in_pieces(multiply, N, spectrum.size + left.spectrum.size, N)
        _in_pieces(invert, lines.shape[2], 2 * spectrum.size, _group(self.size))
        return product.reshape(len(product), -1, columns)
