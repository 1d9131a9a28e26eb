"""The grammar of typed mathematics. It turns text into a tree and computes nothing.

sum      = product {("+" | "-") product}
product  = signed {("*" | "/") signed | power}      a number never follows without "*"
signed   = {"+" | "-"} power
power    = atom ["^" signed]
atom     = number | "x" | "(" sum ")" | "sqrt" atom | "frac" atom atom
"""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple, NoReturn

from charpoly_edu import limits
from charpoly_edu.exceptions import InputError, TooLarge
from charpoly_edu.reading.messages import quoted

MAX_DIGITS = 80
MAX_NESTING = 40


@dataclass(frozen=True)
class Variable:
    """The letter x."""


@dataclass(frozen=True)
class Sum:
    added: tuple["Expression", ...]
    subtracted: tuple["Expression", ...]


@dataclass(frozen=True)
class Product:
    factors: tuple["Expression", ...]
    divisors: tuple["Expression", ...]


@dataclass(frozen=True)
class Power:
    base: "Expression"
    exponent: "Expression"


Expression = int | Variable | Sum | Product | Power

DASHES = "−‐‑‒–—﹣－"
INVISIBLE = "\ufeff\u200b\u200e\u200f\u2060"
_SPELLINGS = str.maketrans(
    dict.fromkeys(DASHES, "-") | dict.fromkeys("·⋅×∗", "*") | dict.fromkeys(INVISIBLE + "$", "")
)
_SUPERSCRIPT = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_NOT_A_DIGIT = re.compile("[₀-₉]")  # normalising would turn these into ordinary digits
_NAME_BEFORE = re.compile(
    r"\s*(?![xX]\s*=)([^\W\d]|%)\w{0,8}\s*(\(\s*[xX]\s*\)\s*|\[([0-9]+|x_)\]\s*)?(:?=|<-|(?<=\]):)"
)
# A number may have commas between thousands, or a power of ten: 10,243 and 1e3.
_NUMBER = r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9])|[0-9]+(?:\.[0-9]+)?[eE]\+?[0-9]{1,2}(?![0-9])"
_TOKEN = re.compile(rf"{_NUMBER}|[0-9]+|\*\*|sqrt|\\[a-z]+|x_1\b|\S")
_ALIASES = {"**": "^", "\\cdot": "*", "\\times": "*", "X": "x", "x_1": "x"}
_ALIASES |= {"sqrt": "√", "\\sqrt": "√"}
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_HINTS = {
    ".": "Numbers must be whole.",
    ",": "Write terms with powers of x, such as x^2 + 3x + 7, not a list of coefficients.",
    "=": "Type one side of the equation only.",
}


def parse_expression(text: str) -> Expression:
    """The tree of `text`. A name in front, as in "g(x) = ...", is dropped.

    >>> parse_expression("3x²")
    Product(factors=(3, Power(base=Variable(), exponent=2)), divisors=())
    """
    require_short(text)
    return _Parser(text).whole()


def require_short(text: str) -> None:
    """Refuse typed text that is past the limit."""
    limit = limits.current().text_length
    if len(text) > limit:
        raise TooLarge(f"The text has {len(text)} characters, past the limit of {limit}.")


def plain_spelling(text: str) -> str:
    """`text` with the signs of word processors and LaTeX replaced by those of a keyboard."""
    if subscript := _NOT_A_DIGIT.search(text):
        raise InputError(f"Cannot read {quoted(text)}: it has the subscript {subscript[0]}.")
    text = _SUPERSCRIPT.sub(lambda digits: f"^({digits[0]})", text)
    return unicodedata.normalize("NFKC", text).translate(_SPELLINGS)


class _Token(NamedTuple):
    text: str
    end: int


class _Parser:
    def __init__(self, typed: str) -> None:
        self.typed = typed
        self.plain = plain_spelling(typed)
        name = _NAME_BEFORE.match(self.plain)
        self.tokens = [
            _Token(_ALIASES.get(found[0], found[0]), found.end())
            for found in _TOKEN.finditer(self.plain, name.end() if name else 0)
            if found[0] not in ("\\left", "\\right")
        ]
        self.index = 0

    @property
    def next(self) -> str:
        return self.tokens[self.index].text if self.index < len(self.tokens) else ""

    def take(self, *wanted: str) -> str:
        """Consume and return the next token if it is wanted, else the empty string."""
        token = self.next if self.next in wanted else ""
        self.index += bool(token)
        return token

    def whole(self) -> Expression:
        if not self.tokens:
            raise InputError("Nothing was typed.")
        tree = self.sum(depth=0)
        if self.next:
            self.fail("+, - or *")
        return tree

    def sum(self, depth: int) -> Expression:
        terms: dict[str, list[Expression]] = {"+": [self.product(depth)], "-": []}
        while sign := self.take("+", "-"):
            terms[sign].append(self.product(depth))
        added, subtracted = tuple(terms["+"]), tuple(terms["-"])
        return Sum(added, subtracted) if added[1:] or subtracted else added[0]

    def product(self, depth: int) -> Expression:
        parts: dict[str, list[Expression]] = {"*": [self.signed(depth)], "/": []}
        while (operator := self.take("*", "/")) or self.next in ("x", "√", *_CLOSING):
            parts[operator or "*"].append(self.signed(depth))
        factors, divisors = tuple(parts["*"]), tuple(parts["/"])
        return Product(factors, divisors) if factors[1:] or divisors else factors[0]

    def signed(self, depth: int) -> Expression:
        negative = False
        while sign := self.take("+", "-"):
            negative ^= sign == "-"
        value = self.power(depth)
        return Sum((), (value,)) if negative else value

    def power(self, depth: int) -> Expression:
        base = self.atom(depth)
        return Power(base, self.signed(depth + 1)) if self.take("^") else base

    def atom(self, depth: int) -> Expression:
        if depth > MAX_NESTING:
            raise TooLarge(f"Brackets and powers are nested past the limit of {MAX_NESTING}.")
        if self.take("√"):
            return Power(self.atom(depth + 1), Product((1,), (2,)))
        if self.take("\\frac"):
            return Product((self.atom(depth + 1),), (self.atom(depth + 1),))
        if self.take("x"):
            return Variable()
        if opening := self.take(*_CLOSING):
            inside = self.sum(depth + 1)
            if not self.take(_CLOSING[opening]):
                self.fail(f"'{_CLOSING[opening]}'")
            return inside
        if not re.match("[0-9]", self.next):
            self.fail("a number, x or a bracket")
        number = Decimal(self.next.replace(",", ""))
        if max(len(self.next), number.adjusted() + 1) > MAX_DIGITS:
            raise TooLarge(f"{quoted(self.next)} is past the limit of {MAX_DIGITS} digits.")
        if number != int(number):
            self.fail("a whole number")
        self.take(self.next)
        return int(number)

    def fail(self, expected: str) -> NoReturn:
        read = self.plain[: self.tokens[self.index - 1].end].strip() if self.index else ""
        place = f"after {quoted(read[-20:])}" if read else "at the start"
        found = quoted(self.next) if self.next else "nothing"
        hint = _HINTS.get(self.next, "")
        if self.next.isalpha():
            hint = (
                "Numbers are written in digits, and the variable of a polynomial is x. An element "
                "of GF(p^b) is one number, whose digits in base p are its coordinates: in GF(9), "
                "2a + 1 is 2·3 + 1 = 7."
            )
        elif self.next[:1].isdigit() and not expected.endswith("number"):
            hint = "An operator is missing; a power is written x^2."
        raise InputError(
            f"Cannot read {quoted(self.typed)}: expected {expected} {place}, but found {found}. "
            f"{hint}".strip()
        )
