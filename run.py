"""Set up the course in .venv, if that has not been done, and start it.

python run.py               the course in a browser
python run.py lab           your own copy in JupyterLab
python run.py test [...]    the tests; further arguments go to pytest
python run.py check         ruff and mypy
python run.py benchmark     the speed goals
python run.py COMMAND ...   any other command or flag of charpoly-edu
"""

import hashlib
import os
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CHECKS = (["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"])


def stamp(*parts: object) -> Path:
    """A file whose presence records a finished step, for this folder and these inputs."""
    return VENV / ("done-" + hashlib.sha256(repr((ROOT, *parts)).encode()).hexdigest()[:16])


def create_environment() -> None:
    if stamp().exists() and PYTHON.exists():
        return
    print(f"Making a virtual environment in {VENV}", flush=True)
    try:
        venv.create(VENV, clear=not PYTHON.exists(), with_pip=True, symlinks=os.name != "nt")
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"That failed: {error}\nOn Debian and Ubuntu, install python3-venv first.")
    stamp().touch()


def install(with_tests: bool) -> None:
    """Install the project, unless it has been installed from this very pyproject.toml."""
    project = (ROOT / "pyproject.toml").read_bytes()
    record = VENV / "installed"
    plain, full = (stamp(project, extra).name for extra in ("", "test"))
    if record.exists() and record.read_text() in ({full} if with_tests else {plain, full}):
        return
    print("Installing the course. This takes a few minutes, once.", flush=True)
    record.unlink(missing_ok=True)
    pip = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "--quiet"]
    pip.append("--prefer-binary")  # or an Intel Mac tries to compile the newest numba
    if subprocess.call([*pip, "--editable", ".[test]" if with_tests else "."], cwd=ROOT):
        sys.exit("The install failed; see pip's message above. Run this again to retry.")
    record.write_text(full if with_tests else plain)


def become(module: "list[str]") -> int:
    """Hand over to a module of the environment, so that Ctrl-C is that module's to handle."""
    command = [str(PYTHON), "-m", *module]
    if os.name != "nt":
        os.execv(PYTHON, command)
    process = subprocess.Popen(command)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    return process.wait()


def main() -> int:
    if sys.version_info < (3, 11):
        sys.exit(f"The course needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    arguments = sys.argv[1:]
    command = arguments[0] if arguments else "serve"
    if command in ("-h", "--help"):
        print(__doc__)
        return 0
    create_environment()
    install(with_tests=command in ("test", "check", "benchmark"))
    if command == "check":
        return max(abs(subprocess.call([str(PYTHON), "-m", *c], cwd=ROOT)) for c in CHECKS)
    if command == "test":
        os.chdir(ROOT)
        return become(["pytest", "--numprocesses=2", "--dist=worksteal", *arguments[1:]])
    if command == "benchmark":
        os.chdir(ROOT)
        return become(["benchmarks", *arguments[1:]])
    return become(["charpoly_edu", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
