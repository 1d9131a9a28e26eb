from fractions import Fraction
from functools import reduce
from itertools import combinations, product

import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu.decoding.power.algorithm_am import algorithm_am, misses, read_multiplicities
from charpoly_edu.decoding.power.decoder import PowerDecoder
from charpoly_edu.decoding.power.parameters import PowerParameters, powers_needed
from charpoly_edu.exceptions import TooLarge
from tests.support.characters import NOISES, damaged, plain_residue
from tests.support.oracles import plain


def decode(word, m, *arguments, **options):
    return ce.decode(word, *arguments, character="power", order=m, **options)


def example(q, m, shape, e, noise="random", seed=0, lead=1):
    """The m-th-power-free core, and a noisy χ_m∘g, for g with factors (degree, multiplicity)."""
    GF, rng = ce.finite_field(q), np.random.default_rng(seed)
    field, factors = plain(GF), []
    while len(factors) < len(shape):
        H = [*rng.integers(0, q, shape[len(factors)][0]).tolist(), 1]
        if H not in factors and (len(H) == 2 or field.values(H).all()):  # Irreducible to degree 3.
            factors.append(H)

    def multiplied(counts):
        listed = [H for H, count in zip(factors, counts, strict=True) for _ in range(count)]
        return reduce(field.product, listed, [1])

    g = field.product([lead], multiplied([mu for _, mu in shape]))
    rival = plain_residue(GF, [*rng.integers(0, q, 2), 1], m)
    word = damaged(GF, plain_residue(GF, g, m), e, noise, rival, rng)
    return multiplied([mu % m for _, mu in shape]), word


def degree(shape):
    return sum(n * mu for n, mu in shape)


@pytest.mark.parametrize("noise", NOISES)
@pytest.mark.parametrize(
    ("q", "m"),
    [(211, 3), (211, 5), (211, 7), (1009, 7), (256, 3), (343, 3), (256, 5), (361, 5), (512, 7)],
)
def test_a_twelfth_of_the_word_is_corrected(q, m, noise):
    for shape in ([(3, 1)], [(2, 1), (1, 2)], [(1, m - 1)]):
        core, word = example(q, m, shape, q // 12, noise)
        result = decode(word, m, degree(shape), q // 12)
        assert (result.polynomial.ints.tolist(), result.distance) == (core, q // 12)


@pytest.mark.parametrize(("q", "m"), [(211, 3), (256, 5), (211, 7), (289, 4), (211, 6)])
def test_every_weight_up_to_the_counted_radius_decodes(q, m):
    found = ce.reach(q, 3, 0, character="power", order=m)
    assert found.counted_radius > q // 8
    for e in range(found.counted_radius + 1):
        core, word = example(q, m, [(1, 1), (1, 2)], e, NOISES[e % 5], seed=e)
        result = decode(word, m, 3, e)
        assert result.polynomial.ints.tolist() == core
        assert e <= found.proved_radius or not result.proved


@pytest.mark.parametrize("literal", [False, True])
@pytest.mark.parametrize(
    ("q", "m", "shape"),
    [
        (601, 3, [(1, 1), (1, 2)]),
        (256, 3, [(1, 2)]),
        (1021, 5, [(1, 4)]),
        (421, 7, [(2, 1), (1, 1)]),
        (401, 4, [(1, 3)]),
        (421, 6, [(1, 3)]),
        (601, 3, [(1, 3), (1, 1)]),  # with a cube
    ],
)
def test_any_solutions_give_the_core_when_proved(q, m, shape, literal):
    decoder = PowerDecoder(q, m, degree(shape), literal)
    P = decoder.cheapest(decoder.radius(proved=True), proved=True)
    assert P.e >= 3 and (not literal or P.n == m - 1)
    for seed, noise in enumerate(NOISES):
        core, word = example(q, m, shape, P.e >> seed % 2, noise, seed, lead=seed + 1)
        run = algorithm_am(word, P)
        assert run.polynomial.ints.tolist() == core
        drawn = [ce.multiplicities(power.space.random(seed).F) for power in run.powers]
        readings = read_multiplicities(drawn, P)
        assert {r.H: r.mu for r in readings} == {r.H: r.mu for r in run.readings}
        for reading in readings:
            assert np.flatnonzero(~misses(reading.seen, P).any(axis=0)).tolist() == [reading.mu]


def test_the_rule_of_the_paper_solves_for_every_power():
    core, word = example(211, 5, [(1, 1), (1, 2)], 17)
    result = decode(word, 5, 3, 17, literal=True)
    assert result.polynomial.ints.tolist() == core
    assert [power.system.nu for power in result.run.powers] == [1, 2, 3, 4]
    assert len(decode(word, 5, 3, 17).run.powers) == 1
    with pytest.raises(TooLarge, match="powers = 69"):
        decode(example(211, 70, [(1, 1)], 0)[1], 70, 1, literal=True)


def test_a_run_is_proved_only_with_enough_powers():
    core, word = example(401, 5, [(2, 1)], 16)
    assert not PowerParameters(401, 5, 2, 16, 6, 2, n=1).proved
    result = decode(word, 5, 2, 16, M=6, c=2)
    assert (result.polynomial.ints.tolist(), result.proved, result.parameters.n) == (core, True, 2)


def test_a_factor_that_one_power_hides_is_found_in_a_second_pass():
    core, word = example(211, 5, [(1, 4)], 30)
    assert algorithm_am(word, PowerParameters(211, 5, 4, 30, 2, 1)).polynomial.deg == 0
    result = decode(word, 5, 4, 30)
    assert result.polynomial.ints.tolist() == core
    assert [reading.mu for reading in result.run.inverse.readings if reading.mu] == [1]


@pytest.mark.parametrize("m", [4, 6, 10, 15, 30, 60, 240])
def test_composite_orders_decode(m):
    for mu in (1, 2, 3):
        core, word = example(241, m, [(1, mu), (2, 1)], 20, seed=mu)
        assert decode(word, m, 5, 20).polynomial.ints.tolist() == core


def test_a_leading_coefficient_a_cube_and_erasures_are_accounted_for():
    core, word = example(211, 3, [(1, 4), (1, 3)], 5, lead=2)
    _, clean = example(211, 3, [(1, 4), (1, 3)], 0, lead=2)
    erasures = [x for x in range(6) if int(word[x]) == int(clean[x]) != 0]
    result = decode(word, 3, 7, 5, erasures=erasures)
    assert result.polynomial.ints.tolist() == core
    assert (int(result.constant), result.distance) == (pow(2, 70, 211), 5)
    assert len(result.extra_zeros) == 1


@pytest.mark.parametrize("e", [0, 12, 36])
def test_the_bound_widens_when_it_is_not_given(e):
    core, word = example(256, 5, [(2, 1), (1, 2)], e)
    result = decode(word, 5, 4)
    assert (result.polynomial.ints.tolist(), result.distance) == (core, e)


@pytest.mark.parametrize(("q", "m"), [(211, 3), (256, 5), (211, 7)])
def test_too_many_errors_and_pure_noise_fail_honestly(q, m):
    GF, radius = ce.finite_field(q), ce.reach(q, 3, 0, character="power", order=m).counted_radius
    noise = GF(np.random.default_rng(0).choice(plain_residue(GF, [0, 1], m), q))
    far = [example(q, m, [(3, 1)], e)[1] for e in (11, radius + 9)]
    for word, e in [(far[0], 10), (far[1], None), (noise, None)]:
        with pytest.raises(ce.DecodingFailure, match="No polynomial of degree"):
            decode(word, m, 3, e)


@pytest.mark.parametrize(("q", "m"), [(61, 2), (61, 3), (61, 4), (61, 6), (71, 7), (61, 12)])
def test_the_powers_needed_are_those_that_keep_every_two_windows_apart(q, m):
    """(P3), by listing the windows."""
    for M, width in product((2, 5), range(0, q // 2, 2)):

        def window(nu, mu, M=M, width=width):
            mark = mu * nu * (q - 1) // m + M if mu else 0
            return {(mark + i) % q for i in range(width + 1)}

        def enough(n):
            pairs = combinations(range(m), 2)
            return all(
                any(not window(v, a) & window(v, b) for v in range(1, n + 1)) for a, b in pairs
            )

        assert powers_needed(q, m, M, [width] * (m - 1)) == next(filter(enough, range(1, m)), None)


def test_each_witness_satisfies_the_inequalities():
    """(P1) and (P2), with every size worked out again."""
    q, m, d, witnesses = 421, 7, 2, 0
    for e, M, nu in product(range(0, 30, 3), range(2, 10), range(1, m)):
        for c in range(1, M):
            if proof := PowerParameters(q, m, d, e, M, c).system(nu).proof:
                h, t, k, t_B = e * M // c, proof.t, proof.k, proof.t + c - 1
                D = d * (nu * (q - 1) // m + M) + (c - 1) * q + h
                assert t * (k + 1) + t_B * (k + h + 1) > M * (k + h + d * M + 1)
                assert (t - 1) * q + k + D < M * (q - e)
                assert 2 * (2 * k + h + t + t_B - 2) < q
                assert (proof.window.low, proof.window.high) == (1 - k - t, k + h + t_B - 1)
                witnesses += 1
    assert witnesses > 100


@pytest.mark.parametrize("m", [3, 5, 7])
def test_the_constants_of_the_paper_satisfy_the_inequalities(m):
    q, epsilon = 1_000_000_891, Fraction(1, 100)
    parameters = PowerDecoder(q, m, 2).of_paper(None, epsilon)
    assert (q - 1) % m == 0
    assert (parameters.M, parameters.c, parameters.n) == (3200 * m, 1600 * m, m - 1)
    assert parameters.e == int((Fraction(1, 12) - epsilon) * q)
    assert parameters.proved
