"""An exercise on a page: how it is drawn, and its HTML."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape
from random import Random

from charpoly_edu.figures import room
from charpoly_edu.figures.prose import inline_html, to_html
from charpoly_edu.panels import ask
from charpoly_edu.panels.view import Folded, render

_HEADLINES = {"right": "Right.", "near": "Not quite.", "wrong": "That is not it.", "unread": ""}


@dataclass(frozen=True)
class Exercise:
    """`make` takes a random generator if the exercise can be drawn again with new numbers."""

    name: str
    make: Callable[..., ask.Question]
    numbered: bool = True

    @property
    def redrawable(self) -> bool:
        return bool(inspect.signature(self.make).parameters)

    def question(self, seed: int = 0) -> ask.Question:
        with room.narrowed():
            return self.make(Random(f"{self.name} {seed}")) if self.redrawable else self.make()

    def another(self, seed: int) -> int:
        """The next seed whose question looks different."""
        before = _statement(self.question(seed))
        later = range(seed + 1, seed + 20)
        return next((s for s in later if _statement(self.question(s)) != before), seed + 1)


def body_html(exercise: Exercise, question: ask.Question, *, live: bool = True) -> str:
    """The question, the place for an answer if it is `live`, and the folded hint and solution."""
    form = ""
    if isinstance(question, ask.Choice):
        tag, attributes = ("button", 'type="button" ') if live else ("div", "")
        options = "".join(
            f'<{tag} {attributes}class="cp-option" data-option="{i}">'
            f"<span>{inline_html(option)}</span></{tag}>"
            for i, option in enumerate(question.options)
        )
        form = f'<div class="cp-options" role="group" aria-label="Options">{options}</div>'
    elif live and question.kind != "proof":
        form = (
            '<form class="cp-answer"><input type="text" aria-label="Your answer" '
            f'placeholder="{escape(question.placeholder)}" autocomplete="off" autocapitalize="off" '
            'spellcheck="false"><button class="cp-button cp-primary">Check</button></form>'
        )
    solution = question.solution
    if not live and isinstance(question, ask.Choice):
        solution = f"**Answer:** {question.answer}\n\n{solution}"
    redraw = '<button type="button" class="cp-button cp-quiet" data-redraw>New numbers</button>'
    return (
        f"{redraw if live and exercise.redrawable else ''}{_statement(question)}{form}"
        '<div class="cp-feedback" role="status"></div>'
        + render([Folded("Hint", question.hint), Folded("Solution", solution)])
    )


class Cards:
    """Writes a page's exercises, and numbers them as they first appear."""

    def __init__(self, *, live: bool = True) -> None:
        self._live = live
        self._numbers: dict[str, int] = {}

    def html(self, exercises: Sequence[Exercise]) -> str:
        return "".join(map(self._card, exercises))

    def _card(self, exercise: Exercise) -> str:
        question = exercise.question()
        if question.kind == "prediction":
            heading = "Predict"
        elif exercise.numbered:
            heading = f"Exercise {self._numbers.setdefault(exercise.name, len(self._numbers) + 1)}"
        else:
            heading = "Your turn"
        return _card_html(exercise, question, heading, live=self._live)


def _card_html(exercise: Exercise, question: ask.Question, heading: str, *, live: bool) -> str:
    return (
        f'<section class="cp-exercise" data-exercise="{escape(exercise.name)}" '
        f'data-kind="{question.kind}" data-seed="0" data-renders="0" role="group" '
        f'aria-label="{heading}">'
        f'<div class="cp-title">{heading}</div>'
        f'<div class="cp-question">{body_html(exercise, question, live=live)}</div></section>'
    )


def feedback_html(feedback: ask.Feedback) -> str:
    tone = {"right": "good", "near": "warning", "wrong": "bad", "unread": "info"}[feedback.verdict]
    headline = _HEADLINES[feedback.verdict]
    message = feedback.message or ("The hint may help." if feedback.verdict == "wrong" else "")
    text = f"**{headline}** {message}" if headline else message
    return f'<div class="cp-note" data-tone="{tone}"><div>{to_html(text)}</div></div>'


def _statement(question: ask.Question) -> str:
    figure = question.figure
    blocks = figure if isinstance(figure, Sequence) and not isinstance(figure, str) else [figure]
    return render([question.prompt, *blocks])
