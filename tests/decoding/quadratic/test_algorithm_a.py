import dataclasses
import math
from fractions import Fraction

import galois
import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu.decoding.channel import differences
from charpoly_edu.decoding.quadratic import decoder
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import Cancelled
from charpoly_edu.progress import watching
from tests.support.examples import random_squarefree
from tests.support.oracles import plain

GF = ce.finite_field(257)
X = Poly.from_ints(GF, [0, 1])


def test_the_example_of_the_readme():
    g = galois.Poly([1, 3, 7], field=galois.GF(101))
    noisy = ce.corrupt(ce.encode(g), errors=10, seed=1)
    result = ce.decode(noisy, degree=2, errors=10)
    assert result.polynomial == g and result.distance == 10 and result.unique
    assert result.error_positions == differences(noisy, ce.encode(g))
    assert "x^2 + 3x + 7" in repr(result) and "x^2 + 3x + 7" in result._repr_html_()
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.proved = True


@pytest.mark.parametrize(
    ("field", "d"),
    [
        ((7,), 1),
        ((31,), 1),
        ((101,), 2),
        ((257,), 3),
        ((27,), 1),
        ((81,), 2),
        ((125,), 2),
        ((49, [1, 0, 1]), 1),
    ],
)
@pytest.mark.parametrize("kind", ["random", "burst", "plus ones", "rival"])
def test_every_error_weight_up_to_the_radius(field, d, kind):
    GF = ce.finite_field(*field)
    for e in range(ce.reach(GF.order, d, 0).counted_radius + 1):
        g = random_squarefree(GF, d, e)
        word = GF(plain(GF).chi(plain(GF).values(g.ints)))
        options = {
            "plus ones": {"positions": np.flatnonzero(word == 1)[:e]},
            "rival": {"toward": g + GF(1)},
        }.get(kind, {"kind": kind})
        result = ce.decode(ce.corrupt(word, e, e, **options), d, e)
        assert (result.polynomial, result.distance) == (g, e)


@pytest.mark.parametrize("errors", [0, 9, 35])
@pytest.mark.parametrize("bounded", [True, False])
@pytest.mark.parametrize(
    ("g", "core", "sign"),
    [
        (3 * X * (X + GF(1)), X * (X + GF(1)), 256),  # 3 is not a square mod 257
        ((X + GF(5)) ** 2 * X, X, 1),
        ((X + GF(5)) ** 3, X + GF(5), 1),
        (3 * X**2, X**0, 256),
        (X + GF(9), X + GF(9), 1),
        (4 * X**0, X**0, 1),
    ],
    ids=str,
)
def test_signs_squares_and_low_degrees(g, core, sign, errors, bounded):
    noisy = ce.corrupt(ce.encode(g), errors, seed=2)
    result = ce.decode(noisy, 3, errors if bounded else None)
    assert (result.polynomial, int(result.constant)) == (core, sign)
    assert result.distance == len(differences(noisy, result.codeword)) <= errors + (not bounded)


def test_a_square_factor_is_reported_when_the_bound_needs_it():
    result = ce.decode(ce.encode((X - GF(5)) ** 2 * X), 3, errors=0)
    assert (result.extra_zeros, result.distance) == ((5,), 0)


@pytest.mark.parametrize("erased", [1, 20, 48])
def test_an_erasure_costs_no_more_than_an_error(erased):
    g = random_squarefree(GF, 2, 1)
    places = np.random.default_rng(1).permutation(257)[:48]
    word = ce.corrupt(ce.encode(g), positions=places[erased:])
    word[places[:erased]] = 77
    for errors in (48 - erased, 48, None):
        result = ce.decode(word, 2, errors, erasures=places[:erased])
        assert (result.polynomial, result.distance) == (g, 48 - erased)


def test_errors_that_write_zeros():
    g = random_squarefree(GF, 2, 1)
    word = ce.encode(g)
    word[:40] = 0
    assert ce.decode(word, 2, 40).polynomial == g


def test_proved_means_the_inequalities_held_for_this_run():
    word = ce.corrupt(ce.encode(random_squarefree(GF, 2, 1)), 13, 1)
    runs = [ce.decode(word, 2, e, M=5, c=2) for e in (13, 14, 31, 32)]
    assert [run.proved_by for run in runs] == ["paper", "wronskian", "wronskian", None]
    assert [run.proved for run in runs] == [True, True, True, False]
    assert not ce.decode(word, 2, 100).proved


def test_unique_follows_the_weil_bound():
    word = ce.encode(random_squarefree(GF, 2, 1))
    most = math.ceil((257 - 4 - 3 * math.sqrt(257)) / 4) - 1
    assert ce.decode(word, 2, most).unique and not ce.decode(word, 2, most + 1).unique


@pytest.mark.parametrize("errors", [13, None])
def test_proved_parameters_take_over_when_counted_ones_mislead(monkeypatch, errors):
    honest = decoder.algorithm_a

    def misled(r, parameters):
        run = honest(r, parameters)
        return run if parameters.proved else dataclasses.replace(run, polynomial=X)

    monkeypatch.setattr(decoder, "algorithm_a", misled)
    g = random_squarefree(GF, 2, 1)
    result = ce.decode(ce.corrupt(ce.encode(g), 13, 1), 2, errors)
    assert result.polynomial == g and result.proved


@pytest.mark.parametrize("q", [101, 243, 1009])
@pytest.mark.parametrize("errors", [None, 1, 12, 400])
def test_pure_noise_fails_honestly(q, errors):
    field = ce.finite_field(q)
    noise = field(np.random.default_rng(q).choice([1, field.characteristic - 1], q))
    with pytest.raises(ce.DecodingFailure, match="No polynomial of degree ≤ 2") as failure:
        ce.decode(noise, 2, errors and min(errors, q // 3))
    assert failure.value.advice


def test_an_answer_past_the_bound_is_never_returned():
    word = ce.corrupt(ce.encode(random_squarefree(GF, 2, 1)), 11, 1)
    with pytest.raises(ce.DecodingFailure, match="Allow more errors"):
        ce.decode(word, 2, 10)


def test_failures_that_say_what_to_change():
    word = ce.corrupt(ce.encode(random_squarefree(GF, 2, 1)), 40, 1)
    with pytest.raises(ce.DecodingFailure, match=r"Degree 30 over GF\(257\) is out of reach"):
        ce.decode(word, 30)
    with pytest.raises(ce.DecodingFailure, match="more unknowns than equations"):
        ce.decode(word, 2, 40, M=9, c=8)
    with pytest.raises(ce.DecodingFailure):
        ce.decode(GF.Zeros(257), 2)


@pytest.mark.parametrize(
    ("word", "options", "message"),
    [
        ([1] * 257, {}, "type list"),
        (GF.Ones(256), {}, r"\(256,\)"),
        (GF([1] * 256 + [5]), {}, "Position 256 holds 5"),
        (GF.Ones(257), {"degree": 10**9}, "1000000000"),
        (GF.Ones(257), {"errors": 2.5}, "2.5"),
        (GF.Ones(257), {"method": "guess"}, "'guess'"),
        (GF.Ones(257), {"errors": 1, "M": 3, "c": 3}, "c = 3, M = 3"),
        (GF.Ones(257), {"M": 3}, "all three"),
        (GF.Ones(257), {"epsilon": Fraction(2, 17)}, "needs q ≥ 73984"),
        (GF.Ones(257), {"epsilon": 3}, "not 3"),
    ],
)
def test_bad_input_names_the_value(word, options, message):
    with pytest.raises(ce.InputError, match=message):
        ce.decode(word, **{"degree": 2} | options)


def test_a_watcher_can_cancel():
    def cancel(stage, fraction):
        if "solving" in stage:
            raise Cancelled

    with watching(cancel), pytest.raises(Cancelled):
        ce.decode(ce.encode(X), 1)
