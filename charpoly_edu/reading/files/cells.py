"""Rows and columns of text, and the numbers that are written in them."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple, TypeAlias

from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.messages import quoted

MISSING = frozenset(["", "?", "na", "n/a", "#n/a", "<na>", "nan", "none", "null", "missing"])
SHORTENED = frozenset(["..", "...", "…", "⋮", "⋯", "+++"])
_SYMBOLS = {"true": "1", "false": "0", "+": "1", "-": "-1"}

_DECIMAL = re.compile(r"[+-]?([0-9]{1,30}([.,][0-9]{0,30})?|\.[0-9]{1,30})([eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([., '’_][0-9]{3}){1,3}")
_SMALL = re.compile(r"[+-]?[0-9]{1,3}")
_HEXADECIMAL = re.compile(r"(?i)0x[0-9a-f]+|(?=.*[0-9]|.{8})[0-9a-f]{4,}")
_LARGEST = 10**18

Line: TypeAlias = tuple[int, str]  # its number and its text


class TextRow(NamedTuple):
    """The cells of one line, without the quotes and spaces around them."""

    line: int
    cells: list[str]


@dataclass(frozen=True)
class TextTable:
    """The rows of a file that are not blank. `unit` is what its author calls a row."""

    rows: list[TextRow]
    unit: str = "line"
    gaps: tuple[int, ...] = ()  # rows of empty cells, which in a lone column are missing values

    def fault(self, line: int, cause: str) -> InputError:
        return InputError(f"{self.unit.capitalize()} {line}: {cause}")


@dataclass(frozen=True, eq=False)
class Column:
    """Cells that mean the same kind of thing, and the line that each came from."""

    table: TextTable
    texts: list[str]
    lines: list[int]
    name: str | None = None

    def fault(self, index: int, cause: str) -> InputError:
        """An error that says where cell number `index` is."""
        line = self.lines[index]
        place = f"{self.table.unit.capitalize()} {line}"
        if self.lines.count(line) > 1:
            place += f", entry {index - self.lines.index(line) + 1}"
        return InputError(f"{place}: {cause}")

    def integers(self) -> list[int | None]:
        """The number in each cell, and None where it is marked as missing."""
        spellings = dict.fromkeys(self.texts)
        if "-" in spellings and any(rough_number(t) and t not in "+-" for t in spellings):
            raise self.fault(
                self.texts.index("-"), "among numbers, a lone '-' may be -1, 0 or a missing value."
            )
        grouped = self._has_thousands_separators([t for t in spellings if not is_missing(t)])
        for text in spellings:
            if not is_missing(text):
                spellings[text] = self._integer(text, grouped)
        return [spellings[text] for text in self.texts]

    def _has_thousands_separators(self, spellings: list[str]) -> bool:
        """Whether 1,000 or 1.000 means a thousand here. Only its neighbours can tell."""
        grouped = [text for text in spellings if _GROUPED.fullmatch(text)]
        small = [text for text in spellings if _SMALL.fullmatch(text)]
        if not grouped or len(grouped) + len(small) < len(spellings):
            return False
        if any(not re.fullmatch("[0-9]+[.,]000", text) for text in grouped):
            return True
        if any(int(text) for text in small):
            raise self.fault(
                self.texts.index(grouped[0]),
                f"{quoted(grouped[0])} can be read with a decimal mark or a thousands separator. "
                "Write it with neither.",
            )
        return False

    def _integer(self, text: str, grouped: bool) -> int:
        if text.isascii() and text.isdigit() and len(text) < 18:
            return int(text)
        if text.lower() in _SYMBOLS:
            return int(_SYMBOLS[text.lower()])
        if grouped:
            return int(re.sub("[^0-9-]", "", text))
        if not _DECIMAL.fullmatch(text):
            cause = not_a_number(text)
        elif (number := Decimal(text.replace(",", "."))) != number.to_integral_value():
            cause = f"{quoted(text)} is not a whole number."
        elif abs(number) >= _LARGEST:
            cause = f"{quoted(text)} is too large to be a field element."
        else:
            return int(number)
        raise self.fault(self.texts.index(text), cause)


def not_a_number(text: str) -> str:
    """The cause to give for a cell that should have held a number."""
    if text in SHORTENED or text.startswith("<<"):
        return f"the list was shortened with {quoted(text)} when it was printed. Print all of it."
    advice = ""
    if _HEXADECIMAL.fullmatch(text):
        advice = " It looks like hexadecimal. Give one bit or decimal number for each position."
    elif re.fullmatch(r"[0-9*]*(α|[atz][0-9]*)\^[0-9]+|[0-9]*α", text):
        advice = (
            " It looks like a power of a generator, as in galois's power display. Print the "
            "elements as integers: word.tolist() in galois, or to_integer() in Sage."
        )
    return f"{quoted(text)} is not a number.{advice}"


def is_number(text: str) -> bool:
    return bool(_DECIMAL.fullmatch(text) or _GROUPED.fullmatch(text))


def rough_number(text: str) -> float | None:
    """Enough to judge what a column holds. `Column.integers` then reads it with care."""
    text = _SYMBOLS.get(text.lower(), text)
    return float(text.replace(",", ".")) if _DECIMAL.fullmatch(text) else None


def is_missing(text: str) -> bool:
    return text.lower() in MISSING


def is_numeric(cells: list[str]) -> bool:
    """Whether a row could be data: nothing but numbers, signs, booleans and missing values."""
    return all(is_number(cell) or is_missing(cell) or cell.lower() in _SYMBOLS for cell in cells)
