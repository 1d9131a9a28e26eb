"""Rows and columns of text, and the numbers that are written in them."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.messages import quoted

MISSING = frozenset(["", "?", "na", "n/a", "#n/a", "<na>", "nan", "none", "null"])

_DECIMAL = re.compile(r"[+-]?([0-9]{1,30}([.,][0-9]{0,30})?|\.[0-9]{1,30})([eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([., '’_][0-9]{3}){1,3}")
_SMALL = re.compile(r"[+-]?[0-9]{1,3}")
_LARGEST = 10**18


class Row(NamedTuple):
    """The cells of one line, without the quotes and spaces around them."""

    line: int
    cells: list[str]


@dataclass(frozen=True)
class Table:
    """The rows of a file that are not blank. `unit` is what its author calls a row."""

    rows: list[Row]
    unit: str = "line"

    def fault(self, line: int, cause: str) -> InputError:
        return InputError(f"{self.unit.capitalize()} {line}: {cause}")


@dataclass(frozen=True)
class Column:
    """Cells that mean the same kind of thing, and the line that each came from."""

    table: Table
    texts: list[str]
    lines: list[int]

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
    if text in ("...", "…"):
        return "the list was shortened with '...' when it was printed. Print all of it."
    return f"{quoted(text)} is not a number."


def is_number(text: str) -> bool:
    return bool(_DECIMAL.fullmatch(text) or _GROUPED.fullmatch(text))


def is_missing(text: str) -> bool:
    return text.lower() in MISSING


def is_numeric(cells: list[str]) -> bool:
    """Whether a row could be data: nothing in it but numbers and marks for a missing one."""
    return all(is_number(cell) or is_missing(cell) for cell in cells)
