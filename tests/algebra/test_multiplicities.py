import numpy as np
import pytest

import charpoly_edu as ce
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.algebra.pseudo import vanishing
from charpoly_edu.engine.polynomial import Poly, product
from tests.support.examples import random_polynomial
from tests.support.oracles import plain


def irreducibles(GF, count):
    """X, X + 1, and quadratics without a root."""
    candidates = ([a, b, 1] for a in range(GF.order) for b in range(GF.order))
    rootless = (c for c in candidates if plain(GF).values(c).all())
    return [
        Poly.from_ints(GF, c) for c in [[0, 1], [1, 1], *(next(rootless) for _ in range(count))]
    ]


@pytest.mark.parametrize("q", [3, 8, 9, 25, 101])
@pytest.mark.parametrize("largest", [12, 300, 6000])
def test_known_multiplicities_come_back(q, largest):
    GF, rng = ce.finite_field(q), np.random.default_rng(q)
    factors = irreducibles(GF, 3)
    counts = [*rng.integers(1, largest, 3).tolist(), GF.characteristic, 2 * q]
    counts[0] = counts[1] if largest == 12 else counts[0]
    F = product(GF, [H**mu for H, mu in zip(factors, counts, strict=True)]).scaled(q - 1)
    found = {
        H: (part.multiplicity, part.residue) for part in ce.multiplicities(F) for H in part.factors
    }
    assert found == {H: (mu, mu % q) for H, mu in zip(factors, counts, strict=True)}


def test_a_sparse_polynomial_of_high_degree():
    GF = ce.finite_field(10007)
    X = Poly.from_ints(GF, [0, 1])
    parts = ce.multiplicities(vanishing(GF) ** 3 * X**4)
    assert [(part.multiplicity, part.polynomial) for part in parts] == [
        (3, vanishing(GF) // X),
        (7, X),
    ]


@pytest.mark.parametrize("q", [31, 27])
def test_a_pseudopolynomial_has_small_multiplicities_mod_q(q):
    """Lemma 3.3, with t = 2 digits of degree k = 3 and a further factor Λ."""
    GF = ce.finite_field(q)
    C = ce.from_digits([Poly.from_ints(GF, [])] + [random_polynomial(GF, 3, i) for i in (1, 2)])
    assert all(part.multiplicity in Window(0, 3 + 3 - 1, q) for part in ce.multiplicities(C))


def test_windows_wrap_around():
    assert [n for n in range(14) if n in Window(-1, 1, 7)] == [0, 1, 6, 7, 8, 13]


def test_zero_has_no_factors():
    with pytest.raises(ce.InputError, match="zero polynomial"):
        ce.multiplicities(Poly.from_ints(ce.finite_field(7), []))
