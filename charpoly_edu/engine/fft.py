"""A radix-2 FFT of many real polynomials at once, mod x^(2N) + 1.

It works in place on (coefficient, polynomial) arrays, which spares the transposing that takes most
of the time with numpy's FFT, and it is simple enough for its rounding error to be bounded.

A real polynomial mod x^(2N) + 1 is a complex one mod x^N − i. Each level splits a residue mod
x^(2n) − w² into its residues mod x^n − w and x^n + w.
"""

from functools import lru_cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.engine.compiling import compiled, compiled_in_place

Floats: TypeAlias = NDArray[np.float64]
Complexes: TypeAlias = NDArray[np.complex128]


@lru_cache(maxsize=32)
def roots(N: int) -> Complexes:
    """The w of each block, as a binary heap. Each is within 4·2^−53 of its true value."""
    angles, levels = np.array([0.25]), [np.array([0, np.exp(0.25j * np.pi)])]
    while 2 * len(angles) < N:
        first_quadrant = np.exp(0.5j * np.pi * angles)
        levels.append(np.column_stack([first_quadrant, 1j * first_quadrant]).ravel())
        angles = np.column_stack([angles / 2, angles / 2 + 0.5]).ravel()
    return np.concatenate(levels)


@compiled_in_place
def _split(re: Floats, im: Floats, start: int, n: int, w: complex) -> None:
    """(a, b) becomes (a + wb, a − wb)."""
    a_re, a_im, b_re, b_im = re[start:], im[start:], re[start + n :], im[start + n :]
    for i in range(n):
        x, y = a_re[i], a_im[i]
        s, t = w.real * b_re[i] - w.imag * b_im[i], w.real * b_im[i] + w.imag * b_re[i]
        a_re[i], a_im[i], b_re[i], b_im[i] = x + s, y + t, x - s, y - t


@compiled_in_place
def _merge(re: Floats, im: Floats, start: int, n: int, w: complex) -> None:
    """(a, b) becomes (a + b, (a − b)/w), which undoes `_split` but for a factor of 2."""
    a_re, a_im, b_re, b_im = re[start:], im[start:], re[start + n :], im[start + n :]
    for i in range(n):
        x, y, s, t = a_re[i] + b_re[i], a_im[i] + b_im[i], a_re[i] - b_re[i], a_im[i] - b_im[i]
        a_re[i], a_im[i] = x, y
        b_re[i], b_im[i] = w.real * s + w.imag * t, w.real * t - w.imag * s


@compiled_in_place
def _load(work: Floats, lines: Ints, first: int, p: int, base: int, limb: int, limbs: int) -> None:
    """One balanced digit of the residues nearest 0."""
    for n in range(len(lines)):
        source, target = lines[n, first:], work[n]
        for j in range(len(target)):
            target[j] = np.int32(source[j] - (p if 2 * source[j] > p else 0))
    flat = work[: len(lines)].reshape(-1)
    for _ in range(limb):
        for i in range(len(flat)):
            flat[i] = np.rint(flat[i] * (1 / base))
    if limb < limbs - 1:
        for i in range(len(flat)):
            flat[i] -= base * np.rint(flat[i] * (1 / base))


@compiled_in_place
def _forward(work: Floats, w: Complexes, spectrum: Complexes, limb: int, first: int) -> None:
    N, width = len(spectrum), work.shape[1]
    re, im = work[:N].reshape(-1), work[N:].reshape(-1)
    for n in range(0, N, 2):  # Depth first, so that the lower levels stay in cache.
        size = n & -n if n else N
        block = (N + n) // size
        while size > 1:
            size >>= 1
            _split(re, im, n * width, size * width, w[block])
            block <<= 1
        for k in range(n, n + 2):
            target, x, y = spectrum[k, limb, first:], work[k], work[N + k]
            for j in range(width):
                target[j] = complex(x[j], y[j])


@compiled_in_place
def _backward(work: Floats, w: Complexes, spectrum: Complexes, limb: int, first: int) -> None:
    N, width = len(spectrum), work.shape[1]
    re, im = work[:N].reshape(-1), work[N:].reshape(-1)
    for end in range(2, N + 1, 2):
        for k in range(end - 2, end):
            source, x, y = spectrum[k, limb, first:], work[k], work[N + k]
            for j in range(width):
                x[j], y[j] = source[j].real, source[j].imag
        size, block = 1, (N + end) // 2 - 1
        while size < end & -end:
            _merge(re, im, (end - 2 * size) * width, size * width, w[block])
            size, block = size << 1, block >> 1


@compiled_in_place
def _add_squares(totals: Floats, work: Floats) -> None:
    for n in range(len(work)):
        row = work[n]
        for j in range(len(row)):
            totals[j] += row[j] * row[j]


@compiled_in_place
def _store(product: Ints, work: Floats, first: int, scale: float, p: int, base: int) -> None:
    """product = base·product + round(scale·work), mod p. All values are integers below 2^52."""
    for n in range(len(product)):
        source, target = work[n], product[n, first:]
        for j in range(len(source)):
            value = np.rint(source[j] * scale) + float(base) * np.int32(target[j])
            value -= p * np.rint(value * (1 / p))
            target[j] = np.int32(value + (p if value < 0 else 0.0))


@compiled
def forward(
    lines: Ints, first: int, stop: int, p: int, base: int, w: Complexes, spectrum: Complexes
) -> Floats:
    """Fill these columns of spectrum[frequency, limb]. Returns each limb's squared norm."""
    N, limbs, _ = spectrum.shape
    work, squares = np.empty((2 * N, stop - first)), np.zeros((limbs, stop - first))
    for limb in range(limbs):
        _load(work, lines, first, p, base, limb, limbs)
        work[len(lines) :] = 0
        _add_squares(squares[limb], work[: len(lines)])
        _forward(work, w, spectrum, limb, first)
    return squares


@compiled
def backward(
    spectrum: Complexes, first: int, stop: int, p: int, base: int, w: Complexes, low: int, out: Ints
) -> None:
    """Fill these columns of `out`, all zero, with the coefficients of x^low and up, mod p."""
    N, limbs, _ = spectrum.shape
    work = np.empty((2 * N, stop - first))
    for limb in range(limbs - 1, -1, -1):
        _backward(work, w, spectrum, limb, first)
        _store(out, work[low:], first, 1 / N, p, base)


@compiled_in_place
def small_products(A: Complexes, B: Complexes, out: Complexes) -> None:
    """np.matmul, for matrices so small that a call to BLAS costs more than the work."""
    for n in range(len(A)):
        for i in range(A.shape[1]):
            for k in range(B.shape[2]):
                total = 0j
                for j in range(A.shape[2]):
                    total += A[n, i, j] * B[n, j, k]
                out[n, i, k] = total
