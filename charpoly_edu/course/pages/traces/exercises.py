"""Exercises on the trace and on its decoder."""

from random import Random

from charpoly_edu import finite_field
from charpoly_edu.algebra.cores import prime_to_p_core
from charpoly_edu.course.pages.traces import page
from charpoly_edu.course.pages.traces.panels import bits, window_parameters
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning


@page.your_turn("by-hand")
def by_hand() -> ask.Question:
    return ask.Element(
        r"In $\mathbb{F}_8$, the element 6 is $z^2 + z$. Square it by hand, using $z^3 = z + 1$. "
        "What is the name of the result?",
        answer=(Poly.from_ints(finite_field(8), [6]) ** 2).lead,
        field=finite_field(8),
        slips=[(4, "That is 36 mod 8. The names are not integers mod 8.")],
        hint="The cross term $2z^3$ is zero, and $z^4 = z^2 + z$.",
        solution="$(z^2 + z)^2 = z^4 + z^2 = (z^2 + z) + z^2 = z$, whose name is 2.",
    )


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"You receive $\operatorname{Tr} \circ g$ with some bits flipped, for "
        "$g = 9X^5 + 4X^3 + 7X$. Someone tells you the top term, and you subtract "
        r"$\operatorname{Tr}(9\alpha^5)$ from the bit at each $\alpha$. What do you hold now?",
        answer="The word of $4X^3 + 7X$, with errors in the same places as before.",
        wrong={
            "The word of $4X^3 + 7X$, with about half of its bits wrong.": (
                "About half of the bits do change, but they change in the codeword too."
            ),
            "Nothing useful: a single bit cannot be split among the terms of $g$.": (
                r"That is so for the quadratic character. But compare the trace of $2 + 3 = 1$ "
                "with the traces of 2 and of 3."
            ),
        },
        hint="Write each received bit as the true bit plus an error bit.",
        solution="The trace is additive, so the subtraction removes one term of $g$ from the "
        "codeword and leaves the error bits alone. It is enough to be able to find top terms.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    GF = finite_field(16)
    S = sorted(rng.sample(range(16), 3))
    residue = GF([int(alpha not in S) for alpha in range(16)])
    return ask.Set(
        r"All the terms of degree 1 and more have been peeled off a word over $\mathbb{F}_{16}$, "
        "and this is left. Fewer than half of the bits were flipped. At which positions?",
        figure=bits(residue, "", f"The bits {' '.join(map(str, residue.tolist()))}."),
        answer=S,
        slips=[
            (set(range(16)) - set(S), "That is most of the word. $g$ may have a constant term.")
        ],
        hint="What would be left without any errors?",
        solution=r"Without errors, every bit would be $\operatorname{Tr}(g(0))$. The majority says "
        f"that this is 1, so the errors are the zeros: $S = {latex.integers(S)}$.",
    )


@page.exercise("degree")
def degree(rng: Random) -> ask.Question:
    q, d, c = rng.choice([64, 128, 256]), rng.choice([3, 5, 7]), rng.randint(2, 4)
    h_star = rng.randint(5, q // 5)
    n = c * q + h_star + d * q // 2
    return ask.Integer(
        f"Over ${latex.field(q)}$ with $d = {d}$, a solution has $\\deg E = {c * q + h_star}$. The "
        "decoder reads the coefficient of $X^n$ in $F$. What is $n \\bmod q$?",
        answer=n % q,
        modulus=q,
        slips=[
            (h_star, "That is the degree of $E$ mod $q$. Multiplying by $G$ adds $dq/2$."),
            (h_star + d, "$G$ contains $g^{q/2}$, so its degree is $dq/2$, not $d$."),
        ],
        hint="$n$ is the degree of $E \\cdot G$.",
        solution=f"$n = {c * q + h_star} + {d} \\cdot {q // 2} = {n}$, which is {n % q} mod {q}. "
        f"That is $q/2$ plus {h_star}, the degree of the top digit of $E$.",
    )


@page.exercise("coefficient")
def coefficient(rng: Random) -> ask.Question:
    i, j = rng.sample(range(2, 15), 2)
    return ask.Integer(
        r"In $\mathbb{F}_{16}$, let $z$ generate the nonzero elements, so $z^{15} = 1$. A solution "
        f"has $a = z^{{{i}}}$ and $b = z^{{{j}}}$. Then $a_d = z^i$ for which $i$ from 0 to 14?",
        answer=2 * (i - j) % 15,
        modulus=15,
        slips=[
            ((i - j) % 15, "That is $a/b = a_d^{q/2}$. One step remains."),
            (8 * (i - j) % 15, "That is a square root of $a/b$. You need its square."),
            (2 * (j - i) % 15, "Divide $a$ by $b$, not $b$ by $a$."),
        ],
        hint="$a/b = a_d^8$, and $a_d^{16} = a_d$.",
        solution=f"$a_d = (a/b)^2 = z^{{2({i} - {j})}}$, and {2 * (i - j)} is "
        f"{2 * (i - j) % 15} mod 15.",
    )


@page.exercise("core")
def core(rng: Random) -> ask.Question:
    GF, (odd, other, kept) = finite_field(1024), rng.sample([1, 3, 5, 7], 3)
    X = Poly.from_ints(GF, [0, 1])
    g = X ** (4 * odd) + X ** (2 * other) + X**other + X**kept
    answer = prime_to_p_core(g).core
    return ask.Polynomial(
        f"Over ${latex.field(1024)}$, a decoder is given the word of $g = {latex.poly(g)}$, with "
        "few errors. What does it return?",
        answer=answer,
        slips=[
            (
                X**other + X**kept,
                "Terms of even degree do not vanish. They move to a lower degree.",
            ),
            (answer + X**other, "Two equal terms add up to zero in characteristic 2."),
            (X ** (2 * odd) + X**kept, "Halve again, until the degree is odd."),
        ],
        hint=r"$\operatorname{Tr}(\beta^2) = \operatorname{Tr}(\beta)$.",
        solution=f"The degree {4 * odd} halves twice, to {odd}. The degree {2 * other} halves to "
        f"{other}, where it cancels the term that is there. What is left is "
        f"${latex.poly(answer)}$.",
    )


@page.exercise("last-proved")
def last_proved() -> ask.Question:
    most = max(e for e in range(51) if window_parameters(e).proved)
    P = window_parameters(most + 1)
    assert P.relation
    return ask.Integer(
        "In the panel *Any solution gives the same coefficient*, what is the largest $e$ at "
        "which the reading is proved?",
        answer=most,
        bound="≤",
        slips=[
            (32, "That is $q/8$. With exact integers, the proof goes a little further here."),
            (50, "The reading is still right there, but that is observed, not proved."),
        ],
        hint="Raise **Errors** until the two bands overlap.",
        solution=f"It is {most}. With one more error, $k + u = {P.relation.k} + {P.u}$ is no "
        "longer below $q/2 = 128$.",
    )


@page.exercise("size")
def size(rng: Random) -> ask.Question:
    bits_each, d = rng.choice([8, 9, 10]), rng.choice([3, 5, 7])
    terms = (d + 1) // 2
    return ask.Integer(
        f"Over ${latex.field(2**bits_each)}$, take the polynomials of degree at most {d} whose "
        "terms all have odd degree. Their words are all different. How many bits of information "
        "does such a word carry?",
        answer=terms * bits_each,
        slips=[
            (terms, "That counts the coefficients. Each of them holds several bits."),
            (d * bits_each, "Only the odd degrees count."),
            ((d + 1) * bits_each, "Only the odd degrees count, and 0 is even."),
        ],
        hint="How many coefficients are there, and how many bits does each hold?",
        solution=f"There are {terms} coefficients of {bits_each} bits each, so the dual-BCH code "
        f"has dimension {terms * bits_each} over $\\mathbb{{F}}_2$.",
    )


@page.exercise("small-order")
def small_order() -> ask.Question:
    return reasoning.Order(
        "A decoder returns $g$ from every word within $e$ errors of $g$'s codeword, for every "
        "message $g$. Put in order a proof that two different messages $f$ and $g$ cannot have "
        "codewords just $2e$ bits apart.",
        lines={
            "suppose": reasoning.Line("Suppose that the two codewords differ in $2e$ bits."),
            "halfway": reasoning.Line(
                "Flip $e$ of those bits in the codeword of $g$, and call the result $r$.",
                after=("suppose",),
                why="Which bits? They have not been named yet.",
            ),
            "g": reasoning.Line(
                "$r$ is $e$ bits from the codeword of $g$, so the decoder returns $g$ on it.",
                after=("halfway",),
            ),
            "f": reasoning.Line(
                "$r$ is $e$ bits from the codeword of $f$, so the decoder returns $f$ on it.",
                after=("halfway",),
            ),
            "end": reasoning.Line(
                "The decoder sees only $r$, so $f = g$: a contradiction.",
                after=("f", "g"),
                why="This needs both of the decoder's answers.",
            ),
        },
        false_friends={
            "Flip any $e$ bits of the codeword of $g$: the result is within $e$ of both.": "A flip "
            "where the two codewords agree moves away from both."
        },
        hint="Build one word that both messages can claim.",
        solution="Walk halfway from one codeword to the other. The decoder must return each of the "
        "two messages on that one word, so they are equal.",
    )


@page.exercise("unique")
def unique() -> ask.Question:
    return ask.Proof(
        "Suppose that the inequalities (1), (2) and (3) hold in every round. "
        "Prove that no word is within $e$ "
        "errors of the words of two different cores of degree at most $d$. Deduce that such words "
        "differ in more than $2e$ bits.",
        hint="The decoder sees only $r$. What does the theorem say that it returns?",
        solution="If $r$ were within $e$ of the words of both $f$ and $g$, the proof would show "
        "that the decoder returns $f$, and also that it returns $g$. So $f = g$. If two words "
        "differed in at most $2e$ bits, flipping half of those bits in one of them, rounded down, "
        "would give an $r$ within $e$ of both. So a correct decoder is itself a bound of Weil's "
        "kind.",
    )
