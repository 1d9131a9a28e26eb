import pytest

from charpoly_edu import limits
from charpoly_edu.panels.controls import File
from tests.support.kit_page import page

MAIN = page.panels["main"]


def test_defaults_become_typed_values():
    values = MAIN.settings({}).values
    assert (values["q"], values["GF"].order, values["g"].ints.tolist()) == (11, 11, [1, 1])
    assert [values[name] for name in ("on", "flips", "row", "file")] == [False, (), None, None]


def test_a_slider_is_held_in_a_range_that_moved_and_says_why():
    settings = MAIN.settings({"M": "3", "c": "7"})
    assert settings.values["c"] == 2
    assert settings.notes == {"c": "Held at 2, not 7: c is below M."}


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("q", "12", "not a power of a prime"),
        ("q", "16", "must be odd"),
        ("q", "2^61-1", "too large"),
        ("q", "-7", "at least 2"),
        ("g", "x^4", "degree 4"),
        ("g", "11x", "is zero"),
        ("g", "__import__('os')", "import"),
        ("M", "2.5", "whole number"),
        ("on", "maybe", "maybe"),
        ("seed", "-1", "-1"),
        ("flips", "1,x", "x"),
        pytest.param("say", "a" * 30_000, "limit", id="long text"),
    ],
)
def test_a_bad_value_is_refused_at_its_own_control(name, text, cause):
    settings = MAIN.settings({name: text})
    assert cause in settings.problem
    assert [d["name"] for d in settings.descriptions if "problem" in d] == [name]


def test_a_modulus_is_offered_for_extension_fields_and_changes_the_arithmetic():
    assert "modulus" not in MAIN.settings({"modulus": "x^2+1"}).texts
    settings = MAIN.settings({"q": "9", "modulus": "x^2+1", "g": "(3x)^2"})
    assert settings.values["g"].ints.tolist() == [0, 0, 2]  # element 3 is a root of x² + 1
    assert "not irreducible" in MAIN.settings({"q": "9", "modulus": "x^2+2"}).problem


def test_a_large_file_is_refused_in_python_too():
    with limits.applied(limits.SERVED):
        large = File("large.csv", bytes(limits.SERVED.file_bytes + 1))
        assert "past the limit" in MAIN.settings({}, files={"file": large}).problem


def test_a_later_panel_follows_the_main_one():
    assert page.panels["sweep"].settings({}, shared={"q": "7"}).values["GF"].order == 7
