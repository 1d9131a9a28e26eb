"""Text in lines, with cells between commas, semicolons, tabs, bars or spaces."""

import csv
import re
from collections.abc import Iterator
from itertools import islice

from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.files.cells import Line, TextRow, TextTable

_LINE = re.compile(r"\S.*|\t.*")
_HASH = r"\#(?![A-Z/0]{1,12}[!?]|N/A|NV\b)"  # but #DIV/0! and its like are cells of a spreadsheet
_PERCENT = r'%(?![0-9]+ = \w*[\[("])'  # but PARI/GP numbers its answers so
_COMMENT = re.compile(rf'^"?({_HASH}|{_PERCENT}|//|```)|(?<=\s)({_HASH}|//)|\#(?=\s|$)')
_RULE = re.compile(r"[-=_+|: \t]*")  # drawn under a header
_WORD = re.compile(r"(?![eE][+-]?[0-9])[^\W\d]")
_QUOTED = re.compile(r'"[^"]*"')
_NOT_A_DECIMAL_COMMA = re.compile(r"(?<![0-9]),|,(?!0+([eE][+-]?[0-9]+)?(\s|$))")
_ARROW = re.compile(r"^([0-9]+) ?(:|=>|->) ")  # "3: -1" is a row too
_SAMPLE = 200


def content_lines(text: str) -> Iterator[Line]:
    """The numbered lines of `text`, without comments and blank lines."""
    number, counted = 1, 0
    for found in _LINE.finditer(text):
        number += text.count("\n", counted, found.start())
        counted = found.start()
        line = found[0]
        if comment := _COMMENT.search(line):
            line = line[: comment.start()]
        if line.strip():
            yield number, line


def without_rules(lines: list[Line]) -> list[Line]:
    return [(n, s) for n, s in lines if not (("--" in s or "==" in s) and _RULE.fullmatch(s))]


def delimited_table(lines: list[Line]) -> TextTable:
    lines = [(n, _ARROW.sub(r"\1 ", s) if ":" in s or ">" in s else s) for n, s in lines]
    delimiter, rows = _delimiter([line for _, line in lines]), []
    for number, line in lines:
        try:
            cells = _split(line, delimiter)
        except csv.Error as error:
            raise InputError(f"Line {number}: the quotes cannot be read ({error}).") from None
        rows.append(TextRow(number, cells))
    gaps = tuple(number for number, cells in rows if not any(cells))
    return TextTable([row for row in rows if any(row.cells)], gaps=gaps)


def _delimiter(lines: list[str]) -> str:
    """Judged by the lines of numbers alone, since a title may hold any punctuation."""
    numeric = [line for line in lines if not _WORD.search(line)] or lines[-_SAMPLE:]
    sample = [_QUOTED.sub("0", line).strip(" ") for line in islice(numeric, _SAMPLE)]

    def usual(pattern: str) -> bool:
        return 2 * sum(bool(re.search(pattern, line)) for line in sample) >= len(sample)

    for delimiter, pattern in (";", ";"), ("|", r"\|"), ("\t", r"[0-9] *\t[\t ]*[-+0-9]"):
        if usual(pattern):
            return delimiter
    if usual(",") and not _commas_are_decimal(numeric):
        return ","
    return " "


def _commas_are_decimal(lines: list[str]) -> bool:
    """Tell the value "1,0" from the position 1 with the value 0."""
    if any(_NOT_A_DECIMAL_COMMA.search(line) or '"' in line for line in lines):
        return False
    # As positions, the numbers before the commas would be alone there, distinct and not negative.
    before = [line.partition(",")[0].strip() for line in lines]
    return (
        len(set(before)) < len(before)
        or not all(text.isdigit() for text in before)
        or any(line.count(",") > 1 for line in lines)
    )


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        line = line.replace("\t", " ").strip()
    elif delimiter == "|":
        line = line.strip().removeprefix("|")
    if '"' in line:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    else:
        cells = line.split(None if delimiter == " " else delimiter)
    return [cell.strip().strip("'") for cell in cells]
