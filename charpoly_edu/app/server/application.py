"""The Voilà application that serves the course."""

import asyncio
import functools
import logging
import re
import signal
import socket
import tempfile
import threading
import webbrowser
from pathlib import Path
from typing import Any

import jinja2
from jupyter_client.localinterfaces import public_ips
from jupyter_server.auth.identity import IdentityProvider
from jupyter_server.base.handlers import FileFindHandler
from jupyter_server.services.contents.filemanager import FileContentsManager
from jupyterlab_server.themes_handler import ThemesHandler
from tornado import httpserver, web
from traitlets import Bool, Dict, Integer
from traitlets.config import Config
from voila import notebook_renderer
from voila.app import Voila
from voila.configuration import VoilaConfiguration
from voila.exporter import VoilaExporter
from voila.static_file_handler import MultiStaticFileHandler, TemplateStaticFileHandler
from voila.tornado.kernel_websocket_handler import VoilaKernelWebsocketHandler
from voila.voila_identity_provider import VoilaIdentityProvider

from charpoly_edu.app.kernel_specs import OwnPython
from charpoly_edu.app.landing import landing_page
from charpoly_edu.app.lessons import as_page
from charpoly_edu.app.server import handlers
from charpoly_edu.app.server.kernels import Kernels
from charpoly_edu.app.server.launcher import Launcher
from charpoly_edu.course.navigation import SERVED_INDEX
from charpoly_edu.course.notebooks import notebook_folder
from charpoly_edu.figures.lesson_text import lesson_html
from charpoly_edu.panels.assets import page_style

TEMPLATES = Path(__file__).resolve().parents[1] / "templates"
KERNEL_ID = r"(?P<kernel_id>[0-9a-f-]{36})"
WIDGET_MESSAGES = [
    "comm_open",
    "comm_msg",
    "comm_close",
    "comm_info_request",
    "kernel_info_request",
]
EXTENSIONS = [
    "@jupyter-widgets/jupyterlab-manager",
    "@voila-dashboards/widgets-manager8",
    "anywidget",
]
NOTHING_FROM_OUTSIDE = (
    "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob: ws: wss:; frame-ancestors 'self'"
)
# For refused sockets and scripts. Jupyter's own error page needs files that are not served here.
BARE_ERROR_PAGE = jinja2.DictLoader({"error.html": "{{ status_code }}"})
STOP_SIGNALS = [
    getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)
]


class Lessons(FileContentsManager):
    """Reads notebooks without the database of trusted outputs: a page makes its own outputs."""

    def mark_trusted_cells(self, nb: Any, path: str = "") -> None:
        pass


def compile_templates_once(folder: str) -> None:
    """Voilà compiles its templates anew for each page, and has no setting to keep them."""

    class CachingExporter(VoilaExporter):  # type: ignore[misc]
        @property
        def environment(self) -> jinja2.Environment:
            environment: jinja2.Environment = super().environment
            environment.bytecode_cache = jinja2.FileSystemBytecodeCache(folder)
            return environment

    notebook_renderer.VoilaExporter = CachingExporter


class CourseServer(Voila):  # type: ignore[misc]
    """Voilà with only the routes that the course needs."""

    max_kernels = Integer(help="Open pages at a time; the next visitor is told the room is full.")
    grace_seconds = Integer(120, help="How long a kernel waits for its page to connect again.")
    local_only = Bool(True, help="Refuse requests that name any host but this machine.")
    behind_hub = Bool(False, help="Visitors sign in at a JupyterHub.")
    extra_headers = Dict(help="Added to every page's answer.")

    def __init__(self, launcher: Launcher, **settings: Any) -> None:
        defaults = {
            "root_dir": str(notebook_folder()),
            "identity_provider_class": VoilaIdentityProvider,
            "authorizer_class": handlers.OwnKernelOnly,
            "log_level": logging.WARNING,
        }
        super().__init__(**defaults | settings)
        self.launcher = launcher
        self.config = Config(
            # The default drops messages past a rate that one dragged slider can reach.
            ZMQChannelsWebsocketConnection={"limit_rate": False},
            VoilaExporter={"filters": {"prose": lesson_html}},
            VoilaConfiguration={"resources": {"style": page_style(), "token": self.token}},
            VoilaExecutor={
                "cell_error_instruction": "The server's log has the cause.",
                "iopub_timeout": 120,  # after the default 4 s, a busy server drops a cell's widget
            },
        )
        self.voila_configuration = VoilaConfiguration(
            parent=self,
            allow_template_override="NO",
            allow_theme_override="NO",
            extension_allowlist=EXTENSIONS,
            http_keep_alive_timeout=3,
            kernel_spec_manager_class=OwnPython,
            multi_kernel_manager_class=Kernels,
            prelaunch_hook=lambda request, notebook, cwd: as_page(notebook),
        )
        self.setup_template_dirs()
        self.template_paths: list[str] = [str(TEMPLATES), *self.template_paths]

    def run(self, listener: socket.socket) -> None:
        """Serve on a listening socket until a signal to stop, and leave nothing behind."""
        logging.getLogger("tornado.access").setLevel(logging.CRITICAL)  # it would print tokens
        logging.getLogger("tornado.general").setLevel(logging.ERROR)
        print("Preparing the lessons. The first start after an install takes longest.", flush=True)
        try:
            self.launcher.warm_up()
            with tempfile.TemporaryDirectory(prefix="charpoly-") as self.connection_dir:
                compile_templates_once(self.connection_dir)
                self._init_asyncio_patch()
                asyncio.run(self._serve(listener))
        except KeyboardInterrupt:
            pass
        print("Stopped.", flush=True)

    async def _serve(self, listener: socket.socket) -> None:
        stop = asyncio.Event()
        loop = asyncio.get_running_loop()
        for number in STOP_SIGNALS:
            if signal.getsignal(number) != signal.SIG_IGN or number == signal.SIGINT:  # nohup
                signal.signal(number, lambda *_: loop.call_soon_threadsafe(stop.set))
        settings = self.init_settings()
        self.app = web.Application(self.init_handlers(), **settings)
        server = httpserver.HTTPServer(self.app, max_body_size=65536, xheaders=not self.local_only)
        listener.setblocking(False)
        server.add_socket(listener)
        self._announce(listener.getsockname()[1])
        try:
            await stop.wait()
        finally:
            server.stop()
            self.app.settings["max_kernels"] = 0
            await self.kernel_manager.shutdown_all(now=True)

    def _announce(self, port: int) -> None:
        tail = f":{port}{self.base_url}" + (f"?token={self.token}" if self.token else "")
        address = f"http://127.0.0.1{tail}"
        lines = [f"The course is at {address}"]
        if self.token:
            hosts = public_ips() or [socket.gethostname()]
            lines += [f"Link for the room: http://{host}{tail}" for host in hosts]
        print(*lines, "Press Ctrl-C to stop.", sep="\n", flush=True)
        if self.open_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    def init_settings(self) -> dict[str, Any]:
        settings: dict[str, Any] = super().init_settings()
        kernels = self.kernel_manager
        kernels.launcher = self.launcher
        kernels.allowed_message_types = WIDGET_MESSAGES
        kernels.cull_idle_timeout = self.grace_seconds
        kernels.cull_interval = max(1, self.grace_seconds // 12)
        return settings | {
            "allow_remote_access": not self.local_only,
            "allow_unauthenticated_access": True,  # for scripts and styles; the rest asks itself
            "contents_manager": Lessons(parent=self, root_dir=self.root_dir),
            "default_handler_class": handlers.MissingHandler,
            "headers": {"Content-Security-Policy": NOTHING_FROM_OUTSIDE, **self.extra_headers},
            "hub": self.behind_hub,
            "jinja2_env": jinja2.Environment(loader=BARE_ERROR_PAGE, autoescape=True),
            "max_kernels": self.max_kernels,
            "room": bool(self.token),
        }

    def init_handlers(self) -> list[Any]:
        page = {
            "template_paths": self.template_paths,
            "config": self.config,
            "voila_configuration": self.voila_configuration,
        }
        themes = {"themes_url": "/voila/api/themes", "path": self.themes_dir}
        routes: list[tuple[Any, ...]] = [
            ("", handlers.LandingHandler, {"html": functools.cache(landing_page)}),
            (re.escape(SERVED_INDEX), handlers.SearchHandler),
            ("voila/render/([^/]+)", handlers.PageHandler, page),
            (f"api/kernels/{KERNEL_ID}", handlers.KernelHandler),
            (f"api/kernels/{KERNEL_ID}/channels", VoilaKernelWebsocketHandler),
            (f"voila/api/shutdown/{KERNEL_ID}", handlers.KernelHandler),
            ("voila/api/themes/(.*)", ThemesHandler, themes),
            ("voila/labextensions/(.*)", FileFindHandler, {"path": self.labextensions_path}),
            ("voila/static/(.*)", MultiStaticFileHandler, {"paths": self.static_paths}),
            (r"voila/templates/(lab/static/[\w-]+\.\w+)", TemplateStaticFileHandler),
        ]
        if self.behind_hub:
            provider: IdentityProvider = self.identity_provider
            routes += [(path.lstrip("/"), *rest) for path, *rest in provider.get_handlers()]
        prefix = re.escape(self.base_url)
        return [
            *((prefix + path, *rest) for path, *rest in routes),
            (re.escape(self.base_url.rstrip("/")), web.RedirectHandler, {"url": self.base_url}),
        ]
