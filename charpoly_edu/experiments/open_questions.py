"""A small experiment for each of the four questions of section 1.3. None of them is an answer."""

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.fields import Field, Word
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.engine.arithmetic import Ints, arithmetic, as_array
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError
from charpoly_edu.experiments.sweeps import random_canonical


def widest(q: int, d: int, M: int, works: Callable[[Parameters], bool]) -> Parameters | None:
    """Question 1: the parameters with this M that pass the test and take the most errors.

    >>> best = widest(257, 2, 6, lambda parameters: parameters.counted)
    >>> best.e, best.c
    (48, 3)
    """

    def choice(e: int) -> Parameters | None:
        return next(filter(works, (Parameters(q, d, e, M, c) for c in range(1, M))), None)

    first_failure = bisect_left(range(q // 2), True, key=lambda e: not choice(e))
    return choice(first_failure - 1) if first_failure else None


def blend(GF: Field, d: int, count: int, seed: int) -> tuple[list[Poly], Word]:
    """Question 2: different polynomials, and a word whose positions are dealt out among them."""
    chi, rng, q = character_of(GF), np.random.default_rng(seed), GF.order
    if count > q:
        raise InputError(f"A word of length {q} cannot be shared among {count} polynomials.")
    planted: list[Poly] = []
    while len(planted) < count:
        if (g := random_canonical(chi, d, rng)) not in planted:
            planted.append(g)
    codewords = np.array([chi.codeword(g) for g in planted])
    return planted, as_array(GF, codewords[rng.permutation(q) % count, np.arange(q)])


def johnson_radius(q: int, d: int) -> float:
    """Below this distance, Cauchy–Schwarz and the Weil bound limit the list of codewords.

    Different codewords have inner product at most θq, with θ = (2d − 1)/√q. A codeword at distance
    Δ has inner product at least q − 2Δ − d with the word, and the argument needs that above √θ·q.
    """
    theta = (2 * d - 1) / math.sqrt(q)
    return (q - d - math.sqrt(theta) * q) / 2


def shadow(P: Poly, g: Poly) -> NDArray[np.bool_]:
    """Question 3: for each x, whether the curve P(Y) = g(X) has a point above it."""
    return np.isin(g.values(), P.values())


def shadow_differences(P: Poly, g: Poly) -> Ints:
    """Entry [a, b] counts the x in just one of the shadows for g and for X² + aX + b."""
    field, x = arithmetic(g.GF), np.arange(g.GF.order)
    is_value_of_P = np.isin(field.add(x[:, None], x), P.values())  # row v, column b: is v + b one?
    without_b = field.mul(x, field.add(x[:, None], x))  # row a: x² + ax
    target = shadow(P, g)[:, None]
    return np.array([np.count_nonzero(is_value_of_P[v] != target, axis=0) for v in without_b])


@dataclass(frozen=True, eq=False)
class Spectrum:
    """The evidence for each candidate leading coefficient a, from 0 to (q − 1)/2."""

    strength: NDArray[np.float64]
    expected_peak: float  # at ±a_d, as q grows
    noise: float  # about the largest strength that a random word would show

    @property
    def guess(self) -> int:
        """The leading coefficient up to sign, if it stands out at all."""
        return int(self.strength[1:].argmax()) + 1


def lower_half_signs(g: Poly) -> Ints:
    """Question 4: +1 where g(x) lies in H = {0, …, (q − 1)/2}, and −1 elsewhere. q is prime."""
    return np.where(g.values() <= g.GF.order // 2, 1, -1)


def leading_coefficient_spectrum(signs: Ints, d: int) -> Spectrum:
    """Look for a_d in the signs of a polynomial of degree d, by Weyl's differencing.

    The sign is a square wave in g(x)/q, and holds exp(2πi·g(x)/q) with weight 2/π. Multiplying by
    a copy shifted by s turns g into g(x + s) − g(x), one degree lower, and squares the weight.
    After d − 1 rounds the phase is linear, so a Fourier transform finds its slope.
    """
    q, slope_per_unit = len(signs), math.factorial(d)
    for shift in (2**i for i in range(d - 1)):  # with these steps, no shifted copy occurs twice
        signs = signs * np.roll(signs, -shift)
        slope_per_unit *= shift
    frequencies = np.arange(q // 2 + 1) * (slope_per_unit % q) % q
    strength = np.abs(np.fft.fft(signs))[frequencies] / q
    return Spectrum(strength, (2 / math.pi) ** 2 ** (d - 1), math.sqrt(math.log(q) / q))
