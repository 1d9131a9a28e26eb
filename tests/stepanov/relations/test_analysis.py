"""The proofs of correctness, carried out on solutions that the decoders really find."""

import pytest

from charpoly_edu.algebra.characters import encode
from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.algebra.multiplicities import multiplicities
from charpoly_edu.algebra.pseudo import digits, pseudodegree
from charpoly_edu.decoding.channel import corrupt
from charpoly_edu.decoding.decode import decode
from charpoly_edu.decoding.quadratic.decoder import QuadraticDecoder
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.decoding.quadratic.solvers import solve_system
from charpoly_edu.decoding.reach import reach
from charpoly_edu.decoding.trace.system import solve_trace_system
from charpoly_edu.engine.factoring import irreducible_factors
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError
from charpoly_edu.stepanov.relations.analysis import alternate_analysis, step_two
from charpoly_edu.stepanov.relations.explain import explain, explain_alternately, explain_trace
from charpoly_edu.stepanov.relations.relation import NoRelation
from charpoly_edu.stepanov.relations.trace_analysis import trace_step_two
from tests.support.examples import random_polynomial, random_squarefree
from tests.support.oracles import plain


def solutions(r, parameters):
    space = solve_system(r, parameters)
    return [next(iter(space)), space.random(1), space.random(2)]


def assert_windows_sort_the_factors(found, g):
    assert found.conclusive
    for part in multiplicities(found.F):
        of_g = not g % part.polynomial
        assert part.multiplicity in (found.factor_window if of_g else found.window)


@pytest.mark.parametrize(("q", "d", "e"), [(31, 1, 1), (243, 2, 10), (257, 2, 13), (257, 3, 9)])
def test_step_two_on_any_solution_under_proved_parameters(q, d, e):
    GF, parameters = finite_field(q), QuadraticDecoder(q, 2, d).cheapest(e, by="paper")
    g, proof = random_squarefree(GF, d, q).scaled(3), parameters.proof
    for errors in (0, e):
        r = corrupt(encode(g), errors, seed=1)
        for solution in solutions(r, parameters):
            found = step_two(solution, r, g, parameters)
            A, B, F, G = (P.ints.tolist() for P in (found.A, found.B, solution.F, found.G))
            assert A and plain(GF).product(A, F) == plain(GF).product(B, G)
            assert found.budget.guarantees
            assert pseudodegree(found.A) <= proof.k and len(digits(found.A)) <= proof.t
            assert pseudodegree(found.B) <= proof.k + parameters.h
            assert proof.window.low <= found.window.low <= found.window.high <= proof.window.high
            assert_windows_sort_the_factors(found, g)
            mu = found.follow(irreducible_factors(g)[0][0])
            assert parameters.w == mu.G and mu.A + mu.F == mu.B + mu.G


@pytest.mark.parametrize(
    ("q", "d", "missing"), [(101, 2, 0), (257, 3, 0), (257, 2, 40), (1009, 4, 0), (1009, 2, 200)]
)
def test_a_run_that_only_the_wronskian_proves_is_explained(q, d, missing):
    GF, e = finite_field(q), reach(q, d, 0, missing=missing).proved_radius
    g, sizes = random_squarefree(GF, d, q).scaled(3), reach(q, d, e, missing=missing).proved
    r = corrupt(encode(g), positions=range(0, 2 * e, 2), seed=1)
    result = decode(r, d, e, M=sizes.M, c=sizes.c, erasures=sizes.erasures)
    assert result.proved_by == "wronskian"
    found = explain(result)
    A, B, F, G = (P.ints.tolist() for P in (found.A, found.B, found.F, found.G))
    assert A and plain(GF).product(A, F) == plain(GF).product(B, G)
    assert_windows_sort_the_factors(found, g)
    alternate = explain_alternately(result)
    assert len(alternate.locator.S) == e + missing
    assert pseudodegree(alternate.B) <= alternate.pseudodegree_bound


def test_words_with_missing_positions_are_explained():
    g = random_squarefree(finite_field(1009), 2, 0)
    assert_windows_sort_the_factors(explain(decode(encode(g), 2, erasures=range(100, 1009))), g)
    g = random_polynomial(finite_field(256), 3, 0)
    r = corrupt(encode(g, character="trace"), positions=range(9), character="trace")
    rounds = explain_trace(decode(r, 3, 9, character="trace", erasures=range(100, 130), M=6, c=2))
    assert [found.conclusive for found in rounds.values()] == [True, True]


def test_under_counted_parameters_a_relation_is_found_without_a_guarantee():
    g, parameters = random_squarefree(finite_field(101), 2, 0), Parameters(101, 2, 8, 6, 2)
    r = corrupt(encode(g), 8, seed=1)
    found = step_two(solutions(r, parameters)[1], r, g, parameters)
    assert not found.budget.guarantees
    assert found.A * found.F == found.B * found.G


def test_junk_solutions_have_no_relation():
    g, parameters = random_squarefree(finite_field(101), 2, 0), Parameters(101, 2, 30, 4, 2)
    r = corrupt(encode(g), 30, seed=1)
    with pytest.raises(NoRelation):
        step_two(solutions(r, parameters)[1], r, g, parameters)


@pytest.mark.parametrize("q", [243, 257])
def test_the_alternate_analysis_also_where_the_word_has_zeros(q):
    GF, parameters = finite_field(q), Parameters(q, 2, 6, 8, 3)
    g = Poly.from_ints(GF, [0, 1, 1])
    r = corrupt(encode(g), positions=[0, 5, 17, 40, 99])
    r[7] = 0
    for solution in solutions(r, parameters):
        found = alternate_analysis(solution, r, g)
        assert found.B.deg < parameters.M * q
        assert pseudodegree(found.B) <= found.pseudodegree_bound < q // 2
        assert_windows_sort_the_factors(found, g)


def test_the_alternate_analysis_says_when_there_is_no_room():
    g, parameters = random_squarefree(finite_field(257), 2, 0), Parameters(257, 2, 5, 4, 3)
    r = corrupt(encode(g), 5, seed=1)
    with pytest.raises(NoRelation, match="no room"):
        alternate_analysis(solutions(r, parameters)[1], r, g)


def test_a_result_explains_itself_even_when_g_is_not_monic():
    g = random_squarefree(finite_field(257), 2, 0).scaled(3)  # 3 is not a square
    result = decode(corrupt(encode(g), 6, seed=1), 2, 6, M=8, c=3)
    for found in (explain(result), explain_alternately(result)):
        assert found.F is result.run.solution.F
        assert_windows_sort_the_factors(found, g)
    with pytest.raises(InputError, match="trace"):
        explain_trace(result)


@pytest.mark.parametrize(("q", "d", "e"), [(256, 3, 8), (256, 5, 32), (243, 2, 5), (243, 4, 15)])
def test_step_two_for_each_round_of_a_trace(q, d, e):
    GF = finite_field(q)
    g, field = random_polynomial(GF, d, 1), plain(GF)
    r = corrupt(encode(g, character="trace"), e, seed=1, character="trace")
    result = decode(r, d, e, character="trace")
    rounds = explain_trace(result)
    assert list(rounds) == [n for n in range(d, 0, -1) if n % GF.characteristic]
    for found in rounds.values():
        difference = found.F - found.E * found.G
        assert found.A and found.conclusive
        assert Poly.from_ints(GF, field.product(found.A.ints, [*difference.ints, 0])) == found.B
        assert found.F.lead == field.mul(found.E.lead, found.G.lead)
    with pytest.raises(InputError, match="quadratic"):
        explain(result)


@pytest.mark.parametrize(("q", "d", "e"), [(256, 3, 8), (243, 2, 5)])
def test_step_two_for_any_solution_of_a_proved_trace_system(q, d, e):
    g = random_polynomial(finite_field(q), d, 2)
    r = corrupt(encode(g, character="trace"), e, seed=1, character="trace")
    parameters = reach(q, d, e, character="trace").proved.rounds[0]
    space = solve_trace_system(r, parameters)
    for seed in range(3):
        solution = space.random(seed)
        found = trace_step_two(solution.F, solution.E, r, g, parameters.M)
        assert found.budget.guarantees and found.conclusive
        assert found.A * (found.F - found.E * found.G) == found.B
        assert found.B
