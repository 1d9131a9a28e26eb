"""The parts that page 7's panels are made of."""

from math import comb

import numpy as np

from charpoly_edu import (
    InputError,
    Parameters,
    encode,
    finite_field,
    hasse_derivative,
    solve_system,
)
from charpoly_edu.course.pages.interpolation_system.figures import (
    row_equation,
    share_of_the_message,
    solution_strips,
    system_budget,
)
from charpoly_edu.course.shared import LARGEST_M, WRONSKIAN
from charpoly_edu.decoding.quadratic.algorithm_a import nonzero_solution
from charpoly_edu.decoding.quadratic.decoder import QuadraticDecoder
from charpoly_edu.decoding.quadratic.system import Solution, system_row
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.running_example import Experiment, coin_tosses
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.equations import nearest_zero
from charpoly_edu.panels import view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.reading.polynomials import parse_element
from charpoly_edu.stepanov.pseudo.windows import factor_multiplicity

_MOST_TYPESET_TERMS = 300
SMALLEST = Parameters(q=7, d=1, e=0, M=2, c=1)


def clean_word(p: Parameters, constant: int = 1) -> Experiment:
    """The codeword of X + constant, with no errors."""
    g = Poly.from_ints(finite_field(p.q), [constant, 1])
    return Experiment(g, encode(g), p)


def origin(run: Experiment, entry: int) -> str:
    """Which equation and which unknown an entry belongs to, and how it is worked out."""
    p = run.parameters
    row, column = divmod(entry, p.unknowns)
    l, alpha = divmod(row, p.q)
    value = nearest_zero(system_row(run.r, p, l, alpha)[column], p.q)
    F = f"F^{{[{l}]}}" if l else "F"
    says = rf"**Row:** ${F}({alpha}) - r({alpha})\, U_{l}({alpha}) = 0$."
    block, j = divmod(column - p.D - 1, p.u + 1)
    if column < l:
        reason = "The derivative of a constant is $0$."
    elif column == l:
        reason = f"{'The derivative of $X$' if l else 'The power $X^0$'} is $1$ everywhere."
    elif column <= p.D:
        term = f"the derivative of $X^{column}$" if l else f"$X^{column}$"
        factor = rf"{comb(column, l)} \cdot " if l else ""
        reason = rf"At {alpha}, {term} is ${factor}{alpha}^{column - l} \equiv {value}$."
    elif block == l:
        sign = nearest_zero(run.r[alpha], p.q)
        product = rf"-({sign}) \cdot {alpha**j} \equiv {value}"
        reason = f"Minus the sign, times $X^{j}$ at {alpha}: ${product}$."
    else:
        reason = f"$U_{block}$ is not in this equation, so $0$."
    return f"{says}\n\n**Entry:** {reason}"


def trial(run: Experiment) -> View:
    """The count, and what a random solution holds of a linear g, beside a word of coin tosses."""
    p, nullity = run.parameters, run.space.dimension
    facts = Facts(
        Fact("nullity", "Nullity, our word", nullity),
        Fact("coins", "Nullity, coin tosses", solve_system(coin_tosses(run.g.GF, 1), p).dimension),
    )
    if not nullity:
        return [system_budget(p), facts, Note("**No room:** only zero solves it.", "warning")]
    F = run.space.random(1).F
    if run.answer(F) == run.core:
        note = Note("This solution **leads back to $g$**.", "good")
    else:
        note = Note("This solution is **junk**.", "bad")
    return [system_budget(p), share_of_the_message(F, factor_multiplicity(F, run.g)), facts, note]


def equation(run: Experiment, row: int) -> View:
    """One row as an equation, and the decoder's own solution put into it."""
    p = run.parameters
    l, alpha = divmod(row, p.q)
    entries, solution = system_row(run.r, p, l, alpha), nonzero_solution(run.space)
    sign = {0: "0", 1: "(+1)"}.get(int(run.r[alpha]), "(-1)")
    left, right = int(hasse_derivative(solution.F, l).at(alpha)), int(solution.U[l].at(alpha))
    whole = None
    if np.count_nonzero(entries) <= _MOST_TYPESET_TERMS:
        whole = row_equation(entries, p, l, None)
    return [
        rf"**Row {row}** has $\ell = {l}$ and $\alpha = {alpha}$. It says "
        rf"$F^{{[{l}]}}({alpha}) - {sign} \cdot U_{{{l}}}({alpha}) = 0$. With $a_i$ for the "
        rf"coefficients of $F$, and $b_{{{l},j}}$ for those of $U_{{{l}}}$:",
        view.Formula(row_equation(entries, p, l, 3), whole),
        None
        if whole
        else view.Download("Download the whole row", f"row-{row}.csv", ",".join(map(str, entries))),
        rf"For the decoder's solution, this reads ${left} - {sign} \cdot {right} = 0$ in "
        f"${latex.field(p.q)}$.",
    ]


def verdict(run: Experiment, seed: int) -> View:
    """What the count promises, and whether a solution drawn at random keeps the promise."""
    p = run.parameters
    surplus, junk = p.unknowns - p.equations, run.answer(run.space.random(seed).F) != run.core
    if p.proved:
        count = "**Proved:** with these parameters no solution is junk"
        count += "." if p.proof else f", by {WRONSKIAN}."
    elif p.counted:
        count = "**Counted:** the unknowns do not outnumber the equations. That is not a proof."
    else:
        count = f"**Too many unknowns:** any word at all would give nullity {surplus} or more."
    found = "**is junk:** it does not lead back to" if junk else "leads back to"
    note = Note(
        f"{count} A solution drawn at random {found} the hidden $g$.",
        "bad" if junk else "good" if p.counted else "warning",
    )
    better = None if p.counted else QuadraticDecoder(p.q, 2, p.d).cheapest(p.e)
    if better is None or better.M > LARGEST_M or better.h >= p.q:
        return [note]
    return [note, view.Try(f"Take $M = {better.M}$ and $c = {better.c}$", M=better.M, c=better.c)]


def read_weights(text: str, run: Experiment) -> list[int]:
    """Typed coordinates in the basis, filled up with zeros."""
    parts = [part for part in text.split("," if "," in text else None) if part.strip()]
    nullity = run.space.dimension
    if len(parts) > nullity:
        raise InputError(f"There are {len(parts)} weights, and only {nullity} basis vectors.")
    weights = [parse_element(part, run.g.GF) for part in parts]
    if not any(weights):
        raise InputError("With no weight other than 0 the solution is zero, which says nothing.")
    return weights + [0] * (nullity - len(weights))


def comparison(run: Experiment, solution: Solution) -> View:
    """A solution and the intended one, drawn and then measured in the same ways."""
    p, both = run.parameters, (solution, run.intended)
    same = solution.F.monic() == run.intended.F.monic()
    answers = [run.answer(each.F) for each in both]
    table = view.Table(
        ["", "This solution", r"$E \cdot G$"],
        [
            [f"Equations that hold, of {p.equations}", *(_holding(run, each) for each in both)],
            ["Errors at which $F$ vanishes $M$ times", *(_silenced(run, each) for each in both)],
            ["Times that $g$ divides $F$", *(_times(each.F, run.g) for each in both)],
            ["What the decoder makes of it", *(_written(answer) for answer in answers)],
        ],
        highlight=[3],
        key="comparison",
    )
    facts = Facts(
        Fact("same", r"A constant times $E \cdot G$", same),
        Fact("right", "Leads back to $g$", answers[0] == run.core, palette.MESSAGE),
    )
    return [
        view.Row(
            view.Known(solution_strips(solution, p.D, ("F", "U")), title="Found from $r$ alone"),
            view.Hidden(solution_strips(run.intended, p.D, ("E·G", "V")), title="Intended, hidden"),
        ),
        view.Hidden(table, facts, title="Judged against $g$ and $S$"),
    ]


def _holding(run: Experiment, solution: Solution) -> int:
    return int(np.count_nonzero(solution.satisfied(run.r)))


def _silenced(run: Experiment, solution: Solution) -> str:
    values = [hasse_derivative(solution.F, l).at(run.S) for l in range(run.parameters.M)]
    return f"{np.count_nonzero(~np.any(values, axis=0))} of {len(run.S)}"


def _times(F: Poly, g: Poly) -> int | str:
    return factor_multiplicity(F, g) if F else "$F = 0$"


def _written(answer: Poly | None) -> str:
    return "nothing" if answer is None else f"${latex.poly(answer, 5)}$"
