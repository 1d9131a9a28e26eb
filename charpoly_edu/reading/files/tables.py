"""Any file as a table of text. The contents decide what kind it is, never the name."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

from charpoly_edu import limits
from charpoly_edu.algebra.fields import Field
from charpoly_edu.exceptions import InputError, TooLarge
from charpoly_edu.reading.files import arrays, workbooks
from charpoly_edu.reading.files.cells import TextTable
from charpoly_edu.reading.files.delimited import content_lines, delimited_table, without_rules
from charpoly_edu.reading.files.encodings import text_of
from charpoly_edu.reading.files.lists import list_rows, list_tokens
from charpoly_edu.reading.files.printed import string_rows, without_frame

T = TypeVar("T")

_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook (.xls), or one with a password",
    b"\x1f\x8b": "compressed with gzip",
    b"\x80\x04": "a Python pickle, which is never loaded",
    b"\x80\x05": "a Python pickle, which is never loaded",
    b"%PDF": "a PDF document",
    b"{\\rtf": "in Rich Text Format",
    b"\x89PNG": "a picture",
}
_SPARE_ROWS = 1000


def read_table(data: bytes, GF: Field) -> TextTable:
    """The rows of a file that should hold a word over GF."""
    require_small_file(len(data))
    q = GF.order
    most = 4 * q + _SPARE_ROWS  # enough for a pretty-printed list of pairs
    if data.startswith(arrays.MAGIC):
        return arrays.array_table(data, max_cells=most)
    if data.startswith(workbooks.MAGIC):
        return workbooks.workbook_table(data)
    for magic, kind in _OTHER_FORMATS.items():
        if data.startswith(magic):
            raise InputError(f"The file is {kind}. Save the word as text, .xlsx or .npy.")
    lines = list(_at_most(without_frame(content_lines(text_of(data)), GF), 2 * most, "rows", q))
    if rows := string_rows(lines, q):  # where dashes are signs, and no rule under a header
        table = TextTable(rows)
    elif tokens := list_tokens(lines := without_rules(lines)):
        table = TextTable(list_rows(_at_most(tokens, 8 * most, "entries and brackets", q)))
    else:
        table = delimited_table(lines)
    for line, cells in _at_most(table.rows, most, "rows", q):
        if len(cells) > most:
            raise table.fault(line, f"{len(cells)} cells are too many for GF({q}). Check q.")
    return table


def require_small_file(size: int) -> None:
    """Refuse a file that is past the limit."""
    limit = limits.current().file_bytes
    if size > limit:
        raise TooLarge(f"The file is larger than the limit of {limit:,} bytes.")


def _at_most(parts: Iterable[T], most: int, what: str, q: int) -> Iterator[T]:
    for count, part in enumerate(parts):
        if count == most:
            raise InputError(
                f"The file has more than {most} {what}, but a word over GF({q}) has {q} values. "
                "Check q."
            )
        yield part
