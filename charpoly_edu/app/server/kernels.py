"""The life of a page's kernel: whose it is, how many there may be, and when it ends."""

import asyncio
import itertools
import os
import signal
import sys
from datetime import UTC, datetime
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Any

from jupyter_client.connect import KernelConnectionInfo
from jupyter_client.provisioning.local_provisioner import LocalProvisioner
from jupyter_server.services.kernels.kernelmanager import (
    AsyncMappingKernelManager,
    ServerKernelManager,
)

from charpoly_edu.app.server.launcher import Launcher, kill_group

LONGEST_SOCKET_PATH = 100  # macOS allows 103 bytes, and its temporary folder takes half of them
_socket_numbers = itertools.count()


class Provisioner(LocalProvisioner):
    """Jupyter's handle on a kernel process that came from the launcher."""

    launcher: Launcher
    child: BaseProcess | None = None

    @property
    def has_process(self) -> bool:
        return self.child is not None

    async def launch_kernel(self, cmd: list[str], **kwargs: Any) -> KernelConnectionInfo:
        assert self.parent is not None
        # Some names are Voilà's own enumeration, and the kernel would import Voilà to read them.
        environment = {str(name): value for name, value in kwargs["env"].items()}
        self.child = self.launcher.launch(self.parent.connection_file, environment, kwargs["cwd"])
        return self.connection_info

    async def poll(self) -> int | None:
        return self.child.exitcode if self.child else 0

    async def wait(self) -> int | None:
        while (status := await self.poll()) is None:
            await asyncio.sleep(0.02)
        self.child = None
        return status

    async def send_signal(self, signum: int) -> None:
        # Jupyter interrupts a kernel before it ends it; a page has nothing to save.
        if signum != signal.SIGINT:
            await self.kill()

    async def kill(self, restart: bool = False) -> None:
        if self.child and self.child.pid:
            kill_group(self.child.pid)
            self.child.kill()  # it may be too young to lead a group

    terminate = kill


class PageKernel(ServerKernelManager):
    """One page's kernel. It is never restarted, since a new one would not hold the widgets."""

    async def _async_pre_start_kernel(self, **kw: Any) -> tuple[list[str], dict[str, Any]]:
        assert self.parent is not None
        self.autorestart = False
        # Sockets in the server's private folder cannot collide, and other accounts cannot listen.
        stem = str(Path(self.connection_file).with_name(str(next(_socket_numbers))))
        if sys.platform != "win32" and len(os.fsencode(stem)) < LONGEST_SOCKET_PATH:
            self.transport, self.ip, self.cache_ports = "ipc", stem, False
        self.kernel_id = kw.pop("kernel_id")
        provisioner = Provisioner(
            kernel_id=self.kernel_id, kernel_spec=self.kernel_spec, parent=self
        )
        provisioner.launcher = self.parent.launcher
        self.provisioner = provisioner
        return await super()._async_pre_start_kernel(**kw)


class Kernels(AsyncMappingKernelManager):
    """All the kernels of a server."""

    launcher: Launcher

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**kwargs)  # type: ignore[no-untyped-call]
        self.kernel_manager_class = f"{__name__}.PageKernel"
        self.owners: dict[str, str] = {}  # by kernel id, from before the start to after the end
        self.loading: set[str] = set()

    async def is_running(self, kernel_id: str) -> bool:
        """Whether the kernel's process exists."""
        return kernel_id in self and bool(await self.get_kernel(kernel_id).is_alive())  # type: ignore[misc]

    async def close(self, kernel_id: str) -> None:
        """End a kernel at once, if it still runs, and free its place."""
        self.loading.discard(kernel_id)
        if self.owners.pop(kernel_id, None) is not None and kernel_id in self:
            await self.shutdown_kernel(kernel_id, now=True)  # type: ignore[no-untyped-call]

    def notify_disconnect(self, kernel_id: str) -> None:
        super().notify_disconnect(kernel_id)  # type: ignore[no-untyped-call]
        self.restart_clock(kernel_id)

    def restart_clock(self, kernel_id: str) -> None:
        """Give a page the whole grace period to connect, however long it sat idle before."""
        if kernel_id in self:
            self.get_kernel(kernel_id).unattended_since = datetime.now(UTC)  # type: ignore[attr-defined]

    async def cull_kernel_if_idle(self, kernel_id: str) -> None:
        """End kernels that died or that no page is connected to. An open page keeps its own."""
        if kernel_id not in self or kernel_id in self.loading:
            return
        kernel: Any = self.get_kernel(kernel_id)
        unattended = (
            not self.kernel_model(kernel_id)["connections"]  # type: ignore[no-untyped-call]
            and (datetime.now(UTC) - kernel.unattended_since).total_seconds()
            > self.cull_idle_timeout
        )
        if unattended or not await self.is_running(kernel_id):
            await self.close(kernel_id)
