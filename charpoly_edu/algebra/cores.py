"""Canonical forms: the part of a polynomial that a character can see (sections 2.2 and 2.3)."""

from dataclasses import dataclass

import galois
import numpy as np

from charpoly_edu.algebra.characters import Character, character_of
from charpoly_edu.algebra.multiplicities import multiplicities
from charpoly_edu.engine.arithmetic import arithmetic
from charpoly_edu.engine.polynomial import Poly, fast, product


@dataclass(frozen=True)
class Decomposition:
    """g = λ·core·h^m for a multiplicative character, and g = λ + core + h^p − h for the trace."""

    constant: int  # λ, as galois's integer
    core: Poly
    h: Poly


def power_free_core(polynomial: galois.Poly, m: int = 2) -> Decomposition:
    """Split off the m-th powers. The core and h are monic; for m = 2 the core is squarefree."""
    g = fast(polynomial)
    parts = multiplicities(g)
    core = product(g.GF, [part.polynomial ** (part.multiplicity % m) for part in parts])
    h = product(g.GF, [part.polynomial ** (part.multiplicity // m) for part in parts])
    return Decomposition(g.lead, core, h)


def prime_to_p_core(polynomial: galois.Poly) -> Decomposition:
    """Trade each a·X^(pi) for a^(1/p)·X^i, which has the same trace, from the top down."""
    g = fast(polynomial)
    field = arithmetic(g.GF)
    core, h = np.append(g.ints, 0), np.zeros(len(g.ints), np.int64)
    for i in range(g.deg // field.p, 0, -1):
        h[i] = field.power(core[field.p * i], field.q // field.p)
        core[i], core[field.p * i] = field.add(core[i], h[i]), 0
    constant, core[0] = int(core[0]), 0
    return Decomposition(constant, Poly.from_ints(g.GF, core), Poly.from_ints(g.GF, h))


def decompose(polynomial: galois.Poly, chi: Character) -> Decomposition:
    """The decomposition that belongs to this character."""
    return prime_to_p_core(polynomial) if chi.additive else power_free_core(polynomial, chi.order)


def canonical(
    polynomial: galois.Poly, *, character: str = "quadratic", order: int | None = None
) -> Poly:
    """All that a character shows of a `polynomial`, and so what `decode` gives (sections 2.2, 2.3).

    That is its monic squarefree or m-th-power-free core, or for the trace its core with degrees
    prime to p. `character` and `order` are as for `encode`.

    >>> import galois, charpoly_edu as ce
    >>> print(canonical(galois.Poly(ce.finite_field(7)([3, 3, 0, 0]))))  # 3x²(x + 1)
    x + 1
    """
    g = fast(polynomial)
    return decompose(g, character_of(g.GF, character, order)).core
