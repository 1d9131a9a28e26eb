"""The counting: integers only."""

from itertools import product
from math import isqrt

import galois
import pytest

from charpoly_edu.exceptions import InputError
from charpoly_edu.stepanov.weil.plans import Plan, best_plan, best_plan_at, textbook_plan
from charpoly_edu.stepanov.weil.shapes import agreements_shape, squares_shape, trace_shape


def classical_bounds(q, d):
    """Every bound that the three inequalities of the written proof allow, by trying everything."""
    for M in range(1, (q - 1) // 2 + 1):
        for t, t_B, k in product(range(1, M + 2), range(1, M + 2), range((q - 1) // 2)):
            exists = (t + t_B - M) * (k + 1) > d * M * (M - 1) // 2
            if exists and k + max(t, t_B) - 1 < (q - 1) // 2:
                yield (max((t - 1) * q, (t_B - 1) * q + d * (q - 1) // 2) + k + d * M) // M


@pytest.mark.parametrize(("q", "d"), list(product([5, 13, 17, 27, 31, 49], [1, 2, 3, 4, 5])))
def test_the_search_finds_the_best_classical_bound(q, d):
    plan = best_plan(squares_shape(q, d))
    assert (plan.bound if plan else q) == min([q, *classical_bounds(q, d)])


@pytest.mark.parametrize(
    "shape",
    [
        agreements_shape(29, 1, 2, 2),
        agreements_shape(31, 1, 1, 3),
        trace_shape(16, 2, 3),
        trace_shape(27, 3, 2),
    ],
)
def test_the_search_finds_the_best_plan_of_the_other_kinds(shape):
    digits = [t for t in product(range(7), repeat=len(shape.term_degrees)) if any(t)]
    plans = (Plan(shape, M, t, k) for M in range(1, 11) for t in digits for k in range(shape.gap))
    assert best_plan(shape).bound == min(plan.bound for plan in plans if plan.is_proof)


@pytest.mark.parametrize("shape", [squares_shape(257, 4), trace_shape(128, 2, 5)])
def test_stopping_early_loses_nothing(shape):
    every = (best_plan_at(shape, M) for M in range(1, shape.largest_M + 1))
    assert best_plan(shape).bound == min(plan.bound for plan in every if plan)


def test_the_written_proofs_parameters_work_for_every_odd_q():
    for q, d in product(range(3, 3000, 2), range(1, 19)):
        plan = textbook_plan(q, d)
        assert (plan is None) == (q <= 9 * d * d)
        if plan:
            assert plan.is_proof
            assert (2 * plan.bound - q) ** 2 <= 9 * d * d * q


@pytest.mark.parametrize("q", [galois.next_prime(10**n) for n in (2, 3, 4, 5)])
def test_the_error_term_grows_like_the_square_root(q):
    error = best_plan(squares_shape(q, 3)).bound - q / 2
    assert 1.7 * isqrt(q) < error < 1.9 * isqrt(q)


@pytest.mark.parametrize(
    ("M", "digits", "k", "named"),
    [
        (0, (1, 1), 3, "M = 0"),
        (51, (1, 1), 3, "M = 51"),
        (3, (1,), 3, "2 terms"),
        (3, (0, 0), 3, "not all zero"),
        (3, (2, 2), 101, "k = 101"),
    ],
)
def test_senseless_plans_are_refused(M, digits, k, named):
    with pytest.raises(InputError, match=named):
        Plan(squares_shape(101, 3), M, digits, k)


@pytest.mark.parametrize(
    ("q", "row"),
    [
        (31, (3, (3, 1), 9, 26, 22)),
        (101, (5, (4, 2), 30, 69, 62)),
        (1009, (18, (10, 9), 459, 560, 537)),
        (10007, (53, (28, 26), 4134, 5178, 5105)),
    ],
)
def test_the_table_in_the_manual(q, row):
    plan = best_plan(squares_shape(q, 3))
    assert (plan.M, plan.digits, plan.k, plan.bound, plan.shape.weil) == row
    assert plan.shape.weil == int((q + 3 + 2 * q**0.5) / 2)
