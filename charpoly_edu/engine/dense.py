"""Polynomials as arrays of coefficients, constant term first."""

import numpy as np

from charpoly_edu.engine import loops
from charpoly_edu.engine.arithmetic import Arithmetic, Ints
from charpoly_edu.engine.convolution import matrix_product

# Below this length of the shorter operand, the schoolbook method beats the FFT.
_SCHOOLBOOK_LENGTH = 200


def trimmed(a: Ints) -> Ints:
    """Without leading zeros."""
    if len(a) == 0 or a[-1]:
        return a
    nonzero = np.flatnonzero(a)
    return a[: nonzero[-1] + 1 if len(nonzero) else 0]


def padded(a: Ints, length: int) -> Ints:
    """A new array of exactly this length, cut or filled with zeros."""
    result = np.zeros(length, np.int64)
    result[: len(a)] = a[:length]
    return result


def add(field: Arithmetic, a: Ints, b: Ints) -> Ints:
    a, b = (a, b) if len(a) >= len(b) else (b, a)
    return np.concatenate([field.add(a[: len(b)], b), a[len(b) :]])


def multiply(field: Arithmetic, a: Ints, b: Ints) -> Ints:
    a, b = (a, b) if len(a) <= len(b) else (b, a)
    if len(a) == 0:
        return a
    if np.count_nonzero(a) <= _SCHOOLBOOK_LENGTH:
        return loops.long_product(a.copy(), b.copy(), field.tables)
    return matrix_product(field, a[:, None, None], b[:, None, None])[:, 0, 0]


def series_inverse(field: Arithmetic, a: Ints, length: int) -> Ints:
    """1/a mod x^length, by Newton's iteration."""
    if length == 1:
        return field.inv(a[:1])
    known = series_inverse(field, a, (length + 1) // 2)
    error = padded(multiply(field, a[:length], known), length)[len(known) :]
    return np.concatenate([known, field.neg(multiply(field, error, known)[: len(error)])])


def divide(field: Arithmetic, a: Ints, b: Ints, inverse: Ints | None = None) -> tuple[Ints, Ints]:
    """Quotient and remainder. It saves time to give the series `inverse` of b reversed."""
    if len(b) == 0:
        raise ZeroDivisionError("Cannot divide by the zero polynomial.")
    length = len(a) - len(b) + 1
    if length <= 0:
        return a[:0], a
    if min(length, len(b)) <= 8 * _SCHOOLBOOK_LENGTH:
        negated, remainder = loops.long_division(a.copy(), b.copy(), field.tables)
        return field.neg(negated), remainder
    if inverse is None or len(inverse) < length:
        inverse = series_inverse(field, b[::-1], length)
    quotient = multiply(field, a[::-1][:length], inverse[:length])[:length][::-1]
    low = len(b) - 1
    return quotient, field.sub(a[:low], multiply(field, quotient[:low], b)[:low])


def stride_sums(field: Arithmetic, a: Ints, stride: int) -> Ints:
    """The power series a/(1 − x^stride), to the length of a."""
    sums = np.array(a, np.int64)
    loops.stride_sums(sums, stride, field.tables)
    return sums


def _transform(field: Arithmetic, a: Ints) -> Ints:
    """Σ a_i·ω^(ik) for k < q − 1, with ω the primitive element.

    Since ik = C(i + k, 2) − C(i, 2) − C(k, 2), this is one product (Bluestein's method).
    """
    n = field.q - 1
    index = np.arange(2 * n - 1)
    chirp = field.exp[index * (index - 1) // 2 % n]
    weighted = field.div(padded(a, n), chirp[:n])[::-1]
    sums = matrix_product(field, weighted[:, None, None], chirp[:, None, None], n - 1, 2 * n - 1)
    return field.div(sums[:, 0, 0], chirp[:n])


def evaluate(field: Arithmetic, a: Ints, points: Ints) -> Ints:
    if len(a) <= 16 * field.b:
        total = np.zeros_like(points)
        for coefficient in a[::-1]:
            total = field.add(field.mul(total, points), coefficient)
        return total
    n = field.q - 1
    if points.size * len(a) <= 16 * field.q:
        return field.sum(field.mul(a, field.power(points[..., None], np.arange(len(a)))), axis=-1)
    values = np.full(field.q, a[0])
    folded = stride_sums(field, padded(a, -(-len(a) // n) * n), n)[-n:]  # mod X^(q−1) − 1
    values[field.exp[:n]] = _transform(field, folded)
    return values[points]


def interpolate(field: Arithmetic, values: Ints) -> Ints:
    """The polynomial of degree < q that takes these values on the whole field."""
    sums = _transform(field, values[field.exp[: field.q - 1]])
    sums[0] = field.add(sums[0], values[0])
    return np.concatenate([values[:1], field.neg(sums[::-1])])
