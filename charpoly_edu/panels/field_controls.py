"""Controls whose values are a field, or a polynomial over it."""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Literal

from charpoly_edu import limits
from charpoly_edu.algebra.fields import finite_field, prime_power
from charpoly_edu.exceptions import InputError, TooLarge
from charpoly_edu.panels.settings import Control, Depends, Reading, Values, call, given
from charpoly_edu.reading.numbers import parse_integer
from charpoly_edu.reading.polynomials import parse_polynomial


@dataclass(frozen=True)
class Field(Control):
    """The size q, from a slider over `choices` or typed. The field itself comes with it as GF."""

    kind = "field"
    default: Depends[int]
    choices: Depends[Sequence[int]] = ()
    _: KW_ONLY
    accepts: Literal["odd", "even", "prime", "any"] | Callable[..., object] = "odd"
    largest: Depends[int] = 2003
    name: str = "q"
    label: str = "Field size $q$"
    legend: str = "Slide through some fields, or type another size."

    def details(self, earlier: Values) -> dict[str, Any]:
        return {"choices": sorted({*given(self.choices, earlier), given(self.default, earlier)})}

    def read(self, text: str | None, earlier: Values) -> Reading:
        q = given(self.default, earlier) if text is None else parse_integer(text)
        largest = max(given(self.largest, earlier), *self.details(earlier)["choices"])
        if q > largest:
            raise TooLarge(f"q = {q} is too large to follow live. This panel stops at {largest}.")
        p, b = prime_power(q)
        if callable(self.accepts):
            call(self.accepts, {**earlier, "q": q})
        elif self.accepts == "odd" and p == 2:
            raise InputError(f"q must be odd here. In GF({q}) every element is a square.")
        elif self.accepts == "even" and p != 2:
            raise InputError(f"q must be a power of 2 here, and {q} is not.")
        elif self.accepts == "prime" and b > 1:
            raise InputError(f"q must be a prime here, and {q} = {p}^{b}.")
        return Reading(q, str(q), extra={"GF": finite_field(q)})


@dataclass(frozen=True)
class Modulus(Control):
    """Replaces GF by the same field built on another irreducible polynomial."""

    kind = "text"
    _: KW_ONLY
    name: str = "modulus"
    label: str = "Modulus"
    legend: str = (
        "The irreducible polynomial that builds the field. Leave it empty for the default."
    )
    reset_by: tuple[str, ...] = ("q",)
    shown: Depends[bool] = field(default=lambda GF: GF.degree > 1)

    def read(self, text: str | None, earlier: Values) -> Reading:
        if not (text := (text or "").strip()):
            return Reading(None, "")
        GF = earlier["GF"]
        modulus = parse_polynomial(text, finite_field(GF.characteristic))
        return Reading(modulus, text, extra={"GF": finite_field(GF.order, modulus)})


@dataclass(frozen=True)
class Polynomial(Control):
    """A polynomial over GF, as people type it. `check` may refuse it with an `InputError`."""

    kind = "polynomial"
    default: Depends[str]
    max_degree: Depends[int | None] = None
    min_degree: int = 1
    check: Callable[..., object] | None = None

    def read(self, text: str | None, earlier: Values) -> Reading:
        text = (given(self.default, earlier) if text is None else text).strip()
        most, GF = given(self.max_degree, earlier), earlier["GF"]
        most = limits.current().degree if most is None else min(most, limits.current().degree)
        f = parse_polynomial(text, GF, max_degree=most)
        if f.deg < self.min_degree:
            found = f"has degree {f.deg}" if f else "is zero"
            raise InputError(
                f"Over {GF.name} this polynomial {found}. "
                f"The panel needs degree {self.min_degree} or more."
            )
        if self.check:
            call(self.check, {**earlier, self.name: f})
        return Reading(f, text)
