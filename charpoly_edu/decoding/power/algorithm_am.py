"""Algorithm A_m (appendix B): from a noisy χ_m∘g to g, for any m that divides q − 1."""

from dataclasses import dataclass

import numpy as np

from charpoly_edu.algebra.fields import Word
from charpoly_edu.algebra.multiplicities import Part, multiplicities
from charpoly_edu.decoding.power.parameters import PowerParameters, PowerSystem
from charpoly_edu.decoding.quadratic.algorithm_a import nonzero_solution
from charpoly_edu.decoding.quadratic.solvers import solve_system
from charpoly_edu.decoding.quadratic.system import Solution, SolutionSpace
from charpoly_edu.engine import pointwise
from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.engine.polynomial import Poly, product
from charpoly_edu.exceptions import DecodingFailure
from charpoly_edu.progress import heading


@dataclass(frozen=True, eq=False, repr=False)
class SolvedPower:
    """What the system for one word r^ν gave."""

    system: PowerSystem
    space: SolutionSpace
    solution: Solution
    parts: tuple[Part, ...]


@dataclass(frozen=True)
class FactorReading:
    """An irreducible H, its multiplicity in each F_ν, and the one in g that explains them."""

    H: Poly
    seen: tuple[int, ...]
    mu: int


@dataclass(frozen=True, eq=False, repr=False)
class RunAm:
    """Everything that Algorithm A_m made.

    Attributes:
        powers: For each ν, the system for the word r^ν, its solution, and the parts of F_ν.
        readings: For each factor H, its multiplicity in each F_ν, and the μ that explains them.
        inverse: The run of a second pass, which is not in the paper, if one was needed.
        polynomial: The product of the H^μ, before it was checked.
    """

    parameters: PowerParameters
    powers: tuple[SolvedPower, ...]
    readings: tuple[FactorReading, ...]
    polynomial: Poly
    inverse: "RunAm | None" = None


def algorithm_am(r: Word, parameters: PowerParameters) -> RunAm:
    """Steps 2 to 6. Step 1 is the choice of `parameters`, and the paper takes n = m − 1."""
    powers = []
    for system in parameters.systems:  # For each ν:
        with heading(f"ν = {system.nu}"):
            space = solve_system(pointwise.power(r, system.nu), system)  # 2. Solve for r^ν.
            solution = nonzero_solution(space)
            parts = multiplicities(solution.F)  # 3. Factor F_ν.
        powers.append(SolvedPower(system, space, solution, parts))
    readings = read_multiplicities([power.parts for power in powers], parameters)  # 4. Each μ.
    if (degree := sum(reading.mu * reading.H.deg for reading in readings)) > parameters.d:
        raise DecodingFailure(f"the candidate has degree {degree}")
    f = product(type(r), [reading.H**reading.mu for reading in readings])  # 5. f = Π H^μ.
    return RunAm(parameters, tuple(powers), readings, f)


def read_multiplicities(
    factored: list[tuple[Part, ...]], parameters: PowerParameters
) -> tuple[FactorReading, ...]:
    """Step 4, for each H that is not in the window of μ = 0 in every F_ν."""
    suspects = dict.fromkeys(
        H
        for nu, parts in enumerate(factored, 1)
        for part in parts
        if part.multiplicity not in parameters.window(nu)
        for H in part.factors
    )
    return tuple(read_factor(H, factored, parameters) for H in suspects)


def read_factor(
    H: Poly, factored: list[tuple[Part, ...]], parameters: PowerParameters
) -> FactorReading:
    """The μ that misses its windows by the least. If proved, just one misses none of them."""
    seen = tuple(
        sum(part.multiplicity for part in parts if not part.polynomial % H) for parts in factored
    )
    return FactorReading(H, seen, int(misses(seen, parameters).max(axis=0).argmin()))


def misses(seen: tuple[int, ...], parameters: PowerParameters) -> Ints:
    """In row ν − 1 and column μ, how far the multiplicity in F_ν is from μ's window, mod q."""
    rows = []
    for nu, multiplicity in enumerate(seen, 1):
        window, marks = parameters.window(nu), parameters.mark(nu, np.arange(parameters.m))
        above = (multiplicity - marks - window.low) % parameters.q
        rows.append(np.minimum(above - (window.high - window.low), parameters.q - above))
    return np.maximum(rows, 0)
