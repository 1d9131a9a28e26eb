"""Excel's .xlsx files, which are zip archives and can be far larger than they look."""

import io
import warnings
import zipfile
from contextlib import closing
from itertools import chain, pairwise

from charpoly_edu import limits
from charpoly_edu.exceptions import Cancelled, InputError, TooLarge
from charpoly_edu.progress import report
from charpoly_edu.reading.files.cells import TextRow, TextTable, is_number
from charpoly_edu.reading.files.encodings import plain_text
from charpoly_edu.reading.messages import quoted

MAGIC = b"PK\x03\x04"
UNPACKED_FACTOR = 4  # times the limit on a file's size

_BYTES_FOR_A_CELL = 2  # empty cells are not stored, so the size alone does not bound them

Sheets = dict[str, list[TextRow]]


def workbook_table(data: bytes) -> TextTable:
    """The one sheet that holds the data."""
    try:
        _check_archive(data)
        sheets = _sheets(data, computed=False)
        if any(_is_formula(c) for rows in sheets.values() for row in rows for c in row.cells):
            sheets = _with_results(sheets, _sheets(data, computed=True))
    except (InputError, Cancelled):
        raise
    except Exception as error:  # openpyxl lets errors of every kind out of a damaged file
        raise InputError(f"The .xlsx file is damaged: {quoted(str(error))}.") from None

    with_data = [name for name, rows in sheets.items() if _holds_data(rows)]
    if len(with_data) > 1:
        raise InputError(
            f"The sheets {quoted(with_data[0])} and {quoted(with_data[1])} both hold numbers. "
            "Keep only the one with the word."
        )
    rows = sheets[with_data[0]] if with_data else max(sheets.values(), key=len, default=[])
    spans = (range(above.line + 1, below.line) for above, below in pairwise(rows))
    return TextTable(rows, "row", gaps=tuple(chain.from_iterable(spans)))


def _check_archive(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
    if not any(member.filename.startswith("xl/") for member in members):
        raise InputError(
            "The file is a zip archive (such as .zip, .npz or .ods) but no Excel workbook. "
            "Save the word as text, .xlsx or .npy."
        )
    size = sum(member.file_size for member in members)
    limit = UNPACKED_FACTOR * limits.current().file_bytes
    if size > limit:
        raise TooLarge(f"The workbook unpacks to {size:,} bytes, past the limit of {limit:,}.")


def _sheets(data: bytes, computed: bool) -> Sheets:
    import openpyxl  # slow to import, and most words are text

    sheets: Sheets = {}
    limit = budget = limits.current().file_bytes // _BYTES_FOR_A_CELL
    with (
        warnings.catch_warnings(action="ignore"),  # about styles, which play no part here
        closing(openpyxl.load_workbook(io.BytesIO(data), True, data_only=computed)) as workbook,
    ):
        for sheet in workbook.worksheets:
            sheet.reset_dimensions()  # some programs state a wrong size
            rows = sheets[sheet.title] = []
            for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
                budget -= 1 + len(values)
                if budget < 0:
                    raise TooLarge(f"The workbook spans more cells than the limit of {limit:,}.")
                if number % 4096 == 0:
                    report("Reading the workbook")
                cells = ["" if v is None else plain_text(str(v)).strip() for v in values]
                if any(cells) and not cells[0].startswith(("# ", "//")):
                    rows.append(TextRow(number, cells))
    return sheets


def _is_formula(cell: str) -> bool:
    return cell.startswith(("=", "<openpyxl"))  # array formulas are objects


def _with_results(formulas: Sheets, results: Sheets) -> Sheets:
    """A formula that was never computed stays as it is, lest it pass for an erasure."""
    for name, rows in formulas.items():
        computed = dict(results[name])
        for line, cells in rows:
            for index, result in enumerate(computed.get(line, [])):
                cells[index] = result or cells[index]
    return formulas


def _holds_data(rows: list[TextRow]) -> bool:
    """Notes have a number here and there; data is mostly numbers."""
    cells = [cell for row in rows for cell in row.cells if cell]
    numbers = sum(map(is_number, cells))
    return numbers >= 3 and 2 * numbers > len(cells)
