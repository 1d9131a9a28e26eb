"""A panel's answer to the browser. The browser holds the settings, and sends them each time."""

import os
from collections.abc import Callable, Mapping

from charpoly_edu import limits
from charpoly_edu.exceptions import Cancelled, InputError
from charpoly_edu.figures import room
from charpoly_edu.panels import links
from charpoly_edu.panels.panel import Panel
from charpoly_edu.panels.protocol import Reply, Request, problem
from charpoly_edu.panels.view import render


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

    def draw(texts: Mapping[str, str], answer: Reply) -> Reply:
        try:
            settings = panel.settings(texts, request.shared, request.files)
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

    with limits.applied(page_limits()), room.narrowed(request.narrow):
        return links.arrive(panel, request, draw)


def opening(panel: Panel) -> Reply:
    """What the page shows before anyone has asked for anything."""
    if not panel.waits:
        return reply(panel, Request())
    with limits.applied(page_limits()):
        return {"controls": panel.settings({}).descriptions}
