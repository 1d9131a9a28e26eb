"""Exact products of polynomial matrices over any finite field.

A polynomial matrix is an array indexed by (power of x, row, column).
"""

import math

import numpy as np

from charpoly_edu.engine.arithmetic import Arithmetic, Ints, ints
from charpoly_edu.engine.cyclic import CyclicMultiplier

_BATCH_ENTRIES = 2**22  # Transformed at once: bounds the memory of a long product.


def matrix_product(
    field: Arithmetic, A: Ints, B: Ints, start: int = 0, stop: int | None = None
) -> Ints:
    """The coefficients of x^start, …, x^(stop − 1) in A·B. It is fastest when A is the shorter."""
    start, stop = int(start), len(A) + len(B) - 1 if stop is None else int(stop)
    unused = max(0, start - len(A) + 1)
    A, B, start, stop = A[:stop], B[unused:stop], start - unused, stop - unused
    if field.b == 1:
        return _product_mod(field.p, A, B, start, stop)
    # An element is a polynomial in z. Spread out, its digits can be multiplied without overlap.
    stride = 2 * field.b - 1
    spread = _product_mod(
        field.p, _spread(field, A), _spread(field, B), start * stride, stop * stride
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


def _product_mod(p: int, A: Ints, B: Ints, start: int, stop: int) -> Ints:
    """Long factors B are taken in overlapping windows, side by side as further columns."""
    (length, rows, terms), columns = A.shape, B.shape[2]
    size, step = _plan(A, B, start, stop)
    multiplier = CyclicMultiplier(A, p, size)
    if step is None:
        return multiplier.times(B, start, stop)

    product = np.empty((stop - start, rows, columns), np.int64)
    batch = step * max(1, _BATCH_ENTRIES // (size * max(terms, rows) * columns))
    for first in range(start, stop, batch):
        count = min(batch, stop - first)
        windows = np.zeros((size, terms, -(-count // step), columns), np.int64)
        for j in range(windows.shape[2]):
            low = first + j * step - length + 1
            piece = B[max(low, 0) : low + size]
            windows[max(-low, 0) :][: len(piece), :, j] = piece
        pieces = multiplier.times(windows.reshape(size, terms, -1), length - 1, size)
        in_order = np.moveaxis(pieces.reshape(step, rows, -1, columns), 2, 0)
        product[first - start :][:count] = in_order.reshape(-1, rows, columns)[:count]
    return product
