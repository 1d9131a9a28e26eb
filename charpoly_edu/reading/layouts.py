"""Which cells of a table are positions and which are values."""

from collections import Counter
from typing import NamedTuple

from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.cells import Column, Row, Table, is_number, is_numeric
from charpoly_edu.reading.headers import role, split_header, trimmed
from charpoly_edu.reading.messages import quoted


class Layout(NamedTuple):
    """Values with their positions, or all q values in order where `positions` is None."""

    values: Column
    positions: Column | None = None


def find_layout(table: Table, q: int) -> Layout:
    table = _without_margin(table)
    if sideways := _sideways(table, q):
        return sideways
    header, rows = split_header(table)
    widths = Counter(len(trimmed(row.cells)) for row in rows)
    width = max(widths, key=lambda width: (widths[width], width), default=0)
    if width == 1 and 2 in widths and len({row.cells[0] for row in rows}) == len(rows):
        width = 2  # rows of x,value, of which most have no value

    names = trimmed(header or [])
    if header and len(names) == width - 1 and names == header:
        names = ["", *names]  # R and pandas print no name above the index
    roles = [role(name) for name in names]
    if "position" in roles and "value" in roles and len(rows) > 1 and len(rows[0].cells) > 1:
        return _named_columns(table, rows, names)
    if roles[:1] == ["value"] and not any(is_number(c) for row in rows for c in row.cells[1:]):
        rows, width = [Row(line, cells[:1]) for line, cells in rows], 1  # the rest are notes
    if width == 2 and not (len(rows) == 1 and q == 2 and not names):
        return _two_columns(table, rows, roles if len(roles) == 2 else [None, None], q)
    if width == 3 and len(rows) > 1 and _counts_rows([row.cells[0] for row in rows]):
        return Layout(_column(table, rows, 2, width), _column(table, rows, 1, width))
    return Layout(_in_order(table, rows, q, width))


def _without_margin(table: Table) -> Table:
    """A sheet may begin some columns from the left."""
    if table.unit == "line" and len(table.rows) == 1:
        return table  # in a single row, an empty first cell is a missing value
    margin = None
    for _, cells in table.rows:
        if is_numeric(cells):
            indent = next(index for index, cell in enumerate(cells) if cell)
            margin = indent if margin is None else min(margin, indent)
        if margin == 0:
            return table
    if margin is None:
        return table
    rows = [
        row if any(row.cells[:margin]) else Row(row.line, row.cells[margin:]) for row in table.rows
    ]
    return Table(rows, table.unit)


def _sideways(table: Table, q: int) -> Layout | None:
    """A row of values after a label, possibly under a row of their positions."""
    long = [row for row in table.rows if len(row.cells) > 3 and is_numeric(row.cells[1:])]
    if not 1 <= len(long) <= 2 or long != table.rows[-len(long) :]:
        return None
    if len(table.rows) > len(long) and any(
        is_numeric(row.cells) or role(row.cells[0]) == "index" for row in table.rows[: -len(long)]
    ):
        return None
    labelled = not is_number(long[0].cells[0])
    if len(long) == 1:
        if role(long[0].cells[0]) != "value":
            return None
        return Layout(_in_order(table, [Row(long[0].line, long[0].cells[1:])], q, q))

    top, bottom = (Row(row.line, trimmed(row.cells[labelled:])) for row in long)
    if len(bottom.cells) > len(top.cells) or len(top.cells) + len(bottom.cells) == q:
        return None  # a list that was wrapped onto a second line
    if len(set(top.cells)) < len(top.cells) and role(long[0].cells[0]) != "position":
        return None
    values = bottom.cells + [""] * (len(top.cells) - len(bottom.cells))
    return Layout(
        Column(table, values, [bottom.line] * len(values)),
        Column(table, top.cells, [top.line] * len(values)),
    )


def _named_columns(table: Table, rows: list[Row], names: list[str]) -> Layout:
    def only(wanted: str) -> Column:
        found = [index for index, name in enumerate(names) if role(name) == wanted]
        exact = [index for index in found if names[index].lower() in ("x", "value")]
        if len(exact or found) > 1:
            first, second = (quoted(names[index]) for index in (exact or found)[:2])
            raise InputError(
                f"The columns {first} and {second} could both hold the {wanted}s. "
                "Name one column x and one value."
            )
        return _column(table, rows, (exact or found)[0], len(names))

    return Layout(only("value"), only("position"))


def _two_columns(table: Table, rows: list[Row], roles: list[str | None], q: int) -> Layout:
    first, second = (_column(table, rows, index, 2) for index in (0, 1))
    if roles[0] == "value":
        return Layout(first, second)
    if roles[0] != "index":
        return Layout(second, first)
    # An index may count from 0 or from 1, so it tells positions only when it is complete.
    if len(rows) == q and _counts_rows(first.texts):
        return Layout(second)
    if set(first.integers()) == set(range(q)):
        return Layout(second, first)
    raise InputError(
        f"The file has {len(rows)} values beside an index, but a word over GF({q}) has {q}. "
        "If the first column holds positions, name it x."
    )


def _counts_rows(texts: list[str]) -> bool:
    return any(
        all(text == str(count) for count, text in enumerate(texts, start)) for start in (0, 1)
    )


def _column(table: Table, rows: list[Row], index: int, width: int) -> Column:
    # A sheet does not store empty cells, but a line of text without its separator is damaged.
    least = index + 1 if table.unit == "line" else 0
    for line, cells in rows:
        if any(cells[width:]) or len(cells) < least:
            raise table.fault(
                line, f"expected {width} cells, but found {quoted(', '.join(cells))}."
            )
    texts = [cells[index] if index < len(cells) else "" for _, cells in rows]
    return Column(table, texts, [row.line for row in rows])


def _in_order(table: Table, rows: list[Row], q: int, width: int) -> Column:
    """One row, one column, or a list that was wrapped onto several lines."""
    if width == 1:
        column = _column(table, rows, 0, width)
    else:
        rows = [Row(line, trimmed(cells)) for line, cells in rows]
        column = Column(
            table,
            [cell for row in rows for cell in row.cells],
            [row.line for row in rows for _ in row.cells],
        )
    if len(column.texts) == q:
        return column

    column.integers()  # a cell that is no number explains more than the count does
    where = f"{table.unit}s {rows[0].line} to {rows[-1].line}" if rows[1:] else ""
    where = where or (f"{table.unit} {rows[0].line}" if rows else "the file")
    advice = "Check q, or give rows of x,value to leave positions out."
    if len(column.texts) == q + 1 and column.texts[0] == "0":
        advice = "If the first 0 is a data frame's name for the column, delete it."
    elif width > 2 and len(rows) > 1:
        advice = f"If these are {width} columns, name one x and one value."
    raise InputError(
        f"There are {len(column.texts)} values in {where}, but a word over GF({q}) has {q}. "
        + advice
    )
