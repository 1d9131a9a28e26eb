"""The panels and exercises of one page, as its author declares them."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TypeVar

from charpoly_edu.panels import ask
from charpoly_edu.panels.exercise import Exercise, card_html
from charpoly_edu.panels.panel import Draw, Panel
from charpoly_edu.panels.settings import Control

Drawing = TypeVar("Drawing", bound=Draw)
Making = TypeVar("Making", bound=Callable[..., ask.Question])


class Page:
    """Names given here are used by notebooks and links, so they never change.

    `main` names the panel that holds the page's example, which the others may follow.
    `catalogue.load` gives a page with all its panels and exercises.
    """

    def __init__(self, slug: str, *, main: str) -> None:
        self.slug, self.main = slug, main
        self.exercises: dict[str, Exercise] = {}
        self._declared: dict[str, Panel] = {}

    @property
    def panels(self) -> dict[str, Panel]:
        """By name, with the main one first."""
        main = self._declared[self.main]
        others = (panel for panel in self._declared.values() if panel is not main)
        return {main.name: main} | {panel.name: replace(panel, main=main) for panel in others}

    def panel(
        self,
        name: str,
        title: str,
        *controls: Control,
        follows: tuple[str, ...] = (),
        lazy: bool = False,
    ) -> Callable[[Drawing], Drawing]:
        """Make a panel of a function whose parameters name controls."""

        def add(draw: Drawing) -> Drawing:
            self._declared[name] = Panel(name, title, controls, draw, follows=follows, lazy=lazy)
            return draw

        return add

    def exercise(self, name: str) -> Callable[[Making], Making]:
        """Make an exercise of a function that returns a question."""

        def add(make: Making) -> Making:
            self.exercises[name] = Exercise(name, make)
            return make

        return add

    def question(self, name: str, seed: int = 0) -> ask.Question:
        return self.exercises[name].question(seed)

    def cards_html(self, names: Sequence[str], *, live: bool = True) -> str:
        return "".join(card_html(self.exercises[n], self._headings[n], live=live) for n in names)

    @cached_property
    def _headings(self) -> dict[str, str]:
        numbered = [name for name in self.exercises if self.question(name).kind != "prediction"]
        headings = {name: f"Exercise {i}" for i, name in enumerate(numbered, start=1)}
        return dict.fromkeys(self.exercises, "Predict") | headings
