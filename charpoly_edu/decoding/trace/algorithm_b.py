"""Algorithms B and B_p (section 4, appendix C): the coefficient of X^d in g, from a noisy Tr∘g.

Algorithm B is the case p = 2. Both functions are proved under the same inequalities.
"""

from dataclasses import dataclass

from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.trace.parameters import RoundParameters
from charpoly_edu.decoding.trace.system import TraceSolution, solve_trace_system
from charpoly_edu.engine.polynomial import Poly, constant
from charpoly_edu.exceptions import DecodingFailure


@dataclass(frozen=True, eq=False, repr=False)
class Round:
    """Everything that one call of Algorithm B made.

    Attributes:
        parameters: The sizes of this round, which looks for the coefficient of X^d.
        word: What it was given: r, less the traces of the monomials found before.
        solution: The F and E that it read, or None if the loop over h* found none.
        coefficient: a_d, as galois's integer.
    """

    parameters: RoundParameters
    word: Word
    solution: TraceSolution | None
    coefficient: int

    @property
    def monomial(self) -> Poly:
        return constant(type(self.word), self.coefficient).shifted(self.parameters.d)


def algorithm_b_literal(r: Word, parameters: RoundParameters) -> Round:
    """Steps 2 to 6 as the paper has them. Step 1 is the choice of `parameters`."""
    for h_star in parameters.top_degrees:  # 2. For each h*,
        space = solve_trace_system(r, parameters, h_star)  # solve F^[ℓ] = r·E^[ℓ] + U_ℓ
        if solution := space.of_exact_degrees(h_star):  # 4. and take one solution.
            return Round(parameters, r, solution, read_coefficient(solution, parameters))  # 5, 6.
    return Round(parameters, r, None, 0)  # 3. No h* works.


def algorithm_b(r: Word, parameters: RoundParameters) -> Round:
    """The same by one solve, with bounds on the degrees in place of the loop over h*."""
    solution = solve_trace_system(r, parameters).tallest()  # 2 and 4.
    if solution is None:  # A polynomial within e of r would give one.
        reason = f"the system for X^{parameters.d} has no solution with E ≠ 0"
        raise DecodingFailure(reason, proved=True)
    return Round(parameters, r, solution, read_coefficient(solution, parameters))  # 5 and 6.


def read_coefficient(solution: TraceSolution, parameters: RoundParameters) -> int:
    """Step 5: a_d = (a/b)^p."""
    a, b = leading_pair(solution, parameters)
    return ((a // b) ** parameters.p).lead


def leading_pair(solution: TraceSolution, parameters: RoundParameters) -> tuple[Poly, Poly]:
    """a, the coefficient of X^(deg E + d·q/p) in F, and b, the leading coefficient of E."""
    F, E = solution.F, solution.E
    return F.coefficient(E.deg + parameters.degree_of_G), E.coefficient(E.deg)
