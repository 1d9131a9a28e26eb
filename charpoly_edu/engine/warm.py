"""Compile the inner loops ahead of their first use."""

import numpy as np

from charpoly_edu.engine import loops
from charpoly_edu.engine.cyclic import CyclicMultiplier


def warm_up() -> None:
    """Compile every kernel into numba's cache, or load it from there."""
    row = np.ones(2, np.int64)
    tables = (2, 1, np.array([1, 1, 0, 0, 0]), np.array([2, 0]), np.array([2]))  # GF(2)
    square = np.ones((2, 2, 2), np.int64)
    CyclicMultiplier(square, 2, 4).times(square, 0, 3)
    loops.long_product(row, row, tables)
    loops.long_division(row, row, tables)
    loops.stride_sums(row, 1, tables)
    loops.eliminate(np.ones((2, 2), np.int64), tables)
    loops.beckermann_labahn(np.ones((2, 2), np.int64), 1, row, 1, tables)
