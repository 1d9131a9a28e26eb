"""Mixed exercises on traces, higher powers, real signals and the limits."""

from random import Random

from charpoly_edu.course.pages.review_further import page
from charpoly_edu.course.reviews import reread
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning


@page.exercise("rule")
def rule(rng: Random) -> ask.Question:
    n, j = rng.choice([(4, 1), (5, 2), (6, 1), (7, 3), (9, 4)])  # z^n + z^j + 1 is irreducible
    return ask.Set(
        f"In ${latex.field(2**n)}$, let $z^{n} = {'z' if j == 1 else f'z^{j}'} + 1$. A transmitter "
        r"sends the bits $\operatorname{Tr}(z^i)$, for $i = 0, 1, 2, \dots$ Each bit is the sum "
        f"mod 2 of two earlier ones, at most {n} places back. How many places back are they?",
        answer=[n - j, n],
        slips=[
            ([j, n], f"Count back from the exponent {n}."),
            ([0, j], "Those are the exponents."),
        ],
        hint=f"Multiply the equation by $z^{{i - {n}}}$.",
        solution=f"We get $z^i = z^{{i - {n - j}}} + z^{{i - {n}}}$. The trace respects sums, so "
        f"the bits obey the same rule, and look {n - j} and {n} places back. {reread('13')}",
    )


@page.exercise("which-power")
def which_power(rng: Random) -> ask.Question:
    m = rng.choice([5, 7, 11])
    mu = rng.randint(2, m - 2)
    nu = pow(mu, -1, m)
    return ask.Integer(
        rf"You hold the word of $(X + 1)^{mu}$ under $\chi_{{{m}}}$. To which power, from 1 to "
        f"{m - 1}, must you raise each value to get the word of $X + 1$?",
        answer=nu,
        modulus=m,
        slips=[(m - mu, "Raising to a power multiplies the multiplicity. It does not add to it.")],
        hint="What can this character see of a multiplicity?",
        solution=rf"The power $\nu$ gives the word of $(X + 1)^{{{mu}\nu}}$, and the character "
        rf"sees the multiplicity only mod {m}. Since ${mu} \cdot {nu} = {mu * nu}$ is 1 mod "
        f"{m}, take "
        rf"$\nu = {nu}$. There is always such a power, because $m$ is prime. {reread('12')}",
    )


@page.exercise("status")
def status(rng: Random) -> ask.Question:
    percent, is_prime = rng.choice([(10, False), (18, True), (18, False), (23, True), (30, True)])
    # From the strongest claim down: whether it can be made, and how far it reaches.
    claims = {
        "Proved, by the relation": (percent < 100 / 8, "The relation reaches an eighth."),
        "Proved, but only by the Wronskian argument": (
            is_prime and percent < 100 / 5,
            "The Wronskian argument reaches a fifth, and only for a prime $q$.",
        ),
        "Counted, but not proved": (percent < 100 / 4, "The count reaches a quarter."),
        "Not even counted": (True, "The count gives out only at a quarter."),
    }
    best = next(claim for claim, (holds, _) in claims.items() if holds)
    return ask.Choice(
        f"The size $q$ is a huge {'prime' if is_prime else 'power of 3'}. An enemy may change any "
        f"{percent}% of the signs of a monic squarefree cubic. With the best choice of $M$ and "
        "$c$, what is the status in this course of the claim that the decoder succeeds?",
        answer=best,
        wrong={
            claim: f"More can be said. {reach}" if holds else reach
            for claim, (holds, reach) in claims.items()
            if claim != best
        },
        hint="Three fractions matter, and one of them comes with a condition on $q$.",
        solution="The relation reaches an eighth. The Wronskian argument, which has not been peer "
        "reviewed, reaches a fifth if $q$ is prime. The count reaches a quarter, and proves "
        f"nothing. {reread('14')}",
    )


@page.exercise("degrees")
def degrees(rng: Random) -> ask.Question:
    a, b, c = rng.sample([3, 5, 7, 9], 3)
    g = " + ".join(f"X^{{{n}}}" for n in sorted([4 * a, a, 2 * b, c], reverse=True))
    return ask.Set(
        f"Over a large field of even size, the traces of $g = {g}$ are sent, and arrive with few "
        "errors. Which degrees occur in the decoder's answer?",
        answer=[b, c],
        slips=[
            ([a, b, c], f"Two terms land on the degree {a}. What is their sum?"),
            ([a, c], "A term of even degree still has a word. Which odd one has the same?"),
        ],
        hint=r"$\operatorname{Tr}(\beta^2) = \operatorname{Tr}(\beta)$, and $1 + 1 = 0$.",
        solution=f"Halve each even degree until it is odd. $X^{{{2 * b}}}$ becomes $X^{b}$, and "
        f"$X^{{{4 * a}}}$ becomes $X^{a}$, which cancels the one that is there. So the core is "
        f"$X^{max(b, c)} + X^{min(b, c)}$. {reread('11')}",
    )


@page.exercise("balanced")
def balanced() -> ask.Question:
    return reasoning.Order(
        "Let $q$ be a power of 2. Build a proof that exactly half of the elements have trace 0.",
        lines={
            "degree": reasoning.Line(
                r"The trace is given by the polynomial $X + X^2 + \dots + X^{q/2}$, of degree "
                "$q/2$."
            ),
            "most": reasoning.Line(
                "The trace takes no value more than $q/2$ times.",
                after=("degree",),
                why="This is a count of roots. Of which polynomial?",
            ),
            "bits": reasoning.Line("Every trace is its own square, so it is 0 or 1."),
            "half": reasoning.Line(
                "Each of the values 0 and 1 is taken exactly $q/2$ times.",
                after=("most", "bits"),
                why="You need a limit for each value, and to know that there are no other values.",
            ),
        },
        false_friends={
            "A polynomial of degree $q/2$ always has $q/2$ roots in the field.": "It has at most "
            "that many.",
            r"$\beta$ and $-\beta$ have different traces.": r"In this field $-\beta = \beta$.",
        },
        hint="The squares were counted in much the same way, in the proof of Euler's criterion.",
        solution="A value that was taken more than $q/2$ times would give a nonzero polynomial too "
        f"many zeros. Two values must cover all $q$ elements, so both reach that limit. "
        f"{reread('11', '3')}",
    )


@page.exercise("hour")
def hour(rng: Random) -> ask.Question:
    p, q, d = 5, 625, rng.choice([7, 8, 9, 11, 12, 13])
    answer = d * q // p % q
    return ask.Integer(
        f"A message of degree {d} over ${latex.field(q)}$ is sent by its trace, which has five "
        "values. The codeword lists the values of a polynomial $G$. At which hour, on the clock "
        f"with {q} hours, does the degree of $G$ stand?",
        answer=answer,
        modulus=q,
        slips=[(d, "That is the degree of $g$, which is only the first term of $G$.")],
        hint="Write out the trace, and find its longest term.",
        solution=f"$G = g + g^5 + g^{{25}} + g^{{125}}$ has degree {d * q // p}, at hour {answer}. "
        "It is away from noon only because 5 does not divide $d$. It may be only a fifth of the "
        f"clock from noon, so there is room for fewer errors. {reread('12')}",
    )


@page.exercise("counted")
def counted() -> ask.Question:
    return reasoning.Flaw(
        "Take $q = 101$, $d = 2$, $M = 4$, $c = 2$ and $e = 15$. This argument claims that the "
        "decoder for signs succeeds on every word with at most 15 errors. Which is the first "
        "line that is not justified?",
        lines={
            "With $D = 239$ and $u = 38$, there are 396 unknowns and 404 equations.": "Sound: "
            r"$240 + 4 \cdot 39 = 396$.",
            r"The intended solution $E \cdot G$ is among the solutions.": "Sound: that is the room "
            "lemma.",
            "No unknowns are spare, so every solution is a constant times that one.": "Equations "
            "can depend on each other. A count gives a lower bound on the nullity, and no upper.",
            r"The decoder need only read $g$ from $E \cdot G$.": "This rests on an earlier line "
            "that was not justified.",
        },
        flaw=2,
        hint="In which direction does a count of unknowns bound the nullity?",
        solution="Counted is not proved. A word with no errors has many locators, and each gives a "
        "solution of its own. A proof must deal with every solution, as the relation does. "
        f"{reread('7', '14')}",
    )


@page.exercise("fifteen")
def fifteen(rng: Random) -> ask.Question:
    mu = rng.choice([7, 8, 11, 13, 14])
    return ask.Integer(
        r"This one needs an idea. Let 15 divide $q - 1$. A message with multiplicities below 15 is "
        r"sent by $\chi_{15}(\beta) = \beta^{(q-1)/15}$, but our decoders need a prime $m$. So you "
        r"raise each value to the power 5, and decode that word. The answer has $\varphi$ with "
        f"multiplicity {mu % 3}. You do the same with the power 3, and get {mu % 5}. How many "
        r"times does $\varphi$ divide the message?",
        answer=mu,
        modulus=15,
        slips=[(mu % 3 + mu % 5, "Each run gives a remainder, and remainders are not added.")],
        hint=r"Which character is $\chi_{15}^5$, and what does it see of a multiplicity?",
        solution=rf"$\chi_{{15}}^5 = \chi_3$, so $\mu$ is {mu % 3} mod 3. And $\chi_{{15}}^3 = "
        rf"\chi_5$, so it is {mu % 5} mod 5. Below 15, only {mu} is both. Powers make no new "
        f"errors, so two decoders for primes give one for their product. {reread('12')}",
    )
