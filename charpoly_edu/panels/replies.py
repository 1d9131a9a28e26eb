"""A panel's answer to the browser. The browser holds the settings, and sends them each time."""

import logging
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from charpoly_edu import limits
from charpoly_edu.exceptions import Cancelled, DecodingFailure, InputError
from charpoly_edu.panels import links
from charpoly_edu.panels.panel import Panel
from charpoly_edu.panels.settings import Values
from charpoly_edu.panels.view import render

Reply = dict[str, Any]
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Request:
    texts: Mapping[str, str] = field(default_factory=dict)
    shared: Mapping[str, str] = field(default_factory=dict)  # the main panel's texts
    link: str | None = None  # the page's query string, when the page has just opened
    files: Values = field(default_factory=dict)


def is_served() -> bool:
    """Whether this kernel belongs to a page of the course's server, or of plain Voilà."""
    marks = ("CHARPOLY_EDU_SERVED", "VOILA_KERNEL_ID", "VOILA_PREHEAT")
    return any(map(os.environ.get, marks)) or "voila" in os.environ.get("SERVER_SOFTWARE", "")


def page_limits() -> limits.Limits:
    """A page on a server shares it with the room, so its limits are tighter."""
    return limits.SERVED if is_served() else limits.DEFAULT


def reply(
    panel: Panel, request: Request, partial: Callable[[Reply], None] = lambda _: None
) -> Reply:
    """The finished reply. `partial` gets the settings at once, then each view that is streamed."""
    with limits.applied(page_limits()):
        try:
            arrival = links.read(panel, request.link or "", request.shared)
        except Exception as error:
            arrival = links.refused(problem(error)["text"])
        answer = _draw(panel, request, arrival, partial)
        trouble = answer.get("problem")
        if trouble and trouble["kind"] != "failure" and arrival.texts and not request.texts:
            refusal = links.refused(trouble["text"], carried=arrival.carried)
            return _draw(panel, request, refusal, partial)
        return answer


def opening(panel: Panel) -> Reply:
    """What the page shows before anyone has asked for anything."""
    if not panel.waits:
        return reply(panel, Request())
    with limits.applied(page_limits()):
        return {"controls": panel.settings({}).descriptions}


def problem(error: Exception) -> dict[str, str]:
    """An exception as a message for the page. It is plain text, and may quote the visitor."""
    if isinstance(error, InputError):
        return {"kind": "input", "text": str(error)}
    if isinstance(error, DecodingFailure):
        return {"kind": "failure", "text": str(error)}
    _log.error("A page could not be drawn.", exc_info=error)
    return {
        "kind": "fault",
        "text": f"The course has a fault here ({type(error).__name__}: {error}). "
        "Other settings should still work.",
    }


def _draw(
    panel: Panel, request: Request, arrival: links.Arrival, partial: Callable[[Reply], None]
) -> Reply:
    answer: Reply = {}
    if request.link is not None:
        answer.update(adopted=arrival.texts, notice=arrival.notice)
    try:
        settings = panel.settings({**arrival.texts, **request.texts}, request.shared, request.files)
        answer["controls"] = settings.descriptions
        if settings.problem:
            raise InputError(settings.problem)
        partial(dict(answer))
        for view in panel.views(settings.values):
            answer["html"] = render(view)
            if panel.waits:
                partial(dict(answer))
        answer["texts"] = settings.texts
        answer["query"] = links.write(panel, settings.texts)
        answer["onward"] = links.onward(panel, settings.texts)
    except Cancelled:
        raise
    except Exception as error:
        answer["problem"] = problem(error)
    return answer
