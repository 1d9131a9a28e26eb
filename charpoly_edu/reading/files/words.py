"""Word files, for the command line and for uploads: q values in order, or rows of x,value."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from charpoly_edu.algebra.characters import Character, character_of
from charpoly_edu.algebra.fields import Field, Word
from charpoly_edu.engine.arithmetic import Ints, arithmetic, as_array, field_name, ints
from charpoly_edu.exceptions import InputError
from charpoly_edu.reading.files.cells import Column
from charpoly_edu.reading.files.layouts import find_layout
from charpoly_edu.reading.files.tables import read_table
from charpoly_edu.reading.messages import quoted

_ERASED = -1


class Received(NamedTuple):
    """A word with 0 at each position that is missing, and those positions."""

    word: Word
    erasures: tuple[int, ...]


def read_word(
    data: bytes, GF: Field, *, character: str = "quadratic", order: int | None = None
) -> Received:
    r"""The word in a file of text, .npy or .xlsx. Raises InputError with the line and the cause.

    >>> from charpoly_edu.algebra.fields import finite_field
    >>> word, erasures = read_word(b"x;value\n4;+1\n0;0\n3;-1,0\n1;1\n", finite_field(5))
    >>> word.tolist(), erasures
    ([0, 1, 0, 4, 1], (2,))
    """
    chi, q = character_of(GF, character, order), GF.order
    meanings = _meanings(chi)
    layout = find_layout(read_table(data, GF), q, meanings.keys() - {None})
    word = np.full(q, _ERASED)
    positions = _positions(layout.positions, q) if layout.positions else np.arange(q)
    word[positions] = _values(layout.values, meanings, chi)

    missing = word == _ERASED
    if missing.all():
        raise InputError("The file holds no values.")
    if not chi.additive:
        _refuse_bits(word[~missing], layout.values, chi)
    return Received(as_array(GF, word * ~missing), tuple(np.flatnonzero(missing).tolist()))


def format_word(word: Word, *, character: str = "quadratic", erasures: Iterable[int] = ()) -> str:
    """Rows of x,value under a header, without the erased ones. Signs are written 1 and -1."""
    minus_one = type(word).characteristic - 1 if character == "quadratic" else None
    erased = set(erasures)
    return "x,value\n" + "".join(
        f"{x},{-1 if value == minus_one else value}\n"
        for x, value in enumerate(ints(word).tolist())
        if x not in erased
    )


def _positions(column: Column, q: int) -> Ints:
    seen: dict[int, int] = {}
    for index, x in enumerate(column.integers()):
        if x is None:
            raise column.fault(index, "the position is missing.")
        if not 0 <= x < q:
            raise column.fault(
                index, f"the position {x} is not in GF({q}), whose elements are 0 to {q - 1}."
            )
        if seen.setdefault(x, index) != index:
            first = f"{column.table.unit} {column.lines[seen[x]]}"
            raise column.fault(index, f"the position {x} is given twice, first at {first}.")
    return ints(list(seen))


def _values(column: Column, meanings: dict[int | None, int], chi: Character) -> Ints:
    numbers = column.integers()
    for index, number in enumerate(numbers):
        if number not in meanings:
            raise column.fault(index, _not_a_value(column.texts[index], number, chi))
    return ints([meanings[number] for number in numbers])


def _meanings(chi: Character) -> dict[int | None, int]:
    """The value of the character that each number in a file stands for."""
    field, alphabet = arithmetic(chi.GF), chi.alphabet.tolist()
    meanings: dict[int | None, int] = {None: _ERASED}
    if field.p > 2:  # in characteristic 2, reading −1 as 1 would turn signs into nonsense
        meanings.update(zip((-field.neg(alphabet)).tolist(), alphabet, strict=True))
        if -1 in meanings:  # as an integer of an extension field, −1 is p − 1 and not q − 1
            meanings[field.q - 1] = meanings[-1]
    meanings.update(zip(alphabet, alphabet, strict=True))
    return meanings


def _not_a_value(text: str, number: int | None, chi: Character) -> str:
    if chi.name == "quadratic":
        values = "0, 1 and -1"
    else:
        values = ", ".join(map(str, chi.alphabet[:8])) + ", ..." * (len(chi.alphabet) > 8)
    advice = "Check q and the character."
    if number == -1 and chi.additive:
        advice = "If these are signs, write +1 as the bit 0 and -1 as the bit 1."
    elif chi.name == "power":
        advice = "Values are roots of unity in the field, not exponents. Check q and the order."
    return (
        f"{quoted(text)} is not a value of the {chi.name} character over {field_name(chi.GF)}, "
        f"which takes {values}. {advice}"
    )


def _refuse_bits(values: Ints, column: Column, chi: Character) -> None:
    """The word of a square has only 0 and 1 too, but its zeros are few."""
    zeros = int(np.sum(values == 0))
    if values.max() == 1 and zeros > max(2, len(values) // 4):
        raise column.fault(
            column.integers().index(0),
            f"this is one of {zeros} zeros, and every other value is 1. These look like 0/1 bits "
            f"or booleans, but the {chi.name} character is 0 only at a root. Write them as the "
            "signs 1 and -1, or choose the trace.",
        )
