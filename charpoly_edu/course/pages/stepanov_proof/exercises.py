"""The exercises of page 10b. The last four lead through a proof of the reader's own."""

from random import Random

from charpoly_edu import finite_field
from charpoly_edu.course.pages.stepanov_proof import page
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask
from charpoly_edu.stepanov.weil.plans import Plan
from charpoly_edu.stepanov.weil.shapes import squares_shape


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "For $g = X^2$ the sum is $q - 1$, which in a large field is far above the bound. So some "
        "step must use that $g$ is squarefree. Which one?",
        answer="Showing that $P$ is not the zero polynomial.",
        wrong={
            "Counting unknowns against equations.": "That count uses only the degree of $g$.",
            "Making $P$ vanish at the squares.": "That works for any $g$.",
            "Bounding the degree of $P$.": "That bound uses only the degree of $g$.",
        },
        hint="Three of the four steps look at nothing but the degree of $g$.",
        solution="Only Step 4 below looks at the factors of $g$. It is the one delicate step.",
    )


@page.exercise("equations")
def equations(rng: Random) -> ask.Question:
    d, M, k = rng.randint(2, 5), rng.randint(3, 6), rng.randint(10, 30)
    sizes = Plan(squares_shape(1009, d), M, (M, M), k).condition_sizes
    return ask.Integer(
        f"How many equations does Step 3 count for $d = {d}$, $M = {M}$ and $k = {k}$?",
        answer=sum(sizes),
        slips={
            sum(sizes) - M: "A polynomial of degree at most $n$ has $n + 1$ coefficients.",
            sum(sizes) + d * M: r"$\ell$ runs from $0$ to $M - 1$.",
        },
        hint=r"$Q_\ell$ has degree at most $k + d\ell$.",
        solution=f"One equation for each coefficient of $Q_0, \\dots, Q_{M - 1}$: "
        f"${' + '.join(map(str, sizes))} = {sum(sizes)}$.",
    )


@page.exercise("least-k")
def least_k(rng: Random) -> ask.Question:
    d, M = rng.randint(2, 5), 2 * rng.randint(3, 6)
    t, excess = M // 2 + rng.randint(1, 2), d * M * (M - 1) // 2
    spare = 2 * t - M
    return ask.Integer(
        f"What is the least $k$ that satisfies (2), for $d = {d}$, $M = {M}$ and $t = {t}$?",
        answer=excess // spare,
        slips={
            excess // spare + 1: "That is $k + 1$.",
            excess // spare - 1: "The unknowns must be strictly more than the equations.",
        },
        hint="Work out both sides, then divide by $2t - M$.",
        solution=f"(2) says ${spare}(k + 1) > {excess}$. The least $k + 1$ is "
        f"${excess // spare + 1}$, so $k = {excess // spare}$.",
    )


@page.exercise("degree")
def degree(rng: Random) -> ask.Question:
    q, M = rng.choice([257, 401, 503, 601]), rng.choice([7, 9])
    t, k, w = (M + 1) // 2, 3 * M * (M - 1) // 2, (q - 1) // 2 + M
    plan = Plan(squares_shape(q, 3), M, (t, t), k)
    return ask.Integer(
        f"For $q = {q}$ and $d = 3$, the choice $M = {M}$, $t = {t}$, $k = {k}$ satisfies (2) and "
        "(3). What bound on $N$ does it prove?",
        answer=plan.bound,
        slips={
            plan.degree: "That bounds the degree. Each square is a zero of order $M$.",
            (plan.degree + q) // M: r"The top digit multiplies $\Lambda^{t-1}$, not $\Lambda^t$.",
        },
        hint="Put the numbers into (1), divide by $M$, and round down.",
        solution=f"Here $w = {w}$, so $\\deg P \\le {t - 1} \\cdot {q} + {k} + 3 \\cdot {w} = "
        f"{plan.degree}$. Dividing by {M} gives $N \\le {plan.bound}$.",
    )


@page.exercise("first-condition")
def first_condition(rng: Random) -> ask.Question:
    GF, a, b = finite_field(101), rng.randint(1, 9), rng.randint(1, 9)
    g, half_slope = Poly.from_ints(GF, [b, 2 * a, 0, 0, 1]), Poly.from_ints(GF, [a, 0, 0, 2])
    return ask.Polynomial(
        rf"Build a $P$ by hand. Over ${latex.field(101)}$ let $g = {latex.poly(g)}$ and $M = 2$. "
        r"With $A = g + A_1\Lambda$ and $B = g$ we have $Q_0 = 0$. Which $A_1$ makes $Q_1 = 0$?",
        answer=half_slope,
        slips=[(2 * half_slope, r"Look again at $M - w = -(q-1)/2$. In the field that is $1/2$.")],
        hint=r"$A_{\langle 1 \rangle} = g' - A_1$, $B_{\langle 1 \rangle} = g'$, $H_{n,0} = 1$ and "
        "$H_{n,1} = n g'$.",
        solution=r"$Q_1 = (g' - A_1 - g')\,g + (M - w)\,g g'$. In the field, $M - w = -(q-1)/2 = "
        f"1/2$. So $A_1 = g'/2 = {latex.poly(half_slope)}$. Then $P$ has a double zero at every "
        "square.",
    )


@page.exercise("weaker")
def weaker() -> ask.Question:
    return ask.Proof(
        "Show that the theorem holds for every $g$ that is not a constant times a square.",
        hint=r"Write $g = \bar g h^2$ with $\bar g$ squarefree. Where do the two sums differ?",
        solution=r"By assumption $\bar g$ has degree $\bar d \ge 1$, and $d = \bar d + 2\deg h$. "
        r"Where $h(\alpha) \ne 0$, the two characters are equal. At each of the at most $\deg h$ "
        r"other places they differ by at most 1. So the sum for $g$ is at most "
        r"$3\bar d\sqrt{q} + \deg h \le 3d\sqrt{q}$ in size.",
    )


@page.exercise("own-vanish")
def own_vanish() -> ask.Question:
    return ask.Proof(
        r"**Steps 1 to 3.** Take $P = A f^w - B g^w$, with $w$, $A$ and $B$ as before. Find $M$ "
        r"identities that make $P$ vanish to order $M$ wherever $\chi(f(\alpha)) = "
        r"\chi(g(\alpha))$. "
        "When is there a nonzero solution?",
        hint=r"By Tool 3, $(f^w)^{[j]} = f^{(q-1)/2} \cdot U_j$ with $\deg U_j \le dM$, for $j < "
        "M$. Do the same for $g$, and take out the common value of the character.",
        solution=r"For $j < M$, Tool 3 gives $(f^w)^{[j]} = f^{(q-1)/2}\,U_j$, where $U_j = "
        r"H_{w,j} f^{M-j}$ has degree at most $dM$. Likewise $(g^w)^{[j]} = g^{(q-1)/2}\,V_j$. "
        r"Where the two characters have the same value $s$, zero included, $P^{[\ell]}(\alpha) = "
        r"s\,Q_\ell(\alpha)$ with $$Q_\ell = \sum_{j \le \ell} \big(A_{\langle \ell-j \rangle} U_j "
        r"- B_{\langle \ell-j \rangle} V_j\big).$$ Demand that $Q_\ell = 0$ for all $\ell < M$. "
        "Each has degree at most $k + dM$, so that is at most $M(k + dM + 1)$ equations in "
        "$2t(k+1)$ unknowns. A nonzero solution exists when $(2t - M)(k + 1) > dM^2$.",
    )


@page.exercise("own-nonzero")
def own_nonzero() -> ask.Question:
    return ask.Proof(
        r"**Step 4.** Find a condition on $k$, $t$ and $M$ under which this $P$ is not zero.",
        hint="Some irreducible $H$ divides exactly one of $f$ and $g$. Why? Count it on both sides "
        "of $A f^w = B g^w$.",
        solution="Monic squarefree polynomials with the same irreducible factors are equal. So "
        "some $H$ divides only one of the two, say $g$, and exactly once. If $P = 0$, then neither "
        r"$A$ nor $B$ is zero, and $\mu_A = \mu_B + w$. Assume that $k + t - 1 + M \le (q-1)/2$. "
        "By Tool 2, the left side mod $q$ is at most $k + t - 1 < w$. The right side mod $q$ lies "
        r"between $w$ and $w + k + t - 1 \le q - 1$. That is a contradiction.",
    )


@page.exercise("own-choose")
def own_choose() -> ask.Question:
    return ask.Proof(
        r"**Step 5.** Choose $M$, $t$ and $k$, and reach the bound $q/2 + 4d\sqrt{q}$.",
        hint=r"You may assume $\sqrt{q} > 8d$. Why? Try an even $M$ near $\sqrt{q}$, and $k = "
        r"M^2/4$.",
        solution=r"If $\sqrt{q} \le 8d$, the bound is at least $q$. Otherwise take the even $M$ "
        r"with $\sqrt{q} - 2 < M \le \sqrt{q}$, and put $t = M/2 + 2d$ and $k = M^2/4$."
        "\n\n"
        r"A solution exists, as $4d(k+1) > dM^2$. It is not zero, as $$k + t - 1 + M \le "
        r"\frac{q}{4} + \frac{3}{2}\sqrt{q} + 2d - 1 < \frac{q}{4} + \frac{7}{4}\sqrt{q} - 1 < "
        r"\frac{q-1}{2},$$ where we used $\sqrt{q} > 8d \ge 8$."
        "\n\n"
        r"The bound (1) on the degree holds as before. So the number of agreements is at most "
        r"$$\frac{q}{2} + \frac{5dq}{2M} + \frac{M}{4} + d.$$ Since $M > \frac{3}{4}\sqrt{q}$, the "
        r"last three terms are at most $(\frac{10}{3} + \frac{1}{4} + \frac{1}{8})\,d\sqrt{q} < "
        r"4d\sqrt{q}$. You have proved a Weil bound.",
    )


@page.exercise("own-trace")
def own_trace() -> ask.Question:
    return ask.Proof(
        r"Now let $q = 2^b$, let $g$ have odd degree $d$, and put $G = g + g^2 + g^4 + \dots + "
        r"g^{q/2}$. On the field, $G$ takes the value $\operatorname{Tr}(g(\alpha))$, which is 0 "
        r"or 1. Show that it is 0 at most $q/2 + \frac{3}{2}d\sqrt{q}$ times.",
        hint=r"Take $P = A + B\,G$. Show that $\deg G^{[j]} \le dj$ for $j \ge 1$. In Step 4, "
        "compare degrees mod $q$ in place of multiplicities.",
        solution=r"In characteristic 2, $g(X+Z)^{2^i} = \sum_n (g^{[n]})^{2^i} Z^{n 2^i}$. This "
        r"reaches $Z^j$, for $j \ge 1$, only if $2^i \le j$. So $\deg G^{[j]} \le dj$."
        "\n\n"
        r"Take $P = A + B\,G$. Where $G(\alpha) = 0$, we have $P^{[\ell]}(\alpha) = "
        r"Q_\ell(\alpha)$ with $$Q_\ell = A_{\langle \ell \rangle} + \sum_{j=1}^{\ell} B_{\langle "
        r"\ell-j \rangle} G^{[j]},$$ of degree at most $k + d\ell$. So (2) again gives a nonzero "
        r"solution."
        "\n\n"
        r"If $P = 0$, then $A = B\,G$ and neither is zero. Mod $q$, the degrees of $A$ and $B$ are "
        r"those of their top digits, so lie in $[0, k]$. But $\deg G = dq/2 \equiv q/2$, because "
        r"$d$ is odd. So $P \ne 0$ as soon as $k < q/2$."
        "\n\n"
        r"Finally $\deg P \le (t-1)q + k + dq/2$, which is within the estimate used in Step 5. The "
        "same $M$, $t$ and $k$ give the same bound.",
    )
