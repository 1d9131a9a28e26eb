"""What a caller passed, as the plain value that the library needs, or an error that names it."""

import operator
from collections.abc import Iterable
from typing import Any

import galois
import numpy as np

from charpoly_edu import limits
from charpoly_edu.engine.arithmetic import require_field
from charpoly_edu.engine.polynomial import Poly, fast
from charpoly_edu.exceptions import InputError


def whole_number(name: str, value: Any, least: int = 0) -> int:
    """The value as Python's own int, since numpy's small ones overflow."""
    try:
        number = operator.index(value)
    except TypeError:
        raise InputError(f"{name} must be a whole number, not {value!r}.") from None
    if number < least:
        raise InputError(f"{name} must be at least {least}, not {number}.")
    return number


def keep_as_ints(frozen: object, names: Iterable[str], least: int = 0) -> None:
    """Pass these fields of a frozen dataclass through `whole_number`."""
    for name in names:
        value = getattr(frozen, name)
        if type(value) is not int or value < least:
            object.__setattr__(frozen, name, whole_number(name, value, least))


def as_list(name: str, values: Any) -> list[Any]:
    """The entries of a list, an array or a generator. One value, or text, is refused."""
    listed = values.tolist() if isinstance(values, np.ndarray) and values.ndim < 2 else values
    if isinstance(listed, str) or not isinstance(listed, Iterable):
        raise InputError(f"{name} must be a list, not {listed!r}. For one alone, put it in [ ].")
    return list(listed)


def over_one_field(polynomials: Iterable[galois.Poly]) -> tuple[Poly, ...]:
    found = tuple(map(fast, as_list("The polynomials", polynomials)))
    for other in found[1:]:
        require_field(found[0].GF, other.GF, "Use one field: each polynomial")
    return found


def require_field_class(GF: object) -> None:
    if not (isinstance(GF, type) and issubclass(GF, galois.FieldArray)):
        raise InputError(f"GF must be a field, such as finite_field(101), not {GF!r}.")


def checked_degree(degree: int) -> int:
    d = whole_number("The degree", degree)
    limits.require_at_most("degree", d, limits.current().degree)
    return d
