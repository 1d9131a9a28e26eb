"""Rows of polynomials P with P·S ≡ 0 mod x^σ, on arrays indexed by (power of x, row, column).

The leaves follow Beckermann and Labahn; the recursion, Giorgi, Jeannerod and Villard.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from charpoly_edu.engine import loops
from charpoly_edu.engine.arithmetic import Arithmetic, Ints
from charpoly_edu.engine.convolution import Spectra, matrix_product
from charpoly_edu.progress import report

_LEAF_EQUATIONS = 384


@dataclass(frozen=True)
class OrderBasis:
    """One computation of a reduced basis. Rows whose degree passes `bound` are dropped."""

    field: Arithmetic
    series: Ints
    bound: int
    stage: str

    def stages(self, degrees: Ints, block: int) -> Iterator[tuple[Ints, Ints]]:
        """The rows and their degrees: at the start, and after each block of about this order."""
        order, m, width = self.series.shape
        kept = degrees <= self.bound
        basis, degrees, done = np.eye(m, dtype=np.int64)[None, kept], degrees[kept], 0
        yield basis, degrees
        while done < order and len(degrees):
            stop = min(order, done + _aligned(block, self._leaf_order(m, width)))
            if order - done <= block:
                stop = order
            if done == 0 and kept.all():
                basis, degrees = self._halve(self.series[:stop], degrees, 0)
            else:
                basis, degrees = self._continue(basis, self.series[:stop], degrees, done, 0)
            done = stop
            yield basis, degrees

    def _halve(self, series: Ints, degrees: Ints, done: int) -> tuple[Ints, Ints]:
        order, m, width = series.shape
        if not (series[0].any() or series.any()):
            return np.eye(m, dtype=np.int64)[None], degrees
        leaf = self._leaf_order(m, width)
        if order <= leaf + leaf // 2:
            report(self.stage, done / len(self.series))
            return self._leaf(series, degrees)
        half = _aligned(2 * order // 3, leaf)
        first, degrees = self._halve(series[:half], degrees, done)
        if len(degrees) == 0:
            return first, degrees
        return self._continue(first, series, degrees, half, done)

    def _continue(
        self, first: Ints, series: Ints, degrees: Ints, met: int, done: int
    ) -> tuple[Ints, Ints]:
        """From a basis for the first `met` coefficients of the series to one for all of them."""
        spectra: Spectra = {}
        residual = matrix_product(self.field, first, series, met, len(series), of_A=spectra)
        second, degrees = self._halve(residual, degrees, done + met)
        if second.shape[1] == 0:
            return np.zeros((1, 0, first.shape[2]), np.int64), degrees
        if len(second) == 1 and np.array_equal(second[0], np.eye(first.shape[1])):
            return first, degrees
        return _trimmed(matrix_product(self.field, second, first, of_B=spectra)), degrees

    def _leaf(self, series: Ints, degrees: Ints) -> tuple[Ints, Ints]:
        _, m, width = series.shape
        residual = np.array(series.transpose(1, 0, 2), np.int64, order="C").reshape(m, -1)
        degrees = degrees.copy()
        basis = loops.beckermann_labahn(residual, width, degrees, self.bound, self.field.tables)
        # A row past the bound is no solution, and never again changes a row that could be one.
        kept = degrees <= self.bound
        return _trimmed(basis.reshape(m, -1, m)[kept].transpose(1, 0, 2)).copy(), degrees[kept]

    def _leaf_order(self, m: int, width: int) -> int:
        """A leaf's degree stays just below a power of two, so the products fill their FFTs."""
        # Over an extension field a product costs 2b − 1 times more, and a leaf only a little more.
        stride = 2 * self.field.b - 1
        equations = _LEAF_EQUATIONS * (stride if self.field.p == 2 else max(1, stride // 3))
        degree: int = 2 ** round(math.log2(max(8, equations // m))) * 15 // 16
        return max(1, degree * m // width)


def _aligned(order: int, leaf: int) -> int:
    """Rounded down to a leaf times a power of two."""
    return leaf << max(0, (order // leaf).bit_length() - 1)


def _trimmed(matrix: Ints) -> Ints:
    length = len(matrix)
    while length > 1 and not matrix[length - 1].any():
        length -= 1
    return matrix[:length]
