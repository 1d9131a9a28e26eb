"""Page 5: long polynomials with short digits."""

from charpoly_edu.course.page import Page

page = Page(
    "05-pseudopolynomials",
    main="digits",
    needs=("04-hasse-derivatives",),
    recap=r"The polynomial $\Lambda = X^q - X$ vanishes on all of $\mathbb{F}_q$, and every "
    r"polynomial is $A = A_0 + A_1 \Lambda + A_2 \Lambda^2 + \cdots$ for unique *digits* $A_i$ of "
    r"degree below $q$. The *digit rule* says that on the field, for $\ell < q$, the Hasse "
    r"derivative $A^{[\ell]}$ equals $A_0^{[\ell]} - A_1^{[\ell-1]} + \dots \pm A_\ell$. So $t$ "
    r"digits of degree at most $k$ give $t(k+1)$ free coefficients, and yet every derivative "
    r"agrees on the field with a polynomial of degree at most $k$: such an $A$ is a "
    r"*pseudopolynomial*. Conversely, if $\deg A < Mq$ with $M \le q$, and the derivatives of "
    r"order below $M$ agree on the field with polynomials of degree at most $k$, then all the "
    r"digits have degree at most $k$.",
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
