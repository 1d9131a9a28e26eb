"""A missing position only loses its equations."""

import re
from fractions import Fraction

import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu import limits
from charpoly_edu.algebra.characters import character_of
from charpoly_edu.decoding.quadratic import decoder
from charpoly_edu.decoding.trace.parameters import RoundParameters
from charpoly_edu.decoding.trace.system import solve_trace_system
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import TooLarge
from charpoly_edu.experiments.sweeps import random_canonical
from tests.support.oracles import plain

TRACE, CUBES = {"character": "trace"}, {"character": "power", "order": 3}


def received(q, d, known, e, scattered=True, **character):
    rng = np.random.default_rng([q, known])
    chi = character_of(
        ce.finite_field(q), character.get("character", "quadratic"), character.get("order")
    )
    g, places = random_canonical(chi, d, rng), rng.permutation(q) if scattered else np.arange(q)
    word = ce.corrupt(ce.encode(g, **character), positions=places[:e], seed=1, **character)
    word[places[known:]] = 1
    return g, word, places[known:]


def derivative(F, l):
    return plain(F.GF).values(plain(F.GF).hasse(F.ints.tolist(), l))


@pytest.mark.parametrize("known", [0, 1, 7, 16, 22, 24])
@pytest.mark.parametrize(("q", "M", "c"), [(31, 5, 1), (31, 4, 3), (25, 6, 2), (27, 4, 1)])
def test_the_structured_solver_gives_the_null_space_of_the_known_rows(q, M, c, known):
    """With 22 or 24 of 25 or 27 known, the gaps are few, and take the other arithmetic."""
    _, word, erasures = received(q, 1, known, min(known, 1))
    P, field = ce.Parameters(q, 1, 1, M, c, erasures=erasures), plain(type(word))
    kept = np.setdiff1d(np.arange(q), erasures)
    whole = ce.system_matrix(word, ce.Parameters(q, 1, 1, M, c))
    matrix = whole.reshape(M, q, -1)[:, kept].reshape(M * known, P.unknowns)
    assert np.array_equal(ce.system_matrix(word, P), matrix) and P.equations == M * known

    space = ce.solve_system(word, P)
    assert space.dimension == P.unknowns - (np.linalg.matrix_rank(matrix) if known else 0)
    basis = type(word)([solution.vector(P).tolist() for solution in space])
    assert np.linalg.matrix_rank(basis) == space.dimension > 0
    for solution in space.random(1), space.random(2):
        assert solution.F.deg <= P.D and solution.satisfied(word).all()
        for l, U in enumerate(solution.U):
            right = field.mul(np.array(word, int), field.values(U.ints))
            assert np.array_equal(derivative(solution.F, l)[kept], right[kept])


@pytest.mark.parametrize(("q", "p", "d", "known"), [(64, 2, 3, 40), (64, 2, 3, 63), (81, 3, 2, 30)])
def test_solutions_for_the_trace_meet_the_known_equations(q, p, d, known):
    _, word, erasures = received(q, d, known, 2, **TRACE)
    P, field = RoundParameters(q, p, d, 2, 6, 1, erasures=tuple(erasures)), plain(type(word))
    kept, found = np.setdiff1d(np.arange(q), erasures), solve_trace_system(word, P).random(1)
    assert found.E and found.F.deg <= P.D
    for l, U in enumerate(found.U):
        right = field.mul(np.array(word, int), derivative(found.E, l))
        right = field.add(right, field.values(U.ints))
        assert U.deg <= P.u and np.array_equal(derivative(found.F, l)[kept], right[kept])


@pytest.mark.parametrize("scattered", [False, True])
@pytest.mark.parametrize(
    ("q", "d", "known", "e", "M"),
    [
        (101, 2, 34, 0, 5),
        (1009, 2, 100, 0, 16),
        (1009, 4, 192, 0, 17),
        (1009, 2, 504, 45, 4),
        (10243, 2, 300, 0, 55),
        (10243, 2, 1500, 30, 9),
        (10243, 2, 5000, 480, 4),
        (10007, 8, 1200, 0, 52),
    ],
)
def test_the_table_of_short_windows(q, d, known, e, M, scattered):
    g, word, erasures = received(q, d, known, e, scattered)
    result = ce.decode(word, d, e, erasures=erasures)
    assert (result.polynomial, result.distance, result.unique) == (g, e, True)
    assert (result.parameters.M, result.parameters.c, result.proved) == (M, 1, False)


@pytest.mark.parametrize("share", [0.9, 0.66, 0.4])
@pytest.mark.parametrize(
    ("q", "d", "character"),
    [
        (257, 2, {}),
        (243, 2, {}),
        (256, 3, TRACE),
        (243, 2, TRACE),
        (211, 3, CUBES),
        (256, 2, CUBES),
    ],
)
def test_every_character_decodes_up_to_its_reach(q, d, character, share):
    known = int(share * q)
    e = ce.reach(q, d, 0, missing=q - known, **character).counted_radius
    assert e > max(0, ce.reach(q, d, 0, **character).counted_radius - (q - known))
    e -= 2 if character == TRACE else 0  # As in a whole word, its last counts can mislead.
    g, word, erasures = received(q, d, known, e, **character)
    for errors in e, None:
        result = ce.decode(word, d, errors, erasures=erasures, **character)
        assert (result.polynomial, result.distance) == (g, e)


@pytest.mark.parametrize(
    ("q", "d", "known", "e"),
    [(256, 3, 64, 0), (256, 3, 100, 4), (256, 3, 135, 10), (243, 2, 85, 6), (1024, 5, 440, 20)],
)
def test_a_trace_decodes_from_first_positions_that_fill_a_subspace(q, d, known, e):
    """Several polynomials can have the same values there, so the words are compared."""
    g, word, erasures = received(q, d, known, e, scattered=False, **TRACE)
    result = ce.decode(word, d, e, erasures=erasures, **TRACE)
    assert np.array_equal(result.codeword[:known], ce.encode(g, **TRACE)[:known])
    assert result.distance == e and not result.unique


def test_a_result_can_be_solved_again_from_its_word_and_parameters():
    _, word, erasures = received(101, 2, 70, 3)
    result = ce.decode(word, 2, erasures=erasures)
    assert ce.solve_system(result.word, result.parameters).dimension == result.run.space.dimension
    assert result.run.solution.satisfied(result.word).all()


def test_missing_zeros_of_a_trace_still_count_as_right():
    """Filled with 0, these positions leave room for as many errors as a whole word has."""
    g, word, _ = received(256, 5, 256, 0, **TRACE)
    zeros, ones = np.flatnonzero(word == 0), np.flatnonzero(word == 1)
    e = ce.reach(256, 5, 0, **TRACE).counted_radius - 2
    assert ce.reach(256, 5, e, missing=40, **TRACE).status == "out of reach"
    word = ce.corrupt(word, positions=ones[:e], **TRACE)
    assert ce.decode(word, 5, e, erasures=zeros[:40], **TRACE).polynomial == g


def test_the_papers_constants_take_a_missing_position_for_an_error(monkeypatch):
    def stop(r, parameters):
        raise ce.DecodingFailure(f"{parameters.e}, {parameters.equations}, {parameters.window}")

    monkeypatch.setattr(decoder, "algorithm_a", stop)
    with pytest.raises(ce.DecodingFailure, match=r"136, 2516408, Window.low=6939, high=16190"):
        ce.decode(
            ce.finite_field(18503).Ones(18503), 1, 130, erasures=range(6), epsilon=Fraction(2, 17)
        )


def test_the_limit_on_work_counts_the_known_positions():
    g, word, erasures = received(10243, 2, 300, 0)
    with limits.applied(limits.SERVED):
        assert ce.decode(word, 2, 0, erasures=erasures, M=55, c=1).polynomial == g
        with pytest.raises(TooLarge, match=f"known positions = {55**2 * 10242}"):
            ce.decode(word, 2, 0, erasures=[0], M=55, c=1)
        with pytest.raises(TooLarge, match="the degree of F"):
            ce.decode(word, 2, 0, erasures=erasures, M=55, c=54)


@pytest.mark.parametrize(("q", "d", "character"), [(1009, 2, {}), (256, 3, TRACE), (211, 3, CUBES)])
def test_too_few_positions_are_answered_with_how_many_will_do(q, d, character):
    _, word, erasures = received(q, d, 20, 0, **character)
    with pytest.raises(ce.DecodingFailure, match="20 are known") as caught:
        ce.decode(word, d, 3, erasures=erasures, **character)
    assert not caught.value.proved
    counts = re.search(r"about (\d+) are needed.*or (\d+) for 3 errors", caught.value.reason)
    for e, needed in zip((0, 3), map(int, counts.groups()), strict=True):
        g, word, erasures = received(q, d, needed, e, **character)
        assert ce.decode(word, d, e, erasures=erasures, **character).polynomial == g
        assert ce.reach(q, d, e, missing=q - needed + 1, **character).status == "out of reach"


@pytest.mark.parametrize(
    ("d", "known", "options"),
    [(2, 20, {}), (2, 0, {}), (8, 20, {}), (8, 500, {}), (8, 20, {"errors": 0, "M": 3, "c": 1})],
)
def test_a_failure_advises_a_search_only_if_it_will_run(d, known, options):
    GF = ce.finite_field(1009)
    noise, erasures = GF(np.random.default_rng(1).choice([1, 1008], 1009)), range(known, 1009)
    with pytest.raises(ce.DecodingFailure) as caught:
        ce.decode(noise, d, erasures=erasures, **options)
    try:
        runs = bool(ce.decode(noise, d, erasures=erasures, method="search"))
    except ce.InputError as refusal:
        runs = False
        assert ("algebraic" in str(refusal)) == (known == 500)
    assert ("search" in caught.value.advice) == runs
    assert "Leave out M" not in caught.value.advice


def test_errors_at_roots_are_allowed_only_without_a_bound():
    GF = ce.finite_field(1009)
    g = Poly.from_ints(GF, [0, 1008, 1])
    word = ce.corrupt(ce.encode(g), positions=[0, 1], seed=1)
    assert ce.reach(1009, 2, 0, missing=909).counted_radius == 0
    result = ce.decode(word, 2, erasures=range(100, 1009))
    assert (result.polynomial, result.distance, result.unique) == (g, 2, False)
    with pytest.raises(ce.DecodingFailure, match="There is none"):
        ce.decode(word, 2, 0, erasures=range(100, 1009))


def test_bad_numbers_of_missing_positions():
    for missing, message in (258, "258 missing"), (-1, "at least 0"), ([3], "whole number"):
        with pytest.raises(ce.InputError, match=message):
            ce.reach(257, 2, 0, missing=missing)
    for erasures, message in ([3, 3], "twice"), (range(250, 258), "outside"), (5, "a list"):
        with pytest.raises(ce.InputError, match=message):
            ce.Parameters(257, 2, 0, 4, 1, erasures=erasures)
