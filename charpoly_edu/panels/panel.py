"""A panel: controls, and a pure function from their values to a view."""

import inspect
from collections.abc import Callable, Generator, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass
from typing import Any

from charpoly_edu.figures import room
from charpoly_edu.panels.settings import Control, Settings, Values, call, read_settings
from charpoly_edu.panels.view import View

Draw = Callable[..., View | Iterator[View]]


@dataclass(frozen=True)
class Panel:
    """`main` is the page's main panel, whose values this one may follow. In that one it is None."""

    name: str
    title: str
    controls: tuple[Control, ...]
    draw: Draw
    main: "Panel | None" = None
    follows: tuple[str, ...] = ()
    lazy: bool = False
    small: bool = False  # a figure for one step, and not a dashboard

    @property
    def streams(self) -> bool:
        """Whether its picture fills in as results arrive."""
        return inspect.isgeneratorfunction(self.draw)

    @property
    def waits(self) -> bool:
        """Whether it is drawn only once it is on screen."""
        return self.lazy or self.streams

    def settings(
        self,
        texts: Mapping[str, str],
        shared: Mapping[str, str] | None = None,
        files: Values | None = None,
    ) -> Settings:
        """Read this panel's `texts`, after the `shared` texts of the main panel."""
        known: dict[str, Any] = dict(files or {})
        if self.main and self.follows:
            theirs = self.main.settings(shared or {})
            if theirs.problem:
                return Settings({}, problem=theirs.problem)
            names = [*self.follows, "GF"] if "q" in self.follows else self.follows
            known |= {name: theirs.values[name] for name in names}
        return read_settings(self.controls, texts, known)

    def views(self, values: Values) -> Generator[View, None, None]:
        """The view, after any partial ones."""
        with room.narrowed(self.small or room.is_narrow()):
            drawn = call(self.draw, values)
        if isinstance(drawn, Generator):
            with closing(drawn):
                yield from drawn
        elif isinstance(drawn, Iterator):
            yield from drawn
        else:
            yield drawn

    def view(self, values: Values) -> View:
        """The finished view."""
        last: View = []
        for partial in self.views(values):
            last = partial
        return last
