"""The file beside this one holds an object of every public kind, pickled by release 88660e9."""

import lzma
import pickle
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import charpoly_edu as ce

STORED = Path(__file__).with_name("first_release.pickle.xz")


@pytest.fixture(scope="module")
def stored():
    return pickle.loads(lzma.decompress(STORED.read_bytes()))


def test_it_loads_in_a_program_that_has_not_imported_the_library():
    script = (
        "import lzma, pickle, sys; print(pickle.load(lzma.open(sys.argv[1]))['search'].distance)"
    )
    assert subprocess.check_output([sys.executable, "-c", script, STORED], text=True) == "9\n"


@pytest.mark.parametrize("name", ["quadratic", "trace", "power", "search"])
def test_a_stored_result_is_what_decoding_its_word_gives_today(stored, name):
    old = stored[name]
    asked = {"character": old.character, "order": old.order, "method": old.method}
    new = ce.decode(old.word, old.degree, old.errors, **asked)
    assert (repr(old), old.parameters, old.ranking) == (repr(new), new.parameters, new.ranking)
    assert type(old.run) is type(new.run)


def test_stored_objects_can_still_be_used(stored):
    found = ce.explain(stored["quadratic"])
    assert found.A * found.F == found.B * found.G
    assert ce.explain_trace(stored["trace"])[3].conclusive
    assert ce.verify(stored["certificate"]) and ce.verify(stored["trace report"].certificate)
    assert stored["literal space"].random(1).satisfied(stored["literal space"].word).all()
    old, new = stored["reach"], ce.reach(257, 2, 9)
    assert (old.proved_radius, old.proved_by, old.proved.erasures) == (13, "paper", ())
    assert old == replace(new, proved_radius=13)  # A later proof reaches further.
