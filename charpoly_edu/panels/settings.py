"""What every control has in common, and how a panel's text settings become checked values."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, ClassVar, TypeAlias, TypeVar

from charpoly_edu.exceptions import InputError
from charpoly_edu.figures.prose import inline_html

T = TypeVar("T")
Values: TypeAlias = Mapping[str, Any]
Depends: TypeAlias = T | Callable[..., T]  # a constant, or a function of earlier values


def call(function: Callable[..., T], values: Values) -> T:
    """Call `function` with the values that its parameters name."""
    parameters = inspect.signature(function).parameters
    return function(**{name: values[name] for name in parameters if name in values})


def given(quantity: Depends[T], values: Values) -> T:
    return call(quantity, values) if callable(quantity) else quantity


@dataclass(frozen=True)
class Reading:
    """A control's value, the text that stands for it in a link, and why it was adjusted."""

    value: Any
    text: str
    note: str = ""
    extra: Values = field(default_factory=dict)  # further values, as GF comes with q


@dataclass(frozen=True)
class Control:
    """A named setting. The browser sends text, and nothing it sends is trusted."""

    kind: ClassVar[str]
    name: str
    label: str
    _: KW_ONLY
    legend: str
    reset_by: tuple[str, ...] = ()
    shown: Depends[bool] = True
    carry: bool = True

    def read(self, text: str | None, earlier: Values) -> Reading:
        """The value of `text`, or the default for None. Raises `InputError`."""
        raise NotImplementedError

    def details(self, earlier: Values) -> dict[str, Any]:
        """What else the browser needs to draw the control."""
        return {}


@dataclass
class Settings:
    """Controls read in order, as far as the first that has a problem."""

    values: dict[str, Any]
    texts: dict[str, str] = field(default_factory=dict)
    notes: dict[str, str] = field(default_factory=dict)
    descriptions: list[dict[str, Any]] = field(default_factory=list)
    problem: str = ""


def read_settings(
    controls: Iterable[Control], texts: Mapping[str, str], known: Values | None = None
) -> Settings:
    """Read `texts`. A control that is absent from them, or hidden, takes its default."""
    settings = Settings(dict(known or {}))
    for control in controls:
        name, values = control.name, settings.values
        shown = given(control.shown, values)
        description = {
            "name": name,
            "kind": control.kind,
            "label": inline_html(control.label),
            "legend": inline_html(control.legend),
            "resetBy": control.reset_by,
            "shown": shown,
            **control.details(values),
        }
        settings.descriptions.append(description)
        try:
            reading = control.read(texts.get(name) if shown else None, values)
        except InputError as error:
            if shown:
                settings.problem = description["problem"] = str(error)
                description["value"] = texts.get(name)
                break
            reading = Reading(None, "")
        values.update({name: reading.value, **reading.extra})
        description.update(value=reading.text, note=inline_html(reading.note))
        if shown:
            settings.texts[name] = reading.text
        if reading.note and name in texts:
            settings.notes[name] = reading.note
    return settings
