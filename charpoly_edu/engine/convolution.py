"""Exact products of polynomial matrices over any finite field.

A polynomial matrix is an array indexed by (power of x, row, column).
"""

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from charpoly_edu.engine.arithmetic import Arithmetic, Ints, ints
from charpoly_edu.engine.cyclic import CyclicMultiplier, Transformed

_BATCH_ENTRIES = 2**22  # Transformed at once: bounds the memory of a long product.

Spectra = dict[int, Transformed | None]  # Of one matrix, by the size of the transform.


def matrix_product(
    field: Arithmetic,
    A: Ints,
    B: Ints,
    start: int = 0,
    stop: int | None = None,
    *,
    of_A: Spectra | None = None,
    of_B: Spectra | None = None,
) -> Ints:
    """The coefficients of x^start, …, x^(stop − 1) in A·B. It is fastest when A is the shorter.

    A's spectrum is left in `of_A`. Given as `of_B` to a later, whole product, it saves a transform.
    """
    start, stop = int(start), len(A) + len(B) - 1 if stop is None else int(stop)
    unused, of_B = max(0, start - len(A) + 1), of_B or {}
    of_A = {} if of_A is None or len(A) > stop else of_A
    A, B, start, stop = A[:stop], B[unused:stop], start - unused, stop - unused
    if field.b == 1:
        return _product_mod(field.p, A, B, start, stop, of_A, of_B)
    # An element is a polynomial in z. Spread out, its digits can be multiplied without overlap.
    stride = 2 * field.b - 1
    spread = _product_mod(
        field.p, _spread(field, A), _spread(field, B), start * stride, stop * stride, of_A, of_B
    )
    digits = np.moveaxis(spread.reshape(stop - start, stride, *spread.shape[1:]), 1, -1)
    return field.from_digits(ints(digits.astype(float) @ field.monomial_digits) % field.p)


def _spread(field: Arithmetic, A: Ints) -> Ints:
    spread = np.zeros((len(A), 2 * field.b - 1, *A.shape[1:]), np.int64)
    spread[:, : field.b] = np.moveaxis(field.digits(A), -1, 1)
    return spread.reshape(-1, *A.shape[1:])


def _plan(A: Ints, B: Ints, start: int, stop: int) -> tuple[int, int | None]:
    """The cheapest transform size, and how many coefficients each window gives, if any."""
    (length, rows, terms), columns = A.shape, B.shape[2]
    whole = 1 << max(2, (max(length + len(B) - 1 - start, stop, length, len(B)) - 1).bit_length())
    plans: list[tuple[int, int | None]] = [(whole, None)]
    size = whole
    while (size := size // 2) > max(length, 2):
        plans.append((size, size - length + 1))

    def cost(plan: tuple[int, int | None]) -> float:
        size, step = plan
        windows = columns * (math.ceil((stop - start) / step) if step else 1)
        transforms = rows * terms + windows * (rows + terms)
        return float(size + 16) * float(transforms * math.log2(size) + rows * terms * windows / 8)

    return min(plans, key=cost)


def _product_mod(
    p: int, A: Ints, B: Ints, start: int, stop: int, of_A: Spectra, of_B: Spectra
) -> Ints:
    size, step = _plan(A, B, start, stop)
    multiplier = CyclicMultiplier(A, p, size)
    if step is None:
        product = multiplier.times(B, start, stop, of_B.get(size))
    else:
        product = _by_windows(multiplier, B, start, stop, step)
    of_A[size] = multiplier.left
    return product


def _by_windows(multiplier: CyclicMultiplier, B: Ints, start: int, stop: int, step: int) -> Ints:
    """A long factor B is taken in overlapping windows, side by side as further columns."""
    (length, rows, terms), columns, size = multiplier.A.shape, B.shape[2], multiplier.size
    product = np.empty((-(-(stop - start) // step), step, rows, columns), np.int64)
    batch = max(1, _BATCH_ENTRIES // (size * max(terms, rows) * columns))
    for first in range(0, len(product), batch):
        count, low = min(batch, len(product) - first), start + first * step - length + 1
        stretch = np.zeros(((count - 1) * step + size, terms, columns), np.int64)
        piece = B[max(low, 0) : low + len(stretch)]
        stretch[max(-low, 0) :][: len(piece)] = piece
        windows = sliding_window_view(stretch, size, axis=0)[::step].transpose(3, 1, 0, 2)
        pieces = multiplier.times(windows.reshape(size, terms, -1), length - 1, size)
        product[first : first + count] = np.moveaxis(pieces.reshape(step, rows, count, -1), 2, 0)
    return product.reshape(-1, rows, columns)[: stop - start]
