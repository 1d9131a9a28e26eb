"""Any file as a table of text. The contents decide what kind it is, never the name."""

from collections.abc import Iterable
from itertools import islice
from typing import TypeVar

from charpoly_edu import limits
from charpoly_edu.exceptions import InputError, TooLarge
from charpoly_edu.reading import arrays, workbooks
from charpoly_edu.reading.cells import Table
from charpoly_edu.reading.delimited import content_lines, delimited_rows
from charpoly_edu.reading.encodings import text_of
from charpoly_edu.reading.pasted import is_pasted, pasted_rows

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


def read_table(data: bytes, q: int) -> Table:
    """The rows of a file that should hold a word of length q."""
    require_small_file(len(data))
    most = 4 * q + _SPARE_ROWS  # enough for a pretty-printed list of pairs
    if data.startswith(arrays.MAGIC):
        return arrays.array_table(data, max_cells=most)
    if data.startswith(workbooks.MAGIC):
        return workbooks.workbook_table(data)
    for magic, kind in _OTHER_FORMATS.items():
        if data.startswith(magic):
            raise InputError(f"The file is {kind}. Save the word as text, .xlsx or .npy.")
    lines = _at_most(content_lines(text_of(data)), most, q)
    rows = pasted_rows(lines) if is_pasted(lines) else delimited_rows(lines)
    table = Table(_at_most(rows, most, q))
    for line, cells in table.rows:
        if len(cells) > most:
            raise table.fault(line, f"{len(cells)} cells are too many for GF({q}). Check q.")
    return table


def require_small_file(size: int) -> None:
    """Refuse a file that is past the limit."""
    limit = limits.current().file_bytes
    if size > limit:
        raise TooLarge(f"The file is larger than the limit of {limit:,} bytes.")


def _at_most(rows: Iterable[T], most: int, q: int) -> list[T]:
    kept = list(islice(rows, most + 1))
    if len(kept) > most:
        raise InputError(
            f"The file has more than {most} rows, but a word over GF({q}) has {q} values. Check q."
        )
    return kept
