"""The coding exercises, in order. Notebooks use these names, so they never change."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass

from charpoly_edu.course.coding import checks, solutions
from charpoly_edu.course.coding.trial import Trial


@dataclass(frozen=True)
class Task:
    """The check and the worked solution have the name of the function that the learner writes."""

    check: Callable[[Trial], None]
    hint: str
    explanation: str

    @property
    def name(self) -> str:
        return self.check.__name__

    @property
    def solution(self) -> str:
        return inspect.getsource(getattr(solutions, self.name))


_IN_ORDER = (
    Task(
        checks.codeword,
        hint="`g.field` is the field `GF`, and `GF.elements` lists it in order. A polynomial can "
        "be called on a whole array, and `**` works on every entry.",
        explanation="This is Euler's criterion, applied to all the values at once.",
    ),
    Task(
        checks.hasse,
        hint="`A.coeffs[::-1]` has the constant term first, and `galois.Poly(array, "
        'order="asc")` reads an array that way. Reduce `comb(i, l)` mod `GF.characteristic`.',
        explanation=r"Dividing `A.derivative(l)` by $\ell!$ would be $0/0$ from $\ell = p$ on. So "
        "the binomial coefficient is worked out among the integers, and reduced afterwards.",
    ),
    Task(
        checks.degree_bounds,
        hint="Work out `h` and `w` first, with `//`.",
        explanation=r"$E$ has degree at most $(c-1)q + h$ and $G$ at most $dw$, so $D$ has room "
        r"for $E \cdot G$. Likewise $u$ has room for $E_{\langle j \rangle}$, of degree $h$, times "
        "a polynomial of degree $dM$.",
    ),
    Task(
        checks.derivative_matrix,
        hint="Start from `GF.Zeros((q, n + 1))` and fill one column at a time. "
        "`galois.Poly.Degrees([i], field=GF)` is $X^i$, and you already have `hasse`.",
        explanation="A linear map is known once we know what it does to each $X^i$, and those "
        "images are the columns of its matrix.",
    ),
    Task(
        checks.system,
        hint=r"`type(r)` is the field. Every $U_\ell$ has the same block: `derivative_matrix(GF, "
        "u, 0)` with its rows scaled. `r[:, np.newaxis] * block` scales the rows.",
        explanation=r"$U_\ell$ is evaluated, never differentiated, so its block has order 0. The "
        "word enters the system in one place only, as the scaling of that block.",
    ),
    Task(
        checks.find_F,
        hint="The rows of `matrix.null_space()` are a basis of the solutions. There may be none.",
        explanation="If every vector of a basis has $F = 0$, then so has every solution. So it is "
        "enough to look through the basis.",
    ),
    Task(
        checks.read_off,
        hint="`square_free_factors()` returns a list of polynomials and a list of their "
        "multiplicities. It wants a monic polynomial that is not constant.",
        explanation="Factors with the same multiplicity are kept or dropped together, so there is "
        "no need to split them into irreducibles. Multiplying the test by 8 avoids fractions.",
    ),
    Task(
        checks.algorithm_a,
        hint="Call `degree_bounds`, `system`, `find_F` and `read_off` in turn. "
        "`np.count_nonzero(a != b)` is the distance between two words.",
        explanation="The last test is what makes the decoder trustworthy at any parameters: it "
        "may give up, but what it returns is close to the word.",
    ),
)
TASKS = {task.name: task for task in _IN_ORDER}
