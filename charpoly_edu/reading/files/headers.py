"""Where the data of a table begins, and what its header calls the columns."""

import re

from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.files.cells import (
    SHORTENED,
    TextRow,
    TextTable,
    is_number,
    is_numeric,
    not_a_number,
)

_ROLES = {
    "position": r"x|α|alpha|pos|positions?|points?|elements?",
    "value": r"values?|val|r|y|word|received|signs?|chips?|bits?|chi|χ|trace|(r|chi|χ|tr)\(.*\)",
    "polynomial": r"[fg]x?|[fgp]\(.*\).*",
    "index": r"|index|idx|row|no\.?|unnamed: 0",
}
_LONGEST_PREAMBLE = 200
_MOST_COLUMNS = 200


def role(name: str | None) -> str | None:
    """What a column of this name holds: one of the keys above, or None if that is unknown."""
    if name is None:
        return None
    plain = name.strip().lower()
    return next((role for role, names in _ROLES.items() if re.fullmatch(names, plain)), None)


def split_header(table: TextTable) -> tuple[list[str] | None, list[TextRow]]:
    """The header, if there is one, and the rows of data. Titles are dropped."""
    rows = table.rows
    start = _after_named_header(rows) or next(
        (index for index, row in enumerate(rows) if is_numeric(row.cells)), len(rows)
    )
    if start == len(rows):
        raise _no_data(table)
    if _is_default_header(rows[start].cells):
        return rows[start].cells, rows[start + 1 :]
    if start == 0:
        return None, rows

    width = len(trimmed(rows[start].cells))
    above = rows[start - 1]
    if above.cells == ["x"] and start > 1 and len(rows[start - 2].cells) == width - 1:
        return ["x", *rows[start - 2].cells], rows[start:]  # pandas names an index a line lower
    if len(trimmed(above.cells)) >= width - 1 and not any(map(is_number, above.cells)):
        return above.cells, rows[start:]
    for row in rows[:start]:
        _require_title(table, row, width)
    return None, rows[start:]


def trimmed(cells: list[str]) -> list[str]:
    """`cells` without the empty ones at the end."""
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]


def _after_named_header(rows: list[TextRow]) -> int:
    """The index of the row under a header with our own names; 0 if none precedes the data."""
    start = 0
    for index, (_, cells) in enumerate(rows[:_LONGEST_PREAMBLE]):
        if is_numeric(cells) and len(trimmed(cells)) > 1:
            break
        names = [cell.lower() for cell in trimmed(cells)[:_MOST_COLUMNS]]
        ours = {"position", "value"} <= set(map(role, names)) or names[:1] == ["value"]
        below = rows[index + 1].cells if index + 1 < len(rows) else []
        pairs = zip(names, below, strict=False) if len(below) == len(cells) > 1 else ()
        x_is_named = any(name == "x" and is_number(cell) for name, cell in pairs)
        if ours or x_is_named or (start == index > 0 and names == ["x"]):
            start = index + 1
    return start


def _is_default_header(cells: list[str]) -> bool:
    """A data frame without column names numbers them, above an index without a name."""
    return cells in (["", "0"], ["", "0", "1"])


def _require_title(table: TextTable, row: TextRow, width: int) -> None:
    """A first row of data with a typing error must not be dropped as a title."""
    cells = trimmed(row.cells)
    if is_number(cells[0]) or (len(cells) == width and any(map(is_number, cells))):
        raise _first_fault(table, row, " If this is a title, begin it with #.")


def _no_data(table: TextTable) -> InputError:
    with_digits = [row for row in table.rows if re.search("[0-9]|^[A-F]{8,}$", "".join(row.cells))]
    if not with_digits:
        return InputError("The file holds no values.")
    return _first_fault(table, max(with_digits, key=lambda row: len(row.cells)))


def _first_fault(table: TextTable, row: TextRow, advice: str = "") -> InputError:
    others = [cell for cell in row.cells if not is_numeric([cell])]
    text = max(others or row.cells, key=lambda cell: cell in SHORTENED)
    return table.fault(row.line, not_a_number(text) + advice)
