import gc
import itertools
import threading
import tracemalloc
from functools import reduce

import numpy as np
import pytest

from charpoly_edu import canonical, decode, limits
from charpoly_edu.algebra.characters import character_of, encode
from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.decoding.baselines.search import BATCH, require_affordable, search
from charpoly_edu.engine.fourier import convolver, rounding_error
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import Cancelled, DecodingFailure, InputError, TooLarge
from charpoly_edu.progress import watching
from tests.support.oracles import plain
from tests.support.published import recording


def plain_character(GF, name, m):
    field, x = plain(GF), np.arange(GF.order)
    if name == "trace":
        powers = [reduce(field.mul, [x] * m**i) for i in range(GF.degree)]
        return reduce(field.add, powers)
    return reduce(field.mul, [x] * ((GF.order - 1) // m))


def monic(q, degree):
    for k in range(degree + 1):
        yield from ((*low[::-1], 1) for low in itertools.product(range(q), repeat=k))


def canonical_polynomials(GF, name, m, d):
    """In the order in which ties are broken."""
    q, field = GF.order, plain(GF)
    if name == "trace":
        choices = [range(q) if i % m else [0] for i in range(d, -1, -1)]
        return [tuple(np.trim_zeros(g[::-1], "b")) for g in itertools.product(*choices)]
    with_a_power = {
        tuple(reduce(field.product, [h] * m, rest))
        for h in list(monic(q, d // m))[1:]
        for rest in monic(q, d - m * (len(h) - 1))
    }
    return [g for g in monic(q, d) if g not in with_a_power]


CASES = [
    (3, "quadratic", 2, 2),
    (7, "quadratic", 2, 4),
    (13, "quadratic", 2, 0),
    (31, "quadratic", 2, 2),
    (9, "quadratic", 2, 3),
    (27, "quadratic", 2, 2),
    (243, "quadratic", 2, 1),
    (13, "power", 3, 3),
    (13, "power", 4, 2),
    (11, "power", 10, 2),
    (16, "power", 5, 2),
    (25, "power", 6, 2),
    (256, "power", 3, 1),
    (8, "trace", 2, 5),
    (32, "trace", 2, 4),
    (256, "trace", 2, 1),
    (16, "trace", 2, 0),
    (9, "trace", 3, 4),
    (25, "trace", 5, 2),
    (11, "trace", 11, 2),
    (67, "trace", 67, 1),
]


@pytest.mark.parametrize(("q", "name", "m", "d"), CASES)
def test_the_ranking_is_that_of_trying_each_polynomial_in_turn(q, name, m, d, monkeypatch):
    monkeypatch.setattr("charpoly_edu.decoding.baselines.search.BATCH", 5 * q)  # many batches
    GF, rng = finite_field(q), np.random.default_rng(q + d)
    field, table = plain(GF), plain_character(GF, name, m)
    constants = np.unique(table if name == "trace" else table[1:])
    combine = field.add if name == "trace" else field.mul
    codewords = {g: table[field.values(g)] for g in canonical_polynomials(GF, name, m, d)}
    noise = rng.choice(np.unique(table), q)
    near_a_codeword = combine(constants[-1], list(codewords.values())[len(codewords) // 50])
    near_a_codeword[0] = noise[0]

    for word, erased in (noise, rng.choice(q, q // 5, replace=False)), (near_a_codeword, []):
        known = np.setdiff1d(np.arange(q), erased)
        distances = {
            g: (combine(constants[:, None], codeword) != word)[:, known].sum(axis=1)
            for g, codeword in codewords.items()
        }
        expected = sorted(distances, key=lambda g: distances[g].min())[:25]
        found = search(GF(word), d, character=name, order=m, erasures=erased, size=25)
        assert [(tuple(c.polynomial.ints), c.distance, c.constant) for c in found] == [
            (g, distances[g].min(), constants[distances[g].argmin()]) for g in expected
        ]


def test_a_square_factor_lifts_a_polynomial_that_is_not_first_in_the_ranking():
    g = Poly.from_ints(finite_field(17), [1, 14, 13, 3, 1])
    word = encode(g)
    word[8] = 16
    for errors in 1, None:
        result = decode(word, 4, errors, method="search")
        assert (result.polynomial, result.error_positions) == (canonical(g), (8,))
        assert (result.ranking[0].polynomial, result.ranking[0].distance) == (canonical(g), 1)


@pytest.mark.parametrize(
    ("q", "name", "m", "d"),
    [(7, "quadratic", 2, 4), (11, "quadratic", 2, 4), (9, "quadratic", 2, 3), (13, "power", 3, 3)],
)
def test_search_finds_what_trying_every_nonzero_polynomial_finds(q, name, m, d):
    GF, rng = finite_field(q), np.random.default_rng(q)
    field, table = plain(GF), plain_character(GF, name, m)
    polynomials = list(monic(q, d))
    codewords = np.array([table[field.values(g)] for g in polynomials])
    scaled = field.mul(np.unique(table[1:])[:, None, None], codewords)

    def core(i):
        return str(canonical(Poly.from_ints(GF, polynomials[i]), character=name, order=m))

    for _ in range(40):
        word = rng.choice(np.unique(table), q)  # with many zeros
        erased = rng.choice(q, rng.integers(2), replace=False)
        distances = np.delete(scaled != word, erased, axis=2).sum(axis=2).min(axis=0)
        least = int(distances.min())
        nearest = {core(i) for i in np.flatnonzero(distances == least)}
        options = {"character": name, "order": m, "erasures": erased, "method": "search"}
        result = decode(GF(word), d, least, **options)
        assert str(result.polynomial) in nearest and result.distance == least
        assert result.unique == (len(nearest) == 1)
        assert str(decode(GF(word), d, **options).polynomial) in nearest
        if least:
            with pytest.raises(DecodingFailure, match=f"at distance {least}"):
                decode(GF(word), d, least - 1, **options)


def test_the_right_polynomial_leads_for_one_period_of_a_real_signal(shared_data):
    word, erased = recording(shared_data / "recorded/beidou_36_1period.csv", finite_field(10243))
    with limits.applied(limits.SERVED):
        best, second = search(word, 2, erasures=erased, size=2)
    assert (best.polynomial.ints.tolist(), best.distance) == ([3233, 5491, 1], 3724)
    assert second.distance > 4700


def test_a_field_whose_characteristic_needs_an_fft():
    g = Poly.from_ints(finite_field(67**2), [1234, 1])
    assert search(encode(g), 1, size=1)[0].polynomial == g


@pytest.mark.parametrize("p", [16381, 1048573])
def test_convolutions_round_to_the_truth_with_the_largest_entries(p):
    """Single precision near its limit, and double precision at the largest prime allowed."""
    assert (rounding_error(2 * p, p * 2**0.5, np.float32) < 0.5) == (p == 16381)
    kernel = np.random.default_rng(1).choice([-1.0, 1.0], p)
    rows = np.stack([np.ones(p), np.roll(kernel[::-1], 1)])
    found = convolver(kernel, p, 1, norm=p**0.5)(rows)
    assert np.abs(found[0] - kernel.sum()).max() < 0.5
    for a in 0, 1, p // 2, p - 1:
        assert abs(found[1, a] - kernel @ np.roll(kernel, -a)) < 0.5


def test_a_search_that_is_too_large_is_refused_with_an_estimate():
    word = finite_field(10243)(np.ones(10243, int))
    with pytest.raises(TooLarge, match=r"about 10\^12 polynomials and take roughly \d+ hours"):
        search(word, 3)
    with pytest.raises(TooLarge, match=r"10\^4010 polynomials"):
        search(word, 1000)
    with pytest.raises(TooLarge, match="1000000000"):
        search(word, 10**9)


def test_a_served_page_has_a_tighter_limit():
    chi = character_of(finite_field(1009))
    require_affordable(chi, 3)
    with limits.applied(limits.SERVED), pytest.raises(TooLarge):
        require_affordable(chi, 3)


def test_progress_rises_to_the_end_and_cancelling_stops_every_thread():
    word, seen = finite_field(101)(np.ones(101, int)), []
    with watching(lambda stage, fraction: seen.append(fraction)):
        search(word, 3, size=1)
    assert seen == sorted(seen) and len(seen) > 3 and seen[-1] == pytest.approx(1, abs=1e-5)

    def cancel(stage, fraction):
        raise Cancelled

    threads = threading.active_count()
    with watching(cancel), pytest.raises(Cancelled) as held:
        search(word, 4)
    assert threading.active_count() == threads, held


@pytest.mark.parametrize(
    ("value", "options", "message"),
    [
        (5, {}, "holds 5"),
        (1, {"erasures": [7]}, "7"),
        (1, {"erasures": range(7)}, "Every position"),
        (1, {"size": 0}, "at least 1"),
    ],
)
def test_bad_input_is_named(value, options, message):
    with pytest.raises(InputError, match=message):
        search(finite_field(7)([value] * 7), 1, **options)


def test_a_search_frees_each_batch_without_waiting_for_the_collector():
    word = finite_field(1009)(np.ones(1009, int))
    search(word, 2)
    gc.disable()
    tracemalloc.start()
    try:
        search(word, 2)
        kept, _ = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
        gc.enable()
    assert kept < 8 * BATCH  # the size of one batch's scores
