"""The trace by hand, and a round of its decoder: what is read, and why that is right."""

from collections.abc import Sequence

from charpoly_edu import digits
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.decoding.trace.parameters import RoundParameters
from charpoly_edu.decoding.trace.system import TraceSolution
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.labelled_rows import BITS, LabelledRow, labelled_rows
from charpoly_edu.figures.plot import residue_axis, shade
from charpoly_edu.figures.strips import Strip, coefficient_strips


def trace_sum(terms: Sequence[int], total: int) -> Picture:
    """β, β² and β⁴ in GF(8), as binary digits, with their sum under them."""

    def binary(name: str, element: int) -> LabelledRow:
        digits_of_name = [element >> place & 1 for place in (2, 1, 0)]
        return LabelledRow(f"{name} = {element}", digits_of_name, fills=BITS)

    return labelled_rows(
        [
            LabelledRow(
                "choose β", range(8), ringed=terms[:1], accent=palette.SOLUTION, pick="beta"
            ),
            LabelledRow("", ["z^2", "z", "1"], heading=True),
            *map(binary, ("β", "β^2", "β^4"), terms),
            binary("sum", total),
        ],
        alt=f"The elements {', '.join(map(str, terms))} add up to {total}.",
        caption="Each column is added mod 2.",
    )


def top_digits(solution: TraceSolution, parameters: RoundParameters) -> Picture:
    """The top digits of E and F, with the two places where b and a stand."""
    q, gamma, E_top = parameters.q, parameters.gamma, solution.E_digits[-1]
    F_digits, place = digits(solution.F), parameters.D // q
    F_top = F_digits[place] if place < len(F_digits) else 0 * E_top
    degree, shift = solution.E.deg, parameters.degree_of_G
    return coefficient_strips(
        [
            Strip("top digit of E", E_top, palette.LOCATOR),
            Strip("top digit of F", F_top, palette.SOLUTION),
        ],
        length=q,
        caption=f"$n = {degree} + {shift} = {degree + shift}$, which is {E_top.deg + gamma} "
        f"mod {q}.",
        marks={E_top.deg: "b", E_top.deg + gamma: "a"},
        alt=f"The top digit of E ends at degree {E_top.deg}. The coefficient a stands {gamma} "
        f"places further up in the top digit of F, which ends at degree {F_top.deg}.",
    )


def degree_windows(parameters: RoundParameters, degree_of_K: int, n: int) -> Picture:
    """The degrees mod q that K = F − E·G can have, against those that would spoil the reading."""
    q, gamma, relation = parameters.q, parameters.gamma, parameters.relation
    plot = residue_axis(q, "degree mod q", [0, q // 4, q // 2, 3 * q // 4, q - 1], 160)
    harmful = Window(gamma, gamma + parameters.h, q)
    shade(plot, harmful, palette.ERROR, "where deg K would spoil the reading", hatched=True)
    alt = f"Degrees from {harmful.low} to {harmful.high} mod {q} would spoil the reading."
    if relation:
        shade(plot, relation.window, palette.AUXILIARY, "where deg K can lie")
        alt += f" K can only have those from {relation.window.low} to {relation.window.high}."
    for level, name, degree in ((0.68, "deg K ≡", degree_of_K), (0.32, "a is read at", n)):
        if degree >= 0:
            plot.scatter([degree % q], [level], marker="diamond", size=5)
            near_zero = degree % q < (q / 2 if room.is_narrow() else q / 8)
            gap, anchor = (0.03 * q, "start") if near_zero else (-0.03 * q, "end")
            plot.note(degree % q + gap, level, f"{name} {degree % q}", anchor=anchor)
    return plot.picture(alt)
