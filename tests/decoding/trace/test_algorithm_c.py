import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu import progress
from charpoly_edu.engine.polynomial import Poly
from tests.support.characters import NOISES, damaged, plain_trace
from tests.support.published import recording


def decode(word, *arguments, **options):
    return ce.decode(word, *arguments, character="trace", **options)


def example(q, d, e, noise="random", seed=0):
    """A random canonical g, and Tr∘g with e errors."""
    GF, rng = ce.finite_field(q), np.random.default_rng(seed)
    g, rival = rng.integers(1, q, (2, d + 1)) * (np.arange(d + 1) % GF.characteristic > 0)
    word = damaged(GF, plain_trace(GF, g), e, noise, plain_trace(GF, rival), rng)
    return Poly.from_ints(GF, g), word


@pytest.mark.parametrize("noise", NOISES)
@pytest.mark.parametrize(
    ("q", "p", "d"),
    [
        (256, 2, 3),
        (256, 2, 7),
        (512, 2, 5),
        (1024, 2, 9),
        (243, 3, 5),
        (729, 3, 7),
        (625, 5, 6),
        (343, 7, 3),
    ],
)
def test_a_share_of_one_in_4p_is_corrected(q, p, d, noise):
    e = q // (4 * p)
    g, word = example(q, d, e, noise)
    result = decode(word, d, e)
    assert (result.polynomial, int(result.constant), result.distance) == (g, 0, e)


@pytest.mark.parametrize(("q", "d"), [(32, 3), (128, 5), (81, 4), (125, 3)])
def test_every_weight_and_kind_of_error_decodes_in_the_proved_region(q, d):
    radius = ce.reach(q, d, 0, character="trace").proved_radius
    assert radius >= 4
    for e in range(radius + 1):
        for noise in NOISES:
            g, word = example(q, d, e, noise, seed=e)
            assert decode(word, d, e).polynomial == g


@pytest.mark.parametrize(("q", "d"), [(256, 5), (243, 4)])
def test_weights_past_the_proof_decode_but_are_not_called_proved(q, d):
    found = ce.reach(q, d, 0, character="trace")
    for e in range(found.proved_radius + 1, found.counted_radius - 1, 2):
        g, word = example(q, d, e, NOISES[e % 5], seed=e)
        result = decode(word, d, e)
        assert (result.polynomial, result.proved) == (g, False)


def test_a_second_try_mends_a_narrow_count():
    g, word = example(256, 3, 54)
    first = ce.reach(256, 3, 54, character="trace").counted
    with pytest.raises(ce.DecodingFailure):
        decode(word, 3, 54, M=first.M, c=first.c)
    assert decode(word, 3, 54).polynomial == g


@pytest.mark.parametrize(("q", "d"), [(256, 5), (243, 4), (125, 3)])
def test_too_many_errors_and_pure_noise_fail_honestly(q, d):
    radius = ce.reach(q, d, 0, character="trace").counted_radius
    GF = ce.finite_field(q)
    noise = GF(np.random.default_rng(1).integers(0, GF.characteristic, q))
    for word, e in [
        (example(q, d, 11)[1], 10),
        (example(q, d, radius + 9)[1], None),
        (noise, None),
    ]:
        with pytest.raises(ce.DecodingFailure, match="No polynomial of degree") as failure:
            decode(word, d, e)
        assert failure.value.advice


def test_a_degree_out_of_reach_is_said_to_be():
    with pytest.raises(ce.DecodingFailure, match="out of reach"):
        decode(example(32, 21, 0)[1], 21, 0)


@pytest.mark.parametrize(("M", "c"), [(2, 1), (9, 0), (1, 0)])
def test_hopeless_parameters_given_by_hand_fail_with_a_reason(M, c):
    with pytest.raises(ce.DecodingFailure, match="any E is a solution"):
        decode(example(64, 5, 8)[1], 5, 8, M=M, c=c)


def test_the_result_keeps_each_round():
    g, word = example(256, 7, 20)
    result = decode(word, 7, 20)
    GF, errors = g.GF, np.array(word, int) ^ plain_trace(g.GF, g.ints)
    assert [step.parameters.d for step in result.run.rounds] == [7, 5, 3, 1]
    for step in result.run.rounds:
        d = step.parameters.d
        assert step.coefficient == g.ints[d]
        assert np.array_equal(np.array(step.word, int) ^ plain_trace(GF, g.ints[: d + 1]), errors)
    assert np.array_equal(np.array(result.run.residue, int), errors)
    assert result.error_positions == tuple(np.flatnonzero(errors))


@pytest.mark.parametrize("literal", [False, True])
@pytest.mark.parametrize(
    ("q", "d", "terms"),
    [
        (64, 5, {5: 9, 1: 3}),  # an absent coefficient
        (64, 6, {3: 7, 1: 1}),  # an even bound, and an absent top
        (64, 6, {6: 5, 4: 9, 1: 2, 0: 32}),  # even monomials and a constant
        (64, 3, {0: 32}),
        (64, 0, {0: 32}),
        (81, 4, {4: 5, 3: 7, 0: 1}),
        (81, 3, {2: 5, 0: 2}),
    ],
)
def test_any_polynomial_comes_back_as_its_core_and_a_constant(q, d, terms, literal):
    GF, g = ce.finite_field(q), [terms.get(i, 0) for i in range(d + 1)]
    clean = plain_trace(GF, g)
    word = damaged(GF, clean, 5, "random", plain_trace(GF, [0, 1]), np.random.default_rng(q))
    result = decode(word, d, 5, literal=literal)
    core = result.polynomial.ints
    assert not core[:: GF.characteristic].any()
    assert int(result.constant) == clean[0]
    assert np.array_equal(plain_trace(GF, [g[0], *core[1:]]), clean)


def test_a_complemented_word_gives_the_same_polynomial():
    g, word = example(256, 5, 32)
    result = decode(g.GF(1 - np.array(word, int)), 5, 32)
    assert (result.polynomial, int(result.constant), result.distance) == (g, 1, 32)


@pytest.mark.parametrize("e", [0, 9, 44])
def test_the_bound_widens_when_it_is_not_given(e):
    g, word = example(256, 5, e)
    result = decode(word, 5)
    assert (result.polynomial, result.distance) == (g, e)


def test_an_erasure_costs_less_than_an_error():
    g, word = example(256, 5, 11)
    right = np.flatnonzero(np.array(word, int) * plain_trace(g.GF, g.ints))[:20]
    result = decode(word, 5, 11, erasures=right, M=5, c=1)
    assert (result.polynomial, result.distance, result.proved) == (g, 11, True)
    # 31 errors are proved, and 32 are not. With their equations left out, these 20 cost less.
    assert not decode(word, 5, 32, M=5, c=1).proved
    assert decode(word, 5, 12, erasures=right, M=5, c=1).proved
    assert not decode(word, 5, 31, erasures=right, M=5, c=1).proved


def test_over_a_prime_field_it_decodes_reed_solomon_codes():
    g, word = example(101, 4, 47)
    assert decode(word, 4, 47).polynomial == g


def test_progress_names_the_round():
    stages = []
    with progress.watching(lambda stage, _: stages.append(stage)):
        decode(example(64, 3, 4)[1], 3, 4)
    assert "X^3" in stages[0] and "X^1" in stages[-1]


@pytest.mark.parametrize(("prn", "b", "wrong"), [(26, 523, 93), (31, 511, 58)])
def test_recorded_gps_signals_decode_to_their_published_polynomials(shared_data, prn, b, wrong):
    GF = ce.finite_field(1024, [1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1])
    word, erasures = recording(shared_data / "recorded" / f"gps_ca_{prn}_16periods.csv", GF)
    result = decode(word, 17, erasures=erasures)
    assert result.polynomial.ints.tolist() == [0, 14, *[0] * 15, b]
    assert (int(result.constant), result.distance, result.unique) == (0, wrong, True)
