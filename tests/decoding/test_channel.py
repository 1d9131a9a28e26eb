import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu.decoding.channel import differences
from tests.support.examples import random_squarefree

GF = ce.finite_field(121)
WORD = ce.encode(random_squarefree(GF, 3, 1))


@pytest.mark.parametrize("kind", ["random", "burst"])
@pytest.mark.parametrize("errors", [0, 1, 30, 121])
def test_exactly_so_many_errors(kind, errors):
    before = WORD.tolist()
    noisy = ce.corrupt(WORD, errors, seed=1, kind=kind)
    assert len(differences(WORD, noisy)) == errors
    assert set(noisy.tolist()) <= {0, 1, 10} and WORD.tolist() == before
    assert noisy.tolist() == ce.corrupt(WORD, errors, seed=1, kind=kind).tolist()


def test_where_the_errors_fall():
    assert set(np.diff(differences(WORD, ce.corrupt(WORD, 9, 2, kind="burst")))) == {1}
    assert differences(WORD, ce.corrupt(WORD, positions=[7, 3])) == (3, 7)
    few, many = (set(differences(WORD, ce.corrupt(WORD, e, 2))) for e in (5, 9))
    assert few < many != set(differences(WORD, ce.corrupt(WORD, 9, 3)))


def test_errors_toward_a_rival():
    rival = random_squarefree(GF, 3, 2)
    noisy, target = ce.corrupt(WORD, 20, 1, toward=rival), ce.encode(rival)
    assert len(differences(noisy, target)) == len(differences(WORD, target)) - 20


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"errors": 122}, "122 errors"),
        ({"errors": -1}, "not -1"),
        ({"errors": 1, "seed": -4}, "not -4"),
        ({"errors": 1, "kind": "rain"}, "'rain'"),
        ({"positions": [121]}, "121 is outside"),
        ({"positions": [4, 4]}, "4 is given twice"),
        ({"errors": 3, "positions": [4]}, "errors = 3"),
        ({}, "number of errors"),
    ],
)
def test_bad_requests(options, message):
    with pytest.raises(ce.InputError, match=message):
        ce.corrupt(WORD, **options)
