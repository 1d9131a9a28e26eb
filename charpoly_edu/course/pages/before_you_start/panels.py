"""One small figure for each piece of algebra that the course assumes."""

from itertools import product
from math import comb

import numpy as np

from charpoly_edu import finite_field
from charpoly_edu.course.pages.before_you_start import page
from charpoly_edu.course.pages.before_you_start.figures import pascal, power_chain, survivors
from charpoly_edu.panels import controls
from charpoly_edu.panels.view import Fact, Facts, View

# Over GF(3). The third is the sum of the first two, so it brings nothing new.
_EQUATIONS = ((1, 1, 1), (1, 2, 0), (2, 0, 1), (1, 0, 1))
_ROWS = 10


def _term(coefficient: int, letters: str) -> str:
    return letters if coefficient == 1 and letters else f"{coefficient}{letters}"


def _power(letter: str, n: int) -> str:
    return {0: "", 1: letter}.get(n, f"{letter}^{n}")


@page.figure(
    "opening",
    "Powers mod 7",
    controls.Pick("alpha", r"Element $\alpha$", 2, 7, legend="Tap one in the top row."),
)
def opening(alpha: int) -> View:
    return [power_chain(finite_field(7), alpha, 9)]


@page.figure(
    "nine",
    r"Powers in $\mathbb{F}_9$",
    controls.Pick("alpha", r"Element $\alpha$", 3, 9, legend="Tap one in the top row."),
)
def nine(alpha: int) -> View:
    return [power_chain(finite_field(9), alpha, 9)]


@page.figure(
    "solutions",
    r"Three unknowns over $\mathbb{F}_3$",
    controls.Slider("count", "Equations", 1, 0, len(_EQUATIONS), legend="Add one at a time."),
)
def solutions(count: int) -> View:
    rows = np.array(_EQUATIONS)[:count]
    triples = list(product(range(3), repeat=3))
    kept = [triple for triple in triples if not (rows @ triple % 3).any()]
    combinations = {tuple(np.array(mix) @ rows % 3) for mix in product(range(3), repeat=count)}
    dimension = {3**n: n for n in range(4)}
    written = [
        " + ".join(_term(a, f"x_{i}") for i, a in enumerate(row, start=1) if a)
        for row in _EQUATIONS[:count]
    ]
    return [
        ", ".join(f"${left} = 0$" for left in written) or "No equations yet.",
        survivors(triples, kept),
        Facts(
            Fact("rank", "Rank", dimension[len(combinations)]),
            Fact("nullity", "Nullity", dimension[len(kept)]),
            Fact("solutions", "Solutions", len(kept)),
        ),
    ]


@page.figure(
    "triangle",
    "Pascal's triangle mod $p$",
    controls.Choice("p", "Prime $p$", 3, [2, 3, 5, 7], legend="The characteristic."),
    controls.Pick("n", "Row $n$", 4, _ROWS, legend="Tap a row of the triangle."),
)
def triangle(p: int, n: int) -> View:
    terms = [
        _term(comb(n, j) % p, _power("X", n - j) + _power("Z", j))
        for j in range(n + 1)
        if comb(n, j) % p
    ]
    return [pascal(p, _ROWS, n), f"$(X + Z)^{n} = {' + '.join(terms)}$"]
