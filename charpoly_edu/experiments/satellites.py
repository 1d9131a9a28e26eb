"""Satellite ranging codes, which are words of the paper's two codes.

A satellite repeats a fixed string of bits, called chips. A chip c stands for the sign (−1)^c. For
GPS L1C and BeiDou B1C the signs are χ of a quadratic, and for GPS C/A the chips are a trace.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from charpoly_edu.algebra.arguments import whole_number
from charpoly_edu.algebra.characters import Character, character_of
from charpoly_edu.algebra.fields import Word, finite_field
from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.decoding.channel import known_positions
from charpoly_edu.engine.arithmetic import Ints, arithmetic, as_array, ints, require_field
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError
from charpoly_edu.experiments import satellite_parameters as published

PADDING = -1  # the position of a chip that belongs to no field element
L1C_PADDING_CHIPS = (0, 1, 1, 0, 1, 0, 0)
CA_MODULUS = (1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1)  # X^10 + X^7 + 1, constant term first


@dataclass(frozen=True, eq=False)
class RangingCode:
    """One period of the bits that a satellite repeats.

    Attributes:
        polynomial, chips: Chip i is read off the character of the polynomial at `positions[i]`.
        positions, erasures: Each chip's field element, or −1 for padding; the elements with none.
        word(chips): Received chips, laid out as a word. The erasures hold 0.
        transmit(flips, seed, inverted=False): The word with so many chips flipped at random.
        first(count): The code cut short after so many chips. The other positions are erasures.
    """

    polynomial: Poly
    chi: Character
    positions: Ints
    chips: Ints

    @property
    def erasures(self) -> tuple[int, ...]:
        return tuple(np.setdiff1d(np.arange(self.chi.GF.order), self.positions).tolist())

    def word(self, chips: Ints) -> Word:
        """Received chips, laid out as a word. The erasures hold 0."""
        values = chips if self.chi.additive else (1 - 2 * chips) % self.chi.GF.order
        word, real = np.zeros(self.chi.GF.order, np.int64), self.positions != PADDING
        word[self.positions[real]] = values[real]
        return as_array(self.chi.GF, word)

    def first(self, count: int) -> "RangingCode":
        """What a receiver has if it stops listening after so many chips."""
        if whole_number("The number of chips", count) > len(self.chips):
            raise InputError(f"One period has {len(self.chips)} chips, not {count}.")
        return replace(self, positions=self.positions[:count], chips=self.chips[:count])

    def transmit(self, flips: int, seed: int, inverted: bool = False) -> Word:
        """Simulate one period with this many chips flipped at random, and perhaps upside down."""
        if not 0 <= flips <= len(self.chips):
            raise InputError(f"Cannot flip {flips} of {len(self.chips)} chips.")
        noise = np.random.default_rng(seed).permutation(len(self.chips)) < flips
        return self.word(self.chips ^ noise ^ inverted)


def gps_l1c(weil_index: int, insertion_index: int) -> RangingCode:
    """χ(X(X + w)) over GF(10223), with seven chips put in to make 10230."""
    code, before = _weil_code(10223, 0, weil_index), insertion_index - 1
    positions = np.insert(code.positions, before, [PADDING] * len(L1C_PADDING_CHIPS))
    chips = np.insert(code.chips, before, L1C_PADDING_CHIPS)
    return RangingCode(code.polynomial, code.chi, positions, chips)


def beidou_b1c(
    phase_difference: int, truncation_point: int, q: int = 10243, length: int = 10230
) -> RangingCode:
    """The first `length` values of χ((X + s)(X + s + w)), where s + 1 is the truncation point."""
    return _weil_code(q, truncation_point - 1, phase_difference).first(length)


def gps_ca(g2_delay: int) -> RangingCode:
    """Tr(a·x + b·x^17) over GF(2^10) along the powers of z, the root of the modulus.

    The specification adds the outputs of two shift registers, the second delayed. They are
    Tr(z^70·x) and Tr(z^76·x^17) at x = z^i.

    >>> gps_ca(5).chips[:10].tolist()  # PRN 1 begins with octal 1440
    [1, 1, 0, 0, 1, 0, 0, 0, 0, 0]
    """
    GF = finite_field(1024, CA_MODULUS)
    powers_of_z = arithmetic(GF).power(2, np.arange(1023))
    coefficients = np.zeros(18, np.int64)
    coefficients[[1, 17]] = powers_of_z[[70, (76 - 17 * g2_delay) % 1023]]
    g, trace = Poly.from_ints(GF, coefficients), character_of(GF, "trace")
    return RangingCode(g, trace, powers_of_z, trace.codeword(g)[powers_of_z])


def _weil_code(q: int, shift: int, w: int) -> RangingCode:
    GF = finite_field(q)
    g = Poly.from_ints(GF, [shift % q, 1]) * Poly.from_ints(GF, [(shift + w) % q, 1])
    chi = character_of(GF)
    signs = chi.codeword(g)
    # A radio cannot send 0. The factor that vanishes counts as −1, and the other is g′ there.
    roots = np.flatnonzero(signs == 0)
    signs[roots] = q - chi(hasse_derivative(g, 1).at(roots))
    return RangingCode(g, chi, np.arange(q), ints(signs != 1))


@dataclass(frozen=True)
class Signal:
    """A family of ranging codes, numbered from 1 by PRN."""

    name: str
    build: Callable[..., RangingCode]
    parameters: tuple[tuple[int, ...], ...]

    def code(self, prn: int) -> RangingCode:
        if not 1 <= prn <= len(self.parameters):
            raise InputError(f"{self.name} has PRN 1 to {len(self.parameters)}, not {prn}.")
        return self.build(*self.parameters[prn - 1])

    def prn_of(self, polynomial: Poly) -> int | None:
        """The satellite that sends this polynomial, if there is one."""
        return next((n for n, g in enumerate(_catalogue(self)[0], 1) if g == polynomial), None)

    def correlations(self, word: Word, erasures: Iterable[int] = ()) -> list[float]:
        """What a receiver computes: for each PRN, agreements less disagreements, as a share."""
        chi, templates = self.code(1).chi, _catalogue(self)[1]
        require_field(chi.GF, type(word), f"A word of {self.name}")
        known = known_positions(word, chi, erasures)
        signs = _signs(ints(word), chi)[known].astype(np.int64)
        return [float(template[known] @ signs) / len(known) for template in templates]


@cache
def _catalogue(signal: Signal) -> tuple[list[Poly], list[Ints]]:
    codes = (signal.build(*parameters) for parameters in signal.parameters)
    entries = [(c.polynomial, _signs(ints(c.word(c.chips)), c.chi)) for c in codes]
    return [g for g, _ in entries], [template for _, template in entries]


def _signs(values: Ints, chi: Character) -> Ints:
    signs = 1 - 2 * values if chi.additive else np.where(values > 1, -1, values)
    return signs.astype(np.int8)


SIGNALS = {
    "b1c": Signal(
        "BeiDou B1C",
        beidou_b1c,
        tuple(zip(published.B1C_PHASE_DIFFERENCE, published.B1C_TRUNCATION_POINT, strict=True)),
    ),
    "l1c": Signal(
        "GPS L1C",
        gps_l1c,
        tuple(zip(published.L1C_WEIL_INDEX, published.L1C_INSERTION_INDEX, strict=True)),
    ),
    "ca": Signal("GPS C/A", gps_ca, tuple((n,) for n in published.CA_G2_DELAY)),
}


def ranging_code(signal: str, prn: int) -> RangingCode:
    """The `RangingCode` of satellite number `prn`: a word of section 2.2 or 2.3 in real use.

    The `signal` is "b1c" or "l1c", the pilots of BeiDou B1C and GPS L1C, or "ca" for GPS C/A.

    >>> print(ranging_code("b1c", 36).polynomial)
    x^2 + 5491x + 3233
    """
    if signal not in SIGNALS:
        raise InputError(f"The signal must be one of {', '.join(SIGNALS)}, not {signal!r}.")
    return SIGNALS[signal].code(whole_number("The PRN", prn))
