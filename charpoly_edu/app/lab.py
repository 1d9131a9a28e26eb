"""`charpoly-edu lab`: the learner's own copy of the notebooks, in JupyterLab."""

import hashlib
import json
import os
from pathlib import Path
from typing import Any

from charpoly_edu.app.serving import LOOPBACK, listen
from charpoly_edu.course.notebooks import notebook_folder
from charpoly_edu.engine.warm import warm_up
from charpoly_edu.exceptions import InputError

DEFAULT_FOLDER = Path("charpoly-course")
RECORD = ".charpoly-edu.json"  # the fingerprint of each file as it was delivered
NEWER = "newer-versions"
NEWS = "@jupyterlab/apputils-extension:announcements"


def lab(folder: Path | None = None, *, port: int | None = None, open_browser: bool = True) -> None:
    """Bring the copy in `folder` up to date, and run JupyterLab on it until Ctrl-C."""
    folder = (folder or DEFAULT_FOLDER).expanduser().resolve()
    options = [f"--ServerApp.root_dir={folder}", f"--ServerApp.ip={LOOPBACK}"]
    if port is not None:
        with listen(LOOPBACK, port) as free:
            options += [f"--port={free.getsockname()[1]}", "--ServerApp.port_retries=0"]
    for name in copy_course(notebook_folder(), folder):
        print(f"Kept your {name}. The course's own version is in {NEWER}.")
    print(f"Your copy of the course is in {folder}", flush=True)
    warm_up()

    from jupyterlab.labapp import LabApp

    options += [
        "--LabApp.news_url=None",  # these three would each ask the internet
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
        "--ServerApp.allow_root=True",
        "--ServerApp.kernel_spec_manager_class=charpoly_edu.app.kernel_specs.OwnPython",
        "--ZMQChannelsWebsocketConnection.limit_rate=False",
        *([] if open_browser else ["--no-browser"]),
    ]
    settings = {"page_config_hook": _without_news}
    LabApp.initialize_server(options, tornado_settings=settings).start()  # type: ignore[no-untyped-call]


def _without_news(_: object, page: dict[str, Any]) -> dict[str, Any]:
    """JupyterLab asks whether to fetch its news even when it has no address for them."""
    return page | {"disabledExtensions": [*page.get("disabledExtensions", ()), NEWS]}


def copy_course(source: Path, folder: Path) -> list[str]:
    """Copy in the notebooks that are missing, and replace those that are untouched but old.

    A notebook that differs by one byte from what was delivered is the learner's, and stays. If
    the course has moved on since, its version goes in a subfolder; those names are returned.
    """
    if folder.resolve() == source.resolve():
        return []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        delivered = _read_record(folder / RECORD)
        kept = []
        for notebook in sorted(source.glob("*.ipynb")):
            content, name = notebook.read_bytes(), notebook.name
            if _deliver(content, folder, name, delivered):
                continue
            is_news = _fingerprint(content) not in (
                delivered.get(name),
                delivered.get(f"{NEWER}/{name}"),
            )
            if is_news and _deliver(content, folder, f"{NEWER}/{name}", delivered):
                kept.append(name)
        _write(folder / RECORD, json.dumps(delivered, indent=1).encode())
    except OSError as error:
        raise InputError(f"Cannot keep the course in {folder}: {error.strerror}.") from error
    return kept


def _deliver(content: bytes, folder: Path, name: str, delivered: dict[str, str]) -> bool:
    """Put `content` at `name`, unless the learner's own work is there."""
    target = folder / name
    if not os.path.lexists(target):
        _write(target, content)
    elif not target.is_file():
        return False
    elif (present := target.read_bytes()) != content:
        if _fingerprint(present) != delivered.get(name):
            return False
        _write(target, content)
    delivered[name] = _fingerprint(content)
    return True


def _read_record(path: Path) -> dict[str, str]:
    """Without a readable record, every notebook that differs counts as the learner's."""
    try:
        record = json.loads(path.read_bytes())
    except (FileNotFoundError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}


def _write(path: Path, content: bytes) -> None:
    """An interrupted write leaves the old file whole."""
    path.parent.mkdir(exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    draft.write_bytes(content)
    draft.replace(path)


def _fingerprint(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
