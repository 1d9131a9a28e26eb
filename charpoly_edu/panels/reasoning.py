"""Exercises that check an argument: order its lines, find its flaw, or fill its gap."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from graphlib import TopologicalSorter
from random import Random

from charpoly_edu.panels import ask
from charpoly_edu.panels.ask import Feedback


@dataclass(frozen=True)
class Line:
    """It rests on the lines whose keys are in `after`. `why` is said if it comes before them."""

    text: str
    after: Sequence[str] = ()
    why: str = ""


@dataclass(frozen=True, kw_only=True)
class Order(ask.Question):
    """Any order passes in which each line comes after those that it rests on.

    A false friend is a line that belongs in no proof, and is given with the reason.
    """

    kind = "order"
    lines: Mapping[str, Line]
    false_friends: Mapping[str, str] = field(default_factory=dict)

    @property
    def options(self) -> list[str]:
        """Shuffled, the same way every time, and never into a proof."""
        options = sorted([*(line.text for line in self.lines.values()), *self.false_friends])
        rng = Random(self.prompt)
        for _ in range(20):
            rng.shuffle(options)
            if self._judge([o for o in options if o not in self.false_friends]).verdict != "right":
                break
        return options

    @property
    def proof(self) -> list[str]:
        """One order that passes."""
        graph = {key: line.after for key, line in self.lines.items()}
        keys = list(graph)
        if any(keys.index(used) > keys.index(key) for key in keys for used in graph[key]):
            keys = list(TopologicalSorter(graph).static_order())
        return [self.lines[key].text for key in keys]

    def check(self, text: str) -> Feedback:
        """`text` lists the numbers of options, with commas."""
        options = {str(i): option for i, option in enumerate(self.options)}
        chosen = text.split(",")
        if not set(chosen) <= set(options) or len(set(chosen)) < len(chosen):
            return Feedback("unread", "Choose the lines of your proof first, each at most once.")
        return self._judge([options[number] for number in chosen])

    def right_text(self) -> str:
        return self._write(self.proof)

    def wrong_texts(self) -> list[str]:
        attempts = [self.proof[::-1], self.proof[:-1], *([friend] for friend in self.false_friends)]
        return [self._write(attempt) for attempt in attempts]

    def _write(self, value: Sequence[str]) -> str:
        return ",".join(map(str, map(self.options.index, value)))

    def _judge(self, attempt: Sequence[str]) -> Feedback:
        keys = {line.text: key for key, line in self.lines.items()}
        shown: set[str] = set()
        for place, text in enumerate(attempt, start=1):
            if text in self.false_friends:
                reason = self.false_friends[text]
                return Feedback("wrong", f"Line {place} does not belong. {reason}", place)
            line = self.lines[keys[text]]
            if not shown.issuperset(line.after):
                reason = line.why or "It uses something that no line above it has shown."
                return Feedback("wrong", f"Line {place} does not follow yet. {reason}", place)
            shown.add(keys[text])
        if len(shown) < len(self.lines):
            return Feedback("near", "Every line so far follows, but the proof is not finished.")
        return Feedback("right")


@dataclass(frozen=True, kw_only=True)
class Flaw(ask.Question):
    """A wrong proof. Each line has its verdict, and `flaw` is the index of the first false one."""

    kind = "flaw"
    lines: Mapping[str, str]
    flaw: int

    @property
    def options(self) -> list[str]:
        return list(self.lines)

    def check(self, text: str) -> Feedback:
        """`text` is the index of a line."""
        verdict = {str(i): verdict for i, verdict in enumerate(self.lines.values())}.get(text)
        if verdict is None:
            return Feedback("unread", "Choose one of the lines.")
        return Feedback("right" if text == self.right_text() else "wrong", verdict)

    def right_text(self) -> str:
        return str(self.flaw)

    def wrong_texts(self) -> list[str]:
        return [str(i) for i in range(len(self.lines)) if i != self.flaw]


@dataclass(frozen=True, kw_only=True)
class Gap(ask.Expression):
    r"""A derivation with a `\boxed{?}` in one line, to be filled with a formula."""

    kind = "gap"
    placeholder = "what goes in the box"
    lines: Sequence[str]


@dataclass(frozen=True, kw_only=True)
class GapChoice(ask.Choice):
    """The same, to be filled with one of a few options."""

    kind = "gap"
    lines: Sequence[str]
