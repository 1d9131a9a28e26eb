"""Algorithms B and B_p (section 4, appendix C): the coefficient of X^d in g, from a noisy Tr∘g.

Algorithm B is the case p = 2. Both functions are proved under the same inequalities.
"""

from dataclasses import dataclass

from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.trace.parameters import RoundParameters
from charpoly_edu.decoding.trace.system import TraceSolution, TraceSpace, solve_trace_system
from charpoly_edu.engine.arithmetic import arithmetic
from charpoly_edu.exceptions import DecodingFailure


@dataclass(frozen=True, eq=False, repr=False)
class Round:
    """Everything that one call of Algorithm B made."""

    parameters: RoundParameters
    word: Word  # what it was given: r, less the traces of the monomials found before
    solution: TraceSolution | None  # None if the loop over h* found none
    coefficient: int  # a_d, as galois's integer


def algorithm_b(r: Word, parameters: RoundParameters) -> Round:
    """One solve, with bounds on the degrees in place of the loop over their exact values."""
    solution = solve_trace_system(r, parameters).tallest()
    if solution is None:
        raise DecodingFailure(f"the system for X^{parameters.d} has no solution with E ≠ 0")
    return Round(parameters, r, solution, read_coefficient(solution, parameters))


def algorithm_b_literal(r: Word, parameters: RoundParameters) -> Round:
    """Steps 2 to 6 as the paper has them. Step 1 is the choice of `parameters`."""
    # Below this the U_ℓ reach F's leading term. It is 0 whenever the parameters are proved.
    lowest = max(0, parameters.u - parameters.gamma + 1)
    for h_star in range(parameters.h, lowest - 1, -1):  # 2. Try each exact degree.
        if solution := _of_exact_degrees(solve_trace_system(r, parameters, h_star), h_star):
            return Round(parameters, r, solution, read_coefficient(solution, parameters))  # 4 to 6.
    return Round(parameters, r, None, 0)  # 3. No h* works.


def read_coefficient(solution: TraceSolution, parameters: RoundParameters) -> int:
    """a_d = (a/b)^p."""
    field = arithmetic(solution.F.GF)
    return int(field.power(field.div(*leading_pair(solution, parameters)), field.p))


def leading_pair(solution: TraceSolution, parameters: RoundParameters) -> tuple[int, int]:
    """a, the coefficient of X^(deg E + d·q/p) in F, and b, the leading coefficient of E."""
    F, n = solution.F, solution.E.deg + parameters.degree_of_G
    return int(F.ints[n]) if n <= F.deg else 0, solution.E.lead


def _of_exact_degrees(space: TraceSpace, h_star: int) -> TraceSolution | None:
    """A solution in which E and F both reach their bounds, if there is one."""
    degree_of_E = space.parameters.c * space.parameters.q + h_star
    degree_of_F = degree_of_E + space.parameters.degree_of_G
    x = space.tallest()
    if x is None or x.E.deg < degree_of_E:
        return None
    if x.F.deg == degree_of_F:
        return x
    # If y reaches F's bound and x does not, then y or x + y reaches both.
    for y in map(space.raised, space.generators):
        if y.F.deg == degree_of_F:
            return y if y.E.deg == degree_of_E else x + y
    return None
