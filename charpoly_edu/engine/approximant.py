"""Short polynomial solutions of linear equations over the polynomial ring."""

from collections import deque
from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from charpoly_edu.engine.arithmetic import Field, Ints, arithmetic, ints
from charpoly_edu.engine.convolution import matrix_product
from charpoly_edu.engine.dense import padded
from charpoly_edu.engine.order_basis import OrderBasis
from charpoly_edu.engine.polynomial import Poly, constant
from charpoly_edu.engine.threads import single_threaded_blas

_BLOCK_ENTRIES = 2**23  # Of the residual that is held at once.
_WIDE = 16  # With fewer rows, the products are too small for BLAS to start its threads.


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
    search = OrderBasis(arithmetic(GF), series, bound, "solving the linear system")
    block = _BLOCK_ENTRIES // (series.shape[1] * series.shape[2])
    with single_threaded_blas if series.shape[1] >= _WIDE else nullcontext():
        basis, degrees = deque(search.stages(ints(shifts), block), maxlen=1).pop()
    lowest_first = np.argsort(degrees, kind="stable")
    return basis[:, lowest_first], degrees[lowest_first]


def polynomial_kernel(matrix: Sequence[Sequence[Poly]], bounds: Sequence[int]) -> list[Generator]:
    """Generators, lowest first, of all P with Σ P_j·matrix[j] = 0 and deg P_j ≤ bounds[j]."""
    GF, top = matrix[0][0].GF, max(bounds)
    order = 1 + max(b + max(f.deg for f in row) for b, row in zip(bounds, matrix, strict=True))
    series = np.zeros((max(order, 1), len(matrix), len(matrix[0])), np.int64)
    for j, row in enumerate(matrix):
        for k, entry in enumerate(row):
            series[: len(entry.ints), j, k] = entry.ints[: len(series)]
    return as_generators(GF, *approximant_basis(GF, series, [top - b for b in bounds], top), top)


def as_generators(GF: Field, basis: Ints, degrees: Ints, top: int) -> list[Generator]:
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
    total = (constant(GF, 0),) * len(generators[0].polynomials)
    ends = np.cumsum([generator.slack + 1 for generator in generators])
    for generator, coefficients in zip(generators, np.split(weights, ends[:-1]), strict=True):
        if coefficients.any():
            multiplier = Poly.from_ints(GF, coefficients)
            total = tuple(
                P + multiplier * Q for P, Q in zip(total, generator.polynomials, strict=True)
            )
    return total


def lowest_terms(numerator: Poly, denominator: Poly) -> tuple[Poly, Poly]:
    """Cancel the common factor, in a time that depends on what is left, not on what cancels."""
    GF, length = denominator.GF, max(numerator.deg, denominator.deg) + 1
    field, order = arithmetic(GF), 2 * length + 2
    columns = [padded(numerator.ints, order), padded((-denominator).ints, order)]
    series = np.column_stack(columns)[:, :, None]
    search = OrderBasis(field, series, order, "finding the multiplicities")
    for basis, degrees in search.stages(np.zeros(2, np.int64), length // 8):
        row = basis[: degrees.min() + 1, degrees.argmin(), None]
        # The two rows grow in step until one of them is exact.
        if np.ptp(degrees) > 1 and not matrix_product(field, row, series[:length]).any():
            break
    return Poly.from_ints(GF, row[:, 0, 1]), Poly.from_ints(GF, row[:, 0, 0])
