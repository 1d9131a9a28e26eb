"""run.py decides when to install. CI's own run is the test of a real install."""

import importlib.util
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture
def run(tmp_path, monkeypatch):
    """run.py in a folder of its own, where calls of pip are recorded and not made."""
    for name in ("run.py", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    spec = importlib.util.spec_from_file_location("run", tmp_path / "run.py")
    run = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(run)
    run.installs, run.pip_status = [], 0

    def create(folder, **options):
        run.PYTHON.parent.mkdir(parents=True)
        run.PYTHON.touch()

    def pip(command, cwd):
        assert "--prefer-binary" in command
        run.installs.append(command[-1])
        return run.pip_status

    def start(*arguments):
        monkeypatch.setattr(run.sys, "argv", ["run.py", *arguments])
        return run.main()

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(run.venv, "create", create)
    monkeypatch.setattr(run.subprocess, "call", pip)
    run.become, run.start = lambda module: module, start
    return run


def test_a_second_start_installs_nothing(run):
    assert run.start() == ["charpoly_edu"]
    assert run.start("--room") == ["charpoly_edu", "--room"]
    assert run.installs == ["."]


def test_the_test_tools_are_added_once(run):
    for command in ("serve", "test", "serve", "test"):
        module = run.start(command)
    assert module[0] == "pytest"
    assert run.installs == [".", ".[test]"]


def test_changed_dependencies_are_installed(run):
    run.start()
    (run.ROOT / "pyproject.toml").write_text("changed")
    run.start()
    assert run.installs == [".", "."]


def test_a_failed_install_is_tried_again(run):
    run.pip_status = 1
    with pytest.raises(SystemExit, match="install failed"):
        run.start()
    run.pip_status = 0
    run.start()
    assert run.installs == [".", "."]
