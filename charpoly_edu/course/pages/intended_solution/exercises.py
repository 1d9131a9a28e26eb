"""The exercises of page 6b."""

from random import Random

from charpoly_edu import Parameters, finite_field
from charpoly_edu.course.pages.intended_solution import page
from charpoly_edu.panels import ask, reasoning


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "Our $E$ was built for errors at 2 and 5. Suppose that the errors fall at 2 and 7 instead, "
        r"and we keep the same $F$ and $V_\ell$. Where are equations false?",
        answer="At 7 only.",
        wrong={
            "At 5 and at 7.": "At 5 both sides are still 0. Silencing a good position is harmless.",
            "Nowhere, since there are still only two errors.": (
                "Some locator works for 2 and 7, but not this one: it does not vanish at 7."
            ),
            "Nearly everywhere.": "Each equation involves the received sign at one position only.",
        },
        hint="Go through the two cases of the proof at 5, and then at 7.",
        solution="A position is safe if its sign is right, or if $E$ vanishes $M$ times there. "
        "Position 5 is safe twice over, and 7 is not safe at all.",
    )


@page.your_turn("at-three")
def at_three() -> ask.Question:
    return ask.Element(
        "At position 3, $E = 1$ and $E^{[1]} = 1$, while $W_0 = -2$ and $W_1 = -4$. What is "
        "$V_1(3)$, mod 11?",
        field=finite_field(11),
        answer=5,
        slips=[(7, "That is one term. The product rule has two.")],
        hint=r"$V_1 = E^{[1]} W_0 + E\, W_1$.",
        solution=r"$1 \cdot (-2) + 1 \cdot (-4) = -6$, which is $5$ mod 11.",
    )


@page.your_turn("top-digit")
def top_digit() -> ask.Question:
    return ask.Integer(
        r"In our example $E = E_0 + E_1 \Lambda$, both digits have degree 3, and "
        r"$\Lambda = X^{11} - X$. Also $G = (X + 1)^8$. What is the degree of $E \cdot G$?",
        answer=22,
        slips=[
            (11, r"$E$ is longer than its digits: $E_1$ is multiplied by $\Lambda$."),
            (14, "That is $E$ alone."),
            (112, "Degrees add when polynomials are multiplied."),
        ],
        hint=r"The highest term of $E$ comes from $E_1 \Lambda$.",
        solution="$E$ has degree $3 + 11 = 14$, and $14 + 8 = 22$.",
    )


@page.exercise("three-terms")
def three_terms(rng: Random) -> ask.Question:
    E, W = ([rng.randint(1, 5) for _ in range(3)] for _ in range(2))
    total = E[2] * W[0] + E[1] * W[1] + E[0] * W[2]
    return ask.Element(
        r"At some position of $\mathbb{F}_{11}$, the values of $E, E^{[1]}, E^{[2]}$ are "
        f"{E[0]}, {E[1]}, {E[2]}, and those of $W_0, W_1, W_2$ are {W[0]}, {W[1]}, {W[2]}. The "
        r"true sign is $-1$. What is $(E \cdot G)^{[2]}$ there?",
        field=finite_field(11),
        answer=-total % 11,
        slips=[
            (total % 11, "That is $V_2$. The true sign multiplies it."),
            (-(total + E[1] * W[1]) % 11, "The product rule for Hasse derivatives has no 2 in it."),
            (-E[2] * W[2] % 11, "The orders in each term add up to 2, and there are three terms."),
        ],
        hint=r"Find $V_2 = E^{[2]} W_0 + E^{[1]} W_1 + E\, W_2$ first.",
        solution=f"$V_2 = {E[2] * W[0]} + {E[1] * W[1]} + {E[0] * W[2]} = {total}$. Times the "
        f"sign, that is {-total % 11} mod 11.",
    )


@page.exercise("room")
def room(rng: Random) -> ask.Question:
    q, d, e = rng.choice([101, 151, 211]), rng.randint(2, 3), rng.randint(4, 9)
    p = Parameters(q, d, e, 6, 3)
    return ask.Integer(
        f"Let $q = {q}$, $d = {d}$, $e = {e}$, $M = {p.M}$ and $c = {p.c}$. What is $D$?",
        answer=p.D,
        slips=[
            (p.D + q, r"With $c$ digits, the highest power of $\Lambda$ is $c - 1$."),
            (p.D - p.h, "The top digit adds its own degree, up to $h$."),
            (p.D - (d - 1) * p.w, "$G = g^w$ has degree $dw$."),
            (p.u, "That is $u$, the bound for the cofactors."),
        ],
        hint=r"Find $w = (q-1)/2 + M$ and $h = \lfloor eM/c \rfloor$ first.",
        solution=f"$w = {p.w}$ and $h = {p.h}$, so $D = {d * p.w} + {2 * q} + {p.h} = {p.D}$.",
    )


@page.exercise("one-term")
def one_term() -> ask.Question:
    return reasoning.Gap(
        r"The lesson used $\deg W_j \le dM$. Here is where that comes from, and a little more. "
        "Fill the box, in terms of $d$, $M$ and $j$.",
        lines=[
            r"By [the power rule](04b-more-equations.ipynb), $(g^w)^{[j]} = H_j\, g^{w - j}$ for "
            r"some polynomial $H_j$ of degree at most $(d - 1)j$.",
            r"Dividing out $g^{(q-1)/2}$ leaves $W_j = H_j\, g^{M - j}$.",
            "The message $g$ has degree at most $d$.",
            r"So $\deg W_j \le \boxed{?}$.",
        ],
        answer="d*M - j",
        slips=[
            ("d*M", "True, but these lines give something sharper."),
            ("(d - 1)*j + M - j", "Each of the $M - j$ factors $g$ has degree $d$."),
            ("d*(M - j)", "Add the degree of $H_j$."),
        ],
        hint="Add the degrees of the two factors.",
        solution="$(d - 1)j + d(M - j) = dM - j$.",
    )


@page.exercise("cofactor-degree")
def cofactor_degree() -> ask.Question:
    return ask.Proof(
        r"Starting from $W_j = H_j\, g^{M - j}$, as in the exercise above, prove that "
        r"$\deg V_\ell \le h + dM$ for every $\ell < M$.",
        hint=r"Bound the three factors of one term. The power rule gives $\deg H_j \le (d - 1)j$.",
        solution=r"A term of $V_\ell$ is $E_{\langle \ell - j \rangle} \cdot H_j \cdot g^{M - j}$. "
        r"Its degree is at most $$h + (d - 1)j + d(M - j) = h + dM - j \le h + dM,$$ and a sum has "
        "no higher degree than its highest term.",
    )


@page.exercise("shortcut")
def shortcut() -> ask.Question:
    return reasoning.Flaw(
        "Let every error be a flipped sign. A friend claims that no locator is needed: $F = G$ "
        "will do, with better cofactors. Which is the first wrong line?",
        lines={
            r"At a correct position, $G(\alpha) = r(\alpha)\, W_0(\alpha)$.": (
                "This is the sign equation, with the right sign."
            ),
            r"Where the sign is flipped, $G(\alpha) = r(\alpha) \cdot (-W_0(\alpha))$.": (
                "Two changes of sign cancel, so this is sound."
            ),
            "Some polynomial $U_0$ equals $W_0$ at the correct positions and $-W_0$ at the "
            "others.": "Sound: every function on the field is a polynomial of degree below $q$.",
            "Only $e$ values have changed, so $U_0$ has degree at most $dM + e$.": (
                "Changing even one value can raise the degree to $q - 1$. The difference "
                "$U_0 - W_0$ has at least $q - e$ roots, so it is zero or very long."
            ),
            "So $G$ meets the top row of equations with a short cofactor.": (
                "This would follow from the line before it. The mistake is earlier."
            ),
        },
        flaw=3,
        hint="How many roots has $U_0 - W_0$?",
        solution="A nonzero polynomial with $q - e$ roots has degree at least $q - e$.",
    )


@page.exercise("no-rescue")
def no_rescue() -> ask.Question:
    return ask.Proof(
        r"This one needs an idea. Show that your friend cannot be rescued. Let "
        r"$dM \le u < q - e - d$, and let some error $\beta$ have $g(\beta) \ne 0$. Prove that no "
        r"$U_0$ of degree at most $u$ has $G(\alpha) = r(\alpha)\, U_0(\alpha)$ at every $\alpha$.",
        hint=r"$G(\alpha) = \chi(g(\alpha))\, g(\alpha)^M$. Compare $U_0$ with $g^M$ off $S$.",
        solution=r"At least $q - e - d$ positions are neither errors nor roots of $g$. There "
        r"$r(\alpha) = \chi(g(\alpha)) \ne 0$, so the equation says $U_0(\alpha) = g(\alpha)^M$. "
        "Two polynomials of degree at most $u$ that agree at more than $u$ points are equal, so "
        r"$U_0 = g^M$. At $\beta$, divide the equation by $g(\beta)^M$. It says "
        r"$\chi(g(\beta)) = r(\beta)$, and so $\beta$ is no error after all.",
    )
