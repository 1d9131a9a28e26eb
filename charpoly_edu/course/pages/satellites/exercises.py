"""Between chips, polynomials and correlations."""

from random import Random

from charpoly_edu.course.pages.satellites import page
from charpoly_edu.course.pages.satellites.figures import correlation_bars
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.satellites import SIGNALS
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "Noise flips 40% of a satellite's 10,230 bits. You hold the list of all 63 bit strings "
        "that satellites of its kind can send. Can you tell which one it was?",
        answer="Yes, with a wide margin.",
        wrong={
            "No: past 25% the nearest codeword is anyone's guess.": "That is true of errors chosen "
            "by an enemy. Random errors move the word toward no other codeword in particular.",
            "Only just: 60% agreement is hardly more than 50%.": "On 10,230 bits, chance "
            "agreement stays within a percent or two of 50%.",
        },
        hint="How far from 50% heads do 10,000 coin tosses stray?",
        solution="The true string agrees in 60% of the bits, and each of the others in close to "
        "50%. Set **Wrong chips** to 40 below, and look at the receiver's bars.",
    )


@page.your_turn("next-bit")
def next_bit() -> ask.Question:
    bits = [0, 1, 1]
    while len(bits) < 7:
        bits.append(bits[-2] ^ bits[-3])
    return ask.Set(
        "Places 0, 1 and 2 hold the bits 0, 1, 1. Each later bit is the sum mod 2 of the bits "
        "two and three places before it. Which of the places 3 to 6 hold a 1?",
        answer=[place for place in range(3, 7) if bits[place]],
        hint="Place 3 holds the sum of places 0 and 1.",
        solution=f"The bits are {', '.join(map(str, bits))}. Find the $a_1$ that gives them.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    family, percent = SIGNALS["ca"], rng.choice([5, 10, 15, 20, 30, 35])
    code = family.code(rng.randint(1, 32))
    r = code.transmit(round(1023 * percent / 100), rng.randrange(1000))
    peak = 1 - percent / 50
    return ask.Integer(
        "A receiver sees these correlations. What percentage of the chips is wrong?",
        figure=correlation_bars(family.correlations(r, code.erasures), ""),
        answer=percent,
        slips=[
            (
                2 * percent,
                "A wrong chip costs twice: it leaves the agreements, and joins the disagreements.",
            ),
            (100 - percent, "That is the percentage of right chips."),
        ],
        hint="Correlation is the share of right chips minus the share of wrong ones.",
        solution=f"With $e$ wrong chips among $n$, the correlation is $1 - 2e/n$. It is "
        f"{peak:.2f}, so $e/n = {percent / 100:.2f}$.",
    )


@page.exercise("chips")
def chips(rng: Random) -> ask.Question:
    w, squares = rng.randint(1, 5), {x * x % 11 for x in range(1, 11)}
    shifted = {(x - w) % 11 for x in squares}
    return ask.Set(
        f"Make a toy Weil code with $q = 11$ and $\\delta = {w}$. "
        "At which positions is the chip 1?",
        answer=squares ^ shifted,
        slips=[
            (squares ^ {(x + w) % 11 for x in squares}, f"That is the code for $\\delta = -{w}$."),
            (squares | shifted, "Mod 2, $1 + 1 = 0$: leave out where both are squares."),
        ],
        hint="The nonzero squares mod 11 are 1, 3, 4, 5 and 9. Exactly one of "
        r"$\alpha$ and $\alpha + \delta$ must be among them.",
        solution=rf"$L(\alpha) = 1$ on ${latex.integers(squares)}$, "
        rf"and $L(\alpha + {w}) = 1$ on "
        f"${latex.integers(shifted)}$. The chip is 1 on just one of these sets, so at "
        f"${latex.integers(squares ^ shifted)}$.",
    )


@page.exercise("polynomial")
def polynomial(rng: Random) -> ask.Question:
    family = SIGNALS["b1c"]
    prn = rng.randint(1, len(family.parameters))
    (w, point), g = family.parameters[prn - 1], family.code(prn).polynomial

    def starting_at(s: int) -> Poly:
        return Poly.from_ints(g.GF, [s * (s + w) % 10243, (2 * s + w) % 10243, 1])

    return ask.Polynomial(
        f"BeiDou's table gives PRN {prn} the shift $\\delta = {w}$, and starts its code at chip "
        f"number {point} of the Weil code. The table counts chips from 1. Which polynomial does "
        "the decoder return? A product of factors will do.",
        answer=g,
        slips=[
            (starting_at(point), r"Chip number 1 is at $\alpha = 0$, so $s$ is one less."),
            (starting_at(0), "That is the Weil code before its start is moved."),
        ],
        hint="Find $s$, the position at which the code starts.",
        solution=f"Here $s = {point - 1}$, so $g = (X + {point - 1})(X + {point - 1 + w}) = "
        f"{latex.poly(g)}$ mod 10243. The panel confirms it.",
    )


@page.exercise("candidates")
def candidates(rng: Random) -> ask.Question:
    d = rng.choice([9, 13, 17, 21])
    terms = (d + 1) // 2
    return ask.Integer(
        rf"Over $\mathbb{{F}}_{{1024}}$, how many polynomials of degree at most {d} have only "
        "terms of odd degree? The number is $2^n$. Give $n$.",
        answer=10 * terms,
        slips=[
            (terms, "Each coefficient has $2^{10}$ values, not 2."),
            (10 * d, "The terms of even degree are absent."),
        ],
        hint="Count the coefficients. Each holds ten bits.",
        solution=f"The degrees $1, 3, \\dots, {d}$ give {terms} coefficients, so "
        f"$1024^{{{terms}}} = 2^{{{10 * terms}}}$ polynomials.",
    )


@page.exercise("cross-gap")
def cross_gap() -> ask.Question:
    return reasoning.GapChoice(
        r"Let $f \ne g$ be monic quadratics, each with two different roots. Which line completes "
        "this bound on the correlation of their words?",
        lines=[
            r"$\sum_\alpha \chi(f(\alpha))\,\chi(g(\alpha)) = \sum_\alpha \chi((fg)(\alpha))$.",
            r"$\boxed{?}$",
            "So $fg$ is not a constant times a square.",
            r"By the Weil bound, the sum is at most $3\sqrt{q}$ in size.",
        ],
        answer="Some root of $f$ is not a root of $g$, so it is a simple root of $fg$.",
        wrong={
            "$f$ and $g$ share no root, so $fg$ is squarefree.": "They may share one, as "
            "$X(X + 1)$ and $X(X + 2)$ do.",
            "Neither $f$ nor $g$ is a square, and a product of non-squares is never one.": "Take "
            r"$f = g$. The line must use that $f \ne g$.",
        },
        hint="Test each option on $X(X + 1)$ and $X(X + 2)$, and ask where it would fail for "
        "$f = g$.",
        solution="Monic quadratics with the same two roots are equal. So one root of $f$ is a "
        "simple root of $fg$, which is all that the Weil bound needs.",
    )


@page.exercise("cross")
def cross() -> ask.Question:
    return ask.Proof(
        r"Let $f = X(X + \gamma)$ and $g = (X + s)(X + s + \delta)$, with $\gamma, \delta \ne 0$ "
        r"and $f \ne g$. Show that "
        r"$\left|\sum_\alpha \chi(f(\alpha))\,\chi(g(\alpha))\right| \le 3\sqrt{q}$. "
        "So one satellite hardly disturbs another, whatever the delay $s$ between them.",
        hint=r"The Weil bound gives $(n - 1)\sqrt{q}$ for a polynomial of degree $n$ that is not a "
        "constant times a square.",
        solution=r"As $\chi$ is multiplicative, the sum is $\sum_\alpha \chi((fg)(\alpha))$. "
        "Each of $f$ and "
        "$g$ has two different roots. They are monic and unequal, so some root of $f$ is not a "
        "root of $g$. It is a simple root of $fg$, so $fg$ is not a constant times a square. The "
        r"Weil bound for degree 4 gives $3\sqrt{q}$.",
    )
