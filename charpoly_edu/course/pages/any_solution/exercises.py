"""The exercises of page 9."""

from random import Random

from charpoly_edu import Parameters
from charpoly_edu.course.pages.any_solution import page
from charpoly_edu.experiments.clean_product import clean_window
from charpoly_edu.figures.two_windows import two_windows
from charpoly_edu.panels import ask, reasoning


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"A polynomial of degree 6 has 31 values on $\mathbb{F}_{31}$. We change one of them, and "
        "find the polynomial of least degree that has the new values. What is its degree?",
        answer="30, the most that it could be.",
        wrong={
            "Still 6.": "Two polynomials of degree 6 that agree at 30 points are equal.",
            "7: one more, for the one change.": (
                "The difference of the old and the new would have degree 7, and 30 roots."
            ),
            "It depends on where the change is, and is usually about 15.": (
                "Wherever the change is, the old and the new agree at 30 points."
            ),
        },
        hint="How many roots has the difference between the old polynomial and the new?",
        solution="The difference is not zero and has 30 roots, so it has degree 30.",
    )


@page.your_turn("square")
def square(rng: Random) -> ask.Question:
    q, M = rng.choice([37, 41, 43]), rng.randint(3, 5)
    w = (q - 1) // 2 + M
    return ask.Integer(
        f"Do the same for $q = {q}$ and $M = {M}$, so that $w = {w}$. With $g = X + 4$, what is "
        r"the degree of the longest digit of $G \cdot G$?",
        answer=2 * M,
        slips=[
            (2 * w, r"That is the degree of the whole product. Use $g^q = \Lambda + g$."),
            (2 * M - 1, r"That is the digit in front of $\Lambda$. The other is longer."),
        ],
        hint=f"Split $g^{{{2 * w}}}$ as $g^{{{q}}}$ times the rest.",
        solution=rf"$g^{{{2 * w}}} = (\Lambda + g)\,g^{{{2 * M - 1}}}$, so the digits are "
        f"$g^{{{2 * M - 1}}}$ and $g^{{{2 * M}}}$.",
    )


@page.your_turn("arc-start")
def arc_start(rng: Random) -> ask.Question:
    q, M = rng.choice([101, 103, 107]), rng.randint(3, 6)
    w = (q - 1) // 2 + M
    return ask.Integer(
        rf"Let $q = {q}$ and $w = {w}$. The multiplicities of $F \cdot G$ lie in an arc that "
        "starts at noon. In $F$ itself, at which hour does the arc for the factors of $g$ start?",
        answer=q - w,
        modulus=q,
        slips=[(w, "Taking $G$ away turns the hand *back* by $w$.")],
        hint="Start at hour 0, and go back $w$ hours.",
        solution=rf"$0 - {w} \equiv {q - w}$ mod {q}.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    p = Parameters(q=257, d=3, e=0, M=8, c=2)
    q, others = p.q, clean_window(p)
    factors = others.shifted(q - p.w)
    kept = [rng.randint(125, 140), q + rng.randint(145, 170)]
    rest = [rng.randint(1, 9), 2 * q + rng.randint(12, 25), q + rng.randint(30, 50)]
    listed = ", ".join(map(str, sorted(kept + rest)))
    return ask.Set(
        f"With $q = {q}$, five irreducible factors of $F$ have the multiplicities {listed}. "
        "Which of these multiplicities belong to factors of $g$?",
        figure=two_windows(others, factors),
        answer=kept,
        slips=[(kept[:1], "Reduce each multiplicity mod $q$ before you look it up.")],
        hint=f"The clock shows residues mod {q}. Take the full laps away.",
        solution=f"The arc of $g$ is $[{factors.low}, {factors.high}]$. It holds {kept[0]}, and "
        rf"${kept[1]} \equiv {kept[1] - q}$. The other three are congruent to {rest[0]}, "
        f"{rest[1] % q} and {rest[2] % q}.",
    )


@page.exercise("two-solutions")
def two_solutions() -> ask.Question:
    return reasoning.Gap(
        r"A decoder cannot form $F \cdot G$, but it can square its own $F$. Suppose that $r$ has "
        "no zeros. Bound the degree in terms of $u$, $d$ and $M$. You may not need them all.",
        lines=[
            r"$F^{[i]}(\alpha) = r(\alpha)\,U_i(\alpha)$ for $i < M$, with $\deg U_i \le u$.",
            r"$r(\alpha)^2 = 1$, so $(F^2)^{[\ell]}(\alpha) = \sum_i U_i(\alpha)\,"
            r"U_{\ell - i}(\alpha)$ for $\ell < M$.",
            r"That sum is a polynomial of degree at most $\boxed{?}$.",
        ],
        answer="2u",
        slips=[
            ("u + dM", "That is for $F \\cdot G$. Here both factors are $F$."),
            ("u^2", "Degrees add in a product."),
            ("2uM", "Adding polynomials does not add their degrees."),
        ],
        hint="Each term is a product of two of the $U_i$.",
        solution="Each term has degree at most $2u$, and so has the sum. This does not help the "
        "decoder: in $F^2$ the factors of $g$ have gone round to noon with all the others.",
    )


@page.exercise("other-roots")
def other_roots(rng: Random) -> ask.Question:
    n = rng.choice([3, 5, 7, 11])
    return ask.Integer(
        f"Imagine a code whose symbols are not signs, but the solutions of $x^{{{n}}} = 1$. On a "
        "clean word, each derivative of $F$ and of $G$ is still the symbol times a short "
        r"polynomial. What is the least $j \ge 0$ for which the symbols cancel in $F \cdot G^j$?",
        answer=n - 1,
        slips=[
            (1, "That leaves the square of the symbol, which is no longer 1."),
            (n, "$F$ brings one copy of the symbol too."),
        ],
        hint="In each term of the product rule, how many copies of the symbol are there?",
        solution=f"Each term has $j + 1$ copies, and it takes {n} to make 1. So $j = {n - 1}$.",
    )


@page.exercise("hidden-digit")
def hidden_digit() -> ask.Question:
    return reasoning.Flaw(
        r"This argument does without the bound on $\deg F$. Yet $F + \Lambda^M X^{30}$ satisfies "
        "the same equations as $F$, and is junk. Find the first false line.",
        lines={
            r"For $\ell < M$, $(F \cdot G)^{[\ell]}$ has the same values as $Q_\ell$.": (
                "True. That used only the equations and the product rule."
            ),
            r"Each $Q_\ell$ has degree at most $k$.": r"True: $\deg U_i \le u$, $\deg W_j \le dM$.",
            r"So every digit of $F \cdot G$ has degree at most $k$.": (
                r"Only the first $M$ digits do. A multiple of $\Lambda^M$ vanishes $M$ times at "
                "every position, so these derivatives cannot see the later digits."
            ),
            r"So the clock lemma keeps every multiplicity of $F \cdot G$ near noon.": (
                "That would follow from short digits, if there are few. Look earlier."
            ),
        },
        flaw=2,
        hint=r"Which digits of a polynomial does adding a multiple of $\Lambda^M$ change?",
        solution=r"The third. $M$ derivatives control $M$ digits. We need $\deg(F \cdot G) < Mq$ "
        "to know that there are no others.",
    )


@page.exercise("at-a-root")
def at_a_root() -> ask.Question:
    return reasoning.Order(
        r"Let $g(\alpha) = 0$ and $\ell < M$. Prove that $(F \cdot G)^{[\ell]}(\alpha) = "
        r"Q_\ell(\alpha)$, although the signs do not square to 1.",
        lines={
            "G": reasoning.Line(
                r"$G = g^w$ vanishes at least $w \ge M$ times at $\alpha$, and so does $F \cdot G$."
            ),
            "left": reasoning.Line(
                r"By the multiplicity test, $(F \cdot G)^{[\ell]}(\alpha) = 0$.",
                after=("G",),
                why="The test needs to know how often the product vanishes.",
            ),
            "W": reasoning.Line(r"For $j < M$, $W_j$ is a multiple of $g$, so $W_j(\alpha) = 0$."),
            "right": reasoning.Line(
                r"Every term $U_i(\alpha)\,W_{\ell-i}(\alpha)$ is zero, so $Q_\ell(\alpha) = 0$.",
                after=("W",),
                why="First say which factor of each term is zero.",
            ),
            "end": reasoning.Line(
                "Both sides are zero, so they are equal.",
                after=("left", "right"),
                why="Show that each side is zero first.",
            ),
        },
        false_friends={
            r"Since $r(\alpha) = 0$, every $U_i(\alpha)$ is zero.": (
                r"The equation $F^{[i]}(\alpha) = 0 \cdot U_i(\alpha)$ says nothing about $U_i$."
            )
        },
        hint="Treat the two sides separately.",
        solution="The left side is zero because of the high power of $g$ in $G$, and the right "
        "side because of the copies of $g$ that are left in each $W_j$.",
    )


@page.exercise("zeros-of-g")
def zeros_of_g() -> ask.Question:
    return ask.Proof(
        r"Prove what the last exercise took on trust: $g$ divides $W_j$ for $j < M$. Deduce "
        r"that at a root $\alpha$ of $g$, $(F \cdot G)^{[\ell]}(\alpha) = \sum_j "
        r"U_{\ell-j}(\alpha)\,W_j(\alpha)$ for $\ell < M$, even if $r(\alpha)$ is wrong.",
        hint=r"$G^{[j]} = g^{(q-1)/2}\,W_j$. How often does $g$ divide $G^{[j]}$?",
        solution=r"By the power rule, $g^{w-j}$ divides $G^{[j]} = g^{(q-1)/2}\,W_j$. So $g^{M-j}$ "
        r"divides $W_j$, and $M - j \ge 1$. Hence every $W_j(\alpha)$ is zero, and so is the right "
        r"side. $G$ vanishes to order $w \ge M$ at $\alpha$, so the left side is zero too. Nothing "
        r"here used $r(\alpha)$.",
    )
