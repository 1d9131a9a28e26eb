"""numpy's .npy files. The header is checked first, and a pickle is never loaded."""

import io
import math
import tokenize

import numpy as np

from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.files.cells import TextRow, TextTable

MAGIC = np.lib.format.MAGIC_PREFIX


def array_table(data: bytes, max_cells: int) -> TextTable:
    stream = io.BytesIO(data)
    try:
        if np.lib.format.read_magic(stream) == (1, 0):
            shape, by_columns, dtype = np.lib.format.read_array_header_1_0(stream)
        else:
            shape, by_columns, dtype = np.lib.format.read_array_header_2_0(stream)
    except (ValueError, TypeError, SyntaxError, RecursionError, tokenize.TokenError):
        raise InputError("The header of the .npy file is damaged.") from None

    if dtype.hasobject:
        raise InputError(
            "The .npy file holds pickled Python objects, which are never loaded. "
            "Save np.asarray(word, dtype=int)."
        )
    if dtype.kind not in "biuf":
        raise InputError(f"The .npy file holds {dtype.name} entries, not real numbers.")
    if len(shape) not in (1, 2) or min(shape) < 1 or math.prod(shape) > max_cells:
        raise InputError(
            f"The .npy file has the shape {shape}. A word is q values, or rows of x and value."
        )
    promised, present = math.prod(shape) * dtype.itemsize, len(data) - stream.tell()
    if promised != present:
        raise InputError(
            f"The .npy file has {present} bytes of data where its header promises {promised}."
        )

    array = np.frombuffer(stream.read(), dtype).reshape(shape, order="F" if by_columns else "C")
    rows = array.astype(int if dtype.kind == "b" else dtype).reshape(shape[0], -1).tolist()
    return TextTable(
        [TextRow(i, [str(cell) for cell in row]) for i, row in enumerate(rows)], "index"
    )
