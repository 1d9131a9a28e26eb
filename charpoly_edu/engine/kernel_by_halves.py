"""The kernel of a polynomial matrix that has barely more rows than columns.

Such a kernel has few rows, of a degree far above the matrix's own. Solving half of the columns at a
time halves the rows as the degree grows, so the long polynomials only ever meet small matrices. The
idea is that of Zhou, Labahn and Storjohann's minimal nullspace bases.
"""

from collections.abc import Sequence

import numpy as np

from charpoly_edu.engine.approximant import Generator, approximant_basis, as_generators
from charpoly_edu.engine.arithmetic import Field, Ints, arithmetic, ints
from charpoly_edu.engine.convolution import matrix_product
from charpoly_edu.engine.dense import padded
from charpoly_edu.engine.linear import matmul, rank
from charpoly_edu.engine.polynomial import Poly


def kernel_by_halves(matrix: Sequence[Sequence[Poly]], bounds: Sequence[int]) -> list[Generator]:
    """As `polynomial_kernel`: all P with Σ P_j·matrix[j] = 0 and deg P_j ≤ bounds[j]."""
    GF, top = matrix[0][0].GF, max(bounds)
    length = max(1, *(len(entry.ints) for row in matrix for entry in row))
    rest = ints([[padded(entry.ints, length) for entry in row] for row in matrix]).transpose(
        2, 0, 1
    )
    field, degrees, steps = arithmetic(GF), top - ints(bounds), []
    while rest.shape[2]:
        half = max(1, len(degrees) // 2)
        step, degrees = _kernel(GF, rest[:, :, :half], degrees, top)
        if len(degrees) == 0:
            return []
        steps.append(step)
        rest = rest[:, :, half:]
        if rest.shape[2]:
            rest = matrix_product(field, step, rest)
    basis = steps.pop()
    for step in reversed(steps):
        basis = matrix_product(field, basis, step)
    return as_generators(GF, basis, degrees, top)


def _kernel(GF: Field, block: Ints, shifts: Ints, top: int) -> tuple[Ints, Ints]:
    """The kernel's reduced basis up to shifted degree `top`. Try a low degree, then double it."""
    block = block[: np.flatnonzero(block.any(axis=(1, 2))).max(initial=0) + 1]
    length, rows, columns = block.shape
    most_rows = rows - _rank_at_least(GF, block)
    lowest = int(shifts.min())
    expected = (int(shifts.sum()) + columns * length) // max(1, most_rows)
    reach = max(1, expected - lowest)
    while True:
        bound = min(top, lowest + reach)
        # Up to this order, a product that looks like zero is zero.
        series = np.zeros((bound - lowest + length, rows, columns), np.int64)
        series[:length] = block
        basis, degrees = approximant_basis(GF, series, shifts.tolist(), bound)
        if len(degrees) == most_rows or bound == top:
            return basis, degrees
        reach *= 2


def _rank_at_least(GF: Field, block: Ints) -> int:
    """Putting a number for X can only lower the rank."""
    length, rows, columns = block.shape
    field = arithmetic(GF)
    powers = field.power(field.exp[1:4, None], np.arange(length))
    samples = matmul(GF, powers, block.reshape(length, -1))
    return max(rank(GF, sample.reshape(rows, columns)) for sample in samples)
