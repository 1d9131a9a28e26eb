"""From the bytes of a text file to its characters."""

import codecs
import re

from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.expressions import DASHES, INVISIBLE

# The mark of UTF-32 begins with that of UTF-16, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_SPELLINGS = str.maketrans(
    dict.fromkeys(DASHES, "-")
    | dict.fromkeys("\u00a0\u2009\u202f\u3000", " ")
    | dict.fromkeys("“”„", '"')
    | dict.fromkeys(INVISIBLE + "\x1a", "")  # DOS tools end a file with Ctrl-Z
    | dict.fromkeys("\r\x0c\x85\u2028\u2029", "\n")
    | {chr(0xFEE0 + code): chr(code) for code in b"0123456789+,.;"}  # their full-width forms
)
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")


def text_of(data: bytes) -> str:
    """The text of a file, with plain line ends, spaces and minus signs."""
    text = plain_text(_decoded(data))
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise InputError(
            f"Line {line}: the control character {control[0]!r} has no place in a word file. "
            "Save the word as text, .xlsx or .npy."
        )
    return text


def plain_text(text: str) -> str:
    # Python's csv module, used carelessly on Windows, ends lines with \r\r\n.
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").translate(_SPELLINGS)


def _decoded(data: bytes) -> str:
    encoding = _marked_encoding(data)
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise InputError(
                f"The file begins as {error.encoding.upper()} text, "
                f"but is damaged at byte {error.start}."
            ) from None
    # Which code page it is does not matter: they agree on digits, signs and separators.
    return data.decode("cp1252", errors="replace")


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # UTF-16 without a mark shows itself by a zero byte beside every digit.
    for offset, encoding in (1, "utf-16-le"), (0, "utf-16-be"):
        half = data[offset::2]
        if 2 * half.count(0) > len(half) > 4 * data[1 - offset :: 2].count(0):
            return encoding
    return None
