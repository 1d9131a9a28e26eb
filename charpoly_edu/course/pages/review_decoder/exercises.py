"""Mixed exercises on the decoder and its proof."""

from random import Random

from charpoly_edu import finite_field
from charpoly_edu.course.pages.review_decoder import page
from charpoly_edu.course.reviews import reread
from charpoly_edu.engine.polynomial import root_polynomial
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning


@page.exercise("ruled-out")
def ruled_out(rng: Random) -> ask.Question:
    q, w, k = 257, 134, rng.randint(20, 30)
    back, on = k + 3, k + 28
    between = [on + 5, w + on + 6]
    listed = ", ".join(map(str, sorted([*between, on, w - back, q - 2, q + w])))
    return ask.Set(
        rf"Over ${latex.field(q)}$, a squarefree $g$ has $A \cdot F = B \cdot g^{{{w}}}$, with "
        f"nothing zero. $A$ has 4 digits of degree at most {k}, and $B$ has 5 digits of degree at "
        f"most {k + 24}. Which of these multiplicities in $F$ are ruled out by their hours: "
        f"{listed}?",
        answer=between,
        slips=[
            ([*between, q - 2], "$A$ can turn a hand back from noon, to just before it."),
            ([*between, q + w], "Take away the full laps first."),
            ([*between, on, w - back], "A hand can move $k + t - 1$ hours, and not only $k$."),
        ],
        hint="How far can $A$ turn a hand back, and how far can $B$ turn it on?",
        solution=f"By the clock lemma, $A$ turns a hand back by at most {back} hours, and $B$ "
        f"on by at most {on}. So the arcs run from {q - back} through noon to {on}, and from "
        f"{w - back} "
        f"to {w + on}. Only {between[0]} and {between[1]} are in neither. {reread('9b')}",
    )


@page.exercise("fewest-digits")
def fewest_digits(rng: Random) -> ask.Question:
    d, M, e, c = 3, 12, rng.randint(10, 16), rng.choice([4, 6])
    h = e * M // c
    u = h + d * M
    careless = next(digits for digits in range(1, M) if e * M // digits <= u)
    return ask.Integer(
        f"A cubic is sent over a large field, with {e} errors, and $M = {M}$. You want the bound "
        f"$u$ on the cofactors to be at most {u}. What is the least number of digits that you can "
        "give the locator?",
        answer=c,
        bound="≥",
        slips=[(careless, r"A cofactor holds a $W_j$ as well as a stand-in for the locator.")],
        hint="Work backwards: from the cofactors to the degree of a digit, and then to their "
        "number.",
        solution=rf"We have $u = h + dM$, so $h \le {h}$. The digits share $eM = {e * M}$ "
        rf"constraints, and $h = \lfloor {e * M}/c \rfloor$ first falls to {h} at $c = {c}$. "
        f"{reread('6', '6b')}",
    )


@page.exercise("only-solution")
def only_solution() -> ask.Question:
    return reasoning.Flaw(
        r"Suppose that $D < M(q - e)$. This argument copies the proof for Berlekamp–Welch, and "
        r"claims that every solution $F$ is the intended one, $E \cdot G$. Which is the first "
        "wrong line?",
        lines={
            r"$F$ and $E \cdot G$ both satisfy the equations, with cofactors $U_\ell$ and "
            r"$V_\ell$.": "Sound: that is what it means to be a solution.",
            r"The difference $F - E \cdot G$ has degree at most $D$.": "Sound: both terms have.",
            r"Its derivative of order $\ell < M$ has the values of $r \cdot (U_\ell - V_\ell)$.": ""
            "Sound: subtract the two equations.",
            "It vanishes $M$ times at each good position.": r"That needs $U_\ell = V_\ell$ there, "
            "and each solution has cofactors of its own.",
            "It has too many zeros, so it is the zero polynomial.": "False, but it would follow.",
        },
        flaw=3,
        hint=r"Try the solution $F = 2E \cdot G$.",
        solution="The difference is another solution, and need not vanish. The real proof brings "
        "in $A$ and $B$ for just this reason: their unknowns are spent on making the short parts "
        f"cancel, so that $AF - BG$ does have those zeros. {reread('3', '9b')}",
    )


@page.exercise("returned")
def returned(rng: Random) -> ask.Question:
    GF, (a, b, c, wrong) = finite_field(257), rng.sample(range(1, 10), 4)
    return ask.Polynomial(
        rf"Over ${latex.field(257)}$, with $M = 4$, a careless sender uses $g = (X - {a})"
        f"(X - {b})^2(X - {c})^3$. The sign at {wrong} arrives wrong, and the decoder happens to "
        rf"find $F = (X - {wrong})^{{257}} \cdot G$. What does Algorithm A return?",
        answer=root_polynomial(GF, [a, c]),
        slips=[
            (root_polynomial(GF, [a, b, c]), f"At which hour does $X - {b}$ stand?"),
            (root_polynomial(GF, [a]), "Three half laps end on the far side again."),
            (root_polynomial(GF, [a, b, b, c, c, c]), "Each factor that is kept is taken once."),
        ],
        hint="Find $w$, and then the hour of each of the four factors.",
        solution="Here $w = 132$. The factors of $g$ have multiplicities 132, 264 and 396, at "
        "hours 132, 7 and 139, and the error stands at noon. The window from 97 to 224 keeps "
        f"$(X - {a})(X - {c})$. That is the squarefree core, which is all that signs can show. "
        f"{reread('8', '2')}",
    )


@page.exercise("third-share")
def third_share() -> ask.Question:
    return reasoning.Gap(
        "Give the locator $c = M/3$ digits. In rough sizes, with $q$ and $M$ large, up to how many "
        "errors are the parameters counted? Answer in terms of $q$.",
        lines=[
            "Each digit of the locator adds about $q$ unknowns to $F$.",
            "Each of the $M$ cofactors has about as many unknowns as a digit has.",
            r"The unknowns do not outnumber the equations while $e \le \boxed{?}$.",
        ],
        answer="2q/9",
        slips=[
            ("q/4", "That is for $c = M/2$. With fewer digits, each is longer."),
            ("q/3", "$F$ has spent a third of the budget already."),
            ("q/8", "That is what the proof reaches with $c = M/2$. Here we only count."),
        ],
        hint="A digit has degree about $eM/c$, and there are $Mq$ equations.",
        solution=r"$F$ has about $Mq/3$ unknowns, and the cofactors about $3eM$. So we need $3eM "
        rf"\le 2Mq/3$, or $e \le 2q/9$. That is a little less than $q/4$. {reread('7')}",
    )


@page.exercise("whole-proof")
def whole_proof() -> ask.Question:
    return reasoning.Order(
        "The message is monic and squarefree, and the errors are few. Build the outline of the "
        "proof that Algorithm A returns it.",
        lines={
            "locator": reasoning.Line(
                "Some $E$ with short digits vanishes $M$ times at each error."
            ),
            "exists": reasoning.Line(
                r"The system has a solution with $F \ne 0$, so the decoder finds one.",
                after=("locator",),
                why="We know that only because we can describe one solution. What is it made of?",
            ),
            "zeros": reasoning.Line(
                "For any solution $F$, some $A$ and $B$ with short digits, not both zero, make "
                "$AF - BG$ vanish $M$ times at each good position."
            ),
            "relation": reasoning.Line(
                r"The two sides $A \cdot F$ and $B \cdot G$ are the same polynomial.",
                after=("zeros",),
                why="This comes from too many zeros. Where are they?",
            ),
            "arcs": reasoning.Line(
                r"In any solution $F \ne 0$, each factor stands near its hour in $G$.",
                after=("relation",),
                why="The clock lemma does not apply to $F$ itself. Tie it to $G$ first.",
            ),
            "answer": reasoning.Line(
                "The decoder keeps exactly the factors of $g$.",
                after=("exists", "arcs"),
                why="It must find a solution, and whichever it finds must be readable.",
            ),
        },
        false_friends={
            "The decoder's system has spare unknowns, so it has a solution.": "We take care that "
            "it has none to spare. They would let in junk.",
            "Every solution $F$ is a multiple of $G$.": "It may be a few factors short.",
        },
        hint="There are two halves, in either order: a solution exists, and every solution works.",
        solution=r"The locator gives the intended solution $E \cdot G$. For any solution, counting "
        "gives $A$ and $B$, too many zeros give the relation, and the clock lemma gives the arcs. "
        f"{reread('6b', '9b')}",
    )


@page.exercise("coins")
def coins(rng: Random) -> ask.Question:
    q, M, w, e = 37, 3, 21, rng.randint(9, 14)
    h = e * M // 2
    D, u = w + q + h, h + M
    unknowns = D + 1 + M * (u + 1)
    return ask.Integer(
        f"A decoder has $q = {q}$, $d = 1$, $M = {M}$ and $c = 2$, and leaves room for {e} errors. "
        "It is handed a word of coin tosses. What nullity does a count guarantee?",
        answer=unknowns - M * q,
        bound="≥",
        slips=[
            (0, "There is no message in the word, but compare the columns with the rows."),
            (unknowns, "Those are the unknowns. Each equation may use up one."),
            (unknowns - M * q - M - 1, "Each polynomial has a constant term too."),
        ],
        hint="Find $h$, then $D$ and $u$, and then the shape of the matrix.",
        solution=f"Here $w = {w}$ and $h = {h}$, so $D = {D}$ and $u = {u}$. That makes {unknowns} "
        f"unknowns for {M * q} equations, and a nullity of at least {unknowns - M * q}, whatever "
        f"the word. With so much room, a solution is no evidence of a message. {reread('6b', '7')}",
    )


@page.exercise("mirror")
def mirror(rng: Random) -> ask.Question:
    q, (a, b) = 1009, rng.sample(range(1, 10), 2)
    GF = finite_field(q)
    return ask.Polynomial(
        rf"This one needs an idea. Over ${latex.field(q)}$, a sender hides $(X + {a})(X + {b})$ "
        "behind a secret factor of degree 500, far too long to decode. That factor has no root, "
        "and only even powers of $X$. A few signs arrive wrong. You make the new word "
        r"$r(\alpha)\,r(-\alpha)$, and run Algorithm A on it with $d = 4$. What does it return?",
        answer=root_polynomial(GF, [a, b, q - a, q - b]),
        slips=[
            (root_polynomial(GF, [q - a, q - b]), r"The signs $r(-\alpha)$ bring factors too."),
            (root_polynomial(GF, [q - a, q - b] * 2), r"At $-\alpha$ the factors are different."),
        ],
        hint="Of which polynomial is the new word nearly the codeword? What can signs not see?",
        solution=r"The secret factor has the same sign at $\alpha$ and $-\alpha$, so it cancels. "
        f"What is left is the codeword of $(X + {a})(X + {b})(X - {a})(X - {b})$, with at most "
        "twice as many errors, and the decoder returns that. It is the move that worked on a "
        f"clean word: to be rid of a sign that you have twice, multiply. {reread('9', '2')}",
    )
