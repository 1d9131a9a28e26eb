"""Fourier transforms on the additive group of F_q, for many rows at once.

An element's base-p digits are its coordinates in (Z/p)^b, so the transform works digit by digit.
"""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Rows = NDArray[Any]  # real or complex; the last axis runs over the field
LARGEST_BLOCK = 64  # up to this size a dense matrix product is faster than an FFT


def transform(rows: Rows, p: int, b: int) -> Rows:
    """Σ_x row[x]·exp(−2πi⟨x, y⟩/p) for every y. For p = 2 this is Walsh's, and stays real.

    >>> transform(np.array([[1.0, -1.0, 1.0, -1.0]]), 2, 2)
    array([[0., 4., 0., 0.]])
    """
    if p > LARGEST_BLOCK:
        cube = rows.reshape(-1, *[p] * b)
        return np.fft.fftn(cube, axes=range(1, b + 1)).reshape(rows.shape)
    per_block = max(n for n in range(1, b + 1) if p**n <= LARGEST_BLOCK)
    result = rows
    for done in range(0, b, per_block):
        matrix = _dense_transform(p, min(per_block, b - done))
        if done == 0:
            result = result.reshape(-1, len(matrix)) @ matrix
        else:
            result = matrix @ result.reshape(-1, len(matrix), p**done)
    return result.reshape(rows.shape)


@cache
def _dense_transform(p: int, digits: int) -> Rows:
    if digits > 1:
        return np.kron(_dense_transform(p, 1), _dense_transform(p, digits - 1))
    if p == 2:  # single precision is exact on sums of fewer than 2^24 signs
        return np.array([[1, 1], [1, -1]], dtype=np.float32)
    return np.fft.fft(np.eye(p))


def convolver(kernel: Rows, p: int, b: int, norm: float) -> Callable[[Rows], Rows]:
    """The map from rows to Σ_y row[y]·kernel[a − y] for every a in F_q.

    The kernel's entries have size at most 1, and `norm` bounds the Euclidean length of a row.
    Each result is then within 1/2 of the truth.

    >>> convolve = convolver(np.array([0.0, 1.0, -1.0]), 3, 1, norm=3)
    >>> np.rint(convolve(np.array([[2.0, 1.0, 0.0]]))).tolist()
    [[-1.0, 2.0, -1.0]]
    """
    if b > 1:
        spectrum = transform(kernel, p, b).conj() / p**b
        return lambda rows: transform(transform(rows, p, b).conj() * spectrum, p, b).conj()

    # An FFT of prime length is slow, so unroll the circle onto a line of a better length.
    n = _smooth_length(2 * p - 1)
    line = np.concatenate([kernel, np.zeros(n - 2 * p + 1), kernel[1:]])
    single = rounding_error(n, norm * math.sqrt(2 * p), np.float32) < 1 / 2
    real_type, complex_type = (np.float32, np.complex64) if single else (np.float64, np.complex128)
    real = not np.iscomplexobj(kernel)
    forward: Callable[..., Rows] = np.fft.rfft if real else np.fft.fft
    backward: Callable[..., Rows] = np.fft.irfft if real else np.fft.ifft
    spectrum = forward(line).astype(complex_type)

    def convolve(rows: Rows) -> Rows:
        # numpy transforms several rows at a time only if they come padded, and keeps
        # single precision only if the transform is scaled.
        padded = np.zeros((len(rows), n), real_type if real else complex_type)
        padded[:, :p] = rows
        product = forward(padded, norm="ortho")
        product *= spectrum
        return backward(product, n, norm="ortho")[:, :p]

    return convolve


def rounding_error(n: int, norms: float, precision: type[np.floating[Any]]) -> float:
    """Percival's bound for an FFT convolution of length n, given the product of the two norms."""
    unit = float(np.finfo(precision).eps) / 2
    return norms * unit * (13 * math.ceil(math.log2(n)) + 3)


def _smooth_length(least: int) -> int:
    """The least even number from `least` on that has no prime factor but 2, 3 and 5."""
    odd_parts = (3**i * 5**j for i in range(5) for j in range(3))
    return int(min(odd << max(1, ((least - 1) // odd).bit_length()) for odd in odd_parts))
