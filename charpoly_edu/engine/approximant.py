"""Approximant bases: all rows of polynomials P with P·S ≡ 0 mod x^σ, of bounded degree.

The leaves follow Beckermann and Labahn; the recursion, Giorgi, Jeannerod and Villard.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from charpoly_edu.engine import kernels
from charpoly_edu.engine.arithmetic import Arithmetic, Field, Ints, arithmetic, ints
from charpoly_edu.engine.convolution import matrix_product
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.progress import report

_LEAF_EQUATIONS = 1024
_BLOCK_ENTRIES = 2**23  # Of the residual that is held at once.


@dataclass(frozen=True)
class Generator:
    """A solution, which stays within the degree bounds when multiplied by up to X^slack."""

    polynomials: tuple[Poly, ...]
    slack: int


def approximant_basis(
    GF: Field, series: NDArray[Any], shifts: Sequence[int], bound: int
) -> tuple[Ints, Ints]:
    """The rows of a reduced basis whose shifted degree is at most `bound`, and those degrees.

    `series` is indexed by (power of x, row, column), and its length is σ. The shifted degree of a
    row P is the largest deg P_j + shifts[j]. Rows come lowest first, indexed like `series`. With
    their multiples by powers of x up to the bound, they are a basis of all such solutions.
    """
    field, (order, m, width) = arithmetic(GF), series.shape
    degrees = ints(shifts)
    basis, degrees = np.eye(m, dtype=np.int64)[None, degrees <= bound], degrees[degrees <= bound]
    done = 0
    while done < order and len(degrees):
        stop = min(order, done + max(1, _BLOCK_ENTRIES // (len(degrees) * width)))
        if done == 0 and len(degrees) == m:
            basis, degrees = _halve(field, series[:stop], degrees, bound, 0, order)
        else:
            residual = matrix_product(field, basis, series, done, stop)
            step, degrees = _halve(field, residual, degrees, bound, done, order)
            basis = _compose(field, step, basis)
        done = stop
    lowest_first = np.argsort(degrees, kind="stable")
    return basis[:, lowest_first], degrees[lowest_first]


def _halve(
    field: Arithmetic, series: Ints, degrees: Ints, bound: int, done: int, total: int
) -> tuple[Ints, Ints]:
    order, m, width = series.shape
    if not series.any():
        return np.eye(m, dtype=np.int64)[None], degrees
    if order * width <= _LEAF_EQUATIONS or order == 1:
        report("solving the linear system", done / total)
        return _leaf(field, series, degrees, bound)
    half = order // 2
    first, degrees = _halve(field, series[:half], degrees, bound, done, total)
    if len(degrees) == 0:
        return first, degrees
    residual = matrix_product(field, first, series, half, order)
    second, degrees = _halve(field, residual, degrees, bound, done + half, total)
    return _compose(field, second, first), degrees


def _leaf(field: Arithmetic, series: Ints, degrees: Ints, bound: int) -> tuple[Ints, Ints]:
    _, m, width = series.shape
    residual = np.array(series.transpose(1, 0, 2), np.int64, order="C").reshape(m, -1)
    degrees = degrees.copy()
    basis = kernels.beckermann_labahn(residual, width, degrees, bound, field.tables)
    # A row past the bound is no solution, and never again changes a row that could be one.
    kept = degrees <= bound
    return _trimmed(basis.reshape(m, -1, m)[kept].transpose(1, 0, 2)), degrees[kept]


def _compose(field: Arithmetic, second: Ints, first: Ints) -> Ints:
    if second.shape[1] == 0:
        return np.zeros((1, 0, first.shape[2]), np.int64)
    if len(second) == 1 and np.array_equal(second[0], np.eye(first.shape[1])):
        return first
    return _trimmed(matrix_product(field, second, first))


def _trimmed(matrix: Ints) -> Ints:
    return matrix[: np.flatnonzero(matrix.any(axis=(1, 2))).max(initial=0) + 1]


def polynomial_kernel(matrix: Sequence[Sequence[Poly]], bounds: Sequence[int]) -> list[Generator]:
    """Generators, lowest first, of all P with Σ P_j·matrix[j] = 0 and deg P_j ≤ bounds[j]."""
    GF, top = matrix[0][0].GF, max(bounds)
    order = 1 + max(b + max(f.deg for f in row) for b, row in zip(bounds, matrix, strict=True))
    series = np.zeros((max(order, 1), len(matrix), len(matrix[0])), np.int64)
    for j, row in enumerate(matrix):
        for k, entry in enumerate(row):
            series[: len(entry.ints), j, k] = entry.ints[: len(series)]
    basis, degrees = approximant_basis(GF, series, [top - b for b in bounds], top)
    return [
        Generator(tuple(Poly.from_ints(GF, P) for P in basis[:, i].T), top - int(degree))
        for i, degree in enumerate(degrees)
    ]


def dimension(generators: Sequence[Generator]) -> int:
    """Of the space that the generators and their multiples span."""
    return sum(generator.slack + 1 for generator in generators)


def combine(generators: Sequence[Generator], weights: Ints) -> tuple[Poly, ...]:
    """The solution with these weights on each generator's multiples by 1, X, …, X^slack."""
    GF = generators[0].polynomials[0].GF
    total = (Poly.from_ints(GF, []),) * len(generators[0].polynomials)
    ends = np.cumsum([generator.slack + 1 for generator in generators])
    for generator, coefficients in zip(generators, np.split(weights, ends[:-1]), strict=True):
        if coefficients.any():
            multiplier = Poly.from_ints(GF, coefficients)
            total = tuple(
                P + multiplier * Q for P, Q in zip(total, generator.polynomials, strict=True)
            )
    return total
