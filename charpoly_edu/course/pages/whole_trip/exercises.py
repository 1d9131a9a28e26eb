"""From working out one sign to proving that the answer is unique."""

from random import Random

from charpoly_edu import finite_field, reach
from charpoly_edu.course.pages.whole_trip import page
from charpoly_edu.course.pages.whole_trip.panels import LIES, SECOND_SECRET, TINY_Q
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.rivals import linear_words
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.labelled_rows import LabelledRow, labelled_rows
from charpoly_edu.figures.signs import sign_row, spoken
from charpoly_edu.panels import ask, reasoning


@page.your_turn("one-sign")
def one_sign() -> ask.Question:
    return ask.Integer(
        r"Now let $g = X^2 + 3$, still over $\mathbb{F}_{11}$. What is $\chi(g(5))$?",
        answer=-1,
        slips=[
            (1, "5 is a square, but we want the sign of the value $g(5)$. Reduce it mod 11."),
            (6, "That is the value $g(5)$. Is it among the squares?"),
            (28, "Reduce that mod 11, and then look for it among the squares."),
        ],
        hint="Work out $g(5)$ mod 11, and look for it among 1, 3, 4, 5 and 9.",
        solution=r"$g(5) = 28$, which is 6 mod 11. That is not a square, so $\chi(g(5)) = -1$.",
    )


@page.your_turn("find-lies")
def find_lies() -> ask.Question:
    return ask.Set(
        "Find the guess with the fewest crosses. At which two positions did I lie?",
        answer=set(LIES),
        slips=[([alpha + 1 for alpha in LIES], "Positions are field elements: the first is 0.")],
        hint="One guess has only two crosses. Read the numbers at the top of their columns.",
        solution=f"$X + {SECOND_SECRET}$ matches everywhere but at ${latex.integers(LIES)}$. I hid "
        f"its zero at {TINY_Q - SECOND_SECRET}, and planted a false one.",
    )


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"Is the puzzle too slow, or is it impossible? There are about $10^{24}$ candidates of "
        "degree 8, and we hold only 1009 signs. How many signs, each $+$ or $-$, does it take "
        "before there are as many patterns of signs as candidates?",
        answer="About 80",
        wrong={
            "About 10": ("So few whole values would do. But ten signs make only 1024 patterns."),
            "About 1000": "Each further sign doubles the count of patterns.",
            "Millions": "Twenty signs already make over a million patterns.",
        },
        hint="Ten signs make $2^{10} = 1024$ patterns, which is about one coefficient's worth.",
        solution="Ten signs for each of the 8 coefficients: $2^{80}$ is just over $1009^8$. We "
        "hold more than twelve times as many, and that surplus is what can pay for errors.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    codeword, S = linear_words(13)[rng.randrange(13)], sorted(rng.sample(range(13), 3))
    r = [(-sign or 1) if alpha in S else sign for alpha, sign in enumerate(codeword.tolist())]
    return ask.Set(
        r"Here are a codeword and a received word over $\mathbb{F}_{13}$. What is the error set "
        "$S$?",
        figure=labelled_rows(
            [
                LabelledRow("α", range(13), heading=True),
                sign_row("codeword", codeword, palette.MESSAGE),
                sign_row("r", r, palette.RECEIVED),
            ],
            alt=f"Codeword: {spoken(codeword)}. Received: {spoken(r)}.",
            labels_above=True,
        ),
        answer=S,
        slips=[([alpha + 1 for alpha in S], "Positions are field elements: the first is 0.")],
        hint="Compare the rows cell by cell. The numbers above them are the positions.",
        solution=f"The rows differ at $S = {latex.integers(S)}$. A decoder sees only the second.",
    )


@page.exercise("encode")
def encode_one(rng: Random) -> ask.Question:
    q = rng.choice([7, 11])
    a, b = rng.randrange(1, q), rng.randrange(1, q)
    g = Poly.from_ints(finite_field(q), [b, a, 1])
    values, squares = g.values().tolist(), {x * x % q for x in range(1, q)}
    plus = [alpha for alpha in range(q) if values[alpha] in squares]
    with_zeros = [alpha for alpha in range(q) if values[alpha] in squares | {0}]
    return ask.Set(
        f"Let $g = {latex.poly(g)}$ over ${latex.field(q)}$. "
        r"At which positions $\alpha$ is $\chi(g(\alpha)) = +1$?",
        answer=plus,
        field=g.GF,
        slips=[
            (with_zeros, r"$\chi(0) = 0$, so a root of $g$ does not count."),
            (squares, r"Those are the squares. The question is where $g(\alpha)$ is one of them."),
        ],
        hint=f"First list the nonzero squares mod {q}. Then work out $g(0), g(1), \\dots$",
        solution=f"The nonzero squares are ${latex.integers(squares)}$. The values of $g$ at "
        f"$0, 1, \\dots, {q - 1}$ are {', '.join(map(str, values))}. They are among those squares "
        f"at ${latex.integers(plus)}$.",
    )


@page.exercise("read-off")
def read_off(rng: Random) -> ask.Question:
    q, b = TINY_Q, rng.choice([1, 2, 3, 5, 6, 7, 9, 10])
    GF, words, root = finite_field(q), linear_words(q), q - b
    # The three plus signs in a row stay, so that there is a landmark to find.
    false_root = (root + rng.choice([1, 2, 7, 8, 9, 10])) % q
    r = words[b].copy()
    r[[root, false_root]] = -1, 0
    return ask.Polynomial(
        f"The first row is the codeword of $X$ over ${latex.field(q)}$. The second is that of some "
        "$X + b$, with two errors. Find the message, without working out eleven codewords.",
        figure=labelled_rows(
            [
                LabelledRow("α", range(q), heading=True),
                sign_row("the codeword of X", words[0]),
                sign_row("r", r, palette.RECEIVED),
            ],
            alt=f"The codeword of X: {spoken(words[0])}. Received: {spoken(r)}.",
            labels_above=True,
        ),
        answer=Poly.from_ints(GF, [b, 1]),
        slips=[(Poly.from_ints(GF, [-false_root % q, 1]), "That trusts the 0, which is a lie.")],
        hint="Adding $b$ slides the whole codeword $b$ places to the left, and it wraps round. "
        "Look for a landmark in the first row.",
        solution="The codeword of $X$ has a run of three plus signs that starts at position 3. In "
        f"$r$ it starts at {(3 - b) % q}, which is {b} to the left if we wrap round. So try "
        f"$X + {b}$. It misses only at ${latex.integers([root, false_root])}$.",
    )


@page.exercise("search")
def search(rng: Random) -> ask.Question:
    q, d = rng.choice([7, 11, 31, 101]), rng.randint(3, 5)
    return ask.Integer(
        f"One could decode by trying every monic polynomial of degree exactly {d} over "
        f"${latex.field(q)}$. How many are there? You may type a power, such as `5^3`.",
        answer=q**d,
        slips=[
            (q ** (d + 1), "Monic means that the leading coefficient is 1, so it is not free."),
            ((q - 1) * q**d, "That counts every leading coefficient. A monic one is 1."),
            (q * d, "The choices for the coefficients multiply."),
        ],
        hint="How many coefficients are free, and how many values can each take?",
        solution=f"Each of the {d} lower coefficients takes {q} values, which gives "
        f"${q}^{d} = {latex.number(q**d)}$. Each further degree multiplies the work by $q$.",
    )


@page.exercise("radius")
def radius() -> ask.Question:
    most = reach(257, 2, 0).counted_radius
    return ask.Integer(
        "Does the decoder stop at one error in eight? "
        "[Set the dashboard under Explore](01-whole-trip.ipynb?q=257&g=x^2%2B3x%2B7&e=32) to a "
        "quadratic with 32 of its 257 signs wrong, and flip no cell by hand. What is the largest "
        "$e$ at which $g$ still comes back?",
        answer=most,
        bound="≤",
        slips=[(257 // 8, "That is one in eight. Keep sliding: the decoder goes further.")],
        hint="Raise $e$ until the decoder gives up, then step back with the arrow keys.",
        solution=f"It comes back up to $e = {most}$, which is {most / 257:.0%} of the cells. This "
        "is an observation about these runs. The promise says nothing of so small a field.",
    )


@page.exercise("unique-order")
def unique_order() -> ask.Question:
    return reasoning.Order(
        "Suppose that any two different codewords differ in at least 7 places. Build a proof that "
        "no word $r$ is within 3 errors of two of them.",
        lines={
            "suppose": reasoning.Line(
                "Suppose that two different codewords each differ from $r$ in at most 3 places."
            ),
            "bad": reasoning.Line(
                "At most 6 places have one of these two codewords differing from $r$.",
                after=("suppose",),
                why="Which two codewords? They have not been introduced.",
            ),
            "rest": reasoning.Line(
                "Outside those places both codewords equal $r$, and so equal each other.",
                after=("bad",),
                why="Say first which places are meant.",
            ),
            "end": reasoning.Line(
                "The two codewords differ in at most 6 places, which contradicts the 7.",
                after=("rest",),
                why="Nothing above compares the two codewords with each other.",
            ),
        },
        false_friends={
            "The two codewords differ from $r$ in the same 3 places.": (
                "Each may miss $r$ in places of its own."
            ),
            "Wherever the two codewords differ, both differ from $r$.": (
                "At least one differs from $r$ there, but the other may agree with it."
            ),
        },
        hint="Count the places where something differs from $r$. What happens at the others?",
        solution="Each codeword misses $r$ in at most 3 places, so together they miss it in at "
        "most 6. Everywhere else they agree with $r$, and so with each other.",
    )


@page.exercise("unique")
def unique() -> ask.Question:
    return ask.Proof(
        "Now for any $e$. Suppose that any two different codewords differ in more than $2e$ "
        "positions. Prove that no word $r$ is within $e$ errors of two of them.",
        hint="If two codewords differ at a position, can both agree with $r$ there?",
        solution=r"Let $r$ be within $e$ of both $\chi \circ f$ and $\chi \circ g$. Wherever these "
        "two differ, at least one of them differs from $r$. So "
        r"$$\Delta(\chi \circ f, \chi \circ g) \le \Delta(\chi \circ f, r) + "
        r"\Delta(r, \chi \circ g) \le 2e,$$ and by the assumption they are the same codeword.",
    )
