"""Algorithm A_m (appendix B): from a noisy χ_m∘g to g, for any m that divides q − 1."""

from dataclasses import dataclass, replace

import numpy as np

from charpoly_edu.algebra.characters import character_of
from charpoly_edu.algebra.cores import power_free_core
from charpoly_edu.algebra.fields import Word
from charpoly_edu.algebra.multiplicities import Part, multiplicities
from charpoly_edu.decoding.checking import fit
from charpoly_edu.decoding.power.parameters import PowerParameters, PowerSystem
from charpoly_edu.decoding.quadratic.algorithm_a import nonzero_solution
from charpoly_edu.decoding.quadratic.solvers import solve_system
from charpoly_edu.decoding.quadratic.system import Solution, SolutionSpace
from charpoly_edu.engine.arithmetic import Ints, arithmetic, as_array, ints
from charpoly_edu.engine.polynomial import Poly, product
from charpoly_edu.exceptions import DecodingFailure
from charpoly_edu.progress import heading


@dataclass(frozen=True, eq=False, repr=False)
class Power:
    """What the system for one word r^ν gave."""

    system: PowerSystem
    space: SolutionSpace
    solution: Solution
    parts: tuple[Part, ...]


@dataclass(frozen=True)
class Reading:
    """An irreducible H, its multiplicity in each F_ν, and the one in g that explains them."""

    H: Poly
    seen: tuple[int, ...]
    mu: int


@dataclass(frozen=True, eq=False, repr=False)
class RunAm:
    """Everything that Algorithm A_m made. Its polynomial is a candidate, not yet checked."""

    parameters: PowerParameters
    powers: tuple[Power, ...]
    readings: tuple[Reading, ...]
    polynomial: Poly
    inverse: "RunAm | None" = None  # a second pass, if `with_hidden_factors` needed one


def algorithm_am(r: Word, parameters: PowerParameters) -> RunAm:
    """Steps 2 to 6. Step 1 is the choice of `parameters`, and the paper takes n = m − 1."""
    GF, powers = type(r), []
    for system in parameters.systems:
        with heading(f"ν = {system.nu}"):
            space = solve_system(as_array(GF, arithmetic(GF).power(r, system.nu)), system)  # 2.
            solution = nonzero_solution(space)
            powers.append(Power(system, space, solution, multiplicities(solution.F)))  # 3.
    readings = read_multiplicities([power.parts for power in powers], parameters)  # 4.
    if (degree := sum(reading.mu * reading.H.deg for reading in readings)) > parameters.d:
        raise DecodingFailure(f"the candidate has degree {degree}")
    f = product(GF, [reading.H**reading.mu for reading in readings])  # 5.
    return RunAm(parameters, tuple(powers), readings, f)


def read_multiplicities(
    factored: list[tuple[Part, ...]], parameters: PowerParameters
) -> tuple[Reading, ...]:
    """Step 4, for each H that is not in the window of μ = 0 in every F_ν."""
    suspects = dict.fromkeys(
        H
        for nu, parts in enumerate(factored, 1)
        for part in parts
        if part.multiplicity not in parameters.window(nu)
        for H in part.factors
    )
    return tuple(read_factor(H, factored, parameters) for H in suspects)


def read_factor(H: Poly, factored: list[tuple[Part, ...]], parameters: PowerParameters) -> Reading:
    """The μ that misses its windows by the least. If proved, just one misses none of them."""
    seen = tuple(
        sum(part.multiplicity for part in parts if not part.polynomial % H) for parts in factored
    )
    return Reading(H, seen, int(misses(seen, parameters).max(axis=0).argmin()))


def misses(seen: tuple[int, ...], parameters: PowerParameters) -> Ints:
    """In row ν − 1 and column μ, how far the multiplicity in F_ν is from μ's window, mod q."""
    rows = []
    for system, multiplicity in zip(parameters.systems, seen, strict=True):
        window = parameters.window(system.nu)
        above = (multiplicity - system.mark(np.arange(parameters.m)) - window.low) % parameters.q
        rows.append(np.minimum(above - (window.high - window.low), parameters.q - above))
    return np.maximum(rows, 0)


def with_hidden_factors(r: Word, run: RunAm) -> RunAm:
    """Mend an unproved run that missed factors of multiplicity near m. This is not in the paper.

    Such a factor has its mark just below q, and the locator can make up the difference to 0.
    In the word χ_m∘f / r, what f missed has the multiplicity m − μ instead, which is plain to see.
    """
    P, f, field = run.parameters, run.polynomial, arithmetic(type(r))
    chi = character_of(type(r), "power", P.m)
    if P.proved or len(fit(chi, f, ints(r), (), P.d, P.e).error_positions) <= P.e:
        return run
    quotient = field.mul(chi.codeword(f), field.power(r, P.m - 1))
    with heading("looking for hidden factors"):
        inverse = algorithm_am(as_array(chi.GF, quotient), P)
    missed = [found.H ** (-found.mu % P.m) for found in inverse.readings]
    whole = power_free_core(product(chi.GF, [f, *missed]), P.m).core
    return replace(run, polynomial=whole, inverse=inverse)
