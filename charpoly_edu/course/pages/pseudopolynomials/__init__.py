"""Page 5: long polynomials with short digits."""

from charpoly_edu.course.page import Page

page = Page(
    "05-pseudopolynomials",
    main="digits",
    needs=("00-before-you-start", "04-hasse-derivatives"),
    recap=r"Any polynomial can be written in base $\Lambda = X^q - X$, with polynomials as its "
    r"*digits*: for $q = 7$, $X^8 = X^2 + X \cdot \Lambda$ has the digits $X^2$ and $X$. On the "
    r"field $\Lambda$ is 0 and its derivative is $-1$, so $A_0 + A_1 \Lambda$ looks like $A_0$, "
    "and its derivative like $A_0' - A_1$. A *pseudopolynomial* has digits of low degree, so "
    "however high its own degree is, all its derivatives look short on the field.",
    terms={
        "digit": r"A coefficient $A_i$ in $A = A_0 + A_1 \Lambda + A_2 \Lambda^2 + \cdots$. It is "
        "a polynomial of degree below $q$.",
        "pseudoderivative": r"$A_{\langle \ell \rangle}$, the polynomial of degree below $q$ that "
        r"agrees on the field with the derivative $A^{[\ell]}$.",
        "pseudodegree": "The largest degree of a pseudoderivative. It is also the largest degree "
        "of a digit.",
        "pseudopolynomial": "A polynomial, perhaps of huge degree, whose digits in base "
        r"$\Lambda$ all have small degree.",
    },
    moved_panels=dict.fromkeys(("powers", "zeros", "code"), "05b-windows"),
    moved_exercises=dict.fromkeys(("spot", "residue", "force", "separate"), "05b-windows"),
)
