"""The three widgets. Each is one element and one channel, however much it shows."""

import time
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar
from uuid import uuid4

import anywidget
import traitlets
from IPython.display import HTML, display

from charpoly_edu import limits, progress
from charpoly_edu.figures.prose import inline_html
from charpoly_edu.panels import assets, replies
from charpoly_edu.panels.controls import File
from charpoly_edu.panels.exercise import Exercise, body_html, feedback_html
from charpoly_edu.panels.panel import Panel
from charpoly_edu.panels.protocol import Reply, Request, problem
from charpoly_edu.panels.worker import Worker

_QUIET = 0.3  # seconds of work before any progress is sent
_BETWEEN_REPORTS = 0.1
_UNRUN = (
    '<style>{style}</style><p class="cp-unrun cp-{id}">This part of the lesson is live, and is '
    "not saved with the notebook. Choose <b>Run → Run All Cells</b> to see it.</p>"
)


class PagePart(anywidget.AnyWidget):
    """A widget with a fixed `opening` state, after which only messages pass."""

    script: ClassVar[str]  # the module in `static/` whose `render` shows it
    _esm = assets.joined("loader.js")
    opening = traitlets.Dict().tag(sync=True)

    def __init__(self, **opening: Any) -> None:
        opening["styles"] = "" if assets.is_in_page() else assets.kit_style()
        opening.update(id=uuid4().hex, script=self.script, modules=assets.modules(self.script))
        super().__init__(opening=opening)
        self.on_msg(self._heard)

    def close(self) -> None:
        if self.trait_has_value("layout"):
            self.layout.close()
        super().close()

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: run this cell to see it>"

    def _ipython_display_(self) -> None:
        """A saved notebook keeps no widget, so it keeps advice, which a live widget hides."""
        if not replies.is_served():
            display(HTML(_UNRUN.format(style=assets.joined("unrun.css"), id=self.opening["id"])))
        data, metadata = self._repr_mimebundle_() or ({}, {})
        display(data, metadata=metadata, raw=True)

    def _heard(self, _: object, message: Any, buffers: Sequence[Any]) -> None:
        if message == {"type": "ping"}:
            self.send({"pong": True})
        elif isinstance(message, dict):
            self.receive(message, buffers)

    def receive(self, message: Mapping[str, Any], buffers: Sequence[Any] = ()) -> None:
        """Act on a message from the browser."""


class Navigation(PagePart):
    """The bar above a lesson, or the links below it."""

    script = "navigation.js"


class PanelWidget(PagePart):
    script = "panel.js"

    def __init__(self, page: str, panel: Panel) -> None:
        self._panel = panel
        self._worker = Worker()
        self._files: dict[str, File] = {}
        super().__init__(
            page=page,
            name=panel.name,
            title=inline_html(panel.title),
            main=panel.main is None,
            follows=panel.follows,
            small=panel.small,
            reply=replies.opening(panel),
        )

    def close(self) -> None:
        self._worker.cancel()
        super().close()

    def receive(self, message: Mapping[str, Any], buffers: Sequence[Any] = ()) -> None:
        match message:
            case {"type": "cancel"}:
                self._worker.cancel()
            case {"type": "file", "control": str(name), "name": str(filename)}:
                self._files.pop(name, None)
                uploads = [c.name for c in self._panel.controls if c.kind == "upload"]
                if buffers and name in uploads:
                    self._files[name] = File(filename[:200], bytes(buffers[0]))
            case {"type": "draw", "id": str(ticket)}:
                link = message.get("link")
                request = Request(
                    _texts(message.get("texts")),
                    _texts(message.get("shared")),
                    link if isinstance(link, str) else None,
                    dict(self._files),
                    message.get("narrow") is True,
                )
                self._worker.submit(lambda: self._answer(ticket, request))

    def _answer(self, ticket: str, request: Request) -> None:
        unsent: Reply = {}
        next_report = time.monotonic() + (0 if self._panel.waits else _QUIET)

        def update(news: Reply) -> None:
            nonlocal next_report
            self._worker.check()
            unsent.update(news)
            if time.monotonic() >= next_report:
                self.send({**unsent, "id": ticket})
                unsent.clear()
                next_report = time.monotonic() + _BETWEEN_REPORTS

        with progress.watching(lambda stage, done: update({"stage": stage, "done": done})):
            answer = replies.reply(self._panel, request, update)
        self.send({**answer, "id": ticket, "final": True})


class ExercisesWidget(PagePart):
    script = "exercises.js"

    def __init__(self, page: str, exercises: Sequence[Exercise], html: str) -> None:
        self._exercises = {exercise.name: exercise for exercise in exercises}
        super().__init__(page=page, html=html)

    def receive(self, message: Mapping[str, Any], buffers: Sequence[Any] = ()) -> None:
        match message:
            case {"id": str(ticket), "exercise": str(name), "seed": int(seed)}:
                try:
                    with limits.applied(replies.page_limits()):
                        answer = _respond(self._exercises[name], seed, message)
                except Exception as error:
                    answer = {"problem": problem(error)}
                self.send({**answer, "id": ticket})


def _respond(exercise: Exercise, seed: int, message: Mapping[str, Any]) -> Reply:
    """Feedback on an answer. If there is none: the question for this seed, or for another."""
    if isinstance(answer := message.get("answer"), str):
        found = exercise.question(seed).check(answer)
        return {"verdict": found.verdict, "feedback": feedback_html(found), "line": found.line}
    if message.get("draw") != "same":
        seed = exercise.another(seed)
    return {"seed": seed, "html": body_html(exercise, exercise.question(seed))}


def _texts(sent: object) -> dict[str, str]:
    return {name: str(text) for name, text in sent.items()} if isinstance(sent, dict) else {}
