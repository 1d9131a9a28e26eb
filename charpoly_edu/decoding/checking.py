"""Why an answer can be trusted: it is encoded again, and the Weil bound may show it unique."""

from dataclasses import dataclass

import galois
import numpy as np

from charpoly_edu.algebra.characters import Character
from charpoly_edu.engine.arithmetic import Ints, arithmetic
from charpoly_edu.engine.polynomial import Poly


@dataclass(frozen=True, eq=False)
class Fit:
    """The codeword of a canonical polynomial that comes closest to a word."""

    constant: int  # χ(λ), which multiplies the codeword, or Tr(λ), which is added to it
    extra_zeros: tuple[int, ...]  # the roots of a factor h^m
    codeword: Ints
    error_positions: tuple[int, ...]


def fit(chi: Character, f: Poly, r: Ints, erasures: tuple[int, ...], d: int, e: int) -> Fit:
    """Encode f, and choose the constant that agrees with r most often.

    A factor (X − α)^m changes only the value at α, to 0. Such factors are brought in if the
    degree d leaves room for them, and only as many as it takes to come within e errors.
    """
    field, values = arithmetic(chi.GF), chi.codeword(f)
    known = np.ones(field.q, bool)
    known[list(erasures)] = False
    if chi.additive:
        votes = field.sub(r, values)[known]
    else:
        voters = known & (values != 0) & (r != 0)
        votes = field.div(r[voters], values[voters])
    constant = int(np.bincount(votes).argmax() if len(votes) else chi.constants[0])
    codeword = field.add(values, constant) if chi.additive else field.mul(values, constant)

    wrong = known & (codeword != r)
    room = 0 if chi.additive else (d - f.deg) // chi.order
    extra_zeros = np.flatnonzero(wrong & (r == 0))[: max(0, min(room, int(wrong.sum()) - e))]
    codeword[extra_zeros], wrong[extra_zeros] = 0, False
    positions = tuple(np.flatnonzero(wrong).tolist())
    return Fit(constant, tuple(extra_zeros.tolist()), codeword, positions)


def is_unique(chi: Character, d: int, e: int, erasures: int = 0) -> bool:
    """Whether the Weil bound keeps different answers more than 2e + erasures apart.

    They differ in at least (1 − 1/ℓ)(q − z − n√q) places, with ℓ the least prime in the character's
    order. For the trace z = 0, and n + 1 is the largest degree up to d that is prime to p.
    Otherwise z = 2d and n = 2d − 1.
    """
    q, l = chi.GF.order, galois.factors(chi.order)[0][0]
    z, n = (0, d - 1 - (d % l == 0)) if chi.additive else (2 * d, 2 * d - 1)
    margin = (l - 1) * (q - z) - l * (2 * e + erasures)
    return bool(margin > 0 and margin**2 > ((l - 1) * max(n, 0)) ** 2 * q)
