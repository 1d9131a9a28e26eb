"""Agreement of a word with q polynomials at once, when they differ in one coefficient.

A character of order m has m values besides 0, and they differ by a constant: χ(λ) as a factor, or
Tr(λ) as a summand. Write them as m-th roots of unity. Two roots z, z′ are equal exactly when
(1/m)·Σ_t (z/z′)^t is 1, and otherwise that mean is 0. So counting agreements comes down to one
Fourier transform for each t, and t and m − t give conjugate results.
"""

import math
from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from charpoly_edu.algebra.characters import Character
from charpoly_edu.engine.arithmetic import Ints, arithmetic
from charpoly_edu.engine.fourier import Rows, convolver, transform

# From the values of −v at the known positions, one polynomial v to a row, to the number of
# agreements for each choice of the last coefficient, under the best constant. The numbers are
# floats within 1/2 of the true counts.
Scorer: TypeAlias = Callable[[Ints], Rows]


def constant_term_scorer(chi: Character, received: Ints, degree: int) -> Scorer:
    """Score λ·(v + a) for every a, by a convolution of χ with the histogram of v's values."""
    field, m = arithmetic(chi.GF), chi.order
    exponent_of_r = field.log[received] // ((field.q - 1) // m)  # r = ζ^exponent
    nonzero = received != 0
    twists = []
    for t in range(1, m // 2 + 1):
        kernel = _roots_of_unity(-t * field.log, m)
        kernel[0] = 0
        # No value of v is taken more than `degree` times, which bounds a histogram's length.
        convolve = convolver(kernel, field.p, field.b, norm=math.sqrt(degree * field.q))
        twists.append((_roots_of_unity(t * exponent_of_r, m) * nonzero, convolve))
    # A root of v + a agrees if r is 0 there. Otherwise it leaves the term t = 0.
    worth_of_root = np.where(nonzero, -1 / m, 1.0)

    def score(minus_v: Ints) -> Rows:
        bins = (minus_v + field.q * np.arange(len(minus_v))[:, None]).ravel()

        def histogram(weights: Rows) -> Rows:
            sums = np.bincount(bins, np.tile(weights, len(minus_v)), len(minus_v) * field.q)
            return sums.reshape(-1, field.q)

        sums = [
            convolve(histogram(w) if m == 2 else histogram(w.real) + 1j * histogram(w.imag))
            for w, convolve in twists
        ]
        agreements = histogram(worth_of_root)
        agreements += _under_best_constant(int(nonzero.sum()), sums, m)
        return agreements

    return score


def linear_term_scorer(chi: Character, received: Ints, positions: Ints) -> Scorer:
    """Score v + a·X + λ for every a, by a Fourier transform of r − Tr∘v."""
    field, p = arithmetic(chi.GF), chi.order
    # Tr(t·a·x) is the dot product of the digits of x with those of frequency[t·a].
    elements, basis = np.arange(field.q), p ** np.arange(field.b)
    frequency = field.from_digits(chi(field.mul(elements[:, None], basis)))
    root = _roots_of_unity(np.arange(p), p)
    twists = [
        (root[t * chi.table % p], root[t * received % p], frequency[field.mul(elements, t)])
        for t in range(1, p // 2 + 1)
    ]

    def score(minus_v: Ints) -> Rows:
        residual = np.zeros((len(minus_v), field.q), root.dtype)
        sums = []
        for root_of_trace, root_of_r, frequencies in twists:
            residual[:, positions] = root_of_trace[minus_v] * root_of_r
            sums.append(transform(residual, p, field.b).take(frequencies, axis=1))
        return _under_best_constant(len(positions), sums, p)

    return score


def _roots_of_unity(exponents: Ints, m: int) -> Rows:
    if m == 2:
        return (1 - 2 * (exponents % 2)).astype(np.float32)
    return np.exp(2j * np.pi * (exponents % m) / m)


def _under_best_constant(compared: int, sums: list[Rows], m: int) -> Rows:
    """The largest agreement over the m constants, from the terms t = 0 and t = 1, …, m/2."""
    if m == 2:
        return np.asarray((compared + np.abs(sums[0].real)) / 2)
    terms = np.stack([np.full(sums[0].shape, compared, np.complex128), *sums])
    return np.asarray(np.fft.irfft(terms, m, axis=0).max(axis=0))
