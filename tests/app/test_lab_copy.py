"""The learner's copy of the course."""

import pytest

from charpoly_edu.app.lab import NEWER, RECORD, copy_course
from charpoly_edu.exceptions import InputError


@pytest.fixture
def copy(tmp_path):
    return tmp_path / "my course" / "copy"


@pytest.fixture
def release(tmp_path, copy):
    """Publishes a version of the course and runs `lab` on it."""
    source = tmp_path / "source"
    source.mkdir()

    def publish(**notebooks):
        for name, text in notebooks.items():
            (source / f"{name}.ipynb").write_text(text)
        return copy_course(source, copy)

    return publish


def contents(folder):
    return {
        path.relative_to(folder).as_posix().removesuffix(".ipynb"): path.read_text()
        for path in folder.rglob("*.ipynb")
    }


def test_a_second_start_keeps_changes_and_adds_nothing(release, copy):
    release(a="a1", b="b1")
    (copy / "a.ipynb").write_text("mine")
    assert release() == []
    assert contents(copy) == {"a": "mine", "b": "b1"}


def test_an_upgrade_replaces_only_what_is_untouched(release, copy):
    release(a="a1", b="b1")
    (copy / "a.ipynb").write_text("mine")
    (copy / "c.ipynb").write_text("my own c")
    assert release(a="a2", b="b2", c="c2", d="d2") == ["a.ipynb", "c.ipynb"]
    mine = {"a": "mine", "c": "my own c"}
    assert contents(copy) == mine | {"b": "b2", "d": "d2", f"{NEWER}/a": "a2", f"{NEWER}/c": "c2"}
    assert release() == []


def test_work_on_a_newer_version_survives_the_next_upgrade(release, copy):
    release(a="a1")
    (copy / "a.ipynb").write_text("mine")
    release(a="a2")
    (copy / NEWER / "a.ipynb").write_text("mine too")
    release(a="a3")
    assert contents(copy) == {"a": "mine", f"{NEWER}/a": "mine too"}


@pytest.mark.parametrize("record", ["", "[1]", "{not json"])
def test_a_damaged_record_costs_no_work(release, copy, record):
    release(a="a1")
    (copy / "a.ipynb").write_text("mine")
    (copy / RECORD).write_text(record)
    release(a="a2")
    assert contents(copy)["a"] == "mine"


def test_a_deleted_notebook_comes_back_fresh(release, copy):
    release(a="a1")
    (copy / "a.ipynb").unlink()
    release()
    assert contents(copy) == {"a": "a1"}


def test_a_file_in_the_folders_place_is_named(release, copy):
    copy.parent.mkdir()
    copy.write_text("notes")
    with pytest.raises(InputError, match="copy"):
        release(a="a1")
    assert copy.read_text() == "notes"
