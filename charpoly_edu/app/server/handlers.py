"""What a visitor can ask of the server."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import unquote_plus
from uuid import uuid4

from jupyter_server.auth.authorizer import Authorizer
from jupyter_server.base.handlers import JupyterHandler
from tornado import web
from voila.handler import VoilaHandler

from charpoly_edu.app.server.kernels import Kernels
from charpoly_edu.course.search import index_json

NOTICES = {
    403: ("This course needs its link", "Open the link that your teacher shared."),
    404: ("There is no such page", "The address may be mistyped or cut short."),
    503: (
        "The room is full",
        "This server already has as many lessons open as it takes. Close any tab of the course "
        "that you no longer need. This page tries again by itself.",
    ),
}
OTHER_NOTICE = ("Something went wrong", "The server could not answer. Its log has the cause.")
RETRY_SECONDS = 15
DIED_WHILE_OPENING = (
    '<script>document.body.innerHTML = `<p id="connection-notice" role="alert">'
    "The computation behind this page has stopped. Reload to try again.</p>`</script>"
)


class OwnKernelOnly(Authorizer):
    """A kernel answers to the browser that opened its page, and to no other."""

    def is_authorized(self, handler: JupyterHandler, user: Any, action: str, resource: str) -> bool:
        kernels: Kernels = handler.settings["kernel_manager"]
        if kernels.owners.get(handler.path_kwargs.get("kernel_id", "")) != user.username:
            raise web.HTTPError(404)
        return True


class DocumentHandler(JupyterHandler):
    """Answers a browser's address bar: the token leaves the address, and errors are pages."""

    @property
    def kernels(self) -> Kernels:
        kernels: Kernels = self.settings["kernel_manager"]
        return kernels

    def get_login_url(self) -> str:
        if self.settings["hub"]:
            return super().get_login_url()
        raise web.HTTPError(403)

    def moved_token_to_cookie(self) -> bool:
        """Redirect to the same address without its token, which the cookie now stands for."""
        if "token" not in self.request.query_arguments:
            return False
        fields = self.request.query.split("&")
        query = "&".join(f for f in fields if unquote_plus(f.partition("=")[0]) != "token")
        self.redirect(self.request.path + (f"?{query}" if query else ""))
        return True

    def write_error(self, status_code: int, **kwargs: Any) -> None:
        title, text = NOTICES.get(status_code, OTHER_NOTICE)
        example = [
            (name, value.decode(errors="replace"))
            for name, values in self.request.query_arguments.items()
            for value in values
            if name != "token"
        ]
        notice = self.settings["voila_jinja2_env"].get_template("notice.html")
        self.set_header("Content-Type", "text/html; charset=utf-8")
        self.finish(
            notice.render(
                title=title,
                text=text,
                base_url=self.base_url,
                retry_seconds=RETRY_SECONDS if status_code == 503 else None,
                ask_for_token=status_code == 403 and self.settings["room"],
                example=example,
            )
        )


class LandingHandler(DocumentHandler):
    """The list of lessons. It starts no kernel."""

    def initialize(self, html: Callable[[], str]) -> None:
        self.html = html

    @web.authenticated
    def get(self) -> None:
        if not self.moved_token_to_cookie():
            self.xsrf_token  # noqa: B018 - sets the cookie that a hub wants with a search
            self.finish(self.html())


class SearchHandler(DocumentHandler):
    """The index, which a page fetches for its first search."""

    @web.authenticated
    def get(self) -> None:
        self.set_header("Content-Type", "application/json; charset=utf-8")
        self.set_header("Cache-Control", "private, no-cache")
        self.finish(index_json())


class MissingHandler(DocumentHandler):
    """Every address that is not the course's."""

    async def prepare(self, **kwargs: Any) -> None:
        raise web.HTTPError(404)


class PageHandler(DocumentHandler, VoilaHandler):  # type: ignore[misc]
    """A lesson, run in a kernel of its own."""

    kernel_id = ""
    visitor_left: asyncio.Event

    def initialize(self, **kwargs: Any) -> None:
        super().initialize(**kwargs)
        self.visitor_left = asyncio.Event()

    @property
    def kernel_manager(self) -> Any:
        return _Seat(self.kernels, self.kernel_id)

    @web.authenticated
    async def get(self, path: str) -> None:
        if path not in {file.name for file in Path(self.contents_manager.root_dir).glob("*.ipynb")}:
            raise web.HTTPError(404)
        if self.moved_token_to_cookie():
            return
        leaving = self.get_cookie("charpoly-leaving", "")
        is_full = len(self.kernels.owners) >= self.settings["max_kernels"]
        if is_full and self.kernels.owners.get(leaving) != self.current_user.username:
            raise web.HTTPError(503)
        self.kernel_id = str(uuid4())
        self.kernels.owners[self.kernel_id] = self.current_user.username
        self.kernels.loading.add(self.kernel_id)
        self.xsrf_token  # noqa: B018 - sets the cookie that a closing tab needs to end its kernel
        try:
            if is_full:  # a visitor who turns the page keeps their place
                await self.kernels.close(leaving)
            await self._stream(path)
        except BaseException:
            await self.kernels.close(self.kernel_id)
            raise
        self.kernels.restart_clock(self.kernel_id)
        self.kernels.loading.discard(self.kernel_id)
        if self.visitor_left.is_set():
            await self.kernels.close(self.kernel_id)

    async def _stream(self, path: str) -> None:
        async for html in self.get_generator(path=path):
            self.write(html)
            with suppress(OSError):
                await self.flush()
            # Voilà would wait for ever on a kernel that died while starting.
            if "voila_heartbeat()" in html and not await self.kernels.is_running(self.kernel_id):
                self.write(DIED_WHILE_OPENING)
                return

    def on_connection_close(self) -> None:
        self.visitor_left.set()


class _Seat:
    """The kernel manager as Voilà's handler sees it: starting a kernel fills a reserved place."""

    def __init__(self, kernels: Kernels, kernel_id: str) -> None:
        self.kernels, self.kernel_id = kernels, kernel_id
        self.get_kernel = kernels.get_kernel

    async def start_kernel(self, **kwargs: Any) -> str:
        return await self.kernels.start_kernel(kernel_id=self.kernel_id, **kwargs)


class KernelHandler(JupyterHandler):
    """A page asks after its kernel, and ends it when its tab closes."""

    def write_error(self, status_code: int, **kwargs: Any) -> None:
        self.finish({"status": status_code})

    def get_login_url(self) -> str:
        raise web.HTTPError(403)

    @web.authenticated
    async def get(self, kernel_id: str) -> None:
        self.authorizer.is_authorized(self, self.current_user, "read", "kernels")
        kernels = self.settings["kernel_manager"]
        if not await kernels.is_running(kernel_id):
            await kernels.close(kernel_id)
            raise web.HTTPError(404)
        self.set_header("Cache-Control", "no-store")
        self.finish(kernels.kernel_model(kernel_id))

    @web.authenticated
    async def post(self, kernel_id: str) -> None:
        self.authorizer.is_authorized(self, self.current_user, "write", "kernels")
        await self.settings["kernel_manager"].close(kernel_id)
        self.set_status(204)
