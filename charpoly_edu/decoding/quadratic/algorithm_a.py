"""Algorithm A (section 3): from a noisy χ∘g to g."""

from dataclasses import dataclass

from charpoly_edu.algebra.fields import Word
from charpoly_edu.algebra.multiplicities import Part, Window, multiplicities
from charpoly_edu.decoding.quadratic.parameters import Parameters
from charpoly_edu.decoding.quadratic.solvers import solve_system
from charpoly_edu.decoding.quadratic.system import Solution, SolutionSpace
from charpoly_edu.engine.polynomial import Poly, product
from charpoly_edu.exceptions import DecodingFailure


@dataclass(frozen=True, eq=False, repr=False)
class RunA:
    """Everything that Algorithm A made.

    Attributes:
        parameters, space: The `Parameters` of the system, and its whole `SolutionSpace`.
        solution, parts: The `Solution` that was taken, and the `multiplicities` of its F.
        polynomial: The product of the parts in the window, before it was checked.
    """

    parameters: Parameters
    space: SolutionSpace
    solution: Solution
    parts: tuple[Part, ...]
    polynomial: Poly


def algorithm_a(r: Word, parameters: Parameters) -> RunA:
    """Steps 2 to 6. Step 1 is the choice of `parameters`."""
    space = solve_system(r, parameters)  # 2. Solve F^[ℓ](α) = r(α)·U_ℓ(α).
    solution = nonzero_solution(space)
    parts = multiplicities(solution.F)  # 3. Factor F.
    f = read_off(solution.F, parts, parameters.window)  # 4 and 5.
    return RunA(parameters, space, solution, parts, f)


def read_off(F: Poly, parts: tuple[Part, ...], window: Window) -> Poly:
    """The product of the factors of F whose multiplicity mod q lies in the window."""
    return product(F.GF, [part.polynomial for part in parts if part.multiplicity in window])


def nonzero_solution(space: SolutionSpace) -> Solution:
    """Any solution with F ≠ 0 will do. A polynomial within e would give one, its E·G."""
    for solution in space.generating():
        if solution.F:
            return solution
    locator_exists = space.parameters.h < space.parameters.q
    raise DecodingFailure("the linear system has no solution with F ≠ 0", proved=locator_exists)
