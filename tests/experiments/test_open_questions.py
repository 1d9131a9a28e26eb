import math

import numpy as np
import pytest

from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.decoding.baselines.search import search
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments import open_questions as questions


@pytest.mark.parametrize("test", ["counted", "proved"])
@pytest.mark.parametrize("M", [2, 5, 8])
def test_the_widest_parameters_are_found_by_trying_all(M, test):
    everything = (Parameters(257, 2, e, M, c) for e in range(128) for c in range(1, M))
    best = questions.widest(257, 2, M, lambda parameters: getattr(parameters, test))
    assert (best and best.e) == max((P.e for P in everything if getattr(P, test)), default=None)


def test_a_blend_of_three_is_a_third_away_from_each_and_search_lists_them():
    planted, word = questions.blend(finite_field(1009), 2, 3, seed=1)
    *ours, stranger = search(word, 2, size=4)
    assert {candidate.polynomial for candidate in ours} == set(planted)
    assert all(abs(candidate.distance - 1009 / 3) < 40 for candidate in ours)
    assert stranger.distance > questions.johnson_radius(1009, 2)


def test_shadows_against_their_definition():
    q, GF = 13, finite_field(13)

    def shadow(a, b):
        return {x for x in range(q) for y in range(q) if (y**3 + y - x * x - a * x - b) % q == 0}

    P, g = Poly.from_ints(GF, [0, 1, 0, 1]), Poly.from_ints(GF, [7, 3, 1])
    assert set(np.flatnonzero(questions.shadow(P, g))) == shadow(3, 7)
    expected = [[len(shadow(a, b) ^ shadow(3, 7)) for b in range(q)] for a in range(q)]
    assert questions.shadow_differences(P, g).tolist() == expected


@pytest.mark.parametrize("d", [1, 2, 3, 5])
def test_differencing_finds_the_leading_coefficient_until_the_peak_drowns(d):
    q, rng = 10007, np.random.default_rng(d)
    coefficients = rng.integers(1, q, d + 1).tolist()
    values = [sum(a * x**i for i, a in enumerate(coefficients)) % q for x in range(q)]
    signs = questions.lower_half_signs(Poly.from_ints(finite_field(q), coefficients))
    assert signs.tolist() == [1 if value <= 5003 else -1 for value in values]

    spectrum = questions.leading_coefficient_spectrum(signs, d)
    lead = min(coefficients[-1], q - coefficients[-1])
    assert (spectrum.guess == lead) == (d <= 3)
    assert spectrum.strength[lead] == pytest.approx((2 / math.pi) ** 2 ** (d - 1), abs=0.03)
