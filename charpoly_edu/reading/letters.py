"""Typed mathematics that uses the letters of a question, such as g'/2 or h + dM."""

import cmath
import math
import re
from collections.abc import Collection, Mapping
from random import Random

from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.expressions import (
    Expression,
    Power,
    Product,
    Sum,
    Variable,
    parse_expression,
    require_short,
)
from charpoly_edu.reading.messages import quoted

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "Delta": "Δ", "varepsilon": "ε", "epsilon": "ε",
    "Lambda": "Λ", "lambda": "λ", "mu": "μ", "nu": "ν", "Pi": "Π", "varphi": "φ", "phi": "φ",
    "chi": "χ", "delta": "δ", "theta": "θ", "ell": "l",
}  # fmt: skip
_SPELLED = re.compile(rf"\\?({'|'.join(_GREEK)})")
_LOOKALIKES = str.maketrans("′’ℓµϕ₀₁₂₃₄₅₆₇₈₉", "''lμφ0123456789")
_WORD = r"\\?sqrt|\\[a-z]+"
_LETTER = r"(?![xX](?!_))[^\W\d_](?:_\{\w+\}|_\w)?'*"
_TRIALS = 16


def letters_in(text: str) -> list[str]:
    """The letters of a formula besides x, each in its one spelling.

    >>> letters_in("mu_F + dM - sqrt(q) g'")
    ['μF', 'd', 'M', 'q', "g'"]
    """
    found = re.findall(f"{_WORD}|({_LETTER})", _SPELLED.sub(_greek, text))
    return list(dict.fromkeys(_plain(letter) for letter in found if letter))


def with_values(text: str, values: Mapping[str, str]) -> str:
    """`text` with a bracket that holds its value in place of each letter that has one.

    >>> with_values("2g′ + g^3", {"g": "x + 1", "g'": "1"})
    '2(1) + (x + 1)^3'
    """
    require_short(text)
    known = {_plain(name): value for name, value in values.items()}
    if not known:
        return text
    names = "|".join(map(re.escape, sorted(known, key=len, reverse=True)))
    # In g(x) the bracket is no factor.
    pattern = rf"{_WORD}|({names})(?!')(?:\([xX]\))?"
    return re.sub(pattern, lambda at: f"({known[at[1]]})" if at[1] else at[0], _plain(text))


def sampled(text: str, letters: Collection[str]) -> list[complex]:
    """The formula's values, with the same few whole numbers for its `letters` every time."""
    if unknown := letters_in(with_values(text, dict.fromkeys(letters, "1"))):
        allowed = f"the letters {', '.join(sorted(letters))}" if letters else "numbers"
        raise InputError(f"Write the answer with {allowed} only, and not with {unknown[0]}.")
    exact = re.sub(r"(\d*)\.(\d+)", lambda n: f"({n[1]}{n[2]}/1{'0' * len(n[2])})", text)
    values = []
    for trial in range(_TRIALS):
        drawn = {name: Random(f"{name} {trial}").randint(2, 23) for name in (*letters, "x")}
        x = drawn.pop("x")
        try:
            tree = parse_expression(with_values(exact, {name: str(n) for name, n in drawn.items()}))
        except InputError as error:  # which would quote the numbers that were put in
            raise InputError(
                f"Cannot read {quoted(text)}. Check its brackets and signs."
            ) from error
        try:
            values.append(complex(_value(tree, x)))
        except ArithmeticError:
            values.append(cmath.nan)
    return values


def agree(typed: list[complex], wanted: list[complex]) -> bool:
    """Whether two samples are equal wherever both have a value, which must be mostly."""
    pairs = [pair for pair in zip(typed, wanted, strict=True) if all(map(cmath.isfinite, pair))]
    close = (cmath.isclose(a, b, rel_tol=1e-11, abs_tol=1e-11 * (not (a and b))) for a, b in pairs)
    return 2 * len(pairs) > _TRIALS and all(close)


def _greek(spelled: re.Match[str]) -> str:
    return _GREEK[spelled[1]]


def _plain(text: str) -> str:
    text = _SPELLED.sub(_greek, text.translate(_LOOKALIKES))
    return re.sub(r"_\{(\w+)\}|_", lambda subscript: subscript[1] or "", text)


def _value(tree: Expression, x: int) -> complex:
    match tree:
        case int():
            return float(tree)
        case Variable():
            return float(x)
        case Sum(added, subtracted):
            return sum(_value(a, x) for a in added) - sum(_value(b, x) for b in subtracted)
        case Product(factors, divisors):
            above, below = ([_value(part, x) for part in parts] for parts in (factors, divisors))
            return math.prod(above) / math.prod(below)
        case Power(base, exponent):
            return _value(base, x) ** _value(exponent, x)
