"""The Wronskian argument, on arbitrary solutions at the edge of the region that it proves."""

from itertools import combinations, product

import flint
import galois
import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu.decoding.power.algorithm_am import read_multiplicities
from charpoly_edu.decoding.quadratic.algorithm_a import read_off
from charpoly_edu.decoding.quadratic.wronskian import short_product
from charpoly_edu.engine.polynomial import Poly


def in_flint(F):
    return flint.nmod_poly(F.ints.tolist(), F.GF.order)


def digit_degrees(P):
    """In base X^q − X, by FLINT's division."""
    X, degrees = flint.nmod_poly([0, 1], P.modulus()), []
    while P:
        P, digit = divmod(P, X ** P.modulus() - X)
        degrees.append(digit.degree())
    return degrees


def on_cosets(q, count):
    """The first elements of the cosets of the largest subgroup that fits, coset by coset."""
    size = max(s for s in galois.divisors(q - 1) if s <= max(count, 1))
    root, index = galois.primitive_root(q), (q - 1) // size
    return [pow(root, i + index * j, q) for i in range(index) for j in range(size)][:count]


def damaged(g, e, missing, kind, **character):
    q = g.GF.order
    places = np.random.default_rng(e).permutation(q)[: e + missing].tolist()
    places = on_cosets(q, e + missing) if kind == "cosets" else places
    word = ce.encode(g, **character)
    if kind == "false zeros":
        word[places[:e]] = 0
    else:
        word = ce.corrupt(word, positions=places[:e], seed=1, **character)
    word[places[e:]] = 1  # which must not matter
    return word, places[e:]


def some_solutions(space):
    """Random ones, and the two ends of the basis, where the degrees are least and greatest."""
    ends = [np.arange(space.dimension) == i for i in (0, space.dimension - 1)]
    return [*map(space.combination, ends), space.random(1), space.random(2)]


def message(GF, d, shape):
    """g, and its core. X + 1 has its root in every field, and so gives the word a true zero."""
    X = Poly.from_ints(GF, [0, 1])
    f = X**0
    for a in range(1, 1 + d - 2 * (shape == "square factor")):
        f *= X + GF(a)
    square = (X + GF(9)) ** 2 if shape == "square factor" else X**0
    return GF.primitive_element * f * square, f


@pytest.mark.parametrize("kind", ["random", "cosets", "false zeros", "none"])
@pytest.mark.parametrize("shape", ["squarefree", "square factor"])
@pytest.mark.parametrize(
    ("q", "d", "missing"),
    [
        (101, 2, 0),
        (257, 2, 0),
        (257, 3, 0),
        (257, 3, 20),
        (241, 2, 48),
        (1009, 4, 0),
        (1009, 3, 252),
    ],
)
def test_any_solution_gives_g_at_the_edge(q, d, missing, shape, kind):
    GF, e = ce.finite_field(q), ce.reach(q, d, 0, missing=missing).proved_radius
    edge, (g, f) = ce.reach(q, d, e, missing=missing).proved, message(GF, d, shape)
    word, erasures = damaged(g, 0 if kind == "none" else e, missing, kind)
    P = ce.Parameters(q, d, e, edge.M, edge.c, erasures=erasures)
    assert P.proved_by == "wronskian"
    v, n = P.u + d * P.M, (P.D + d * P.w) // q + 1
    assert (P.window.low, P.window.high) == (q - P.w, q - P.w + v + n - 1)
    a = flint.nmod_poly([9, 1] if shape == "square factor" else [1], q)
    G = in_flint(f) ** P.w * a**q
    for solution in some_solutions(ce.solve_system(word, P)):
        degrees = digit_degrees(in_flint(solution.F) * G)
        assert 0 < len(degrees) <= n and max(degrees) <= v
        assert read_off(solution.F, ce.multiplicities(solution.F), P.window) == f


def test_outside_the_region_errors_on_a_subgroup_give_a_long_product():
    q, GF = 1201, ce.finite_field(1201)
    P, g = ce.Parameters(q, d=1, e=240, M=10, c=3), Poly.from_ints(GF, [7, 1])
    assert P.counted and not P.proved
    longest = {}
    for kind in "cosets", "random":
        F = ce.solve_system(damaged(g, 240, 0, kind)[0], P).random(1).F
        longest[kind] = max(digit_degrees(in_flint(F) * in_flint(g) ** P.w))
    assert longest["random"] <= P.u + P.M < longest["cosets"]


def has_a_short_Z(q, M, t, v, T):
    """Whether some Z ≠ 0 has order M outside T, and its top t digits of degree ≤ v."""
    X = flint.nmod_poly([0, 1], q)
    Z, rows = flint.nmod_poly([1], q), []
    for alpha in set(range(q)) - set(T):
        Z *= (X - alpha) ** M
    for j in range(len(T) * M):
        rest, row = Z * X**j // (X**q - X) ** (M - t), []
        for _ in range(t):
            rest, digit = divmod(rest, X**q - X)
            row += [int(digit[i]) for i in range(v + 1, q)]
        rows.append(row)
    return flint.nmod_mat(rows, q).rank() < len(rows)


@pytest.mark.parametrize("q", [7, 11, 13])
def test_the_lemma_for_every_set(q):
    allowed, nearly_sharp = 0, False
    for M, s in product(range(2, 6), range(1, 6)):
        # The affine maps keep the degrees of digits, so two points of T may be fixed.
        sets = [(0, 1, *rest) for rest in combinations(range(2, q), s - 2)] if s > 1 else [(0,)]
        for t in range(1, M):
            if vs := [v for v in range(q) if short_product(q, M, (M - t) * q - 1, v, s)]:
                allowed += 1
                assert not any(has_a_short_Z(q, M, t, max(vs), T) for T in sets)
                nearly_sharp |= any(has_a_short_Z(q, M, t, max(vs) + 2, T) for T in sets)
    assert allowed and nearly_sharp


@pytest.mark.parametrize("q", [243, 289, 625])
def test_no_claim_is_made_for_other_fields(q):
    sizes = [ce.Parameters(q, 1, e, M, M // 2) for e in range(q // 5) for M in range(2, 12)]
    assert {P.proved_by for P in sizes} == {"paper", None}


@pytest.mark.parametrize("kind", ["random", "cosets", "false zeros", "none"])
@pytest.mark.parametrize(
    ("q", "m", "missing", "radius"),
    [
        (1009, 3, 0, 134),
        (1021, 5, 0, 151),
        (1009, 7, 0, 154),
        (421, 4, 30, None),
        (421, 6, 0, None),
    ],
)
def test_any_solutions_give_an_mth_power_core_at_the_edge(q, m, missing, radius, kind):
    GF, character = ce.finite_field(q), {"character": "power", "order": m}
    e = ce.reach(q, 3, 0, missing=missing, **character).proved_radius
    edge, X = ce.reach(q, 3, e, missing=missing, **character).proved, Poly.from_ints(GF, [0, 1])
    assert edge.proved_by == "wronskian" and radius in (e, None)
    for g in GF(5) * (X + GF(1)) ** 2 * X, (X + GF(2)) ** 3:
        word, erasures = damaged(g, 0 if kind == "none" else e, missing, kind, **character)
        P = edge.erasing(erasures)
        powers = (GF([pow(x, S.nu, q) for x in word.tolist()]) for S in P.systems)
        spaces = map(ce.solve_system, powers, P.systems)
        for solutions in zip(*map(some_solutions, spaces), strict=True):
            readings = read_multiplicities([ce.multiplicities(each.F) for each in solutions], P)
            found = {(str(each.H), each.mu) for each in readings if each.mu}
            factors = in_flint(g).factor()[1]
            assert found == {(str(H), mu % m) for H, mu in factors if mu % m}


@pytest.mark.parametrize(("q", "d", "e"), [(257, 2, 48), (1009, 4, 180), (729, 2, 155)])
def test_a_counted_window_reads_the_intended_solutions_that_the_papers_misreads(q, d, e):
    GF, P = ce.finite_field(q), ce.reach(q, d, e).counted
    (g, f), X = message(GF, 2, "squarefree"), Poly.from_ints(GF, [0, 1])
    for H in X, X + GF(1):  # one that does not divide g, and one that does
        F = H**P.h * (X**q - X) ** (P.c - 1) * f**P.w
        assert ce.is_twisted(F, ce.encode(g), P.M, P.u) and F.deg <= P.D
        assert read_off(F, ce.multiplicities(F), P.window) == f
    assert 8 * (P.h + P.c - 1) > 3 * q and not P.proved
