"""The exercises of page 9c."""

from random import Random

from charpoly_edu.course.pages.one_in_eight import page
from charpoly_edu.panels import ask, reasoning


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "Now give $E'$ twice as many digits. What happens to the length of an arc?",
        answer="It shrinks, but by less than half.",
        wrong={
            "It halves.": "The digits of $E'$ halve. Does all of the arc come from $E'$?",
            "It grows: more digits turn a hand further.": "Each digit adds only one hour, which "
            "is nothing beside $q$. What happens to their degree?",
        },
        hint="Which part of the $10e$ hours comes from $E'$?",
        solution=r"$E'$ is counted at both ends, so it makes $8e$ of the hours, and those halve. "
        r"The $2e$ from the $U_\ell$ stay.",
    )


@page.your_turn("limit")
def limit() -> ask.Question:
    return reasoning.Gap(
        "Fill the box, in terms of $e$ and $q$. Then solve the last line for $e$, on paper.",
        lines=[
            "An arc runs from $-k$ to $k + 2e$, with $k = 4e^2/(q - 4e)$.",
            r"Over one denominator, its length is $\boxed{?}\,/\,(q - 4e)$.",
            "The arcs are apart while that length is below $q/2$.",
        ],
        answer="2*e*q",
        slips=[
            ("2*e*q - 4*e^2", "Count $k$ twice: once at each end."),
            ("8*e^2", "That is the $2k$ alone. Add the $2e$."),
            ("8*e^2 + 2*e", "The $2e$ must be put over the denominator too."),
        ],
        hint="The length is $2k + 2e$. The terms in $e^2$ cancel.",
        solution="The top is $8e^2 + 2e(q - 4e) = 2eq$. Now $2eq/(q - 4e) < q/2$ says that "
        "$4e < q - 4e$, so $e < q/8$. There is our one in eight.",
    )


@page.exercise("far-end")
def far_end(rng: Random) -> ask.Question:
    parts, k = rng.choice([9, 10, 12, 14]), 1000 * rng.randint(2, 5)
    e = k * (parts - 4) // 4
    q = parts * e
    return ask.Integer(
        f"Work in rough sizes, with $q$ about {q} and $e = {e}$. The relation uses the shortest "
        "digits that it can. At which hour does the far arc end?",
        answer=q // 2 + k + 2 * e,
        slips=[
            (k + 2 * e, "That is the end of the near arc. The far one is half a lap on."),
            (q // 2 + 3 * e, "$k = e$ only at the limit. With fewer errors, $k$ is smaller."),
            (q // 2 + k, "The digits of $B$ are longer than those of $A$."),
            (q // 2 - k, "That is where it starts."),
        ],
        hint="Find $k$ first. Which of $A$ and $B$ turns a hand forward?",
        solution=f"$k = 4e^2/(q - 4e) = {k}$. So $B$ turns a hand forward from $q/2 = {q // 2}$ by "
        f"at most $k + 2e = {k + 2 * e}$, to hour {q // 2 + k + 2 * e}.",
    )


@page.exercise("promise")
def promise(rng: Random) -> ask.Question:
    q, inverse = 100_000_007, rng.choice([40, 50, 100, 200])
    percent, d = 12.5 - 100 / inverse, 10_000 // (16 * inverse)
    return ask.Integer(
        f"A field has $q = {q}$ elements, so $\\sqrt{{q}}$ is just over 10000. Up to {percent:g}% "
        "of the signs are wrong. What is the largest degree $d$ that the decoding theorem covers?",
        answer=d,
        bound="≤",
        slips=[
            (10_000 // inverse, "The bound on $d$ has a 16 in it."),
            (10_000 // 128, r"That takes $\varepsilon = 1/8$, which allows no errors at all."),
        ],
        hint=r"How large may the slack $\varepsilon$ be?",
        solution=rf"The slack is at most $12.5\% - {percent:g}\% = 1/{inverse}$. So $d \le "
        rf"\sqrt{{q}}/{16 * inverse}$, and the largest such $d$ is {d}. The nearer we go to one in "
        "eight, the shorter the message must be.",
    )


@page.exercise("other-locator")
def other_locator() -> ask.Question:
    return reasoning.Gap(
        "Give the second locator $M/3$ digits. In rough sizes, how many errors does that proof "
        "pay for? Answer in terms of $q$.",
        lines=[
            "The $eM$ coefficients of $E'$ are shared among its digits.",
            r"The digits of $E' \cdot F \cdot G$ are $2e$ longer than those of $E'$.",
            r"The two arcs are apart while $e < \boxed{?}$.",
        ],
        answer="q/16",
        slips=[
            ("q/10", "Taking $E'$ away again may turn a hand back."),
            ("q/8", "That fits one arc on the clock. Each may take only half of it."),
            ("q/12", r"The $U_\ell$ add to the forward end."),
        ],
        hint="How far forward may a hand go, and how far back?",
        solution="The digits of $E'$ have degree $3e$. So an arc runs from $-3e$ to $5e$, and we "
        "need $8e < q/2$.",
    )


@page.exercise("third")
def third() -> ask.Question:
    return reasoning.Gap(
        "Suppose that $G$ held each factor of $g$ only about $q/3$ times, and that we took "
        "$k = e$. In rough sizes, how many errors would the proof survive? Answer in terms of $q$.",
        lines=[
            "The other factors lie in an arc from $-e$ to $3e$.",
            "The factors of $g$ lie in the same arc, turned by $q/3$.",
            r"The two are apart while $e < \boxed{?}$.",
        ],
        answer="q/12",
        slips=[
            ("q/8", "Two arcs would fit, but they no longer stand opposite each other."),
            ("q/9", "The second arc starts $e$ hours before $q/3$."),
            ("q/6", "That is the long way round. The arcs meet first on the short way."),
        ],
        hint="Draw the clock. Which end of which arc meets the other first?",
        solution="The first arc ends at $3e$, and the second starts at $q/3 - e$. So we need "
        "$4e < q/3$. [Cubic characters](12-other-characters.ipynb) meet just this limit.",
    )


@page.exercise("small-field")
def small_field() -> ask.Question:
    return reasoning.Flaw(
        r"This argument claims that the relation pays for 25 errors in a quadratic's word over "
        r"$\mathbb{F}_{257}$. Which is the first wrong line?",
        lines={
            "Take $M = 24$ and $c = 12$. The locator's digits have degree at most $h = 50$.": ""
            r"Sound: $25 \cdot 24/12 = 50$.",
            r"So the bound $u$ on the $U_\ell$ is about 50 too.": "It is $h + dM = 98$. We may "
            "drop $dM$ only when it is small beside $q$.",
            "So $k$ need only just pass $4e^2/(q - 4e)$, which is about 16.": "False here, but it "
            "is what the rough sizes give.",
            "An arc has about $2k + 2e = 82$ hours, so two of them fit.": "That would follow in "
            "rough sizes.",
        },
        flaw=1,
        hint="Check each size against its exact formula.",
        solution="The second line drops $dM = 48$, which is as large as the term that it keeps. "
        "With $M = 24$ in this field, the three demands cannot be met even for a clean word.",
    )


@page.exercise("best-locator")
def best_locator() -> ask.Question:
    return ask.Proof(
        r"Could another locator beat one in eight? Give it $c = \gamma M$ digits, with $0 < \gamma "
        r"< 1$. Price the relation again in rough sizes, and show that $\gamma = 1/2$ is best.",
        hint=r"Now $h$ and $u$ are $e/\gamma$, and $F$ takes $\gamma M$ digits. Find the length "
        "$2k + h$ of an arc as a multiple of $h$.",
        solution=r"$B$ gets $(1 - x)M$ digits, and $A$ gets $(1 - x - \gamma)M$. The unknowns win "
        r"if $(1 - x - \gamma)k + (1 - x)(k + h) > k + h$, that is, if $(1 - \gamma - 2x)k > xh$. "
        r"So we need $2x < 1 - \gamma$, and then an arc has $2k + h = (1 - \gamma)h/(1 - \gamma - "
        r"2x)$ hours. With $h = xq/\gamma$, that is below $q/2$ just when $x < \gamma(1 - "
        r"\gamma)/2$. This is largest at $\gamma = 1/2$, where it is $1/8$.",
    )
