"""The exercises of page 8."""

from random import Random

from charpoly_edu import Parameters, finite_field
from charpoly_edu.algebra.multiplicities import Part
from charpoly_edu.course.pages.multiplicities import page
from charpoly_edu.course.pages.multiplicities.figures import multiplicity_histogram
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.histogram import Bar
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"Over $\mathbb{F}_{257}$, the decoder has found an $F$ of degree above 500, and the "
        "message is a quadratic. We factor $F$. What gives the factors of the message away?",
        answer="How many times they divide $F$.",
        wrong={
            "They are the factors of lowest degree.": (
                "Each error adds a linear factor too, and others turn up by chance."
            ),
            "They are the only ones that divide $F$ more than once.": (
                "Close. But the factor for an error is repeated too, $M$ times."
            ),
            "Nothing: each product of factors must be tried against $r$.": (
                "There would be exponentially many products. No search is needed."
            ),
        },
        hint=r"The intended solution is $E \cdot g^w$. How large is $w$?",
        solution="A factor of $g$ divides $F$ about $q/2$ times. Counted mod $q$, no other factor "
        "comes near that.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    GF, e = finite_field(101), rng.randint(5, 9)
    filler, low, high = rng.randint(70, 95), rng.randint(1, 2), rng.randint(1, 2)
    degrees, X = {1: filler, 6: e, 54: low, 55: high}, Poly.from_ints(GF, [0, 1])
    # A histogram by degree shows nothing else of a part, so any polynomial will stand for it.
    bars = [Bar(mu, (Part(X**degree, mu),)) for mu, degree in degrees.items()]
    return ask.Integer(
        "The height of each bar is the sum of the degrees of its factors. What is the degree of "
        "the decoder's answer $f$?",
        figure=multiplicity_histogram(bars, Parameters(101, 4, e, 6, 2), by_degree=True),
        answer=low + high,
        slips={
            low: "There are two bars in the window, and both are kept.",
            high: "There are two bars in the window, and both are kept.",
            54 * low + 55 * high: "Each factor is taken once, whatever its multiplicity.",
            e: "That bar stands at $M$. It counts the errors.",
        },
        hint="The answer is the product of the factors in the window, each taken once.",
        solution=f"The bars at 54 and 55 are kept, so $f$ has degree ${low} + {high} = "
        f"{low + high}$. The bar at 6 suggests that $M = 6$ and that there were {e} errors.",
    )


@page.exercise("read-off")
def read_off(rng: Random) -> ask.Question:
    q, GF = 257, finite_field(257)
    a, b, c, s, t = (Poly.from_ints(GF, [n, 1]) for n in rng.sample(range(1, 15), 5))
    factors = [(a, rng.randint(128, 135)), (b, rng.randint(385, 392)), (c, 1), (s, 5), (t, 250)]
    rng.shuffle(factors)
    residues = ", ".join(str(mu % q) for _, mu in factors)
    return ask.Polynomial(
        f"Over ${latex.field(q)}$, with the window from 94 to 198, what does the decoder return "
        f"for $$F = {latex.factored(factors)}?$$",
        answer=a * b,
        slips=[
            (a, "One more factor counts. Reduce every multiplicity mod 257 first."),
            (a * b * t, "250 is large, but mod 257 it is $-7$, which is near 0."),
            (a * t, "Reduce mod 257, and keep only what lies between 94 and 198."),
        ],
        hint="Reduce each exponent mod $q$, and then look at the window.",
        solution=f"Mod {q} the multiplicities are {residues}. Two lie in the window, so "
        f"$f = {latex.factored([(a, 1), (b, 1)])} = {latex.poly(a * b)}$.",
    )


@page.exercise("reduce")
def reduce(rng: Random) -> ask.Question:
    q, M, n = rng.choice([257, 503, 1009]), rng.randint(3, 7), rng.randint(2, 5)
    w = (q - 1) // 2 + M
    near = "the middle" if n % 2 else "0"
    return ask.Integer(
        f"Let $q = {q}$ and $M = {M}$. An irreducible $H$ divides $g$ exactly {n} times. What is "
        "its multiplicity in $G$, mod $q$?",
        answer=n * w % q,
        modulus=q,
        slips={
            w: f"That is for a simple factor. This one divides $g$ {n} times.",
            n * (w - M) % q: "The exponent is $w = (q - 1)/2 + M$.",
        },
        hint="$G = g^w$, so multiplicities are multiplied by $w$.",
        solution=rf"$w = {w}$, and ${n} \cdot {w} = {n * w}$, which is {n * w % q} mod {q}. That "
        f"is near {near}, as {n} is {'odd' if n % 2 else 'even'}.",
    )


@page.exercise("window")
def window(rng: Random) -> ask.Question:
    p = Parameters(257, 2, rng.randint(2, 13), 5, 2)
    assert p.proof is not None
    t, k, t_B = p.proof.t, p.proof.k, p.proof.t + p.c - 1
    return ask.Integer(
        f"A proved run has $q = {p.q}$, $M = {p.M}$, $h = {p.h}$, $k = {k}$, $t = {t}$ and "
        f"$t' = {t_B}$. The proof puts the multiplicity of each factor of $g$, mod $q$, in a "
        "window. What is the upper end of that window?",
        answer=p.window.high,
        slips={
            p.proof.window.high: "That is the bound for the other factors. Add $w$.",
            p.w + k + t - 1: "That uses the bound for $A$, which lowers the multiplicity.",
            p.window.high - p.M: "The exponent is $w = (q - 1)/2 + M$.",
            7 * p.q // 8: "That is the end of the paper's window. Use the exact bounds.",
        },
        hint=r"Make $\mu_B$ as large as Lemma 3.3 allows, and $\mu_A$ as small.",
        solution=rf"Mod $q$, $\mu_G = w = {p.w}$, $\mu_B \le k + h + t' - 1 = "
        rf"{p.proof.window.high}$ and $\mu_A \ge 0$. So $\mu_F$ is at most {p.window.high}. "
        "That is a bound: the proof does not say that any solution reaches it.",
    )


@page.exercise("why-mod-q")
def why_mod_q() -> ask.Question:
    return ask.Proof(
        r"Why mod $q$? Let $F$ and the $U_\ell$ satisfy the equations, and let $H$ be any "
        r"polynomial over $\mathbb{F}_q$. Show that $H^q F$ and the $H U_\ell$ satisfy them too, "
        "degree bounds aside.",
        hint=r"$H(X)^q = H(X^q)$. Put $X = \alpha + T$ and look at the powers of $T$ below $q$.",
        solution=r"For $\alpha$ in the field, $H(\alpha + T)^q = H(\alpha + T^q)$, which is "
        r"$H(\alpha)$ plus multiples of $T^q$. So derivatives $1$ to $q - 1$ of $H^q$ "
        r"vanish at $\alpha$. Since $\ell < M \le q$, the product rule leaves one term: "
        r"$$(H^q F)^{[\ell]}(\alpha) = H(\alpha)\, F^{[\ell]}(\alpha) = r(\alpha)\, H(\alpha)\, "
        r"U_\ell(\alpha).$$ So wherever the degree bounds leave room, any multiplicity can be "
        "raised by $q$. Only its residue can carry a message.",
    )
