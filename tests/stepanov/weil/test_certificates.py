"""Auxiliary polynomials, their checker, and the bounds beside the truth."""

import csv
from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from charpoly_edu import limits
from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.algebra.pseudo import pseudoderivative, vanishing
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import InputError, TooLarge
from charpoly_edu.stepanov.weil.auxiliary import build, sample
from charpoly_edu.stepanov.weil.checker import objection, verify
from charpoly_edu.stepanov.weil.claims import Agreements, Squares, TraceValue, members
from charpoly_edu.stepanov.weil.curves import curve_points, point_count
from charpoly_edu.stepanov.weil.plans import Plan, best_plan, textbook_plan
from charpoly_edu.stepanov.weil.report import compare, weil_report
from charpoly_edu.stepanov.weil.terms import local_series, shape_of
from tests.support.examples import random_polynomial, random_squarefree
from tests.support.oracles import plain


def poly(q, *ascending):
    return Poly.from_ints(finite_field(q), ascending)


def plain_power(field, values, n):
    result = np.ones_like(values)
    for _ in range(n):
        result = field.mul(result, values)
    return result


def plain_members(claim):
    """The claim's set, from the definitions of the characters."""
    GF = claim.g.GF
    field, g = plain(GF), plain(GF).values(claim.g.ints)
    if isinstance(claim, Squares):
        return np.flatnonzero((g == 0) | (field.chi(g) == claim.sign % field.p))
    if isinstance(claim, Agreements):
        n, f = (field.q - 1) // claim.m, field.values(claim.f.ints)
        return np.flatnonzero(plain_power(field, f, n) == plain_power(field, g, n))
    total = np.zeros_like(g)
    for _ in range(GF.degree):
        total, g = field.add(total, g), plain_power(field, g, field.p)
    return np.flatnonzero(total == claim.value)


def assert_sound(report):
    count = len(plain_members(report.claim))
    assert report.true_count == count <= report.weil
    assert count <= report.certified <= report.for_every < report.trivial
    assert objection(report.certificate) is None


EXAMPLES = [
    Squares(poly(101, 3, 2, 0, 1)),
    Squares(poly(81, 1, 0, 1, 0, 0, 1), -1),
    Agreements(poly(101, 7, 3, 1), poly(101, 3, 0, 1)),
    Agreements(poly(103, 0, 0, 1), poly(103, 0, 1, 1), 3),
    TraceValue(poly(64, 0, 1, 0, 1)),
    TraceValue(poly(81, 0, 5, 1), 2),
]


@pytest.mark.parametrize("claim", EXAMPLES, ids=str)
def test_p_vanishes_to_order_m_on_the_set_by_plain_arithmetic(claim):
    certificate, field = compare(claim).certificate, plain(claim.g.GF)
    for l in range(certificate.M):
        values = field.values(field.hasse(certificate.P.ints.tolist(), l))
        assert not values[plain_members(claim)].any()


@pytest.mark.parametrize(("q", "d"), list(product([81, 101, 125, 243, 257], [1, 2, 3, 4, 5])))
def test_no_count_of_squares_violates_its_certificate(q, d):
    for seed, sign in enumerate((1, -1)):
        g = random_squarefree(finite_field(q), d, seed).scaled(2 + seed)
        assert_sound(compare(Squares(g, sign)))


@pytest.mark.parametrize(
    ("q", "m"), [(101, 2), (243, 2), (103, 3), (169, 3), (256, 3), (256, 5), (211, 5), (211, 7)]
)
def test_no_count_of_agreements_violates_its_certificate(q, m):
    GF, x = finite_field(q), poly(q, 0, 1)
    f, g = random_squarefree(GF, 2, 1), random_squarefree(GF, 1, 2)
    common_zero = (x * poly(q, 1, 1), x * poly(q, 2, 1))
    repeated = (x ** min(m - 1, 3), g)
    for pair in [(f, g), (g.scaled(3), f), (f, poly(q, 5)), common_zero, repeated]:
        assert_sound(compare(Agreements(*pair, m)))


@pytest.mark.parametrize(
    ("q", "d"),
    [(16, 1), (64, 3), (128, 5), (256, 7), (81, 2), (243, 4), (125, 3), (49, 2), (31, 3)],
)
def test_no_count_of_traces_violates_its_certificate(q, d):
    GF = finite_field(q)
    for value in range(min(3, GF.characteristic)):
        assert_sound(compare(TraceValue(random_polynomial(GF, d, value), value)))


def test_the_bound_for_every_cubic_holds_for_every_cubic():
    q, x = 31, np.arange(31)
    squares = np.isin(x, x * x % q)
    counts = [
        squares[lead * (x**3 + a * x + b) % q].sum()
        for lead, a, b in product((1, 3), range(q), range(q))
        if (4 * a**3 + 27 * b**2) % q
    ]
    shape = shape_of(Squares(poly(q, 1, 1, 0, 1)))
    assert max(counts) <= shape.weil <= best_plan(shape).bound


@pytest.mark.parametrize("claim", [*EXAMPLES, TraceValue(poly(256, 0, 1, 0, 3, 0, 1))], ids=str)
def test_the_conditions_have_the_degrees_that_are_counted(claim):
    series, _ = local_series(claim, 20)
    assert all(W[l].deg <= shape_of(claim).excess(l) for W in series for l in range(20))


def test_the_solution_meets_the_conditions_as_the_written_proof_states_them():
    g, plan = poly(101, 3, 2, 0, 1), textbook_plan(101, 3)
    A, B = build(Squares(g), plan).multipliers.polynomials
    M, w = plan.M, 50 + plan.M

    def H(n, j):
        return hasse_derivative(g**n, j) // g ** (n - j)

    for l in range(M):
        summands = [
            (pseudoderivative(A, l - j) * H(M, j) - pseudoderivative(B, l - j) * H(w, j))
            * g ** (l - j)
            for j in range(l + 1)
        ]
        assert max(summand.deg for summand in summands) <= plan.k + 3 * l
        assert not sum(summands, 0 * g)


def test_neither_builder_nor_checker_tabulates_the_values(monkeypatch):
    def forbidden(*_):
        raise AssertionError("the builder looked at the points")

    monkeypatch.setattr(Poly, "at", forbidden)
    for claim in EXAMPLES:
        assert verify(build(claim, best_plan(shape_of(claim))).certificate)
    with pytest.raises(AssertionError, match="looked"):
        members(EXAMPLES[0])


@pytest.mark.parametrize("claim", EXAMPLES, ids=str)
def test_the_checker_rejects_tampering(claim):
    good = compare(claim).certificate
    GF, P, M = claim.g.GF, good.P, good.M
    one = Poly.from_ints(GF, [1])
    root = Poly.from_ints(GF, [0, 1]) - Poly.from_ints(GF, [members(claim)[-1]])
    short_of_one_zero = P
    while not short_of_one_zero % root**M:
        short_of_one_zero //= root
    forgeries = {
        "allows": [replace(good, bound=good.bound - 1), replace(good, M=M - 1)],
        "zero polynomial": [replace(good, P=0 * P)],
        "not between": [replace(good, M=0), replace(good, M=10**9)],
        "is over": [replace(good, P=poly(7, 1))],
        "does not vanish": [
            replace(good, M=M + 1),
            replace(good, P=P + one.shifted(P.deg // 2)),
            replace(good, P=P + vanishing(GF) ** (M - 1), bound=GF.order),
            replace(good, P=short_of_one_zero),
            replace(good, claim=replace(claim, g=claim.g + one.shifted(1))),
        ],
    }
    assert verify(good)
    for reason, certificates in forgeries.items():
        for forged in certificates:
            assert reason in objection(forged)


def test_a_square_gives_the_zero_polynomial_and_is_refused():
    claim = Squares(poly(101, 1, 1) ** 2)
    assert not build(claim, best_plan(shape_of(claim))).P
    with pytest.raises(InputError, match="not squarefree"):
        compare(claim)


def test_too_few_unknowns_give_nothing():
    claim = EXAMPLES[0]
    assert build(claim, Plan(shape_of(claim), 5, (4, 2), 5)) is None


def test_each_condition_adds_one_order_of_vanishing():
    claim = EXAMPLES[0]
    plan = best_plan(shape_of(claim))
    for imposed in range(1, plan.M):
        certificate = replace(sample(claim, plan, imposed, seed=0).certificate, bound=1000)
        assert verify(replace(certificate, M=imposed))
        assert not verify(replace(certificate, M=imposed + 1))


def test_a_small_field_is_said_to_be_too_small():
    report = weil_report(poly(13, 3, 2, 0, 1))
    assert (report.certificate, report.certified, report.for_every) == (None, None, None)
    assert "q = 13 is too small" in repr(report)
    assert "q = 13 is too small" in report._repr_html_()
    assert "M = 1 does not give" in weil_report(poly(101, 3, 2, 0, 1), M=1).note
    assert point_count(poly(13, 3, 2, 0, 1)).certified == (0, 26)


def test_the_values_of_a_character_share_the_field_out():
    g = poly(103, 5, 1, 1)
    roots_of_unity = [a for a in range(103) if a**3 % 103 == 1]
    reports = [weil_report(g, character="power", order=3, value=a) for a in roots_of_unity]
    for report, a in zip(reports, roots_of_unity, strict=True):
        assert report.true_count == sum(pow(x * x + x + 5, 34, 103) == a for x in range(103))
        assert_sound(report)
    assert weil_report(g, value=-1).claim == weil_report(g, value=102).claim == Squares(g, -1)
    f, g = poly(64, 0, 1, 0, 1), poly(64, 0, 7)
    assert weil_report(f, g, character="trace").claim == TraceValue(f - g)


@pytest.mark.parametrize(
    ("arguments", "options", "named"),
    [
        ([poly(101, 5)], {}, "constant"),
        ([poly(64, 0, 1)], {}, "odd q"),
        ([poly(101, 0, 1), poly(101, 0, 3)], {}, "only by a constant"),
        ([poly(101, 0, 1), poly(103, 1, 1)], {}, "one field"),
        ([poly(101, 0, 1), poly(101, 1, 1)], {"value": 1}, "not both"),
        ([poly(101, 0, 1)], {"character": "power", "order": 4}, "prime order"),
        ([poly(103, 0, 0, 0, 1)], {"character": "power", "order": 3}, "3 times"),
        ([poly(64, 0, 1, 1)], {"character": "trace"}, "multiple of p"),
        ([poly(101, 0, 1)], {"value": 7}, "not 7"),
        ([poly(101, 0, 1)], {"M": 0}, "M must be"),
        (["x^3 + 1"], {}, "galois.Poly"),
    ],
)
def test_bad_input_is_named(arguments, options, named):
    with pytest.raises(InputError, match=named):
        weil_report(*arguments, **options)


def test_a_certificate_past_the_limits_is_refused_with_advice():
    with limits.applied(limits.SERVED), pytest.raises(TooLarge, match="smaller M"):
        weil_report(poly(16381, 1, 1, 0, 1))


def test_published_point_counts(shared_data):
    with (shared_data / "published" / "curve_point_counts.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 29
    nontrivial = 0
    for row in rows:
        q = int(row["q"])
        GF = finite_field(q, [int(c) for c in row["modulus"].split()])
        g = Poly.from_ints(GF, [int(c) for c in row["g"].split()])
        affine = q + int(row["char_sum"])
        assert curve_points(g) == (affine, int(row["points"]) - affine)
        if plan := best_plan(shape_of(Squares(g))):
            assert abs(affine - q) <= 2 * plan.bound - q
        if q > 5000:
            continue  # its two certificates would take many seconds to build and check
        count = point_count(g)
        for low, high in (count.certified, count.for_every, count.weil):
            assert low <= affine <= high
        if count.squares.certificate:
            assert verify(count.squares.certificate)
            assert verify(count.non_squares.certificate)
            nontrivial += 1
    assert nontrivial >= 15
