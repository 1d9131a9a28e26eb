"""Whole numbers as people type them."""

import math
import re
from fractions import Fraction

from charpoly_edu.exceptions import InputError, TooLarge
from charpoly_edu.reading.expressions import (
    MAX_DIGITS,
    Expression,
    Power,
    Product,
    Sum,
    Variable,
    parse_expression,
    plain_spelling,
    require_short,
)
from charpoly_edu.reading.messages import quoted

_LARGEST = 10**MAX_DIGITS
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}([, _'’][0-9]{3}){1,20}")
# Exactly three zeros after a point are left out: 1.000 is a thousand to half the world.
_DECIMAL = re.compile(r"[+-]?[0-9]{1,40}(\.(?!000$)[0-9]{0,40})?([eE]\+?[0-9]{1,2})?")


def parse_integer(text: str) -> int:
    """A whole number, or arithmetic that gives one.

    >>> [parse_integer(text) for text in ["−7", "10,243", "2^10", "(101 - 1)/2 + 6", "1e3"]]
    [-7, 10243, 1024, 56, 1000]
    """
    return _whole(parse_fraction(text), text)


def parse_fraction(text: str) -> Fraction:
    """A rational number, exactly.

    >>> parse_fraction("2/17"), parse_fraction("0.125")
    (Fraction(2, 17), Fraction(1, 8))
    """
    require_short(text)
    plain = plain_spelling(text).strip()
    if _GROUPED.fullmatch(plain):
        return Fraction(re.sub("[^0-9-]", "", plain))
    if _DECIMAL.fullmatch(plain):
        return _bounded(Fraction(plain), text)
    return _value(parse_expression(text), text)


def integer_value(tree: Expression, text: str) -> int:
    """The whole number that `tree`, a part of `text`, stands for."""
    return _whole(_value(tree, text), text)


def _value(tree: Expression, text: str) -> Fraction:
    match tree:
        case int():
            return Fraction(tree)
        case Variable():
            raise InputError(f"In {quoted(text)}, x stands where a number is needed.")
        case Sum(added, subtracted):
            total = Fraction(0)
            for sign, terms in (1, added), (-1, subtracted):
                for term in terms:
                    total = _bounded(total + sign * _value(term, text), text)
            return total
        case Product(factors, divisors):
            total = Fraction(1)
            for exponent, parts in (1, factors), (-1, divisors):
                for part in parts:
                    total = _bounded(total * _power(_value(part, text), exponent, text), text)
            return total
        case Power():
            base, power = _value(tree.base, text), _value(tree.exponent, text)
            if power.denominator == 2:
                base, power = _square_root(base, text), 2 * power
            return _power(base, _whole(power, text), text)


def _square_root(value: Fraction, text: str) -> Fraction:
    root = Fraction(math.isqrt(abs(value.numerator)), math.isqrt(value.denominator))
    if root**2 != value:
        raise InputError(f"In {quoted(text)}, {value} has no exact square root. Round it yourself.")
    return root


def _power(base: Fraction, exponent: int, text: str) -> Fraction:
    if base == 0 and exponent < 0:
        raise InputError(f"{quoted(text)} divides by zero.")
    if (_height(base).bit_length() - 1) * abs(exponent) > _LARGEST.bit_length():
        raise _too_large(text)
    return _bounded(base**exponent, text)


def _height(value: Fraction) -> int:
    return max(abs(value.numerator), value.denominator)


def _bounded(value: Fraction, text: str) -> Fraction:
    if _height(value) >= _LARGEST:
        raise _too_large(text)
    return value


def _too_large(text: str) -> TooLarge:
    return TooLarge(f"{quoted(text)} has a number past the limit of {MAX_DIGITS} digits.")


def _whole(value: Fraction, text: str) -> int:
    if value.denominator != 1:
        raise InputError(f"{quoted(text)} gives {value} where a whole number is needed.")
    return value.numerator
