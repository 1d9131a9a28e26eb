"""What a program printed, without the prompts, labels and footers around the values."""

import re
from collections.abc import Iterable, Iterator

from charpoly_edu.algebra.fields import Field
from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.elements import plain_elements
from charpoly_edu.reading.files.cells import Line, TextRow

# What comes before a list or a string: "v = ", "v <- ", "%2 = ", "Out[2]: ".
LABEL = r"(?:(?:[A-Za-z_%][\w.]{0,30}|Out\s?\[[0-9]+\])\s*(?::=|<-|=|:)\s*+)?"

_PROMPT = re.compile(
    r"(?:(?![0-9])[\w(): ]{0,16}>{1,3}|sage:|In ?\[[0-9]+\]:=?|\?(?= .*[a-z]\()|\[[0-9]+,?\](?= ))"
    r"(?:\s+|$)"
)
_NUMBERS_OR_OPENING = re.compile(r"(?:[0-9]L?[^\w.*^/%]{1,12}){3}[0-9]|[-+0-9]{8}|[\[({,]\s*$")
_FRAME = re.compile(
    r"""Columns?\ [0-9]+(\ [a-z]+\ [0-9]+)?:? | Levels:\ .* | (\[,[0-9]+\]\s*)+ | \[\[[0-9]+\]\]
      | \[[0-9]+\ rows\ x\ [0-9]+\ columns\] | ((Name|Length):\ .*,\ )?dtype:\ \w+""",
    re.VERBOSE,
)
_STRING = re.compile(rf"""{LABEL}["']?(?:0b)?([-+0-9? ]++)["']?;?\s*""")


def without_frame(lines: Iterable[Line], GF: Field) -> Iterator[Line]:
    """The lines that hold values, with field elements as plain numbers."""
    for number, line in lines:
        if _FRAME.fullmatch(line.rstrip()):
            continue
        if "(" in line:
            try:
                line = plain_elements(line, GF)
            except InputError as error:
                raise InputError(f"Line {number}: {error}") from None
        if prompt := _PROMPT.match(line):
            line = line[prompt.end() :]
            typed = "]" not in prompt[0].rstrip()[-1] and re.search("[a-z]|^$", line)
            if typed and not _NUMBERS_OR_OPENING.search(line):
                continue  # the command that printed the word
        yield number, line


def string_rows(lines: list[Line], q: int) -> list[TextRow] | None:
    """One cell for each character, if the lines below any title are a string of signs or digits."""
    found = []
    for number, line in lines:
        if string := _STRING.fullmatch(line):
            found.append((number, string[1]))
        elif found or not re.search(r"[^\W\d]", line):
            return None
    groups = [group for _, string in found for group in string.split()]
    symbols, shortest = "".join(groups), min(map(len, groups[:-1] or groups), default=0)
    signs = set(symbols) <= set("+-0?") and symbols.strip("0?")
    bits = set(symbols) <= set("01?") and shortest >= 4 and len(symbols) == q
    digits = set(symbols) <= set("0123456789?") and shortest >= 8  # too long for an element
    if not (signs or bits or digits):
        return None
    if len(symbols) != q:
        raise InputError(
            f"Line {found[0][0]}: the string has {len(symbols)} symbols, but a word over GF({q}) "
            f"has {q}. Check q, and give one sign or digit for each element, not hexadecimal."
        )
    return [
        TextRow(number, [symbol]) for number, string in found for symbol in string.replace(" ", "")
    ]
