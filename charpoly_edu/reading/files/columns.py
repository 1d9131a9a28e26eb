"""Which column of a table holds the positions, and which the values. Doubt is an error."""

from collections.abc import Container
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.files.cells import Column, is_missing, is_number, rough_number
from charpoly_edu.reading.files.headers import role
from charpoly_edu.reading.messages import quoted

_NAME_THEM = "Name one column x and one value."
_SAMPLE = 500


class Layout(NamedTuple):
    """Values with their positions, or all q values in order where `positions` is None."""

    values: Column
    positions: Column | None = None


def assign_columns(columns: list[Column], q: int, alphabet: Container[object]) -> Layout:
    """`alphabet` has the numbers that a value may be written as."""
    first = columns[0]
    named = _with_role(columns, "position", "x")
    is_lone_vector = len(columns) == 2 and role(first.name) == "index"
    if is_lone_vector and (counts_rows(first.texts) or not _mostly_distinct(columns[1])):
        named = []  # R calls any vector x, and no other column could hold the values
    if named:
        x = _only(named, "positions", columns)
        return Layout(_values(columns, x, alphabet), x)

    if len(columns) > 2 and counts_rows(first.texts) and _are_sorted_positions(columns[1], first):
        first = columns[1]
    possible = [column for column in columns[columns.index(first) :] if not _is_g(column)]
    positions = next((column for column in possible if role(column.name) != "value"), None)
    if not positions or (positions is not first and not _mostly_distinct(positions)):
        raise InputError(f"No column holds the positions. {_NAME_THEM}")
    values = _values(columns, positions, alphabet)
    rivals = [column for column in possible if column not in (positions, values)]
    _only([positions, *filter(_mostly_distinct, rivals)], "positions", columns)
    if role(positions.name) != "index" or set(positions.integers()) == set(range(q)):
        return Layout(values, positions)
    # An index may count from 0 or from 1, so it tells positions only when it is complete.
    if len(values.texts) == q and counts_rows(positions.texts):
        return Layout(values)
    raise InputError(
        f"The file has {len(values.texts)} values beside an index, but a word over GF({q}) has "
        f"{q}. If the first column holds positions, name it x."
    )


def counts_rows(texts: list[str]) -> bool:
    return any(
        all(text == str(count) for count, text in enumerate(texts, start)) for start in (0, 1)
    )


def _values(columns: list[Column], positions: Column, alphabet: Container[object]) -> Column:
    """By its name, or else the one column that is mostly values: a few bad ones are reported."""

    def fits(column: Column) -> bool:
        given = [text for text in column.texts if not is_missing(text)]
        sample = given[:: 1 + len(given) // _SAMPLE]
        return 2 * sum(rough_number(text) in alphabet for text in sample) > len(sample)

    rest = [column for column in columns if column is not positions]
    if len(rest) > 1 and rest[0] is columns[0] and counts_rows(rest[0].texts):
        rest = rest if role(rest[0].name) == "value" else rest[1:]
    rest = [column for column in rest if role(column.name) != "index"] or rest
    named = [c for c in _with_role(rest, "value", "value") if c.name != "y" or fits(c)]  # y = g(x)
    if len(pool := named or rest) == 1:
        return pool[0]
    return _only(list(filter(fits, pool)) or pool[-1:], "values", columns)


def _with_role(columns: list[Column], wanted: str, best_name: str) -> list[Column]:
    found = [column for column in columns if role(column.name) == wanted]
    return [column for column in found if str(column.name).lower() == best_name] or found


def _only(found: list[Column], what: str, columns: list[Column]) -> Column:
    for other in found[1:]:
        if other.texts != found[0].texts:
            one, two = (
                quoted(c.name) if c.name else str(columns.index(c) + 1) for c in (found[0], other)
            )
            raise InputError(
                f"The columns {one} and {two} could both hold the {what}, so the table is "
                f"ambiguous. {_NAME_THEM}"
            )
    return found[0]


def _is_g(column: Column) -> bool:
    return role(column.name) == "polynomial" and not counts_rows(column.texts)


def _mostly_distinct(column: Column) -> bool:
    """As positions are, even with a slip among them. So are the values of a linear g."""
    return 4 * sum(map(is_number, set(column.texts))) > 3 * len(column.texts)


def _are_sorted_positions(column: Column, index: Column) -> bool:
    """Equal to the index, or rising by ones from 0 or with gaps. The values of x + 5 are not."""
    if _is_g(column) or not all(text.isdecimal() and len(text) < 9 for text in column.texts):
        return False
    steps = [int(b) - int(a) for a, b in pairwise(column.texts)] or [0]
    rising = min(steps) == median(steps) == 1 and (column.texts[0] == "0" or max(steps) > 1)
    return rising or column.texts == index.texts
