"""An exercise on a page: how it is drawn, and its HTML."""

import inspect
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from html import escape
from random import Random
from string import ascii_uppercase
from zlib import crc32

from charpoly_edu.figures import room
from charpoly_edu.figures.prose import inline_html, to_html
from charpoly_edu.panels import ask, reasoning
from charpoly_edu.panels.view import Folded, render

_HEADLINES = {"right": "Right.", "near": "Not quite.", "wrong": "That is not it.", "unread": ""}
_MOST_DRAWS = 50
_CHECK = '<button class="cp-button cp-primary">Check</button>'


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
        """Numbers are drawn until each slip gives an answer of its own, and can be diagnosed."""
        with room.narrowed():
            if not self.redrawable:
                return self.make()
            rng = Random(f"{self.name} {seed}")
            for _ in range(_MOST_DRAWS):
                if (question := self.make(rng)).tells_slips_apart():
                    break
            return question

    def another(self, seed: int) -> int:
        """The next seed whose question looks different."""
        before = _statement(self.question(seed))
        later = range(seed + 1, seed + 20)
        return next((s for s in later if _statement(self.question(s)) != before), seed + 1)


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
        return (
            f'<section class="cp-exercise" data-exercise="{escape(exercise.name)}" '
            f'data-kind="{question.kind}" data-seed="0" data-renders="0" role="group" '
            f'aria-label="{heading}"><div class="cp-title">{heading}</div><div class="cp-question">'
            f"{body_html(exercise, question, live=self._live)}</div></section>"
        )


def body_html(exercise: Exercise, question: ask.Question, *, live: bool = True) -> str:
    """The question, the place for an answer, and the folded hint and solution."""
    redraw = '<button type="button" class="cp-button cp-quiet" data-redraw>New numbers</button>'
    solution = f"{_answer_in_words(question)}\n\n{question.solution}"
    return (
        f"{redraw if live and exercise.redrawable else ''}{_statement(question)}"
        f'{_form(question, live)}<div class="cp-feedback" role="status"></div>'
        + render([Folded("Hint", question.hint), Folded("Solution", solution)])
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
    html = render([question.prompt, *blocks])
    if isinstance(question, reasoning.Gap | reasoning.GapChoice):
        lines = "".join(f"<li>{inline_html(line)}</li>" for line in question.lines)
        html += f'<ol class="cp-derivation">{lines}</ol>'
    return html


def _form(question: ask.Question, live: bool) -> str:
    if isinstance(question, reasoning.Order):
        return _ordering(question, live)
    if isinstance(question, reasoning.Flaw):
        numbers = (str(i + 1) for i in range(len(question.lines)))
        return _options(question.options, live, "Choose the first line that is wrong", numbers)
    if isinstance(question, ask.Choice):
        return _options(question.options, live, "Options")
    if not live:
        return ""
    if question.kind == "proof":
        return '<label class="cp-toggle"><input type="checkbox" data-done>I have written it</label>'
    return (
        '<form class="cp-answer"><input type="text" aria-label="Your answer" '
        f'placeholder="{escape(question.placeholder)}" autocomplete="off" autocapitalize="off" '
        f'spellcheck="false">{_CHECK}</form>'
    )


def _options(options: Sequence[str], live: bool, label: str, marks: Iterable[str] = ()) -> str:
    """Each has a key made from its text, so that a saved answer outlasts a change of order."""
    tag, attributes = ("button", 'type="button" ') if live else ("div", "")
    marks = iter(marks)
    html = "".join(
        f'<{tag} {attributes}class="cp-option" data-option="{i}" data-mark="{next(marks, "")}" '
        f'data-key="{crc32(option.encode()):x}"><span>{inline_html(option)}</span>'
        f"{_spoken(option) if live else ''}</{tag}>"
        for i, option in enumerate(options)
    )
    return f'<div class="cp-options" role="group" aria-label="{label}">{html}</div>'


def _spoken(option: str) -> str:
    """MathML gives a button no name, so an option that is only a formula gets one, out of sight."""
    if re.search(r"\w", re.sub(r"\$[^$]+\$", "", option)):
        return ""
    flat = re.sub("<[^>]*>", " ", inline_html(option))
    return f'<span class="cp-told">{" ".join(flat.split())}</span>'


def _ordering(question: reasoning.Order, live: bool) -> str:
    spare = " Not all of them belong." if question.false_friends else ""
    lines = _options(question.options, live, "Lines to choose from", ascii_uppercase)
    on_paper = f'<p class="cp-on-paper">Write down the letters of the lines, in order.{spare}</p>'
    if not live:
        return on_paper + lines
    return (
        f'<p class="cp-how">Choose the lines in order, to build the proof below.{spare}</p>'
        f'{on_paper}{lines}<form class="cp-proof"><div class="cp-title">Your proof</div>'
        f'<ol aria-label="Your proof"></ol>{_CHECK}<span class="cp-told" aria-live="polite"></span>'
        "</form>"
    )


def _answer_in_words(question: ask.Question) -> str:
    """For a solution that is read on paper, where nothing can be tried."""
    if isinstance(question, reasoning.Order):
        letters = (ascii_uppercase[question.options.index(line)] for line in question.proof)
        return f"**One order that works:** {', '.join(letters)}."
    if isinstance(question, reasoning.Flaw):
        return f"**The first wrong line is {question.flaw + 1}.**"
    return f"**Answer:** {question.answer}" if isinstance(question, ask.Choice) else ""
