"""Calling a learner's function, and saying in words how its answer is wrong."""

from collections.abc import Callable, Iterable
from typing import Any, NoReturn

import galois
import numpy as np

from charpoly_edu.algebra.fields import Field
from charpoly_edu.engine.arithmetic import Ints, field_name, ints
from charpoly_edu.engine.polynomial import Poly, fast

Slips = Iterable[tuple[Any, str]]  # a wrong answer that is often given, and what causes it


class Mistake(Exception):
    """The function ran, and its answer is wrong. The message is Markdown."""


class Trial:
    """A learner's function under test. It remembers the last call, for the report."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function = function
        self.calls = 0
        self.about = ""

    def __call__(self, about: str, *arguments: Any) -> Any:
        """Call the function on fresh, plain galois objects, which it is free to spoil."""
        self.about = about
        self.calls += 1
        return self._function(*map(_plain, arguments))


def _plain(argument: Any) -> Any:
    if isinstance(argument, Poly):
        return galois.Poly(argument.coeffs.copy())
    return argument.copy() if isinstance(argument, np.ndarray) else argument


def refuse(got: Any, wanted: str) -> NoReturn:
    if got is None:
        raise Mistake(f"It returned `None`, and should return {wanted}. Is a `return` missing?")
    raise Mistake(f"It returned a value of type `{type(got).__name__}`, not {wanted}.")


def polynomial(got: Any, GF: Field) -> Poly:
    """The answer as a polynomial over GF."""
    if not isinstance(got, galois.Poly):
        refuse(got, "a `galois.Poly`")
    if got.field is not GF:
        raise Mistake(
            f"The polynomial is over {field_name(fast(got).GF, GF)}, not {field_name(GF)}. "
            "Take the field from the arguments, and pass it on with `field=`."
        )
    return fast(got)


def expect_polynomial(got: Any, wanted: Poly, slips: Slips = ()) -> None:
    if (found := polynomial(got, wanted.GF)) != wanted:
        cause = next((message for slip, message in slips if slip == found), "")
        raise Mistake(f"{cause} Expected `{_short(wanted)}`, but got `{_short(found)}`.".strip())


def expect_array(
    got: Any, GF: Field, wanted: Ints, slips: Slips = (), place: Callable[..., str] | None = None
) -> None:
    """`place` says in the problem's own terms where an index lies."""
    if not isinstance(got, galois.FieldArray):
        refuse(got, f"an array over {GF.name}. `GF(values)` makes one")
    if type(got) is not GF:
        raise Mistake(f"The array is over {field_name(type(got), GF)}, not {field_name(GF)}.")
    found = ints(got)
    if np.array_equal(found, wanted):
        return
    cause = next((message for slip, message in slips if np.array_equal(slip, found)), "")
    if found.shape != wanted.shape:
        raise Mistake(f"{cause} Expected shape {wanted.shape}, but got {found.shape}.".strip())
    wrong = np.argwhere(found != wanted)
    first = tuple(wrong[0].tolist())
    where = place(*first) if place else ""
    raise Mistake(
        f"{cause} Wrong entries: {len(wrong)} of {wanted.size}. The first is at `{list(first)}`"
        f"{where}: expected {wanted[first]}, but got {found[first]}.".strip()
    )


def _short(f: Poly) -> str:
    text = str(f)
    return text if len(text) < 70 else f"{text[:60].rpartition(' + ')[0]} + …"
