"""The controls of a panel. A default or a range may be a function of earlier controls."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from charpoly_edu import limits
from charpoly_edu.exceptions import InputError
from charpoly_edu.figures.prose import inline_html
from charpoly_edu.panels.field_controls import (
    Field as Field,
    Modulus as Modulus,
    Polynomial as Polynomial,
)
from charpoly_edu.panels.settings import Control, Depends, Reading, Values, given
from charpoly_edu.reading.messages import quoted
from charpoly_edu.reading.numbers import parse_integer

_LARGEST_SEED = 2**32 - 1
_LARGEST_MESSAGE = 8_000_000  # bytes; the server silently drops a message of 10 MB


@dataclass(frozen=True)
class Slider(Control):
    """An integer. If its range moves away it is held at the nearer end, and says `why`."""

    kind = "slider"
    default: Depends[int]
    low: Depends[int]
    high: Depends[int]
    why: str = ""

    def details(self, earlier: Values) -> dict[str, Any]:
        low = int(given(self.low, earlier))
        return {"low": low, "high": max(low, int(given(self.high, earlier)))}

    def read(self, text: str | None, earlier: Values) -> Reading:
        wanted = int(given(self.default, earlier)) if text is None else parse_integer(text)
        low, high = self.details(earlier).values()
        value = min(max(wanted, low), high)
        if value == wanted or text is None:
            return Reading(value, str(value))
        why = self.why.rstrip(".") or f"it runs from {low} to {high} here"
        return Reading(value, str(value), f"Held at {value}, not {wanted}: {why}.")


@dataclass(frozen=True)
class Choice(Control):
    """One of a few options, given as a list or as keys with their labels."""

    kind = "choice"
    default: Depends[Any]
    options: Depends[Mapping[Any, str] | Iterable[Any]]

    def _labels(self, earlier: Values) -> Mapping[Any, str]:
        options = given(self.options, earlier)
        return options if isinstance(options, Mapping) else {key: str(key) for key in options}

    def details(self, earlier: Values) -> dict[str, Any]:
        labels = self._labels(earlier).items()
        return {"options": [[str(key), inline_html(label)] for key, label in labels]}

    def read(self, text: str | None, earlier: Values) -> Reading:
        keys = {str(key): key for key in self._labels(earlier)}
        if not keys:
            raise InputError(f"There is nothing to choose for {self.name} with these settings.")
        if text is not None and text in keys:
            return Reading(keys[text], text)
        default = str(given(self.default, earlier))
        default = default if default in keys else next(iter(keys))
        note = "" if text is None else "The option asked for is not on offer with these settings."
        return Reading(keys[default], default, note)


@dataclass(frozen=True)
class Text(Control):
    """Free text. Show it only through `view.literal`."""

    kind = "text"
    default: Depends[str] = ""

    def read(self, text: str | None, earlier: Values) -> Reading:
        text = given(self.default, earlier) if text is None else text
        limits.require_at_most("The length of the text", len(text), limits.current().text_length)
        return Reading(text, text)


@dataclass(frozen=True)
class Toggle(Control):
    kind = "toggle"
    default: Depends[bool] = False

    def read(self, text: str | None, earlier: Values) -> Reading:
        if text not in (None, "0", "1"):
            raise InputError(f"{self.name} is 0 for off or 1 for on, not {quoted(str(text))}.")
        value = bool(given(self.default, earlier)) if text is None else text == "1"
        return Reading(value, str(int(value)))


@dataclass(frozen=True)
class Button(Control):
    """Counts its presses, which makes a seed that a link can carry."""

    kind = "button"
    default: int = 1

    def read(self, text: str | None, earlier: Values) -> Reading:
        value = self.default if text is None else parse_integer(text)
        if not 0 <= value <= _LARGEST_SEED:
            raise InputError(f"{self.name} must be from 0 to {_LARGEST_SEED}, not {value}.")
        return Reading(value, str(value))


@dataclass(frozen=True)
class Stepper(Control):
    """Steps numbered from 1, taken forward and back."""

    kind = "stepper"
    titles: Depends[Sequence[str]]
    _: KW_ONLY
    name: str = "step"
    label: str = "Step"
    legend: str = "Go forward and back one step at a time."

    def details(self, earlier: Values) -> dict[str, Any]:
        return {"titles": [inline_html(title) for title in given(self.titles, earlier)]}

    def read(self, text: str | None, earlier: Values) -> Reading:
        wanted = 1 if text is None else parse_integer(text)
        count = len(given(self.titles, earlier))
        value = max(min(wanted, count), 1)
        note = "" if value == wanted else f"There is no step {wanted}: there are {count} here."
        return Reading(value, str(value), note)


@dataclass(frozen=True)
class Picks(Control):
    """Positions below `count`. A click on a picture adds one or takes it away."""

    kind = "picks"
    count: Depends[int]

    def read(self, text: str | None, earlier: Values) -> Reading:
        count = given(self.count, earlier)
        parts = text.split(",") if text else []
        limits.require_at_most("The number of positions", len(parts), limits.current().q)
        wanted = {parse_integer(part) for part in parts}
        kept = tuple(sorted(position for position in wanted if 0 <= position < count))
        note = "" if len(kept) == len(wanted) else f"Positions run from 0 to {count - 1} here."
        return Reading(kept, ",".join(map(str, kept)), note)


@dataclass(frozen=True)
class Pick(Control):
    """One part of a picture, chosen by a click, or None."""

    kind = "pick"
    default: Depends[int | None] = None
    count: Depends[int | None] = None

    def read(self, text: str | None, earlier: Values) -> Reading:
        default, count = given(self.default, earlier), given(self.count, earlier)
        value, note = parse_integer(text) if text else default, ""
        if value is not None and count is not None and not 0 <= value < count:
            note = f"There is no number {value}: they run from 0 to {count - 1}." if text else ""
            value = default if default is not None and default < count else None
        return Reading(value, "" if value is None else str(value), note)


@dataclass(frozen=True)
class File:
    """An upload. Its name is the visitor's text."""

    name: str
    data: bytes = field(repr=False)


@dataclass(frozen=True)
class Upload(Control):
    """A `File`, or None. It stays in the visitor's kernel and is no part of a link."""

    kind = "upload"
    accept: str = ""

    def details(self, earlier: Values) -> dict[str, Any]:
        return {"accept": self.accept, "mostBytes": _most_bytes()}

    def read(self, text: str | None, earlier: Values) -> Reading:
        file: File | None = earlier.get(self.name)
        if file is not None:
            limits.require_at_most("The file's size in bytes", len(file.data), _most_bytes())
        return Reading(file, file.name if file else "")


def _most_bytes() -> int:
    return min(limits.current().file_bytes, _LARGEST_MESSAGE)
