"""Every claim that an answer is unique, or that there is none, against all the codewords."""

import pickle
from collections import Counter
from functools import cache
from itertools import product

import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu.algebra.characters import character_of
from charpoly_edu.decoding.checking import is_unique
from charpoly_edu.decoding.power import algorithm_am
from charpoly_edu.decoding.trace import algorithm_b
from charpoly_edu.engine.polynomial import Poly
from tests.support.characters import plain_residue, plain_trace
from tests.support.oracles import plain


@cache
def all_codewords(q, d, name, order):
    """Every polynomial of degree ≤ d that a claim is about, and its word from the definition."""
    GF = ce.finite_field(q)
    chi = plain_trace(GF, [0, 1]) if name == "trace" else plain_residue(GF, [0, 1], order)
    coefficients = np.array(list(product(range(q), repeat=d + 1)))[name != "trace" :]
    field, values = plain(GF), np.zeros((len(coefficients), q), np.int64)
    for column in coefficients.T[::-1]:
        values = field.add(field.mul(values, np.arange(q)), column[:, None])
    return coefficients, np.asarray(chi)[values].astype(np.int8)


def hard_cases(words, count, rng):
    """Blends of two codewords, so that many are ambiguous, with noise, zeros and gaps."""
    q, alphabet = words.shape[1], np.unique(words)
    for _ in range(count):
        first, second = words[rng.integers(len(words), size=2)]
        word, apart = first.copy(), rng.permutation(np.flatnonzero(first != second))
        gaps = rng.integers(len(apart) + 1) if rng.random() < 0.6 else 0
        erasures, rest = apart[:gaps], apart[gaps:]
        copied = rest[: len(rest) // 2 if rng.random() < 0.6 else rng.integers(3)]
        word[copied] = second[copied]
        noise = rng.permutation(q)[: rng.choice([0, 0, 1, 2, q // 2])]
        word[noise] = rng.choice(alphabet, len(noise))
        options = {"errors": rng.choice([None, 0, 1, 2, len(rest) - len(rest) // 2])}
        if options["errors"] is not None and options["errors"] + gaps <= q and rng.random() < 0.5:
            M = int(rng.integers(2, 7))
            options |= {"M": M, "c": int(rng.integers(1, M))}
        elif rng.random() < 0.1:
            options["method"] = "search"
        if gaps < q:
            yield word, erasures, options


@pytest.mark.parametrize(
    ("q", "d", "name", "order"),
    [
        *((q, 1, "quadratic", 2) for q in (7, 9, 13, 25, 31, 49, 81)),
        *((q, 2, "quadratic", 2) for q in (17, 23, 25, 27, 43)),
        (19, 3, "quadratic", 2),
        (31, 2, "power", 3),
        (16, 2, "power", 5),
        (13, 3, "power", 3),
        (16, 3, "trace", 2),
        (27, 2, "trace", 3),
        (11, 2, "trace", 11),
    ],
)
def test_claims_agree_with_brute_force(q, d, name, order):
    GF, character = ce.finite_field(q), {"character": name, "order": order}
    (coefficients, words), seen = all_codewords(q, d, name, order), Counter()
    for word, erasures, options in hard_cases(words, 300, np.random.default_rng([q, d])):
        try:
            outcome = ce.decode(GF(word), d, erasures=erasures, **character, **options)
        except ce.DecodingFailure as failure:
            outcome = failure
        known = np.isin(np.arange(q), erasures, invert=True)
        near = coefficients[((words != word) & known).sum(axis=1) <= (outcome.errors or 0)]
        cores = (str(ce.canonical(Poly.from_ints(GF, g), **character)) for g in near)
        if isinstance(outcome, ce.DecodingFailure):
            assert ("is none" in outcome.reason) == outcome.proved
            assert not (outcome.proved and len(near))
            seen["proved failure" if outcome.proved else "could not tell"] += 1
            continue
        assert len(near) and ("the only polynomial" in outcome.conclusion) == outcome.unique
        ambiguous = any(core != str(outcome.polynomial) for core in cores)
        assert not (outcome.unique and ambiguous)
        by_weil = is_unique(character_of(GF, name, order), d, outcome.errors, len(erasures))
        seen["ambiguous"] += ambiguous
        seen["unique"] += outcome.unique
        seen["by its solutions"] += bool(
            outcome.unique and outcome.run and not (outcome.proved or by_weil)
        )
    assert all(seen[kind] for kind in ("proved failure", "could not tell", "ambiguous", "unique"))
    # In the two most crowded codes, no run is vouched for by its solutions alone.
    assert bool(seen["by its solutions"]) == (name == "quadratic" and q > 7 * d)


def test_a_failure_proves_only_as_much_as_was_tried():
    noise = ce.finite_field(257)(np.random.default_rng(1).choice([1, 256], 257))
    for errors, bound, proved in (None, 48, True), (40, 40, True), (49, 49, False):
        with pytest.raises(ce.DecodingFailure) as caught:
            ce.decode(noise, 2, errors)
        failure = pickle.loads(pickle.dumps(caught.value))
        assert (failure.errors, failure.proved) == (bound, proved)
        assert ("could not tell" in failure.reason) != proved


def test_an_empty_system_in_the_second_pass_proves_nothing(monkeypatch):
    """The first pass is made to miss the factors, and the second to meet a word of noise."""
    GF, character = ce.finite_field(211), {"character": "power", "order": 3}
    word = ce.encode(Poly.from_ints(GF, [1, 1]), **character)
    words = iter([word, ce.corrupt(word, 140, seed=1, **character)])
    monkeypatch.setattr(algorithm_am, "read_multiplicities", lambda *_: ())
    monkeypatch.setattr(algorithm_am, "solve_system", lambda _, P: ce.solve_system(next(words), P))
    with pytest.raises(ce.DecodingFailure, match=r"second pass.*no solution") as caught:
        ce.decode(word, 1, 45, M=4, c=2, **character)
    assert not caught.value.proved


def test_an_empty_system_after_an_unproved_round_proves_nothing(monkeypatch):
    """The first round is made to misread, so the second gets a word that is far from the code."""
    GF = ce.finite_field(256)
    word = ce.encode(Poly.from_ints(GF, [0, 5, 0, 7]), character="trace")
    monkeypatch.setattr(algorithm_b, "read_coefficient", lambda *_: 9)
    with pytest.raises(ce.DecodingFailure, match=r"X\^1 has no solution") as caught:
        ce.decode(word, 3, 45, M=6, c=2, character="trace")
    assert not caught.value.proved
