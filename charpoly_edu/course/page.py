"""The panels, exercises and words of one page, as its author declares them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import TypeVar

from charpoly_edu.figures import palette
from charpoly_edu.panels import ask
from charpoly_edu.panels.exercise import Exercise
from charpoly_edu.panels.panel import Draw, Panel
from charpoly_edu.panels.settings import Control

Drawing = TypeVar("Drawing", bound=Draw)
Making = TypeVar("Making", bound=Callable[..., ask.Question])


@dataclass(frozen=True)
class Symbol:
    """A letter in LaTeX, what it means in Markdown, and its colour in pictures and formulas."""

    letter: str
    meaning: str
    colour: str = palette.INK


@dataclass(eq=False)
class Page:
    """Names given here are used by notebooks and links, so they never change.

    `catalogue.load` gives a page with all its panels and exercises.
    """

    slug: str
    _: KW_ONLY
    main: str  # the panel that holds the page's example, which the others may follow
    needs: Sequence[str] = ()  # every earlier page that this one draws on
    recap: str = ""  # for a reader whose route skips this page
    symbols: Sequence[Symbol] = ()  # for its whole part, besides `glossary.LASTING`
    terms: Mapping[str, str] = field(default_factory=dict)  # the words that it defines
    # Where a released panel or exercise is now, so that old links and copies still find it.
    moved_panels: Mapping[str, str] = field(default_factory=dict)
    moved_exercises: Mapping[str, str] = field(default_factory=dict)
    exercises: dict[str, Exercise] = field(default_factory=dict, init=False)
    _declared: dict[str, Panel] = field(default_factory=dict, init=False)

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
        small: bool = False,
    ) -> Callable[[Drawing], Drawing]:
        """Make a dashboard of a function whose parameters name controls."""

        def add(draw: Drawing) -> Drawing:
            self._declared[name] = Panel(
                name, title, controls, draw, follows=follows, lazy=lazy, small=small
            )
            return draw

        return add

    def figure(self, name: str, title: str, *controls: Control) -> Callable[[Drawing], Drawing]:
        """Make a small panel for one step. It stands beside its text, and keeps its own example."""
        own = (replace(control, carry=False) for control in controls)
        return self.panel(name, title, *own, small=True)

    def exercise(self, name: str, *, numbered: bool = True) -> Callable[[Making], Making]:
        """Make an exercise of a function that returns a question."""

        def add(make: Making) -> Making:
            self.exercises[name] = Exercise(name, make, numbered)
            return make

        return add

    def your_turn(self, name: str) -> Callable[[Making], Making]:
        """Make a short question that stands within the prose, and has no number."""
        return self.exercise(name, numbered=False)

    def question(self, name: str, seed: int = 0) -> ask.Question:
        return self.exercises[name].question(seed)
