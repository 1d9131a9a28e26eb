"""Exact products of polynomial matrices, by floating-point FFT under an error bound.

A polynomial matrix is an array indexed by (power of x, row, column).
"""

import math

import numpy as np
from numpy.typing import NDArray

from charpoly_edu.engine import kernels
from charpoly_edu.engine.arithmetic import Arithmetic, Ints, ints

_BATCH_ENTRIES = 2**21  # Transformed at once: bounds the memory of a long product.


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


def rounding_bound(size: int, length: int, terms: int, a: int, b: int) -> float:
    """The most that an entry can be off, in a sum of `terms` cyclic products of this size.

    One factor has `length` entries of magnitude ≤ a, the other `size` of magnitude ≤ b.
    docs/mathematics.md derives the bound.
    """
    norms = terms * math.sqrt(length * size) * a * b
    return norms * (16 * math.log2(size) + 3 * terms + 8) * 2.0**-53


def _plan(A: Ints, B: Ints, start: int, stop: int) -> tuple[int, int]:
    """The cheapest transform size, and how many coefficients each window of B then gives."""
    (length, rows, terms), columns = A.shape, B.shape[2]
    whole = 1 << max(1, (max(length + len(B) - 1 - start, stop, length, len(B)) - 1).bit_length())
    plans = [(whole, stop - start)]
    size = whole
    while (size := size // 2) > length:
        plans.append((size, size - length + 1))

    def cost(plan: tuple[int, int]) -> float:
        size, step = plan
        windows = columns * math.ceil((stop - start) / step)
        transforms = rows * terms + windows * (rows + terms)
        return float(size + 16) * float(transforms * math.log2(size) + rows * terms * windows / 8)

    return min(plans, key=cost)


def _product_mod(p: int, A: Ints, B: Ints, start: int, stop: int) -> Ints:
    (length, rows, terms), columns = A.shape, B.shape[2]
    size, step = _plan(A, B, start, stop)
    # Cut A into limbs until rounding to the nearest integer is certain to be right.
    limbs, base = 1, p
    while rounding_bound(size, length, terms, base // 2 + 1, p // 2) >= 0.5:
        limbs += 1
        base = math.ceil(p ** (1 / limbs)) + 1
        if limbs > p.bit_length():
            raise OverflowError(f"A product of length {length} mod {p} cannot be made exact.")
    spectrum = np.fft.rfft(_limbs(_centred(A, p), base, limbs), size, axis=0)

    product = np.empty((stop - start, rows, columns), np.int64)
    if step == stop - start:
        cyclic = _cyclic(spectrum, _centred(B, p), size)
        product[:] = _joined(cyclic[start:stop], p, base, limbs)
        return product
    batch = step * max(1, _BATCH_ENTRIES // (size * max(terms, rows * limbs) * columns))
    for first in range(start, stop, batch):
        count = min(batch, stop - first)
        windows = np.zeros((size, terms, -(-count // step), columns))
        for j in range(windows.shape[2]):
            low = first + j * step - length + 1
            piece = B[max(low, 0) : low + size]
            windows[max(-low, 0) :][: len(piece), :, j] = _centred(piece, p)
        cyclic = _cyclic(spectrum, windows.reshape(size, terms, -1), size)[length - 1 :]
        pieces = _joined(cyclic, p, base, limbs).reshape(step, rows, -1, columns)
        product[first - start :][:count] = np.moveaxis(pieces, 2, 0).reshape(-1, rows, columns)[
            :count
        ]
    return product


def _centred(A: Ints, p: int) -> NDArray[np.float64]:
    centred = A.astype(np.float64, order="C")
    centred -= p * np.rint(centred * (1 / p))
    return centred


def _limbs(A: NDArray[np.float64], base: int, limbs: int) -> NDArray[np.float64]:
    """Balanced digits in this base, lowest first, stacked as further rows."""
    if limbs == 1:
        return A
    high = np.rint(A / base)
    return np.concatenate([A - base * high, _limbs(high, base, limbs - 1)], axis=1)


def _cyclic(
    spectrum: NDArray[np.complex128], B: NDArray[np.float64], size: int
) -> NDArray[np.float64]:
    other = np.fft.rfft(B, size, axis=0)
    return np.fft.irfft(spectrum * other if B.shape[1] == 1 else spectrum @ other, size, axis=0)


def _joined(cyclic: NDArray[np.float64], p: int, base: int, limbs: int) -> Ints:
    exact = np.rint(cyclic).astype(np.int64, order="C")
    kernels.reduce_mod(exact.reshape(-1), p)
    *lower, total = np.split(exact, limbs, axis=1)
    for limb in reversed(lower):
        total = (total * base + limb) % p
    return total
