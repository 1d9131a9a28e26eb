"""Lists, tuples, dictionaries and arrays, as Python, numpy, galois and Sage print them."""

import re
from collections.abc import Iterator

from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.cells import Row
from charpoly_edu.reading.messages import quoted

_NAME = r"[A-Za-z_][\w.]{0,30}"
_FIELD = r"GF\([0-9^* ]{1,20}\)"
_OPENING = re.compile(
    rf"""(?:(?:>>>|sage:|Out\s?\[[0-9]+\]:)\s*)?
         (?:{_NAME}\s*=\s*)?
         (?:vector\({_FIELD},\s*|{_FIELD}\(|{_NAME}\((?=\[))?
         (?=[\[({{][\[({{\s]{{0,99}}(?:$|["']?[-+0-9]|None|null|nan|NaN|np\.|GF\())""",
    re.VERBOSE,
)
_WRAPPED_SCALAR = re.compile(
    r"(?:np\.\w{1,9}|GF)\(([-+.\w]{1,40})(?:, order=[0-9^]{1,20})?\)",
)
_AFTER_THE_LIST = re.compile(r"(?:[\s,;)]|(?:dtype|order)=[\w.^]+)*+")
_TOKEN = re.compile(r"[\[\](){},]|[^\[\](){},:\s]+")


def is_pasted(lines: list[tuple[int, str]]) -> bool:
    return _start(lines) is not None


def pasted_rows(lines: list[tuple[int, str]]) -> Iterator[Row]:
    """One row for each inner list or dictionary entry, or for each line of a flat list."""
    depth, cells, first, previous, outer = 0, list[str](), 0, "", ""
    for number, token in _tokens(lines):
        ends_row = token in "[](){}" or (
            depth == 1 and (token == "," if outer == "{" else number != first)
        )
        if cells and ends_row:
            yield Row(first, cells)
            cells = []
        if token in "[({":
            depth, outer = depth + 1, outer or token
        elif token in "])}":
            depth -= 1
        elif token == "," and previous in ",[({":
            raise InputError(f"Line {number}: an entry is missing before a comma.")
        elif token != ",":
            first = first if cells else number
            cells.append(token.strip("'\"") or "?")  # an empty string marks a missing value
        previous = token


def _start(lines: list[tuple[int, str]]) -> tuple[int, int] | None:
    """Where the list opens. Titles may come before it, and data may not."""
    for index, (_, line) in enumerate(lines):
        if opening := _OPENING.match(line):
            if not re.search(r"[\])}]\s*(?!dtype|order)[A-Za-z]", line):  # "(2021) recording"
                return index, opening.end()
        elif not re.search("[A-Za-z]", line):
            break
    return None


def _tokens(lines: list[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """The tokens of the list, from its opening bracket to the matching one."""
    index, column = _start(lines) or (0, 0)
    depth = 0
    for count, (number, whole_line) in enumerate(lines[index:]):
        line = _WRAPPED_SCALAR.sub(r"\1", whole_line if count else whole_line[column:])
        rest = line
        if depth or not count:
            rest = ""
            for token in _TOKEN.finditer(line):
                yield number, token[0]
                depth += (token[0] in "[({") - (token[0] in "])}")
                if not depth:
                    rest = line[token.end() :]
                    break
        if not _AFTER_THE_LIST.fullmatch(rest):
            raise InputError(
                f"Line {number}: {quoted(rest.strip())} follows the end of the list. "
                "A file holds one list."
            )
    if depth:
        raise InputError(f"Line {lines[-1][0]}: the list ends without its closing bracket.")
