"""The exercises of page 8."""

from random import Random

from charpoly_edu import finite_field
from charpoly_edu.algebra.multiplicities import Part
from charpoly_edu.course.pages.multiplicities import page
from charpoly_edu.course.pages.multiplicities.figures import multiplicity_histogram
from charpoly_edu.decoding.quadratic.parameters import paper_window
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.histogram import Bar
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "The same system has many other solutions. How far apart can the multiplicities of the "
        "message's two factors be, within one of them?",
        answer="Very far: 30 apart, for example.",
        wrong={
            "They are always equal.": (
                "They are equal in $G$, but a solution may hold extra copies of just one."
            ),
            "At most $M = 4$ apart.": (
                "A locator vanishes at least $M$ times at an error. That is no upper limit."
            ),
        },
        hint="The equations see only the first $M$ derivatives. Can they count copies beyond that?",
        solution="We shall soon meet a solution with 48 copies of one and 18 of the other. A rule "
        "for reading $F$ has to cope with that.",
    )


@page.your_turn("hour")
def hour(rng: Random) -> ask.Question:
    q, laps, rest = 31, rng.randint(2, 3), rng.randint(16, 21)
    mu = laps * q + rest
    return ask.Integer(
        f"Suppose that a factor has multiplicity {mu}. At which hour does it stand, on the clock "
        f"with {q} hours?",
        answer=rest,
        modulus=q,
        slips=[(laps, "That is the number of laps. The hour is what is left over.")],
        hint=f"Take away {q} for each full lap.",
        solution=rf"${mu} = {laps} \cdot {q} + {rest}$. Hour {rest} is on the far side, with the "
        "factors of the message.",
    )


@page.your_turn("read-off")
def read_off(rng: Random) -> ask.Question:
    q, GF = 257, finite_field(257)
    a, b, c, s, t = (Poly.from_ints(GF, [n, 1]) for n in rng.sample(range(1, 15), 5))
    factors = [(a, rng.randint(128, 135)), (b, rng.randint(385, 392)), (c, 1), (s, 5), (t, 250)]
    rng.shuffle(factors)
    residues = ", ".join(str(mu % q) for _, mu in factors)
    return ask.Polynomial(
        f"Over ${latex.field(q)}$, with the window from 97 to 224, what does the decoder return "
        f"for $$F = {latex.factored(factors)}?$$",
        answer=a * b,
        slips=[
            (a, "One more factor counts. Reduce every multiplicity mod 257 first."),
            (a * b * t, "250 is large, but mod 257 it is $-7$, which is near 0."),
            (a * t, "Reduce mod 257, and keep only what lies between 97 and 224."),
        ],
        hint="Reduce each exponent mod $q$, and then look at the window.",
        solution=f"Mod {q} the multiplicities are {residues}. Two lie in the window, so "
        f"$f = {latex.factored([(a, 1), (b, 1)])} = {latex.poly(a * b)}$.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    GF, e = finite_field(101), rng.randint(6, 9)
    filler, low, high = rng.randint(70, 95), *rng.sample([1, 2, 3], 2)
    degrees, X = {1: filler, 6: e, 54: low, 55: high}, Poly.from_ints(GF, [0, 1])
    # A histogram by degree shows nothing else of a part, so any polynomial will stand for it.
    bars = [Bar(mu, (Part(X**degree, mu),)) for mu, degree in degrees.items()]
    return ask.Integer(
        "The height of each bar is the sum of the degrees of its factors. What is the degree of "
        "the decoder's answer $f$?",
        figure=multiplicity_histogram(bars, paper_window(101), by_degree=True),
        answer=low + high,
        slips=[
            (low, "There are two bars in the window, and both are kept."),
            (high, "There are two bars in the window, and both are kept."),
            (54 * low + 55 * high, "Each factor is taken once, whatever its multiplicity."),
            (e, "That bar stands at $M$. It counts the errors."),
        ],
        hint="The answer is the product of the factors in the window, each taken once.",
        solution=f"The bars at 54 and 55 are kept, so $f$ has degree ${low} + {high} = "
        f"{low + high}$. The bar at 6 suggests that $M = 6$ and that there were {e} errors.",
    )


@page.exercise("reduce")
def reduce(rng: Random) -> ask.Question:
    q, M, n = rng.choice([257, 503, 1009]), rng.randint(3, 7), rng.randint(2, 5)
    w = (q - 1) // 2 + M
    near = "the middle" if n % 2 else "0"
    return ask.Integer(
        rf"Let $q = {q}$ and $M = {M}$. An irreducible $\varphi$ divides $g$ exactly {n} times. "
        "What is its multiplicity in $G$, mod $q$?",
        answer=n * w % q,
        modulus=q,
        slips=[
            (w, f"That is for a simple factor. This one divides $g$ {n} times."),
            (n * (w - M) % q, "The exponent is $w = (q - 1)/2 + M$."),
        ],
        hint="$G = g^w$, so multiplicities are multiplied by $w$.",
        solution=rf"$w = {w}$, and ${n} \cdot {w} = {n * w}$, which is {n * w % q} mod {q}. That "
        f"is near {near}, as {n} is {'odd' if n % 2 else 'even'}.",
    )


@page.exercise("lucky-square")
def lucky_square(rng: Random) -> ask.Question:
    q, M = rng.choice([101, 257, 503]), rng.randint(4, 7)
    window, step = paper_window(q), 2 * M - 1
    pairs = -(-window.low // step)
    return ask.Integer(
        rf"An even power is lost only while it is small. Let $q = {q}$ and $M = {M}$, and keep the "
        rf"hours {window.low} to {window.high}. What is the least even $n > 0$ for which "
        r"$\varphi^n$ in the message puts the multiplicity of $\varphi$ in $G$ inside the window?",
        answer=2 * pairs,
        slips=[
            (pairs, "That is the number of pairs of copies."),
            (2 * pairs - 2, "That one stops just short of the window."),
        ],
        hint="Do not try them one by one. How far does the hand move for each *pair* of copies?",
        solution=f"A pair moves it $2w = q + 2M - 1$ hours, which is a lap and {step} more. It "
        f"takes {pairs} pairs to reach hour {window.low}, so $n = {2 * pairs}$.",
    )


@page.exercise("never-below")
def never_below() -> ask.Question:
    return reasoning.Flaw(
        r"This argument ends in a claim that the first figure refutes. Where does it go wrong?",
        lines={
            r"For every locator $E$ of the allowed size, $E \cdot G$ is a solution.": (
                "True: that is the intended solution."
            ),
            r"A factor of $g$ divides $E \cdot G$ at least $w$ times.": (
                "True: it divides $G = g^w$ that often, and $E$ can only add to it."
            ),
            r"The decoder's $F$ is a solution, so it is $E \cdot G$ for some locator $E$.": (
                "This turns the first line round. Every intended solution is a solution, but the "
                "system has others."
            ),
            "So a factor of $g$ divides $F$ at least $w$ times.": (
                "That is false, but it would follow from the lines above it."
            ),
        },
        flaw=2,
        hint="Which line claims more than we have ever shown?",
        solution="The third. The system forgets that $F$ was meant to be a product, and the "
        "decoder may find a solution that is not one.",
    )


@page.exercise("free-lap")
def free_lap() -> ask.Question:
    return reasoning.Order(
        r"Let $\varphi$ be a polynomial over $\mathbb{F}_q$, $\alpha \in \mathbb{F}_q$ and "
        r"$\ell < q$. Prove that $(\varphi^q F)^{[\ell]}(\alpha) = \varphi(\alpha)\, "
        r"F^{[\ell]}(\alpha)$.",
        lines={
            "power": reasoning.Line(
                r"Taking $q$-th powers respects sums and fixes $\mathbb{F}_q$, so "
                r"$\varphi(\alpha + Z)^q = \varphi(\alpha + Z^q)$."
            ),
            "gap": reasoning.Line(
                r"$\varphi(\alpha + Z)^q$ is $\varphi(\alpha)$ plus a multiple of $Z^q$.",
                after=("power",),
                why="First move the $q$-th power inside.",
            ),
            "meaning": reasoning.Line(
                r"By definition, $(\varphi^q F)^{[\ell]}(\alpha)$ is the coefficient of $Z^\ell$ "
                r"in $\varphi(\alpha + Z)^q\, F(\alpha + Z)$."
            ),
            "end": reasoning.Line(
                r"A multiple of $Z^q$ adds nothing to that coefficient, which is therefore "
                r"$\varphi(\alpha)\, F^{[\ell]}(\alpha)$.",
                after=("gap", "meaning"),
                why="It needs to know which coefficient, and where the multiple comes from.",
            ),
        },
        false_friends={
            r"$\varphi^q$ and $\varphi$ have the same values, so they have the same derivatives.": (
                "$X^q$ and $X$ have the same values, but their derivatives are $0$ and $1$."
            )
        },
        hint=r"A Hasse derivative at $\alpha$ is a coefficient of the polynomial at $\alpha + Z$.",
        solution=r"Below $Z^q$, the polynomial $\varphi(\alpha + Z)^q$ is just the constant "
        r"$\varphi(\alpha)$. So it multiplies each low coefficient of $F(\alpha + Z)$ by that.",
    )


@page.exercise("why-mod-q")
def why_mod_q() -> ask.Question:
    return ask.Proof(
        r"Why mod $q$? Let $F$ and the $U_\ell$ satisfy the equations, and let $\varphi$ be any "
        r"polynomial over $\mathbb{F}_q$. Show that $\varphi^q F$ and the $\varphi\, U_\ell$ "
        "satisfy them too, degree bounds aside. What does that rule out?",
        hint=r"Use the exercise before this one, and $\ell < M \le q$.",
        solution=r"For $\alpha$ in the field, $\varphi(\alpha + Z)^q$ is $\varphi(\alpha)$ plus a "
        r"multiple of $Z^q$. Since $\ell < M \le q$, $$(\varphi^q F)^{[\ell]}(\alpha) = "
        r"\varphi(\alpha)\, F^{[\ell]}(\alpha) = r(\alpha)\, \varphi(\alpha)\, U_\ell(\alpha).$$ "
        "So wherever the degree bounds leave room, any multiplicity can be raised by $q$. That "
        "rules out judging a factor by the size of its multiplicity. Only the residue is safe.",
    )
