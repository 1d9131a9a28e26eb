"""How the cells of a table lie: as a list, in columns, or sideways in rows."""

from collections import Counter
from collections.abc import Container
from dataclasses import replace

from charpoly_edu import limits
from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.files.cells import (
    SHORTENED,
    Column,
    TextRow,
    TextTable,
    is_number,
    is_numeric,
    not_a_number,
)
from charpoly_edu.reading.files.columns import Layout, assign_columns, counts_rows
from charpoly_edu.reading.files.headers import role, split_header, trimmed
from charpoly_edu.reading.messages import quoted


def find_layout(table: TextTable, q: int, alphabet: Container[object]) -> Layout:
    """`alphabet` has the numbers that a value may be written as."""
    table = _without_margin(table)
    if sideways := _sideways(table, q):
        return assign_columns(sideways, q, alphabet) if sideways[1:] else Layout(sideways[0])
    header, rows = split_header(table)
    for line, cells in rows:
        if cells[0] in SHORTENED:
            raise table.fault(line, not_a_number(cells[0]))
    widths = Counter(len(trimmed(row.cells)) for row in rows)
    width = max(widths, key=lambda width: (widths[width], width), default=0)
    distinct = len({row.cells[0] for row in rows}) == len(rows)
    if width == 1 and 2 in widths and distinct:
        width = 2  # rows of x,value, of which most have no value

    names = max(trimmed(header or []), (header or [])[:width], key=len)
    if header and len(header) == width - 1:
        names = ["", *(names if width > 2 else ["value"])]  # R and pandas leave an index unnamed
    roles = [role(name) for name in names]
    if "position" in roles and "value" in roles and len(rows) > 1 and len(rows[0].cells) > 1:
        return _in_columns(table, rows, names, len(names), q, alphabet)
    if roles[:1] == ["value"] and not any(is_number(c) for row in rows for c in row.cells[1:]):
        rows, width = [TextRow(line, cells[:1]) for line, cells in rows], 1  # the rest are notes
    if width == 2:
        is_table = not (len(rows) == 1 and q == 2 and not names)
    else:
        is_wrapped_list = sum(n * count for n, count in widths.items()) == q
        has_positions = len(rows) > 3 and (distinct or "position" in roles) and not is_wrapped_list
        is_counted = len(rows) > 1 and counts_rows([row.cells[0] for row in rows])
        is_table = width > 2 and (is_counted or has_positions)
    if not is_table:
        return Layout(_in_order(table, rows, q, width))
    if width <= len(names) <= max(len(row.cells) for row in rows):
        return _in_columns(table, rows, names, len(names), q, alphabet)
    return _in_columns(table, rows, [], width, q, alphabet)  # the line above is only a title


def _without_margin(table: TextTable) -> TextTable:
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
        row if any(row.cells[:margin]) else TextRow(row.line, row.cells[margin:])
        for row in table.rows
    ]
    return replace(table, rows=rows)


def _sideways(table: TextTable, q: int) -> list[Column]:
    """A row of values after a label, or a few long rows that stand for columns."""
    long = [row for row in table.rows if len(row.cells) > 3 and is_numeric(row.cells[1:])]
    if not long or long != table.rows[-len(long) :]:
        return []
    if len(long) > max(2, min(4, len(long[0].cells) - 2)) or any(
        is_numeric(row.cells) or role(row.cells[0]) == "index" for row in table.rows[: -len(long)]
    ):
        return []
    labelled = not is_number(long[0].cells[0])
    names = [row.cells[0] if labelled and not is_number(row.cells[0]) else None for row in long]
    if len(long) == 1:
        if role(names[0]) != "value":
            return []
        return [_in_order(table, [TextRow(long[0].line, long[0].cells[1:])], q, q)]

    rows = [trimmed(row.cells[labelled:]) for row in long]
    lengths = [len(cells) for cells in rows]
    if "position" not in map(role, names):
        if max(lengths) > lengths[0] or sum(lengths) == q or len(set(rows[0])) < lengths[0]:
            return []  # a list that was wrapped
        names[0] = names[0] or None  # the numbers of a data frame's columns are no index
    return [
        Column(table, cells + [""] * (max(lengths) - len(cells)), [line] * max(lengths), name)
        for cells, (line, _), name in zip(rows, long, names, strict=True)
    ]


def _in_columns(
    table: TextTable,
    rows: list[TextRow],
    names: list[str],
    width: int,
    q: int,
    alphabet: Container[object],
) -> Layout:
    limits.require_at_most("The number of cells", width * len(rows), limits.current().file_bytes)
    lines = [row.line for row in rows]
    columns = [
        Column(table, [cells[i] if i < len(cells) else "" for _, cells in rows], lines, name)
        for i, name in enumerate(names or [None] * width)
    ]
    layout = assign_columns(columns, q, alphabet)
    _require_cells(table, rows, 1 + max(columns.index(c) for c in layout if c), width)
    return layout


def _require_cells(table: TextTable, rows: list[TextRow], least: int, width: int) -> None:
    # A sheet does not store empty cells, but a line of text without its separator is damaged.
    for line, cells in rows:
        if any(cells[width:]) or (len(cells) < least and table.unit == "line"):
            raise table.fault(
                line, f"expected {width} cells, but found {quoted(', '.join(cells))}."
            )


def _with_gaps(table: TextTable, rows: list[TextRow], q: int) -> list[TextRow]:
    """A lone column with its empty cells, if they complete it. Otherwise they are blank rows."""
    top = table.rows[-len(rows) - 1].line if len(table.rows) > len(rows) else 0
    # With its default name 0 on top, a data frame's column has q cells when one is left out.
    complete = (q, q + 1) if (top, rows[0].cells[0], table.unit) == (0, "0", "line") else (q,)
    top = top if table.unit == "line" else rows[0].line  # a sheet has empty rows under a title
    gaps = [TextRow(line, [""]) for line in table.gaps if line > top]
    return sorted(rows + gaps, key=lambda row: row.line) if len(rows + gaps) in complete else rows


def _in_order(table: TextTable, rows: list[TextRow], q: int, width: int) -> Column:
    """One row, one column, or a list that was wrapped onto several lines."""
    if width == 1:
        _require_cells(table, rows, 1, 1)
        rows = [TextRow(line, cells[:1]) for line, cells in _with_gaps(table, rows, q)]
    else:
        rows = [TextRow(line, trimmed(cells)) for line, cells in rows]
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
    elif width == 1 and len(rows) < q == rows[-1].line - rows[0].line + 1:
        advice = "If the blank lines among them are missing values, write ? on each."
    elif len(column.texts) == q - 1:
        advice = "Check q. If the list starts at x = 1, put the value at 0, or ?, in front."
    elif len(column.texts) in (2 * q, 3 * q):
        advice = "If a table was wrapped when it was printed, print it with one row for each x."
    elif width > 2 and len(rows) > 1:
        advice = f"If these are {width} columns, name one x and one value."
    raise InputError(
        f"There are {len(column.texts)} values in {where}, but a word over GF({q}) has {q}. "
        + advice
    )
