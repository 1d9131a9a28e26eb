"""Pictures of signs that cancel, of the relation A·F = B·G, and of one factor's way through it."""

from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.algebra.pseudo import digits
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.clean_product import CleanProduct
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.canvas import Canvas, Picture
from charpoly_edu.figures.clock import Hand, clock
from charpoly_edu.figures.plot import Plot
from charpoly_edu.figures.strips import Segment, Strip, budget_bars, coefficient_strips
from charpoly_edu.figures.two_windows import window_arcs
from charpoly_edu.stepanov.relations.analysis import Multiplicities
from charpoly_edu.stepanov.relations.relation import Budget

_TERM_HEIGHT = 84
_BOX = 52


def digit_strips(polynomial: Poly, colour: str) -> Picture:
    found = digits(polynomial)
    return coefficient_strips(
        [Strip(f"digit {i}", digit, colour) for i, digit in enumerate(found)],
        length=polynomial.GF.order,
        xlabel="power of X",
        alt=f"Digits of degree {', '.join(str(digit.deg) for digit in found)}.",
        caption="A cell is inked where the coefficient is not zero.",
    )


def cancelling_signs(case: CleanProduct, l: int, alpha: int) -> Picture:
    """A row for each term of the product rule, with its two signs struck out."""
    q = case.parameters.q
    sign = int(case.codeword[alpha])
    sign_text = {0: "0", 1: "+1"}.get(sign, "−1")
    canvas = Canvas(room.NARROW, _TERM_HEIGHT * (l + 1))
    terms = []
    for i in range(l + 1):
        top = _TERM_HEIGHT * i
        U, W = (int(P.values()[alpha]) for P in (case.solution.U[i], case.power.U[l - i]))
        pairs = (
            (22, f"F^{{[{i}]}}(α)", palette.SOLUTION, f"U_{i}(α)", U),
            (158, f"G^{{[{l - i}]}}(α)", palette.POWER, f"W_{l - i}(α)", W),
        )
        for left, name, colour, cofactor, value in pairs:
            canvas.text(left + _BOX + 4, top + 12, name, colour, anchor="middle", bold=True)
            canvas.rect(left - 3, top + 24, 2 * _BOX + 14, 36, stroke=colour, radius=6)
            canvas.rect(left, top + 27, _BOX, 30, palette.MINUS, radius=4)
            canvas.text(left + _BOX / 2, top + 42, sign_text, anchor="middle")
            if sign:
                canvas.line(left + 4, top + 54, left + _BOX - 4, top + 30, palette.ERROR)
            canvas.text(left + _BOX + 5, top + 42, "·", anchor="middle")
            middle = left + 1.5 * _BOX + 8
            canvas.text(middle, top + 42, str(value), palette.COFACTOR, anchor="middle", bold=True)
            canvas.text(left + _BOX / 2, top + 71, "sign", size=13, anchor="middle")
            canvas.text(middle, top + 71, cofactor, palette.COFACTOR, size=13, anchor="middle")
        canvas.text(2, top + 42, "+" if i else "")
        canvas.text(146, top + 42, "×", anchor="middle")
        canvas.text(280, top + 42, f"= {sign * sign * U * W % q}", bold=True)
        terms.append(f"{sign_text} times {U}, times {sign_text} times {W}")
    return canvas.picture(f"The terms are {'; '.join(terms)}.", f"All products are mod {q}.")


def zeros_picture(budget: Budget) -> Picture:
    D = budget.term_degrees[0]
    return budget_bars(
        {
            "zeros": [Segment(f"{budget.M} at each of {budget.points} points", budget.zeros)],
            "degree": [
                Segment("from F", D, palette.SOLUTION),
                Segment("from A", budget.degree - D, palette.AUXILIARY),
            ],
        },
        alt=f"{budget.zeros} zeros against a degree of at most {budget.degree}.",
        xlabel="zeros and degree of A·F − B·G",
    )


def walk_picture(mu: Multiplicities, others: Window, factors: Window) -> Picture:
    """The multiplicity in G, and where adding μ_B and taking away μ_A leaves it."""
    return clock(
        others.q,
        [Hand(mu.G, f"in G: {mu.G}", palette.POWER), Hand(mu.F, f"in F: {mu.F}", palette.SOLUTION)],
        window_arcs(others, factors),
        alt=f"From {mu.G}, up by {mu.B} and down by {mu.A}, to {mu.F}.",
    )


def regimes_picture(
    by_paper: int, proved: int, promised: int, counted: int, e: int, most: int
) -> Picture:
    """Up to which e one M and c are proved, promise a relation, and are counted. −1 is none."""
    plot = Plot(x=(-0.5, most + 0.5), y=(0, 1), xlabel="errors e", ylabel="", yticks=[], height=140)
    if by_paper >= 0:
        plot.window(-0.5, by_paper + 0.5, palette.PROVED, label=f"proved on page 9b, to {by_paper}")
    if proved > by_paper:
        label = f"by the Wronskian, to {proved}"
        plot.window(by_paper + 0.5, proved + 0.5, palette.WRONSKIAN, label=label)
    if counted > proved:
        label = f"only counted, to {counted}"
        plot.window(proved + 0.5, counted + 0.5, palette.COUNTED, label=label, hatched=True)
    if promised >= 0:
        label = f"a relation is promised, to {promised}"
        plot.line([-0.5, promised + 0.5], [0.2, 0.2], palette.AUXILIARY, label=label, thickness=5)
    plot.vline(e, palette.ERROR, label=f"e = {e}", dashed=False)
    if (start := max(proved, counted) + 0.5) < 0.7 * most and not room.is_narrow():
        plot.note((start + most) / 2, 0.5, "too many unknowns", palette.NEUTRAL)
    return plot.picture(
        f"Proved on page 9b up to {by_paper} errors and by any argument up to {proved}. A "
        f"relation is promised up to {promised}. Counted up to {counted}. Here e = {e}."
    )
