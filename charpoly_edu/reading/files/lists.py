"""Values in brackets: lists, matrices, dictionaries and records, whichever program printed them."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.files.cells import SHORTENED, Line, TextRow, is_number, not_a_number
from charpoly_edu.reading.files.printed import LABEL
from charpoly_edu.reading.messages import quoted

_FIELD = r"GF\([0-9^* ]{1,20}\)"
_TYPE = r"[A-Za-z_][\w.]{0,30}(?:\{[\w, {}]{1,60}\})?"
_FIRST_ENTRY = r"""$|["']?[-+0-9?α]|np\.|GF\(|(?i:true|false|none|null|nan?|missing)\b|<NA>
                   |(?P<key>(?:\w{1,30}|["'][^"']{1,30}["'])\s*[:=])"""
_OPENING = re.compile(
    rf"""{LABEL}
         (?:vector\({_FIELD},\s*|{_FIELD}\(|{_TYPE}(?:\((?=\[)|(?=[\[(](?:[^,;\s)]+[,;\s]+){{3}})))?
         (?=(?:<\||[\[({{])[\[({{\s]{{0,99}}(?:{_FIRST_ENTRY}))""",
    re.VERBOSE,
)
_TITLE = re.compile(r"[\])}]\s*(?!dtype|order)[A-Za-z]")  # as in "(2021) recording"
_SPELLINGS = [
    (re.compile(pattern), plain)
    for pattern, plain in [
        (r"(?:np\.\w{1,9}|GF)\(([-+.\w]{1,40})(?:, order=[0-9^]{1,20})?\)", r"\1"),
        (r"np\.(\w{3,5}?)_?\b(?![(.])", r"\1"),
        (r"(?:, ?)?\b(?:dtype|order)=[\w.^']+|(?<=[0-9])L\b|(?<=Missing)\[[^\]]{0,40}\]|\\$", ""),
        (r"=>|->|→|=", ":"),
        (r"<\|", "{"),
        (r"\|>", "}"),
    ]
]
_TOKEN = re.compile(r""""[^"]*"|'[^']*'|[\[\](){},;:]|[^\[\](){},;:\s]+""")
_OPEN, _CLOSE = frozenset("[({"), frozenset("])}")
_DEEPEST = 5
_SHAPES = "Give a list of values, of pairs of x and value, or of records."


class _Entry(NamedTuple):
    line: int
    key: str | None
    text: str
    inside: list["_Entry"] | None = None  # for a list, in place of its text


def list_tokens(lines: list[Line]) -> Iterator[Line] | None:
    """The tokens from the opening bracket on, if there is one. Titles may come first, data not."""
    for index, (number, line) in enumerate(lines):
        opening = _OPENING.match(line)
        if opening and opening["key"] and line.count(",") < 4 and line.rstrip()[-1] in ")}":
            is_record = not any(other[0] != line[0] for _, other in lines[index + 1 : index + 2])
            opening = opening if is_record else None  # or a title, such as "(q = 101, d = 2)"
        if opening and not _TITLE.search(line, opening.end()):
            return _tokens([(number, line[opening.end() :]), *lines[index + 1 :]])
        if not re.search("[A-Za-z]", line):
            break
    return None


def list_rows(tokens: Iterator[Line]) -> list[TextRow]:
    """One row for each inner list, record or key, or for each line of a flat list."""
    lists: list[_Entry] = []
    for line, token in tokens:
        if token in _OPEN and (len(lists) != 1 or _may_begin_a_matrix(lists[0].inside or [])):
            lists.append(_Entry(line, None, "", _entries(tokens, line, depth=1)))
        elif token.strip(",;)~'?"):  # a transposition, or the next prompt
            raise InputError(
                f"Line {line}: {quoted(token)} follows the end of the list. A file holds one list."
            )
    return _rows(lists)


def _may_begin_a_matrix(row: list[_Entry]) -> bool:
    """A row of a table is short, or holds the positions. Anything else is a whole word."""
    return len(row) <= 4 or len({entry.text for entry in row}) == len(row)


def _tokens(lines: list[Line]) -> Iterator[Line]:
    for number, line in lines:
        for pattern, plain in _SPELLINGS:
            line = pattern.sub(plain, line)
        yield from ((number, token[0]) for token in _TOKEN.finditer(line))


def _entries(tokens: Iterator[Line], line: int, depth: int) -> list[_Entry]:
    """Up to the closing bracket. Semicolons divide a list into rows."""
    if depth > _DEEPEST:
        raise InputError(f"Line {line}: the brackets are nested too deeply. {_SHAPES}")
    rows: list[list[_Entry]] = [[]]
    key, awaited = None, True
    for line, token in tokens:
        if token in _CLOSE:
            return [_Entry(r[0].line, None, "", r) for r in rows if r] if rows[1:] else rows[0]
        if token in SHORTENED:
            raise InputError(f"Line {line}: {not_a_number(token)}")
        if awaited and token in (",", ":"):
            raise InputError(f"Line {line}: an entry is missing before {token!r}. Write ? for it.")
        if token == ":":
            key = rows[-1].pop().text
        elif token == ";":
            rows.append([])
        elif token != ",":
            inside = _entries(tokens, line, depth + 1) if token in _OPEN else None
            rows[-1].append(_Entry(line, key, token.strip("'\"") or "?", inside))
            key = None
        awaited = token in (",", ":", ";")
    raise InputError(f"Line {line}: the list ends without its closing bracket.")


def _rows(entries: list[_Entry]) -> list[TextRow]:
    lists = [entry for entry in entries if entry.inside is not None]
    if not lists:
        if any(entry.key for entry in entries):
            return [TextRow(entry.line, [entry.key or "?", entry.text]) for entry in entries]
        by_line = groupby(entries, key=lambda entry: entry.line)
        return [TextRow(line, [entry.text for entry in group]) for line, group in by_line]
    if len(lists) == 1 and (len(entries) == 1 or _is_named(lists[0])):
        return _rows(lists[0].inside or [])
    # Each cell, under its keys or places in the outer list and in the inner one.
    cells = [
        (outer.key or i, inner.key or j, inner)
        for i, outer in enumerate(lists)
        for j, inner in enumerate(outer.inside or [])
    ]
    strays = [entry for entry in entries if entry.inside is None and not _is_named(entry)]
    for entry in [*strays, *(cell for _, _, cell in cells if cell.inside is not None)][:1]:
        raise InputError(f"Line {entry.line}: the list mixes values with lists. {_SHAPES}")
    if _is_named(lists[0]):  # columns
        if len({len(column.inside or []) for column in lists}) > 1:
            raise InputError(f"Line {lists[0].line}: the named lists differ in length. {_SHAPES}")
        return _under_a_header([(row, name, cell) for name, row, cell in cells])
    if any(cell.key for _, _, cell in cells):  # records
        return _under_a_header(cells)
    return [
        TextRow(outer.line, [*filter(None, [outer.key]), *(cell.text for cell in outer.inside)])
        for outer in lists
        if outer.inside
    ]


def _is_named(entry: _Entry) -> bool:
    return entry.key is not None and not is_number(entry.key)


def _under_a_header(cells: list[tuple[str | int, str | int, _Entry]]) -> list[TextRow]:
    """A table from cells with their rows and column names. Keys of rows become an index."""
    records: dict[str | int, dict[str, _Entry]] = {}
    for row, name, cell in cells:
        index = {"": cell._replace(text=row)} if isinstance(row, str) else {}
        records.setdefault(row, index)[str(name)] = cell
    names = list(dict.fromkeys(name for record in records.values() for name in record))
    if len(names) > 200 or not records:
        raise InputError(f"The list has {len(names)} columns. {_SHAPES}")
    rows = [
        TextRow(min(c.line for c in r.values()), [r[n].text if n in r else "?" for n in names])
        for r in records.values()
    ]
    return [TextRow(rows[0].line, names), *rows]
